"""Recognises a formula for h, f or R that describes a Weibull or an exponential life, such as the hazard 0.002*t.

The cumulative hazard of such a life is a power of t. Its queries then have formulas, and need no quadrature.
"""

import math
from typing import NamedTuple

from tutor.expressions.evaluate import compile_tree
from tutor.expressions.tree import Call, Neg, Node, Op, T, names
from tutor.models.lives.exponential import Exponential
from tutor.solver.life import Life

_ROUNDING_ERROR = 1e-12  # the relative difference allowed between two constants that are equal on paper


class _WeibullTerm(NamedTuple):
    """The formula coefficient * t^power * exp(-decay * t^decay_power). A Weibull h, f and R all have this form."""

    coefficient: float
    power: float = 0.0
    decay: float = 0.0  # 0 if there is no exponential factor
    decay_power: float = 0.0


class _NotAWeibullTerm(Exception):
    """Raised for a formula that cannot be written as one `_WeibullTerm`."""


def recognise_weibull(given: str, formula: Node) -> Life | None:
    """Return the Weibull or exponential life that a formula in t describes, or None if it is not seen to be one.

    `given` says which function of the life the formula is: "h", "f" or "R".

    >>> from tutor.expressions.model_language import parse
    >>> recognise_weibull("h", parse("t/2"))
    Weibull(shape=2.0, scale=2.0)
    """
    try:
        cumulative_hazard = _match_cumulative_hazard(given, _read_term(formula))
        if cumulative_hazard is None:
            return None
        factor, shape = cumulative_hazard
        if not (factor > 0 and shape > 0):
            return None
        if shape == 1:
            return Exponential(factor)
        from tutor.models.lives.weibull import Weibull

        return Weibull(shape, math.pow(factor, -1 / shape))
    except (_NotAWeibullTerm, ArithmeticError, ValueError):
        return None


def _match_cumulative_hazard(given: str, term: _WeibullTerm) -> tuple[float, float] | None:
    """Return (a, b) such that the life with H(t) = a*t^b has the term as its `given` h, f or R; or None if none has."""
    if given == "h":  # h(t) = a*b*t^(b - 1)
        return None if term.decay else (term.coefficient / (term.power + 1), term.power + 1)
    a, b = term.decay, term.decay_power
    if given == "f":  # f(t) = a*b*t^(b - 1)*exp(-a*t^b)
        has_right_power = math.isclose(term.power + 1, b, rel_tol=_ROUNDING_ERROR)
        is_match = has_right_power and math.isclose(term.coefficient, a * b, rel_tol=_ROUNDING_ERROR)
    else:  # R(t) = exp(-a*t^b)
        is_match = term.coefficient == 1 and term.power == 0
    return (a, b) if is_match else None


def _read_term(node: Node) -> _WeibullTerm:
    """Return a formula in t as a single `_WeibullTerm`, or raise `_NotAWeibullTerm`."""
    if "t" not in names(node):
        return _WeibullTerm(compile_tree(node)({}))
    if node == T:
        return _WeibullTerm(1, power=1)
    match node:
        case Neg(operand):
            return _multiply(_WeibullTerm(-1), _read_term(operand))
        case Op("*", left, right):
            return _multiply(_read_term(left), _read_term(right))
        case Op("/", left, right):
            return _multiply(_read_term(left), _raise_to_power(_read_term(right), -1))
        case Op("^", base, exponent) if "t" not in names(exponent):
            return _raise_to_power(_read_term(base), compile_tree(exponent)({}))
        case Call("sqrt", (operand,)):
            return _raise_to_power(_read_term(operand), 0.5)
        case Call("exp", (operand,)) if not (inner := _read_term(operand)).decay:
            return _WeibullTerm(1, power=0, decay=-inner.coefficient, decay_power=inner.power)
    raise _NotAWeibullTerm


def _multiply(first: _WeibullTerm, second: _WeibullTerm) -> _WeibullTerm:
    if first.decay and second.decay and first.decay_power != second.decay_power:
        raise _NotAWeibullTerm
    return _WeibullTerm(
        first.coefficient * second.coefficient,
        first.power + second.power,
        first.decay + second.decay,
        first.decay_power if first.decay else second.decay_power,
    )


def _raise_to_power(term: _WeibullTerm, exponent: float) -> _WeibullTerm:
    coefficient = math.pow(term.coefficient, exponent)
    return _WeibullTerm(coefficient, term.power * exponent, term.decay * exponent, term.decay_power)
