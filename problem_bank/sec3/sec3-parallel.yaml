format: 1
id: sec3-parallel
title: Two unlike rates in parallel
source: {text: sec3, place: Section 3.7.2}
topics: [parallel, exponential]
difficulty: medium
time_unit: hour
params:
  k1: {value: 1.5, vary: [0.5, 0.8, 1, 1.2]}
  k2: {value: 2, vary: [1.6, 1.8, 2.5, 3]}
  t1: {value: 1000, vary: [400, 500, 1500, 2000]}
require: [abs(R(t1) - 0.5) > 0.02, 'R(t1) > 1.1*R(t1, of=A)']
models:
  A: exponential(rate=k1/1000)
  B: exponential(rate=k2/1000)
model: parallel(A, B)
statement: >-
  Components A and B run together, and the system needs only one of them. They fail independently, at
  constant rates of {{ k1 }} and {{ k2 }} per 1000 hours.
parts:
  - id: a
    ask: Find the system's reliability function, with $t$ in hours.
    answer: R(t)
    idea: The system has failed only when both components have. Put the rates per hour.
    wrong:
      - answer: R(1000*t)
        code: unit
        message: That counts $t$ in thousands of hours. Put the rates per hour.
  - id: b
    ask: How likely is the system to work for {{ t1 }} hours?
    answer: R(t1)
    idea: Find each component's chance of failing by then, and multiply the two.
    builds_on: part(a, t=t1)
    printed: 0.3283
