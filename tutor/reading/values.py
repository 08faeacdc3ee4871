"""Reads a number or a formula, in the names and units of the part that it answers."""

import re
from collections.abc import Iterator

from tutor.bank.problem import PartKind
from tutor.bank.variant import SolvedPart
from tutor.maths.limits import MathError, require_short
from tutor.maths.reading import Reading, other_readings, read

_WORDS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")


def is_blank(text: str) -> bool:
    return not text


class ValueReader:
    def __init__(self, solved: SolvedPart) -> None:
        self.part = solved.part

    def read(self, text: str) -> Reading:
        """The usual reading. Raises MathError if there is none."""
        part = self.part
        try:
            return read(text, part.vocabulary, part.unit)
        except MathError:
            require_short(text)
            if part.kind is PartKind.FORMULA or part.unit or part.is_probability:
                raise
            if (bare := self._without_noun(text)) == text:
                raise
            return read(bare, part.vocabulary, part.unit)

    def other_readings(self, text: str, usual: Reading) -> Iterator[Reading]:
        return other_readings(text, usual, self.part.vocabulary, self.part.unit)

    def _without_noun(self, text: str) -> str:
        """A count as people say it: "4 pumps", or "four"."""
        text = re.sub(
            r"^[A-Za-z]+", lambda m: str(_WORDS.index(m[0].lower())) if m[0].lower() in _WORDS else m[0], text
        )
        noun = re.search(r"(?<=\d) ([A-Za-z]{3,}?)s?\.?$", text)
        asked = f"{self.part.problem.spec.statement} {self.part.spec.ask}".lower()
        return text[: noun.start()] if noun and noun[1].lower() in asked else text
