"""Checks lessons: do their key formulas agree with the solver, does their arithmetic add up, and do they draw?"""

import math
import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import product
from pathlib import Path

from tutor.audit.findings import Finding, FindingLevel
from tutor.bank.problem import Problem
from tutor.bank.variant import Variant
from tutor.errors import TutorError, quoted, suggestion
from tutor.expressions.functions import CONSTANTS
from tutor.expressions.notation import unicode
from tutor.expressions.tree import Node
from tutor.folders import builtin_bank
from tutor.lessons.blocks import lesson_blocks
from tutor.lessons.contents import CommonQuestion, Lesson, Passage
from tutor.lessons.formulas import as_problem, bind_formula, split_equation
from tutor.lessons.library import LessonLibrary, load_questions
from tutor.lessons.pictures import draw_slider_plot
from tutor.lessons.schema import FormulaSpec
from tutor.markup.elements import DataTable, Image, walk_pieces
from tutor.markup.plain_text import to_plain_text
from tutor.render.terminal import Terminal
from tutor.solutions.printed_arithmetic import adds_up
from tutor.solver.binding import free_names
from tutor.solver.scope import Scope

_SEEDS = range(1, 9)  # of the other numbers with which each formula is tried
_EQUAL_WITHIN = 1e-6  # relative; the solver's integrals are good to about seven digits
_SYMBOL_POSITIONS = 997  # in a symbol's range. A prime, so that a value is seldom a round number
_Message = tuple[FindingLevel, str]


def select_lesson_topics(library: LessonLibrary, folders: Sequence[Path]) -> list[str]:
    """Return the topics of the lessons that `tutor bank check` should check, given the `folders` that the user named.

    These are the lessons of `library` whose files are in those folders or, if there are no folders, in the built-in
    bank.
    """
    roots = {folder.resolve() for folder in folders or [builtin_bank()]}
    return [topic for topic, file in library.files.items() if file.parent.parent.resolve() in roots]


def audit_lessons(
    library: LessonLibrary, topics: Sequence[str], advance: Callable[[int], None] = lambda count: None
) -> list[Finding]:
    """Check the lessons on these topics, and the glossary, and return the faults and warnings found.

    A lesson must load and render, its formulas must agree with the solver, its printed arithmetic must add up, and its
    plots must draw at the ends of their sliders. The glossary and the common questions must load, and name only topics
    and problems that exist. `advance(1)` is called after each lesson, to show progress.
    """
    faults = (*_check_glossary(library), *_check_common_questions(library, topics))
    findings = [Finding(FindingLevel.FAULT, None, None, message) for message in faults]
    for topic in topics:
        try:
            for level, message in _check_lesson(library, library.lesson(topic)):
                findings.append(Finding(level, None, None, f"{library.files[topic]}: {level.value}: {message}"))
        except TutorError as error:
            findings += (Finding(FindingLevel.FAULT, None, None, line) for line in str(error).split("\n"))
        advance(1)
    return findings


def _check_glossary(library: LessonLibrary) -> Iterator[str]:
    try:
        terms = library.terms
    except TutorError as error:
        yield from str(error).split("\n")
        return
    topics = {*library.bank.topic_titles, *library.topics}
    for term in terms:
        if term.lesson and term.lesson not in topics:
            advice = suggestion(term.lesson, topics)
            yield f"The glossary's entry {quoted(term.name)} names no topic: {quoted(term.lesson)}.{advice}"


def _check_common_questions(library: LessonLibrary, topics: Sequence[str]) -> Iterator[str]:
    """Yield the faults in the common questions on these topics, and in all that are not built in."""
    for topic, files in library.question_files.items():
        for file in files:
            if topic in topics or file.parent.parent != builtin_bank():
                try:
                    yield from (f"{file}: {fault}" for fault in _check_questions(library, topic, load_questions(file)))
                except TutorError as error:
                    yield from str(error).split("\n")


def _check_questions(library: LessonLibrary, topic: str, questions: Sequence[CommonQuestion]) -> Iterator[str]:
    """Yield whatever would keep these questions from being shown, and any arithmetic in them that does not add up."""
    entries, topics = library.bank.entries, {*library.bank.topics, *library.bank.topic_titles, *library.topics}
    if topic not in topics:
        yield f"There is no topic {quoted(topic)}.{suggestion(topic, topics)}"
    for question in questions:
        place = quoted(to_plain_text(question.ask))
        for id in question.problems:
            if id not in entries:
                yield f"{place}: there is no problem {quoted(id)}.{suggestion(id, entries)}"
            elif topic not in entries[id].topics:
                yield f"{place}: the problem {quoted(id)} does not have the topic {quoted(topic)}."
        equations = (piece for piece in walk_pieces(question.answer) if isinstance(piece, Node))
        yield from (f"{place}: {message}" for _, message in _check_arithmetic(equations))


