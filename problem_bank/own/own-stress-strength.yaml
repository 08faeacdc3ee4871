format: 1
id: own-stress-strength
title: A shackle under load
source: own
topics: [stress-strength, other-lives]
difficulty: medium
params:
  L: {value: 50, vary: [45, 48, 52]}
  l: {value: 8, vary: [7, 9, 10]}
  S: {value: 72, vary: [68, 70, 75]}
  s: {value: 6, vary: [4, 5]}
  P: {value: 0.001, vary: [0.0005, 0.002]}
models:
  load: normal(mean=L, sd=l)
  shackle: normal(mean=S, sd=s)
statement: >-
  The peak load on a shackle is normal, with a mean of {{ L }} kN and a standard deviation of {{ l }} kN.
  The shackle's strength is normal too, with a mean of {{ S }} kN and a standard deviation of {{ s }} kN.
  Load and strength are independent.
parts:
  - id: a
    ask: How likely is the load to exceed the strength?
    answer: interference(stress=load, strength=shackle)
    idea: Look at the difference between the two, which is itself normal.
  - id: b
    ask: >-
      With the same two spreads, what mean strength would cut that chance to {{ P }}? Give the number of kN.
    answer: solve(interference(stress=load, strength=normal(mean=x, sd=s)) = P, x, L, 4*L)
    unit: number
    label: mu_S
    idea: Work backwards, from the chance to the margin that it needs.
    steps:
      - say: >-
          The margin, strength less load, is normal with some standard deviation $sigma_margin$. The chance
          $P_f$ that it is below 0 depends on the mean strength $mu_S$ and the mean load $mu_L$. Solve for $mu_S$.
        equations:
          - P_f = 1 - Phi((mu_S - mu_L)/sigma_margin)
          - mu_S = mu_L + sigma_margin*invPhi(1 - P_f)
      - say: Load and strength are independent, so their variances add.
        name: sigma_margin
        value: sqrt(l^2 + s^2)
      - say: >-
          Read a normal table backwards, for the score with that chance above it. This is the reliability
          index, the mean margin in standard deviations, so it is positive, unlike the score in (a).
        name: z
        value: invPhi(1 - P)
      - say: The mean strength must lie that many standard deviations above the mean load. The result is in kN.
        value: L + z*sigma_margin
    wrong:
      - answer: L + invPhi(1 - P)*(l + s)
        code: deviations-added
        message: That adds the standard deviations. For independent quantities it is the variances that add.
