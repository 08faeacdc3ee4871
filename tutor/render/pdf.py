"""Writes documents as PDF, by generating source for the Typst typesetter and compiling it.

People's text enters that source only inside string literals, so it can never run as Typst code.
"""

import base64
import io
import re
from collections.abc import Callable, Iterable, Sequence
from typing import ClassVar

from tutor.bank.template import RichText
from tutor.errors import TutorError, printable
from tutor.expressions.notation import Typeset
from tutor.expressions.tree import Call, Node, Op
from tutor.folders import PACKAGE
from tutor.markup.elements import (
    CodeBlock,
    DataTable,
    DisplayedMaths,
    Image,
    ItemList,
    LatexFormula,
    Link,
    MathElement,
    Piece,
    Prose,
    Quotation,
    SectionHeading,
    Styled,
    TextBlock,
    split_blocks,
)
from tutor.markup.plain_text import describe_address, to_plain_text
from tutor.render.bidi import isolate_right_to_left
from tutor.render.document import (
    RESULT_LABEL,
    AnswerLine,
    Block,
    Document,
    Figure,
    Heading,
    KeepTogether,
    LabelledList,
    PaperSize,
    Paragraph,
    SystemDiagram,
    Table,
    as_rich,
)
from tutor.render.latex_typst import write_latex_as_typst
from tutor.render.pictures import diagram, plot_output

_TEXT_WIDTH = 460  # points: just under the width of A4 between its margins
_MAX_DIAGRAM_HEIGHT = 600  # points: with its caption, it fits on a page
_POINTS_PER_PIXEL = 0.71  # of a diagram, so that its text is as large as the text around it
_MAX_UNBROKEN_LINES = 6  # a step that is longer may go on to the next page
_DOCUMENTS_PER_BATCH = 10  # this limits memory: typst holds about a megabyte for each page of its last several runs
_TYPST_PAPER_NAMES = {PaperSize.A4: "a4", PaperSize.LETTER: "us-letter"}
_EMBEDDED_FONTS = ("New Computer Modern", "Libertinus Serif")
# Left to itself, typst takes Devanagari from its font for mathematics, which has the letters but does not join them.
_DEVANAGARI = re.compile("[\u0900-\u097f]")
_DEVANAGARI_FONTS = (
    "Noto Serif Devanagari",
    "Noto Sans Devanagari",
    "Lohit Devanagari",
    "Nirmala UI",  # on Windows
    "Kohinoor Devanagari",  # on macOS
)


def _string(text: str) -> str:
    """Return the text as a quoted and escaped Typst string literal."""
    return '"' + isolate_right_to_left(printable(text)).replace("\\", "\\\\").replace('"', '\\"') + '"'


def _array(texts: Iterable[str]) -> str:
    """Return the texts as a Typst array of string literals."""
    return f"({', '.join(map(_string, texts))},)"


def _boolean(value: bool) -> str:
    return "true" if value else "false"


class TypstMaths(Typeset):
    """Writes an expression tree in Typst's notation for mathematics. Call an instance with the tree."""

    stacked = True
    gap = "thin"
    signs: ClassVar[dict[str, str]] = {"*": "times", "|": "divides", "⌈": r"\⌈", "⌉": r"\⌉"}

    def row(self, *pieces: str) -> str:
        """Return the pieces of markup side by side, as one expression."""
        return " ".join(filter(None, pieces))

    def word(self, text: str) -> str:
        """Return a word or a name of several letters in upright type, with any special characters made harmless."""
        return f'class("normal", upright({_string(text)}))'

    def function(self, name: str) -> str:
        """Return the typeset name of a function. Those such as "exp" and "ln" are spaced as operators."""
        return f"op({_string(name)})" if name in ("exp", "ln", "erf", "erfc") else super().function(name)

    def subscript(self, symbol: str, index: str) -> str:
        """Return the typeset `symbol` with the plain text `index` as its subscript."""
        return f"attach({symbol}, b: {index if len(index) == 1 or index.isdigit() else self.word(index)})"

    def brackets(self, inside: str) -> str:
        """Return the typeset `inside` in round brackets, which grow to fit a fraction."""
        return f"lr(({inside}))"

    def commas(self, pieces: Sequence[str]) -> str:
        """Return the typeset pieces separated by commas."""
        return r" \, ".join(pieces)

    def fraction(self, top: str, bottom: str) -> str:
        """Return a stacked fraction of the typeset `top` over the typeset `bottom`."""
        return f"frac({top}, {bottom})"

    def power(self, base: str, exponent: Node) -> str:
        """Return the typeset `base` with the tree `exponent` as its superscript."""
        return f"attach({base}, t: {_typst_inline_maths(exponent)})"

    def root(self, inside: Node) -> str:
        """Return the tree `inside` under a square root sign."""
        return f"sqrt({self(inside)})"

    def big(self, sign: str, low: Node, high: Node) -> str:
        """Return a large operator, ∫ or ∑, with its lower and upper limits."""
        return f"attach({sign}, b: {self(low)}, t: {self(high)})"

    def between(self, inside: Node, low: Node, high: Node) -> str:
        """Return an antiderivative in square brackets, with the limits of integration at the closing bracket."""
        return self.big(f"lr([{self(inside)}])", low, high)


