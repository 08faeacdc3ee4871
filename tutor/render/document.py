"""What a document is made of. Every output format writes these blocks."""

from collections.abc import Callable, Sequence
from enum import Enum
from typing import TYPE_CHECKING

from msgspec import Struct

from tutor.bank.template import Rich

if TYPE_CHECKING:
    from tutor.render.pictures.diagram import Diagram


class Heading(Struct, frozen=True):
    text: str
    level: int = 1
    aside: str = ""


class Paragraph(Struct, frozen=True):
    text: Rich
    lead: str = ""  # a few bold words in front
    tone: str = "plain"  # or "quiet", "good", "bad", "warning"


class Facts(Struct, frozen=True):
    """Labelled lines, such as the steps of a solution."""

    rows: Sequence[tuple[str, Rich]]
    title: str = ""  # a titled list is boxed as a notice


class Table(Struct, frozen=True):
    header: Sequence[str]
    rows: Sequence[Sequence[Rich | str]]


class Curve(Struct, frozen=True):
    name: str
    xs: Sequence[float]
    ys: Sequence[float]
    dots: bool = False


class Panel(Struct, frozen=True):
    title: str
    x_label: str
    curves: Sequence[Curve]
    mark: float | None = None  # the mission time
    x_ticks: Sequence[tuple[float, str]] = ()
    y_ticks: Sequence[tuple[float, str]] = ()


class Figure(Struct, frozen=True):
    name: str
    panels: Sequence[Panel]


class Bars(Struct, frozen=True):
    """A bar chart: each bar's label, length from 0 to 1, and the figure to print beside it."""

    rows: Sequence[tuple[str, float, str]]


class AnswerLine(Struct, frozen=True):
    """Room to write, and what is wanted there."""

    wanted: Rich
    working: bool = False  # whether to leave room for the working too


class Drawing(Struct, frozen=True):
    """A block diagram. `layout(True)` shows the blocks' values, and `layout(False)` is narrower."""

    name: str
    layout: Callable[[bool], "Diagram"]


class Together(Struct, frozen=True):
    """Blocks that a page break must not part, such as a question and its answer line. For files only."""

    blocks: Sequence["Block"]


Block = Heading | Paragraph | Facts | Table | Figure | Bars | AnswerLine | Drawing | Together


class PaperSize(Enum):
    A4 = "a4"
    LETTER = "letter"


class Document(Struct, frozen=True):
    title: str
    subtitle: str
    blocks: Sequence[Block]
    owner: str = ""  # whose it is, for the head of every printed page
    paper: PaperSize = PaperSize.A4


def rich(cell: Rich | str) -> Rich:
    return (cell,) if isinstance(cell, str) else cell


def say(text: str, tone: str = "plain", lead: str = "") -> Paragraph:
    return Paragraph((text,), lead, tone)
