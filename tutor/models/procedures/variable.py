"""Treats an expression as a function of one variable, for the procedures `solve`, `argmin` and `integral`.

All three are called as name(expression, variable, low, high). The expression may be plain arithmetic, as in 3/x + x/12.
It may also ask about a model, with the variable as the time, as in R(x), or inside the model, as in weibull(2, x).

`SingleVariableFunction` serves their numbers, and the functions after it serve their dimensions and steps.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from itertools import islice

from tutor.errors import TutorError
from tutor.expressions.breakpoints import find_breakpoints, find_possible_peaks
from tutor.expressions.evaluate import PIECEWISE, Compiled, Point, compile_tree
from tutor.expressions.functions import CONSTANTS, FUNCTIONS, to_decimal
from tutor.expressions.tree import (
    Call,
    Neg,
    Node,
    Op,
    Text,
    calls,
    children,
    names,
    number,
    substitute,
    walk,
    with_children,
)
from tutor.numerics.logspace import INF
from tutor.numerics.work_limit import count_work
from tutor.solver.arguments import Arguments
from tutor.solver.binding import free_names
from tutor.solver.life import Life, ModelError
from tutor.solver.queries import QUERIES
from tutor.solver.question import ProcedureQuestion
from tutor.solver.steps.evaluation import is_looked_up

_MOST_BREAKPOINTS = 2000  # floor(x) has practically no end of them, and each adds samples or a panel to integrate
_CANCELLATION = 1e-5  # a difference this much smaller than its terms has too few digits left to integrate
_DIFFERENCE = "#difference"  # marks a subtraction as a call, which the compiler lets its caller handle
_WORK_PER_QUERY = 8  # what one query counts against the work limit, beyond its own integrals. Arithmetic counts 1

# The grid's number of evenly spaced points, and its number of points in each decade (power of ten).
_FINE_GRID = (400, 40)  # for plain arithmetic
_COARSE_GRID = (24, 2)  # for an expression that needs the solver, and so is slow
_FARTHEST_POINT = 1e30  # stands for an infinite limit
_DECADES_IF_FINITE = 12  # how far the grid reaches down from the larger limit toward 0
_DECADES_IF_INFINITE = 45  # from `_FARTHEST_POINT` down to 1e-15

# The queries that a life can answer directly in floats, which is ten times as quick as asking the solver.
_FUNCTIONS_OF_TIME: dict[str, Callable[[Life, float], float]] = {
    "R": lambda life, t: life.reliability(t),
    "F": lambda life, t: life.unreliability(t),
    "f": lambda life, t: life.density(t),
    "h": lambda life, t: life.hazard(t),
}


class SingleVariableFunction:
    """An expression that can be called with a value of its one variable, with the range over which it is wanted.

    `args` are the arguments of a call to solve, argmin or integral, which give the variable and the limits `low` and
    `high`. The methods choose the points of that range at which to sample the expression.
    """

    def __init__(self, args: Arguments, expression: Node) -> None:
        self.args, self.expression, self.variable = args, expression, _variable_name(args)
        self.low, self.high = _evaluate_limit(args, args["low"]), _evaluate_limit(args, args["high"])
        self.tree = self._fold_constants(expression)
        self.needs_solver = not _is_all_arithmetic(self.tree)  # it holds a query or a procedure, and so is slow
        self._compiled = self._compile(self.tree)

    # Evaluating.

    def __call__(self, x: float) -> float:
        """Return the expression's value at x, computed quickly in floats, or NaN if it has no value there."""
        count_work(_WORK_PER_QUERY if self.needs_solver else 1)
        value = self._compiled({self.variable: x})
        count_work(0)  # if the work limit was passed inside, its error became a NaN, so raise it again
        return value

    def evaluate_precisely(self, x: float) -> float:
        """Return the expression's value at x, computed in Decimals. If it has none, raise a TutorError saying why."""
        return self._evaluate_with_solver(self.expression, x)

    def _evaluate_with_solver(self, node: Node, x: float) -> float:
        return float(self.args.evaluator.with_variable(self.variable, to_decimal(x)).number(node))

    def _fold_constants(self, node: Node) -> Node:
        """Return the tree with each part that does not depend on the variable replaced by its number.

        The inside of a query or procedure that does depend on it is left as it is.
        """
        if self.variable not in free_names(node):
            return number(self.args.evaluator.number(node))
        if not _is_arithmetic(node):
            return node
        return with_children(node, [self._fold_constants(child) for child in children(node)])

    def _compile(self, tree: Node) -> Compiled:
        return compile_tree(_mark_differences(tree), self._compile_solver_call)

    def _compile_solver_call(self, node: Node) -> Compiled | None:
        """Return a function that evaluates a query or a procedure. For arithmetic, return None: it needs no help."""
        if isinstance(node, Call) and node.name == _DIFFERENCE:
            return self._compile_difference(Op("-", *node.args))
        if _is_arithmetic(node):
            return None
        match node:
            case Call(query, (time,), (("of", model),)) if query in _FUNCTIONS_OF_TIME and self._is_fixed(model):
                life = self.args.evaluator.life(model)
                return _compile_function_of_time(life, query, self._compile(time))
        return lambda point: self._evaluate_with_solver(node, point[self.variable])

    def _compile_difference(self, difference: Op) -> Compiled:
        """Return a function that subtracts in floats, or in Decimals where floats cancel, as in 1 - availability(x)."""
        left, right = self._compile(difference.left), self._compile(difference.right)

        def subtract(point: Point) -> float:
            minuend = left(point)
            value = minuend - right(point)
            has_cancelled = abs(value) < _CANCELLATION * abs(minuend)
            return self._evaluate_with_solver(difference, point[self.variable]) if has_cancelled else value

        return subtract

    def _is_fixed(self, node: Node) -> bool:
        """Return whether the variable appears nowhere in a tree."""
        return self.variable not in names(node)

    # Choosing points.

    def sample_grid(self) -> list[float]:
        """Return sorted points from `low` to `high` at which to sample the expression. An infinite limit becomes 1e30.

        They include evenly spaced points, logarithmically spaced ones, and the typical failure times of its models.
        """
        low, high = max(self.low, -_FARTHEST_POINT), min(self.high, _FARTHEST_POINT)
        even_count, per_decade = _COARSE_GRID if self.needs_solver else _FINE_GRID
        is_finite = self.high - self.low < INF
        even = [low + (high - low) * n / even_count for n in range(even_count)] if is_finite else []
        decades = _DECADES_IF_FINITE if is_finite else _DECADES_IF_INFINITE
        top_exponent = math.log10(max(abs(low), abs(high)))
        magnitudes = [10 ** (top_exponent - n / per_decade) for n in range(decades * per_decade)]
        points = (0.0, *even, *magnitudes, *(-magnitude for magnitude in magnitudes), *self._times_from_models())
        return sorted({low, *(x for x in points if low <= x <= high), high})

    def _times_from_models(self) -> list[float]:
        """Return the typical failure times and the jumps of each model asked about, unless the variable is in it."""
        times: list[float] = []
        for query in calls(self.tree, *QUERIES):
            model, age = query.keyword("of"), query.keyword("age")
            if model and self._is_fixed(model):
                life = self.args.evaluator.life(model)
                if age and self._is_fixed(age):
                    life = life.aged(float(self.args.evaluator.number(age)))
                times += *life.typical_times(), *life.discontinuities()
        return times

    def find_breakpoints(self, grid: list[float]) -> list[float]:
        """Return, in order, the points within the grid's range at which floor, abs or the like makes a jump or corner.

        Raises ModelError if there are too many.
        """
        found: set[float] = set()
        for subtree in self._arithmetic_subtrees(self.tree):
            found.update(islice(find_breakpoints(subtree, self.variable, grid, {}), _MOST_BREAKPOINTS + 1))
        if len(found) > _MOST_BREAKPOINTS:
            raise ModelError(f"This has over {_MOST_BREAKPOINTS} jumps or corners in the range. Narrow the range.")
        return sorted(found)

    def find_possible_peaks(self, grid: list[float]) -> list[float]:
        """Return the points within the grid's range where a narrow peak may lie, such as 1000 in exp(-(x - 1000)^2)."""
        subtrees = self._arithmetic_subtrees(self.tree)
        return [x for subtree in subtrees for x in find_possible_peaks(subtree, self.variable, grid, {})]

    def _arithmetic_subtrees(self, node: Node) -> list[Node]:
        """Return the largest parts of a tree that are plain arithmetic in the variable alone.

        Of a query or a procedure, only the first argument is searched. So R(2*x)*abs(x - 5) gives 2*x and abs(x - 5).
        """
        if _is_all_arithmetic(node):
            return [node] if names(node) - set(CONSTANTS) == {self.variable} else []
        to_search = children(node) if _is_arithmetic(node) else getattr(node, "args", ())[:1]
        return [subtree for child in to_search for subtree in self._arithmetic_subtrees(child)]


