"""The `fault_tree` model: gates that lead from basic events, the failures of units, to the failure of the system.

In fault_tree(any(A, all(B, C)), A=0.1, B=0.2, C=0.3), `any` is an OR gate and `all` an AND gate. There is also
atleast(k, ...). An event that is given as a number is a probability of failure, and not a reliability.
"""

from collections import Counter

from msgspec.structs import replace

from tutor.expressions.functions import WIDE
from tutor.expressions.notation import keyboard
from tutor.expressions.tree import ONE, Call, Name, Node, Op, Text, chain, complement, number, walk
from tutor.models.systems.bdd import Gate, bdd_from_gates
from tutor.models.systems.k_of_n import probability_of_exactly
from tutor.models.systems.minimal_sets import (
    StructureFunction,
    UnitSets,
    condition_on_unit,
    format_sets,
    sort_sets,
    split_into_independent_groups,
)
from tutor.models.systems.network import Network
from tutor.models.systems.with_repair import allow_repairable_units
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.fixed_block import FixedBlock
from tutor.solver.labels import GATES
from tutor.solver.life import Life, ModelError
from tutor.solver.question import ANSWER, ModelQuestion, steps_by_query
from tutor.solver.registry import is_model
from tutor.solver.route import NoFormula

_MAX_EVENTS = 300  # building the decision diagram can recurse once for each event
_MAX_EVENTS_BY_HAND = 12  # a larger tree gets no steps, and is left to the numerical solver
_MAX_UNLIKE_INPUTS = 4  # an `atleast` gate over unlike inputs is written out case by case


def _top_gate(args: Arguments) -> Node:
    if len(args.units) != 1:
        raise ModelError("fault_tree takes one top gate, and then its events: fault_tree(any(A, B), A=0.1, B=0.2).")
    return args.units[0]


def _gate_inputs(gate: Call) -> tuple[Node, ...]:
    return gate.args[1:] if gate.name == "atleast" else gate.args


def _count_inputs_needed(gate: Call, args: Arguments) -> int:
    """Return how many of a gate's inputs must happen for its output to happen. `args` are the fault tree's."""
    count = len(_gate_inputs(gate))
    if not count or gate.keywords:
        raise ModelError(f"The gate {gate.name} takes the names of events, and other gates.")
    if gate.name == "atleast":
        return Arguments(Call(gate.name, gate.args[:1]), args.evaluator, ("k",)).integer("k", 1, count)
    return 1 if gate.name == "any" else count


def _events_under(gate: Node) -> list[str]:
    """Return the names of the basic events under a gate, once for each time that they appear."""
    return [node.text for node in walk(gate) if isinstance(node, Text)]


def _read_structure(args: Arguments) -> StructureFunction:
    """Check a fault tree's gates, and return the names of its events with its decision diagram."""
    top = _top_gate(args)
    names = list(dict.fromkeys(_events_under(top)))
    if len(names) > _MAX_EVENTS:
        raise ModelError(f"A fault tree can have up to {_MAX_EVENTS} events.")

    def read_gate(node: Node) -> Gate:
        if isinstance(node, Text):
            return names.index(node.text)
        if not (isinstance(node, Call) and node.name in GATES):
            raise ModelError(f"A fault tree is made of any, all, atleast and names, not {keyboard(node)}. Name it.")
        return _count_inputs_needed(node, args), tuple(map(read_gate, _gate_inputs(node)))

    bdd = bdd_from_gates(read_gate(top))
    if unused := [name for name in args.given if name not in names]:
        raise ModelError(f'The event "{unused[0]}" is under no gate of the fault tree.')
    return StructureFunction(names, bdd)


def _build_unit(args: Arguments, event_name: str) -> Life:
    """Return the life of the unit whose failure is the named event."""
    if is_model(args[event_name]):
        return args.evaluator.life(args[event_name])
    if not 0 <= (probability := args.evaluator.number(args[event_name])) <= 1:
        raise ModelError(f"The chance of the event {event_name} must be from 0 to 1, not {probability:g}.")
    return FixedBlock(WIDE.subtract(1, probability))


def _build(args: Arguments) -> Network:
    structure = _read_structure(args)
    return Network(structure.bdd, tuple(_build_unit(args, name) for name in structure.unit_names))


def _list_minimal_sets(args: Arguments, which: str) -> list[list[str]]:
    return _read_structure(args).list_minimal_sets(which)


# The worked steps. Throughout, `probabilities` holds the formula for each basic event's probability, by name.


def _write_reliability(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "1 - F(t)", "The system works unless the top event happens.")


