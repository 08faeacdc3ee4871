"""Writes documents as Markdown, with mathematics in the form of LaTeX that GitHub and GitLab typeset."""

import hashlib
import re
import textwrap
from collections.abc import Callable, Iterable, Sequence
from typing import ClassVar

from msgspec.structs import replace

from tutor.bank.template import RichText, to_plain_text
from tutor.errors import printable
from tutor.expressions.greek import GREEK_LETTERS
from tutor.expressions.notation import Typeset, unicode
from tutor.expressions.tree import Node, Num, Text
from tutor.markup.elements import (
    CodeBlock,
    DataTable,
    DisplayedMaths,
    Image,
    ItemList,
    LatexFormula,
    Link,
    Piece,
    Prose,
    Quotation,
    SectionHeading,
    Styled,
    split_blocks,
    to_blocks,
)
from tutor.markup.plain_text import flatten
from tutor.render.bidi import isolate_right_to_left
from tutor.render.document import (
    AnswerLine,
    Block,
    Document,
    Figure,
    Heading,
    KeepTogether,
    LabelledList,
    Paragraph,
    SystemDiagram,
    Table,
    as_rich,
)
from tutor.render.pictures import diagram, plot_output

_BLANK_TO_FILL_IN = r"\_" * 16
_IMAGE_NAME_DIGITS = 12
_STYLE_MARKS = {"emphasis": "*", "strong": "**"}
_ALIGNMENT_RULES = {"left": "---", "center": ":-:", "right": "--:"}
_MARKDOWN_SYNTAX = re.compile(
    r"[\\`*_\[\]<>#|$&~]"  # special anywhere
    r"|^[-+=](?= )"  # a bullet or an underline at the start
    r"|(?<=^\d)\.(?= )"  # the full stop of "1. ", which would start a numbered list
)


class Latex(Typeset):
    """Writes an expression tree as LaTeX, without the dollar signs around it. Call an instance with the tree."""

    stacked = True
    gap = r"\,"
    signs: ClassVar[dict[str, str]] = {
        "*": r"\times ",
        "<=": r"\le ",
        ">=": r"\ge ",
        "<": r"\lt ",
        ">": r"\gt ",
        "≈": r"\approx ",
        "|": r"\mid ",
        "⌈": r"\lceil ",
        "⌉": r"\rceil ",
        "∑": r"\sum ",
        "∏": r"\prod ",
    }

    def letter(self, stem: str) -> str:
        """Return the symbol for a Latin letter, for the name of a Greek one such as "lambda", or for "infinity"."""
        if stem == "infinity":
            return r"\infty "
        return f"\\{stem} " if stem in GREEK_LETTERS else stem

    def word(self, text: str) -> str:
        """Return a word or a name of several letters in upright type, with any special characters made harmless."""
        return rf"\mathrm{{{re.sub('[^A-Za-z0-9]+', '~', text)}}}"

    def subscript(self, symbol: str, index: str) -> str:
        """Return the typeset `symbol` with the plain text `index` as its subscript."""
        return f"{symbol.strip()}_{{{index if len(index) == 1 or index.isdigit() else self.word(index)}}}"

    def brackets(self, inside: str) -> str:
        """Return the typeset `inside` in round brackets, which grow to fit a fraction, an integral or a sum."""
        is_tall = any(command in inside for command in (r"\frac", r"\int", r"\sum"))
        return rf"\left({inside}\right)" if is_tall else f"({inside})"

    def fraction(self, top: str, bottom: str) -> str:
        """Return a stacked fraction of the typeset `top` over the typeset `bottom`."""
        return rf"\frac{{{top}}}{{{bottom}}}"

    def power(self, base: str, exponent: Node) -> str:
        """Return the typeset `base` with the tree `exponent` as its superscript."""
        return f"{base}^{{{self(exponent)}}}"

    def root(self, inside: Node) -> str:
        """Return the tree `inside` under a square root sign."""
        return rf"\sqrt{{{self(inside)}}}"

    def big(self, sign: str, low: Node, high: Node) -> str:
        """Return a large operator, ∫ or ∑, with its lower and upper limits."""
        return (r"\int" if sign == "∫" else r"\sum") + f"_{{{self(low)}}}^{{{self(high)}}} "

    def between(self, inside: Node, low: Node, high: Node) -> str:
        """Return an antiderivative in square brackets, with the limits of integration at the closing bracket."""
        return rf"\left[{self(inside)}\right]_{{{self(low)}}}^{{{self(high)}}}"


