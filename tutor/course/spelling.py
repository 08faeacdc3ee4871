"""Titles and names reduced to what stays the same however they are typed."""

import re
import unicodedata
from functools import lru_cache


@lru_cache(maxsize=8192)
def words(text: str) -> tuple[str, ...]:
    """CFR-1 (a), cfr_1.a and cfr1a all give ("cfr", "1", "a")."""
    text = text[:400]
    if not text.isascii():
        text = "".join(char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))
    return tuple(re.findall(r"\d+|[^\W\d_]+", text.casefold()))


def squashed(text: str) -> str:
    return "".join(words(text))
