"""Marks the answer to a part with `unit: percent`, where 3.9 and 3.9% both mean the fraction 0.039."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property

from msgspec.structs import replace

from tutor.bank.template import to_plain_text
from tutor.expressions.evaluate import BoundedCalculator
from tutor.expressions.reading import Reading
from tutor.expressions.syntax.parser import shift_exponent
from tutor.expressions.tree import Neg, Node, Num, Op, walk
from tutor.grading.judge import NumberJudge, TextReader, TypedValue
from tutor.grading.numbers import NumberMarker

_TYPED_EXPONENT = r"\d ?[eE] ?[-−]"
_PERCENT_SIGN = r"(?i)[%％]|per ?cent"
_HALFWAY = 10  # times the right fraction: as far from that as from the right percentage, on a logarithmic scale
_SHOWN_DIGITS = 6


class PercentMarker(NumberMarker):
    """Marks answers to a part that asks for a percentage, so that a bare 3.9 is normally read as 3.9%.

    Inside, values are fractions of 1, as the right answer is.
    """

    @cached_property
    def value_judge(self) -> NumberJudge:
        """The judge that reads a bare number as a percentage, unless it can only have been meant as the fraction."""
        return self._build_judge(largest_fraction=min(Decimal(1), _HALFWAY * abs(self.solved.value)))

    def _build_judge(self, largest_fraction: Decimal) -> NumberJudge:
        plain = NumberMarker(self.solved, self.rules, self.siblings).value_judge
        reader = _PercentageReader(plain.reader, largest_fraction)
        return NumberJudge(plain.quantity, reader, allows_arithmetic=self.rules.tolerance.arithmetic is not False)

    def preview(self, text: str) -> str:
        """Return how an answer is understood as a percentage. The right answer has no part in this reading."""
        return self.describe(self._build_judge(largest_fraction=Decimal(0)).read(text.strip()))

    def preview_alternatives(self, text: str) -> list[str]:
        """Return the other numbers that ambiguous text could mean, as they would be typed."""
        return NumberMarker(self.solved, self.rules, self.siblings).preview_alternatives(text)

    def describe(self, answer: TypedValue) -> str:
        """Return a number as a percentage, such as "3.9%"."""
        from tutor.solutions.worked_solution import write_percentage

        if answer.reading.unit:
            return super().describe(answer)
        return to_plain_text(write_percentage(answer.values[0], self.part.is_probability, _SHOWN_DIGITS))

    def precision_advice(self, answer: TypedValue) -> str:
        """Return the feedback for a percentage that is right but too roughly rounded."""
        if self.part.is_probability and answer.values[0] == 1:
            return "It is close to 100%, and how close is the point. Give more digits."
        return super().precision_advice(answer)


class _PercentageReader:
    """Reads text as `reader` does, and divides it by 100 if it has no percent sign and exceeds `largest_fraction`."""

    def __init__(self, reader: TextReader, largest_fraction: Decimal) -> None:
        self._reader, self._largest_fraction = reader, largest_fraction

    def read(self, text: str) -> Reading:
        return self._as_fraction(text, self._reader.read(text))

    def other_readings(self, text: str, usual: Reading) -> Iterator[Reading]:
        others = self._reader.other_readings(text, self._reader.read(text))
        return (self._as_fraction(text, reading) for reading in others)

    def _as_fraction(self, text: str, reading: Reading) -> Reading:
        if _has_percent_sign(text, reading.tree):
            return reading
        is_fraction = abs(BoundedCalculator().number(reading.tree)) <= self._largest_fraction
        return reading if is_fraction else replace(reading, tree=_divide_by_100(reading.tree))


def _has_percent_sign(text: str, tree: Node) -> bool:
    """Return whether the parser has applied a percent sign, or a word for it. It writes 3.9% as 3.9e-2."""
    has_exponent = any(isinstance(node, Num) and "e-" in node.text for node in walk(tree))
    return has_exponent and (bool(re.search(_PERCENT_SIGN, text)) or not re.search(_TYPED_EXPONENT, text))


def _divide_by_100(tree: Node) -> Node:
    """Return a hundredth of an expression. A plain number keeps the digits that were typed."""
    if isinstance(tree, Neg):
        return Neg(_divide_by_100(tree.operand))
    return shift_exponent(tree, -2) if isinstance(tree, Num) else Op("/", tree, Num("100"))
