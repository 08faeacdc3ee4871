format: 1
id: old-ch52-standby
title: Active parallel against cold standby
source: {text: ch52, place: Section 52.9}
topics: [standby, parallel]
difficulty: hard
symbols:
  p: {from: 0.1, to: 0.95}
models:
  unit: exponential(rate=-ln(p))  # time is counted in missions
  active: parallel(copies(2, unit))
  cold: standby(copies(2, unit))
statement: >-
  You have two like units with a constant failure rate. Run for a whole mission, one of them survives
  with probability $p$.
parts:
  - id: a
    ask: Find the mission reliability if both run from the start and either is enough.
    answer: R(1, of=active)
    label: R_active
    idea: The mission is lost only if both units fail during it.
    formula: $R_active = 1 - F1*F2$
    substitution: $F1 = F2 = 1 - p$
  - id: b
    ask: >-
      Find the mission reliability if the second unit waits unpowered, and a perfect switch starts it
      when the first fails.
    answer: R(1, of=cold)
    label: R_cold
    idea: >-
      Failures now come one at a time at the constant rate, and the mission survives none or one of
      them.
    formula: $R_cold = exp(-lambda*t)*(1 + lambda*t)$
    substitution: $exp(-lambda*t) = p$, so $lambda*t = -ln(p)$
    note: Standby is the better of the two, because the spare does not age while it waits.
