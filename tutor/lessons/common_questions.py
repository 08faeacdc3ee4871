"""Chooses, among the common questions that a bank answers, those to show in reply to a student's own question."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from tutor.bank.schema import ProblemSpec
from tutor.lessons.contents import CommonQuestion
from tutor.lessons.glossary import split_words
from tutor.lessons.library import LessonLibrary
from tutor.lessons.questions import Question
from tutor.lessons.search import rank_common_questions, stem_words
from tutor.markup.plain_text import to_plain_text

# A match's score is multiplied by one of these, or by 1 for a general question on the problem's main topic.
_OWN_PROBLEM_WEIGHT = 1.15
_OTHER_TOPIC_WEIGHT = 0.9
_CLOSE_SCORE = 1.1  # from here up, the first match or the second nearly always answers the student
_LEAST_SHOWN_SCORE = 0.6  # below this, most matches are by chance
_SHOWN_SHARE = 0.8  # another match is shown with its answer if it has this share of the best score
_OFFERED_SHARE = 0.55  # and is offered, without its answer, if it has this share
_REPEATED_SHARE = 0.5  # an answer repeats another if more than this share of its words are in that one
_MOST_SHOWN = 2
_MOST_MATCHES = 3


class CommonAnswers(NamedTuple):
    """The common questions that match a student's question, the best first."""

    shown: Sequence[CommonQuestion] = ()  # with their answers
    offered: Sequence[CommonQuestion] = ()  # without, for the student to ask
    is_close: bool = False  # whether those shown very likely answer the student

    def offer_general_ones(self) -> "CommonAnswers":
        """Return these with only the problem's own questions shown, and the rest offered."""
        general = [question for question in self.shown if not question.problems]
        return self._replace(shown=[own for own in self.shown if own.problems], offered=[*general, *self.offered])


class CommonQuestionFinder:
    """Searches the common questions that suit one problem: its own, and the general ones on its topics."""

    def __init__(self, library: LessonLibrary, problem: ProblemSpec) -> None:
        self._library, self._problem = library, problem

    @cached_property
    def words(self) -> set[str]:
        """Return the words, in lower case, with which those questions are asked."""
        questions = self._weigh_questions(self._problem.topics)
        texts = (text for question in questions for text in (to_plain_text(question.ask), *question.also))
        return {word.lower() for text in texts for word in split_words(text)}

    def find_exact(self, text: str) -> CommonQuestion | None:
        """Return the question that a text repeats word for word, whatever its case and punctuation, or None."""
        words = split_words(text.lower())
        questions = self._weigh_questions(self._problem.topics)
        return next((found for found in questions if split_words(to_plain_text(found.ask).lower()) == words), None)

    def find(self, question: Question, related: Iterable[str], other_topics: Iterable[str]) -> CommonAnswers:
        """Return the questions that match a student's. Those on `other_topics` are searched too.

        The `related` words count a little, as if the student had used them.
        """
        candidates = self._weigh_questions((*self._problem.topics, *other_topics))
        matches = rank_common_questions(question.search_words, related, candidates)
        if not matches:
            return CommonAnswers()
        best, *others = matches
        near_best = (match for match in others if match.score >= _OFFERED_SHARE * best.score)
        likely = [best, *(match for match in near_best if not _is_repeat(match.question, best.question))]
        least_shown = max(_LEAST_SHOWN_SCORE, _SHOWN_SHARE * best.score)
        shown = [match.question for match in likely[:_MOST_SHOWN] if match.score >= least_shown]
        offered = [match.question for match in likely[len(shown) : _MOST_MATCHES]]
        return CommonAnswers(shown, offered, is_close=best.score >= _CLOSE_SCORE)

    def _weigh_questions(self, topics: Iterable[str]) -> dict[CommonQuestion, float]:
        """Return the questions on these topics that suit the problem, each with how likely it is to be meant."""
        weights: dict[CommonQuestion, float] = {}
        for position, topic in enumerate(dict.fromkeys(topics)):
            for question in self._library.common_questions(topic):
                if self._problem.id in question.problems:
                    weights[question] = _OWN_PROBLEM_WEIGHT
                elif not question.problems:
                    weights[question] = _OTHER_TOPIC_WEIGHT if position else 1
        return weights


def _is_repeat(question: CommonQuestion, other: CommonQuestion) -> bool:
    """Return whether a question's answer says much the same as another's, as those of two topics may."""
    own, others = (stem_words(split_words(to_plain_text(entry.answer))) for entry in (question, other))
    return len(own & others) > _REPEATED_SHARE * len(own)
