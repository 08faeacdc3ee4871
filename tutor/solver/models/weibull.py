"""The Weibull life."""

import math
from dataclasses import dataclass

from tutor.solver.kinds import Kind, filled
from tutor.solver.life import TRENDS, Life, require_positive
from tutor.solver.logspace import INF, WORKING, Tails, exp, log, log_power, tails_from_log_hazard


@dataclass(frozen=True)
class Weibull(Life):
    """R(t) = exp(-(t/scale)^shape). The hazard falls for a shape below 1 and rises above it."""

    shape: float
    scale: float

    def __post_init__(self) -> None:
        require_positive(shape=self.shape, scale=self.scale)

    def tails(self, t: float) -> Tails:
        if t <= 0:
            return WORKING
        return tails_from_log_hazard(self.shape * (math.log(t) - math.log(self.scale)))

    def _log_hazard(self, t: float) -> float:
        return math.log(self.shape / self.scale) + log_power(log(t) - math.log(self.scale), self.shape - 1)

    def log_density(self, t: float) -> float:
        return self._log_hazard(t) + self.tails(t)[0] if t >= 0 else -INF

    def hazard(self, t: float) -> float:
        return exp(self._log_hazard(t))

    def time_at(self, cumulative_hazard: float) -> float:
        return self.scale * exp(math.log(cumulative_hazard) / self.shape)

    def marks(self) -> tuple[float, ...]:
        return tuple(map(self.time_at, (0.01, 1, 8)))

    def mean(self) -> float:
        return self.scale * math.gamma(1 + 1 / self.shape)

    def variance(self) -> float:
        x = 1 / self.shape
        if x < 1e-3:  # the log-gammas cancel, so use their series, in zeta(2), zeta(3) and zeta(4)
            spread = x**2 * (math.pi**2 / 6 - 2 * 1.2020569031595942 * x + 3.5 * math.pi**4 / 90 * x**2)
        else:
            spread = math.lgamma(1 + 2 * x) - 2 * math.lgamma(1 + x)
        return self.mean() ** 2 * math.expm1(spread)

    def mode(self) -> float:
        return self.time_at(1 - 1 / self.shape) if self.shape > 1 else 0.0

    def trend(self) -> str:
        return shape_trend(self.shape)

    def parameters(self) -> dict[str, float]:
        return {"shape": self.shape, "scale": self.scale}


def shape_trend(shape: float) -> str:
    return TRENDS[() if shape == 1 else (1,) if shape > 1 else (-1,)]


FORMS = {
    "R": "exp(-(t/scale)^shape)",
    "H": "(t/scale)^shape",
    "h": "(shape/scale)*(t/scale)^(shape - 1)",
    "f": "(shape/scale)*(t/scale)^(shape - 1)*exp(-(t/scale)^shape)",
    "life": "scale*(-ln(r))^(1/shape)",
    "mttf": "scale*gamma(1 + 1/shape)",
    "variance": "scale^2*(gamma(1 + 2/shape) - gamma(1 + 1/shape)^2)",
    "mode": "scale*(1 - 1/shape)^(1/shape)",
    "shape": "shape",
    "scale": "scale",
}
KIND = Kind(
    ("shape", "scale"),
    lambda args: Weibull(args.number("shape"), args.number("scale")),
    lambda args: filled(FORMS, args.given),
)
