"""Reads a choice that is given in a sentence: in other words, with a slip, or with a reason."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from tutor.bank.variant import SolvedPart
from tutor.errors import quoted
from tutor.maths.limits import MathError
from tutor.reading import lexicon
from tutor.reading.glossary import SEQUENCES, TRENDS
from tutor.reading.lexicon import form_in, words
from tutor.reading.options import OptionFinder, Passage, Word, key_of
from tutor.reading.question import Question
from tutor.reading.reasons import check_reasons, is_about_hazard, is_denied

_SEVERAL = "This looks like more than one choice. Give just one."
_FILLERS = words("the a an it is its answer option choice number i think choose pick say my would be that this really")
_IN_TURN = words(
    "then later first initially eventually afterwards finally followed subsequently before after until start"
)
_WEAKENING = words("unlikely least than sometimes partly stop stops either both also probably less last remove next")
_POSITIONS = words("before after beside behind while")
_PRESENT = words("""
    give given gave state stated specify mention include provide has have say said tell told list define present fine
    ok there
""")
_MISSING = words("missing lack omit omitted absent left need needed")
_SYMBOL = re.compile(r"[^\W\d]\d?|\d.*|[<>]?=|[<>]")


def _in_doubt(word: str) -> str:
    return f"{quoted(word.replace('_', ' '))} leaves the choice in doubt. Give just one."


class ParaphraseReader:
    """`places` gives the option that each number or letter stands for."""

    def __init__(self, solved: SolvedPart, places: Mapping[str, str]) -> None:
        self.question = Question(solved)
        self.options = {key_of(option): option for option in solved.choices}
        if len(self.options) < len(solved.choices):  # they differ only in what is dropped here
            self.options = {}
        self.places = {place: key_of(option) for place, option in places.items() if self.options}
        self.finder = OptionFinder(list(self.options), self.question.knows)
        self.asks_what_is_missing = self.question.asks_what_is_missing

    def read(self, text: str) -> str | None:
        """None if no option is named. Raises MathError if one is, but the answer does not stand by it."""
        passages = self._with_places(self.finder.passages(text))
        self._join_sequence(passages)
        claims = [(passage, keys) for passage in passages if (keys := self._claimed(passage, passages))]
        stated = [claim for claim in claims if not claim[0].is_reason] or claims[-1:]
        if not stated:
            return None
        # In "it wears out, so it is increasing", what comes first is the reason.
        head, keys = next((claim for claim in stated if claim[0].opener in lexicon.CONSEQUENCES), stated[0])
        if len(keys) > 1:
            raise MathError(_SEVERAL)
        (chosen,) = keys
        if chosen not in self.options:
            return None
        self._check_head(head, chosen)
        for passage in passages:
            self._check_commitment(passage, head, chosen, passages)
        check_reasons(self.question, passages, head, chosen, self.options)
        return self.options[chosen]

    def _with_places(self, passages: list[Passage]) -> list[Passage]:
        """A number or a letter that is a clause by itself names an option, unless it is the part's own letter."""
        for passage in passages[:2]:
            own = [word for word in passage.words if word.text not in _FILLERS or word is passage.words[-1]]
            if len(own) == 1 and not own[0].key and own[0].text in self.places and not passage.is_reason:
                is_part = own[0].text == self.question.part.id and any(
                    each.names() for each in passages if not each.is_reason
                )
                is_name = passage is not passages[0] and own[0].text.isalpha()  # "the sealer (B)"
                passage.words = [] if is_part or is_name else [Word(own[0].text, self.places[own[0].text], True)]
        return passages

    def _join_sequence(self, passages: list[Passage]) -> None:
        """Makes one choice of "falls at first, then rises"."""
        places = [
            (passage, index)
            for passage in passages
            for index in passage.names()
            if passage.words[index].key in TRENDS and is_about_hazard(passage, index) and not passage.is_reason
            if not is_denied(passage, index)
        ]
        keys = [passage.words[index].key for passage, index in places]
        sequence = SEQUENCES.get(tuple(key for n, key in enumerate(keys) if not n or keys[n - 1] != key))
        if sequence not in self.options or sequence is None:
            return
        texts = [text for passage in passages for text in (passage.opener, *passage.texts)]
        backwards = "after" in texts and "then" not in texts and places[0][0] is places[-1][0]  # "rises after falling"
        in_turn = not _IN_TURN.isdisjoint(texts) or any(
            word.key == sequence for each in passages for word in each.words
        )
        if in_turn and not backwards:
            for passage, index in places:
                passage.words[index] = passage.words[index]._replace(key=sequence)

    def _claimed(self, passage: Passage, passages: Sequence[Passage]) -> set[str]:
        """The options that a clause puts forward."""
        if self.asks_what_is_missing:
            if self._says_present(passage, passages):
                return set()
            lacking = any(form_in(text, _PRESENT) for text in passage.texts) and _MISSING.isdisjoint(passage.texts)
            first = passage.names()[:1]
            if lacking or any(passage.texts[:index][-1:] == ["no"] or "no" in passage.texts[:index] for index in first):
                return {passage.words[index].key for index in first}
        return {
            passage.words[index].key
            for index in passage.names()
            if not is_denied(passage, index)
            and (passage.words[index].key not in TRENDS or is_about_hazard(passage, index))
        }

    @staticmethod
    def _says_present(passage: Passage, passages: Sequence[Passage]) -> bool:
        """Whether a clause, or the list that it is part of, says what is not missing."""
        index = passages.index(passage)

        def verdict(each: Passage) -> bool | None:
            if not (lexicon.NEGATIONS | _MISSING).isdisjoint(each.texts):
                return False
            texts = each.texts[1:] if each.texts[:1] == ["the"] else each.texts
            is_adjective = len(texts) > 1 and texts[0].endswith(("ed", "en"))  # "the stated conditions"
            verbs = [text for text in texts[is_adjective:] if form_in(text, _PRESENT)]
            return True if verbs else None

        while verdict(passages[index]) is None and index and passages[index].opener in (",", "and"):
            index -= 1
        ahead = passages.index(passage)
        while (
            verdict(passages[ahead]) is None
            and ahead
            and ahead + 1 < len(passages)
            and passages[ahead + 1].opener in (",", "and")
        ):
            ahead += 1
        return bool(verdict(passages[index]) or verdict(passages[ahead]))

    def _check_head(self, head: Passage, chosen: str) -> None:
        """Every word beside the choice must be known to leave it as it is."""
        for index, word in enumerate(head.words):
            text = word.text
            if word.key:
                continue
            if text in lexicon.NEGATIONS and not self._is_harmless_negation(head, index):
                raise MathError(f"{quoted(text)} denies a choice. Say which one it is.")
            if self._weakens(head, index, chosen):
                raise MathError(_in_doubt(text))
            if not (self.question.knows(text) or _SYMBOL.fullmatch(text)):
                raise MathError(f"{quoted(text)} is not understood here. Give the choice in its own words.")

    def _is_harmless_negation(self, head: Passage, index: int) -> bool:
        if self.asks_what_is_missing:
            return _MISSING.isdisjoint(head.texts)
        if any(place > index and is_denied(head, place) for place in head.names()):
            return True
        return head.names()[0] < index < len(head.words) - 1 and head.texts[index] in ("no", "without")

    def _weakens(self, head: Passage, index: int, chosen: str) -> bool:
        text = head.texts[index]
        if text in _WEAKENING:
            return text in ("either", "both", "than") or text not in self.question.asked_words
        if text in _POSITIONS and index < head.names()[0]:  # "the one before the sealer"
            return not set(head.texts[index + 1 : head.names()[0]]) - _FILLERS
        return text in lexicon.VAGUE or (chosen in TRENDS and text in _IN_TURN | {"while"})

    def _check_commitment(self, passage: Passage, head: Passage, chosen: str, passages: Sequence[Passage]) -> None:
        """No clause may take the choice back, or offer another."""
        texts = passage.texts
        if doubt := next((text for text in texts if text in lexicon.DOUBTS), None):
            raise MathError(_in_doubt(doubt))
        claimed = self._claimed(passage, passages)
        if passage.opener in ("or", "/") and not passage.is_reason:
            is_beside_head = head in (passage, passages[passages.index(passage) - 1])
            if claimed - {chosen} or (is_beside_head and (passage is head or not claimed)):
                raise MathError(_SEVERAL)
        if head.opener == "but" and passage.texts[-1:] in (["any"], ["all"], ["everything"], ["one"]):
            raise MathError(_in_doubt("but"))
        if passage is head:
            return
        others = [text for text in texts if text not in _FILLERS]
        denies = any(
            passage.words[n].key == chosen and passage.words[n].is_own and is_denied(passage, n)
            for n in passage.names()
        )
        if (denies and not self.asks_what_is_missing) or (
            others and set(others) <= lexicon.NEGATIONS | lexicon.VAGUE | {"?", "so", "do", "does"}
        ):
            raise MathError("This takes the choice back. Say which one it is.")
        is_later = passages.index(passage) > passages.index(head)
        has_more = chosen in TRENDS or (chosen in SEQUENCES.values() and bool(claimed - {chosen}) and "then" in texts)
        goes_on = has_more and not passage.is_reason and not _IN_TURN.isdisjoint(texts[:2])
        if goes_on or (
            is_later and passage.opener in lexicon.OBJECTIONS and not passage.names() and not self.asks_what_is_missing
        ):
            raise MathError("This says more than any one choice does. Give just one.")
        for index in passage.names():
            word = passage.words[index]
            if word.key != chosen and word.key in claimed and self._is_offered(passage, index, chosen):
                raise MathError(_SEVERAL)

    def _is_offered(self, passage: Passage, index: int, chosen: str) -> bool:
        """Whether another option is named as an answer, and not in the course of a reason."""
        word, texts = passage.words[index], passage.texts
        if chosen in SEQUENCES.values() and word.key in TRENDS:
            if passage.is_reason:
                return word.key == "constant" and len(passage.names()) == 1 and passage.opener in lexicon.REASONS
            return len(texts) == 1 and word.is_own
        others = [text for text in texts[:index] + texts[index + 1 :] if text not in _FILLERS]
        if (
            not (lexicon.VAGUE | {"also", "too", "as_well", "could", "may"}).isdisjoint(texts)
            or passage.opener in lexicon.OBJECTIONS
        ):
            return True
        is_lacking = self.asks_what_is_missing and not (lexicon.NEGATIONS | _MISSING).isdisjoint(texts)
        if word.key in TRENDS or (is_lacking and chosen not in {each.key for each in passage.words}):
            return True
        if passage.is_reason:
            return word.is_own and len(others) < 2 and texts[:1] == ["it"]
        return len(others) < 2 or (
            word.is_own and not any(form_in(text, {"than", "already", "other"}) for text in texts)
        )
