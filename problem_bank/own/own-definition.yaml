format: 1
id: own-definition
title: What a reliability claim must state
source: own
topics: [failures]
difficulty: easy
statement: A statement of reliability needs four elements. Each of these claims has only three.
parts:
  - id: a
    ask: >-
      "The pump delivers 40 litres a minute of clean water at 20 °C, with probability 0.97." What is
      missing?
    choices: [probability, function, time, conditions]
    answer: time
    idea: Match each phrase of the claim to one element, and see which is left over.
    note: Any pump is reliable over a second and none over a century, so a figure needs its mission time.
  - id: b
    ask: >-
      "The battery holds 80% of its charge capacity for five years, with probability 0.9." What is
      missing?
    choices: [probability, function, time, conditions]
    answer: conditions
    idea: Would the claim mean the same in a cellar as in a desert?
    note: Temperature, load and duty change a life severalfold, so they are part of the claim.
