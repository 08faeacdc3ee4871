"""Write expression trees as text.

`Notation` decides where brackets go, and writes keyboard text. `Typeset` adds the conventions of printed mathematics.
Its subclasses only spell the pieces: `Unicode` here, and LaTeX, MathML and Typst in `tutor.render`.

>>> from tutor.expressions.model_language import parse
>>> tree = parse("((theta) * gamma(1 + (1/beta)))^2")
>>> keyboard(tree)
'(theta*gamma(1 + 1/beta))^2'
>>> unicode(tree)
'(θ Γ(1 + 1/β))²'
"""

import re
from collections.abc import Callable, Sequence
from typing import ClassVar, Literal, TypeGuard

from tutor.errors import printable
from tutor.expressions.greek import GREEK_LETTERS
from tutor.expressions.rounding import format_numeral
from tutor.expressions.tree import RELATIONS, Call, Items, Name, Neg, Node, Num, Op, Text, children, height, names, walk

RELATION, SUM, PRODUCT, POWER, ATOM = range(5)  # levels of precedence, from the loosest to the tightest
_TYPED_NAMES = {"list_min": "min", "list_max": "max"}  # the solver renames these two when they are given one list
_PRINTED_NAMES = {"gamma": "Gamma", "binomial": "C", **_TYPED_NAMES}
_MAX_RAISED_HEIGHT = 6  # exp(...) with a deeper tree than this is too crowded to set as a superscript


def split_name(name: str) -> tuple[str, str]:
    """Split a name into its stem and its subscript: t0 and t_0 both give ("t", "0"), and t gives ("t", "")."""
    match = re.fullmatch(r"([A-Za-z]+)(?:_(\w+)|(\d+))", name)
    return (match[1], match[2] or match[3]) if match else (name, "")


def is_letter(stem: str) -> bool:
    """Return whether a name without a subscript is printed as one letter, like "t" or "lambda", and not as a word."""
    return len(stem) == 1 or stem in GREEK_LETTERS


