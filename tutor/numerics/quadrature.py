"""Integrate over time, from 0 to infinity if need be, so that lives of minutes and of 1e9 hours are handled alike.

The integral of f(t) dt is taken in log-time, x = ln t, where it is the integral of e^g(x) dx with
g(x) = x + ln f(e^x). Only logarithms are handled, so nothing underflows. `log_integral` has four stages:

1. Sample g at the limits and at the caller's split points.
2. Towards a limit of 0 or infinity, sample outward until g is negligible, or else extrapolate the rest.
3. Bisect the intervals between samples, called panels, until none is steep. Drop those that are negligible.
4. Integrate each panel by Gauss-Kronrod quadrature, and try harder on any that is not accurate enough.
"""

import math
from collections.abc import Iterable
from itertools import pairwise

from tutor.errors import TutorError
from tutor.numerics.gauss_kronrod import RULE_POINTS, apply_gauss_kronrod, integrate_adaptively
from tutor.numerics.logspace import INF, MAX_LOG, NEGLIGIBLE_LOG, exp, log, log_sum
from tutor.numerics.roots import RealFunction
from tutor.numerics.work_limit import count_work

_Panel = tuple[float, float]  # the two ends of an interval of x
_LogEstimate = tuple[float, float]  # the logarithms of an integral and of its error

_TOLERANCE = 1e-7  # the relative error that is accepted in an integral
_LOG_PRECISION = 1e-9  # the relative error that is allowed for in a large logarithm
_FIRST_SUBDIVISIONS, _RETRY_SUBDIVISIONS = 100, 1500  # how many pieces SciPy may cut a panel into

_MAX_RISE = 25.0  # the most that g may change across a panel. Quadrature could miss the mass of a steeper one
_MAX_BISECTIONS = 600  # bounds the work on an integrand that is steep everywhere
_MIN_PANEL_WIDTH = 1e-13  # relative to x. A narrower panel holds only a few hundred floats
_BLIND_SAMPLES = 30  # how many samples to take of an integrand that has been 0 at all of them so far

_TAIL_DROP = 2.5 * NEGLIGIBLE_LOG  # outward sampling ends once g is this far below its peak, which leaves a margin
_SLOPE_SPAN = 4  # the distance in x over which a tail's slope is measured
_MIN_DECAY = 1e-9  # a tail whose slope is less than this is flat but for rounding, and its integral diverges
_MIN_LOG_POWER = 1.1  # the integral of x^-p diverges for p <= 1, and p is only an estimate

_HUGE_LOG = 1e9  # beside a logarithm of this size, the shape of the integrand within a panel makes no difference
_MAX_EXPONENT = 700  # keeps math.exp from overflowing on a spike between samples
_SMOOTH_TOLERANCE = 1e-11  # the relative error up to which a single rule is trusted
_MIN_SMOOTH_INTEGRAL = 1e-250  # a smaller one is near to underflow, and is better computed in logarithms


class InaccurateIntegralError(TutorError):
    """An integral could not be computed accurately enough. `estimate` is the logarithm of its rough value."""

    def __init__(self, estimate: float = math.nan) -> None:
        super().__init__("This cannot be integrated accurately: the formula swings too fast, or has a pole.")
        self.estimate = estimate


