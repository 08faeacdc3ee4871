"""Marks a formula, by its values at fixed points over the model's life."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any

from tutor.bank.schema import Tolerance
from tutor.grading.measured import Answer, MeasuredMarker
from tutor.grading.tolerance import Match, relative_band
from tutor.maths.evaluate import BoundedCalculator, compile_tree
from tutor.maths.functions import CONSTANTS
from tutor.maths.limits import MathError
from tutor.maths.notation import unicode
from tutor.maths.reading import Reading
from tutor.maths.tree import Name, Node, Op, children, names, number, walk

_MAX_CARRIED_NODES = 80
_NOISE = 1e-11  # what floats lose in a student's formula, as a share of the value


class FormulaMarker(MeasuredMarker):
    @cached_property
    def _points(self) -> list[dict[str, float]]:
        params = {name: float(v) for name, v in self.solved.variant.params.items() if isinstance(v, Decimal)}
        return [params | point for point in self.solved.reference.points]

    def measure(self, reading: Reading) -> Answer:
        _check_constants(reading.tree)
        formula = compile_tree(reading.tree)
        fits = reading.unit is None or bool(self.part.unit and reading.unit.fits(self.part.unit))
        size = float(self._size(reading)) if fits else 1.0
        values = [size * formula(point) for point in self._points]
        if all(map(math.isnan, values)):
            raise MathError("This has no real value. Look for a division by zero, or the logarithm of a negative.")
        return Answer(reading, values, unit_fits=fits)

    def _size(self, reading: Reading) -> Decimal:
        return reading.unit.size_in(self.part.unit) if reading.unit and self.part.unit else Decimal(1)

    def compare(self, answer: Answer, values: Sequence[Decimal], tolerance: Tolerance) -> Match:
        relative, absolute = float(relative_band(tolerance) or 0), float(tolerance.absolute or 0)
        for typed, right in zip(map(float, answer.values), map(float, values), strict=True):
            size = min(right, 1 - right) if self.part.is_probability and 0 <= right <= 1 else abs(right)
            if not abs(typed - right) <= max(relative * size, absolute) + _NOISE * abs(right):
                return Match.FAR
        return Match.CLOSE if answer.unit_fits else Match.FAR

    def is_possible(self, values: Sequence[Any]) -> bool:
        typed, right = [float(value) for value in values], self.solved.reference.values
        if not all(map(math.isfinite, typed)) or (math.isclose(min(typed), max(typed)) and len(set(right)) > 1):
            return False
        if self.part.is_probability:
            return all(-1e-12 <= value <= 1 + 1e-12 for value in typed)
        return all(value * float(each) >= 0 for value, each in zip(typed, right, strict=True))

    def is_worth_carrying(self, answer: Answer) -> bool:
        """A right formula leads where the key does, and solving from it would be costly."""
        small = sum(1 for _ in walk(answer.reading.tree)) <= _MAX_CARRIED_NODES
        return small and super().is_worth_carrying(answer) and self.match(answer) is not Match.CLOSE

    def as_tree(self, answer: Answer) -> Node:
        size = self._size(answer.reading)
        return answer.reading.tree if size == 1 else Op("*", answer.reading.tree, number(size))

    def remark(self, answer: Answer) -> str:
        if not names(answer.reading.tree) & set(self.part.free):
            return f"The answer is a formula in {', '.join(unicode(Name(name)) for name in self.part.free)}."
        if self.part.is_probability and not self.is_possible(answer.values):
            return "This formula does not stay between 0 and 1, as a probability must."
        if self.compare(answer, self.solved.reference.values, Tolerance(relative=Decimal("0.1"))) is Match.CLOSE:
            return "Close, but more than 1% out somewhere. Check the coefficients, and keep more of their digits."
        return "That is not the formula."


def _check_constants(tree: Node) -> None:
    """Arithmetic with no value, such as 1/0 or 9^9^9, makes a formula unreadable rather than wrong."""
    if _is_constant(tree):
        BoundedCalculator().number(tree)


def _is_constant(node: Node) -> bool:
    if isinstance(node, Name):
        return node.name in CONSTANTS
    below = [(child, _is_constant(child)) for child in children(node)]
    if all(constant for _, constant in below):
        return True
    for child, constant in below:
        if constant:
            BoundedCalculator().number(child)
    return False
