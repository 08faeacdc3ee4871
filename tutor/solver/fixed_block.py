"""A block whose reliability is a plain number."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from tutor.expressions.functions import WIDE
from tutor.numerics.logspace import INF, Tails, consistent_tails, log
from tutor.solver.life import Life, MarkovProcess, ModelError


@dataclass(frozen=True)
class FixedBlock(Life):
    """A unit that works with a given probability whatever the time, as each number in series(0.9, 0.8) does."""

    probability: float | Decimal

    def __post_init__(self) -> None:
        if not 0 <= self.probability <= 1:
            hint = " For several like units, write copies(n, unit)." if self.probability >= 2 else ""
            raise ModelError(f"A block's reliability must be from 0 to 1, not {float(self.probability):g}.{hint}")

    @cached_property
    def _log_tails(self) -> Tails:
        value = Decimal(str(self.probability))
        return consistent_tails(log(float(value)), log(float(WIDE.subtract(1, value))))

    def log_tails(self, t: float) -> Tails:
        return self._log_tails

    def log_density(self, t: float) -> float:
        return -INF

    def typical_times(self) -> tuple[float, ...]:
        return ()

    def markov_process(self) -> MarkovProcess:
        start = {True: self.reliability(0), False: self.unreliability(0)}  # the state is whether it works
        return MarkovProcess(start, transitions=lambda is_up: [], is_working=bool)

    def always_fails(self) -> bool:
        return False
