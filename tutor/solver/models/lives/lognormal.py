"""The lognormal life."""

import math
from dataclasses import dataclass

from tutor.solver.kinds import Kind, filled
from tutor.solver.life import TRENDS, Life, require_positive
from tutor.solver.logspace import INF, WORKING, Tails, exp
from tutor.solver.mistakes import Mistake, instead
from tutor.solver.models.lives import normal
from tutor.solver.models.lives.normal import LOG_ROOT_TWO_PI, standard_hazard, standard_tails, standard_time_at
from tutor.solver.steps.question import Line, Method


@dataclass(frozen=True)
class Lognormal(Life):
    """ln T is normal, with mean ln(`middle`) and standard deviation `shape`. `middle` is the median."""

    middle: float
    shape: float

    def __post_init__(self) -> None:
        require_positive(median=self.middle, shape=self.shape)

    def _z(self, t: float) -> float:
        return (math.log(t) - math.log(self.middle)) / self.shape

    def tails(self, t: float) -> Tails:
        return standard_tails(self._z(t)) if t > 0 else WORKING

    def log_density(self, t: float) -> float:
        if t <= 0:
            return -INF
        return -self._z(t) * self._z(t) / 2 - LOG_ROOT_TWO_PI - math.log(self.shape) - math.log(t)

    def hazard(self, t: float) -> float:
        return standard_hazard(self._z(t)) / self.shape / t if t > 0 else 0.0

    def time_at(self, cumulative_hazard: float) -> float:
        return self.middle * exp(self.shape * standard_time_at(cumulative_hazard))

    def marks(self) -> tuple[float, ...]:
        return tuple(self.middle * exp(z * self.shape) for z in (-4, 0, 4))

    def mean(self) -> float:
        return self.middle * math.exp(self.shape**2 / 2)

    def variance(self) -> float:
        return self.mean() ** 2 * math.expm1(self.shape**2)

    def mode(self) -> float:
        return self.middle * exp(-(self.shape**2))

    def trend(self) -> str:
        return TRENDS[(1, -1)]

    def parameters(self) -> dict[str, float]:
        return {"shape": self.shape}


FORMS = {
    "R": "1 - Phi(ln(t/median)/shape)",
    "f": "exp(-ln(t/median)^2/(2*shape^2))/(shape*t*sqrt(2*pi))",
    "life": "median*exp(shape*invPhi(1 - r))",
    "mttf": "median*exp(shape^2/2)",
    "median": "median",
    "mode": "median*exp(-shape^2)",
    "variance": "median^2*exp(shape^2)*(exp(shape^2) - 1)",
    "shape": "shape",
}
_SPREAD = "The shape is the standard deviation of the logarithm of the life."
_STEPS: Method = normal.normal_steps(
    Line("z", "ln(t/median)/shape", "The logarithm of the life is normal, about that of the median. Find its score."),
    "shape*t",
    [Line("", "median*exp(shape*z)", "That score is on the scale of logarithms, so undo them.")],
) | {
    "median": [Line("", "median", "The median is given.")],
    "mttf": [
        Line("factor", "exp(shape^2/2)", f"The mean is $exp(shape^2/2)$ times the median. {_SPREAD}"),
        Line("", "median*factor", "Multiply the median by it."),
    ],
    "mode": [
        Line("factor", "exp(-shape^2)", f"The mode is $exp(-shape^2)$ times the median. {_SPREAD}"),
        Line("", "median*factor", "Multiply the median by it."),
    ],
    "variance": [Line("", "mttf^2*(exp(shape^2) - 1)", "The variance is $MTTF^2*(exp(shape^2) - 1)$.")],
}
_HALVED = Mistake(
    "mode-confused",
    "the mode confused with the mean or median",
    "That mixes two formulas. The square of the shape is halved for the mean, but not for the mode.",
    instead(mode="median*exp(-shape^2/2)"),
)
KIND = Kind(
    ("median", "shape"),
    lambda args: Lognormal(args.number("median"), args.number("shape")),
    lambda args: filled(FORMS, args.given),
    steps=lambda question: question.follow(_STEPS),
    mistakes=[*normal.MISTAKES, _HALVED],
)
