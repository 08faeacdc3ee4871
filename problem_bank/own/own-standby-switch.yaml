format: 1
id: own-standby-switch
title: A standby pump and its switch
source: own
topics: [standby]
difficulty: medium
time_unit: hour
params:
  lambda: {value: 0.002, vary: [0.0008, 0.001, 0.00125, 0.0025]}
  t1: {value: 300, vary: [200, 250, 400]}
  s: {value: 0.9, vary: [0.8, 0.85, 0.95]}
models:
  pump: exponential(rate=lambda)
model: standby(copies(2, pump), switch=s)
statement: >-
  A bilge pump fails at a constant {{ lambda }} per hour while it runs. A second like pump waits, and does
  not age. When the first fails, a float switch starts the second with probability {{ s }}. Nothing is
  repaired.
parts:
  - id: a
    ask: With a perfect switch, how likely would pumping be to last {{ t1 }} hours?
    answer: R(t1, of=standby(copies(2, pump)))
    label: R_ideal
    idea: Pumping lasts if there is no failure, or exactly one.
  - id: b
    ask: With the real switch, how likely is pumping to last {{ t1 }} hours?
    answer: R(t1)
    idea: The switch matters only in the case of one failure.
    steps:
      - say: >-
          Pumping lasts if there is no failure, which has the chance $P_0$. It also lasts if there is exactly one,
          which has the chance $P_1$, and the switch then works, which has the chance $s$.
        equations: R(t) = P_0 + s*P_1
    builds_on: s*part(a) + (1 - s)*R(t1, of=pump)
    wrong:
      - answer: 1 - (1 - exp(-lambda*t1))*(1 - s*exp(-lambda*t1))
        code: standby-parallel
        message: >-
          That has the spare running from the start, in parallel. It does not age until it is switched in,
          so use the standby formula.
  - id: c
    ask: With the real switch, find the mean time until pumping stops.
    answer: mttf
    idea: You always get the first pump's life, and the second's only if the switch works.
    steps:
      - say: The second pump's mean life is weighted by the chance $s$ that the switch works.
        equations: MTTF = MTTF_pump + s*MTTF_pump
    wrong:
      - answer: s/lambda
        code: unit-left-out
        message: That is only what the spare adds. Add the mean life of the first pump.
