"""The normal life, normal(mean=..., sd=...), and the functions and steps that the lognormal life shares with it.

A *score* z is a number of standard deviations from the mean. Φ(z) is the probability of a lower score, and φ(z) is the
standard normal density.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from tutor.expressions.tree import Node
from tutor.numerics.logspace import INF, Tails, consistent_tails, log
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import TRENDS, Life, require_positive
from tutor.solver.question import ANSWER, ModelQuestion, steps_by_query

LOG_ROOT_TWO_PI = math.log(2 * math.pi) / 2
TYPICAL_SCORES = (-4, 0, 4)  # all but 0.006% of the failures lie between the first and the last
_NEAR_UNDERFLOW = 1e-300  # a smaller tail is too near the end of the floats, so its logarithm is found from φ/hazard


def standard_normal_tails(z: float) -> Tails:
    """Return ln(1 - Φ(z)) and ln Φ(z), where Φ is the standard normal distribution function.

    These are ln R and ln F of a normal life, z standard deviations above its mean. Both stay accurate far into the
    tails.
    """
    smaller_tail = math.erfc(abs(z) / math.sqrt(2)) / 2
    if smaller_tail > _NEAR_UNDERFLOW:
        log_smaller = log(smaller_tail)
    else:
        log_smaller = -z * z / 2 - LOG_ROOT_TWO_PI - log(standard_normal_hazard(abs(z)))
    return consistent_tails(log_smaller, 0) if z > 0 else consistent_tails(0, log_smaller)


def standard_normal_hazard(z: float) -> float:
    """Return the hazard of the standard normal distribution, φ(z)/(1 - Φ(z)), also called the inverse Mills ratio."""
    from scipy.special import erfcx  # erfc(x)*exp(x^2), with which the far tail is not a ratio of two zeros

    return math.sqrt(2 / math.pi) / float(erfcx(z / math.sqrt(2))) if z < INF else INF


def score_at_cumulative_hazard(cumulative_hazard: float) -> float:
    """Return the standard normal score z at which the cumulative hazard, -ln(1 - Φ(z)), has the value given."""
    from scipy.special import ndtri_exp

    return -float(ndtri_exp(-cumulative_hazard))


@dataclass(frozen=True)
class Normal(Life):
    """The life with F(t) = Φ((t - mu)/sigma).

    As in textbooks, it is not truncated at t = 0. So with a wide spread, R(0) is a little below 1.
    """

    mu: float  # the mean
    sigma: float  # the standard deviation

    def __post_init__(self) -> None:
        require_positive(mean=self.mu, sd=self.sigma)

    def log_tails(self, t: float) -> Tails:
        return standard_normal_tails((t - self.mu) / self.sigma)

    def log_density(self, t: float) -> float:
        z = (t - self.mu) / self.sigma
        return -z * z / 2 - LOG_ROOT_TWO_PI - math.log(self.sigma)

    def hazard(self, t: float) -> float:
        return standard_normal_hazard((t - self.mu) / self.sigma) / self.sigma

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        return self.mu + self.sigma * score_at_cumulative_hazard(cumulative_hazard)

    def typical_times(self) -> tuple[float, ...]:
        return tuple(self.mu + z * self.sigma for z in TYPICAL_SCORES)

    def mean(self) -> float:
        return self.mu

    def variance(self) -> float:
        return self.sigma * self.sigma

    def mode(self) -> float:
        return self.mu

    def trend(self) -> str:
        return TRENDS[(1,)]


class NormalTableSteps(NamedTuple):
    """Writes the worked-solution steps that find F(t), R(t), f(t) or a design life from a standard normal table.

    The normal and lognormal lives share it. Its fields hold what differs between them, as text: the formulas that go
    from a time to its standard score z and back, such as "(t - mean)/sd", and the sentences that explain them.
    """

    score_formula: str  # z, in terms of t
    score_reason: str
    time_formula: str  # t, in terms of z
    time_reason: str
    density_divisor: str  # dt/dz, by which φ(z) is divided to give f(t)
    distribution_reason: str  # why F(t) is Φ of the score

    def _state_distribution(self, question: ModelQuestion) -> None:
        reason = f"{self.distribution_reason} $Phi(z)$ is the share of a standard normal distribution below $z$."
        question.state_equation(reason, f"F(t) = Phi({self.score_formula})")

    def _write_score(self, question: ModelQuestion) -> Node:
        return question.write_step("z", self.score_formula, self.score_reason)

    def write_unreliability(self, question: ModelQuestion) -> Node:
        """Write the steps that find the time's score z, and then F(t) = Φ(z). Return the last."""
        self._state_distribution(question)
        z = self._write_score(question)
        return question.write_step(
            ANSWER, "Phi(z)", "A normal table gives $Phi(z)$, the share that lies below $z$.", z=z
        )

    def write_reliability(self, question: ModelQuestion) -> Node:
        """Write the steps that find the time's score z, and then R(t) = 1 - Φ(z). Return the last."""
        self._state_distribution(question)
        z = self._write_score(question)
        below = question.write_step("Phi(z)", "Phi(z)", "A normal table gives the share that lies below $z$.", z=z)
        return question.write_step(
            ANSWER, "1 - below", "The reliability is the rest: the share that lies above $z$.", below=below
        )

    def write_density(self, question: ModelQuestion) -> Node:
        """Write the steps that find the time's score z, and then f(t) = φ(z)/(dt/dz). Return the last."""
        reason = "The density is the slope of $F(t)$, so it comes from $phi$, the height of the standard normal curve."
        question.state_equation(reason, f"f(t) = phi({self.score_formula})/({self.density_divisor})")
        z = self._write_score(question)
        reason = "The height of the standard normal curve depends on the score alone."
        height = question.write_step("phi(z)", "exp(-z^2/2)/sqrt(2*pi)", reason, z=z)
        reason = f"That height is per unit of $z$, so multiply by the slope of $z$, $1/({self.density_divisor})$."
        return question.write_step(ANSWER, f"height/({self.density_divisor})", reason, height=height)

    def write_design_life(self, question: ModelQuestion) -> Node:
        """Write the steps that find the score at the reliability wanted, and turn it into a time. Return the last."""
        self._state_distribution(question)
        reason = "The share below the time wanted is $1 - R$. Read a normal table backwards, to find its score."
        z = question.write_step("z", "invPhi(1 - r)", reason)
        return question.write_step(ANSWER, self.time_formula, self.time_reason, z=z)


