"""Cuts a student's cleaned text into tokens, knowing which names the problem allows."""

import re
from collections.abc import Mapping
from functools import lru_cache

from tutor.errors import closest, quoted
from tutor.maths.cleaning import Traced
from tutor.maths.functions import CONSTANTS, FUNCTIONS
from tutor.maths.greek import LETTERS, SPELT
from tutor.maths.limits import MathError
from tutor.maths.numerals import NUMERAL, plain_numeral
from tutor.maths.parser import Doubts, Token, number_token
from tutor.maths.units import is_unit

Vocabulary = tuple[tuple[str, str], ...]  # (a spelling, the name it stands for)

_FUNCTIONS = {name.lower(): name for name in FUNCTIONS} | {
    "log": "log",
    "loge": "ln",
    "lg": "log10",
    "power": "power",
    "pow": "power",
    "cbrt": "cbrt",
    "gammaln": "lngamma",
    "fact": "factorial",
    "combin": "binomial",
    "normsdist": "Phi",
    "normsinv": "invPhi",
    "arctan": "atan",
}
_SCALES = {"%": -2, "‰": -3, "percent": -2, "pct": -2, "prozent": -2, "ppm": -6, "hundred": 2}
_SCALES |= {"k": 3, "K": 3, "thousand": 3, "lakh": 5, "M": 6, "million": 6, "mio": 6, "crore": 7, "billion": 9}
_SIGNS = {"**": "^", "·": "*", ":": "/"}
_KINDS = dict.fromkeys("([{", "open") | dict.fromkeys(")]}", "close") | dict.fromkeys(",;", "comma")
_TOKEN = re.compile(
    rf"""(?P<mixed>(\d+)(?:\ (\d+)/(\d+)(?![\d.,^])|\ ?\\frac\{{(\d+)\}}\{{(\d+)\}}))
    | (?P<number>(?P<digits>{NUMERAL.replace(" ", "[ ]")})(?P<exponent>\ ?[eE][+-]?\d+|\ ?E\ [+-]?\ ?\d+)?)
    | (?P<word>[^\W\d_]\w*)
    | (?P<sign>\*\*|\\frac|\S)""",
    re.VERBOSE | re.ASCII,
)
_TWO_ARGUMENTS = r"(?i)\b((?:pow(?:er)?|combin|binomial|round)\s*\((?:[^(),;]|\([^()]*\))*),(?![^()]*;)"


def tokenize(text: Traced, vocabulary: Vocabulary, doubts: Doubts) -> list[Token]:
    text = _respelt(text, doubts)
    tokens: list[Token] = []
    index = 0
    while match := _TOKEN.search(text.text, index):
        index, position = match.end(), text.origins[match.start()]
        if match["mixed"]:
            whole, top, bottom = (group for group in match.groups()[1:6] if group)
            if top[0] != "0" and int(top) < int(bottom) and not ("\\" in match[0] and doubts.other_way("mixed")):
                tokens += _mixed_number(whole, top, bottom, position)
                continue
            match = _number_at(text.text, match.start())
            index = match.end()
        if match["number"]:
            tokens.append(_number(match, doubts, position))
        elif match["word"]:
            words, unread = _words(match, tokens, vocabulary, position)
            tokens += words
            index -= unread
        else:
            tokens.append(_sign(match["sign"], position))
    return [*tokens, Token("end", "", text.origins[-1])]


def _respelt(text: Traced, doubts: Doubts) -> Traced:
    """Spellings that span several tokens, rewritten one token at a time."""
    text = text.sub(_TWO_ARGUMENTS, r"\1;").sub(r"(?i)\bpi\(\)", "pi").sub(r"(?i)\bper ?cent\b", "%")
    text = text.sub(r"(?<=\d) (?:in|out of) (?=\d)", "/").sub(r"(?i)\blog_(10|2|e)(?=[\d.])", r"log\1 ")
    if "/" in text.text:
        text = text.sub(r"(?i)^(\d+/\d+)(?= (?:hundred|thousand|million|billion|lakh)\b)", r"(\1)")
        if re.fullmatch(r"\d+-\d+/\d+", text.text) and doubts.other_way("7-1/2"):
            text = text.sub("-", " ")
    if "·" in text.text:  # the British raised decimal point
        text = text.sub(r"(?<![\d.,])(\d+)·(?=\d)(?!10\^)", lambda m: m[1] + _raised_point(m[1], doubts))
    if re.search(r"[*·xX] ?10 ?-\d", text.text) and not doubts.other_way("10-4"):  # a superscript lost in pasting
        text = text.sub(r"(?<=\d)( ?[*·xX] ?10) ?-(?=\d+(?![\d.,]))", r"\1^-")
    if re.search(r"(?<![A-Za-z])e ?-", text.text) and doubts.other_way("e-1.2"):
        text = text.sub(r"(?<![A-Za-z])e ?-", "e^-")
    if not text.text.isascii():
        text = text.sub(r"[Α-Ωα-ω]", lambda match: " " + match[0].translate(SPELT))
    return text


def _raised_point(whole: str, doubts: Doubts) -> str:
    return "." if whole == "0" or doubts.other_way("raised point") else "*"


