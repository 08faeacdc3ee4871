"""The `series` and `parallel` models. Each is the other with R and F exchanged, so they share their arithmetic."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from msgspec.structs import replace

from tutor.expressions.tree import Call, Node, chain, complement, multiple_of, power_of, transform
from tutor.models.lives.exponential import has_constant_rate
from tutor.models.systems.system import CoherentSystem, System
from tutor.models.systems.system_steps import (
    UnitCounts,
    work_out_unit_counts,
    write_mean_as_sum_of_waits,
    write_multiplied_out_reliability,
)
from tutor.models.systems.with_repair import allow_repairable_units
from tutor.numerics.logspace import INF, Tails, consistent_tails, log, log_add, log_complement, log_multiply, log_power
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import ExponentialSum, Life
from tutor.solver.question import ANSWER, ModelQuestion

_LOG_R, _LOG_F = 0, 1  # the indexes into a pair of tails

# ln(1 - p) is about -p, which a float loses below 1e-308. So where the total of such terms is less than _TINY_TOTAL,
# the probabilities p are added instead. Only those below e^-500, about 1e-217, can be part of so small a total.
_TINY_TOTAL = 1e-250
_LOG_TINY_PROBABILITY = -500

# The terms of a sum of exponentials alternate in sign, so a long sum, or one with large coefficients, loses digits.
_MAX_EXPONENTIAL_TERMS = 64
_MAX_SUM_OF_COEFFICIENTS = 5000


@dataclass(frozen=True)
class Series(CoherentSystem):
    """A system that works while every unit works: R is the product of the units' R, and the hazards add."""

    units: tuple[Life, ...]

    def units_needed(self) -> int:
        return len(self.units)

    def log_tails(self, t: float) -> Tails:
        return _log_all_happen((unit.log_tails(t), copies) for unit, copies in self.groups)

    def log_density(self, t: float) -> float:
        return _log_density_of_product(self, t, _LOG_R)

    def hazard(self, t: float) -> float:
        return sum(copies * unit.hazard(t) for unit, copies in self.groups)

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        rate = self.parameters().get("rate")
        return cumulative_hazard / rate if rate else super().inverse_cumulative_hazard(cumulative_hazard)

    def exponential_sum(self) -> ExponentialSum | None:
        return _multiply_sums(unit.exponential_sum() for unit in self.units)

    def parameters(self) -> dict[str, float]:
        """Return the system's "rate" if R(t) is a single exponential, and otherwise no parameters."""
        terms = self.exponential_sum() or {}
        return {"rate": next(iter(terms))} if len(terms) == 1 else {}


@dataclass(frozen=True)
class Parallel(CoherentSystem):
    """A system that works while any unit works, with all running from the start: F is the product of the units' F."""

    units: tuple[Life, ...]

    def units_needed(self) -> int:
        return 1

    def log_tails(self, t: float) -> Tails:
        log_f, log_r = _log_all_happen((unit.log_tails(t)[::-1], copies) for unit, copies in self.groups)
        return log_r, log_f

    def log_density(self, t: float) -> float:
        return _log_density_of_product(self, t, _LOG_F)

    def exponential_sum(self) -> ExponentialSum | None:
        return _one_minus_sum(_multiply_sums(_one_minus_sum(unit.exponential_sum()) for unit in self.units))


def _log_all_happen(events: Iterable[tuple[Tails, int]]) -> Tails:
    """Return ln P(all happen) and ln P(not all do) for independent events.

    Each event is given as the pair (ln P(happens), ln P(does not)), with its number of copies.
    """
    log_all, log_tiny_exceptions = 0.0, -INF
    for (log_happens, log_does_not), copies in events:
        log_all += copies * log_happens
        if log_does_not < _LOG_TINY_PROBABILITY:
            log_tiny_exceptions = log_add(log_tiny_exceptions, log_does_not + log(copies))
    return consistent_tails(log_all, log_complement(log_all) if log_all < -_TINY_TOTAL else log_tiny_exceptions)


def _log_density_of_product(system: System, t: float, tail_index: int) -> float:
    """Return ln f(t) by the product rule, for a system that multiplies its units' R (`_LOG_R`) or F (`_LOG_F`)."""
    log_product, log_density = 0.0, -INF
    for unit, copies in system.groups:
        log_tail = unit.log_tails(t)[tail_index]
        group_density = log_multiply(log(copies) + unit.log_density(t), log_power(log_tail, copies - 1))
        log_density = log_add(log_multiply(log_density, copies * log_tail), log_multiply(group_density, log_product))
        log_product += copies * log_tail
    return log_density


def _multiply_sums(factors: Iterable[ExponentialSum | None]) -> ExponentialSum | None:
    """Multiply sums of exponentials out. Return None if a factor is None, or if the result would lose digits."""
    product: ExponentialSum = {0.0: 1}
    for factor in factors:
        if factor is None:
            return None
        terms: Counter[float] = Counter()
        for rate, coefficient in product.items():
            for other_rate, other_coefficient in factor.items():
                terms[rate + other_rate] += coefficient * other_coefficient
        product = {rate: coefficient for rate, coefficient in terms.items() if coefficient}
        if len(product) > _MAX_EXPONENTIAL_TERMS or sum(map(abs, product.values())) > _MAX_SUM_OF_COEFFICIENTS:
            return None
    return product


