"""Put counts and lists of names into words, for messages."""


def format_count(count: int, noun: str) -> str:
    """Return a count with its noun, which takes an "s" unless the count is 1: "1 cell", "3 cells"."""
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def format_short_list(names: list[str], most: int = 5) -> str:
    """Join the first `most` names with commas, and say how many more there are.

    >>> format_short_list(["Ada", "Bo", "Cy", "Di"], most=2)
    'Ada, Bo and 2 more'
    """
    shown = ", ".join(names[:most])
    return f"{shown} and {len(names) - most} more" if len(names) > most else shown
