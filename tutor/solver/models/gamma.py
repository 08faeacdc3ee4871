"""The gamma life."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from tutor.maths.source import parse
from tutor.maths.tree import Node, Op, chain, substitute
from tutor.solver.kinds import Arguments, Forms, Kind, filled
from tutor.solver.life import Life, require_positive
from tutor.solver.logspace import FAILED, INF, WORKING, Tails, balanced, exp, log, log_power
from tutor.solver.models.weibull import shape_trend

_UNDERFLOW = 1e-290


@dataclass(frozen=True)
class Gamma(Life):
    """For a whole `shape`, the time to that many events of a process with a constant `rate`."""

    shape: float
    rate: float

    def __post_init__(self) -> None:
        require_positive(shape=self.shape, rate=self.rate)

    def tails(self, t: float) -> Tails:
        from scipy.special import gammainc, gammaincc

        a, x = self.shape, self.rate * t
        if not 0 < x < INF:
            return FAILED if x > 0 else WORKING
        r, f = float(gammaincc(a, x)), float(gammainc(a, x))
        if r < _UNDERFLOW:
            return balanced(self.log_density(t) - math.log(self._far_hazard(x)), 0)
        if f < _UNDERFLOW:
            return balanced(0, a * math.log(x) - x - math.lgamma(a + 1) + math.log(_series(lambda k: x / (a + k))))
        return balanced(log(r), log(f))

    def _far_hazard(self, x: float) -> float:
        return self.rate / _series(lambda k: (self.shape - k) / x)

    def log_density(self, t: float) -> float:
        x = self.rate * t
        if not 0 <= x < INF:
            return -INF
        return math.log(self.rate) + log_power(log(x), self.shape - 1) - x - math.lgamma(self.shape)

    def hazard(self, t: float) -> float:
        log_r = self.tails(t)[0]
        return self._far_hazard(self.rate * t) if log_r < -600 else exp(self.log_density(t) - log_r)

    def marks(self) -> tuple[float, ...]:
        return tuple((self.shape + z * math.sqrt(self.shape)) / self.rate for z in (-4, 0, 4))

    def mean(self) -> float:
        return self.shape / self.rate

    def variance(self) -> float:
        return self.mean() / self.rate

    def mode(self) -> float:
        return max(self.shape - 1, 0) / self.rate

    def trend(self) -> str:
        return shape_trend(self.shape)

    def parameters(self) -> dict[str, float]:
        return {"shape": self.shape, "rate": self.rate}


def _series(ratio: Callable[[int], float]) -> float:
    """1 + ratio(1) + ratio(1)*ratio(2) + ..., for the far tails, where it converges quickly."""
    total = term = 1.0
    for k in range(1, 100_000):
        term *= ratio(k)
        total += term
        if abs(term) < 1e-17 * total:
            break
    return total


def poisson_survival(count: int, rate: Node, weight: Node | None = None) -> Node:
    """The chance of fewer than `count` events by time t, each survived with probability `weight`."""
    terms = ["1", "y", *(f"y^{k}/{math.factorial(k)}" for k in range(2, count))][:count]
    x = Op("*", rate, parse("t"))
    y = x if weight is None else Op("*", weight, x)
    return substitute(Op("*", parse("exp(-x)"), chain("+", map(parse, terms))), {"x": x, "y": y})


FORMS = {
    "f": "rate^shape*t^(shape - 1)*exp(-rate*t)/gamma(shape)",
    "mttf": "shape/rate",
    "variance": "shape/rate^2",
    "mode": "(shape - 1)/rate",
    "shape": "shape",
    "rate": "rate",
}


def _forms(args: Arguments) -> Forms:
    forms, shape = filled(FORMS, args.given), args.number("shape")
    if shape.is_integer() and shape <= 20:
        forms["R"] = poisson_survival(int(shape), args["rate"])
    return forms


KIND = Kind(("shape", "rate"), lambda args: Gamma(args.number("shape"), args.number("rate")), _forms)