def _is_arithmetic(node: Node) -> bool:
    """Return whether the top node of a tree is plain arithmetic, and not a call to a query, procedure or model."""
    return not isinstance(node, Call) or node.name in FUNCTIONS or node.name == PIECEWISE


def _mark_differences(node: Node) -> Node:
    """Return the tree with each outermost subtraction that involves the solver written as a call to `_DIFFERENCE`."""
    if not _is_arithmetic(node) or _is_all_arithmetic(node):
        return node
    if isinstance(node, Op) and node.op == "-":
        return Call(_DIFFERENCE, (node.left, node.right))
    return with_children(node, [_mark_differences(child) for child in children(node)])


def _is_all_arithmetic(tree: Node) -> bool:
    return all(map(_is_arithmetic, walk(tree)))


def _variable_name(args: Arguments) -> str:
    """Return the name of the variable in a call to solve, argmin or integral."""
    return getattr(args["variable"], "name", "")


def _evaluate_limit(args: Arguments, limit: Node) -> float:
    """Return the value of one end of the range, which may be written as infinity or -infinity."""
    if isinstance(limit, Neg):
        return -_evaluate_limit(args, limit.operand)
    return INF if limit == Text("infinity") else float(args.evaluator.number(limit))


def _compile_function_of_time(life: Life, query: str, time: Compiled) -> Compiled:
    """Return a function that gives a life's R, F, f or h at the time that `time` computes, or NaN before time 0."""
    function = _FUNCTIONS_OF_TIME[query]

    def evaluate(point: Point) -> float:
        t = time(point)
        return function(life, t) if t >= 0 else math.nan

    return evaluate


