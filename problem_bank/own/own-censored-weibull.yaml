format: 1
id: own-censored-weibull
title: A bearing test cut short
source: own
topics: [fitting, weibull]
difficulty: hard
time_unit: hour
params:
  x:
    value: [310, 520, 680, 790, 940]
    vary: [[260, 480, 610, 830, 900], [350, 440, 700, 760, 980], [220, 560, 640, 850, 920]]
  k: {value: 5, vary: [3, 4, 7]}
  d: {value: 1000, vary: [1100, 1200]}
model: fit(weibull, failures=x, censored=copies(k, d))
plot: [probability]
statement: >-
  Bearings are tested together. Some fail, at {{ x }} hours, and the other {{ k }} are still running when
  the test stops at {{ d }} hours. Their lives are independent. Fit a Weibull life by maximum likelihood.
parts:
  - id: a
    ask: Estimate the shape.
    answer: shape
    idea: The survivors belong in the sums over all units, but not in the mean over the failures.
  - id: b
    ask: Estimate the scale.
    answer: scale
    label: theta
    idea: Once the shape is known, the likelihood gives the scale directly. The survivors count too.
    builds_on: ((total(x^part(a)) + k*d^part(a))/count(x))^(1/part(a))
  - id: c
    ask: Estimate the age by which 10% of such bearings fail.
    answer: life(0.9)
    idea: Use the fitted life as you would any Weibull life.
    builds_on: part(b)*(-ln(0.9))^(1/part(a))
  - id: d
    ask: >-
      Find the natural logarithm of the likelihood at your estimates, with times in hours. Take the likelihood to have
      one factor for each bearing, and no constant in front.
    answer: loglik
    label: ln(L)
    builds_on: >-
      total(ln(part(a)/part(b)*(x/part(b))^(part(a) - 1)) - (x/part(b))^part(a)) - k*(d/part(b))^part(a)
    idea: A failure tells you the density at its time. A survivor tells you only that it lasted.
    steps:
      - say: >-
          We will need the logarithms of the Weibull reliability $R$ and density $f$, for the shape $beta$ and the
          scale $theta$.
        equations:
          - ln(R(t)) = -(t/theta)^beta
          - ln(f(t)) = ln(beta/theta) + (beta - 1)*ln(t/theta) - (t/theta)^beta
