"""Finds the mistake behind a wrong answer, and explains it without giving the right answer away.

The method is to make each known mistake on purpose, and see which gives the student's answer. A false diagnosis is
worse than none, so a mistake is named only if the match is unlikely to be a coincidence.

- `catalogue` declares each mistake code once, and `rules` holds the ways of making each mistake.
- `candidates` applies the rules to one part of a problem. Each result is a candidate error: a wrong formula.
- `tables` reworks a formula with values from printed tables.
- `matching` finds the candidate errors whose value is the student's answer.
- `wrong_numbers` checks such a match against the numbers in the student's own arithmetic.
- `messages` writes the feedback for them.
- `limits` says why a value is impossible, and `trends` why a hazard does not have the trend that was chosen.
- `diagnoser` joins these for one part of one variant, and is what the markers call.

Here a student is asked for the median life of a unit whose mean life is 500, and gives 500:

>>> import tutor
>>> from tutor.bank.variant import Variant
>>> from tutor.diagnosis.diagnoser import Diagnoser
>>> part = Variant(tutor.load_bank().problem("ch52-3")).part("c")
>>> diagnosis = Diagnoser(part).diagnose_number(500.0, 0.5, is_accepted=lambda value: False, is_percentage=False)
>>> diagnosis.code, diagnosis.cause
('mean-median', 'mean and median confused')
"""
