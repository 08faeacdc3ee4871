format: 1
id: own-cumulative-hazard
title: Random shocks plus wear
source: own
topics: [hazard]
difficulty: medium
time_unit: hour
params:
  a: {value: 0.0001, vary: [0.00005, 0.00008, 0.00012, 0.0002]}
  b: {value: 2e-8, vary: [1e-8, 3e-8, 4e-8]}
  t1: {value: 3000, vary: [1500, 2000, 2500]}
model: hazard(a + b*t)
statement: >-
  A gearbox meets random overloads and also wears, so its hazard after $t$ hours is $h(t) = {{ h(t) }}$
  per hour.
parts:
  - id: a
    ask: Find its cumulative hazard at {{ t1 }} hours.
    answer: H(t1)
    idea: >-
      The cumulative hazard is the area under the hazard: here a rectangle and a triangle.
  - id: b
    ask: Find its reliability at {{ t1 }} hours.
    answer: R(t1)
    idea: The cumulative hazard is minus the logarithm of the reliability.
    builds_on: exp(-part(a))
  - id: c
    ask: Find its failure density at {{ t1 }} hours.
    answer: f(t1)
    idea: Only the survivors can fail, and they do so at the hazard rate.
    builds_on: (a + b*t1)*part(b)
