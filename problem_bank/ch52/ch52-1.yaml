format: 1
id: ch52-1
title: A cutting head with a greatest age
source: {text: ch52, place: Problem 1}
topics: [hazard, mean-life]
difficulty: hard
symbols:
  t0: {from: 2, to: 5000}
model: reliability((1 - t/t0)^2, until=t0)
statement: No cutting head lasts beyond the age $t0$. Until then its reliability is $R(t) = (1 - t/t0)^2$.
parts:
  - id: a
    ask: Find its hazard rate $h(t)$ for $t < t0$.
    answer: h(t)
    idea: Differentiate to get the density, then divide by the share that is still working.
    steps:
      - >-
          We will need the slope of $R(t)$. By the chain rule, it is twice the bracket $1 - t/t0$, times the
          bracket's own slope, which is $-1/t0$.
    note: In the last step one bracket cancels, and the denominator that is left is $t0*(1 - t/t0) = t0 - t$.
  - id: b
    ask: How does the hazard change with age?
    answer: trend
    choices: [increasing, decreasing, constant]
    idea: Compare the hazard of a new head with that of one close to $t0$.
    steps:
      - say: The formula for the hazard shows how it depends on the age.
        value: part(a)
      - Its numerator is fixed. As $t$ goes from 0 towards $t0$, its denominator shrinks towards 0, so
        the fraction grows.
    note: The hazard starts at $2/t0$ and grows without limit, so this is wear-out.
  - id: c
    ask: Find its mean time to failure.
    answer: mttf
    idea: The mean is the area under $R(t)$, and there is none beyond $t0$.
    steps:
      - >-
          To integrate the squared bracket, raise its power to 3, and divide by 3 and by the bracket's own slope,
          $-1/t0$. The bracket is 0 at the upper limit $t0$, and 1 at the lower limit 0.
errata:
  - kind: statement
    printed: $R(t) = (t - t0)^2$
    corrected: $R(t) = (1 - t/t0)^2$
    explanation: >-
      The printed function does not start at 1. The text's own solution uses the corrected one, as this
      problem does.
    copy: true
    check: {given: {t0: 90}, refute: (0 - t0)^2 = 1, confirm: R(0) = 1}
  - part: a
    kind: working
    printed: $f(t) = diff(R, t)$
    corrected: $f(t) = -diff(R, t)$
    explanation: Reliability falls, so the density needs a minus sign. The next line has it.
    check:
      given: {t0: 90, t: 30, d: 0.5}
      refute: f(t) = (R(t + d) - R(t - d))/(2*d)
      confirm: f(t) = -(R(t + d) - R(t - d))/(2*d)
  - part: c
    kind: working
    printed: $integral((1 - t/t0)^2, t, 0, infinity)$
    corrected: $integral((1 - t/t0)^2, t, 0, t0)$
    explanation: The formula holds only up to $t0$. Taken to infinity, the integral would diverge.
    check:
      given: {t0: 90, far: 1e6}
      refute: t0*(1 - (1 - far/t0)^3)/3 = mttf
      confirm: t0*(1 - (1 - t0/t0)^3)/3 = mttf
