"""Reads a lesson, a glossary or common questions from a file, computes any numbers and pictures, and reports faults.

This is imported only when a file has changed, since the YAML and Markdown libraries are slow to load.
"""

import re
from collections.abc import Callable, Iterator
from typing import TypeVar

from tutor.bank.convert import YamlConverter, YamlErrorCollector
from tutor.bank.schema import Spec
from tutor.bank.validate import validate_numbers_and_models
from tutor.bank.variant import Variant
from tutor.bank.yaml_nodes import parse_yaml_documents
from tutor.errors import TutorError, quoted, suggestion
from tutor.expressions.functions import CONSTANTS, to_decimal
from tutor.expressions.model_language import parse
from tutor.expressions.notation import keyboard
from tutor.expressions.rounding import round_for_display
from tutor.expressions.tree import Call, Items, Name, Node, Num, calls, names, number, substitute
from tutor.lessons.contents import (
    CommonQuestion,
    GlossaryTerm,
    KeyFormula,
    Lesson,
    LessonItem,
    Passage,
    Section,
    SliderPlot,
)
from tutor.lessons.formulas import as_problem, bind_formula
from tutor.lessons.pictures import draw_picture
from tutor.lessons.schema import LESSON_FORMAT, CommonQuestionsSpec, GlossarySpec, LessonSpec, SlidersSpec
from tutor.markup.bank_folder import BankFolder
from tutor.markup.elements import RichText
from tutor.markup.markdown import MarkdownError, read_markdown, read_markdown_phrase
from tutor.markup.placeholders import fill_placeholders
from tutor.markup.plain_text import to_plain_text
from tutor.solver.binding import free_names
from tutor.solver.dimensions import infer_dimension
from tutor.solver.queries import PROBABILITY, TREND

_Spec = TypeVar("_Spec", bound=Spec)
_FRONT_MATTER = re.compile(r"(---[ \t]*\n.*?)^---[ \t]*$", re.DOTALL | re.MULTILINE)
_STRUCTURE_LINE = re.compile(r"^(?:## +(?P<heading>.*?)|@(?P<kind>\w+) *(?P<key>.*?))[ \t]*$", re.MULTILINE)
_HEADINGS = [section.value for section in Section]
_SHOWN_DIGITS = 4  # significant, as in a worked solution
_MOST_DIGITS = 12
_TOP_HEADING = 2  # so that "###" is one level below the headings of the sections


def compile_lesson(topic: str, file_name: str, source: str, folder: BankFolder) -> Lesson:
    """Parse a lesson's Markdown text, with its YAML front matter, and compute its numbers, formulas and pictures.

    Return the lesson ready to show. Images are read from `folder`. Raises a TutorError that lists, with `file_name`
    and line, the faults of the first stage that has any: the front matter's fields, numbers and models; then the
    formulas, pictures and slider plots that it declares; then the Markdown text.
    """
    source = source.replace("\r\n", "\n")
    front_matter = _FRONT_MATTER.match(source)
    if not front_matter:
        raise TutorError(f'{file_name}:1: the front matter is never closed. End it with a line of "---".')
    spec, collector = _convert(front_matter[1], file_name, LessonSpec)
    problem = as_problem(topic, spec)
    validate_numbers_and_models(problem, collector)
    _raise_errors(collector.errors)
    compiler = _LessonCompiler(spec, Variant(problem), collector, lambda name: folder.read(name, beside=file_name))
    displays, sliders = compiler.compile_displays(), compiler.compile_sliders()
    _raise_errors(collector.errors)
    sections = _LessonBodyReader(file_name, source, displays, compiler.read_text).read(start=front_matter.end())
    return Lesson(topic, spec, sections, sliders, folder.fingerprints)


def compile_glossary(file_name: str, source: str) -> list[GlossaryTerm]:
    """Parse the text of a glossary file, and return its terms with their definitions, ready to show.

    Raises one TutorError that lists all its faults.
    """
    glossary, collector = _convert(source, file_name, GlossarySpec)
    terms = []
    for name, entry in glossary.terms.items():
        with collector.at("terms", name, "means"):
            means = _read_phrase(entry.means)
            terms.append(
                GlossaryTerm(name, means, entry.lesson, entry.also, entry.symbols, entry.asked_as, entry.broad)
            )
        with collector.at("terms", name, "symbols"):
            for symbol in entry.symbols:
                parse(symbol)
    _raise_errors(collector.errors)
    return terms


