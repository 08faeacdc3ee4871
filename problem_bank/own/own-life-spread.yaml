format: 2
id: own-life-spread
title: Mean, mode and spread of a nozzle's life
source: own
topics: [mean-life, density]
difficulty: medium
time_unit: hour
params:
  L: {value: 600, vary: [300, 450, 750, 900, 1200]}
model: density(12*t*(L - t)^2/L^4, until=L)
statement: |
  The nozzle of a water-jet cutter lasts at most $L = {{ L }}$ hours. Up to then, its life $T$ has the density
  $$f(t) = \frac{12\,t\,(L - t)^2}{L^4}$$
parts:
  - id: a
    ask: Find the mean life.
    answer: mttf
    idea: The mean weights each age by its density. Multiply out the bracket before you integrate.
    steps:
      - The mean weights each age by its density, so $\text{MTTF} = \int_0^L t\,f(t)\,dt$.
      - >-
        Measuring age as the fraction $u = t/L$ keeps the numbers small. Put $t = Lu$ and $dt = L\,du$, so that
        $f(t)\,dt = 12u(1 - u)^2\,du$. Multiplying by $t = Lu$ and expanding the square gives
        $\text{MTTF} = 12L \int_0^1 (u^2 - 2u^3 + u^4)\,du$.
      - {say: "Integrate term by term, from 0 to 1.", value: 12*L*(1/3 - 2/4 + 1/5)}
    wrong:
      - answer: L/2
        message: The middle of the range would be the mean of a symmetric density. This one is not symmetric.
  - id: b
    ask: Find the mode, the age at which the density is greatest.
    answer: L/3
    unit: time
    label: t_mode
    idea: At its peak, the density has no slope.
    steps:
      - >-
        The peak is where $f'(t) = 0$. By the product rule,
        $f'(t) = 12\,[(L - t)^2 - 2t(L - t)]/L^4 = 12\,(L - t)(L - 3t)/L^4$.
      - {say: "At $t = L$ the density is 0, so the peak is at the root of the other factor.", value: L/3}
    wrong:
      - answer: L
        message: The slope is 0 there, but so is the density. Take the other root.
  - id: c
    ask: Find the standard deviation of the life.
    answer: sd
    idea: Find the mean of the squared life first.
    steps:
      - >-
        The variance is the mean square less the square of the mean:
        $\sigma^2 = \int_0^L t^2 f(t)\,dt - \text{MTTF}^2$.
      - With $u = t/L$, the integral becomes $12L^2 \int_0^1 (u^3 - 2u^4 + u^5)\,du$.
      - {say: Integrate term by term to get the mean square., name: m_2, value: 12*L^2*(1/4 - 2/5 + 1/6)}
      - {say: Take away the square of the mean to get the variance., name: sigma^2, value: m_2 - part(a)^2}
      - {say: "The standard deviation is its square root, and is in hours again.", value: sqrt(sigma^2)}
    wrong:
      - answer: L*sqrt(0.2)
        code: term-lost
        message: That is the root of the mean square. Subtract the square of the mean before you take the root.
