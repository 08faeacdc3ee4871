"""A quick approximation to a life that is slow to evaluate, by piecewise Chebyshev interpolation in ln t.

It is for use inside integrals, which would otherwise evaluate the slow life thousands of times.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from tutor.numerics.logspace import INF, NEGLIGIBLE_LOG, Tails, exp, log, tails_from_log_hazard
from tutor.numerics.roots import RealFunction
from tutor.solver.life import Life

_NODES = 14  # the exact values from which each piece's polynomial is fitted
_NODE_ANGLES = [math.pi * (k + 0.5) / _NODES for k in range(_NODES)]  # their cosines are the Chebyshev nodes
_TOLERANCE = 2e-9  # the error allowed in a piece: absolute for values up to 1, and relative for larger ones
_MOST_HALVINGS = 12  # after this many, a piece is used even if it is not accurate, as at a corner it never would be
_LEAST_WIDTH = 1e-6  # of the central pieces, in ln t. It keeps a very narrow life from having pieces of no width


class _ChebyshevInterpolant:
    """Approximates a smooth function by polynomials on pieces of its range. Each piece is fitted when first needed.

    The pieces on each side of `centre` are `width` wide, and further ones double in width. A piece is halved until its
    polynomial is accurate. Positions are held as offsets from the centre, in units of `width`.
    """

    def __init__(self, function: RealFunction, centre: float, width: float) -> None:
        self.function, self.centre, self.width = function, centre, width
        # The Chebyshev coefficients between each two offsets, or None for a piece that had to be halved.
        self.pieces: dict[tuple[float, float], list[float] | None] = {}

    def __call__(self, x: float) -> float:
        """Return the approximate value of the function at x."""
        offset = (x - self.centre) / self.width
        low, high, coefficients = self._find_piece(offset)
        u = (2 * offset - low - high) / (high - low)  # the position in the piece, from -1 to 1
        current = previous = 0.0
        for coefficient in coefficients[:0:-1]:  # Clenshaw's recurrence
            current, previous = coefficient + 2 * u * current - previous, current
        return coefficients[0] + u * current - previous

    def _find_piece(self, offset: float) -> tuple[float, float, list[float]]:
        """Return the two ends and the coefficients of the piece that holds an offset, fitting it if it is new."""
        outer = 2.0 ** max(0, math.frexp(offset)[1])  # the first of 1, 2, 4, ... that is beyond the offset
        inner = outer / 2 if outer > 1 else 0.0
        low, high = (inner, outer) if offset >= 0 else (-outer, -inner)
        halvings = 0
        while True:
            if (low, high) not in self.pieces:
                self.pieces[low, high] = self._fit_piece(low, high, must_accept=halvings == _MOST_HALVINGS)
            if (coefficients := self.pieces[low, high]) is not None:
                return low, high, coefficients
            middle = (low + high) / 2
            low, high = (low, middle) if offset < middle else (middle, high)
            halvings += 1

    def _fit_piece(self, low: float, high: float, must_accept: bool) -> list[float] | None:
        """Return the Chebyshev coefficients between two offsets, or None if the piece should be halved instead."""
        offsets = [(low + high + math.cos(angle) * (high - low)) / 2 for angle in _NODE_ANGLES]
        values = [self.function(self.centre + self.width * offset) for offset in offsets]
        if not all(map(math.isfinite, values)):  # no polynomial fits, so the piece can only be a constant
            has_finite_values = any(map(math.isfinite, values))
            return [values[_NODES // 2]] if must_accept or not has_finite_values else None
        coefficients = [_chebyshev_coefficient(values, order) for order in range(_NODES)]
        error_estimate = max(map(abs, coefficients[-2:]))
        is_accurate = error_estimate < _TOLERANCE * max(1, min(map(abs, values)))
        return coefficients if must_accept or is_accurate else None


def _chebyshev_coefficient(values: list[float], order: int) -> float:
    """Return one coefficient of the Chebyshev series through values at the nodes, by the discrete cosine transform."""
    total = sum(value * math.cos(order * angle) for value, angle in zip(values, _NODE_ANGLES, strict=True))
    return total * (2 if order else 1) / _NODES


@dataclass(frozen=True)
class InterpolatedLife(Life):
    """A fast approximation to a life distribution, `exact`, that is slow to evaluate.

    It interpolates the logarithms of the cumulative hazard and of the density, since those are smooth in ln t.
    """

    exact: Life  # it must have exactly three typical times: an early, a middle and a late one

    def _interpolate(self, function: RealFunction) -> _ChebyshevInterpolant:
        """Return an interpolant that takes ln t, for a function of t. Its pieces are narrow if the life is narrow."""
        _, middle, late = self.exact.typical_times()
        width = min(1.0, max(math.log(late / middle), _LEAST_WIDTH))
        return _ChebyshevInterpolant(lambda log_t: function(exp(log_t)), math.log(middle), width)

    @cached_property
    def _log_cumulative_hazard(self) -> _ChebyshevInterpolant:
        def exact_value(t: float) -> float:
            log_r, log_f = self.exact.log_tails(t)
            return log_f if log_f < -NEGLIGIBLE_LOG else log(-log_r)  # where F is tiny, H = F

        return self._interpolate(exact_value)

    @cached_property
    def _log_density(self) -> _ChebyshevInterpolant:
        return self._interpolate(self.exact.log_density)

    def log_tails(self, t: float) -> Tails:
        if t <= 0:
            return self.exact.log_tails(t)
        return tails_from_log_hazard(self._log_cumulative_hazard(math.log(t)))

    def log_density(self, t: float) -> float:
        return self._log_density(math.log(t)) if t > 0 else -INF

    def typical_times(self) -> tuple[float, ...]:
        return self.exact.typical_times()