class InlineTypstMaths(TypstMaths):
    """Writes a tree in Typst's notation with its fractions as a/b, since a stacked one is tiny in a line or a power."""

    stacked = False

    def is_power_of_e(self, call: Call) -> bool:
        """Return whether an exp(x) is printed as e with a superscript, as it would be in a displayed equation."""
        return _typst_maths.is_power_of_e(call)

    def fraction(self, top: str, bottom: str) -> str:
        """Return the typeset `top` and `bottom` on one line, with a slash between them."""
        return f'{top} class("normal", slash) {bottom}'


_typst_maths, _typst_inline_maths = TypstMaths(), InlineTypstMaths()


def render_files(document: Document, stem: str) -> dict[str, bytes]:
    """Return {"<stem>.pdf": contents}: the document typeset as a PDF."""
    return {f"{stem}.pdf": _compile_pdf([document], two_sided=False)}


def render_combined_pdf(documents: Sequence[Document], advance: Callable[[int], None] = lambda count: None) -> bytes:
    """Return one PDF of all the documents, for printing on both sides of the paper.

    Each is padded to an even number of pages, so that no two documents share a sheet. `advance` is called with the
    number of documents in each batch that is done, to move a progress bar.
    """
    batches = []
    for start in range(0, len(documents), _DOCUMENTS_PER_BATCH):
        batch_documents = documents[start : start + _DOCUMENTS_PER_BATCH]
        batches.append(_compile_pdf(batch_documents, two_sided=True))
        advance(len(batch_documents))
    if len(batches) == 1:
        return batches[0]
    from pypdf import PdfReader, PdfWriter

    writer, output = PdfWriter(), io.BytesIO()
    for batch in batches:
        for page in PdfReader(io.BytesIO(batch)).pages:
            writer.add_page(page)
    writer.write(output)
    return output.getvalue()


def require_typst(otherwise: str = "Give --format html, and print from a browser.") -> None:
    """Raise TutorError if typst, the library that makes PDFs, is not installed.

    The message ends with `otherwise`, which tells the user what to do instead. Typst is not installed with this package
    on platforms for which it has no wheel, such as Windows on ARM.
    """
    try:
        import typst  # noqa: F401
    except ImportError:
        raise TutorError(f"A PDF needs the typst library, which this computer does not have. {otherwise}") from None


def _compile_pdf(documents: Sequence[Document], two_sided: bool) -> bytes:
    """Return one PDF of the documents, each starting a new page. `two_sided` pads each to an even number of pages."""
    require_typst()
    import typst

    template = (PACKAGE / "render" / "templates" / "document.typ").read_text(encoding="utf-8")
    title, paper = _string(documents[0].title), _string(_TYPST_PAPER_NAMES[documents[0].paper])
    styles = f"#show: styled.with({title}, {paper}, {_array([*_EMBEDDED_FONTS, *_DEVANAGARI_FONTS])})"
    source = "\n\n".join([template, styles, *(_render_document(document, two_sided) for document in documents)])
    try:
        # Searching the system's fonts takes longer than typesetting, so it is skipped where it can be.
        return typst.compile(source.encode(), ignore_system_fonts=_is_covered_by_embedded_fonts(source))
    except RuntimeError as error:
        raise TutorError(f"The PDF could not be typeset: {error}. Try --format html.") from None


# Blocks as Typst source. The Typst functions that they call are defined in templates/document.typ.


def _render_document(document: Document, two_sided: bool) -> str:
    texts = ", ".join(map(_string, (document.title, document.subtitle, document.owner)))
    return f"#booklet({texts}, {_boolean(two_sided)})[\n{_render_blocks(document.blocks)}\n]"


