"""Finds wrong answers that would be right for somebody else's numbers."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property

from tutor.bank.problem import Problem
from tutor.bank.variant import Reference, Variant
from tutor.errors import TutorError
from tutor.grading.formulas import FormulaMarker
from tutor.grading.numbers import NumberMarker
from tutor.grading.paper import Paper
from tutor.grading.tolerance import Match, Target
from tutor.grading.verdict import Result, Rules
from tutor.maths.evaluate import compile_tree

_FEW = 12  # with more different answers than this, a wrong one often lies within 1% of another by chance
_NAMED = 3


class Likeness:
    def __init__(self, problem: Problem, rules: Mapping[str, Rules]) -> None:
        self.paper, self.parts = Paper(Variant(problem), rules), list(rules)
        self.owners: dict[str, dict[object, tuple[Reference, list[str]]]] = {id: {} for id in rules}
        self._found: dict[tuple[str, str, bool], str | None] = {}
        self.add(self.paper, [])

    def add(self, paper: Paper, students: Sequence[str]) -> None:
        for id in self.parts:
            with suppress(TutorError):  # marking reports it
                reference = paper[id].solved.reference
                middle = len(reference.values) // 2
                key = (
                    reference.values[middle : middle + 1],
                    *(p.get("t") for p in reference.points[middle : middle + 1]),
                )
                self.owners[id].setdefault(key, (reference, []))[1].extend(students)

    @cached_property
    def _sorted(self) -> dict[str, list[tuple[Reference, list[str]]]]:
        return {id: sorted(owners.values(), key=lambda each: each[0].values) for id, owners in self.owners.items()}

    def whose(self, result: Result) -> str | None:
        """Ask only once everybody's numbers have been added."""
        key = result.part, result.answer, bool(result.mistake)
        if key not in self._found:
            self._found[key] = self._search(result)
        return self._found[key]

    def _search(self, result: Result) -> str | None:
        marker, known, text = self.paper[result.part], self._sorted[result.part], result.answer
        if isinstance(marker, NumberMarker) and not marker.part.is_count:
            students = _number_owner(marker, text, known, loosely=len(known) <= _FEW and not result.mistake)
        else:
            students = _formula_owner(marker, text, known) if isinstance(marker, FormulaMarker) else None
        if students is None:
            return None
        more = f" and {len(students) - _NAMED} more" if len(students) > _NAMED else ""
        return f"those of {', '.join(students[:_NAMED])}{more}" if students else "the text's own"


def _number_owner(
    marker: NumberMarker, text: str, known: list[tuple[Reference, list[str]]], loosely: bool
) -> list[str] | None:
    answer = marker.read(text.strip())
    index = bisect_left(known, answer.values[0], key=lambda each: each[0].values[0])
    nearest = sorted(known[max(0, index - 1) : index + 1], key=lambda each: abs(each[0].values[0] - answer.values[0]))
    for reference, students in nearest[:1]:
        target = Target(reference.values[0], marker.part.is_probability)
        if answer.unit_fits and target.match(answer.values[0], answer.literal) is Match.CLOSE:
            exact = abs(answer.values[0] - target.value) <= target.size / 10**6
            if loosely or exact or (answer.literal and target.rounded_digits(answer.literal) >= 3):
                return students
    return None


def _formula_owner(marker: FormulaMarker, text: str, known: list[tuple[Reference, list[str]]]) -> list[str] | None:
    formula = compile_tree(marker.read(text.strip()).reading.tree)
    with suppress(KeyError):  # written with the parameters' names, and so with nobody's numbers
        for reference, students in known:
            for point, value in zip(reference.points, map(float, reference.values), strict=True):
                if not abs(formula(point) - value) <= abs(value) / 200:
                    break
            else:
                return students
    return None
