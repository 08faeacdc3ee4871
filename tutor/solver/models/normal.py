"""The normal life."""

import math
from dataclasses import dataclass

from tutor.solver.kinds import Kind, filled
from tutor.solver.life import TRENDS, Life, require_positive
from tutor.solver.logspace import INF, Tails, balanced, log

LOG_ROOT_TWO_PI = math.log(2 * math.pi) / 2


def standard_tails(z: float) -> Tails:
    small = math.erfc(abs(z) / math.sqrt(2)) / 2
    log_small = log(small) if small > 1e-300 else -z * z / 2 - LOG_ROOT_TWO_PI - log(standard_hazard(abs(z)))
    return balanced(log_small, 0) if z > 0 else balanced(0, log_small)


def standard_hazard(z: float) -> float:
    from scipy.special import erfcx  # scaled, so that the far tail is no ratio of two zeros

    return math.sqrt(2 / math.pi) / float(erfcx(z / math.sqrt(2))) if z < INF else INF


def standard_time_at(cumulative_hazard: float) -> float:
    from scipy.special import ndtri_exp

    return -float(ndtri_exp(-cumulative_hazard))


@dataclass(frozen=True)
class Normal(Life):
    """Untruncated, as in the texts: with a wide spread, R(0) is a little below 1."""

    mu: float
    sigma: float

    def __post_init__(self) -> None:
        require_positive(mean=self.mu, sd=self.sigma)

    def tails(self, t: float) -> Tails:
        return standard_tails((t - self.mu) / self.sigma)

    def log_density(self, t: float) -> float:
        z = (t - self.mu) / self.sigma
        return -z * z / 2 - LOG_ROOT_TWO_PI - math.log(self.sigma)

    def hazard(self, t: float) -> float:
        return standard_hazard((t - self.mu) / self.sigma) / self.sigma

    def time_at(self, cumulative_hazard: float) -> float:
        return self.mu + self.sigma * standard_time_at(cumulative_hazard)

    def marks(self) -> tuple[float, ...]:
        return tuple(self.mu + z * self.sigma for z in (-4, 0, 4))

    def mean(self) -> float:
        return self.mu

    def variance(self) -> float:
        return self.sigma * self.sigma

    def mode(self) -> float:
        return self.mu

    def trend(self) -> str:
        return TRENDS[(1,)]


FORMS = {
    "R": "1 - Phi((t - mean)/sd)",
    "f": "exp(-(t - mean)^2/(2*sd^2))/(sd*sqrt(2*pi))",
    "life": "mean + sd*invPhi(1 - r)",
    "mttf": "mean",
    "median": "mean",
    "mode": "mean",
    "sd": "sd",
    "variance": "sd^2",
}
KIND = Kind(
    ("mean", "sd"), lambda args: Normal(args.number("mean"), args.number("sd")), lambda args: filled(FORMS, args.given)
)
