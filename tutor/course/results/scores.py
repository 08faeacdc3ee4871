"""scores.json: what a run came to, for the next run and for the term."""

import hashlib
from pathlib import Path

from msgspec import Struct

from tutor.course.gradebook import Status
from tutor.course.people.student import Student
from tutor.course.stored import read_stored

FORMAT = 1
NAME = "scores.json"


class Scores(Struct, frozen=True):
    """The first release wrote the first three fields only."""

    format: int
    scores: dict[str, float]  # by id; an excused student has none
    feedback: list[str]  # the stems of the files written
    assignment: str = ""  # its file's name
    numbers: str = ""  # "issued" or "textbook"
    max_score: float | None = None
    students: list[tuple[Student, Status]] = []
    dropped: list[Student] = []
    settings: str = ""  # a digest of the assignment and the overrides beside it
    solutions: bool = False  # whether they have been released


def read_scores(out: Path) -> Scores | None:
    if not (out / NAME).exists():
        return None
    return read_stored(out / NAME, Scores, FORMAT, "Remove it, and grade again.")


def digest_of(*paths: Path) -> str:
    return hashlib.sha256(b"\0".join(path.read_bytes() if path.is_file() else b"" for path in paths)).hexdigest()[:12]
