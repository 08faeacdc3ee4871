"""Lay out the sheets of decisions.xlsx, for an assignment or for a term."""

from collections.abc import Callable, Collection, Iterable, Sequence

from tutor.course.decisions import log as columns
from tutor.course.decisions.log import DecisionLog, DecisionRow, identify_entry
from tutor.course.decisions.workbook import DecisionSheet
from tutor.course.ledger.entries import Subject
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.spelling import split_tokens
from tutor.course.students import StudentDirectory

# Gives the student's answer that a review entry is about, or None if the student or the part is not known.
AnswerFinder = Callable[[ReviewEntry], str | None]

_MAX_ANSWER_LENGTH = 5000  # characters; the hidden cell must hold it, and Excel allows a cell 32,767
_KIND_ORDER = {kind.value: index for index, kind in enumerate(ReviewKind)}
_ENTRY_TITLES = ("kind", "student", "name", "part", "answer", "message", "place", *columns.REVIEW_COLUMNS)
_TERM_TITLES = ("kind", "student", "name", "message", "place", columns.DECISION, columns.NOTE)
_REVIEW_HELP = (
    "Type in the yellow columns, save, and run tutor grade again. A decision is ok (leave it as it is), count, ignore, "
    "excused or dropped. To change any other mark, give the student, the part and the points in an empty row."
)
_TERM_HELP = "Type in the yellow columns, save, and run tutor term again. A decision is ok, excused or dropped."
_STUDENTS_HELP = (
    "An extension is a length such as 2 days, or a time such as 2027-03-12 23:59. Handed in is the time of work that "
    "has none. The other columns take yes."
)
_PARTS_HELP = "Type yes beside a faulty part, to give its points to everybody whose work counts."
_DECIDED_HELP = "To change a decision, type over it. To withdraw it, clear its cells. Deleting its row changes nothing."


def build_assignment_sheets(
    log: DecisionLog,
    review: Sequence[ReviewEntry],
    settled: Collection[str],
    students: StudentDirectory,
    parts: Iterable[str],
    find_answer: AnswerFinder,
) -> list[DecisionSheet]:
    """Return the four sheets of an assignment's decisions.xlsx, in which the instructor types decisions.

    "Review" has the items of `review` still to decide, "Students" and "Parts" have a row for each, and "Decided" has
    the rows whose keys are in `settled`. `log` supplies what was typed before.
    """
    open_rows, decided = _split_rows(log, [_to_subject(entry, find_answer) for entry in review], settled)
    part_subjects = {f"part {key}": Subject(f"part {key}", part=key) for key in parts}
    part_subjects |= {
        key: row.subject for key, row in log.rows.items() if not (row.subject.kind or row.subject.student)
    }
    part_rows = [DecisionRow(subject, log.cells(subject)) for subject in part_subjects.values()]
    student_titles = ("student", "name", *columns.STUDENT_COLUMNS)
    return [
        DecisionSheet("Review", _REVIEW_HELP, _ENTRY_TITLES, open_rows),
        DecisionSheet("Students", _STUDENTS_HELP, student_titles, _list_student_rows(log, students)),
        DecisionSheet("Parts", _PARTS_HELP, ("part", columns.FULL_CREDIT), part_rows),
        DecisionSheet("Decided", _DECIDED_HELP, _ENTRY_TITLES, decided),
    ]


def build_term_sheets(
    log: DecisionLog, review: Sequence[ReviewEntry], settled: Collection[str], students: StudentDirectory
) -> list[DecisionSheet]:
    """Return the three sheets of the decisions.xlsx for a term (a semester's marks), for the instructor to type in.

    "Review" has the items of `review` still to decide, "Students" has a row for each student, and "Decided" has the
    rows whose keys are in `settled`. `log` supplies what was typed before.
    """
    open_rows, decided = _split_rows(log, [_to_subject(entry, lambda entry: None) for entry in review], settled)
    student_titles = ("student", "name", columns.DROPPED)
    return [
        DecisionSheet("Review", _TERM_HELP, _TERM_TITLES, open_rows),
        DecisionSheet(
            "Students", "Type yes to leave a student out.", student_titles, _list_student_rows(log, students)
        ),
        DecisionSheet("Decided", _DECIDED_HELP, _TERM_TITLES, decided),
    ]


def _to_subject(entry: ReviewEntry, find_answer: AnswerFinder) -> Subject:
    student = str(entry.student or "")
    answer = find_answer(entry)
    answer = str(answer) if answer is not None and len(answer) <= _MAX_ANSWER_LENGTH else None
    message = entry.message
    if entry.kind is ReviewKind.CELL and entry.answer:  # the text that was not read, which is not their answer
        message = f'"{entry.answer}": {message}'
    if entry.kind is ReviewKind.UNMARKED and answer is None:
        message = f"The answer is too long to show here: read it in review.csv. {message}"
    key = identify_entry(entry)
    return Subject(key, entry.kind.value, student, entry.part_key, answer, entry.work, message, entry.place)


def _split_rows(
    log: DecisionLog, listed: Sequence[Subject], settled: Collection[str]
) -> tuple[list[DecisionRow], list[DecisionRow]]:
    """Return the open rows and the settled ones, each with like entries together."""
    subjects = {key: row.subject for key, row in log.rows.items() if row.subject.kind}
    subjects |= {subject.key: subject for subject in listed}
    rows = [DecisionRow(subject, log.cells(subject)) for subject in sorted(subjects.values(), key=_likeness)]
    return [row for row in rows if row.subject.key not in settled], [row for row in rows if row.subject.key in settled]


def _likeness(subject: Subject) -> tuple[object, ...]:
    answer = subject.answer or ""
    words = split_tokens(answer) if subject.kind == ReviewKind.UNMARKED else ()  # whatever their case and punctuation
    return _KIND_ORDER.get(subject.kind, len(_KIND_ORDER)), subject.part, words, answer, subject.student


def _list_student_rows(log: DecisionLog, students: StudentDirectory) -> list[DecisionRow]:
    """Return a row for each student, and for anybody else about whom something was decided."""
    decided = [row for row in log.rows.values() if row.subject.student and not row.subject.kind]
    covered = {students.by_id_or_name(row.subject.student) for row in decided}
    others = [id for id, student in students.students.items() if student not in covered]
    rows = [*decided, *(DecisionRow(Subject(f"student {id}", student=str(id)), {}) for id in others)]
    order = {id: index for index, id in enumerate(students.students)}
    return sorted(rows, key=lambda row: order.get(row.subject.student, len(order)))
