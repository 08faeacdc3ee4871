"""The `standby` model: one unit runs at a time, and a spare is switched in when it fails.

This module has cold standby, in which a spare cannot fail while it waits. The other cases are in `warm_standby`.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from tutor.expressions.tree import ONE, Call, Node, Op, chain, multiple_of, number, power_of
from tutor.models.lives.exponential import has_constant_rate
from tutor.models.lives.gamma import write_poisson_survival
from tutor.models.systems.maintained import write_repaired_system_steps
from tutor.models.systems.sum_of_lives import sum_lives
from tutor.models.systems.system import System, weighted_tails
from tutor.models.systems.system_steps import UnitCounts, list_every_unit, work_out_unit_counts
from tutor.models.systems.warm_standby import (
    build_markov_standby,
    build_warm_standby,
    state_pair_reliability,
    write_warm_standby_steps,
)
from tutor.numerics.logspace import INF, Tails, log_sum
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import Life, MarkovProcess, ModelError
from tutor.solver.question import ANSWER, ModelQuestion
from tutor.solver.registry import is_repaired

_MAX_UNITS_BY_HAND = 12  # for the formulas that need a term for every copy


@dataclass(frozen=True)
class ColdStandby(System):
    """Units that run one at a time, in order, and do not age while they wait.

    Each changeover works with probability `switch`. The life is the sum of the lives of the units that get to run.
    """

    units: tuple[Life, ...]
    switch: float = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if not 0 <= self.switch <= 1:
            raise ModelError(f"A switch's reliability must be from 0 to 1, not {self.switch:g}.")
        if not all(unit.typical_times() for unit, _ in self.groups):
            raise ModelError("standby needs lives, not fixed reliabilities: the result depends on when each fails.")

    @cached_property
    def _units_used(self) -> dict[int, float]:
        """The probability that exactly so many units get to run, for each number that is possible."""
        n = len(self.units)
        by_count = {used: self.switch ** (used - 1) * (1 - self.switch if used < n else 1) for used in range(1, n + 1)}
        return {used: probability for used, probability in by_count.items() if probability}

    @cached_property
    def _cases(self) -> list[tuple[float, Life]]:
        """For each number of units that may get to run: ln of its probability, and the sum of those units' lives."""
        return [(math.log(probability), sum_lives(self.units[:used])) for used, probability in self._units_used.items()]

    def log_tails(self, t: float) -> Tails:
        return weighted_tails([(log_weight, life.log_tails(t)) for log_weight, life in self._cases])

    def log_density(self, t: float) -> float:
        return log_sum(log_weight + life.log_density(t) for log_weight, life in self._cases)

    def typical_times(self) -> tuple[float, ...]:
        return tuple(point for _, life in self._cases for point in life.typical_times())

    def discontinuities(self) -> tuple[float, ...]:
        return tuple({jump for _, life in self._cases for jump in life.discontinuities()})

    def require_accuracy_at(self, t: float) -> None:
        """Accept any time, since no one unit's far tail decides that of the sum."""

    def markov_process(self) -> MarkovProcess | None:
        chain_life = build_markov_standby(self.units, self.switch, dormant_rate=0)
        return chain_life.markov_process() if chain_life else None

    def _cumulative_sums(self, moment_of: Callable[[Life], float]) -> list[float]:
        """Return the total of a moment, such as the mean, over the first 0, 1, 2, ... units."""
        moments = {unit: moment_of(unit) for unit, _ in self.groups}
        return [0.0, *accumulate(moments[unit] for unit in self.units)]

    def mean(self) -> float:
        means = self._cumulative_sums(lambda unit: unit.mean())
        return math.fsum(probability * means[used] for used, probability in self._units_used.items())

    def variance(self) -> float:
        """Return the variance, by the law of total variance over the number of units that get to run."""
        mean = self.mean()
        means = self._cumulative_sums(lambda unit: unit.mean())
        variances = self._cumulative_sums(lambda unit: unit.variance())
        if mean == INF:
            return INF
        return math.fsum(p * (variances[used] + (means[used] - mean) ** 2) for used, p in self._units_used.items())


def _build(args: Arguments) -> Life:
    cold = ColdStandby(args.unit_lives(), args.number("switch") if "switch" in args else 1.0)
    dormant_rate = args.number("dormant") if "dormant" in args else 0.0
    if not 0 <= dormant_rate < INF:
        raise ModelError(f"dormant is the failure rate of a spare while it waits: 0 or more, not {dormant_rate:g}.")
    return build_warm_standby(cold.units, cold.switch, dormant_rate) if dormant_rate or cold.is_repaired() else cold


# The worked steps. Throughout, `switch` is the formula for the switch's reliability, or None if it is perfect.


