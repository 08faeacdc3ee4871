"""The sum of independent lives, as in cold standby: by a formula where there is one, and otherwise by convolution."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal, localcontext
from functools import cached_property, lru_cache, reduce

from tutor.expressions.functions import decimal_context
from tutor.models.lives.delayed import Delayed
from tutor.models.lives.exponential import Exponential
from tutor.models.lives.gamma import Gamma
from tutor.models.lives.interpolated import InterpolatedLife
from tutor.models.lives.normal import Normal
from tutor.numerics.logspace import FAILED, INF, LN2, WORKING, Tails, consistent_tails, log_add, log_multiply, log_sum
from tutor.numerics.quadrature import log_integral
from tutor.solver.life import Life, ModelError

_MAX_CONVOLUTIONS = 16  # each takes many integrals to tabulate
_MAX_PARTIAL_FRACTIONS = 40  # the work grows as the square of the number of rates

_NEGLIGIBLE_EXPOSURE = 1e-17  # below this rate*t, a float cannot see the second term of a Taylor series
_STARTING_DIGITS = 34  # the precision first tried for partial fractions: about twice a float's
_DIGITS_TO_KEEP = 18  # that must be left after their terms cancel: a little more than a float's

_SMALLEST_JUMP = 1e-7  # a fall in R that no density accounts for, and that would show in the result
_INTEGRAL_REACH = 64  # a convolution is sampled towards 0 down to e^-64 of its typical times, and extrapolated beyond
_LOG_F_NEAR_ONE = -LN2 / 4  # above this ln F (F is about 0.84), R is integrated itself, since 1 - F would lose digits
_LOG_JUST_BELOW_ONE = -1e-300  # caps an integral for ln R that rounding has taken to 0 or above


def sum_lives(lives: Sequence[Life]) -> Life:
    """Return the distribution of the sum of independent lives, as for units that are used one after another.

    Raises ModelError if that needs too many numerical convolutions.
    """
    copies_by_life = Counter(lives)
    distinct_rates = [life.rate for life in copies_by_life if isinstance(life, Exponential)]
    if 1 < len(distinct_rates) == len(lives) <= _MAX_PARTIAL_FRACTIONS:
        return Hypoexponential(tuple(distinct_rates))
    total = reduce(_sum_two, (_sum_copies(life, copies) for life, copies in copies_by_life.items()))
    if len(_find_convolutions(total)) > _MAX_CONVOLUTIONS:
        raise ModelError(
            f"This standby system needs over {_MAX_CONVOLUTIONS} convolutions; only its moments are known."
        )
    return total


def _find_convolutions(life: Life) -> set[int]:
    """Return the `id` of every convolution nested in a life, so that one that is shared counts once."""
    if isinstance(life, Delayed):
        return _find_convolutions(life.undelayed)
    if not isinstance(life, Convolution):
        return set()
    in_second = set() if life.second is life.first else _find_convolutions(life.second)
    return {id(life)} | _find_convolutions(life.first) | in_second


def _sum_copies(life: Life, copies: int) -> Life:
    """Return the sum of so many copies of a life, by repeated doubling, which takes about log2(copies) additions."""
    if copies == 1:
        return life
    half = _sum_copies(life, copies // 2)
    doubled = _sum_two(half, half)
    return _sum_two(doubled, life) if copies % 2 else doubled


@lru_cache(maxsize=256)  # so that partial sums share their interpolation tables
def _sum_two(first: Life, second: Life) -> Life:
    """Return the sum of two lives. Delays add, as do normal lives, and gamma lives with the same rate."""
    if isinstance(first, Delayed) and second.log_tails(0) == WORKING:
        return Delayed(_sum_two(first.undelayed, second), first.location)
    if isinstance(second, Delayed) and first.log_tails(0) == WORKING:
        return Delayed(_sum_two(first, second.undelayed), second.location)
    a, b = (Gamma(1, life.rate) if isinstance(life, Exponential) else life for life in (first, second))
    if isinstance(a, Gamma) and isinstance(b, Gamma) and a.rate == b.rate:
        return Gamma(a.shape + b.shape, a.rate)
    if isinstance(a, Normal) and isinstance(b, Normal):
        return Normal(a.mu + b.mu, math.hypot(a.sigma, b.sigma))
    return Convolution(first, second)


@dataclass(frozen=True)
class Hypoexponential(Life):
    """The sum of exponential lives whose rates all differ.

    By partial fractions, R(t) is the sum over the rates a of exp(-a*t) times the product of b/(b - a) over the other
    rates b. The terms cancel badly if rates are close, so they are added in as many decimal digits as that needs.
    """

    rates: tuple[float, ...]

    def _log_tails_and_density(self, t: float) -> tuple[float, float, float]:
        """Return ln R(t), ln F(t) and ln f(t), for a positive t."""
        if max(self.rates) * t < _NEGLIGIBLE_EXPOSURE:  # F is the product of the rates, times t^n/n!
            n = len(self.rates)
            log_f = sum(math.log(rate) for rate in self.rates) + n * math.log(t) - math.lgamma(n + 1)
            return 0.0, log_f, log_f + math.log(n) - math.log(t)
        digits = _STARTING_DIGITS
        while (result := self._sum_partial_fractions(t, digits)) is None:
            digits *= 2
        return result

    def _sum_partial_fractions(self, t: float, digits: int) -> tuple[float, float, float] | None:
        """Return ln R(t), ln F(t) and ln f(t), computed in so many digits, or None if too few survive cancellation."""
        with localcontext(decimal_context(digits)):
            rates = [Decimal(rate) for rate in self.rates]
            log_scale = min(rates) * Decimal(t)  # the terms are multiplied by e to this power, lest they all underflow
            weights = [math.prod(b / (b - a) for b in rates if b != a) for a in rates]
            terms = [weight * (log_scale - a * Decimal(t)).exp() for weight, a in zip(weights, rates, strict=True)]
            scaled_r = sum(terms, Decimal())
            scaled_density = sum((a * term for a, term in zip(rates, terms, strict=True)), Decimal())
            unreliability = 1 - scaled_r * (-log_scale).exp()
            smallest_trusted = max(map(abs, terms)).scaleb(_DIGITS_TO_KEEP - digits)
            if min(scaled_r, unreliability, scaled_density / max(rates)) <= smallest_trusted:
                return None
            return float(scaled_r.ln() - log_scale), float(unreliability.ln()), float(scaled_density.ln() - log_scale)

    def log_tails(self, t: float) -> Tails:
        if t <= 0:
            return WORKING
        if min(self.rates) * t == INF:
            return FAILED
        return consistent_tails(*self._log_tails_and_density(t)[:2])

    def log_density(self, t: float) -> float:
        return self._log_tails_and_density(t)[2] if 0 < min(self.rates) * t < INF else -INF

    def typical_times(self) -> tuple[float, ...]:
        return (sum(1 / rate for rate in self.rates),)


def split_location(life: Life) -> tuple[Life, float]:
    """Split a life into the life without its initial failure-free period, and the length of that period.

    A `Delayed` life gives (the life that it shifts, its `location`). Any other gives (life, 0.0).
    """
    return (life.undelayed, life.location) if isinstance(life, Delayed) else (life, 0.0)


def _has_jump_at(life: Life, time: float) -> bool:
    """Return whether R jumps at a time. A fall that is only steep shrinks over a narrower interval; a jump does not."""
    wide, narrow = (life.reliability(time * (1 - gap)) - life.reliability(time * (1 + gap)) for gap in (1e-9, 1e-15))
    return narrow > _SMALLEST_JUMP and narrow > wide / 2


@dataclass(frozen=True)
class Convolution(Life):
    """The sum of any two independent lives, by numerical integration: F(t) is the integral of F2(t - u) dF1(u).

    Any probability that a life has at or before time 0, as a normal one does, counts as failure at once.
    """

    first: Life
    second: Life

    def __post_init__(self) -> None:
        for life in (self.first, self.second):
            if not isinstance(life, Convolution) and any(_has_jump_at(life, time) for time in life.discontinuities()):
                raise ModelError(
                    "A standby unit's reliability must fall without a jump, at its `until` time or before."
                )

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """The hash, kept because a sum made by repeated doubling would otherwise hash every copy of its unit."""
        return hash((self.first, self.second))

    @cached_property
    def _fast_lives(self) -> tuple[Life, Life]:
        """The two lives, in forms that are quick to evaluate inside an integral."""
        return self.first.fast_approximation(), self.second.fast_approximation()

    @cached_property
    def _interpolation(self) -> Life:
        return InterpolatedLife(self)

    def fast_approximation(self) -> Life:
        """Return an interpolation of this life, so that nested sums cost the sum of their work and not the product."""
        return self._interpolation

    def _log_convolve(self, log_g: Callable[[float], float], t: float) -> float:
        """Return ln of the integral of g(t - u) dF1(u) from 0 to t, where F1 is the first life's and `log_g` is ln g.

        Each half of the range is integrated from its own end, where a density may be infinite. For the same reason,
        the range starts at the first life's location, if it has one.
        """
        first, location = split_location(self.first)
        if location and t <= location:
            return -INF
        t -= location
        log_f1 = (first if location else self._fast_lives[0]).log_density
        second, _ = split_location(self.second)
        of_first = [*first.typical_times(), *first.discontinuities()]
        of_second = [*{*self.second.typical_times(), *self.second.discontinuities(), *second.typical_times()}]
        early_points = [*of_first, *(t - point for point in of_second)]
        late_points = [*of_second, *(t - point for point in of_first)]
        early = log_integral(lambda u: log_f1(u) + log_g(t - u), 0, t / 2, early_points, _INTEGRAL_REACH)
        late = log_integral(lambda v: log_f1(t - v) + log_g(v), 0, t / 2, late_points, _INTEGRAL_REACH)
        failed_at_once = log_multiply(first.log_tails(0)[1], log_g(t))
        return log_sum([early, late, failed_at_once])

    def log_tails(self, t: float) -> Tails:
        first, second = self._fast_lives
        if t <= 0:
            return consistent_tails(0, first.log_tails(0)[1] + second.log_tails(0)[1])
        _, middle, _ = self.typical_times()
        if t <= middle:
            log_f = self._log_convolve(lambda v: second.log_tails(v)[1], t)
            if log_f < _LOG_F_NEAR_ONE:
                return consistent_tails(0, log_f)
        log_r = log_add(first.log_tails(t)[0], self._log_convolve(lambda v: second.log_tails(v)[0], t))
        return consistent_tails(min(log_r, _LOG_JUST_BELOW_ONE), 0)

    def log_density(self, t: float) -> float:
        if t <= 0:
            return -INF
        first, second = self._fast_lives
        second_fails_later = self._log_convolve(second.log_density, t)
        second_fails_at_once = log_multiply(second.log_tails(0)[1], first.log_density(t))
        return log_add(second_fails_later, second_fails_at_once)

    def typical_times(self) -> tuple[float, ...]:
        return self._typical_times

    @cached_property
    def _typical_times(self) -> tuple[float, float, float]:
        """An early, a middle and a late time. The lives' middles add, and their spreads add as variances do."""
        rows = [sorted(point for point in life.typical_times() if point > 0) for life in (self.first, self.second)]
        middles = [row[(len(row) - 1) // 2] for row in rows]
        spread_below = math.hypot(*(middle - row[0] for row, middle in zip(rows, middles, strict=True)))
        spread_above = math.hypot(*(row[-1] - middle for row, middle in zip(rows, middles, strict=True)))
        centre = sum(middles)
        return max(centre - spread_below, centre / 100), centre, centre + spread_above

    def discontinuities(self) -> tuple[float, ...]:
        first, second = self.first.discontinuities(), self.second.discontinuities()
        return tuple({*first, *second, *(a + b for a in first for b in second)})

    def always_fails(self) -> bool:
        return self.first.always_fails() and self.second.always_fails()
