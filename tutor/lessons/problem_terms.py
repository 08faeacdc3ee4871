"""Relates the glossary to one part of a problem: which terms it uses, and what its words and letters mean there."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from tutor.bank.variant import SolvedPart
from tutor.expressions.tree import Call, Name, Node, calls, walk
from tutor.lessons.contents import GlossaryTerm
from tutor.lessons.glossary import Glossary, Mention, split_words
from tutor.lessons.search import stem_words
from tutor.markup.plain_text import to_plain_text
from tutor.solutions.givens import letters_of_givens
from tutor.solver.parameter_symbols import textbook_symbol
from tutor.solver.queries import QUERIES, TREND
from tutor.solver.registry import called_procedure, is_model

# The glossary's names for the queries and models whose own names mean something else there, or nothing.
_GLOSSARY_NAMES = {"life": "design life", TREND: "hazard rate", "fit": "fitting", "gamma": "gamma distribution"}
_PARAMETER_NAMES = ("shape", "scale", "mean")  # each means another thing in another model
_CONDITIONAL = "conditional reliability"
_WORDS_BEFORE_NUMBER = 4  # how many of the words before a number may say what it is. The word after it is its unit
_SENTENCE_END = re.compile(r"(?<=[.?!])\s+|\n")


class ProblemTerms:
    """Finds what the technical words and symbols in one part of a problem mean there, to answer a student's questions.

    It uses the glossary, and the text of the problem up to that part.
    """

    def __init__(self, solved: SolvedPart, glossary: Glossary) -> None:
        self._solved, self._glossary = solved, glossary
        self._problem = solved.variant.problem
        self.query = solved.part.unconverted_query
        self.topics = self._problem.spec.topics  # the main one first
        self.options = solved.choices if solved.part.kind.has_options else ()

    @cached_property
    def sentences(self) -> list[str]:
        """Return the sentences that the student has read: those of the statement, and of the questions so far."""
        asked = self._problem.parts[: self._solved.part.position + 1]
        texts = (self._problem.spec.statement, *(part.spec.ask for part in asked))
        return [s for text in texts for s in _SENTENCE_END.split(to_plain_text(self._solved.variant.fill_text(text)))]

    @cached_property
    def words(self) -> set[str]:
        """Return the words of those sentences and of the part's options, in lower case."""
        return {word.lower() for text in (*self.sentences, *self.options) for word in split_words(text)}

    @cached_property
    def asked_terms(self) -> list[GlossaryTerm]:
        """Return the terms for what the part asks: the first that its question names, and its quantity, as the MTTF."""
        names = [_CONDITIONAL if call.keyword("age") else call.name for call in find_queries(self.query)]
        named = [term for term in self._find_named_terms(self.sentences[-1:]) if term.lesson in self.topics]
        quantities = self.qualify_name(names[0]) if names else ()
        return list(dict.fromkeys([*named[:1], *(quantities or self._look_up_all(names))[:1]]))

    @cached_property
    def model_terms(self) -> list[GlossaryTerm]:
        """Return the terms for the models that the part asks about, such as the Weibull distribution."""
        return self._look_up_all(find_models(self.query))

    @cached_property
    def option_terms(self) -> list[GlossaryTerm]:
        """Return the terms that the part's options name."""
        return self._find_named_terms(self.options)

    @cached_property
    def own_terms(self) -> list[GlossaryTerm]:
        """Return the terms that a student meets in this part, from its options, its question and its text."""
        named = self._find_named_terms([self.sentences[-1], *self.sentences])
        return list(dict.fromkeys((*self.option_terms, *self.asked_terms, *named, *self.model_terms)))

    @cached_property
    def main_terms(self) -> list[GlossaryTerm]:
        """Return the terms for what the part asks or, failing those, one that it names, however broad."""
        mentions = self._glossary.find_mentions(split_words(self.sentences[-1]))
        named = [mention.terms[0] for mention in mentions if not mention.is_symbol]
        return self.asked_terms or self.own_terms[:1] or named[-1:]

    @cached_property
    def greek_letters(self) -> list[str]:
        """Return the names of the Greek letters in the sentences that the student has read."""
        letters = dict.fromkeys(re.findall("[Α-ω]", " ".join(self.sentences)))
        return [word for letter in letters for word in split_words(letter)]

    @cached_property
    def statement_sentences(self) -> list[str]:
        """Return the whole sentences that come before the part's own question. A row of a table is not one."""
        return [sentence for sentence in self.sentences[:-1] if sentence.endswith(".")]

    def _find_named_terms(self, texts: Iterable[str]) -> list[GlossaryTerm]:
        mentions = (mention for text in texts for mention in self._glossary.find_mentions(split_words(text)))
        named = [term for mention in mentions if not mention.is_symbol for term in self.choose_sure_terms(mention)]
        return [term for term in named if not term.is_broad]

    def choose_sure_terms(self, mention: Mention) -> list[GlossaryTerm]:
        """Return the terms that a mention surely refers to: those of the problem's topics, and any that it names.

        An everyday word for a term of another topic is not enough: a pressure "switch" is not about standby spares.
        """
        return [
            term
            for term in self.choose_terms(mention)
            if term.lesson in self.topics or mention.words in self.options or is_formal_name(mention, term)
        ]

    def _look_up_all(self, names: Iterable[str]) -> list[GlossaryTerm]:
        found = (
            self._glossary.look_up_symbol(f"{name}(t)")
            if len(name) == 1
            else self._glossary.look_up_name(_GLOSSARY_NAMES.get(name, name.replace("_", " ")))
            for name in names
        )
        return list(dict.fromkeys(terms[0] for terms in found if terms))

    def choose_terms(self, mention: Mention) -> Sequence[GlossaryTerm]:
        """Return those of a mention's terms that belong to the problem's topics or, if none does, all of them."""
        return [term for term in mention.terms if term.lesson in self.topics] or mention.terms

    def qualify_name(self, name: str) -> Sequence[GlossaryTerm]:
        """Return the term that a parameter's name has in the part's model, such as the lognormal shape, if any."""
        found = (self._glossary.look_up_name(f"{model} {name}") for model in find_models(self.query))
        return next(filter(None, found), ()) if name.lower() in _PARAMETER_NAMES else ()

    def find_parameter(self, word: str) -> Sequence[GlossaryTerm]:
        """Return the term for the model's parameter that a letter stands for here, or nothing if it stands for none.

        The letter is the one that the statement gives to the parameter, and otherwise the one that a solution uses.
        """
        letters = letters_of_givens(self._problem)
        models = (self._problem.bind(name) for name in self._problem.models)
        for call in (node for model in (self.query, *models) for node in walk(model) if isinstance(node, Call)):
            for keyword, value in call.keywords:
                usual = textbook_symbol(call.name, keyword)
                stated = letters.get(value.name) if isinstance(value, Name) else None
                is_free = usual and usual.letter not in letters.values()
                letter = stated or (usual.letter if usual and is_free else "")
                if split_words(letter) == [word]:
                    look_up = self._glossary.look_up_name
                    return (look_up(f"{call.name} {keyword}") or look_up(keyword))[:1]
        return ()

    def find_sentence(self, word: str) -> str:
        """Return the first sentence of the problem that has this symbol or number, or "" if none has."""
        for sentence in self.sentences:
            # A capital A that opens a sentence is the article. Letters side by side, as in λt, are a product.
            words = split_words(re.sub(r"^A (?=[a-z])|(?<=[α-ω])(?=[a-z])|(?<=\d)(?=[a-zα-ω])", " ", sentence))
            if word in words and (word != "a" or "a" in letters_of_givens(self._problem).values()):
                return sentence
        return ""

    def find_words_near_numbers(self, words: Iterable[str]) -> Iterator[str]:
        """Yield the problem's words around each number among `words`: "rate", for the 0.02 of "a rate of 0.02"."""
        for number in (word for word in words if len(word) > 1 and word[0].isdigit()):
            sentence = split_words(self.find_sentence(number))
            if number in sentence:
                position = sentence.index(number)
                yield from filter(str.isalpha, sentence[max(0, position - _WORDS_BEFORE_NUMBER) : position + 2])

    def is_named_in(self, term: GlossaryTerm, sentence: str) -> bool:
        """Return whether a sentence has every word of a term's name, as "repaired at the rate μ" has "repair rate"."""
        return stem_words(split_words(term.name)) <= stem_words(split_words(sentence))

    def defines_letter(self, letter: str) -> bool:
        """Return whether the problem says what a letter is, as in "where K and n are constants"."""
        words = " ".join(split_words(self.find_sentence(letter)))
        return bool(re.search(rf"\b(?:where|and) {re.escape(letter)}(?: and \w+)? (?:is|are)\b", words))


def is_formal_name(mention: Mention, term: GlossaryTerm) -> bool:
    """Return whether a mention is one of a term's own names, and not just an everyday word by which it can be found."""
    words = stem_words(split_words(mention.words))
    return any(words == stem_words(split_words(name)) for name in (term.name, *term.also))


def find_queries(tree: Node) -> Iterator[Call]:
    """Yield the calls in a bound tree that ask about a model, or that carry out a procedure such as spares(...)."""
    queries = set(calls(tree, *QUERIES, TREND, "cuts", "paths"))
    for node in walk(tree):
        if isinstance(node, Call) and (node in queries or (called_procedure(node) and node.keywords)):
            yield node


def find_models(tree: Node) -> list[str]:
    """Return the names of the models in a bound tree, the outermost first."""
    return [node.name for node in walk(tree) if isinstance(node, Call) and is_model(node)]
