"""The procedures cost_rate and best_age, for age replacement: a unit is renewed when it fails or reaches the age T.

With a cost `planned` for a replacement at T, and `failure` for one at a failure, the long-run cost per unit of time is

    C(T) = (planned*R(T) + failure*F(T))/M(T)

where M(T), the mean time in service, is the integral of R from 0 to T. The slope of C has the same sign as

    h(T)*M(T) - F(T) - planned/(failure - planned)

So C has a local minimum wherever that rises through 0. Each such crossing is bracketed on a grid of ages and found as a
root, and the cheapest is compared with running every unit to failure.
"""

import math
from contextlib import suppress
from itertools import accumulate, pairwise

from tutor.expressions.tree import Call, Name, Node, Num
from tutor.numerics.logspace import INF, exp
from tutor.numerics.quadrature import InaccurateIntegralError, log_integral
from tutor.numerics.roots import find_root
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import Procedure
from tutor.solver.life import Life, ModelError
from tutor.solver.question import ANSWER, ModelQuestion, ProcedureQuestion
from tutor.solver.route import NoFormula
from tutor.solver.steps import any_life
from tutor.solver.steps.trials import BISECTION, write_trials

# The grid is at these cumulative hazards, from 1e-10 to 33, so that it spans the whole life at any time scale.
_GRID_CUMULATIVE_HAZARDS = [math.exp(n / 2) for n in range(-46, 8)]
_MOST_JUMPS = 100  # a periodic hazard may have thousands, and each adds two integrals
_LARGEST_SLOPE = 1e30  # stands for the infinite hazard at the end of a life, which the root finder cannot interpolate
# These are all relative.
_BESIDE_JUMP = 1e-12  # the grid has an age this far to each side of a jump, since the best age may be right at one
_BEFORE_JUMP = 1e-11  # more than `_BESIDE_JUMP`, so that a root found at a jump is moved to before it
_BRACKET_MARGIN = 1e-15  # keeps rounding from leaving the upper end of a bracket short of its grid age
_NEGLIGIBLE_TIME = 1e-12  # an integral that is this small beside the age need not be accurate
_EQUAL_COSTS = 1e-9  # a smaller difference between two cost rates may be only the error of their integrals

_INTEGRATED_BY_HAND = ("exponential", "uniform", "density", "reliability")  # for other lives, SymPy is not tried


def _compute_cost_rate(args: Arguments) -> float:
    """Return the long-run cost per unit of time of replacing at the age given, or at a failure before it."""
    life, age = args.evaluator.life(args["of"]), args.positive("age")
    costs = {name: args.number(name) for name in ("planned", "failure")}
    for name, cost in costs.items():
        if not 0 <= cost < INF:
            raise ModelError(f"In cost_rate, {name} is a cost, and must be 0 or more, not {cost:g}.")
    if not life.typical_times():
        raise ModelError("cost_rate needs a life that changes with time, not a block of fixed reliability.")
    if life.cumulative_hazard(0) == INF:
        raise ModelError("This has failed from the start, so it spends no time in service.")
    mean_cost = costs["planned"] * life.reliability(age) + costs["failure"] * life.unreliability(age)
    return mean_cost / exp(log_integral(life.log_reliability, 0, age, [*life.typical_times(), *life.discontinuities()]))


def _compute_best_age(args: Arguments) -> float:
    """Return the replacement age with the least cost per unit of time. Raises ModelError if no age is best."""
    life, planned, failure = args.evaluator.life(args["of"]), args.positive("planned"), args.positive("failure")
    if failure <= planned:
        raise ModelError("Early replacement cannot pay unless a failure costs more than a planned replacement.")
    if not life.always_fails():
        raise ModelError("best_age needs a life that ends, not a block of fixed reliability.")
    if life.cumulative_hazard(0) == INF:
        raise ModelError("This has failed from the start, so there is nothing to replace early.")
    return _ReplacementCost(life, planned, failure).find_best_age()


def _choose_grid(life: Life) -> list[float]:
    """Return the ages to examine, in order: some from across the whole life, and one on each side of every jump."""
    initial_hazard = life.cumulative_hazard(0)
    ages = {life.inverse_cumulative_hazard(initial_hazard + hazard) for hazard in _GRID_CUMULATIVE_HAZARDS}
    for jump in life.discontinuities()[:_MOST_JUMPS]:
        ages |= {jump * (1 - _BESIDE_JUMP), jump * (1 + _BESIDE_JUMP)}
    return sorted(age for age in ages if 0 < age < INF)


