format: 1
id: old-own-censored-rate
title: A test stopped early
source: own
topics: [fitting, exponential]
difficulty: medium
time_unit: hour
params:
  x:
    value: [120, 340, 610, 880]
    vary: {sample: "density(1/950, until=950)", size: 4, step: 10}
  m: {value: 16, vary: [8, 11, 21, 26]}
  T: {value: 1000, vary: [1000, 1200, 1500]}
  t1: {value: 500, vary: [250, 400, 600]}
model: fit(exponential, failures=x, censored=copies(m, T))
statement: >-
  {{ m + count(x) }} modems were tested for {{ T }} hours, without replacement. {{ count(x) }} failed,
  at {{ x }} hours, and the rest were still working. Assume a constant failure rate.
parts:
  - id: a
    ask: Estimate the mean time to failure by maximum likelihood.
    answer: mttf
    idea: Divide all the hours run, by survivors too, by the number of failures.
    formula: $MTTF = (total(x) + m*T)/n$, for $n$ failures and $m$ survivors
    substitution: $MTTF = ({{ total(x) }} + {{ m }}*{{ T }})/{{ count(x) }}$
    working: (total(x) + m*T)/count(x)
    wrong:
      - answer: total(x)/count(x)
        code: censoring-ignored
        message: That averages the failures alone. The hours run by the survivors count too.
  - id: b
    ask: Estimate the reliability over {{ t1 }} hours.
    answer: R(t1)
    idea: Use the estimated mean in the exponential reliability.
    working: exp(-t1/part(a))
