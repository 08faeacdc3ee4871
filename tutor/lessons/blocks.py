"""Arranges lessons, key formulas and glossary entries as document blocks, which any output format can draw."""

from collections.abc import Iterable, Iterator, Sequence

from tutor.bank.loading import Bank, natural_sort_key
from tutor.bank.template import parse_template
from tutor.expressions.model_language import parse
from tutor.lessons.contents import (
    CommonQuestion,
    GlossaryTerm,
    KeyFormula,
    Lesson,
    LessonDiagram,
    LessonItem,
    Passage,
    Section,
)
from tutor.lessons.library import LessonLibrary
from tutor.markup.elements import DisplayedMaths, ItemList, Piece, Prose, RichText, SectionHeading, Styled, to_blocks
from tutor.render.document import Block, Heading, Paragraph, SystemDiagram


def lesson_blocks(
    library: LessonLibrary, topic: str, sections: Iterable[Section] | None = None, level: int = 2
) -> list[Block]:
    """Return the blocks of a topic's lesson, under its title as a heading of this `level`.

    With `sections`, only those are shown. Otherwise the lesson is whole, and ends with the errata of the course texts.
    """
    lesson = library.lesson(topic)
    blocks: list[Block] = [Heading(lesson.spec.title or library.title(topic), level, topic)]
    for section in Section if sections is None else sections:
        blocks.append(SectionHeading(level + 1, (section.value,)))
        blocks += (block for item in lesson.sections[section] for block in _item_blocks(item))
    if sections is None and (errata := [*_theory_errata(library.bank, lesson), *_problem_errata(library.bank, topic)]):
        blocks += SectionHeading(level + 1, ("Errors in the course texts",)), ItemList(tuple(errata))
    return blocks


def course_blocks(library: LessonLibrary) -> Iterator[Block]:
    """Yield the blocks of the whole course, to print: a list of its units, every lesson, and then the glossary."""
    contents = [(f"{unit.title}: ", "; ".join(map(library.title, unit.topics)), ".") for unit in library.units]
    yield ItemList(tuple(contents), start=1)
    for unit in library.units:
        for topic in unit.topics:
            yield from lesson_blocks(library, topic)
    yield Heading("Glossary", 2)
    yield from glossary_blocks(library)


def glossary_blocks(library: LessonLibrary) -> list[Block]:
    """Return the whole glossary as document blocks, in alphabetical order.

    Each term has its definition, and any other names, symbols and title of its lesson.
    """
    terms = sorted(library.terms, key=lambda term: term.name.casefold())
    return [block for term in terms for block in term_blocks(term, term.lesson and library.title(term.lesson))]


def _item_blocks(item: LessonItem) -> Iterator[Block]:
    if isinstance(item, Passage):
        yield from to_blocks(item.text)
    elif isinstance(item, KeyFormula):
        yield DisplayedMaths((item.equation,))
    elif isinstance(item, LessonDiagram):
        yield SystemDiagram("", lambda is_wide: item.wide if is_wide else item.narrow)
    else:
        yield item.figure


def formula_blocks(formula: KeyFormula) -> list[Block]:
    """Return blocks that show a key formula away from its lesson: with its name, and what its letters mean."""
    return [Prose(describe_formula(formula)), DisplayedMaths((formula.equation,))]


def describe_formula(formula: KeyFormula) -> RichText:
    """Return the caption of a lesson's formula, as rich text: its name in bold, and what its letters mean."""
    return (Styled("strong", (f"{formula.name}.",)), " ", *formula.where)


def define_term(term: GlossaryTerm) -> Prose:
    """Return a glossary entry as one paragraph: the term's name in bold, and then its definition."""
    name = term.name if term.name[1:2] == "-" else term.name[:1].upper() + term.name[1:]  # as in "p-value"
    return Prose((Styled("strong", (f"{name}.",)), " ", *term.means))


def term_blocks(term: GlossaryTerm, lesson_title: str | None = None) -> list[Block]:
    """Return the blocks of a glossary entry: its name and meaning, its other names and symbols, and any lesson."""
    blocks: list[Block] = [define_term(term)]
    lists: dict[str, Sequence[Piece]] = {
        "Also called": term.also,
        "Symbols": [parse(symbol) for symbol in term.symbols],
        "Lesson": [lesson_title] if lesson_title else [],
    }
    notes: list[Piece] = []
    for label, items in lists.items():
        if items:
            listed = [piece for item in items for piece in (", ", item)][1:]
            notes += [f" {label}: " if notes else f"{label}: ", *listed, "."]
    return [*blocks, Paragraph(tuple(notes), tone="quiet")] if notes else blocks


def answer_common_question(question: CommonQuestion) -> Prose:
    """Return a common question as one paragraph: the question in bold, and then its answer."""
    return Prose((Styled("strong", question.ask), " ", *question.answer))


def _theory_errata(bank: Bank, lesson: Lesson) -> Iterator[RichText]:
    """Yield a line for each error in a textbook's theory that the lesson lists."""
    for erratum in bank.theory_errata:
        if erratum.id in lesson.spec.errata:
            printed, corrected = (parse_template(text or "").pieces for text in (erratum.printed, erratum.corrected))
            caution = " The fault may be only in the copy that was checked." if erratum.copy else ""
            yield (f"{bank.citation(erratum.source)}. Printed: ", *printed, ". Right: ", *corrected, f".{caution}")


def _problem_errata(bank: Bank, topic: str) -> Iterator[RichText]:
    """Yield one line that names the problems on a topic in which a textbook has an error, if there are any."""
    specs = (bank.problem(entry.id).spec for entry in bank.entries.values() if topic in entry.topics)
    ids = [spec.id for spec in specs if spec.errata or any(part.erratum for part in spec.parts)]
    if ids := sorted(ids, key=natural_sort_key):
        command = Styled("code", (f"tutor errata {ids[0]}",))
        if len(ids) == 1:
            yield (f"A text is in error in the problem {ids[0]}. To read how, run ", command, ".")
        else:
            yield (f"The texts have errors in these problems: {', '.join(ids)}. For the first, run ", command, ".")
