format: 2
id: own-rpn-weakness
title: When the RPN misleads
source: own
topics: [fmea]
difficulty: medium
params:
  S1: {value: 10, vary: [9, 10]}
  O1: {value: 2, vary: [2, 3]}
  D1: {value: 4, vary: [3, 4]}
  S2: {value: 3, vary: [3, 4]}
  O2: {value: 8, vary: [7, 8]}
  D2: {value: 6, vary: [6, 7]}
require: [S2*O2*D2 > S1*O1*D1 + 10, S2*O2*D2/(S1*D1) - floor(S2*O2*D2/(S1*D1)) > 0.05]
statement: |
  An FMEA of a stair lift rates severity (S), occurrence (O) and detection (D) in whole numbers from 1 to 10, where 10
  is the worst. The team plans to work on the failure modes in order of their risk priority numbers (RPN).

  | Failure mode | Effect | S | O | D |
  | --- | --- | --: | --: | --: |
  | Brake slips | The rider may be badly hurt | {{ S1 }} | {{ O1 }} | {{ D1 }} |
  | Footrest rattles | The rider is annoyed | {{ S2 }} | {{ O2 }} | {{ D2 }} |
parts:
  - id: a
    ask: Find the RPN of the rattling footrest.
    answer: S2*O2*D2
    unit: count
    label: RPN_rattle
    idea: The RPN combines all three ratings in one product.
    steps:
      - The risk priority number gives the three ratings equal weight, in $\text{RPN} = S \times O \times D$.
      - {say: Use the ratings in the footrest's row., value: S2*O2*D2}
    wrong:
      - answer: S2 + O2 + D2
        message: That adds the ratings. The RPN is their product.
  - id: b
    ask: What is the least occurrence rating at which the brake would have a greater RPN than the footrest?
    answer: floor(part(a)/(S1*D1)) + 1
    unit: count
    label: O_least
    idea: Keep the brake's other two ratings, and treat its occurrence as the unknown.
    steps:
      - >-
        The brake comes first if its $S \times O \times D$ exceeds the footrest's RPN, that is if
        $O > \text{RPN}/(S \times D)$.
      - {say: Find the occurrence rating at which the two would tie., name: O_tie, value: part(a)/(S1*D1)}
      - say: Ratings are whole numbers, so take the next one above that. Round down, which is written floor, and add 1.
        value: floor(O_tie) + 1
    wrong:
      - answer: floor(part(a)/(S1*D1))
        message: With that rating the brake's RPN is still the smaller. Round up.
  - id: c
    ask: Which of these statements about the RPN are true?
    choices:
      - Very different risks can have the same RPN
      - Twice the RPN means twice the expected loss
      - A dangerous mode can rank below a harmless one
      - Every whole number up to a thousand is a possible RPN
    answer: [Very different risks can have the same RPN, A dangerous mode can rank below a harmless one]
    idea: The ratings are only ranks. Try each statement on a few sets of ratings.
    steps:
      - >-
        In $\text{RPN} = S \times O \times D$, the order of the factors is lost. The ratings 10, 1, 2 and 1, 10, 2 give
        the same product, so very different risks can tie. Low values of $O$ and $D$ can hide a high $S$, so a
        dangerous mode can rank below a harmless one.
      - >-
        The ratings are ranks and not measurements. A severity of 8 is worse than one of 4, but need not be twice as
        bad. So a ratio of two RPNs says nothing about the expected loss.
      - A product of three ratings has no prime factor above 7, so it cannot be 11 or 13, for example.
    wrong:
      - answer: Twice the RPN means twice the expected loss
        message: The ratings are ranks, not costs or probabilities, so a ratio of two RPNs measures nothing.
      - answer: Every whole number up to a thousand is a possible RPN
        message: No three ratings from 1 to 10 multiply to 11, for example. Only 120 products are possible.
  - id: d
    ask: Which failure mode should the team work on first, and what rule would you add to its plan?
    idea: Look at the effects, and not only at the products.
    steps:
      - >-
        One failure can badly hurt the rider, and the other only annoys. Yet the RPN puts the annoyance first, because
        it is more frequent and harder to detect.
      - >-
        A product lets two low ratings hide a high one. No amount of annoyance equals an injury, so the plan needs a
        rule that looks at the harm before the product.
    by_hand: >-
      The brake, although its RPN of {{ S1*O1*D1 }} is the smaller, because it can badly hurt someone. Rank by severity
      first: act on every mode with a severity of 9 or 10 whatever its RPN, and use the RPN only to order the rest.
