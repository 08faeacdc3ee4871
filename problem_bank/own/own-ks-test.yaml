format: 2
id: own-ks-test
title: A Kolmogorov-Smirnov test of a supplier's claim
source: own
topics: [goodness-of-fit]
difficulty: medium
time_unit: hour
params:
  x:
    value: [180, 420, 610, 890, 1150, 1640]
    vary:
      - [90, 260, 480, 700, 1020, 1380]
      - [60, 140, 230, 350, 520, 760]
      - [310, 750, 1240, 1900, 2600, 4100]
      - [40, 110, 190, 280, 430, 590]
  theta: {value: 1500, vary: [1200, 1800, 2000]}
model: exponential(mean=theta)
let:
  D: max(max(rank(x)/6 - (1 - exp(-x/theta)), 1 - exp(-x/theta) - (rank(x) - 1)/6))
require: abs(D - 0.519) > 0.03
statement: |
  A supplier claims that its ultraviolet lamps have an exponential life with the mean $theta = {{ theta }}$ hours. A buyer
  then runs $n = 6$ lamps to failure.

  | Order $i$ | {{ across(numbering(x)) }} |
  | --- | --: |
  | Life $t$ (hours) | {{ across(x) }} |

  Use the two-sided Kolmogorov-Smirnov test, in which the sample's distribution function steps up by $1/n$ at each
  failure. For 6 lives and a distribution that is fixed in advance, the 5% critical value is 0.519.
parts:
  - id: a
    ask: If the claim is true, what fraction of lamps fail by {{ max(x) }} hours, the longest life in the sample?
    answer: F(max(x))
    label: F
    idea: Use the claimed distribution, and not the sample.
    steps:
      - An exponential life with the mean $theta$ has the distribution function $F(t) = 1 - exp(-t/theta)$.
      - {say: The age is the longest life in the table., name: t_max, value: max(x)}
      - {say: Put it into the claimed distribution function., value: 1 - exp(-t_max/theta)}
  - id: b
    ask: Find the test statistic $D$.
    answer: D
    unit: number
    label: D
    idea: Find the greatest vertical gap between the sample's staircase and the claimed curve. Look at both ends of each step.
    steps:
      - >-
          $D$ is the greatest gap between the sample's distribution function and the claimed one. At the $i$-th failure
          the sample's function jumps from $(i - 1)/n$ to $i/n$, so the greatest gap is at the top or the foot of a step.
      - {say: Number the lives in rising order with $i$., name: i, value: rank(x)}
      - {name: t_i, value: x}
      - {say: "Find the claimed fraction failed at each life $t_i$, $F = 1 - exp(-t_i/theta)$.", name: F, value: 1 - exp(-t_i/theta)}
      - {say: "The top of each step is above the curve by $i/n - F$.", name: above, value: i/6 - F}
      - {say: "The foot of each step is below the curve by $F - (i - 1)/n$. A negative gap lies on the other side of the curve.", name: below, value: F - (i - 1)/6}
      - {say: Find the greatest gap above the curve., name: D_above, value: max(above)}
      - {say: Find the greatest gap below it., name: D_below, value: max(below)}
      - {say: "The test is two-sided, so the statistic is the greater of the two.", value: "max(D_above, D_below)"}
    wrong:
      - answer: max(abs(F(x) - (rank(x) - 0.3)/6.4))
        code: plotting-position
        message: "That measures the gaps from median ranks. This test uses the steps, $i/n$ and $(i - 1)/n$."
  - id: c
    ask: Is the claim rejected at the 5% significance level?
    choices:
      "yes": D > 0.519
      "no": D <= 0.519
    idea: A large gap is evidence against the claim.
    steps:
      - If the claim is true, only 5% of samples have a gap greater than the critical value. So reject it if $D$ is above 0.519.
      - {say: "Subtract that from the statistic. A positive excess rejects the claim, and a negative one does not.", name: excess, value: part(b) - 0.519}
    note: If the mean had been estimated from these same lives, the critical value would be smaller (Lilliefors' test).
