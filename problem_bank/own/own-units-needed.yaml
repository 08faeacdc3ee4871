format: 1
id: own-units-needed
title: How many sensors are enough?
source: own
topics: [parallel]
difficulty: medium
params:
  p: {value: 0.8, vary: [0.6, 0.65, 0.7, 0.75, 0.85]}
  R_s: {value: 0.999, vary: [0.99, 0.995, 0.9995]}
let:
  n: ceil(ln(1 - R_s)/ln(1 - p))
statement: >-
  Each of several independent flame sensors detects a fire with probability {{ p }}, and one alarm is
  enough. The detection probability must be at least {{ R_s }}.
parts:
  - id: a
    ask: What is the least number of sensors that will do?
    answer: n
    unit: count
    label: n
    idea: All $n$ miss with probability $(1 - p)^n$. Solve for $n$ with logarithms, and round up.
    working: ceil(ln(1 - R_s)/ln(1 - p))
    wrong:
      - answer: n - 1
        code: rounded-down
        message: That many fall just short of the target. A count like this is rounded up.
  - id: b
    ask: With that many, how likely is a fire to be missed?
    answer: F(of=parallel(copies(n, p)))
    label: F
    idea: A fire is missed only if every sensor misses it.
    working: (1 - p)^part(a)
