"""Standby in which a spare can fail while it waits, at a constant "dormant" rate, or a failed unit is repaired.

If every rate is constant, the group is a Markov chain. Otherwise only a pair without repair can be solved.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from tutor.expressions.tree import ONE, Node, chain, multiple_of
from tutor.models.repair.chain import MarkovChainLife
from tutor.models.repair.repairable import Repairable
from tutor.models.systems.sum_of_lives import Convolution, split_location
from tutor.numerics.logspace import (
    INF,
    WORKING,
    Tails,
    consistent_tails,
    exp,
    log,
    log_add,
    log_complement,
    log_multiply,
)
from tutor.numerics.quadrature import log_integral
from tutor.numerics.roots import RealFunction
from tutor.solver.life import Life, MarkovProcess, ModelError
from tutor.solver.question import ANSWER, ModelQuestion
from tutor.solver.route import NoFormula

_UnitRates = tuple[float, float]  # the failure rate while running, and the repair rate (0 if it is not repaired)
_WorkingCounts = tuple[int, ...]  # a state of the chain: how many units work in each group

_LOG_R_NEAR_ONE = -0.1  # above this ln R (R is about 0.9), F is integrated itself, since 1 - R would lose digits
_EQUAL_RATES = 1e-9  # rates with a smaller relative difference are equal, and a formula must not divide by it


@dataclass(frozen=True)
class MarkovStandby(MarkovChainLife):
    """The life of a standby group with constant failure and repair rates, solved as a Markov chain.

    One unit runs: the first in order that works. The others can fail at `dormant_rate` while they wait, and each failed
    unit that has a repair rate is repaired independently. The group fails when no unit works or a changeover fails.
    """

    groups: tuple[tuple[_UnitRates, int], ...]  # each stretch of consecutive like units, with its number of units
    switch: float  # the probability that a changeover works
    dormant_rate: float

    def is_repaired(self) -> bool:
        return any(repair_rate for (_, repair_rate), _ in self.groups)

    def markov_process(self) -> MarkovProcess:
        all_working = tuple(size for _, size in self.groups)
        return MarkovProcess({all_working: 1.0}, self._transitions, is_working=any)

    def _transitions(self, state: _WorkingCounts) -> Iterator[tuple[_WorkingCounts, float]]:
        """Yield each state that can follow this one, with its rate. A failed changeover loses every unit."""
        running_group = next((index for index, working in enumerate(state) if working), None)
        for index, (((rate, repair_rate), size), working) in enumerate(zip(self.groups, state, strict=True)):
            one_fewer, one_more = ((*state[:index], working + change, *state[index + 1 :]) for change in (-1, 1))
            if index == running_group:
                yield one_fewer, rate * self.switch
                yield (0,) * len(state), rate * (1 - self.switch)
            waiting = working - 1 if index == running_group else working
            yield one_fewer, self.dormant_rate * waiting
            yield one_more, repair_rate * (size - working)


@dataclass(frozen=True)
class WarmStandbyPair(Convolution):
    """The life of a unit and one standby spare, which does not wear while it waits but can fail at `dormant_rate`.

    The two may have any distributions, and `switch` is the probability that the changeover works. With 1 for the unit
    and 2 for the spare, R(t) is R1(t) plus the integral, for u from 0 to t, of
    f1(u)*switch*exp(-dormant_rate*u)*R2(t - u).
    """

    switch: float  # the probability that the changeover works
    dormant_rate: float

    def __hash__(self) -> int:
        return super().__hash__()  # keeps the cached hash, which the dataclass would otherwise replace

    def _log_takeover(self, u: float) -> float:
        """Return ln of the probability that the spare takes over, if the first unit fails at time u."""
        return log(self.switch) - self.dormant_rate * max(u, 0)

    def log_tails(self, t: float) -> Tails:
        first, second = self._fast_lives

        def log_spare_lasts(time_left: float) -> float:
            return self._log_takeover(t - time_left) + second.log_tails(time_left)[0]

        def log_spare_fails(time_left: float) -> float:
            log_takeover = self._log_takeover(t - time_left)
            return log_add(log_complement(log_takeover), log_takeover + second.log_tails(time_left)[1])

        if t <= 0:
            at_start = first.log_tails(0)
            return WORKING if at_start == WORKING else consistent_tails(0, at_start[1] + log_spare_fails(0))
        log_r = log_add(first.log_tails(t)[0], self._log_convolve(log_spare_lasts, t))
        if log_r < _LOG_R_NEAR_ONE:
            return consistent_tails(log_r, 0)
        return consistent_tails(0, self._log_convolve(log_spare_fails, t))

    def log_density(self, t: float) -> float:
        """Return ln f(t). Either the first unit fails at t with no spare to follow, or the spare fails at t."""
        if t <= 0:
            return log_multiply(self.first.log_density(t), log(1 - self.switch))
        first, second = self._fast_lives
        log_no_spare = log_complement(self._log_takeover(t) + second.log_tails(0)[0])
        spare, location = split_location(second)  # its density may be infinite at its location
        start = t - location  # the latest that the spare can take over and still fail at t
        log_spare_fails = -INF
        if start > 0:
            log_spare_fails = self._log_convolve(lambda v: self._log_takeover(start - v) + spare.log_density(v), start)
        return log_add(log_multiply(first.log_density(t), log_no_spare), log_spare_fails)

    def typical_times(self) -> tuple[float, ...]:
        early, middle, late = super().typical_times()
        return min(early, *(point for point in self.first.typical_times() if point > 0)), middle, late

    def _integrate_with_takeover(self, log_g: RealFunction) -> float:
        """Return the integral, over all u, of g(u) times the probability of a takeover at u. `log_g` gives ln g.

        Here u is counted from the first life's location, where its density may be infinite.
        """
        first, location = split_location(self.first)
        points = [*first.typical_times(), *first.discontinuities(), 1 / self.dormant_rate]
        return exp(log_integral(lambda u: log_g(u) + self._log_takeover(location + u), 0, INF, points))

    @cached_property
    def _probability_spare_runs(self) -> float:
        """The integral of f1(u) * switch * exp(-dormant_rate * u), taken by parts so that it needs only F1."""
        first, _ = split_location(self.first)
        return self.dormant_rate * self._integrate_with_takeover(lambda u: first.log_tails(u)[1])

    def mean(self) -> float:
        return self.first.mean() + (self._probability_spare_runs * self.second.mean() if self.switch else 0)

    def variance(self) -> float:
        """Return the variance of T1 + I*T2, where I is 1 if the spare runs. A long T1 makes that less likely."""
        if not self.switch:
            return self.first.variance()
        if self.mean() == INF:
            return INF
        p, spare_mean = self._probability_spare_runs, self.second.mean()
        first, location = split_location(self.first)
        mean_of_product = self._integrate_with_takeover(lambda u: log(location + u) + first.log_density(u))  # E[T1*I]
        covariance = mean_of_product - p * self.first.mean()
        spare_variance = p * (self.second.variance() + (1 - p) * spare_mean**2)
        return self.first.variance() + spare_variance + 2 * spare_mean * covariance


def build_warm_standby(units: tuple[Life, ...], switch: float, dormant_rate: float) -> Life:
    """Return the life of a standby group whose spares can fail while they wait, or whose units are repaired.

    `units` are in order of use, `switch` is the probability that a changeover works, and `dormant_rate` is a waiting
    spare's failure rate. Raises ModelError for repair with an imperfect switch, or if the rates are not all constant
    and there is repair or more than one spare.
    """
    is_repaired = any(unit.is_repaired() for unit in units)
    if is_repaired and switch < 1:
        raise ModelError("With repair, standby needs a perfect switch. Use markov(...) to say how a switch is mended.")
    if chain_life := build_markov_standby(units, switch, dormant_rate):
        return chain_life
    if is_repaired or len(units) > 2:
        condition = "With repair" if is_repaired else "With dormant= and over two units"
        raise ModelError(f"{condition}, every unit in standby needs a constant failure rate.")
    return WarmStandbyPair(units[0], units[1], switch, dormant_rate) if len(units) == 2 else units[0]


def build_markov_standby(units: tuple[Life, ...], switch: float, dormant_rate: float) -> MarkovStandby | None:
    """Return a standby group's life as a Markov chain, or None unless every failure and repair rate is constant.

    `units` are in order of use, `switch` is the probability that a changeover works, and `dormant_rate` is a waiting
    spare's failure rate.
    """
    groups = [(_find_constant_rates(unit), len(list(copies))) for unit, copies in groupby(units)]
    constant = tuple((rates, size) for rates, size in groups if rates)
    return MarkovStandby(constant, switch, dormant_rate) if len(constant) == len(groups) else None


def _find_constant_rates(unit: Life) -> _UnitRates | None:
    """Return a unit's failure rate and repair rate, or None if they are not constant."""
    if isinstance(unit, Repairable):
        return unit.rate, unit.repair
    terms = None if unit.is_repaired() else unit.exponential_sum()
    return (next(iter(terms)), 0.0) if terms and len(terms) == 1 else None


