"""The procedure sum(term, variable, low, high), whose term may be any expression, even one that asks about a model."""

from decimal import Decimal

from tutor.errors import TutorError
from tutor.expressions.evaluate import list_indices
from tutor.expressions.functions import WIDE
from tutor.expressions.notation import keyboard
from tutor.expressions.tree import SUMMATION, Call, Node, calls, chain, children, number, walk
from tutor.models.procedures.variable import find_explicit_formula, substitute_variable
from tutor.numerics.work_limit import count_work
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import Procedure
from tutor.solver.dimensions import infer_dimension
from tutor.solver.life import ModelError
from tutor.solver.question import ANSWER, UNNAMED, ProcedureQuestion
from tutor.solver.route import NoFormula

_MOST_TERMS_SHOWN = 16  # nobody works a longer sum by hand
_MOST_TERMS_IN_FORMULA = 60  # each adds a level to the formula's tree
_WORK_PER_NODE = 2  # what one operation in decimals counts against the work limit, which bounds sums inside sums


def _compute_sum(args: Arguments) -> Decimal:
    """Return the sum of the term over the whole numbers from `low` to `high`."""
    evaluator, term, index = args.evaluator, args["term"], keyboard(args["variable"])
    if any(getattr(node, "text", "") == "infinity" for limit in ("low", "high") for node in walk(args[limit])):
        raise ModelError("A sum needs finite limits. Take 1 minus the other terms, or stop where the terms are tiny.")
    total, work_per_term = Decimal(0), _WORK_PER_NODE * sum(1 for _ in walk(term))
    for k in list_indices(evaluator.number(args["low"]), evaluator.number(args["high"])):
        try:
            count_work(work_per_term)
        except TutorError:
            raise ModelError("These sums have too many terms in all to add up in reasonable time.") from None
        total = WIDE.add(total, evaluator.with_variable(index, Decimal(k)).number(term))
    return total


def _write_sum(question: ProcedureQuestion) -> Node:
    """Write the sum in symbols, and then each term and their total. A long sum is left to the numerical solver."""
    builder, args = question.builder, question.args
    limits = question.argument("low"), question.argument("high")
    try:
        indices = list_indices(*(builder.context.scope.number(builder.expand(limit)) for limit in limits))
    except TutorError:  # a limit has no value yet
        raise NoFormula from None
    if not indices:
        return question.write_step(ANSWER, "0", "The sum has no terms.")
    formula = find_explicit_formula(question, args["term"])
    if formula and not calls(formula, "column"):
        question.write_note(
            "Put the formula for one term into the sum.", Call(SUMMATION, (formula, args["variable"], *limits))
        )
    if len(indices) > (_MOST_TERMS_SHOWN if builder.context.is_shown else _MOST_TERMS_IN_FORMULA):
        return question.write_step(ANSWER, question.bound_query, "There are many terms, so add them up by computer.")
    terms = [_write_term(question, k) for k in indices]
    return terms[0] if len(terms) == 1 else question.write_step(ANSWER, chain("+", terms), "Add the terms.")


def _write_term(question: ProcedureQuestion, k: int) -> Node:
    """Write the steps to the term for one value of the index."""
    term = question.builder.work_out(substitute_variable(question, question.args["term"], number(k)))
    if not children(term):
        return term
    return question.write_step(f"term_{k}" if k >= 0 else UNNAMED, term, "Work out each term.")


SUM = Procedure(
    parameters=("term", "variable", "low", "high"),
    compute=_compute_sum,
    dimension=lambda call: infer_dimension(call.args[0]),
    steps=_write_sum,
)