_TABLE_STEPS = NormalTableSteps(
    score_formula="(t - mean)/sd",
    score_reason="A normal table is entered with the score $z$: the number of standard deviations from the mean.",
    time_formula="mean + z*sd",
    time_reason="The score counts standard deviations from the mean, so go that many from it.",
    density_divisor="sd",
    distribution_reason="Any normal distribution is the standard one, shifted and stretched.",
)


def _write_centre(question: ModelQuestion) -> Node:
    """Write the step for the MTTF, the median or the mode, which all equal the mean."""
    if question.query == "mttf":
        return question.write_step(ANSWER, "mean", "The mean life is the mean of the normal distribution.")
    return question.write_step(ANSWER, "mean", "A normal distribution is symmetric about its mean, and peaks there.")


def write_given_sd(question: ModelQuestion) -> Node:
    """Add a worked-solution step that states the model's `sd` argument as the answer, and return a reference to it."""
    return question.write_step(ANSWER, "sd", "The standard deviation is given.")


def write_variance_from_sd(question: ModelQuestion) -> Node:
    """Add the worked-solution step variance = sd², from the model's `sd` argument, and return a reference to it."""
    return question.write_step(ANSWER, "sd^2", "The variance is the square of the standard deviation.")


def _write_trend(question: ModelQuestion) -> Node:
    """Argue that the hazard rises at every age, by showing that its reciprocal falls."""
    question.state_equation(
        "The hazard is $f(t)/R(t)$, and $R(t)$ is the area under the density at all the later ages. Let $u$ be the "
        "time after $t$.",
        "1/h(t) = R(t)/f(t) = integral(f(t + u)/f(t), u, 0, infinity)",
    )
    question.state_equation(
        "Dividing one normal density by another subtracts their exponents. Expand the squares, and most terms cancel.",
        "f(t + u)/f(t) = exp(((t - mean)^2 - (t + u - mean)^2)/(2*sd^2)) = exp(-u*(t - mean)/sd^2 - u^2/(2*sd^2))",
    )
    return question.write_note(
        "For every $u > 0$, this gets smaller as $t$ grows. So the integral, which is $1/h(t)$, falls at every age: "
        "the survivors dwindle faster than the density does."
    )


def _build_life(args: Arguments) -> Life:
    return Normal(args.number("mean"), args.number("sd"))


DEFINITION = ModelDefinition(
    parameters=("mean", "sd"),
    build=_build_life,
    steps=steps_by_query(
        F=_TABLE_STEPS.write_unreliability,
        R=_TABLE_STEPS.write_reliability,
        f=_TABLE_STEPS.write_density,
        life=_TABLE_STEPS.write_design_life,
        mttf=_write_centre,
        median=_write_centre,
        mode=_write_centre,
        sd=write_given_sd,
        variance=write_variance_from_sd,
        trend=_write_trend,
    ),
)