def _write_steps(question: ModelQuestion) -> Node | None:
    units = work_out_unit_counts(question)
    switch = question.argument("switch") if "switch" in question.args else None
    if is_repaired(question.model):
        return write_repaired_system_steps(question)
    if "dormant" not in question.args or not question.args.number("dormant"):
        return _write_cold_standby_steps(question, units, switch)
    if question.query in ("R", "mttf") and _has_constant_rates(units):
        return write_warm_standby_steps(question, _ask_every_unit(question, "rate"), switch)
    return None


def _write_cold_standby_steps(question: ModelQuestion, units: UnitCounts, switch: Node | None) -> Node | None:
    query = question.query
    if query == "mttf":
        return _write_mean_with_switch(question, switch) if switch else _write_mean(question, units)
    if query == "R" and _has_constant_rates(units):
        return _write_exponential_reliability(question, switch)
    if switch or query == "sd":
        return None
    if query == "variance":
        return _write_variance(question, units)
    are_all_normal = all(isinstance(unit, Call) and unit.name == "normal" for unit, _ in units)
    return _write_as_one_normal(question) if are_all_normal else None


def _has_constant_rates(units: UnitCounts) -> bool:
    return all(has_constant_rate(unit) for unit, _ in units)


def _ask_every_unit(question: ModelQuestion, query: str) -> list[Node]:
    """Return each unit's answer to a query, in order and once for each copy. Raises NoFormula if there are too many."""
    return [question.ask_unit(unit, query) for unit in list_every_unit(question.args, _MAX_UNITS_BY_HAND)]


def _sum_over_units(question: ModelQuestion, units: UnitCounts, query: str) -> Node:
    """Return the formula that adds up every unit's answer to a query, such as 2*MTTF_A + MTTF_B."""
    return chain("+", (multiple_of(copies, question.ask_unit(unit, query)) for unit, copies in units))


def _write_mean(question: ModelQuestion, units: UnitCounts) -> Node:
    reason = "The lives come one after another, so their means add."
    return question.write_step(ANSWER, _sum_over_units(question, units, "mttf"), reason)


def _write_mean_with_switch(question: ModelQuestion, switch: Node) -> Node:
    first, *spares = _ask_every_unit(question, "mttf")
    weighted = [Op("*", power_of(switch, number(changeovers)), mean) for changeovers, mean in enumerate(spares, 1)]
    reason = "The lives come one after another, and each spare's counts only if every changeover so far has worked."
    return question.write_step(ANSWER, chain("+", [first, *weighted]), reason)


def _write_variance(question: ModelQuestion, units: UnitCounts) -> Node:
    reason = "The lives are independent, so their variances add."
    return question.write_step(ANSWER, _sum_over_units(question, units, "variance"), reason)


def _write_as_one_normal(question: ModelQuestion) -> Node:
    """Answer the query for the one normal life that is the sum of the units' normal lives."""
    mean, sd = question.ask("mttf"), question.ask("sd")
    question.write_note("A sum of independent normal lives is normal too.")
    return question.ask_equivalent("normal", mean=mean, sd=sd)


def _write_exponential_reliability(question: ModelQuestion, switch: Node | None) -> Node | None:
    """Write R for units with constant rates. Return None if there are more than two and their rates differ."""
    rates = _ask_every_unit(question, "rate")
    if len(set(rates)) == 1:
        question.write_note(
            "Only one unit runs at a time, so failures are random events at that one rate. "
            f"The system has no unit left after {len(rates)} of them."
        )
        return write_poisson_survival(len(rates), question, rates[0], switch)
    return _write_unlike_pair_reliability(question, rates[0], rates[1], switch) if len(rates) == 2 else None


def _write_unlike_pair_reliability(question: ModelQuestion, rate: Node, spare_rate: Node, switch: Node | None) -> Node:
    rates = {"a": rate, "b": spare_rate}
    state_pair_reliability(question, rate, spare_rate, has_switch=switch is not None, is_warm=False)
    first_lasts = question.write_step(
        "P_first", "exp(-a*t)", "In the first case, one unit lasts the whole time.", **rates
    )
    spare_lasts = question.write_step(
        "P_spare",
        "a/(b - a)*(exp(-a*t) - exp(-b*t))",
        "In the second, the changeover can come at any time $u$, so integrate over $u$.",
        question.parse_formula("integral(a*exp(-a*u)*exp(-b*(t - u)), u, 0, t)", **rates),
        question.parse_formula("a*exp(-b*t)*between(exp((b - a)*u)/(b - a), 0, t)", **rates),
        **rates,
    )
    either = Op("+", first_lasts, multiple_of(switch or ONE, spare_lasts))
    return question.write_step(ANSWER, either, "The two cases exclude each other, so their chances add.")


DEFINITION = ModelDefinition(("switch", "dormant"), _build, first_unit=0, steps=_write_steps)
