format: 2
id: own-zero-failure-bound
title: A bound from a test with no failures
source: own
topics: [confidence]
difficulty: easy
time_unit: hour
params:
  n: {value: 20, vary: [12, 15, 25, 30]}
  d: {value: 500, vary: [400, 600, 1000]}
  C: {value: 0.9, vary: [0.8, 0.95]}
statement: >-
  A test runs $n = {{ n }}$ network switches for $d = {{ d }}$ hours each, as planned, and none fails. Their failure rate
  is constant.
parts:
  - id: a
    ask: Find the total time on test.
    answer: n*d
    unit: time
    label: T
    idea: At a constant failure rate, an hour on any switch is as good as an hour on another.
    steps:
      - {say: "The total time on test adds up the hours of every unit, and all ran to the end.", value: n*d}
    wrong:
      - {answer: d, code: one-unit-time, message: "That is the time of one switch. Add up the hours of all {{ n }}."}
  - id: b
    ask: Find the one-sided lower bound on the MTBF, at the confidence level $C = {{ C }}$.
    answer: mtbf_lower(time=n*d, failures=0, confidence=C)
    label: theta_L
    idea: Find the MTBF that is so low that a test with no failures would have only the probability $1 - C$.
    steps:
      - With an MTBF of $theta$, the chance of no failure in the total time $T$ is $exp(-T/theta)$.
      - {say: "The lower bound is the MTBF at which that chance is only $1 - C$. Any lower MTBF would make the result rarer still.", equations: exp(-T/theta_L) = 1 - C}
      - say: Take logarithms, and solve for the bound.
        equations: [-T/theta_L = ln(1 - C), theta_L = -T/ln(1 - C)]
        value: -part(a)/ln(1 - C)
    wrong:
      - {answer: -n*d/ln(C), code: complement, message: "That uses $C$ as the chance of no failure. At the bound, that chance is $1 - C$."}
    note: The usual formula, $2T/\chi^2$ with 2 degrees of freedom, gives the same bound.
  - id: c
    ask: With the same data, does asking for more confidence raise or lower this bound?
    choices: [raise, lower]
    answer: lower
    idea: Which claim about the MTBF is safer, a modest one or a bold one?
    steps:
      - >-
        In $theta_L = -T/ln(1 - C)$, a greater $C$ brings $1 - C$ nearer to 0, so its logarithm is greater in size. The
        same $T$ is then divided by a greater number. To be surer from the same data, we must claim less.
    wrong:
      - {answer: raise, code: confidence-ignored, message: "A higher bound is a bolder claim, and the same data give less confidence in it."}
