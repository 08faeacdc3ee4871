"""Turns a problem's model of a system into a reliability block diagram, a fault tree or a state diagram.

A diagram shows only numbers that the student is given. A value that the problem derives (a "let") is never shown,
since working it out may be part of the question.
"""

import textwrap
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from itertools import count, permutations
from typing import NamedTuple

from msgspec.structs import replace

from tutor.bank.problem import Problem
from tutor.bank.variant import Variant
from tutor.expressions.notation import unicode
from tutor.expressions.tree import Call, Items, Name, Node, Num, Text, children, function_name, names, walk
from tutor.render.document import BoxShape, Diagram, StateGraph, SystemDiagram
from tutor.render.pictures.diagram import (
    in_bridge,
    in_column,
    in_parallel,
    in_series,
    in_tree,
    single_box,
    with_end_points,
)
from tutor.render.pictures.states import lay_out_state_diagram
from tutor.solutions.givens import params_shown_by_letter
from tutor.solver.binding import DEFAULT_MODEL
from tutor.solver.labels import convert_labels, network_sets_keyword
from tutor.solver.registry import is_model
from tutor.solver.scope import Scope

_MAX_COPIES_DRAWN = 4  # more are drawn in four boxes too: the first two, an ellipsis and the last
_BRIDGE_UNITS = 5
_GATE_LABELS = {"any": "OR", "all": "AND"}
_MAX_NAME_IN_CIRCLE = 3  # characters; a basic event with a longer name has it written under its circle
_EVENT_NAME_WIDTH = 8  # characters on a line


class ModelContext(NamedTuple):
    """What `lay_out_model` needs to draw a system's block diagram, fault tree or state diagram.

    It holds the parsed models by name, the means to evaluate their parameters and to put in numbers, and the names of
    the values that must stay hidden because the student has to work them out.
    """

    models: Mapping[str, Node]
    scope: Scope
    bind: Callable[[Node], Node]  # writes the models into an expression, so that `scope` can evaluate it
    substitute_values: Callable[[Node], Node]
    derived: frozenset[str] = frozenset()  # names whose values the student has to work out
    letters: frozenset[str] = frozenset()  # names that the student knows, and that a rate is better written in
    top_event: str = ""  # of the main model, if it is a fault tree


def system_diagrams(variant: Variant) -> list[SystemDiagram]:
    """Return the block diagrams, fault trees and state diagrams to show with a problem, given with its numbers.

    There is one for each model that the problem's YAML lists under `diagram`. Without that field, there is one for each
    fault tree and Markov model, and for each system of components that is not part of a larger one.
    """
    problem = variant.problem
    chosen = _models_drawn_by_default(problem) if problem.spec.diagram is None else problem.spec.diagram
    letters, top_event = params_shown_by_letter(problem), problem.spec.top_event
    context = ModelContext(
        problem.models,
        variant.scope,
        problem.bind,
        variant.substitute_values,
        frozenset(problem.lets),
        letters,
        top_event,
    )
    has_several = len(problem.models) > 1
    return [
        SystemDiagram(name if has_several and name != DEFAULT_MODEL else "", partial(lay_out_model, context, name))
        for name in chosen
    ]


def outermost_models(problem: Problem) -> list[str]:
    """Return the names of the problem's models that are not used as a component of another of its models."""
    used = {name for model in problem.models.values() for name in names(model)}
    return [name for name in problem.models if name not in used]


def _models_drawn_by_default(problem: Problem) -> list[str]:
    outermost = outermost_models(problem)
    return [
        name
        for name, model in problem.models.items()
        if function_name(model) in _WHOLE_DIAGRAMS
        or (name in outermost and function_name(_resolve_name(model, problem.models)) in _BLOCK_DIAGRAMS)
    ]


