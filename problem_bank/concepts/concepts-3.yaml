format: 1
id: concepts-3
title: A hazard that grows with age
source: {text: concepts, place: Problem 3}
topics: [hazard, mean-life]
difficulty: hard
time_unit: year
params:
  k: {value: 0.6e-6, vary: [0.2e-6, 0.4e-6, 0.8e-6, 1.5e-6, 3e-6, 5e-6]}
  t1: {value: 2, vary: [3, 4, 5, 8, 10]}
model: hazard(k*t)
statement: A component's hazard rate is $h(t) = {{ h(t) }}$ per year, at an age of $t$ years.
parts:
  - id: a
    ask: Find its reliability over its first {{ t1 }} years.
    answer: R(t1)
    idea: Integrate the hazard from 0 to the mission time. The reliability is $e$ to minus that integral.
    steps:
      - >-
          The hazard is a constant $k$ times $t$, so the area under it is a triangle, $k*t^2/2$. We can halve $k$ at once, or
          leave the division by 2 until the time is put in. Both forms appear below.
    printed: 0.9999988
  - id: b
    ask: Find its mean time to failure.
    answer: mttf
    idea: >-
      The mean is the area under $R(t)$. No elementary function is an antiderivative of it, but the whole
      area is a standard result.
    steps:
      - say: First find the cumulative hazard at any age.
        value: H(t)
      - say: So $R(t) = exp(-c*t^2)$, where $c$ is the coefficient of $t^2$.
        name: c
        value: k/2
      - say: >-
          The area under that is half of a Gaussian integral: $integral(exp(-c*t^2), t, 0, infinity) =
          sqrt(pi/c)/2$.
        value: sqrt(pi/c)/2
    printed: 1618.3
    erratum:
      printed: a root of 3236.6, so 1618.3 years
      corrected: a root of {{ 2*mttf }}, so {{ round(mttf, 2) }} years
      explanation: >-
        The square root is slightly off. The text also writes $H(t)$ for this hazard rate, a symbol that
        others keep for the cumulative hazard.
    wrong:
      - answer: sqrt(2/k)
        code: gamma-omitted
        message: >-
          That is the Weibull scale of this life. The mean is the area under R(t), which is the scale times
          Γ(1 + 1/β), where β is the shape.
