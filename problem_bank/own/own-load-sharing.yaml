format: 1
id: own-load-sharing
title: Two fans in one cabinet
source: own
topics: [markov, parallel]
difficulty: hard
time_unit: hour
params:
  a: {value: 0.0002, vary: [0.0001, 0.00015, 0.00025]}
  b: {value: 0.0007, vary: [0.0006, 0.0008, 0.0009]}
  t1: {value: 2000, vary: [1000, 1500, 2500]}
model: markov(rates=[[both, one, 2*a], [one, none, b]], working=[both, one])
statement: >-
  Two fans cool a cabinet, and one is enough. While both run, each fails at a constant rate of {{ a }} per
  hour, and never at the same moment as the other. A fan left alone works harder, and fails at a constant
  {{ b }} per hour. Nothing is repaired.
parts:
  - id: a
    ask: Find the mean time until the cabinet has no cooling.
    answer: mttf
    idea: Add the mean stay with two fans to the mean stay with one.
    wrong:
      - answer: mttf(of=parallel(copies(2, exponential(rate=a))))
        code: load-ignored
        message: That keeps the last fan at its old rate. Alone, it fails faster.
  - id: b
    ask: How likely is the cabinet to be cooled for {{ t1 }} hours?
    answer: R(t1)
    idea: Either both fans last, or one fails and the other carries the whole load for the rest of the time.
    wrong:
      - answer: R(t1, of=parallel(copies(2, exponential(rate=a))))
        code: load-ignored
        message: That keeps the last fan at its old rate. Alone, it fails faster.
