"""Compute a class's marks from its ledger, its assignment and its overrides. Nothing here reads or writes a file."""

from collections.abc import Iterator
from typing import NamedTuple

from tutor.course.assignment import Assignment
from tutor.course.decisions.log import DecisionLog
from tutor.course.decisions.meaning import Decisions, interpret_for_assignment
from tutor.course.gradebook import SubmissionStatus
from tutor.course.issuing.record import Handout, IssuedRecord, find_changes_since_issue
from tutor.course.ledger.entries import LEDGER_FOLDER, Ledger, RunInputs
from tutor.course.ledger.replay import replay_downloads
from tutor.course.marking.class_list import build_class_list
from tutor.course.marking.collection import collect_work
from tutor.course.marking.marks import ClassGrader, StudentMarks
from tutor.course.marking.own_problems import review_changed_problems
from tutor.course.outputs import Progress
from tutor.course.overrides import Overrides
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.students import Student, StudentDirectory


class MarkedClass(NamedTuple):
    """Everybody's marks for one assignment, and what is still to be reviewed."""

    marks: list[StudentMarks]
    review: list[ReviewEntry]
    students: StudentDirectory  # with those who were dropped, or were issued no numbers
    dropped: list[Student]
    handouts: dict[str, Handout]  # by student id
    decisions: Decisions

    @property
    def names(self) -> dict[str, str]:
        """The students' names, by id."""
        return {id: student.name for id, student in self.students.students.items()}


def compute_marks(
    ledger: Ledger, assignment: Assignment, record: IssuedRecord | None, overrides: Overrides, progress: Progress
) -> MarkedClass:
    """Mark a whole class from the answers and instructor's decisions stored in `ledger`, and return the marks.

    The result has the review list too. The same arguments always give the same marks. `record` has the numbers that
    were issued, if any were. `progress` opens a progress bar.
    """
    class_list = build_class_list(record, ledger.inputs or RunInputs())
    decisions = interpret_for_assignment(DecisionLog.from_ledger(ledger), assignment, overrides, class_list.directory)
    overrides = decisions.overrides
    work = collect_work(assignment, replay_downloads(ledger, assignment.parts), class_list.directory, overrides)

    # A student who joined after the numbers were issued cannot be marked, but can be excused.
    excused = {answers.student.id for answers in work.answer_sets if answers.status is SubmissionStatus.EXCUSED}
    unmarked = class_list.unissued - excused
    answer_sets = [answers for answers in work.answer_sets if answers.student.id not in unmarked]
    with progress(len(answer_sets) * len(assignment.problems)) as advance:
        grader = ClassGrader(assignment, class_list.handouts, overrides.full_credit, overrides.spec.marks)
        marks = grader.mark(answer_sets, advance)

    review = [
        *_review_ledger(ledger),
        *assignment.review,
        *overrides.review,
        *(find_changes_since_issue(assignment, record) if record else review_changed_problems(ledger, assignment)),
        *class_list.review_without(excused | {student.id for student in work.dropped}),
        *(entry for entry in work.review if entry.student not in unmarked),
        *(entry for student_marks in marks for entry in student_marks.review_entries()),
    ]
    students = class_list.directory or StudentDirectory([*(marked.student for marked in marks), *work.dropped])
    return MarkedClass(marks, decisions.list_open(review), students, work.dropped, class_list.handouts, decisions)


def _review_ledger(ledger: Ledger) -> Iterator[ReviewEntry]:
    """Report marks that a migration changed, missing entries, and copies of the folder that had other options."""
    yield from (change for _, entry in ledger.since_fresh for change in entry.changed_marks or ())
    message = (
        "This entry is missing, with any answers and decisions that it held. Restore it from a copy of the folder."
    )
    yield from (ReviewEntry(ReviewKind.FILE, message, f"{LEDGER_FOLDER}/{id}.json") for id in ledger.missing)
    for rival in ledger.rival_inputs:
        if options := rival.list_differences(ledger.inputs or RunInputs()):
            message = (
                f"Two copies of this folder differ in {' and '.join(options)}, and the later was followed. "
                "If that is wrong, grade again with the right file."
            )
            yield ReviewEntry(ReviewKind.FILE, message, LEDGER_FOLDER)
