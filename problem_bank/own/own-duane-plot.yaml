format: 2
id: own-duane-plot
title: Planning growth from a Duane plot
source: own
topics: [growth]
difficulty: hard
time_unit: hour
params:
  T1: {value: 100, vary: [80, 120, 150]}
  N1: {value: 8, vary: [7, 9, 10]}
  T2: {value: 1000, vary: [1200, 1500]}
  N2: {value: 32, vary: [34, 36, 40]}
  M_goal: {value: 90, vary: [100, 110, 120]}
let:
  slope: ln((T2/N2)/(T1/N1))/ln(T2/T1)
require: [0.3 < slope < 0.55, 1.2 < M_goal*(1 - slope)*N2/T2 < 1.9]
figure:
  title: Duane plot
  curves:
    Instantaneous MTBF: T2/N2*(t/T2)^slope/(1 - slope)
    Cumulative MTBF: T2/N2*(t/T2)^slope
  x: {label: Total test time (hours), from: 50, to: 10000, log: true}
  y: {label: MTBF (hours), log: true}
  points: {x: "[T1, T2]", y: "[T1/N1, T2/N2]"}
  caption: The dots are the two rows of the table. The lines are parallel, and their slope is the growth rate α.
statement: |
  An infusion pump is being developed by testing it and removing the cause of each failure. Its Duane plot shows the
  cumulative MTBF against the total test time, both on logarithmic axes. The points lie on a straight line, which passes
  through these two.

  | Total test time (hours) | Failures so far |
  | --- | --- |
  | $T1 = {{ T1 }}$ | $N1 = {{ N1 }}$ |
  | $T2 = {{ T2 }}$ | $N2 = {{ N2 }}$ |
parts:
  - id: a
    ask: Find the growth rate $alpha$, which is the slope of the line.
    answer: slope
    unit: number
    label: alpha
    idea: Turn each row into a cumulative MTBF. On logarithmic axes, a slope is a ratio of differences of logarithms.
    steps:
      - >-
          After $N$ failures in the time $T$, the cumulative MTBF is $M = T/N$. A straight line on logarithmic axes means
          that $M = K*T^alpha$, for some constant $K$.
      - {say: Find the cumulative MTBF at the first point., name: M1, value: T1/N1}
      - {say: Find it at the second., name: M2, value: T2/N2}
      - {say: The slope is the rise in $ln(M)$ over the rise in $ln(T)$., value: ln(M2/M1)/ln(T2/T1)}
    wrong:
      - {answer: ln(N2/N1)/ln(T2/T1), code: axis-mistaken, message: "That is the slope for the number of failures, which is $1 - alpha$. A Duane plot shows the cumulative MTBF."}
  - id: b
    ask: Find the instantaneous MTBF at {{ T2 }} hours.
    answer: T2/(N2*(1 - part(a)))
    unit: time
    label: M_inst
    idea: It is the reciprocal of the rate at which failures are coming by then.
    steps:
      - >-
          The cumulative MTBF $M$ is proportional to $T^alpha$, so the number of failures, $N = T/M$, is proportional to
          $T^(1 - alpha)$. Its derivative, the rate of failures, is then $(1 - alpha)*N/T$. The instantaneous MTBF is the
          reciprocal of that, $M_inst = M/(1 - alpha)$.
      - {say: Take the cumulative MTBF at that time., name: M2, value: T2/N2}
      - {say: "The present design is better than the average over the test, by the factor $1/(1 - alpha)$.", value: M2/(1 - part(a))}
    wrong:
      - {answer: T2/N2, code: cumulative-instantaneous, message: "That is the cumulative MTBF, which includes the failures of the early designs."}
      - {answer: T2/(N2*slope), code: wrong-operation, message: "That divides by $alpha$. Divide the cumulative MTBF by $1 - alpha$."}
  - id: c
    ask: >-
      If growth goes on along the same line, at what total test time will the instantaneous MTBF reach
      $M_goal = {{ M_goal }}$ hours?
    answer: T2*(M_goal/part(b))^(1/part(a))
    unit: time
    label: T
    idea: The instantaneous MTBF lies on a parallel line, so it grows with the same power of time.
    steps:
      - {say: "The instantaneous MTBF, now $M_inst$, is a fixed multiple of the cumulative one. So it too is proportional to $T^alpha$.", via: M_goal/M_inst = (T/T2)^alpha}
      - {say: "Raise both sides to the power $1/alpha$, and solve for the time.", value: T2*(M_goal/part(b))^(1/part(a))}
    wrong:
      - {answer: T2*(M_goal*N2/T2)^(1/slope), code: cumulative-instantaneous, message: That is when the cumulative MTBF reaches the goal. The instantaneous MTBF gets there sooner.}
      - {answer: T2*(M_goal/part(b))^(1/slope) - T2, code: period-mistaken, message: That is the further time needed. The question asks for the total.}
