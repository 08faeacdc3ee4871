format: 1
id: own-unlike-spare
title: A cheaper spare
source: own
topics: [standby]
difficulty: hard
time_unit: hour
params:
  a: {value: 0.001, vary: [0.0005, 0.0008, 0.00125]}
  b: {value: 0.004, vary: [0.0025, 0.003, 0.005]}
  t1: {value: 500, vary: [300, 400, 600]}
models:
  main: exponential(rate=a)
  spare: exponential(rate=b)
model: standby(main, spare)
statement: >-
  A field camp's generator fails at a constant rate $a = {{ a }}$ per hour. When it does, a portable one
  is started without fail. That one does not age in store, and fails at a constant rate $b = {{ b }}$ per
  hour once it runs. Nothing is repaired.
parts:
  - id: a
    ask: Find the mean time until the camp has no power.
    answer: mttf
    idea: The two lives come one after the other.
    wrong:
      - answer: 2/(a + b)
        code: added-or-averaged
        message: That averages the two rates. The generators run one after the other, so add their mean lives.
  - id: b
    ask: How likely is the camp to have power for {{ t1 }} hours?
    answer: R(t1)
    idea: Either the main generator lasts, or it fails on the way and the spare covers the rest.
    wrong:
      - answer: exp(-a*t1) + b/(b - a)*(exp(-a*t1) - exp(-b*t1))
        code: rates-confused
        message: >-
          That has the spare's rate on top of the fraction. The spare is called on at the rate of the first
          generator, so that rate belongs there.
      - answer: exp(-a*t1)*(1 + a*t1)
        code: rates-confused
        message: >-
          That is the formula for a spare with the same rate as the first generator. These rates differ, so
          use the formula that has both.
