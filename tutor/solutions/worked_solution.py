"""What a part's worked solution says: the author's idea, the numbered steps, and the result.

The modules that find and write steps are imported inside functions, so that a quiz can show its first question
before they are loaded.
"""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from itertools import takewhile
from operator import attrgetter

from msgspec.structs import replace

from tutor.bank.problem import Part, PartKind
from tutor.bank.template import RichText, to_plain_text
from tutor.bank.variant import SolvedPart
from tutor.expressions.folding import fold_constants
from tutor.expressions.functions import SHOWN_DIGITS, WIDE
from tutor.expressions.notation import keyboard
from tutor.expressions.rounding import round_for_display
from tutor.expressions.tree import ONE, Node, Op, names
from tutor.solutions.written_steps import StepGroup, WrittenStep, group_steps, join_equation
from tutor.solver.set_queries import format_unit_sets

LabelledText = tuple[str, RichText]  # such as ("Result", R(75) = 0.9580)
LabelledGroup = tuple[str, StepGroup]  # such as ("Step 2", its written steps)

_FEWEST_STEPS_REFERRED_TO = 3  # fewer are quicker to read again than to look up
_get_step = attrgetter("step")
_NEARLY_ONE = Decimal("0.9999")  # above this, the nines are hard to count, so 1 − q is shown as well


def write_steps(solved: SolvedPart) -> list[WrittenStep]:
    """Return the steps of one question's worked solution, each an explanation and an equation with the numbers in it.

    Unlike hints, they include the answer.
    """
    from tutor.solutions.evaluator import RouteEvaluator
    from tutor.solutions.step_writer import StepWriter

    return StepWriter(RouteEvaluator(solved)).write_steps()


def write_worked_solution(
    solved: SolvedPart, already_said: str = "", shown_above: Sequence[SolvedPart] = ()
) -> list[LabelledGroup]:
    """Return one question's whole solution as (label, contents) sections: "Idea", "Step 1", "Step 2", ..., "Result".

    The opening sections, such as "Idea", are hints that the problem's author wrote. One is left out if it occurs in
    `already_said`, the plain text that the student sees just above, such as feedback. If the first steps repeat
    those of a part in `shown_above`, one section refers to them instead.
    """
    groups = group_steps(map(_show_working, write_steps(solved)))
    steps = [(f"Step {number}" if len(groups) > 1 else "Working", group) for number, group in enumerate(groups, 1)]
    repeats = [(_count_shared_groups(groups, earlier), earlier.id) for earlier in shown_above]
    count, earlier_id = max(repeats, key=lambda repeat: repeat[0], default=(0, ""))
    if count >= _FEWEST_STEPS_REFERRED_TO:
        steps[:count] = [(f"Steps 1–{count}", _refer_to_steps(earlier_id, groups, count))]
    opening = [(label, [text]) for label, text in authored_hints(solved) if to_plain_text(text) not in already_said]
    closing = [(label, [text]) for label, text in write_conclusion(solved)]
    return [*opening, *steps, *closing]


def _steps_in(groups: Sequence[StepGroup]) -> list[WrittenStep]:
    return [item for group in groups for item in group if isinstance(item, WrittenStep)]


def _count_shared_groups(groups: Sequence[StepGroup], earlier: SolvedPart) -> int:
    """Return how many numbered steps, from the first and short of the last, are the same in an earlier solution."""
    pairs = zip(groups[:-1], group_steps(write_steps(earlier)), strict=False)
    are_same = ([*map(_get_step, _steps_in([own]))] == [*map(_get_step, _steps_in([other]))] for own, other in pairs)
    return sum(takewhile(bool, are_same))


def _refer_to_steps(earlier_id: str, groups: Sequence[StepGroup], count: int) -> StepGroup:
    """Return lines to stand for the first `count` numbered steps, with those of their results that the rest use."""
    later = [written.step.formula for written in _steps_in(groups[count:])]
    used = {name for formula in later if formula for name in names(formula)}
    results = [
        join_equation((written.name, written.expressions[-1]))
        for written in _steps_in(groups[:count])
        if written.expressions and written.key in used
    ]
    return [(f"These are the same as in ({earlier_id}).{' They give:' if results else ''}",), *results]


def _show_working(written: WrittenStep) -> WrittenStep:
    """Return a step with the lines of working that hints leave out."""
    return replace(written, stated=(*written.stated, *((line,) for line in written.step.working)))


def authored_hints(solved: SolvedPart) -> list[LabelledText]:
    """Return the hints that a problem's author wrote for one question, as (label, text) with the numbers filled in.

    The labels are "Idea", "Formula" and "Substitute", in that order. Any that the author did not write is left out.
    """
    spec = solved.part.spec
    sources = {"Idea": spec.idea, "Formula": spec.formula, "Substitute": spec.substitution}
    return [(label, solved.variant.fill_text(source)) for label, source in sources.items() if source]


