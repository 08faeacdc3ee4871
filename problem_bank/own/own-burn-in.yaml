format: 1
id: own-burn-in
title: What burn-in buys
source: own
topics: [bathtub, conditional]
difficulty: medium
time_unit: hour
params:
  beta: {value: 0.4, vary: [0.3, 0.35, 0.45, 0.5]}
  theta: {value: 500000, vary: [200000, 400000, 800000]}
  t0: {value: 168, vary: [96, 120, 240]}
  t1: {value: 2000, vary: [1000, 1500, 3000]}
model: weibull(shape=beta, scale=theta)
statement: >-
  Hidden defects give a circuit board a Weibull life with shape {{ beta }} and scale {{ theta }} hours.
  The warranty covers {{ t1 }} hours of use.
parts:
  - id: a
    ask: If boards are shipped as made, how likely is one to fail under warranty?
    answer: F(t1)
    idea: Use the Weibull distribution function from age zero.
  - id: b
    ask: >-
      The factory now runs every board for {{ t0 }} hours, in the conditions of normal use, and ships the
      survivors. How likely is one of those to fail under warranty?
    answer: F(t1, age=t0)
    idea: A shipped board is known to have survived the burn-in, and its warranty starts at that age.
    wrong:
      - answer: 1 - R(t1)/R(t0)
        code: age-miscounted
        message: >-
          That ends the warranty at an age of {{ t1 }} hours. It starts after the burn-in, so add the two
          times.
  - id: c
    ask: For which kind of hazard does burn-in help?
    answer: trend
    choices: [increasing, decreasing, constant]
    idea: Burn-in makes each board older. When is an older board a better one?
    steps:
      - A board that has been burnt in starts its warranty at a greater age.
      - That helps only if a board of greater age is less likely to fail in its next hour.
      - That chance is what the hazard measures, so the hazard must fall with age, as it does for a shape below 1.
    wrong:
      - answer: increasing
        code: trend
        message: >-
          If the hazard rose with age, an older board would be a worse one, and burn-in would only use up
          good life.
      - answer: constant
        code: trend
        message: >-
          With a constant hazard an older board is just as good as a new one, so burn-in would change
          nothing.
    note: With a constant hazard burn-in changes nothing, and with a rising one it uses up good life.