def log_integral(
    log_f: RealFunction, low: float, high: float, split_points: Iterable[float] = (), reach: float = 256
) -> float:
    """Return the logarithm of the integral of f(t) from `low` to `high`, given `log_f`, the logarithm of f.

    `low` may be 0 and `high` may be inf. `split_points` are times around which f changes. Towards 0 or infinity, f is
    sampled up to a factor of e^reach beyond them, and the rest is extrapolated. The result is inf if the integral
    diverges, and -inf if it is 0. Raises InaccurateIntegralError if it cannot be computed accurately.
    """
    if high <= low:
        return -INF

    def log_integrand(x: float) -> float:
        count_work()
        value = x + log_f(min(exp(x), high))
        return value if value < INF else -INF  # a pole or a NaN at a single point adds nothing to the integral

    starts = sorted({math.log(t) for t in (*split_points, low, high) if low <= t <= high and 0 < t < INF}) or [0.0]
    integrator = _LogTimeIntegrator(log_integrand, starts)
    log_tails = []
    if low == 0:
        log_tails.append(integrator.sample_tail(starts[0], -1, reach))
    if high == INF:
        log_tails.append(integrator.sample_tail(starts[-1], 1, reach))
    if INF in log_tails:
        return INF
    # A very short interval of time holds few floats, so its integral cannot have many accurate digits.
    resolution = 1e-14 * (1 + abs(starts[0])) / (1 - low / high)
    return integrator.integrate(log_tails, tolerance=max(_TOLERANCE, resolution))


class _LogTimeIntegrator:
    """Integrates e^g(x), given the function g. `samples` holds g at each x that divides one panel from the next."""

    def __init__(self, log_integrand: RealFunction, starts: Iterable[float]) -> None:
        self.log_integrand = log_integrand
        self.samples = {x: log_integrand(x) for x in starts}

    def sample_tail(self, start: float, direction: int, reach: float) -> float:
        """Sample outward from `start` in doubling steps, and return ln of the integral beyond the last sample.

        `direction` is 1 or -1, and `reach` is the farthest distance to go. The result is inf if the tail diverges.
        """
        x, step = start, 1.0
        while step <= reach and abs(start + direction * step) < MAX_LOG:
            x, step = start + direction * step, 2 * step
            self.samples[x] = self.log_integrand(x)
            if self.samples[x] < max(self.samples.values()) - _TAIL_DROP:
                return -INF
        return -INF if self.samples[x] == -INF else self._extrapolate_tail(x, direction)

    def _extrapolate_tail(self, x: float, direction: int) -> float:
        """Return ln of the integral beyond the sample at x, or inf if it diverges.

        This far out, the integrand is taken to be a power of t, which is e^(-decay |x|), or else a power of ln t,
        which is |x|^-power. The second shows itself by a slow decay that is about twice as fast at x/2.
        """
        g, inward = self.log_integrand, -_SLOPE_SPAN * direction
        decay = (g(x + inward) - self.samples[x]) / _SLOPE_SPAN
        if decay < _MIN_DECAY:
            return INF
        is_far_and_slow = abs(x) > 200 and decay * abs(x) < 20  # the product is about the power of ln t
        if is_far_and_slow and g(x / 2 + inward) - g(x / 2) > 1.5 * _SLOPE_SPAN * decay:
            power = _SLOPE_SPAN * decay / -math.log1p(-_SLOPE_SPAN / abs(x))
            return INF if power < _MIN_LOG_POWER else self.samples[x] + math.log(abs(x) / (power - 1))
        return self.samples[x] - math.log(decay)

    def integrate(self, log_tails: list[float], tolerance: float) -> float:
        """Return ln of the whole integral: the panels between the samples, plus the tails beyond them.

        Raises InaccurateIntegralError if the relative error is above `tolerance` even after a second attempt.
        """
        panels = self._choose_panels()
        peak = max(self.samples.values())
        estimates: dict[_Panel, _LogEstimate] = {}
        for subdivisions in (_FIRST_SUBDIVISIONS, _RETRY_SUBDIVISIONS):
            estimates |= {panel: self._integrate_panel(panel, peak, subdivisions) for panel in panels}
            log_total = log_sum([*log_tails, *(log_value for log_value, _ in estimates.values())])
            log_allowed = _log_allowed_error(log_total, tolerance)
            if log_sum(log_error for _, log_error in estimates.values()) <= log_allowed:
                return log_total
            # Try again on the panels that have more than an equal share of the allowed error.
            panels = [
                panel
                for panel, (_, log_error) in estimates.items()
                if log_error > log_allowed - math.log(len(estimates))
            ]
        raise InaccurateIntegralError(log_total)

    def _choose_panels(self) -> list[_Panel]:
        """Add samples until no panel is steep, and return the panels that are not negligible."""
        samples = self.samples
        max_samples = len(samples) + _MAX_BISECTIONS
        while True:
            log_sizes = {(a, b): max(samples[a], samples[b]) + math.log(b - a) for a, b in pairwise(sorted(samples))}
            largest = max(log_sizes.values(), default=-INF)
            kept = [panel for panel, size in log_sizes.items() if size >= largest - NEGLIGIBLE_LOG and size > -INF]
            is_still_searching = not kept and len(samples) < _BLIND_SAMPLES
            to_bisect = list(log_sizes) if is_still_searching else self._steep_panels(kept, largest)
            middles = [(a + b) / 2 for a, b in to_bisect if b - a > _MIN_PANEL_WIDTH * max(1, abs(a))]
            if not middles or len(samples) > max_samples:
                return kept
            samples.update((x, self.log_integrand(x)) for x in middles)

    def _steep_panels(self, panels: list[_Panel], log_size: float) -> list[_Panel]:
        """Return the panels across which g changes too much, allowing for rounding in a logarithm of `log_size`."""
        max_rise = _MAX_RISE + _LOG_PRECISION * abs(log_size)
        return [(a, b) for a, b in panels if abs(self.samples[a] - self.samples[b]) > max_rise]

    def _integrate_panel(self, panel: _Panel, peak: float, subdivisions: int) -> _LogEstimate:
        """Return ln of one panel's integral, and ln of its error. `peak` is the greatest sample of g in any panel."""
        (a, b), g = panel, self.log_integrand
        shift = max(self.samples[a], self.samples[b], g((a + b) / 2))  # e^(g - shift) is near 1 at its highest
        if abs(shift) > _HUGE_LOG:
            return shift + math.log(b - a), -INF
        # A panel far below the peak needs few digits of its own, and a logarithm as large as 1e6 has few to give.
        absolute = 1e-12 * math.exp(min(peak - shift, 30)) * min(1, b - a)
        relative = min(0.1, max(1e-10, 1e-11 * abs(shift)))
        scaled = integrate_adaptively(
            lambda x: math.exp(min(g(x) - shift, _MAX_EXPONENT)), a, b, absolute, relative, subdivisions
        )
        return shift + log(scaled.value), shift + log(scaled.error)