def lay_out_model(context: ModelContext, name: str, show_values: bool) -> Diagram:
    """Return the block diagram, fault tree or state diagram of the model in `context` that has this name.

    Without `show_values` it is laid out for a narrow screen: a block says "A" for "A = 0.9", and a state diagram in SVG
    runs downwards. A fault tree is the same either way.
    """
    model = _resolve_name(Name(name), context.models)
    is_main_model = model is _resolve_name(Name(DEFAULT_MODEL), context.models) or len(context.models) == 1
    if name != DEFAULT_MODEL and not (is_main_model and context.top_event):
        context = context._replace(top_event=name.replace("_", " "))
    builder = _DiagramBuilder(context, show_values)
    if isinstance(model, Call) and model.name in _WHOLE_DIAGRAMS:
        return _WHOLE_DIAGRAMS[model.name](builder, model)
    builder.lay_out(Name(name))  # a first pass, only to count how often each named model is used
    repeated = {unit for unit, uses in builder.uses.items() if uses > 1}
    return with_end_points(_DiagramBuilder(context, show_values, repeated).lay_out(Name(name)))


class _DiagramBuilder:
    """Lays out one diagram by walking a model's expression tree, and numbers the units as it meets them.

    A named model that is used several times stands for that many separate units. Those whose names are in `repeated`
    are numbered to show it: "pump 1", "pump 2".
    """

    def __init__(self, context: ModelContext, show_values: bool, repeated: Collection[str] = ()) -> None:
        self.context = context
        self.show_values = show_values
        self.repeated = repeated
        self.uses = Counter[str]()  # how often each named model has been met so far
        self.unit_numbers = count(1)  # for units that have no name

    def lay_out(self, node: Node, copy_number: str = "") -> Diagram:
        """Return the block diagram of a system, or one box for a single unit, which may be one of several copies."""
        model = _resolve_name(node, self.context.models)
        if isinstance(model, Call) and model.name in _BLOCK_DIAGRAMS:
            return _BLOCK_DIAGRAMS[model.name](self, model)
        return single_box(self._unit_label(node, copy_number))

    def series(self, model: Call) -> Diagram:
        """Return the block diagram of a series(...) model: its units in a row."""
        return in_series(self._lay_out_units(model.args))

    def parallel(self, model: Call) -> Diagram:
        """Return the block diagram of a parallel(...) model: its units one above another."""
        return in_parallel(self._lay_out_units(model.args))

    def k_of_n(self, model: Call) -> Diagram:
        """Return the block diagram of a k-out-of-n model: its units in parallel, then a box that says "k needed"."""
        k = model.keyword("k") or model.args[0]
        units = self._lay_out_units(model.args if model.keyword("k") else model.args[1:])
        return in_series([in_parallel(units), single_box(f"{self._evaluate_count(k)} needed", BoxShape.ROUND)])

    def standby(self, model: Call) -> Diagram:
        """Return the block diagram of a standby model: a switch, and then the running unit above its spares."""
        diagram = in_series([single_box("switch", BoxShape.ROUND), self.parallel(model)])
        waiting = "and can fail while it does" if model.keyword("dormant") else "switched off"
        return replace(diagram, caption=f"The top unit runs first. A spare waits, {waiting}.")

    def network(self, model: Call) -> Diagram:
        """Return the block diagram of a network that is given by its cut sets or its path sets.

        Cut sets are drawn as parallel groups in series, and path sets as rows in parallel, or as a bridge if they
        form one.
        """
        from tutor.models.systems.network import read_name_lists

        model = convert_labels(model)
        sets_keyword = network_sets_keyword(model)  # "cuts" or "paths"
        sets = read_name_lists(model.keyword(sets_keyword) or model)
        units = {name: self._named_box(name, value) for name, value in model.keywords if name != sets_keyword}
        groups = [[units[name] for name in members] for members in sets]
        if sets_keyword == "cuts":
            caption = "Each column is a cut set. Blocks with the same name are one unit."
            return replace(in_series(list(map(in_parallel, groups))), caption=caption)
        caption = "Each row is a path set. Blocks with the same name are one unit."
        return _match_bridge(units, sets) or replace(in_parallel(list(map(in_series, groups))), caption=caption)

    def fault_tree(self, model: Call) -> Diagram:
        """Return the diagram of a fault_tree(...) model: the top event, the gates under it, and the basic events."""
        model = convert_labels(model)
        probabilities: dict[str, str] = {}  # of the basic events; empty where none is given

        def lay_out_branch(node: Node) -> Diagram:
            if isinstance(node, Call):
                gate, inputs = self._read_gate(node)
                return in_tree(single_box(gate, BoxShape.GATE), list(map(lay_out_branch, inputs)))
            name = node.text if isinstance(node, Text) else unicode(node)
            probabilities[name] = self._given_value(model.keyword(name) or node)
            return _basic_event(name, probabilities[name])

        top_gate, top_event = model.args[0], self.context.top_event or "System fails"
        top_box = single_box(top_event)
        tree = in_column([top_box, lay_out_branch(top_gate)], wire_rows=2)
        events = [node.text for node in walk(top_gate) if isinstance(node, Text)]
        caption = "Basic events with the same name are one event." if len(set(events)) < len(events) else ""
        given = "".join(f" P({name}) = {value}." for name, value in probabilities.items() if value)
        description = f'Fault tree: the top event "{top_event}" is {self._describe_branch(top_gate)}.{given}'
        return replace(tree, caption=caption, description=description)

    def _read_gate(self, gate: Call) -> tuple[str, Sequence[Node]]:
        """Return a gate's label, which is "AND", "OR" or such as "2/3", and its inputs."""
        if gate.name in _GATE_LABELS:
            return _GATE_LABELS[gate.name], gate.args
        return f"{self._evaluate_count(gate.args[0])}/{len(gate.args) - 1}", gate.args[1:]

    def _describe_branch(self, node: Node) -> str:
        """Return a branch of a fault tree in words, such as "(A OR (B AND C))"."""
        if not isinstance(node, Call):
            return node.text if isinstance(node, Text) else unicode(node)
        gate, inputs = self._read_gate(node)
        described = list(map(self._describe_branch, inputs))
        if node.name in _GATE_LABELS:
            return f"({f' {gate} '.join(described)})"
        return f"(at least {self._evaluate_count(node.args[0])} of {', '.join(described)})"

    def markov(self, model: Call) -> Diagram:
        """Return the state diagram of a markov(...) model, with each transition labelled by its rate."""
        from tutor.models.repair.markov import read_state_diagram

        states = read_state_diagram(self.context.scope.arguments(convert_labels(model)))
        rates = {transition: self._rate_label(rate) for transition, rate in states.rates.items()}
        return lay_out_state_diagram(StateGraph(states.names, states.working, rates, is_upright=not self.show_values))

    def _lay_out_units(self, nodes: tuple[Node, ...]) -> list[Diagram]:
        """Return a diagram for each unit among a system's arguments, expanding lists and copies(n, unit)."""
        diagrams: list[Diagram] = []
        for node in nodes:
            if isinstance(node, Items):
                diagrams += self._lay_out_units(node.items)
            elif isinstance(node, Call) and node.name == "copies":
                total = self._evaluate_count(node.keyword("n") or node.args[0])
                diagrams += self._lay_out_copies(node.keyword("unit") or node.args[-1], total)
            else:
                diagrams.append(self.lay_out(node))
        return diagrams

    def _lay_out_copies(self, unit: Node, total: int) -> list[Diagram]:
        """Return a diagram for each of `total` copies of a unit or, of many, the first two, "⋯" and the last."""
        if total <= _MAX_COPIES_DRAWN:
            return [self.lay_out(unit, str(number)) for number in range(1, total + 1)]
        first = self.lay_out(unit, "1")
        uses_before = self.uses.copy()
        second = self.lay_out(unit, "2")
        omitted = total - 3
        for name, uses_per_copy in (self.uses - uses_before).items():  # so that the last copy is numbered rightly
            self.uses[name] += uses_per_copy * omitted
        return [first, second, single_box(f"⋯ {total} in all ⋯", BoxShape.BARE), self.lay_out(unit, str(total))]

    def _unit_label(self, node: Node, copy_number: str) -> str:
        """Return the text for a unit's box: the name of its model or parameter, its reliability, or else "unit 3"."""
        if isinstance(node, Name) and node.name in self.context.models:
            self.uses[node.name] += 1
            name = "unit" if node.name == DEFAULT_MODEL else node.name.replace("_", " ")
            return f"{name} {self.uses[node.name] if node.name in self.repeated else copy_number}".strip()
        if is_model(node) and len(children(node)) == 1 and isinstance(only_parameter := children(node)[0], Name):
            return unicode(only_parameter)
        if isinstance(node, Name) and node.name not in self.context.derived:
            value = self.context.substitute_values(node)
            return f"{unicode(node)} = {unicode(value)}" if self.show_values and value != node else unicode(node)
        return unicode(node) if isinstance(node, Num) else f"unit {copy_number or next(self.unit_numbers)}"

    def _named_box(self, name: str, probability: Node) -> Diagram:
        """Return the box of a network's unit, as in "A = 0.9" if that number is given."""
        value = self._given_value(probability)
        return single_box(f"{name} = {value}" if self.show_values and value else name)

    def _given_value(self, probability: Node) -> str:
        """Return the number that the student is given for a unit or an event, or "" if there is none."""
        value = self.context.substitute_values(probability)
        return unicode(value) if isinstance(value, Num) and not names(probability) & self.context.derived else ""

    def _rate_label(self, rate: Node) -> str:
        """Return a transition's rate: in letters if the student knows them or must work it out, or else in numbers."""
        is_derived = names(rate) & {*self.context.derived, *self.context.models}
        is_in_letters = is_derived or names(rate) <= self.context.letters
        return unicode(rate if is_in_letters else self.context.substitute_values(rate))

    def _evaluate_count(self, node: Node) -> int:
        return int(self.context.scope.number(self.context.bind(node)))


