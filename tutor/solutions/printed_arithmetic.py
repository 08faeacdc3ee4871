"""Decides whether printed arithmetic adds up, for a reader who has only the digits that are shown.

`step_writer` shows more digits until it does, and the audit checks every printed equation by the same rule.

>>> from tutor.expressions.model_language import parse
>>> [adds_up(parse(left), parse(right)) for left, right in [("21290/2", "10640"), ("21289/2", "10645")]]
[False, True]
"""

import math
from decimal import Decimal

from tutor.expressions.functions import CONSTANTS
from tutor.expressions.rounding import format_numeral
from tutor.expressions.tree import Neg, Node, Num, names, walk
from tutor.solver.steps.evaluation import compile_step, is_looked_up

_FLOAT_ERROR = 1e-6  # of a unit in the last place; keeps an exact half from being taken for slightly less
_NEARLY_HALF = 0.45  # of a unit in the last place; a larger rounding error is made in one number in ten


def evaluate_printed(expression: Node) -> float:
    """Return the value of an expression made of numbers and π, such as 75/1750, as a reader's calculator would give it.

    The result is NaN if the expression is undefined, or holds any other letter, an integral or a list.
    """
    if names(expression) - {"pi"} or any(map(is_looked_up, walk(expression))):
        return math.nan
    return compile_step(expression)({"pi": float(CONSTANTS["pi"])})


def adds_up(arithmetic: Node, result: Node, least_digits: int = 1) -> bool:
    """Return whether a printed equation, `arithmetic` = `result`, is right to the digits that `result` shows.

    The arithmetic must round to `result`, with a half rounded away from zero: 2/3 = 0.667 passes, and 2/3 = 0.666
    fails. The zeros that end a whole number count as digits. A result with fewer than `least_digits` significant digits
    is judged as if it had that many. Returns True if there is nothing to check: `result` is not a plain number, or
    `arithmetic` cannot be evaluated.
    """
    numeral = result.operand if isinstance(result, Neg) else result
    value = evaluate_printed(arithmetic)
    if not isinstance(numeral, Num) or math.isnan(value):
        return True
    excess = (value - evaluate_printed(result)) / _last_place(numeral, least_digits)  # in units of the last place
    return abs(excess + math.copysign(_FLOAT_ERROR, value)) < 1 / 2


def is_nearly_half_way(value: float, rounded: Node) -> bool:
    """Return whether `value` only just rounds to the printed number `rounded`, as 0.123449 does to 0.1234."""
    numeral = rounded.operand if isinstance(rounded, Neg) else rounded
    return isinstance(numeral, Num) and abs(value - evaluate_printed(rounded)) > _NEARLY_HALF * _last_place(numeral, 1)


def _last_place(numeral: Num, least_digits: int) -> float:
    """Return the value of a unit in the last digit that is printed: 0.001 for 0.250, and 1 for 21290."""
    printed = Decimal(format_numeral(numeral.text))
    return 10.0 ** min(int(printed.as_tuple().exponent), printed.adjusted() + 1 - least_digits)
