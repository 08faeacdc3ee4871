"""Parses one side of an "=" in a working, with the names that the problem and the earlier lines define."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum, auto
from itertools import islice

from msgspec.structs import replace

from tutor.bank.variant import SolvedPart
from tutor.expressions.errors import MathError
from tutor.expressions.greek import GREEK_TO_NAMES
from tutor.expressions.reading import Reading, other_readings, read
from tutor.expressions.syntax.aliases import FUNCTION_NAMES
from tutor.expressions.syntax.sums import find_indices, restore_summation_signs
from tutor.expressions.tree import Name, Neg, Node, Num, Op, children, substitute
from tutor.expressions.units import Unit, is_unit

# Words that do something to the value beside them, so that the value cannot be judged without them.
OPERATION_WORDS = re.compile(
    r"(?i)\b(?:plus|minus|times|over|by|of|from|than|less|more|half|twice|double\w*|triple\w*|add\w*|subtract\w*"
    r"|multipl\w*|divid\w*|squared?|cubed?|root|power|inver\w*|reciprocal|complement|negative|log|ln|exp|not"
    r"|hundred|thousand|million|billion|dozen|percent)\b"
)
_LETTERS = r"[^\W\d]"
_NAME = re.compile(rf"(?<![^\W\d])(?!(?<=[\d.])[eE][+-]?\d)({_LETTERS}[\w']*)(\([^()]*\))?")
_NAME_ALONE = re.compile(rf"({_LETTERS}[\w']*) ?(\(.*\)|\[.*\])?")
_TIMES_SIGN = re.compile(r"(?<=[\w)%]) [xX] (?=[\w(.])|(?<=[\d)])[xX](?=[\d(.])")
_COMMENT_START = re.compile(rf" (?=[(\[]? ?{_LETTERS}|[(\[]\d ?[a-z]|- {_LETTERS}{{3}}|[^\w\s(.+*/^-])")
_UNIT_OR_NOUN = re.compile(r"(?<=[\d)]) ?(?:/ ?|per )?([a-z]+)\b(?:(?:/| per )[a-z]+\b)?(?!\()")
_CHI_SQUARED = re.compile(r"(?i)(?:χ|chi|X)[ -]?(?:\^\(?2\)?|2|sq\w*)_? ?[({]([\d.]+)[,;] ?([^()]+)[)}]")
_NORMAL_TAIL = re.compile(r"Pr?\( ?[Zz] ?([<>])=? ?(-?[\d.]+) ?\)")
_RESULT_WITH_ASIDE = re.compile(r"(-?[\d.]+) \((?:~|about )?[\d.]+ ?%\)")  # "0.78 (78%)" is not a product
_QUERY_LETTERS = frozenset("RFfhHPQ")  # R(100) is the reliability at 100, and never R times 100
_OTHER_SPELLINGS = {"lam": "lambda", "lamda": "lambda", "lmbda": "lambda"}
_MOST_READINGS = 6
_MOST_WORDS_SKIPPED = 12


class Joint(Enum):
    """How an expression in a student's calculation is joined to the one before: by "=", by "≈" or by implication."""

    EQUALS = auto()
    ROUGHLY = auto()  # "≈"
    IMPLIED = auto()  # an arrow, or the same name again on the next line: it may mean "=", or only "and then"


@dataclass(eq=False)
class Term:
    """One parsed expression in a student's calculation, such as the "exp(-x)" of "R = exp(-x) = 0.958".

    `key`, such as "#2", identifies it. In its parsed `readings`, a name that the student defined earlier is replaced by
    the key of the term that defined it, and one of the problem's numbers goes by its parameter's name.
    """

    key: str
    line: int
    text: str
    readings: list[Reading]  # the usual one first
    is_certain: bool  # False if words were skipped to read it, or if a name in it may mean something else
    joint: Joint = Joint.EQUALS
    sources: dict[str, Term] = field(default_factory=dict)  # the earlier terms that it names, by key

    @property
    def tree(self) -> Node:
        """The expression, as it is usually read."""
        return self.readings[0].tree

    @property
    def unit(self) -> Unit | None:
        """The unit that was typed, if one was."""
        return self.readings[0].unit

    @property
    def numeral(self) -> Decimal | None:
        """The number with the digits typed, if the term is only a number, such as -0.30 or 1.3*10^-4. Else None."""
        return as_numeral(self.tree)


