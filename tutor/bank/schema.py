"""The format of a problem file, as one struct for each kind of mapping in the YAML.

The field names are the YAML keys, so none may be renamed. docs/authoring.md describes every field, and editors show
the first line of each docstring. A ValueError from `__post_init__` is reported to the author with its file and line.
"""

from decimal import Decimal
from typing import ClassVar, Literal

from msgspec import Struct, field

from tutor.errors import quoted, suggestion

FORMAT = 2  # the newest version of the format that this release reads
DEFAULT_MISTAKE_CODE = "custom"  # for an author's wrong answer that was given no code

_MOST_DIGITS = 12  # references are computed in floats, which hold about 15
_LARGEST_SAMPLE = 1000  # lives. Each is found by inverting R(t), every time that a variant is drawn
_LONGEST_UNIT = 60  # characters in the name of a unit
_MOST_STEPS = 10**12  # in a range. A draw has 64 bits, so each value stays all but equally likely

ParamValue = Decimal | tuple[Decimal, ...]
VerdictName = Literal["correct", "carried", "imprecise", "erratum", "incorrect", "unreadable", "blank"]
# The words that may follow an answer that is a ratio or a difference.
ComparisonWords = Literal[
    "times", "times the mean", "times the median", "times the standard deviation", "above", "below"
]


