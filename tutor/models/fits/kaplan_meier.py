"""The `kaplan_meier` model: the product-limit estimate of R(t), which assumes no family of lives.

R(t) is the product of (n - d)/n over the failure times up to t, where d units fail out of the n that are at risk.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from msgspec.structs import replace

from tutor.expressions.functions import to_decimal
from tutor.expressions.tree import Node, Op, chain, number
from tutor.models.fits.fit_steps import data_column
from tutor.numerics.logspace import INF, Tails, log_complement
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import Life, ModelError
from tutor.solver.question import ANSWER, ModelQuestion

_MOST_FAILURES_SHOWN = 25  # with more failure times than this, the steps describe the method and do not list them
_MOST_ROWS_SHOWN = 40  # a longer table of the units at risk is left out
_ROUNDING = 1e-12  # the relative error allowed to a time or a reliability that is meant to lie exactly on a corner
_NO_DENSITY = "A Kaplan-Meier curve falls in steps, so it has no density, hazard or mode. Fit a life for those."


class RiskSet(NamedTuple):
    """One row of a Kaplan-Meier table: a failure time, how many units were on test just before, and how many failed."""

    time: float
    at_risk: int
    failed: int


@dataclass(frozen=True)
class KaplanMeier(Life):
    """The product-limit estimate of a life: a curve that is level between failure times, and falls at each.

    A unit that is censored at the time of a failure was still at risk of it. If the last unit is censored, the curve
    never reaches 0, and a query that needs the rest of it raises a ModelError.
    """

    failures: tuple[float, ...]
    censored: tuple[float, ...]  # the ages of units that were still working when they were last seen

    def __post_init__(self) -> None:
        if not self.failures:
            raise ModelError("kaplan_meier needs at least one failure.")
        if not all(0 <= time < INF for time in (*self.failures, *self.censored)):
            raise ModelError("In kaplan_meier, no time may be negative, and no failure may come before any location.")

    @cached_property
    def risk_sets(self) -> list[RiskSet]:
        """The rows of the Kaplan-Meier table: one for each different failure time, in order."""
        times = sorted([*self.failures, *self.censored])
        failure_counts = sorted(Counter(self.failures).items())
        return [RiskSet(time, len(times) - bisect_left(times, time), failed) for time, failed in failure_counts]

    @cached_property
    def known_until(self) -> float:
        """The last time at which the data give R(t): inf if the curve reaches 0, or else the last censored time."""
        return INF if self._log_reliabilities[-1] == -INF else max(self.censored)

    @cached_property
    def _log_reliabilities(self) -> list[float]:
        """ln R at time 0, and then just after each failure time."""
        log_factors = (
            math.log1p(-row.failed / row.at_risk) if row.failed < row.at_risk else -INF for row in self.risk_sets
        )
        return list(accumulate(log_factors, initial=0.0))

    def _beyond_data_error(self, wanted: str) -> ModelError:
        """Return the error for a query that needs the curve after it stops. `wanted` describes what was asked for."""
        return ModelError(
            f"The curve stops at {self.known_until:g}, where the last unit was still working and R is "
            f"{math.exp(self._log_reliabilities[-1]):.4g}. So the data do not give {wanted}."
        )

    def log_tails(self, t: float) -> Tails:
        if t > self.known_until * (1 + _ROUNDING):
            raise self._beyond_data_error("R beyond that")
        log_r = self._log_reliabilities[bisect_right(self.risk_sets, t, key=lambda row: row.time)]
        return log_r, log_complement(log_r)

    def log_density(self, t: float) -> float:
        """Raise a ModelError, since a curve that falls in steps has no density."""
        raise ModelError(_NO_DENSITY)

    def hazard(self, t: float) -> float:
        """Raise a ModelError, since a curve that falls in steps has no hazard."""
        raise ModelError(_NO_DENSITY)

    def typical_times(self) -> tuple[float, ...]:
        rows = self.risk_sets
        return rows[0].time, rows[len(rows) // 2].time, rows[-1].time

    def discontinuities(self) -> tuple[float, ...]:
        return tuple(row.time for row in self.risk_sets)

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        """Return the first failure time at which -ln R reaches the value given. Raises ModelError if there is none."""
        for row, log_r in zip(self.risk_sets, self._log_reliabilities[1:], strict=True):
            if -log_r >= cumulative_hazard * (1 - _ROUNDING):
                return row.time
        raise self._beyond_data_error("a life at so low a reliability")

    def quantile(self, fraction: float) -> float:
        """Return the first time by which that fraction has failed, or the last failure if the curve stops short."""
        return self.inverse_cumulative_hazard(min(-math.log1p(-fraction), -self._log_reliabilities[-1]))

    def mean(self) -> float:
        return math.fsum(time * probability for time, probability in self._failure_probabilities())

    def variance(self) -> float:
        mean = self.mean()
        return math.fsum((time - mean) ** 2 * probability for time, probability in self._failure_probabilities())

    def _failure_probabilities(self) -> list[tuple[float, float]]:
        """Return each failure time with the drop in R there. Raises ModelError unless the curve reaches 0."""
        if self.known_until < INF:
            raise self._beyond_data_error(f"a mean. The mean up to then is integral(R(x), x, 0, {self.known_until:g})")
        drops = (math.exp(before) - math.exp(after) for before, after in pairwise(self._log_reliabilities))
        return [(row.time, drop) for row, drop in zip(self.risk_sets, drops, strict=True)]


def _build_life(args: Arguments) -> KaplanMeier:
    censored = args.evaluator.numbers(args["censored"]) if "censored" in args else ()
    return KaplanMeier(args.evaluator.numbers(args["failures"]), censored)


def _table_columns(args: Arguments) -> dict[str, Sequence[float]]:
    """Return the table of units at risk, by column, with a row for each time of a failure or a withdrawal."""
    curve = _build_life(args)
    every_time = sorted([*curve.failures, *curve.censored])
    times, failed, withdrawn = sorted(set(every_time)), Counter(curve.failures), Counter(curve.censored)
    return {
        "t_i": times,
        "n_i": [len(every_time) - bisect_left(every_time, time) for time in times],
        "d_i": [failed[time] for time in times],
        "w_i": [withdrawn[time] for time in times],
    }


def _write_method(question: ModelQuestion, curve: KaplanMeier) -> None:
    """State the product-limit formula, and write the table of the units at risk unless it is too long."""
    question.state_equation(
        "Just before a time $t_i$, let $n_i$ units be at risk, that is, still on test. If $d_i$ of them fail then, the "
        "estimate so far, $R_before$, is multiplied by the share that survives. It starts at 1.",
        "R(t_i) = R_before*(n_i - d_i)/n_i",
    )
    columns = _table_columns(question.args)
    if len(columns["t_i"]) > _MOST_ROWS_SHOWN:
        return
    reason = "List the times in order, and count the units at risk just before each."
    if not curve.censored:
        del columns["w_i"]
    else:
        reason += " At first that is all of them, whether they later fail or are withdrawn."
        reason += " The $w_i$ units withdrawn at a time are not failures, but they are no longer at risk after it."
    if not set(curve.failures).isdisjoint(curve.censored):
        reason += " One that is withdrawn at the time of a failure was still at risk of it."
    for place, title in enumerate(columns):
        question.write_step(title, data_column(question, title), "" if place else reason)


def _write_steps(question: ModelQuestion) -> Node | None:
    """Write the curve as far as R(t), a design life or the MTTF needs it, and then read the answer from it."""
    curve = _build_life(question.args)
    if question.query not in ("R", "life", "mttf"):
        return None
    last_time = _last_time_needed(question)
    if last_time > curve.known_until:
        return question.write_step(ANSWER, question.bound_query, "The data do not reach so far.")
    rows = [row for row in curve.risk_sets if row.time <= last_time]
    _write_method(question, curve)
    if len(rows) > _MOST_FAILURES_SHOWN:
        reason = "Do that for every failure in turn, and read the answer from the curve."
        return question.write_step(ANSWER, question.bound_query, reason)
    if question.query == "R":
        return _write_reliability(question, rows, last_time)
    return _write_design_life(question, rows) if question.query == "life" else _write_mean(question, rows)


def _last_time_needed(question: ModelQuestion) -> float:
    """Return how far the curve must be followed: to the time asked about, to the design life, or for ever."""
    if question.at is None:
        return INF
    return question.value_of(question.at if question.query == "R" else question.bound_query)


def _time_as_tree(time: float) -> Node:
    """Return a time as a number to show in a formula, with no trailing zeros: 40.0 gives 40."""
    return number(to_decimal(time).normalize())


def _write_curve(question: ModelQuestion, rows: Sequence[RiskSet]) -> list[Node]:
    """Write a step for R just after each row's failure time, and return the references to those steps."""
    reliabilities: list[Node] = []
    for row in rows:
        formula = Op("/", number(row.at_risk - row.failed), number(row.at_risk))
        verb = "fail" if row.failed > 1 else "fails"
        reason = f"At {row.time:g}, {row.failed} of the {row.at_risk} at risk {verb}."
        if reliabilities:
            formula = Op("*", reliabilities[-1], formula)
        name = replace(question, query="R", at=_time_as_tree(row.time)).answer_name
        reliabilities.append(question.write_step(name or ANSWER, formula, reason))
    return reliabilities


