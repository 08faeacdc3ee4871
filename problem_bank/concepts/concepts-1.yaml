format: 1
id: concepts-1
title: What follows from a constant hazard
source: {text: concepts, place: Problem 1}
topics: [exponential, hazard]
difficulty: medium
symbols:
  lambda: {from: 0.0001, to: 5}
model: hazard(lambda)
statement: >-
  A part that is still working is just as likely to fail in its next hour, whatever its age. So its hazard
  is a constant, $h(t) = lambda$.
parts:
  - id: a
    ask: Derive its reliability function $R(t)$.
    answer: R(t)
    idea: The hazard is the rate at which $ln(R)$ falls, so integrating it gives the reliability.
    steps:
      - say: The hazard is the density among the survivors, and the density is the rate at which $R$ falls.
        equations: [h(t) = f(t)/R(t), "f(t) = -diff(R, t)"]
      - say: Put the second equation into the first. Here the hazard is $lambda$.
        via: -(1/R)*diff(R, t) = lambda
      - say: By the chain rule, the left side is minus the derivative of $ln(R)$.
        via: diff(ln(R), t) = -lambda
      - say: Integrate both sides from 0 to $t$. Write $H(t)$ for the integral of the hazard, or cumulative hazard.
        equations: ln(R(t)) - ln(R(0)) = -H(t)
      - say: The hazard is constant, so that integral is the area of a rectangle.
        name: H(t)
        via: ["integral(lambda, u, 0, t)", "between(lambda*u, 0, t)"]
        value: lambda*t
      - say: A new part works, so $R(0) = 1$, whose logarithm is 0. Raising $e$ to each side undoes the other logarithm.
        value: exp(-H(t))
  - id: b
    ask: Derive its failure density $f(t)$.
    answer: f(t)
    idea: Failures at time $t$ come from the survivors, at the hazard rate.
    builds_on: lambda*part(a)
    note: This is the density of the exponential distribution.
  - id: c
    ask: Derive its mean time to failure.
    answer: mttf
    unit: time
    idea: The mean life is the area under the reliability curve.
    builds_on: mttf(of=reliability(part(a)))
