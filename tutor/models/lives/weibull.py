"""The Weibull life, weibull(shape=..., scale=...), whose reliability is R(t) = exp(-(t/scale)^shape).

To add a life, copy this file. It has three parts:

1. A `Life` subclass computes the numbers, on which marks rest.
2. One function for each query writes the steps of a worked solution. They do not use the class's formulas, so the
   numbers and the steps check each other. The closed form of a query such as R(t) is found by joining its steps.
3. `DEFINITION` ties the two together.

Then add a row to `MODELS` in tutor/solver/registry.py, an example to tests/solver/test_steps_of_every_model.py, and
the life's name to docs/models.md.
"""

import math
from dataclasses import dataclass

from tutor.expressions.tree import Node, calls
from tutor.numerics.logspace import INF, WORKING, Tails, exp, log, log_power, tails_from_log_hazard
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import TRENDS, Life, require_positive
from tutor.solver.question import ANSWER, UNNAMED, ModelQuestion, steps_by_query
from tutor.solver.route import NoFormula
from tutor.solver.steps.any_life import MEANING_OF_VARIANCE, VARIANCE_FROM_MOMENTS, write_density_from_hazard

# The cumulative hazards at which about 1%, 63% and 99.97% of the units have failed.
_EARLY_MIDDLE_AND_LATE = (0.01, 1, 8)
# Below this value of 1/shape, three terms of a series give the variance to about nine digits.
_SERIES_LIMIT = 1e-3
_ZETA_3 = 1.2020569031595942  # Riemann's zeta function at 3. At 2 it is pi^2/6, and at 4 it is pi^4/90


# 1. The numbers.


@dataclass(frozen=True)  # frozen, because lives are used as dictionary keys
class Weibull(Life):
    """The life with the cumulative hazard H(t) = (t/scale)^shape.

    >>> round(Weibull(shape=2, scale=500).reliability(100), 4)
    0.9608
    """

    shape: float  # the hazard falls with age if this is below 1, and rises if it is above 1
    scale: float  # the characteristic life, by which 63.2% of the units have failed

    def __post_init__(self) -> None:
        require_positive(shape=self.shape, scale=self.scale)

    # Every life must supply these three methods.

    def log_tails(self, t: float) -> Tails:
        """Return ln R(t) and ln F(t), from ln H(t) = shape*ln(t/scale)."""
        if t <= 0:
            return WORKING
        return tails_from_log_hazard(self.shape * (math.log(t) - math.log(self.scale)))

    def log_density(self, t: float) -> float:
        """Return ln f(t), from f(t) = h(t)*R(t)."""
        return self._log_hazard(t) + self.log_tails(t)[0] if t >= 0 else -INF

    def typical_times(self) -> tuple[float, ...]:
        """Return an early, a middle and a late failure time, at which integrals over the life are split."""
        return tuple(map(self.inverse_cumulative_hazard, _EARLY_MIDDLE_AND_LATE))

    # This one lets a query ask for the `shape` or the `scale`.

    def parameters(self) -> dict[str, float]:
        """Return the shape and the scale, by name."""
        return {"shape": self.shape, "scale": self.scale}

    # The rest are optional. `Life` would find each one numerically, but a formula is quicker and more accurate.

    def hazard(self, t: float) -> float:
        """Return h(t) = (shape/scale)*(t/scale)^(shape - 1)."""
        return exp(self._log_hazard(t))

    def _log_hazard(self, t: float) -> float:
        return math.log(self.shape / self.scale) + log_power(log(t) - math.log(self.scale), self.shape - 1)

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        """Return the time at which the cumulative hazard has the value H, which is scale*H^(1/shape)."""
        return self.scale * exp(math.log(cumulative_hazard) / self.shape)

    def mean(self) -> float:
        """Return the MTTF, scale*Γ(1 + 1/shape)."""
        return self.scale * math.gamma(1 + 1 / self.shape)

    def variance(self) -> float:
        """Return the variance, MTTF^2*(ratio - 1), where the ratio is Γ(1 + 2/shape)/Γ(1 + 1/shape)^2."""
        x = 1 / self.shape
        if x < _SERIES_LIMIT:  # the two log-gammas would cancel, so use the Taylor series of their difference
            log_ratio = x**2 * (math.pi**2 / 6 - 2 * _ZETA_3 * x + 3.5 * math.pi**4 / 90 * x**2)
        else:
            log_ratio = math.lgamma(1 + 2 * x) - 2 * math.lgamma(1 + x)
        return self.mean() ** 2 * math.expm1(log_ratio)

    def mode(self) -> float:
        """Return the time at which the density peaks: scale*(1 - 1/shape)^(1/shape), or 0 for a shape of 1 or less."""
        return self.inverse_cumulative_hazard(1 - 1 / self.shape) if self.shape > 1 else 0.0

    def trend(self) -> str:
        """Return whether the hazard is "decreasing", "constant" or "increasing" with age."""
        return trend_from_shape(self.shape)