# The worked steps. In their formulas, a is the running unit's failure rate, b the spare's, and d the dormant rate.


def write_warm_standby_steps(question: ModelQuestion, unit_rates: list[Node], switch: Node | None) -> Node:
    """Write the worked-solution steps to R(t) or the MTTF of a standby group whose spares can fail while they wait.

    There is no repair. `unit_rates` are the units' constant failure rates while running, and `switch` is the
    probability that a changeover works, or None if it always does. Return the expression that stands for the answer.
    Raises NoFormula unless there are two units, or the units are identical and `switch` is None.
    """
    rates = {"a": unit_rates[0], "d": question.argument("dormant")}
    if len(unit_rates) == 2:
        write_pair = _write_pair_mean if question.query == "mttf" else _write_pair_reliability
        return write_pair(question, rates | {"b": unit_rates[1]}, switch or ONE)
    if switch or len(set(unit_rates)) > 1:
        raise NoFormula
    write_like_units = _write_like_units_mean if question.query == "mttf" else _write_like_units_reliability
    return write_like_units(question, rates, len(unit_rates))


def _write_like_units_mean(question: ModelQuestion, rates: dict[str, Node], unit_count: int) -> Node:
    waits = [_format_mean_wait(spares) for spares in reversed(range(unit_count))]
    reason = "Units are lost at the running rate, plus the dormant rate for each spare still waiting. Add the waits."
    return question.write_step(ANSWER, " + ".join(waits), reason, **rates)