def _number_at(text: str, start: int) -> re.Match[str]:
    match = re.compile(rf"(?P<number>(?P<digits>{NUMERAL})(?P<exponent>))", re.ASCII).match(text, start)
    assert match
    return match


def _number(match: re.Match[str], doubts: Doubts, position: int) -> Token:
    exponent = (match["exponent"] or "").replace(" ", "")
    scaled = bool(exponent or re.match(r" ?(?:[*·xX] ?10\^|mill|thous|%)", match.string[match.end() :]))
    if exponent and re.match(r"[.,]\d", match.string[match.end() :]):
        raise MathError("An exponent after e must be whole. For a power of e, write exp(...).", position)
    return number_token(plain_numeral(match["digits"], scaled, doubts, position) + exponent, position)


def _mixed_number(whole: str, top: str, bottom: str, position: int) -> list[Token]:
    kinds = ("open", "number", "+", "number", "/", "number", "close")
    texts = ("(", whole, "+", top, "/", bottom, ")")
    return [Token(kind, text, position) for kind, text in zip(kinds, texts, strict=True)]


def _sign(sign: str, position: int) -> Token:
    sign = _SIGNS.get(sign, sign)
    if sign in _SCALES:
        return Token("scale", str(_SCALES[sign]), position)
    if sign in ("√", "∛"):
        return Token("function", "sqrt" if sign == "√" else "cbrt", position)
    if sign == "\\frac":
        return Token("fraction", sign, position)
    if sign in _KINDS or sign in "+-*/^!":
        return Token(_KINDS.get(sign, sign), sign, position)
    if sign in "<>":
        raise MathError("Give a value, not an inequality.", position)
    raise MathError(f"{quoted(sign)} has no meaning in an answer.", position)


@lru_cache(maxsize=256)
def _spellings(vocabulary: Vocabulary) -> Mapping[str, str]:
    """Every accepted spelling of the allowed names. Case is forgiven where that confuses nothing."""
    exact = {spelling.replace("_", ""): name for spelling, name in vocabulary}
    loose = {
        other: name
        for spelling, name in exact.items()
        for other in (spelling.lower(), spelling.upper(), spelling.capitalize())
        if other != "E" and sum(spelling.lower() == each.lower() for each in exact) == 1
    }
    if "lambda" in exact:
        loose["lamda"] = "lambda"
    return loose | {"PI": "pi", "Pi": "pi"} | {name: name for name in CONSTANTS} | exact


def _words(match: re.Match[str], before: list[Token], vocabulary: Vocabulary, position: int) -> tuple[list[Token], int]:
    """The tokens in a run such as "lambdat", and the length of any number left at its end, as in "ln2"."""
    spellings = _spellings(vocabulary)
    word, after = match["word"].replace("_", ""), match.string[match.end() :]
    follows_value = bool(before) and before[-1].kind in ("number", "name", "close", "scale")
    scale = _SCALES.get(word if len(word) == 1 else word.lower().removesuffix("s"))
    if scale and follows_value and word not in spellings:
        return [Token("scale", str(scale), position)], 0
    tokens, rest = _split(word, spellings, position, follows_value)
    last = tokens[-1].kind if tokens else ""
    number_follows = rest[:1].isdigit() and last in ("function", "*") and match["word"].endswith(rest)
    dangling = last == "*" and not re.match(r" ?[\w(\[{.√\\]", rest + after)
    if dangling or (rest and not number_follows):
        raise MathError(_unknown(match["word"], after, vocabulary), position)
    return tokens, len(rest)


def _split(word: str, spellings: Mapping[str, str], position: int, follows_value: bool) -> tuple[list[Token], str]:
    tokens: list[Token] = []
    while word:
        piece = next((word[:n] for n in range(min(len(word), 40), 0, -1) if _known(word[:n], spellings)), "")
        if piece in spellings:
            tokens.append(Token("name", spellings[piece], position))
        elif piece:
            tokens.append(Token("function", _FUNCTIONS[piece.lower()], position))
        elif word[0] in "xX" and (tokens[-1].kind == "name" if tokens else follows_value):
            piece = word[0]
            tokens.append(Token("*", "*", position))
        else:
            break
        word = word[len(piece) :]
    return tokens, word


def _known(piece: str, spellings: Mapping[str, str]) -> bool:
    return piece in spellings or piece.lower() in _FUNCTIONS


def _unknown(word: str, after: str, vocabulary: Vocabulary) -> str:
    if word in ("R", "F", "f", "h", "H", "life") and after.startswith("("):
        return f"{word}(...) is what you are asked to work out. Give its value."
    if is_unit(word) and len(word) > 1:
        return f"Put the unit {quoted(word)} once, at the end of the answer."
    allowed = ", ".join(dict.fromkeys(LETTERS.get(name, name) for _, name in vocabulary))
    remedy = f"The names you can use are {allowed}." if allowed else "Give a number, such as 0.25 or exp(-1.5)."
    guess = "e" if word == "E" else closest(word, _FUNCTIONS) if after.startswith("(") else None
    return f"{quoted(word)} is not a known name. " + (f'Did you mean "{guess}"?' if guess else remedy)
