"""Combine each student's marks over a term by weight, and write the term's gradebooks.

An assignment is referred to by its index in the term's list. A share is the fraction of its points that was earned.
"""

import time
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import Any, NamedTuple

from tutor.course.decisions.log import DecisionLog
from tutor.course.decisions.meaning import Decisions, interpret_for_term
from tutor.course.decisions.sheets import build_term_sheets
from tutor.course.decisions.workbook import DECISIONS_FILE, read_new_decisions, render_workbook
from tutor.course.gradebook import Gradebook, GradebookRow, SubmissionStatus, format_mean, to_plain_number
from tutor.course.ledger.entries import LedgerEntry, read_ledger
from tutor.course.ledger.spares import find_other_ledger, has_usual_name, review_lost_entries, save_spare_ledger
from tutor.course.outputs import OutputFiles, find_leftovers, remove_leftovers, write_outputs
from tutor.course.reports.gradebooks import list_import_advice, preserve_edited_gradebook, render_gradebook_files
from tutor.course.reports.summary import summarise_review
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.roster.matching import match_roster
from tutor.course.scores import SCORES_FILE
from tutor.course.students import Student, StudentDirectory
from tutor.course.term.plan import GradedAssignment, TermPlan
from tutor.errors import TutorError
from tutor.phrases import format_count, format_short_list
from tutor.render.document import Block, text_paragraph


@dataclass
class _StudentHistory:
    """One person's results through the term, under whichever ids they had."""

    student: Student  # as the latest assignment has them
    shares: dict[int, Decimal | None] = field(
        default_factory=dict
    )  # for the assignments that list them; None if excused
    unseen_missing: set[int] = field(default_factory=set)  # those with no work, and no decision on that
    unmarked: list[int] = field(default_factory=list)  # those with an answer that waits to be marked by hand
    has_taken_part: bool = False  # some assignment has them as other than missing, or gives them points
    has_left: bool = False  # they were dropped from an assignment, and are missing from all later ones

    def add_assignment(self, index: int, assignment: GradedAssignment, listed_as: Student) -> None:
        """Record their result in the next assignment, which has them as `listed_as`, with a mark or as dropped."""
        if listed_as not in assignment.shares:
            self.has_left = True
            return
        share = self.shares[index] = assignment.shares[listed_as]
        is_missing = listed_as.id not in assignment.not_missing
        if is_missing and not share and listed_as.id not in assignment.accepted_missing:
            self.unseen_missing.add(index)
        if listed_as.id in assignment.unmarked:
            self.unmarked.append(index)
        self.has_taken_part |= not is_missing or bool(share)
        # Being listed in a later assignment does not undo a drop, but handing it in does.
        self.has_left = self.has_left and is_missing


class StudentTermTotal(NamedTuple):
    """One student's mark for the semester, their percentage in each assignment, and those dropped as their lowest."""

    row: GradebookRow  # in the gradebook
    percents: list[float | None]  # None if excused
    dropped_assignments: list[str]