def _format_mean_wait(spares: int) -> str:
    """Return, as text, the formula for the mean time to the next failure while so many spares are waiting."""
    if spares == 0:
        return "1/a"
    return "1/(a + d)" if spares == 1 else f"1/(a + {spares}*d)"


def _write_like_units_reliability(question: ModelQuestion, rates: dict[str, Node], unit_count: int) -> Node:
    """Write R as a sum of negative binomial terms: P_0 = exp(-a*t), and P_n = P_(n-1) * q * (a/d + n - 1)/n."""
    terms = [question.write_step("P_0", "exp(-a*t)", "Find the chance that a running unit lasts the time.", **rates)]
    spare_fails = question.write_step("q", "1 - exp(-d*t)", "Find the chance that a waiting spare does not.", **rates)
    for n in range(1, unit_count):
        reason = "Each spare adds a term, which follows from the last." if n == 1 else ""
        formula = "last*q*a/d" if n == 1 else f"last*q*(a/d + {n - 1})/{n}"
        terms.append(question.write_step(f"P_{n}", formula, reason, last=terms[-1], q=spare_fails, **rates))
    return question.write_step(
        ANSWER, chain("+", terms), "Each term is the reliability that one more unit brings, so the terms add."
    )


def _introduce_rates(question: ModelQuestion, rate: Node, spare_rate: Node) -> tuple[str, str, str]:
    """Return the letters for the running failure rates of a unit and its spare, and a sentence that introduces them."""
    if rate == spare_rate:
        letter = question.letter_for(rate, "lambda")
        return letter, letter, f"Each unit fails at the rate ${letter}$ while it runs."
    first, spare = question.letter_for(rate, "lambda_1"), question.letter_for(spare_rate, "lambda_2")
    return first, spare, f"While running, the first unit fails at the rate ${first}$, and the spare at ${spare}$."