def _log_allowed_error(log_total: float, tolerance: float) -> float:
    """Return ln of the absolute error that is accepted in an integral, given its logarithm and a relative tolerance.

    The tolerance is widened for a very large logarithm, which has few digits left after its decimal point.
    """
    if log_total > -INF:
        return log_total + math.log(max(tolerance, _LOG_PRECISION * abs(log_total)))
    return INF


def integrate_if_smooth(function: RealFunction, low: float, high: float) -> float | None:
    """Return the integral of a positive function from `low` to `high`, if one Gauss-Kronrod rule gives it accurately.

    Otherwise return None. This is a shortcut past `log_integral` for a short interval, and works without logarithms.
    """
    count_work(RULE_POINTS)
    integral = apply_gauss_kronrod(function, low, high)
    is_accurate = _MIN_SMOOTH_INTEGRAL < integral.value < INF and integral.error <= _SMOOTH_TOLERANCE * integral.value
    return integral.value if is_accurate else None


def log_limit_at_zero(log_f: RealFunction) -> float:
    """Estimate the limit of ln f(t) as t falls to 0, for an f that cannot be evaluated at 0 itself.

    `log_f` gives ln f, and is tried at t = 1e-100 and 1e-200. If the two agree, that value is returned. Otherwise f is
    taken to be a power of t, and the result is inf if it grows towards 0, or -inf if it shrinks.
    """
    near, nearer = log_f(1e-100), log_f(1e-200)
    is_constant = near == nearer or abs(near - nearer) < 1e-6
    return nearer if is_constant else math.copysign(INF, nearer - near)
