"""Rewrites a sentence into the forms that the later stages know, before it is cut into tokens.

Contractions are written out, numbers in words become digits, and remarks that only look like values are removed. The
text stays `TracedText`, so that feedback can still quote what the student typed.
"""

import re
from collections.abc import Callable

from tutor.answers.english.lexicon import COUNTED_EVENTS, KNOWN, UNIT_ADJECTIVES, is_form_of
from tutor.answers.english.translation import translate
from tutor.expressions.syntax.aliases import FUNCTION_NAMES
from tutor.expressions.syntax.cleaning import to_keyboard_text
from tutor.expressions.syntax.traced import TracedText
from tutor.expressions.syntax.trimming import DOMAIN, PRECISION, strip_punctuation
from tutor.expressions.units import NAMED_RATES, Unit, base_unit

# The unit of time in each adverb.
PERIODS = {"annually": "year", "weekly": "week", "yearly": "year", "monthly": "month", "daily": "day", "hourly": "hour"}

_ONE_TO_NINE = "one|two|three|four|five|six|seven|eight|nine"
_UNDER_20 = f"zero|{_ONE_TO_NINE}|ten|eleven|twelve|thirteen|fourteen|fifteen|sixteen|seventeen|eighteen|nineteen"
_TENS = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety"
_NUMBER_WORDS = {word: n for n, word in enumerate(_UNDER_20.split("|"))}
_NUMBER_WORDS |= {word: 10 * n for n, word in enumerate(_TENS.split("|"), start=2)}
_UNDER_100 = rf"(?:(?:{_TENS})[ -](?:{_ONE_TO_NINE})|{_UNDER_20}|{_TENS})\b"
_NUMBER_IN_WORDS = rf"(?i)\b(?:{_UNDER_100} hundred (?:and )?{_UNDER_100}|{_UNDER_100})"
_DECIMAL_IN_WORDS = rf"(?i)\b({_UNDER_100}) point((?: (?:zero|{_ONE_TO_NINE})\b)+)"  # "zero point nine five"
_CHAT = r"(?:lol|lmao|(?:ha){2,}|hehe|tbh|btw|pls|plz|please|thx|thanks)"  # these neither doubt nor change a value

