format: 2
id: own-cold-spare
title: A spare lamp in a beacon
source: own
topics: [standby]
difficulty: easy
time_unit: hour
params:
  M: {value: 5000, vary: [4000, 6000, 8000]}
  t1: {value: 3000, vary: [2000, 2500, 3500]}
models:
  lamp: exponential(mean=M)
model: standby(copies(2, lamp))
statement: >-
  A harbour beacon has one lamp lit and an identical spare in cold standby. A lit lamp has a constant failure rate, with
  an MTTF of {{ M }} hours. The spare cannot fail while it waits, the changeover never fails, and nothing is repaired.
parts:
  - id: a
    ask: Find the beacon's MTTF.
    answer: mttf
    idea: The second lamp's life starts only when the first one's ends.
    steps:
      - >-
        The lamps burn one after the other, so the beacon's life is the sum of theirs, $T = T_1 + T_2$. Means add, so
        $\text{MTTF} = \text{MTTF}_1 + \text{MTTF}_2$.
      - {say: Add the mean lives of the two lamps., value: M + M}
    wrong:
      - answer: 1.5*M
        message: >-
          That is for two lamps that are both lit from the start. A cold spare uses none of its life while it waits.
  - id: b
    ask: How likely is the beacon to shine for {{ t1 }} hours?
    answer: R(t1)
    idea: The beacon goes dark only at the second lamp failure.
    steps:
      - >-
        One lamp is lit at a time, so failures come at the constant rate $\lambda = 1/\text{MTTF}_1$ of one lamp, and
        their number is Poisson. The beacon survives 0 or 1 of them, so
        $R(t) = e^{-\lambda t} + \lambda t\,e^{-\lambda t}$.
      - {say: Find the number of lamp failures expected in the time., name: lambda*t, value: t1/M}
      - {say: Find the probability of no failure., name: P_0, value: exp(-(lambda*t))}
      - {say: Find the probability of exactly one., name: P_1, value: (lambda*t)*P_0}
      - {say: The beacon shines in either case., value: P_0 + P_1}
    wrong:
      - answer: exp(-t1/(2*M))
        code: assumed-exponential
        message: That gives the beacon a constant failure rate. Each lamp has one, but the pair does not.
