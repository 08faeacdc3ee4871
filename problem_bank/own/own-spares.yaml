format: 1
id: own-spares
title: Stocking a survey ship
source: own
topics: [maintenance, exponential]
difficulty: medium
time_unit: hour
params:
  n: {value: 6, vary: [4, 5, 8]}
  M: {value: 5000, vary: [4000, 6000, 7500]}
  d: {value: 2000, vary: [1500, 1800, 2400]}
  C: {value: 0.95, vary: [0.9, 0.98]}
let:
  m: n*d/M
require:  # so that rounding in the sum cannot change the stock
  - spares(mean=m, confidence=C - 0.003) = spares(mean=m, confidence=C + 0.003)
  - abs(m - 2) > 0.15
  - abs(m - 3) > 0.15
  - abs(m - 1) > 0.15
statement: >-
  A ship runs {{ n }} like sensors throughout a voyage of {{ d }} hours. They fail independently at a
  constant rate, with an MTBF of {{ M }} hours each. A failed sensor is replaced at once, and spares do not
  fail in store.
parts:
  - id: a
    ask: How many failures are expected on the voyage?
    answer: H(d, of=series(copies(n, exponential(mean=M))))
    label: m
    idea: All the sensors add to the running time.
    steps:
      - say: >-
          At a constant rate $lambda$, with failed units replaced, the failures expected $m$ are in proportion
          to the total running time $T$.
        equations: m = lambda*T = T/MTBF
      - say: Every sensor's place is filled for the whole voyage, so add up the hours of all of them.
        name: T
        value: n*d
      - say: One failure is expected in each MTBF of running.
        value: T/M
    wrong:
      - answer: d/M
        code: one-unit-time
        message: That is for one sensor. Multiply by the number of sensors that run.
  - id: b
    ask: How likely are exactly 2 failures?
    answer: poisson(2, mean=m)
    label: P_2
    idea: Failures at a constant rate make a Poisson count.
    builds_on: exp(-part(a))*part(a)^2/2
    wrong:
      - answer: poisson(2, mean=d/M)
        code: one-unit-time
        message: >-
          That uses the failures expected of one sensor. Use the number expected of all {{ n }} together as
          the Poisson mean.
  - id: c
    ask: What is the least number of spares that lasts the voyage with a probability of at least {{ C }}?
    answer: spares(mean=m, confidence=C)
    idea: The spares last if the failures are no more than the stock.
