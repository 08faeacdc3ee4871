"""The formats of a lesson's front matter, a glossary and common questions. docs/authoring.md describes every field.

The field names are the YAML keys, so none may be renamed. A ValueError from `__post_init__` is reported with its line.
"""

from decimal import Decimal

from msgspec import field

from tutor.bank.schema import FigureAxis, FigurePoints, Param, Spec, Symbol

LESSON_FORMAT = 1  # the newest version of these formats that this release reads
_MOST_SLIDER_POSITIONS = 1000  # about one for each pixel of its length


class FormulaSpec(Spec, frozen=True, kw_only=True):
    """A formula as a lesson's YAML declares it: its name, the equation to display, and how to check that equation.

    `tutor bank check` compares the very text that is displayed, such as R(t) = exp(-lambda*t), with the solver's value.
    """

    name: str
    show: str  # an equation in the model language
    where: str = ""  # what its letters mean, and when it holds
    equals: str | None = None  # the query that it must equal. By default that is its left side
    model: str | None = None  # the model that its queries ask about, if not the lesson's
    letters: dict[str, str] = {}  # what any further letters in it stand for
    within: Decimal | None = None  # the relative error that is allowed after "≈"
    definition: bool = False  # it defines its left side, so there is nothing to check

    def __post_init__(self) -> None:
        if self.definition and self.equals:
            raise ValueError('this has both "definition" and "equals". Keep one')
        if ("≈" in self.show) != (self.within is not None):
            raise ValueError('an approximation needs both "≈" and "within"')


class PictureShading(Spec, frozen=True, kw_only=True):
    """A labelled area to shade on a plot in a lesson's YAML: that `under` a formula, between two values of x."""

    label: str
    under: str
    start: str = field(name="from")
    stop: str = field(name="to")


class PictureMark(Spec, frozen=True, kw_only=True):
    """A labelled dashed line on a plot in a lesson's YAML, at a value of either x or y, which may be a formula."""

    label: str
    x: str | None = None
    y: str | None = None

    def __post_init__(self) -> None:
        if (self.x is None) == (self.y is None):
            raise ValueError('a mark needs either "x" or "y"')


class PictureSpec(Spec, frozen=True, kw_only=True):
    """A picture as a lesson's YAML declares it, to be drawn from the lesson's own numbers and models.

    It is exactly one of: a system's `diagram`, a `plot` of life distributions' R, f, h and so on, or the `curves` of
    any formulas.
    """

    caption: str
    diagram: str | None = None
    top_event: str = ""
    letters: tuple[str, ...] = ()  # the parameters that a diagram shows as letters, and not as numbers

    plot: tuple[str, ...] = ()  # such as R, f and h
    lives: dict[str, str] = {}  # models, by their labels. By default, the lesson's own
    until: str | None = None
    time: str | None = None  # a time to mark

    curves: dict[str, str] = {}  # formulas, by their labels
    title: str = ""
    variable: str = "t"
    x: FigureAxis = FigureAxis(label="t")
    y: FigureAxis = FigureAxis(label="")
    points: FigurePoints | None = None
    shade: PictureShading | None = None
    marks: tuple[PictureMark, ...] = ()

    def __post_init__(self) -> None:
        if sum(map(bool, (self.diagram, self.plot, self.curves))) != 1:
            raise ValueError('a picture needs exactly one of "diagram", "plot" and "curves"')


class SliderRange(Spec, frozen=True, kw_only=True):
    """A slider on an interactive plot in a lesson's YAML: its label, and the range and step of its parameter."""

    label: str
    start: Decimal = field(name="from")
    stop: Decimal = field(name="to")
    step: Decimal

    def __post_init__(self) -> None:
        if not self.start < self.stop:
            raise ValueError('"from" must be less than "to"')
        if not 0 < self.step <= self.stop - self.start <= self.step * _MOST_SLIDER_POSITIONS:
            raise ValueError(f"step must divide the range into 1 to {_MOST_SLIDER_POSITIONS} parts")


class SlidersSpec(Spec, frozen=True, kw_only=True):
    """An interactive plot in a lesson's YAML: one life's R(t), f(t) and h(t), with sliders for parameters."""

    title: str
    model: str = "model"
    until: Decimal  # the end of the time axis, which stays still while the curves move
    params: dict[str, SliderRange]


class LessonSpec(Spec, frozen=True, kw_only=True):
    """The front matter of a lesson: its numbers and models, which are written as a problem's, and what it displays."""

    format: int = 1
    title: str | None = None  # by default, the title of its topic
    params: dict[str, Param] = {}
    let: dict[str, str] = {}
    symbols: dict[str, Symbol] = {}
    require: tuple[str, ...] = ()
    model: str | None = None
    models: dict[str, str] = {}
    formulas: dict[str, FormulaSpec] = {}
    pictures: dict[str, PictureSpec] = {}
    sliders: tuple[SlidersSpec, ...] = ()
    errata: tuple[str, ...] = ()  # the ids of errors in the textbooks' theory


class GlossaryTermSpec(Spec, frozen=True, kw_only=True):
    """One reliability term as the glossary's YAML file gives it: its definition, other names, symbols and lesson."""

    means: str  # two sentences
    lesson: str | None = None  # the key of its topic
    also: tuple[str, ...] = ()  # its other names, which are shown
    symbols: tuple[str, ...] = ()  # as they are typed, such as "lambda" or "h(t)". Case matters
    asked_as: tuple[str, ...] = ()  # plain words and misspellings that find it, which are not shown
    broad: bool = False  # it is in many questions that are about something else, as "failure" is


class GlossarySpec(Spec, frozen=True, kw_only=True):
    """A glossary file: its entries, by the standard name of each term."""

    format: int = 1
    terms: dict[str, GlossaryTermSpec]


class CommonQuestionSpec(Spec, frozen=True, kw_only=True):
    """A question that students often ask, with its answer, as a YAML file gives it."""

    ask: str  # shown above the answer
    answer: str
    also: tuple[str, ...] = ()  # other ways to ask it, which are searched and not shown
    problems: tuple[str, ...] = ()  # the ids of the only problems that it suits. By default it suits the whole topic


class CommonQuestionsSpec(Spec, frozen=True, kw_only=True):
    """A file of the common questions on one topic."""

    format: int = 1
    questions: tuple[CommonQuestionSpec, ...]
