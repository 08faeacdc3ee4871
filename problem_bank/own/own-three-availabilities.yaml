format: 1
id: own-three-availabilities
title: Three forms of availability
source: own
topics: [availability]
difficulty: medium
time_unit: hour
params:
  MTBF: {value: 400, vary: [250, 300, 500, 600]}
  MTTR: {value: 6, vary: [4, 5, 8, 10]}
  w: {value: 18, vary: [12, 20, 24, 30]}
  a: {value: 4, vary: [2, 3, 6]}
  idle: {value: 300, vary: [200, 350, 450]}
statement: >-
  A harbour crane runs for {{ MTBF }} hours between failures, and between them also stands idle but
  ready for {{ idle }} hours. Each failure costs {{ a }} hours of paperwork, {{ w }} hours of waiting
  for spares and {{ MTTR }} hours of repair. All these are means.
parts:
  - id: a
    ask: Find its inherent availability, which counts only running and repair.
    answer: availability(mtbf=MTBF, mttr=MTTR)
    label: A_i
    idea: Imagine ideal support, so that repair starts at the moment of failure.
    steps:
      - say: >-
          Availability is the time up, as a share of one cycle. In the inherent form, the time up is the mean
          running time between failures, MTBF, and the time down is the mean time to repair, MTTR.
        equations: A_i = MTBF/(MTBF + MTTR)
      - say: One cycle is a spell of running and a repair.
        name: cycle
        value: MTBF + MTTR
      - say: Find the share of it that is spent running.
        value: MTBF/cycle
    wrong:
      - answer: MTBF/(MTBF + MTTR + w + a)
        code: downtime-miscounted
        message: >-
          That counts the paperwork and the waiting too. Inherent availability counts only the repair as
          time down.
  - id: b
    ask: Find its operational availability, which counts running and all of the downtime, but leaves idle time out.
    answer: availability(mtbf=MTBF, mttr=MTTR + w + a)
    label: A_o
    idea: The crane is just as unusable while it waits as while it is mended.
    steps:
      - say: >-
          The operational form puts the whole mean downtime, MDT, in place of the time to repair. MTBF is
          still the mean running time between failures.
        equations: A_o = MTBF/(MTBF + MDT)
      - say: Each failure keeps the crane down for the repair, the wait for spares and the paperwork.
        name: MDT
        value: MTTR + w + a
      - say: Find the share of the cycle that is spent running.
        value: MTBF/(MTBF + MDT)
    wrong:
      - answer: MTBF/(MTBF + MTTR + w)
        code: downtime-miscounted
        message: That leaves out the paperwork. Add up all three kinds of downtime.
      - answer: MTBF/(MTBF + MTTR + a)
        code: downtime-miscounted
        message: That leaves out the wait for spares. Add up all three kinds of downtime.
      - answer: MTBF/(MTBF + MTTR)
        code: downtime-miscounted
        message: That counts only the repair as time down. Add the paperwork and the wait for spares.
      - answer: (MTBF + idle)/(MTBF + idle + MTTR + w + a)
        code: idle-miscounted
        message: That counts idle time as time available. This part counts only running and downtime.
  - id: c
    ask: Find its use availability, which also counts idle time as time available.
    answer: availability(mtbf=MTBF + idle, mttr=MTTR + w + a)
    label: A_u
    idea: Idle hours lengthen both the time up and the whole cycle.
    steps:
      - say: >-
          Availability is the mean time up, MUT, as a share of a cycle that also holds the mean downtime,
          MDT.
        equations: A_u = MUT/(MUT + MDT)
      - say: Here the crane counts as up whether it is running or standing ready.
        name: MUT
        value: MTBF + idle
      - say: Each failure keeps the crane down for the repair, the wait for spares and the paperwork.
        name: MDT
        value: MTTR + w + a
      - say: Find the share of the cycle that is spent up.
        value: MUT/(MUT + MDT)
    wrong:
      - answer: MTBF/(MTBF + idle + MTTR + w + a)
        code: idle-miscounted
        message: That counts idle time as time down. The crane is ready then, so add it on top as well.
      - answer: (MTBF + idle)/(MTBF + idle + MTTR)
        code: downtime-miscounted
        message: That counts only the repair as time down. Add the paperwork and the wait for spares.
