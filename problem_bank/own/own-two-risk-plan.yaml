format: 2
id: own-two-risk-plan
title: A test plan that protects both sides
source: own
topics: [life-testing]
difficulty: hard
time_unit: hour
params:
  theta1: {value: 1000, vary: [800, 1200, 1500, 2000]}
  df: {value: 12, vary: [8, 10, 14]}  # the column of the table that the plan will use
let:
  # Rounding the column's ratio up to a quarter leaves it below the ratio of the column before.
  theta0: theta1*ceil(4*invChi2(0.9, df)/invChi2(0.1, df))/4
statement: |
  A contract for a radar transmitter calls for a test that runs for a fixed total time $T$, with failed units repaired at
  once. The design is accepted if there are at most $c$ failures. The failure rate is constant.

  - If the MTBF is $\theta_0 = {{ theta0 }}$ hours, the chance of rejection (the producer's risk) must be at most 10%.
  - If it is only $theta1 = {{ theta1 }}$ hours, the chance of acceptance (the consumer's risk) must be at most 10%.

  | Degrees of freedom | 4 | 6 | 8 | 10 | 12 | 14 | 16 |
  | --- | --: | --: | --: | --: | --: | --: | --: |
  | $\chi^2$ with 10% below it | 1.064 | 2.204 | 3.490 | 4.865 | 6.304 | 7.790 | 9.312 |
  | $\chi^2$ with 90% below it | 7.779 | 10.645 | 13.362 | 15.987 | 18.549 | 21.064 | 23.542 |
parts:
  - id: a
    ask: What is the least $c$ for which some test time meets both conditions?
    answer: df/2 - 1
    unit: count
    label: c
    idea: One risk sets a least test time, and the other a greatest. Find the first column of the table in which they leave room.
    steps:
      - >-
          With an MTBF of $theta$, the number of failures is Poisson with the mean $T/theta$. The design passes if failure
          number $c + 1$ would come after $T$. Twice the time to that failure, over $theta$, is a $\chi^2$ variable with
          $nu = 2*c + 2$ degrees of freedom. So the chance of passing is the chance that it is above $2*T/theta$.
      - >-
          The poor design may pass at most 10% of the time, so at least 90% of that variable must lie below
          $2T/\theta_1$. That is, $2T/\theta_1 \ge \chi^2(0.9, \nu)$. The good design may be rejected at most 10% of the
          time, so
          $2T/\theta_0 \le \chi^2(0.1, \nu)$.
      - >-
          Together these say that $\theta_1 \chi^2(0.9, \nu) \le 2T \le \theta_0 \chi^2(0.1, \nu)$. There is such a $T$ only
          if the ratio $\chi^2(0.9, \nu)/\chi^2(0.1, \nu)$ is at most $\theta_0/\theta_1$.
      - {say: "Find the ratio of the two MTBFs, which is called the discrimination ratio.", name: DR, value: theta0/theta1}
      - say: >-
          In each column of the table, divide the larger value by the smaller. That ratio falls from left to right, so go
          along until it is no more than DR. That first happens in the column for {{ df }} degrees of freedom.
        name: ratio
        value: invChi2(0.9, df)/invChi2(0.1, df)
      - say: Check that it is still too great in the column before, which has 2 degrees of freedom fewer.
        name: ratio_before
        value: invChi2(0.9, df - 2)/invChi2(0.1, df - 2)
      - {say: "So the plan has {{ df }} degrees of freedom. They equal $2*c + 2$, so solve for the failures allowed.", value: df/2 - 1}
    wrong:
      - {answer: df/2, code: off-by-one, message: "That is the number of failures that rejects the design. The degrees of freedom are $2*c + 2$, and not $2*c$."}
  - id: b
    ask: With that $c$, find the total test time that makes the consumer's risk exactly 10%.
    answer: theta1*invChi2(0.9, 2*part(a) + 2)/2
    unit: time
    label: T
    idea: The consumer's risk concerns the lower of the two MTBFs.
    steps:
      - A design with the MTBF $theta1$ passes 10% of the time when $2T/\theta_1 = \chi^2(0.9, \nu)$.
      - {say: "The test ends at a fixed time, so $nu = 2*c + 2$.", name: nu, value: 2*part(a) + 2}
      - {say: Read the value with 90% below it., name: chi2, value: "invChi2(0.9, nu)"}
      - {say: Solve the equation for the test time., value: theta1*chi2/2}
    wrong:
      - {answer: "theta0*invChi2(0.9, df)/2", code: risks-exchanged, message: That uses the good design's MTBF. The consumer's risk is that the poor design passes.}
      - {answer: "theta1*invChi2(0.9, df - 2)/2", code: degrees-of-freedom, message: "That uses $2*c$ degrees of freedom. Allowing $c$ failures in a fixed time needs $2*c + 2$."}
  - id: c
    ask: Find the actual producer's risk of the plan in (a) and (b).
    answer: 1 - sum(poisson(j, mean=part(b)/theta0), j, 0, part(a))
    unit: probability
    label: alpha
    idea: The good design is rejected if it has more failures than the plan allows.
    steps:
      - 'The number of failures is Poisson with some mean $m$, so $\alpha = 1 - \sum_{j=0}^{c} e^{-m} m^j/j!$.'
      - {say: "Find the failures that the good design is expected to have, $m = T/theta0$.", name: m, value: part(b)/theta0}
      - {say: Add the chances of all the counts that pass., name: P_accept, value: "sum(exp(-m)*m^j/factorial(j), j, 0, part(a))"}
      - {say: "That total is the chance of passing. The design is rejected in every other case, so take it from 1.", value: 1 - P_accept}
    wrong:
      - {answer: "0.1", code: target-for-actual, message: "That is the most that the contract allows. Since $c$ is a whole number, the actual risk is lower."}
