format: 1
id: own-improvement-methods
title: Ways to improve reliability
source: own
topics: [improvement]
difficulty: easy
statement: A design review proposes three changes. Name the method behind each.
choice_words:
  derating:
    synonyms: [derate, de rating, de rate]
    evidence: [below, rated, rating, margin, stress]
  redundancy:
    synonyms: [redundant]
    evidence: [spare, backup, duplicate, parallel, extra, more parts, a second]
  simplification:
    synonyms: [simplify, simplicity, simpler, fewer parts, fewer components, reduce complexity]
    evidence: [fewer, less, reduce]
  marginal testing:
    synonyms: [marginal, margin test, marginal check]
    evidence: [weak, voltage, margin]
parts:
  - id: a
    ask: Fit a capacitor rated for 50 volts where the circuit applies 24.
    choices: [derating, redundancy, simplification, marginal testing]
    answer: derating
    idea: Compare the stress on the part with the stress that it was built for.
    steps:
      - >-
          Derating runs a part below its rating. Redundancy adds a spare. Simplification does the job with
          fewer parts. Marginal testing stresses a system briefly, to find parts that have drifted.
      - >-
          No part is added or removed, and nothing is tested. The capacitor carries about half of the
          voltage that it was built for.
    wrong:
      - answer: redundancy
        code: purpose-overlooked
        message: Redundancy needs a second part that can take over. There is still only one capacitor.
      - answer: simplification
        code: purpose-overlooked
        message: Simplification removes parts, and their number has not changed.
      - answer: marginal testing
        code: purpose-overlooked
        message: Marginal testing is a check made from time to time. This is a lasting choice of part.
    note: Running a part well below its rating lowers its failure rate, above all in electronics.
  - id: b
    ask: Replace three gears and two shafts by one direct-drive motor.
    choices: [derating, redundancy, simplification, marginal testing]
    answer: simplification
    idea: Think of what happens to the number of blocks in series.
    steps:
      - >-
          Derating runs a part below its rating. Redundancy adds a spare. Simplification does the job with
          fewer parts. Marginal testing stresses a system briefly, to find parts that have drifted.
      - Five parts in series give way to one.
    wrong:
      - answer: derating
        code: purpose-overlooked
        message: Derating lowers the stress on a part against its rating. No rating comes into this.
      - answer: redundancy
        code: purpose-overlooked
        message: Redundancy adds a part that can take over. Here nothing backs the motor up.
      - answer: marginal testing
        code: purpose-overlooked
        message: Marginal testing is a check made from time to time. This is a change of design.
    note: Every part taken out of a series chain takes its failure rate with it.
  - id: c
    ask: Every month, run the board at a lowered supply voltage, and replace any module that misbehaves.
    choices: [derating, redundancy, simplification, marginal testing]
    answer: marginal testing
    idea: The aim is to find parts that have drifted before they fail in service.
    steps:
      - >-
          Derating runs a part below its rating. Redundancy adds a spare. Simplification does the job with
          fewer parts. Marginal testing stresses a system briefly, to find parts that have drifted.
      - >-
          The board itself is unchanged, and runs at its usual voltage in service. A low supply makes it harder
          for a circuit to work, so a module that has drifted misbehaves while a sound one does not.
    wrong:
      - answer: derating
        code: purpose-overlooked
        message: The voltage is lowered only briefly, and to provoke faults rather than to prevent them.
      - answer: redundancy
        code: purpose-overlooked
        message: >-
          Redundancy needs a spare that can take over in service. Here modules are only swapped after a
          check.
      - answer: simplification
        code: purpose-overlooked
        message: Simplification removes parts, and the board keeps all of its own.
    note: A check under deliberately harder conditions exposes degradation early.