def recalled_part_ids(solved: SolvedPart) -> list[str]:
    """Return the ids of the earlier questions whose answers this question's worked solution quotes, as in "From (a)".

    They are in the order in which the problem asks them.
    """
    recalled = {written.step.recalled_from for written in write_steps(solved)}
    return [part.id for part in solved.part.problem.parts if part.id in recalled]


def write_conclusion(solved: SolvedPart) -> list[LabelledText]:
    """Return the closing lines of one question's worked solution, as (label, text) pairs.

    The first is "Result" with the right answer, or "Model answer" if the question is marked by hand. The author's
    "Note" follows, if there is one.
    """
    lines = [("Model answer" if solved.part.spec.by_hand else "Result", _write_result(solved))]
    if note := solved.part.spec.note:
        lines.append(("Note", solved.variant.fill_text(note)))
    return lines


def write_reference(solved: SolvedPart, digits: int = SHOWN_DIGITS) -> RichText:
    """Return the right answer to a question, for display, such as "83.3333 hours", "23.1 to 320 hours" or a choice.

    Numbers are rounded to `digits` significant digits.
    """
    part = solved.part
    if part.kind is PartKind.CHOICE:
        return part.problem.choice_text(solved.reference.choice)
    if part.kind is PartKind.FORMULA:
        return (fold_constants(solved.formula, digits),)
    if part.kind is PartKind.INTERVAL:
        lower, upper = (write_reference(end, digits) for end in solved.ends)
        return (*(lower if part.is_percent else lower[:1]), " to ", *upper)
    if part.kind is PartKind.SETS:
        return (format_unit_sets(solved.reference.sets),)
    if part.kind is PartKind.SEVERAL_CHOICES:
        texts = map(part.problem.choice_text, solved.reference.choices)
        return tuple(piece for text in texts for piece in ("; ", *text))[1:] or ("none",)
    if part.spec.by_hand:
        return solved.variant.fill_text(part.spec.by_hand)
    if part.is_percent:
        return write_percentage(solved.value, part.is_probability, digits)
    value = round_for_display(solved.value, part.is_probability, digits)
    return (value, *_write_unit(part, value))


def _write_unit(part: Part, value: Node) -> RichText:
    """Return a space and the unit that follows a part's value, which is singular in "1 year". It may have none."""
    if part.unit:
        return (f" {part.unit.spell_after(keyboard(value))}",)
    return (f" {part.shown_unit}",) if part.shown_unit else ()


def write_percentage(fraction: Decimal, is_probability: bool, digits: int, rounding: str = ROUND_HALF_UP) -> RichText:
    """Return a fraction as rich text of a percentage to `digits` significant digits, such as "3.92%" for 0.0392.

    With `is_probability`, leading nines do not count as digits, so that 0.99996 does not read as 100%.
    """
    hidden_nines = -WIDE.subtract(1, fraction).adjusted() - 1 if is_probability and 0 < fraction < 1 else 0
    return (round_for_display(WIDE.multiply(fraction, 100), False, digits + hidden_nines, rounding), "%")


def _write_result(solved: SolvedPart) -> RichText:
    """Return the right answer with its name, as in "MTTF = 83.33 hours"."""
    from tutor.solutions.notation import STEP_DIGITS, answer_label, substitute_in_label, write_numeric_answer

    part, label = solved.part, answer_label(solved.part)
    if label:
        label = substitute_in_label(label, solved.variant.substitute_values)
    if part.ends and not part.is_percent:
        lower, upper = map(write_numeric_answer, solved.ends)
        return (lower, " to ", upper, f" {part.shown_unit}") if part.shown_unit else (lower, " to ", upper)
    if not part.kind.is_measured:
        return write_reference(solved, SHOWN_DIGITS if part.spec.tolerance else STEP_DIGITS)
    if part.kind is PartKind.FORMULA:
        return join_equation((label, fold_constants(solved.formula, SHOWN_DIGITS)))
    value = write_numeric_answer(solved)
    sides = [label, value]
    is_written_as_complement = isinstance(value, Op)
    if part.is_probability and _NEARLY_ONE < solved.value < 1 and not is_written_as_complement:
        sides.append(Op("-", ONE, round_for_display(WIDE.subtract(1, solved.value), count=4)))
    equation = join_equation(sides)
    if part.is_percent:
        return (*equation, " = ", *write_percentage(solved.value, part.is_probability, STEP_DIGITS))
    return (*equation, *_write_unit(part, value))
