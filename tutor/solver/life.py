"""The base class of all lifetime distributions, and the numerical methods that serve any of them."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import Any

from msgspec import Struct

from tutor.errors import TutorError
from tutor.numerics import quadrature, roots
from tutor.numerics.logspace import FAILED, INF, WORKING, Tails, exp, log, log_complement

ExponentialSum = dict[float, int]  # R(t) as the sum of coefficient * exp(-rate * t), keyed by rate

# The name of a hazard's trend, by the directions in which it moves as age grows: 1 is up, and -1 down.
TRENDS = {
    (): "constant",
    (1,): "increasing",
    (-1,): "decreasing",
    (1, -1): "rising, then falling",
    (-1, 1): "falling, then rising",
}

_LARGEST_TIME = 1e300  # stands for "for ever" where a formula cannot take infinity
_FAR_FUTURE = 1e30  # by this multiple of its last typical time, whatever can fail has failed
_MOST_TYPICAL_TIMES = 12  # more would slow quadrature without helping it
_TREND_INTERVALS = 120  # the hazard is sampled at the ends of this many intervals, even in log-time
_TREND_TAIL = 1e-6  # the share of the failures, at each end of the life, that the samples leave out
_EQUAL_HAZARDS = 1e-8  # a smaller relative difference is rounding error, and no change in the hazard
_MOST_PEAKS = 8  # of the density, that are searched for the mode
_MOST_TIMES_FOR_MODE = 300  # bounds the work for a system of very many different units
_MODE_FRACTIONS = (1e-9, *(n / 50 for n in range(1, 50)), 1 - 1e-9)  # the quantiles at which the density is sampled


class ModelError(TutorError):
    """The error raised for a model that is impossible, or for a query that a model cannot answer."""


def require_positive(**parameters: float) -> None:
    """Raise a ModelError that names the first parameter whose value is not positive and finite."""
    for name, value in parameters.items():
        if not 0 < value < INF:
            raise ModelError(f"The {name} must be a positive number, not {value:g}.")


def hazard_runs(hazards: Iterable[float]) -> list[tuple[int, int]]:
    """Find where a sequence of hazard rates, in order of age, rises and where it falls.

    Return (direction, index) for each unbroken rise (1) or fall (-1), with the index of the value at which it ends.
    Neighbours that are equal to about eight digits are ignored, so a constant sequence gives [].

    >>> hazard_runs([5.0, 2.0, 1.0, 1.0, 3.0])
    [(-1, 2), (1, 4)]
    """
    changes = [
        (1 if later > earlier else -1, index)
        for index, (earlier, later) in enumerate(pairwise(hazards), 1)
        if not math.isclose(earlier, later, rel_tol=_EQUAL_HAZARDS)
    ]
    return [list(run)[-1] for _, run in groupby(changes, key=lambda change: change[0])]


def name_trend(hazards: Iterable[float]) -> str:
    """Describe how the hazard changes with age, given its values in order of age.

    Return "constant", "increasing", "decreasing", "rising, then falling", "falling, then rising" or "irregular".
    """
    return TRENDS.get(tuple(direction for direction, _ in hazard_runs(hazards)), "irregular")


class MarkovProcess(Struct, frozen=True):
    """A continuous-time Markov process: its starting states, its transition rates, and which states are working."""

    start: Mapping[Any, float]  # the probability of each state at time 0
    transitions: Callable[[Any], Iterable[tuple[Any, float]]]  # given a state: each next state, with its rate
    is_working: Callable[[Any], bool]


class Life(ABC):
    """The distribution of a unit's or a system's time to failure.

    A subclass supplies `log_tails`, `log_density` and `typical_times`. Everything else is computed from those
    numerically, unless the subclass overrides it with a formula. Probabilities are held as logarithms, so that
    F = 1e-20 and R = e^-2000 keep their digits.
    """

    # What a subclass must supply.

    @abstractmethod
    def log_tails(self, t: float) -> Tails:
        """Return ln R(t) and ln F(t)."""

    @abstractmethod
    def log_density(self, t: float) -> float:
        """Return ln f(t)."""

    @abstractmethod
    def typical_times(self) -> tuple[float, ...]:
        """Return a few typical failure times, at which integrals are split. A fixed reliability has none."""

    # What a subclass may supply, to make the numerical methods right or quick.

    def discontinuities(self) -> tuple[float, ...]:
        """Return the times at which this life, or one of its units, ends abruptly, or its hazard jumps or bends."""
        return ()

    def require_accuracy_at(self, t: float) -> None:
        """Raise a TutorError if t lies so far into the tail that `log_tails` is only an estimate there.

        An integral may use such an estimate, since it adds next to nothing. An answer may not.
        """
        return

    def is_repaired(self) -> bool:
        """Return whether the unit, or any unit of the system, is repaired after it fails."""
        return False

    def always_fails(self) -> bool:
        """Return whether R(t) falls to 0. It does not if a block of fixed reliability can keep a system working."""
        return True

    def log_up_and_down(self, t: float) -> Tails:
        """Return ln of the availability and of the unavailability at t. For the long run, t is inf."""
        return FAILED if t == INF and self.always_fails() else self.log_tails(min(t, _LARGEST_TIME))

    def markov_process(self) -> MarkovProcess | None:
        """Return this life as a Markov process, or None unless all its rates are constant."""
        return None

    def fast_approximation(self) -> Life:
        """Return a life that is quick to evaluate inside an integral: this one, or an interpolation of a slow one."""
        return self

    def parameters(self) -> dict[str, float]:
        """Return the parameters that a query can ask for by name, such as the shape."""
        return {}

    def exponential_sum(self) -> ExponentialSum | None:
        """Return R(t) as a short sum of exponentials, or None if it is not one."""
        return None

    def log_reliability(self, t: float) -> float:
        """Return ln R(t) for use in an integral, which does not need it to be accurate where R is close to 1."""
        return self.log_tails(t)[0]

    def _early_ages(self) -> list[float]:
        """Return ages at which the hazard is still changing, although almost nothing has failed yet."""
        return []

    # The functions of time.

    def reliability(self, t: float) -> float:
        """Return R(t), the probability of surviving to t."""
        return math.exp(self.log_tails(t)[0])

    def unreliability(self, t: float) -> float:
        """Return F(t), the probability of failing by t."""
        return math.exp(self.log_tails(t)[1])

    def density(self, t: float) -> float:
        """Return the failure density f(t) = dF/dt."""
        return exp(self.log_density(t))

    def hazard(self, t: float) -> float:
        """Return h(t) = f(t)/R(t), the failure rate of the survivors."""
        log_r = self.log_tails(t)[0]
        return INF if log_r == -INF else exp(self.log_density(t) - log_r)

    def cumulative_hazard(self, t: float) -> float:
        """Return H(t) = -ln R(t)."""
        return 0.0 - self.log_tails(t)[0]  # subtracting from 0.0 avoids a result of -0.0

    def availability(self, t: float = INF) -> float:
        """Return the probability of working at t, with repairs. With no t, return its long-run value."""
        return math.exp(self.log_up_and_down(t)[0])

    def aged(self, age: float) -> Life:
        """Return the remaining life of a unit that has survived to `age`."""
        return RemainingLife(self, age)

    # Times and moments.

    def life(self, reliability: float) -> float:
        """Return the design life: the time at which R has fallen to `reliability`."""
        if not 0 < reliability < 1:
            raise ModelError(f"A design life needs a reliability between 0 and 1, not {reliability:g}.")
        return self.inverse_cumulative_hazard(-math.log(reliability))

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        """Return the first time at which H(t) reaches the value given, or inf if it never does."""
        if self.cumulative_hazard(0) > cumulative_hazard:
            raise ModelError(f"The reliability is only {self.reliability(0):.6g} from the start.")
        points, log_target = self._integration_points(), math.log(cumulative_hazard)
        time = roots.find_positive_root(lambda t: log(self.cumulative_hazard(t)) - log_target, points[len(points) // 2])
        # Where the hazard is 0, H stays level at the target, and the root found may be anywhere on that stretch.
        start = max((jump for jump in self.discontinuities() if jump < time), default=time)
        was_reached_earlier = start < time and self.cumulative_hazard(start) >= cumulative_hazard * (1 - 1e-13)
        return start if was_reached_earlier else time

    def quantile(self, fraction: float) -> float:
        """Return the time by which that fraction of all the failures after time 0 have happened."""
        if not 0 < fraction < 1:
            raise ModelError(f"A quantile needs a fraction between 0 and 1, not {fraction:g}.")
        initial_hazard, ever_failing = self._range_of_failures
        return self.inverse_cumulative_hazard(initial_hazard - math.log1p(-fraction * ever_failing))

    def median(self) -> float:
        """Return the time at which R(t) is one half."""
        return self.life(0.5)

    def mean(self) -> float:
        """Return the MTTF, which is the integral of R(t), or inf if that diverges."""
        points = self._integration_points()
        terms = self.exponential_sum()
        if terms and 0.0 not in terms:
            return math.fsum(coefficient / rate for rate, coefficient in terms.items())
        return exp(quadrature.log_integral(self.log_reliability, 0, INF, points))

    def variance(self) -> float:
        """Return the variance of the time to failure.

        It is integrated on each side of the mean, because E[T²] - mean² loses its digits for a narrow distribution.
        """
        mean, points = self.mean(), self._integration_points()
        if mean == INF:
            return INF
        log_early = quadrature.log_integral(lambda t: log(mean - t) + self.log_tails(t)[1], 0, mean, points)
        log_late = quadrature.log_integral(lambda t: log(t - mean) + self.log_tails(t)[0], mean, INF, points)
        return 2 * (exp(log_early) + exp(log_late))

    def mode(self) -> float:
        """Return the time at which the density peaks."""
        quantiles = [*map(self.quantile, _MODE_FRACTIONS)]
        # A small subpopulation can hold the highest peak, and yet lie between two quantiles. Its typical times show it.
        points = (
            point for point in self.typical_times()[:_MOST_TIMES_FOR_MODE] if quantiles[0] < point < quantiles[-1]
        )
        grid = sorted({*quantiles, *points, *self._early_ages()})
        # A peak at a jump is too sharp to search for, so both sides of each jump are tried as well.
        at_jumps = (jump * side for jump in self.discontinuities() for side in (1, 1 + 1e-15, 1 - 1e-15))
        best = max([*at_jumps, *self._density_peaks(grid)], key=self.log_density)
        is_highest_at_start = self.log_density(grid[0] / 2) >= self.log_density(best) - 1e-12
        return 0.0 if is_highest_at_start else best

    def _density_peaks(self, grid: list[float]) -> list[float]:
        """Return the times of the density's highest local peaks, each found from a grid point above its neighbours."""
        heights = list(map(self.log_density, grid))
        tops = [index for index, height in enumerate(heights) if height >= max(heights[max(index - 1, 0) : index + 2])]
        highest = sorted(tops, key=heights.__getitem__, reverse=True)[:_MOST_PEAKS]
        return [roots.find_maximum(self.log_density, grid[max(index - 1, 0) : index + 2]) for index in highest]

    def trend(self) -> str:
        """Return how the hazard changes with age: one of the values of `TRENDS`, or "irregular"."""
        return name_trend(hazard for _, hazard in self.sample_hazard())

    def sample_hazard(self) -> list[tuple[float, float]]:
        """Return (age, hazard) pairs in order of age, from across the whole life and from both sides of each jump."""
        first, last = self.quantile(_TREND_TAIL), self.quantile(1 - _TREND_TAIL)
        grid = (first * (last / first) ** (n / _TREND_INTERVALS) for n in range(_TREND_INTERVALS + 1))
        jumps = [jump for jump in self.discontinuities() if self.reliability(jump) > 0]
        beside_jumps = (jump * side for jump in jumps for side in (1 - 1e-9, 1 + 1e-9))
        ages = sorted([*grid, *beside_jumps, *self._early_ages()])
        return [(age, hazard) for age in ages if (hazard := self.hazard(age)) < INF]

    @cached_property
    def _range_of_failures(self) -> tuple[float, float]:
        """H(0), and the fraction of the units working at time 0 that ever fail."""
        points, initial_hazard = self._integration_points(), self.cumulative_hazard(0)
        if self.always_fails():
            return initial_hazard, 1.0
        ever_failing = -math.expm1(initial_hazard - self.cumulative_hazard(points[-1] * _FAR_FUTURE))
        if not ever_failing > 0:
            raise ModelError("This model's reliability does not change with time.")
        return initial_hazard, ever_failing

    def _integration_points(self) -> list[float]:
        """Return the times at which to split an integral over this life: some typical times, and every jump."""
        points = sorted(point for point in self.typical_times() if 0 < point < INF)
        if not points:
            raise ModelError("Blocks of fixed reliability have no time scale. Ask for R or F, or give them lives.")
        return [*points[:: 1 + len(points) // _MOST_TYPICAL_TIMES], points[-1], *self.discontinuities()]


@dataclass(frozen=True)
class RemainingLife(Life):
    """The further life of a unit that has survived to some age: R(t | age) = R(age + t)/R(age)."""

    from_new: Life
    age: float

    def __post_init__(self) -> None:
        if not 0 <= self.age < INF:
            raise ModelError(f"An age must be 0 or more, not {self.age:g}.")
        self.from_new.require_accuracy_at(self.age)
        if self._hazard_so_far == INF:
            raise ModelError(f"Nothing survives to an age of {self.age:g}.")

    @cached_property
    def _hazard_so_far(self) -> float:
        return self.from_new.cumulative_hazard(self.age)

    def log_tails(self, t: float) -> Tails:
        if t <= 0:
            return WORKING
        further_hazard = self.from_new.cumulative_hazard(self.age + t) - self._hazard_so_far
        has_lost_digits = further_hazard < 1e-4 * self._hazard_so_far or t < 1e-7 * self.age
        if has_lost_digits:  # the interval is short, so Simpson's rule is more accurate than the subtraction
            first, middle, last = (self.hazard(t * fraction) for fraction in (0, 0.5, 1))
            further_hazard = t * (first + 4 * middle + last) / 6
        return -further_hazard, log_complement(-further_hazard)

    def log_density(self, t: float) -> float:
        return self.from_new.log_density(self.age + t) + self._hazard_so_far

    def hazard(self, t: float) -> float:
        return self.from_new.hazard(self.age + t)

    def typical_times(self) -> tuple[float, ...]:
        points = self.from_new.typical_times()
        return (*(point - self.age for point in points if point > self.age), *points)

    def discontinuities(self) -> tuple[float, ...]:
        return tuple(jump - self.age for jump in self.from_new.discontinuities() if jump > self.age)

    def always_fails(self) -> bool:
        return self.from_new.always_fails()

    def require_accuracy_at(self, t: float) -> None:
        self.from_new.require_accuracy_at(self.age + t)

    def log_up_and_down(self, t: float) -> Tails:
        if self.from_new.is_repaired():
            raise ModelError("availability takes no age. Start a markov(...) model in the state that is known.")
        return super().log_up_and_down(t)

    def is_repaired(self) -> bool:
        return self.from_new.is_repaired()
