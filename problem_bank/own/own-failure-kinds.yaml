format: 1
id: own-failure-kinds
title: Naming kinds of failure
source: own
topics: [failures]
difficulty: easy
statement: A maintenance log records three events in a control cabinet. Classify each one.
parts:
  - id: a
    ask: >-
      A diode that passed every check on Monday goes open-circuit on Tuesday, with no warning and no
      outside cause.
    choices: [catastrophic, degradation, secondary, misuse]
    answer: catastrophic
    idea: Ask whether the loss of function was sudden or gradual, and whether something else brought it on.
    note: A sudden and complete loss of function is a catastrophic failure, however small the part.
  - id: b
    ask: Over three years, a capacitor slowly dries out until the supply's ripple is beyond its limit.
    choices: [catastrophic, degradation, secondary, misuse]
    answer: degradation
    idea: The supply still runs. Think about how its performance came to leave the specification.
    note: >-
      A parameter that drifts out of its limits is a degradation failure. Periodic checks can catch it
      early.
  - id: c
    ask: >-
      The cooling fan seizes, and an hour later the processor burns out. Classify the processor's
      failure.
    choices: [catastrophic, degradation, secondary, misuse]
    answer: secondary
    idea: Would the processor have failed if nothing else had?
    wrong:
      - answer: catastrophic
        code: cause-overlooked
        message: It was sudden, but a more telling class names its cause.
    note: >-
      A failure caused by another is secondary. Such failures are not independent, as block diagrams
      assume.
