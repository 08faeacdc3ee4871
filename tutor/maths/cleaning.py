"""Turns pasted text into plain characters, and strips the trimmings around an answer."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from tutor.maths.limits import MathError


class Traced(NamedTuple):
    """Text that remembers where each character was typed, so that errors can point there."""

    text: str
    origins: Sequence[int]  # one longer than the text

    @classmethod
    def of(cls, text: str) -> Traced:
        return cls(text, range(len(text) + 1))

    def cut(self, start: int, stop: int | None = None) -> Traced:
        """A slice, without the spaces at its ends."""
        piece = self.text[start:stop]
        start += len(piece) - len(piece.lstrip())
        return Traced(piece.strip(), self.origins[start : start + len(piece.strip()) + 1])

    def sub(self, pattern: str, new: str | Callable[[re.Match[str]], str]) -> Traced:
        pieces: list[str] = []
        origins: list[int] = []
        done = 0
        for match in re.finditer(pattern, self.text):
            text = match.expand(new) if isinstance(new, str) else new(match)
            pieces += self.text[done : match.start()], text
            origins += [*self.origins[done : match.start()], *[self.origins[match.start()]] * len(text)]
            done = match.end()
        if not pieces:
            return self
        return Traced("".join(pieces) + self.text[done:], [*origins, *self.origins[done:]])


_LOOK_ALIKES = {
    "-": "−–—‐‑‒―﹣˗",
    "*": "×✕✖∗⨯⨉",
    "·": "⋅∙•・",
    "/": "÷∕⁄",
    "'": "’‘′´ʼ٬",
    '"': "“”„«»",
    "=": "≈≃≅≒≐≙→⇒⟹∼",
    ".": "٫。",
    "%": "٪",
    "^": "ˆ∧",
    "<=": "≤⩽",
    ">=": "≥⩾",
    "": "∴",
}
_PLAIN = {char: plain for plain, chars in _LOOK_ALIKES.items() for char in chars}
_SUPERSCRIPTS = "[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵃᵇᵉᵏᵐᵖᵗˣᵝᶿ]"
_LATEX_WORDS = {
    "times": "*",
    "cdot": "*",
    "ast": "*",
    "div": "/",
    "approx": "=",
    "simeq": "=",
    "sim": "=",
    "Rightarrow": "=",
    "implies": "=",
    "ge": ">=",
    "geq": ">=",
    "le": "<=",
    "leq": "<=",
    "dfrac": r"\frac",
    "tfrac": r"\frac",
    "frac": r"\frac",
    "ldots": "...",
    "dots": "...",
}
_LATEX_SPACING = r"\\(?:left|right|[bB]igg?[lr]?|displaystyle|q?quad|rm)(?![A-Za-z])|\\[,;: ]|(?<=\w)~(?=[\w\\])"
_LATEX_WRAPPER = r"\\(?:text(?:rm|bf|it)?|math(?:rm|bf|it)|operatorname|mbox|boxed|underline|num)\s*"


def plain(text: Traced) -> Traced:
    """Unicode and LaTeX spellings replaced by keyboard ones."""
    if not text.text.isascii():
        text = text.sub("[⁰¹²³⁴-⁹]+[/⁄][₀-₉]+", lambda match: " " + unicodedata.normalize("NFKC", match[0]))  # ¹⁄₂
        text = text.sub(f"{_SUPERSCRIPTS}+(?:[.·˙]{_SUPERSCRIPTS}+)*", _superscript)
        text = text.sub(r"[^\x00-\x7f]", lambda match: _plain_character(match[0]))
    if "\\" in text.text or "$" in text.text or "{" in text.text:
        text = _without_latex(text)
    return text.sub(r"\s{2,}|[^\S ]", " ").cut(0)


def _superscript(match: re.Match[str]) -> str:
    return f"^({unicodedata.normalize('NFKC', re.sub('[·˙]', '.', match[0]))})"


def _plain_character(char: str) -> str:
    if char in _PLAIN:
        return _PLAIN[char]
    if unicodedata.category(char) == "Cf":  # zero-width and direction marks
        return ""
    if char.isdecimal():
        return str(unicodedata.decimal(char))
    form = unicodedata.normalize("NFKC", char)
    form = "".join(_PLAIN.get(each, each) for each in form)
    return f" {form} " if unicodedata.decomposition(char).startswith("<fraction>") else form


def _without_latex(text: Traced) -> Traced:
    text = text.sub(r"^\s*\$+|\$+(?=[^$]*$)|\\[()\[\]!]", "").sub(_LATEX_SPACING, " ")
    text = text.sub(r"\{([,.])\}", r"\1").sub(r"\\([%{}])", r"\1")
    for _ in range(3):
        text = text.sub(_LATEX_WRAPPER + r"\{((?:[^{}]|\{[^{}]*\})*)\}", r" \1 ")
    text = text.sub(r"\\sqrt\s*\[(\d+)\]\s*(\{(?:[^{}]|\{[^{}]*\})*\})", r"(\2^(1/\1))")
    text = text.sub(r"\\([A-Za-z]+)", lambda match: _LATEX_WORDS.get(match[1], f" {match[1]}"))
    text = text.sub(r"\\frac\s*(\d)\s*(\d)", r"\\frac{\1}{\2}")
    return text.sub(r"\s*_\{\s*(\w+)\s*\}", r"_\1")


_DOMAIN = r"(?i)\s*(?:[,;]\s*(?:for\s+)?|\s+for\s+|\s+\(|\s+(?=t\s*>))(?:0\s*<=?\s*t\s*<=?\s*\w+|t\s*>=?\s*0)\)?$"
_CIRCUMSTANCE = r"(?i),?\s+\(?(?:at|when|where|with|for|after)\s+[^\W\d]\w*\s*=[^=]*$"
_REMARK = (
    r"(?i),?\s*\(?\s*(?:approx(?:\.|imately)?|rounded|"
    r"(?:to\s+|(?<=\())\d\s*(?:s\.?\s?f|d\.?\s?p|sig\w*\.? ?(?:fig|dig)\w*|decimals?(?: places?)?)\.?)\s*\)?$"
)
_LEAD_IN = (
    r"(?i)^(?:\(?[a-h]\)\s+(?=[\w.=~])|[^\W\d][^:=]*:\s*|[^\W\d][^=]*\sis\s+)?"
    r"(?:(?:about|approx(?:\.|imately)?|around|roughly|nearly|circa|ca\.?|etwa|environ)\s*|~\s*)?"
)


def trimmed(text: Traced) -> Traced:
    """The answer without its label, working and closing remarks. In a chain of "=" the last counts."""
    text = text.sub(r"""^["'`]+|["'`]+$|^\*\*(?=.*\*\*$)|(?<=[^*])\*\*$""", "")
    text = text.sub(r"(?<=[^.,;\s])\s*(?:\.{3}|[.,;])$", "")
    text = text.sub(r"(?<=[.,]\d)(\d*)[!?]$", r"\1")  # not a factorial
    if hedge := re.search(r"(?i)\b(?:or|and)\b|±|\+/-|[,;]\s+[^\W\d][\w()]*\s*=", text.text):
        text = text.sub(_CIRCUMSTANCE, "")
        if hedge.start() < len(text.text):
            raise MathError("This looks like more than one value. Give just one.", text.origins[hedge.start()])
    text = text.sub(_DOMAIN, "")
    if not re.match(r"[^=]*$|[^\W\d]+\s+(?:at|when|for|after)\s", text.text):  # "R at t = 100 = 0.3" is a label
        text = text.sub(_CIRCUMSTANCE, "")
    signs = [sign for sign in re.finditer(r"=>|->|(?<![<>!])=|~", text.text) if sign.end() < len(text.text)]
    if signs:
        text = text.cut(signs[-1].end())
    return text.sub(_LEAD_IN, "").sub(_REMARK, "").cut(0)
