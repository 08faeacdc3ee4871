"""Reads a typed answer: its tree, its unit, and any other way that it could be meant."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

from msgspec import Struct

from tutor.maths.cleaning import Traced, plain, trimmed
from tutor.maths.evaluate import BoundedCalculator
from tutor.maths.lexer import Vocabulary, tokenize
from tutor.maths.limits import MathError, require_short
from tutor.maths.parser import Doubts, parse_tokens
from tutor.maths.tree import Node, Num, Op, chain, number
from tutor.maths.units import Unit, base_unit

# Plain numbers with one reading, which most answers are, skip the grammar.
_SIMPLE = re.compile(r"(?![1-9]\d{0,2}\.\d{3}$)\d{1,30}(?:\.\d{1,30})?(?:e[+-]?\d\d?)?", re.ASCII)
_NAMED_RATES = {"fit": Decimal(10**9), "fits": Decimal(10**9), "fpmh": Decimal(10**6)}
_UNIT_AT_END = (
    r"(?i)(?P<square>\b(?:square|sq\.?) )?(?P<word>time units?|units? (?:of )?time|[^\W\d_]+)\.? ?"
    r"(?:\^ ?[({]? ?(?P<power>[+-]?\d) ?[)}]?|(?P<bare>-1|2)|(?P<squared> squared))?$"
)
_DURATION = r"(\d+(?:[.,]\d+)?) ?([^\W\d_]+),? ?"


class Reading(Struct, frozen=True):
    tree: Node
    unit: Unit | None = None
    doubts: tuple[str, ...] = ()  # the places that could be read another way


@lru_cache(maxsize=512)  # an earlier answer is read again for every later part that builds on it
def read(text: str, vocabulary: Vocabulary = (), wanted: Unit | None = None, flipped: str | None = None) -> Reading:
    """The usual reading, or the one with a doubt `flipped`. `wanted` settles what "1/80 h" means."""
    require_short(text)
    if _SIMPLE.fullmatch(text):
        return Reading(Num(text))
    doubts = Doubts(flipped)
    body = trimmed(plain(Traced.of(text)))
    if wanted and wanted.power == 1 and re.match(r"\d+:[0-5]\d\b", body.text):
        raise MathError("Write a time with its units, such as 3 h 24 min, or as one number.")
    if duration := _duration(body):
        return duration
    body, unit = _split_unit(_without_echo(body), vocabulary, wanted, doubts)
    if not body.text:
        raise MathError("There is no value here. Give a number or a formula.")
    return Reading(parse_tokens(tokenize(body, vocabulary, doubts), doubts), unit, tuple(doubts.met))


def other_readings(text: str, usual: Reading, vocabulary: Vocabulary, wanted: Unit | None) -> Iterator[Reading]:
    for doubt in usual.doubts:
        try:
            yield read(text, vocabulary, wanted, doubt)
        except MathError:
            continue


def read_unit(text: str) -> Unit | None:
    """A unit alone, such as "hours", "1/day", "per 1000 h" or "FIT"."""
    body, unit = _split_unit(plain(Traced.of(f"1 {text}")), (), None, Doubts())
    return unit if body.text == "1" else None


def _value(text: Traced, doubts: Doubts) -> Decimal:
    return BoundedCalculator().number(parse_tokens(tokenize(text, (), doubts), doubts))


def _without_echo(text: Traced) -> Traced:
    """0.3012 (30.12%) says one thing twice, and is no product."""
    if echo := re.fullmatch(r"([\d.,]+ ?%?) ?\(([\d.,]+ ?%?)\)", text.text):
        first, second = (_value(text.cut(*echo.span(group)), Doubts()) for group in (1, 2))
        if echo[0].count("%") == 1 and abs(first - second) <= first / 20:
            return text.cut(*echo.span(1))
        if " (" in echo[0]:
            raise MathError("Two numbers stand side by side. Give one, or put * between them.", text.origins[0])
    return text


def _duration(text: Traced) -> Reading | None:
    """A time in several units, largest first: 3 h 24 min."""
    if len(text.text) > 60 or not re.fullmatch(f"(?:{_DURATION}){{2,4}}", text.text):
        return None
    pieces = [(digits.replace(",", "."), base_unit(word)) for digits, word in re.findall(_DURATION, text.text)]
    units = [Unit("minute" if base == "metre" else base) for _, base in pieces if base]
    if len(units) < len(pieces) or not all(unit.fits(Unit("hour")) for unit in units):
        return None
    sizes = [unit.size_in(units[-1]) for unit in units]
    if sizes != sorted(set(sizes), reverse=True):
        return None
    terms = (Op("*", Num(digits), number(size)) for (digits, _), size in zip(pieces, sizes, strict=True))
    return Reading(chain("+", terms), units[-1])


def _split_unit(
    typed: Traced, vocabulary: Vocabulary, wanted: Unit | None, doubts: Doubts
) -> tuple[Traced, Unit | None]:
    text = typed.sub(r"(?i) ?\b(?:of operation|of use|operating|chance|probability|reliability)\b", "")
    text = text.sub(r"(?i)(?<=[a-z]) ?(?:/|\bper) ?failure$", "")
    if wanted and wanted.power == -1:
        text = text.sub(r"(?<=\d) (?:failures? )?in (?=.*[A-Za-z]$)", " per ")
    text = text.sub(r"(?i)(?<![A-Za-z])(?:failures?|faults?|fails?)\b|(?<=[\d ])f(?=/)", "").cut(0)
    if not vocabulary:
        text = text.sub(r"/ ?\(([\d.,e^ ]+[^\W\d_]+)\)$", r" per \1")  # 1/(500 h)
        text = text.sub(r"[(\[] ?((?:1? ?/|per )? ?[^\W\d_]+(?:\^\(?-?\d\)?)?) ?[)\]]$", _unbracketed)
    match = re.search(_UNIT_AT_END, text.text[-40:])
    if not match:
        return text, None
    word, body = match["word"], text.cut(0, len(text.text) - len(match[0]))
    attached = not text.text[: -len(match[0])].endswith((" ", "/"))
    if vocabulary and (attached or (len(word) == 1 and word != "h") or any(word in pair for pair in vocabulary)):
        return text, None
    if word.lower() in _NAMED_RATES:
        return body, Unit("hour", -1, _NAMED_RATES[word.lower()])
    base = base_unit("unit" if " " in word else word)
    if base is None:
        return text, None
    if base == "metre" and word == "m" and wanted and Unit("minute", wanted.power).fits(wanted):
        base = "minute"
    power = 2 if match["square"] or match["squared"] else int(match["power"] or match["bare"] or 1)
    return _split_rate(body, Unit(base, power), wanted, doubts)


def _unbracketed(match: re.Match[str]) -> str:
    word = re.findall(r"[^\W\d_]+", match[1])[-1]
    return f" {match[1]}" if base_unit(word) or word.lower() in _NAMED_RATES else match[0]


def _split_rate(body: Traced, unit: Unit, wanted: Unit | None, doubts: Doubts) -> tuple[Traced, Unit]:
    """Takes "per", "/" or "per 1000" off the end of the body, and into the unit."""
    per = re.search(r"(?i)(?<![A-Za-z])(?:per|pro|par|por|every)\b(?! ?cent)(.*)$|(?:[ *]1 ?)?/()$", body.text)
    if not per and wanted and wanted.power == -unit.power:
        per = re.search(r"/((?:[^/()+-]|(?<=[e^])[+-]|\^\(\d+\))*)$", body.text)  # 0.5/4000 h, of a rate
    if not per:
        return body.sub(r"[*·]$", "").cut(0), unit
    count = body.cut(per.start(per.lastindex or 0))
    amount = _value(count.sub(r"^(?=[A-Za-z])(?:one |a )?", "1 "), doubts) if count.text else Decimal(1)
    if not Decimal("1e-30") < amount < Decimal("1e30"):
        raise MathError("A rate must be per some positive amount, such as per 1000 hours.", count.origins[0])
    return body.cut(0, per.start()), Unit(unit.base, -unit.power, amount)
