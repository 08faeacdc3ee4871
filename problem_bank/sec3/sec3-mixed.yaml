format: 1
id: sec3-mixed
title: Two branches with yearly failure rates
source: {text: sec3, place: Section 3.7.3}
topics: [mixed-systems, exponential, mean-life]
difficulty: hard
time_unit: year
params:
  lambda_A: {value: 0.1, vary: [0.1, 0.2, 0.3]}
  lambda_B: {value: 0.8, vary: [0.6, 0.7, 0.9]}
  lambda_C: {value: 0.5, vary: [0.2, 0.3, 0.4]}
  lambda_D: {value: 0.4, vary: [0.3, 0.5, 0.6]}
  m: {value: 6, vary: [3, 4, 8, 9]}
let:
  lambda_1: lambda_A + lambda_C
  lambda_2: lambda_B + lambda_D
require:  # so that the wrong structure does not pass
  - abs(mttf(of=series(parallel(A, C), parallel(B, D)))/mttf - 1) > 0.06
  - abs(F(m/12, of=series(parallel(A, C), parallel(B, D)))/F(m/12) - 1) > 0.1
  - abs(mttf - 1) > 0.04
models:
  A: exponential(rate=lambda_A)
  B: exponential(rate=lambda_B)
  C: exponential(rate=lambda_C)
  D: exponential(rate=lambda_D)
model: parallel(series(A, C), series(B, D))
statement: >-
  A system works while either of two branches does. One is A and C in series, and the other B and D. The
  units fail independently, at constant rates per year of {{ lambda_A }} for A, {{ lambda_B }} for B, {{
  lambda_C }} for C and {{ lambda_D }} for D.
parts:
  - id: a
    ask: Find the system's reliability function, with $t$ in years.
    answer: R(t)
    idea: Add the rates along each branch. Then combine the two branches in parallel.
  - id: b
    ask: How likely is it to be working after {{ m }} months?
    answer: R(m/12)
    idea: The rates are per year, so mind the unit of time.
    builds_on: part(a, t=m/12)
    printed: 0.883
  - id: c
    ask: Find its mean time to failure.
    answer: mttf
    idea: Multiply out $R(t)$ into three exponentials, and integrate each from 0 to infinity.
    builds_on: mttf(of=reliability(part(a)))
    printed: 1.944
