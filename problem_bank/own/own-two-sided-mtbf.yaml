format: 2
id: own-two-sided-mtbf
title: An interval for the MTBF of ticket machines
source: own
topics: [confidence]
difficulty: medium
time_unit: hour
params:
  T: {value: 18000, vary: [12000, 15000, 21000, 24000]}
  r: {value: 6, vary: [4, 5, 7]}
  t1: {value: 168, vary: [120, 240]}
statement: |
  A trial of ticket machines is stopped, as planned, after $T = {{ T }}$ operating hours in all (a time-terminated test).
  There have been $r = {{ r }}$ failures, each repaired at once. The failure rate is constant. Give each two-sided
  interval equal tails.

  | Degrees of freedom | 8 | 10 | 12 | 14 | 16 |
  | --- | --: | --: | --: | --: | --: |
  | $\chi^2$ with 5% below it | 2.733 | 3.940 | 5.226 | 6.571 | 7.962 |
  | $\chi^2$ with 95% below it | 15.507 | 18.307 | 21.026 | 23.685 | 26.296 |
parts:
  - id: a
    ask: Find the point estimate of the MTBF.
    answer: T/r
    unit: time
    label: MTBF
    idea: It is the operating time per failure.
    steps:
      - {say: "At a constant failure rate, the estimate is the total operating time over the number of failures.", value: T/r}
  - id: b
    ask: Find the two-sided 90% confidence interval for the MTBF.
    answer: "[mtbf_lower(T, r, 0.95), mtbf_upper(T, r, 0.95)]"
    unit: time
    idea: A two-sided 90% interval leaves 5% in each tail. In a time-terminated test, its ends have different degrees of freedom.
    steps:
      - >-
          The number of failures is Poisson, with the mean $T/theta$ for an MTBF of $theta$. At the lower end $theta_L$, $r$
          or fewer failures have a chance of only 5%. At the upper end $theta_U$, $r$ or more have that chance.
      - >-
          Twice the total time to a given failure, over $theta$, is a $\chi^2$ variable with two degrees of freedom for each
          failure up to that one. There are $r$ or fewer failures if number $r + 1$ comes after $T$, so $2T/\theta_L$ has 5%
          above it, with $2r + 2$ degrees of freedom. There are $r$ or more if number $r$ comes by $T$, so $2T/\theta_U$ has
          5% below it, with $2r$.
      - Solving for the ends gives $\theta_L = 2T/\chi^2(0.95, 2r + 2)$ and $\theta_U = 2T/\chi^2(0.05, 2r)$.
      - {say: The larger table value gives the lower end., name: theta_L, value: "2*T/invChi2(0.95, 2*r + 2)"}
      - {say: The smaller one gives the upper end., name: theta_U, value: "2*T/invChi2(0.05, 2*r)"}
    note: Had the test been planned to stop at failure number $r$, both ends would have had $2*r$ degrees of freedom.
  - id: c
    ask: Find the two-sided 90% confidence interval for a machine's reliability over $t1 = {{ t1 }}$ hours.
    answer: "[exp(-t1/part(b, end=lower)), exp(-t1/part(b, end=upper))]"
    unit: probability
    idea: The reliability rises with the MTBF, so each end for the MTBF gives the same end for the reliability.
    steps:
      - For an MTBF of $theta$, the reliability is $R = exp(-t1/theta)$. It rises with $theta$, so put in each end of the interval.
      - {say: "The lower end for the MTBF, $theta_L$, gives the least reliability.", name: R_L, value: "exp(-t1/part(b, end=lower))"}
      - {say: "The upper end, $theta_U$, gives the greatest reliability.", name: R_U, value: "exp(-t1/part(b, end=upper))"}
  - id: d
    ask: What does "90% confidence" mean here?
    by_hand: >-
      If the trial were repeated many times, at least 90% of the intervals made in this way would hold the true MTBF. It
      does not mean that 90% of the times between failures lie in the interval.
    idea: The true MTBF is a fixed number. It is the interval that would change from one trial to the next.
    steps:
      - The confidence level describes the method, by how often its intervals hold the true value.
