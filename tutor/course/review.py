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

    @property
    def key(self) -> str:
        """The problem and part that it is about, as far as it names them."""
        return ".".join(filter(None, (self.problem, self.part)))

    @property
    def placed_message(self) -> str:
        return f"{self.message} ({self.place})" if self.place else self.message