_LayoutMethod = Callable[[_DiagramBuilder, Call], Diagram]
# The models that are drawn as block diagrams, which can be nested.
_BLOCK_DIAGRAMS: dict[str, _LayoutMethod] = {
    "series": _DiagramBuilder.series,
    "parallel": _DiagramBuilder.parallel,
    "k_of_n": _DiagramBuilder.k_of_n,
    "standby": _DiagramBuilder.standby,
    "network": _DiagramBuilder.network,
}
# The models that have a diagram to themselves. Inside a block diagram, each of these is one box.
_WHOLE_DIAGRAMS: dict[str, _LayoutMethod] = {"fault_tree": _DiagramBuilder.fault_tree, "markov": _DiagramBuilder.markov}


def _basic_event(name: str, probability: str) -> Diagram:
    """Return a fault tree's circle for a basic event, with its probability, if that is not empty, under it."""
    is_short = len(name) <= _MAX_NAME_IN_CIRCLE
    notes = [] if is_short else textwrap.wrap(name.replace("_", " "), _EVENT_NAME_WIDTH, break_long_words=False)
    circle = single_box(name if is_short else " ", BoxShape.BASIC_EVENT)
    return in_column([circle, *(single_box(note, BoxShape.EVENT_NOTE) for note in (*notes, probability) if note)])


def _match_bridge(units: Mapping[str, Diagram], paths: Sequence[Sequence[str]]) -> Diagram | None:
    """Return the units drawn as a five-unit bridge if these are the path sets of one, and otherwise None."""
    if len(units) != _BRIDGE_UNITS:
        return None
    path_sets = set(map(frozenset, paths))
    for a, b, c, d, e in permutations(units):  # a and b on the left, c across, d and e on the right
        if path_sets == set(map(frozenset, ((a, d), (b, e), (a, c, e), (b, c, d)))):
            return in_bridge([units[a], units[b]], units[c], [units[d], units[e]])
    return None


def _resolve_name(node: Node, models: Mapping[str, Node]) -> Node:
    """Return the model that the node names, following a chain of names, or the node itself if it names no model."""
    while isinstance(node, Name) and node.name in models:
        node = models[node.name]
    return node
