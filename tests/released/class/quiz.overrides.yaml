format: 1
marks:
  - {student: 0072, part: cfr-3.b, points: 0.5, was: about a half, note: Give a number.}
same_student: {72: 0072}
accept_late: [0073]
