"""Finds where a sentence names a part's options, and cuts it into clauses around them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tutor.maths.greek import SPELT
from tutor.reading import lexicon
from tutor.reading.glossary import GLOSSARY, TRENDS
from tutor.reading.tidying import tidied

_TOKEN = re.compile(r"\d+(?:\.\d+)?(?:e-?\d+)?%?|\w+|<=|>=|=>|->|(?<!\w)-|-(?!\w)|[^\w\s-]")
_ARTICLES = ("a", "an", "the", "it")
_BREAKS = lexicon.words(", ; : . ( ) [ ] - ! ... as but however although though and or / which where -> ie")
_OPENERS = _BREAKS | lexicon.REASONS - {"cause"} | lexicon.CONSEQUENCES - {"then", "gives", "finally", "that_is"}


class Word(NamedTuple):
    """A word, a sign or a phrase. `key` is set if it names a choice: the choice's own words, as in the glossary."""

    text: str
    key: str = ""
    is_own: bool = False  # the option's own name, and no paraphrase


@dataclass(eq=False)
class Passage:
    opener: str
    is_reason: bool
    words: list[Word] = field(default_factory=list)

    @property
    def texts(self) -> list[str]:
        return [word.text for word in self.words]

    def names(self) -> list[int]:
        """The places at which a choice is named."""
        return [index for index, word in enumerate(self.words) if word.key]


def tokens_of(text: str) -> list[str]:
    return _TOKEN.findall(tidied(text).text.translate(SPELT).casefold())


def key_of(option: str) -> str:
    words = [token for token in tokens_of(option) if token not in ",.()"]
    trimmed = [word for n, word in enumerate(words) if word not in _ARTICLES or (word == "a" and n == len(words) - 1)]
    return " ".join(trimmed or words)


class OptionFinder:
    """`is_known` tells a real word from a typing slip."""

    def __init__(self, keys: Sequence[str], is_known: Callable[[str], bool]) -> None:
        self.is_known = is_known
        related = [*keys, *(TRENDS if set(keys) & set(TRENDS) else ())]
        phrases = [
            (phrase, key, False)
            for key in related
            if key in GLOSSARY
            for phrase in GLOSSARY[key].paraphrases.split("|")
        ]
        phrases = [*((key, key, True) for key in related), *phrases]
        self.phrases = sorted(
            ((tuple(phrase.split()), key, own) for phrase, key, own in phrases if phrase), key=lambda row: -len(row[0])
        )
        self.spellings = {word for phrase, _, _ in self.phrases for word in phrase}
        self.own_spellings = {word for key in related for word in key.split()}

    def passages(self, text: str) -> list[Passage]:
        passages = [Passage("", False)]
        for word in self.words(tokens_of(text)):
            current = passages[-1]
            if word.key or word.text not in _OPENERS or self._is_inside(word, current):
                current.words.append(word)
                continue
            answered = any(not each.is_reason and each.words for each in passages)
            goes_on = current.is_reason and (
                word.text in ("and", "or", "(", ")", "/", "which") or (word.text == "," and answered)
            )
            is_reason = word.text in lexicon.REASONS or (word.text == "as" and answered) or goes_on
            opener = (
                current.opener
                if not current.words and current.opener.isalpha() and not word.text.isalpha()
                else word.text
            )
            passages.append(Passage(opener, is_reason))
        return [each for each in passages if each.words or each.opener in ("or", "/")]

    @staticmethod
    def _is_inside(word: Word, passage: Passage) -> bool:
        """Whether a word that could open a clause does not: "classified as secondary"."""
        return word.text == "as" and not passage.names() and bool(passage.words)

    def words(self, tokens: list[str]) -> list[Word]:
        tokens = [
            self._respelt(token) for token in re.sub(r"\b([a-zR]|lambda) \( t \)", r"\1", " ".join(tokens)).split()
        ]
        words, index = [], 0
        while index < len(tokens):
            word, index = self._word_at(tokens, index)
            words.append(word)
        return words

    def _word_at(self, tokens: list[str], index: int) -> tuple[Word, int]:
        for phrase, key, own in self.phrases:
            if (end := _end_of(phrase, tokens, index)) is not None:
                return Word(" ".join(tokens[index:end]), key, own), end
        length = next((n for n in (4, 3, 2) if "_".join(tokens[index : index + n]) in _PHRASES), 1)
        return Word("_".join(tokens[index : index + length])), index + length

    def _respelt(self, token: str) -> str:
        """One typing slip is forgiven, if it can be a slip for only one word."""
        if lexicon.form_in(token, self.spellings) or self.is_known(token) or not token.isalpha():
            return token
        meant = set(lexicon.slips(token, self.own_spellings))
        meant = meant or {
            word for stem in lexicon.stems(token) for word in lexicon.slips(stem, self.spellings) if len(word) > 6
        }
        return meant.pop() if len(meant) == 1 else token


_PHRASES = lexicon.DOUBTS | lexicon.VAGUE | lexicon.CONTRASTS | lexicon.REASONS | {"at_least", "as_well"}


def _end_of(phrase: Sequence[str], tokens: Sequence[str], index: int) -> int | None:
    """Where the phrase ends, if it starts here. Commas and articles inside it do not count."""
    for count, word in enumerate(phrase):
        while count and index < len(tokens) and tokens[index] != word and tokens[index] in (",", *_ARTICLES):
            index += 1
        if index == len(tokens) or word not in lexicon.stems(tokens[index]):
            return None
        index += 1
    return index