# Patterns and their replacements, applied in this order.
_SPELLINGS = [
    (r"(?i)\bcan'?t\b", "can not"),
    (r"(?i)\bwon'?t\b", "will not"),
    # "isn't" and "isnt"
    (r"(?i)(?<=[a-z])n't\b|(?:(?<=\bis)|(?<=\bdo)|(?<=\bdoes)|(?<=\bdid)|(?<=\bhas)|(?<=\bare))nt\b", " not"),
    (r"(?i)(?:(?<=\bit)|(?<=\bthat)|(?<=\bthere))'s\b", " is"),
    # Possessives and the remaining contractions
    (r"(?i)(?<=[^\W\d])'(?:s|ll|d|re|m|ve)\b|(?<=[a-z]s)'(?!\w)", ""),
    # Quotation marks and Markdown's bold, but not the prime of R'(t) or the power in 2**3
    (r"""["`]|(?<![\w)])'|(?<=\w\w)'(?![\w(])|(?<!\S)\*\*(?=\S)|(?<=\S)\*\*(?![\w(-])""", ""),
    (r"(?i)\bi\.e\.?,?", "ie "),
    (r"(?i)\b(that|there)s\b", r"\1 is"),
    # "vs 0.9 for one unit" gives a value for something else, and is no hedge
    (r"(?i)\b(?:vs\.?|versus)(?= [\d.]+%?(?: \w+)? (?:for|with|without) )", "compared to"),
    (r"(?i)\bno different (?:from|to|than)\b", "same as"),
    (r"^· |[\U0001f600-\U0001f64f]", ""),  # a bullet, and emoji
    (rf"(?i)^(?:{_CHAT}\b[ ,]*)+(?=\S)|(?:,? {_CHAT})+(?=[.!?]* ?$)", ""),  # "0.958 lol"
    (r"^\*([^*]+)\*$", r"\1"),  # Markdown's italics
    (r" --+ ", " - "),
    (r"(?i)\bb/c\b", "because"),
    # The point of an abbreviation ends no sentence
    (r"(?i)\b(approx|ca|std|dev|prob|ans|vs|eq|max|hrs?|yrs?)\.(?= [a-z\d(=])", r"\1"),
    (r"=/=|!=|≠|<>", " not "),
    (r"(?<= )&(?= )", "and"),
    (r"(?i)\bper ?cent\b", "percent"),
]
# Remarks with a number or a letter in them that is no value.
_REMARKS_LIKE_VALUES = [
    rf"(?i)(?:\bto )?(?<![\w.]){PRECISION}",  # to 3 decimal places
    r"(?i)\b(?:to )?the nearest (?:whole )?\w+",
    # "part b", "from (a)", and a leading "b)"
    r"(?i)\b(?:part|question|problem) ?\(?[a-h]\b\)?|(?<=from )\([a-h]\)|(?<=in )\([a-h]\)|^\(?[a-h][).] (?=[\w.=~])",
    r"(?i)\b(?:table|eqn?|equation|section|chapter|page|slide) [A-Z]?\d+(?:\.\d+)?\b(?=[,;)]|$)",
    r"(?i)\b\d+(?:st|nd|rd|th)(?= [a-z])(?! (?:of|power|root|part)\b)",  # "2nd failure", but not "4th root"
    r"(?i)\b(?:at least|any|exactly) \d (?:out )?of (?:the )?\d\b(?![.,]\d)",
    r"(?i)\b(?:(?:with|on) )?(?:\d+ (?:df|dof|degrees of freedom)\b|(?:df|dof) ?= ?\d+\b(?![.,]?\d| ?[-+*/^(a-z]))",
    r"(?i)(?<![\d*/] )\b(?:chi[- ]?squared?|Clopper[- ]Pearson)\b(?! ?[(=*/])",  # as the name of a method
    r"(?i)\bfrom 0 to (?:infinity|∞)|(?<= )[:;]-?[)D](?!\S)",  # an integral's limits, and a smiley
    # "2-out-of-3", "2oo3" and "a 3-parameter Weibull", but not "a 5-year life"
    r"\b\d-(?:out-of|of)-\d\b|\b\doo\d\b|(?<=[a-z] )\d(?=-[a-z]{4})(?!-(?:hour|year|mile|month|week|min|cycle|exp))",
]
_HYPHEN_BEFORE_WORD = r"(?<![\w^])([A-Za-z]+|\d+)-(?=([A-Za-z]{3,}|in|up|of|to)\b)"
_ADJECTIVE_AFTER_NUMBER = rf"(?i)(?<=[\dsr] )(?:{'|'.join(sorted(UNIT_ADJECTIVES))}) (?=([a-z]+))"
# What follows the number in "44 failed units a year", or in "44 failures annually".
_RATE_IN_WORDS = (
    r"(?i)(?<=[\d)%])(?P<counted>(?: [a-z]{3,}){0,3}?)"
    r"(?:(?: (?:per|every|each|in an?|in every|an?) | ?/ ?)"
    r"(?=(?:[\d,.^]+ |thousand |million |billion )*(?P<unit>[a-z]+))"
    rf"| (?P<adverb>{'|'.join(PERIODS)})\b)"
)


def is_unit_word(word: str) -> bool:
    """Return whether a word is a unit, such as "hours", "km" or "FIT". The articles "a" and "an" never are."""
    return word not in ("a", "an") and (base_unit(word) is not None or word.lower() in NAMED_RATES)


def normalise_sentence(text: str) -> TracedText:
    """Return a student's sentence in standard spelling, with each character still traceable to what was typed.

    Symbols become keyboard characters, contractions are written out, quotation marks are removed, and foreign phrases
    for "the answer is" and "about" are put in English.

    >>> normalise_sentence("It's approx. 95 per cent").text
    'It is approx 95 percent'
    """
    result = translate(strip_punctuation(to_keyboard_text(TracedText.from_source(text))))
    for pattern, replacement in _SPELLINGS:
        result = result.sub(pattern, replacement)
    return result.sub(r" {2,}", " ").cut(0)