def as_numeral(tree: Node) -> Decimal | None:
    """Return a parsed expression as a Decimal if it is just a number, such as -0.30 or 1.3*10^-4, and else None.

    The digits typed are kept, including trailing zeros. Arithmetic such as 1/4 gives None.
    """
    match tree:
        case Num(text) if len(text.partition("e")[2]) <= len("-300"):
            return Decimal(text)
        case Neg(operand) if (size := as_numeral(operand)) is not None:
            return size.copy_negate()
        case Op("*", Num() | Neg(Num()) as digits, Op("^", Num("10"), exponent)):
            number, power = as_numeral(digits), as_numeral(exponent)
            if number is not None and power is not None and abs(power) < 300 and power == int(power):
                return number.scaleb(int(power))
    return None


def list_numerals(tree: Node) -> Iterator[Decimal]:
    """Yield each number in a tree, with one such as 2*10^-4 kept whole."""
    if (numeral := as_numeral(tree)) is not None:
        yield numeral
    else:
        for child in children(tree):
            yield from list_numerals(child)


def normalise_name(text: str) -> str:
    """Return one spelling for all the ways of typing a name: "lambda1" for "λ_1" and "lambda 1"."""
    name = re.sub(r"[\s_{}]", "", text.translate(GREEK_TO_NAMES))
    return _OTHER_SPELLINGS.get(name, name)


def is_label(text: str) -> bool:
    """Return whether a text is just a name, such as "R_s" or "P(no failure)", and not a call such as "exp(-2)"."""
    name = _NAME_ALONE.fullmatch(text)
    if not name or not name[2]:
        return name is not None
    return not (_is_function(name[1]) or _NORMAL_TAIL.fullmatch(text) or re.search(r"\).*\(", name[2]))


def _is_function(word: str) -> bool:
    return word in ("C", "e") or normalise_name(word).lower() in FUNCTION_NAMES


