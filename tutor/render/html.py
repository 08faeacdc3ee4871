"""Documents as one self-contained HTML file, with MathML and no scripts."""

import base64
from collections.abc import Sequence
from functools import cache
from html import escape

import jinja2
from markupsafe import Markup

from tutor.bank.template import Rich
from tutor.errors import printable
from tutor.folders import PACKAGE
from tutor.maths.notation import Typeset
from tutor.maths.tree import Node
from tutor.render import diagram, plot_output
from tutor.render.direction import isolated
from tutor.render.document import Document, rich


class MathML(Typeset):
    stacked = True
    gap = '<mspace width="0.17em"/>'

    def row(self, *pieces: str) -> str:
        return f"<mrow>{''.join(pieces)}</mrow>"

    def sign(self, sign: str) -> str:
        return f"<mo>{escape(super().sign(sign))}</mo>"

    def spaced(self, sign: str) -> str:
        return self.sign(sign) if sign != "|" else '<mo stretchy="false" lspace="0.25em" rspace="0.25em">|</mo>'

    def digits(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def letter(self, stem: str) -> str:
        symbol = super().letter(stem)
        return (
            f'<mi mathvariant="normal">{symbol}</mi>' if stem[0].isupper() and symbol != stem else f"<mi>{symbol}</mi>"
        )

    def word(self, text: str) -> str:
        return f"<mtext>{escape(printable(text))}</mtext>"

    def subscript(self, symbol: str, index: str) -> str:
        return f"<msub>{symbol}{self.name(index) if index.isalpha() else self.word(index)}</msub>"

    def brackets(self, inside: str) -> str:
        stretchy = "" if "<mfrac>" in inside else ' stretchy="false"'
        return self.row(f"<mo{stretchy}>(</mo>", inside, f"<mo{stretchy}>)</mo>")

    def commas(self, pieces: Sequence[str]) -> str:
        return self.row(self.sign(",").join(pieces))

    def listed(self, pieces: Sequence[str]) -> str:
        return self.row(self.sign("["), self.commas(pieces), self.sign("]"))

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac>{top}{bottom}</mfrac>"

    def power(self, base: str, exponent: Node) -> str:
        return f"<msup>{base}{self(exponent)}</msup>"

    def root(self, inside: Node) -> str:
        return f"<msqrt>{self(inside)}</msqrt>"

    def big(self, sign: str, low: Node, high: Node) -> str:
        return f"<msubsup>{self.sign(sign)}{self(low)}{self(high)}</msubsup>"

    def between(self, inside: Node, low: Node, high: Node) -> str:
        return f"<msubsup>{self.listed([self(inside)])}{self(low)}{self(high)}</msubsup>"


_mathml = MathML()


def _text(text: str) -> str:
    return isolated(escape(printable(text)), "<bdi>", "</bdi>")


def _inline(text: Rich | str, display: bool = False) -> Markup:
    opening = '<math displaystyle="true">' if display else "<math>"
    pieces = (_text(p) if isinstance(p, str) else f"{opening}{_mathml(p)}</math>" for p in rich(text))
    return Markup("".join(pieces))


@cache
def environment() -> jinja2.Environment:
    """The templates are ours; people's text only ever passes through them as escaped data."""
    loader = jinja2.FileSystemLoader(PACKAGE / "render" / "templates")
    result = jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
    result.filters |= {
        "inline": _inline,
        "printable": printable,
        "kind": lambda block: type(block).__name__,
        "diagram": lambda layout: Markup(diagram.as_svg(layout)),
        "image": lambda figure: base64.b64encode(plot_output.as_image(figure, "svg")).decode(),
    }
    return result


def files(document: Document, stem: str) -> dict[str, bytes]:
    return {f"{stem}.html": environment().get_template("document.html").render(document=document).encode()}