def normalise_values(text: TracedText, answer_unit: Unit | None, is_problem_noun: Callable[[str], bool]) -> TracedText:
    """Rewrite the values in a sentence so that the expression parser can read them: in digits, with the unit next.

    Remarks that only look like values, such as "to 3 decimal places" and "part b", are removed. If `answer_unit` is a
    rate, "44 failures a year" becomes "44 per year". `is_problem_noun` says whether a word names a thing in the
    problem, which such a rate may count.

    >>> normalise_values(TracedText.from_source("five hundred and two operating hours"), None, lambda word: False).text
    '502 hours'
    """
    text = _write_numbers_in_digits(text)
    for pattern in _REMARKS_LIKE_VALUES:
        text = text.sub(pattern, "")
    text = text.sub(_HYPHEN_BEFORE_WORD, _replace_hyphen)
    text = text.sub(r"\( ?\)", "").sub(r" {2,}", " ")  # what the removed remarks left behind
    # A range that starts at 0 gives one value, its end.
    text = text.sub(r"(?i)\b(?:from 0 (?:up )?to|between 0 and) (?=\d)", "up to ").sub(r"\b0 ?<=? ?(?=t ?<=? ?\d)", "")
    text = text.sub(_ADJECTIVE_AFTER_NUMBER, lambda match: "" if is_unit_word(match[1]) else match[0])
    text = text.sub(r"(?i)\b(\d+ [a-z]+),? and (?=\d+ (?:min|sec|hour|day|month))", r"\1 ")  # 3 hours and 24 minutes
    if answer_unit and answer_unit.power < 0:
        text = _write_rates_with_per(text, is_problem_noun)
    return text.cut(0)


def remove_usual_domain(text: TracedText) -> TracedText:
    """Return an answer with any routine remark on when its formula holds, such as "for t >= 0", replaced by a comma.

    An unusual condition, such as "for t > 100", is kept.
    """
    otherwise = r"(?:,? \(?(?:and )?(?:0|zero) (?:otherwise|elsewhere|after that|afterwards)\)?)?"
    in_line = rf"(?<![\w(])(?:valid )?(?:for (?:all )?)?(?:{DOMAIN}|t ?<=? ?t_?[0o]\b){otherwise}"
    in_brackets = rf"\((?:for )?{DOMAIN}\)"
    return text.sub(f"(?i){in_line}|{in_brackets}", ",").cut(0)


def _write_numbers_in_digits(text: TracedText) -> TracedText:
    text = text.sub(_DECIMAL_IN_WORDS, _convert_decimal_to_digits)
    text = text.sub(_NUMBER_IN_WORDS, lambda number: _convert_to_digits(number[0]))
    text = text.sub(r"(?i)\ba (?=hundred|thousand|million|billion)", "1 ")
    text = text.sub(r"(?i)(?<![\d.,])(\d+) and a half\b", r"\1.5")
    text = text.sub(r"(?i)\bhalf (?:an?|1) (?=year|month|week|day|hour|million)", "0.5 ")
    return text.sub(r"(?<=[a-z] )0(?= (?:failures|defects)\b)", "no")  # "with zero failures" offers no value


def _convert_decimal_to_digits(number: re.Match[str]) -> str:
    return f"{_convert_to_digits(number[1])}." + "".join(map(_convert_to_digits, number[2].split()))


def _convert_to_digits(number_in_words: str) -> str:
    total = 0
    for word in re.split("[ -]", number_in_words.lower()):
        total = total * 100 if word == "hundred" else total + _NUMBER_WORDS.get(word, 0)
    return str(total)


def _replace_hyphen(match: re.Match[str]) -> str:
    """Replace the hyphen of "wear-out" or "75-mile" with a space, but keep the minus of 1-exp(-t) or t-lambda."""
    left, right = match[1].lower(), match[2].lower()
    if right in FUNCTION_NAMES or right in ("lambda", "beta", "sigma", "eta"):
        return match[0]
    is_hyphen = is_unit_word(right) if left.isdigit() else (len(left) > 2 or is_form_of(right, KNOWN))
    return f"{match[1]} " if is_hyphen else match[0]


def _write_rates_with_per(text: TracedText, is_problem_noun: Callable[[str], bool]) -> TracedText:
    """Rewrite "44 failed transceivers a year" as "44 per year", and "once every 80 hours" as "1 per 80 hours"."""

    def rewrite(match: re.Match[str]) -> str:
        unit = match["unit"] or PERIODS[match["adverb"].lower()]
        counted = match["counted"].lower().split()
        is_rate = is_unit_word(unit) and all(
            is_form_of(word, COUNTED_EVENTS) or is_problem_noun(word) for word in counted
        )
        if not is_rate:
            return match[0]
        return " per " if match["unit"] else f" per {unit}"

    text = text.sub(r"(?i)\bonce(?= (?:every|per|in) )", "1")
    text = text.sub(r"(?<=\d) (?:failures? )?in (?=\d[\d,.]* [a-z])", " per ")
    return text.sub(_RATE_IN_WORDS, rewrite)