class Notation:
    """Writes a tree as keyboard text, which the parser reads back to the same value. Call an instance with a tree.

    A subclass writes another format by overriding the methods that spell each piece. Their `str` arguments are
    pieces that have been written already, unless a method says otherwise.
    """

    stacked = False  # whether fractions and exponents leave the line of text, and so need no brackets
    signs: ClassVar[dict[str, str]] = {"*": "*"}  # how to spell an operator, where it differs from the tree's

    def __call__(self, node: Node) -> str:
        """Write a tree, with brackets only where they are needed."""
        if isinstance(node, Num):
            return self.number(format_numeral(node.text))
        if isinstance(node, Name):
            return self.name(node.name)
        if isinstance(node, Text):
            return self.word(node.text)
        if isinstance(node, Neg):
            return self.row(self.sign("-"), self.operand(node.operand, PRODUCT, follows_sign=True))
        if isinstance(node, Items):
            return self.listed([self(item) for item in node.items])
        if isinstance(node, Call):
            return self.call(node)
        return self._OPERATOR_WRITERS.get(node.op, Notation._write_sum_or_relation)(self, node)

    def precedence(self, node: Node) -> int:
        """Return how tightly the node binds as it is written: RELATION (the loosest), SUM, PRODUCT, POWER or ATOM."""
        if isinstance(node, Op):
            if node.op in RELATIONS:
                return RELATION
            return {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}[node.op]
        return PRODUCT if isinstance(node, Neg) else ATOM

    def operand(self, node: Node, precedence: int, follows_sign: bool = False) -> str:
        """Write a node, in brackets if it binds more loosely than `precedence`, or would put two signs together."""
        if self.precedence(node) < precedence or (follows_sign and isinstance(self.end_factor(node, "left"), Neg)):
            return self.brackets(self(node))
        return self(node)

    def leading_operand(self, node: Node) -> str:
        """Write the left side of a product, or of a quotient on one line, with any brackets that it needs."""
        return self.operand(node, PRODUCT)

    def numerator(self, node: Node) -> str:
        """Write the left side of a quotient on one line, with any brackets that it needs."""
        return self.leading_operand(node)

    def end_factor(self, node: Node, side: Literal["left", "right"]) -> Node:
        """Return the factor that is written at the left or right end of a product: a or c in a*b*c."""
        while isinstance(node, Op) and (node.op == "*" or (node.op == "/" and not self.stacked)):
            node = getattr(node, side)
        return self.end_factor(node.operand, side) if side == "right" and isinstance(node, Neg) else node

    def _write_sum_or_relation(self, node: Op) -> str:
        if node.op in RELATIONS:
            return self.row(self(node.left), self.spaced(node.op), self(node.right))
        right = self.operand(node.right, PRODUCT, follows_sign=True)
        return self.row(self.operand(node.left, SUM), self.spaced(node.op), right)

    def _write_product(self, node: Op) -> str:
        left, right = self.leading_operand(node.left), self.operand(node.right, PRODUCT, follows_sign=True)
        return self.times(node, left, right)

    def _write_quotient(self, node: Op) -> str:
        if self.stacked:
            return self.fraction(self(node.left), self(node.right))
        return self.fraction(self.numerator(node.left), self.operand(node.right, POWER))

    def _write_power(self, node: Op) -> str:
        return self.power(self.operand(node.left, ATOM), node.right)

    _OPERATOR_WRITERS: ClassVar[dict[str, Callable[["Notation", Op], str]]] = {
        "*": _write_product,
        "/": _write_quotient,
        "^": _write_power,
    }

    def row(self, *pieces: str) -> str:
        """Join written pieces side by side."""
        return "".join(pieces)

    def sign(self, sign: str) -> str:
        """Write an operator or other symbol, such as "-" or "<=", in this notation's spelling."""
        return self.signs.get(sign, sign)

    def spaced(self, sign: str) -> str:
        """Write an operator with a space on each side, as in a + b."""
        return f" {self.sign(sign)} "

    def number(self, text: str) -> str:
        """Write an unsigned number, given as keyboard text such as "0.25" or "1.5e-7"."""
        return text

    def name(self, name: str) -> str:
        """Write the name of a variable or constant, given as it is in the tree, such as "lambda1"."""
        return name

    def word(self, text: str) -> str:
        """Write raw text as an ordinary word, escaping any characters that are unsafe in this format."""
        return printable(text)

    def brackets(self, inside: str) -> str:
        """Put round brackets around a written piece."""
        return f"({inside})"

    def commas(self, pieces: Sequence[str]) -> str:
        """Join written pieces with commas."""
        return ", ".join(pieces)

    def listed(self, pieces: Sequence[str]) -> str:
        """Write the pieces as a list in square brackets: [a, b]."""
        return f"[{self.commas(pieces)}]"

    def times(self, node: Op, left: str, right: str) -> str:
        """Write the product `node`, given its two factors already written, with any brackets that they need."""
        return f"{left}*{right}"

    def fraction(self, top: str, bottom: str) -> str:
        """Write a fraction, given its written numerator and denominator."""
        return f"{top}/{bottom}"

    def power(self, base: str, exponent: Node) -> str:
        """Write a power, given its written base and the tree of its exponent."""
        # The parser would read e^x*y as exp(x*y).
        return f"exp({self(exponent)})" if base == "e" else f"{base}^{self.operand(exponent, ATOM)}"

    def call(self, call: Call) -> str:
        """Write a call as the function's name followed by its arguments in brackets."""
        return self.row(self.function(call.name), self.arguments(call))

    def function(self, name: str) -> str:
        """Write the name of a function, given as it is in the tree, such as "ln"."""
        return _TYPED_NAMES.get(name, name)

    def arguments(self, call: Call) -> str:
        """Write a call's arguments in brackets. The `at=t` of piecewise is its default, and is left out."""
        keywords = [
            self.row(self.name(key), self.sign("="), self(value))
            for key, value in call.keywords
            if (call.name, key, value) != ("piecewise", "at", Name("t"))
        ]
        return self.brackets(self.commas([*map(self, call.args), *keywords]))


