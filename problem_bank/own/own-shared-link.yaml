format: 1
id: own-shared-link
title: Routes that share a link
source: own
topics: [networks]
difficulty: hard
params:
  A: {value: 0.9, vary: [0.8, 0.85, 0.95]}
  B: {value: 0.85, vary: [0.7, 0.75, 0.8]}
  C: {value: 0.8, vary: [0.7, 0.75, 0.9]}
  D: {value: 0.7, vary: [0.6, 0.65, 0.85]}
model: network(paths=[[A, C], [B, C], [B, D]])
statement: >-
  A message gets through if links A and C work, or B and C, or B and D. The links are independent, with
  reliabilities $A = {{ A }}$, $B = {{ B }}$, $C = {{ C }}$ and $D = {{ D }}$.
parts:
  - id: a
    ask: How likely is the message to get through?
    answer: R
    idea: >-
      The routes share links, so they are not independent. Take the cases of B working and B failed
      separately.
    wrong:
      - answer: R(of=parallel(series(A, C), series(B, C), series(B, D)))
        code: shared-unit
        message: That treats the three routes as independent, but they share links B and C.
