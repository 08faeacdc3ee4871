format: 1
id: own-memoryless
title: Is a used unit as good as new?
source: own
topics: [conditional, exponential]
difficulty: easy
time_unit: hour
params:
  theta: {value: 40000, vary: [25000, 30000, 50000, 60000]}
  t0: {value: 30000, vary: [15000, 20000, 35000]}
  t1: {value: 8000, vary: [4000, 6000, 10000]}
model: exponential(mean=theta)
statement: >-
  Surge damage kills a kind of router at random, once in {{ theta }} hours on average. One router has
  worked for {{ t0 }} hours.
parts:
  - id: a
    ask: How likely is it to work for {{ t1 }} hours more?
    answer: R(t1, age=t0)
    idea: Random shocks do not care how old the router is.
    working: exp(-t1/theta)
  - id: b
    ask: How many more hours can it be expected to work?
    answer: mttf(age=t0)
    idea: If its past tells you nothing, compare its future with that of a new router.
    formula: $R(given(t, t0)) = R(t)$, so the area under it is the mean of a new router
    substitution: A new router has $R(t) = exp(-t/{{ theta }})$.
    working: theta
    wrong:
      - answer: theta - t0
        code: memory
        message: The hours already run are not used up from a fixed store. A constant rate has no memory.
  - id: c
    ask: What would replacing it with a new router now do to the chance of a failure next month?
    choices:
      lower it: F(730) < F(730, age=t0)
      raise it: F(730) > F(730, age=t0)
      nothing: F(730) = F(730, age=t0)
    idea: Compare the hazard of the old router with that of a new one.
    note: Preventive replacement pays only when the hazard rises with age.
