"""Pieces of worked steps that several system models share."""

from collections import Counter

from tutor.expressions.tree import ONE, Node, Op, T, calls, chain, multiple_of, number
from tutor.models.lives.exponential import has_constant_rate
from tutor.solver.arguments import Arguments, symbolic_unit_counts
from tutor.solver.question import ANSWER, ModelQuestion
from tutor.solver.route import NoFormula
from tutor.solver.steps import any_life

UnitCounts = list[tuple[Node, Node]]  # each distinct unit's model, with the formula for its number of copies

# The most terms that one formula is given. Beyond them, it is too long to be of use to a reader.
_MAX_LISTED_UNITS = 12
_MAX_WAITS = 10


def work_out_unit_counts(question: ModelQuestion) -> UnitCounts:
    """Return each distinct unit of the question's system, paired with an expression for its number of copies.

    For example, series(p, p, copies(n, q)) gives [(p, 2), (q, n)]. Any steps that those numbers need are added to the
    worked solution. Raises NoFormula if over 12 units are listed, where copies(n, q) counts as one.
    """
    listed = symbolic_unit_counts(question.args.units)
    if len(listed) > _MAX_LISTED_UNITS:
        raise NoFormula
    return [
        (unit, question.builder.work_out(number(times) if copies == ONE else multiple_of(number(times), copies)))
        for (unit, copies), times in Counter(listed).items()
    ]


def list_every_unit(args: Arguments, limit: int) -> list[Node]:
    """Return the expressions for a system's units in order, repeating copies: series(copies(2, A), B) gives [A, A, B].

    `args` are the system's arguments. Raises NoFormula if there are more than `limit` units.
    """
    groups = args.unit_counts()
    if sum(copies for _, copies in groups) > limit:
        raise NoFormula
    return [unit for unit, copies in groups for _ in range(copies)]


def write_multiplied_out_reliability(question: ModelQuestion) -> Node | None:
    """Write a system's R at a given time by an alternative method: expand R(t) into exponentials, and put the time in.

    Return a reference to the worked-solution step that gives R. Return None if the question has no particular time, the
    system has no exponential unit, or the solution's builder was not asked for this "multiplied out" method. Raises
    NoFormula if R(t) is not a short sum of exponentials.
    """
    if question.at is None or question.at == T or not calls(question.model, "exponential"):
        return None
    if not question.builder.takes_alternative("multiplied out"):
        return None
    return question.write_step(ANSWER, any_life.sum_of_exponentials(any_life.exponential_terms(question), question.at))


def write_mean_as_sum_of_waits(question: ModelQuestion, needed: int) -> Node | None:
    """Write the worked-solution step for the MTTF of n identical exponential units, of which `needed` must work.

    The MTTF is m/n + m/(n - 1) + ... + m/needed, where m is one unit's mean life. Return a reference to that step, or
    None if the units are of another kind, there are too many terms, or m is symbolic.
    """
    (unit, copies), *other_units = question.args.unit_counts()
    if other_units or not has_constant_rate(unit) or copies - needed >= _MAX_WAITS:
        return None
    mean = question.ask_unit(unit, "mttf")
    if not question.builder.is_number(mean):
        return None  # whoever asks for a formula wants it derived from R(t)
    waits = [Op("/", mean, number(running)) if running > 1 else mean for running in range(copies, needed - 1, -1)]
    reason = (
        "While $j$ units run at a constant rate, failures come $j$ times as fast, so the mean wait for the next is one "
        f"unit's mean life divided by $j$. Add these mean waits, from $j = {copies}$ down to $j = {needed}$, the "
        "fewest units that will do."
    )
    return question.write_step(ANSWER, chain("+", waits), reason)
