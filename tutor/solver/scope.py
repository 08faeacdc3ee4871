"""The numerical solver: computes bound queries for one set of parameter values."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import TypeVar

from tutor.expressions.evaluate import Calculator
from tutor.expressions.functions import FUNCTIONS, to_decimal
from tutor.expressions.tree import RELATIONS, Call, Items, Name, Neg, Node, Op, children, names, number, with_children
from tutor.numerics.work_limit import limit_work
from tutor.solver.arguments import Arguments, Value
from tutor.solver.labels import RANK
from tutor.solver.life import Life, ModelError
from tutor.solver.queries import QUERIES, TREND
from tutor.solver.registry import called_procedure, is_model, model_definition

_Result = TypeVar("_Result")
_OUT_OF_RANGE = "{} has no value here that floating point can hold."
_ORDERINGS = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}
_EQUAL_WITHIN = 1e-9  # the relative difference below which two computed values count as equal


class Scope(Calculator):
    """Holds values for a problem's parameters, and numerically evaluates expressions with them.

    Besides arithmetic, which is done in decimal, it understands quantities of a stated model, such as R(100,
    of=weibull(...)), and calculations such as spares(...). Each model's `Life` is built once, and kept.
    """

    def __init__(self, values: Mapping[str, Value]) -> None:
        super().__init__({name: value for name, value in values.items() if isinstance(value, Decimal)})
        self.given = values
        self._lives: dict[Node, Life] = {}
        self._parent: tuple[str, Scope] | None = None  # the variable that was added, and the scope without it

    def with_time(self, t: Decimal) -> Scope:
        """Return this scope with a value for t. No model depends on that t, so the lives are shared."""
        scope = Scope({**self.given, "t": t})
        scope._lives = self._lives
        return scope

    def with_variable(self, name: str, value: Decimal) -> Scope:
        """Return this scope with a value for one more name. The lives that do not depend on it are shared."""
        scope = Scope({**self.given, name: value})
        scope._parent = name, self
        return scope

    def value(self, query: Node) -> Decimal | str:
        """Return the answer to a bound query: a number, or for `trend` a word."""
        if isinstance(query, Call) and query.name == TREND:
            return _within_limits(self._life_asked_about(self.query_arguments(query)).trend, TREND)
        return self.number(query)

    def is_true(self, condition: Node) -> bool:
        """Return whether a comparison, or a chain such as a < b < c, holds. Equal means equal to nine digits."""
        if not (isinstance(condition, Op) and condition.op in RELATIONS):
            raise ModelError("A condition needs a comparison, such as a < b.")
        left = condition.left
        if isinstance(left, Op) and left.op in RELATIONS:
            return self.is_true(left) and self.is_true(Op(condition.op, left.right, condition.right))
        a, b = self.number(left), self.number(condition.right)
        # Reliabilities close to 1 can agree to nine digits and yet differ, so their complements must agree too.
        have_equal_complements = math.isclose(1 - a, 1 - b, rel_tol=_EQUAL_WITHIN, abs_tol=1e-25)
        if have_equal_complements and math.isclose(a, b, rel_tol=_EQUAL_WITHIN):
            return condition.op not in ("<", ">")
        return condition.op in _ORDERINGS and bool(_ORDERINGS[condition.op](a, b))

    def name(self, name: str) -> Decimal:
        if isinstance(self.given.get(name), tuple):
            raise ModelError(f'"{name}" is a list, and a number is needed here.')
        return super().name(name)

    def call(self, call: Call) -> Decimal:
        if call.name in QUERIES:
            return _compute_decimal(lambda: self._compute_query(call), call.name)
        if procedure := called_procedure(call):
            return _compute_decimal(lambda: procedure.compute(self.arguments(call)), call.name)
        if call.name == "copies":
            raise ModelError("copies(...) belongs inside a system, such as series(copies(3, 0.9)).")
        if call.name == RANK:
            raise ModelError("rank(...) is a list, and a number is needed here. Reduce it, as with total or max.")
        if is_model(call) or call.name == TREND:
            raise ModelError(f"{call.name}(...) is not a number. Ask a model for one, such as R(100) or mttf.")
        return super().call(call)

    def numbers(self, node: Node) -> tuple[float, ...]:
        """Return the values of a tree that stands for a list. Nested lists are flattened. A number is a list of one."""
        named_list = self.given.get(node.name) if isinstance(node, Name) else None
        if isinstance(named_list, tuple):
            return tuple(map(float, named_list))
        if isinstance(node, Items):
            return tuple(value for item in node.items for value in self.numbers(item))
        if isinstance(node, Call) and node.name == "copies":
            args = Arguments(node, self, ("n", "time"))
            return (args.number("time"),) * args.integer("n")
        if isinstance(node, Call) and node.name == RANK:
            return rank_items(self.numbers(Arguments(node, self, ("list",))["list"]))
        return self._apply_item_by_item(node) if self.is_list(node) else (float(self.number(node)),)

    def _apply_item_by_item(self, node: Node) -> tuple[float, ...]:
        """Evaluate an operator or a function that has lists among its operands, as in 24*days."""
        lists = {child: self.numbers(child) for child in children(node) if self.is_list(child)}
        if len(lengths := sorted({len(items) for items in lists.values()})) > 1:
            raise ModelError(f"Lists are combined item by item, and these have {lengths[0]} and {lengths[-1]} items.")
        results = []
        for row in zip(*lists.values(), strict=True):
            items = dict(zip(lists, map(number, row), strict=True))
            operands = [items.get(child, child) for child in children(node)]
            results.append(float(self.number(with_children(node, operands))))
        return tuple(results)

    def is_list(self, node: Node) -> bool:
        """Return whether a tree stands for a list: [1, 2], a list's name, or a formula in one, such as F(x)."""
        if isinstance(node, Call) and node.name in QUERIES:
            return any(map(self.is_list, node.args))
        if isinstance(node, Op | Neg) or (isinstance(node, Call) and node.name in FUNCTIONS):
            return any(map(self.is_list, children(node)))
        if isinstance(node, Name):
            return isinstance(self.given.get(node.name), tuple)
        return isinstance(node, Items) or (isinstance(node, Call) and node.name in ("copies", RANK))

    def arguments(self, model: Call) -> Arguments:
        """Return the arguments of a call to a model or a procedure."""
        if procedure := called_procedure(model):
            return Arguments(model, self, procedure.parameters)
        definition = model_definition(model.name)
        return Arguments(model, self, definition.parameters, definition.first_unit)

    def query_arguments(self, query: Call) -> Arguments:
        """Return the arguments of a bound query: "of", and any "age" and "t" or "r"."""
        argument = QUERIES[query.name].argument if query.name in QUERIES else None
        own = (argument,) if argument else ()
        args = Arguments(query, self, (*own, "age", "of"), first_unit=len(own))
        if args.units:  # only the time or the reliability may be given by position
            raise ModelError(f"{query.name} has too many arguments. Name the others: age=... or of=...")
        return args

    def life(self, node: Node) -> Life:
        """Return the life that a model describes. A tree that is only a number is a block of fixed reliability."""
        if self._parent:
            variable, parent = self._parent
            if variable not in names(node):
                return parent.life(node)
        life = self._lives.get(node)
        if life is None:
            if isinstance(node, Call) and is_model(node):
                life = _within_limits(lambda: model_definition(node.name).build(self.arguments(node)), node.name)
            else:
                from tutor.solver.fixed_block import FixedBlock

                life = FixedBlock(self.number(node))
            self._lives[node] = life
        return life

    def _life_asked_about(self, args: Arguments) -> Life:
        life = self.life(args["of"])
        return life.aged(args.number("age")) if "age" in args else life

    def _compute_query(self, call: Call) -> Decimal | float:
        query, args = QUERIES[call.name], self.query_arguments(call)
        life = self._life_asked_about(args)
        if query.argument is None:
            return query.compute(life)
        if query.default and query.argument not in args:
            return query.compute(life, query.default)
        if query.argument == "t" and "t" not in args:  # a system of fixed blocks is the same at every time
            if life.typical_times():
                raise ModelError(f"This model changes with time. Ask at a time, such as {call.name}(100).")
            return query.compute(life, Decimal(0))
        argument = self.number(args[query.argument])
        if query.argument == "t":
            life.require_accuracy_at(float(argument))
        return query.compute(life, argument)


def rank_items(items: Sequence[float]) -> tuple[float, ...]:
    """Return each item's place in rising order, from 1. Equal items take successive places.

    >>> rank_items([30, 10, 30])
    (2.0, 1.0, 3.0)
    """
    in_order = sorted(range(len(items)), key=items.__getitem__)
    places = {index: float(place) for place, index in enumerate(in_order, 1)}
    return tuple(places[index] for index in range(len(items)))


def _within_limits(compute: Callable[[], _Result], what: str) -> _Result:
    """Call `compute` under the limit on numerical work, and turn an overflow into a ModelError that names `what`."""
    try:
        with limit_work():
            return compute()
    except ArithmeticError:
        raise ModelError(_OUT_OF_RANGE.format(what)) from None


def _compute_decimal(compute: Callable[[], Decimal | float], what: str) -> Decimal:
    result = _within_limits(compute, what)
    value = result if isinstance(result, Decimal) else to_decimal(result)
    if value.is_nan():
        raise ModelError(_OUT_OF_RANGE.format(what))
    return value
