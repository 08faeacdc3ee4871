format: 2
id: own-activation-energy
title: Activation energy from two ovens
source: own
topics: [accelerated-tests]
difficulty: hard
time_unit: hour
params:
  C1: {value: 150, vary: [145, 155]}
  C2: {value: 180, vary: [185, 190]}
  L1: {value: 5200, vary: [4400, 4800, 6000]}
  L2: {value: 1100, vary: [800, 900, 1000]}
  C0: {value: 105, vary: [100, 110, 115]}
  L_goal: {value: 40000, vary: [25000, 30000, 50000]}
  k: 8.617e-5
statement: |
  Samples of a motor's winding insulation are aged in two ovens until they fail.

  | Oven | Temperature (°C) | Median life (hours) |
  | --- | --- | --- |
  | 1 | {{ C1 }} | $L1 = {{ L1 }}$ |
  | 2 | {{ C2 }} | $L2 = {{ L2 }}$ |

  The median life follows the Arrhenius law $L = A*exp(E_a/(k*T))$, where $A$ is a constant, $E_a$ is the activation
  energy and $T$ is the absolute temperature. Take Boltzmann's constant as $k = {{ k }}$ eV/K, and 0 °C as 273.15 K.
parts:
  - id: a
    ask: Estimate the activation energy, in eV.
    answer: k*ln(L1/L2)/(1/(C1 + 273.15) - 1/(C2 + 273.15))
    unit: {name: eV, spellings: [electronvolts, electron volts, electron-volts]}
    label: E_a
    idea: In the ratio of the two lives, the constant $A$ cancels.
    steps:
      - say: >-
          Write the law at the ovens' absolute temperatures, $T1$ and $T2$. Dividing one by the other removes $A$, and a
          logarithm removes the exponential.
        via: ln(L1/L2) = (E_a/k)*(1/T1 - 1/T2)
      - {say: "The law needs absolute temperatures, so convert the first to kelvin.", name: T1, value: C1 + 273.15}
      - {say: Convert the second too., name: T2, value: C2 + 273.15}
      - {say: "The two reciprocals are close, so keep all their digits when you subtract.", name: D, value: 1/T1 - 1/T2}
      - {say: Solve the first equation for the activation energy., value: k*ln(L1/L2)/D}
    wrong:
      - {answer: k*ln(L1/L2)/(1/C1 - 1/C2), code: unit, message: That uses degrees Celsius. Add 273.15 to each temperature first.}
  - id: b
    ask: Find the acceleration factor of oven 1, relative to service at {{ C0 }} °C.
    answer: exp((part(a)/k)*(1/(C0 + 273.15) - 1/(C1 + 273.15)))
    unit: number
    label: AF
    comparison: times
    idea: The acceleration factor is the life in service over the life in the oven.
    steps:
      - The life at the service temperature $T0$, over the life at the oven's $T1$, is $AF = exp((E_a/k)*(1/T0 - 1/T1))$.
      - {say: Convert the service temperature to kelvin., name: T0, value: C0 + 273.15}
      - {say: Convert the oven's too., name: T1, value: C1 + 273.15}
      - {say: Find the exponent. It is positive because service is the cooler., name: x, value: (part(a)/k)*(1/T0 - 1/T1)}
      - {say: The factor is the exponential of that., value: exp(x)}
    wrong:
      - {answer: exp((part(a)/k)*(1/(C0 + 273.15) - 1/(C2 + 273.15))), code: givens-mixed-up, message: That is the factor for oven 2. Use the temperature of oven 1.}
  - id: c
    ask: Estimate the median life in service at {{ C0 }} °C.
    answer: L1*part(b)
    unit: time
    label: L0
    idea: Use the factor and the life that belong to the same oven.
    steps:
      - By the definition of the acceleration factor, $L0 = AF*L1$.
      - {say: "The factor is for oven 1, so use that oven's life.", value: part(b)*L1}
    wrong:
      - {answer: L2*part(b), code: givens-mixed-up, message: That applies the factor for oven 1 to the life in oven 2.}
  - id: d
    ask: What is the highest temperature, in °C, that gives a median life of $L_goal = {{ L_goal }}$ hours?
    answer: 1/(1/(C1 + 273.15) + k*ln(L_goal/L1)/part(a)) - 273.15
    unit: {name: °C, spellings: [C, ℃, ºC, deg C, degrees C, degrees Celsius, Celsius, degrees, °]}
    label: C_max
    idea: Use the ratio of two lives again, with a temperature as the unknown.
    steps:
      - {say: "Compare the unknown absolute temperature $T$ with that of oven 1, which is $T1$.", via: ln(L_goal/L1) = (E_a/k)*(1/T - 1/T1)}
      - {say: Convert the oven's temperature to kelvin., name: T1, value: C1 + 273.15}
      - {say: "Rearranged, the equation is $1/T = 1/T1 + k*ln(L_goal/L1)/E_a$. Take the reciprocal of that.", name: T, value: 1/(1/T1 + k*ln(L_goal/L1)/part(a))}
      - {say: "That is in kelvin, so convert it back to a Celsius temperature, $C_max$.", value: T - 273.15}
    wrong:
      - {answer: 1/(1/(C1 + 273.15) + k*ln(L_goal/L1)/part(a)), code: unit, message: That is in kelvin. Take off 273.15 to get degrees Celsius.}