def state_pair_reliability(
    question: ModelQuestion, rate: Node, spare_rate: Node, *, has_switch: bool, is_warm: bool
) -> None:
    """Add a line to the worked solution that states, in symbols, R(t) for one running unit and one standby spare.

    The equation is exp(-λt) plus an integral over the time of the changeover, and nothing is computed. `rate` and
    `spare_rate` are the two constant failure rates while running, and only choose the letters shown. The equation
    allows for a spare that fails while it waits if `is_warm`, and for a changeover that fails if `has_switch`.
    """
    first, spare, introduction = _introduce_rates(question, rate, spare_rate)
    reason = f"{introduction} Either the first unit lasts, or it fails at some time $u$ and the spare covers the rest."
    takes_over = f"{first}*exp(-{first}*u)"
    reason += (
        f" In the integral, ${takes_over}$ is the density of that failure at $u$, and $exp(-{spare}*(t - u))$ is the "
        "chance that the spare then runs until $t$."
    )
    if is_warm:
        reason += " The spare must also have survived its wait, which gives the middle factor."
        takes_over += "*exp(-dormant*u)"
    second_case = f"integral({takes_over}*exp(-{spare}*(t - u)), u, 0, t)"
    if has_switch:
        reason += " The switch works with the probability $s$."
        second_case = f"s*{second_case}"
    question.state_equation(reason, f"R(t) = exp(-{first}*t) + {second_case}")


def _write_pair_mean(question: ModelQuestion, rates: dict[str, Node], switch: Node) -> Node:
    first, spare, introduction = _introduce_rates(question, rates["a"], rates["b"])
    reason = f"{introduction} The spare adds its mean life with the chance $P_used$ that it is still good when needed."
    reason += " Its failure rate is constant, so if it has survived the wait it is as good as new."
    question.state_equation(reason, f"MTTF = 1/{first} + P_used/{spare}")
    reason = "The running unit must fail before the waiting one. The chance of that is its share of their total rate."
    if switch == ONE:
        question.state_equation(reason, f"P_used = {first}/({first} + dormant)")
        reason = "Put in the two rates."
    used = question.write_step("P_used", multiple_of(switch, question.parse_formula("a/(a + d)", **rates)), reason)
    reason = "The first unit's mean life always counts, and the spare's is weighted by that chance."
    return question.write_step(ANSWER, "1/a + used/b", reason, used=used, **rates)


def _write_pair_reliability(question: ModelQuestion, rates: dict[str, Node], switch: Node) -> Node:
    state_pair_reliability(question, rates["a"], rates["b"], has_switch=switch != ONE, is_warm=True)
    first_lasts = question.write_step(
        "P_first", "exp(-a*t)", "In the first case, one unit lasts the whole time.", **rates
    )
    reason = "In the second, the changeover can come at any time $u$, so integrate over $u$."
    integral = question.parse_formula("integral(a*exp(-a*u)*exp(-d*u)*exp(-b*(t - u)), u, 0, t)", **rates)
    via = [integral]
    if rates["a"] == rates["b"]:
        reason += " The two running times add up to $t$, so the rate times $P_first$ comes outside the integral."
        via.append(question.parse_formula("a*exp(-a*t)*integral(exp(-d*u), u, 0, t)", **rates))
    spare_lasts = question.write_step("P_spare", _choose_spare_formula(question, rates), reason, *via, **rates)
    either = chain("+", (first_lasts, multiple_of(switch, spare_lasts)))
    return question.write_step(ANSWER, either, "The two cases exclude each other, so their chances add.")


def _choose_spare_formula(question: ModelQuestion, rates: dict[str, Node]) -> str:
    """Return, as text, the formula for the probability that the spare is running at t, in the form that suits."""
    if rates["a"] == rates["b"]:
        return "a/d*exp(-a*t)*(1 - exp(-d*t))"
    relative_gap = question.builder.expand(question.parse_formula("(a + d - b)/b", **rates))
    if abs(question.builder.context.scope.number(relative_gap)) < _EQUAL_RATES:
        return "a*t*exp(-b*t)"  # the limit of the general formula, which would be 0/0
    return "a/(a + d - b)*(exp(-b*t) - exp(-(a + d)*t))"