class TermReader:
    """Parses the expressions on each side of "=" in a student's calculation, remembering the names defined so far.

    Once "x = 75/1750" has been recorded with `define`, it can read "exp(-x)". The problem's own symbols are known from
    the start.
    """

    def __init__(self, solved: SolvedPart) -> None:
        spec = solved.part.problem.spec
        givens = [name for name, value in solved.variant.params.items() if isinstance(value, Decimal)]
        letters = solved.part.problem.template(spec.statement).defined_letters()
        spellings = {letter: name for letter, name in letters.items() if name in givens}
        spellings = {"t": "t"} | spellings | {name: name for name in givens} | dict(solved.part.vocabulary)
        self._givens = {normalise_name(spelling): name for spelling, name in spellings.items()}
        self._time_unit = solved.part.problem.time_unit
        self._defined: dict[str, Term | None] = {}
        self._redefined: set[str] = set()
        self._count = 0

    def define(self, label: str, term: Term | None) -> None:
        """Let later terms use `label` for the value of `term`. With no term, the name has no known value."""
        name = normalise_name(label)
        for spelling in {name, name.removesuffix("(t)")}:
            if self._defined.get(spelling):
                self._redefined.add(spelling)
            if term or spelling not in self._givens:
                self._defined[spelling] = term

    def read(self, text: str, line: int, is_first: bool) -> Term | None:
        """Return the term in a text, without any words around it, or None if it has no value that can be read.

        Only the first term of a chain may come after words, as in "the mean is 1/0.002".
        """
        for piece, is_whole in _list_pieces(text, is_first):
            with suppress(MathError):
                term = self._parse(piece, line)
                term.is_certain &= is_whole
                return term
        return None

    def read_formula(self, text: str, line: int) -> Term | None:
        """Return a text as a formula in the names known so far, or None if the whole of it is not one."""
        with suppress(MathError):
            return self._parse(text, line)
        return None

    def _parse(self, text: str, line: int) -> Term:
        """Parse the whole of a text. Raise MathError if that cannot be done."""
        used: list[str] = []  # the known names in the text. The parser sees a stand-in for each
        doubtful: list[str] = []
        plain, tables = _CHI_SQUARED.subn(_write_chi_squared, _TIMES_SIGN.sub("*", text))
        plain = self._hide_names(_NORMAL_TAIL.sub(_write_normal_tail, plain), used, doubtful)
        vocabulary = tuple((stand_in, stand_in) for stand_in in map(_stand_in, range(len(used))))
        usual = read(plain, vocabulary)
        if usual.in_context:
            raise MathError("This is more than one term.")
        trees: dict[str, Node] = {_stand_in(index): self._meaning_of(name) for index, name in enumerate(used)}
        sources = {source.key: source for source in map(self._defined.get, used) if source}
        readings = [usual, *islice(other_readings(plain, usual, vocabulary, None), _MOST_READINGS)]
        named = [replace(reading, tree=substitute(reading.tree, trees)) for reading in readings]
        is_certain = not (doubtful or tables) and all(map(self._is_surely_defined, used))
        self._count += 1
        return Term(f"#{self._count}", line, restore_summation_signs(text), named, is_certain, sources=sources)

    def _hide_names(self, text: str, used: list[str], doubtful: list[str]) -> str:
        """Return a text with a stand-in for each known name, and add those names to `used`.

        A word that is taken for a product, such as "λt" or "a(2)", is added to `doubtful`.
        """
        indices = find_indices(text)

        def write_stand_in(name: str) -> str:
            used.append(name)
            return _stand_in(len(used) - 1)

        def replace_name(match: re.Match[str]) -> str:
            word, brackets = match[1], match[2] or ""
            if brackets and self._defined.get(normalise_name(match[0])):
                return write_stand_in(normalise_name(match[0]))
            names = [] if _is_unit_or_call(match) or word in indices else self._split_into_names(word)
            if names and (len(names) > 1 or brackets):
                doubtful.append(word)
            return ("".join(map(write_stand_in, names)) or word) + _NAME.sub(replace_name, brackets)

        return _NAME.sub(replace_name, text)

    def _meaning_of(self, name: str) -> Name:
        source = self._defined.get(name)
        return Name(source.key if source else self._givens[name])

    def _is_surely_defined(self, name: str) -> bool:
        """Return whether the student gave a name one value, which it surely stands for."""
        source = self._defined.get(name)
        return source is not None and name not in self._redefined and self._is_plain(source)

    def _is_plain(self, term: Term) -> bool:
        """Return whether a term's name surely stands for its number: one in years may be used as if it were hours."""
        unit = term.unit
        return term.is_certain and (unit is None or (unit.base == self._time_unit.base and unit.amount == 1))

    def _has_value(self, name: str) -> bool:
        return bool(self._defined[name]) if name in self._defined else name in self._givens

    def _split_into_names(self, word: str) -> list[str]:
        """Return the known names that make up a word, such as λ and t for "λt". It is empty if they do not."""
        if self._has_value(name := normalise_name(word)):
            return [name]
        if _is_function(word) or is_unit(word) or "_" in word:
            return []
        names = [normalise_name(letter) for letter in re.findall(r"lambda|\D\d*", word)]
        return names if all(map(self._has_value, names)) else []


def _stand_in(index: int) -> str:
    """Return a name that no student uses, and that the parser reads whole."""
    return f"qq{chr(ord('a') + index // 26 % 26)}{chr(ord('a') + index % 26)}"


