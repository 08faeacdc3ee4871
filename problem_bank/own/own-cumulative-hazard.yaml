format: 1
id: own-cumulative-hazard
title: Random shocks plus wear
source: own
topics: [hazard]
difficulty: medium
time_unit: hour
params:
  a: {value: 0.0001, vary: [0.00005, 0.00008, 0.00012, 0.0002]}
  b: {value: 2e-8, vary: [1e-8, 3e-8, 4e-8]}
  t1: {value: 3000, vary: [1500, 2000, 2500]}
model: hazard(a + b*t)
statement: >-
  A gearbox meets random overloads and also wears, so its hazard after $t$ hours is $h(t) = {{ h(t) }}$
  per hour.
parts:
  - id: a
    ask: Find its cumulative hazard at {{ t1 }} hours.
    answer: H(t1)
    idea: >-
      The cumulative hazard is the area under the hazard: here a rectangle and a triangle.
    steps:
      - >-
          From 0 to $t$, the area under a constant is that constant times $t$, and the area under $t$ is $t^2/2$. So
          the wear term gives ${{ b }}*t^2/2$, which can also be written ${{ b/2 }}*t^2$.
    wrong:
      - answer: a*t1
        code: change-ignored
        message: >-
          That integrates only the constant term of the hazard. Integrate the term in $t$ too, and add it.
      - answer: b*t1^2/2
        code: term-lost
        message: That integrates only the term in $t$. Integrate the constant term too, and add it.
  - id: b
    ask: Find its reliability at {{ t1 }} hours.
    answer: R(t1)
    idea: The cumulative hazard is minus the logarithm of the reliability.
    builds_on: exp(-part(a))
    wrong:
      - answer: exp(-a*t1)
        code: change-ignored
        message: >-
          That uses only the constant term of the hazard. Integrate the whole hazard, and take exp of minus
          that.
  - id: c
    ask: Find its failure density at {{ t1 }} hours.
    answer: f(t1)
    idea: Only the survivors can fail, and they do so at the hazard rate.
    builds_on: (a + b*t1)*part(b)
    wrong:
      - answer: h(t1)*exp(-h(t1)*t1)
        code: hazard-not-integrated
        message: >-
          That finds R from the hazard at the end alone. The hazard changes, so integrate it to get R, and
          then multiply by the hazard.
