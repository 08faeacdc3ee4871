format: 1
id: sec3-survival
title: Failures per million hours
source: {text: sec3, place: Section 3.3.1 (ii)}
topics: [exponential]
difficulty: easy
time_unit: hour
params:
  k: {value: 5, vary: [2, 3, 4, 6, 8, 12]}
  t1: {value: 10000, vary: [5000, 15000, 20000, 25000, 40000]}
model: exponential(rate=k/1000000)
statement: A data sheet gives a component a constant failure rate of {{ k }} per million hours.
parts:
  - id: a
    ask: How likely is one to survive {{ t1 }} hours of use?
    answer: R(t1)
    idea: Put the rate in failures per hour first, so that it matches the time.
    printed: 0.951
