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
    formula: $R(t) = 1 - F1(t)^3$
    substitution: $F1(t) = 1 - exp(-alpha*t)$
  - id: b
    ask: Derive its mean time to failure.
    answer: mttf
    idea: Expand the cube, and integrate term by term.
    formula: $MTTF = integral(R(t), t, 0, infinity)$
    substitution: $MTTF = integral(3*exp(-alpha*t) - 3*exp(-2*alpha*t) + exp(-3*alpha*t), t, 0, infinity)$
    builds_on: mttf(of=reliability(part(a)))
    note: This is $(1 + 1/2 + 1/3)/alpha$. Each further component adds less than the one before.