class Spec(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The base of every struct that is read from a mapping in a YAML file.

    If a subclass names a field in `shorthand`, the file may give that field's value alone in place of the mapping:
    `tolerance: 2%` stands for `tolerance: {relative: 2%}`.
    """

    shorthand: ClassVar[str | None] = None
    one_of: ClassVar[tuple[str, ...]] = ()  # fields of which at least one must be given


class Tolerance(Spec, frozen=True, kw_only=True):
    """How close to the right value a numeric answer must be, and in what form it may be written.

    Setting `relative` or `absolute` replaces the default range of 1%. If both are set, the wider applies. `digits` is
    the significant digits required, and `arithmetic` says whether an answer such as exp(-1.2) is allowed.
    """

    shorthand = "relative"
    relative: Decimal | None = None  # as a share of the reference
    absolute: Decimal | None = None
    digits: int | None = None  # the significant digits that an answer must have
    arithmetic: bool | None = None  # whether an answer may be left as arithmetic, such as exp(-1.2)

    def __post_init__(self) -> None:
        if self.relative is not None and not 0 <= self.relative < 1:
            raise ValueError("a relative tolerance is a fraction from 0 to 1, such as 0.02 or 2%")
        if self.absolute is not None and self.absolute < 0:
            raise ValueError("an absolute tolerance cannot be negative")
        if self.digits is not None and not 1 <= self.digits <= _MOST_DIGITS:
            raise ValueError(f"digits must be from 1 to {_MOST_DIGITS}")

    @property
    def overrides_range(self) -> bool:
        """Whether `relative` or `absolute` is set, and so replaces the default range of accepted values."""
        return self.relative is not None or self.absolute is not None


def check_credit(credit: dict[VerdictName, Decimal], method_credit: Decimal | None = None) -> None:
    """Raise ValueError if any partial credit, given as a fraction of a question's points, is outside 0 to 1.

    `credit` maps grading outcomes, such as "imprecise", to their fractions. `method_credit` is the fraction for a right
    method with a slip in it.
    """
    if not all(share.is_finite() and 0 <= share <= 1 for share in (*credit.values(), method_credit or Decimal(0))):
        raise ValueError("a credit is a share of the points, from 0 to 1")


class Range(Spec, frozen=True, kw_only=True):
    """The values that a parameter is drawn from: evenly spaced ones, or `size` lives sampled from a model.

    It is one form of a parameter's `vary` field in a problem's YAML. {from: 10, to: 30, step: 10} draws one of 10, 20
    and 30. With `sample`, a lifetime distribution, it draws a list of `size` failure times, rounded to multiples of
    `step`.
    """

    start: Decimal | None = field(default=None, name="from")
    stop: Decimal | None = field(default=None, name="to")
    step: Decimal  # the spacing, or what sampled lives are rounded to
    sample: str | None = None  # a life, in the model language
    size: int | None = None

    def __post_init__(self) -> None:
        if self.step <= 0:
            raise ValueError("step must be positive")
        if self.sample is not None:
            if not 1 <= (self.size or 0) <= _LARGEST_SAMPLE:
                raise ValueError(f"a sample needs a size from 1 to {_LARGEST_SAMPLE}")
        elif self.start is None or self.stop is None or self.start > self.stop:
            raise ValueError('a range needs "from" and "to", the smaller first')
        elif self.stop - self.start > self.step * _MOST_STEPS:
            raise ValueError("step is too small for this range")


class Param(Spec, frozen=True, kw_only=True):
    """A given number or list of numbers, and what variants may replace it with.

    It is one item under `params` in a problem's YAML file. `value` is the textbook's, and `vary` lists or bounds the
    values drawn for other students.
    """

    shorthand = "value"
    one_of = ("value", "file")
    value: ParamValue = ()  # used when there is no seed. Loading fills it in from `file`, if that is given
    vary: tuple[ParamValue, ...] | Range = ()
    file: str | None = None  # a CSV file in the bank's folder
    column: str | None = None  # the title of the file's column
    where: dict[str, str] = {}  # selects the file's rows: the value that each must have, by the title of its column


class Symbol(Spec, frozen=True, kw_only=True):
    """A name that stays free in formula answers, and the range over which they are compared.

    An example is t in R(t). A student's formula and the right one are evaluated at values from `start` to `stop`.
    """

    start: Decimal = field(name="from")
    stop: Decimal = field(name="to")
    aliases: tuple[str, ...] = ()  # other names that a student may use for it

    def __post_init__(self) -> None:
        if not self.start < self.stop:
            raise ValueError('"from" must be less than "to"')


class Source(Spec, frozen=True, kw_only=True):
    """Where a problem or an error is printed: a textbook's key or title, and the place in it."""

    shorthand = "text"
    text: str
    place: str = ""


class ErratumCheck(Spec, frozen=True, kw_only=True):
    """Two conditions by which the audit proves an erratum: `refute` must be false, and `confirm` true.

    An erratum is an error in a textbook. `tutor bank check` evaluates both, to show that it really is one.
    """

    model: str | None = None  # a model for the conditions, if not the problem's own
    given: dict[str, Decimal] = {}  # numbers for the conditions, by name
    refute: str
    confirm: str


class Erratum(Spec, frozen=True, kw_only=True):
    """An error in a textbook: what is printed, what it should be, and why."""

    shorthand = "explanation"
    id: str | None = None
    kind: Literal["answer", "working", "statement", "theory"] | None = None
    part: str | None = None  # the part after which it is shown
    source: Source | None = None
    printed: str | None = None
    corrected: str | None = None
    explanation: str
    copy: bool = False  # it may be a fault of one copy of the text, and not the author's
    spoils: bool = False  # it gives an answer away, so it is shown only afterwards
    check: ErratumCheck | None = None


class WrongAnswer(Spec, frozen=True, kw_only=True):
    """A likely wrong answer, with the author's own feedback.

    It is one item under `wrong` in a question's YAML. `message` is the feedback for a student who gives `answer`, and
    `code` names the mistake.
    """

    answer: str  # a formula or a query, or one of the choices
    message: str
    code: str = DEFAULT_MISTAKE_CODE


class ChoiceWords(Spec, frozen=True, kw_only=True):
    """The words by which a sentence may name one option of a choice, or argue for it.

    For a multiple-choice option "time", the synonym "duration" lets "the duration" be read as choosing it.
    """

    shorthand = "synonyms"
    synonyms: tuple[str, ...] = ()  # each means the option: "duration" for "time"
    evidence: tuple[str, ...] = ()  # a reason with one of these argues for the option: "no warning" for "catastrophic"


class StepSpec(Spec, frozen=True, kw_only=True):
    """One step of a worked solution that the author writes, where the model does not know the method."""

    shorthand = "say"
    say: str = ""  # the reason for the step, in words
    equations: tuple[str, ...] = ()  # stated after the reason, one to a line, in their own letters, and not computed
    name: str | None = None  # what later steps call its value
    via: tuple[str, ...] = ()  # mathematics that is shown before the value, and not computed
    value: str | None = None

    def __post_init__(self) -> None:
        if not (self.say or self.value):
            raise ValueError('a step needs "say" or "value"')


class NamedUnit(Spec, frozen=True, kw_only=True):
    """A unit that is shown and read but never converted, such as MPa."""

    name: str  # as it is shown after a value
    spellings: tuple[str, ...] = ()  # other ways in which a student may write it

    def __post_init__(self) -> None:
        for spelling in (self.name, *self.spellings):
            if not 1 <= len(spelling) <= _LONGEST_UNIT or spelling[0] in "0123456789.,+-*^=()" or "\n" in spelling:
                raise ValueError(
                    f"{quoted(spelling)} cannot be a unit. Write one of up to {_LONGEST_UNIT} characters, "
                    "that starts with a letter or a sign such as °"
                )


class PartSpec(Spec, frozen=True, kw_only=True):
    """One question of a problem, with its answer, its hints and the rules for marking it.

    It is one item under `parts` in a problem's YAML file, as the author wrote it: its expressions are still text.
    """

    id: str
    ask: str
    answer: str | tuple[str, ...] | None = None  # a query such as R(100), the right option, or all the right options
    by_hand: str | None = None  # in place of `answer`: the model answer to a question that the instructor marks
    choices: tuple[str, ...] | dict[str, str] = ()  # the options, or each with the condition that makes it right
    unit: str | NamedUnit | None = None
    label: str | None = None  # what the worked solution calls the answer
    # The first three hints.
    idea: str | None = None
    formula: str | None = None
    substitution: str | None = None
    working: str | None = None  # one formula for the answer, which is broken into steps
    steps: tuple[StepSpec, ...] = ()
    note: str | None = None  # a remark after the result
    builds_on: tuple[str, ...] = ()  # further formulas that give the answer from earlier parts' answers
    wrong: tuple[WrongAnswer, ...] = ()
    printed: str | None = None  # the textbook's answer
    erratum: Erratum | None = None  # why the textbook's answer is wrong
    tolerance: Tolerance | None = None
    credit: dict[VerdictName, Decimal] = {}  # the share of the points for each verdict
    method_credit: Decimal | None = None  # the share for a working that is wrong only in its arithmetic
    # These three matter only when the answer is given in a sentence.
    comparison: ComparisonWords | None = None  # what may follow the number: "times" allows "78 times faster"
    neutral_words: tuple[str, ...] = ()  # words such as "failure" that here do not say what a chance is of
    ruled_out_by: tuple[str, ...] = ()  # for "What is missing?": words such as "given" that say an option is not

    def __post_init__(self) -> None:
        check_credit(self.credit, self.method_credit)
        if self.comparison and self.choices:
            raise ValueError('"comparison" is for a number or a formula. Remove it from this part, which has choices')
        if self.ruled_out_by and not self.choices:
            raise ValueError('"ruled_out_by" is for a part with "choices". Add the choices, or remove it')
        for key, words in (("neutral_words", self.neutral_words), ("ruled_out_by", self.ruled_out_by)):
            for word in words:
                if not word.isalpha():
                    raise ValueError(f'"{key}" takes single words, and {quoted(word)} is not one')


class FigureAxis(Spec, frozen=True, kw_only=True):
    """One axis of a plot in a problem or a lesson: its label, whether it is logarithmic, and any ends, as formulas."""

    shorthand = "label"
    label: str
    start: str | None = field(default=None, name="from")
    stop: str | None = field(default=None, name="to")
    log: bool = False

    def __post_init__(self) -> None:
        if (self.start is None) != (self.stop is None):
            raise ValueError('an axis needs both "from" and "to", or neither')


class FigurePoints(Spec, frozen=True, kw_only=True):
    """Data to draw as dots on a plot in a problem or a lesson. `x` and `y` are each an expression for a list."""

    x: str
    y: str


class FigureSpec(Spec, frozen=True, kw_only=True):
    """A plot of any formulas in t, such as a Duane plot, to show with a problem's solution."""

    one_of = ("curves",)
    title: str
    curves: dict[str, str] = {}  # formulas, by their labels
    x: FigureAxis
    y: FigureAxis
    points: FigurePoints | None = None
    caption: str = ""


class ProblemSpec(Spec, frozen=True, kw_only=True):
    """A reliability problem: a model, its parameters, and questions about it.

    It is one exercise's YAML document, as the author wrote it: its expressions are still text. `Problem` parses them.
    """

    format: int = 1
    id: str
    title: str
    source: Source | None = None
    topics: tuple[str, ...] = ()
    difficulty: Literal["easy", "medium", "hard"] = "medium"
    time_unit: str | None = None  # of the model's times and rates
    params: dict[str, Param] = {}
    let: dict[str, str] = {}  # numbers computed from the parameters, in order
    symbols: dict[str, Symbol] = {}
    require: tuple[str, ...] = ()  # conditions on a variant's numbers. A draw that fails one is made again
    model: str | None = None
    models: dict[str, str] = {}  # further models, by name
    diagram: tuple[str, ...] | None = None  # the models to draw. None leaves the choice to the renderer
    top_event: str = ""  # what the top event of the main model is called, if that is a fault tree
    plot: tuple[Literal["R", "F", "f", "h", "A", "probability"], ...] = ()  # graphs to show with the solution
    figure: FigureSpec | None = None  # a plot of other formulas, to show there too
    statement: str
    choice_words: dict[str, ChoiceWords] = {}  # by option, for every part that offers it
    parts: tuple[PartSpec, ...]
    errata: tuple[Erratum, ...] = ()

    def __post_init__(self) -> None:
        for option in self.choice_words:
            options = [choice for part in self.parts for choice in part.choices]
            if option not in options:
                message = f'"choice_words" has {quoted(option)}, which is not in any part\'s "choices".'
                advice = suggestion(option, dict.fromkeys(options)) or " Spell it as the part does."
                raise ValueError((message + advice).removesuffix("."))


class CourseUnit(Spec, frozen=True, kw_only=True):
    """One unit of the course: a heading, and the keys of the topics under it."""

    id: str
    title: str
    topics: tuple[str, ...]


class Catalogue(Spec, frozen=True, kw_only=True):
    """A file with no problem in it, which lists textbooks, topics in course order, or errors in a textbook's theory."""

    format: int = 1
    texts: dict[str, str] = {}  # titles, by key
    topics: dict[str, str] = {}  # titles, by key
    units: tuple[CourseUnit, ...] = ()  # in course order
    errata: tuple[Erratum, ...] = ()
