"""Series and parallel systems. Each is the other with R and F exchanged."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from tutor.maths.tree import Node, Op, chain, complement, number
from tutor.solver.kinds import Arguments, Forms, Kind, NoFormula
from tutor.solver.life import ExponentialSum, Life
from tutor.solver.logspace import INF, Tails, balanced, log, log_add, log_complement, log_power, log_times
from tutor.solver.models.system import System, reliability_form, sum_complement, sum_product

_MAX_FORMULA_UNITS = 12


def _all_of(states: Iterable[tuple[Tails, int]]) -> Tails:
    """The tails of "all these hold", given each one's tails and number of copies."""
    log_all, log_some_not = 0.0, -INF
    for (log_yes, log_no), count in states:
        log_all += count * log_yes
        if log_no < -500:  # ln(1 - p) has rounded to 0, so add the tiny chances themselves
            log_some_not = log_add(log_some_not, log_no + log(count))
    return balanced(log_all, log_complement(log_all) if log_all < -1e-250 else log_some_not)


def _density(system: System, t: float, side: int) -> float:
    """The product rule, for the product of the units' R (side 0) or F (side 1)."""
    log_product, log_density = 0.0, -INF
    for unit, count in system.groups:
        tail = unit.tails(t)[side]
        own = log_times(log(count) + unit.log_density(t), log_power(tail, count - 1))
        log_density = log_add(log_times(log_density, count * tail), log_times(own, log_product))
        log_product += count * tail
    return log_density


@dataclass(frozen=True)
class Series(System):
    """Works while every unit works: R is the product of the units' R, and the hazards add."""

    units: tuple[Life, ...]

    def tails(self, t: float) -> Tails:
        return _all_of((unit.tails(t), count) for unit, count in self.groups)

    def log_density(self, t: float) -> float:
        return _density(self, t, 0)

    def hazard(self, t: float) -> float:
        return sum(count * unit.hazard(t) for unit, count in self.groups)

    def time_at(self, cumulative_hazard: float) -> float:
        rate = self.parameters().get("rate")
        return cumulative_hazard / rate if rate else super().time_at(cumulative_hazard)

    def exponential_sum(self) -> ExponentialSum | None:
        return sum_product(unit.exponential_sum() for unit in self.units)

    def parameters(self) -> dict[str, float]:
        terms = self.exponential_sum() or {}
        return {"rate": next(iter(terms))} if len(terms) == 1 else {}


@dataclass(frozen=True)
class Parallel(System):
    """Works while any unit works, with all running from the start: F is the product of the units' F."""

    units: tuple[Life, ...]

    def tails(self, t: float) -> Tails:
        return _all_of((unit.tails(t)[::-1], count) for unit, count in self.groups)[::-1]

    def log_density(self, t: float) -> float:
        return _density(self, t, 1)

    def exponential_sum(self) -> ExponentialSum | None:
        return sum_complement(sum_product(sum_complement(unit.exponential_sum()) for unit in self.units))


def _product_form(args: Arguments, factor: Callable[[Node], Node]) -> Node:
    groups = args.groups()
    if len(groups) > _MAX_FORMULA_UNITS:
        raise NoFormula
    factors = [(factor(reliability_form(unit, args.context)), count) for unit, count in groups]
    return chain("*", (each if count == 1 else Op("^", each, number(count)) for each, count in factors))


def _series_forms(args: Arguments) -> Forms:
    return {"R": _product_form(args, lambda r: r)}


def _parallel_forms(args: Arguments) -> Forms:
    return {"R": complement(_product_form(args, complement))}


SERIES = Kind((), lambda args: Series(args.units()), _series_forms, variadic=0)
PARALLEL = Kind((), lambda args: Parallel(args.units()), _parallel_forms, variadic=0)
