format: 1
id: own-point-availability
title: A conveyor after start-up
source: own
topics: [availability, markov]
difficulty: medium
time_unit: hour
params:
  lambda: {value: 0.02, vary: [0.01, 0.015, 0.025]}
  mu: {value: 0.1, vary: [0.08, 0.125, 0.15]}
  t1: {value: 8, vary: [5, 6, 10]}
model: repairable(rate=lambda, repair=mu)
plot: [A, R]
statement: >-
  A conveyor is working at time 0. It fails at the constant rate $lambda = {{ lambda }}$ per hour. Repair
  starts at once, and is completed at the constant rate $mu = {{ mu }}$ per hour.
parts:
  - id: a
    ask: For what share of the time is it working in the long run?
    answer: availability
    label: A_steady
    idea: Over a long time, there are as many repairs as failures.
  - id: b
    ask: How likely is it to be working at {{ t1 }} hours?
    answer: availability(t1)
    idea: It may have failed and been mended by then.
    builds_on: part(a) + (1 - part(a))*exp(-(lambda + mu)*t1)
    wrong:
      - answer: availability*(1 - exp(-(lambda + mu)*t1))
        code: start-mistaken
        message: >-
          That is for a conveyor that is down at time 0. This one starts working, so the formula must give 1
          at time 0.
  - id: c
    ask: How likely is it to work throughout those {{ t1 }} hours?
    answer: R(t1)
    idea: Here a repair comes too late to help.
    wrong:
      - answer: exp(-(lambda + mu)*t1)
        code: availability-reliability
        message: >-
          That brings in the repair rate. To work throughout, it must not fail at all, so only the failure
          rate matters.
      - answer: availability
        code: availability-reliability
        message: >-
          That is the long-run availability, which allows failures that are repaired. Find the chance of no
          failure at all in that time.
  - id: d
    ask: For what share of those hours is it expected to be working?
    answer: integral(availability(x), x, 0, t1)/t1
    unit: probability
    label: A_mean
    idea: Average the availability over the interval.
    steps:
      - say: >-
          The share of the first $T = {{ t1 }}$ hours that it is expected to work is the mean of its availability $A$.
          That is the solution of $diff(A, t) = mu*(1 - A) - lambda*A$ that starts from 1, with the long-run
          value $A_steady$.
        equations:
          - A_mean = 1/T*integral(A(t), t, 0, T)
          - A(t) = A_steady + (1 - A_steady)*exp(-(lambda + mu)*t)
      - say: A constant is its own mean, so only the exponential has to be integrated. Call its mean $g_mean$.
        equations: >-
          g_mean = 1/T*integral(exp(-(lambda + mu)*t), t, 0, T) =
          (1 - exp(-(lambda + mu)*T))/((lambda + mu)*T)
        name: g_mean
        value: (1 - exp(-(lambda + mu)*t1))/((lambda + mu)*t1)
      - say: Put that mean in place of the exponential in $A(t)$.
        value: part(a) + (1 - part(a))*g_mean
    wrong:
      - answer: availability(t1)
        code: steady-state
        message: That is the availability at the end of the interval. Earlier on it is higher, so average it.
      - answer: (1 + availability(t1))/2
        code: not-integrated
        message: >-
          That averages the availability at the start and at the end. It does not fall in a straight line,
          so integrate it, and divide by the time.
