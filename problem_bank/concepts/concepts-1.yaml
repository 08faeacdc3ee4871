format: 1
id: concepts-1
title: From a constant hazard to the exponential life
source: {text: concepts, place: Problem 1}
topics: [exponential, hazard]
difficulty: medium
symbols:
  lambda: {from: 0.0001, to: 5}
model: hazard(lambda)
statement: >-
  A part is as likely to fail in its next hour whatever its age, so its hazard is a constant,
  $h(t) = lambda$. Work out the distribution of its life.
parts:
  - id: a
    ask: Derive its reliability function $R(t)$.
    answer: R(t)
    idea: The hazard is the rate at which $ln(R)$ falls, so integrating it gives the reliability.
    formula: $R(t) = exp(-integral(h(u), u, 0, t))$
    substitution: $R(t) = exp(-integral(lambda, u, 0, t))$
  - id: b
    ask: Derive its failure density $f(t)$.
    answer: f(t)
    idea: Failures at time $t$ come from the survivors, at the hazard rate.
    formula: $f(t) = h(t)*R(t)$
    substitution: $f(t) = lambda*{{ part(a) }}$
    builds_on: lambda*part(a)
    note: This is the density of the exponential distribution.
  - id: c
    ask: Derive its mean time to failure.
    answer: mttf
    unit: time
    idea: The mean life is the area under the reliability curve.
    formula: $MTTF = integral(R(t), t, 0, infinity)$
    substitution: $MTTF = integral({{ part(a) }}, t, 0, infinity)$
    builds_on: mttf(of=reliability(part(a)))
