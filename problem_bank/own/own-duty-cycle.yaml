format: 2
id: own-duty-cycle
title: A hoist that runs, waits and starts
source: own
topics: [exponential]
difficulty: hard
time_unit: hour
params:
  a: {value: 120, vary: [100, 140, 160]}
  b: {value: 15, vary: [10, 20, 25]}
  d: {value: 6, vary: [5, 8, 9]}
  p: {value: 0.00004, vary: [0.00003, 0.00005]}
  n: {value: 30, vary: [25, 35, 40]}
  D: {value: 90, vary: [60, 75, 120]}
  M: {value: 16000, vary: [12000, 14000, 15000]}
let:
  daily: (a*d + b*(24 - d))/10^6 + n*p
  most: (24/M - (a*d + b*(24 - d))/10^6)/p
require: [most > 5, most < n - 3, most - floor(most) > 0.2, most - floor(most) < 0.8]
statement: |
  The drive of a dock hoist can fail in three independent ways, none of which depends on its age. Every day of
  24 hours is alike.

  | Failure | How likely | Exposure each day |
  | --- | --- | --- |
  | While running | {{ a }} per million hours | {{ d }} hours |
  | While waiting | {{ b }} per million hours | {{ 24 - d }} hours |
  | On starting | {{ p }} per start | {{ n }} starts |

  Treat all three together as one constant failure rate in calendar time.
parts:
  - id: a
    ask: Find that failure rate, per calendar hour.
    answer: daily/24
    unit: rate
    label: lambda
    idea: Find how many failures of each kind are expected in one day.
    steps:
      - >-
        Expected numbers of failures add. With $d$ hours of running and $n$ starts in a day,
        $24\lambda = \lambda_{\text{run}} d + \lambda_{\text{wait}} (24 - d) + n p$, where $p$ is the probability of
        failing at one start, and $\lambda_{\text{run}}$ and $\lambda_{\text{wait}}$ are the rates while running and waiting.
      - {say: Find the failures expected in a day's running., name: m_run, value: a*d/10^6}
      - {say: Find those expected in a day's waiting., name: m_wait, value: b*(24 - d)/10^6}
      - {say: Find those expected in a day's starts., name: m_start, value: n*p}
      - {say: Spread the day's total over its hours., value: (m_run + m_wait + m_start)/24}
    wrong:
      - answer: (a*d + b*(24 - d))/10^6/24
        code: term-lost
        message: That leaves out the starts. Each start is a further chance to fail, though it takes no time.
  - id: b
    ask: How likely is the drive to go {{ D }} days without a failure?
    answer: exp(-part(a)*24*D)
    unit: probability
    label: R
    idea: The rate is per hour, so the time must be in hours too.
    steps:
      - A constant failure rate gives $R(t) = exp(-lambda*t)$, with $t$ in the same calendar hours as $\lambda$.
      - {say: Turn the days into hours., name: t_1, value: 24*D}
      - {say: Find the probability of no failure in that time., value: exp(-part(a)*t_1)}
    wrong:
      - answer: exp(-part(a)*d*D)
        message: That counts only the running hours. The rate is per calendar hour, so count all 24 in each day.
  - id: c
    ask: >-
      The owner wants an MTTF of at least {{ M }} calendar hours. With the same hours of running, what is the greatest
      whole number of starts a day that allows this?
    answer: floor(most)
    unit: count
    label: n_max
    idea: The target allows so many failures a day. See how many are left for the starts.
    steps:
      - >-
        For a constant rate, $\text{MTTF} = 1/\lambda$. So the target is met if
        $\lambda_{\text{run}} d + \lambda_{\text{wait}} (24 - d) + n p \le 24/\text{MTTF}$. We solve this for $n$.
      - {say: Find the failures a day that the target allows., name: m_allowed, value: 24/M}
      - {say: Running and waiting use up some of them., name: m_used, value: (a*d + b*(24 - d))/10^6}
      - {say: Find how many starts would use up the rest., name: n_limit, value: (m_allowed - m_used)/p}
      - {say: "One more start would miss the target, so round down.", value: floor(n_limit)}
    wrong:
      - answer: ceil(most)
        message: That many starts just miss the target. The number is an upper limit, so round down.
