format: 1
id: ch52-redundancy
title: Duplicate the unit, or each component?
source: {text: ch52, place: Section 52.9}
topics: [improvement, mixed-systems]
difficulty: hard
symbols:
  p: {from: 0.1, to: 0.95, aliases: [R]}
models:
  unit: parallel(copies(2, series(p, p)))
  component: series(copies(2, parallel(p, p)))
statement: >-
  A unit is two components in series, each of reliability $p$. With two more components you can add a
  whole second unit in parallel, or put a twin in parallel with each component.
parts:
  - id: a
    ask: Find the reliability with a second unit in parallel.
    answer: R(of=unit)
    idea: Find one unit's reliability first. The system fails only if both units do.
    formula: $R_unit = 1 - (1 - R_chain)^2$
    substitution: $R_chain = p*p$
  - id: b
    ask: Find the reliability with a twin for each component.
    answer: R(of=component)
    idea: Each component and its twin form a parallel pair, and the system needs both pairs.
    formula: $R_component = R_pair^2$
    substitution: $R_pair = 1 - (1 - p)^2$
  - id: c
    ask: By how much does the reliability with twins exceed that with a second unit?
    answer: R(of=component) - R(of=unit)
    label: Delta
    idea: Subtract the two results, and look for a common factor.
    formula: $Delta = R_component - R_unit$
    substitution: $Delta = {{ part(b) }} - {{ part(a) }}$
    builds_on: part(b) - part(a)
    note: The difference is a square, so redundancy at the lower level never loses.
