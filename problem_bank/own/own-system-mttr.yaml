format: 2
id: own-system-mttr
title: The repair time of a whole scanner
source: own
topics: [maintainability]
difficulty: hard
time_unit: hour
params:
  k1: {value: 600, vary: [500, 700, 800]}
  k2: {value: 250, vary: [200, 300]}
  k3: {value: 150, vary: [100, 120]}
  m1: {value: 1, vary: [0.5, 0.8]}
  m2: {value: 3, vary: [2, 2.5]}
  m3: {value: 12, vary: [10, 14, 16]}
  t1: {value: 4, vary: [3, 5]}
  G: {value: 2, vary: [1.6, 1.8]}
let:
  K: k1 + k2 + k3
  needed: (G*K - k1*m1 - k2*m2)/k3
require:
  - 3 < needed < 0.8*m3
  # One exponential with the same mean must give a clearly different answer to part b.
  - abs(exp(-t1*K/(k1*m1 + k2*m2 + k3*m3))*K/(k1*exp(-t1/m1) + k2*exp(-t1/m2) + k3*exp(-t1/m3)) - 1) > 0.1
statement: |
  A baggage scanner stops when any one of three assemblies fails, and only that assembly is then repaired. They fail
  independently, at constant rates. Each has an exponential repair time, with no waiting for staff or parts.

  | Assembly | Failures per million hours | MTTR (hours) |
  | --- | --: | --: |
  | Belt | {{ k1 }} | {{ m1 }} |
  | Detector | {{ k2 }} | {{ m2 }} |
  | X-ray tube | {{ k3 }} | {{ m3 }} |
parts:
  - id: a
    ask: Find the scanner's mean time to repair (MTTR).
    answer: (k1*m1 + k2*m2 + k3*m3)/K
    unit: time
    label: MTTR
    idea: An assembly that fails more often accounts for more of the repairs.
    steps:
      - >-
        Assembly $i$ has the failure rate $\lambda_i$, and the mean repair time $\text{MTTR}_i$. It causes the fraction
        $\lambda_i/\sum \lambda_j$ of all repairs. Weighting each mean by that fraction gives
        $\text{MTTR} = \sum \lambda_i \text{MTTR}_i / \sum \lambda_i$.
      - {say: Find the number of repairs in a million hours of running., name: N, value: k1 + k2 + k3}
      - {say: Find the hours that those repairs take., name: D, value: k1*m1 + k2*m2 + k3*m3}
      - {say: Find the hours for each repair., value: D/N}
    wrong:
      - answer: (m1 + m2 + m3)/3
        message: That is the plain average, as if the three failed equally often. Weight each MTTR by its failure rate.
  - id: b
    ask: How likely is a repair of the scanner to be finished within {{ t1 }} hours?
    answer: 1 - (k1*exp(-t1/m1) + k2*exp(-t1/m2) + k3*exp(-t1/m3))/K
    unit: probability
    label: M
    idea: A mixture of different exponential times is not exponential. Take each kind of repair separately.
    steps:
      - >-
        A repair of assembly $i$ is finished by $t$ with the probability $M_i(t) = 1 - e^{-t/\text{MTTR}_i}$. By the law
        of total probability, $M(t) = \sum \lambda_i M_i(t) / \sum \lambda_i$.
      - {say: Find the probability for a belt repair., name: M_1, value: 1 - exp(-t1/m1)}
      - {say: Find it for a detector repair., name: M_2, value: 1 - exp(-t1/m2)}
      - {say: Find it for a tube repair., name: M_3, value: 1 - exp(-t1/m3)}
      - {say: Weight each by how often it is needed., value: (k1*M_1 + k2*M_2 + k3*M_3)/(k1 + k2 + k3)}
    wrong:
      - answer: 1 - exp(-t1/part(a))
        code: assumed-exponential
        message: >-
          That treats all repairs as one exponential time. They are a mixture of three, so weight the three
          probabilities.
  - id: c
    ask: >-
      A plug-in tube would be quicker to change, and would fail just as often. What MTTR must it have to bring the
      scanner's MTTR down to {{ G }} hours?
    answer: needed
    unit: time
    label: MTTR_3
    idea: The target allows so many hours of repair. See how many are left for the tube.
    steps:
      - >-
        Set $\sum \lambda_i \text{MTTR}_i = \text{MTTR} \sum \lambda_i$, with the target as the scanner's MTTR. The
        tube's term is the only unknown.
      - {say: Find the hours of repair allowed in a million hours of running., name: D_allowed, value: G*(k1 + k2 + k3)}
      - {say: The belt and the detector use up some of them., name: D_used, value: k1*m1 + k2*m2}
      - {say: Share the rest among the tube's repairs., value: (D_allowed - D_used)/k3}
    wrong:
      - answer: m3*G/part(a)
        message: That scaling would work only if all three repair times shrank together. The other two stay as they are.
