format: 1
id: cfr-1
title: A truck's mission off the road
source: {text: cfr, place: Example 1}
topics: [exponential]
difficulty: easy
time_unit: mile
params:
  theta: {value: 1750, vary: {from: 1000, to: 3000, step: 250}}
  d: {value: 75, vary: [50, 100, 120, 150, 200]}
model: exponential(mean=theta)
statement: On rough ground a truck fails at a constant rate, and averages {{ theta }} miles between failures.
parts:
  - id: a
    ask: How likely is it to finish a trip of {{ d }} miles without a failure?
    answer: R(d)
    idea: Distance plays the part of time, and the life is exponential.
    note: >-
      At a constant rate, the mean distance between failures is also the mean distance to the first failure. That is
      why it serves as the MTTF.
    printed: 0.9580
