format: 1
id: own-sample-mean
title: Mean life from a complete test
source: own
topics: [test-data]
difficulty: easy
time_unit: hour
params:
  x:
    value: [310, 480, 590, 720, 860, 1240]
    vary: {sample: "weibull(shape=2.5, scale=800)", size: 6, step: 10}
statement: In a test, {{ count(x) }} drive belts were run until they snapped. They lasted {{ x }} hours.
parts:
  - id: a
    ask: Estimate their mean time to failure.
    answer: total(x)/count(x)
    unit: time
    label: MTTF
    idea: Every belt has failed, so the plain average of the lives will do.
    steps:
      - say: >-
          When all $N$ units have failed, the estimate is the average of their lives $t_i$: $MTTF = total(t_i)/N$.
      - say: The sum of the lives is the total time on test.
        name: T_test
        value: total(x)
      - say: Each belt accounts for one failure, so divide by the number of belts.
        value: T_test/count(x)
    wrong:
      - answer: total(x)/(count(x) - 1)
        code: off-by-one
        message: >-
          That divides by one less than the number of belts, as for a variance. A mean divides by the full
          number.
  - id: b
    ask: Estimate their average failure rate, per 1000 hours.
    answer: 1000*count(x)/total(x)
    unit: per 1000 hours
    label: lambda
    idea: The average rate is the number of failures over the total running time.
    steps:
      - say: >-
          The $N$ failures came in the time $T_test$, so the rate per hour is $N/T_test$, which is $1/MTTF$. The rate
          per 1000 hours is 1000 times that.
    working: 1000/part(a)
    wrong:
      - answer: 1000*total(1/x)/count(x)
        code: added-or-averaged
        message: That averages 1 over each life. Divide the number of failures by the total hours instead.
