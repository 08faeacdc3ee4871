"""Reads a typed answer: its tree, its unit, and any other way that it could be meant."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

from msgspec import Struct

from tutor.maths.evaluate import BoundedCalculator
from tutor.maths.limits import MAX_READINGS, MathError, require_short
from tutor.maths.syntax.cleaning import plain
from tutor.maths.syntax.lexer import Vocabulary, is_made_of_names, tokenize
from tutor.maths.syntax.numerals import plain_numeral
from tutor.maths.syntax.parser import Doubts, parse_tokens
from tutor.maths.syntax.traced import Traced
from tutor.maths.syntax.trimming import trimmed
from tutor.maths.tree import Node, Num, Op, chain, number
from tutor.maths.units import NAMED_RATES, Unit, base_unit

# Plain numbers with one reading, which most answers are, skip the grammar.
_SIMPLE = re.compile(r"(?![1-9]\d{0,2}\.\d{3}$)\d{1,30}(?:\.\d{1,30})?(?:e[+-]?\d\d?)?", re.ASCII)
_UNIT_AT_END = (
    r"(?i)(?P<square>\b(?:square|sq\.?) )?(?P<word>time units?|units? (?:of )?time|[^\W\d_]+)\.? ?"
    r"(?:\^ ?[({]? ?(?P<power>[+-]?\d) ?[)}]?|(?P<bare>-1|2)|(?P<squared> squared))?$"
)
_DURATION = r"(\d+(?:[.,]\d+)?) ?([^\W\d_]+),? ?"
_DECIMAL = r"\d[\d.,]*(?:[eE][+-]?\d+)?(?: ?%)?"
_CALCULATOR = BoundedCalculator()


class Reading(Struct, frozen=True):
    tree: Node
    unit: Unit | None = None
    doubts: tuple[str, ...] = ()  # the places that could be read another way
    in_context: bool = False  # the value stood among other things: a label, working or words


@lru_cache(maxsize=512)  # an earlier answer is read again for every later part that builds on it
def read(
    text: str, vocabulary: Vocabulary = (), wanted: Unit | None = None, flipped: frozenset[str] = frozenset()
) -> Reading:
    """The usual reading, or the one with some doubts `flipped`. `wanted` settles what "1/80 h" means."""
    require_short(text)
    if _SIMPLE.fullmatch(text):
        return Reading(Num(text))
    cleaned = plain(Traced.of(text))
    doubts = Doubts(flipped, spreadsheet=cleaned.text.startswith("="))
    body, labelled = trimmed(cleaned, doubts)
    if wanted and wanted.power == 1 and re.match(r"\d+:[0-5]\d\b", body.text):
        raise MathError("Write a time with its units, such as 3 h 24 min, or as one number.")
    if duration := _duration(body, doubts):
        return Reading(*duration, tuple(doubts.met), labelled)
    body, unit = _split_unit(body, vocabulary, wanted, doubts)
    if not body.text:
        raise MathError("There is no value here. Give a number or a formula.")
    if unit and (period := re.search(r"(?<=\d) in (?=\d)", body.text)):  # 0.18 in 10 hours is no quotient
        raise MathError("Give the value alone, without the time that it is for.", body.origins[period.start()])
    return Reading(_tree(_without_echo(body, doubts), vocabulary, doubts), unit, tuple(doubts.met), labelled)


def other_readings(text: str, usual: Reading, vocabulary: Vocabulary, wanted: Unit | None) -> Iterator[Reading]:
    """The text with one doubt read the other way, then with two, and so on."""
    queue = [frozenset({doubt}) for doubt in usual.doubts]
    seen = {(usual.tree, usual.unit)}
    for count, flipped in enumerate(queue):
        if count * max(len(text), 100) >= MAX_READINGS * 100:
            return
        try:
            reading = read(text, vocabulary, wanted, flipped)
        except MathError:
            continue
        if (reading.tree, reading.unit) not in seen:
            seen.add((reading.tree, reading.unit))
            queue += [more for doubt in reading.doubts if (more := flipped | {doubt}) not in queue]
            yield reading


def read_unit(text: str) -> Unit | None:
    """A unit alone, such as "hours", "1/day", "per 1000 h" or "FIT"."""
    body, unit = _split_unit(plain(Traced.of(f"1 {text}")), (), None, Doubts())
    return unit if re.fullmatch(r"(?i)1(?: failures?| faults?)?", body.text) else None


def _tree(text: Traced, vocabulary: Vocabulary, doubts: Doubts) -> Node:
    return parse_tokens(tokenize(text, vocabulary, doubts), doubts, text.source)


def _value(text: Traced, doubts: Doubts) -> Decimal:
    return _CALCULATOR.number(_tree(text, (), doubts))


def _without_echo(text: Traced, doubts: Doubts) -> Traced:
    """0.693 (ln 2) says one thing twice, and is no product."""
    if not text.text.endswith(")"):
        return text
    pair = re.fullmatch(rf"({_DECIMAL})( ?)\(({_DECIMAL})\)", text.text)
    if pair and (pair[2] or pair[0].count("%") == 1):
        raise MathError("Two numbers stand side by side. Give one, or put * between them.", text.origins[0])
    echo = re.fullmatch(rf"(?P<result>{_DECIMAL}) \((?P<working>.+)\)", text.text) or re.fullmatch(
        rf"(?P<working>.+) \((?P<result>{_DECIMAL})\)", text.text
    )
    if not echo:
        return text
    result = text.cut(*echo.span("result"))
    try:
        value, worked = _value(result, Doubts()), _value(text.cut(*echo.span("working")), Doubts())
    except MathError:
        return text
    if abs(value - worked) > abs(worked) / 50:
        return text
    is_product = len(result.text) < 3 or re.fullmatch(r"\(?1 ?- ?[\d.,]+\)?", echo["working"])  # 0.9 (1 - 0.1)
    return text if bool(is_product) != doubts.other_way("echo") else result


def _duration(text: Traced, doubts: Doubts) -> tuple[Node, Unit] | None:
    """A time in several units, largest first: 3 h 24 min."""
    if len(text.text) > 60 or not re.fullmatch(f"(?:{_DURATION}){{2,4}}", text.text):
        return None
    pieces = re.findall(_DURATION, text.text)
    units = [Unit("minute" if word == "m" else base) for _, word in pieces if (base := base_unit(word))]
    if len(units) < len(pieces) or not all(unit.fits(Unit("hour")) for unit in units):
        return None
    counts = [plain_numeral(digits, False, doubts, text.origins[0]) for digits, _ in pieces]
    sizes = [unit.size_in(units[-1]) for unit in units]
    # Each piece is a remainder of the one before. Otherwise it is the same time again: 1.94 years, 23 months.
    remainders = zip(counts[1:], sizes[1:], sizes, strict=False)
    if "." in "".join(counts[:-1]) or any(
        max(Decimal(count), Decimal(1)) * size >= above for count, size, above in remainders
    ):
        return None
    return chain("+", (Op("*", Num(count), number(size)) for count, size in zip(counts, sizes, strict=True))), units[-1]


def _split_unit(
    typed: Traced, vocabulary: Vocabulary, wanted: Unit | None, doubts: Doubts
) -> tuple[Traced, Unit | None]:
    if not re.search(r"[^\W\d_]\.? ?(?:\^ ?[({]? ?[+-]?\d ?[)}]?|-1|2)? ?[)\]]?$", typed.text[-20:]):
        return typed, None
    text = _without_unit_words(typed, wanted)
    if not vocabulary:
        text = text.sub(r"/ ?\(([\d.,e^ ]+[^\W\d_]+)\)$", _per_amount)  # 1/(500 h)
        text = text.sub(r"[(\[] ?((?:1? ?/|per )? ?[^\W\d_]+(?:\^\(?-?\d\)?)?) ?[)\]]$", _unbracketed)
    match = re.search(_UNIT_AT_END, text.text[-40:])
    if not match:
        return typed, None
    word, body = match["word"], text.cut(0, len(text.text) - len(match[0]))
    attached = not text.text[: -len(match[0])].endswith((" ", "/"))
    if vocabulary and (attached or (len(word) == 1 and word != "h") or is_made_of_names(word, vocabulary)):
        return typed, None
    power = 2 if match["square"] or match["squared"] else int(match["power"] or match["bare"] or 1)
    if word.lower() in NAMED_RATES and power == 1:
        return body, NAMED_RATES[word.lower()]
    base = base_unit("unit" if " " in word else word)
    if base is None:
        return typed, None
    if base == "metre" and word == "m" and wanted and Unit("minute", wanted.power).fits(wanted):
        base = "minute"
    return _split_rate(body, Unit(base, power), wanted, doubts)


def _without_unit_words(text: Traced, wanted: Unit | None) -> Traced:
    """Drops the words that belong to a unit and leave it as it is: "failures per operating hour"."""
    text = text.sub(
        r"(?i)(?<=[a-z]) of (?:operation|use)$| operating(?= [a-z]+$)|(?<=[a-z]) ?(?:/|\bper) ?failure$", ""
    )
    if wanted and wanted.power == -1:
        text = text.sub(r"(?<=\d) (?:failures? )?in (?=.*[A-Za-z]$)", " per ")
    counted = r"(?i)(?<![A-Za-z])(?:failures?|faults?|fails?)(?= ?/| per\b| every\b| [a-z]+\^)|(?<=[\d ])f(?=/)"
    return text.sub(counted, "").cut(0)


def _per_amount(match: re.Match[str]) -> str:
    return f" per {match[1]}" if base_unit(re.findall(r"[^\W\d_]+", match[1])[-1]) else match[0]


def _unbracketed(match: re.Match[str]) -> str:
    word = re.findall(r"[^\W\d_]+", match[1])[-1]
    return f" {match[1]}" if base_unit(word) or word.lower() in NAMED_RATES else match[0]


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
