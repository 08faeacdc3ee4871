"""Typesets expression trees as MathML, the markup for mathematics in HTML."""

from collections.abc import Sequence
from html import escape

from tutor.errors import printable
from tutor.expressions.notation import Typeset
from tutor.expressions.tree import Node


class MathML(Typeset):
    """Writes an expression tree as the MathML that goes inside a <math> element. Call an instance with the tree.

    >>> from tutor.expressions.tree import Name, Num, Op
    >>> MathML()(Op("/", Num("1"), Name("lambda")))
    '<mfrac><mn>1</mn><mi>λ</mi></mfrac>'
    """

    stacked = True
    gap = '<mspace width="0.17em"/>'

    def row(self, *pieces: str) -> str:
        """Return the pieces of markup side by side, as one expression."""
        return f"<mrow>{''.join(pieces)}</mrow>"

    def sign(self, sign: str) -> str:
        """Return an operator or a punctuation mark as an <mo> element, with "*" written as ×."""
        return f"<mo>{escape(super().sign(sign))}</mo>"

    def spaced(self, sign: str) -> str:
        """Return an operator with space on each side. MathML adds the space itself, except for the "|" of P(A | B)."""
        return self.sign(sign) if sign != "|" else '<mo stretchy="false" lspace="0.25em" rspace="0.25em">|</mo>'

    def digits(self, text: str) -> str:
        """Return the digits of a number as an <mn> element."""
        return f"<mn>{text}</mn>"

    def letter(self, stem: str) -> str:
        """Return the symbol for a Latin letter, for the name of a Greek one such as "lambda", or for "infinity"."""
        symbol = super().letter(stem)
        is_greek_capital = stem[0].isupper() and symbol != stem  # these are upright by convention
        return f'<mi mathvariant="normal">{symbol}</mi>' if is_greek_capital else f"<mi>{symbol}</mi>"

    def word(self, text: str) -> str:
        """Return a word or a name of several letters in upright type, with any special characters made harmless."""
        return f"<mtext>{escape(printable(text))}</mtext>"

    def subscript(self, symbol: str, index: str) -> str:
        """Return the typeset `symbol` with the plain text `index` as its subscript."""
        return f"<msub>{symbol}{self.name(index) if index.isalpha() else self.word(index)}</msub>"

    def brackets(self, inside: str) -> str:
        """Return the typeset `inside` in round brackets, which grow to fit a fraction, an integral or a sum."""
        stretchy = "" if "<mfrac>" in inside or "<msubsup>" in inside else ' stretchy="false"'
        return self.row(f"<mo{stretchy}>(</mo>", inside, f"<mo{stretchy}>)</mo>")

    def commas(self, pieces: Sequence[str]) -> str:
        """Return the typeset pieces separated by commas."""
        return self.row(self.sign(",").join(pieces))

    def listed(self, pieces: Sequence[str]) -> str:
        """Return the typeset pieces as a list in square brackets."""
        return self.row(self.sign("["), self.commas(pieces), self.sign("]"))

    def fraction(self, top: str, bottom: str) -> str:
        """Return a stacked fraction of the typeset `top` over the typeset `bottom`."""
        return f"<mfrac>{top}{bottom}</mfrac>"

    def power(self, base: str, exponent: Node) -> str:
        """Return the typeset `base` with the tree `exponent` as its superscript."""
        return f"<msup>{base}{self(exponent)}</msup>"

    def root(self, inside: Node) -> str:
        """Return the tree `inside` under a square root sign."""
        return f"<msqrt>{self(inside)}</msqrt>"

    def big(self, sign: str, low: Node, high: Node) -> str:
        """Return a large operator, ∫ or ∑, with its lower and upper limits."""
        return f"<msubsup>{self.sign(sign)}{self(low)}{self(high)}</msubsup>"

    def between(self, inside: Node, low: Node, high: Node) -> str:
        """Return an antiderivative in square brackets, with the limits of integration at the closing bracket."""
        return f"<msubsup>{self.listed([self(inside)])}{self(low)}{self(high)}</msubsup>"


mathml = MathML()
