format: 2
id: own-chi-squared-fit
title: Do card readers have an exponential life?
source: own
topics: [goodness-of-fit]
difficulty: hard
time_unit: day
params:
  O1: {value: 18, vary: [22, 30, 34]}
  O2: {value: 33, vary: [19, 24, 28]}
  O3: {value: 19, vary: [12, 15, 20]}
  O4: {value: 10, vary: [14, 17, 19]}
  w: {value: 100, vary: [60, 80, 120, 150]}
let:
  n: O1 + O2 + O3 + O4
  # A mean that suits the counts: the maximum-likelihood estimate from the four classes, to a whole day.
  theta: round(w/ln(1 + (O1 + O2 + O3)/(O2 + 2*O3 + 3*O4)), 0)
  q: exp(-w/theta)
  X: O1^2/(n*(1 - q)) + O2^2/(n*q*(1 - q)) + O3^2/(n*q^2*(1 - q)) + O4^2/(n*q^3) - n
  X_swapped: (O1 - n*(1 - q))^2/O1 + (O2 - n*q*(1 - q))^2/O2 + (O3 - n*q^2*(1 - q))^2/O3 + (O4 - n*q^3)^2/O4
require: [X > 0.8, abs(X - 5.991) > 0.5, abs(X_swapped/X - 1) > 0.04]
statement: |
  A railway records the lives of $n = {{ n }}$ card readers.

  | Class | Life (days) | Readers |
  | --- | --- | --: |
  | 1 | 0 to {{ w }} | {{ O1 }} |
  | 2 | {{ w }} to {{ 2*w }} | {{ O2 }} |
  | 3 | {{ 2*w }} to {{ 3*w }} | {{ O3 }} |
  | 4 | over {{ 3*w }} | {{ O4 }} |

  An exponential life fitted to these counts has the mean $theta = {{ theta }}$ days. Test it with Pearson's $\chi^2$
  statistic on the four classes. For 1, 2, 3 and 4 degrees of freedom, the $\chi^2$ values with 5% above them are 3.841,
  5.991, 7.815 and 9.488.
parts:
  - id: a
    ask: How many readers does the fitted life expect in class 2? Do not round to a whole number.
    answer: n*(exp(-w/theta) - exp(-2*w/theta))
    unit: number
    label: E2
    idea: Multiply the number of readers by the probability of failing within the class.
    steps:
      - A class from the age $a$ to the age $b$ expects $E = n*(R(a) - R(b))$ readers, and here $R(t) = exp(-t/theta)$.
      - {say: Find the reliability at the start of the class., name: R1, value: exp(-w/theta)}
      - {say: "Find it at the end, which is two class widths, or {{ 2*w }} days, from new.", name: R2, value: exp(-2*w/theta)}
      - {say: The fall in reliability is the share of the readers that fail in the class., value: n*(R1 - R2)}
    wrong:
      - {answer: n*(1 - exp(-2*w/theta)), code: window, message: That is the number expected in classes 1 and 2 together.}
      - {answer: n/4, code: assumed-uniform, message: That shares the readers equally. The classes are not equally likely.}
  - id: b
    ask: Find the $\chi^2$ statistic.
    answer: X
    unit: number
    label: chi2
    idea: Find the expected count of every class. The last class has no upper limit.
    steps:
      - 'With the observed count $O$ and the expected count $E$ of each class, $\chi^2 = \sum (O - E)^2/E$.'
      - {say: Class 1 expects the readers that fail before its end., name: E1, value: n*(1 - exp(-w/theta))}
      - {say: "Class 3 runs from two class widths to three, and is found as class 2 was.", name: E3, value: n*(exp(-2*w/theta) - exp(-3*w/theta))}
      - {say: "Class 4 expects all that survive to its start, so that the expected counts add up to $n$.", name: E4, value: n*exp(-3*w/theta)}
      - say: Every expected count is above 5, so no classes need merging. Add the four terms.
        value: (O1 - E1)^2/E1 + (O2 - part(a))^2/part(a) + (O3 - E3)^2/E3 + (O4 - E4)^2/E4
    wrong:
      - answer: X_swapped
        code: givens-mixed-up
        message: That divides each square by the observed count. Divide by the expected count.
  - id: c
    ask: Which of the given critical values applies?
    answer: invChi2(0.95, 2)
    unit: number
    label: critical
    idea: The degrees of freedom depend on the number of classes, and on how many parameters were fitted to the data.
    steps:
      - With $k$ classes and $m$ fitted parameters, the test has $nu = k - 1 - m$ degrees of freedom.
      - {say: "There are four classes, and only the mean was fitted.", name: nu, value: 4 - 1 - 1}
      - {say: "Only a large statistic counts against the fit, so all the 5% goes in the upper tail.", value: "invChi2(0.95, nu)"}
    wrong:
      - {answer: "invChi2(0.95, 3)", code: degrees-of-freedom, message: "That is for 3 degrees of freedom. The mean was fitted to these data, which costs one more."}
  - id: d
    ask: Is the exponential life rejected at the 5% significance level?
    choices:
      "yes": X > invChi2(0.95, 2)
      "no": X <= invChi2(0.95, 2)
    idea: The statistic grows as the observed counts move away from the expected ones.
    steps:
      - The fit is rejected if the statistic is greater than the critical value.
      - {say: "Subtract the critical value from the statistic. A positive excess rejects the fit, and a negative one does not.", name: excess, value: part(b) - part(c)}
