"""Redundant systems in which some units are repaired. Each unit has its own repair crew, so none waits for another."""

from collections import Counter
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import NamedTuple

from msgspec.structs import replace

from tutor.expressions.tree import Call, Items, Name, Node, Op, children, complement, multiple_of, number, with_children
from tutor.models.lives.exponential import has_constant_rate
from tutor.models.repair.chain import MarkovChainLife
from tutor.models.repair.markov_steps import StateDiagram, write_markov_steps
from tutor.models.repair.repairable import write_failure_and_repair_rates
from tutor.models.systems.system import CoherentSystem
from tutor.numerics.logspace import Tails
from tutor.solver.arguments import Arguments
from tutor.solver.life import MarkovProcess, ModelError
from tutor.solver.question import ANSWER, ModelQuestion
from tutor.solver.registry import is_model
from tutor.solver.route import NoFormula

_MAX_STATES_BY_HAND = 8  # enough for three unlike units, or seven like ones


@dataclass(frozen=True)
class MaintainedSystem(MarkovChainLife):
    """The life of a redundant block diagram whose units are repaired.

    Its availability follows from the units' own. The time to its first failure needs the Markov chain of all the
    units' states together, which exists only if every rate is constant.
    """

    diagram: CoherentSystem

    def is_repaired(self) -> bool:
        return True

    def log_up_and_down(self, t: float) -> Tails:
        return self.diagram.log_up_and_down(t)

    def markov_process(self) -> MarkovProcess:
        if (process := self.diagram.markov_process()) is None:
            raise ModelError(
                "A unit that is repaired can cover for another, so the time to the first system failure needs "
                "every rate to be constant. With other lives, only the availability is known."
            )
        return process

    def typical_times(self) -> tuple[float, ...]:
        """Return the units' typical times. They need no chain, so even a very large system has an availability."""
        return self.diagram.typical_times()

    def discontinuities(self) -> tuple[float, ...]:
        return self.diagram.discontinuities()

    def _integration_points(self) -> list[float]:
        """Add the chain's own typical times, since repair can make the system last far longer than its units."""
        return sorted([*super()._integration_points(), *super().typical_times()])


def write_availability(question: ModelQuestion) -> Node:
    """Write the worked-solution steps to the availability of a block diagram or fault tree with repairable units.

    The steps find each unit's availability, and combine those just as reliabilities are combined, with R and F renamed
    A and U. Return the expression that stands for the system's availability.
    """
    model, builder = question.model, question.builder
    assert isinstance(model, Call)

    def replace_units(node: Node) -> Node:
        if is_model(node):
            availability = question.ask_unit(node, "availability", question.at)
            return complement(availability) if model.name == "fault_tree" else availability  # its events are failures
        holds_units = isinstance(node, Items) or (isinstance(node, Call) and node.name == "copies")
        return with_children(node, [replace_units(child) for child in children(node)]) if holds_units else node

    with_fixed_units = with_children(model, [replace_units(child) for child in children(model)])
    question.write_note(
        "The units fail and are repaired independently, so availabilities combine just as reliabilities do. Read "
        '"works" as "is up", with the availability $A$ in place of $R$, and $U = 1 - A$ in place of $F$.'
    )
    first_step = len(builder.steps)
    answer = builder.answer(replace(question, model=with_fixed_units, query="R", at=None))
    builder.rename_steps(first_step, _rename_for_availability)
    return answer


def _rename_for_availability(name: Node) -> Node:
    """Return a step's name with R changed to A, and F to U for unavailability: R_pump gives A_pump."""
    if not isinstance(name, Name):
        return name
    letter, underscore, subscript = name.name.partition("_")
    return Name({"R": "A", "F": "U"}.get(letter, letter) + underscore + subscript)


