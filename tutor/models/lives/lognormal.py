"""The lognormal life, in which the logarithm of the time to failure T is normal.

Textbooks state it in three ways, and each has steps of its own:

- lognormal(median=..., shape=...), where the shape is the standard deviation of ln T;
- lognormal(mu=..., sigma=...), with the mean and the standard deviation of ln T;
- lognormal(mean=..., sd=...), with those of T itself.
"""

import math
from dataclasses import dataclass

from tutor.expressions.model_language import parse
from tutor.expressions.tree import Node, substitute
from tutor.models.lives.normal import (
    LOG_ROOT_TWO_PI,
    TYPICAL_SCORES,
    NormalTableSteps,
    score_at_cumulative_hazard,
    standard_normal_hazard,
    standard_normal_tails,
    write_given_sd,
    write_variance_from_sd,
)
from tutor.numerics.logspace import INF, WORKING, Tails, exp
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import TRENDS, Life, ModelError, require_positive
from tutor.solver.question import ANSWER, UNNAMED, ModelQuestion, steps_by_query


@dataclass(frozen=True)
class Lognormal(Life):
    """The life with F(t) = Φ(ln(t/median_life)/shape), where Φ is the standard normal distribution function."""

    median_life: float  # not called `median`, which is a method of every life
    shape: float  # the standard deviation of ln T

    def __post_init__(self) -> None:
        require_positive(median=self.median_life, shape=self.shape)

    def _score(self, t: float) -> float:
        """Return the number of standard deviations by which ln t lies above the mean of ln T."""
        return (math.log(t) - math.log(self.median_life)) / self.shape

    def log_tails(self, t: float) -> Tails:
        return standard_normal_tails(self._score(t)) if t > 0 else WORKING

    def log_density(self, t: float) -> float:
        if t <= 0:
            return -INF
        z = self._score(t)
        return -z * z / 2 - LOG_ROOT_TWO_PI - math.log(self.shape) - math.log(t)

    def hazard(self, t: float) -> float:
        return standard_normal_hazard(self._score(t)) / self.shape / t if t > 0 else 0.0

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        return self.median_life * exp(self.shape * score_at_cumulative_hazard(cumulative_hazard))

    def typical_times(self) -> tuple[float, ...]:
        return tuple(self.median_life * exp(z * self.shape) for z in TYPICAL_SCORES)

    def mean(self) -> float:
        return self.median_life * math.exp(self.shape**2 / 2)

    def variance(self) -> float:
        return self.mean() ** 2 * math.expm1(self.shape**2)

    def mode(self) -> float:
        return self.median_life * exp(-(self.shape**2))

    def trend(self) -> str:
        return TRENDS[(1, -1)]

    def parameters(self) -> dict[str, float]:
        return {"shape": self.shape}


# The steps for a life that is given by its median and shape.

_MEANING_OF_SHAPE = "The shape is the standard deviation of the logarithm."
_UNDO_LOGARITHMS = "That score is on the scale of logarithms, so undo them."
_VARIANCE_FROM_MEAN = "A lognormal variance is the squared mean, times a factor set by the spread of the logarithm."
_LOGARITHM_IS_NORMAL = "A lognormal time is one whose logarithm is normal."
_TABLE_STEPS_FROM_MEDIAN = NormalTableSteps(
    score_formula="ln(t/median)/shape",
    score_reason="The score $z$ counts standard deviations from the logarithm of the median to $ln(t)$.",
    time_formula="median*exp(shape*z)",
    time_reason=_UNDO_LOGARITHMS,
    density_divisor="shape*t",
    distribution_reason=_LOGARITHM_IS_NORMAL,
)


def _write_given_median(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "median", "The median is given.")


def _write_mean_from_median(question: ModelQuestion) -> Node:
    reason = "The long right tail lifts the mean above the median, the more so for a wide spread."
    return _write_multiple_of_median(question, reason, "MTTF", "exp(shape^2/2)")


