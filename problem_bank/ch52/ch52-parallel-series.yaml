format: 1
id: ch52-parallel-series
title: Two chains in parallel
source: {text: ch52, place: Figure 52.10}
topics: [mixed-systems]
difficulty: easy
params:
  A: {value: 0.9, vary: [0.8, 0.85, 0.92, 0.95]}
  B: {value: 0.8, vary: [0.7, 0.75, 0.85, 0.9]}
  C: {value: 0.7, vary: [0.75, 0.8, 0.85, 0.9]}
  D: {value: 0.6, vary: [0.5, 0.65, 0.8, 0.85]}
require: [abs(B*D - 0.5) > 0.015, 'abs(R(of=series(parallel(A, C), parallel(B, D))) - R) > 0.01']
models:
  AC: series(A, C)
  BD: series(B, D)
model: parallel(AC, BD)
statement: >-
  A signal can take either of two routes: through A and then C, or through B and then D. The units fail
  independently, and their reliabilities are $A = {{ A }}$, $B = {{ B }}$, $C = {{ C }}$ and $D = {{ D
  }}$.
parts:
  - id: a
    ask: Find the reliability of the route through A and C.
    answer: R(of=AC)
    idea: The route needs both A and C.
    printed: 0.63
  - id: b
    ask: Find the reliability of the route through B and D.
    answer: R(of=BD)
    idea: The route needs both B and D.
    printed: 0.48
  - id: c
    ask: Find the reliability of the system.
    answer: R
    idea: The signal is lost only if both routes are.
    builds_on: 1 - (1 - part(a))*(1 - part(b))
    printed: 0.8076
