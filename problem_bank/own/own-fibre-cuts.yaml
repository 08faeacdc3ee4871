format: 2
id: own-fibre-cuts
title: Cut sets of a fibre network
source: own
topics: [networks]
difficulty: medium
params:
  q: {value: 0.1, vary: [0.08, 0.12, 0.15]}
model: network(paths=[[A, C], [B, D], [A, E, D], [B, E, C]], A=1 - q, B=1 - q, C=1 - q, D=1 - q, E=1 - q)
diagram: []
statement: |
  Five fibre links, A to E, join a control room to a dam through two relay huts.

  ![Link A joins the control room to the north hut, and B joins it to the south hut. Link C joins the north hut to the dam, and D joins the south hut to the dam. Link E joins the two huts.](fibre-links.svg)

  Every link carries signals both ways. In a storm each fails with the probability $q = {{ q }}$, independently of the
  others. The huts do not fail. The network works if some route joins the control room to the dam.
parts:
  - id: a
    ask: List the minimal path sets. Write each in braces, as in {X, Y}.
    answer: paths
    idea: Trace every route that visits no hut twice.
    steps:
      - A minimal path set is a set of links that joins the two ends, and has no link to spare.
      - Two routes pass through one hut only. Two more cross between the huts, one in each direction.
    note: The longer routes run A, E, D through the north hut first, and B, E, C through the south hut first.
  - id: b
    ask: List the minimal cut sets.
    answer: cuts
    idea: Draw a line that separates the control room from the dam, and note the links that it crosses.
    steps:
      - A minimal cut set is a set of links whose failure breaks every route, and has no link to spare.
      - >-
        A cut leaves each hut on the control room's side or on the dam's, which makes four cases. In each, the cut set
        is the links that join the two sides.
    note: >-
      With both huts on the dam's side, the cut is A and B. With both on the control room's, it is C and D. With only
      the north hut on the control room's side, it is B, C and E. With only the south hut there, it is A, D and E.
  - id: c
    ask: >-
      Add up the probabilities of all the minimal cut sets, to get an upper bound on the probability that the network
      fails.
    answer: 2*q^2 + 2*q^3
    unit: probability
    label: F_upper
    idea: A cut set occurs only if all of its links fail.
    steps:
      - >-
        The network fails if at least one minimal cut set occurs. If set $j$ has the probability $P_j$, then
        $F \le \sum P_j$. The sum is too large, because a storm that causes two cut sets is counted twice.
      - {say: Find the probability of a cut set of two links., name: P_pair, value: q^2}
      - {say: Find that of a cut set of three links., name: P_triple, value: q^3}
      - {say: There are two cut sets of each size., value: 2*P_pair + 2*P_triple}
    wrong:
      - answer: 2*q^2
        code: term-lost
        message: That counts only the cut sets of two links. Add the larger ones too.
  - id: d
    ask: Find the exact probability that the network fails.
    answer: F
    idea: Consider two cases, with link E working and with it failed.
    steps:
      - >-
        Once the state of link E is known, the rest is series and parallel. By the law of total probability,
        $F = (1 - q)\,F_{\text{up}} + q\,F_{\text{down}}$, where the two cases are E up and E down.
      - say: >-
          With E up, the huts act as one. The network then fails if A and B both fail, or if C and D both do. Each of
          those pairs is lost with the probability $q^2$, so neither is lost with the probability $(1 - q^2)^2$.
        name: F_up
        value: 1 - (1 - q^2)^2
      - say: >-
          With E down, there are two separate routes of two links. Each route works with the probability $(1 - q)^2$,
          and the network fails only if both routes fail.
        name: F_down
        value: (1 - (1 - q)^2)^2
      - {say: Weight each case by its probability., value: (1 - q)*F_up + q*F_down}
    note: The bound is a little above the exact value. The more reliable the links, the closer it comes.
    wrong:
      - answer: (1 - (1 - q)^2)^2
        code: unit-left-out
        message: That leaves out link E, which gives two more routes while it works.
      - answer: 2*q^2 + 2*q^3
        code: rare-event
        message: >-
          That is the upper bound, which counts some storms twice. For the exact value, take E up and E down in
          turn.