def _write_top_event(question: ModelQuestion) -> Node:
    """Write the steps to F: gate by gate if no event is repeated, and otherwise from the minimal cut sets."""
    structure, top = _read_structure(question.args), _top_gate(question.args)
    if len(structure.unit_names) > _MAX_EVENTS_BY_HAND:
        raise NoFormula
    probabilities = {name: _write_basic_event(question, name) for name in structure.unit_names}
    if len(_events_under(top)) == len(structure.unit_names):
        return _write_gate_by_gate(question, top, probabilities)
    cuts = structure.minimal_cuts()
    question.write_note(
        "An event is under more than one gate, so the gates are not independent. List the minimal cut sets, the "
        f"smallest groups of events that bring about the top event: {format_sets(cuts)}."
    )
    return _write_from_cuts(question, cuts, probabilities)


def _write_basic_event(question: ModelQuestion, name: str) -> Node:
    event = question.args[name]
    if is_model(event):
        return question.ask_unit(event, "F", question.at, name)
    return question.builder.work_out_as_step(event, Name(f"F_{name}"), "")


def _probability_of_any(inputs: list[Node]) -> Node:
    """Return the formula 1 - (1 - p1)*(1 - p2)*..., for at least one of some independent events."""
    return inputs[0] if len(inputs) == 1 else complement(chain("*", (Op("-", ONE, p) for p in inputs)))


def _gate_formula(inputs: list[Node], needed: int, location: str) -> tuple[Node, str]:
    """Return the formula for a gate that needs so many of its independent inputs, and the reason to give for it."""
    if needed == len(inputs):
        return chain("*", inputs), f"The AND gate {location} needs all its inputs, so their chances multiply."
    if needed == 1:
        return _probability_of_any(inputs), f"The OR gate {location} is escaped only if none of its inputs happens."
    if len(set(inputs)) > 1 and len(inputs) > _MAX_UNLIKE_INPUTS:
        raise NoFormula
    cases = (probability_of_exactly(count, inputs) for count in range(needed, len(inputs) + 1))
    return chain("+", cases), f"The gate {location} needs {needed} inputs or more. Add the cases."


def _write_gate_by_gate(question: ModelQuestion, top: Node, probabilities: dict[str, Node]) -> Node:
    """Write a step for each gate, from the bottom up. This is right only if no event appears twice."""
    gates_written = 0

    def write_gate(node: Node) -> Node:
        nonlocal gates_written
        if not isinstance(node, Call):
            return probabilities[keyboard(node)]
        inputs = [write_gate(child) for child in _gate_inputs(node)]
        location = "at the top" if node is top else f"over {', '.join(_events_under(node))}"
        formula, reason = _gate_formula(inputs, _count_inputs_needed(node, question.args), location)
        gates_written += 1
        return question.write_step(ANSWER if node is top else f"G_{gates_written}", formula, reason)

    return write_gate(top)


def _write_from_cuts(question: ModelQuestion, cuts: UnitSets, probabilities: dict[str, Node]) -> Node:
    """Write the steps to the probability that all the events of at least one minimal cut set happen."""
    if not cuts:
        return number(0)
    if frozenset() in cuts:
        return ONE
    if len(split_into_independent_groups(cuts)) < len(cuts):
        return _write_pivot_on_shared_event(question, cuts, probabilities)
    products = [chain("*", (probabilities[name] for name in cut)) for cut in sort_sets(cuts)]
    if len(cuts) == 1:
        reason = f"That leaves one cut, {format_sets(cuts)}. Multiply its chances."
    else:
        reason = (
            f"The cut sets {format_sets(cuts)} share no event, so they are independent. A cut set occurs if all its "
            "events happen, so multiply within each. The top event is avoided only if no cut set occurs."
        )
    return question.write_step(ANSWER, _probability_of_any(products), reason)


def _write_pivot_on_shared_event(question: ModelQuestion, cuts: UnitSets, probabilities: dict[str, Node]) -> Node:
    """Write a pivotal decomposition: take the event that is in the most cuts as happening, and then as not."""

    def write_branch(suffix: str, remaining: UnitSets) -> Node:
        return _write_from_cuts(replace(question, subscript=question.subscript + suffix), remaining, probabilities)

    appearances = Counter(name for cut in sort_sets(cuts) for name in cut)
    pivot = max(appearances, key=appearances.__getitem__)
    question.write_note(f"{pivot} is in several cuts, so take it as happening, and then as not happening.")
    cuts_with, cuts_without = condition_on_unit(cuts, pivot)
    with_pivot = Op("*", probabilities[pivot], write_branch(f"with{pivot}", cuts_with))
    if not cuts_without:
        reason = f"Without {pivot} no cut can occur, so multiply by the chance of {pivot}."
        return question.write_step(ANSWER, with_pivot, reason)
    without_pivot = Op("*", Op("-", ONE, probabilities[pivot]), write_branch(f"no{pivot}", cuts_without))
    reason = f"Weight the two cases by the chances that {pivot} happens and does not."
    return question.write_step(ANSWER, Op("+", with_pivot, without_pivot), reason)


DEFINITION = allow_repairable_units(
    ModelDefinition(
        ("*",),
        _build,
        first_unit=0,
        steps=steps_by_query(R=_write_reliability, F=_write_top_event),
        minimal_sets=_list_minimal_sets,
    )
)
