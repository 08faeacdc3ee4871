format: 1
id: own-fatigue
title: Lognormal fatigue of a weld
source: own
topics: [other-lives, mean-life]
difficulty: medium
time_unit: cycle
params:
  t0: {value: 200000, vary: [150000, 250000, 300000, 400000]}
  s: {value: 0.6, vary: [0.5, 0.7, 0.8, 0.9]}
  t1: {value: 100000, vary: [80000, 90000, 120000]}
require: ln(t0/t1)/s < 2.4
model: lognormal(median=t0, shape=s)
statement: >-
  A weld's fatigue life is lognormal, with a median of {{ t0 }} cycles. The natural logarithm of the
  life has a standard deviation of {{ s }}.
parts:
  - id: a
    ask: How likely is the weld to survive {{ t1 }} cycles?
    answer: R(t1)
    idea: Work with logarithms, which are normal about the logarithm of the median.
  - id: b
    ask: Find its mean life.
    answer: mttf
    idea: The long right tail puts the mean above the median, by a factor that depends on the spread.
  - id: c
    ask: Find its most likely life, the mode.
    answer: mode
    idea: The density peaks below the median.
