format: 1
id: cfr-2
title: The mean distance that a warranty demands
source: {text: cfr, place: Example 2}
topics: [exponential, design-life]
difficulty: medium
time_unit: mile
params:
  d: {value: 12000, vary: [10000, 15000, 24000, 36000, 50000]}
  q: {value: 0.01, vary: [0.02, 0.03, 0.04, 0.05]}
model: exponential(rate=-ln(1 - q)/d)
statement: >-
  A carmaker's warranty runs for {{ d }} miles, and at most {{ 100*q }}% of its cars may need a repair
  under it. The failure rate is constant.
parts:
  - id: a
    ask: What mean distance between failures must the cars reach?
    answer: mttf
    label: theta
    idea: >-
      The reliability at the end of the warranty is known. Solve $exp(-d/theta) = 1 - q$ for the mean
      $theta$.
    working: -d/ln(1 - q)
    printed: 1193990
