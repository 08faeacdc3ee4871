format: 2
id: own-fit-verdict
title: What a goodness-of-fit test says
source: own
topics: [goodness-of-fit]
difficulty: easy
params:
  k: {value: 6, vary: [7, 8, 9]}
  X: {value: 4.2, vary: [2.6, 3.4, 5.1, 13.8, 15.3, 17.5]}
statement: |
  An engineer fits a Weibull life to the failures of 120 valve springs, and estimates both its shape and its scale from
  them. She sorts the failures into $k = {{ k }}$ classes by age, and finds the goodness-of-fit statistic
  $\chi^2 = {{ X }}$. Take off one degree of freedom for each estimated parameter, as is usual.

  | Degrees of freedom | 3 | 4 | 5 | 6 | 7 | 8 | 9 |
  | --- | --: | --: | --: | --: | --: | --: | --: |
  | $\chi^2$ with 5% above it | 7.815 | 9.488 | 11.07 | 12.59 | 14.07 | 15.51 | 16.92 |
parts:
  - id: a
    ask: How many degrees of freedom does the test have?
    answer: k - 1 - 2
    unit: count
    label: nu
    idea: Start from the number of classes. Each thing that the expected counts take from the data costs one.
    steps:
      - >-
          With $k$ classes and $m$ estimated parameters, $nu = k - 1 - m$. The 1 is lost because the expected counts must
          add up to the number of springs.
      - {say: "Here the shape and the scale were both estimated, so $m = 2$.", value: k - 1 - 2}
    wrong:
      - {answer: k - 1, code: degrees-of-freedom, message: That is for a life whose parameters were fixed in advance. Take off one for each that was estimated.}
  - id: b
    ask: Is the Weibull life rejected at the 5% significance level?
    choices:
      "yes": X > invChi2(0.95, k - 3)
      "no": X <= invChi2(0.95, k - 3)
    idea: The statistic grows as the observed counts move away from the expected ones.
    steps:
      - The model is rejected if the statistic, here {{ X }}, is greater than the critical value.
      - {say: "Read the critical value for the test's degrees of freedom, $nu = k - 1 - 2 = k - 3$.", name: critical, value: "invChi2(0.95, k - 3)"}
      - {say: "Subtract it from the statistic. A positive excess rejects the model, and a negative one does not.", name: excess, value: X - critical}
  - id: c
    ask: Suppose that a test does not reject a model. Does that prove the model right? Explain.
    by_hand: >-
      No. It shows only that the data do not differ from the model by more than chance would often give. Other models may
      pass too, and with few failures even a poor model is seldom rejected.
    idea: Think of what the test would say if there were very few failures.
    steps:
      - The test assumes that the model is right, and looks for evidence against it. It may find none because there are too few data.
