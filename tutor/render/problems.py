"""Arranges a problem as blocks: its statement, questions and solutions, and the extra rows of an answer key.

A variant is a problem with one set of numbers. A marker judges the answers to one of its parts, so it knows the
right answer and the tolerance.
"""

import math
from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

from tutor.bank.answer_forms import END_NAMES
from tutor.bank.loading import Bank
from tutor.bank.problem import Part, PartKind
from tutor.bank.schema import Tolerance
from tutor.bank.template import RichText
from tutor.bank.variant import SolvedPart, Variant
from tutor.expressions.functions import WIDE, round_significant, to_decimal
from tutor.expressions.rounding import round_for_display
from tutor.expressions.tree import Name, Node
from tutor.grading.compound import IntervalMarker
from tutor.grading.marker import Marker
from tutor.grading.numbers import NumberMarker
from tutor.grading.paper import Paper
from tutor.grading.tolerance import DIGITS_ASKED, DIGITS_NEEDED, relative_band
from tutor.render import solution
from tutor.render.document import AnswerLine, Block, Figure, Heading, LabelledList, Paragraph, text_paragraph
from tutor.render.errata import errata_blocks
from tutor.render.pictures.figures import draw_problem_figure
from tutor.render.pictures.plots import plot_problem
from tutor.render.pictures.systems import system_diagrams
from tutor.solutions.worked_solution import recalled_part_ids, write_percentage

_MAX_LIKELY_ERRORS = 3  # for each part, to keep a key short
_LIKELY_ERROR_DIGITS = 4
_SAME_VALUE_TOLERANCE = 1e-6  # two wrong values that are relatively this close are listed once
_ACCEPTED_RANGE_DIGITS = 5
_EXPECTED_ANSWERS = {
    PartKind.CHOICE: "one of the choices",
    PartKind.SEVERAL_CHOICES: "all the choices that apply, with commas between",
    PartKind.SETS: "a list of sets, in a form such as {X}, {Y, Z}",
    PartKind.BY_HAND: "in your own words",
}


# Whole problems


def unsolved_problem_blocks(bank: Bank, variant: Variant) -> list[Block]:
    """Return the document blocks that set a problem for a student, with the numbers in `variant` and no answers.

    They are its heading, its statement, warnings of errors in the textbook, and each question with an answer line.
    """
    questions = [block for marker in Paper(variant).values() for block in question_with_answer_line(marker)]
    return [*introduction_blocks(bank, variant), *errata_blocks(bank, variant, None, warnings=True), *questions]


def solved_problem_blocks(bank: Bank, variant: Variant, for_marking: bool = False) -> list[Block]:
    """Return the document blocks that show a problem, with the numbers in `variant`, and each question's solution.

    `for_marking` adds what an instructor needs: the range of answers to accept, and the likely wrong answers.
    """
    parts = [(part.id, "") for part in variant.problem.parts]
    return [*introduction_blocks(bank, variant), *solution_blocks(bank, Paper(variant), parts, for_marking)]


def introduction_blocks(bank: Bank, variant: Variant, level: int = 2) -> list[Block]:
    """Return the document blocks that come before a problem's questions, with the numbers in `variant`.

    They are its title as a heading of this `level`, a line with its source, difficulty and random seed, and its
    statement with any diagrams.
    """
    problem = variant.problem
    seed = f"seed {variant.seed}" if variant.seed is not None and problem.has_variants else ""
    origin = " · ".join(filter(None, (bank.citation(problem.spec.source), problem.spec.difficulty, seed)))
    return [Heading(problem.title, level, problem.id), text_paragraph(origin, "quiet"), *statement_blocks(variant)]


def statement_blocks(variant: Variant) -> list[Block]:
    """Return document blocks for a problem's statement, with `variant`'s numbers filled in, and its system diagrams."""
    return [Paragraph(variant.fill_text(variant.problem.spec.statement)), *system_diagrams(variant)]


def plot_blocks(variant: Variant) -> list[Block]:
    """Return the figures that go with a problem's solution, with the numbers in `variant`. There may be none.

    One has the curves, such as R(t), that the problem's YAML lists under `plot`, and one is its `figure`.
    """
    kinds, figure = variant.problem.spec.plot, variant.problem.spec.figure
    blocks: list[Block] = []
    if kinds:
        blocks.append(variant.get_or_compute("figure", Figure, lambda: plot_problem(variant, kinds)))
    if figure:
        blocks.append(variant.get_or_compute("authored figure", Figure, lambda: draw_problem_figure(variant, figure)))
    return blocks


# Questions


def question_blocks(solved: SolvedPart, aside: str = "") -> list[Block]:
    """Return document blocks that ask one question of a problem: "(a)", its text, then any numbered choices.

    `solved` supplies the question and its numbers; the answer is not shown. `aside` is a note to put after the text,
    such as the points that it is worth.
    """
    part = solved.part
    blocks: list[Block] = [Paragraph((*solved.variant.fill_text(part.spec.ask), aside), f"({part.id})")]
    if part.kind.has_options:
        choices = map(part.problem.choice_text, solved.choices)
        blocks.append(LabelledList([(f"{number}.", choice) for number, choice in enumerate(choices, 1)]))
    return blocks


