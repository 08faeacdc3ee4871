"""Chooses which of the lessons' key formulas to offer a student who is working on one part of a problem."""

from collections.abc import Callable, Iterable, Sequence

from tutor.expressions.tree import Node
from tutor.lessons.contents import GlossaryTerm, KeyFormula
from tutor.lessons.glossary import split_words
from tutor.lessons.library import LessonLibrary
from tutor.lessons.problem_terms import ProblemTerms, find_models, find_queries
from tutor.lessons.search import stem_words
from tutor.markup.plain_text import to_plain_text

MOST_FORMULAS = 2  # in one reply
_SAME_FORMULA = {"F": "R", "variance": "sd"}  # each query is found from the formula for the other


class FormulaChooser:
    """Finds the key formulas that fit a part, leaving out any for which `gives_answer` is true.

    If the part's method `has_equation` of its own, only a close fit is worth adding.
    """

    def __init__(
        self, library: LessonLibrary, terms: ProblemTerms, has_equation: bool, gives_answer: Callable[[Node], bool]
    ) -> None:
        self._library, self._terms = library, terms
        self._has_equation, self._gives_answer = has_equation, gives_answer
        self._topics = library.keep_taught(terms.topics)

    def list_formulas(self, topics: Iterable[str]) -> list[KeyFormula]:
        """Return the key formulas of these lessons, except any that is itself an answer still to be found."""
        formulas = (formula for topic in dict.fromkeys(topics) for formula in self._library.lesson(topic).formulas)
        return [formula for formula in formulas if not self._gives_answer(formula.equation)]

    def choose_for_part(self) -> Sequence[KeyFormula]:
        """Return the formulas that best fit the part: from its topics' lessons, and one from those on its models."""
        topics = self._topics[:1] if self._has_equation else self._topics
        own = self.list_formulas(topics)
        model_topics = self._library.keep_taught(term.lesson for term in self._terms.model_terms)
        others = self.list_formulas(topic for topic in model_topics if topic not in topics)
        of_model = self._match_query(others, needs_model=self._has_equation)[:1]
        is_served = self._has_equation and bool(of_model)
        chosen = self._match_query(own, needs_model=is_served)
        if not (chosen or self._terms.options or is_served):
            ranked = self._rank_by_wording(self.list_formulas(self._topics[:1]) or own)
            chosen = ranked[: 1 if self._has_equation else MOST_FORMULAS]
        return [*chosen, *of_model]

    def choose_for_terms(self, terms: Sequence[GlossaryTerm]) -> Sequence[KeyFormula]:
        """Return the formulas whose names mention these terms, or else those that fit the part.

        The problem's main lesson is searched first, and then the terms' own lessons, if they are not on its topics.
        """

        def is_about_terms(formula: KeyFormula) -> bool:
            mentions = self._library.glossary.find_mentions(split_words(formula.name))
            return any(term in terms for mention in mentions if not mention.is_symbol for term in mention.terms)

        if set(terms) <= {*self._terms.asked_terms, *self._terms.model_terms}:
            return self.choose_for_part()
        if found := list(filter(is_about_terms, self.list_formulas(self._topics[:1]))):
            return found
        taught = self._library.keep_taught(term.lesson for term in terms)
        if any(topic in self._topics for topic in taught):
            return self.choose_for_part()
        elsewhere = filter(is_about_terms, self.list_formulas(taught))
        return list({formula.name: formula for formula in (*self.choose_for_part()[:1], *elsewhere)}.values())

    def _match_query(self, formulas: Sequence[KeyFormula], needs_model: bool) -> Sequence[KeyFormula]:
        """Return the formulas for the part's quantity and model or, unless it `needs_model`, for its quantity alone."""
        wanted, models = _describe_queries(self._terms.query), set(find_models(self._terms.query))
        for_quantity = [
            (formula, set(find_models(formula.query)))
            for formula in formulas
            if formula.query and _describe_queries(formula.query) & wanted
        ]
        same_model = [formula for formula, own in for_quantity if own and own == models]
        part_of_model = [formula for formula, own in for_quantity if own and own <= models]
        any_model = [] if needs_model else [formula for formula, _ in for_quantity]
        # A lesson gives its general formula before the special cases, so only the part's own question may reorder them.
        return sorted(same_model or part_of_model or any_model, key=lambda formula: -self._count_asked(formula.name))

    def _rank_by_wording(self, formulas: Iterable[KeyFormula]) -> list[KeyFormula]:
        """Return the formulas with those first whose captions share most with the question, then the problem."""
        in_problem = stem_words(self._terms.words)

        def count_shared_words(formula: KeyFormula) -> tuple[int, int]:
            shared_with_problem = len(stem_words(split_words(formula.name)) & in_problem)
            return self._count_asked(formula.name), self._count_asked(
                to_plain_text(formula.where)
            ) + shared_with_problem

        return sorted(formulas, key=count_shared_words, reverse=True)

    def _count_asked(self, text: str) -> int:
        """Return how many words of a text are in the part's own question."""
        return len(stem_words(split_words(text)) & stem_words(split_words(self._terms.sentences[-1])))


def _describe_queries(tree: Node) -> set[tuple[str, bool]]:
    """Return the name of each query in a bound tree, with whether it is about a unit that has survived to some age."""
    return {(_SAME_FORMULA.get(call.name, call.name), bool(call.keyword("age"))) for call in find_queries(tree)}