class _ReplacementCost:
    """The cost rate C(T) of replacing units with a given life at the age T, and the search for its minimum."""

    def __init__(self, life: Life, planned_cost: float, failure_cost: float) -> None:
        self.life, self.planned_cost, self.failure_cost = life, planned_cost, failure_cost
        self._split_points = [*life.typical_times(), *life.discontinuities()]
        self._grid = _choose_grid(life)
        increments = (self._integrate_reliability(low, high) for low, high in pairwise([0.0, *self._grid]))
        self._service_times = dict(zip(self._grid, accumulate(increments), strict=True))  # M at each age of the grid

    def find_best_age(self) -> float:
        """Return the age at which the cost rate is least. Raises ModelError if running to failure is cheaper."""
        slopes = {age: self._scaled_slope(age, self._service_times[age]) for age in self._grid}
        if not self._grid or slopes[self._grid[0]] >= 0:
            raise ModelError("A failure is so costly here that the best age is too near 0 to find.")
        brackets = [(low, high) for low, high in pairwise(self._grid) if slopes[low] < 0 <= slopes[high]]
        least_cost, best_age = min((self._find_minimum(low, high) for low, high in brackets), default=(INF, INF))
        if not brackets or least_cost > self._cost_of_running_to_failure() * (1 + _EQUAL_COSTS):
            raise ModelError("No age is best: the hazard does not rise enough, so it is cheapest to run to failure.")
        return best_age

    def _find_minimum(self, low: float, high: float) -> tuple[float, float]:
        """Return the least cost rate and its age, between two grid ages across which the slope turns positive."""

        def slope_at(multiple: float) -> float:
            return self._scaled_slope(low * multiple, self._service_time(low * multiple, low))

        # Searching in multiples of `low` makes the root finder's absolute tolerance suit any time scale.
        age = low * find_root(slope_at, 1, high / low * (1 + _BRACKET_MARGIN))
        # If F jumps at this age, as it does where a life is cut short, the unit is replaced just before the jump.
        unreliability = self.life.unreliability(age * (1 - _BEFORE_JUMP))
        mean_cost = self.planned_cost + (self.failure_cost - self.planned_cost) * unreliability
        return mean_cost / self._service_time(age, low), age

    def _scaled_slope(self, age: float, service_time: float) -> float:
        """Return h*M - F - planned/(failure - planned), which has the sign of dC/dT. `service_time` is M(age)."""
        cost_ratio = self.planned_cost / (self.failure_cost - self.planned_cost)
        return min(self.life.hazard(age) * service_time, _LARGEST_SLOPE) - self.life.unreliability(age) - cost_ratio

    def _cost_of_running_to_failure(self) -> float:
        """Return the cost rate with no planned replacement: the cost of a failure over the MTTF."""
        return self.failure_cost / self._service_time(INF, self._grid[-1])

    def _service_time(self, age: float, grid_age: float) -> float:
        """Return M(age), the mean time in service, by integrating R onward from an earlier age of the grid."""
        return self._service_times[grid_age] + self._integrate_reliability(grid_age, age)

    def _integrate_reliability(self, low: float, high: float) -> float:
        """Return the integral of R(t) between two ages."""
        try:
            return exp(log_integral(self.life.log_reliability, low, high, self._split_points))
        except InaccurateIntegralError as error:
            # The very end of a life that is cut short cannot be integrated accurately, but it adds nothing.
            if exp(error.estimate) < _NEGLIGIBLE_TIME * low:
                return 0.0
            raise


def _service_time_integral(about_unit: ModelQuestion, age: Node) -> Call:
    """Return the bound query for M(age), the integral of R from 0 to that age."""
    variable = Name("age_")
    integrand = Call("R", (variable,), (("of", about_unit.model),))
    return Call("integral", (integrand, variable, Num("0"), about_unit.builder.expand(age)))