def _check_lesson(library: LessonLibrary, lesson: Lesson) -> Iterator[_Message]:
    Terminal()(lesson_blocks(library, lesson.topic))  # only its errors matter
    problem = as_problem(lesson.topic, lesson.spec)
    for key, formula in lesson.spec.formulas.items():
        if not formula.definition:
            yield from ((level, f"formula {key}: {message}") for level, message in _check_formula(formula, problem))
    yield from _check_text(lesson)
    yield from _check_sliders(lesson)
    known = [erratum.id for erratum in library.bank.theory_errata if erratum.id]
    for id in lesson.spec.errata:
        if id not in known:
            yield FindingLevel.FAULT, f"There is no error of theory {quoted(id)}.{suggestion(id, known)}"


def _check_formula(formula: FormulaSpec, problem: Problem) -> Iterator[_Message]:
    """Compare every side of a key formula with its query, for several sets of numbers."""
    query, sides = bind_formula(formula, problem)
    used = free_names(query).union(*(free_names(side) for _, side in sides))
    if undefined := used - {*problem.value_names, *CONSTANTS}:
        advice = 'Add it under params, symbols or letters. If it is only the left side, add "equals".'
        yield FindingLevel.FAULT, f'"{min(undefined)}" has no value. {advice}'
        return
    if all(side == query for _, side in sides):
        yield FindingLevel.FAULT, 'It is compared only with itself. Give a query as "equals", or "definition: true".'
    for name, param in problem.spec.params.items():
        if name in used and not param.vary and not isinstance(param.value, tuple):
            yield FindingLevel.WARNING, f'It is checked at only one value of {name}. Give that a "vary".'
    try:
        for seed in (None, *_SEEDS):
            _require_agreement(formula, query, sides, _draw_scope(problem, seed))
    except TutorError as error:
        yield FindingLevel.FAULT, str(error)


def _draw_scope(problem: Problem, seed: int | None) -> Scope:
    """Return a scope with a seed's values for the parameters, and a value in its range for each symbol."""
    generator = random.Random(seed or 0)
    symbols = {
        name: symbol.start
        + (symbol.stop - symbol.start) * generator.randrange(1, _SYMBOL_POSITIONS) / _SYMBOL_POSITIONS
        for name, symbol in problem.spec.symbols.items()
    }
    return Scope({**Variant(problem, seed).scope.given, **symbols})


def _require_agreement(formula: FormulaSpec, query: Node, sides: list[tuple[str, Node]], scope: Scope) -> None:
    """Raise TutorError unless each side has the value of the query. From the first "≈" on, it need only be near."""
    expected, tolerance = scope.numbers(query), _EQUAL_WITHIN
    for position, (sign, side) in enumerate(sides, 2):
        if sign == "≈":
            tolerance = float(formula.within or 0)
        values = scope.numbers(side)
        if len(values) != len(expected):
            raise TutorError(f"Side {position} has {len(values)} values, and the solver gives {len(expected)}.")
        for value, right in zip(values, expected, strict=True):
            if not math.isclose(value, right, rel_tol=tolerance):
                used = sorted((free_names(query) | free_names(side)) & scope.values.keys())
                numbers = ", ".join(f"{name} = {scope.values[name]:.6g}" for name in used)
                raise TutorError(f"Side {position} gives {value:.8g}, and the solver gives {right:.8g} ({numbers}).")


def _check_text(lesson: Lesson) -> Iterator[_Message]:
    """Check that no section is empty, that there is something to look at, and that printed arithmetic adds up."""
    for section, items in lesson.sections.items():
        if not items:
            yield FindingLevel.FAULT, f'The section "{section.value}" is empty.'
    passages = [item for items in lesson.sections.values() for item in items if isinstance(item, Passage)]
    pieces = [piece for passage in passages for piece in walk_pieces(passage.text)]
    if not (lesson.spec.pictures or any(isinstance(piece, DataTable | Image) for piece in pieces)):
        yield FindingLevel.WARNING, "It has no picture and no table."
    yield from _check_arithmetic(piece for piece in pieces if isinstance(piece, Node))


def _check_arithmetic(equations: Iterable[Node]) -> Iterator[_Message]:
    for equation in equations:
        *earlier_sides, (_, result) = sides = split_equation(equation)
        if all(sign == "=" for sign, _ in sides) and not all(adds_up(side, result) for _, side in earlier_sides):
            yield FindingLevel.FAULT, f"This does not add up from the digits shown: {unicode(equation)}"


def _check_sliders(lesson: Lesson) -> Iterator[_Message]:
    """Draw each plot with sliders at every combination of the sliders' ends."""
    for plot in lesson.sliders:
        for ends in product(*((slider.start, slider.stop) for slider in plot.ranges.values())):
            positions: dict[str, Decimal] = dict(zip(plot.ranges, ends, strict=True))
            try:
                draw_slider_plot(plot, positions)
            except TutorError as error:
                numbers = ", ".join(f"{name} = {value}" for name, value in positions.items())
                yield FindingLevel.FAULT, f"The sliders of {quoted(plot.title)} cannot reach {numbers}. {error}"
                break
