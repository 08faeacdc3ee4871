"""What all systems of independent units share."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from tutor.maths.tree import Node
from tutor.solver.kinds import Context, NoFormula
from tutor.solver.life import ExponentialSum, Life, ModelError
from tutor.solver.logspace import exp
from tutor.solver.numerics import log_limit_at_zero

_MAX_TERMS = 64
_MAX_CANCELLATION = 5000


class System(Life):
    units: tuple[Life, ...]

    def __post_init__(self) -> None:
        if not self.units:
            raise ModelError("A system needs at least one unit.")

    @cached_property
    def groups(self) -> list[tuple[Life, int]]:
        """Each distinct unit with its number of copies, so that 1,000 copies cost as much as one."""
        return list(Counter(self.units).items())

    def density(self, t: float) -> float:
        return super().density(t) if t else exp(log_limit_at_zero(self.log_density))

    def hazard(self, t: float) -> float:
        return super().hazard(t) if t or not self.reliability(0) else self.density(0) / self.reliability(0)

    def marks(self) -> tuple[float, ...]:
        return tuple({mark for unit, _ in self.groups for mark in unit.marks()})

    def ends(self) -> tuple[float, ...]:
        return tuple({end for unit, _ in self.groups for end in unit.ends()})

    def always_fails(self) -> bool:
        return all(unit.always_fails() for unit, _ in self.groups)


def sum_product(factors: Iterable[ExponentialSum | None]) -> ExponentialSum | None:
    """The product of sums of exponentials; None once it is so long that it would lose digits."""
    product: ExponentialSum = {0.0: 1}
    for factor in factors:
        if factor is None:
            return None
        terms: Counter[float] = Counter()
        for rate, coefficient in product.items():
            for other_rate, other in factor.items():
                terms[rate + other_rate] += coefficient * other
        product = {rate: coefficient for rate, coefficient in terms.items() if coefficient}
        if len(product) > _MAX_TERMS or sum(map(abs, product.values())) > _MAX_CANCELLATION:
            return None
    return product


def sum_complement(terms: ExponentialSum | None) -> ExponentialSum | None:
    if terms is None:
        return None
    result = {rate: -coefficient for rate, coefficient in terms.items()}
    result[0.0] = result.get(0.0, 0) + 1
    return {rate: coefficient for rate, coefficient in result.items() if coefficient}


def reliability_form(unit: Node, context: Context) -> Node:
    forms = context.forms(unit)
    if "R" not in forms:
        raise NoFormula
    return forms["R"]
