format: 2
id: own-repair-crews
title: Three feed pumps and how many crews
source: own
topics: [availability, markov, k-out-of-n]
difficulty: hard
time_unit: hour
params:
  M: {value: 800, vary: [600, 1000, 1200]}
  m: {value: 40, vary: [30, 48, 60]}
let:
  rho: m/M
statement: >-
  A boiler needs two of its three feed pumps. Every pump that is not under repair or waiting for it runs, even while
  the boiler is down, and fails independently at a constant rate. A pump's mean running time to failure is {{ M }}
  hours. A repair takes one crew an exponential time, with a mean of {{ m }} hours. All the questions are about the
  long run.
parts:
  - id: a
    ask: With three crews, no pump ever waits. Find the unavailability of one pump.
    answer: m/(M + m)
    unit: probability
    label: q
    idea: A pump alternates between running and being repaired.
    steps:
      - >-
        An average cycle is one run, of length MTTF, and one repair, of length MTTR. The pump is down for the repair, so
        its unavailability is $q = \text{MTTR}/(\text{MTTF} + \text{MTTR})$.
      - {say: Find the share of a cycle that is spent under repair., value: m/(M + m)}
    wrong:
      - answer: m/M
        message: >-
          That compares the repair with the running time alone. Divide by the whole cycle, run and repair together.
  - id: b
    ask: Still with three crews, find the unavailability of the boiler.
    answer: 3*part(a)^2*(1 - part(a)) + part(a)^3
    unit: probability
    label: U_3
    idea: With a crew each, the pumps are up or down independently.
    steps:
      - >-
        Each pump is down with the probability $q$, independently, so the number that are down is binomial. The boiler
        is down if two or three are. With exactly two down, the one that is up can be any of the 3. So the boiler's
        unavailability is $U = 3q^2(1 - q) + q^3$.
      - {say: Find the probability that exactly two are down., name: P_2, value: 3*part(a)^2*(1 - part(a))}
      - {say: Add the probability that all three are., value: P_2 + part(a)^3}
    wrong:
      - answer: part(a)^3
        code: term-lost
        message: That has all three pumps down. The boiler needs two, so it is also down when only one works.
  - id: c
    ask: Now there is only one crew, which repairs one pump at a time. Find the unavailability of the boiler.
    answer: (6*rho^2 + 6*rho^3)/(1 + 3*rho + 6*rho^2 + 6*rho^3)
    unit: probability
    label: U_1
    idea: A pump may now have to wait, so the pumps are not independent. Use a Markov chain on the number that are down.
    steps:
      - A running pump fails at the rate $\lambda = 1/\text{MTTF}$, and a busy crew repairs at $\mu = 1/\text{MTTR}$.
      - >-
        Let $P_j$ be the probability that $j$ pumps are down. From that state, failures come at the rate
        $(3 - j)\lambda$, and the one crew finishes repairs at the rate $\mu$. In the long run, the flows between
        neighbouring states balance: $3\lambda P_0 = \mu P_1$, $2\lambda P_1 = \mu P_2$ and $\lambda P_2 = \mu P_3$.
      - say: Find the ratio $\lambda/\mu$, which is the mean repair time over the mean running time.
        name: rho
        value: m/M
      - {say: "Write $r_j$ for $P_j/P_0$. The first balance says that $P_1 = 3*rho*P_0$.", name: r_1, value: 3*rho}
      - {say: The second says that $P_2 = 2*rho*P_1$., name: r_2, value: 2*rho*r_1}
      - {say: The third says that $P_3 = rho*P_2$., name: r_3, value: rho*r_2}
      - say: The four probabilities must add up to 1, and each $P_j$ is $r_j*P_0$.
        equations: P_0*(1 + r_1 + r_2 + r_3) = 1
        name: P_0
        value: 1/(1 + r_1 + r_2 + r_3)
      - {say: "The boiler is down when two or three pumps are, so add $P_2$ and $P_3$.", value: (r_2 + r_3)*P_0}
    wrong:
      - answer: 3*(m/(M + m))^2*(1 - m/(M + m)) + (m/(M + m))^3
        message: >-
          That is the value with a crew for each pump. With one crew, the repair rate stays $\mu$ however many are
          down.
  - id: d
    ask: How many hours of boiler downtime do the two extra crews save in a year of 8760 hours?
    answer: 8760*(part(c) - part(b))
    unit: time
    label: saving
    idea: An unavailability is a share of the time.
    steps:
      - >-
        A system with the unavailability $U$ is down for $U T$ of a long time $T$, on average. So the saving is
        $(U_1 - U_3)\,T$, where the subscript is the number of crews.
      - {say: Find the saving over a year., value: 8760*(part(c) - part(b))}
    wrong:
      - answer: 8760*part(c)
        message: That is all the downtime with one crew. Subtract the downtime that remains with three.
