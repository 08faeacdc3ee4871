"""Marks an answer that is one number."""

import math
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any

from tutor.bank.schema import Tolerance
from tutor.grading.measured import Answer, MeasuredMarker
from tutor.grading.mistakes import Slip
from tutor.grading.tolerance import DEFAULT, Literal, Match, Target, literal_of
from tutor.maths.evaluate import BoundedCalculator
from tutor.maths.functions import WIDE
from tutor.maths.limits import MathError
from tutor.maths.notation import keyboard
from tutor.maths.reading import Reading
from tutor.maths.rounding import shown
from tutor.maths.tree import Node, number

_CALCULATOR = BoundedCalculator()
_NEARBY = 0.06  # two rightly rounded digits are never further off than this


class NumberMarker(MeasuredMarker):
    @cached_property
    def target(self) -> Target:
        return Target(self.solved.value, self.part.is_probability, self.rules.tolerance)

    def measure(self, reading: Reading) -> Answer:
        value, literal = _CALCULATOR.number(reading.tree), literal_of(reading.tree)
        if literal is None and self.rules.tolerance.arithmetic is False:
            raise MathError("Work this out, and give the result as a plain number.")
        typed, wanted = reading.unit, self.part.unit
        if typed is None or (wanted is None and typed.code == "number" and not self.part.is_probability):
            return Answer(reading, (value,), literal)
        if wanted is None and not self.part.is_dimensionless:  # the unit may well be right
            raise MathError("Give this one as a plain number, with no unit.")
        if wanted is None or not typed.fits(wanted):
            return Answer(reading, (value,), literal, unit_fits=False)
        size = typed.size_in(wanted)
        if literal and literal.from_one and size != 1:
            literal = None
        literal = literal and literal._replace(scale=WIDE.multiply(literal.scale, size))
        return Answer(reading, (WIDE.multiply(value, size),), literal)

    def match(self, answer: Answer) -> Match:
        return self._hit(answer, self.target)

    def compare(self, answer: Answer, values: Sequence[Decimal], tolerance: Tolerance) -> Match:
        return self._hit(answer, Target(values[0], self.part.is_probability, tolerance))

    def _hit(self, answer: Answer, target: Target) -> Match:
        if not answer.unit_fits:
            return Match.FAR
        if self.part.is_count:
            return Match.CLOSE if math.isclose(answer.values[0], target.value) else Match.FAR
        literal = answer.literal
        return target.match(
            answer.values[0], None if literal and literal.from_one and not target.probability else literal
        )

    def is_possible(self, values: Sequence[Any]) -> bool:
        value = values[0]
        if self.part.is_probability:
            return bool(0 < value < 1)
        return bool(value.is_finite() and value and (value > 0) == (self.solved.value > 0))

    def as_tree(self, answer: Answer) -> Node:
        return number(answer.values[0])

    def describe(self, answer: Answer) -> str:
        unit = answer.reading.unit
        converted = unit and answer.unit_fits and self.part.unit and unit != self.part.unit
        if answer.literal and not converted:
            return str(answer)
        value = keyboard(shown(answer.values[0], self.part.is_probability))
        final = self.part.unit if answer.unit_fits and unit else unit
        return f"{answer} = {value} {final}" if final else f"{answer} = {value}"

    def precision_advice(self, answer: Answer) -> str:
        if self.target.probability and answer.values[0] == 1:
            return "It is close to 1, and how close is the point. Give more digits, or write it as 1 - x."
        if self.target.probability and not answer.values[0]:
            return "It is small, and how small is the point. Give it with a power of ten, such as 2.5e-9."
        needed = self.target.digits_needed()
        if answer.literal and not answer.literal.whole:
            needed = max(needed, len(answer.literal.mantissa.as_tuple().digits) + 1)
        return f"Right as far as it goes, but too rough. Give at least {needed} significant digits."

    def remark(self, answer: Answer) -> str:
        value = answer.values[0]
        if self.part.is_probability and not 0 <= value <= 1:
            return "A probability must lie between 0 and 1."
        if self.part.is_count and value != value.to_integral_value():
            return "The answer is a whole number."
        if self.target.probability and self.target.value > Decimal("0.9") and abs(value - self.target.value) < 0.01:
            return "Near 1, it is the chance of the opposite that must be right to 1%. Check 1 minus your answer."
        if abs(value - self.target.value) <= self.target.size / 20:
            return "Close, but not close enough. Keep more digits in the steps on the way."
        return "That is not the answer."

    @cached_property
    def _screen(self) -> tuple[list[tuple[float, float, Slip]], Iterator[Slip]]:
        return [], self.slips()

    def candidates(self, answer: Answer) -> Iterable[Slip]:
        """The slips near the answer, picked out in floats because most are nowhere near."""
        value, (known, rest) = float(answer.values[0]), self._screen
        yield from [slip for centre, radius, slip in known if abs(value - centre) <= radius]
        for slip in rest:
            centre = float(slip.values[0])
            known.append((centre, abs(centre) * _NEARBY, slip))
            if abs(value - centre) <= abs(centre) * _NEARBY:
                yield slip

    def diagnose(self, answer: Answer) -> Slip | None:
        return super().diagnose(answer) or self._shifted(answer)

    def _shifted(self, answer: Answer) -> Slip | None:
        """The right digits at the wrong power of ten, in the value or in its distance from 1."""
        value, right = answer.values[0], self.target.value
        tries = [(value, right, answer.literal)]
        if self.target.probability and 0 < value < 1 and right > Decimal("0.9"):
            tries.append((WIDE.subtract(1, value), WIDE.subtract(1, right), None))
        for typed, wanted, literal in tries:
            ratio = float(typed) / float(wanted) if float(wanted) else 0
            places = round(math.log10(ratio)) if 1e-13 < ratio < 1e13 else 0
            if places and abs(ratio / 10.0**places - 1) < _NEARBY and _is_close(typed, literal, wanted.scaleb(places)):
                percent = (
                    self.target.probability
                    and places == -2
                    and getattr(answer.reading.tree, "text", "").endswith("e-2")
                )
                return self.slip("percent-sign" if percent else "power-of-ten")
        return None


def _is_close(value: Decimal, literal: Literal | None, wanted: Decimal) -> bool:
    return Target(wanted, False, DEFAULT).match(value, literal) is Match.CLOSE