def compile_common_questions(file_name: str, source: str) -> list[CommonQuestion]:
    """Parse the text of a file of common questions, and return them with their answers, ready to show.

    Raises one TutorError that lists all its faults.
    """
    spec, collector = _convert(source, file_name, CommonQuestionsSpec)
    questions = []
    for index, entry in enumerate(spec.questions):
        with collector.at("questions", index):
            ask, answer = _read_phrase(entry.ask), _read_phrase(entry.answer)
            questions.append(CommonQuestion(ask, answer, entry.also, entry.problems))
    _raise_errors(collector.errors)
    return questions


def _read_phrase(source: str) -> RichText:
    return fill_placeholders(read_markdown_phrase(source), _refuse_placeholder)


def _compute_placeholder(variant: Variant, expression: Node) -> Node:
    """Return what `{{ expression }}` shows: a parameter as it is written, a rounded number or list, or a formula."""
    digits = _SHOWN_DIGITS
    match expression:
        case Name(name) if name in variant.params:
            return variant.placeholder_value(expression)
        case Call("digits", (inner, Num(count))) if count.isdecimal() and 1 <= int(count) <= _MOST_DIGITS:
            expression, digits = inner, int(count)
        case Call("digits"):
            raise TutorError(f"Write digits(formula, n), with n from 1 to {_MOST_DIGITS}.")
    query, scope = variant.problem.bind(expression), variant.scope
    letters = free_names(query) - {*scope.given, *CONSTANTS}
    if undefined := letters - variant.problem.variable_names:
        raise TutorError(f'"{min(undefined)}" is not defined. Add it under params.')
    if letters or calls(query, TREND):
        return variant.placeholder_value(expression)
    is_probability = infer_dimension(query) == PROBABILITY
    if scope.is_list(query):
        return Items(
            tuple(round_for_display(to_decimal(item), is_probability, digits) for item in scope.numbers(query))
        )
    return round_for_display(scope.number(query), is_probability, digits)


def _refuse_placeholder(expression: Node) -> Node:
    raise TutorError("This file has no numbers of its own, so it cannot hold {{ ... }}.")


def _raise_errors(errors: list[str]) -> None:
    if errors:
        raise TutorError("\n".join(errors))


def _convert(source: str, file_name: str, spec_type: type[_Spec]) -> tuple[_Spec, YamlErrorCollector]:
    """Return one YAML document as a struct, and a collector that can locate further errors in it."""
    converter = YamlConverter(file_name, source)
    documents = parse_yaml_documents(source, file_name)
    if len(documents) != 1:
        raise TutorError(f'{file_name}:1: this needs one YAML mapping, which starts with "format: {LESSON_FORMAT}".')
    spec = converter.convert(documents[0], spec_type, LESSON_FORMAT)
    if spec is None or converter.errors:
        raise TutorError("\n".join(converter.errors))
    return spec, YamlErrorCollector(converter.locate)


