"""Replies to "learn" and to a student's questions in a quiz, from the lessons and the glossary. It costs nothing."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from tutor.expressions.tree import Node
from tutor.grading.marker import Marker
from tutor.lessons.blocks import formula_blocks, lesson_blocks, term_blocks
from tutor.lessons.concealing import AnswerConcealer
from tutor.lessons.contents import GlossaryTerm, KeyFormula, Section
from tutor.lessons.formula_choice import MOST_FORMULAS, FormulaChooser
from tutor.lessons.glossary import Mention, split_words
from tutor.lessons.library import LessonLibrary
from tutor.lessons.part_method import PartMethod
from tutor.lessons.problem_terms import ProblemTerms
from tutor.lessons.questions import Intent, Question, choose_specific_terms, read_question
from tutor.lessons.search import list_paragraphs, rank_paragraphs
from tutor.lessons.symbols import SymbolLookup, quote_problem
from tutor.markup.elements import Prose, TextBlock
from tutor.markup.plain_text import to_plain_text
from tutor.practice.why import WHAT_TO_TYPE
from tutor.render.document import Block, LabelledList, Paragraph, text_paragraph
from tutor.render.problems import describe_expected_answer

_PARAGRAPHS_FOR_WHY = 2
_MOST_TERMS_OFFERED = 8
_LEARN = re.compile(r"[:/]?(?:learn|lesson|teach me)(?: about| on)?\b\s*", re.IGNORECASE)
_SECTIONS = {Intent.EXAMPLE: Section.EXAMPLE, Intent.MISTAKES: Section.MISTAKES}
_ASKING_FOR_METHOD = (Intent.FORMULA, Intent.METHOD)
_PAID_HELP = '"hint" shows the steps of this part one by one, and "steps" takes you through it, each at a small cost.'


class PartTeacher:
    """Answers a student's questions about one part of a problem, such as "what is MTTF", from the lessons.

    `marker` grades that part. While the part `is_open`, no reply shows its answer or a later one.
    """

    def __init__(self, library: LessonLibrary, marker: Marker, is_open: bool) -> None:
        self._library, self._marker, self._is_open = library, marker, is_open
        self._terms = ProblemTerms(marker.solved, library.glossary)
        self._method = PartMethod(marker.solved, self._terms)

    def read(self, text: str) -> Question:
        """Return a question as it is understood, with the problem's own words taken to be rightly spelt."""
        return read_question(_LEARN.sub("", text, count=1), self._library.glossary, self._terms.words)

    def reply(self, text: str) -> list[Block]:
        """Return the reply to "learn", to "learn" and a topic or a term, or to any question."""
        subject = _LEARN.sub("", text, count=1)
        if not subject:
            return self._conceal(self._show_lesson(self._topics, Section))
        if subject != text and (topic := self._library.find_topic(subject)):
            return self._conceal(self._show_lesson([topic], Section))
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
        if question.intent is Intent.FORMAT:
            return self._describe_format()
        quoted, terms = self._interpret(question)
        taught = self._library.keep_taught(term.lesson for term in terms)
        if question.intent in _SECTIONS:
            return self._show_lesson([*taught, *self._topics], [_SECTIONS[question.intent]])
        is_vague = question.asks_more and all(term.is_broad for term in terms)
        if not quoted and (is_vague or not terms):
            return self._answer_without_terms(question)
        return [*quoted, *self._explain(question, terms, bool(quoted)), *self._offer_lessons(taught or self._topics)]

    def _explain(self, question: Question, terms: Sequence[GlossaryTerm], is_quoted: bool) -> list[Block]:
        """Return the meanings of a question's terms and, if it wants more, the method, passages and formulas."""
        meanings, taught = _define(terms), self._library.keep_taught(term.lesson for term in terms)
        wants_formula = question.intent in _ASKING_FOR_METHOD
        if not any((wants_formula, question.asks_more, question.asks_how, question.asks_why)):
            return meanings
        method = self._explain_method(question, is_quoted)
        passages = self._quote_lessons(question, terms, self._topics)
        if question.asks_why and not passages:
            passages = self._quote_lessons(question, terms, taught)
        formulas: Sequence[KeyFormula] = ()
        if wants_formula:
            formulas = self._formulas.choose_for_terms(terms)
        elif not (passages or self._method.governing_step):
            formulas = self._formulas.choose_for_part()
        opening = [*method, *meanings] if question.intent is Intent.FORMULA else [*meanings, *method]
        return [*opening, *passages, *self._show_formulas(formulas)]

    def _answer_without_terms(self, question: Question) -> list[Block]:
        """Return the part's method, the lessons' paragraphs that fit, and the terms to ask about.

        What the part is about, and the lessons' formulas, fill in for a part whose method has no equation.
        """
        passages = self._quote_lessons(question, (), self._topics) if question.other_words else []
        if not (self._method.governing_step or (passages and question.asks_why)):
            background = self._show_where_to_start()
        elif question.intent in _ASKING_FOR_METHOD:
            background = [*self._show_formulas(self._formulas.choose_for_part()), *self._describe_what_is_asked()]
        else:
            background = self._describe_what_is_asked()
        return [*self._explain_method(question), *passages, *background, *self._offer_terms()]

    def _explain_method(self, question: Question, is_quoted: bool = False) -> list[Block]:
        """Return what the part itself says to a question: its idea, first step, governing equation and fitting step.

        The statement's sentence that fits comes first, unless one `is_quoted` already.
        """
        method, asked = self._method, split_words(self._terms.sentences[-1])
        sentences: list[list[TextBlock]] = [[Prose((sentence,))] for sentence in self._terms.statement_sentences]
        fitting = [] if is_quoted else rank_paragraphs(question.words, asked, sentences)[:1]
        blocks: list[Block] = [text_paragraph(quote_problem(to_plain_text(tuple(found)))) for found in fitting]
        if method.idea:
            blocks.append(Paragraph(method.idea, "The idea of this part:"))
        chosen = (*method.steps[:1], method.governing_step, *rank_paragraphs(question.words, (), method.steps)[:1])
        if shown := [block for step in method.steps if step in chosen for block in step]:
            blocks += text_paragraph("From this part's method:", "quiet"), *shown
        return blocks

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

        In a longer question, an everyday word such as "add" is more likely to be just that.
        """
        choose = self._terms.choose_sure_terms if question.asks_more else self._terms.choose_terms
        return self._terms.qualify_name(mention.words) or choose(mention)

    def _describe_format(self) -> list[Block]:
        marker = self._marker
        wanted = describe_expected_answer(marker.part, marker.rules.tolerance, marker.solved)
        return [LabelledList([("Answer", wanted), ("What to type", (WHAT_TO_TYPE[marker.part.kind],))])]

    def _describe_what_is_asked(self) -> list[Block]:
        asked = self._terms.main_terms
        lead = "This part is about:" if self._terms.asked_terms else "This problem mentions:"
        return [text_paragraph(lead), *_define(asked)] if asked else []

    def _show_where_to_start(self) -> list[Block]:
        """Return what the part asks for and the formulas that bear on it, or else the meanings of its main terms."""
        formulas = self._show_formulas(self._formulas.choose_for_part())
        asked = self._terms.main_terms
        others = [term for term in (*self._terms.model_terms, *self._terms.own_terms) if term not in asked]
        count = len(self._terms.options)
        background = [] if formulas and asked and not count else _define(list(dict.fromkeys(others))[: max(count, 2)])
        return [*self._describe_what_is_asked(), *background, *formulas]

    def _show_formulas(self, formulas: Sequence[KeyFormula]) -> list[Block]:
        shown = [block for formula in formulas[:MOST_FORMULAS] for block in formula_blocks(formula)]
        return [text_paragraph("From the lessons (check that each fits your case):"), *shown] if shown else []

    def _quote_lessons(self, question: Question, terms: Sequence[GlossaryTerm], topics: Sequence[str]) -> list[Block]:
        """Return the one or two paragraphs of these lessons that best fit a question about `terms`."""
        has_equation = bool(self._method.governing_step)  # then the lessons have less to add
        searched = topics[:1] if has_equation and not question.asks_why else topics
        paragraphs = [paragraph for topic in searched for paragraph in list_paragraphs(self._library.lesson(topic))]
        names = (name for term in terms for name in (term.name, *term.also))
        related = split_words(" ".join((*names, self._terms.sentences[-1], to_plain_text(self._method.idea))))
        count = _PARAGRAPHS_FOR_WHY if question.asks_why and not has_equation else 1
        ranked = rank_paragraphs(question.words, related, paragraphs)[:count]
        if question.asks_why and not (ranked or has_equation):  # the idea says it in the lesson's words
            ranked = rank_paragraphs(split_words(to_plain_text(self._method.idea)), question.words, paragraphs)[:1]
        found = [block for paragraph in ranked for block in paragraph]
        return [text_paragraph("This may bear on it:", "quiet"), *found] if found else []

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

    def _offer_terms(self) -> list[Block]:
        of_topics = (term for topic in self._topics for term in self._library.terms if term.lesson == topic)
        offered = list(dict.fromkeys((*self._terms.own_terms, *of_topics)))
        names = ", ".join(term.name for term in offered[:_MOST_TERMS_OFFERED])
        terms = f'You can type "what is" and any of this problem\'s terms: {names}. ' if names else ""
        return [text_paragraph(f'{terms}"example", "which formula" and "learn" are free too. {_PAID_HELP}', "quiet")]


def _define(terms: Iterable[GlossaryTerm]) -> list[Block]:
    return [block for term in terms for block in term_blocks(term)]
