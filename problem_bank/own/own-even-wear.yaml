format: 1
id: own-even-wear
title: A sacrificial anode
source: own
topics: [density, hazard]
difficulty: easy
time_unit: month
params:
  a: {value: 12, vary: [8, 10, 14]}
  b: {value: 42, vary: [40, 45, 48]}
  t1: {value: 20, vary: [18, 22, 33]}
model: uniform(low=a, high=b)
statement: An anode is used up at an age that is equally likely to be anywhere from {{ a }} to {{ b }} months.
parts:
  - id: a
    ask: How likely is it to last {{ t1 }} months?
    answer: R(t1)
    idea: The density is level, so a probability is a share of the range.
  - id: b
    ask: Find its hazard rate at that age.
    answer: h(t1)
    builds_on: f(t1)/part(a)
    idea: The same density of failures falls on fewer and fewer survivors.
  - id: c
    ask: Find the standard deviation of its life.
    answer: sd
    idea: Only the width of the range matters.
