format: 1
id: concepts-4
title: One component, then a redundant pair
source: {text: concepts, place: Problem 4}
topics: [exponential, parallel]
difficulty: easy
time_unit: hour
params:
  lambda: {value: 0.02, vary: [0.004, 0.005, 0.008, 0.01, 0.016, 0.025]}
  t1: {value: 50, vary: [20, 30, 40, 60, 100]}
require: abs(lambda*t1 - ln(2)) > 0.03
model: exponential(rate=lambda)
models:
  pair: parallel(copies(2, model))
statement: >-
  An electrical part fails at a constant rate of {{ lambda }} per hour. A redundant assembly runs two such
  parts side by side. They fail independently, and it works as long as either does.
parts:
  - id: a
    ask: Write down the reliability function $R(t)$ of one part.
    answer: R(t)
    idea: Reliability is the chance that the life exceeds $t$. With a constant rate it decays exponentially.
    steps:
      - say: At a constant failure rate $lambda$, the survivors fail at a speed that is proportional to their number.
        equations: diff(R, t) = -lambda*R
      - say: Every part works at the start, so $R(0) = 1$. The solution is an exponential decay at the part's rate.
        value: exp(-lambda*t)
  - id: b
    ask: How likely is one part to outlast {{ t1 }} hours?
    answer: R(t1)
    idea: Put the time into the single part's reliability function.
    builds_on: part(a, t=t1)
  - id: c
    ask: What is the mean time to failure of one part?
    answer: mttf
    idea: A constant rate counts failures per hour. Turn it into hours per failure.
    builds_on: mttf(of=reliability(part(a)))
  - id: d
    ask: Find the reliability function of the assembly.
    answer: R(t, of=pair)
    idea: The assembly fails only if both parts have failed, and they fail independently.
    builds_on: 1 - (1 - part(a))^2
  - id: e
    ask: How likely is the assembly to outlast {{ t1 }} hours?
    answer: R(t1, of=pair)
    idea: You know one part's chance of lasting that long. Both must fail to stop the assembly.
    builds_on:
      - 1 - (1 - part(b))^2
      - part(d, t=t1)
