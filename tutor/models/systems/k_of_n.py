"""The `k_of_n` model: a system that works while at least k of its n units do. The units may be unlike."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from typing import Any

from tutor.expressions.tree import Node, chain, complement, number, power_of
from tutor.models.systems.system import CoherentSystem
from tutor.models.systems.system_steps import (
    list_every_unit,
    write_mean_as_sum_of_waits,
    write_multiplied_out_reliability,
)
from tutor.models.systems.with_repair import allow_repairable_units
from tutor.numerics.logspace import INF, Tails, consistent_tails, log_multiply, log_power, log_sum
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import Life, ModelError
from tutor.solver.question import ANSWER, ModelQuestion, steps_by_query

# The most units that get steps. Like units need a term for each count, but unlike ones a term for each combination.
_MAX_LIKE_UNITS = 12
_MAX_UNLIKE_UNITS = 5

_LogCounts = Any  # a list or a NumPy array: at index n, ln of the probability that exactly n units work


@dataclass(frozen=True)
class KOfN(CoherentSystem):
    """The life of a k-out-of-n system, which works while at least `k` of its independent `units` work.

    The units may differ. Among identical ones the number that work is binomial, and those distributions are convolved.
    """

    k: int
    units: tuple[Life, ...]

    def __post_init__(self) -> None:
        if not 1 <= self.k <= len(self.units):
            raise ModelError(f"k_of_n needs k from 1 to the number of units, {len(self.units)}, not {self.k}.")

    def units_needed(self) -> int:
        return self.k

    def log_tails(self, t: float) -> Tails:
        log_counts = [0.0]
        for unit, copies in self.groups:
            log_counts = _log_convolve(log_counts, _log_binomial(copies, unit.log_tails(t)))
        log_counts = list(map(float, log_counts))
        return consistent_tails(log_sum(log_counts[self.k :]), log_sum(log_counts[: self.k]))

    def log_density(self, t: float) -> float:
        """Return ln f(t): the sum of each unit's density times the probability that exactly k - 1 others work."""
        log_counts: _LogCounts = [0.0]
        log_densities: _LogCounts = None  # at index n, the density of a unit failing while exactly n others work
        for unit, copies in self.groups:
            tails, group_density = unit.log_tails(t), math.log(copies) + unit.log_density(t)
            with_one_failing = [log_multiply(group_density, log_p) for log_p in _log_binomial(copies - 1, tails)]
            failure_in_group = _log_convolve(log_counts, with_one_failing)
            group_counts = _log_binomial(copies, tails)
            if log_densities is None:
                log_densities = failure_in_group
            else:
                log_densities = _log_add_arrays(failure_in_group, _log_convolve(log_densities, group_counts))
            log_counts = _log_convolve(log_counts, group_counts)
        return float(log_densities[self.k - 1])

    def mean(self) -> float:
        """Return the MTTF. For like exponential units it is (1/k + ... + 1/n)/rate, and otherwise it is integrated."""
        terms = self.units[0].exponential_sum() if len(self.groups) == 1 else None
        if terms and len(terms) == 1:
            (rate,) = terms
            return math.fsum(1 / running for running in range(self.k, len(self.units) + 1)) / rate
        return super().mean()


@cache
def _log_binomial_coefficients(n: int) -> list[float]:
    return [math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1) for k in range(n + 1)]


def _log_binomial(n: int, tails: Tails) -> list[float]:
    """Return ln of the probability that exactly 0, 1, ..., n of n like units work, given one unit's (ln R, ln F)."""
    log_r, log_f = tails
    coefficients = enumerate(_log_binomial_coefficients(n))
    return [log_ways + log_power(log_r, k) + log_power(log_f, n - k) for k, log_ways in coefficients]


