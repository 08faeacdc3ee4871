"""Documents as one self-contained HTML file, with MathML and no scripts."""

import base64
from functools import cache
from html import escape

import jinja2
from markupsafe import Markup

from tutor.bank.template import Rich
from tutor.errors import printable
from tutor.folders import PACKAGE
from tutor.render.direction import isolated
from tutor.render.document import Document, rich
from tutor.render.mathml import mathml
from tutor.render.pictures import diagram, plot_output


def _text(text: str) -> str:
    return isolated(escape(printable(text)), "<bdi>", "</bdi>")


def _inline(text: Rich | str, display: bool = False) -> Markup:
    opening = '<math displaystyle="true">' if display else "<math>"
    pieces = (_text(p) if isinstance(p, str) else f"{opening}{mathml(p)}</math>" for p in rich(text))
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