def trend_from_shape(shape: float) -> str:
    """Return a Weibull or gamma hazard's trend: "decreasing" for a shape below 1, "constant" at 1, or "increasing"."""
    if shape == 1:
        return TRENDS[()]
    return TRENDS[(1,)] if shape > 1 else TRENDS[(-1,)]


# 2. The steps.
#
# `question.write_step(name, formula, reason)` writes one line of the solution, and returns a reference to it that a
# later formula takes by keyword. A formula can also use the model's arguments, the time `t` or reliability `r` that is
# asked about, and other queries such as `H(t)`. In a reason, the text between dollar signs is shown as mathematics.
# `question.state_equation(reason, equation)` opens a solution with the equation that it rests on. Wherever a student
# reads `shape` or `scale` as mathematics, it is written as the problem's own letter, or else as β or θ.


def _state_reliability(question: ModelQuestion) -> None:
    question.state_equation("Start from the reliability function of a Weibull life.", "R(t) = exp(-(t/scale)^shape)")


def _write_time_over_scale(question: ModelQuestion) -> Node:
    return question.write_step("t/scale", "t/scale", "The time enters only as a multiple of the scale.")


def _write_cumulative_hazard(question: ModelQuestion) -> Node:
    _state_reliability(question)
    ratio = _write_time_over_scale(question)
    reason = "The power in the exponent is the cumulative hazard, $H(t)$."
    return question.write_step(ANSWER, "ratio^shape", reason, ratio=ratio)


def _write_reliability(question: ModelQuestion) -> Node:
    return question.write_step(
        ANSWER, "exp(-H(t))", "The reliability is $e$ to the power of minus the cumulative hazard."
    )


def _state_hazard(question: ModelQuestion) -> None:
    reason = "The hazard is the slope of the cumulative hazard $H$, which for a Weibull life is a power of the time."
    question.state_equation(reason, "H(t) = (t/scale)^shape", "h(t) = shape/scale*(t/scale)^(shape - 1)")


def _write_hazard(question: ModelQuestion) -> Node:
    _state_hazard(question)
    ratio = _write_time_over_scale(question)
    reason = "Raise that ratio to the power $shape - 1$, and multiply by $shape/scale$, to get the hazard rate."
    return question.write_step(ANSWER, "shape/scale*ratio^(shape - 1)", reason, ratio=ratio)


def _write_design_life(question: ModelQuestion) -> Node:
    _state_reliability(question)
    reason = (
        "Set $R(t)$ equal to the target. The unknown is in the exponent, so take natural logarithms, and change the "
        "signs."
    )
    power = question.write_step("(t/scale)^shape", "-ln(r)", reason)
    reason = "To undo the power $shape$, raise both sides to the power $1/shape$."
    ratio = question.write_step("t/scale", "power^(1/shape)", reason, power=power)
    reason = "That is the time as a multiple of the scale, so multiply by the scale."
    return question.write_step(ANSWER, "scale*ratio", reason, ratio=ratio)