def is_variable_a_time(call: Call) -> bool:
    """Return whether the variable of a call to solve, argmin or integral is used as a time, as x is in R(x).

    It must be the whole argument of some R, F, f, h, H or availability in the expression, so R(2*x) does not count.
    """
    expression, variable = call.args[0], call.args[1:2]
    functions_of_time = [name for name, query in QUERIES.items() if query.argument == "t"]
    return any(query.args == variable for query in calls(expression, *functions_of_time))


def find_explicit_formula(question: ProcedureQuestion, expression: Node) -> Node | None:
    """Return the expression inside a solve, argmin or integral call as plain arithmetic in that call's variable.

    `question` holds the call. Each reliability quantity is replaced by its formula: R(x) of an exponential life gives
    exp(-rate*x). Return None if a piece that depends on the variable can only be computed numerically. Nothing is added
    to the worked solution.
    """
    variable = _variable_name(question.args)
    with suppress(TutorError):  # as when the steps would need the variable's value, such as a count of units
        formula = question.builder.formula_without_steps(expression, variable)
        if not any(is_looked_up(node) and variable in names(node) for node in walk(formula)):
            return formula
    return None


def substitute_variable(question: ProcedureQuestion, formula: Node, value: Node) -> Node:
    """Return the formula with `value` in place of the variable of the question's solve, argmin, integral or sum call.

    For a question about integral(R(x), x, 0, 100), the formula 2*x and the value 5 give 2*5.
    """
    return substitute(formula, {_variable_name(question.args): value})
