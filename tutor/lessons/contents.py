"""Lessons, glossary terms and common questions as they are cached: plain data, with every number and picture computed.

So showing a lesson needs neither a Markdown library nor SciPy, and the practice page can be sent it as it is.
"""

from decimal import Decimal
from enum import Enum

from msgspec import Struct

from tutor.expressions.tree import Node
from tutor.lessons.schema import LessonSpec, SliderRange
from tutor.markup.elements import RichText
from tutor.render.document import Diagram, Figure


class Section(Enum):
    """The sections that every lesson has, in order. Each value is the section's heading."""

    PURPOSE = "What it is for"
    NOTATION = "Names and notation"
    THEORY = "How it works"
    EXAMPLE = "Worked example"
    MISTAKES = "Usual mistakes"


class Passage(Struct, frozen=True, tag=True):
    """A stretch of a lesson's prose, as opposed to a formula or a picture, with its numbers filled in."""

    text: RichText


class KeyFormula(Struct, frozen=True, tag=True):
    """One of the formulas that a lesson displays, the audit checks and the formula sheet lists."""

    key: str  # in the front matter
    name: str
    equation: Node
    where: RichText
    query: Node | None  # the bound query that it equals, or None for a definition


class LessonPlot(Struct, frozen=True, tag=True):
    """A picture in a lesson that is a figure of plots."""

    figure: Figure


class LessonDiagram(Struct, frozen=True, tag=True):
    """A picture in a lesson that is a diagram, laid out for a wide screen and for a narrow one."""

    wide: Diagram
    narrow: Diagram


LessonItem = Passage | KeyFormula | LessonPlot | LessonDiagram


class SliderPlot(Struct, frozen=True):
    """All that is needed to plot a life's R(t), f(t) and h(t) for any positions of its sliders."""

    title: str
    model: Node  # bound, and with no names in it but the sliders'
    end_time: float
    ranges: dict[str, SliderRange]  # by parameter
    initial: dict[str, Decimal]  # by parameter


class Lesson(Struct, frozen=True):
    """The lesson on one topic, ready to show."""

    topic: str
    spec: LessonSpec
    sections: dict[Section, list[LessonItem]]
    sliders: list[SliderPlot]
    fingerprints: dict[str, str] = {}  # of the images that it shows: see `BankFolder`

    @property
    def formulas(self) -> list[KeyFormula]:
        """Return the key formulas, each once, in the order in which they are displayed."""
        items = (item for section in self.sections.values() for item in section)
        return list({item.key: item for item in items if isinstance(item, KeyFormula)}.values())


class GlossaryTerm(Struct, frozen=True):
    """One reliability term in the glossary, ready to show: its name, definition, other names and symbols.

    `GlossaryTermSpec` explains its fields.
    """

    name: str
    means: RichText
    lesson: str | None
    also: tuple[str, ...]
    symbols: tuple[str, ...]
    asked_as: tuple[str, ...]
    is_broad: bool


class CommonQuestion(Struct, frozen=True):
    """A question that students often ask, with its answer, ready to show. `CommonQuestionSpec` explains its fields."""

    ask: RichText
    answer: RichText
    also: tuple[str, ...]
    problems: tuple[str, ...]
