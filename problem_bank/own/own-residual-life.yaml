format: 2
id: own-residual-life
title: The life left in a tested module
source: own
topics: [mean-life, conditional]
difficulty: hard
time_unit: hour
params:
  a: {value: 6000, vary: [4800, 7200, 9000, 12000]}
  k: {value: 3, vary: [4, 5]}
  t0: {value: 1000, vary: [800, 1500, 2000]}
model: reliability((a/(a + t))^k)
statement: |
  Laser modules of uneven quality have the reliability $$R(t) = \left(\frac{a}{a + t}\right)^k$$ at the age of $t$
  hours, where $a = {{ a }}$ hours and $k = {{ k }}$.
parts:
  - id: a
    ask: Find the MTTF of a new module.
    answer: mttf
    idea: The mean life is the area under the reliability curve.
    steps:
      - >-
        The mean life is the area under the reliability curve,
        $\text{MTTF} = \int_0^\infty a^k (a + t)^{-k}\,dt$.
      - >-
        An antiderivative is $-a^k (a + t)^{1 - k}/(k - 1)$. Since $k > 1$, it tends to 0 as $t$ grows. At $t = 0$
        it is $-a^k a^{1 - k}/(k - 1) = -a/(k - 1)$.
      - {say: "The area is the value at the upper limit, 0, less that at the lower limit.", value: a/(k - 1)}
    wrong:
      - answer: a/k
        code: assumed-exponential
        message: That is one over the hazard rate at age 0. The hazard is not constant here, so integrate $R(t)$.
  - id: b
    ask: What fraction of new modules outlast that MTTF?
    answer: R(part(a))
    idea: The mean need not split the modules into halves. Ask the reliability function.
    steps:
      - The fraction that outlast any age $t$ is $R(t) = (a/(a + t))^k$.
      - {say: Take the MTTF as that age., value: (a/(a + part(a)))^k}
    wrong:
      - answer: exp(-1)
        code: assumed-exponential
        message: That is the fraction for a constant failure rate. Put the MTTF into this module's own $R(t)$.
  - id: c
    ask: >-
      A module has run for $t_0 = {{ t0 }}$ hours without failing. Find its mean residual life, the mean of the
      further time for which it will work.
    answer: mttf(age=t0)
    label: MRL
    idea: Only the area beyond its present age counts, and only the modules that reached that age share it.
    steps:
      - >-
        A survivor lasts to a later age $t$ with the probability $R(t)/R(t_0)$. The area under that curve is the mean
        residual life, $\text{MRL} = \frac{1}{R(t_0)} \int_{t_0}^\infty R(t)\,dt$.
      - {say: Find the fraction that reach the present age., name: R(t0), value: (a/(a + t0))^k}
      - >-
        The antiderivative is $-a^k (a + t)^{1 - k}/(k - 1) = -R(t)\,(a + t)/(k - 1)$, which tends to 0 as $t$ grows.
      - say: >-
          So the area beyond the present age is 0 less the antiderivative at $t_0$, which leaves
          $R(t_0)\,(a + t_0)/(k - 1)$.
        name: area
        value: R(t0)*(a + t0)/(k - 1)
      - {say: Share that area among the survivors., value: area/R(t0)}
    wrong:
      - answer: (a/(a + t0))^k*(a + t0)/(k - 1)
        message: >-
          That is the area under $R(t)$ beyond $t_0$. Divide it by $R(t_0)$, since this module is known to have
          survived.
  - id: d
    ask: Compare a used module with a new one, and explain the difference by means of the hazard rate.
    idea: Find $h(t) = -R'(t)/R(t)$, and see how it changes with age.
    steps:
      - The hazard rate is $h(t) = -R'(t)/R(t)$.
      - Here $R(t) = a^k (a + t)^{-k}$, so $R'(t) = -k\,a^k (a + t)^{-k - 1}$. In the ratio, only one power of $a + t$ is left.
      - If the hazard rate falls with age, a survivor faces less risk in every later hour than a new unit does.
    by_hand: >-
      The used module has the longer life ahead of it, on average. The hazard rate is $h(t) = k/(a + t)$, which falls
      with age: the weak modules tend to fail first, so a survivor is more likely to be a good one.
