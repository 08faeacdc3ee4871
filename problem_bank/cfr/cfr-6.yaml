format: 1
id: cfr-6
title: Windows of time for a factory device
source: {text: cfr, place: Example 6}
topics: [exponential, conditional]
difficulty: medium
time_unit: day
params:
  lambda: {value: 0.008, vary: [0.002, 0.003, 0.004, 0.005, 0.012]}
  t1: {value: 100, vary: [90, 110, 125, 150]}
  t2: {value: 80, vary: [70, 75, 85]}
  t3: {value: 40, vary: [20, 30, 45]}
  w: {value: 10, vary: [5, 15, 20]}
  t4: {value: 60, vary: [35, 55, 65]}
  t5: {value: 120, vary: [130, 140, 160]}
  t6: {value: 50, vary: [25, 48, 72]}
require: [abs(lambda*t1 - ln(2)) > 0.03, abs(lambda*(t1 + w/2) - 0.64) > 0.04]
model: exponential(rate=lambda)
statement: >-
  A factory device does not age: it fails at a rate of {{ lambda }} per day, however long it has run.
parts:
  - id: a
    ask: How likely is it to fail within {{ t1 }} days?
    answer: F(t1)
    idea: Find the chance that it survives that long, and take the opposite.
  - id: b
    ask: How likely is it to run for over {{ t2 }} days?
    answer: R(t2)
    idea: Running for over a given time is what the reliability measures.
  - id: c
    ask: How likely is it to fall short of {{ t3 }} days?
    answer: F(t3)
    idea: To fall short of a time is to fail before it.
  - id: d
    ask: Given that it is still running after {{ t1 }} days, how likely is it to fail in the next {{ w }}?
    answer: F(w, age=t1)
    idea: Ask whether the days already run tell you anything about this device.
    steps:
      - say: >-
          Write $F(given(t, T0))$ for the chance of failing within a further time $t$, given survival to the age $T0$.
          A device that does not age is as good as new, so that age makes no difference.
        equations: F(given(t, T0)) = F(t) = 1 - R(t)
      - value: F(w)
    note: >-
      The slides leave open whether survival so far is given. Part (g) takes the other reading.
  - id: e
    ask: How likely is a new device to fail between day {{ t4 }} and day {{ t5 }}?
    answer: R(t4) - R(t5)
    label: P(t4 < T < t5)
    idea: It must reach the start of the window and not the end, so subtract two reliabilities.
    steps:
      - say: >-
          For its life $T$ to end between the ages $a$ and $b$, it must reach $a$ and not reach $b$. The
          chance of that is $R(a) - R(b)$.
    note: >-
      For a device known to have reached day {{ t4 }}, divide this by $R({{ t4 }})$, which gives
      {{ F(t5 - t4, age=t4) }}.
  - id: f
    ask: How likely is a new device to fail between day {{ t6 }} and day {{ t1 }}?
    answer: R(t6) - R(t1)
    label: P(t6 < T < t1)
    idea: Subtract the reliability at the end of the window from that at its start.
    steps:
      - say: >-
          For its life $T$ to end between the ages $a$ and $b$, it must reach $a$ and not reach $b$. The
          chance of that is $R(a) - R(b)$.
    builds_on: part(a) - F(t6)
    note: >-
      The slides can also be read as giving survival to day {{ t6 }}. Then divide this by $R({{ t6 }})$, which
      gives {{ F(t1 - t6, age=t6) }}.
  - id: g
    ask: How likely is a new device to fail between day {{ t1 }} and day {{ t1 + w }}?
    answer: R(t1) - R(t1 + w)
    label: P(t1 < T < t1 + w)
    idea: A new device must first get to the window, and then fail in it.
    steps:
      - say: >-
          For its life $T$ to end in the window, it must survive to the window, and then fail in it. So
          multiply the chance of the first by the chance of the second given the first.
    working: (1 - part(a))*part(d)
    note: If survival to day {{ t1 }} is given, as the slides can also be read, the answer is that of (d).
