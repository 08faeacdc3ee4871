"""Reads a number or a formula with its unit, and decides whether it is close enough to the right one.

This is the only code that does so. It serves a part's answer and a step on the way alike, and knows nothing of
either: it is told what quantity is wanted, how to read text, and what to compare with.

>>> hours = Unit("hour")
>>> judge = NumberJudge(Quantity(hours), ExpressionReader(unit=hours))
>>> [judge.compare(judge.read(text), [Decimal(2000)]).name for text in ("1/0.0005", "83.3 days", "2000 years")]
['CLOSE', 'CLOSE', 'FAR']
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import Any, Protocol

from msgspec import Struct
from msgspec.structs import replace

from tutor.bank.schema import Tolerance
from tutor.expressions.errors import MathError
from tutor.expressions.evaluate import BoundedCalculator, compile_tree, list_indices
from tutor.expressions.functions import CONSTANTS, WIDE
from tutor.expressions.notation import keyboard
from tutor.expressions.reading import Reading, other_readings, read
from tutor.expressions.syntax.parser import Vocabulary
from tutor.expressions.tree import Call, Name, Node, children, names, sum_index
from tutor.expressions.units import Unit
from tutor.grading.tolerance import DEFAULT_TOLERANCE, Match, Target, WrittenNumber, as_written_number, relative_band
from tutor.numerics.error_scale import error_scale

_FLOAT_ERROR = 1e-11  # what floating point may lose in evaluating a student's formula, as a share of the value
_compile_formula = lru_cache(maxsize=8)(compile_tree)  # diagnosis evaluates one formula again in many units of time


class Quantity(Struct, frozen=True):
    """What kind of value is wanted: its unit, and whether it is a probability or a count.

    With no `unit` it is a pure number, unless `is_unit_known` is False. Then it may have any unit.
    """

    unit: Unit | None = None
    is_unit_known: bool = True
    is_probability: bool = False  # its error is measured against min(p, 1 - p)
    may_be_probability: bool = False  # its error is not, but it may still be typed as 1 - x with x rounded
    is_count: bool = False  # it must be exact


class UnknownUnitError(MathError):
    """A unit was typed for a quantity whose own unit is not known, so it can be neither converted nor rejected."""


class TypedValue(Struct, frozen=True):
    """A number or a formula that a student typed, parsed, evaluated and converted to the unit that is wanted."""

    reading: Reading  # the expression and the unit as they were typed
    values: Sequence[Any]  # for a number, one Decimal; for a formula, a float at each sample point
    written: WrittenNumber | None = None  # the digits of a number; None for arithmetic or a formula
    unit_fits: bool = True  # False if the unit measures something else; `values` are then not converted

    def __str__(self) -> str:
        text = keyboard(self.reading.tree)
        return f"{text} {self.reading.unit.spell_after(text)}" if self.reading.unit else text


class TextReader(Protocol):
    """Anything that parses typed text into an expression with its unit."""

    def read(self, text: str) -> Reading:
        """Return the usual reading of the text. Raise MathError if it has none."""

    def other_readings(self, text: str, usual: Reading) -> Iterator[Reading]:
        """Yield what else ambiguous text, such as 1/2t, could mean besides its `usual` reading."""


class ExpressionReader(Struct, frozen=True):
    """Parses an expression with an optional unit. Unlike the reader of a part's answer, it does not read sentences.

    `vocabulary` pairs each spelling that may be used with the name that it stands for. `unit` is the one that is
    wanted, which settles whether "1/80 h" is a time or a rate.
    """

    vocabulary: Vocabulary = ()
    unit: Unit | None = None

    def read(self, text: str) -> Reading:
        """Return the usual reading of the text. Raise MathError if it has none."""
        return read(text, self.vocabulary, self.unit)

    def other_readings(self, text: str, usual: Reading) -> Iterator[Reading]:
        """Yield what else ambiguous text, such as 1/2t, could mean besides its `usual` reading."""
        return other_readings(text, usual, self.vocabulary, self.unit)


class ValueJudge(ABC):
    """The base class for parsing a typed answer, converting it to the wanted unit and comparing it with the right one.

    `NumberJudge` does so for numbers, and `FormulaJudge` for formulas. `quantity` says what is wanted, and `reader`
    parses the text.
    """

    def __init__(self, quantity: Quantity, reader: TextReader) -> None:
        self.quantity, self.reader = quantity, reader

    def read(self, text: str) -> TypedValue:
        """Parse and evaluate the text, in the wanted unit. Raise MathError if it cannot be read or has no value."""
        return self.evaluate(self.reader.read(text))

    def other_values(self, text: str, usual: Reading) -> Iterator[TypedValue]:
        """Yield the value of each other reading that ambiguous text has besides its `usual` one."""
        for reading in self.reader.other_readings(text, usual):
            with suppress(MathError):
                yield self.evaluate(reading)

    @abstractmethod
    def evaluate(self, reading: Reading) -> TypedValue:
        """Evaluate a parsed expression, and convert it to the wanted unit. Raise MathError if that cannot be done."""

    @abstractmethod
    def compare(self, typed: TypedValue, right: Sequence[Any], tolerance: Tolerance = DEFAULT_TOLERANCE) -> Match:
        """Return how a typed value matches the `right` one, which is one number or a number at each sample point."""

    def conversion_factor(self, typed_unit: Unit | None) -> Decimal | None:
        """Return what a value in `typed_unit` is multiplied by to be in the wanted unit: 24 from days to hours.

        That is 1 if no unit was typed, and None if the unit measures something else. Raise UnknownUnitError if a unit
        was typed and the wanted one is not known.
        """
        wanted = self.quantity.unit
        if typed_unit is None:
            return Decimal(1)
        if wanted is not None:
            return typed_unit.size_in(wanted) if typed_unit.is_convertible_to(wanted) else None
        if not self.quantity.is_unit_known:
            raise UnknownUnitError("Give this one as a plain number, with no unit.")
        return None


class NumberJudge(ValueJudge):
    """Reads a number or some arithmetic with its unit, and compares it with a right number.

    `named_values` gives the value of each name that the reader accepts. Without `allows_arithmetic`, anything but a
    number written out in digits is unreadable.
    """

    def __init__(
        self,
        quantity: Quantity,
        reader: TextReader,
        named_values: Mapping[str, Decimal] | None = None,
        allows_arithmetic: bool = True,
    ) -> None:
        super().__init__(quantity, reader)
        self._calculator = BoundedCalculator(dict(named_values or {}))
        self._allows_arithmetic = allows_arithmetic

    def evaluate(self, reading: Reading) -> TypedValue:
        """Work out a parsed number, and convert it to the wanted unit. Raise MathError if that cannot be done."""
        value, written = self._calculator.number(reading.tree), as_written_number(reading.tree)
        if written is None and not self._allows_arithmetic:
            raise MathError("Work this out, and give the result as a plain number.")
        if reading.unit is None or self._is_counting_word(reading.unit):
            return TypedValue(reading, (value,), written)
        factor = self.conversion_factor(reading.unit)
        if factor is None:
            return TypedValue(reading, (value,), written, unit_fits=False)
        if written and factor != 1:
            written = None if written.is_one_minus else replace(written, scale=WIDE.multiply(written.scale, factor))
        return TypedValue(reading, (WIDE.multiply(value, factor),), written)

    def _is_counting_word(self, typed_unit: Unit) -> bool:
        """Whether the unit is only the word "units" after a number that needs no unit, as in "12 units"."""
        return typed_unit.code == "number" and self.quantity.unit is None and not self.quantity.is_probability

    def compare(self, typed: TypedValue, right: Sequence[Any], tolerance: Tolerance = DEFAULT_TOLERANCE) -> Match:
        """Return how a typed number matches the one Decimal in `right`."""
        return self.match(typed, Target(right[0], self.quantity.is_probability, tolerance))

    def match(self, typed: TypedValue, target: Target) -> Match:
        """Return how a typed number matches a target. A unit of the wrong kind is far, and so is an inexact count."""
        if not typed.unit_fits:
            return Match.FAR
        value, written = typed.values[0], typed.written
        if self.quantity.is_count:
            return Match.CLOSE if math.isclose(value, target.value) else Match.FAR
        if written and written.is_one_minus and not (target.is_probability or self.quantity.may_be_probability):
            written = None  # for any other quantity, 1 - x is just arithmetic
        return target.match(value, written)


class FormulaJudge(ValueJudge):
    """Reads a formula with its unit, and compares it with a right formula by their values at sample points.

    Each of the `points` gives a value to every name that the reader accepts, such as {"t": 50.0, "lambda": 0.01}.
    """

    def __init__(self, quantity: Quantity, reader: TextReader, points: Sequence[dict[str, float]]) -> None:
        super().__init__(quantity, reader)
        self.points = points

    def evaluate(self, reading: Reading) -> TypedValue:
        """Evaluate a parsed formula at every point, in the wanted unit. Raise MathError if it has no real value."""
        if _check_constant_arithmetic(reading.tree):
            BoundedCalculator().number(reading.tree)
        formula, factor = _compile_formula(reading.tree), self.conversion_factor(reading.unit)
        scale = 1.0 if factor is None else float(factor)
        values = [scale * formula(point) for point in self.points]
        if all(map(math.isnan, values)):
            raise MathError("This has no real value. Look for a division by zero, or the logarithm of a negative.")
        return TypedValue(reading, values, unit_fits=factor is not None)

    def compare(self, typed: TypedValue, right: Sequence[Any], tolerance: Tolerance = DEFAULT_TOLERANCE) -> Match:
        """Return CLOSE if a typed formula is within tolerance of the `right` value at every point, and else FAR."""
        relative, absolute = float(relative_band(tolerance) or 0), float(tolerance.absolute or 0)
        is_probability = self.quantity.is_probability
        for value, right_value in zip(map(float, typed.values), map(float, right), strict=True):
            band = max(relative * error_scale(right_value, is_probability), absolute)
            if not abs(value - right_value) <= band + _FLOAT_ERROR * abs(right_value):  # `not <=` also catches NaN
                return Match.FAR
        return Match.CLOSE if typed.unit_fits else Match.FAR

    def values_with_t_divided(
        self, typed: TypedValue, divisor: float, points: Sequence[dict[str, float]]
    ) -> list[float]:
        """Return a typed formula's values at some points with t/divisor in place of t, and with no unit converted."""
        formula = _compile_formula(typed.reading.tree)
        return [formula(point | {"t": point["t"] / divisor}) for point in points]


def _check_constant_arithmetic(node: Node) -> bool:
    """Return whether an expression has no variables. If it has some, evaluate each of its constant pieces.

    That raises MathError for a piece with no value, such as 1/0 or 9^9^9, so the formula is unreadable and not wrong.
    """
    if isinstance(node, Name):
        return node.name in CONSTANTS
    if isinstance(node, Call) and sum_index(node):
        if all(map(_check_constant_arithmetic, limits := node.args[2:])):
            list_indices(*map(BoundedCalculator().number, limits))
        return names(node) <= CONSTANTS.keys()
    operands = children(node)
    constant_operands = [operand for operand in operands if _check_constant_arithmetic(operand)]
    if len(constant_operands) == len(operands):
        return True
    for operand in constant_operands:
        BoundedCalculator().number(operand)
    return False