def question_with_answer_line(marker: Marker) -> list[Block]:
    """Return document blocks that ask a question, followed by a line for the answer that says what form it must take.

    `marker` is the grader of that question. It supplies the text, the numbers and the precision required.
    """
    expected = describe_expected_answer(marker.part, marker.rules.tolerance, marker.solved)
    return [*question_blocks(marker.solved), AnswerLine(expected)]


def describe_expected_answer(part: Part, tolerance: Tolerance, solved: SolvedPart | None = None) -> RichText:
    """Return words that tell a student what form the answer to the question `part` must take.

    Examples are "in hours, to 3 significant digits or more", "a whole number" and "a formula in t". A probability may
    also be asked for with "2 digits after the 9s". If `solved` supplies the right answer, that is added only
    when the answer would otherwise round to 1.
    """
    if part.kind in _EXPECTED_ANSWERS:
        return (_EXPECTED_ANSWERS[part.kind],)
    if part.ends:
        each_end = describe_expected_answer(part.ends[1], tolerance, solved and solved.ends[1])
        return ("an interval, as “lower to upper”, with each end ", *each_end)
    if part.kind is PartKind.FORMULA:
        symbols: list[str | Node] = [piece for name in part.variables for piece in (", ", Name(name))]
        return ("a formula in ", *symbols[1:])
    if part.is_count:
        return ("a whole number",)
    return (f"{_describe_quantity(part)}, {_describe_precision(part, tolerance, solved)}",)


def _describe_quantity(part: Part) -> str:
    """Return "a probability", "a number", or the part's unit, as in "in hours" or "per hour"."""
    if part.is_percent:
        return "in percent"
    if part.is_probability:
        return "a probability"
    if not (unit := part.shown_unit):
        return "a number"
    return unit if unit.startswith("per ") else f"in {unit}"


def _describe_precision(part: Part, tolerance: Tolerance, solved: SolvedPart | None) -> str:
    """Return how precise a numerical answer must be, as in "to 3 significant digits or more" or "within 2%"."""
    digits = max(DIGITS_ASKED, tolerance.digits or 0)
    precision = f"to {digits} significant digits or more"
    if tolerance.overrides_range:
        within = f"within {_describe_tolerance(tolerance, part.is_probability)}"
        precision = f"{within}, {precision}" if tolerance.digits else within
    elif part.is_probability and (solved is None or _rounds_up_to_one(solved.value, digits)):
        precision += " (if it is near 1, give 2 digits after the 9s, as in 0.99947)"
    if tolerance.arithmetic is False:
        precision += ", worked out"
    return precision


def _rounds_up_to_one(value: Decimal, digits: int) -> bool:
    return value != 1 and round_significant(value, digits) == 1


def _describe_tolerance(tolerance: Tolerance, is_probability: bool) -> str:
    """Return the size of error that is allowed, as in "2%", "±0.5" or "1% of its distance from 0 or 1"."""
    relative = relative_band(tolerance)
    basis = " of its distance from 0 or 1" if is_probability else ""
    sizes = []
    if relative is not None:
        sizes.append(f"{(100 * relative).normalize():f}%{basis}")
    if tolerance.absolute is not None:
        sizes.append(f"±{tolerance.absolute:g}")
    return " or ".join(sizes)


# Solutions and answer keys


def solution_blocks(bank: Bank, paper: Paper, parts: Iterable[tuple[str, str]], for_marking: bool) -> Iterator[Block]:
    """Yield document blocks with the text and worked solution of some of a problem's questions, and then its plots.

    `paper` holds the problem with one set of numbers, and a grader for each question. `parts` chooses the questions, as
    pairs of an id and a note to put after the text, such as its points. An earlier question is shown too if a chosen
    one uses its answer, and so are the textbook's known errors. `for_marking` adds the range of answers to accept, and
    the likely wrong answers.
    """
    variant = paper.variant
    yield from errata_blocks(bank, variant, None, warnings=True)
    chosen = list(parts)
    included = {part_id for part_id, _ in chosen}
    for position, (part_id, aside) in enumerate(chosen):
        marker, above = paper[part_id], [paper[earlier].solved for earlier, _ in chosen[:position]]
        if len(included) < len(variant.parts):
            yield from _prerequisite_blocks(paper, part_id, included)
        yield from question_blocks(marker.solved, aside)
        marking_rows = _marking_rows(marker) if for_marking else []
        yield from solution.worked_solution_blocks(marker.solved, after=marking_rows, shown_above=above)
        yield from errata_blocks(bank, variant, part_id)
    yield from errata_blocks(bank, variant, None)
    yield from plot_blocks(variant)


