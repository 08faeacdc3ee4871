"""The gamma life, gamma(shape=..., rate=...) or gamma(shape=..., scale=...), where the scale is 1/rate."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from tutor.expressions.tree import Node, Op, chain, number, power_of
from tutor.models.lives.weibull import has_mode_at_zero, trend_from_shape, write_mode_at_zero
from tutor.numerics.logspace import FAILED, INF, WORKING, Tails, consistent_tails, exp, log, log_power
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import Life, require_positive
from tutor.solver.question import ANSWER, ModelQuestion, steps_by_query
from tutor.solver.route import NoFormula

_NEAR_UNDERFLOW = 1e-290  # a smaller probability is too near the end of the floats, so a series gives its logarithm
_FAR_TAIL_LOG = -600  # below this ln R, the hazard comes from a series, since ln f - ln R loses digits
_NEGLIGIBLE_TERM = 1e-17  # relative to a sum, this is below a float's last digit
_MOST_SERIES_TERMS = 100_000  # only a guard against a series that does not settle

_MOST_POISSON_TERMS_SHOWN = 8  # a worked solution has a step for each term
_MOST_POISSON_TERMS_IN_FORMULA = 20  # a closed form has only the one line, so it can hold more


@dataclass(frozen=True)
class Gamma(Life):
    """The life with the density f(t) = rate^shape * t^(shape - 1) * exp(-rate*t)/Γ(shape).

    For a whole `shape`, it is the time until that many events of a Poisson process with the given `rate`.
    """

    shape: float
    rate: float

    def __post_init__(self) -> None:
        require_positive(shape=self.shape, rate=self.rate)

    def log_tails(self, t: float) -> Tails:
        """Return ln R(t) and ln F(t), from the regularised incomplete gamma functions or, in the far tails, series."""
        from scipy.special import gammainc, gammaincc

        x = self.rate * t
        if not 0 < x < INF:
            return FAILED if x > 0 else WORKING
        reliability, unreliability = float(gammaincc(self.shape, x)), float(gammainc(self.shape, x))
        if reliability < _NEAR_UNDERFLOW:
            return consistent_tails(self.log_density(t) - math.log(self._late_hazard(x)), 0)  # R = f/h
        if unreliability < _NEAR_UNDERFLOW:
            return consistent_tails(0, self._log_early_unreliability(x))
        return consistent_tails(log(reliability), log(unreliability))

    def _late_hazard(self, x: float) -> float:
        """Return the hazard where x = rate*t is large, from the asymptotic series of the incomplete gamma function."""
        return self.rate / _sum_series(lambda k: (self.shape - k) / x)

    def _log_early_unreliability(self, x: float) -> float:
        """Return ln F where x = rate*t is small, from the power series of the incomplete gamma function."""
        log_first_term = self.shape * math.log(x) - x - math.lgamma(self.shape + 1)
        return log_first_term + math.log(_sum_series(lambda k: x / (self.shape + k)))

    def log_density(self, t: float) -> float:
        x = self.rate * t
        if not 0 <= x < INF:
            return -INF
        return math.log(self.rate) + log_power(log(x), self.shape - 1) - x - math.lgamma(self.shape)

    def hazard(self, t: float) -> float:
        log_r = self.log_tails(t)[0]
        return self._late_hazard(self.rate * t) if log_r < _FAR_TAIL_LOG else exp(self.log_density(t) - log_r)

    def typical_times(self) -> tuple[float, ...]:
        """Return the mean, and the times four standard deviations to each side of it. The first may be negative."""
        return tuple((self.shape + z * math.sqrt(self.shape)) / self.rate for z in (-4, 0, 4))

    def mean(self) -> float:
        return self.shape / self.rate

    def variance(self) -> float:
        return self.mean() / self.rate

    def mode(self) -> float:
        return max(self.shape - 1, 0) / self.rate

    def trend(self) -> str:
        return trend_from_shape(self.shape)

    def parameters(self) -> dict[str, float]:
        return {"shape": self.shape, "rate": self.rate, "scale": 1 / self.rate}


def _sum_series(ratio: Callable[[int], float]) -> float:
    """Return 1 + ratio(1) + ratio(1)*ratio(2) + ..., stopping at the first term that is negligible."""
    total = term = 1.0
    for k in range(1, _MOST_SERIES_TERMS):
        term *= ratio(k)
        total += term
        if abs(term) < _NEGLIGIBLE_TERM * total:
            break
    return total


# The steps for a life that is given by its rate.


_PEAK_OF_DENSITY = "The mode is where the density peaks. Setting its slope to 0 gives this age."


def write_poisson_survival(count: int, question: ModelQuestion, rate: Node, switch: Node | None = None) -> Node:
    """Write the worked-solution steps for R(t) as the Poisson probability of fewer than `count` events at that `rate`.

    That is the reliability of a gamma life whose shape is `count`, and of that many identical units in cold standby.
    For standby, `switch` is the probability that each changeover works, and None means that it always does. Return a
    reference to the last step, which gives R(t). Raises NoFormula if there would be too many terms.
    """
    is_shown = question.builder.context.is_shown
    if count > (_MOST_POISSON_TERMS_SHOWN if is_shown else _MOST_POISSON_TERMS_IN_FORMULA):
        raise NoFormula
    letter = question.letter_for(rate, "lambda")
    reason = f"Random events at a constant rate ${letter}$ have a Poisson count. $P_j$ is the chance of exactly $j$."
    question.state_equation(reason, f"P_j = ({letter}*t)^j/factorial(j)*exp(-{letter}*t)")
    reason = "The number of events to expect is the rate times the time."
    expected = question.write_step(f"{letter}*t", "rate*t", reason, rate=rate)
    reason = "With $j = 0$, the equation gives the chance of no event."
    no_events = question.write_step("P_0", "exp(-x)", reason, x=expected)
    terms = [no_events]
    for n in range(1, count):
        formula = "x*none" if n == 1 else f"x^{n}/{math.factorial(n)}*none"
        reason = f"With $j = {n}$, it gives the chance of exactly {n}, as a multiple of the chance of none."
        n_events = question.write_step(f"P_{n}", formula, reason, x=expected, none=no_events)
        terms.append(Op("*", power_of(switch, number(n)), n_events) if switch else n_events)
    reason = (
        f"It survives if there are fewer than {count} events. These cases exclude one another, so their chances add."
    )
    if switch:
        reason += " Each changeover must work as well, so each brings a factor of the switch's reliability."
    return question.write_step(ANSWER, chain("+", terms), reason)


def _write_reliability(question: ModelQuestion) -> Node | None:
    """Write R(t) as a sum of Poisson probabilities. Return None unless the shape is whole, as that needs."""
    shape = question.args.number("shape")
    return write_poisson_survival(int(shape), question, question.argument("rate")) if shape.is_integer() else None


def _write_density(question: ModelQuestion) -> Node | None:
    """Give the textbook density for a closed form. Return None for a worked solution, which differentiates R(t)."""
    if question.builder.context.is_shown:
        return None
    return question.write_step(ANSWER, "rate^shape*t^(shape - 1)*exp(-rate*t)/gamma(shape)")


def _write_scale(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "1/rate", "The scale is the reciprocal of the rate.")


def _write_mean(question: ModelQuestion) -> Node:
    reason = "The life is a sum of $shape$ waits for an event, each with the mean $1/rate$."
    return question.write_step(ANSWER, "shape/rate", reason)


def _write_variance(question: ModelQuestion) -> Node:
    reason = "The $shape$ waits are independent, so their variances of $1/rate^2$ add."
    return question.write_step(ANSWER, "shape/rate^2", reason)


def _write_mode(question: ModelQuestion) -> Node:
    if has_mode_at_zero(question):
        return write_mode_at_zero(question)
    return question.write_step(ANSWER, "(shape - 1)/rate", _PEAK_OF_DENSITY)


_write_steps_from_rate = steps_by_query(
    R=_write_reliability,
    f=_write_density,
    scale=_write_scale,
    mttf=_write_mean,
    variance=_write_variance,
    mode=_write_mode,
)


# The steps for a life that is given by its scale.


def _write_given_scale(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "scale", "The scale is given.")


def _write_mean_from_scale(question: ModelQuestion) -> Node:
    reason = "The life is a sum of $shape$ waits for an event, each with the mean $scale$."
    return question.write_step(ANSWER, "shape*scale", reason)


def _write_variance_from_scale(question: ModelQuestion) -> Node:
    reason = "The $shape$ waits are independent, so their variances of $scale^2$ add."
    return question.write_step(ANSWER, "shape*scale^2", reason)


def _write_mode_from_scale(question: ModelQuestion) -> Node:
    if has_mode_at_zero(question):
        return write_mode_at_zero(question)
    return question.write_step(ANSWER, "(shape - 1)*scale", _PEAK_OF_DENSITY)


_write_steps_from_scale = steps_by_query(
    scale=_write_given_scale,
    mttf=_write_mean_from_scale,
    variance=_write_variance_from_scale,
    mode=_write_mode_from_scale,
)


def _write_steps(question: ModelQuestion) -> Node | None:
    """Write the steps for a query, or return None if it has none here. A scale is turned into a rate if need be."""
    if "scale" not in question.args:
        return _write_steps_from_rate(question)
    if answer := _write_steps_from_scale(question):
        return answer
    rate = question.write_step("lambda", "1/scale", "The events come at a rate that is the reciprocal of the scale.")
    return question.ask_equivalent("gamma", shape=question.args["shape"], rate=rate)


def _build_life(args: Arguments) -> Life:
    is_rate_given = args.which_given("rate", "scale") == "rate"
    return Gamma(args.number("shape"), args.number("rate") if is_rate_given else 1 / args.positive("scale"))


DEFINITION = ModelDefinition(parameters=("shape", "rate", "scale"), build=_build_life, steps=_write_steps)