latex = Latex()


def write_latex(maths: Node | LatexFormula) -> str:
    """Return an expression tree, or an author's own LaTeX with its values filled in, as LaTeX with no dollar signs."""
    return maths.write_source(latex) if isinstance(maths, LatexFormula) else latex(maths)


def name_image(image: Image) -> str:
    """Return a file name for an image, "image-HASH.png" for a PNG, where HASH is a short hash of its bytes."""
    return f"image-{hashlib.sha256(image.data).hexdigest()[:_IMAGE_NAME_DIGITS]}.{image.format}"


def render_files(document: Document, stem: str) -> dict[str, bytes]:
    """Render a document as Markdown, and return the bytes of each file that it needs, by relative path.

    The text is "<stem>.md", and the plots and images that it links to are in "<stem>-figures/". Nothing is saved to
    disk.
    """
    writer = _MarkdownWriter(f"{stem}-figures")
    text = writer.render_document(document)
    plots = {path: plot_output.draw_figure_as_image(figure, "svg") for path, figure in writer.figures.items()}
    return {f"{stem}.md": text.encode(), **plots, **writer.images}


def render_markdown(document: Document, figure_folder: str) -> tuple[str, dict[str, Figure]]:
    """Return the document as Markdown text, and the figures that the text links to, by their paths in `figure_folder`.

    The figures are not drawn here.
    """
    writer = _MarkdownWriter(figure_folder)
    return writer.render_document(document), writer.figures


class _MarkdownWriter:
    """Writes blocks as Markdown, and collects each plot and image that it has written a link to."""

    def __init__(self, figure_folder: str) -> None:
        self.figure_folder = figure_folder
        self.figures: dict[str, Figure] = {}  # by the path in the link
        self.images: dict[str, bytes] = {}  # likewise

    def render_document(self, document: Document) -> str:
        """Return the Markdown for a whole document."""
        head = [f"# {_escape(document.title)}", _escape(document.subtitle)]
        return _join_paragraphs([*head, *map(self.render_block, document.blocks)]) + "\n"

    def render_block(self, block: Block) -> str:
        """Return the Markdown for one block. Bar charts are not supported."""
        match block:
            case Heading():
                return f"{'#' * block.level} {_escape(': '.join(filter(None, (block.aside, block.text))))}"
            case Paragraph():
                opening, blocks = split_blocks(block.text)
                first = _render_paragraph(replace(block, text=opening))
                return _join_paragraphs([first, *map(self.render_block, blocks)])
            case LabelledList():
                return _render_labelled_list(block, self._render_item)
            case Table():
                return _render_table((block.header, *block.rows), ["---"] * len(block.header))
            case AnswerLine():
                return f"Answer ({_render_inline(block.wanted)}): {_BLANK_TO_FILL_IN}"
            case KeepTogether():
                return _join_paragraphs(map(self.render_block, block.blocks))
            case SystemDiagram():
                return _render_diagram(block)
            case Figure():
                return self._link_figure(block)
        return self._render_text_block(block)

    def _render_text_block(self, block: Block) -> str:
        """Return the Markdown for one block of an author's text."""
        match block:
            case Prose():
                return _render_inline(block.text).strip()
            case SectionHeading():
                return f"{'#' * block.level} {_render_inline(block.text)}"
            case Quotation():
                return _quote(_join_paragraphs(map(self.render_block, to_blocks(block.text))))
            case DisplayedMaths():
                return _fence(
                    [write_latex(piece) for piece in flatten(block.text) if not isinstance(piece, str)], "math"
                )
            case CodeBlock():
                return _fence(list(map(printable, block.lines)), "text")
            case ItemList():
                markers = (marker.replace("•", "-") + " " for marker in block.markers)
                return "\n".join(map(self._render_item, markers, block.items))
            case DataTable():
                return _render_table(block.rows, [_ALIGNMENT_RULES[side] for side in block.alignments])
            case Image():
                path = f"{self.figure_folder}/{name_image(block)}"
                self.images[path] = block.data
                return f"![{_escape(block.description)}](<{path}>)"
        raise NotImplementedError(type(block).__name__)

    def _render_item(self, marker: str, text: RichText, label: str = "") -> str:
        """Return one item of a list, after a marker such as "- " and any label, with its blocks indented under it."""
        opening, blocks = split_blocks(text)
        indented = (textwrap.indent(self.render_block(block), " " * len(marker)) for block in blocks)
        return "\n\n".join([f"{marker}{label}{_render_inline(opening)}", *indented])

    def _link_figure(self, figure: Figure) -> str:
        """Return an image link to the figure's SVG file, and record that the file is needed."""
        path = f"{self.figure_folder}/{figure.name}.svg"
        self.figures[path] = figure
        link = f"![{_escape('; '.join(panel.title for panel in figure.panels))}](<{path}>)"
        return f"{link}\n\n{_escape(figure.caption)}" if figure.caption else link


