format: 2
id: own-safety-loop
title: The PFD budget of an overfill trip
source: own
topics: [safety-systems]
difficulty: medium
time_unit: hour
params:
  k1: {value: 0.6, vary: [0.4, 0.5, 0.8]}
  k2: {value: 0.1, vary: [0.05, 0.15]}
  k3: {value: 2.5, vary: [2, 2.2, 2.8]}
  W: {value: 0.2, vary: [0.1, 0.25, 0.5]}
  G: {value: 125, vary: [150, 160]}
statement: |
  An overfill trip needs its sensor, its logic unit and its valve. Their dangerous failures are independent, come at
  constant rates, and stay hidden until a proof test.

  | Element | Dangerous failures per million hours |
  | --- | --: |
  | Sensor | {{ k1 }} |
  | Logic unit | {{ k2 }} |
  | Valve | {{ k3 }} |

  All three are tested every $\tau = 8760$ hours. A test finds every fault, and tests and repairs take a negligible
  time. Use the approximation $\lambda\tau/2$ for each element's average probability of failure on demand (PFD), and add
  the elements' PFDs.
parts:
  - id: a
    ask: Find the trip's average PFD.
    answer: (k1 + k2 + k3)/10^6*8760/2
    unit: probability
    label: PFD
    idea: A hidden failure of any one element defeats the trip.
    steps:
      - >-
        The elements are in series, and small probabilities of failure in series nearly add. So
        $\text{PFD} \approx \sum \lambda_i \tau/2$.
      - {say: Find the total rate of dangerous failures per hour., name: lambda, value: (k1 + k2 + k3)/10^6}
      - {say: Average the chance of a hidden failure over the test interval., value: lambda*8760/2}
    wrong:
      - answer: (k1 + k2 + k3)/10^6*8760
        code: factor-lost
        message: That is the probability just before a test. The average over the interval is half of it.
  - id: b
    ask: >-
      Demands on the trip come at random, at a mean rate of {{ W }} a year. Assume that a failed trip stays failed until
      its proof test, even after an overfill. On average, how many years pass between overfills?
    answer: 1/(W*part(a))
    unit: year
    label: T
    idea: An overfill needs a demand, and a trip that has failed when it comes.
    steps:
      - >-
        The trip misses the fraction PFD of demands. So if demands have the rate $W$, overfills have the rate
        $W \times \text{PFD}$, and the mean time between them is one over that.
      - {say: Find the overfills expected in a year., name: W_missed, value: W*part(a)}
      - {say: Find the mean number of years between them., value: 1/W_missed}
    wrong:
      - answer: 1/part(a)
        message: That is the number of demands for each overfill. Divide it by the number of demands in a year.
  - id: c
    ask: >-
      The trip must have a risk reduction factor of at least {{ G }}. Only the valve can be tested more often. Find the
      longest interval between its tests, in hours.
    answer: 2*(1/G - (k1 + k2)/10^6*8760/2)/(k3/10^6)
    unit: time
    label: tau_valve
    idea: The target allows a certain PFD. See how much of it is left for the valve.
    steps:
      - >-
        The risk reduction factor is $\text{RRF} = 1/\text{PFD}$. Let $\lambda_1$, $\lambda_2$ and $\lambda_3$ be the rates
        per hour of the sensor, the logic unit and the valve. The valve's interval must satisfy
        $(\lambda_1 + \lambda_2)\,\tau/2 + \lambda_3 \tau_\text{valve}/2 \le 1/\text{RRF}$.
      - {say: Find the PFD that the target allows., name: P_allowed, value: 1/G}
      - {say: The sensor and the logic unit use up some of it., name: P_used, value: (k1 + k2)/10^6*8760/2}
      - say: The longest interval is the one at which the valve uses up all the rest. Solve for it.
        equations:
          - lambda_3*tau_valve/2 = P_allowed - P_used
          - tau_valve = 2*(P_allowed - P_used)/lambda_3
        value: 2*(P_allowed - P_used)/(k3/10^6)
    wrong:
      - answer: 2/G/(k3/10^6)
        code: term-lost
        message: That gives the whole allowance to the valve. Subtract the PFDs of the sensor and the logic unit first.
      - answer: 2/G/((k1 + k2 + k3)/10^6)
        message: >-
          That is the interval if all three are tested more often. The sensor and the logic unit stay at 8760 hours.
