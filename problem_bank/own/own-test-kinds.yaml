format: 1
id: own-test-kinds
title: Choosing a life test
source: own
topics: [life-testing]
difficulty: easy
statement: A test laboratory gets four requests. Name the kind of test that each calls for.
parts:
  - id: a
    ask: Run every unit made for two days before shipping, to weed out the weak ones.
    choices: [burn-in, accelerated, sequential, reliability growth]
    answer: burn-in
    idea: This test is applied to all of production, and it is aimed at the start of the bathtub curve.
    note: Burn-in spends the early failures in the factory, at a cost in time.
  - id: b
    ask: Learn in three months how a seal will do over twenty years, by running it hotter.
    choices: [burn-in, accelerated, sequential, reliability growth]
    answer: accelerated
    idea: The stress is raised in order to compress time.
    note: The result holds only if the higher stress brings on the same kind of failure.
  - id: c
    ask: After each failure, decide whether to accept the lot, reject it or go on testing.
    choices: [burn-in, accelerated, sequential, reliability growth]
    answer: sequential
    idea: The length of this test is not fixed beforehand.
    note: A sequential test ends quickly when a lot is clearly good or clearly bad.
  - id: d
    ask: Test a prototype, redesign whatever breaks, and test it again.
    choices: [burn-in, accelerated, sequential, reliability growth]
    answer: reliability growth
    idea: Here the design itself changes from round to round.
    note: Each round removes failure modes, so the mean time between failures climbs.
