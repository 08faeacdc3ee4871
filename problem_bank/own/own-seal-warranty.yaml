format: 2
id: own-seal-warranty
title: A warranty against two causes of failure
source: own
topics: [design-life]
difficulty: hard
time_unit: year
params:
  lambda: {value: 0.01, vary: [0.008, 0.012, 0.015]}
  theta: {value: 12, vary: [10, 14, 15]}
  r: {value: 0.95, vary: [0.92, 0.94]}
  t1: {value: 2.5, vary: [2, 2.25]}
  r1: {value: 0.96, vary: [0.955]}
model: reliability(exp(-lambda*t - (t/theta)^2))
statement: >-
  A solar inverter can fail from voltage surges or from wear. With $t$ in years, its reliability is
  $R(t) = exp(-lambda*t - (t/theta)^2)$, where $lambda = {{ lambda }}$ per year describes the surges and
  $theta = {{ theta }}$ years the wear.
parts:
  - id: a
    ask: Find the design life for a reliability of $r = {{ r }}$.
    answer: life(r)
    idea: Set the reliability equal to the target. Logarithms then leave a quadratic equation.
    steps:
      - {say: The design life is the age at which the reliability has fallen to the target., via: exp(-lambda*t - (t/theta)^2) = r}
      - {say: "Taking logarithms and changing the signs gives $lambda*t + (t/theta)^2 = K$, where $K = -ln(r)$.", name: K, value: -ln(r)}
      - {say: "Multiplying through by $theta^2$ gives a quadratic equation, with $B = lambda*theta^2$.", via: t^2 + B*t - K*theta^2 = 0}
      - {say: Find the coefficient of $t$., name: B, value: lambda*theta^2}
      - say: >-
          The quadratic formula gives the two roots $t = (-B \pm \sqrt{D})/2$, where $D$ is the discriminant. That is
          $B^2$ less 4 times the constant term, which here is $-K*theta^2$.
        name: D
        value: B^2 + 4*K*theta^2
      - {say: "An age cannot be negative, so take the root with the plus sign.", value: (sqrt(D) - B)/2}
    wrong:
      - {answer: -ln(r)/lambda, code: term-lost, message: That allows for the surges only. Wear shortens the design life too.}
      - {answer: theta*sqrt(-ln(r)), code: term-lost, message: That allows for wear only. The surges shorten the design life too.}
  - id: b
    ask: >-
      The maker wants a reliability of $r1 = {{ r1 }}$ at the end of a warranty of $t1 = {{ t1 }}$ years. The surges
      cannot be changed. What is the least value of $theta$ that will do?
    answer: t1/sqrt(-ln(r1) - lambda*t1)
    unit: time
    label: theta_min
    idea: The target fixes the whole exponent. Wear may have what the surges leave of it.
    steps:
      - say: Set the reliability at the end of the warranty equal to the target. Then take logarithms, and change the signs.
        equations: [exp(-lambda*t1 - (t1/theta_min)^2) = r1, lambda*t1 + (t1/theta_min)^2 = -ln(r1)]
      - {say: Find what the surges leave for the wear term $W = (t1/theta_min)^2$., name: W, value: -ln(r1) - lambda*t1}
      - {say: "Taking the square root gives $theta_min = t1/sqrt(W)$. A greater value means slower wear, so this is the least that will do.", value: t1/sqrt(W)}
    wrong:
      - {answer: t1/sqrt(-ln(r1)), code: term-lost, message: That gives wear the whole allowance. Take off the surges' share first.}
