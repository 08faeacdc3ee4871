"""Turn a class's submissions into marks: decide whose each one is, which of them count, and what they earn.

A submission is the answers in one row of a sheet, or in one student's file. A batch is all the submissions of one
source, which is a sheet, folder or zip that was named on the command line. `computation` runs the stages:

1. `class_list` says who is in the class, and `tutor.course.ledger` gives every submission that was ever read.
2. `ownership` decides whose each submission is, from what `evidence` makes of its id, name, address and file name.
3. `selection` chooses which of a student's submissions count, with `timing` to say when each came and how late.
   `combination` takes one answer for each part from those. The result is an `AnswerSet`. `collection` runs this stage
   and the one before for the whole class.
4. `marks` gives each answer set its points. `cell_grading` grades one answer as it came from a spreadsheet, and
   `copying` notices a wrong answer that would be right for somebody else's numbers.

`own_problems` finds the instructor's own problems again for a later run, and notices if one of them has changed.

Here Ada hands in twice. Her later row counts, and the one that it replaces goes on the review list:

>>> from pathlib import Path
>>> from tempfile import TemporaryDirectory
>>> from tutor.bank.loading import open_bank
>>> from tutor.course.assignment import load_assignment
>>> from tutor.course.intake.reader import SubmissionReader
>>> from tutor.course.ledger.entries import Download, Ledger, LedgerEntry
>>> from tutor.course.ledger.replay import replay_downloads
>>> from tutor.course.marking.collection import collect_work
>>> from tutor.course.marking.marks import ClassGrader
>>> from tutor.course.overrides import Overrides
>>> with TemporaryDirectory() as folder:
...     homework, sheet = Path(folder, "hw.yaml"), Path(folder, "answers.csv")
...     _ = homework.write_text("{title: Homework 1, problems: [cfr-3.b]}", "utf-8")
...     _ = sheet.write_text("student,cfr-3.b\\nada,0.5\\nada,0.926", "utf-8")
...     assignment = load_assignment(homework, open_bank([]))
...     batches = SubmissionReader(assignment).read([sheet], base=Path(folder))
>>> ledger = Ledger("hw.yaml").with_entry(LedgerEntry(downloads=[Download.from_batch(batches[0])]), now=0)
>>> work = collect_work(assignment, replay_downloads(ledger, assignment.parts), None, Overrides())
>>> (ada,) = ClassGrader(assignment, handouts={}).mark(work.answer_sets)
>>> ada.answer_set.answer("cfr-3.b"), float(ada.score)
('0.926', 1.0)
>>> [entry.kind.value for entry in ada.review_entries()]
['repeated']
"""
