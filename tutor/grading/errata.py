"""The texts' errors. The bank records what is printed; whether it holds is decided here."""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from enum import Enum

from tutor.bank.library import Bank, natural_order
from tutor.bank.problem import Problem
from tutor.bank.schema import Erratum
from tutor.bank.template import Rich, template
from tutor.bank.variant import Variant
from tutor.grading.marker import Marker
from tutor.grading.numbers import NumberMarker
from tutor.grading.paper import Paper
from tutor.grading.tolerance import Target
from tutor.grading.verdict import Rules, Verdict

_ORDER = ("answer", "working", "statement", "theory")


class Standing(Enum):
    HOLDS = "holds"  # right to every digit printed
    SLIP = "slip"  # off in its last digits, but it would be marked correct
    WRONG = "wrong"


def textbook_paper(problem: Problem) -> Paper:
    """The text's numbers under the default rules, whatever the parts ask of students."""
    return Paper(Variant(problem, cached=True), {part.id: Rules() for part in problem.parts})


def standing(marker: Marker) -> Standing:
    printed = marker.printed or ""
    if marker.grade(printed).verdict not in (Verdict.CORRECT, Verdict.IMPRECISE):
        return Standing.WRONG
    if isinstance(marker, NumberMarker) and (literal := marker.read(printed).literal) and literal.mantissa:
        target = Target(marker.solved.value, marker.part.is_probability)
        return Standing.HOLDS if target.rounded_digits(literal) else Standing.SLIP
    return Standing.HOLDS


@dataclass(frozen=True)
class Flag:
    """An erratum ready to show."""

    id: str
    kind: str
    problem: str | None
    part: str | None
    source: str
    changes_answer: bool
    printed: Rich
    corrected: Rich | None  # None for the part's own answer
    explanation: Rich
    copy: bool
    spoils: bool

    @property
    def is_warning(self) -> bool:
        """Whether a student should be told before starting."""
        return self.kind == "statement" and not self.spoils


def problem_errata(bank: Bank, problem: Problem, parts: Container[str | None] | None = None) -> Iterator[Flag]:
    """All of them, or those of some `parts`, where None stands for the problem as a whole."""
    paper = textbook_paper(problem)
    listed = [(part.spec.erratum, part.id, True) for part in problem.parts if part.spec.erratum]
    listed += [(erratum, erratum.part or "", False) for erratum in problem.spec.errata]
    ids: list[str] = []
    for erratum, part, of_answer in listed:
        if parts is not None and (part or None) not in parts:
            continue
        wrong = of_answer and bool(paper[part].printed) and standing(paper[part]) is Standing.WRONG
        kind = erratum.kind or ("answer" if wrong else "working")
        ids.append(erratum.id or "-".join(filter(None, (problem.id, part, kind))))
        text = paper.variant.text
        yield Flag(
            id=ids[-1] + (f"-{ids.count(ids[-1])}" if ids.count(ids[-1]) > 1 else ""),
            kind=kind,
            problem=problem.id,
            part=part or None,
            source=bank.citation(erratum.source or problem.spec.source),
            changes_answer=wrong,
            printed=text(erratum.printed) if erratum.printed else (paper[part].printed or "",),
            corrected=text(erratum.corrected) if erratum.corrected else None,
            explanation=text(erratum.explanation),
            copy=erratum.copy,
            spoils=erratum.spoils,
        )


def _theory(bank: Bank, erratum: Erratum, index: int) -> Flag:
    printed, corrected, explanation = (
        template(text or "").pieces for text in (erratum.printed, erratum.corrected, erratum.explanation)
    )
    id, source = erratum.id or f"theory-{index + 1}", bank.citation(erratum.source)
    return Flag(id, "theory", None, None, source, False, printed, corrected, explanation, erratum.copy, False)


def listed_errata(bank: Bank, problem: str | None = None) -> list[Flag]:
    """One problem's, or all of them. Those that change an answer come first."""
    ids = [problem] if problem else sorted(bank.entries, key=natural_order)
    flags = [flag for id in ids for flag in problem_errata(bank, bank.problem(id))]
    flags += [] if problem else [_theory(bank, erratum, index) for index, erratum in enumerate(bank.theory_errata)]
    return sorted(flags, key=lambda flag: (not flag.changes_answer, _ORDER.index(flag.kind)))
