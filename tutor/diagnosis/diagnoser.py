"""The entry point of diagnosis: `Diagnoser` explains wrong answers to one part of one variant."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from msgspec.structs import replace

from tutor.bank.variant import SolvedPart
from tutor.diagnosis.candidates import CandidateError, Tier, find_candidates
from tutor.diagnosis.limits import AnswerLimit, list_limits
from tutor.diagnosis.matching import FLOAT_NOISE, CandidateIndex, CandidateMatch, IsAccepted, TypedNumber
from tutor.diagnosis.messages import Diagnosis, FeedbackWriter, add_complement, combine_diagnoses
from tutor.diagnosis.rules.any_life import PERCENT_SIGN, UNIT, is_unit_conversion
from tutor.diagnosis.rules.arithmetic import POWER_OF_TEN, WRONG_NUMBER
from tutor.diagnosis.trends import WRONG_TREND, explain_wrong_trend
from tutor.expressions.tree import Node, walk
from tutor.expressions.units import confusable_factors
from tutor.solutions.evaluator import RouteEvaluator
from tutor.solver.steps.evaluation import compile_step

_POWERS_OF_TEN = [10.0**power for power in range(-9, 10) if power]  # by which a coefficient of t may be out
_LARGEST_SHIFT = 1e13  # a number that is out by more than this factor is not a misplaced decimal point
_SAME_DIGITS_TOLERANCE = 1 / 300  # a relative error in the third digit
_COARSEST_PRECISION = 1 / 19  # two digits have a relative precision of 1/20 or better, and one digit has not
_SOLVER_ERROR = 1e-6  # relative; a value that is found numerically is no more exact than this
_NEAR_ONE = 0.9  # above this a probability starts with nines, and may have too many or too few of them
_LIMIT_MARGIN = 1e-3  # an answer this close to a limit may be the limit itself, rounded
_MOST_LIMITS = 12  # a system has one for each unit, and each has to be solved


class TypicalWrongAnswer(NamedTuple):
    """A wrong answer that a known mistake leads to: its wrong formula (`candidate`), its feedback, and its values."""

    candidate: CandidateError
    diagnosis: Diagnosis
    values: list[float]  # one for a number; for a formula, one at each test point


class Diagnoser:
    """Finds the mistake behind a student's wrong answer to one part of a problem, and words the feedback on it.

    It makes each known mistake with the problem's numbers, and sees which gives that answer.

    Several methods take `half_last_digit`, which is 0.005 for an answer typed as 0.35 and 0 for exact arithmetic, and
    `is_accepted`, which says whether a value would be marked correct. A mistake with such a value is never named.
    """

    wrong_unit = Diagnosis.from_rule(UNIT)  # for an answer whose typed unit is the wrong one

    def __init__(self, solved: SolvedPart) -> None:
        self.part, self.values = solved.part, RouteEvaluator(solved)
        self._writer, self._index = FeedbackWriter(self.values), CandidateIndex(self.values)
        self._diagnoses: dict[tuple[int, ...], Diagnosis] = {}  # by the ids of the candidates that they describe

    def diagnose_number(
        self,
        value: float,
        half_last_digit: float,
        is_accepted: IsAccepted,
        is_percentage: bool,
        allows_slips: bool = True,
    ) -> Diagnosis | None:
        """Return the mistake, of any kind, that gives a wrong number, or None if none can safely be named.

        `is_percentage` says that the student typed a probability with a percent sign. Without `allows_slips`, only
        mistakes about the subject, stopping early, a sign and a power of ten are considered.
        """
        typed = TypedNumber(value, half_last_digit)
        match = self._index.match_number(typed, is_accepted, allows_slips)
        places_shifted = self._count_places_shifted(typed)
        if is_percentage and places_shifted == -2:  # as in 0.95% for 0.95
            return Diagnosis.from_rule(PERCENT_SIGN)
        if not match:
            return Diagnosis.from_rule(POWER_OF_TEN) if places_shifted else None
        diagnosis = self._describe(match)
        if places_shifted and diagnosis.sure and match.tier > Tier.SUBJECT:
            return combine_diagnoses([diagnosis, Diagnosis.from_rule(POWER_OF_TEN)])
        return diagnosis

    def diagnose_wrong_number(
        self, value: float, half_last_digit: float, is_accepted: IsAccepted, arithmetic: Sequence[Node]
    ) -> Diagnosis | None:
        """Return "one number is wrong" if the student's `arithmetic` shows that, though a mistake has the same value.

        Return None if no mistake has that value, or if the arithmetic does not contradict it.
        """
        from tutor.diagnosis.wrong_numbers import find_wrong_number

        typed = TypedNumber(value, half_last_digit)
        match = self._index.match_number(typed, is_accepted)
        if not match or (numeral := find_wrong_number(self.values, typed, arithmetic, match)) is None:
            return None
        message = f"That is what the right formula gives with one wrong number in it. Check your {numeral:g}."
        return Diagnosis.from_rule(WRONG_NUMBER, message)

    def diagnose_subject_mistake(
        self, value: float, half_last_digit: float, is_accepted: IsAccepted
    ) -> Diagnosis | None:
        """Return the mistake about reliability, or the author's wrong answer, that gives a number, or None.

        Unlike `diagnose_number`, this does not consider slips of arithmetic.
        """
        match = self._index.match_subject_mistake(TypedNumber(value, half_last_digit), is_accepted)
        return self._describe(match) if match else None

    def diagnose_one_digit(self, value: float, is_accepted: IsAccepted) -> Diagnosis | None:
        """Return the mistake about reliability that gives a one-digit answer, such as 200000, taken as exact; or None.

        Such an answer could also be the right one roughly rounded, so a mistake that is often that close is not named.
        """
        match = self._index.match_subject_mistake(TypedNumber(value, 0), is_accepted)
        if not match or all(candidate.rule.is_often_close for candidate in match.candidates):
            return None
        (mistaken_value,) = self.values.evaluate(match.candidates[0].formula)
        return self._describe(match) if math.isclose(mistaken_value, value, rel_tol=_SOLVER_ERROR) else None

    def is_likely_wrong_answer(self, value: float, half_last_digit: float, is_accepted: IsAccepted) -> bool:
        """Return whether a common mistake, or one that the author listed, gives a value that rounds to this number."""
        return self._index.has_likely_candidate(TypedNumber(value, half_last_digit), is_accepted)

    def diagnose_formula(
        self,
        typed: Sequence[float],
        is_same_formula: Callable[[Sequence[float]], bool],
        is_right_with_t_scaled: Callable[[float], bool],
    ) -> Diagnosis | None:
        """Return the mistake that gives a wrong formula, or None if none does.

        `typed` holds the formula's values at the part's test points, and `is_same_formula` says whether other values
        agree with them. `is_right_with_t_scaled` says whether it would be right with t in a unit of the given size.
        """
        match = self._index.match_formula(typed, is_same_formula)
        is_subject_mistake = match is not None and match.tier <= Tier.SUBJECT
        if "t" in self.part.variables and not is_subject_mistake:
            if any(map(is_right_with_t_scaled, self._other_time_units)):
                unit = self.part.problem.time_unit
                message = f"That would be right with t in another unit of time. Here t is in {unit}."
                return Diagnosis.from_rule(UNIT, message)
            if not match and any(map(is_right_with_t_scaled, _POWERS_OF_TEN)):
                message = "The form is right, but a coefficient of t has the wrong power of ten."
                return Diagnosis.from_rule(POWER_OF_TEN, message)
        return self._describe(match) if match else None

    def diagnose_trend(self, chosen: str) -> Diagnosis | None:
        """Return why a hazard does not have the wrong trend `chosen`, such as "constant". None for any other choice."""
        message = explain_wrong_trend(self.part.unconverted_query, chosen)
        return Diagnosis.from_rule(WRONG_TREND, message) if message else None

    def explain_impossible_value(self, value: float) -> str | None:
        """Return why the model rules this value out, such as "No unit lives that long.", or None if it does not."""
        for limit, limit_value in self._limits:
            if limit.is_lower and value < limit_value * (1 - _LIMIT_MARGIN):
                return limit.reason
            if not limit.is_lower and value > limit_value * (1 + _LIMIT_MARGIN):
                return limit.reason
        return None

    @cached_property
    def starting_hint(self) -> str:
        """The sentence " Tip: ...", to add to feedback that names no mistake; or "" if there is no hint."""
        return self._writer.write_starting_hint()

    def list_candidates(self, tier: Tier) -> list[CandidateError]:
        """Return the part's candidate errors (its known wrong formulas) of one tier, in order of precedence.

        Their copies that are worked with printed tables are left out.
        """
        candidates, _ = find_candidates(self.values.routes, self.part, tier)
        return [candidate for candidate in candidates if not candidate.uses_tables]

    def find_typical_wrong_answers(self) -> Iterator[TypicalWrongAnswer]:
        """Yield the author's wrong answers, and then what each mistake about reliability gives, the commonest first.

        Nothing is filtered out but those with no finite value, so some may equal the right answer.
        """
        for tier in (Tier.AUTHOR, Tier.SUBJECT):
            for candidate in sorted(self.list_candidates(tier), key=lambda candidate: not candidate.rule.is_common):
                values = self.values.evaluate(candidate.formula)
                if all(map(math.isfinite, values)):
                    yield TypicalWrongAnswer(candidate, self._writer.write_diagnosis([candidate]), values)

    def _describe(self, match: CandidateMatch) -> Diagnosis:
        diagnosis = self._describe_candidates(match.candidates)
        if match.is_complemented:
            diagnosis = add_complement(diagnosis)
        if match.rivals and diagnosis.sure:
            diagnosis = combine_diagnoses([diagnosis, self._describe_candidates(match.rivals[:1])])
        return replace(diagnosis, is_listed=match.tier is Tier.AUTHOR and not match.is_complemented)

    def _describe_candidates(self, candidates: Sequence[CandidateError]) -> Diagnosis:
        key = tuple(map(id, candidates))
        if key not in self._diagnoses:
            self._diagnoses[key] = self._writer.write_diagnosis(candidates)
        return self._diagnoses[key]

    def _count_places_shifted(self, typed: TypedNumber) -> int:
        """Return n if the typed number is the right one times 10^n, and else 0.

        For a probability near 1 the distances from 1 are compared too, so 0.9988 for 0.99988 gives 1.
        """
        (right,) = self.values.reference_values
        places = _find_decimal_shift(typed.value, right, typed.half_last_digit)
        if not places and self.part.is_probability and 0 < typed.value < 1 and right > _NEAR_ONE:
            return _find_decimal_shift(1 - typed.value, 1 - right, typed.half_last_digit)
        return places

    @cached_property
    def _other_time_units(self) -> list[float]:
        """The sizes of the units that t might be taken in: those the query converts by, and the neighbouring ones."""
        in_query = {compile_step(node)({}) for node in walk(self.part.query) if is_unit_conversion(node)}
        return [*in_query, *(1 / float(factor) for factor in confusable_factors(self.part.problem.time_unit))]

    @cached_property
    def _limits(self) -> list[tuple[AnswerLimit, float]]:
        """Each limit on the answer, with its value in this variant."""
        routes = self.values.routes

        def derive_formulas() -> list[tuple[AnswerLimit, Node | None]]:
            limits = list_limits(self.part.query)[:_MOST_LIMITS]
            return [(limit, routes.route_to_query(self.part, limit.formula).formula) for limit in limits]

        formulas = routes.get_or_build((self.part.id, "limits"), derive_formulas)
        return [(limit, self.values.evaluate(formula)[0]) for limit, formula in formulas if formula]


def _find_decimal_shift(value: float, right: float, half_last_digit: float) -> int:
    """Return n if `value` has the digits of `right` but is 10^n times as large, and else 0."""
    if not right or not 1 / _LARGEST_SHIFT < value / right < _LARGEST_SHIFT:
        return 0
    places = round(math.log10(value / right))
    error = abs(value - right * 10.0**places)
    rounding = half_last_digit * (1 + FLOAT_NOISE)
    is_very_close = error <= _SAME_DIGITS_TOLERANCE * abs(value)
    has_two_digits = rounding < _COARSEST_PRECISION * abs(value)
    is_same_when_rounded = error <= rounding and has_two_digits
    return places if is_very_close or is_same_when_rounded else 0
