"""The grammar: tokens to a tree, by recursive descent.

    relation := sum (("=" | "<" | ...) sum)*
    sum      := product (("+" | "-") product)*
    product  := signed (("*" | "/") signed | power)*        a missing operator multiplies
    signed   := ("+" | "-")* power
    power    := postfix ("^" exponent)? ("%" | "million" ...)*
    postfix  := atom "!"*
    atom     := number | name | bracketed | list | function arguments | fraction

Authors' text and students' text are cut into tokens differently, and share this parser.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from tutor.errors import quoted
from tutor.maths.limits import MAX_HEIGHT, MAX_MAGNITUDE, MAX_NESTING, MathError
from tutor.maths.tree import ONE, RELATIONS, Call, Items, Name, Neg, Node, Num, Op, Text, height

CLOSERS = {"(": ")", "[": "]", "{": "}"}
STARTS_VALUE = frozenset({"number", "name", "function", "fraction", "open"})

# Functions that are other spellings of an operator or of another function, by number of arguments.
_SPELLINGS: dict[tuple[str, int], Callable[..., Node]] = {
    ("log", 1): lambda x: Call("ln", (x,)),
    ("log", 2): lambda x, base: Op("/", Call("ln", (x,)), Call("ln", (base,))),
    ("power", 2): lambda x, y: Op("^", x, y),
    ("cbrt", 1): lambda x: Op("^", x, Op("/", ONE, Num("3"))),
}


class Token(NamedTuple):
    kind: str  # number name text function fraction keyword list open close comma scale end, or an operator
    text: str
    position: int


class Doubts:
    """Places where text has two readings. Each is read the usual way unless it is the `flipped` one."""

    def __init__(self, flipped: str | None = None) -> None:
        self.flipped = flipped
        self.met: dict[str, None] = {}

    def other_way(self, doubt: str) -> bool:
        self.met[doubt] = None
        return doubt == self.flipped


def number_token(text: str, position: int) -> Token:
    exponent = text.lower().partition("e")[2]
    if len(exponent.lstrip("+-0")) > 4:
        raise MathError(f"This exponent is too large: the limit is {MAX_MAGNITUDE}.", position)
    return Token("number", text.lower(), position)


def shifted(literal: Num, places: int) -> Num:
    """The literal times a power of ten, with its typed digits kept."""
    mantissa, _, exponent = literal.text.partition("e")
    return Num(f"{mantissa}e{int(exponent or 0) + places}")


def parse_tokens(tokens: Sequence[Token], doubts: Doubts | None = None) -> Node:
    parser = _Parser(tokens, doubts or Doubts())
    tree = parser.relation()
    if parser.next.kind != "end":
        raise parser.unexpected()
    if len(tokens) > MAX_HEIGHT and height(tree) > MAX_HEIGHT:
        raise MathError(f"This has too many steps: the limit is {MAX_HEIGHT} in a row.")
    return tree


class _Parser:
    def __init__(self, tokens: Sequence[Token], doubts: Doubts) -> None:
        self.tokens, self.doubts = tokens, doubts
        self.index = self.depth = 0
        self.next = tokens[0]

    def take(self) -> Token:
        token = self.next
        self.index += 1
        self.next = self.ahead(0)
        return token

    def ahead(self, count: int) -> Token:
        return self.tokens[min(self.index + count, len(self.tokens) - 1)]

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise MathError(f"This is nested too deeply: the limit is {MAX_NESTING}.", self.next.position)
        node = rule()
        self.depth -= 1
        return node

    def unexpected(self) -> MathError:
        token = self.next
        if token.kind == "end":
            return MathError("This stops where a number or a name should follow.", token.position)
        if token.kind == "comma":
            return MathError("This looks like more than one value. Give just one.", token.position)
        if token.kind == "close" and not self.depth:
            return MathError(f'This "{token.text}" closes no bracket. Remove it or open one.', token.position)
        return MathError(f"A number or a name should come before {quoted(token.text)}.", token.position)

    def relation(self) -> Node:
        node = self.sum()
        while self.next.kind in RELATIONS:
            node = Op(self.take().kind, node, self.sum())
        return node

    def sum(self) -> Node:
        node = self.product()
        while self.next.kind in ("+", "-"):
            node = Op(self.take().kind, node, self.product())
        return node

    def product(self) -> Node:
        node = self.signed(self.power)
        while self.next.kind in ("*", "/") or self.next.kind in STARTS_VALUE:
            node = self.extend(node)
        return node

    def extend(self, node: Node) -> Node:
        """The product so far, times or over the next factor."""
        if self.next.kind == "*":
            self.take()
            return Op("*", node, self.signed(self.power))
        if self.next.kind == "/":
            self.take()
            return Op("/", node, self.divisor())
        if self.next.kind == "number":
            if self.ahead(-1).kind in ("number", "scale"):
                message = "Two numbers stand side by side. Give one answer, or put an operator between them."
                raise MathError(message, self.next.position)
            if self.doubts.other_way("lost superscript"):  # (1-p)2, pasted from a PDF
                if isinstance(node, Op) and node.op == "*":
                    return Op("*", node.left, Op("^", node.right, self.power()))
                return Op("^", node, self.power())
        return Op("*", node, self.power())

    def divisor(self) -> Node:
        node = self.signed(self.power)
        times_ten = self.next.kind == "*" and self.ahead(1).text == "10" and self.ahead(2).kind == "^"
        if (times_ten or self.next.kind in STARTS_VALUE) and self.doubts.other_way("long divisor"):  # 1/2λ
            return self.implied(self.extend(node))
        return node

    def implied(self, node: Node) -> Node:
        """The node times the factors that follow it with no operator, up to the next function."""
        while self.next.kind in STARTS_VALUE and self.next.kind != "function" and self.next.text != "e":
            node = self.extend(node)
        return node

    def signed(self, rule: Callable[[], Node]) -> Node:
        negative = False
        while self.next.kind in ("+", "-"):
            negative ^= self.take().kind == "-"
        return Neg(rule()) if negative else rule()

    def power(self, scalable: bool = True) -> Node:
        base = self.scaled(self.postfix()) if scalable else self.postfix()
        if self.next.kind != "^":
            return base
        self.take()
        if base == Name("e"):
            return self.scaled(Call("exp", (self.nested(self.exponent_of_e),)))
        exponent = self.nested(lambda: self.signed(self.bare_exponent))
        return self.scaled(Op("^", base, exponent))

    def bare_exponent(self) -> Node:
        return self.power(scalable=False)  # in 10^-3 %, the sign applies to the power

    def exponent_of_e(self) -> Node:
        """A bracketed exponent ends at its bracket; a bare one takes the product that follows."""
        if self.next.kind == "open":
            return self.bare_exponent()
        node = self.signed(self.bare_exponent)
        while True:
            explicit = self.next.kind in ("*", "/")
            factor = self.ahead(explicit)
            if not (explicit or factor.kind in STARTS_VALUE) or factor.text in ("e", "exp"):
                return node
            if (explicit or factor.kind != "name") and self.doubts.other_way("short exponent"):
                return node
            if not explicit and factor.kind == "name" and self.doubts.other_way("one-factor exponent"):
                return node
            node = self.extend(node)

    def postfix(self) -> Node:
        node = self.atom()
        while self.next.kind == "!":
            self.take()
            node = Call("factorial", (node,))
        return node

    def scaled(self, node: Node) -> Node:
        while self.next.kind == "scale":
            places = int(self.take().text)
            node = shifted(node, places) if isinstance(node, Num) else Op("*", node, Num(f"1e{places}"))
        return node

    def atom(self) -> Node:
        kind = self.next.kind
        if kind == "number":
            return Num(self.take().text)
        if kind == "name":
            return Name(self.take().text)
        if kind == "text":
            return Text(self.take().text)
        if kind == "open":
            opener = self.take()
            node = self.nested(self.relation)
            self.close(opener)
            return node
        if kind == "list":
            return self.nested(lambda: Items(self.arguments("", keywords=False).args))
        if kind == "function":
            return self.nested(self.call)
        if kind == "fraction":
            self.take()
            return Op("/", self.nested(self.atom), self.nested(self.atom))
        raise self.unexpected()

    def close(self, opener: Token) -> None:
        closer = CLOSERS[opener.text]
        if self.next.kind == "end":
            raise MathError(f'This "{opener.text}" is never closed. Add "{closer}".', opener.position)
        if self.next.kind != "close":
            raise self.unexpected()
        if self.next.text != closer:
            message = f'"{self.next.text}" does not match the open "{opener.text}". Use "{closer}".'
            raise MathError(message, self.next.position)
        self.take()

    def call(self) -> Node:
        name = self.take().text
        if self.next.kind == "open":
            call = self.arguments(name)
        elif name in ("sqrt", "cbrt"):  # a root sign covers one factor: √2t is t√2
            call = Call(name, (self.postfix(),))
        else:
            call = Call(name, (self.implied(self.signed(self.power)),))
        spelling = None if call.keywords else _SPELLINGS.get((name, len(call.args)))
        return spelling(*call.args) if spelling else call

    def arguments(self, name: str, keywords: bool = True) -> Call:
        opener = self.take()
        args: list[Node] = []
        named: dict[str, Node] = {}
        while self.next.kind not in ("close", "end"):
            if keywords and self.next.kind == "keyword":
                key = self.take()
                if key.text in named:
                    raise MathError(f'"{key.text}" is given twice.', key.position)
                named[key.text] = self.sum()
            else:
                args.append(self.relation())
            if self.next.kind != "comma":
                break
            self.take()
        self.close(opener)
        return Call(name, tuple(args), tuple(named.items()))
