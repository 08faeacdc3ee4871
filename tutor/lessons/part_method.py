"""Takes from one part's worked solution what may be told for free: its idea, reasons and equations in symbols."""

import re
from functools import cached_property

from tutor.bank.problem import PartKind
from tutor.bank.variant import SolvedPart
from tutor.expressions.tree import Node, chain, names
from tutor.lessons.glossary import split_words
from tutor.lessons.problem_terms import ProblemTerms
from tutor.lessons.search import stem_words
from tutor.markup.elements import DisplayedMaths, LatexFormula, Prose, RichText, TextBlock, walk_pieces
from tutor.markup.plain_text import to_plain_text
from tutor.solutions.hints import first_hint_line, list_hints
from tutor.solutions.written_steps import WrittenStep, join_equation

_CALCULATED = (PartKind.NUMBER, PartKind.FORMULA, PartKind.INTERVAL)  # words could give away any other answer
_LONG_NUMBER = re.compile(r"\d[\d.]*\d")  # a single digit, as in 1 − R or t/2, belongs to a formula


class PartMethod:
    """The method of the part `solved`, in words and symbols, with no answer and no number that has been worked out.

    Words alone can settle a choice. So a part with options tells only its idea, and only if that names no option.
    """

    def __init__(self, solved: SolvedPart, terms: ProblemTerms) -> None:
        self._solved, self._terms = solved, terms

    @cached_property
    def idea(self) -> RichText:
        """Return the first line of the part's first hint, or nothing if it has none that may be told."""
        idea = first_hint_line(self._solved) or ()
        if not self._terms.options:
            return idea
        named = stem_words(split_words(to_plain_text(idea))) & stem_words(split_words(" ".join(self._terms.options)))
        return idea if self._solved.part.spec.idea and not named else ()

    @cached_property
    def opening_steps(self) -> list[TextBlock]:
        """Return the first step that may be told, and the governing one. Later steps come too near to the answer."""
        first = self._steps[0] if self._steps else []
        return first if first == self.governing_step else [*first, *self.governing_step]

    @cached_property
    def _steps(self) -> list[list[TextBlock]]:
        """Return each step that may be told, as its reason, its equations in symbols and what their letters mean."""
        return list(filter(None, map(self._describe_step, self._written_steps)))

    @cached_property
    def governing_step(self) -> list[TextBlock]:
        """Return the first step that may be told and has an equation, or nothing if there is none."""
        return next((step for step in self._steps if "=" in to_plain_text(tuple(step))), [])

    def find_legend(self, symbol: str) -> str:
        """Return the solution's sentence on what a symbol means, as in "Here β is the shape.", or "" if it has none."""
        legends = (to_plain_text(step.legend) for step in self._written_steps if self._has_no_result(step.legend))
        return next((legend for legend in legends if f" {symbol} is " in " ".join(split_words(legend))), "")

    @cached_property
    def _written_steps(self) -> list[WrittenStep]:
        hints = list_hints(self._solved) if self._solved.part.kind in _CALCULATED else []
        steps = (item for hint in hints for item in hint if isinstance(item, WrittenStep))
        return [step for step in steps if not step.step.recalled_from]

    def _describe_step(self, step: WrittenStep) -> list[TextBlock]:
        in_symbols = [side for side in step.expressions[:1] if names(side)]
        equations = step.stated or ((join_equation((step.name, *in_symbols)),) if step.name and in_symbols else ())
        shown = [_display(equation) for equation in equations if self._has_no_result(equation)]
        if not self._has_no_result(step.reason):
            return []
        legend = [Prose(step.legend)] if shown and step.legend and self._has_no_result(step.legend) else []
        reason = [Prose(step.reason)] if step.reason and step.reason != self.idea else []
        return [*reason, *shown, *legend]

    def _has_no_result(self, text: RichText) -> bool:
        """Return whether every number in a text, single digits apart, is one that the problem gives in a sentence.

        LaTeX counts as a result while a formula is still to be asked for, and so does a set while sets are.
        """
        part = self._solved.part
        awaited = {later.kind for later in part.problem.parts[part.position :]}
        has_latex = any(isinstance(piece, LatexFormula) for piece in walk_pieces(text))
        if (has_latex and PartKind.FORMULA in awaited) or (PartKind.SETS in awaited and "{" in to_plain_text(text)):
            return False
        given = _LONG_NUMBER.findall(" ".join((*self._terms.statement_sentences, self._terms.sentences[-1])))
        return set(_LONG_NUMBER.findall(to_plain_text(text))) <= set(given)


def _display(equation: RichText) -> TextBlock:
    """Return a solution's equation, whose sides are separate pieces, as one displayed formula if it has no words."""
    sides = [piece for piece in equation if isinstance(piece, Node)]
    return DisplayedMaths((chain("=", sides),)) if sides and join_equation(sides) == equation else Prose(equation)
