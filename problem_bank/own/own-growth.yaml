format: 1
id: own-growth
title: A prototype under development
source: own
topics: [growth]
difficulty: hard
time_unit: hour
params:
  x:
    value: [12, 35, 90, 170, 310, 480, 720]
    vary: [[8, 26, 70, 150, 260, 540], [15, 40, 65, 140, 230, 420, 610, 790], [5, 30, 55, 190, 370, 650]]
  d: {value: 1000, vary: [900, 1100, 1200]}
  t1: {value: 3000, vary: [2000, 2500, 4000]}
model: growth(x, end=d)
figure:
  title: Duane plot
  curves: {Instantaneous MTBF: 1/h(t), Cumulative MTBF: t/H(t)}
  x: {label: Total test time (hours), from: 5, to: 5000, log: true}
  y: {label: MTBF (hours), log: true}
  points: {x: x, y: x/rank(x)}
  caption: The dots show the cumulative MTBF just after each failure. The fitted lines have the slope 1 − β.
statement: >-
  A prototype is tested for {{ d }} hours, and its design is improved after each failure. The failures come
  at {{ x }} hours of total running. Use the Crow-AMSAA model, in which the number of failures expected
  grows as a power of time, and fit it by maximum likelihood with no correction for bias.
parts:
  - id: a
    ask: Estimate that power, $beta$.
    answer: shape
    idea: The earlier the failures lie in the test, the smaller the power.
  - id: b
    ask: Estimate the instantaneous MTBF at the end of the test.
    answer: 1/h(d)
    label: M_inst
    idea: It is the reciprocal of the rate at which failures are coming by then.
    steps:
      - {name: intensity, value: h(d)}
      - say: If the design were frozen now, failures would go on at that rate, so the instantaneous MTBF is its reciprocal.
        value: 1/intensity
    builds_on: d/(count(x)*part(a))
    wrong:
      - answer: shape*d/count(x)
        code: wrong-operation
        message: >-
          That multiplies the cumulative MTBF by $beta$. It is the failure intensity that is multiplied by
          $beta$, so divide the MTBF by it.
  - id: c
    ask: If the growth goes on in the same way, how many failures in all are expected by {{ t1 }} hours?
    answer: H(t1)
    label: N
    idea: The fitted curve passes through the count at the end of the test. The answer need not be whole.
    builds_on: count(x)*(t1/d)^part(a)
    wrong:
      - answer: count(x)*t1/d
        code: assumed-linear
        message: >-
          That has failures go on at the average rate so far. The design improves, so raise the ratio of the
          times to the power $beta$.
      - answer: H(t1) - count(x)
        code: period-mistaken
        message: >-
          That counts only the failures still to come. The question asks for all of them, from the start of
          the test.