def _one_minus_sum(terms: ExponentialSum | None) -> ExponentialSum | None:
    """Return 1 minus a sum of exponentials, as such a sum. None gives None."""
    if terms is None:
        return None
    result = {rate: -coefficient for rate, coefficient in terms.items()}
    result[0.0] = result.get(0.0, 0) + 1
    return {rate: coefficient for rate, coefficient in result.items() if coefficient}


# The worked steps.


def _write_series_steps(question: ModelQuestion) -> Node | None:
    units, query = work_out_unit_counts(question), question.query
    if _has_constant_rate_to_first_failure(question.model):
        goes_unit_by_unit = query in ("R", "F") and question.builder.takes_alternative("unit by unit")
        if not goes_unit_by_unit:
            return _write_as_one_exponential(question, units)
    if query == "R":
        return _write_series_reliability(question, units)
    if query == "h":
        return _write_series_hazard(question, units)
    return None if query == "F" else _write_as_one_weibull(question, units)


def _has_constant_rate_to_first_failure(model: Node) -> bool:
    """Return whether a model's failure rate is constant, counting a `repairable` unit as an exponential one."""

    def ignore_repair(node: Node) -> Node:
        return Call("exponential") if getattr(node, "name", "") == "repairable" else node

    return has_constant_rate(transform(model, ignore_repair))


def _write_as_one_exponential(question: ModelQuestion, units: UnitCounts) -> Node:
    """Add the constant rates of units in series, and answer the query for an exponential life with that rate."""
    reason = "In series the units' reliabilities $exp(-lambda_i*t)$ multiply, so their constant rates $lambda_i$ add."
    question.state_equation(
        reason, "lambda = total(lambda_i)", reminder="Add the rates of the units that are in series."
    )
    rates = [multiple_of(copies, question.ask_unit(unit, "rate")) for unit, copies in units]
    rate = question.write_step("lambda", chain("+", rates), reason)
    return question.ask_equivalent("exponential", rate=rate)


def _write_as_one_weibull(question: ModelQuestion, units: UnitCounts) -> Node | None:
    """Answer the query for like Weibull units in series as for one Weibull life. Return None for any other units."""
    match units:
        case [(Call("weibull") as unit, copies)]:
            of_unit = replace(question, model=unit, subscript="unit")
            reason = "All $n$ units must last, so the reliability is one unit's to the power $n$."
            of_unit.state_equation(reason, "R(t) = exp(-n*(t/scale)^shape)")
            reason = "That is Weibull again, with the same shape, and with the scale divided by $n^(1/shape)$."
            scale = question.write_step("theta_system", of_unit.parse_formula("scale/n^(1/shape)", n=copies), reason)
            return question.ask_equivalent("weibull", shape=of_unit.argument("shape"), scale=scale)
    return None


def _write_group_step(
    question: ModelQuestion, reason: str, equation: str, reminder: str, write_formula: Callable[[], Node]
) -> Node:
    """Write the step that combines a group's units, by the formula that `write_formula` works out from them.

    The group's equation opens the solution if it is the outermost. Otherwise it is stated where it is first used.
    The `reason` is given once, with the equation, and later steps show the shorter `reminder`.
    """
    if not any(step.states_equation for step in question.builder.steps):
        question.state_equation(reason, equation, reminder=reminder)
    formula = write_formula()
    question.state_equation(reason, equation, reminder=reminder)
    return question.write_step(ANSWER, formula, reason)


def _write_series_reliability(question: ModelQuestion, units: UnitCounts) -> Node:
    factors = (power_of(question.ask_unit(unit, "R", question.at), copies) for unit, copies in units)
    reason = "In series every unit must work. The units are independent, so their reliabilities multiply."
    reminder = "Multiply the reliabilities of the units that are in series."
    return _write_group_step(question, reason, "R = product(R_i)", reminder, lambda: chain("*", factors))


def _write_series_hazard(question: ModelQuestion, units: UnitCounts) -> Node:
    hazards = [multiple_of(copies, question.ask_unit(unit, "h", question.at)) for unit, copies in units]
    return question.write_step(
        ANSWER, chain("+", hazards), "In series the failure of any unit ends the life, so the hazards add."
    )


def _write_parallel_steps(question: ModelQuestion) -> Node | None:
    units = work_out_unit_counts(question)  # for every query, since this is what refuses too many units
    if question.query == "F":
        return _write_parallel_unreliability(question, units)
    if question.query == "R":
        return _write_parallel_reliability(question)
    return write_mean_as_sum_of_waits(question, needed=1) if question.query == "mttf" else None


def _write_parallel_unreliability(question: ModelQuestion, units: UnitCounts) -> Node:
    factors = (power_of(complement(question.ask_unit(unit, "R", question.at)), copies) for unit, copies in units)
    reason = "A parallel group fails only if all its units do. They are independent, so those chances multiply."
    reminder = "Multiply the chances of failure of the units that are in parallel."
    return _write_group_step(question, reason, "F = product(1 - R_i)", reminder, lambda: chain("*", factors))


def _write_parallel_reliability(question: ModelQuestion) -> Node:
    if multiplied_out := write_multiplied_out_reliability(question):
        return multiplied_out
    return question.write_step(ANSWER, "1 - F(t)", "The group works unless all its units fail.")


SERIES = allow_repairable_units(
    ModelDefinition((), lambda args: Series(args.unit_lives()), first_unit=0, steps=_write_series_steps),
    has_redundancy=False,
)
PARALLEL = allow_repairable_units(
    ModelDefinition((), lambda args: Parallel(args.unit_lives()), first_unit=0, steps=_write_parallel_steps)
)
