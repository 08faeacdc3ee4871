format: 2
id: own-sampling-risks
title: The two risks of a pass-or-fail test
source: own
topics: [life-testing]
difficulty: medium
params:
  n: {value: 40, vary: [35, 45, 50]}
  p0: {value: 0.01, vary: [0.008, 0.012, 0.015]}
  p1: {value: 0.1, vary: [0.08, 0.09, 0.12]}
statement: >-
  A buyer fires $n = {{ n }}$ distress flares from a very large lot, and accepts the lot if at most one fails. Flares fail
  independently. The maker and the buyer agree that a lot is good if each flare fails with the probability
  $p0 = {{ p0 }}$, and bad if that probability is $p1 = {{ p1 }}$. Use the binomial distribution.
parts:
  - id: a
    ask: Find the producer's risk, which is the probability that a good lot is rejected.
    answer: 1 - (1 - p0)^n - n*p0*(1 - p0)^(n - 1)
    unit: probability
    label: alpha
    idea: Find the chance that a good lot is accepted, and take it from 1.
    steps:
      - 'If each of $n$ flares fails with the probability $p$, exactly $j$ fail with the probability $P_j = C(n, j)\, p^j (1 - p)^{n - j}$. Here $C(n, j)$ is the number of ways to choose which $j$ fail.'
      - {say: "In a good lot, find the chance that none fails.", name: P_0, value: (1 - p0)^n}
      - {say: "Find the chance that exactly one fails, which may be any of the $n$.", name: P_1, value: n*p0*(1 - p0)^(n - 1)}
      - {say: The lot is rejected in every other case., value: 1 - P_0 - P_1}
    wrong:
      - {answer: 1 - (1 - p0)^n, code: off-by-one, message: That rejects the lot for a single failure. One failure is allowed.}
  - id: b
    ask: Find the consumer's risk, which is the probability that a bad lot is accepted.
    answer: (1 - p1)^n + n*p1*(1 - p1)^(n - 1)
    unit: probability
    label: beta
    idea: The rule is the same, but the lot is now the bad one.
    steps:
      - Let $P_0$ and $P_1$ be the chances of no failure and of one, in a bad lot. Either passes it, so $beta = P_0 + P_1$.
      - {say: Find the chance that none fails., name: P_0, value: (1 - p1)^n}
      - {say: Find the chance that exactly one fails., name: P_1, value: n*p1*(1 - p1)^(n - 1)}
      - {say: "The two cases exclude each other, so their chances add.", value: P_0 + P_1}
    wrong:
      - {answer: (1 - p1)^n, code: case-left-out, message: That is the chance of no failure. The lot is also accepted with one.}
  - id: c
    ask: The buyer keeps the same sample, but now allows no failure at all. Whose risk rises?
    choices: [producer, consumer, both, neither]
    answer: producer
    idea: Does the change make it easier or harder for a lot to pass?
    steps:
      - A stricter rule makes every lot less likely to pass, whether it is good or bad.
      - >-
        So more good lots are rejected, and fewer bad lots are accepted. Rejecting a good lot is the risk $alpha$ of (a),
        and accepting a bad one is the risk $beta$ of (b).
    wrong:
      - {answer: consumer, code: risks-exchanged, message: "The consumer's risk is that a bad lot passes, and a stricter rule makes that rarer."}
    note: With a fixed sample, one risk is traded for the other. Lowering both takes a larger sample.