class Typeset(Notation):
    """The base class of notations that look like print, with Greek, subscripts, powers of ten and implied products.

    A subclass must supply `subscript`, `root`, `big` and `between`.
    """

    signs: ClassVar[dict[str, str]] = {"-": "−", "*": "×", "<=": "≤", ">=": "≥"}
    gap = " "  # goes between factors that would otherwise run together

    def precedence(self, node: Node) -> int:
        """Return how tightly the node binds in print, where 2e-7 is the product 2×10⁻⁷ and exp(x) may be a power."""
        if isinstance(node, Num) and "e" in format_numeral(node.text):
            return PRODUCT
        if isinstance(node, Call) and node.name in ("integral", "sum", "diff"):
            return PRODUCT
        if isinstance(node, Call) and self.is_power_of_e(node):
            return POWER
        return super().precedence(node)

    def leading_operand(self, node: Node) -> str:
        """Write the left side of a product or quotient, in brackets if it ends in a ∑ that would take in the rest."""
        last = self.end_factor(node, "right")
        ends_in_sum = isinstance(last, Call) and last.name == "sum"
        return self.brackets(self(node)) if ends_in_sum else super().leading_operand(node)

    def numerator(self, node: Node) -> str:
        """Write the left side of a quotient on one line, in brackets if it ends in a quotient: (a/b)/c, not a/b/c."""
        last = node
        while isinstance(last, Neg) or _is_operation(last, "*"):
            last = children(last)[-1]
        return self.brackets(self(node)) if _is_operation(last, "/") else super().numerator(node)

    def is_power_of_e(self, call: Call) -> bool:
        """Return whether the call is an exp(x) to be printed as e with a superscript, which suits only a simple x."""
        if not (self.stacked and _is_unary_call(call, "exp")) or height(call) > _MAX_RAISED_HEIGHT:
            return False
        return not any(isinstance(node, Call) or _is_operation(node, "/", "^") for node in walk(call.args[0]))

    def number(self, text: str) -> str:
        """Write a number given as keyboard text, with any exponent as a power of ten: "1.5e-7" becomes 1.5×10⁻⁷."""
        mantissa, _, exponent = text.partition("e")
        if not exponent:
            return self.digits(mantissa)
        places: Node = Neg(Num(exponent[1:])) if exponent[0] == "-" else Num(exponent)
        return self.row(self.digits(mantissa), self.sign("*"), self.power(self.digits("10"), places))

    def digits(self, text: str) -> str:
        """Write a run of digits that may have a decimal point but has no exponent, such as "1.5"."""
        return text

    def name(self, name: str) -> str:
        """Write a name as a letter or a word, with its subscript: "lambda1" becomes λ₁."""
        if name == "chi2":
            return self.power(self.letter("chi"), Num("2"))
        stem, index = split_name(name)
        symbol = self.letter(stem) if is_letter(stem) or stem == "infinity" else self.word(stem)
        return self.subscript(symbol, index) if index else symbol

    def letter(self, stem: str) -> str:
        """Write a one-letter symbol, given its name: "t" stays t, "lambda" becomes λ, and "infinity" becomes ∞."""
        return "∞" if stem == "infinity" else GREEK_LETTERS.get(stem, stem)

    def subscript(self, symbol: str, index: str) -> str:
        """Attach a subscript, given as raw text such as "0" or "max", to a written symbol."""
        raise NotImplementedError

    def function(self, name: str) -> str:
        """Write the name of a function as a textbook does: Γ for gamma, C for binomial and Φ⁻¹ for invPhi."""
        if name == "invChi2":
            return self.name("chi2")
        if name == "invT":
            return self.name("t")
        if name == "invPhi":
            return self.power(self.name("Phi"), Neg(Num("1")))
        return self.name(_PRINTED_NAMES.get(name, name))

    def times(self, node: Op, left: str, right: str) -> str:
        """Write the product `node` from its written factors, with a × only where it is needed: λt, but 2 × 3."""
        before, after = self.end_factor(node.left, "right"), self._leading_symbol(node.right)
        minus, unsigned = (self.sign("-"), node.left.operand) if isinstance(node.left, Neg) else ("", node.left)
        if not self.stacked and _is_operation(unsigned, "/"):  # a/b c would have two readings
            left = minus + self.brackets(self(unsigned))
            before = _BRACKETED
        if _needs_times_sign(before, after, node.right):
            return self.row(left, self.spaced("*"), right)
        return self.row(left, self.gap if self._needs_gap(before, after) else "", right)

    def _leading_symbol(self, node: Node) -> Node:
        """Return what the reader sees first in a product: its first factor, or the base if that is a plain power."""
        first = self.end_factor(node, "left")
        while isinstance(first, Op) and first.op == "^" and self.precedence(first.left) == ATOM:
            first = first.left
        return first

    def _needs_gap(self, before: Node, after: Node) -> bool:
        """Return whether two adjacent factors with no × would run together, as in t ln(x), x² y or t_max y."""
        if isinstance(after, Call) or isinstance(before, Call) or self.precedence(before) in (PRODUCT, POWER):
            return True
        has_underscore = any(isinstance(factor, Name) and "_" in factor.name for factor in (before, after))
        return isinstance(before, Name) and has_underscore

    def call(self, call: Call) -> str:
        """Write a call, with its own symbol if it has one, such as √, !, ∑ or ∫."""
        args = call.args
        if self.is_power_of_e(call):
            return self.power(self.letter("e"), args[0])
        match call.name, len(args):
            case "sqrt", 1:
                return self.root(args[0])
            case "factorial", 1:
                is_root = _is_unary_call(args[0], "sqrt")  # √4! would have two readings
                base = self.brackets(self(args[0])) if is_root else self.operand(args[0], ATOM)
                return self.row(base, self.sign("!"))
            case "ceil", 1:
                return self.row(self.sign("⌈"), self(args[0]), self.sign("⌉"))
            case "total" | "product", 1:
                return self.row(self.sign("∑" if call.name == "total" else "∏"), self.operand(args[0], POWER))
            case "given", 2:  # given(A, B) is "A | B"
                return self.row(self(args[0]), self.spaced("|"), self(args[1]))
            case "diff", 2:
                return self.fraction(*map(self._write_differential, args))
            case "integral", 4:  # integral(integrand, variable, low, high)
                body = self.row(self.operand(args[0], PRODUCT), self.gap, self.letter("d"), self(args[1]))
                return self.row(self.big("∫", args[2], args[3]), body)
            case "between", 3:
                return self.between(*args)
            case "sum", 4:  # sum(term, index, low, high)
                return self.row(self.big("∑", Op("=", args[1], args[2]), args[3]), self.operand(args[0], PRODUCT))
        return super().call(call)

    def _write_differential(self, node: Node) -> str:
        """Write the top or the bottom of a derivative: dt, or d ln(L) with a gap before the name of a function."""
        is_word = isinstance(node, Call) and not is_letter(split_name(node.name)[0])
        return self.row(self.letter("d"), self.gap if is_word else "", self.operand(node, ATOM))

    def between(self, inside: Node, low: Node, high: Node) -> str:
        """Write an antiderivative, `inside`, in square brackets with the limits at which it is to be evaluated."""
        raise NotImplementedError

    def root(self, inside: Node) -> str:
        """Write the square root of a tree."""
        raise NotImplementedError

    def big(self, sign: str, low: Node, high: Node) -> str:
        """Write a large operator, "∫" or "∑", with its lower and upper limits."""
        raise NotImplementedError