def _write_reliability(question: ModelQuestion, rows: Sequence[RiskSet], time: float) -> Node:
    """Write R at a time, given the rows of the table up to then."""
    if not rows:
        return question.write_step(ANSWER, "1", "No unit has failed by then.")
    after_last_failure = _write_curve(question, rows)[-1]
    if rows[-1].time == time:
        return after_last_failure
    reason = "No more fail up to the time asked about, so the curve stays level."
    return question.write_step(ANSWER, after_last_failure, reason)


def _write_design_life(question: ModelQuestion, rows: Sequence[RiskSet]) -> Node:
    _write_curve(question, rows)
    reason = (
        "The curve falls in jumps, and may pass the reliability wanted without ever equalling it. So take the first "
        "failure time at which it is at or below that reliability, which is the last one worked out."
    )
    return question.write_step(ANSWER, question.bound_query, reason)


def _write_mean(question: ModelQuestion, rows: Sequence[RiskSet]) -> Node:
    """Write the MTTF as the area under the curve: a rectangle up to the first failure, and one between each two."""
    reliabilities = _write_curve(question, rows)
    times = [_time_as_tree(row.time) for row in rows]
    rectangles = (
        Op("*", reliability, Op("-", end, start))
        for reliability, (start, end) in zip(reliabilities[:-1], pairwise(times), strict=True)
    )
    return question.write_step(ANSWER, chain("+", [times[0], *rectangles]), "The mean is the area under the steps.")


DEFINITION = ModelDefinition(
    ("failures", "censored"),
    _build_life,
    steps=_write_steps,
    columns=_table_columns,
    holds_data=True,
    observed_times={"failures": True, "censored": False},
)
