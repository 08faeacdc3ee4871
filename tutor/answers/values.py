"""Reads a number or a formula, in the names and units of the part that it answers."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING

from msgspec import structs

from tutor.answers.found import FoundResult
from tutor.answers.named_units import has_other_unit, remove_named_unit
from tutor.answers.ranges import require_not_range
from tutor.bank.variant import SolvedPart
from tutor.expressions.errors import MathError, SeveralResultsError, UnknownNameError
from tutor.expressions.limits import require_short
from tutor.expressions.notation import unicode
from tutor.expressions.reading import Reading, is_plain_number, other_readings, read
from tutor.expressions.syntax.aliases import DASHES
from tutor.expressions.syntax.parser import shift_exponent
from tutor.expressions.tree import Name, Num, Op

if TYPE_CHECKING:
    from tutor.answers.sentences.reader import SentenceReader
    from tutor.answers.working.result import ResultFinder

_LINE_BREAKS = frozenset(";\n\r\u2028")
_PERCENT_SIGN = r"(?i)[%％](?!e\b|pi\b|o\d)|per ?cent|pct"  # not Maxima's %e, %pi or %o1
_BLANK_CHARACTERS = f"{DASHES} \N{ZERO WIDTH SPACE}\N{ZERO WIDTH NO-BREAK SPACE}"
_OTHER_RESULT = "another result"  # the name of an ambiguity
_AMBIGUOUS_LETTERS = frozenset("kKMxX")  # the parser takes these for "thousand", "million" and "times"


def is_blank(text: str) -> bool:
    """Return whether an answer has nothing but spaces and dashes. People type a dash where a form needs something."""
    return not text.strip(_BLANK_CHARACTERS)


def has_line_break(text: str) -> bool:
    """Return whether an answer may be a working of several lines: it has a line break or a semicolon."""
    return not _LINE_BREAKS.isdisjoint(text)


class ValueReader:
    """Parses a student's answer to one numeric or formula part into an expression and a unit. It does not mark it.

    The value may stand alone, in a sentence, or at the end of several lines of calculation.
    """

    def __init__(self, solved: SolvedPart) -> None:
        self.solved = solved
        self.part = solved.part

    def read(self, text: str) -> Reading:
        """Return the usual reading of an answer: its tree and any unit. Raises MathError if it cannot be read."""
        if is_plain_number(text) and not self.part.asks_for_percentage:  # most answers are, and need nothing below
            return Reading(Num(text))
        text = self.without_named_unit(text)
        if not has_line_break(text):
            self._require_no_other_unit(text)
        result = self._find_result(text)
        self._require_no_other_unit(result.source, result.reading)
        require_not_range(self.part, result.reading.tree)
        reading = self._apply_asked_percentage(result.source, result.reading)
        if not (result.rivals or result.others):
            return reading
        rivals = tuple(self._apply_asked_percentage(rival.source, rival.reading) for rival in result.rivals)
        return structs.replace(reading, rivals=rivals, ambiguities=(*reading.ambiguities, _OTHER_RESULT))

    def other_readings(self, text: str, usual: Reading) -> Iterator[Reading]:
        """Yield the other readings of ambiguous text, such as 1.944 for "1,944". `usual` is the result of `read`.

        In a working, a value beside the result is one too, if it may be meant as the answer.
        """
        result = self._find_result(self.without_named_unit(text))
        if usual.in_context and (value := self._sentence_reader.read(result.source)):
            readings = value.other_readings()
        else:
            readings = other_readings(result.source, result.reading, self.part.vocabulary, self.part.unit)
        yield from (self._apply_asked_percentage(result.source, reading) for reading in readings)
        for other in result.others:
            with suppress(MathError):
                yield self._apply_asked_percentage(other, self._read_statement(other))

    def without_named_unit(self, text: str) -> str:
        """Return an answer without the unit that the part's author named, such as MPa, if there is one."""
        return remove_named_unit(text, self.part.named_unit) if self.part.named_unit else text

    def _require_no_other_unit(self, text: str, reading: Reading | None = None) -> None:
        """Raise MathError if the part has a named unit, and a result from which that was removed still has a unit."""
        if self.part.named_unit and (has_other_unit(text) or (reading and reading.unit)):
            raise MathError(f"Give just the value, in {self.part.shown_unit}. Other units are not converted here.")

    @cached_property
    def _sentence_reader(self) -> SentenceReader:
        from tutor.answers.sentences.reader import SentenceReader

        return SentenceReader(self.solved)

    @cached_property
    def _result_finder(self) -> ResultFinder:
        from tutor.answers.working.result import ResultFinder

        return ResultFinder(self.solved, self._read_statement)

    def _find_result(self, text: str) -> FoundResult:
        """Return the value of one statement, or the last result of several, whether on one line or on many."""
        if not has_line_break(text):
            with suppress(SeveralResultsError):
                return FoundResult(self._read_statement(text), text)
        return self._result_finder.find(text)

    def _read_statement(self, text: str) -> Reading:
        """Parse the text as one value, and turn to the sentence reader if that fails or leaves something unchecked."""
        try:
            reading = read(text, self.part.vocabulary, self.part.unit)
        except MathError as error:
            require_short(text)
            if value := self._sentence_reader.read(text):
                return value.reading
            raise self._add_advice(error) from None
        if reading.unit and not reading.in_context and self._is_counted_thing(text.split()[-1]):
            return structs.replace(reading, unit=None)
        if not (reading.in_context or self._may_use_other_letter(text)):
            return reading
        if value := self._sentence_reader.read(text):
            return value.reading
        raise MathError("It is not clear which value is the answer. Give it alone.")

    def _is_counted_thing(self, noun: str) -> bool:
        """Return whether a word that is a unit elsewhere is what this part counts: "How many yards have one?"."""
        phrases = (f"how many {noun.lower()}", f"number of {noun.lower()}")
        return self.part.is_count and any(phrase in self.part.wording.lower() for phrase in phrases)

    def _may_use_other_letter(self, text: str) -> bool:
        """Return whether a formula with no t has a letter, such as x, that the student may mean as the variable."""
        is_formula = bool(self.part.vocabulary)
        return is_formula and "t" not in text and not _AMBIGUOUS_LETTERS.isdisjoint(text.replace("exp", ""))

    def _apply_asked_percentage(self, text: str, reading: Reading) -> Reading:
        """Where a percentage is asked for, read 3.9 and 3.9% alike, on the scale that the reference uses."""
        if not self.part.asks_for_percentage:
            return reading
        tree, has_percent_sign = reading.tree, bool(re.search(_PERCENT_SIGN, text))
        if self.part.is_in_percent and has_percent_sign:  # undo the parser's division by 100
            match tree:
                case Num(digits) if digits.endswith("e-2"):
                    tree = Num(digits.removesuffix("e-2"))
                case Op("*", percentage, Num("1e-2")):
                    tree = percentage
        elif self.part.is_probability and not has_percent_sign and isinstance(tree, Num):
            can_only_be_percentage = 1 < Decimal(tree.text) <= 100
            if can_only_be_percentage:
                tree = shift_exponent(tree, -2)
        return structs.replace(reading, tree=tree)

    def _add_advice(self, error: MathError) -> MathError:
        """Return an error about an unknown name with what to type instead, and any other error as it is.

        Only the variables are named. The parameters may be used too, but the student was never shown their names.
        """
        if not isinstance(error, UnknownNameError):
            return error
        variables = ", ".join(unicode(Name(name)) for name in self.part.variables) if self.part.vocabulary else ""
        advice = f"Give a formula in {variables}." if variables else "Give a number, such as 0.25 or exp(-1.5)."
        return MathError(f"{error.reason} {advice}", error.position)
