format: 1
id: own-load-sharing
title: Two fans in one cabinet
source: own
topics: [markov, parallel]
difficulty: hard
time_unit: hour
params:
  a: {value: 0.0002, vary: [0.0001, 0.00015, 0.00025]}
  b: {value: 0.0007, vary: [0.0006, 0.0008, 0.0009]}
  t1: {value: 2000, vary: [1000, 1500, 2500]}
model: markov(rates=[[both, one, 2*a], [one, none, b]], working=[both, one])
statement: >-
  Two fans cool a cabinet, and one is enough. While both run, each fails at a constant rate of {{ a }} per
  hour, and never at the same moment as the other. A fan left alone works harder, and fails at a constant
  {{ b }} per hour. Nothing is repaired.
parts:
  - id: a
    ask: Find the mean time until the cabinet has no cooling.
    answer: mttf
    idea: Add the mean stay with two fans to the mean stay with one.
    note: If each fan has the rate $a$ while both run, and $b$ when alone, this is $MTTF = 1/(2*a) + 1/b$.
    wrong:
      - answer: mttf(of=parallel(copies(2, exponential(rate=a))))
        code: load-ignored
        message: That keeps the last fan at its old rate. Alone, it fails faster.
      - answer: 1/a + 1/b
        code: rate-not-multiplied
        message: >-
          That uses one fan's rate for the first failure. Either of the two can fail first, so add their
          rates.
      - answer: 1/(2*a + b)
        code: series-parallel
        message: >-
          That adds the rates of the two stages. They come one after the other, so add their mean times.
      - answer: 1/(2*b) + 1/b
        code: load-ignored
        message: >-
          That has both fans fail at the higher rate from the start. That rate holds only once a fan is
          alone.
  - id: b
    ask: How likely is the cabinet to be cooled for {{ t1 }} hours?
    answer: R(t1)
    idea: Either both fans last, or one fails and the other carries the whole load for the rest of the time.
    note: >-
      If each fan has the rate $a$ while both run, and $b$ when alone, the two terms add up to
      $R(t) = (b*exp(-2*a*t) - 2*a*exp(-b*t))/(b - 2*a)$.
    wrong:
      - answer: R(t1, of=parallel(copies(2, exponential(rate=a))))
        code: load-ignored
        message: That keeps the last fan at its old rate. Alone, it fails faster.
      - answer: exp(-2*a*t1)
        code: state-left-out
        message: >-
          That is the chance that both fans last. Add the chance that one fails and the other lasts alone.
