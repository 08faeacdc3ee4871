"""Reduce a title or a name to what stays the same however it is typed, so that two spellings can be compared."""

import re
import unicodedata
from functools import lru_cache

_MAX_LENGTH = 400  # longer than any name or title, and it bounds the work on a huge cell


@lru_cache(maxsize=8192)
def split_tokens(text: str) -> tuple[str, ...]:
    """Split text into its runs of letters and its runs of digits, in lower case and without accents.

    >>> split_tokens("CFR-1 (a)"), split_tokens("cfr1a"), split_tokens("Zoë Ng")
    (('cfr', '1', 'a'), ('cfr', '1', 'a'), ('zoe', 'ng'))
    """
    text = text[:_MAX_LENGTH]
    if not text.isascii():
        text = "".join(char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))
    return tuple(re.findall(r"\d+|[^\W\d_]+", text.casefold()))


def normalise_spelling(text: str) -> str:
    """Return only the letters and digits of a text, in lower case and without accents: "E-Mail 2" gives "email2"."""
    return "".join(split_tokens(text))
