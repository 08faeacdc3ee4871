"""Checks a mistake that was found from an answer's value against the numbers in the student's own arithmetic.

With scale 500 and shape 2, exp(-(1000/500)^2) has the wrong time, 1000 for 2000. Its value is also that of
exp(-2000/500), which leaves out the shape. Only the numbers that were typed tell the two apart.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal

from tutor.answers.working.terms import list_numerals
from tutor.diagnosis.matching import CandidateMatch, TypedNumber
from tutor.expressions.tree import Node, complement, names, number, substitute
from tutor.solutions.evaluator import REFERENCE, REFERENCE_COMPLEMENT, RouteEvaluator
from tutor.solver.steps.evaluation import arithmetic_nodes, compile_step, is_opaque, walk_arithmetic

_ROUNDING_ALLOWANCE = 3e-3  # relative; how far rounding on the way may have moved a value
_SHRINKAGE = 0.987  # below 1, so that a probability stays one
_MOST_NUMBERS = 40  # each is tried in the formula


def find_wrong_number(
    values: RouteEvaluator, typed: TypedNumber, arithmetic: Iterable[Node], match: CandidateMatch
) -> Decimal | None:
    """Return the one wrong number in a student's `arithmetic`, if that and not the mistakes in `match` explains it.

    The arithmetic must have every given of a right formula but one, and a number that gives the `typed` result in place
    of that one. Return None if it does not, or if one of the mistakes may be the reason for that very number.
    """
    numerals = list(dict.fromkeys(abs(numeral) for tree in arithmetic for numeral in list_numerals(tree)))
    if len(numerals) > _MOST_NUMBERS:
        return None
    found = None
    for right, given, numeral in _list_substitutions(values, typed, numerals):
        changed = substitute(right, {given: number(numeral)})
        answers = {REFERENCE.name: right, REFERENCE_COMPLEMENT.name: complement(right)}
        for candidate in (*match.candidates, *match.rivals):
            mistaken = substitute(candidate.formula, answers)
            if match.is_complemented and candidate in match.candidates:
                mistaken = complement(mistaken)
            if _leads_to_number(values, mistaken, numeral) or _may_be_same_formula(values, mistaken, changed, given):
                return None
        found = numeral
    return found


def _list_substitutions(
    values: RouteEvaluator, typed: TypedNumber, numerals: Sequence[Decimal]
) -> Iterator[tuple[Node, str, Decimal]]:
    """Yield a right formula, its one given that was not typed, and a typed number that gives the result there."""
    sizes = set(map(float, numerals))
    margin = typed.half_last_digit + _ROUNDING_ALLOWANCE * values.error_scale(typed.value)
    for route in (values.shown_route, *values.routes.alternative_routes(values.part)):
        if route.formula is None or _needs_solver(route.formula):
            continue
        used = {name: given for name, given in values.givens.items() if name in names(route.formula)}
        missing = [name for name, given in used.items() if not (isinstance(given, float) and abs(given) in sizes)]
        if len(used) < 2 or len(missing) != 1 or not isinstance(used[missing[0]], float):
            continue
        for numeral in numerals:
            if abs(_evaluate(values, route.formula, {missing[0]: float(numeral)}) - typed.value) <= margin:
                yield route.formula, missing[0], numeral


def _leads_to_number(values: RouteEvaluator, mistaken: Node, numeral: Decimal) -> bool:
    """Return whether a mistake's formula has the number as a given or a step, such as a mean taken for the scale."""
    pieces = (_evaluate(values, node, {}) for node in arithmetic_nodes(mistaken))
    return any(math.isclose(abs(piece), numeral, rel_tol=_ROUNDING_ALLOWANCE) for piece in pieces)


def _may_be_same_formula(values: RouteEvaluator, first: Node, second: Node, fixed: str) -> bool:
    """Return False only if two formulas are seen to differ when every given but the one named `fixed` is changed."""
    if _needs_solver(first):
        return True
    others = {
        name: given * _SHRINKAGE**place
        for place, (name, given) in enumerate(values.givens.items(), start=1)
        if name != fixed and isinstance(given, float)
    }
    one, other = (_evaluate(values, formula, others) for formula in (first, second))
    return math.isnan(one - other) or math.isclose(one, other)


def _needs_solver(formula: Node) -> bool:
    """Return whether a formula holds a query, which is always solved with the problem's own numbers."""
    return any(map(is_opaque, walk_arithmetic(formula)))


def _evaluate(values: RouteEvaluator, formula: Node, changed: Mapping[str, float]) -> float:
    """Return a formula's value with some givens changed, or NaN if that is not one number."""
    table = values.values_at({})
    table.update(changed)
    value = compile_step(formula)(table)
    return value if isinstance(value, float | int) else math.nan