def write_repaired_system_steps(question: ModelQuestion) -> Node | None:
    """Write the worked-solution steps to R(t), the MTTF or the availability of a repaired system, as a Markov chain.

    For a parallel, k-out-of-n or standby group, the steps set up the chain and solve it, or NoFormula is raised if it
    is too complex for that. Any other system gets a note, and one step whose value is computed numerically. Return the
    expression that stands for the answer, or None if the question asks for any other quantity.
    """
    if question.query not in ("R", "mttf", "availability"):
        return None
    if question.args.name in ("parallel", "k_of_n", "standby"):
        return write_markov_steps(question, _write_states(question))
    question.write_note("Repair ties the units together, so list every combination of their states as a Markov chain.")
    reason = "Solve the chain numerically, with the first system failure final."
    return question.write_step(ANSWER, question.bound_query, reason)


def _write_states(question: ModelQuestion) -> StateDiagram:
    """Return the Markov chain of a parallel, k-out-of-n or standby group, and write how its states are named.

    A state is the number of units of each kind that are down. Raises NoFormula if the chain is too large to write out.
    """
    args, is_standby = question.args, question.args.name == "standby"
    dormant_rate = question.argument("dormant") if "dormant" in args else None
    needed = args.integer("k") if "k" in args else 1
    copies_by_unit = _count_distinct_units(args)
    sizes = list(copies_by_unit.values())
    if prod(size + 1 for size in sizes) > _MAX_STATES_BY_HAND or (is_standby and len(sizes) > 1):
        raise NoFormula
    states = list(product(*(range(size + 1) for size in sizes)))
    groups = [
        _LikeUnits(copies, *_work_out_unit_rates(question, unit), is_standby, dormant_rate)
        for unit, copies in copies_by_unit.items()
    ]
    transitions = _list_transitions(states, groups)
    working = frozenset(_name_state(state) for state in states if sum(sizes) - sum(state) >= needed)
    counted = "units" if len(sizes) == 1 else "units of each kind"
    question.write_note(f"Name each state by the number of {counted} that are down. Each of those is under repair.")
    return StateDiagram(list(map(_name_state, states)), transitions, working)


def _name_state(units_down: tuple[int, ...]) -> str:
    return "".join(map(str, units_down))


def _count_distinct_units(args: Arguments) -> Counter[Node]:
    copies_by_unit = Counter[Node]()
    for unit, copies in args.unit_counts():
        copies_by_unit[unit] += copies
    return copies_by_unit


class _LikeUnits(NamedTuple):
    """The units of one kind in a system with repair, with the formulas for their rates."""

    size: int
    failure_rate: Node
    repair_rate: Node | None  # None if they are not repaired
    is_standby: bool  # whether only one of them runs at a time
    dormant_rate: Node | None  # in standby, the failure rate of a spare that waits

    def total_failure_rate(self, units_up: int) -> Node:
        """Return the formula for the rate at which the next of them fails, while so many are up."""
        if not self.is_standby:
            return multiple_of(number(units_up), self.failure_rate)
        if self.dormant_rate and units_up > 1:
            return Op("+", self.failure_rate, multiple_of(number(units_up - 1), self.dormant_rate))
        return self.failure_rate


def _list_transitions(states: list[tuple[int, ...]], groups: list[_LikeUnits]) -> dict[tuple[str, str], Node]:
    """Return the rate of every failure and repair, by the names of the states that it leaves and enters."""
    transitions: dict[tuple[str, str], Node] = {}
    for state, (index, group) in product(states, enumerate(groups)):
        down, up = state[index], group.size - state[index]
        after_failure, after_repair = ((*state[:index], down + change, *state[index + 1 :]) for change in (1, -1))
        if up:
            transitions[_name_state(state), _name_state(after_failure)] = group.total_failure_rate(up)
        if down and group.repair_rate:
            transitions[_name_state(state), _name_state(after_repair)] = multiple_of(number(down), group.repair_rate)
    return transitions


def _work_out_unit_rates(question: ModelQuestion, unit: Node) -> tuple[Node, Node | None]:
    """Return a unit's failure rate, and its repair rate or None if it has none. Raises NoFormula unless constant."""
    if isinstance(unit, Call) and unit.name == "repairable":
        return write_failure_and_repair_rates(
            replace(question, model=unit, subscript=question.builder.subscripts.get(unit, ""))
        )
    if not has_constant_rate(unit):
        raise NoFormula
    return question.ask_unit(unit, "rate"), None
