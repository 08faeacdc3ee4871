format: 1
texts:
  concepts: Reliability Engineering Concepts
  ch52: Product and System Reliability (chapter 52)
  cfr: Constant Failure Rate Model (slides)
  sec3: "Section 3: Reliability"
  notes: Notes on random failures, series and parallel systems
  own: Written for this tutor
topics:  # in course order
  failures: Kinds of failure
  test-data: Estimates from test counts
  exponential: The constant failure rate
  reliability-function: The reliability function
  density: The failure density
  mean-life: Mean, median and spread
  design-life: Design life
  conditional: Conditional reliability
  hazard: The hazard rate
  weibull: The Weibull life
  bathtub: The bathtub curve and burn-in
  other-lives: Normal, lognormal and gamma lives
  fitting: Fitting a life to data
  series: Series systems
  parallel: Parallel systems
  mixed-systems: Mixed systems
  k-out-of-n: k-out-of-n systems
  networks: Bridges and networks
  fault-trees: Fault trees
  standby: Standby systems
  stress-strength: Stress and strength
  improvement: Improving reliability
  maintainability: Maintainability
  availability: Availability
  markov: Markov models
  maintenance: Spares and replacement
  life-testing: Life testing
  confidence: Confidence bounds
  growth: Reliability growth
