"""Birnbaum's importance of a unit: the system's reliability with that unit working, less that with it failed.

A user writes importance(A) or importance(A, t). Before the call arrives here, `tutor.solver.binding` adds two more
arguments, `works` and `failed`, which are copies of the system with A certain to work and certain to fail.
"""

from decimal import Decimal

from tutor.expressions.functions import WIDE
from tutor.expressions.notation import keyboard
from tutor.expressions.tree import Call, Node, Op
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import Procedure
from tutor.solver.life import ModelError
from tutor.solver.queries import PROBABILITY
from tutor.solver.question import ANSWER, ProcedureQuestion
from tutor.solver.registry import is_repaired


def _compute_importance(args: Arguments) -> Decimal:
    """Return Birnbaum's importance of a unit, R(unit works) - R(unit failed). With repair, availability replaces R."""
    unit_name, life = keyboard(args["unit"]), args.evaluator.life(args["of"])
    if "t" not in args and life.typical_times() and not life.is_repaired():
        raise ModelError(f"This model changes with time. Ask at a time: importance({unit_name}, 100).")
    if "works" not in args or "failed" not in args:
        raise ModelError("importance takes the name of a unit, a time and of=..., and nothing else.")
    query = "availability" if is_repaired(args["of"]) else "R"
    time = (args["t"],) if "t" in args else ()
    if_working = args.evaluator.number(Call(query, time, (("of", args["works"]),)))
    if_failed = args.evaluator.number(Call(query, time, (("of", args["failed"]),)))
    return WIDE.subtract(if_working, if_failed)


def _usual_query(system: Node) -> str:
    """Return the query to work a system out by: "availability" with repair, "F" for a fault tree, and else "R"."""
    if is_repaired(system):
        return "availability"
    return "F" if isinstance(system, Call) and system.name == "fault_tree" else "R"


def _write_importance(question: ProcedureQuestion) -> Node:
    """Write steps that solve the system with the unit working, then with it failed, and take the difference."""
    unit_name = keyboard(question.args["unit"])
    time = question.argument("t") if "t" in question.args else None
    query = _usual_query(question.args["of"])
    up, down = (f"{'A' if query == 'availability' else query}_{case}" for case in ("up", "down"))
    if query == "F":  # in a fault tree, the name is that of an event
        measure, equation = "the top event's probability", f"I = {down} - {up}"
        works, fails = f"{unit_name} does not happen", f"{unit_name} happens"
        remarks = ", so that its probability is 0", ", so that its probability is 1"
    else:
        measure, equation = f"the system's {'reliability' if query == 'R' else query}", f"I = {up} - {down}"
        works, fails = f"{unit_name} works", f"{unit_name} has failed"
        remarks = "", ""
    question.state_equation(
        f"Birnbaum's importance $I$ compares {measure} if {works}, ${up}$, with that if {fails}, ${down}$.", equation
    )
    question.write_note(f"First suppose that {works}{remarks[0]}.")
    if_working = question.about_model(question.args["works"], "up").ask(query, time)
    question.write_note(f"Now suppose that {fails}{remarks[1]}.")
    if_failed = question.about_model(question.args["failed"], "down").ask(query, time)
    difference = Op("-", if_failed, if_working) if query == "F" else Op("-", if_working, if_failed)
    reason = f"The difference is the chance that {unit_name} decides whether the system works or fails."
    return question.write_step(ANSWER, difference, reason)


IMPORTANCE = Procedure(
    parameters=("unit", "t", "of", "works", "failed"),
    compute=_compute_importance,
    dimension=lambda call: PROBABILITY,
    steps=_write_importance,
    symbol="I",
    label_parameters=("unit",),
)
