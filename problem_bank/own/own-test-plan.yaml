format: 1
id: own-test-plan
title: Planning a demonstration
source: own
topics: [life-testing, confidence]
difficulty: hard
time_unit: hour
params:
  M: {value: 2000, vary: [1500, 2500, 4000, 5000]}
  C: {value: 0.9, vary: [0.8, 0.95]}
  d: {value: 700, vary: [500, 600, 900]}
  g: {value: 3, vary: [2.5, 4]}
let:
  T: M*invChi2(C, 6)/2
require: abs(T/d - round(T/d, 0)) > 0.06  # so that a rounded table value gives the same count
statement: >-
  A buyer wants a test to show, with {{ 100*C }}% one-sided confidence, that a radio's MTBF is at least
  {{ M }} hours. The test will run for a set total time, with failed radios replaced, and is passed if there
  are no more than 2 failures. Radios fail independently, at a constant rate.
parts:
  - id: a
    ask: What total time on test is needed?
    answer: solve(mtbf_lower(time=x, failures=2, confidence=C) = M, x, M/100, 100*M)
    unit: time
    label: T
    idea: The worst result that still passes must put the lower bound on the MTBF just at the target.
    steps:
      - say: >-
          The number of failures $N$ in a total time $T$ is Poisson, with the mean $m = T/MTBF$. For the
          confidence $C$, radios that only just meet the target may pass with a probability of only $1 - C$.
        equations: P(N <= 2) = exp(-m)*(1 + m + m^2/2) = 1 - C
      - say: >-
          A chi-squared table solves this, since $N <= 2$ just when the third failure comes after $T$. Twice
          the total time to that failure, over the MTBF, is a chi-squared variable $X$. So $2*m$ must be a
          value $chi2$ from its table.
        equations:
          - P(N <= 2) = P(X > 2*m) = 1 - C
          - 2*m = 2*T/MTBF = chi2
      - say: >-
          There are two degrees of freedom for each failure up to the third. In general, a test that allows $c$
          failures has $2*(c + 1)$, which is $2*c + 2$.
        name: nu
        value: 2*(2 + 1)
      - say: In the table, find the value with the probability $C$ below it, for that many degrees of freedom.
        name: chi2
        value: invChi2(C, nu)
      - say: Solving for the time gives $T = MTBF*chi2/2$, with the MTBF at its target.
        value: M*chi2/2
    wrong:
      - answer: M*invChi2(C, 4)/2
        code: degrees-of-freedom
        message: >-
          That is for a test that stops at a failure. One that stops at a set time has two more degrees of
          freedom.
      - answer: 2*M
        code: point-estimate
        message: >-
          That is the time at which the estimate just equals the target, which gives no confidence. Set the
          χ² lower bound equal to the target instead.
  - id: b
    ask: The test can last {{ d }} hours at most. How many radios must run side by side?
    answer: ceil(T/d)
    unit: count
    label: n
    idea: Each radio on test supplies that many hours of the total.
    steps:
      - say: >-
          Failed radios are replaced, so $n$ places that each run for $d$ hours supply $n*d$ hours. That must
          reach the total time.
        equations: n >= T/d
        name: n_exact
        value: part(a)/d
      - say: Fewer would fall short, so round up.
        value: ceil(n_exact)
  - id: c
    ask: >-
      The true MTBF is {{ g }} times the target. How likely is a test of exactly the total time in (a) to be
      passed?
    answer: poisson(0, mean=T/(g*M)) + poisson(1, mean=T/(g*M)) + poisson(2, mean=T/(g*M))
    label: P_pass
    idea: The number of failures in a set time is Poisson.
    steps:
      - say: >-
          The test is passed with 0, 1 or 2 failures. Their number $N$ is Poisson, and its mean $m$ now comes
          from the true MTBF.
        equations:
          - P_pass = P(N <= 2) = sum(exp(-m)*m^j/factorial(j), j, 0, 2)
      - say: The failures expected are the total time over the true MTBF.
        name: m
        value: part(a)/(g*M)
      - say: Write out the three terms, which share the factor $exp(-m)$.
        value: exp(-m)*(1 + m + m^2/2)
    note: Even a good design can fail the test. That chance is the producer's risk.
    wrong:
      - answer: exp(-T/(g*M))*(T/(g*M))^2/2
        code: exactly-at-least
        message: That is the chance of exactly 2 failures. The test is also passed with 0 or 1, so add those.
      - answer: exp(-T/(g*M))*(1 + T/(g*M))
        code: off-by-one
        message: That stops at 1 failure. The test is also passed with 2, so add that chance.
      - answer: exp(-T/(g*M))
        code: failures-ignored
        message: That is the chance of no failures. The test is also passed with 1 or 2, so add those.
      - answer: 1 - C
        code: mean-mistaken
        message: >-
          That is the chance of passing if the true MTBF only equals the target. Divide the total time by
          the true MTBF to get the Poisson mean.
