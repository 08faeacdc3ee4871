"""Cold standby: spares do not age until they are switched in."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from tutor.maths.source import parse
from tutor.maths.tree import ONE, Op, chain, number, substitute
from tutor.solver.kinds import Arguments, Forms, Kind
from tutor.solver.life import Life, ModelError
from tutor.solver.logspace import INF, Tails, balanced, log_sum
from tutor.solver.models.gamma import poisson_survival
from tutor.solver.models.sums import total
from tutor.solver.models.system import System


@dataclass(frozen=True)
class Standby(System):
    """Units run one at a time, in order. Each changeover works with probability `switch`."""

    units: tuple[Life, ...]
    switch: float = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if not 0 <= self.switch <= 1:
            raise ModelError(f"A switch's reliability must be from 0 to 1, not {self.switch:g}.")
        if not all(unit.marks() for unit, _ in self.groups):
            raise ModelError("standby needs lives, not fixed reliabilities: the result depends on when each fails.")

    @cached_property
    def _chances(self) -> dict[int, float]:
        """The chance that exactly so many units get to run."""
        n = len(self.units)
        chances = {used: self.switch ** (used - 1) * (1 - self.switch if used < n else 1) for used in range(1, n + 1)}
        return {used: chance for used, chance in chances.items() if chance}

    @cached_property
    def _outcomes(self) -> list[tuple[float, Life]]:
        return [(math.log(chance), total(self.units[:used])) for used, chance in self._chances.items()]

    def tails(self, t: float) -> Tails:
        states = [(weight, life.tails(t)) for weight, life in self._outcomes]
        return balanced(*(log_sum(weight + tails[side] for weight, tails in states) for side in (0, 1)))

    def log_density(self, t: float) -> float:
        return log_sum(weight + life.log_density(t) for weight, life in self._outcomes)

    def marks(self) -> tuple[float, ...]:
        return tuple(mark for _, life in self._outcomes for mark in life.marks())

    def ends(self) -> tuple[float, ...]:
        return tuple({end for _, life in self._outcomes for end in life.ends()})

    def _running_totals(self, moment: str) -> list[float]:
        each = {unit: getattr(unit, moment)() for unit, _ in self.groups}
        return [0.0, *accumulate(each[unit] for unit in self.units)]

    def mean(self) -> float:
        means = self._running_totals("mean")
        return math.fsum(chance * means[used] for used, chance in self._chances.items())

    def variance(self) -> float:
        mean, means, variances = self.mean(), self._running_totals("mean"), self._running_totals("variance")
        if mean == INF:
            return INF
        return math.fsum(p * (variances[used] + (means[used] - mean) ** 2) for used, p in self._chances.items())


def _build(args: Arguments) -> Life:
    return Standby(args.units(), args.number("switch") if "switch" in args else 1.0)


def _forms(args: Arguments) -> Forms:
    nodes = [node for node, count in args.groups() for _ in range(count)]
    if len(nodes) > 12:
        return {}
    units, switch = [args.context.forms(node) for node in nodes], args.given.get("switch")
    forms: Forms = {}
    if all("mttf" in unit for unit in units):
        weights = [None, *(switch and (Op("^", switch, number(n)) if n > 1 else switch) for n in range(1, len(units)))]
        means = (Op("*", w, unit["mttf"]) if w else unit["mttf"] for w, unit in zip(weights, units, strict=True))
        forms["mttf"] = chain("+", means)
    rates = [unit["rate"] for unit in units if "rate" in unit and "shape" not in unit]
    if len(rates) == len(units) and len(set(rates)) == 1:
        forms["R"] = poisson_survival(len(rates), rates[0], switch)
    elif len(rates) == len(units) == 2:
        form = parse(f"exp(-a*t) + {'s*' * bool(switch)}a*(exp(-a*t) - exp(-b*t))/(b - a)")
        forms["R"] = substitute(form, {"a": rates[0], "b": rates[1], "s": switch or ONE})
    return forms


KIND = Kind(("switch",), _build, _forms, variadic=0)
