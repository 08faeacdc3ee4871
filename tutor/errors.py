"""The error that users see: it says what is wrong, where, and what to do."""

from collections.abc import Iterable

_JOINERS = "\u200c\u200d"  # they are part of the spelling of Persian and Indic names


class TutorError(ValueError):
    """Bad input. The message is complete, and fit to show without a traceback."""


def closest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is probably a slip for."""
    from difflib import get_close_matches

    spellings = {name.casefold(): name for name in sorted(known, reverse=True)}
    matches = get_close_matches(word.casefold()[:80], spellings, n=1, cutoff=0.6)
    return spellings[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence to append to an error: the likely meaning, else the choices if they are few."""
    names = list(known)
    if match := closest(word, names):
        return f' Did you mean "{match}"?'
    return f" Choose from: {', '.join(names)}." if 0 < len(names) <= 16 else ""


def quoted(text: str, limit: int = 60) -> str:
    """Someone's text, made short and printable for a message."""
    return f'"{printable(text[:limit])}{"..." if len(text) > limit else ""}"'


def printable(text: str) -> str:
    """The text with control characters spelt out, so that it cannot drive a terminal."""
    if text.isprintable():
        return text
    return "".join(map(_printable, text))


def _printable(character: str) -> str:
    if character.isprintable() or character in _JOINERS:
        return character
    return " " if character.isspace() else ascii(character)[1:-1]
