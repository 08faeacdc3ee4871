format: 1
id: own-weibull-numbers
title: A gear pump's life
source: own
topics: [weibull, hazard, mean-life]
difficulty: medium
time_unit: hour
params:
  beta: {value: 1.6, vary: [1.4, 1.8, 2.2, 2.4]}
  theta: {value: 8000, vary: [6000, 7000, 10000]}
  t1: {value: 4000, vary: [3000, 3500, 4500]}
model: weibull(shape=beta, scale=theta)
require: abs(R(t1) - 0.5) > 0.03
statement: >-
  A gear pump has a Weibull life with shape $beta = {{ beta }}$ and scale $theta = {{ theta }}$ hours.
parts:
  - id: a
    ask: Find its reliability at {{ t1 }} hours.
    answer: R(t1)
    idea: The time enters only as a multiple of the scale.
  - id: b
    ask: Find its hazard rate at that age.
    answer: h(t1)
    idea: The hazard is the slope of the cumulative hazard.
  - id: c
    ask: Find its mean life.
    answer: mttf
    idea: The mean is a multiple of the scale, and the multiple depends only on the shape.
  - id: d
    ask: Find the standard deviation of its life.
    answer: sd
    builds_on: sqrt(theta^2*gamma(1 + 2/beta) - part(c)^2)
    idea: Find the mean of the squared life first.
