"""Typical mistakes, and the values that they lead to for one part."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from msgspec import Struct

from tutor.bank.problem import Part, PartKind
from tutor.bank.template import plain
from tutor.bank.variant import SolvedPart
from tutor.errors import TutorError
from tutor.grading import rewrites
from tutor.maths.functions import WIDE
from tutor.maths.tree import Node, Op, calls, substitute, walk
from tutor.maths.units import confusable_factors

LAST_STEP = -1
_MAX_REWRITES = 12  # of each mistake
_MAX_NODES = 400  # a larger model is not a student's exercise
_Values = Callable[[Decimal, Part], Iterable[Decimal]]


class Mistake(NamedTuple):
    cause: str  # for a key or a report
    message: str  # for the student
    rewrite: rewrites.Change | None = None  # a wrong step on the way
    distort: _Values | None = None  # a wrong last step, applied to the right value


def _complement(value: Decimal, part: Part) -> list[Decimal]:
    return [WIDE.subtract(1, value)] if part.is_probability else []


def _reciprocal(value: Decimal, part: Part) -> list[Decimal]:
    return [] if part.is_probability else [1 / value if value else value]


def _percent(value: Decimal, part: Part) -> list[Decimal]:
    return [value * 100] if part.is_probability else []


def _other_units(value: Decimal, part: Part) -> list[Decimal]:
    return [value * factor for factor in confusable_factors(part.unit)] if part.unit else []


# In order of precedence: a mistake about the subject explains more than one of arithmetic.
MISTAKES = {
    "complement": Mistake(
        "F used for R, or R for F",
        "Surviving and failing seem to have changed places. R is the chance of lasting, and F = 1 − R of failing.",
        rewrites.complemented,
        _complement,
    ),
    "series-parallel": Mistake(
        "series taken for parallel, or the reverse",
        "Check the structure. In series every unit must work, so the reliabilities multiply; "
        "in parallel one is enough, so the chances of failure multiply.",
        rewrites.structure_swapped,
    ),
    "standby-parallel": Mistake(
        "standby taken for parallel, or the reverse",
        "Standby and parallel differ: a cold spare does not age until it is switched in, "
        "while parallel units all run from the start.",
        rewrites.standby_swapped,
    ),
    "mean-median": Mistake(
        "mean and median confused",
        "The mean and the median seem to have changed places. The mean is the area under R(t); "
        "the median is the time at which R(t) is one half.",
        rewrites.mean_for_median,
    ),
    "conditional": Mistake(
        "the condition of survival left out or added",
        "Check whether the unit is known to have survived so far. If it is, divide by its reliability "
        "at that age; if it is new, do not.",
        rewrites.condition_changed,
    ),
    "density-hazard": Mistake(
        "density and hazard confused",
        "The density and the hazard seem to have changed places. The hazard counts only the survivors: h = f/R.",
        rewrites.density_for_hazard,
    ),
    "hazard-not-integrated": Mistake(
        "the hazard not integrated",
        "The hazard changes with time, so it has to be integrated. exp(−h·t) holds only for a constant hazard.",
        rewrites.hazard_held_constant,
    ),
    "gamma-omitted": Mistake(
        "the Weibull scale given as the mean",
        "That is the Weibull scale, by which 63% have failed. The mean is the scale times Γ(1 + 1/shape).",
        rewrites.scale_for_mean,
    ),
    "log-base": Mistake(
        "base 10 used for e",
        "Base 10 has crept in. These formulas use e and the natural logarithm, ln.",
        rewrites.base_ten,
    ),
    "reciprocal": Mistake(
        "upside down, as a rate for a mean",
        "Something is upside down. A rate counts failures per unit of time, and a mean is time per failure.",
        rewrites.rate_inverted,
        _reciprocal,
    ),
    "sign": Mistake(
        "a sign lost",
        "Check the signs. The exponent of a reliability is negative, and so is the logarithm of a probability.",
        rewrites.sign_lost,
        lambda value, part: [-value],
    ),
    "percent-sign": Mistake(
        "a percent sign left out or added",
        "Check the percent sign: a probability is a fraction from 0 to 1, or a percentage with its %.",
        None,
        _percent,
    ),
    "unit": Mistake(
        "units not converted",
        "Check the units: times and rates must be in the same one, and the answer in the one asked for.",
        rewrites.conversion_omitted,
        _other_units,
    ),
    "power-of-ten": Mistake(
        "a wrong power of ten", "The digits look right, but the power of ten is not. Count the decimal places again."
    ),
}


class Slip(Struct, frozen=True):
    """Where one mistake leads."""

    code: str
    message: str
    values: tuple[Decimal, ...]
    way: int = 0  # which of the ways of making this mistake; the same in every variant

    @property
    def cause(self) -> str:
        typical = MISTAKES.get(self.code)
        return typical.cause if typical and typical.message == self.message else self.message


@lru_cache(maxsize=1024)
def _wrong_queries(part: Part) -> dict[str, list[Node]]:
    """The same for every variant, since a query is in the parameters' names."""
    problem, query = part.problem, part.query
    for name in reversed(problem.lets):  # the steps in `let` are the student's too
        query = substitute(query, {name: problem.lets[name]}) if _is_conversion(problem.lets[name]) else query
    if sum(1 for _ in islice(walk(query), _MAX_NODES + 1)) > _MAX_NODES:
        return {}
    return {
        code: list(islice(dict.fromkeys(rewrites.anywhere(query, mistake.rewrite)), _MAX_REWRITES))
        for code, mistake in MISTAKES.items()
        if mistake.rewrite and not (code == "standby-parallel" and _is_costly_as_standby(query))
    }


def _is_conversion(tree: Node) -> bool:
    return isinstance(tree, Op) and any(rewrites.anywhere(tree, rewrites.conversion_omitted))


def _is_costly_as_standby(query: Node) -> bool:
    """Spares that are systems themselves would take seconds to convolve, and nobody reads a diagram so."""
    return any(len(calls(group, *rewrites.SYSTEMS)) > 1 for group in calls(query, "parallel"))


def slips(solved: SolvedPart) -> Iterator[Slip]:
    """The author's wrong answers, then the typical ones, the most telling first."""
    part, right = solved.part, solved.reference.values
    for way, wrong in enumerate(part.spec.wrong):
        tree = solved.variant.with_true_parts(part.problem.bound(wrong.answer))
        if values := _values(solved, tree):
            yield Slip(wrong.code, plain(solved.variant.text(wrong.message)), values, way)
    for code, mistake in MISTAKES.items():
        if mistake.distort and (part.kind is PartKind.NUMBER or code != "unit"):
            for values in zip(*(mistake.distort(value, part) for value in right), strict=True):
                yield Slip(code, mistake.message, values, LAST_STEP)
        for way, tree in enumerate(_wrong_queries(part).get(code, ())):
            if values := _values(solved, tree):
                yield Slip(code, mistake.message, values, way)


def cause_of(code: str) -> str:
    return MISTAKES[code].cause if code in MISTAKES else code.replace("-", " ")


def _values(solved: SolvedPart, tree: Node) -> tuple[Decimal, ...]:
    try:
        values = solved.evaluate(tree)
    except TutorError:  # this mistake cannot be made here
        return ()
    return values if all(value.is_finite() and abs(value.adjusted()) < 300 for value in values) else ()
