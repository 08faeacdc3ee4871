format: 1
id: ch52-six-blocks
title: Six blocks, in symbols
source: {text: ch52, place: Figure 52.11}
topics: [mixed-systems]
difficulty: medium
symbols:
  R1: {from: 0.2, to: 0.95}
  R2: {from: 0.2, to: 0.95}
  R3: {from: 0.2, to: 0.95}
  R4: {from: 0.2, to: 0.95}
  R5: {from: 0.2, to: 0.95}
  R6: {from: 0.2, to: 0.95}
model: series(parallel(series(parallel(R1, R2), R3), series(R4, R5)), R6)
statement: >-
  Two branches in parallel both lead into block 6. In the upper branch, blocks 1 and 2 are in parallel,
  and block 3 follows them. The lower branch is blocks 4 and 5 in series. The blocks are independent,
  with reliabilities $R1$ to $R6$.
parts:
  - id: a
    ask: Write the system's reliability in terms of $R1$ to $R6$.
    answer: R
    idea: Work from the inside out, replacing each series or parallel group by one block.
    steps:
      - >-
        Blocks 1 and 2 are in parallel, and that pair is in series with 3. Blocks 4 and 5 are in series. These
        two branches are in parallel, and together they are in series with 6. A subscript lists a group's blocks,
        so the upper branch is $R_123$, the lower one is $R_45$, and the two in parallel are $R_12345$.