class _LessonCompiler:
    """Computes what a lesson's front matter declares, and records any error against its line."""

    def __init__(
        self, spec: LessonSpec, variant: Variant, collector: YamlErrorCollector, read_file: Callable[[str], bytes]
    ) -> None:
        self._spec, self._variant, self._collector, self._read_file = spec, variant, collector, read_file

    def read_text(self, source: str) -> RichText:
        """Return Markdown as rich text, with the lesson's numbers filled in."""
        return fill_placeholders(read_markdown(source, self._read_file, _TOP_HEADING), self._show_value)

    def _show_value(self, expression: Node) -> Node:
        try:
            return _compute_placeholder(self._variant, expression)
        except TutorError as error:
            written = f"{{{{ {keyboard(expression)} }}}}"
            raise MarkdownError([(f"In {written}: {error}", written)]) from None

    def compile_displays(self) -> dict[str, dict[str, LessonItem]]:
        """Return the key formulas and the pictures, by the word after "@" that displays them, and then by key."""
        formulas: dict[str, LessonItem] = {}
        pictures: dict[str, LessonItem] = {}
        for key, formula in self._spec.formulas.items():
            with self._collector.at("formulas", key):
                query = None if formula.definition else bind_formula(formula, self._variant.problem)[0]
                formulas[key] = KeyFormula(key, formula.name, parse(formula.show), self.read_text(formula.where), query)
        for key, picture in self._spec.pictures.items():
            with self._collector.at("pictures", key):
                name = re.sub(r"[^\w-]", "-", f"{self._variant.problem.id}-{key}")
                caption = to_plain_text(self.read_text(picture.caption))
                pictures[key] = draw_picture(name, picture, self._variant, caption)
        return {"formula": formulas, "picture": pictures}

    def compile_sliders(self) -> list[SliderPlot]:
        """Return the lesson's plots with sliders."""
        plots = []
        for index, spec in enumerate(self._spec.sliders):
            with self._collector.at("sliders", index):
                plots.append(self._compile_slider_plot(spec))
        return plots

    def _compile_slider_plot(self, spec: SlidersSpec) -> SliderPlot:
        model, values = self._variant.problem.bind(spec.model), self._variant.scope.values
        movable = sorted(names(model) & values.keys())
        for name, slider in spec.params.items():
            if name not in movable:
                raise TutorError(f"The model has no parameter {quoted(name)}.{suggestion(name, movable)}")
            if not slider.start <= values[name] <= slider.stop:
                raise TutorError(f"The slider of {name} starts at its value, {values[name]}. Widen its range.")
        fixed: dict[str, Node] = {name: number(values[name]) for name in movable if name not in spec.params}
        initial = {name: values[name] for name in spec.params}
        return SliderPlot(spec.title, substitute(model, fixed), float(spec.until), spec.params, initial)


class _LessonBodyReader:
    """Splits the text of a lesson at its section headings, and at the lines that display a formula or a picture."""

    def __init__(
        self,
        file_name: str,
        source: str,
        displays: dict[str, dict[str, LessonItem]],
        read_text: Callable[[str], RichText],
    ) -> None:
        self._file_name, self._source, self._displays, self._read_text = file_name, source, displays, read_text
        self._errors: list[str] = []
        self._unused = {(kind, key) for kind, items in displays.items() for key in items}

    def read(self, start: int) -> dict[Section, list[LessonItem]]:
        """Return the sections of the text that follows this position. Raises one TutorError that lists all faults."""
        lines = list(_STRUCTURE_LINE.finditer(self._source, start))
        headings = [line["heading"] for line in lines if line["kind"] is None]
        if headings != _HEADINGS or lines[0]["kind"] or self._source[start : lines[0].start()].strip():
            wanted = ", ".join(f'"## {heading}"' for heading in _HEADINGS)
            self._report(start, f'All the text must be under these headings, in order: {wanted}. Use "###" for more.')
            _raise_errors(self._errors)
        sections: dict[Section, list[LessonItem]] = {}
        items: list[LessonItem] = []
        for line, end in zip(lines, [*(line.start() for line in lines[1:]), len(self._source)], strict=True):
            if line["kind"]:
                items += self._find_display(line)
            else:
                items = sections[Section(line["heading"])] = []
            items += self._read_passage(line.end(), end)
        for kind, key in sorted(self._unused):
            self._report(start, f'The {kind} {quoted(key)} is never displayed. Add a line "@{kind} {key}".')
        _raise_errors(self._errors)
        return sections

    def _report(self, position: int, message: str, lines_below: int = 0) -> None:
        line = self._source.count("\n", 0, position) + 1 + lines_below
        self._errors.append(f"{self._file_name}:{line}: {message}")

    def _find_display(self, line: re.Match[str]) -> Iterator[LessonItem]:
        kind, key = line["kind"], line["key"]
        if kind not in self._displays:
            self._report(line.start(), f'"@{kind}" means nothing. Write "@formula KEY" or "@picture KEY".')
        elif key not in self._displays[kind]:
            self._report(line.start(), f"There is no {kind} {quoted(key)}.{suggestion(key, self._displays[kind])}")
        else:
            self._unused.discard((kind, key))
            yield self._displays[kind][key]

    def _read_passage(self, start: int, end: int) -> Iterator[Passage]:
        source = self._source[start:end]
        try:
            if source.strip():
                yield Passage(self._read_text(source))
        except MarkdownError as error:
            for message, excerpt in error.faults:
                wanted = "".join(excerpt.strip().partition("\n")[0].split())
                found = (index for index, line in enumerate(source.split("\n")) if wanted in "".join(line.split()))
                self._report(start, message, next(found, 0))
