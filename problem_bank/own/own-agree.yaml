format: 2
id: own-agree
title: AGREE allocation for a survey aircraft
source: own
topics: [allocation]
difficulty: hard
time_unit: hour
params:
  R_s: {value: 0.95, vary: [0.94, 0.96, 0.97]}
  T: {value: 10, vary: [8, 12]}
  n1: {value: 60, vary: [50, 70, 80]}
  n2: {value: 100, vary: [90, 120]}
  n3: {value: 40, vary: [25, 30]}
  t2: {value: 6, vary: [4, 5]}
  t3: {value: 3, vary: [2, 3]}
  w2: {value: 0.8, vary: [0.7, 0.75]}
  w3: {value: 0.4, vary: [0.3, 0.6]}
require: abs(w3*t3/100 + ln(R_s)*n3/(n1 + n2 + n3)) > 0.003
statement: |
  The survey equipment of an aircraft must complete a flight with the probability $R_s = {{ R_s }}$. Its three units
  fail independently, at constant rates while they are switched on. A unit's importance $w_i$ is the probability that
  the survey fails if that unit does.

  | Unit | Modules $n_i$ | Hours switched on $t_i$ | Importance $w_i$ |
  | --- | --: | --: | --: |
  | Navigator | {{ n1 }} | {{ T }} | 1 |
  | Scanner | {{ n2 }} | {{ t2 }} | {{ w2 }} |
  | Camera | {{ n3 }} | {{ t3 }} | {{ w3 }} |

  Use the AGREE method, in which every module takes an equal share of $-\ln R_s$. Make its usual approximation, that
  a unit with the MTTF $\theta_i$ lets the survey succeed with the probability $e^{-w_i t_i/\theta_i}$.
parts:
  - id: a
    ask: Find the MTTF allocated to the navigator, in operating hours.
    answer: (n1 + n2 + n3)*T/(n1*(-ln(R_s)))
    unit: time
    label: theta_1
    idea: A unit with more modules is allowed a larger share of the failures.
    steps:
      - >-
        The three units' probabilities multiply to give $R_s$, so $-\ln R_s = \sum w_i t_i/\theta_i$. A unit with
        $n_i$ of the $N$ modules takes the share $n_i/N$ of that sum. Solving for its MTTF gives
        $\theta_i = \frac{N w_i t_i}{n_i (-\ln R_s)}$.
      - {say: Count all the modules., name: N, value: n1 + n2 + n3}
      - {say: Find the total that is to be shared., name: H, value: -ln(R_s)}
      - {say: Use the navigator's row. Its importance is 1., value: N*T/(n1*H)}
    wrong:
      - answer: 3*T/(-ln(R_s))
        message: That gives each of the three units an equal share. AGREE shares by the number of modules.
  - id: b
    ask: Find the MTTF allocated to the scanner, in operating hours.
    answer: (n1 + n2 + n3)*w2*t2/(n2*(-ln(R_s)))
    unit: time
    label: theta_2
    idea: A unit that is on for less time, or whose failure matters less, needs a smaller MTTF.
    steps:
      - >-
        The scanner's share is $w_i t_i/\theta_i = (n_i/N)(-\ln R_s)$, so again
        $\theta_i = \frac{N w_i t_i}{n_i (-\ln R_s)}$.
      - {say: Count all the modules., name: N, value: n1 + n2 + n3}
      - {say: Find the total that is to be shared., name: H, value: -ln(R_s)}
      - {say: Use the scanner's own hours and importance., value: N*w2*t2/(n2*H)}
    wrong:
      - answer: (n1 + n2 + n3)*t2/(n2*(-ln(R_s)))
        code: factor-lost
        message: That leaves out the importance. Only some scanner failures spoil the survey, so it may fail more often.
      - answer: (n1 + n2 + n3)*w2*T/(n2*(-ln(R_s)))
        message: That has the scanner on for as long as the navigator. Use its own operating time.
  - id: c
    ask: With that MTTF, how likely is the scanner itself to fail during a flight?
    answer: 1 - exp(-t2/part(b))
    unit: probability
    label: F_2
    idea: This counts every failure of the scanner, whether or not it spoils the survey.
    steps:
      - >-
        A constant failure rate gives $F_i = 1 - e^{-t_i/\theta_i}$. The importance does not appear, because it only
        says what follows a failure.
      - {say: Use the hours for which the scanner is on., value: 1 - exp(-t2/part(b))}
    wrong:
      - answer: 1 - exp(-w2*t2/part(b))
        message: >-
          That is the probability that the scanner spoils the survey. Leave out the importance to count all its
          failures.
  - id: d
    ask: >-
      The camera on offer has an MTTF of 100 operating hours. If the other two units just meet their allocations,
      how likely is the survey to fail? Keep the same approximation.
    answer: 1 - R_s^((n1 + n2)/(n1 + n2 + n3))*exp(-w3*t3/100)
    unit: probability
    label: F_s
    idea: Two of the three terms of $-\ln R$ stay at their allocated shares. Replace the third.
    steps:
      - >-
        The survey succeeds with the probability $e^{-H}$, where $H = \sum w_i t_i/\theta_i$. A unit that just meets
        its allocation adds $(n_i/N)(-\ln R_s)$ to that sum.
      - {say: Add the shares of the navigator and the scanner., name: H_12, value: (n1 + n2)/(n1 + n2 + n3)*(-ln(R_s))}
      - {say: Find the term for the camera on offer., name: H_3, value: w3*t3/100}
      - {say: Find the probability that the survey fails., value: 1 - exp(-(H_12 + H_3))}
    wrong:
      - answer: 1 - R_s*exp(-w3*t3/100)
        message: That counts the camera twice, since $R_s$ already includes its allocated share. Replace that share.
