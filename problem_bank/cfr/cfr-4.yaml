format: 1
id: cfr-4
title: Survival and hazard of a used item
source: {text: cfr, place: Example 4}
topics: [exponential, conditional, hazard]
difficulty: easy
params:
  theta: {value: 80, vary: [50, 125, 160, 200, 250]}
  t1: {value: 100, vary: [40, 60, 120, 150]}
  t2: {value: 200, vary: [180, 250, 300, 400]}
let:
  t3: t2 + t1
require: abs(t1/theta - ln(2)) > 0.03
model: exponential(mean=theta)
statement: An item's life is exponential, with a mean of {{ theta }} time units.
parts:
  - id: a
    ask: How likely is a new item to reach the age of {{ t1 }}?
    answer: R(t1)
    idea: Measure the time in mean lives. Minus that number is the exponent.
    printed: 0.2865
  - id: b
    ask: An item has reached the age of {{ t2 }}. How likely is it to reach {{ t3 }}?
    answer: R(t1, age=t2)
    idea: Divide the chance of reaching the later age by the chance of reaching the earlier one.
    steps:
      - >-
          The item must last a further ${{ t3 }} - {{ t2 }} = {{ t1 }}$ time units. The chance of that is written
          $R(given({{ t1 }}, {{ t2 }}))$, where the bar means "given survival to".
    builds_on: part(a)
    note: Only the further time counts, as it would for a new item.
    printed: 0.2865
    wrong:
      - answer: R(t2)
        code: age-miscounted
        message: >-
          That is the chance that a new item reaches the first age. This one is already there, so divide R
          at the later age by R at the earlier one.
  - id: c
    ask: What is the hazard rate at the age of {{ t2 }}?
    answer: h(t2)
    idea: Divide the density by the reliability, and see what is left of $t$.
    printed: 0.125
    erratum: A zero is lost in writing 1/80 as a decimal.
  - id: d
    ask: What is the hazard rate at the age of {{ t3 }}?
    answer: h(t3)
    idea: Ask whether age appears in the exponential hazard at all.
    builds_on: part(c)
    printed: 0.125
    erratum: A zero is lost in writing 1/80 as a decimal.
errata:
  - part: b
    kind: working
    printed: this equals the chance of failing between 0 and 100
    corrected: it equals the chance of surviving from 0 to 100
    explanation: The remark names the wrong event. The number is right.
    check: {refute: "R(100, age=200) = F(100)", confirm: "R(100, age=200) = R(100)"}
