"""The blocks that a document is made of: headings, paragraphs, lists, tables, plots and diagrams.

Blocks are plain data, which the module of each output format writes. Text that may hold mathematics has the type
`RichText`: a sequence of strings and expression trees, such as ("The rate is ", Name("lambda"), "."). An
author's Markdown adds styled words and LaTeX, and blocks of its own (`TextBlock`), which may also end any `RichText`.
"""

from collections.abc import Callable, Mapping, Sequence
from enum import Enum

from msgspec import Struct

from tutor.bank.template import RichText
from tutor.markup.elements import TextBlock


class Heading(Struct, frozen=True):
    """A heading in a document. Level 1 is the largest."""

    text: str
    level: int = 1
    aside: str = ""  # shown beside the text, such as a problem's id


class Paragraph(Struct, frozen=True):
    """A paragraph of text and mathematics, which may open with a few bold words such as "Correct." or "(a)"."""

    text: RichText
    lead: str = ""  # the bold words
    tone: str = "plain"  # sets the colour: "plain", "quiet" (grey), "good", "bad" or "warning"


class LabelledList(Struct, frozen=True):
    """A list of rows that each have a label at the left, such as "Step 1" or "Result" in a worked solution."""

    rows: Sequence[tuple[str, RichText]]  # (label, text); a row with an empty label continues the one above
    title: str = ""  # a list with a title is drawn in a box, as an erratum is


RESULT_LABEL = "Result"  # the row of a LabelledList with this label is highlighted


class Table(Struct, frozen=True):
    """A table in a document, with one row of column titles. Any cell may hold mathematics."""

    header: Sequence[RichText | str]
    rows: Sequence[Sequence[RichText | str]]


class BarChart(Struct, frozen=True):
    """A chart of horizontal bars, each with a label and a note. Only the terminal and HTML can show one."""

    rows: Sequence[tuple[str, float, str]]  # (label, length from 0 to 1, note to print beside the bar)


class AnswerLine(Struct, frozen=True):
    """The place for a student's answer, with what is expected there, such as "in hours, to 3 significant digits"."""

    wanted: RichText
    working: bool = False  # whether a printed copy leaves room above the line for the student's working


class KeepTogether(Struct, frozen=True):
    """A group of blocks to print on one page, such as a question and its answer line. A terminal cannot show one."""

    blocks: Sequence["Block"]


# Plots

Tick = tuple[float, str]  # a position on an axis, and the label printed there


class CurveStyle(Enum):
    """How the points of a curve are drawn."""

    LINE = "line"
    DOTS = "dots"
    TICKS = "ticks"  # short upright strokes on the curve before, as for censored units
    AREA = "area"  # shading down to the curve's base


class PlotCurve(Struct, frozen=True):
    """One series of points in a plot, given as positions along its axes."""

    name: str  # for the legend; may be empty
    xs: Sequence[float]
    ys: Sequence[float]
    style: CurveStyle = CurveStyle.LINE
    base: float = 0.0


class PlotAxis(Struct, frozen=True):
    """One axis of a plot: its label, the positions of its two ends, and its ticks as (position, label) pairs.

    Positions are spaced evenly on the page. So on a logarithmic axis they are the logarithms of the values.
    """

    label: str
    low: float
    high: float
    ticks: Sequence[Tick]


class PlotMark(Struct, frozen=True):
    """A labelled dashed line across a plot, which marks a value of x or, if it is not vertical, of y."""

    label: str
    position: float
    is_vertical: bool = True


class PlotPanel(Struct, frozen=True):
    """One pair of axes in a figure, with its title and what is drawn on it."""

    title: str
    x_axis: PlotAxis
    y_axis: PlotAxis
    curves: Sequence[PlotCurve]
    marks: Sequence[PlotMark] = ()

    @property
    def coloured_curves(self) -> list[tuple[PlotCurve, int]]:
        """Return each curve with the number of its colour, from 0. Ticks take the colour of the curve before them."""
        coloured, colour = [], -1
        for curve in self.curves:
            colour += curve.style is not CurveStyle.TICKS
            coloured.append((curve, colour))
        return coloured

    @property
    def has_legend(self) -> bool:
        """Return whether the plot needs a legend, which it does if there are named curves to tell apart."""
        return len(self.curves) > 1 and any(curve.name for curve in self.curves)

    @property
    def description(self) -> str:
        """Return a sentence that names the plot, its axes and what is on it, for those who cannot see it."""
        subject = f"{self.title}: {self.y_axis.label}" if self.y_axis.label else self.title
        shown = ", ".join(filter(None, [*(curve.name for curve in self.curves), *(mark.label for mark in self.marks)]))
        return f"{subject} against {self.x_axis.label}{f', showing {shown}' if shown else ''}."


