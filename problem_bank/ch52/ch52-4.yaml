format: 1
id: ch52-4
title: A machine, new and used
source: {text: ch52, place: Problem 4}
topics: [exponential, conditional]
difficulty: easy
time_unit: hour
params:
  lambda: {value: 0.02, vary: [0.005, 0.008, 0.01, 0.015, 0.025]}
  t1: {value: 10, vary: [5, 8, 12, 20]}
  t0: {value: 100, vary: [50, 80, 120, 150]}
model: exponential(rate=lambda)
statement: A machine breaks down at a constant rate of {{ lambda }} per hour.
parts:
  - id: a
    ask: How likely is a new machine to break down in its first {{ t1 }} hours?
    answer: F(t1)
    idea: Breaking down by a time is the opposite of surviving to it.
    printed: 0.181
  - id: b
    ask: >-
      One machine has run for {{ t0 }} hours without trouble. How likely is it to break down in the
      {{ t1 }} hours that follow?
    answer: F(t1, age=t0)
    idea: Find its chance of surviving those hours, given that it has come so far, and take the opposite.
    builds_on: part(a)
    note: It is the same as for a new machine, since a constant rate has no memory.
    printed: 0.181
errata:
  - kind: statement
    printed: a failure rate of 0.02 hours
    corrected: 0.02 per hour
    explanation: A rate is per unit of time.
  - part: b
    kind: working
    printed: limits of 100, and the denominator $1 - exp(-2)$
    corrected: an upper limit of 110, and the denominator $exp(-2)$
    explanation: >-
      The window runs from 100 to 110 hours, and the condition is survival, not failure. The result
      stands.
    check:
      refute: (R(100) - R(110))/(1 - exp(-2)) = F(10, age=100)
      confirm: (R(100) - R(110))/exp(-2) = F(10, age=100)
