"""The little of SciPy and SymPy that the page needs for itself, as for a carried error. It is done by mpmath.

Any other raises ImportError, which nothing takes for a wrong answer.
"""

import math
import sys
from collections.abc import Callable
from functools import cache
from types import ModuleType, SimpleNamespace
from typing import Any

from tutor.maths.source import parse
from tutor.maths.tree import Node, substitute

Curve = Callable[[float], float]
_ABSENT = ("numpy", "sympy", "yaml", "jinja2", "matplotlib", "click")


@cache
def _mp() -> Any:
    import mpmath

    return mpmath.mp


@cache
def _rules() -> list[list[tuple[float, float]]]:
    """Gauss-Legendre nodes and weights, for 6, 12, 24 and 48 points."""
    from mpmath.calculus.quadrature import GaussLegendre

    rule = GaussLegendre(_mp())
    return [[(float(x), float(weight)) for x, weight in rule.calc_nodes(degree, 53)] for degree in (2, 3, 4, 5)]


def quad(
    curve: Curve, a: float, b: float, epsabs: float = 1.49e-8, epsrel: float = 1.49e-8, **_: Any
) -> tuple[float, float]:
    """In floats, by rules of rising order. Where those do not settle, as at a kink, by mpmath's tanh-sinh."""
    import mpmath

    middle, half, last = (a + b) / 2, (b - a) / 2, math.inf
    for rule in _rules() if math.isfinite(half) else ():
        area = half * math.fsum(weight * curve(middle + half * x) for x, weight in rule)
        if abs(area - last) <= max(epsabs, epsrel * abs(area)):
            return area, abs(area - last)
        last = area
    area, error = mpmath.fp.quad(curve, [a, b], error=True)
    return float(area), float(error)


def brentq(curve: Curve, low: float, high: float, **_: Any) -> float:
    for end in (low, high):
        if curve(end) == 0:
            return end
    # Bisection never leaves the bracket, and copes with the steps and plateaus of a student's formula.
    enough = 1e-16 * min(1, max(abs(low), abs(high)))
    found = _mp().findroot(
        lambda x: curve(float(x)), (low, high), solver="bisect", tol=enough, maxsteps=110, verify=False
    )
    return float(found)


def minimize_scalar(curve: Curve, bounds: tuple[float, float], **_: Any) -> SimpleNamespace:
    """Where the slope turns, or else the lower end."""
    low, high = bounds
    step = 1e-5 * (high - low)

    def slope(x: float) -> float:
        return curve(min(x + step, high)) - curve(max(x - step, low))

    return SimpleNamespace(x=brentq(slope, low, high) if slope(low) < 0 < slope(high) else min(bounds, key=curve))


def erfcx(x: float) -> float:
    return float(_mp().erfc(x) * _mp().exp(_mp().mpf(x) ** 2))


def ndtri_exp(log_p: float) -> float:
    from statistics import NormalDist

    if not -math.inf < log_p < 0:
        return math.inf if log_p == 0 else -math.inf
    if log_p < -700:
        return float(_mp().findroot(lambda z: _mp().log(_mp().ncdf(z)) - log_p, -math.sqrt(-2 * log_p), verify=False))
    inverse = NormalDist().inv_cdf
    return inverse(math.exp(log_p)) if log_p < -1 else -inverse(-math.expm1(log_p))


def gammainc(a: float, x: float) -> float:
    return float(_mp().gammainc(a, 0, x, regularized=True))


def gammaincc(a: float, x: float) -> float:
    return float(_mp().gammainc(a, x, _mp().inf, regularized=True))


def pdtrc(count: float, mean: float) -> float:
    return gammainc(math.floor(count) + 1, mean)


def betaincinv(a: float, b: float, share: float) -> float:
    return brentq(lambda x: float(_mp().betainc(a, b, 0, x, regularized=True)) - share, 0, 1)


def falling_rate(reliability: Node) -> Node:
    """-dR/dt by a central difference, which is what the solver itself falls back on."""
    sides = {"early": "0.999999*t", "late": "1.000001*t"}
    values = {name: substitute(reliability, {"t": parse(time)}) for name, time in sides.items()}
    return substitute(parse("(early - late)/(0.000002*t)"), values)


_MODULES: dict[str, list[Callable[..., Any]]] = {
    "scipy": [],
    "scipy.integrate": [quad],
    "scipy.optimize": [brentq, minimize_scalar],
    "scipy.special": [erfcx, ndtri_exp, gammainc, gammaincc, pdtrc, betaincinv],
    "tutor.solver.derive": [falling_rate],
}


def install() -> None:
    """Makes this process as the page is, wherever it runs. There is no way back."""
    modules: dict[str, Any] = sys.modules
    modules.update(dict.fromkeys(_ABSENT))
    for name, functions in _MODULES.items():
        modules[name] = module = ModuleType(name)
        vars(module).update({function.__name__: function for function in functions})
