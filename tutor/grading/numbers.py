"""Marks the answer to a part that asks for one number."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Any

from tutor.answers.values import ValueReader
from tutor.expressions.notation import keyboard
from tutor.expressions.rounding import round_for_display
from tutor.expressions.tree import Node, Num, number
from tutor.grading.judge import NumberJudge, Quantity, TypedValue
from tutor.grading.measured import MAX_CAREFUL_ROUNDING_ERROR, MeasuredMarker, RoundingExplanation
from tutor.grading.tolerance import DIGITS_ASKED, DIGITS_NEEDED, Match, Target

if TYPE_CHECKING:
    from tutor.diagnosis.messages import Diagnosis
    from tutor.grading.rounding.replay import RoundingReplayer

_NEAR_MISS = Decimal("0.05")  # a wrong answer with no greater relative error is told that it is close
_NEAR_ONE = Decimal("0.9")  # above this, a probability can look close to the right one and still be far out
_LOOKS_CLOSE = 0.01  # the absolute error of a probability that a student would take to be "within 1%"
# It is read in the quiz and on marked homework alike.
_ASK_FOR_WORKING = (
    " To have the wrong line pointed out, give your working as the answer, with semicolons between its lines."
    ' In the quiz you can also type "work".'
)


class NumberMarker(MeasuredMarker):
    """Grades answers to a part that asks for one number, converting any unit and allowing the part's tolerance.

    For a number that is not close enough, it looks for the rounding or the known mistake that gives it.
    """

    @cached_property
    def value_judge(self) -> NumberJudge:
        """The judge that reads a number in this part's unit, and compares it with a right one."""
        part = self.part
        quantity = Quantity(
            part.unit,
            is_unit_known=part.unit is not None or part.is_dimensionless,
            is_probability=part.is_probability,
            is_count=part.is_count,
        )
        allows_arithmetic = self.rules.tolerance.arithmetic is not False
        return NumberJudge(quantity, ValueReader(self.solved), allows_arithmetic=allows_arithmetic)

    @cached_property
    def target(self) -> Target:
        """The right answer, with the tolerance band around it."""
        return Target(self.solved.value, self.part.is_probability, self.rules.tolerance)

    def match(self, answer: TypedValue) -> Match:
        """Return how a number matches the right one, under the tolerance that this part is marked with."""
        match = self.value_judge.match(answer, self.target)
        return Match.IMPRECISE if match is Match.CLOSE and self._is_too_rough_to_tell(answer) else match

    def _is_too_rough_to_tell(self, answer: TypedValue) -> bool:
        """Whether a rightly rounded number has fewer digits than were asked for, and a likely mistake gives it too.

        This never holds inside the band, nor where the tolerance sets its own number of digits.
        """
        written = answer.written
        if not written or self.rules.tolerance.digits or self.target.is_within_band(answer.values[0]):
            return False
        is_only_nines = self.part.is_probability and set(written.mantissa.as_tuple().digits) == {9}
        if written.digits_typed >= DIGITS_ASKED and not is_only_nines:
            return False
        return self.diagnoser.is_likely_wrong_answer(*_value_and_precision(answer), self._accepts_number)

    def is_possible(self, values: Sequence[Any]) -> bool:
        """Whether the one number in `values` could be the answer at all.

        A probability must lie strictly between 0 and 1. Anything else must be finite, not 0, and of the right sign.
        """
        value = values[0]
        if self.part.is_probability:
            return bool(0 < value < 1)
        return bool(value.is_finite() and value and (value > 0) == (self.solved.value > 0))

    def as_expression(self, answer: TypedValue) -> Node:
        """Return an answer's value, in the part's unit, as an expression of one number."""
        return number(answer.values[0])

    def describe(self, answer: TypedValue) -> str:
        """Return how a number was understood, with its value if it was worked out or converted: "2 days = 48 hours"."""
        typed_unit = answer.reading.unit
        is_converted = typed_unit and answer.unit_fits and self.part.unit and typed_unit != self.part.unit
        named_unit = self.part.named_unit and self.part.shown_unit
        if answer.written and not is_converted:
            return f"{answer} {named_unit}" if named_unit else str(answer)
        value = keyboard(round_for_display(answer.values[0], self.part.is_probability))
        unit = self.part.unit if answer.unit_fits and typed_unit else typed_unit
        unit_text = named_unit or (unit and unit.spell_after(value))
        return f"{answer} = {value} {unit_text}" if unit_text else f"{answer} = {value}"

    # Feedback

    def precision_advice(self, answer: TypedValue) -> str:
        """Return the feedback for a number that is right but too roughly rounded, which says how to give it."""
        if self.target.is_probability and answer.values[0] == 1:
            return "It is close to 1, and how close is the point. Give more digits, or write it as 1 - x."
        if self.target.is_probability and answer.values[0] == 0:
            return "It is small, and how small is the point. Give it with a power of ten, such as 2.5e-9."
        needed = max(DIGITS_ASKED, self.target.digits_needed())
        if answer.written and not answer.written.is_whole:
            needed = max(needed, answer.written.digits_typed + 1)
        return f"Right as far as it goes, but too rough. Give at least {needed} significant digits."

    def general_feedback(self, answer: TypedValue) -> str:
        """Return the feedback for a wrong number with no known cause, which ends by asking for the working.

        Before that it says why the number is impossible, or else gives a way to start.
        """
        value = answer.values[0]
        remark = self._why_impossible(value) or self._describe_miss(value) + self.diagnoser.starting_hint
        return remark + _ASK_FOR_WORKING if answer.written else remark

    def _why_impossible(self, value: Decimal) -> str | None:
        if self.part.is_probability and not 0 <= value <= 1:
            return "A probability must lie between 0 and 1."
        if self.part.is_count and not math.isclose(value, round(value)):
            return "The answer is a whole number."
        if (self.part.unit or self.part.is_count) and value <= 0 < self.target.value:
            return "The quantity asked for must be above 0."
        return self.diagnoser.explain_impossible_value(float(value))

    def _describe_miss(self, value: Decimal) -> str:
        target, error = self.target, abs(value - self.target.value)
        if error <= _NEAR_MISS * target.error_scale:
            return "That is close, but not close enough."
        is_band_relative = self.rules.tolerance.absolute is None
        if is_band_relative and target.is_probability and target.value > _NEAR_ONE and error < _LOOKS_CLOSE:
            return "For a probability near 1, what counts is its distance from 1, and that is well out."
        return "That is not the answer."

    # Explaining a number that is not close enough

    @cached_property
    def _replayer(self) -> RoundingReplayer:
        from tutor.grading.rounding.replay import RoundingReplayer

        return RoundingReplayer(self.diagnoser.values)

    def find_rounding(self, answer: TypedValue) -> RoundingExplanation | None:
        """Return a rounding of intermediate results that gives this number to the digits typed, or None."""
        if not self._replayer.is_near_enough(float(answer.values[0])):
            return None
        value, half_last_digit = _value_and_precision(answer)
        if self.part.is_count:
            return self._find_rounding_of_count(value)
        has_too_few_digits = answer.written and answer.written.significant_digits < DIGITS_NEEDED
        if has_too_few_digits or not self.is_possible(answer.values):
            return None
        if not (replay := self._replayer.find_replay(value, half_last_digit)):
            return None
        description = self._replayer.describe(replay)
        is_near = abs(answer.values[0] - self.target.value) <= MAX_CAREFUL_ROUNDING_ERROR * self.target.error_scale
        if replay.is_careful and is_near:
            # Only a mistake about the subject, and no mere arithmetic slip, is likely enough to cost the mark.
            rival = self.diagnoser.diagnose_subject_mistake(value, half_last_digit, self._accepts_number)
            return RoundingExplanation(description, is_careful=True, rival_mistake=rival)
        rival = self.find_mistake(answer)
        if rival and (rival.is_listed or (rival.is_approximation and not replay.is_careful)):
            return None  # that is likelier than rough rounding that lands on the same number
        return RoundingExplanation(description, is_careful=False, rival_mistake=rival)

    def _find_rounding_of_count(self, count: float) -> RoundingExplanation | None:
        """Return a rounding to three digits or more that gives this count. It is never forgiven: a count is exact."""
        replay = self._replayer.find_replay(count, half_last_digit=0)
        if not (replay and replay.is_careful):
            return None
        rival = self.diagnoser.diagnose_subject_mistake(count, 0, self._accepts_number)
        return RoundingExplanation(self._replayer.describe(replay), is_careful=False, rival_mistake=rival)

    def _accepts_number(self, value: float) -> bool:
        return self.accepts([value])

    def diagnose(self, answer: TypedValue) -> Diagnosis | None:
        """Return the mistake that explains a wrong number, or None. Typed arithmetic overrules its mere value."""
        diagnosis = super().diagnose(answer)
        if diagnosis is None or answer.written:
            return diagnosis
        return self.find_wrong_number(answer, [answer.reading.tree]) or diagnosis

    def find_wrong_number(self, answer: TypedValue, arithmetic: Sequence[Node]) -> Diagnosis | None:
        """Return "one number is wrong" if the `arithmetic` behind an answer contradicts the mistake with its value."""
        if not answer.unit_fits:
            return None
        return self.diagnoser.diagnose_wrong_number(*_value_and_precision(answer), self._accepts_number, arithmetic)

    def find_mistake(self, answer: TypedValue) -> Diagnosis | None:
        """Return the known mistake that gives this number to the digits typed, or None if none does."""
        tree, written = answer.reading.tree, answer.written
        # The parser writes 3.9% as 3.9e-2.
        is_percentage = self.part.is_probability and isinstance(tree, Num) and tree.text.endswith("e-2")
        value, half_last_digit = _value_and_precision(answer)
        digits = written.significant_digits if written else None
        if written and digits and (digits == 1 or (digits == 2 and written.is_padded)):
            # 270000 is likelier to be three digits, as was asked for, than two. One rough digit is likelier a guess.
            as_if_three_digits = half_last_digit / 10 ** (DIGITS_ASKED - digits)
            diagnosis = self.diagnoser.diagnose_number(
                value, as_if_three_digits, self._accepts_number, is_percentage, allows_slips=written.is_padded
            )
            if diagnosis or digits == 1:
                return diagnosis
        return self.diagnoser.diagnose_number(value, half_last_digit, self._accepts_number, is_percentage)

    def find_mistake_resembling_rounding(self, answer: TypedValue) -> Diagnosis | None:
        """Return the mistake that gives exactly this number of one significant digit, or None if none does.

        200000 for a mean of 239443 is more likely to be the median, which is 200000, than the mean rounded.
        """
        if answer.written and answer.written.significant_digits == 1 and self.is_possible(answer.values):
            return self.diagnoser.diagnose_one_digit(float(answer.values[0]), self._accepts_number)
        return None


def _value_and_precision(answer: TypedValue) -> tuple[float, float]:
    """Return a number's value, and half a unit in its last significant digit, which is 0 for arithmetic."""
    return float(answer.values[0]), answer.written.half_last_digit if answer.written else 0.0
