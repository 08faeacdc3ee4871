format: 2
id: own-acceleration-factor
title: What a test hour is worth
source: own
topics: [accelerated-tests]
difficulty: easy
time_unit: hour
params:
  AF: {value: 24, vary: [12, 16, 20, 30]}
  m: {value: 1500, vary: [1200, 1800, 2500]}
  Y: {value: 5, vary: [3, 4, 6]}
  u: {value: 3000, vary: [2000, 4000]}
statement: >-
  A dishwasher's door seal is tested in hotter water than it meets in service. This speeds up its ageing by the
  acceleration factor $AF = {{ AF }}$, and does not change the way in which it fails.
parts:
  - id: a
    ask: The mean life on test is $m = {{ m }}$ hours. Estimate the mean life in service, in hours of use.
    answer: AF*m
    unit: time
    label: MTTF
    idea: One hour on test does as much damage as many hours in service.
    steps:
      - >-
        The acceleration factor is the life in service, $L_use$, over the life on test, $L_test$. Here those are the
        mean lives, MTTF and $m$, so $MTTF = AF*m$.
      - {say: "Service is the milder condition, so the life there is the longer.", value: AF*m}
    wrong:
      - {answer: m/AF, code: acceleration-reversed, message: "That divides by the factor. Seals last longer in service than on test, so multiply."}
  - id: b
    ask: >-
      A restaurant uses its dishwasher for $u = {{ u }}$ hours a year. How many hours on test stand for $Y = {{ Y }}$ years
      of that use?
    answer: Y*u/AF
    unit: time
    label: t_test
    idea: Find the hours of use first, and then compress them.
    steps:
      - A time $t_use$ in service does the same damage as the time $t_test = t_use/AF$ on test.
      - {say: Find the hours of use in those years., name: t_use, value: Y*u}
      - {say: The test gets through them faster by the acceleration factor., value: t_use/AF}
    wrong:
      - {answer: Y*8760/AF, code: time-miscounted, message: "That counts every hour of the year. The seal is in use for only {{ u }} of them."}
  - id: c
    ask: Why not save still more time, by testing at a far higher temperature?
    by_hand: >-
      Too high a stress brings on failures that never occur in service, such as melting. The test then measures another
      mechanism, and no acceleration factor turns its result into a life in service.
    idea: Think about what the acceleration factor assumes.
    steps:
      - An acceleration factor holds only while the same mechanism causes the failures on test and in service.