class Figure(Struct, frozen=True):
    """A group of plots that are shown together, such as R(t), F(t), f(t) and h(t) of one life."""

    name: str  # names the image's file, in a format that keeps images in separate files
    panels: Sequence[PlotPanel]
    caption: str = ""  # what to see in the plots; it is printed under them

    @property
    def description(self) -> str:
        """Return the plots in words, for those who cannot see them."""
        return " ".join(panel.description for panel in self.panels)


# Diagrams. They are laid out on a grid of characters, so that one layout serves both for text and for SVG.


class BoxShape(Enum):
    """The outline of a box in a diagram."""

    SQUARE = "square"  # a unit, a top event or a working state
    ROUND = "round"  # a switch, a voter or a failed state
    BARE = "bare"  # text with no outline
    ARROWHEAD = "arrowhead"  # its text is "v" or "^"
    GATE = "gate"  # its text is "AND", "OR" or for a voting gate, such as "2/3"
    BASIC_EVENT = "basic event"
    EVENT_NOTE = "event note"  # a line of text under a basic event

    def enclose(self, text: str) -> str:
        """Return the text inside the characters that stand for this outline, as in "[pump]"."""
        return _OUTLINE_PATTERNS.get(self, " {} ").format(text)


_OUTLINE_PATTERNS = {
    BoxShape.SQUARE: "[{}]",
    BoxShape.ROUND: "({})",
    BoxShape.ARROWHEAD: "{}",
    BoxShape.GATE: "<{}>",
    BoxShape.BASIC_EVENT: "({})",
}


class DiagramBox(Struct, frozen=True):
    """A piece of text in a diagram, with its outline and the column (x) and row (y) of its left end."""

    x: int
    y: int
    text: str
    shape: BoxShape = BoxShape.SQUARE

    @property
    def width(self) -> int:
        """Return the number of columns that the box covers, including its outline."""
        return 1 if self.shape is BoxShape.ARROWHEAD else len(self.text) + 2


class Wire(Struct, frozen=True):
    """A straight line in a diagram, running right or down from the grid cell (x1, y1) to the cell (x2, y2)."""

    x1: int
    y1: int
    x2: int
    y2: int


class StateGraph(Struct, frozen=True):
    """The states and transitions of a Markov model, to be drawn as circles and arrows where that can be done."""

    states: Sequence[str]  # the first is the initial state
    working: frozenset[str]
    rates: Mapping[tuple[str, str], str]  # the text on the arrow of each transition (from, to)
    is_upright: bool = False  # whether it runs down the screen, and not across


class SvgDrawing(Struct, frozen=True):
    """A diagram as SVG elements, with its size in pixels."""

    width: float
    height: float
    elements: str


class Diagram(Struct, frozen=True):
    """A block diagram, fault tree or state diagram, laid out as boxes and wires on a grid of characters."""

    width: int  # in columns
    height: int  # in rows
    connection_row: int  # where wires join it at its left and right, when it is a piece of a larger diagram
    boxes: Sequence[DiagramBox] = ()
    wires: Sequence[Wire] = ()
    caption: str = ""
    description: str = ""  # the whole diagram in words, for a screen reader or a terminal that is too narrow
    state_graph: StateGraph | None = None  # if it has one, SVG shows that in place of the boxes and wires


class SystemDiagram(Struct, frozen=True):
    """A document element that shows a system as a block diagram, fault tree or state diagram.

    It holds a name and a function, `layout`, which is called only when the document is rendered. `layout(True)` returns
    the diagram with values in its boxes, as in "A = 0.9". `layout(False)` returns one for a narrow screen.
    """

    name: str  # the model's name; empty if the problem has no need to tell models apart
    layout: Callable[[bool], Diagram]

    def caption_for(self, diagram: Diagram) -> str:
        """Return "name: caption" to print under a layout of this block, leaving out whichever is empty."""
        return ": ".join(filter(None, (self.name, diagram.caption)))


Block = (
    Heading
    | Paragraph
    | LabelledList
    | Table
    | Figure
    | BarChart
    | AnswerLine
    | SystemDiagram
    | KeepTogether
    | TextBlock
)


class PaperSize(Enum):
    """The size of paper that a document is laid out for: A4 or US Letter."""

    A4 = "a4"
    LETTER = "letter"


class Document(Struct, frozen=True):
    """The whole content of one file, such as a worksheet or an answer key: a title and a list of blocks."""

    title: str
    subtitle: str
    blocks: Sequence[Block]
    owner: str = ""  # the student it is for, printed at the top of every page of a PDF
    paper: PaperSize = PaperSize.A4


def as_rich(text: RichText | str) -> RichText:
    """Return the text as `RichText`, a sequence of strings and expression trees: "abc" becomes ("abc",)."""
    return (text,) if isinstance(text, str) else text


def text_paragraph(text: str, tone: str = "plain", lead: str = "") -> Paragraph:
    """Return a `Paragraph` of a plain string, opening with the words `lead` in bold.

    `tone` sets the colour: "plain", "quiet" (grey), "good", "bad" or "warning".
    """
    return Paragraph((text,), lead, tone)
