format: 1
id: own-triangular
title: A tool with a triangular density
source: own
topics: [density, mean-life]
difficulty: medium
time_unit: minute
params:
  L: {value: 60, vary: [40, 50, 80, 90, 120]}
  t1: {value: 20, vary: [10, 15, 25]}
model: density(2*t/L^2, until=L)
statement: >-
  The minutes that a drill bit cuts have the density $f(t) = c*t$ up to {{ L }} minutes, and no bit
  lasts longer.
parts:
  - id: a
    ask: What must the constant $c$ be?
    answer: f(L/2)/(L/2)
    unit: 1/minute^2
    label: c
    idea: The area under a density is 1, and this one is a triangle.
    working: 2/L^2
  - id: b
    ask: How likely is a bit to cut for more than {{ t1 }} minutes?
    answer: R(t1)
    idea: Take the small triangle up to that time away from the whole.
    working: 1 - part(a)*t1^2/2
  - id: c
    ask: Find the mean life of a bit.
    answer: mttf
    idea: Integrate $t*f(t)$ over the whole life.
    working: part(a)*L^3/3
