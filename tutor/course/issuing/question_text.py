"""A student's own questions as plain text, for answer sheets, feedback and keys."""

from collections.abc import Callable

from tutor.bank.template import RichText, to_plain_text
from tutor.bank.variant import SolvedPart, Variant
from tutor.errors import TutorError
from tutor.expressions.tree import Name
from tutor.markup.elements import DataTable
from tutor.render.document import Paragraph
from tutor.render.terminal import Terminal


def _write_on_one_line(text: RichText) -> str:
    return " ".join(to_plain_text(text).split())


def _write_keeping_tables(text: RichText) -> str:
    """Return text on one line, unless it has a table. It is then laid out in lines, with the columns aligned."""
    if any(isinstance(piece, DataTable) for piece in text):
        return Terminal()([Paragraph(text)]).strip("\n")
    return _write_on_one_line(text)


class QuestionTextCache:
    """Gives problems' statements and questions as plain text, with a student's numbers filled in.

    Use one for a whole class: a text is filled in once for each set of the numbers that it shows, however many
    students share those. A text is a single line, unless a method says otherwise. One that cannot be worked out with a
    student's numbers comes back empty.
    """

    def __init__(self) -> None:
        self._params_shown: dict[tuple[str, str], list[str]] = {}  # by problem id and unfilled text
        self._filled: dict[object, str] = {}  # by the same, the layout, and the values of those parameters

    def statement(self, variant: Variant) -> str:
        """Return the text that introduces the problem, before its parts."""
        return self._fill(variant, variant.problem.spec.statement)

    def statement_with_tables(self, variant: Variant) -> str:
        """Return the text that introduces the problem. If it has a table, it takes several lines."""
        return self._fill(variant, variant.problem.spec.statement, _write_keeping_tables)

    def question(self, solved: SolvedPart) -> str:
        """Return what one part asks, without any choices."""
        return self._fill(solved.variant, solved.part.spec.ask)

    def question_with_choices(self, solved: SolvedPart, keep_tables: bool = False) -> str:
        """Return what one part asks, followed by any choices in this student's order, as in "1. wear; 2. shock".

        With `keep_tables`, a question that has a table takes several lines.
        """
        write = _write_keeping_tables if keep_tables else _write_on_one_line
        question = self._fill(solved.variant, solved.part.spec.ask, write)
        if not solved.part.kind.has_options:
            return question
        shown = solved.part.shown_choices
        choices = "; ".join(f"{number}. {shown.get(option, option)}" for number, option in enumerate(solved.choices, 1))
        return f"{question} {choices}"

    def _fill(self, variant: Variant, source: str, write: Callable[[RichText], str] = _write_on_one_line) -> str:
        text_key = variant.problem.id, source
        if text_key not in self._params_shown:
            self._params_shown[text_key] = _find_params_shown(variant, source)
        key = text_key, write, *[variant.params[name] for name in self._params_shown[text_key]]
        if (filled := self._filled.get(key)) is None:
            try:
                filled = write(variant.fill_text(source))
            except TutorError:  # the problem cannot be solved with these numbers, which marking reports
                filled = ""
            self._filled[key] = filled
        return filled


def _find_params_shown(variant: Variant, source: str) -> list[str]:
    """Return the parameters that a text depends on. If it shows anything but bare parameters, that is all of them."""
    shown = variant.problem.template(source).expressions()
    names = [node.name for node in shown if isinstance(node, Name) and node.name in variant.params]
    return names if len(names) == len(shown) else list(variant.params)
