"""Convert expression trees to SymPy and back, and limit how long SymPy may work on them.

Expressions are built node by node, so no text ever reaches `sympify`, which would run it as code.

>>> from tutor.expressions.model_language import parse
>>> from tutor.expressions.notation import keyboard
>>> reliability = to_sympy(parse("exp(-0.012*t)"))
>>> keyboard(run_within_budget(lambda: from_sympy(-reliability.diff(positive_symbol("t")))))
'0.012*exp(-0.012*t)'
"""

import inspect
import sys
from collections.abc import Callable
from decimal import Decimal
from types import FrameType
from typing import Any, TypeVar

import sympy

from tutor.expressions.evaluate import look_up_function
from tutor.expressions.functions import WIDE
from tutor.expressions.tree import ONE, RELATIONS, Call, Name, Neg, Node, Num, Op, chain, number

Expr = Any  # a SymPy expression. SymPy has no type annotations
_Result = TypeVar("_Result")

# SymPy's work is limited by a count of Python calls. Unlike a time-out, that needs no signal or thread, and gives
# the same result on a busy machine.
CALL_BUDGET = 3_000_000
_MAX_EXACT_NUMBER = 100  # whole numbers and halves up to this reach SymPy as numbers, and all others as symbols
_MAX_OPERAND = 1000  # the largest numerator or denominator that SymPy may use in a power or pass to a function
_MAX_PLAIN_DENOMINATOR = 12  # 3/8 reads well as a fraction, but 3/250 reads better as 0.012

