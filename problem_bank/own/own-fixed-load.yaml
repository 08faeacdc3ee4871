format: 2
id: own-fixed-load
title: Bolts under a known load
source: own
topics: [stress-strength]
difficulty: easy
params:
  L: {value: 40, vary: [38, 39, 41]}
  mu: {value: 50, vary: [48, 49, 51]}
  sigma: {value: 4, vary: [4.5, 5]}
  P: {value: 0.001, vary: [0.002, 0.005]}
statement: >-
  The breaking strength of a type of anchor bolt is normal, with the mean $mu = {{ mu }}$ kN and the standard deviation
  $sigma = {{ sigma }}$ kN. Each bolt carries a load of exactly $L = {{ L }}$ kN.
parts:
  - id: a
    ask: Find the safety factor, taken as the ratio of the mean strength to the load.
    answer: mu/L
    unit: number
    label: SF
    idea: The safety factor takes no account of scatter.
    steps:
      - The safety factor says how many times the load an average bolt can carry, $\text{SF} = \mu/L$.
      - {say: Compare the mean strength with the load., value: mu/L}
    wrong:
      - answer: (mu - L)/sigma
        message: >-
          That is the safety margin, in standard deviations. The safety factor is a plain ratio of strength to load.
  - id: b
    ask: What percentage of the bolts break?
    answer: Phi((L - mu)/sigma)
    unit: percent
    label: F
    idea: A bolt breaks if its own strength is below the load.
    steps:
      - >-
        A bolt breaks if its strength $S$ is below the load. So $F = P(S < L) = \Phi((L - \mu)/\sigma)$, where $\Phi$ is
        the standard normal distribution function.
      - {say: Measure the load from the mean strength in standard deviations., name: z, value: (L - mu)/sigma}
      - {say: Read the area below that score from a normal table., value: Phi(z)}
    note: A safety factor above 1 does not rule out failure, because some bolts are much weaker than the average.
    wrong:
      - answer: Phi((mu - L)/sigma)
        code: complement
        message: That is the share of bolts that hold. Those that break are in the tail below the load.
  - id: c
    ask: What load, in kN, would break only {{ 100*P }}% of the bolts?
    answer: mu + invPhi(P)*sigma
    unit: {name: kN, spellings: [kilonewtons]}
    label: L_max
    idea: Work backwards, from the probability to the normal score.
    steps:
      - >-
        The fraction that break is $F = \Phi(z)$, which fixes the score $z$. Then solving $z = (L - \mu)/\sigma$ for the
        load gives $L = \mu + z\sigma$.
      - {say: Find the score that has the allowed fraction below it., name: z, value: invPhi(P)}
      - {say: Turn the score back into a load., value: mu + z*sigma}
    wrong:
      - answer: mu - invPhi(P)*sigma
        message: That load is above the mean strength, and would break nearly every bolt. The score is negative.