def _log_convolve(first: _LogCounts, second: _LogCounts) -> _LogCounts:
    """Return the distribution of the sum of two independent counts. All three are held as logarithms."""
    shorter, longer = sorted((first, second), key=len)
    if len(shorter) == 1 and shorter[0] == 0:  # a count that is surely 0, so like units never need NumPy
        return longer
    import numpy as np

    total = np.full(len(shorter) + len(longer) - 1, -INF)
    with np.errstate(all="ignore"):
        for shift, log_weight in enumerate(shorter):
            window = total[shift : shift + len(longer)]
            np.logaddexp(window, np.add(longer, log_weight), out=window)
    return total


def _log_add_arrays(first: _LogCounts, second: _LogCounts) -> _LogCounts:
    import numpy as np

    with np.errstate(all="ignore"):
        return np.logaddexp(first, second)


def _build(args: Arguments) -> KOfN:
    return KOfN(args.integer("k"), args.unit_lives())


# The worked steps.


def probability_of_exactly(count: int, probabilities: Sequence[Node]) -> Node:
    """Return the formula for the probability that exactly `count` of some independent events happen.

    If their probabilities are all the same, it is one binomial term. Otherwise it has a term for each combination.
    """
    n = len(probabilities)
    if len(set(probabilities)) == 1:
        return _binomial_term(count, n, probabilities[0])

    def combination_term(happening: tuple[int, ...]) -> Node:
        return chain("*", (p if index in happening else complement(p) for index, p in enumerate(probabilities)))

    return chain("+", map(combination_term, combinations(range(n), count)))


def _binomial_term(k: int, n: int, p: Node) -> Node:
    """Return the formula C(n, k) * p^k * (1 - p)^(n - k), without any factor that is 1."""
    factors = [number(math.comb(n, k))] if 0 < k < n else []
    if k > 0:
        factors.append(power_of(p, number(k)))
    if k < n:
        factors.append(power_of(complement(p), number(n - k)))
    return chain("*", factors)


def _write_reliability(question: ModelQuestion) -> Node:
    needed = question.args.integer("k")
    if multiplied_out := write_multiplied_out_reliability(question):
        return multiplied_out
    are_alike = len(question.args.unit_counts()) == 1
    limit = _MAX_LIKE_UNITS if are_alike else _MAX_UNLIKE_UNITS
    if are_alike:
        question.state_equation(
            "Of $n$ independent units that each have the reliability $p$, the number $j$ that work is binomial. "
            "$binomial(n, j) = factorial(n)/(factorial(j)*factorial(n - j))$ counts the ways to pick them.",
            "P_j = binomial(n, j)*p^j*(1 - p)^(n - j)",
        )
    reliabilities = [question.ask_unit(unit, "R", question.at) for unit in list_every_unit(question.args, limit)]
    cases = [_write_exactly_working(question, count, reliabilities) for count in range(needed, len(reliabilities) + 1)]
    reason = f"At least {needed} must work. These cases exclude one another, so their chances add."
    return question.write_step(ANSWER, chain("+", cases), reason)


def _write_exactly_working(question: ModelQuestion, count: int, reliabilities: list[Node]) -> Node:
    """Write the step for the probability that exactly `count` of the units work."""
    if count == len(reliabilities):
        reason = f"All {count} can work in only one way, so multiply their reliabilities."
    else:
        are_alike = len(set(reliabilities)) == 1
        method = "The ways are equally likely." if are_alike else "The units differ, so each way has its own term."
        ways = math.comb(len(reliabilities), count)
        counted = f"$binomial({len(reliabilities)}, {count}) = {ways}$" if are_alike else ways
        reason = f"There are {counted} ways for exactly {count} of the {len(reliabilities)} to work. {method}"
    return question.write_step(f"P_{count}", probability_of_exactly(count, reliabilities), reason)


def _write_mean(question: ModelQuestion) -> Node | None:
    return write_mean_as_sum_of_waits(question, question.args.integer("k"))


DEFINITION = allow_repairable_units(
    ModelDefinition(("k",), _build, first_unit=1, steps=steps_by_query(R=_write_reliability, mttf=_write_mean))
)
