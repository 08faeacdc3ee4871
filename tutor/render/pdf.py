"""Documents as PDF, through typst. People's text goes in only as string literals."""

from collections.abc import Sequence
from functools import singledispatch
from typing import ClassVar

from tutor.bank.template import Rich
from tutor.errors import TutorError, printable
from tutor.folders import PACKAGE
from tutor.maths.notation import Typeset
from tutor.maths.tree import Node
from tutor.render import diagram, plot_output
from tutor.render.document import AnswerLine, Document, Drawing, Facts, Figure, Heading, Paragraph, Table, rich

_TEXT_WIDTH = 460  # points


def _string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


class TypstMaths(Typeset):
    stacked = True
    gap = "thin"
    signs: ClassVar[dict[str, str]] = {"*": "times", "|": "divides", "⌈": r"\⌈", "⌉": r"\⌉"}

    def row(self, *pieces: str) -> str:
        return " ".join(filter(None, pieces))

    def word(self, text: str) -> str:
        return f'class("normal", upright({_string(text)}))'

    def function(self, name: str) -> str:
        return f"op({_string(name)})" if name in ("exp", "ln", "erf", "erfc") else super().function(name)

    def subscript(self, symbol: str, index: str) -> str:
        return f"attach({symbol}, b: {index if len(index) == 1 or index.isdigit() else self.word(index)})"

    def brackets(self, inside: str) -> str:
        return f"lr(({inside}))"

    def commas(self, pieces: Sequence[str]) -> str:
        return r" \, ".join(pieces)

    def fraction(self, top: str, bottom: str) -> str:
        return f"frac({top}, {bottom})"

    def power(self, base: str, exponent: Node) -> str:
        return f"attach({base}, t: {self(exponent)})"

    def root(self, inside: Node) -> str:
        return f"sqrt({self(inside)})"

    def big(self, sign: str, low: Node, high: Node) -> str:
        return f"attach({sign}, b: {self(low)}, t: {self(high)})"

    def between(self, inside: Node, low: Node, high: Node) -> str:
        return self.big(f"lr([{self(inside)}])", low, high)


_maths = TypstMaths()


def _content(text: Rich | str, display: bool = False) -> str:
    form = "#shown(${}$);" if display else "${}$"
    return f"[{''.join(f'#{_string(p)};' if isinstance(p, str) else form.format(_maths(p)) for p in rich(text))}]"


def _is_equation(text: Rich) -> bool:
    """Whether a row is a line of working, to be set at full size, and not a sentence."""
    return bool(text) and not isinstance(text[0], str)


@singledispatch
def _write(block: object) -> str:
    raise NotImplementedError


@_write.register
def _(block: Heading) -> str:
    return f"#titled({_string(block.text)}, {_string(block.aside)})"


@_write.register
def _(block: Paragraph) -> str:
    body = f"quiet({_content(block.text)})" if block.tone == "quiet" else _content(block.text)
    return f"#led({_string(block.lead)}, {body})" if block.lead else f"#block(sticky: true, {body})"


@_write.register
def _(block: Facts) -> str:
    rows = ", ".join(f"({_string(name)}, {_content(text, _is_equation(text))})" for name, text in block.rows)
    return f"#notice({_string(block.title)}, {rows})" if block.title else f"#facts({rows})"


@_write.register
def _(block: Table) -> str:
    cells = ", ".join(_content(cell) for row in block.rows for cell in row)
    return f"#ruled(({', '.join(map(_string, block.header))},), {cells})"


@_write.register
def _(block: AnswerLine) -> str:
    return f"#answer-line({_content(block.wanted)})"


@_write.register
def _(block: Drawing) -> str:
    layout = block.layout(True)
    caption = _string(f"{block.name} {layout.caption}".strip())
    return f"#picture({_string(diagram.as_svg(layout))}, {min(layout.width * 6.4, _TEXT_WIDTH)}pt, {caption})"


@_write.register
def _(block: Figure) -> str:
    return f'#picture({_string(plot_output.as_image(block, "svg").decode())}, auto, "")'


def files(document: Document, stem: str) -> dict[str, bytes]:
    import typst

    template = (PACKAGE / "render" / "templates" / "document.typ").read_text(encoding="utf-8")
    opening = f"#show: page-of.with({_string(document.title)}, {_string(document.subtitle)})"
    source = "\n\n".join([template, opening, *map(_write, document.blocks)])
    try:
        # The embedded fonts cover Latin, Greek and Cyrillic, and searching the system's takes longer than typesetting.
        pdf = typst.compile(source.encode(), ignore_system_fonts=all(_is_embedded(char) for char in set(source)))
    except RuntimeError as error:
        raise TutorError(f"The PDF could not be typeset: {error}. Try --format html.") from None
    return {f"{stem}.pdf": pdf}


def _is_embedded(char: str) -> bool:
    return char < "\u0530" or "\u1e00" <= char < "\u2700"
