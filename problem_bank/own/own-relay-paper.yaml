format: 1
id: own-relay-paper
title: Relays on Weibull paper
source: own
topics: [fitting, weibull]
difficulty: medium
params:
  t2: {value: 6.6, vary: [3.1, 5.9, 7.2, 11.8]}
  t8: {value: 17.1, vary: [15.8, 16.4, 18]}
  t15: {value: 33, vary: [23.5, 31, 34.5, 58]}
let:
  y2: ln(-ln(1 - 1.7/16.4))
  y8: ln(-ln(1 - 7.7/16.4))
  y15: ln(-ln(1 - 14.7/16.4))
  ratio: (y15 - y8)/ln(t15/t8)/((y8 - y2)/ln(t8/t2))
require:
  - abs((y8 - y2)/ln(t8/t2) - 1) > 0.05
  - abs((y15 - y8)/ln(t15/t8) - 1) > 0.05
  - abs(ratio - 1.3) > 0.08
  - abs(ratio - 0.7) > 0.08
statement: >-
  Sixteen relays were switched, independently, until all had failed. In units of 100000 actuations, the 2nd
  failure came at {{ t2 }}, the 8th at {{ t8 }} and the 15th at {{ t15 }}. Give the $i$-th failure the
  median rank $F = (i - 0.3)/16.4$, and plot $y = ln(-ln(1 - F))$ against $ln(t)$.
parts:
  - id: a
    ask: Find the slope of the line from the 2nd failure to the 8th.
    answer: (y8 - y2)/ln(t8/t2)
    unit: number
    label: beta1
    idea: On this paper a Weibull life is a straight line, and its slope is the shape.
    steps:
      - say: >-
          Taking logarithms twice turns a Weibull life, with the shape $beta$ and the scale $theta$, into a
          straight line of the height $y$ against $ln(t)$.
        equations:
          - 1 - F = exp(-(t/theta)^beta)
          - y = ln(-ln(1 - F)) = beta*ln(t) - beta*ln(theta)
      - say: Find the height of the 2nd failure from its median rank.
        name: y_early
        value: ln(-ln(1 - (2 - 0.3)/16.4))
      - say: Find the height of the 8th failure in the same way.
        name: y_middle
        value: ln(-ln(1 - (8 - 0.3)/16.4))
      - say: The slope is the rise in $y$ over the rise in $ln(t)$.
        value: (y_middle - y_early)/(ln(t8) - ln(t2))
    wrong:
      - answer: (y8 - y2)/(t8 - t2)
        code: axis-mistaken
        message: >-
          That divides by the difference of the times. The horizontal axis is $ln(t)$, so take the logarithm
          of each time first.
      - answer: (6/16.4)/ln(t8/t2)
        code: axis-mistaken
        message: >-
          That uses the median ranks themselves as the heights. Turn each into $y = ln(-ln(1 - F))$ first.
  - id: b
    ask: Find the slope of the line from the 8th failure to the 15th.
    answer: (y15 - y8)/ln(t15/t8)
    unit: number
    label: beta2
    idea: The heights depend only on the ranks, and the distance across only on the times.
    steps:
      - say: Find the height of the 8th failure from its median rank.
        name: y_middle
        value: ln(-ln(1 - (8 - 0.3)/16.4))
      - say: Find the height of the 15th failure in the same way.
        name: y_late
        value: ln(-ln(1 - (15 - 0.3)/16.4))
      - say: The slope is the rise in $y$ over the rise in $ln(t)$.
        value: (y_late - y_middle)/(ln(t15) - ln(t8))
    wrong:
      - answer: (y15 - y8)/(t15 - t8)
        code: axis-mistaken
        message: >-
          That divides by the difference of the times. The horizontal axis is $ln(t)$, so take the logarithm
          of each time first.
      - answer: (7/16.4)/ln(t15/t8)
        code: axis-mistaken
        message: >-
          That uses the median ranks themselves as the heights. Turn each into $y = ln(-ln(1 - F))$ first.
  - id: c
    ask: >-
      As a rough check, call the plot straight if the second slope is within 30% of the first. What does it
      show?
    choices:
      one Weibull life fits: 0.7 <= ratio <= 1.3
      the plot bends upward: ratio > 1.3
      the plot bends downward: ratio < 0.7
    idea: One Weibull life has one shape, early and late.
    steps:
      - say: A straight plot has the same slope throughout, so compare the two by their ratio.
        name: quotient
        value: part(b)/part(a)
      - >-
          A ratio from 0.7 to 1.3 counts as straight. Above that range the line gets steeper with age, and
          below it flatter.
    wrong:
      - answer: one Weibull life fits
        code: plot-misread
        message: That needs the two slopes to be within 30%. They are further apart.
      - answer: the plot bends upward
        code: plot-misread
        message: That needs the second slope to be over 1.3 times the first. It is not.
      - answer: the plot bends downward
        code: plot-misread
        message: That needs the second slope to be under 0.7 times the first. It is not.
    note: >-
      Three points are only a first look. A bend upward suggests two causes of failure, and one downward a
      failure-free period.
