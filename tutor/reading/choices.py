"""Reads a choice, given by its number, its letter or its words."""

import re
import unicodedata
from functools import cached_property

from tutor.bank.variant import SolvedPart
from tutor.errors import closest
from tutor.maths.limits import MathError, require_short

_FILLER = re.compile(
    r"\b(?:the|an?(?= \w)|it s|its|it|is|are|answer|option|choice|strictly|monotonic(?:ally)?|linearly|"
    r"(?:with|over|in) (?:time|age|t))\b"
)
_SUBJECT = re.compile(r"\b(?:hazard|failure|rate|test|testing|method|function|h t|h|λ t|trend|stays|remains)\b")
_SYNONYMS = {
    "increasing": "increase|increases|rising|rises|grows|growing|up|goes up|ifr|wear out|wearout|ageing|aging",
    "decreasing": "decrease|decreases|falling|falls|declining|down|goes down|dfr",
    "constant": "cfr|flat|steady|same|unchanged|no change|does not change",
    "rising then falling": "rises then falls|increasing then decreasing|increases then decreases",
    "falling then rising": "falls then rises|decreasing then increasing|decreases then increases|bathtub",
    "yes": "y|true",
    "no": "n|false",
}
_NEGATION = re.compile(r"\b(?:not|non|no|never|neither|or|t)\b")


def _words(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold()
    text = re.sub(r"(?:[^\w.<>=+%-]|(?<!\d)\.(?!\d)|\.(?!\d)|(?<=[^\W\d])-)+", " ", text).strip()
    return " ".join(_FILLER.sub(" ", text).split()) or text


class ChoiceReader:
    def __init__(self, solved: SolvedPart) -> None:
        self.options = solved.choices

    @cached_property
    def _spellings(self) -> dict[str, str]:
        """An option's own words come last, so that they win over another option's number or letter."""
        options = self.options
        places = {key: option for n, option in enumerate(options) for key in (str(n + 1), chr(ord("a") + n))}
        if any(re.search(r"(?i)(?:^| )[b-z]$|(?:^| )[a]$", option) for option in options):  # "Pump B"
            places = {key: option for key, option in places.items() if key.isdigit()}
        if any(re.search(r"\d", option) for option in options):
            places = {key: option for key, option in places.items() if not self._mentions(key, option)}
        synonyms = {word: o for o in options for word in _SYNONYMS.get(_words(o), "").split("|") if word}
        own = {_words(option): option for option in options}
        if len(own) < len(options):
            own = {}
        return places | synonyms | own

    def _mentions(self, key: str, meant: str) -> bool:
        """Whether a number is part of another option's text, and so cannot serve as this one's number."""
        return any(key in _words(option).split() for option in self.options if option != meant)

    def read(self, text: str) -> str:
        require_short(text)
        for option in self.options:
            if option.casefold() == text.casefold():
                return option
        words = _words(text)
        for candidate in (words, " ".join(_SUBJECT.sub(" ", words).split())):
            if candidate in self._spellings:
                return self._spellings[candidate]
        place, _, rest = words.partition(" ")
        if rest in self._spellings and self._spellings.get(place) == self._spellings[rest]:  # "2) increasing"
            return self._spellings[rest]
        wanted = set(words.split())
        holders = [option for option in self.options if wanted <= set(_words(option).split())]
        if wanted and len(holders) == 1 and not _NEGATION.search(_words(holders[0])):
            return holders[0]
        guess = None if _NEGATION.search(words) else closest(text, self.options)
        hint = f'Did you mean "{guess}"?' if guess else f"Choose one of: {'; '.join(self.options)}."
        raise MathError(f"That is not one of the choices. {hint}")
