format: 1
id: ch52-2
title: An engine with a long-tailed life
source: {text: ch52, place: Problem 2}
topics: [density, reliability-function]
difficulty: medium
time_unit: hour
params:
  a: {value: 0.001, vary: {from: 0.0005, to: 0.004, step: 0.0005}}
  t1: {value: 100, vary: [50, 150, 200, 400]}
require: abs(a*t1 - 1) > 0.05
model: density(a/(a*t + 1)^2)
statement: The life of an engine, in hours, has the density $f(t) = {{ f(t) }}$ for $t >= 0$.
parts:
  - id: a
    ask: Find its reliability function $R(t)$.
    answer: R(t)
    idea: Reliability is an area under the density. To integrate, take the bracket as a new variable.
    steps:
      - >-
          Call the bracket $v$, so that $v = {{ a }}*t + 1$. Its slope is {{ a }}, which is the numerator of the
          density. So an integral of the density becomes one of $1/v^2$, whose antiderivative is $-1/v$. That
          tends to 0 as the age grows.
    wrong:
      - answer: exp(-a*t)
        code: assumed-exponential
        message: That belongs to a constant failure rate. Integrate the density that is given.
  - id: b
    ask: How likely is it to last {{ t1 }} hours?
    answer: R(t1)
    idea: Evaluate the reliability function that you found. This life is not exponential.
    builds_on: part(a, t=t1)
    wrong:
      - answer: exp(-a*t1)
        code: assumed-exponential
        message: That would be right for a constant failure rate, but this density is not exponential.
    printed: 0.999
    erratum: The working reaches 1/1.1, which is 0.909, not 0.999.
errata:
  - part: a
    kind: working
    printed: $f(t) = 1 - R(t)$
    corrected: $F(t) = 1 - R(t)$
    explanation: One minus the reliability is the distribution function, not the density.
    check: {refute: f(t1) = 1 - R(t1), confirm: F(t1) = 1 - R(t1)}
