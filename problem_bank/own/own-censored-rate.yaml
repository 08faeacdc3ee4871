format: 1
id: own-censored-rate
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
    label: MTTF
    idea: The modems that did not fail are evidence too, so their hours count with the rest.
    steps:
      - >-
          Of the {{ m + count(x) }} modems, {{ m }} did not fail, and each of those ran for the whole {{ T }} hours. A
          modem that failed ran only until its failure.
    wrong:
      - answer: total(x)/count(x)
        code: censoring-ignored
        message: That averages the failures alone. The hours run by the survivors count too.
      - answer: (m + count(x))*T/count(x)
        code: time-miscounted
        message: >-
          That has every modem running for the whole test. One that failed adds only the hours up to its
          failure.
      - answer: (total(x) + T)/count(x)
        code: time-miscounted
        message: That adds the length of the test only once. Each modem that survived ran for all of it.
      - answer: m*T/count(x)
        code: time-miscounted
        message: That counts only the survivors' hours. Add the hours that the failed modems ran too.
  - id: b
    ask: Estimate the reliability over {{ t1 }} hours.
    answer: R(t1)
    idea: Use the estimated mean in the exponential reliability.
    builds_on: exp(-t1/part(a))
    wrong:
      - answer: m/(m + count(x))
        code: model-ignored
        message: >-
          That is the share still working at the end of the test. Put the time asked for, and the estimated
          mean, into the exponential reliability.
