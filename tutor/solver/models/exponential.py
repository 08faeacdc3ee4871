"""The life with a constant failure rate."""

import math
from dataclasses import dataclass

from tutor.maths.tree import ONE, Op
from tutor.solver.kinds import Arguments, Forms, Kind, filled
from tutor.solver.life import TRENDS, ExponentialSum, Life, ModelError, require_positive
from tutor.solver.logspace import INF, WORKING, Tails, log_complement


@dataclass(frozen=True)
class Exponential(Life):
    """R(t) = exp(-rate*t). It has no memory: a survivor is as good as new."""

    rate: float

    def __post_init__(self) -> None:
        require_positive(rate=self.rate)

    def tails(self, t: float) -> Tails:
        return (-self.rate * t, log_complement(-self.rate * t)) if t > 0 else WORKING

    def log_density(self, t: float) -> float:
        return math.log(self.rate) - self.rate * t if t >= 0 else -INF

    def hazard(self, t: float) -> float:
        return self.rate

    def time_at(self, cumulative_hazard: float) -> float:
        return cumulative_hazard / self.rate

    def aged(self, age: float) -> Life:
        return self if 0 <= age < INF else super().aged(age)

    def marks(self) -> tuple[float, ...]:
        return 1 / self.rate, 8 / self.rate

    def exponential_sum(self) -> ExponentialSum:
        return {self.rate: 1}

    def mean(self) -> float:
        return 1 / self.rate

    def variance(self) -> float:
        return self.mean() * self.mean()

    def mode(self) -> float:
        return 0.0

    def trend(self) -> str:
        return TRENDS[()]

    def parameters(self) -> dict[str, float]:
        return {"rate": self.rate}


_BY_RATE = {"H": "rate*t", "R": "exp(-rate*t)", "f": "rate*exp(-rate*t)", "life": "-ln(r)/rate"}
_BY_MEAN = {"H": "t/mean", "R": "exp(-t/mean)", "f": "exp(-t/mean)/mean", "life": "-mean*ln(r)"}
_EITHER = {"h": "rate", "rate": "rate", "mttf": "mean", "sd": "mean", "variance": "mean^2"}


def _build(args: Arguments) -> Life:
    if ("rate" in args) == ("mean" in args):
        raise ModelError("exponential needs either rate=... or mean=...")
    if "rate" in args:
        return Exponential(args.number("rate"))
    require_positive(mean=args.number("mean"))
    return Exponential(1 / args.number("mean"))


def _forms(args: Arguments) -> Forms:
    if "rate" in args:
        return filled(_BY_RATE | _EITHER, {"rate": args["rate"], "mean": Op("/", ONE, args["rate"])})
    return filled(_BY_MEAN | _EITHER, {"mean": args["mean"], "rate": Op("/", ONE, args["mean"])})


KIND = Kind(("rate", "mean"), _build, _forms)
