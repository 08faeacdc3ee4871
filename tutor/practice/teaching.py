"""Replies to "learn" and to a student's questions in a quiz, from the bank's teaching material. It costs nothing."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from tutor.expressions.tree import Node
from tutor.grading.marker import Marker
from tutor.lessons.blocks import answer_common_question, formula_blocks, lesson_blocks, term_blocks
from tutor.lessons.common_questions import CommonAnswers, CommonQuestionFinder
from tutor.lessons.concealing import AnswerConcealer
from tutor.lessons.contents import CommonQuestion, GlossaryTerm, Section
from tutor.lessons.formula_choice import MOST_FORMULAS, FormulaChooser
from tutor.lessons.glossary import Mention, split_words
from tutor.lessons.library import LessonLibrary
from tutor.lessons.part_method import PartMethod
from tutor.lessons.problem_terms import ProblemTerms, is_formal_name
from tutor.lessons.questions import Intent, Question, choose_specific_terms, read_question
from tutor.lessons.search import list_paragraphs, rank_paragraphs
from tutor.lessons.symbols import SymbolLookup, quote_problem
from tutor.markup.elements import Prose, TextBlock
from tutor.markup.plain_text import to_plain_text
from tutor.practice.why import WHAT_TO_TYPE
from tutor.render.document import Block, LabelledList, Paragraph, text_paragraph
from tutor.render.problems import describe_expected_answer

_MOST_TERMS_OFFERED = 8
_MOST_QUESTIONS_OFFERED = 2
_LEARN = re.compile(r"[:/]?(?:learn|lesson|teach me)(?: about| on)?\b\s*", re.IGNORECASE)
_SECTIONS = {Intent.EXAMPLE: Section.EXAMPLE, Intent.MISTAKES: Section.MISTAKES}
_PAID_HELP = '"hint" shows the steps of this part one by one, and "steps" takes you through it, each at a small cost.'


class PartTeacher:
    """Answers a student's questions about one part of a problem, such as "what is MTTF", from the lessons.

    `marker` grades that part. While the part `is_open`, no reply shows its answer or a later one.
    """

    def __init__(self, library: LessonLibrary, marker: Marker, is_open: bool) -> None:
        self._library, self._marker, self._is_open = library, marker, is_open
        self._terms = ProblemTerms(marker.solved, library.glossary)
        self._method = PartMethod(marker.solved, self._terms)
        self._common_questions = CommonQuestionFinder(library, marker.part.problem.spec)

    def read(self, text: str) -> Question:
        """Return a question as it is understood, with the words of the problem and its common questions known."""
        known_words = self._terms.words | self._common_questions.words
        return read_question(_LEARN.sub("", text, count=1), self._library.glossary, known_words)

    def reply(self, text: str) -> list[Block]:
        """Return the reply to "learn", to "learn" and a topic or a term, or to any question."""
        subject = _LEARN.sub("", text, count=1)
        if not subject:
            return self._conceal(self._show_lesson(self._topics, Section))
        if subject != text and (topic := self._library.find_topic(subject)):
            return self._conceal(self._show_lesson([topic], Section))
        if asked := self._common_questions.find_exact(text):
            return self._conceal([answer_common_question(asked), *self._offer_lessons(self._topics)])
        return self._conceal(self._answer(self.read(text)))

    def explain_purpose(self) -> list[Block]:
        """Return the reply to a "why" that comes before any answer: what is being asked, and what the topic is for."""
        return self._conceal([*_define(self._terms.asked_terms), *self._show_lesson(self._topics, [Section.PURPOSE])])

    @cached_property
    def _concealer(self) -> AnswerConcealer:
        return AnswerConcealer(self._marker.solved)

    @cached_property
    def _formulas(self) -> FormulaChooser:
        def gives_answer(equation: Node) -> bool:
            return self._is_open and self._concealer.gives_answer(equation)

        return FormulaChooser(self._library, self._terms, bool(self._method.governing_step), gives_answer)

    @cached_property
    def _symbols(self) -> SymbolLookup:
        formulas = (*self._formulas.choose_for_part(), *self._formulas.list_formulas(self._topics[:1]))
        return SymbolLookup(self._terms, self._method, formulas)

    def _conceal(self, blocks: list[Block]) -> list[Block]:
        return self._concealer.conceal(blocks) if self._is_open else blocks

    @cached_property
    def _topics(self) -> list[str]:
        """The problem's topics that have a lesson."""
        return self._library.keep_taught(self._terms.topics)

    def _answer(self, question: Question) -> list[Block]:
        """Return the reply to a question. It is kept short, since a student must find the answer in it."""
        quoted, terms = self._interpret(question)
        taught = self._library.keep_taught(term.lesson for term in terms)
        if question.intent in _SECTIONS:
            return self._show_lesson([*taught, *self._topics], [_SECTIONS[question.intent]])
        other_topics = taught if question.asks_meaning else []
        related = self._terms.find_words_near_numbers(question.words)
        common = self._common_questions.find(question, related, other_topics)
        if question.intent is Intent.FORMAT:
            return [*self._describe_format(), *_show_answers(common.shown if common.is_close else ())]
        meanings = [*quoted, *_define(terms)]
        if question.asks_only_meaning and meanings and (_is_named_exactly(question, terms) or not common.shown):
            # The glossary answers it, so a general question that merely has the same term is only offered.
            common = common if common.is_close else common.offer_general_ones()
            body = [*meanings, *_show_answers(common.shown)]
        elif common.shown:
            body = self._explain_with_answers(question, terms, meanings, common)
        else:
            body = self._explain_without_answers(question, terms, meanings)
        closing = self._offer_lessons(other_topics or self._topics) if common.shown or meanings else self._offer_terms()
        return [*body, *self._offer_questions(common.offered), *closing]

    def _explain_with_answers(
        self, question: Question, terms: Sequence[GlossaryTerm], meanings: list[Block], common: CommonAnswers
    ) -> list[Block]:
        """Return the common questions that match, any `meanings` that were asked for, and the part's method.

        Whichever is surest to answer comes first. After a close match the part's idea is enough, unless the method was
        asked for.
        """
        answers, meanings = _show_answers(common.shown), meanings if question.asks_meaning else []
        method = self._explain_method() if question.asks_how or not common.is_close else self._show_idea()
        formulas = self._show_formulas(terms) if question.intent is Intent.FORMULA else []
        if common.is_close:
            return [*answers, *meanings, *method, *formulas]
        if formulas:
            return [*meanings, *method, *formulas, *answers]
        return [*meanings, *answers, *method] if _is_named_exactly(question, terms) else [*answers, *meanings, *method]

    def _explain_without_answers(
        self, question: Question, terms: Sequence[GlossaryTerm], meanings: list[Block]
    ) -> list[Block]:
        """Return the `meanings` of a question's terms and symbols, the part's method, and what the lessons add."""
        passages = self._quote_lessons(question, terms)
        needs_formulas = question.intent is Intent.FORMULA or not (passages or self._method.governing_step)
        method = [*self._explain_method(), *passages, *(self._show_formulas(terms) if needs_formulas else ())]
        if not meanings:
            return [*self._quote_statement(question), *method, *self._describe_what_is_asked()]
        return [*meanings, *method] if question.asks_meaning else [*method, *meanings]

    def _quote_statement(self, question: Question) -> list[Block]:
        """Return a quotation of the statement's sentence that best fits a question, or nothing if none does."""
        sentences: list[list[TextBlock]] = [[Prose((sentence,))] for sentence in self._terms.statement_sentences]
        fitting = rank_paragraphs(question.words, split_words(self._terms.sentences[-1]), sentences)
        return [text_paragraph(quote_problem(to_plain_text(tuple(found)))) for found in fitting[:1]]

    def _explain_method(self) -> list[Block]:
        """Return the part's idea, its first step and its governing equation."""
        steps = self._method.opening_steps
        return self._show_idea() + ([text_paragraph("From this part's method:", "quiet"), *steps] if steps else [])

    def _show_idea(self) -> list[Block]:
        return [Paragraph(self._method.idea, "The idea of this part:")] if self._method.idea else []

    def _interpret(self, question: Question) -> tuple[list[Block], list[GlossaryTerm]]:
        """Return what the problem itself says of a question's symbols and numbers, and the terms that it is about."""
        remarks: list[str] = []
        terms: list[GlossaryTerm] = []
        mentions = question.mentions
        if question.describes_symbol:
            glossary = self._library.glossary
            letters = [Mention(word, glossary.look_up_symbol(word), True) for word in self._terms.greek_letters]
            mentions = letters or mentions
        for mention in mentions:
            if mention.is_symbol:
                meaning = self._symbols.look_up(mention)
                remarks += meaning.remarks
                terms += meaning.terms
            else:
                terms += self._interpret_name(mention, question)
        terms.sort(key=lambda term: term.lesson not in self._topics)
        return list(map(text_paragraph, dict.fromkeys(remarks))), choose_specific_terms(terms, question.intent)

    def _interpret_name(self, mention: Mention, question: Question) -> Sequence[GlossaryTerm]:
        """Return the terms that a name stands for here. "The shape" of a lognormal life is not that of a Weibull.

        An everyday word, such as "add" or "normal", is taken for a term of another topic only if it is all that the
        question is about. Nor is a broad term, such as "failure", explained in a question that asks more.
        """
        names = [other for other in question.mentions if not (other.is_symbol or other.terms[0].is_broad)]
        if qualified := self._terms.qualify_name(mention.words):
            return qualified
        if question.asks_only_meaning and len(names) <= 1:
            return self._terms.choose_terms(mention)
        return [
            term for term in self._terms.choose_sure_terms(mention) if question.asks_only_meaning or not term.is_broad
        ]

    def _describe_format(self) -> list[Block]:
        marker = self._marker
        wanted = describe_expected_answer(marker.part, marker.rules.tolerance, marker.solved)
        return [LabelledList([("Answer", wanted), ("What to type", (WHAT_TO_TYPE[marker.part.kind],))])]

    def _describe_what_is_asked(self) -> list[Block]:
        """Return the meanings of the terms for what the part asks, and of any that its options name."""
        asked = list(dict.fromkeys((*self._terms.main_terms, *self._terms.option_terms)))
        lead = "This part is about:" if self._terms.asked_terms else "This problem mentions:"
        return [text_paragraph(lead), *_define(asked)] if asked else []

    def _show_formulas(self, terms: Sequence[GlossaryTerm]) -> list[Block]:
        """Return the lessons' formulas for these terms or, if there are none, for the part."""
        formulas = self._formulas.choose_for_terms(terms)[:MOST_FORMULAS]
        shown = [block for formula in formulas for block in formula_blocks(formula)]
        return [text_paragraph("From the lessons (check that each fits your case):"), *shown] if shown else []

    def _quote_lessons(self, question: Question, terms: Sequence[GlossaryTerm]) -> list[Block]:
        """Return the paragraph that best fits a question, from the lessons on the problem's topics or on its terms."""
        names = (name for term in terms for name in (term.name, *term.also))
        related = split_words(" ".join((*names, self._terms.sentences[-1], to_plain_text(self._method.idea))))
        for topics in (self._topics, self._library.keep_taught(term.lesson for term in terms)):
            paragraphs = [paragraph for topic in topics for paragraph in list_paragraphs(self._library.lesson(topic))]
            if question.other_words and (ranked := rank_paragraphs(question.words, related, paragraphs)):
                return [text_paragraph("From a lesson, whose examples are not this problem's:", "quiet"), *ranked[0]]
        return []

    def _show_lesson(self, topics: Sequence[str], sections: Iterable[Section]) -> list[Block]:
        """Return these sections of the first topic's lesson, and an offer of the others."""
        if not topics:
            return [text_paragraph("There is no lesson on this problem's topic."), *self._offer_terms()]
        shown = list(sections)
        others = topics[1:] if len(shown) == len(Section) else topics
        return lesson_blocks(self._library, topics[0], shown) + self._offer_lessons(others)

    def _offer_lessons(self, topics: Sequence[str]) -> list[Block]:
        commands = " or ".join(f'"learn {topic}"' for topic in dict.fromkeys(topics))
        return [text_paragraph(f"For a whole lesson, type {commands}.", "quiet")] if topics else []

    def _offer_questions(self, questions: Sequence[CommonQuestion]) -> list[Block]:
        """Return an offer of the first few questions, leaving out any whose very wording has an answer in it."""
        safe = [question for question in questions if self._conceal([Prose(question.ask)]) == [Prose(question.ask)]]
        listed = " or ".join(f"“{to_plain_text(question.ask)}”" for question in safe[:_MOST_QUESTIONS_OFFERED])
        return [text_paragraph(f"You can also ask {listed}", "quiet")] if safe else []

    def _offer_terms(self) -> list[Block]:
        of_topics = (term for topic in self._topics for term in self._library.terms if term.lesson == topic)
        offered = list(dict.fromkeys((*self._terms.own_terms, *of_topics)))
        names = ", ".join(term.name for term in offered[:_MOST_TERMS_OFFERED])
        terms = f'You can type "what is" and any of this problem\'s terms: {names}. ' if names else ""
        return [text_paragraph(f'{terms}"example", "which formula" and "learn" are free too. {_PAID_HELP}', "quiet")]


def _is_named_exactly(question: Question, terms: Sequence[GlossaryTerm]) -> bool:
    """Return whether a question has a symbol, or calls one of the `terms` by its own name, and not an everyday word."""
    return question.describes_symbol or any(
        bool(mention.terms) if mention.is_symbol else any(is_formal_name(mention, term) for term in terms)
        for mention in question.mentions
    )


def _define(terms: Iterable[GlossaryTerm]) -> list[Block]:
    return [block for term in terms for block in term_blocks(term)]


def _show_answers(questions: Sequence[CommonQuestion]) -> list[Block]:
    lead = text_paragraph("Students often ask:", "quiet")
    return [lead, *map(answer_common_question, questions)] if questions else []
