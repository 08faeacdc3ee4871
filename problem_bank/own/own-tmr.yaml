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
  A space probe votes among three computers, and needs two of them. They fail independently, and each has
  an exponential life with a mean of {{ theta }} hours. The voter does not fail.
parts:
  - id: a
    ask: Find the probe's reliability over {{ t1 }} hours.
    answer: R(t1)
    idea: Find one computer's reliability. The probe works if exactly two do, or all three.
  - id: b
    ask: Find its mean time to failure.
    answer: mttf
    idea: Add the mean wait for the first failure among three to the mean wait for the next among two.
    note: This is less than one computer's mean life. Voting protects short missions, not long ones.
  - id: c
    ask: Beyond what mission time is a single computer the more reliable?
    answer: median(of=computer)
    label: t
    idea: Write the probe's reliability in terms of $p$, one computer's, and find where the two are equal.
    steps:
      - say: >-
          With $p$ for one computer's reliability, the probe's is $3*p^2*(1 - p) + p^3$. Set that equal to
          $p$.
        via: 3*p^2 - 2*p^3 = p
      - say: >-
          Subtract $p$ from both sides, and take out the common factor $p$. That leaves $3*p - 2*p^2 - 1$, which is 0 at
          $p = 1$, and so has the factor $1 - p$.
        via: p*(1 - p)*(2*p - 1) = 0
      - say: The roots 1 and 0 are the start of life and its end. The other is where the curves cross.
        name: p
        value: 1/2
      - say: >-
          The probe's reliability less one computer's is that product, which is negative once $p$ falls below
          one half. Solve $p = exp(-t/MTTF)$ for that time, with one computer's MTTF.
        value: -theta*ln(p)
