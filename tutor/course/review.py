from typing import NamedTuple


class Query(NamedTuple):
    """Something on the review list, which needs a person."""

    kind: str
    message: str
    place: str = ""  # file and row
    student: str | None = None
    problem: str | None = None
    part: str | None = None
    answer: str | None = None
