format: 1
id: own-repair-time
title: Repairs within a shift
source: own
topics: [maintainability]
difficulty: easy
time_unit: hour
params:
  MTTR: {value: 3, vary: [1.5, 2, 2.5, 4]}
  t1: {value: 8, vary: [4, 5, 6]}
  m: {value: 0.9, vary: [0.8, 0.95, 0.99]}
models:
  repair: exponential(mean=MTTR)
statement: The time to repair a conveyor is exponential, with a mean of {{ MTTR }} hours.
parts:
  - id: a
    ask: Find its maintainability for {{ t1 }} hours, the chance that a repair is done by then.
    answer: maintainability(t1, mttr=MTTR)
    label: M(t1)
    idea: Maintainability is the distribution function of the repair time.
    working: 1 - exp(-t1/MTTR)
  - id: b
    ask: Within what time are {{ 100*m }}% of repairs done?
    answer: life(1 - m, of=repair)
    idea: Set the maintainability equal to that share, and solve for the time.
    working: -MTTR*ln(1 - m)
