format: 1
id: concepts-2
title: A component's life, from its density
source: {text: concepts, place: Problem 2}
topics: [exponential, density, design-life]
difficulty: easy
time_unit: hour
params:
  lambda: {value: 0.012, vary: {from: 0.004, to: 0.018, step: 0.001}}
  t1: {value: 100, vary: [25, 40, 80, 120, 150]}
  r: {value: 0.96, vary: [0.9, 0.92, 0.95, 0.98, 0.99]}
require: [abs(lambda*t1 - ln(2)) > 0.05, abs(-ln(r)/lambda - 1) > 0.04]
model: density(lambda*exp(-lambda*t))
statement: The life of a component, in hours, has the density $f(t) = {{ f(t) }}$ for $t >= 0$.
parts:
  - id: a
    ask: Find its reliability function $R(t)$.
    answer: R(t)
    idea: Reliability is an area under the density. Decide on which side of $t$ it lies.
  - id: b
    ask: How likely is it to get through a mission of {{ t1 }} hours?
    answer: R(t1)
    idea: Evaluate the reliability function at the mission time.
    builds_on: part(a, t=t1)
    printed: 0.3012
  - id: c
    ask: What is its mean time to failure?
    answer: mttf
    idea: The mean life is the area under the reliability function that you found.
    builds_on: mttf(of=reliability(part(a)))
    printed: 83.33
  - id: d
    ask: For how long does its reliability stay at {{ r }} or above?
    answer: life(r)
    idea: Set the reliability function equal to the target, and take natural logarithms.
    builds_on: ["life(r, of=reliability(part(a)))", -ln(r)*part(c)]
    printed: 3.40
errata:
  - part: d
    kind: working
    printed: $ln(0.96) = -0.040821$
    corrected: $ln(0.96) = {{ round(ln(r), 6) }}$
    explanation: >-
      In working out the 0.96-reliability life, the logarithm is cut short in its last digit instead of
      rounded. The printed life of 3.40 hours is right: it is {{ life(r) }} hours.
    check: {refute: "round(ln(r), 6) = -0.040821", confirm: "round(ln(r), 6) = -0.040822"}
