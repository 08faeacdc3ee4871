format: 1
id: own-six-blocks
title: Six blocks, with numbers
source: own
topics: [mixed-systems]
difficulty: medium
params:
  R1: {value: 0.8, vary: [0.7, 0.75, 0.85]}
  R2: {value: 0.75, vary: [0.65, 0.7, 0.8]}
  R3: {value: 0.92, vary: [0.85, 0.9, 0.95]}
  R4: {value: 0.9, vary: [0.8, 0.85, 0.95]}
  R5: {value: 0.85, vary: [0.75, 0.8, 0.9]}
  R6: {value: 0.98, vary: [0.95, 0.97, 0.99]}
models:
  mains: series(parallel(R1, R2), R3)
  backup: series(R4, R5)
model: series(parallel(mains, backup), R6)
statement: >-
  A clinic's mains supply is either of two lines ({{ R1 }} and {{ R2 }}) feeding a transformer ({{ R3 }}).
  Its backup supply is an engine ({{ R4 }}) driving a generator ({{ R5 }}). Either supply is enough, and
  both go through one switchboard ({{ R6 }}). The figures are reliabilities, and the units fail
  independently.
parts:
  - id: a
    ask: Find the reliability of the mains supply.
    answer: R(of=mains)
    idea: Combine the two lines first, and then put the transformer in series.
  - id: b
    ask: Find the reliability of the backup supply.
    answer: R(of=backup)
    idea: The backup needs both of its machines.
  - id: c
    ask: How likely is the clinic to have power?
    answer: R
    idea: The two supplies are in parallel, and the switchboard is in series with them.
    builds_on: (1 - (1 - part(a))*(1 - part(b)))*R6