def _write_mode_from_median(question: ModelQuestion) -> Node:
    reason = (
        "The age with the score $z$ is $t = median*exp(shape*z)$. The density is proportional to $exp(-z^2/2)/t$, so "
        "its logarithm is $-z^2/2 - shape*z$, plus a constant. "
        "Its slope is 0 at $z = -shape$, so the density peaks there, below the median."
    )
    return _write_multiple_of_median(question, reason, "mode", "exp(-shape^2)")


def _write_multiple_of_median(question: ModelQuestion, reason: str, symbol: str, factor_formula: str) -> Node:
    question.state_equation(reason, f"{symbol} = median*{factor_formula}")
    factor = question.write_step(UNNAMED, factor_formula, "The factor depends on the spread alone.")
    return question.write_step(ANSWER, "median*factor", "The equation multiplies the median by it.", factor=factor)


def _write_variance_from_shape(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "mttf^2*(exp(shape^2) - 1)", _VARIANCE_FROM_MEAN)


_write_steps_from_median = steps_by_query(
    F=_TABLE_STEPS_FROM_MEDIAN.write_unreliability,
    R=_TABLE_STEPS_FROM_MEDIAN.write_reliability,
    f=_TABLE_STEPS_FROM_MEDIAN.write_density,
    life=_TABLE_STEPS_FROM_MEDIAN.write_design_life,
    median=_write_given_median,
    mttf=_write_mean_from_median,
    mode=_write_mode_from_median,
    variance=_write_variance_from_shape,
)


# The steps for a life that is given by mu and sigma.

_TABLE_STEPS_FROM_MU = NormalTableSteps(
    score_formula="(ln(t) - mu)/sigma",
    score_reason="The score $z$ counts standard deviations from the mean of the logarithm to $ln(t)$.",
    time_formula="exp(mu + sigma*z)",
    time_reason=_UNDO_LOGARITHMS,
    density_divisor="sigma*t",
    distribution_reason=_LOGARITHM_IS_NORMAL,
)


def _write_median_from_mu(question: ModelQuestion) -> Node:
    reason = "Half of the logarithms lie below their mean, so undo the logarithm of that."
    return question.write_step(ANSWER, "exp(mu)", reason)


def _write_mean_from_mu(question: ModelQuestion) -> Node:
    reason = "The long right tail lifts the mean above the median $exp(mu)$, the more so for a wide spread."
    return question.write_step(ANSWER, "exp(mu + sigma^2/2)", reason)


def _write_mode_from_mu(question: ModelQuestion) -> Node:
    reason = (
        "The age with the score $z$ is $t = exp(mu + sigma*z)$. The density is proportional to $exp(-z^2/2)/t$, so "
        "its logarithm is $-z^2/2 - sigma*z$, plus a constant. "
        "Its slope is 0 at $z = -sigma$, so the density peaks there, below the median $exp(mu)$."
    )
    return question.write_step(ANSWER, "exp(mu - sigma^2)", reason)


def _write_variance_from_sigma(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "mttf^2*(exp(sigma^2) - 1)", _VARIANCE_FROM_MEAN)


def _write_shape_from_sigma(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "sigma", _MEANING_OF_SHAPE)


_write_steps_from_mu = steps_by_query(
    F=_TABLE_STEPS_FROM_MU.write_unreliability,
    R=_TABLE_STEPS_FROM_MU.write_reliability,
    f=_TABLE_STEPS_FROM_MU.write_density,
    life=_TABLE_STEPS_FROM_MU.write_design_life,
    median=_write_median_from_mu,
    mttf=_write_mean_from_mu,
    mode=_write_mode_from_mu,
    variance=_write_variance_from_sigma,
    shape=_write_shape_from_sigma,
)


# The steps for a life that is given by its own mean and standard deviation.


def _write_given_mean(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "mean", "The mean is given.")


_write_given_moment = steps_by_query(mttf=_write_given_mean, sd=write_given_sd, variance=write_variance_from_sd)


