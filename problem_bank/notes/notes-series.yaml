format: 1
id: notes-series
title: Constant rates in series, in symbols
source: {text: notes, place: Series Configuration}
topics: [series, exponential]
difficulty: medium
symbols:
  a1: {from: 0.1, to: 3, aliases: [alpha1]}
  a2: {from: 0.1, to: 3, aliases: [alpha2]}
  a3: {from: 0.1, to: 3, aliases: [alpha3]}
model: series(exponential(rate=a1), exponential(rate=a2), exponential(rate=a3))
statement: >-
  A system needs all three of its independent components, whose constant failure rates are $a1$, $a2$
  and $a3$.
parts:
  - id: a
    ask: Derive the system's reliability function.
    answer: R(t)
    idea: All three must survive to $t$, and each has an exponential life.
    steps:
      - say: >-
          The system survives to $t$ only if all three components do. They are independent, so their
          reliabilities multiply.
        via: R(t) = R_1(t)*R_2(t)*R_3(t)
      - say: >-
          Each has a constant rate, so $R_1(t) = exp(-a1*t)$, $R_2(t) = exp(-a2*t)$ and $R_3(t) =
          exp(-a3*t)$. To multiply exponentials, add their exponents. The rates $a1$, $a2$ and $a3$ are the
          $lambda_i$ of the general rule that follows.
    note: The system is exponential too, and its rate is the sum of the three.
  - id: b
    ask: Derive its mean time to failure.
    answer: mttf
    idea: Take the area under the system's reliability curve.
    steps:
      - say: >-
          The mean life is the area under $R(t)$. For a constant rate $lambda$, that area is the reciprocal
          of the rate.
        equations:
          - MTTF = integral(exp(-lambda*t), t, 0, infinity) = between(-exp(-lambda*t)/lambda, 0, infinity) = 1/lambda
    builds_on: mttf(of=reliability(part(a)))
