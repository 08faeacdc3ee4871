"""Reads an answer in a unit that the problem's author names, and that is never converted, such as MPa.

>>> volts = NamedUnit(name="V", spellings=("volts",))
>>> remove_named_unit("332 Volts", volts), has_other_unit("332"), has_other_unit("332 kV")
('332', False, True)
"""

import re
from functools import lru_cache

from tutor.bank.schema import NamedUnit
from tutor.expressions.units import is_unit

_CURRENCY_SIGNS = "$€£¥₹"
_SIGN_BEFORE_AMOUNT = rf"([{_CURRENCY_SIGNS}]) ?(\d(?:[\d.,]*\d)?(?:[eE][-+]?\d+)?)"
_LONGEST_SYMBOL = 3  # letters. The case of a symbol matters, as in mPa and MPa, and that of a longer word does not
# What follows a value, unless it is a function, an exponent or a name with a digit: "kV", "(°F)" or "/h".
_WORD_AFTER_VALUE = (
    rf"[\d)\]⁰¹²³⁴-⁹][\s(\[/*·,]*(?![eE][-+−]?\d|[xX] ?\d)([°℃℉%{_CURRENCY_SIGNS}]|[^\W\d_⁰¹²³⁴-⁹]+\b(?!\())"
)
_NOT_A_UNIT = (
    "is|was|would|will|to|and|so|because|since|which|as|at|for|if|or|approx|approximately|about|roughly|rounded|"
    "thousand|million|billion|pi|e"
)


def remove_named_unit(text: str, unit: NamedUnit) -> str:
    """Return an answer with the part's own unit removed wherever it follows a value: "332 volts" becomes "332".

    `unit` is one that the problem's author named, with its spellings. $225 counts as 225 $.
    """
    if sum(map(text.count, _CURRENCY_SIGNS)) == 1:  # two dollar signs may enclose LaTeX
        text = re.sub(_SIGN_BEFORE_AMOUNT, r"\2 \1", text)
    return _compile_spellings(unit).sub("", text)


def has_other_unit(text: str) -> bool:
    """Return whether something that may be a unit follows a number in an answer, as in "332 kV".

    Call it after `remove_named_unit`, so that any unit left is not the expected one. Any word counts but a few, such as
    "because". Where there is "=", only the last side that has a digit is looked at.
    """
    result = next((side for side in reversed(text.split("=")) if re.search(r"\d", side)), text)
    is_latex = result.count("$") > 1 or (text.startswith("$") and text.endswith("$"))
    words = re.findall(_WORD_AFTER_VALUE, result.replace("$", "") if is_latex else result)
    return not all(re.fullmatch(_NOT_A_UNIT, word.lower()) for word in words)


@lru_cache(maxsize=64)
def _compile_spellings(unit: NamedUnit) -> re.Pattern[str]:
    """Return a pattern for any spelling of the unit after a value, the longest first, with or without brackets."""
    stated = (unit.name, *unit.spellings)
    spellings = {*stated, *(spelling.lower() for spelling in stated if not is_unit(spelling.lower()))}
    either = "|".join(map(_write_pattern, sorted(spellings, key=lambda spelling: (-len(spelling), spelling))))
    return re.compile(rf"(?<=[\d)\]⁰¹²³⁴-⁹])[ \xa0]*(?:(?:{either})(?![\w^(⁻]|\*\*)|\((?:{either})\)|\[(?:{either})\])")


def _write_pattern(spelling: str) -> str:
    """Return a pattern for one spelling, in which spaces are optional and "/" may stand for "per"."""
    patterns = []
    for piece in re.findall(r"[^\W\d]+|\d+|\S", spelling):
        if piece in ("per", "/"):
            patterns.append("(?:per|/)")
        else:
            patterns.append(f"(?i:{re.escape(piece)})" if len(piece) > _LONGEST_SYMBOL else re.escape(piece))
    return r"[ \xa0]*".join(patterns)
