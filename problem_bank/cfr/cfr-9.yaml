format: 1
id: cfr-9
title: A density with a factor of two
source: {text: cfr, place: Example 9}
topics: [exponential, density, hazard]
difficulty: easy
time_unit: hour
params:
  lambda: {value: 0.0004, vary: [0.0001, 0.0002, 0.00025, 0.0005, 0.0008, 0.002]}
model: density(2*lambda*exp(-2*lambda*t))
statement: >-
  A mechanism's life in hours has the density $f(t) = 2*lambda*exp(-2*lambda*t)$, with
  $lambda = {{ lambda }}$.
parts:
  - id: a
    ask: What is its failure rate?
    answer: rate
    label: h
    idea: The density is exponential. Its rate is whatever multiplies $t$ in the exponent.
    working: 2*lambda
    wrong:
      - answer: lambda
        code: factor-omitted
        message: Here $lambda$ is only a constant in the formula. Look at all that multiplies $t$.
  - id: b
    ask: What is its mean time to failure?
    answer: mttf
    idea: The mean is the reciprocal of the whole failure rate.
    working: 1/part(a)
