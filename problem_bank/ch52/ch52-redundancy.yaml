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
  A unit is two components in series. With two more components you can add a whole second unit in
  parallel, or put a twin in parallel with each component. All the components fail independently, and each
  has the reliability $p$.
parts:
  - id: a
    ask: Find the reliability with a second unit in parallel.
    answer: R(of=unit)
    idea: Find one unit's reliability first. The system fails only if both units do.
    steps:
      - >-
        One unit is a series chain, with the reliability $R_series$. This design is called unit redundancy, so $R_unit$
        and $F_unit$ belong to the whole system of two units.
  - id: b
    ask: Find the reliability with a twin for each component.
    answer: R(of=component)
    idea: Each component and its twin form a parallel pair, and the system needs both pairs.
    note: >-
      The last form comes from $1 - (1 - p)^2 = p*(2 - p)$. Squaring removes a sign, so $(2 - p)^2$ and
      $(p - 2)^2$ are the same.
  - id: c
    ask: By how much does the reliability with twins exceed that with a second unit?
    answer: R(of=component) - R(of=unit)
    label: Delta
    idea: Multiply out both results, subtract, and look for a common factor.
    steps:
      - say: Multiply out the reliability with twins.
        name: R_component
        via: (2*p - p^2)^2
        value: 4*p^2 - 4*p^3 + p^4
      - say: Multiply out the reliability with a second unit.
        name: R_unit
        via: 1 - (1 - p^2)^2
        value: 2*p^2 - p^4
      - say: Subtract, take out the common factor, and recognise a square in what is left.
        via:
          - R_component - R_unit
          - 2*p^2 - 4*p^3 + 2*p^4
          - 2*p^2*(1 - 2*p + p^2)
        value: 2*p^2*(1 - p)^2
    builds_on: part(b) - part(a)
    note: >-
      Squaring removes a sign, so $(1 - p)^2$ and $(p - 1)^2$ are the same. The difference is twice a square, so it is
      never negative. Redundancy at the lower level never loses.
