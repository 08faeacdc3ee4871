format: 2
id: own-inverse-power
title: Capacitors at raised voltages
source: own
topics: [accelerated-tests]
difficulty: medium
time_unit: hour
params:
  V1: {value: 600, vary: [550, 580]}
  V2: {value: 800, vary: [750, 780]}
  L1: {value: 4200, vary: [3600, 4000, 4800]}
  L2: {value: 900, vary: [700, 800, 1000]}
  V0: {value: 400, vary: [350, 380]}
  L_goal: {value: 100000, vary: [60000, 80000, 120000]}
statement: |
  Film capacitors are tested to failure at two voltages. Both tests are at the service temperature.

  | Voltage (V) | Median life (hours) |
  | --- | --- |
  | $V1 = {{ V1 }}$ | $L1 = {{ L1 }}$ |
  | $V2 = {{ V2 }}$ | $L2 = {{ L2 }}$ |

  The median life follows the inverse power law $L = K/V^n$, where $K$ and $n$ are constants.
parts:
  - id: a
    ask: Estimate the exponent $n$.
    answer: ln(L1/L2)/ln(V2/V1)
    unit: number
    label: n
    idea: In the ratio of the two lives, the constant $K$ cancels.
    steps:
      - {say: "Write the law at each voltage, and divide one by the other so that $K$ cancels.", via: L1/L2 = (V2/V1)^n}
      - {say: Logarithms bring the exponent down., value: ln(L1/L2)/ln(V2/V1)}
    wrong:
      - {answer: (L1/L2)/(V2/V1), code: function-lost, message: "That divides the ratios themselves. Take the logarithm of each, since $n$ is an exponent."}
  - id: b
    ask: Estimate the median life at the service voltage, $V0 = {{ V0 }}$ V.
    answer: L1*(V1/V0)^part(a)
    unit: time
    label: L0
    idea: Find the acceleration factor between service and one of the tests.
    steps:
      - By the same ratio, the life in service is $L0 = AF*L1$, where the acceleration factor is $AF = (V1/V0)^n$.
      - {say: Find the factor for the first test., name: AF, value: (V1/V0)^part(a)}
      - {say: The life in service is that many times the life in that test., value: AF*L1}
    wrong:
      - {answer: L1*(V0/V1)^part(a), code: acceleration-reversed, message: That has the ratio of voltages upside down. A lower voltage gives a longer life.}
      - {answer: L1*V1/V0, code: power-lost, message: "That leaves out the exponent. Raise the ratio of the voltages to the power $n$."}
  - id: c
    ask: What is the highest voltage, in volts, that gives a median life of $L_goal = {{ L_goal }}$ hours?
    answer: V1*(L1/L_goal)^(1/part(a))
    unit: {name: V, spellings: [volts, volt]}
    label: V
    idea: Use the same ratio, with the voltage as the unknown.
    steps:
      - {say: "Write the ratio of lives for the unknown voltage $V$ and the first test.", equations: L_goal/L1 = (V1/V)^n}
      - say: Turn both sides upside down, take the $n$-th root, and multiply by $V1$.
        equations: V = V1*(L1/L_goal)^(1/n)
        value: V1*(L1/L_goal)^(1/part(a))
    wrong:
      - {answer: V1*(L_goal/L1)^(1/part(a)), code: acceleration-reversed, message: That has the ratio of lives upside down. A longer life needs a lower voltage.}