_SAME_NAMES = "exp sqrt gamma erf erfc sin cos tan asin acos atan sinh cosh tanh factorial binomial floor"
_SYMPY_FUNCTIONS = {name: getattr(sympy, name) for name in _SAME_NAMES.split()}
_SYMPY_FUNCTIONS |= {"ln": sympy.log, "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "ceil": sympy.ceiling}
_FUNCTION_NAMES = {function: name for name, function in _SYMPY_FUNCTIONS.items()}
# These convert one way only, since SymPy writes them in terms of others.
_SYMPY_FUNCTIONS |= {
    "Phi": lambda z: sympy.erfc(-z / sympy.sqrt(2)) / 2,
    "log10": lambda x: sympy.log(x, 10),
    "log2": lambda x: sympy.log(x, 2),
}
_NUMBER_PREFIX = "#"  # starts the name of a symbol that stands for a number
_CONSTANTS = {"pi": sympy.pi, "e": sympy.E, "infinity": sympy.oo}


class NoClosedForm(Exception):
    """SymPy found no formula that an expression tree can hold, or used up its budget of calls before finding one."""


class SymPyFailure(Exception):
    """SymPy raised an unexpected error. A formula may still exist, so this outcome must not be cached."""


class _OutOfBudget(BaseException):
    """Interrupts SymPy when its budget is used up. SymPy would catch a plain Exception and try something else."""


def run_within_budget(work: Callable[[], _Result], budget: int = CALL_BUDGET) -> _Result:
    """Run a SymPy computation and return its result, stopping it after `budget` Python function calls.

    Raises NoClosedForm if it is stopped or finds no formula, and SymPyFailure if it raises any other error.
    """

    def count_call(frame: FrameType, event: str, arg: object) -> None:
        nonlocal budget
        budget -= 1
        # An error raised in a generator that is being cleaned up would be swallowed, and the count with it.
        if budget < 0 and frame.f_globals.get("__name__", "").startswith("sympy.") and not _is_generator(frame):
            raise _OutOfBudget

    previous = sys.gettrace()
    sys.settrace(count_call)
    try:
        return work()
    except (_OutOfBudget, NoClosedForm, NotImplementedError) as error:
        raise NoClosedForm from error
    except Exception as error:
        raise SymPyFailure from error
    finally:
        sys.settrace(previous)


def _is_generator(frame: FrameType) -> bool:
    return bool(frame.f_code.co_flags & inspect.CO_GENERATOR)


def positive_symbol(name: str) -> Expr:
    """Return the SymPy symbol of that name, declared positive, as every name in a converted tree is."""
    return sympy.Symbol(name, positive=True)


def to_sympy(node: Node) -> Expr:
    """Convert a tree to a SymPy expression. Raise NoClosedForm if it holds a relation, a list or an unknown function.

    Most numbers become symbols, such as "#0.012", which `from_sympy` and `restore_numbers` turn back into numbers.
    """
    if isinstance(node, Num):
        # Other numbers go in as symbols. As fractions they would become polynomials of huge degree, inside
        # single calls where the budget cannot stop them.
        value = Decimal(node.text)
        if value <= _MAX_EXACT_NUMBER and value % Decimal("0.5") == 0:
            return sympy.Rational(*value.as_integer_ratio())
        return positive_symbol(f"{_NUMBER_PREFIX}{WIDE.normalize(value)}")
    if isinstance(node, Name):
        return _CONSTANTS[node.name] if node.name in _CONSTANTS else positive_symbol(node.name)
    if isinstance(node, Neg):
        return -to_sympy(node.operand)
    if isinstance(node, Call) and node.name in _SYMPY_FUNCTIONS:
        look_up_function(node)  # to check the number of arguments
        return _SYMPY_FUNCTIONS[node.name](*(_require_small(to_sympy(arg)) for arg in node.args))
    if not isinstance(node, Op) or node.op in RELATIONS:
        raise NoClosedForm
    left, right = to_sympy(node.left), to_sympy(node.right)
    if node.op == "^":
        return _require_small(left) ** _require_small(right)
    return {"+": left + right, "-": left - right, "*": left * right, "/": left / right}[node.op]


def _require_small(expr: Expr) -> Expr:
    """Return the expression, or raise NoClosedForm if it is a number too large for a power or a factorial."""
    if expr.is_Rational and max(abs(expr.p), expr.q) > _MAX_OPERAND:
        raise NoClosedForm
    return expr


def restore_numbers(expr: Expr) -> Expr:
    """Return a SymPy expression with exact fractions in place of the symbols, such as "#0.012", that stand for numbers.

    `to_sympy` makes those symbols, and as numbers again they can cancel. One that occurs in the exponent of any base
    but e stays, since a fraction there can make SymPy very slow.
    """
    powers = (power for power in expr.atoms(sympy.Pow) if power.base != sympy.E)
    in_exponents = {symbol for power in powers for symbol in power.exp.free_symbols}
    numbers = (symbol for symbol in expr.free_symbols - in_exponents if symbol.name.startswith(_NUMBER_PREFIX))
    return expr.xreplace({symbol: sympy.Rational(*Decimal(symbol.name[1:]).as_integer_ratio()) for symbol in numbers})


def from_sympy(expr: Expr) -> Node:
    """Convert a SymPy expression to a tree. Raise NoClosedForm if it uses a function that trees do not have."""
    for name, constant in _CONSTANTS.items():
        if expr is constant:
            return Name(name)
    if expr.is_Symbol:
        return number(Decimal(expr.name[1:])) if expr.name.startswith(_NUMBER_PREFIX) else Name(expr.name)
    if expr.is_Add:
        return _from_sympy_sum(expr)
    if expr.is_Integer:
        return number(int(expr))
    if expr.is_Mul or expr.is_Rational or (expr.is_Pow and expr.exp.could_extract_minus_sign()):
        return _from_sympy_product(expr)
    if expr.is_Pow:
        base = from_sympy(expr.base)
        return Call("sqrt", (base,)) if expr.exp == sympy.S.Half else Op("^", base, from_sympy(expr.exp))
    if expr.func in _FUNCTION_NAMES:
        return Call(_FUNCTION_NAMES[expr.func], tuple(map(from_sympy, expr.args)))
    raise NoClosedForm


def _from_sympy_sum(expr: Expr) -> Node:
    """Convert a SymPy sum to a tree, with the positive terms first: 1 - x, and not -x + 1."""
    terms = sorted(expr.as_ordered_terms(), key=lambda term: bool(term.could_extract_minus_sign()))
    node = from_sympy(terms[0])
    for term in terms[1:]:
        minus = term.could_extract_minus_sign()
        node = Op("-" if minus else "+", node, from_sympy(-term if minus else term))
    return node


def _from_sympy_product(expr: Expr) -> Node:
    """Convert a SymPy product to one fraction, with its sign in front and its negative powers below the line."""
    coefficient, rest = expr.as_coeff_Mul()
    above, below = _from_sympy_coefficient(abs(coefficient))
    # Factors are written as in a textbook: the parameters first, and then t and any functions.
    for factor in sorted(rest.as_ordered_factors(), key=lambda f: f == positive_symbol("t") or f.is_Function):
        if factor.is_Add and all(term.could_extract_minus_sign() for term in factor.args):
            above.append(from_sympy(-factor))
            coefficient = -coefficient
        elif factor.is_Pow and factor.exp.could_extract_minus_sign():
            below.append(from_sympy(factor.base**-factor.exp))
        elif factor != 1:
            above.append(from_sympy(factor))
    node = chain("*", above or [ONE])
    node = Op("/", node, chain("*", below)) if below else node
    return Neg(node) if coefficient < 0 else node


def _from_sympy_coefficient(coefficient: Expr) -> tuple[list[Node], list[Node]]:
    """Return the factors that a positive rational puts above and below a fraction's line, leaving out any 1."""
    numerator, denominator = coefficient.as_numer_denom()
    if denominator > _MAX_PLAIN_DENOMINATOR and 10**40 % denominator == 0:  # a decimal that ends within 40 places
        return [number(WIDE.divide(int(numerator), int(denominator)))], []
    return [from_sympy(numerator)] if numerator != 1 else [], [from_sympy(denominator)] if denominator != 1 else []
