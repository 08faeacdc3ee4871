format: 1
id: ch52-9
title: Three like elements in parallel
source: {text: ch52, place: Problem 9}
topics: [parallel, exponential]
difficulty: medium
time_unit: hour
params:
  lambda: {value: 0.0005, vary: [0.0002, 0.00025, 0.0004, 0.0008]}
  t1: {value: 2000, vary: [1000, 1500, 2500, 3000]}
require: [abs(lambda*t1 - 1.58) > 0.1, abs(lambda*t1 - ln(2)) > 0.03]
models:
  unit: exponential(rate=lambda)
model: parallel(copies(3, unit))
statement: >-
  Three like elements run at once, and one is enough to keep a system going. They fail independently, each
  at a constant rate of {{ lambda }} per hour, and none is repaired.
parts:
  - id: a
    ask: Find the system's reliability over {{ t1 }} hours.
    answer: R(t1)
    idea: Find one element's chance of failing. The system is down only when all three have.
    printed: 0.7474
  - id: b
    ask: Find the system's mean time to failure.
    answer: mttf
    idea: Add up the mean waits for the first failure among three, the next among two, and the last.
    printed: 3666.67
    wrong:
      - answer: 1/lambda + 1/(2*lambda)
        code: unit-left-out
        message: >-
          That is the mean for two elements in parallel. With three there is one more term, for the time
          while all three run.
  - id: c
    ask: Find the mean time to failure of a single element.
    answer: mttf(of=unit)
    idea: One element alone has an exponential life.
    note: Three elements give less than twice the life of one.
    printed: 2000