def _write_numerical_service_time(about_unit: ModelQuestion, age: Node) -> Node:
    integral = _service_time_integral(about_unit, age)
    reason = (
        "The mean time in service is the area under $R(t)$ up to that age, which is integrated numerically here. By "
        "hand, Simpson's rule comes close if the curve is smooth: $T*(R(0) + 4*R(T/2) + R(T))/6$."
    )
    return about_unit.write_step(Call("M", (age,)), integral, reason)


def _write_service_time(about_unit: ModelQuestion, age: Node) -> Node:
    """Write the step to M(age): by calculus if one formula gives R(t) from 0 to that age, and else numerically."""
    builder, model = about_unit.builder, about_unit.model
    steps_before = len(builder.steps)
    with suppress(NoFormula):
        if isinstance(model, Call) and model.name in _INTEGRATED_BY_HAND:
            reliability = about_unit.function_of_time("R")
            area = any_life.write_integral(
                about_unit, "M", "Find the mean time in service.", reliability, Num("0"), age
            )
            if not builder.is_number(area):
                return area
            if math.isclose(about_unit.value_of(area), about_unit.value_of(_service_time_integral(about_unit, age))):
                return area
    del builder.steps[steps_before:]
    return _write_numerical_service_time(about_unit, age)


def _write_cost_rate(question: ProcedureQuestion) -> Node:
    """Write the equation for the cost rate, and then the steps to R, M and C at the age asked about."""
    about_unit = question.about_model(question.args["of"])
    _state_cost_rate(question)
    age = question.argument("age")
    reliability, service_time = about_unit.ask("R", age), _write_service_time(about_unit, age)
    reason = "Divide the mean cost by the mean time in service."
    return question.write_step(ANSWER, "(planned*R + failure*(1 - R))/M", reason, R=reliability, M=service_time)


def _state_cost_rate(question: ProcedureQuestion) -> None:
    question.state_equation(
        "Each unit ends in a planned replacement at the age $T$, which costs $c_p$, or in a failure before it, which "
        "costs $c_f$. The long-run cost rate $C$ is the mean cost of one unit over its mean time in service $M$.",
        "C(T) = (c_p*R(T) + c_f*F(T))/M(T)",
        "M(T) = integral(R(t), t, 0, T)",
    )


def _write_best_age(question: ProcedureQuestion) -> Node:
    """Write the condition for the least cost rate, try it at an age on each side of the best, and state that age."""
    about_unit = question.about_model(question.args["of"])
    _state_cost_rate(question)
    question.state_equation(
        "Differentiate by the quotient rule, using $diff(M, T) = R(T)$ and $diff(F, T) = h(T)*R(T)$, where $h$ is the "
        "hazard rate. The sign of the slope depends on how a function $g$ compares with a constant $k$. The cost "
        "falls while $g < k$, and rises once $g > k$.",
        "diff(C, T) = (c_f - c_p)*R(T)*(g - k)/M(T)^2",
        "g = h(T)*M(T) - F(T)",
        "k = c_p/(c_f - c_p)",
    )
    question.write_step("k", "planned/(failure - planned)", "The value $k$ that $g$ must reach is set by the costs.")

    def write_condition(age: Node) -> Node:
        """Write the steps to R, h and M at a trial age, and return the formula for g there."""
        reliability, hazard = about_unit.ask("R", age), about_unit.ask("h", age)
        service_time = _write_numerical_service_time(about_unit, age)
        return question.parse_formula("h*M - (1 - R)", R=reliability, h=hazard, M=service_time)

    conclusion = (
        "Compare $g_1$ and $g_2$ with $k$. If $g_1 < k < g_2$, the cost is falling at the first trial and rising at "
        f"the second. It is least between them, where $g$ rises through $k$. {BISECTION} The slope of $g$ is $M$ "
        "times that of $h$, so if the hazard only rises there is no other minimum."
    )
    return write_trials(question, "T", "g", write_condition, conclusion)


COST_RATE = Procedure(
    parameters=("age", "planned", "failure", "of"),
    compute=_compute_cost_rate,
    dimension=lambda call: -1,  # per unit of time
    steps=_write_cost_rate,
    symbol="C",
)
BEST_AGE = Procedure(
    parameters=("planned", "failure", "of"),
    compute=_compute_best_age,
    dimension=lambda call: 1,  # a time
    steps=_write_best_age,
    symbol="T_best",
)
