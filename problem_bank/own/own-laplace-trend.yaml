format: 2
id: own-laplace-trend
title: A trend test for a compressor
source: own
topics: [growth]
difficulty: medium
time_unit: hour
params:
  x:
    value: [1900, 3300, 4300, 4900, 5400, 5700, 5900]
    vary:
      - [2200, 3600, 4400, 5000, 5300, 5600, 5800, 5950]
      - [150, 380, 700, 1150, 1800, 2700, 4100]
      - [900, 2100, 2800, 3900, 4700, 5300, 5800]
      - [500, 1100, 1900, 2500, 3600, 4800]
      - [100, 300, 550, 950, 1500, 2200, 3100, 4500]
  T: {value: 6000, vary: [6100, 6200]}
let:
  U: (average(x) - T/2)*sqrt(12*count(x))/T
require: abs(abs(U) - 1.96) > 0.1
statement: |
  An air compressor is watched from new until a planned end at $T = {{ T }}$ operating hours (a time-terminated record).
  It is repaired after each of its $n = {{ count(x) }}$ failures.

  | Failure | {{ across(numbering(x)) }} |
  | --- | --: |
  | Hours since new | {{ across(x) }} |

  Use Laplace's test for a trend, with the statistic $U$ positive when the failures lie late in the record. For a
  two-sided test at the 5% significance level, the critical values are ±1.96.
choice_words:
  deteriorating: [worsening, getting worse, wearing out]
  improving: [getting better]
  no significant trend: [no trend]
parts:
  - id: a
    ask: Find the mean of the ages at which it failed.
    answer: average(x)
    unit: time
    label: t_mean
    idea: Laplace's test uses the ages since new, and not the gaps between failures.
    steps:
      - {say: Add up the ages in the table., name: S, value: total(x)}
      - {say: Their mean is that total over the number of failures., value: S/count(x)}
    wrong:
      - {answer: T/count(x), code: time-miscounted, message: That is the operating time per failure. Average the ages in the table instead.}
  - id: b
    ask: Find Laplace's statistic $U$.
    answer: U
    unit: number
    label: U
    idea: With no trend, the failures scatter evenly over the record. Measure how far their mean age is from its middle.
    steps:
      - >-
          If failures come at random at a constant rate, each age is equally likely to lie anywhere from 0 to $T$, so it
          has the mean $T/2$ and the variance $T^2/12$.
          The mean of $n$ such ages then has the expected value $T/2$
          and the standard deviation $s = T/sqrt(12*n)$. So $U = (t_mean - T/2)/s$ is close to standard normal.
      - {say: Find that standard deviation., name: s, value: T/sqrt(12*count(x))}
      - {say: Find how many of those the mean age is from the middle of the record., value: (part(a) - T/2)/s}
    wrong:
      - {answer: (average(x) - T/2)*sqrt(12)/T, code: standard-error, message: "That uses the standard deviation of one age. The mean of $n$ ages varies less, by the factor $sqrt(n)$."}
  - id: c
    ask: What does the test conclude about the compressor?
    choices:
      deteriorating: U > 1.96
      improving: U < -1.96
      no significant trend: abs(U) <= 1.96
    idea: Compare the statistic with the critical values, and then look at its sign.
    steps:
      - >-
          Above 1.96, the failures crowd late in the record, so they are coming faster. Below −1.96, they crowd early, so
          they are coming more slowly. Between the two, chance could explain the pattern.
      - say: >-
          Subtract 1.96 from the size of the statistic. There is a significant trend only if the excess is positive, and
          then the sign of $U$ gives its direction.
        name: excess
        value: abs(part(b)) - 1.96
    note: Test for a trend before fitting one life distribution to the gaps between failures. With a trend, they do not share one.
