format: 1
id: own-repaired-plant
title: A pumping station
source: own
topics: [availability, mixed-systems]
difficulty: medium
time_unit: hour
params:
  P: {value: 300, vary: [200, 250, 400]}
  p: {value: 30, vary: [24, 36, 40]}
  V: {value: 1500, vary: [1000, 1200, 2000]}
  v: {value: 12, vary: [8, 10, 16]}
models:
  pump: repairable(mtbf=P, mttr=p)
  valve: repairable(mtbf=V, mttr=v)
model: series(parallel(copies(2, pump)), valve)
statement: >-
  A station needs its valve and at least one of its two pumps. A pump has an MTBF of {{ P }} hours and an
  MTTR of {{ p }} hours. For the valve these are {{ V }} and {{ v }} hours. An MTBF here is running time
  alone, and does not include the repair. All the rates are constant. Each unit has its own crew, and fails
  and is repaired whatever the state of the others.
parts:
  - id: a
    ask: Find the long-run availability of one pump.
    answer: availability(of=pump)
    idea: A pump's time is made of spells up and spells down.
  - id: b
    ask: Find the long-run availability of the station.
    answer: availability
    idea: At any moment the units are up or down independently.
    builds_on: (1 - (1 - part(a))^2)*V/(V + v)
    wrong:
      - answer: P/(P + p)*V/(V + v)
        code: unit-left-out
        message: That counts only one pump. Put the two pumps in parallel first, and then the valve in series.
  - id: c
    ask: Starting with both working, what is the mean time until both pumps are first down together?
    answer: mttf(of=parallel(copies(2, pump)))
    idea: Most failures of one pump are mended before the other fails.
    steps:
      - >-
        Use a Markov model. With both pumps up, either can fail, so one goes down at twice a pump's failure rate.
        With one down, either its repair ends, at the repair rate, or the other fails too, at the failure rate.
    note: >-
      For any such pair, with the failure rate $lambda$ and the repair rate $mu$ for each unit, these steps give
      $MTTF = (3*lambda + mu)/(2*lambda^2)$.
    wrong:
      - answer: P/2
        code: series-parallel
        message: >-
          That is the mean time until the first pump fails. The other carries on while it is repaired, so
          allow for the repairs.
