"""Ties each query to its model, so that one tree says everything that the solver needs."""

import re
from collections.abc import Collection, Mapping

from tutor.errors import suggestion
from tutor.maths.functions import FUNCTIONS
from tutor.maths.notation import keyboard
from tutor.maths.tree import Call, Items, Name, Node, Num, Op, Text, children, transform, walk, with_children
from tutor.solver.life import ModelError
from tutor.solver.models import KINDS
from tutor.solver.queries import LIST_QUERIES, PROBABILITY, QUERIES, REPAIR_QUERIES, SYNONYMS, TREND, Dimension

DEFAULT = "model"  # the name of the model that a query means when it names none
PART = "part"  # part(a): the answer to an earlier part, which the bank fills in
MAX_NODES = 100_000
_ASKED = {*QUERIES, *SYNONYMS, TREND}
_CALLABLE = {*_ASKED, *KINDS, *FUNCTIONS, *REPAIR_QUERIES, *LIST_QUERIES, "copies", PART}


def is_model(node: Node) -> bool:
    """Whether the node is a call of the model language. gamma(x) alone is the gamma function."""
    if not isinstance(node, Call) or node.name not in KINDS:
        return False
    return node.name not in FUNCTIONS or bool(node.keywords) or len(node.args) != 1


def bind(query: Node, models: Mapping[str, Node], values: Collection[str]) -> Node:
    """The query with models written out, and `of=` on every question put to one.

    A name in `values` hides a query of the same name.
    """
    return _Binder(models, values).bind(query, ())


class _Binder:
    def __init__(self, models: Mapping[str, Node], values: Collection[str]) -> None:
        self.models, self.values, self.size = models, values, 0

    def bind(self, node: Node, within: tuple[str, ...]) -> Node:
        self.size += 1
        if self.size > MAX_NODES or len(within) > 25:
            raise ModelError("The models are too large, or nested too deeply, once their names are written out.")
        if isinstance(node, Name) and node.name in self.models:
            if node.name in within:
                raise ModelError(f'The model "{node.name}" is defined in terms of itself.')
            return self.bind(self.models[node.name], (*within, node.name))
        if isinstance(node, Name) and node.name in _ASKED and node.name not in self.values:
            node = Call(node.name)
        if isinstance(node, Call):
            if node.name not in _CALLABLE:
                hint = f" To multiply, write {node.name}*(...)." if node.name in self.values else None
                raise ModelError(f'There is no function "{node.name}".{hint or suggestion(node.name, _CALLABLE)}')
            node = self.question(node) if node.name in _ASKED else with_words(node)
        return with_children(node, [self.bind(child, within) for child in children(node)])

    def question(self, call: Call) -> Call:
        name, args, model = SYNONYMS.get(call.name, call.name), call.args, call.keyword("of")
        if model is None and args and (is_model(args[-1]) or getattr(args[-1], "name", None) in self.models):
            *rest, model = args  # mttf(pump) for mttf(of=pump)
            args = tuple(rest)
        if model is None and DEFAULT not in self.models:
            named = f" Add of=..., with one of: {', '.join(self.models)}." if self.models else ""
            raise ModelError(f'"{name}" needs a model.{named}')
        return Call(name, args, call.keywords).with_keyword("of", model or Name(DEFAULT))


def _word(node: Node) -> Node:
    return Text(re.sub(r"\W+", "_", keyboard(node).lower()))


def with_words(call: Call) -> Call:
    """The call with its labels turned into Text, so that no parameter of the same name replaces them."""
    if call.name == PART and call.args:
        return Call(PART, (Text(keyboard(call.args[0])), *call.args[1:]), call.keywords)
    if call.name == "fit":
        keywords = tuple((key, _word(v) if key in ("family", "method") else v) for key, v in call.keywords)
        return Call("fit", (*map(_word, call.args[:1]), *call.args[1:]), keywords)
    paths = call.keyword("paths") or next(iter(call.args), None)
    if call.name != "network" or paths is None:
        return call
    paths = transform(paths, lambda n: n if isinstance(n, Items) else Text(keyboard(n)))
    call = Call("network", call.args[not call.keyword("paths") :], call.keywords).with_keyword("paths", paths)
    for name in dict.fromkeys(node.text for node in walk(paths) if isinstance(node, Text)):
        if call.keyword(name) is None:  # a unit left undefined is the model or parameter of that name
            call = call.with_keyword(name, Name(name))
    return call


def is_conversion(node: Node) -> bool:
    """Whether a number looks like a change of unit: mttf/2 is in the model's unit, but mttf/24 is not."""
    return isinstance(node, Num) and float(node.text) in (7, 12, 24, 60, 168, 365, 730, 3600, 8760, 1e3, 1e6, 1e9)


def dimension(query: Node) -> Dimension | None:
    """What a bound query measures, if that follows from its form."""
    if isinstance(query, Call):
        if query.name in REPAIR_QUERIES:
            return PROBABILITY
        return QUERIES[query.name].dimension if query.name in QUERIES else None
    if not isinstance(query, Op):
        return None
    left, right = dimension(query.left), dimension(query.right)
    if query.op in "+-":
        return left if left is not None else right
    if isinstance(left, int) and isinstance(right, int) and query.op in "*/":
        return left + right if query.op == "*" else left - right
    if query.op == "/" and keyboard(query.left) == "1" and isinstance(right, int):
        return -right
    for power, factor in [(left, query.right), *([(right, query.left)] if query.op == "*" else [])]:
        if query.op in "*/" and isinstance(power, int) and isinstance(factor, Num) and not is_conversion(factor):
            return power
    if (query.op == "*" and left == right == PROBABILITY) or (query.op == "^" and left == PROBABILITY):
        return PROBABILITY
    return None