def _render_blocks(blocks: Sequence[Block]) -> str:
    """Return the Typst source for the blocks. A table that follows a step is set as part of that step."""
    sources: list[str] = []
    previous: Block | None = None
    for block in blocks:
        if isinstance(block, Table) and isinstance(previous, LabelledList) and _ends_with_a_step(previous):
            sources[-1] = _render_labelled_list(previous, block)
        else:
            sources.append(_render_block(block))
        previous = block
    return "\n\n".join(sources)


def _ends_with_a_step(block: LabelledList) -> bool:
    return bool(block.rows) and not block.title and all(label != RESULT_LABEL for label, _ in block.rows)


def _render_block(block: Block) -> str:
    """Return the Typst source for one block. Bar charts are not supported."""
    match block:
        case Heading():
            return f"#heading-with-aside({_string(block.text)}, {_string(block.aside)})"
        case Paragraph():
            return _render_paragraph(block)
        case LabelledList():
            return _render_labelled_list(block)
        case Table():
            cells = ", ".join(_render_inline(cell) for row in block.rows for cell in row)
            titles = "".join(f"{_render_inline(title)}, " for title in block.header)
            return f"#ruled-table(({titles}), {cells})"
        case AnswerLine():
            return f"#answer-line({_render_inline(block.wanted)}, {_boolean(block.working)})"
        case KeepTogether():
            return f"#keep-together[\n{_render_blocks(block.blocks)}\n]"
        case SystemDiagram():
            return _render_diagram(block)
        case Figure():
            image = plot_output.draw_figure_as_image(block, "svg").decode()
            return f"#picture({_string(image)}, auto, {_string(block.caption)})"
    return _render_text_block(block)


def _render_text_block(block: Block) -> str:
    """Return the Typst source for one block of an author's text."""
    match block:
        case Prose():
            return f"#block({_render_inline(block.text)})"
        case SectionHeading():
            return f"#section-heading({block.level}, {_render_inline(block.text)})"
        case Quotation():
            return f"#quotation({_render_inline(block.text)})"
        case DisplayedMaths():
            formulas = (_render_maths(piece) for piece in block.text if isinstance(piece, Node | LatexFormula))
            return f"#displayed($ {' '.join(formulas)} $)"
        case CodeBlock():
            return f"#code-block({_array(block.lines or [''])})"
        case ItemList():
            items = ", ".join(map(_render_inline, block.items))
            return f"#list({items})" if block.start is None else f"#enum(start: {block.start}, {items})"
        case DataTable():
            return _render_data_table(block)
        case Image():
            return f"#authors-image({_string(_as_svg(block))}, {_string(block.description)})"
    raise NotImplementedError(type(block).__name__)


def _render_data_table(table: DataTable) -> str:
    rows = table.rows if table.has_titles else table.rows[1:]
    cells = ", ".join(_render_inline(cell, _is_lone_equation(cell)) for row in rows for cell in row)
    return f"#data-table(({', '.join(table.alignments)},), {_boolean(table.has_titles)}, {cells})"


def _as_svg(image: Image) -> str:
    """Return an image as SVG. A PNG or JPEG is wrapped in one, which is the compact way to put it in Typst source."""
    if image.size is None:
        return image.data.decode()
    size = 'width="{}" height="{}"'.format(*image.size)
    address = f"data:image/{image.format};base64,{base64.b64encode(image.data).decode()}"
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{address}"/></svg>'


def _render_paragraph(paragraph: Paragraph) -> str:
    body = _render_inline(paragraph.text)
    if paragraph.tone == "quiet":
        body = f"quiet({body})"
    if paragraph.lead:
        return f"#paragraph-with-lead({_string(paragraph.lead)}, {body})"
    has_blocks = any(isinstance(piece, TextBlock) for piece in paragraph.text)
    return f"#block(sticky: {_boolean(not has_blocks)}, {body})"


def _render_labelled_list(block: LabelledList, table: Table | None = None) -> str:
    """Return a list that a page break can divide only between steps. Any `table` is added to its last step."""
    runs = [
        [_string(label), *(_render_inline(line, _is_equation(line)) for line in lines)]
        for label, lines in _join_words_to_equations(block.rows)
    ]
    if table:
        runs[-1].append(f"[{_render_block(table)}]")
    rows = ", ".join(f"({', '.join(run)})" for run in runs)
    return f"#notice({_string(block.title)}, {rows})" if block.title else f"#labelled-list({rows})"


