format: 1
id: own-memoryless
title: A used router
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
  Routers of one kind fail only when a power surge hits them. Surges come at random, at a constant rate,
  and a router lasts {{ theta }} hours on average. One router has worked for {{ t0 }} hours.
parts:
  - id: a
    ask: How likely is it to work for {{ t1 }} hours more?
    answer: R(t1, age=t0)
    idea: Ask whether the hours already run tell you anything about the next surge.
    steps:
      - say: >-
          Write $R(given(t, T0))$ for the chance of lasting a further time $t$, given survival to the age $T0$. A surge
          is as likely to hit an old router as a new one, so that age makes no difference.
        equations: R(given(t, T0)) = R(t)
      - value: R(t1)
    wrong:
      - answer: exp(-t1/(theta - t0))
        code: memory
        message: >-
          That takes the hours already run off the mean. At a constant rate a used router is as good as new,
          so keep the whole mean.
  - id: b
    ask: How many more hours can it be expected to work?
    answer: mttf(age=t0)
    label: MRL
    idea: If its past tells you nothing, compare its future with that of a new router.
    steps:
      - The mean of the further life is called the mean residual life, MRL. For a new unit it is the MTTF.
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
    steps:
      - Surges come at one rate, whichever router is in the rack.
      - So the old router and a new one have the same hazard, all through next month.
    wrong:
      - answer: lower it
        code: memory
        message: >-
          That would need the old router to have a higher hazard than a new one, as under wear. Surges do
          not wear it.
      - answer: raise it
        code: memory
        message: >-
          That would need a new router to have a higher hazard than the old one, as with early defects.
          Only surges count here.
    note: Preventive replacement pays only when the hazard rises with age.
