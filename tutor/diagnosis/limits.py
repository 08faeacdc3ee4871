"""Limits that an answer cannot pass, each for a reason that a student can check without solving the problem.

When no mistake explains a wrong number, the feedback can still say, for example, that a series system cannot do better
than its weakest unit.
"""

from typing import NamedTuple

from tutor.diagnosis.rules.rule import get_model
from tutor.expressions.tree import Call, Node
from tutor.solver.arguments import symbolic_unit_counts
from tutor.solver.binding import FORMULA_MODELS

_TIME_QUERIES = ("mttf", "median", "mode", "life")  # their answer is an age
_HIGHER_IS_BETTER_QUERIES = ("R", "mttf", "availability")


class AnswerLimit(NamedTuple):
    """A lower or upper limit on the answer to a query, and the reason to give a student whose answer is beyond it."""

    formula: Node  # a bound query or plain arithmetic, whose value is the limit
    reason: str
    is_lower: bool


def list_limits(query: Node) -> list[AnswerLimit]:
    """Return bounds that a right answer cannot pass, each with a reason to give a student whose answer does.

    `query` is what is asked, with its model written in. For `mttf(of=series(a, b))` the bounds are the MTTFs of a and
    of b. Only series and parallel systems, and lives with an earliest or a latest failure time, have any. The list is
    empty for a unit that has already survived to some age.
    """
    model = get_model(query)
    if not (isinstance(query, Call) and model) or query.keyword("age"):
        return []
    if model.name in ("series", "parallel"):
        return _list_limits_from_units(query, model) if query.name in _HIGHER_IS_BETTER_QUERIES else []
    return _list_limits_on_age(model) if query.name in _TIME_QUERIES else []


def _list_limits_from_units(query: Call, system: Call) -> list[AnswerLimit]:
    is_parallel = system.name == "parallel"
    if is_parallel:
        reason = "A parallel system cannot do worse than its best unit."
    else:
        reason = "A series system cannot do better than its weakest unit."
    units = symbolic_unit_counts(system.args)
    return [AnswerLimit(query.with_keyword("of", unit), reason, is_lower=is_parallel) for unit, _ in units]


def _list_limits_on_age(life: Call) -> list[AnswerLimit]:
    if life.name == "delayed" and (location := life.keyword("location")):
        return [AnswerLimit(location, "No unit fails so early.", is_lower=True)]
    if life.name in FORMULA_MODELS and (until := life.keyword("until")):
        return [AnswerLimit(until, "No unit lives that long.", is_lower=False)]
    return []