_BRACKETED = Op("+", Num("0"), Num("0"))  # stands for any factor that is written in brackets, as a sum is


def _needs_times_sign(before: Node, after: Node, right_factor: Node) -> bool:
    """Return whether a product would be misread with no × between the adjacent factors `before` and `after`.

    `right_factor` is the whole of what follows the ×, and `after` is the start of it.
    """
    is_before_digits = isinstance(after.args[0] if _is_unary_call(after, "factorial") else after, Num)  # x × 2
    is_before_fraction = _is_operation(after, "/")  # 2 × ½ is not the mixed number 2½
    is_arithmetic = isinstance(before, Num) and not names(right_factor) and not isinstance(after, Call)  # 2 × (1 − 0.8)
    is_repeated_name = isinstance(before, Name) and before == after  # t × t
    has_word = _is_word(before) or _is_word(after)  # mission × rate
    return is_before_digits or is_before_fraction or is_arithmetic or is_repeated_name or has_word


def _is_operation(node: Node, *operators: str) -> bool:
    """Return whether the top of the tree is one of these binary operators."""
    return isinstance(node, Op) and node.op in operators


def _is_unary_call(node: Node, name: str) -> TypeGuard[Call]:
    """Return whether the node is a call of the named function with one argument."""
    return isinstance(node, Call) and node.name == name and len(node.args) == 1


def _is_word(node: Node) -> bool:
    """Return whether the node is a name that is printed as a word, such as "rate", and not as a letter."""
    return isinstance(node, Name) and not is_letter(split_name(node.name)[0])


class Unicode(Typeset):
    """Writes a tree as one line of Unicode text for a terminal, such as exp(−λt₁) or 1.5×10⁻⁷."""

    _SUPERSCRIPTS = str.maketrans("0123456789−n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ")
    _SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")

    def subscript(self, symbol: str, index: str) -> str:
        """Attach a subscript to a symbol: in small digits if it is a number (t₀), and else after a "_" (t_max)."""
        return symbol + index.translate(self._SUBSCRIPTS) if index.isdigit() else f"{symbol}_{index}"

    def power(self, base: str, exponent: Node) -> str:
        """Write a power, with a superscript if the exponent is a whole number or n (x²), and else with "^"."""
        text = self(exponent)
        if re.fullmatch(r"−?\d+|n", text):
            return base + text.translate(self._SUPERSCRIPTS)
        return super().power(base, exponent)

    def root(self, inside: Node) -> str:
        """Write a square root as √x, or as √(...) where the sign's reach would be unclear."""
        is_factorial = _is_unary_call(inside, "factorial")
        return "√" + (self.brackets(self(inside)) if is_factorial else self.operand(inside, ATOM))

    def big(self, sign: str, low: Node, high: Node) -> str:
        """Write "∫" or "∑" with its limits on the same line: ∫[0 to ∞]."""
        return f"{sign}[{self(low)} to {self(high)}] "

    def between(self, inside: Node, low: Node, high: Node) -> str:
        """Write an antiderivative with its limits on the same line: [t²/2] from 0 to 5."""
        return f"[{self(inside)}] from {self(low)} to {self(high)}"


keyboard = Notation()  # keyboard(tree) is plain text, as an author would type it
unicode = Unicode()  # unicode(tree) is text for a terminal
