format: 1
id: own-repaired-pair
title: Two compressors and one fitter
source: own
topics: [markov, availability]
difficulty: hard
time_unit: hour
params:
  lambda: {value: 0.004, vary: [0.002, 0.003, 0.005]}
  mu: {value: 0.05, vary: [0.025, 0.04, 0.06]}
  t1: {value: 1000, vary: [400, 600, 800]}
model: >-
  markov(rates=[[both, one, 2*lambda], [one, both, mu], [one, none, lambda], [none, one, mu]],
  working=[both, one])
statement: >-
  Two compressors run together, and one is enough to keep a plant going. Each fails independently, at the
  constant rate $lambda = {{ lambda }}$ per hour. One fitter mends them one at a time, at the constant rate
  $mu = {{ mu }}$ per hour. Both work at the start. The diagram names each state by how many work.
parts:
  - id: a
    ask: Find the plant's long-run availability.
    answer: availability
    idea: In the long run, each move between two states is made as often as the move back.
    wrong:
      - answer: availability(of=parallel(copies(2, repairable(rate=lambda, repair=mu))))
        code: crews-miscounted
        message: That gives each compressor a fitter of its own. With both down, only one is being mended.
      - answer: mu/(lambda + mu)
        code: unit-left-out
        message: >-
          That is the availability of one compressor. The plant is down only when both are, so find the
          long-run chance of that state.
      - answer: 1 - 2*(lambda/mu)^2
        code: approximation
        message: >-
          That uses the approximation $2*(lambda/mu)^2$ for the share of time down. Solve the balance
          equations exactly, with the chances of all three states adding up to 1.
  - id: b
    ask: Find the mean time until the plant first stops.
    answer: mttf
    idea: Repair helps only while one compressor is still running.
    note: In letters, these steps give $MTTF = (3*lambda + mu)/(2*lambda^2)$.
    wrong:
      - answer: (3*lambda + mu)/lambda^2
        code: rate-not-multiplied
        message: >-
          That loses the 2 in the denominator. While both run, either can fail, so the first failure comes
          at twice one compressor's rate.
  - id: c
    ask: How likely is the plant to run for {{ t1 }} hours without ever stopping?
    answer: R(t1)
    idea: Make the state with none working final, and follow the chances of the other two.
    wrong:
      - answer: exp(-lambda*t1)
        code: unit-left-out
        message: >-
          That is the chance that one compressor never fails. The plant stops only if the second fails while
          the first is being mended.
