"""The review list: everything that a run could not be sure of, for the instructor to look at."""

from enum import Enum
from typing import NamedTuple

PUBLIC_FIELDS = ("kind", "message", "place", "student", "problem", "part", "answer")
EMPTY_FOLDER_MESSAGE = "This folder is empty. Put the students' files in it, and grade again."


class ReviewKind(str, Enum):
    """The reasons why marking asks the instructor to check something, such as an unreadable answer or late work.

    The values appear in review.csv and in JSON. docs/marking.md says how the work is marked until the instructor
    decides.
    """

    # One answer
    UNMARKED = "unmarked"  # it is for the instructor to mark, and has no points yet
    UNREADABLE = "unreadable"
    AMBIGUOUS = "ambiguous"  # it has two readings
    DATE = "date"  # a spreadsheet turned it into a date
    ZEROS = "zeros"  # it is imprecise, but a spreadsheet may have dropped zeros from its end
    ROUNDING = "rounding"  # it is imprecise, and rough rounding on the way explains that
    OTHER_NUMBERS = "other-numbers"  # it is wrong, but would be right for somebody else's numbers
    # Whose the work is
    UNKNOWN_STUDENT = "unknown-student"
    MISSING_STUDENT = "missing-student"
    SIMILAR_IDS = "similar-ids"
    IDENTITY = "identity"  # an id, address, name or account disagrees with another
    ROSTER = "roster"  # the roster differs from the record of issued numbers
    # Which work counts
    LATE = "late"
    REPEATED = "repeated"  # a later submission replaced this one
    TIMESTAMP = "timestamp"
    UNFINISHED = "unfinished"  # an attempt at a quiz was never handed in
    KEPT = "kept"  # the work is no longer in its file, and still counts
    # How a file was read
    UNMATCHED_COLUMN = "unmatched-column"
    MISSING_COLUMN = "missing-column"
    COLUMN_ORDER = "column-order"  # questions were matched with parts by their order alone
    CELL = "cell"
    ROW = "row"
    FILE = "file"
    # The instructor's own files
    RECORD = "record"  # a student's issued numbers were edited
    PROBLEM_CHANGED = "problem-changed"  # since it was issued, or first marked
    PROBLEM = "problem"  # it cannot be solved with a student's numbers
    OVERRIDE = "override"
    MARKS = "marks"  # a term uses marks that are out of date, or a mark differs from an earlier release's

    def __str__(self) -> str:
        return str(self.value)


class ReviewEntry(NamedTuple):
    """One thing for the instructor to look at after marking, such as an unreadable answer or an unknown student.

    The `PUBLIC_FIELDS` are the columns of review.csv and the keys in JSON. Those that do not apply are empty or None.
    """

    kind: ReviewKind
    message: str
    place: str = ""  # a file, and perhaps a row, as in "answers.csv:5"
    student: str | None = None
    problem: str | None = None
    part: str | None = None
    answer: str | None = None
    work: str = ""  # the id of the submission that it is about; in a term, the name of the assignment
    topic: str = ""  # what it is recognised by in later runs, if its message has a count that may change

    def to_json(self) -> dict[str, str | None]:
        """Return the entry's public fields, by name."""
        return {name: getattr(self, name) for name in PUBLIC_FIELDS}

    def about(self, part_key: str | None) -> "ReviewEntry":
        """Return a copy whose problem and part are those of a key such as "cfr-3.a". None clears both."""
        problem, _, part = (part_key or "").partition(".")
        return self._replace(problem=problem or None, part=part or None)

    @property
    def part_key(self) -> str:
        """What the entry is about: "cfr-3.a" for a part, "cfr-3" for a whole problem, or "" for neither."""
        return ".".join(filter(None, (self.problem, self.part)))

    @property
    def message_with_place(self) -> str:
        """The message, followed by the file and row in brackets if the entry has them."""
        return f"{self.message} ({self.place})" if self.place else self.message
