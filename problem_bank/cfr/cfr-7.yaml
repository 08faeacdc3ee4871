format: 1
id: cfr-7
title: From reliability to density and hazard
source: {text: cfr, place: Example 7}
topics: [density, hazard]
difficulty: medium
symbols:
  lambda: {from: 0.001, to: 4}
model: reliability(exp(-(lambda*t)^2))
plot: [R, F, f, h]
statement: A part's reliability is $R(t) = exp(-(lambda*t)^2)$, where $lambda$ is a positive constant.
parts:
  - id: a
    ask: Find its probability of failure $F(t)$.
    answer: F(t)
    idea: By any time, the part has either failed or survived.
  - id: b
    ask: Find its failure density $f(t)$.
    answer: f(t)
    idea: The density is the slope of $F(t)$, or minus the slope of $R(t)$. You will need the chain rule.
    steps:
      - >-
          By the chain rule, the slope of $exp(u)$ is $exp(u)$ times the slope of $u$. Here $u = -lambda^2*t^2$,
          whose slope is $-2*lambda^2*t$.
    builds_on: f(t, of=reliability(1 - part(a)))
  - id: c
    ask: Find its hazard rate $h(t)$.
    answer: h(t)
    idea: The hazard is the density among the parts that still work.
    builds_on: part(b)/R(t)
    note: The hazard grows in a straight line. This is a Weibull life of shape 2.
