format: 1
id: own-tmr
title: Triple modular redundancy over time
source: own
topics: [k-out-of-n, mean-life]
difficulty: hard
time_unit: hour
params:
  theta: {value: 20000, vary: [12000, 15000, 24000, 30000]}
  t1: {value: 2000, vary: [1000, 1500, 3000]}
models:
  computer: exponential(mean=theta)
model: k_of_n(2, copies(3, computer))
statement: >-
  A space probe votes among three computers, and needs two of them. Each has an exponential life with a
  mean of {{ theta }} hours. The voter does not fail.
parts:
  - id: a
    ask: Find the probe's reliability over {{ t1 }} hours.
    answer: R(t1)
    idea: With $p$ for one computer's reliability, two or more work with probability $3*p^2 - 2*p^3$.
    working: 3*exp(-2*t1/theta) - 2*exp(-3*t1/theta)
  - id: b
    ask: Find its mean time to failure.
    answer: mttf
    idea: Add the mean wait for the first failure among three to the mean wait for the next among two.
    working: theta/3 + theta/2
    note: This is less than one computer's mean life. Voting protects short missions, not long ones.
  - id: c
    ask: Beyond what mission time is a single computer the more reliable?
    answer: median(of=computer)
    label: t
    idea: Solve $3*p^2 - 2*p^3 = p$ for $p$, then find when one computer's reliability falls to that value.
    working: theta*ln(2)
