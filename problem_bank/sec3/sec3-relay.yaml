format: 1
id: sec3-relay
title: Fitting a Weibull life to relay tests
source: {text: sec3, place: Section 3.6}
topics: [fitting, weibull]
difficulty: hard
time_unit: actuation
params:
  x:
    value: [3.8, 6.6, 8.2, 9.5, 11.0, 11.9, 14.7, 17.1, 19.2, 21.9, 23.5, 24.5, 27.9, 29.9, 33.0, 37.2]
    vary: {sample: "weibull(shape=2.2, scale=21)", size: 16, step: 0.1}
  t1: {value: 1000000, vary: [600000, 800000, 1200000]}
model: fit(weibull, failures=x*100000)
require:  # so that neither the median nor a regression's shape passes for the answer
  - 1.3 < shape < 2.6
  - abs(shape(of=fit(weibull, failures=x, method=rank_regression))/shape - 1) > 0.04
plot: [probability, f, h]
statement: >-
  Relays were switched on and off until they failed. In units of 100000 actuations, the {{ count(x) }}
  lives were {{ x }}. Fit a Weibull life to them by maximum likelihood.
parts:
  - id: a
    ask: Estimate the shape $beta$.
    answer: shape
    label: beta
    idea: >-
      The likelihood gives one equation for the shape alone. Solve it by trial. The unit of the lives does
      not matter.
    wrong:
      - answer: shape(of=fit(weibull, failures=x, method=rank_regression))
        code: fit-method
        message: That is the slope from rank regression. The question asks for maximum likelihood.
    printed: 2.03936
  - id: b
    ask: Estimate the scale $alpha$, in actuations.
    answer: scale
    label: alpha
    idea: Once the shape is known, the scale is a power mean of the lives.
    steps:
      - say: >-
          The likelihood $L$ of the $r$ failure times $t$ is greatest where the derivative of its logarithm with
          respect to the scale is 0. The scale is $alpha$ here, and other texts call it $theta$.
        equations:
          - ln(L) = r*ln(beta) - r*beta*ln(alpha) + (beta - 1)*total(ln(t)) - total((t/alpha)^beta)
          - diff(ln(L), alpha) = beta/alpha*(total(t^beta)/alpha^beta - r) = 0
      - say: >-
          That needs the sum of $t^beta$, which is sensitive to the shape, so use the shape before rounding. Keep the
          lives in the unit in which they are given.
        name: S
        value: total(x^part(a))
      - say: The equation says that $alpha^beta = S/r$, so take the root.
        name: alpha_given
        value: (S/count(x))^(1/part(a))
      - say: The lives were in units of 100000 actuations, so the scale is too. Convert it.
        value: 100000*alpha_given
    printed: 21.19591e5
  - id: c
    ask: Estimate the mean life, in actuations.
    answer: mttf
    idea: Use the Weibull mean with your two estimates.
    builds_on: part(b)*gamma(1 + 1/part(a))
    printed: 18.77e5
    erratum:
      printed: a scale of 21.19, so a mean of 18.77 (in 100000 actuations)
      corrected: a scale of {{ round(scale/100000, 2) }}, so a mean of {{ round(mttf/100000, 2) }}
      explanation: The scale is cut short instead of rounded before it is used.
  - id: d
    ask: How does the fitted failure rate change with use?
    answer: trend
    choices: [increasing, decreasing, constant]
    idea: Compare the fitted shape with 1. The scale $alpha$ does not matter.
    note: A shape above 1 means that the relays wear out.
  - id: e
    ask: Write down the fitted reliability function, with $t$ in actuations.
    answer: R(t)
    idea: Put both estimates into the Weibull reliability. Keep four digits of each.
    builds_on: exp(-(t/part(b))^part(a))
    note: The result shows the two estimates to more digits than the steps do. Four of each are enough.
  - id: f
    ask: How likely is a relay to survive {{ t1 }} actuations?
    answer: R(t1)
    idea: Evaluate the fitted function, with the count and the scale in the same unit.
    builds_on:
      - exp(-(t1/part(b))^part(a))
      - part(e, t=t1)
    printed: 0.806