def _write_mean(question: ModelQuestion) -> Node:
    reason = "The mean life is the area under $R(t)$. For a Weibull life, that integral is a gamma function."
    question.state_equation(reason, "MTTF = scale*gamma(1 + 1/shape)")
    factor = question.write_step(UNNAMED, "gamma(1 + 1/shape)", "The gamma factor depends on the shape alone.")
    return question.write_step(ANSWER, "scale*factor", "The mean is the scale times that factor.", factor=factor)


def _write_variance(question: ModelQuestion) -> Node:
    question.state_equation(MEANING_OF_VARIANCE, "sigma^2 = scale^2*gamma(1 + 2/shape) - MTTF^2")
    reason = "The first term needs this gamma factor. Beyond the end of a table, use $gamma(z + 1) = z*gamma(z)$."
    factor = question.write_step(UNNAMED, "gamma(1 + 2/shape)", reason)
    reason = "The mean of the squared life is the square of the scale times that factor."
    square = question.write_step("E(T^2)", "scale^2*factor", reason, factor=factor)
    return question.write_step(ANSWER, "square - mttf^2", VARIANCE_FROM_MOMENTS, square=square)


def _write_mode(question: ModelQuestion) -> Node:
    if has_mode_at_zero(question):
        return write_mode_at_zero(question)
    is_fitted_to_data = bool(calls(question.builder.expand(question.args["shape"]), "column"))
    if is_fitted_to_data:  # the shape has no value until the steps are evaluated, so the formula must suit any shape
        reason = "The density peaks where its slope is 0, or at the very start if the shape is 1 or less."
        return question.write_step(ANSWER, "scale*max(0, 1 - 1/shape)^(1/shape)", reason)
    reason = "The mode is where the density peaks. Setting its slope to 0 gives this age."
    return question.write_step(ANSWER, "scale*(1 - 1/shape)^(1/shape)", reason)


def has_mode_at_zero(question: ModelQuestion) -> bool:
    """Return whether the question's Weibull or gamma life has a shape of 1 or less, so that its density peaks at 0.

    Return False if the shape has no numeric value yet. The result depends on the problem's numbers, which may differ
    between students, and the worked steps then differ too. So call this only where the answer depends on it.
    """
    try:
        return question.value_of(question.args["shape"]) <= 1
    except NoFormula:  # the shape has no value yet, as when it is a symbol
        return False


def write_mode_at_zero(question: ModelQuestion) -> Node:
    """Add a worked-solution step that states that the mode is 0, and return a reference to it.

    The step's explanation is that the shape is 1 or less. Nothing here checks that: call `has_mode_at_zero` first.
    """
    return question.write_step(ANSWER, "0", "With a shape of 1 or less, the density is highest at the very start.")


def _write_trend(question: ModelQuestion) -> Node:
    _state_hazard(question)
    question.write_step(
        "shape - 1", "shape - 1", "Everything in it is constant but a power of $t$, so find that power."
    )
    return question.write_note(
        "A positive power of $t$ grows with age, a negative one shrinks, and a power of 0 stays at 1."
    )


# 3. The definition.


def _build_life(args: Arguments) -> Life:
    return Weibull(args.number("shape"), args.number("scale"))


DEFINITION = ModelDefinition(
    parameters=("shape", "scale"),
    build=_build_life,
    # A query that is not listed, such as F, median or sd, gets the steps in tutor/solver/steps/any_life.py.
    steps=steps_by_query(
        H=_write_cumulative_hazard,
        R=_write_reliability,
        h=_write_hazard,
        f=write_density_from_hazard,
        life=_write_design_life,
        mttf=_write_mean,
        variance=_write_variance,
        mode=_write_mode,
        trend=_write_trend,
    ),
)
