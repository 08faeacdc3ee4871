format: 1
id: ch52-3
title: Mean life against median life
source: {text: ch52, place: Problem 3}
topics: [exponential, density, mean-life]
difficulty: easy
time_unit: hour
params:
  lambda: {value: 0.002, vary: [0.0004, 0.0005, 0.0008, 0.00125, 0.0025, 0.004, 0.005, 0.008]}
model: density(lambda*exp(-lambda*t))
statement: Times to failure, in hours, follow the density $f(t) = {{ f(t) }}$ for $t >= 0$.
parts:
  - id: a
    ask: Find the reliability function $R(t)$.
    answer: R(t)
    idea: Reliability is an area under the density. Decide on which side of $t$ it lies.
  - id: b
    ask: Find the mean time to failure.
    answer: mttf
    idea: Integrate the reliability function over all time.
    builds_on: mttf(of=reliability(part(a)))
    printed: 500
  - id: c
    ask: Find the median time to failure.
    answer: median
    idea: The median is the age that half of the units reach, so solve $R(t) = 0.5$.
    builds_on:
      - ln(2)*part(b)
      - median(of=reliability(part(a)))
    note: The median is below the mean, because a few very long lives pull the mean up.
    printed: 346.6
errata:
  - part: b
    kind: working
    printed: the antiderivative $-exp(-0.002*t)/(-0.002)$
    corrected: $exp(-0.002*t)/(-0.002)$
    explanation: With two minus signs the area would come out negative. The printed mean is right.
    check: {refute: "0 - (-1/(-lambda)) = mttf", confirm: "0 - 1/(-lambda) = mttf"}
