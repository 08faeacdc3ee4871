format: 1
id: own-bathtub
title: Three causes of failure in one hazard
source: own
topics: [bathtub, hazard]
difficulty: hard
time_unit: hour
params:
  a: {value: 0.002, vary: [0.001, 0.0015, 0.003]}
  c: {value: 0.00005, vary: [0.00002, 0.00004, 0.00008]}
  b: {value: 1e-8, vary: [5e-9, 2e-8, 4e-8]}
  t1: {value: 1000, vary: [400, 600, 900]}
model: hazard(a/sqrt(t) + c + b*t)
plot: [h]
statement: >-
  A power supply has early, random and wear-out failures. After $t$ hours, together they give the hazard
  $h(t) = {{ a }}/sqrt(t) + {{ c }} + {{ b }}*t$ per hour.
parts:
  - id: a
    ask: How does this hazard change with age?
    answer: trend
    idea: See which term rules when $t$ is tiny, and which when it is huge.
    steps:
      - say: >-
          The sign of the slope says which way the hazard is going, so differentiate it. The derivative of
          $1/sqrt(t) = t^(-1/2)$ is $-(1/2)*t^(-3/2)$, and that of the constant term is 0.
        via: diff(h, t) = -(a/2)*t^(-3/2) + b
      - say: >-
          The first term is negative. It is huge near $t = 0$, and shrinks steadily towards 0. The second is
          a positive constant.
      - say: So the slope is negative at first, passes through zero just once, and is positive from then on.
    note: >-
      This is the bathtub curve: early failures, a useful life, then wear-out.
  - id: b
    ask: At what age is the hazard lowest?
    answer: (a/(2*b))^(2/3)
    unit: time
    label: t_min
    idea: At its lowest point, the hazard's slope is zero.
    steps:
      - say: >-
          The slope is zero at the lowest point, so differentiate the hazard. The constant term drops out.
        via: -(a/2)*t^(-3/2) + b = 0
      - say: >-
          Move the negative term to the other side, multiply both sides by $t^(3/2)$, and divide them by {{ b }}. The
          {{ a/2 }} is the hazard's {{ a }}, divided by 2.
        name: t^(3/2)
        value: a/(2*b)
      - say: To undo the power 3/2, raise both sides to the power 2/3.
        value: (t^(3/2))^(2/3)
    wrong:
      - answer: (a/b)^(2/3)
        code: factor-lost
        message: >-
          That loses the 1/2 from the derivative of $1/sqrt(t)$. Differentiate each term of the hazard
          again, and set the sum to 0.
  - id: c
    ask: Find the reliability over the first {{ t1 }} hours.
    answer: R(t1)
    idea: Integrate the three terms one by one. The first integrates to a square root.
    steps:
      - >-
          From 0 to $t$, the area under $1/sqrt(t)$ is $2*sqrt(t)$, and the area under $t$ is $t^2/2$. So the early
          term's coefficient is doubled, from {{ a }} to {{ 2*a }}, and the wear term's is halved, from {{ b }} to
          {{ b/2 }}.
    wrong:
      - answer: exp(-(a*sqrt(t1) + c*t1 + b*t1^2/2))
        code: factor-lost
        message: That loses a 2 in the integral of the first term. The integral of $1/sqrt(t)$ is $2*sqrt(t)$.
      - answer: exp(-c*t1)
        code: assumed-exponential
        message: That keeps only the constant part of the hazard. Integrate all three terms.
