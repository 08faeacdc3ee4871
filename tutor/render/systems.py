"""Lays out a problem's system as a block diagram, from its model."""

from collections.abc import Callable
from functools import partial
from itertools import count, permutations

from tutor.bank.problem import Problem
from tutor.bank.variant import Variant
from tutor.maths.notation import unicode
from tutor.maths.tree import Call, Items, Name, Node, Num, children, names
from tutor.render.diagram import Diagram, block, bridge, in_parallel, in_series, with_terminals
from tutor.render.document import Drawing
from tutor.solver.binding import DEFAULT, is_model, with_words
from tutor.solver.models.systems.network import path_names

_MOST_COPIES = 4


class _Layout:
    def __init__(self, variant: Variant, values: bool) -> None:
        self.variant, self.values, self.numbers = variant, values, count(1)

    def draw(self, node: Node, suffix: str = "") -> Diagram:
        model = _resolved(node, self.variant.problem)
        if isinstance(model, Call) and model.name in _STRUCTURES:
            return _STRUCTURES[model.name](self, model)
        return block(self.label(node, suffix))

    def label(self, node: Node, suffix: str = "") -> str:
        if isinstance(node, Name) and node.name in self.variant.problem.models:
            return f"{'unit' if node.name == DEFAULT else node.name.replace('_', ' ')} {suffix}".strip()
        if is_model(node) and len(children(node)) == 1 and isinstance(rate := children(node)[0], Name):
            return unicode(rate)
        if isinstance(node, Name) and node.name not in self.variant.problem.lets:
            value = self.variant.with_numbers(node)
            return f"{unicode(node)} = {unicode(value)}" if self.values and value != node else unicode(node)
        return unicode(node) if isinstance(node, Num) else f"unit {suffix or next(self.numbers)}"

    def units(self, nodes: tuple[Node, ...]) -> list[Diagram]:
        drawn: list[Diagram] = []
        for node in nodes:
            if isinstance(node, Items):
                drawn += self.units(node.items)
            elif isinstance(node, Call) and node.name == "copies":
                total, unit = (self.whole(node.keyword("n") or node.args[0]), node.keyword("unit") or node.args[-1])
                shown = range(1, total + 1) if total <= _MOST_COPIES else (1, 2, 0, total)
                drawn += [self.draw(unit, str(n)) if n else block(f"⋯ {total} in all ⋯", "gap") for n in shown]
            else:
                drawn.append(self.draw(node))
        return drawn

    def whole(self, node: Node) -> int:
        return int(self.variant.scope.number(self.variant.problem.bound(node)))

    def k_of_n(self, model: Call) -> Diagram:
        k = model.keyword("k") or model.args[0]
        units = self.units(model.args[model.keyword("k") is None :])
        return in_series([in_parallel(units), block(f"{self.whole(k)} needed", "gate")])

    def standby(self, model: Call) -> Diagram:
        diagram = in_series([block("switch", "gate"), in_parallel(self.units(model.args))])
        return diagram._replace(caption="The top unit runs first. The others wait, switched off.")

    def network(self, model: Call) -> Diagram:
        model = with_words(model)
        paths = path_names(model.keyword("paths") or model)
        units = {name: self.unit_of_network(name, node) for name, node in model.keywords if name != "paths"}
        wanted = {frozenset(path) for path in paths}
        for a, b, c, d, e in permutations(units) if len(units) == 5 else ():
            if wanted == {frozenset(path) for path in ((a, d), (b, e), (a, c, e), (b, c, d))}:
                return bridge([units[a], units[b]], units[c], [units[d], units[e]])
        diagram = in_parallel([in_series([units[name] for name in path]) for path in paths])
        return diagram._replace(caption="Each row is a path. Blocks with the same name are one unit.")

    def unit_of_network(self, name: str, node: Node) -> Diagram:
        value = self.variant.with_numbers(node)
        given = isinstance(value, Num) and not names(node) & set(self.variant.problem.lets)
        return block(f"{name} = {unicode(value)}" if self.values and given else name)


_STRUCTURES: dict[str, Callable[[_Layout, Call], Diagram]] = {
    "series": lambda layout, model: in_series(layout.units(model.args)),
    "parallel": lambda layout, model: in_parallel(layout.units(model.args)),
    "k_of_n": _Layout.k_of_n,
    "standby": _Layout.standby,
    "network": _Layout.network,
}


def _resolved(node: Node, problem: Problem) -> Node:
    while isinstance(node, Name) and node.name in problem.models:
        node = problem.models[node.name]
    return node


def outermost_models(problem: Problem) -> list[str]:
    """The models that are not pieces of others."""
    used = {name for model in problem.models.values() for name in names(model)}
    return [name for name in problem.models if name not in used]


def drawings(variant: Variant) -> list[Drawing]:
    problem = variant.problem
    chosen = problem.spec.diagram
    if chosen is None:
        models = {name: _resolved(Name(name), problem) for name in outermost_models(problem)}
        chosen = tuple(name for name, model in models.items() if isinstance(model, Call) and model.name in _STRUCTURES)

    def layout(name: str, values: bool) -> Diagram:
        return with_terminals(_Layout(variant, values).draw(Name(name)))

    return [
        Drawing(name if len(problem.models) > 1 and name != DEFAULT else "", partial(layout, name)) for name in chosen
    ]
