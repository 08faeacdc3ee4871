"""Finds the formula for a query, such as exp(-a*t) for R(t), by joining the steps that lead to its answer.

No model states its formulas a second time. What the steps give is checked against the numerical solver.
"""

import math
from collections.abc import Mapping
from contextlib import suppress

from tutor.errors import TutorError
from tutor.expressions.functions import to_decimal
from tutor.expressions.tree import Call, Node, T, calls, children, names, number, walk, with_children
from tutor.solver.arguments import Value
from tutor.solver.binding import free_names, model_asked_at_t
from tutor.solver.calculus import Calculus, ResultCache, no_cache
from tutor.solver.queries import QUERIES, TREND
from tutor.solver.question import SolutionContext
from tutor.solver.registry import MODELS, is_model, is_worked_procedure
from tutor.solver.route import NoFormula, Step
from tutor.solver.scope import Scope
from tutor.solver.steps.builder import SolutionBuilder

_FITTED_MODELS = ("fit", "growth")
# The steps of these lives end in their textbook formulas, which SymPy could only make less familiar.
_TEXTBOOK_LIVES = ("exponential", "weibull", "normal", "lognormal", "delayed", *_FITTED_MODELS)
_AGREEMENT = 1e-7  # the relative difference allowed between a formula and the numerical solver
_CHECKED_FRACTIONS = (0.1, 0.5, 0.9)  # a formula in t is checked where these fractions of the units have failed
_CHECKED_TIMES = (0.5, 2.0)  # or at these times, if no life sets a time scale


def closed_form(
    query: Node, values: Mapping[str, Value], cache: ResultCache = no_cache, shorten: bool = False
) -> Node | None:
    """Return an explicit formula for an expression that asks about models, or None if none is found.

    For example, R(t, of=exponential(rate=a)) gives exp(-a*t). Names stay as symbols: `values` is used only where a
    number is essential, as for a count of units or a fit to data. With `shorten`, SymPy looks for a shorter form, and
    `cache` stores SymPy's results. The formula is unchecked: see `agrees_with_solver`.
    """
    try:
        formula = _FormulaFinder(Scope(values), Calculus(cache)).replace_queries(query)
    except NoFormula:
        return None
    if calls(formula, TREND) or any(map(is_model, calls(formula, "gamma"))):
        return None
    return _shorten(formula, cache) if shorten and _is_worth_shortening(query) else formula


def agrees_with_solver(formula: Node, query: Node, scope: Scope) -> bool:
    """Return whether `formula` gives the same value as numerically solving `query`, such as R(t, of=weibull(...)).

    Both use the parameter values in `scope`. If t has no value there, a few times are tried. Return False if either
    cannot be computed. The check is needed because a formula that is right in general can be wrong for particular
    values.
    """
    try:
        return all(
            math.isclose(point.number(formula), point.number(query), rel_tol=_AGREEMENT, abs_tol=1e-300)
            for point in _scopes_to_check(query, scope)
        )
    except (TutorError, ArithmeticError):
        return False


def _scopes_to_check(query: Node, scope: Scope) -> list[Scope]:
    if "t" not in free_names(query) or "t" in scope.values:
        return [scope]
    model = model_asked_at_t(query)
    life = scope.life(model) if model else None
    times = map(life.quantile, _CHECKED_FRACTIONS) if life and life.typical_times() else _CHECKED_TIMES
    return [scope.with_time(to_decimal(t)) for t in times]


def _is_worth_shortening(query: Node) -> bool:
    has_other_model = any(is_model(call) and call.name not in _TEXTBOOK_LIVES for call in calls(query, *MODELS))
    return has_other_model or any(call.keyword("age") for call in calls(query, *QUERIES))


def _shorten(formula: Node, cache: ResultCache) -> Node:
    def compute() -> Node:
        from tutor.solver.symbolic import shorten

        return shorten(formula)

    try:
        return cache(("shortened", formula), Node, compute)
    except NoFormula:
        return formula


def _needs_solver(node: Node) -> bool:
    return is_worked_procedure(node) or (isinstance(node, Call) and node.name in (*QUERIES, "column"))


class _FormulaFinder:
    """Replaces queries and procedures by the formulas that their steps lead to, or raises NoFormula."""

    def __init__(self, scope: Scope, calculus: Calculus) -> None:
        self.scope, self.calculus = scope, calculus

    def replace_queries(self, node: Node) -> Node:
        if isinstance(node, Call) and node.name in QUERIES:
            return self._find_for_query(node)
        if is_worked_procedure(node):
            return self._find_for_procedure(node) if free_names(node) else number(self.scope.number(node))
        return with_children(node, [self.replace_queries(child) for child in children(node)])

    def _find_for_query(self, query: Call) -> Node:
        """Use the model's own steps if they give a formula. Otherwise, start from its R(t) or f(t), by calculus."""
        with suppress(NoFormula):
            return self._join_steps(query)
        with suppress(NoFormula):
            return self._join_steps(self._restate(query, "R", "reliability"))
        return self._join_steps(self._restate(query, "f", "density"))

    def _find_for_procedure(self, call: Node) -> Node:
        if "t" not in free_names(call):
            self.scope.number(call)  # an impossible call is refused here, with its own reason
        return self._join_steps(call)

    def _join_steps(self, query: Node) -> Node:
        context = SolutionContext(
            self.scope, self.calculus, symbols={"t", *names(query)}, recall=self._estimate, is_shown=False
        )
        builder = SolutionBuilder(context)
        formula = builder.expand(builder.work_out(query))
        if any(map(_needs_solver, walk(formula))):
            raise NoFormula
        return formula

    def _estimate(self, query: Node) -> Step | None:
        """Answer a query for a parameter that is fitted to data with its number, since it has no formula."""
        model = query.keyword("of") if isinstance(query, Call) and not query.args else None
        if isinstance(model, Call) and model.name in _FITTED_MODELS and not free_names(query) - self.scope.given.keys():
            return Step(None, number(self.scope.number(query)))
        return None

    def _restate(self, query: Call, function: str, model_name: str) -> Call:
        """Return the same query, put to a model such as reliability(...) that is given by this life's R(t) or f(t)."""
        if query.name in (function, "availability"):
            raise NoFormula
        model = query.keyword("of")
        formula = self._join_steps(Call(function, (T,), query.keywords))
        until = model.keyword("until") if isinstance(model, Call) and not query.keyword("age") else None
        return Call(query.name, query.args, (("of", Call(model_name, (formula,)).with_keyword("until", until)),))