@dataclass(frozen=True)
class TermResult:
    """The result of `tutor term`, which adds up a semester's marks: the totals, the gradebook, and things to check."""

    plan: TermPlan
    gradebook: Gradebook
    totals: list[StudentTermTotal]
    review: list[ReviewEntry]
    warnings: list[str]  # about the folder

    def to_json(self) -> dict[str, Any]:
        """Return the object that `tutor term --json` prints."""
        students = [
            {
                "id": row.student.id,
                "name": row.student.name,
                "status": row.status.value,
                "score": row.shown_score,
                "max_score": to_plain_number(self.gradebook.max_score),
                "percents": dict(zip(self.gradebook.detail_titles, percents, strict=False)),
                "dropped": dropped_assignments,
                "unmarked": list(row.unmarked),
            }
            for row, percents, dropped_assignments in self.totals
        ]
        review = [entry.to_json() for entry in self.review]
        return {"title": self.gradebook.title, "students": students, "review": review}

    def summary_blocks(self, out: Path) -> Iterator[Block]:
        """Yield the summary for the terminal: the mean, the review list, and what was written in the folder `out`."""
        scores = [row.score for row in self.gradebook.entries if row.status is SubmissionStatus.SUBMITTED]
        mean = f" Mean {format_mean(scores)} of {to_plain_number(self.gradebook.max_score)}." if scores else ""
        assignments, students = (
            format_count(len(self.plan.assignments), "assignment"),
            format_count(len(self.totals), "student"),
        )
        yield from (text_paragraph(warning, lead="Warning:") for warning in self._list_unmarked_warnings())
        yield text_paragraph(f"Combined {assignments} for {students}.{mean}")
        labels = {row.student.id: row.student.label for row in self.gradebook.entries}
        yield from summarise_review(self.review, out, labels)
        if self.review:
            yield text_paragraph(f"Type your decisions in {out / DECISIONS_FILE}, save it, and run this again.")
        yield text_paragraph(f"Wrote the gradebooks and review.csv in {out}.")
        yield from (text_paragraph(advice, "quiet") for advice in list_import_advice(self.gradebook))

    def _list_unmarked_warnings(self) -> Iterator[str]:
        """Yield a warning for each assignment that has written answers still to be marked, naming their students."""
        for name, assignment in zip(_name_assignments(self.plan.assignments), self.plan.assignments, strict=True):
            if labels := [row.student.label for row in self.gradebook.entries if name in row.unmarked]:
                yield (
                    f"Written answers in {name} are not marked yet for {format_count(len(labels), 'student')}: "
                    f"{format_short_list(labels)}. "
                    "Their totals are incomplete, and are left out of the files to import. "
                    f"Type the points in {assignment.folder / DECISIONS_FILE}, grade it, and run this again."
                )


def grade_term(plan: TermPlan, term_path: Path, out: Path) -> TermResult:
    """Run `tutor term`: work out each student's weighted total over a semester's assignments, and return the result.

    It writes the gradebooks, review.csv and decisions.xlsx in `out`, having applied what the instructor typed in the
    last decisions.xlsx. Missing work counts as 0, and excused work has no weight. `term_path` is the YAML file that the
    plan was loaded from. Raise TutorError if `out` holds a single assignment's marks.
    """
    if (out / SCORES_FILE).exists():
        raise TutorError(f"{out}: this holds an assignment's marks. Choose another --out.")
    leftovers = find_leftovers(out)
    names = _name_assignments(plan.assignments)
    ledger = read_ledger(out, term_path.name)
    other = None if ledger.entries else find_other_ledger(term_path, out, has_usual_name(term_path, out))
    lost_entries = review_lost_entries(term_path, out, ledger)
    workbook = read_new_decisions(out, DecisionLog.from_ledger(ledger))
    is_new_folder = not ledger.entries
    ledger = ledger.with_entry(LedgerEntry(typed=workbook.changes), time.time())
    log = DecisionLog.from_ledger(ledger)
    decisions = interpret_for_term(log)

    everybody = _follow_students(plan.assignments)
    _excuse_absences(plan, names, everybody, decisions)
    histories, unknown_names = _without_dropped_students(everybody, [*plan.spec.dropped, *decisions.dropped])
    message = "This student is to be dropped, but is in no assignment."
    review = [
        *lost_entries,
        *plan.review,
        *(ReviewEntry(ReviewKind.OVERRIDE, message, str(term_path), name) for name in unknown_names),
        *_review_absences(plan, names, histories),
    ]
    review = decisions.list_open(review)
    totals = [_total_for_student(plan, names, history) for history in histories]
    detail_titles = [*names, "dropped"] if plan.spec.drop_lowest else names
    gradebook = Gradebook(plan.spec.title, plan.spec.points, detail_titles, [total.row for total in totals])
    students = StudentDirectory(history.student for history in everybody)
    sheets = build_term_sheets(log, review, decisions.settled, students)
    edited_gradebook, warnings = preserve_edited_gradebook(out)
    files: OutputFiles = {**ledger.render_new_files(out), **edited_gradebook}  # first, so that they are never lost
    student_names = {id: student.name for id, student in students.students.items()}
    files |= render_workbook(sheets, student_names, log.edition, out)
    files |= render_gradebook_files(gradebook, review, student_names, out)
    workbook.require_unchanged()
    write_outputs(files, [term_path])
    remove_leftovers(leftovers, files, out)
    save_spare_ledger(term_path, out, ledger, is_new_folder)
    if other:
        warnings.append(f"The earlier decisions on this term were not used. {other.advice}")
    return TermResult(plan, gradebook, totals, review, [*warnings, *workbook.warnings])


