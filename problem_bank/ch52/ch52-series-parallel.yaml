format: 1
id: ch52-series-parallel
title: Two redundant pairs in series
source: {text: ch52, place: Figure 52.9}
topics: [mixed-systems]
difficulty: easy
params:
  A: {value: 0.9, vary: [0.8, 0.85, 0.92, 0.95]}
  B: {value: 0.8, vary: [0.7, 0.75, 0.85, 0.9]}
  C: {value: 0.7, vary: [0.6, 0.65, 0.75, 0.8]}
  D: {value: 0.6, vary: [0.55, 0.65, 0.7, 0.75]}
require: abs(R(of=parallel(series(A, B), series(C, D))) - R) > 0.01
models:
  AB: parallel(A, B)
  CD: parallel(C, D)
model: series(AB, CD)
statement: >-
  A system has two stages, and needs both. The first works if A or B does, and the second if C or D does.
  The units fail independently, and their reliabilities are $A = {{ A }}$, $B = {{ B }}$, $C = {{ C }}$
  and $D = {{ D }}$.
parts:
  - id: a
    ask: Find the reliability of the first stage.
    answer: R(of=AB)
    idea: The stage is lost only when A and B have both failed.
    printed: 0.98
  - id: b
    ask: Find the reliability of the second stage.
    answer: R(of=CD)
    idea: C and D back each other up, so multiply their chances of failure.
    printed: 0.88
  - id: c
    ask: Find the reliability of the system.
    answer: R
    idea: Treat each stage as one block. The two blocks are in series.
    builds_on: part(a)*part(b)
    printed: 0.8624
