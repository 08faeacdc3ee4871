format: 1
id: own-three-parameter
title: Springs that never fail young
source: own
topics: [weibull, design-life]
difficulty: medium
time_unit: cycle
params:
  beta: {value: 1.8, vary: [1.5, 2.2, 2.5]}
  theta: {value: 40000, vary: [30000, 50000, 60000]}
  t0: {value: 15000, vary: [10000, 12000, 20000]}
  t1: {value: 35000, vary: [32000, 38000, 42000]}
model: weibull(shape=beta, scale=theta, location=t0)
require: abs(R(t1) - 0.5) > 0.03
statement: >-
  No valve spring fails in its first $t0 = {{ t0 }}$ cycles. Beyond them its reliability is
  $R(t) = exp(-((t - t0)/theta)^beta)$, with $beta = {{ beta }}$ and $theta = {{ theta }}$ cycles.
parts:
  - id: a
    ask: How likely is a new spring to last {{ t1 }} cycles?
    answer: R(t1)
    idea: Only the cycles after the failure-free period count against it.
  - id: b
    ask: By how many cycles have 10% of the springs failed?
    answer: life(0.9)
    idea: Solve as for an ordinary Weibull life, and then allow for the failure-free period.
  - id: c
    ask: Find the mean life.
    answer: mttf
    idea: The failure-free period moves the whole distribution along.
