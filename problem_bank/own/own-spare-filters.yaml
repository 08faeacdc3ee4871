format: 1
id: own-spare-filters
title: Spares that wear out
source: own
topics: [standby, other-lives]
difficulty: hard
time_unit: day
params:
  n: {value: 4, vary: [3, 4, 5]}
  mu: {value: 50, vary: [45, 55, 60]}
  sigma: {value: 8, vary: [6, 9, 10]}
  t1: {value: 180, vary: [120, 150, 200, 210, 240, 270]}
require: 0.4 < (n*mu - t1)/(sigma*sqrt(n)) < 2.4
models:
  filter: normal(mean=mu, sd=sigma)
model: standby(copies(n, filter))
statement: >-
  A ship sails with {{ n }} filters for its water maker, and uses them one at a time. They do not age in
  store. Their lives in use are independent and normally distributed, with a mean of {{ mu }} days and a
  standard deviation of {{ sigma }} days.
parts:
  - id: a
    ask: Find the standard deviation of the time that the whole stock lasts.
    answer: sd
    label: sigma_all
    idea: The lives are independent, so it is their variances that add.
    steps:
      - say: >-
          The stock's life is the sum of $n$ independent lives, each with the standard deviation $sigma_filter$. Write
          $sigma^2$ for the variance of that sum, and $sigma_all$ for its square root. The lesson's $sigma$ is one
          unit's, which is $sigma_filter$ here.
        equations: sigma_all = sqrt(n*sigma_filter^2)
    wrong:
      - answer: n*sigma
        code: deviations-added
        message: Standard deviations do not add. Variances do.
  - id: b
    ask: How likely is the stock to last a voyage of {{ t1 }} days?
    answer: R(t1)
    idea: A sum of normal lives is normal. Find its mean, and the voyage's normal score.
    steps:
      - >-
        The stock lasts if the sum of the lives exceeds the voyage. Here $mu$ is the mean of that sum, which is the
        stock's MTTF. The lesson's $mu$ is one unit's mean, which is $MTTF_filter$ here.
    builds_on: Phi((n*mu - t1)/part(a))
    wrong:
      - answer: 1 - Phi((t1 - n*mu)/sigma)
        code: scatter-ignored
        message: >-
          That uses the standard deviation of one filter. Add the variances of all {{ n }}, and take the
          square root.
      - answer: 1 - Phi((t1 - n*mu)/(sigma/sqrt(n)))
        code: standard-error
        message: >-
          That divides the standard deviation by the root of {{ n }}, as for an average. The lives are
          added, so multiply by that root.
