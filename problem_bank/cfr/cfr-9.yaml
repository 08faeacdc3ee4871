format: 1
id: cfr-9
title: Reading a mechanism's density
source: {text: cfr, place: Example 9}
topics: [exponential, density, hazard]
difficulty: easy
time_unit: hour
params:
  lambda: {value: 0.0004, vary: [0.0001, 0.0002, 0.00025, 0.0005, 0.0008, 0.002]}
model: density(2*lambda*exp(-2*lambda*t))
statement: >-
  The life of a mechanism, in hours, has the density $f(t) = 2*lambda*exp(-2*lambda*t)$, with $lambda = {{
  lambda }}$.
parts:
  - id: a
    ask: What is its failure rate?
    answer: rate
    label: h
    idea: The failure rate, or hazard, is the density divided by the reliability. Do not assume that it is $lambda$.
    wrong:
      - answer: lambda
        code: factor-omitted
        message: Here $lambda$ is only a constant in the formula. Look at all that multiplies $t$.
  - id: b
    ask: What is its mean time to failure?
    answer: mttf
    idea: The mean is the reciprocal of the whole failure rate.
    steps:
      - say: >-
          A constant hazard $h$ gives $R(t) = exp(-h*t)$. The mean life is the area under that, which is
          $1/h$.
    working: 1/part(a)
    wrong:
      - answer: 1/lambda
        code: factor-omitted
        message: >-
          That takes $lambda$ for the failure rate. The rate is the whole coefficient of $t$ in the
          exponent, and the mean is 1 divided by it.
      - answer: 2/lambda
        code: factor-omitted
        message: >-
          That has the 2 on top. The mean is 1 divided by the whole failure rate, so the 2 divides as well.
