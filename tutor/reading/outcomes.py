"""Whether a clause speaks of success or of failure."""

import re
from collections.abc import Collection, Sequence

from tutor.reading import lexicon
from tutor.reading.clauses import Item, Kind
from tutor.reading.lexicon import Outcome, form_in

# What follows one of these is a circumstance, up to the next verb "to be": "fails after running for an hour".
_SUBORDINATE = lexicon.words("given if when after before until while during once despite having with between")
_ENDS_SUBORDINATE = lexicon.COPULAS | lexicon.CHANCES
_REVERSING = lexicon.NEGATIONS | {"unlikely", "impossible", "avoid", "avoiding", "avoids", "free"}
_FALLING_SHORT = lexicon.words("less_than fewer_than at_most no_more_than")  # "lasts less than" is a failure
_SYMBOLS = {"R": Outcome.WORKS, "F": Outcome.FAILS, "Q": Outcome.FAILS}
_LABEL = re.compile(r"(1 ?- ?)?([RFQ])(?:_\w+|\d|s|sys)?(?: ?\([^()]*\))?")


def outcome_of(items: Sequence[Item], neutral: Collection[str] = (), mild: bool = True) -> set[Outcome]:
    """Every outcome that the words claim. With `mild`, "runs" and "has" count if nothing stronger does."""
    strong: list[Outcome] = []
    weak: list[Outcome] = []
    reversed_, skipping, governed = False, False, -1
    for index, item in enumerate(items):
        word = item.word
        if word in _SUBORDINATE:
            skipping = True
        elif word in _ENDS_SUBORDINATE or item.kind is Kind.EQUALS:
            skipping = False
        if word in _REVERSING or (item.kind is Kind.MATHS and re.fullmatch(r"1 ?-(?: ?Pr?)?", item.text)):
            reversed_ = not reversed_
        elif (stem := _outcome_word(items, index, neutral)) and not skipping and index != governed:
            outcome = lexicon.OUTCOMES[stem]
            reversed_ ^= outcome is Outcome.WORKS and _word(items, index + 1) in _FALLING_SHORT
            strong.append(outcome.opposite if reversed_ else outcome)
            reversed_ = False
            if outcome is Outcome.FAILS:  # "fails to finish" and "stops working" are one outcome each
                governed = index + 1 + (_word(items, index + 1) in ("to", "of"))
        elif mild and not skipping and index != governed and form_in(word, lexicon.MILD_SUCCESS):
            is_short = not _FALLING_SHORT.isdisjoint(each.word for each in items[index + 1 : index + 3])
            weak.append(Outcome.FAILS if reversed_ != is_short else Outcome.WORKS)
    if strong and reversed_ and _word(items, len(items) - 1) in ("unlikely", "likely", "impossible"):
        strong[-1] = strong[-1].opposite  # "failure is unlikely"
    return set(strong or weak[-1:])


def outcome_of_label(label: str) -> Outcome | None:
    """What R(100), F or 1 - F(t) stands for."""
    match = _LABEL.fullmatch(label)
    return match and (_SYMBOLS[match[2]].opposite if match[1] else _SYMBOLS[match[2]])


def _word(items: Sequence[Item], index: int) -> str:
    return items[index].word if 0 <= index < len(items) else ""


def _outcome_word(items: Sequence[Item], index: int, neutral: Collection[str]) -> str | None:
    word, before, after = (_word(items, index + step) for step in (0, -1, 1))
    if word == "to_fail":
        return "fail"
    if word == "up" and before in lexicon.COPULAS:
        return "available"
    stem = form_in(word, lexicon.OUTCOMES)
    if stem is None or stem in neutral or (stem == "failure" and after in ("rate", "rates", "density", "time")):
        return None
    is_adjective = before in ("a", "an", "the", "my") and (word.endswith(("ing", "ed")) or word == "last")
    return None if is_adjective else stem
