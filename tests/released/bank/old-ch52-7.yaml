format: 1
id: old-ch52-7
title: Life and spread of a Weibull device
source: {text: ch52, place: Problem 7}
topics: [weibull, design-life, mean-life]
difficulty: medium
time_unit: hour
params:
  beta: {value: 2, vary: [0.8, 1.25, 1.5, 2.5]}
  theta: {value: 1000, vary: [500, 800, 1200, 2000, 5000]}
  r: {value: 0.99, vary: [0.9, 0.95, 0.98]}
model: weibull(shape=beta, scale=theta)
statement: A device has a Weibull life with shape $beta = {{ beta }}$ and scale $theta = {{ theta }}$ hours.
parts:
  - id: a
    ask: Find its design life for a reliability of {{ r }}.
    answer: life(r)
    idea: Set $exp(-(t/theta)^beta)$ equal to the target, take logarithms, then undo the power.
    working: theta*(-ln(r))^(1/beta)
    printed: 100.25
  - id: b
    ask: Find its mean time to failure.
    answer: mttf
    idea: A Weibull mean is the scale times a gamma function of the shape.
    working: theta*gamma(1 + 1/beta)
    printed: 886.23
  - id: c
    ask: Find the variance of its life.
    answer: variance
    idea: The variance is the mean of $T^2$ less the square of the mean.
    working: theta^2*gamma(1 + 2/beta) - part(b)^2
    printed: 214601.7
    erratum: The last digit is off because the gamma function was taken from a six-digit table.
  - id: d
    ask: Find the standard deviation of its life.
    answer: sd
    idea: The standard deviation is the square root of the variance.
    working: sqrt(part(c))
    printed: 463.25
  - id: e
    ask: How does its failure rate change with age?
    answer: trend
    choices: [increasing, decreasing, constant]
    idea: The shape alone decides this. Look at the power of $t$ in the hazard.
    formula: $h(t) = (beta/theta)*(t/theta)^(beta - 1)$
    substitution: The power of $t$ is ${{ beta }} - 1$.
    note: A shape above 1 means wear-out, and a shape below 1 means early failures.
    printed: decreasing
    erratum: >-
      The text's statement calls the failure rate decreasing, but with a shape of 2 it grows in
      proportion to age.
