"""The bank's file format. docs/authoring.md describes every field."""

from decimal import Decimal
from typing import ClassVar, Literal

from msgspec import Struct, field

FORMAT = 1
UNNAMED = "custom"  # the code of an author's wrong answer that was given none

Value = Decimal | tuple[Decimal, ...]
Credited = Literal["correct", "carried", "imprecise", "erratum", "incorrect", "unreadable", "blank"]


class Spec(Struct, frozen=True, kw_only=True, omit_defaults=True):
    shorthand: ClassVar[str | None] = None  # the field that a bare value, in place of a mapping, fills


class Tolerance(Spec, frozen=True, kw_only=True):
    """How close an answer must be."""

    shorthand = "relative"
    relative: Decimal | None = None
    absolute: Decimal | None = None
    digits: int | None = None
    arithmetic: bool | None = None

    def __post_init__(self) -> None:
        if self.relative is not None and not 0 <= self.relative < 1:
            raise ValueError("a relative tolerance is a fraction from 0 to 1, such as 0.02 or 2%")
        if self.absolute is not None and self.absolute < 0:
            raise ValueError("an absolute tolerance cannot be negative")
        if self.digits is not None and not 1 <= self.digits <= 12:
            raise ValueError("digits must be from 1 to 12")

    @property
    def sets_band(self) -> bool:
        """Whether the default band is replaced."""
        return self.relative is not None or self.absolute is not None


def check_credit(credit: dict[Credited, Decimal]) -> None:
    if not all(0 <= share <= 1 for share in credit.values()):
        raise ValueError("a credit is a share of the points, from 0 to 1")


class Range(Spec, frozen=True, kw_only=True):
    """Evenly spaced values to draw from; or `size` lives sampled from a model, rounded to `step`."""

    start: Decimal | None = field(default=None, name="from")
    stop: Decimal | None = field(default=None, name="to")
    step: Decimal
    sample: str | None = None
    size: int | None = None

    def __post_init__(self) -> None:
        if self.step <= 0:
            raise ValueError("step must be positive")
        if self.sample is not None:
            if not 1 <= (self.size or 0) <= 1000:
                raise ValueError("a sample needs a size from 1 to 1000")
        elif self.start is None or self.stop is None or self.start > self.stop:
            raise ValueError('a range needs "from" and "to", the smaller first')
        elif self.stop - self.start > self.step * 10**12:
            raise ValueError("step is too small for this range")


class Param(Spec, frozen=True, kw_only=True):
    """A given number or list of numbers, and what variants may replace it with."""

    shorthand = "value"
    value: Value
    vary: tuple[Value, ...] | Range = ()


class Symbol(Spec, frozen=True, kw_only=True):
    """A name that stays free in formula answers, and the range over which they are compared."""

    start: Decimal = field(name="from")
    stop: Decimal = field(name="to")
    aliases: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not self.start < self.stop:
            raise ValueError('"from" must be less than "to"')


class Source(Spec, frozen=True, kw_only=True):
    """A text's key or title, and the place in it."""

    shorthand = "text"
    text: str
    place: str = ""


class Check(Spec, frozen=True, kw_only=True):
    """A machine check of an erratum: `refute` must be false and `confirm` true."""

    model: str | None = None
    given: dict[str, Decimal] = {}
    refute: str
    confirm: str


class Erratum(Spec, frozen=True, kw_only=True):
    """An error in a text."""

    shorthand = "explanation"
    id: str | None = None
    kind: Literal["answer", "working", "statement", "theory"] | None = None
    part: str | None = None
    source: Source | None = None
    printed: str | None = None
    corrected: str | None = None
    explanation: str
    copy: bool = False
    spoils: bool = False
    check: Check | None = None


class WrongAnswer(Spec, frozen=True, kw_only=True):
    """A likely wrong answer, with the author's own feedback."""

    answer: str
    message: str
    code: str = UNNAMED


class StepSpec(Spec, frozen=True, kw_only=True):
    """One step of a method that is the problem's own."""

    shorthand = "say"
    say: str = ""
    name: str | None = None
    via: tuple[str, ...] = ()
    value: str | None = None

    def __post_init__(self) -> None:
        if not (self.say or self.value):
            raise ValueError('a step needs "say" or "value"')


class PartSpec(Spec, frozen=True, kw_only=True):
    """One question of a problem."""

    id: str
    ask: str
    answer: str | None = None
    choices: tuple[str, ...] | dict[str, str] = ()
    unit: str | None = None
    label: str | None = None
    idea: str | None = None
    formula: str | None = None
    substitution: str | None = None
    working: str | None = None
    steps: tuple[StepSpec, ...] = ()
    note: str | None = None
    builds_on: tuple[str, ...] = ()
    wrong: tuple[WrongAnswer, ...] = ()
    printed: str | None = None
    erratum: Erratum | None = None
    tolerance: Tolerance | None = None
    credit: dict[Credited, Decimal] = {}

    def __post_init__(self) -> None:
        check_credit(self.credit)


class ProblemSpec(Spec, frozen=True, kw_only=True):
    """A reliability problem: a model, its parameters, and questions about it."""

    format: int = FORMAT
    id: str
    title: str
    source: Source | None = None
    topics: tuple[str, ...] = ()
    difficulty: Literal["easy", "medium", "hard"] = "medium"
    time_unit: str | None = None
    params: dict[str, Param] = {}
    let: dict[str, str] = {}
    symbols: dict[str, Symbol] = {}
    require: tuple[str, ...] = ()
    model: str | None = None
    models: dict[str, str] = {}
    diagram: tuple[str, ...] | None = None
    plot: tuple[Literal["R", "F", "f", "h", "A", "probability"], ...] = ()
    statement: str
    parts: tuple[PartSpec, ...]
    errata: tuple[Erratum, ...] = ()


class Catalogue(Spec, frozen=True, kw_only=True):
    """What belongs to no one problem: titles of texts, topics in course order, errors in the theory."""

    format: int = FORMAT
    texts: dict[str, str] = {}
    topics: dict[str, str] = {}
    errata: tuple[Erratum, ...] = ()
