"""Keeps right-to-left words, such as a name, from reordering the numbers and brackets around them."""

import re

_LETTERS = "\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc"
_RUN = re.compile(rf"[{_LETTERS}](?:[ ,.-]*[{_LETTERS}])*")


def isolated(text: str, opening: str = "\u2068", closing: str = "\u2069") -> str:
    """The text with each right-to-left run between two marks: by default, Unicode's own."""
    return text if text.isascii() else _RUN.sub(lambda run: f"{opening}{run[0]}{closing}", text)
