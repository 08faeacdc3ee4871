format: 1
id: own-accelerated
title: An oven test and its meaning in service
source: own
topics: [life-testing, exponential]
difficulty: hard
time_unit: hour
params:
  E: {value: 0.7, vary: [0.5, 0.6, 0.8]}
  T1: {value: 328, vary: [313, 318, 323]}
  T2: {value: 398, vary: [373, 383, 393]}
  N: {value: 100, vary: [60, 80, 120]}
  T: {value: 1000, vary: [500, 1500, 2000]}
  n: {value: 3, vary: [2, 4, 5]}
let:
  AF: exp((E/8.617e-5)*(1/T1 - 1/T2))
model: exponential(rate=n/(N*T*AF))
statement: >-
  {{ N }} sockets of chips run for {{ T }} hours at $T2 = {{ T2 }}$ K, and the {{ n }} chips that fail
  are replaced at once. In service they run at $T1 = {{ T1 }}$ K. Their failure rate is constant in
  time, and proportional to $exp(-E/(k*T))$ at a temperature $T$, with $E = {{ E }}$ eV and
  $k = 8.617e-5$ eV/K.
parts:
  - id: a
    ask: By what factor does the oven speed up failures?
    answer: AF
    unit: number
    label: AF
    idea: Divide the rate at the oven's temperature by the rate in service.
    working: exp((E/8.617e-5)*(1/T1 - 1/T2))
  - id: b
    ask: Estimate the failure rate in service, in FIT (failures per billion hours).
    answer: rate
    unit: FIT
    label: lambda
    idea: Each hour in the oven is worth that factor's number of hours in service.
    working: 10^9*n/(N*T*part(a))
