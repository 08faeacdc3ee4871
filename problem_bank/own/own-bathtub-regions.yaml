format: 2
id: own-bathtub-regions
title: The three periods of the bathtub curve
source: own
topics: [bathtub]
difficulty: easy
time_unit: year
params:
  lambda: {value: 0.02, vary: [0.015, 0.025, 0.03, 0.04]}
  t0: {value: 3, vary: [2, 5]}
  d: {value: 4, vary: [2.5, 3.5]}
statement: |
  The sketch shows the hazard rate of a smart electricity meter. On the flat part it is $lambda = {{ lambda }}$ per year.

  ![The hazard rate falls in period I, up to 1 year. It is flat in period II, from 1 to 10 years, and rises in period III](own-bathtub-regions.svg)
parts:
  - id: a
    ask: Which of these causes are typical of period I?
    choices: [poor soldering, assembly errors, corrosion, lightning]
    answer: [poor soldering, assembly errors]
    idea: The hazard rate falls when some units are weak from the start, and drop out early.
    steps:
      - >-
          Period I is that of early failures. Units with faults from the factory, such as a bad solder joint or a
          wrongly fitted part, fail soon, and the survivors are sounder.
      - Period II is the useful life, in which failures come from chance events at any age, such as lightning.
      - Period III is wear-out, in which damage has built up with time, as corrosion does.
    wrong:
      - {answer: corrosion, code: cause-overlooked, message: "Corrosion builds up with time, so it is typical of wear-out, in period III."}
      - {answer: lightning, code: cause-overlooked, message: "Lightning is as likely at one age as at another, so it is typical of the flat part, period II."}
  - id: b
    ask: A meter is working at the age of {{ t0 }} years. How likely is it to work for $d = {{ d }}$ more years?
    answer: exp(-lambda*d)
    unit: probability
    label: R
    idea: Check which period the whole of that time lies in.
    steps:
      - >-
          The ages from {{ t0 }} to {{ t0 + d }} years all lie in period II. While the hazard rate is constant, age does
          not matter, and the chance of surviving a further time $d$ is $R = exp(-lambda*d)$.
      - {say: Put in the hazard rate of the flat part and the further time., value: exp(-lambda*d)}
    wrong:
      - {answer: exp(-lambda*(t0 + d)), code: conditional, message: "That includes the years already survived. Only the next {{ d }} years are at risk."}
  - id: c
    ask: Why would it do harm to replace every working meter with a new one at the age of 5 years?
    by_hand: >-
      At 5 years a meter is in period II, where the hazard rate is at its lowest. A new meter starts in period I, where
      it is higher, so the replacement would bring more failures in the next five years, before any wear sets in.
      Replacing by age helps only against wear-out.
    idea: Compare the hazard rate of the meter taken out with that of the meter put in.
    steps:
      - Replacing a unit sets its age back to 0. That helps only if the hazard rate is lower there.
