format: 1
title: Spring term
assignments:
  - {file: hw3.yaml, weight: 2}
  - quiz.yaml
