format: 2
id: own-risk-priority
title: Risk priority numbers for a dishwasher
source: own
topics: [fmea]
difficulty: easy
params:
  S1: {value: 7, vary: [6, 8]}
  O1: {value: 4, vary: [3, 5]}
  D1: {value: 3, vary: [2, 4]}
  S2: {value: 4, vary: [3, 5]}
  O2: {value: 6, vary: [5, 7]}
  D2: {value: 2, vary: [3, 4]}
  S3: {value: 5, vary: [4, 6]}
  O3: {value: 3, vary: [2, 4]}
  D3: {value: 8, vary: [5, 6, 7]}
let:
  first: S1*O1*D1
  second: S2*O2*D2
  third: S3*O3*D3
require: [abs(first - second) > 4, abs(first - third) > 4, abs(second - third) > 4]
statement: |
  A failure mode and effects analysis (FMEA) of a dishwasher rates each failure mode from 1 to 10 for severity (S),
  occurrence (O) and detection (D). On each scale 10 is the worst, so a high D means that the fault is hard to detect.

  | Failure mode | Effect | S | O | D |
  | --- | --- | --: | --: | --: |
  | Seal leaks | Water on the floor | {{ S1 }} | {{ O1 }} | {{ D1 }} |
  | Pump clogs | Does not drain | {{ S2 }} | {{ O2 }} | {{ D2 }} |
  | Thermostat drifts | Washes too cool | {{ S3 }} | {{ O3 }} | {{ D3 }} |
parts:
  - id: a
    ask: Find the risk priority number (RPN) of the leaking seal.
    answer: S1*O1*D1
    unit: count
    label: RPN_seal
    idea: The RPN combines all three ratings in one product.
    steps:
      - >-
        A failure mode matters more the worse it is, the more often it occurs, and the harder it is to detect. So
        $\text{RPN} = S \times O \times D$.
      - {say: Use the ratings in the seal's row., value: S1*O1*D1}
    wrong:
      - answer: S1 + O1 + D1
        message: That adds the ratings. The RPN is their product.
      - answer: S1*O1
        message: That leaves out the detection rating. The RPN is the product of all three.
  - id: b
    ask: Which failure mode comes first when they are ranked by RPN?
    choices:
      seal: first > max(second, third)
      pump: second > max(first, third)
      thermostat: third > max(first, second)
    idea: Find the RPN of every row. The worst single rating does not settle it.
    steps:
      - Each mode has $\text{RPN} = S \times O \times D$, and the greatest comes first in this ranking.
      - {say: Start from the seal's RPN., name: RPN_seal, value: part(a)}
      - {say: Find the pump's RPN., name: RPN_pump, value: S2*O2*D2}
      - {say: Find the thermostat's RPN., name: RPN_thermostat, value: S3*O3*D3}
      - The mode with the greatest of these three numbers comes first.
    note: The RPN is only a guide. A mode that can injure someone is dealt with first, whatever its RPN.
  - id: c
    ask: >-
      A new factory test catches nearly every thermostat that would drift, and earns the rating 2. The thermostat
      itself is not changed. Find its new RPN.
    answer: S3*O3*2
    unit: count
    label: RPN_new
    idea: Decide which one of the three ratings a test can change.
    steps:
      - >-
        A test changes neither the effect of a fault nor how often it arises. So in
        $\text{RPN} = S \times O \times D$, only the detection rating $D$ changes.
      - {say: Keep the thermostat's other two ratings., value: S3*O3*2}
    wrong:
      - answer: S3*2*D3
        message: That changes the occurrence rating. A test only finds faults, so it changes the detection rating.
