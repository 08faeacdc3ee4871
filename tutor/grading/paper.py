"""The markers for one variant of a problem."""

from collections.abc import Iterator, Mapping

from tutor.bank.problem import PartKind
from tutor.bank.variant import Variant
from tutor.grading.choices import ChoiceMarker
from tutor.grading.formulas import FormulaMarker
from tutor.grading.marker import Marker
from tutor.grading.numbers import NumberMarker
from tutor.grading.verdict import Result, Rules

_MARKERS: dict[PartKind, type[Marker]] = {
    PartKind.NUMBER: NumberMarker,
    PartKind.FORMULA: FormulaMarker,
    PartKind.CHOICE: ChoiceMarker,
}


class Paper(Mapping[str, Marker]):
    """Markers by part id. `rules`, by part id, replace those that the parts set themselves."""

    def __init__(self, variant: Variant, rules: Mapping[str, Rules] | None = None) -> None:
        self.variant, self._rules = variant, rules or {}
        self._markers: dict[str, Marker] = {}

    def __getitem__(self, id: str) -> Marker:
        if id not in self._markers:
            solved = self.variant.part(id)
            spec = solved.part.spec
            rules = self._rules.get(solved.id) or Rules().overridden(spec.tolerance, spec.credit)
            self._markers[id] = _MARKERS[solved.part.kind](solved, rules, self)
        return self._markers[id]

    def __iter__(self) -> Iterator[str]:
        return (part.id for part in self.variant.problem.parts)

    def __len__(self) -> int:
        return len(self.variant.problem.parts)

    def grade(self, part: str, answer: str, earlier: Mapping[str, str]) -> Result:
        """For ids that people typed: each is checked, and its case is forgiven."""
        return self[part].grade(answer, {self[id].part.id: text for id, text in earlier.items()} if earlier else None)