def _excuse_absences(
    plan: TermPlan, names: Sequence[str], histories: Sequence[_StudentHistory], decisions: Decisions
) -> None:
    """Take the weight off the missing work that was excused, in the term's workbook or in the assignment's own."""
    directory = StudentDirectory(history.student for history in histories)
    for index, assignment in enumerate(plan.assignments):
        excused_here = [subject.student for subject in decisions.excused if subject.work == names[index]]
        excused = set(map(directory.by_id_or_name, [*assignment.excused_names, *excused_here]))
        for history in histories:
            if history.student in excused and not history.shares.get(index):
                history.shares[index] = None
                history.unseen_missing.discard(index)


def _name_assignments(assignments: Sequence[GradedAssignment]) -> list[str]:
    """Return the names of the assignments' files, or their folders of marks if the names do not tell them apart."""
    names = [assignment.name for assignment in assignments]
    return names if len(set(names)) == len(names) else [assignment.folder.as_posix() for assignment in assignments]


def _follow_students(assignments: Sequence[GradedAssignment]) -> list[_StudentHistory]:
    """Return one history for each person, matching them from one assignment to the next as rosters are matched."""
    histories: list[_StudentHistory] = []
    for index, assignment in enumerate(assignments):
        by_id = {history.student.id: history for history in histories}
        known = StudentDirectory(history.student for history in histories)
        try:
            enrolment = match_roster(known, [*assignment.shares, *assignment.dropped_students])
        except TutorError as error:
            raise TutorError(f"{assignment.folder}: {error}") from None
        by_listing = {listed_as: by_id[old.id] for listed_as, old in enrolment.pairs.items()}
        for old_id, student in enrolment.updated.items():
            by_id[old_id].student = student
        for student in enrolment.new:
            by_listing[student] = _StudentHistory(student)
            histories.append(by_listing[student])
        for listed_as, history in by_listing.items():
            history.add_assignment(index, assignment, listed_as)
    return histories


def _without_dropped_students(
    histories: Sequence[_StudentHistory], dropped_names: Sequence[str]
) -> tuple[list[_StudentHistory], list[str]]:
    """Return the histories of the students who are still in the class, and the dropped names that fit nobody."""
    directory = StudentDirectory(history.student for history in histories)
    dropped = set(map(directory.by_id_or_name, dropped_names))
    remaining = [history for history in histories if not history.has_left and history.student not in dropped]
    return remaining, [name for name in dropped_names if not directory.by_id_or_name(name)]


def _review_absences(
    plan: TermPlan, names: Sequence[str], histories: Sequence[_StudentHistory]
) -> Iterator[ReviewEntry]:
    """Report each student whom an assignment's marks do not list, or whose missing work nobody has looked at."""
    for history in histories:
        for index, assignment in enumerate(plan.assignments):
            if index not in history.shares:
                message = f"This student is not among the marks of {names[index]}, which counts as 0."
            elif index in history.unseen_missing:
                message = f"This student has no work for {names[index]}, which counts as 0."
            else:
                continue
            place, id = str(assignment.folder), history.student.id
            yield ReviewEntry(ReviewKind.MISSING_STUDENT, message, place, id, work=names[index])


