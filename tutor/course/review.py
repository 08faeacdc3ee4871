"""The review list: everything that needs a person."""

from enum import Enum
from typing import NamedTuple


class Kind(str, Enum):
    """docs/marking.md says what each means, and how the work is marked meanwhile."""

    UNREADABLE = "unreadable"
    AMBIGUOUS = "ambiguous"
    DATE = "date"
    ZEROS = "zeros"
    ROUNDING = "rounding"
    OTHER_NUMBERS = "other-numbers"
    UNKNOWN_STUDENT = "unknown-student"
    MISSING_STUDENT = "missing-student"
    SIMILAR_IDS = "similar-ids"
    IDENTITY = "identity"
    ROSTER = "roster"
    LATE = "late"
    REPEATED = "repeated"
    TIMESTAMP = "timestamp"
    UNFINISHED = "unfinished"
    KEPT = "kept"
    UNMATCHED_COLUMN = "unmatched-column"
    MISSING_COLUMN = "missing-column"
    COLUMN_ORDER = "column-order"
    CELL = "cell"
    ROW = "row"
    FILE = "file"
    RECORD = "record"
    PROBLEM_CHANGED = "problem-changed"
    PROBLEM = "problem"
    OVERRIDE = "override"
    MARKS = "marks"

    def __str__(self) -> str:
        return str(self.value)


class Query(NamedTuple):
    """Something on the review list, which needs a person."""

    kind: Kind
    message: str
    place: str = ""  # file and row
    student: str | None = None
    problem: str | None = None
    part: str | None = None
    answer: str | None = None

    def about(self, key: str | None) -> "Query":
        """The same query, on the part that a key such as cfr-3.a names."""
        problem, _, part = (key or "").partition(".")
        return self._replace(problem=problem or None, part=part or None)

    @property
    def key(self) -> str:
        """The problem and part that it is about, as far as it names them."""
        return ".".join(filter(None, (self.problem, self.part)))

    @property
    def placed_message(self) -> str:
        return f"{self.message} ({self.place})" if self.place else self.message