def _join_paragraphs(paragraphs: Iterable[str]) -> str:
    return "\n\n".join(filter(None, paragraphs))


def _quote(markdown: str) -> str:
    return "\n".join(f"> {line}".rstrip() for line in markdown.split("\n"))


def _fence(lines: Sequence[str], language: str) -> str:
    """Return lines as a block of code, between fences that are longer than any run of backticks in them."""
    fence = "```" + max(re.findall("`+", "".join(lines)), default="")
    return "\n".join([fence + language, *lines, fence])


def _render_paragraph(paragraph: Paragraph) -> str:
    text = _render_inline(paragraph.text).strip()
    if paragraph.tone == "quiet" and text:
        text = f"*{text}*"
    return f"**{_escape(paragraph.lead)}** {text}" if paragraph.lead else text


def _render_labelled_list(block: LabelledList, render_item: Callable[[str, RichText, str], str]) -> str:
    """Return a numbered list where the labels are numbers, and otherwise bullets. One with a title is a quotation."""
    lines: list[str] = []
    for label, text in block.rows:
        if label[:1].isdigit():
            lines.append(render_item(f"{label} ", text, ""))
        elif label:
            lines.append(render_item("- ", text, f"*{label}:* "))
        else:
            lines.append(render_item("  - ", text, ""))
    if block.title:
        return _quote("\n".join([f"**{_escape(block.title)}**", "", *lines]))
    return "\n".join(lines)


def _render_table(rows: Iterable[Sequence[RichText | str]], rule: Sequence[str]) -> str:
    """Return a table whose first row holds the titles. `rule` has what goes under each title, such as "---"."""
    header, *body = [[re.sub(r"(?<!\\)\|", r"\\|", _render_inline(as_rich(cell))) for cell in row] for row in rows]
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, rule, *body))


def _render_diagram(block: SystemDiagram) -> str:
    """Return the diagram drawn with characters, in a code block."""
    layout = block.layout(True)
    lines = diagram.draw_as_text(layout)
    if block.name:
        lines.insert(0, f"{block.name}:")
    if layout.caption:
        lines.append(layout.caption)
    return "\n".join(["```text", *lines, "```"])


def _render_inline(text: RichText) -> str:
    """Return a run of text as Markdown, with its strings escaped and its formulas as LaTeX between $` and `$."""
    return "".join(map(_render_piece, text))


def _render_piece(piece: Piece) -> str:
    if isinstance(piece, str):
        return _escape(piece)
    if isinstance(piece, Num | Text):  # a lone number or word needs no typesetting
        return _escape(unicode(piece))
    if isinstance(piece, Node | LatexFormula):
        return f"$`{' '.join(write_latex(piece).split())}`$"
    if isinstance(piece, Link):
        return f"[{_render_inline(piece.text)}](<{piece.address}>)"
    if not isinstance(piece, Styled):  # a block, where there is no room for one
        return " " + _render_inline(flatten((piece,)))
    if piece.style == "code":
        code = printable(to_plain_text(piece.text))
        ticks = "`" + max(re.findall("`+", code), default="")
        return f"{ticks} {code} {ticks}" if "`" in code else f"`{code}`"
    return _STYLE_MARKS[piece.style] + _render_inline(piece.text) + _STYLE_MARKS[piece.style]


def _escape(text: str) -> str:
    """Return the text with a backslash before each character that Markdown would take for formatting."""
    return _MARKDOWN_SYNTAX.sub(r"\\\g<0>", isolate_right_to_left(printable(text)))
