format: 2
id: own-criticality
title: Criticality numbers of a fuel valve
source: own
topics: [fmea]
difficulty: hard
time_unit: hour
params:
  k: {value: 40, vary: [25, 30, 50, 60]}
  t1: {value: 500, vary: [400, 600, 800]}
  alpha1: {value: 0.2, vary: [0.15, 0.25]}
  alpha2: {value: 0.45, vary: [0.4, 0.5]}
  beta2: {value: 0.1, vary: [0.2, 0.3]}
  beta3: {value: 0.5, vary: [0.6, 0.8]}
  n: {value: 4, vary: [3, 6]}
let:
  alpha3: 0.9 - alpha1 - alpha2
require:  # one of the rarer modes is clearly the most critical
  - abs(alpha1 - beta3*alpha3) > 0.015
  - max(alpha1, beta3*alpha3) > beta2*alpha2 + 0.015
choice_words:
  sticks shut: [sticking shut, stuck shut]
  responds slowly: [slow response]
  sticks open: [sticking open, stuck open]
statement: |
  A fuel valve in a generating set fails at a constant rate $\lambda_p$ of {{ k }} per million hours, and runs for
  $t = {{ t1 }}$ hours in a season. In its criticality analysis, $\alpha$ is the fraction of the valve's failures that
  are in a mode, and $\beta$ is the probability that the mode then has the listed effect. A valve that
  fails is put right at once.

  | Mode | Effect | Severity class | $\alpha$ | $\beta$ |
  | --- | --- | --- | --: | --: |
  | Sticks shut | The set stops | II, critical | {{ alpha1 }} | 1 |
  | Responds slowly | The set stops | II, critical | {{ alpha2 }} | {{ beta2 }} |
  | Sticks open | The set stops | II, critical | {{ alpha3 }} | {{ beta3 }} |
  | Weeps at the stem | Extra cleaning | IV, minor | 0.1 | 1 |

  Give each criticality number as the expected number of such failures in one season, not per million seasons.
parts:
  - id: a
    ask: Find the mode criticality number $C_m$ of a slow response.
    answer: beta2*alpha2*k/10^6*t1
    unit: number
    label: C_m
    idea: Start from all the failures expected of the valve, and keep those that are in this mode and have the effect.
    steps:
      - >-
        The valve is expected to fail $\lambda_p t$ times. The fraction $\alpha$ of those failures are in this mode, and
        the fraction $\beta$ of these have the effect. So $C_m = \beta\,\alpha\,\lambda_p\,t$.
      - {say: Find the failures of any kind expected in a season., name: m, value: k/10^6*t1}
      - {say: Keep those that are slow responses and stop the set., value: beta2*alpha2*m}
    wrong:
      - answer: alpha2*k/10^6*t1
        code: factor-lost
        message: That counts every slow response. Only the fraction $\beta$ of them stop the set.
  - id: b
    ask: Find the valve's item criticality number $C_r$ for severity class II.
    answer: (alpha1 + beta2*alpha2 + beta3*alpha3)*k/10^6*t1
    unit: number
    label: C_r
    idea: An item has a separate criticality number for each severity class.
    steps:
      - >-
        Expected numbers add, so $C_r = \sum \beta\,\alpha\,\lambda_p\,t$. The sum is over the modes of one severity
        class only, since a stopped set and a little cleaning are not comparable.
      - {say: Find the failures of any kind expected in a season., name: m, value: k/10^6*t1}
      - {say: 'Sticking shut always stops the set, so $\beta = 1$, and only $\alpha$ is left.', name: C_shut, value: alpha1*m}
      - {say: Find the criticality of sticking open., name: C_open, value: beta3*alpha3*m}
      - {say: Add the three modes of class II., value: C_shut + part(a) + C_open}
    wrong:
      - answer: (alpha1 + beta2*alpha2 + beta3*alpha3 + 0.1)*k/10^6*t1
        message: That includes the weeping stem, which is in class IV. Add only the modes of class II.
  - id: c
    ask: >-
      A site runs {{ n }} such sets, each with one valve, and they fail independently. How likely is at least one set
      to be stopped by its valve in a season?
    answer: 1 - exp(-n*part(b))
    unit: probability
    label: P
    idea: A criticality number is an expected number of failures, and these come at a constant rate.
    steps:
      - >-
        Failures at a constant rate make a Poisson count. If its mean is $m_{\text{site}}$, the probability of none is
        $\exp(-m_{\text{site}})$, so $P = 1 - \exp(-m_{\text{site}})$.
      - {say: Find the stoppages expected of all the valves together., name: m_site, value: n*part(b)}
      - {say: Find the probability of at least one., value: 1 - exp(-m_site)}
    wrong:
      - answer: 1 - exp(-n*k/10^6*t1)
        message: That counts every failure of a valve. Only some of them stop a set, and $C_r$ counts those.
  - id: d
    ask: >-
      A redesign can remove one mode, and leave the rates of the others as they are. Removing which one would lower
      $C_r$ for class II the most?
    choices:
      sticks shut: alpha1 > max(beta2*alpha2, beta3*alpha3)
      responds slowly: beta2*alpha2 > max(alpha1, beta3*alpha3)
      sticks open: beta3*alpha3 > max(alpha1, beta2*alpha2)
    idea: The commonest mode need not be the most critical.
    steps:
      - >-
        Removing a mode takes its $C_m = \beta\,\alpha\,\lambda_p\,t$ out of the sum. All the modes share $\lambda_p t$,
        so the one with the greatest product $w = \beta\alpha$ matters most.
      - {say: 'For sticking shut $\beta = 1$, so $w$ is just $\alpha$.', name: w_shut, value: alpha1}
      - {say: Find $w$ for a slow response., name: w_slow, value: beta2*alpha2}
      - {say: Find $w$ for sticking open., name: w_open, value: beta3*alpha3}
      - Remove the mode with the greatest of these three products.
    wrong:
      - answer: responds slowly
        message: That is the commonest mode, but it seldom stops the set. Compare the products $\beta\alpha$.