def _total_for_student(plan: TermPlan, names: Sequence[str], history: _StudentHistory) -> StudentTermTotal:
    """Return one student's total. An assignment that omits them counts as 0, and an excused one has no weight."""
    shares = [history.shares.get(index, Decimal(0)) for index in range(len(plan.assignments))]
    status, score, dropped = _score_term(plan, shares, history.has_taken_part)
    percents = [None if share is None else to_plain_number(_round_to_hundredths(100 * share)) for share in shares]
    dropped_names = [names[index] for index in sorted(dropped)]
    details = [*percents, ", ".join(dropped_names)] if plan.spec.drop_lowest else percents
    unmarked = [names[index] for index in history.unmarked if shares[index] is not None]
    remark = f" Not fully marked yet: {', '.join(unmarked)}." if unmarked else ""
    comment = _describe_percents(names, percents, dropped) + remark
    row = GradebookRow(history.student, status, score, comment, details, unmarked)
    return StudentTermTotal(row, percents, dropped_names)


def _score_term(
    plan: TermPlan, shares: Sequence[Decimal | None], has_taken_part: bool
) -> tuple[SubmissionStatus, Decimal, list[int]]:
    """Return a student's status and score for the term, and the indexes of the assignments that were dropped."""
    unexcused = {index: share for index, share in enumerate(shares) if share is not None}
    if not unexcused:
        return SubmissionStatus.EXCUSED, Decimal(0), []
    weights = [assignment.spec.weight for assignment in plan.assignments]
    droppable = [index for index in unexcused if not plan.assignments[index].spec.keep]
    dropped = choose_assignments_to_drop(unexcused, weights, droppable, plan.spec.drop_lowest)
    score = _round_to_hundredths(plan.spec.points * weighted_mean(unexcused, weights, dropped))
    return SubmissionStatus.SUBMITTED if has_taken_part else SubmissionStatus.MISSING, score, dropped


def choose_assignments_to_drop(
    shares: Mapping[int, Decimal], weights: Sequence[Decimal], droppable: Iterable[int], most: int
) -> list[int]:
    """Return the indexes of a student's lowest marks to leave out of the term: up to `most` of the `droppable` ones.

    `shares` are the fractions of the points earned, by index, and at least one of them is left. Of equally low ones,
    the heavier goes first. Fewer are dropped if that gives a higher mean, as it can beside a worse mark that must stay.
    """
    lowest = sorted(droppable, key=lambda index: (shares[index], -weights[index]))[: min(most, len(shares) - 1)]
    options = [lowest[:count] for count in range(len(lowest), -1, -1)]
    return max(options, key=lambda option: weighted_mean(shares, weights, option))


def weighted_mean(shares: Mapping[int, Decimal], weights: Sequence[Decimal], dropped: Collection[int]) -> Decimal:
    """Return the weighted mean of a student's marks, leaving out the assignments whose indexes are in `dropped`.

    `shares` maps an assignment's index to the fraction of its points that was earned, and `weights` has the same
    indexes.
    """
    kept = [index for index in shares if index not in dropped]
    return sum((shares[index] * weights[index] for index in kept), Decimal(0)) / sum(weights[index] for index in kept)


def _describe_percents(names: Sequence[str], percents: Sequence[float | None], dropped: Collection[int]) -> str:
    """Return the gradebook's comment, such as "hw1 50% (dropped), hw2 excused, exam 80%."."""
    notes = [
        f"{name} excused" if percent is None else f"{name} {percent}%{' (dropped)' if index in dropped else ''}"
        for index, (name, percent) in enumerate(zip(names, percents, strict=True))
    ]
    return f"{', '.join(notes)}."


def _round_to_hundredths(value: Decimal) -> Decimal:
    return value.quantize(Decimal("0.01"), ROUND_HALF_UP)
