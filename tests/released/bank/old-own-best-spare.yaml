format: 1
id: old-own-best-spare
title: Where one spare does most good
source: own
topics: [improvement, mixed-systems]
difficulty: medium
params:
  A: {value: 0.95, vary: [0.78, 0.88, 0.95]}
  B: {value: 0.8, vary: [0.72, 0.84, 0.97]}
  C: {value: 0.9, vary: [0.75, 0.9, 0.93]}
let:
  p: min(A, min(B, C))
require: abs(A*B*C - 0.5) > 0.02
model: series(A, B, C)
statement: >-
  A packing line needs its feeder ($A = {{ A }}$), its sealer ($B = {{ B }}$) and its labeller
  ($C = {{ C }}$), with those reliabilities over a shift. There is money to put a twin in parallel with
  just one of them.
parts:
  - id: a
    ask: Find the line's reliability as it is.
    answer: R
    idea: The three machines are in series.
    working: A*B*C
  - id: b
    ask: Which machine should get the twin?
    choices:
      feeder: A = p
      sealer: B = p
      labeller: C = p
    idea: A twin multiplies the line's reliability by $2 - p$, where $p$ is that machine's own.
    note: In a series system, redundancy does most for the weakest member.
  - id: c
    ask: Find the line's reliability with the twin in the best place.
    answer: R(of=series(A*B*C/p, parallel(p, p)))
    label: R_best
    idea: Replace that machine's reliability by that of a parallel pair.
    working: part(a)*(2 - p)
