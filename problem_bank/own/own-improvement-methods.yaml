format: 1
id: own-improvement-methods
title: Ways to improve reliability
source: own
topics: [improvement]
difficulty: easy
statement: A design review proposes three changes. Name the method behind each.
parts:
  - id: a
    ask: Fit a capacitor rated for 50 volts where the circuit applies 24.
    choices: [derating, redundancy, simplification, marginal testing]
    answer: derating
    idea: Compare the stress on the part with the stress that it was built for.
    note: Running a part well below its rating lowers its failure rate, above all in electronics.
  - id: b
    ask: Replace three gears and two shafts by one direct-drive motor.
    choices: [derating, redundancy, simplification, marginal testing]
    answer: simplification
    idea: Think of what happens to the number of blocks in series.
    note: Every part taken out of a series chain takes its failure rate with it.
  - id: c
    ask: Every month, run the board at a lowered supply voltage, and replace any module that misbehaves.
    choices: [derating, redundancy, simplification, marginal testing]
    answer: marginal testing
    idea: The aim is to find parts that have drifted before they fail in service.
    wrong:
      - answer: derating
        code: purpose-overlooked
        message: The voltage is lowered only briefly, and to provoke faults rather than to prevent them.
    note: A check under deliberately harder conditions exposes degradation early.
