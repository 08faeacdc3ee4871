"""Finds where a sentence names a part's options, and cuts it into clauses around them.

An option goes by its key, which is its text in lower case without articles or commas: see `make_option_key`.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tutor.answers.english import lexicon
from tutor.answers.english.context import SIMPLE_TRENDS
from tutor.answers.english.lexicon import find_typo_corrections, list_stems, read_word_lists, read_word_sets
from tutor.answers.english.rewriting import normalise_sentence
from tutor.bank.schema import ChoiceWords
from tutor.expressions.greek import GREEK_TO_NAMES

WORDS = read_word_sets("paraphrases")
FILLERS = WORDS["fillers"]  # the, answer, is

_TOKEN = re.compile(r"(?:(?<!\w)-)?\d+(?:\.\d+)?(?:e-?\d+)?%?|\w+|<=|>=|=>|->|(?<!\w)-|-(?!\w)|[^\w\s-]")
_ARTICLES = ("a", "an", "the", "it")
_CLAUSE_OPENERS = (
    {",", ";", ":", ".", "(", ")", "[", "]", "-", "!", "/", "->", "as", "and", "or", "which", "where", "ie"}
    | (lexicon.OBJECTION_OPENERS - {"yet"})
    | (lexicon.REASON_OPENERS - {"cause"})
    | (lexicon.CONCLUSION_OPENERS - {"then", "gives", "finally", "that_is"})
)
_CONTINUES_REASON = ("and", "or", "(", ")", "/", "which")
# The phrases that the checks on a choice look for, and so must be kept as one word.
_PHRASES = lexicon.DOUBTS | lexicon.HEDGES | lexicon.CONTRASTS | lexicon.REASON_OPENERS | {"at_least", "as_well"}
_LONGEST_PHRASE = 4  # words
_SHORTEST_DISTINCT_KEY = 3  # characters. A shorter option, such as "A" or "no", is an ordinary word too
_SHORTEST_CORRECTED_SYNONYM = 7  # letters. A guess at a synonym is less safe than one at an option's own word


class ChoiceToken(NamedTuple):
    """A word, sign or phrase in a student's answer to a multiple-choice question, with the option it names, if any."""

    text: str
    option: str = ""  # the key of the option that it names, if any
    is_own_name: bool = False  # whether it names the option by its own words, number or letter, and not by a synonym


@dataclass(eq=False)
class ChoiceClause:
    """One clause of a student's answer to a multiple-choice question, such as "because it wears out".

    It has its words, as tokens, and whether it gives a reason. A phrase that names an option is one token.
    """

    opener: str  # the word or sign that began it, which is not among its tokens
    is_reason: bool
    tokens: list[ChoiceToken] = field(default_factory=list)

    @property
    def texts(self) -> list[str]:
        """The text of each token."""
        return [token.text for token in self.tokens]

    @property
    def option_indexes(self) -> list[int]:
        """The indexes of the tokens that name an option."""
        return [index for index, token in enumerate(self.tokens) if token.option]

    def list_other_words(self, index: int) -> list[str]:
        """Return the words of the clause, apart from the one at this index and from fillers such as "the"."""
        return [text for other, text in enumerate(self.texts) if other != index and text not in FILLERS]

    def is_denied_at(self, index: int) -> bool:
        """Return whether the token at this index follows "not", "rather than" or the like."""
        before = [text for text in self.texts[:index] if text not in WORDS["after a negation"]]
        return bool(before) and (before[-1] in lexicon.NEGATIONS or before[-1] in lexicon.CONTRASTS)


def make_option_key(option: str) -> str:
    """Return an option's text simplified for matching: in lower case, without articles, "it", commas or brackets.

    >>> [make_option_key(option) for option in ("Rising, then falling", "lower it", "the pump A")]
    ['rising then falling', 'lower', 'pump a']
    """
    words = [word for word in _split(option) if word not in (",", ".", "(", ")")]
    kept = [word for word in words[:-1] if word not in _ARTICLES] + words[-1:]  # "Pump A" keeps its A
    if len(kept) > 1 and kept[-1] == "it":
        kept.pop()
    return " ".join(kept)


def collect_choice_words(options: Iterable[str], declared: Mapping[str, ChoiceWords]) -> dict[str, ChoiceWords]:
    """Return, for each option of a multiple-choice part, its synonyms and the phrases that argue for it.

    The keys are the options' texts, simplified by `make_option_key`. The phrases come from data/choices.txt, and then
    from `declared`, the problem's `choice_words`. If "increasing", "decreasing" or "constant" is an option, all three
    are included, or "rises, then falls" would pass for "rises".
    """
    declared_by_key = {make_option_key(option): declared.get(option, ChoiceWords()) for option in options}
    if not declared_by_key.keys().isdisjoint(SIMPLE_TRENDS):
        for trend in SIMPLE_TRENDS:
            declared_by_key.setdefault(trend, ChoiceWords())
    return {
        key: ChoiceWords(
            synonyms=_merge_phrases(f"{key}: synonyms", words.synonyms),
            evidence=_merge_phrases(f"{key}: evidence", words.evidence),
        )
        for key, words in declared_by_key.items()
    }


def _merge_phrases(heading: str, declared: Iterable[str]) -> tuple[str, ...]:
    """Return the phrases under a heading of data/choices.txt and the declared ones, written as a sentence is split."""
    general = (phrase.replace("_", " ") for phrase in read_word_lists("choices").get(heading, ()))
    own = (" ".join(_split(phrase)) for phrase in declared)
    return tuple(phrase for phrase in dict.fromkeys((*general, *own)) if phrase)


