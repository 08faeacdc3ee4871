format: 1
id: ch52-series
title: Three subsystems in series
source: {text: ch52, place: Section 52.8.1}
topics: [series]
difficulty: easy
params:
  R1: {value: 0.6, vary: {from: 0.6, to: 0.95, step: 0.05}}
  R2: {value: 0.9, vary: {from: 0.85, to: 0.99, step: 0.01}}
  R3: {value: 0.8, vary: {from: 0.7, to: 0.95, step: 0.05}}
require: abs(R1*R2*R3 - 0.5) > 0.02
model: series(R1, R2, R3)
statement: >-
  A product needs all three of its independent subsystems, whose reliabilities are {{ R1 }}, {{ R2 }}
  and {{ R3 }}.
parts:
  - id: a
    ask: Find the product's reliability.
    answer: R
    idea: All three must work, and the chances of independent events multiply.
    note: A series system is less reliable than its weakest member.
    printed: 0.432
