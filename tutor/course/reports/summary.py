"""The result of a run of `tutor grade`, as data, as JSON, and as a summary for the terminal."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from tutor.course.assignment import Assignment
from tutor.course.columns.notes import ColumnNote
from tutor.course.decisions.workbook import DECISIONS_FILE
from tutor.course.gradebook import Gradebook, SubmissionStatus, format_mean, to_plain_number
from tutor.course.marking.marks import StudentMarks
from tutor.course.outputs import RECORD_ENDING, missing_font_warnings
from tutor.course.reports.gradebooks import list_import_advice
from tutor.course.review import ReviewEntry
from tutor.course.scores import NumbersUsed
from tutor.errors import quoted
from tutor.phrases import format_count
from tutor.render.document import Block, Heading, LabelledList, Table, text_paragraph

# These keep the summary short enough to read on a terminal. The files have the rest.
_MAX_ROWS_SHOWN = 12
_MAX_LAYOUTS_SHOWN = 4
_MAX_QUOTED_ANSWER = 30


class ScoreChange(NamedTuple):
    """A student's score in the last run and in this one. None means that they had no score, or were not listed.

    The fields are the columns of changes.csv.
    """

    student: str
    before: float | None
    after: float | None


@dataclass(frozen=True)
class GradeResult:
    """Everything that a run of `tutor grade` found: the marks, the review list, and the scores that have changed."""

    assignment: Assignment
    class_marks: Sequence[StudentMarks]
    gradebook: Gradebook
    review: Sequence[ReviewEntry]
    numbers: NumbersUsed
    changes: Sequence[ScoreChange]  # since the last run
    column_notes: Sequence[ColumnNote]  # which columns of the files were taken for what
    solutions_released: bool
    layouts: Sequence[str]  # the same in words, for the files of every run
    alerts: Sequence[str]  # that answers wait to be marked by hand, or most of the class is missing or wrong
    notices: Sequence[str]  # about the folder of marks
    labels: Mapping[str, str]  # such as "Ada Ng (007)", by id; also for those who have no mark

    @property
    def warnings(self) -> list[str]:
        """The notices about the folder of marks, and a warning about any names that the feedback PDFs cannot print."""
        if not self.solutions_released:
            return list(self.notices)
        texts = [self.assignment.spec.title, *(row.student.label for row in self.gradebook.entries)]
        return [*self.notices, *missing_font_warnings(texts, "send the text file beside it")]

    def to_json(self) -> dict[str, Any]:
        """Return the object that `tutor grade --json` prints."""
        return {
            "title": self.assignment.spec.title,
            "numbers": self.numbers.value,
            "students": [self._student_to_json(student_marks) for student_marks in self.class_marks],
            "review": [entry.to_json() for entry in self.review],
            "changed": [{"id": id, "before": before, "after": after} for id, before, after in self.changes],
            "read": [note.to_json() for note in self.column_notes],
        }

    def _student_to_json(self, student_marks: StudentMarks) -> dict[str, Any]:
        parts = [
            msgspec.structs.asdict(mark.result)
            | {
                "score": to_plain_number(mark.score),
                "max_score": to_plain_number(self.assignment.parts[key].points),
                "overridden": bool(mark.decision) or mark.has_full_credit,
            }
            for key, mark in student_marks.marks.items()
        ]
        student, status = student_marks.student, student_marks.answer_set.status
        return {
            "id": student.id,
            "name": student.name,
            "status": status.value,
            "score": None if status is SubmissionStatus.EXCUSED else to_plain_number(student_marks.score),
            "max_score": to_plain_number(self.assignment.max_score),
            "penalty": to_plain_number(student_marks.penalty),
            "parts": parts,
            "unmarked": student_marks.unmarked,
        }

    def summary_blocks(self, out: Path) -> Iterator[Block]:
        """Yield the summary for the terminal: the mean, changed scores, the review list, and the files in `out`."""
        yield from (text_paragraph(alert, lead="Warning:") for alert in self.alerts)
        yield text_paragraph(self._describe_class())
        yield from _summarise_changes(self.changes, out, self.labels)
        yield from summarise_review(self.review, out, self.labels)
        if self.review:
            yield text_paragraph(f"Type your decisions in {out / DECISIONS_FILE}, save it, and grade again.")
        yield from (text_paragraph(str(note)) for note in self.column_notes[:_MAX_LAYOUTS_SHOWN])
        if len(self.column_notes) > _MAX_LAYOUTS_SHOWN:
            yield text_paragraph(f"There are {len(self.column_notes)} layouts in all. The report has each.")
        yield text_paragraph(f"Wrote the gradebooks, feedback, report.html, review.csv and changes.csv in {out}.")
        yield from (text_paragraph(advice, "quiet") for advice in list_import_advice(self.gradebook))

    def _describe_class(self) -> str:
        """Return how many students were marked and with which numbers, their mean, and how many had a penalty."""
        scores = [marks.score for marks in self.class_marks if marks.answer_set.is_counted]
        mean = f" Mean {format_mean(scores)} of {to_plain_number(self.assignment.max_score)}." if scores else ""
        if self.numbers is NumbersUsed.ISSUED:
            numbers = "their own numbers"
        else:
            numbers = f"the textbook numbers, as there is no {self.assignment.sibling_path(RECORD_ENDING)}"
        penalised = sum(1 for marks in self.class_marks if marks.answer_set.periods_late)
        late = f" {format_count(penalised, 'student')} had a late penalty." if penalised else ""
        return f"Marked {len(scores)} of {len(self.class_marks)} students with {numbers}.{mean}{late}"


def _summarise_changes(changes: Sequence[ScoreChange], out: Path, labels: Mapping[str, str]) -> Iterator[Block]:
    if not changes:
        return
    yield Heading(f"Scores changed since the last run: {len(changes)}", 2)
    rows = [
        (labels.get(id, id), format_score(before), format_score(after))
        for id, before, after in changes[:_MAX_ROWS_SHOWN]
    ]
    yield Table(("Student", "Before", "After"), rows)
    if len(changes) > _MAX_ROWS_SHOWN:
        yield text_paragraph(
            f"These are the first {_MAX_ROWS_SHOWN} of {len(changes)}. All are in {out / 'changes.csv'}."
        )


def format_score(score: float | None) -> str:
    """Return a score as short text, or "none" if there is no score."""
    return "none" if score is None else f"{score:g}"


def summarise_review(review: Sequence[ReviewEntry], out: Path, labels: Mapping[str, str]) -> Iterator[Block]:
    """Yield a heading and a list, for the terminal, of what the instructor should check, if there is anything.

    A long list is cut to 12 items, chosen to cover as many kinds as possible, with a pointer to review.csv in the
    folder `out`. `labels` maps a student's id to text such as "Ada Ng (007)".
    """
    if not review:
        return
    yield Heading(f"For review: {len(review)}", 2)
    yield LabelledList([(str(entry.kind), (_format_entry(entry, labels),)) for entry in _sample_every_kind(review)])
    if len(review) > _MAX_ROWS_SHOWN:
        kinds = Counter(entry.kind for entry in review)
        counts = ", ".join(f"{count} {kind}" for kind, count in kinds.most_common())
        rest = f"{len(review) - _MAX_ROWS_SHOWN} more are in {out / 'review.csv'}"
        yield text_paragraph(f"These are {_MAX_ROWS_SHOWN} of {len(review)}; {rest}. In all: {counts}.")


def _sample_every_kind(review: Sequence[ReviewEntry]) -> list[ReviewEntry]:
    """Return the entries to show, in their own order. The kinds take turns, so that a common one hides no rare one."""
    seen: Counter[str] = Counter()
    rank_within_kind = []
    for entry in review:
        rank_within_kind.append(seen[entry.kind])
        seen[entry.kind] += 1
    chosen = sorted(range(len(review)), key=rank_within_kind.__getitem__)[:_MAX_ROWS_SHOWN]
    return [review[index] for index in sorted(chosen)]


def _format_entry(entry: ReviewEntry, labels: Mapping[str, str]) -> str:
    answer = entry.answer and quoted(entry.answer, _MAX_QUOTED_ANSWER)
    subject = " ".join(filter(None, (labels.get(entry.student or "", entry.student), entry.part_key, answer)))
    return f"{subject}: {entry.message_with_place}" if subject else entry.message_with_place
