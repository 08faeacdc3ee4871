"""Turn a whole class's submissions into the answer sets that are to be marked.

`ownership` says whose each submission is, and `selection` which of them count. This module runs the two for every
student.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from tutor.course.assignment import Assignment
from tutor.course.ledger.entries import hash_content
from tutor.course.ledger.replay import RecordedSubmission, SourceHistory
from tutor.course.marking.evidence import stated_identity
from tutor.course.marking.ownership import OwnerResolver
from tutor.course.marking.selection import AnswerSet, SubmissionSelector, review_work
from tutor.course.marking.timing import SubmissionTimer
from tutor.course.marking.unread_work import account_for_unread_work
from tutor.course.overrides import Overrides, StudentOverrides
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.students import Student, StudentDirectory
from tutor.phrases import format_count, format_short_list

_WorkByStudent = Mapping[Student, Sequence[RecordedSubmission]]


class CollectedWork(NamedTuple):
    """A class's work, ready to be marked: the answers that count for each student, and what needs review."""

    answer_sets: list[AnswerSet]  # a student may have two, of which the better stands
    dropped: list[Student]
    review: list[ReviewEntry]


def collect_work(
    assignment: Assignment, sources: Sequence[SourceHistory], directory: StudentDirectory | None, overrides: Overrides
) -> CollectedWork:
    """Decide whose each submission from the sources is and which of them count, and return each student's answers.

    `directory` is the list of the class, or None if there is none.
    """
    recorded = [row for source in sources for row in source.submissions if row.id not in overrides.work.ignored]
    submissions = [row for row in recorded if not row.is_deleted or row.id in overrides.work.restored]
    resolver = OwnerResolver(directory, overrides)
    work_by_student = resolver.group_by_student(submissions)
    students = directory or StudentDirectory(work_by_student)
    overrides_by_id, unmatched_overrides = overrides.group_by_student(students)
    selector = SubmissionSelector(assignment, SubmissionTimer(assignment, submissions), overrides.work)
    unread_files = _find_unread_files(sources, students)
    answer_sets, dropped = [], []
    for student, work in work_by_student.items():
        own_overrides = overrides_by_id.get(student.id, StudentOverrides())
        if own_overrides.dropped:
            dropped.append(student)
            continue
        own_sets = selector.select(student, work, own_overrides)
        own_sets[-1].unread_file = unread_files.get(student.id, "")
        selector.review += account_for_unread_work(own_sets, own_overrides, selector.timer)
        answer_sets += own_sets
    review = [
        *_review_reading(sources, work_by_student),
        *resolver.review,
        *unmatched_overrides,
        *_review_unknown_dropped_names(overrides.spec.dropped, students, submissions),
        *_review_work_of_dropped_or_excused(work_by_student, overrides_by_id),
        *_review_deleted_rows(recorded, submissions, directory),
        *_review_kept_rows(sources, answer_sets),
        *(_review_missing_timestamps(selector.untimed) if assignment.deadline else ()),
        *selector.review,
    ]
    return CollectedWork(answer_sets, dropped, review)


def _find_unread_files(sources: Sequence[SourceHistory], students: StudentDirectory) -> dict[str, str]:
    """Return the name of each student's last upload that could not be read, by their id."""
    entries = (entry for source in sources for entry in source.review if entry.kind is ReviewKind.FILE)
    uploads = ((students.by_id_or_name(entry.student), entry.place) for entry in entries if entry.student)
    return {student.id: place for student, place in uploads if student}


def _review_reading(sources: Sequence[SourceHistory], work_by_student: _WorkByStudent) -> Iterator[ReviewEntry]:
    """Yield the entries on how files were read. A missing column is left out if other sheets make up for it."""
    for entry in (entry for source in sources for entry in source.review):
        if entry.kind is not ReviewKind.MISSING_COLUMN or any(
            any(row.origin.file == entry.place for row in work)
            and all(entry.part_key not in row.answers for row in work)
            for work in work_by_student.values()
        ):
            yield entry


def _review_unknown_dropped_names(
    names: Collection[str], students: StudentDirectory, submissions: Sequence[RecordedSubmission]
) -> list[ReviewEntry]:
    """Report the names under `dropped` that fit no student, unless somebody handed work in under them."""
    unknown = {name for name in names if not students.by_id_or_name(name)}
    if unknown:
        unknown -= set(map(stated_identity, submissions))
    message = "This student is to be dropped, but is not in the class."
    return [ReviewEntry(ReviewKind.OVERRIDE, message, student=name) for name in sorted(unknown)]


def _review_work_of_dropped_or_excused(
    work_by_student: _WorkByStudent, overrides_by_id: Mapping[str, StudentOverrides]
) -> Iterator[ReviewEntry]:
    """Report each dropped or excused student who handed work in, unless it was there when that was decided."""
    for student, submissions in work_by_student.items():
        overrides = overrides_by_id.get(student.id)
        if not (overrides and (overrides.dropped or overrides.excused)):
            continue
        if unseen := [row for row in submissions if row.entry not in overrides.seen_when_left_out]:
            message = f"This student is {'dropped' if overrides.dropped else 'excused'}, so their work was not marked."
            yield ReviewEntry(ReviewKind.OVERRIDE, message, unseen[0].place, student.id)


def _review_deleted_rows(
    recorded: Sequence[RecordedSubmission], used: Sequence[RecordedSubmission], directory: StudentDirectory | None
) -> Iterator[ReviewEntry]:
    """Report each row that was deleted from its file, unless another file has it."""
    used_ids = {row.id for row in used}
    message = "This was in an earlier copy of the file, and is not now, so it was left out. To keep it, decide count."
    for row in recorded:
        if row.id not in used_ids:
            student = directory.by_id_or_name(stated_identity(row)) if directory else None
            yield review_work(ReviewKind.ROW, message, row, student.id if student else stated_identity(row))


def _review_kept_rows(sources: Sequence[SourceHistory], answer_sets: Sequence[AnswerSet]) -> Iterator[ReviewEntry]:
    """Report each file that was given again without some work which still counts."""
    for source in sources:
        if gone := {id(row) for row in source.submissions if row.is_gone and not row.is_deleted}:
            using = (answers for answers in answer_sets if not gone.isdisjoint(map(id, answers.sources.values())))
            if ids := list(dict.fromkeys(answers.student.id for answers in using)):
                message = (
                    f"The work of {format_count(len(ids), 'student')} was kept from an earlier copy of this file: "
                    f"{format_short_list(ids)}. To leave it out, give all the answers again with --fresh."
                )
                topic = hash_content(sorted(row.id for row in source.submissions if id(row) in gone))
                yield ReviewEntry(ReviewKind.KEPT, message, source.name, topic=topic)


def _review_missing_timestamps(untimed: Sequence[RecordedSubmission]) -> Iterator[ReviewEntry]:
    """Report the work that cannot be compared with the deadline, in one entry for each run that brought any."""
    by_entry: dict[str, list[RecordedSubmission]] = {}
    for row in untimed:
        by_entry.setdefault(row.entry, []).append(row)
    for entry, rows in by_entry.items():
        message = (
            f"There is a deadline, but no timestamp on {format_count(len(rows), 'submission')}, of which this is "
            'the first. Such work counts as on time, unless you give its time under "handed in".'
        )
        yield ReviewEntry(ReviewKind.TIMESTAMP, message, rows[0].place, topic=entry)
