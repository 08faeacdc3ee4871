format: 1
id: ch52-parallel
title: Two elements in parallel
source: {text: ch52, place: Section 52.8.2}
topics: [parallel]
difficulty: easy
params:
  R1: {value: 0.9, vary: {from: 0.75, to: 0.95, step: 0.05}}
  R2: {value: 0.8, vary: {from: 0.6, to: 0.85, step: 0.05}}
model: parallel(R1, R2)
statement: >-
  Either of two independent elements can do a job alone. Their reliabilities are {{ R1 }} and {{ R2 }}.
parts:
  - id: a
    ask: How likely is the job to get done?
    answer: R
    idea: The job is left undone only if both elements fail.
    printed: 0.98
