format: 1
id: own-cut-sets
title: A district's water supply
source: own
topics: [networks]
difficulty: hard
params:
  A: {value: 0.8, vary: [0.7, 0.75, 0.85]}
  B: {value: 0.7, vary: [0.6, 0.65]}
  C: {value: 0.75, vary: [0.6, 0.8]}
  D: {value: 0.95, vary: [0.9, 0.97]}
model: network(cuts=[[D], [A, B], [B, C]])
statement: >-
  A district loses its water if main D fails, if mains A and B both fail, or if mains B and C both fail.
  Nothing else stops it. The mains fail independently, and their reliabilities over a winter are {{ A }} for
  A, {{ B }} for B, {{ C }} for C and {{ D }} for D.
parts:
  - id: a
    ask: Find the exact probability that the supply lasts the winter.
    answer: R
    idea: Two of the cuts share a main, so they are not independent.
    steps:
      - >-
        Main D must work, and so must one main of each pair. B is in both pairs, so it covers them by itself. Without
        B, the first pair needs A and the second needs C.
    wrong:
      - answer: 1 - (1 - D)*(1 - A*B)*(1 - B*C)
        code: cuts-for-paths
        message: >-
          That takes the cut sets for paths. The supply fails when every main of one cut set has failed, so
          work with the chances of failure.
  - id: b
    ask: Find Birnbaum's importance of main B.
    answer: importance(B)
    idea: Find how much more reliable the supply is with that main working than with it failed.
    steps:
      - say: >-
          Birnbaum's importance is $I = R_up - R_down$: the reliability $R_up$ with the main sure to work,
          less the reliability $R_down$ with it failed.
      - say: If B works, neither pair of mains can both fail, so the supply needs only D.
        name: R_up
        value: D
      - say: If B has failed, the loss of any one of A, C and D stops the supply. So those three are in series.
        name: R_down
        value: A*C*D
      - say: The difference is the chance that B decides whether the supply lasts.
        value: R_up - R_down
    wrong:
      - answer: importance(B)*(1 - B)/F
        code: importance-measure
        message: >-
          That is the criticality importance. Birnbaum's is just the system's reliability with B working
          minus that with B failed.
      - answer: 1 - A*C
        code: unit-left-out
        message: That leaves out main D. B matters only while D works, so keep D in both cases.
