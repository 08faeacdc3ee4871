format: 1
id: own-brake-pads
title: Brake pads that wear evenly
source: own
topics: [other-lives, design-life]
difficulty: medium
time_unit: kilometre
params:
  mu: {value: 60000, vary: [55000, 58000, 62000, 65000]}
  sigma: {value: 8000, vary: [5000, 6000, 10000]}
  d: {value: 50000, vary: [45000, 48000, 52000]}
  r: {value: 0.95, vary: [0.9, 0.98, 0.99]}
require: (mu - d)/sigma < 2.5
model: normal(mean=mu, sd=sigma)
statement: >-
  The distance that a set of brake pads lasts is normally distributed, with a mean of {{ mu }} km and a
  standard deviation of {{ sigma }} km.
parts:
  - id: a
    ask: How likely is a set to wear out before {{ d }} km?
    answer: F(d)
    idea: >-
      Count how many standard deviations the distance is from the mean, and look up the normal
      distribution function.
  - id: b
    ask: At what distance should pads be changed so that {{ 100*r }}% last until then?
    answer: life(r)
    idea: Find the normal score with that share above it. It lies below the mean.
