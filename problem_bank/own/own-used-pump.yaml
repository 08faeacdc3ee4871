format: 1
id: own-used-pump
title: A second-hand pump that wears
source: own
topics: [weibull, conditional]
difficulty: medium
time_unit: hour
params:
  beta: {value: 3, vary: [2, 2.5, 3.5]}
  theta: {value: 9000, vary: [8000, 10000, 12000]}
  t0: {value: 6000, vary: [4000, 5000, 5500]}
  t1: {value: 2000, vary: [1000, 1500, 2500]}
require: R(t1, age=t0) > 0.55
model: weibull(shape=beta, scale=theta)
statement: >-
  A slurry pump's life is Weibull, with shape {{ beta }} and scale {{ theta }} hours. A job needs
  {{ t1 }} hours of pumping.
parts:
  - id: a
    ask: How likely is a new pump to finish the job?
    answer: R(t1)
    idea: A new pump starts at age zero, so use the Weibull reliability as it is.
  - id: b
    ask: How likely is a working pump with {{ t0 }} hours behind it to finish the job?
    answer: R(t1, age=t0)
    idea: Divide the reliability at the end of the job by the reliability at its present age.
    note: Unlike an exponential life, this one remembers its age.
