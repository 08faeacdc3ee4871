format: 1
id: own-exponential-spread
title: How much lives differ
source: own
topics: [exponential, mean-life]
difficulty: easy
time_unit: hour
params:
  lambda: {value: 0.004, vary: [0.002, 0.0025, 0.005, 0.008]}
  k: {value: 1, vary: [0.5, 1.5, 2]}
model: exponential(rate=lambda)
statement: A relay driver fails at the constant rate $lambda = {{ lambda }}$ per hour.
parts:
  - id: a
    ask: Find the variance of its life.
    answer: variance
    idea: The variance is the mean of the squared life, less the square of the mean life.
    steps:
      - >-
          Integrating by parts twice gives the mean of the squared life,
          $integral(t^2*lambda*exp(-lambda*t), t, 0, infinity) = 2/lambda^2$. The mean life is $1/lambda$, so the
          variance is $2/lambda^2 - 1/lambda^2 = 1/lambda^2$.
  - id: b
    ask: Find the standard deviation of its life.
    answer: sd
    idea: The standard deviation is the square root of the variance, so it is in the same unit as the life itself.
    steps:
      - The variance is $sigma^2 = 1/lambda^2$, so its square root is $sigma = 1/lambda$.
    builds_on: sqrt(part(a))
  - id: c
    ask: How likely is a driver to outlive the mean by more than $k$ standard deviations, where $k = {{ k }}$?
    answer: R(mttf + k*sd)
    builds_on: exp(-lambda*(1/lambda + k*part(b)))
    label: P
    idea: Find that age first. The life is far from normal, so a normal table is no help.
    steps:
      - >-
          The driver must survive to the age $t = MTTF + k*sigma$, where $sigma$ is the standard deviation.
          The chance of that is $P = R(t)$.
    wrong:
      - answer: 1 - Phi(k)
        code: assumed-normal
        message: That is for a normal life. This one is exponential, with a much longer tail.
      - answer: exp(-k)
        code: mean-left-out
        message: >-
          That counts the standard deviations from time 0. Add them to the mean, and find R at that time.
