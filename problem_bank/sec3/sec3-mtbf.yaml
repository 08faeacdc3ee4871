format: 1
id: sec3-mtbf
title: MTBF from a failure rate
source: {text: sec3, place: Section 3.3.1 (i)}
topics: [exponential]
difficulty: easy
time_unit: hour
params:
  lambda: {value: 0.002, vary: [0.0002, 0.0004, 0.0005, 0.0008, 0.00125, 0.0025, 0.004, 0.005]}
model: exponential(rate=lambda)
statement: A system has a constant failure rate of {{ lambda }} per hour.
parts:
  - id: a
    ask: How long does it run between failures, on average?
    answer: mttf
    label: MTBF
    idea: Turn failures per hour into hours per failure.
    printed: 500
