"""Checks the reason given for a choice, against the choice itself and against what the problem states."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from tutor.maths.limits import MathError
from tutor.reading import lexicon
from tutor.reading.glossary import GLOSSARY, SEQUENCES, TRENDS, trend_of_shape
from tutor.reading.lexicon import form_in, words
from tutor.reading.options import Passage
from tutor.reading.question import Question

_HAZARD = words("hazard rate h lambda it risk failures")
_NOT_HAZARD = words(
    "reliability r survival denominator life lifetime mttf density f time age t use t0 shape beta k exponent"
)
_NEAR = words("a an the be is it really at all just")
_DENYING = lexicon.NEGATIONS | lexicon.CONTRASTS | {"nothing"}
_SHAPE = ("beta", "shape", "slope", "k", "b", "m")
_RELATIONS = {
    "<=": r"<=|at most|no more than",
    ">=": r">=|at_least",
    "<": r"<|(?:less|smaller|lower) than|below|under",
    ">": r">|(?:greater|more|bigger|larger|higher) than|above|over|exceeds",
    "=": r"=|equals|equal to|of|is",
}
_RELATION = "|".join(f"(?P<r{n}>{pattern})" for n, pattern in enumerate(_RELATIONS.values()))
_COMPARISON = re.compile(
    rf" (?:(?:parameter|which|is|was) (?=\D))*(?P<denied>not )?(?:{_RELATION})"
    r" (?:about )?(?P<value>\d+(?:\.\d+)?|one)(?![\w.%])"
)
_EXTREMES = {
    min: r"(?:lowest|smallest|least|worst|poorest) reliab|weakest|most unreliable|most likely to fail|highest fail",
    max: r"(?:highest|largest|greatest|most|best) reliab|strongest|least likely to fail|lowest fail",
}
_AGAINST = "The reason given argues against this choice. Give the choice alone, or with a reason that fits it."
_UNTRUE = "The reason given does not agree with the problem. Give the choice alone, or with a true reason."


def is_denied(passage: Passage, index: int) -> bool:
    """Whether the option named here follows "not", "rather than" or the like."""
    before = [text for text in passage.texts[:index] if text not in _NEAR]
    return bool(before) and (before[-1] in lexicon.NEGATIONS or before[-1] in lexicon.CONTRASTS)


def is_about_hazard(passage: Passage, index: int) -> bool:
    """Whether a word such as "falls" is said of the hazard, and not of the reliability or the time."""
    texts = passage.texts
    if (
        texts[index].endswith(("ing", "er"))
        and texts[index + 1 : index + 2]
        and texts[index + 1] in _HAZARD | _NOT_HAZARD
    ):
        return texts[index + 1] in _HAZARD
    subjects = [
        text for n, text in enumerate(texts[:index]) if text in _HAZARD | _NOT_HAZARD and not _is_circumstance(texts, n)
    ]
    return not subjects or subjects[-1] in _HAZARD


def _is_circumstance(texts: Sequence[str], index: int) -> bool:
    return (index > 0 and texts[index - 1] in ("with", "over", "in", "early", "of")) or texts[
        index + 1 : index + 2
    ] in (["<"], [">"], ["="])


def check_reasons(
    question: Question, passages: Sequence[Passage], head: Passage, chosen: str, options: Mapping[str, str]
) -> None:
    """Raises MathError if a reason is for another choice, or is untrue."""
    text = " ".join(word for passage in passages for word in (passage.opener, *passage.texts) if word not in "(),")
    argued = set() if question.asks_what_is_missing else set(_argued_for(passages, head, options))
    if argued and chosen not in argued and (chosen not in SEQUENCES.values() or argued == {"constant"}):
        raise MathError(_AGAINST)
    if chosen in TRENDS and re.search(r"\bas (?:the )?(?:time|age|t) (?:decreas|fall|goes down)|younger", text):
        raise MathError(_AGAINST)
    for name, relation, value in _comparisons(text):
        if name in _SHAPE and chosen in TRENDS and _trend_for(relation, value) not in (None, chosen):
            raise MathError(_AGAINST)
        given = _given(question, name)
        if given is not None and not _holds(given, relation, value):
            raise MathError(_UNTRUE)
    if not any(passage.words[index].key != chosen for passage in passages for index in passage.names()):
        _check_extremes(question, text, options[chosen], list(options.values()))


def _argued_for(passages: Sequence[Passage], head: Passage, options: Mapping[str, str]) -> Iterator[str]:
    """The options for which the words of the reasons are evidence."""
    for passage in passages:
        texts = [text for word in passage.words if not word.is_own for text in word.text.split()]
        for key in options.keys() & GLOSSARY.keys():
            for evidence in filter(None, GLOSSARY[key].evidence.split("|")):
                phrase = evidence.split()
                for index in range(len(texts) - len(phrase) + 1):
                    fits = all(form_in(text, (word,)) for text, word in zip(texts[index:], phrase, strict=False))
                    if fits and _DENYING.isdisjoint(texts[:index]):
                        yield key
        for index in passage.names() if passage is not head else ():
            word = passage.words[index]
            if (
                not word.is_own
                and not is_denied(passage, index)
                and (word.key not in TRENDS or is_about_hazard(passage, index))
            ):
                yield word.key


def _comparisons(text: str) -> Iterator[tuple[str, str, float]]:
    """Each "β > 1" or "the shape is 2". In "β = 2 > 1" both are about β."""
    for name in re.finditer(r"[^\W\d]\w*", text):
        end = name.end()
        while match := _COMPARISON.match(text, end):
            relation = next(sign for n, sign in enumerate(_RELATIONS) if match[f"r{n}"])
            if match["denied"]:
                relation = {"<": ">=", ">": "<=", "<=": ">", ">=": "<", "=": "!="}[relation]
            yield name[0], relation, float(1 if match["value"] == "one" else match["value"])
            end = match.end()


def _trend_for(relation: str, value: float) -> str | None:
    """The trend of a Weibull hazard whose shape is so compared, if that settles it."""
    if relation == "=":
        return trend_of_shape(value)
    if relation in ("<", "<=") and value <= 1:
        return "decreasing"
    return "increasing" if relation in (">", ">=") and value >= 1 else None


def _given(question: Question, name: str) -> float | None:
    """The value that the problem states for a name."""
    if name in ("beta", "shape") and question.stated_shape is not None:
        return question.stated_shape
    return next((value for key, value in question.parameters.items() if key.casefold() == name), None)


def _holds(given: float, relation: str, value: float) -> bool:
    is_equal = abs(given - value) <= abs(given) / 20
    return {
        "=": is_equal,
        "!=": not is_equal,
        "<": given < value,
        ">": given > value,
        "<=": given <= value,
        ">=": given >= value,
    }[relation]


def _check_extremes(question: Question, text: str, chosen: str, options: Sequence[str]) -> None:
    """ "It is the least reliable" can be checked where the problem gives a number after each option's name."""
    claimed = [
        extreme
        for extreme, pattern in _EXTREMES.items()
        if re.search(rf"\b(?:it|its|is|has|the) (?:the )?(?:{pattern})", text)
    ]
    if len(claimed) != 1 or re.search(r"\b(?:gives|give|giving|system|line|overall|gain)\b", text):
        return
    found = {
        option: re.search(rf"(?i)\b{re.escape(option)} \((?:\w+ = )?(0\.\d+)\)", question.shown) for option in options
    }
    values = {option: float(match[1]) for option, match in found.items() if match}
    if len(values) == len(options) and values[chosen] != claimed[0](values.values()):
        raise MathError(_UNTRUE)