def _is_unit_or_call(name: re.Match[str]) -> bool:
    """Return whether a match of `_NAME` is, where it stands, a unit, a function or Euler's number."""
    word = name[1]
    is_unit_here = is_unit(word) and re.search(r"[\d)] (?:/ ?|per )?$", name.string[: name.start()])
    is_call = name[2] and (_is_function(word) or word in _QUERY_LETTERS)
    return bool(is_unit_here or is_call or word == "e")


def _write_chi_squared(match: re.Match[str]) -> str:
    """Return the call for a table value such as χ²(0.9, 8). Tables differ on the tail, so take the upper one."""
    with suppress(ValueError):
        return f"invChi2({max(float(match[1]), 1 - float(match[1])):.6g}, {match[2]})"
    return match[0]


def _write_normal_tail(match: re.Match[str]) -> str:
    """Return the call for a table value such as P(Z < -1.25)."""
    return f"Phi({match[2]})" if match[1] == "<" else f"(1 - Phi({match[2]}))"


def _list_pieces(text: str, is_first: bool) -> Iterator[tuple[str, bool]]:
    """Yield the pieces of a text that may be its value, the likeliest first, and whether each surely is all of it."""
    if result := _RESULT_WITH_ASIDE.fullmatch(text):
        yield result[1], True
    yield text, not re.search(rf"\d {_LETTERS}+ [\d(]", _TIMES_SIGN.sub("*", text))
    without_nouns = _UNIT_OR_NOUN.sub(_drop_noun, _TIMES_SIGN.sub("*", text))  # "12 units * 1500 h"
    if without_nouns != text and re.search(r"[a-z] ?[-+*/x)] ?[\d(]", text):
        yield without_nouns, False
    yield from _list_pieces_before_comment(text, is_first)
    if is_first:
        yield from _list_pieces_after_words(text)


def _list_pieces_before_comment(text: str, is_first: bool) -> Iterator[tuple[str, bool]]:
    """Yield a text without ever more of the words at its end, and whether those surely leave its value as it is."""
    for comment in reversed(list(islice(_COMMENT_START.finditer(text), _MOST_WORDS_SKIPPED))):
        value, rest = text[: comment.start()], text[comment.end() :]
        is_prose = re.match(rf"[(\[-]? ?(?:{_LETTERS}{{2,}}(?: |$|[,.!)])|\d ?[a-z])|[^\w(\[]+$", rest)
        if is_prose and re.search(r"\d", value):
            changes_value = OPERATION_WORDS.match(rest) or (rest[0] not in "([" and re.search(r"[\d+*/^]", rest))
            may_be_factor = is_first and rest[0] not in "([-" and " " not in rest  # the "sd" of "mean + 1 sd"
            yield value, not (changes_value or may_be_factor)


def _list_pieces_after_words(text: str) -> Iterator[tuple[str, bool]]:
    """Yield the arithmetic that follows the words at the start of a text, and whether they surely only introduce it."""
    if words := re.match(rf"(?:{_LETTERS}[\w'-]* )+(?=[\d(.-]|\w+[(^])", text):
        is_introduced = re.search(r"(?i)\b(?:is|are|be|get|gives?|have|so|then|now|first|next) $", words[0])
        rest = text[words.end() :]
        if re.search(r"[\w)] ?[-+*/^x(] ?[\w(.-]", rest):  # a lone number, as in "R at 100", is part of a label
            yield rest, bool(is_introduced) and not OPERATION_WORDS.search(words[0])
            yield _UNIT_OR_NOUN.sub(_drop_noun, _TIMES_SIGN.sub("*", rest)), False


def _drop_noun(match: re.Match[str]) -> str:
    word = match[1]
    is_noun = is_unit(word) or (len(word) > 3 and not _is_function(word) and not OPERATION_WORDS.match(word))
    return "" if is_noun else match[0]
