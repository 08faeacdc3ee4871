format: 1
id: cfr-3
title: A sighting system
source: {text: cfr, place: Example 3}
topics: [exponential, design-life]
difficulty: easy
time_unit: hour
params:
  theta: {value: 130, vary: {from: 90, to: 250, step: 20}}
  t1: {value: 10, vary: [8, 12, 20, 24, 36]}
  r: {value: 0.9, vary: [0.8, 0.85, 0.95]}
model: exponential(mean=theta)
statement: >-
  Taken as a whole, an electronic sighting system has an exponential life that averages {{ theta }}
  hours.
parts:
  - id: a
    ask: What is its failure rate?
    answer: rate
    label: lambda
    idea: The mean is hours per failure, and the rate is failures per hour.
  - id: b
    ask: How likely is it to work for {{ t1 }} hours?
    answer: R(t1)
    idea: With a constant rate, reliability decays exponentially with time.
    builds_on: exp(-part(a)*t1)
    printed: 0.93
  - id: c
    ask: After how long has its reliability fallen to {{ 100*r }}%?
    answer: life(r)
    idea: Set the reliability equal to the target, and take natural logarithms.
    builds_on: -ln(r)/part(a)
    printed: 13.7
