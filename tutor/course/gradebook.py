"""A class's scores for one assignment or one term, before they are laid out for any course system."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from enum import Enum
from typing import NamedTuple

from tutor.course.students import Student
from tutor.phrases import format_count
from tutor.render.spreadsheet import Cell

SpreadsheetRows = list[Sequence[Cell]]  # a table that is ready to be written to a file, with its header first


class SubmissionStatus(str, Enum):
    """Whether a student's work was handed in on time, was late, is missing or is excused."""

    SUBMITTED = "submitted"
    LATE = "late"  # with a penalty, or not counted
    MISSING = "missing"
    EXCUSED = "excused"


class GradebookRow(NamedTuple):
    """One student's line in a gradebook: their status, their score, a comment for them and the score's breakdown."""

    student: Student
    status: SubmissionStatus
    score: Decimal
    comment: str
    details: Sequence[Cell]  # such as the points for each part; one value for each of `Gradebook.detail_titles`
    unmarked: Sequence[str] = ()  # the parts, or in a term the assignments, that wait to be marked by hand

    @property
    def shown_score(self) -> float | None:
        """The score as a plain number for a table or JSON, or None if the student is excused."""
        return None if self.status is SubmissionStatus.EXCUSED else to_plain_number(self.score)


class Gradebook(NamedTuple):
    """The scores of a whole class for one assignment or one term, with a `GradebookRow` for each student."""

    title: str
    max_score: Decimal
    detail_titles: Sequence[str]  # the titles of the columns that break the score down
    entries: Sequence[GradebookRow]

    def entries_to_import(self) -> list[GradebookRow]:
        """Return the rows that belong in a file for a course system to import.

        A student who handed nothing in and has no points is left out, since an import would overwrite any grade
        that they have there. So is one with an answer still to be marked, which an import would show as lost points.
        """
        marked = (entry for entry in self.entries if not entry.unmarked)
        return [entry for entry in marked if entry.status is not SubmissionStatus.MISSING or entry.score]

    def list_unmarked_warnings(self) -> list[str]:
        """Return a warning if any student's score lacks the points of an answer that waits to be marked by hand."""
        count = sum(bool(entry.unmarked) for entry in self.entries)
        warning = (
            f"Written answers are not marked yet for {format_count(count, 'student')}. "
            "Those scores are incomplete, and are left out of the files to import. "
            "Type the points in the assignment's decisions.xlsx, and grade again."
        )
        return [warning] if count else []

    def scores_to_import(self) -> list[GradebookRow]:
        """Return the rows to import without the excused students, for a system whose import cannot excuse anybody."""
        return [entry for entry in self.entries_to_import() if entry.status is not SubmissionStatus.EXCUSED]

    def tabulate(self) -> SpreadsheetRows:
        """Return the table of our own gradebook.csv and gradebook.xlsx: a header, then a row for every student."""
        max_score = to_plain_number(self.max_score)
        rows: SpreadsheetRows = [("student", "name", "email", "status", "score", "max_score", *self.detail_titles)]
        for entry in self.entries:
            identity = entry.student.id, entry.student.name, entry.student.email
            rows.append((*identity, entry.status.value, entry.shown_score, max_score, *entry.details))
        if any(entry.unmarked for entry in self.entries):
            column = ["not marked yet", *(", ".join(entry.unmarked) for entry in self.entries)]
            rows = [(*row, cell) for row, cell in zip(rows, column, strict=True)]
        return rows


def to_plain_number(value: Decimal) -> float | int:
    """Convert a Decimal to an int if it is whole and otherwise to a float, so that points are written as 3 and 2.5."""
    return int(value) if value == value.to_integral_value() else float(value)


def format_mean(scores: Sequence[Decimal]) -> str:
    """Return the mean of one or more scores, rounded to at most two decimals.

    >>> format_mean([Decimal(1), Decimal(1), Decimal(0)]), format_mean([Decimal(9), Decimal(11)])
    ('0.67', '10')
    """
    mean = sum(scores, Decimal(0)) / len(scores)
    return str(to_plain_number((100 * mean).to_integral_value(ROUND_HALF_UP) / 100))
