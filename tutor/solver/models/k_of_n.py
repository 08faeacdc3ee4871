"""Systems that need k of their n units, which may be unlike."""

import math
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from typing import Any

from tutor.maths.tree import ONE, Node, Op, chain, complement, number
from tutor.solver.kinds import Arguments, Forms, Kind, NoFormula
from tutor.solver.life import Life, ModelError
from tutor.solver.logspace import INF, Tails, balanced, log_power, log_sum, log_times
from tutor.solver.models.system import System, reliability_form

Counts = Any  # a sequence: ln of the chance that exactly 0, 1, 2, ... units work


@dataclass(frozen=True)
class KOfN(System):
    """Works while at least `k` units work."""

    k: int
    units: tuple[Life, ...]

    def __post_init__(self) -> None:
        if not 1 <= self.k <= len(self.units):
            raise ModelError(f"k_of_n needs k from 1 to the number of units, {len(self.units)}, not {self.k}.")

    def tails(self, t: float) -> Tails:
        counts = [0.0]
        for unit, copies in self.groups:
            counts = _convolve(counts, _binomial(copies, unit.tails(t)))
        counts = list(map(float, counts))
        return balanced(log_sum(counts[self.k :]), log_sum(counts[: self.k]))

    def log_density(self, t: float) -> float:
        """A unit's failure fails the system when exactly k - 1 of the others work."""
        counts: Counts = [0.0]
        failing: Counts = None  # the counts of the others, weighted by one unit's density
        for unit, copies in self.groups:
            tails, density = unit.tails(t), math.log(copies) + unit.log_density(t)
            own = _convolve(counts, [log_times(density, each) for each in _binomial(copies - 1, tails)])
            group = _binomial(copies, tails)
            failing = own if failing is None else _add(own, _convolve(failing, group))
            counts = _convolve(counts, group)
        return float(failing[self.k - 1])

    def mean(self) -> float:
        terms = self.units[0].exponential_sum() if len(self.groups) == 1 else None
        if terms and len(terms) == 1:  # n like exponential units lose one every 1/(n*rate)
            return math.fsum(1 / n for n in range(self.k, len(self.units) + 1)) / next(iter(terms))
        return super().mean()


@cache
def _log_choose(n: int) -> list[float]:
    return [math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1) for k in range(n + 1)]


def _binomial(n: int, tails: Tails) -> list[float]:
    log_r, log_f = tails
    return [ways + log_power(log_r, k) + log_power(log_f, n - k) for k, ways in enumerate(_log_choose(n))]


def _convolve(first: Counts, second: Counts) -> Counts:
    short, long = sorted((first, second), key=len)
    if len(short) == 1 and short[0] == 0:
        return long
    import numpy as np

    total = np.full(len(short) + len(long) - 1, -INF)
    with np.errstate(all="ignore"):
        for shift, weight in enumerate(short):
            window = total[shift : shift + len(long)]
            np.logaddexp(window, np.add(long, weight), out=window)
    return total


def _add(first: Counts, second: Counts) -> Counts:
    import numpy as np

    with np.errstate(all="ignore"):
        return np.logaddexp(first, second)


def _power(base: Node, exponent: int) -> list[Node]:
    return [] if exponent == 0 else [base if exponent == 1 else Op("^", base, number(exponent))]


def _forms(args: Arguments) -> Forms:
    k, groups = args.whole("k"), args.groups()
    n = sum(count for _, count in groups)
    if n > (12 if len(groups) == 1 else 5):
        raise NoFormula
    forms = [reliability_form(unit, args.context) for unit, count in groups for _ in range(count)]
    terms: list[list[Node]] = []
    for working in range(k, n + 1):
        if len(groups) == 1:
            ways = [number(math.comb(n, working))] * (working < n)
            terms.append([*ways, *_power(forms[0], working), *_power(complement(forms[0]), n - working)])
        else:
            for chosen in combinations(range(n), working):
                terms.append([r if index in chosen else complement(r) for index, r in enumerate(forms)])
    return {"R": chain("+", (chain("*", term or [ONE]) for term in terms))}


KIND = Kind(("k",), lambda args: KOfN(args.whole("k"), args.units()), _forms, variadic=1)
