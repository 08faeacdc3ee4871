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
    label: MTBF
    idea: The reliability at the end of the warranty is known. Work back from it to the failure rate.
    steps:
      - say: Find the share of cars that must get through the warranty.
        name: R
        value: 1 - q
      - say: Solve $R = exp(-lambda*t)$ for the rate $lambda$, where $t$ is the warranty's distance.
        name: lambda
        value: -ln(R)/d
      - say: That is the highest rate allowed. The mean is the reciprocal of the rate, so this gives the least mean.
        value: 1/lambda
    printed: 1193990
    wrong:
      - answer: -d*ln(1 - q)
        code: reciprocal
        message: >-
          That multiplies the distance by the logarithm. Set $exp(-d/MTBF)$ equal to the share with no
          repair, and you will need to divide.
