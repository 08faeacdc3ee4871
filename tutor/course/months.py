"""The month that a date names, in the languages that course systems are commonly set to."""

import re
from functools import cache

_ENGLISH = "january february march april may june july august september october november december"
_LANGUAGES = "ar bg ca cs da de el es et eu fi fr gl he hr hu id it lt lv ms nb nl pl pt ro ru sk sl sr sv tr uk"


def month_in(text: str) -> int | None:
    """From 1 to 12. None if the lower-case text names no month, or means different ones in different languages."""
    words = re.findall(r"[^\W\d_]{3,}", text)
    english = {n for word in words for n, name in enumerate(_ENGLISH.split(), 1) if name.startswith(word)}
    if len(english) == 1 and all(re.match("mon|tue|wed|thu|fri|sat|sun", word) for word in words[:-1]):
        return english.pop()
    if not words or not re.search(r"\b(?:19|20)\d\d\b", text):  # not worth loading the other languages for
        return None
    # The weekday comes first, and can look like a month: "mar" is Tuesday in French and Spanish.
    months = next((_months()[word] for word in reversed(words) if word in _months()), set())
    return min(months) if len(months) == 1 else None


@cache
def _months() -> dict[str, set[int]]:
    from babel import Locale

    months: dict[str, set[int]] = {}
    for language in _LANGUAGES.split():
        for widths in Locale(language).months.values():
            for number, name in (*widths["wide"].items(), *widths["abbreviated"].items()):
                for word in re.findall(r"[^\W\d_]{3,}", name.lower()):
                    months.setdefault(word, set()).add(number)
    return months
