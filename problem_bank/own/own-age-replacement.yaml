format: 1
id: own-age-replacement
title: When to change a drive belt
source: own
topics: [maintenance, weibull]
difficulty: hard
time_unit: hour
params:
  beta: {value: 2.2, vary: [2, 2.4, 2.5]}
  theta: {value: 2000, vary: [1200, 1500, 2500, 3000]}
  p: {value: 100, vary: [80, 120, 150]}
  c: {value: 900, vary: [700, 1000, 1200]}
model: weibull(shape=beta, scale=theta)
statement: >-
  A drive belt has a Weibull life with shape $beta = {{ beta }}$ and scale $theta = {{ theta }}$ hours. A
  planned change costs {{ p }} euros. A breakage costs {{ c }} euros in all, with the new belt. Changes take
  no time, and belts are independent.
parts:
  - id: a
    ask: >-
      If belts are changed only when they break, what is the long-run cost in euros per hour? Give the
      number alone.
    answer: c/mttf
    unit: rate
    label: C
    idea: Every belt then costs one breakage, and serves a whole life.
    steps:
      - say: >-
          In the long run, the cost per hour $C$ is the cost of one belt over the mean time that it serves.
          Here that cost is always a breakage's, $c_f$.
        equations: C = c_f/MTTF
      - {name: MTTF, value: mttf}
      - say: Spread the cost of one breakage over that mean life.
        value: c/MTTF
    wrong:
      - answer: p/mttf
        code: cost-confused
        message: >-
          That uses the cost of a planned change. Here every change follows a breakage, so use the cost of a
          breakage.
      - answer: (c + p)/mttf
        code: cost-counted-twice
        message: That adds the planned cost to the cost of a breakage, which already includes the new belt.
  - id: b
    ask: >-
      Instead, each belt is changed when it breaks or reaches a set age, whichever comes first. Which age
      gives the least long-run cost per hour?
    answer: best_age(planned=p, failure=c)
    idea: An early change wastes life, and a late one risks a breakage.
    tolerance: 3%
    note: >-
      If few belts break, $g ≈ (beta - 1)*(T/theta)^beta$, and setting that equal to $k$ gives a good first guess. To
      find $M$ by hand at $T = {{ theta/4 }}$, for example, Simpson's rule gives
      $M ≈ {{ theta/4 }}*(1 + 4*{{ R(theta/8) }} + {{ R(theta/4) }})/6$, a little less than $T$ itself.
      The cost is nearly level around its lowest point, so a convenient age nearby does almost as well.
  - id: c
    ask: Another belt has a constant failure rate, and the same costs. When is it best changed?
    choices: [at its mean life, at its median life, only when it breaks]
    answer: only when it breaks
    idea: Compare the prospects of a used belt with those of a new one.
    steps:
      - With a constant rate, a used belt is exactly as likely to last the next hour as a new one.
      - So a planned change costs money, and prevents nothing.
    wrong:
      - answer: at its mean life
        code: memory
        message: A belt of that age is still as good as new, so changing it buys nothing.
      - answer: at its median life
        code: memory
        message: Half of the belts have broken by then, but the survivors are as good as new.