def _join_words_to_equations(rows: Iterable[tuple[str, RichText]]) -> list[tuple[str, list[RichText]]]:
    """Return labelled rows in runs that must share a page: one step's lines, or a few at a time if it has many.

    A long step is divided only after an equation, so that no words are parted from the equation that they explain.
    """
    runs: list[tuple[str, list[RichText]]] = []
    for label, text in rows:
        lines = runs[-1][1] if runs and not label else []
        if lines and not (len(lines) >= _MAX_UNBROKEN_LINES and _is_equation(lines[-1])):
            lines.append(text)
        else:
            runs.append((label, [text]))
    return runs


def _render_diagram(block: SystemDiagram) -> str:
    layout = block.layout(True)
    drawing = diagram.to_drawing(layout)
    scale = min(_POINTS_PER_PIXEL, _TEXT_WIDTH / drawing.width, _MAX_DIAGRAM_HEIGHT / drawing.height)
    svg, caption = _string(diagram.write_svg(drawing)), _string(block.caption_for(layout))
    return f"#picture({svg}, {drawing.width * scale:.1f}pt, {caption})"


def _render_inline(text: RichText | str, full_size: bool = False) -> str:
    """Return a run of text and formulas as Typst content. `full_size` sets fractions as large as in an equation."""
    opening, blocks = split_blocks(as_rich(text))
    words = "".join(_render_piece(piece, full_size) for piece in opening)
    return f"[{words}" + "".join(f"\n\n{_render_text_block(block)}" for block in blocks) + "]"


def _render_piece(piece: Piece, full_size: bool) -> str:
    if isinstance(piece, str):
        return f"#{_string(piece)};"
    if isinstance(piece, Link):
        return f"#link({_string(piece.address)}, {_render_inline((*piece.text, describe_address(piece)))});"
    if isinstance(piece, Styled):
        if piece.style == "code":
            return f"#raw({_string(to_plain_text(piece.text))});"
        return f"#{'strong' if piece.style == 'strong' else 'emph'}({_render_inline(piece.text)});"
    if isinstance(piece, TextBlock):
        return _render_text_block(piece)
    if full_size or (isinstance(piece, LatexFormula) and _has_stacked_fraction(piece.layout)):
        return f"#full-size(${_render_maths(piece)}$);"
    return f"${_render_maths(piece, _typst_inline_maths)}$"


def _has_stacked_fraction(element: MathElement) -> bool:
    return element.tag == "mfrac" or any(map(_has_stacked_fraction, element.children))


def _render_maths(maths: Node | LatexFormula, write_tree: TypstMaths = _typst_maths) -> str:
    return write_latex_as_typst(maths, write_tree) if isinstance(maths, LatexFormula) else write_tree(maths)


def _is_lone_equation(text: RichText) -> bool:
    """Return whether the text is one equation and nothing else, as a cell of the formula sheet is."""
    return len(text) == 1 and isinstance(text[0], Op) and text[0].op in ("=", "≈")


def _is_equation(text: RichText) -> bool:
    """Return whether the text starts with a formula, and so is an equation and not a sentence."""
    return bool(text) and isinstance(text[0], Node | LatexFormula)


# Fonts


def find_texts_without_font(texts: Iterable[str]) -> list[str]:
    """Return those of the texts, such as students' names, that no font on this computer prints correctly in a PDF."""
    unusual = [text for text in texts if not _is_covered_by_embedded_fonts(text)]
    if not unusual or _has_font(" ".join(unusual)):
        return []
    return [text for text in unusual if not _has_font(text)]


def _has_font(text: str) -> bool:
    """Return whether this computer has fonts for all of the text, by trying to typeset it as an archival PDF (PDF/A).

    In an ordinary PDF, Typst silently draws a box for a missing letter. PDF/A forbids that, so Typst reports it.
    """
    require_typst()
    import typst

    source = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{_string(text)}"
    if _DEVANAGARI.search(text):
        letter = f"text(font: {_array(_DEVANAGARI_FONTS)}, fallback: false)[क]"
        source += f'\n#context assert(measure({letter}).width > 0pt, message: "no font")'
    try:
        typst.compile(source.encode(), pdf_standards=["a-2b"])
    except RuntimeError as error:
        return "font" not in str(error)
    return True


def _is_covered_by_embedded_fonts(text: str) -> bool:
    """Return whether the text has only what Typst's own fonts cover: Latin, Greek, Cyrillic and common symbols."""
    return all(char < "\u0500" or "\u1e00" <= char < "\u2700" for char in set(text))