def _prerequisite_blocks(paper: Paper, part_id: str, included: set[str]) -> Iterator[Block]:
    """Yield the solutions of the earlier parts that this part uses and that `included` lacks, adding them to it."""
    for earlier in recalled_part_ids(paper[part_id].solved):
        if earlier not in included:
            included.add(earlier)
            yield from _prerequisite_blocks(paper, earlier, included)
            yield from question_blocks(paper[earlier].solved, " (not set, but needed below)")
            yield from solution.worked_solution_blocks(paper[earlier].solved)


def _marking_rows(marker: Marker) -> list[tuple[str, RichText]]:
    """Return the rows that an answer key adds under a solution: "Accept" and "Likely errors"."""
    accepted = describe_accepted_range(marker)
    rows = [("Accept", accepted)] if accepted else []
    return rows + _likely_error_rows(marker)


def accepted_range(marker: NumberMarker) -> tuple[Decimal, Decimal]:
    """Return the lowest and highest numbers within tolerance of the right answer to the question that `marker` grades.

    If the answer is a count, both are that count. The range of a probability is cut off at 0 and 1.
    """
    target = marker.target
    tolerance = Decimal(0) if marker.part.is_count else target.band
    low, high = WIDE.subtract(target.value, tolerance), WIDE.add(target.value, tolerance)
    return (max(low, Decimal(0)), min(high, Decimal(1))) if target.is_probability else (low, high)


def describe_accepted_range(marker: Marker, brief: bool = False) -> RichText:
    """Return words that tell an instructor which answers `marker`, the grader of one question, accepts.

    For a number they read like "82.9 to 83.7, or rightly rounded to 2 digits or more", and `brief` keeps only the
    range. An interval gets a range for each end. For a formula they say how far it may differ from the right one. For a
    count, a choice or any other answer they are empty.
    """
    part, tolerance = marker.part, marker.rules.tolerance
    or_rounded = f"rightly rounded to {tolerance.digits or DIGITS_NEEDED} digits or more"
    if isinstance(marker, IntervalMarker) and not part.is_count:
        lower, upper = (describe_accepted_range(end, brief=True) for end in marker.end_markers)
        ranges = ("lower end ", *lower, "; upper end ", *upper)
        rounded = [name for name, end in zip(END_NAMES, marker.end_markers, strict=True) if end.target.accepts_rounded]
        if brief or not rounded:
            return ranges
        which = "either" if len(rounded) > 1 else f"the {rounded[0]}"
        return (*ranges, f"; or {which} end {or_rounded}")
    if part.kind is PartKind.FORMULA:
        allowed = _describe_tolerance(tolerance, part.is_probability)
        return (f"any formula that differs from this one by at most {allowed}",)
    if not isinstance(marker, NumberMarker) or part.is_count:
        return ()
    low, high = accepted_range(marker)
    # The ends are rounded inwards, so that every number in the printed range is accepted.
    lowest = _write_number(part, low, _ACCEPTED_RANGE_DIGITS, ROUND_CEILING)
    highest = _write_number(part, high, _ACCEPTED_RANGE_DIGITS, ROUND_FLOOR)
    if brief or not marker.target.accepts_rounded:
        return (*lowest, " to ", *highest)
    return (*lowest, " to ", *highest, f", or {or_rounded}")


def _write_number(part: Part, value: Decimal, digits: int, rounding: str = ROUND_HALF_UP) -> RichText:
    """Return a possible answer to a part, rounded for display, and as a percentage if that is what the part asks."""
    if part.is_percent:
        return write_percentage(value, part.is_probability, digits, rounding)
    return (round_for_display(value, part.is_probability, digits, rounding),)


def _likely_error_rows(marker: Marker) -> list[tuple[str, RichText]]:
    """Return a key's rows for up to three wrong numbers that students may give, each from a different named mistake.

    A number is left out if it is impossible, such as a probability above 1, or if it would be marked right.
    """
    if not isinstance(marker, NumberMarker):
        return []
    unit = marker.part.unit
    is_time_or_rate = unit and abs(unit.power) == 1  # only then is a student likely to give the reciprocal
    unlikely_codes = ("unit",) if is_time_or_rate else ("unit", "reciprocal")
    listed: dict[str, float] = {}  # each wrong value, by the code of its mistake
    rows: list[tuple[str, RichText]] = []
    for _, diagnosis, (value,) in marker.diagnoser.find_typical_wrong_answers():
        is_repeat = any(math.isclose(value, other, rel_tol=_SAME_VALUE_TOLERANCE) for other in listed.values())
        is_plausible = marker.is_possible([to_decimal(value)]) and not marker.accepts([value])
        if is_plausible and not is_repeat and diagnosis.code not in (*listed, *unlikely_codes):
            listed[diagnosis.code] = value
            number = _write_number(marker.part, to_decimal(value), _LIKELY_ERROR_DIGITS)
            rows.append(("" if rows else "Likely errors", (*number, f": {diagnosis.cause}")))
        if len(rows) == _MAX_LIKELY_ERRORS:
            break
    return rows
