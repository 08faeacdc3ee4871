"""Ranks common questions, and the paragraphs of a lesson, by how well they match the words of a student's question."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from tutor.lessons.contents import CommonQuestion, KeyFormula, Lesson, Passage, Section
from tutor.lessons.glossary import split_words
from tutor.markup.elements import DisplayedMaths, ItemList, Prose, SectionHeading, TextBlock, to_blocks
from tutor.markup.plain_text import flatten, to_plain_text

_STEM_LETTERS = 6  # enough to tell words apart, and few enough that "reliable" matches "reliability"
_ENDING = re.compile(r"(?<=[a-z]{3})(?:ing|ie[ds]|e[ds]?|l?y|s)$")
_DOUBLED_LAST_LETTER = re.compile(r"(?<=[a-z]{2})([a-z])\1$")
_LEAST_SHARED_WORDS = 2
_RELATED_WEIGHT = 0.3  # of a word that is only related to the question, where one of its own has 1
_COMMON_WORD_WEIGHT = 0.5  # of a very common word, likewise
_ANSWER_WEIGHT = 0.15  # of a word in a common question's answer, where one in the question has 1
_SATURATION, _LENGTH_WEIGHT = 1.2, 0.5  # BM25's k₁ and b
_COMMON_WORDS = """
    a an and are as at be but by can do does dont for from get have here how i if in is it its just me my no not
    happens one ones of on or so that the then there this to use we what whats when where which why with you
    all also am cant come did even im isnt like lol me much out pls really should shouldnt still tbh than them they was
    would your
    about actually again always any cannot dunno go goes going idk kinda know never only tell theres thing things two
    """
# Everyday words, each with the word that a lesson would use.
_LESSON_WORDS = {
    **dict.fromkeys(("down", "drop", "drops", "decrease", "decreases", "decreasing", "falling"), "fall"),
    **dict.fromkeys(("up", "increase", "increases", "increasing", "rising"), "rise"),
    **dict.fromkeys(("smallest", "lowest", "minimum"), "least"),
    **dict.fromkeys(("avg", "averaging"), "average"),
    "times": "multiply",
}
_IGNORED = frozenset(_COMMON_WORDS.split())


class QuestionMatch(NamedTuple):
    """A common question, with the score of its match with a student's question.

    A shared word that no other question has adds about 0.5 to the score, however many questions there are.
    """

    question: CommonQuestion
    score: float


def rank_common_questions(
    words: Iterable[str], related: Iterable[str], questions: Mapping[CommonQuestion, float]
) -> list[QuestionMatch]:
    """Return the common questions that match the `words` of a student's question, the best first.

    Each of the `questions` has a weight, by which its BM25 score is multiplied. One matches if a way of asking it
    shares a word with the student's, other than a very common one. Those still count a little, as in "why can't I",
    and so do `related` words.
    """
    typed = list(words)
    content_stems = stem_words(typed)
    weights = dict.fromkeys(sorted(stem_words(related)), _RELATED_WEIGHT)
    weights |= {_stem(word): _COMMON_WORD_WEIGHT for word in typed} | dict.fromkeys(sorted(content_stems), 1.0)
    texts = [_count_question_stems(question) for question in questions]
    matches = [
        QuestionMatch(question, weight * score / math.log(1 + len(texts)))
        for (question, weight), text, score in zip(questions.items(), texts, _score(weights, texts), strict=True)
        if any(text.get(stem, 0) >= 1 for stem in content_stems)
    ]
    return sorted(matches, key=lambda match: match.score, reverse=True)


def _count_question_stems(question: CommonQuestion) -> dict[str, float]:
    """Return how often each stem is in the ways of asking a common question, plus a little for each in its answer."""
    asking = Counter(map(_stem, split_words(" ".join((to_plain_text(question.ask), *question.also)))))
    answer = Counter(map(_stem, split_words(to_plain_text(question.answer))))
    return {stem: asking[stem] + _ANSWER_WEIGHT * answer[stem] for stem in asking + answer}


def rank_paragraphs(
    words: Iterable[str], related: Iterable[str], paragraphs: Sequence[list[TextBlock]]
) -> list[list[TextBlock]]:
    """Return the paragraphs that match the `words` of a question, the best first, by their BM25 scores.

    `related` words, such as the names of the terms that the question mentions, count for less. A paragraph matches if
    it has two of the question's words, or its only one. A lone letter is not a word.
    """
    asked = stem_words(word for word in words if len(word) > 1)
    weights = dict.fromkeys(sorted(stem_words(related)), _RELATED_WEIGHT) | dict.fromkeys(sorted(asked), 1.0)
    texts = [Counter(_list_stems(split_words(to_plain_text(tuple(paragraph))))) for paragraph in paragraphs]
    scores, least = _score(weights, texts), 1 if len(asked) == 1 else _LEAST_SHARED_WORDS
    matches = [index for index, text in enumerate(texts) if len(asked & text.keys()) >= least]
    return [paragraphs[index] for index in sorted(matches, key=scores.__getitem__, reverse=True)]


def _score(weights: Mapping[str, float], texts: Sequence[Mapping[str, float]]) -> list[float]:
    """Return the BM25 score of each text, given as counts of stems, for a query given as weights of stems."""
    lengths = [sum(text.values()) for text in texts]
    mean_length = sum(lengths) / len(texts) if any(lengths) else 1
    document_frequency = {stem: max(1, sum(min(1, text.get(stem, 0)) for text in texts)) for stem in weights}
    idf = {stem: math.log(1 + len(texts) / document_frequency[stem]) for stem in weights}  # inverse document frequency
    dampings = (_SATURATION * (1 - _LENGTH_WEIGHT + _LENGTH_WEIGHT * length / mean_length) for length in lengths)
    return [
        sum(weights[stem] * idf[stem] * text[stem] / (text[stem] + damping) for stem in weights if stem in text)
        for text, damping in zip(texts, dampings, strict=True)
    ]


def stem_words(words: Iterable[str]) -> set[str]:
    """Return the set of the words' stems, for matching one text with another. Very common words are left out.

    >>> sorted(stem_words(["the", "Stopped", "stops", "multiplied", "times"]))
    ['multip', 'stop']
    """
    return set(_list_stems(words))


def _list_stems(words: Iterable[str]) -> list[str]:
    return [_stem(word) for word in words if word.lower() not in _IGNORED]


@cache
def _stem(word: str) -> str:
    """Return a word's first few letters, in lower case, without an ending such as -ed or a doubled last letter."""
    without_ending = _ENDING.sub("", _LESSON_WORDS.get(word.lower(), word.lower()))
    return _DOUBLED_LAST_LETTER.sub(r"\1", without_ending)[:_STEM_LETTERS]


def list_paragraphs(lesson: Lesson) -> Iterator[list[TextBlock]]:
    """Yield each paragraph or list item of a lesson, outside its example, with the formulas and tables after it."""
    for section in (Section.THEORY, Section.PURPOSE, Section.NOTATION, Section.MISTAKES):
        paragraphs: list[list[TextBlock]] = [[]]
        for item in lesson.sections[section]:
            if isinstance(item, KeyFormula):
                paragraphs[-1].append(DisplayedMaths((item.equation,)))
            for block in to_blocks(item.text) if isinstance(item, Passage) else ():
                if isinstance(block, ItemList):
                    # Out of its section, a mistake could be taken for advice.
                    label = ("A usual mistake: ",) if section is Section.MISTAKES else ()
                    paragraphs += (to_blocks((*label, *flatten(item)) if label else item) for item in block.items)
                elif isinstance(block, Prose):
                    paragraphs.append([block])
                elif not isinstance(block, SectionHeading):
                    paragraphs[-1].append(block)
        yield from filter(None, paragraphs)