def write_mu_and_sigma(question: ModelQuestion) -> tuple[Node, Node]:
    """Return expressions for the mean and the standard deviation of ln T, where T is the question's lognormal life.

    If the life is given by its median, or by its own mean and sd, the steps that convert those are first added to the
    worked solution.
    """
    if "mu" in question.args:
        return question.argument("mu"), question.argument("sigma")
    if "median" in question.args:
        mu = question.write_step("mu", "ln(median)", "The mean of the logarithm is that of the median.")
        return mu, question.argument("shape")
    reason = "The formulas need $mu$ and $sigma$, which are not given. They determine the mean, which is given."
    question.state_equation(reason, "mean = exp(mu + sigma^2/2)")
    question.state_equation("They determine the spread too.", "(sd/mean)^2 = exp(sigma^2) - 1")
    reason = "The second equation has only $sigma$ unknown, so solve it first."
    sigma = question.write_step("sigma", "sqrt(ln(1 + (sd/mean)^2))", reason)
    mu = question.write_step("mu", "ln(mean) - sigma^2/2", "Then the equation for the mean gives $mu$.", sigma=sigma)
    return mu, sigma


def _write_trend(question: ModelQuestion) -> Node:
    """Argue that the hazard has a peak, from its limits at the two ends of life."""
    spread = "shape" if "shape" in question.args else "sigma"
    reason = "The hazard is $f(t)/R(t)$. Write both with the normal score $z$ of $ln(t)$."
    question.state_equation(reason, f"h(t) = phi(z)/({spread}*t*(1 - Phi(z)))")
    question.write_note(
        "Close to $t = 0$, nearly all survive, and $phi(z)$ vanishes faster than $t$ does. So the hazard starts at 0."
    )
    question.write_note(
        f"At great ages, the normal tail $1 - Phi(z)$ is close to $phi(z)/z$, so $h(t)$ is close to $z/({spread}*t)$. "
        "The score grows only as $ln(t)$, far more slowly than $t$, so the hazard returns to 0."
    )
    return question.write_note(
        "In between it is positive, so it must have a peak. A plot shows that there is just one."
    )


def _write_steps(question: ModelQuestion) -> Node | None:
    """Write the steps that suit the way in which the life is stated, or return None if the query has none here."""
    if question.query == "trend":
        return _write_trend(question)
    if "mean" not in question.args:
        return _write_steps_from_mu(question) if "mu" in question.args else _write_steps_from_median(question)
    if answer := _write_given_moment(question):
        return answer
    mu, sigma = write_mu_and_sigma(question)
    return question.ask_equivalent("lognormal", mu=mu, sigma=sigma)


# Each pair of parameters that states the life, with the formulas that turn it into the median and the shape.
_PARAMETERISATIONS = {
    ("median", "shape"): ("median", "shape"),
    ("mu", "sigma"): ("exp(mu)", "sigma"),
    ("mean", "sd"): ("mean/sqrt(1 + (sd/mean)^2)", "sqrt(ln(1 + (sd/mean)^2))"),
}


def _median_and_shape(args: Arguments) -> list[Node]:
    """Return the trees for the median and the shape, in terms of whichever pair of arguments is given."""
    for pair, formulas in _PARAMETERISATIONS.items():
        if set(args.given) <= set(pair):
            arguments = {name: args[name] for name in pair}
            return [substitute(parse(formula), arguments) for formula in formulas]
    raise ModelError(
        "lognormal needs median and shape; or mu and sigma (the mean and standard deviation of ln T); "
        "or mean and sd (those of the life T itself)."
    )


def _build_life(args: Arguments) -> Life:
    median, shape = _median_and_shape(args)
    for name in ("sigma", "mean", "sd"):  # checked here, so that an error names what the author wrote
        if name in args:
            args.positive(name)
    return Lognormal(float(args.evaluator.number(median)), float(args.evaluator.number(shape)))


DEFINITION = ModelDefinition(
    parameters=tuple(name for pair in _PARAMETERISATIONS for name in pair), build=_build_life, steps=_write_steps
)
