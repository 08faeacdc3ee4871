format: 2
id: own-two-gates
title: A flooded basement
source: own
topics: [fault-trees]
difficulty: easy
params:
  A: {value: 0.1, vary: [0.08, 0.12, 0.15]}
  B: {value: 0.2, vary: [0.25, 0.3]}
  C: {value: 0.05, vary: [0.06, 0.07, 0.09]}
model: fault_tree(any(C, all(A, B)))
top_event: Basement floods
statement: |
  In a storm, a basement floods if its outlet pipe is blocked, or if both of its sump pumps fail. The three basic
  events are independent.

  | Event | Meaning | Probability |
  | --- | --- | --- |
  | A | The mains pump fails | {{ A }} |
  | B | The battery pump fails | {{ B }} |
  | C | The outlet is blocked | {{ C }} |
parts:
  - id: a
    ask: Find the probability of the AND gate's output, that both pumps fail.
    answer: A*B
    unit: probability
    label: P_AND
    idea: An AND gate needs all of its inputs to occur.
    steps:
      - >-
        An AND gate's output occurs only if all its inputs do. For independent inputs with the probabilities $q_1$ and
        $q_2$, that gives $P_{\text{AND}} = q_1 q_2$.
      - {say: Find the probability that both pumps fail., value: A*B}
    wrong:
      - answer: A + B - A*B
        code: gates-swapped
        message: That is the probability that at least one pump fails, which is an OR gate. Here both must fail.
  - id: b
    ask: Find the exact probability of the top event, a flood.
    answer: F
    idea: An OR gate's output fails to occur only if none of its inputs occurs.
    steps:
      - >-
        An OR gate's output occurs unless none of its inputs does. For independent inputs with the probabilities $q_1$
        and $q_2$, that gives $P_{\text{OR}} = 1 - (1 - q_1)(1 - q_2)$.
      - say: Find the probability that the outlet is clear and some pump works.
        name: P_dry
        value: (1 - C)*(1 - part(a))
      - {say: In every other case the basement floods., value: 1 - P_dry}
    wrong:
      - answer: C + A*B
        code: rare-event
        message: >-
          That sum counts twice the storms in which both inputs occur. For the exact value, subtract their product.
      - answer: A*B*C
        code: gates-swapped
        message: That takes the top gate for an AND. A blocked outlet is enough by itself, so it is an OR.
  - id: c
    ask: List the minimal cut sets. Write each in braces, as in {X, Y}.
    answer: cuts
    idea: Look for the smallest groups of basic events that are enough to flood the basement.
    steps:
      - A minimal cut set is a set of basic events that causes the top event, and has no event to spare.
      - Each input of an OR gate gives a cut set of its own. The inputs of an AND gate go together into one set.
    note: The top gate is an OR. Its input C is enough alone, and its other input is the AND gate, which needs A and B.
