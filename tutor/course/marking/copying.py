"""Notice a wrong answer that would be right for another student's numbers, or for the textbook's.

Such an answer may have been copied. In a large class it also happens by chance, so it is only put on the review
list, and never changes a mark.
"""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from tutor.bank.problem import Problem
from tutor.bank.variant import Reference, Variant
from tutor.errors import TutorError
from tutor.expressions.evaluate import compile_tree
from tutor.grading.formulas import FormulaMarker
from tutor.grading.numbers import NumberMarker
from tutor.grading.paper import Paper
from tutor.grading.tolerance import Match, Target, relative_band
from tutor.grading.verdict import Result, Rules
from tutor.phrases import format_short_list

# With more different right answers than this, a wrong one often lies within 1% of another by chance.
_MAX_ANSWERS_FOR_LOOSE_MATCH = 12
# Otherwise a number must agree far better than chance would have it: to this many digits, or to one part in this many.
_MIN_MATCHING_DIGITS = 3
_EXACT_TO_ONE_PART_IN = 10**6
_FORMULA_BAND = 0.005  # the relative error within which a formula matches, unless the part's own tolerance is narrower
_MAX_STUDENTS_NAMED = 3


class _RightAnswer(NamedTuple):
    """One right answer to a part, and the ids of the students who have it. With none, it is only the textbook's."""

    reference: Reference
    student_ids: list[str]

    @property
    def value(self) -> Decimal:
        """The answer, for a part that asks for a number."""
        return self.reference.values[0]


class CopyDetector:
    """Finds, for one problem, the students for whose numbers somebody else's wrong answer would be right.

    Call `add_variant` with every student's numbers first, and only then `describe_matching_numbers`. The textbook
    numbers are included from the start. `rules` are the grading rules of the assigned parts, by part id.
    """

    def __init__(self, problem: Problem, rules: Mapping[str, Rules]) -> None:
        self._textbook_markers = Paper(Variant(problem), rules)
        self._right_answers: dict[str, dict[object, _RightAnswer]] = {part_id: {} for part_id in rules}
        self._descriptions: dict[tuple[str, str, bool], str | None] = {}  # the searches that have been made
        self.add_variant(self._textbook_markers, [])

    def add_variant(self, markers: Paper, student_ids: Sequence[str]) -> None:
        """Record the right answers for one set of the problem's numbers, and the students who were issued it."""
        for part_id, right_answers in self._right_answers.items():
            with suppress(TutorError):  # the part cannot be solved with these numbers, which marking reports
                reference = markers[part_id].solved.reference
                right_answer = right_answers.setdefault(_fingerprint(reference), _RightAnswer(reference, []))
                right_answer.student_ids.extend(student_ids)

    def describe_matching_numbers(self, result: Result) -> str | None:
        """Return whose numbers would make an incorrect answer right, as in "those of 007, 008", or None for nobody's.

        Choices and whole-number counts always give None.
        """
        key = result.part, result.answer, bool(result.mistake)
        if key not in self._descriptions:
            match = self._find_match(result)
            self._descriptions[key] = None if match is None else _describe_owners(match)
        return self._descriptions[key]

    @cached_property
    def _sorted_right_answers(self) -> dict[str, list[_RightAnswer]]:
        return {
            part_id: sorted(right_answers.values(), key=lambda right: right.reference.values)
            for part_id, right_answers in self._right_answers.items()
        }

    def _find_match(self, result: Result) -> _RightAnswer | None:
        marker, right_answers = self._textbook_markers[result.part], self._sorted_right_answers[result.part]
        if isinstance(marker, NumberMarker) and not marker.part.is_count:
            # A typical mistake explains the answer already, so it then takes a close match to suggest copying.
            is_loose = len(right_answers) <= _MAX_ANSWERS_FOR_LOOSE_MATCH and not result.mistake
            return _match_number(marker, result.answer, right_answers, is_loose)
        if isinstance(marker, FormulaMarker):
            return _match_formula(marker, result.answer, right_answers)
        return None


def _describe_owners(match: _RightAnswer) -> str:
    return (
        f"those of {format_short_list(match.student_ids, _MAX_STUDENTS_NAMED)}"
        if match.student_ids
        else "the textbook's"
    )


def _fingerprint(reference: Reference) -> object:
    """Return enough to tell right answers apart: the middle value, and for a formula the time at which it has that."""
    middle = slice(len(reference.values) // 2, len(reference.values) // 2 + 1)  # a slice, as a choice has no values
    return reference.values[middle], *(point.get("t") for point in reference.sample_points[middle])


def _match_number(
    marker: NumberMarker, text: str, right_answers: list[_RightAnswer], is_loose: bool
) -> _RightAnswer | None:
    """Return the nearest of the sorted right answers, if the typed number agrees with it.

    If `is_loose`, being within the tolerance is enough. Otherwise it must also be exact, or be rightly rounded.
    """
    answer = marker.read(text.strip())
    value, literal = answer.values[0], answer.written
    nearest = _find_nearest(right_answers, value)
    if nearest is None or not answer.unit_fits:
        return None
    usual_target = Target(nearest.value, marker.part.is_probability)
    # Under a narrow tolerance, a near miss of the student's own answer would otherwise count as a match.
    assigned_target = Target(nearest.value, marker.part.is_probability, marker.rules.tolerance)
    if any(target.match(value, literal) is not Match.CLOSE for target in (usual_target, assigned_target)):
        return None
    is_exact = abs(value - usual_target.value) <= usual_target.error_scale / _EXACT_TO_ONE_PART_IN
    is_rightly_rounded = literal is not None and usual_target.rounded_digits(literal) >= _MIN_MATCHING_DIGITS
    return nearest if is_loose or is_exact or is_rightly_rounded else None


def _find_nearest(sorted_answers: list[_RightAnswer], value: Decimal) -> _RightAnswer | None:
    index = bisect_left(sorted_answers, value, key=lambda right: right.value)
    neighbours = sorted_answers[max(0, index - 1) : index + 1]
    return min(neighbours, key=lambda right: abs(right.value - value), default=None)


def _match_formula(marker: FormulaMarker, text: str, right_answers: list[_RightAnswer]) -> _RightAnswer | None:
    """Return the first right answer with which the typed formula agrees at every sample point."""
    formula = compile_tree(marker.read(text.strip()).reading.tree)
    band = min(_FORMULA_BAND, float(relative_band(marker.rules.tolerance) or _FORMULA_BAND))
    with suppress(KeyError):  # it is written with the parameters' names, and so with nobody's numbers
        for right in right_answers:
            samples = zip(right.reference.sample_points, map(float, right.reference.values), strict=True)
            if all(abs(formula(point) - value) <= band * abs(value) for point, value in samples):
                return right
    return None
