"""Parse the model language, in which authors write models, queries and displayed formulas.

It is strict, and any text has just one reading. This module is its lexer, and the grammar is in `syntax.parser`.
Students' answers are read by `reading` instead.
"""

import re
from functools import lru_cache

from tutor.errors import quoted
from tutor.expressions.errors import MathError
from tutor.expressions.greek import GREEK_TO_NAMES
from tutor.expressions.limits import MAX_EXPRESSION_LENGTH, require_short
from tutor.expressions.syntax.parser import Token, number_token, parse_tokens
from tutor.expressions.tree import Node

_TOKEN = re.compile(
    r"""\s*(?:
      (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    | (?P<name>[A-Za-zΑ-Ωα-ωµ][A-Za-z0-9_]*)
    | (?P<text>"[^"]*"|'[^']*')
    | (?P<sign>\*\*|<=|>=|==|\S))""",
    re.VERBOSE,
)
_SYNONYMS = {"**": "^", "==": "=", "−": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">="}
_OPERATORS = ("+", "-", "*", "/", "^", "!", "=", "≈", "<", ">", "<=", ">=")
_SIGN_KINDS = {"(": "open", ")": "close", "[": "list", "]": "close", ",": "comma", "%": "scale"}
_SIGN_KINDS |= {operator: operator for operator in _OPERATORS}


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """Parse an author's model, query or formula into a tree. Raise MathError, with the place, for bad syntax.

    Only the syntax is checked, and not whether the names and functions exist.

    >>> parse("exponential(rate=2%)")
    Call(name='exponential', args=(), keywords=(('rate', Num(text='2e-2')),))
    """
    require_short(text, MAX_EXPRESSION_LENGTH)
    tokens: list[Token] = []
    for match in _TOKEN.finditer(text.rstrip()):
        token = _make_token(match)
        if token.kind == "=" and _ends_with_keyword(tokens):
            tokens[-1] = tokens[-1]._replace(kind="keyword")
        else:
            tokens.append(token)
    return parse_tokens([*tokens, Token("end", "", len(text))])


def _make_token(match: re.Match[str]) -> Token:
    """Return the token for one match of `_TOKEN`. Raise MathError for a character that the language does not have."""
    kind = match.lastgroup or ""
    text, position = _SYNONYMS.get(match[kind], match[kind]), match.start(kind)
    if kind == "name" and match.string.startswith("(", match.end()):
        kind = "function"
    if kind == "number":
        return number_token(text, position)
    if kind == "text":
        return Token(kind, text[1:-1], position)
    if kind != "sign":
        return Token(kind, text.translate(GREEK_TO_NAMES), position)
    if text in _SIGN_KINDS:
        return Token(_SIGN_KINDS[text], text, position)
    if text in "\\{}":
        raise MathError("This is not LaTeX. Write it plainly, as in exp(-lambda*t)/2.", position)
    raise MathError(f"{quoted(text)} has no meaning here.", position)


def _ends_with_keyword(tokens: list[Token]) -> bool:
    """Return whether the last token is a name that starts an argument, so that a following "=" makes it a keyword."""
    if len(tokens) < 3 or tokens[-1].kind != "name":
        return False
    return tokens[-2].kind == "comma" or (tokens[-2].kind == "open" and tokens[-3].kind == "function")
