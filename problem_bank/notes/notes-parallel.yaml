format: 1
id: notes-parallel
title: Like components in parallel, in symbols
source: {text: notes, place: Parallel Configuration}
topics: [parallel, exponential]
difficulty: hard
symbols:
  alpha: {from: 0.001, to: 4, aliases: [a]}
model: parallel(copies(3, exponential(rate=alpha)))
statement: >-
  A system runs three independent components at once, and needs only one. Each has the constant failure
  rate $alpha$.
parts:
  - id: a
    ask: Derive the system's reliability function.
    answer: R(t)
    idea: The system has failed by $t$ only if all three components have.
    steps:
      - say: One component has a constant failure rate, so its reliability falls exponentially with time.
        name: R_unit(t)
        value: exp(-alpha*t)
      - say: >-
          A parallel system fails only if all its components do. They are independent, so their three chances of
          failure multiply.
        name: F(t)
        value: (1 - R_unit(t))^3
      - say: The system works unless all three fail.
        value: 1 - F(t)
  - id: b
    ask: Derive its mean time to failure.
    answer: mttf
    idea: Multiply out the cube in $R(t)$, and integrate term by term.
    steps:
      - With $x = exp(-alpha*t)$, the reliability is $1 - (1 - x)^3$, and $(1 - x)^3 = 1 - 3*x + 3*x^2 - x^3$.
    builds_on: mttf(of=reliability(part(a)))
    note: This is $(1 + 1/2 + 1/3)/alpha$. Each further component adds less than the one before.
