"""Finds what a symbol or a number in a student's question means in the problem that they are working on."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tutor.lessons.contents import GlossaryTerm, KeyFormula
from tutor.lessons.glossary import Mention, split_words
from tutor.lessons.part_method import PartMethod
from tutor.lessons.problem_terms import ProblemTerms
from tutor.markup.plain_text import to_plain_text

# Unless a problem or its topic says otherwise, each of these has the first meaning that the glossary gives it.
_STANDARD_SYMBOLS = frozenset((*"RFfhHtez", "lambda", "sigma"))
_LETTER_OR_NUMBER = re.compile(r"[^\W\d]\d?|[\d.]{2,}")  # such as K, t0 or 600
_USUAL_MEANING = "Go by that. The symbol's usual meaning follows."
_SEVERAL_USES = "This symbol has more than one use."


class SymbolMeaning(NamedTuple):
    """What a symbol means: its glossary terms, and remarks that quote where it is explained. Either may be empty."""

    terms: Sequence[GlossaryTerm] = ()
    remarks: Sequence[str] = ()


class SymbolLookup:
    """Looks up symbols for one part of a problem, in the sources nearest to the student first.

    Those are the problem's text, the part's solution, the lessons' `formulas` for it, and then the glossary.
    """

    def __init__(self, terms: ProblemTerms, method: PartMethod, formulas: Iterable[KeyFormula]) -> None:
        self._terms, self._method, self._formulas = terms, method, list(formulas)

    def look_up(self, mention: Mention) -> SymbolMeaning:
        """Return what a word of a question means as a symbol. For an ordinary word, the meaning is empty."""
        symbol, usual = mention.words, mention.terms
        if symbol.endswith("(t)") or not (usual or _LETTER_OR_NUMBER.fullmatch(symbol)):
            return SymbolMeaning(self._terms.choose_terms(mention))
        if sentence := self._terms.find_sentence(symbol):
            return self._interpret_in_sentence(mention, sentence)
        if parameter := self._terms.find_parameter(symbol):
            return SymbolMeaning(parameter)
        in_topics = [term for term in usual if term.lesson in self._terms.topics or term in self._terms.own_terms]
        if legend := self._method.find_legend(symbol):
            return SymbolMeaning(in_topics, [f"In this part's solution: “{legend}”"])
        if terms := in_topics or _find_standard_term(mention):
            return SymbolMeaning(terms)
        if len(symbol) == 1:  # a Latin letter has too many uses for the other topics' meanings to be of help
            return SymbolMeaning((), self._quote_other_use(symbol))
        return SymbolMeaning(usual, [_SEVERAL_USES] if len(usual) > 1 else ())

    def _interpret_in_sentence(self, mention: Mention, sentence: str) -> SymbolMeaning:
        """Return a quotation of the problem's sentence that has a symbol, and those of its terms that fit."""
        symbol, quotation = mention.words, quote_problem(sentence)
        named = [term for term in mention.terms if self._terms.is_named_in(term, sentence)]
        if (sure := self._terms.find_parameter(symbol) or named) or self._terms.defines_letter(symbol):
            return SymbolMeaning(sure, [quotation])
        standard, topics = _find_standard_term(mention), self._terms.topics
        if len(symbol) == 1:  # a Latin letter has too many uses to trust a lesser topic
            likely = standard or [term for term in mention.terms if term.lesson in topics[:1]]
        else:
            likely = [term for term in mention.terms if term.lesson in topics] or standard
        return SymbolMeaning(likely, [quotation, _USUAL_MEANING] if likely else [quotation])

    def _quote_other_use(self, letter: str) -> list[str]:
        """Return a quotation, if there is one, that has a letter as a capital, as in "unit B", or in a formula."""
        if letter in "aA":  # too often just the article
            return []
        if sentence := self._terms.find_sentence(letter.upper()):
            return [quote_problem(sentence)]
        for formula in self._formulas:
            if letter in split_words(where := to_plain_text(formula.where)):
                return [f"In the lesson's formula “{formula.name}”: {where}"]
        return []


def _find_standard_term(mention: Mention) -> Sequence[GlossaryTerm]:
    return mention.terms[:1] if mention.words in _STANDARD_SYMBOLS else ()


def quote_problem(sentence: str) -> str:
    """Return a remark that quotes one sentence of the problem."""
    return f"This problem says: “{sentence}”"