def _split(text: str) -> list[str]:
    """Return the words, numbers and signs of a text, in lower case. "h(t)" becomes "h"."""
    folded = normalise_sentence(text).text.translate(GREEK_TO_NAMES).casefold()
    return _TOKEN.findall(re.sub(r"\b([a-z]|lambda)\(t\)", r"\1", folded))


class OptionFinder:
    """Splits a student's answer to a multiple-choice question into clauses, and tags the words that name an option.

    `choice_words` has each option's synonyms, by its key. `is_known_word` tells a real word from a typing error.
    """

    def __init__(self, choice_words: Mapping[str, ChoiceWords], is_known_word: Callable[[str], bool]) -> None:
        self._is_known_word = is_known_word
        own_names = [ChoiceToken(key, key, is_own_name=True) for key in choice_words if key]
        synonyms = [ChoiceToken(phrase, key) for key, words in choice_words.items() for phrase in words.synonyms]
        uses = Counter(synonym.text for synonym in synonyms)
        unambiguous = [synonym for synonym in synonyms if uses[synonym.text] == 1]
        self._names = sorted(own_names + unambiguous, key=lambda name: -len(name.text.split()))  # longest first
        self._words_of_names = {word for name in self._names for word in name.text.split()}
        self._words_of_keys = {word for key in choice_words for word in key.split()}

    def split_into_clauses(self, text: str) -> list[ChoiceClause]:
        """Return the clauses of a sentence. An empty one is dropped, unless "or" or "/" began it."""
        clauses = [ChoiceClause("", is_reason=False)]
        for token in self._tokenise(text):
            current = clauses[-1]
            # In "classified as secondary", "as" does not mean "because".
            is_preposition = token.text == "as" and current.tokens and not current.option_indexes
            if token.option or token.text not in _CLAUSE_OPENERS or is_preposition:
                current.tokens.append(token)
            else:
                clauses.append(_begin_clause(token.text, clauses))
        for clause in clauses:
            _unmark_ordinary_words(clause)
        return [clause for clause in clauses if clause.tokens or clause.opener in ("or", "/")]

    def _tokenise(self, text: str) -> list[ChoiceToken]:
        words = [self._correct_spelling(word) for word in _split(text)]
        tokens, index = [], 0
        while index < len(words):
            token, index = self._match_token(words, index)
            tokens.append(token)
        return tokens

    def _match_token(self, words: list[str], start: int) -> tuple[ChoiceToken, int]:
        """Return the longest option name, known phrase or single word that starts here, and the index after it."""
        lengths = range(_LONGEST_PHRASE, 1, -1)
        phrase_end = start + next((n for n in lengths if "_".join(words[start : start + n]) in _PHRASES), 1)
        for name in self._names:
            end = _match_phrase(name.text.split(), words, start)
            if end is not None and end >= min(phrase_end, len(words)):
                return name._replace(text=" ".join(words[start:end])), end
        return ChoiceToken("_".join(words[start:phrase_end])), phrase_end

    def _correct_spelling(self, word: str) -> str:
        """Return the word of an option's name that is one typing error away, if there is just one. Else, the word."""
        if lexicon.is_form_of(word, self._words_of_names) or self._is_known_word(word) or not word.isalpha():
            return word
        corrections = set(find_typo_corrections(word, self._words_of_keys))
        if not corrections:
            near = (near for stem in list_stems(word) for near in find_typo_corrections(stem, self._words_of_names))
            corrections = {correction for correction in near if len(correction) >= _SHORTEST_CORRECTED_SYNONYM}
        return corrections.pop() if len(corrections) == 1 else word


def _begin_clause(opener: str, earlier: list[ChoiceClause]) -> ChoiceClause:
    """Return the empty clause that a word or sign begins after the `earlier` clauses."""
    previous = earlier[-1]
    has_statement = any(clause.tokens and not clause.is_reason for clause in earlier)
    continues_reason = previous.is_reason and (opener in _CONTINUES_REASON or (opener == "," and has_statement))
    begins_reason = opener in lexicon.REASON_OPENERS or (opener == "as" and has_statement)
    keeps_opener = not previous.tokens and previous.opener.isalpha() and not opener.isalpha()  # "or, better, ..."
    return ChoiceClause(previous.opener if keeps_opener else opener, continues_reason or begins_reason)


def _unmark_ordinary_words(clause: ChoiceClause) -> None:
    """Stop words such as "a", "2" and "no" from naming an option, unless they end a clause that says nothing else."""
    for index in clause.option_indexes:
        text, key, _ = clause.tokens[index]
        is_ordinary = len(key) < _SHORTEST_DISTINCT_KEY or not any(map(str.isalpha, key)) or key == "yes"
        stands_alone = index == len(clause.tokens) - 1 and not clause.list_other_words(index)
        if is_ordinary and not stands_alone:
            clause.tokens[index] = ChoiceToken(text)


def _match_phrase(phrase: Sequence[str], words: Sequence[str], start: int) -> int | None:
    """Return the index after a phrase that starts at `start`, or None. Commas and articles inside it are skipped."""
    index = start
    for expected in phrase:
        while start < index < len(words) and words[index] != expected and words[index] in (",", *_ARTICLES):
            index += 1
        if index == len(words) or expected not in list_stems(words[index]):
            return None
        index += 1
    return index
