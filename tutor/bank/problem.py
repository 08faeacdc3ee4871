"""A problem ready to use: its expressions parsed, and the kind and unit of each part's answer worked out.

Nothing here depends on a variant's numbers. Most attributes are computed when first used, and raise TutorError if
the author's file is faulty. `validate` looks for such faults before a problem is let into a bank.
"""

from __future__ import annotations

import re
from decimal import Decimal
from enum import Enum
from functools import cached_property, lru_cache
from itertools import islice

import msgspec

from tutor.bank.answer_forms import (
    END_NAMES,
    part_id,
    remove_factor_of_100,
    split_end,
    split_interval,
    substitute_parts,
)
from tutor.bank.cache import hash_key
from tutor.bank.contents import ParsedTexts
from tutor.bank.schema import NamedUnit, PartSpec, ProblemSpec
from tutor.bank.template import RichText, TextTemplate, parse_template, to_plain_text
from tutor.errors import TutorError, quoted, suggestion
from tutor.expressions.functions import CONSTANTS, round_significant
from tutor.expressions.model_language import parse
from tutor.expressions.reading import read_unit
from tutor.expressions.syntax.parser import Vocabulary
from tutor.expressions.tree import Items, Node, Num, Op, Text, calls, number, replace_subtrees, walk
from tutor.expressions.units import ANY_TIME, BASE_UNITS, Unit
from tutor.solver.binding import DEFAULT_MODEL, bind, free_names
from tutor.solver.dimensions import infer_dimension, is_conversion_factor
from tutor.solver.labels import PART
from tutor.solver.life import TRENDS
from tutor.solver.queries import PROBABILITY, TREND
from tutor.solver.registry import called_procedure
from tutor.solver.set_queries import bind_set_query, is_set_query

COUNT = "count"
_PERCENT_SPELLINGS = ("percent", "%", "per cent", "percentage")  # of a part's `unit`
# The words that a part's `unit` may be, other than real units, each with the power of time that it stands for.
_TIME_POWERS = {"time": 1, "rate": -1, "number": 0, COUNT: 0, PROBABILITY: 0}
_MOST_NODES_WITH_PARTS = 20_000  # in an answer that uses earlier ones, which can double in size with each part
_CONVERSION_DIGITS = 15  # of a factor between two units: about as many as a float holds
_EMPHASIS = r"(?P<maths>\$[^$]*\$|\{\{.*?\}\})|[*`]|\b_+|_+\b"
_ASKS_FOR_PERCENTAGE = re.compile(
    r"\b(?:what|which|as a|in|(?:what is|find|give|estimate|calculate|compute) the) per ?cent(?:age)?\b", re.IGNORECASE
)


class PartKind(Enum):
    """The form of answer that a part asks for: a number, a formula, a choice and so on. JSON gives these values."""

    NUMBER = "number"
    FORMULA = "formula"
    CHOICE = "choice"
    SEVERAL_CHOICES = "choices"  # all the options that apply
    INTERVAL = "interval"
    SETS = "sets"  # minimal cut sets or path sets
    BY_HAND = "text"  # anything that the instructor marks

    @property
    def is_measured(self) -> bool:
        """Whether the answer is one number or one formula, whose distance from the right one can be measured."""
        return self in (PartKind.NUMBER, PartKind.FORMULA)

    @property
    def has_options(self) -> bool:
        """Whether the question lists options, of which one or several are to be chosen."""
        return self in (PartKind.CHOICE, PartKind.SEVERAL_CHOICES)


class Problem:
    """One exercise of the bank: its models, its parameters and its parts (questions), before any numbers are chosen.

    `spec` is the problem as its author wrote it, and `origin` is its "file:line", for use in messages. `texts` is
    its Markdown, already parsed, if it is in format 2.
    """

    def __init__(self, spec: ProblemSpec, origin: str = "", texts: ParsedTexts | None = None) -> None:
        self.spec = spec
        self.origin = origin
        self.texts = texts or ParsedTexts()
        self.id = spec.id
        self.title = spec.title
        self.parts = tuple(Part(self, part) for part in spec.parts)
        self._bound: dict[str | Node, Node] = {}

    def part(self, id: str) -> Part:
        """Return the part with this id. "A" and "(a)" also find part a. Raises TutorError if there is none."""
        for part in self.parts:
            if part.id == id:
                return part
        for part in self.parts:
            if part.id.lower() == id.lower().strip("() "):
                return part
        ids = ", ".join(part.id for part in self.parts)
        raise TutorError(f"{self.id} has no part {quoted(id)}. Its parts are {ids}.")

    def part_or_end(self, id: str) -> Part:
        """Return the part "b", or its interval's end "b.lower", as a formula uses it. Raises TutorError if none."""
        whole, end = split_end(id)
        part = self.part(whole)
        if end and not part.ends:
            raise TutorError(f'The answer to part {quoted(whole)} is not an interval. Remove "end={end}".')
        if part.ends and not end:
            raise TutorError(
                f"part({id}) cannot be used, since its answer is not one number or formula. "
                f"Write part({id}, end=lower) or part({id}, end=upper)."
            )
        return part.ends[END_NAMES.index(end)] if end else part

    def template(self, source: str) -> TextTemplate:
        """Return one of this problem's texts, parsed. Any other, such as a model's own step, is read as format 1."""
        passages = self.texts.passages
        return TextTemplate(passages[source]) if source in passages else parse_template(source)

    def choice_text(self, option: str) -> RichText:
        """Return an option of a multiple-choice part as it is shown, with its Markdown parsed if it has any."""
        return self.texts.choices.get(option, (option,))

    def bind(self, expression: str | Node) -> Node:
        """Return an expression, given as text or as a tree, with this problem's models filled into its queries.

        For example, "R(t1)" becomes the tree of R(t1, of=exponential(rate=lambda)). Parameters stay as names.
        """
        if expression not in self._bound:
            tree = parse(expression) if isinstance(expression, str) else expression
            self._bound[expression] = bind(tree, self.models, self.value_names)
        return self._bound[expression]

    @cached_property
    def model_texts(self) -> dict[str, str]:
        """Return the text of every model by name. The problem's main model, if it has one, is named "model"."""
        return self.spec.models | ({DEFAULT_MODEL: self.spec.model} if self.spec.model else {})

    @cached_property
    def models(self) -> dict[str, Node]:
        """Return every model by name, parsed but not bound: one model may still refer to another by its name."""
        return {name: parse(text) for name, text in self.model_texts.items()}

    @cached_property
    def value_names(self) -> frozenset[str]:
        """Return the names that the problem defines under `params`, `let` and `symbols`."""
        return frozenset({*self.spec.params, *self.spec.let, *self.spec.symbols})

    @cached_property
    def variable_names(self) -> frozenset[str]:
        """Return the names that stay as letters in a formula answer: t, and the problem's `symbols`."""
        return frozenset({"t", *self.spec.symbols})

    @cached_property
    def symbol_midpoints(self) -> dict[str, Decimal]:
        """Return the middle of each symbol's range, by name, for use where any typical value of it will do."""
        return {name: (symbol.start + symbol.stop) / 2 for name, symbol in self.spec.symbols.items()}

    @cached_property
    def lets(self) -> dict[str, Node]:
        """Return the bound formula of each value that `let` derives from the parameters, by name and in order."""
        return {name: self.bind(text) for name, text in self.spec.let.items()}

    @cached_property
    def requirements(self) -> list[Node]:
        """Return the bound `require` conditions, which the numbers drawn for a seed must meet."""
        return [self.bind(text) for text in self.spec.require]

    @cached_property
    def has_variants(self) -> bool:
        """Return whether any parameter has a `vary`, so that a seed can give numbers other than the textbook's."""
        return any(param.vary for param in self.spec.params.values())

    @cached_property
    def time_unit(self) -> Unit:
        """Return the unit of the models' times, such as hours or km, or a generic time unit if none is stated."""
        stated = self.spec.time_unit
        if stated is None:
            return Unit(ANY_TIME)
        unit = read_unit(stated)
        if unit is None or unit.power != 1:
            raise TutorError(f"{quoted(stated)} is not a unit of time.{suggestion(stated, BASE_UNITS)}")
        return unit

    @cached_property
    def content_hash(self) -> str:
        """Return a hash of all that the author wrote, by which the problem's cached results are keyed."""
        return hash_key(msgspec.to_builtins(self.spec))


class Part:
    """One question of a problem, such as part (a), before any numbers are chosen.

    It has the expression that computes its answer, such as R(t1), and the form and unit of that answer. `SolvedPart`
    has the answer itself, for one set of numbers.
    """

    def __init__(self, problem: Problem, spec: PartSpec, whole: Part | None = None) -> None:
        self.problem = problem
        self.spec = spec
        self.id = spec.id
        self.whole = whole or self  # for one end of an interval, the part that asks for the interval
        self.named_unit = spec.unit if isinstance(spec.unit, NamedUnit) else None  # one that is never converted
        self._stated_unit = "number" if isinstance(spec.unit, NamedUnit) else spec.unit

    @cached_property
    def position(self) -> int:
        """Return the number of parts that come before this one in its problem."""
        return self.problem.parts.index(self.whole)

    @cached_property
    def answer_text(self) -> str | None:
        """Return the `answer` as one text, or None if there is none. A list in the YAML is given in brackets."""
        answer = self.spec.answer
        return f"[{', '.join(answer)}]" if isinstance(answer, tuple) else answer

    @property
    def right_choices(self) -> tuple[str, ...]:
        """Return the options that the author lists as right, where several may be chosen. Other parts have none."""
        return self.spec.answer if self.spec.choices and isinstance(self.spec.answer, tuple) else ()

    @cached_property
    def ends(self) -> tuple[Part, ...]:
        """Return an interval's lower and upper ends, each as a part that asks for a number. Other parts have none."""
        spec, answer = self.spec, self.answer_text or ""
        if spec.choices or self.whole is not self or not answer.startswith("["):
            return ()
        shared = PartSpec(id=spec.id, ask=spec.ask, unit=spec.unit, idea=spec.idea, tolerance=spec.tolerance)
        return tuple(
            Part(self.problem, msgspec.structs.replace(shared, id=f"{spec.id}.{side}", answer=text), whole=self)
            for side, text in zip(END_NAMES, split_interval(answer), strict=True)
        )

    @cached_property
    def unconverted_query(self) -> Node:
        """Return the part's `answer` as a bound query, before any conversion to the unit that the part asks for.

        If the author names the right choice, this is a `Text` node of that choice. If conditions decide among the
        choices, several may be chosen or the part is marked by hand, it is an empty `Text`. Each part(a) in the
        answer is replaced by that part's own query.
        """
        if not calls(self._stated_query, PART):
            return self._stated_query
        query = substitute_parts(self._stated_query, self._earlier_query)
        if next(islice(walk(query), _MOST_NODES_WITH_PARTS, None), None):
            raise TutorError('This answer is too large once its earlier parts are written out. Use "let" instead.')
        return query

    @cached_property
    def _stated_query(self) -> Node:
        """Return the part's `answer` as a bound query in which any part(a) still stands."""
        answer, choices = self.answer_text, self.spec.choices
        if self.spec.by_hand or (choices and isinstance(self.spec.answer, tuple)):
            return Text("")
        if self.ends:
            return Items(tuple(end._stated_query for end in self.ends))
        if choices and (answer in choices or answer is None):
            return Text(answer or "")
        if answer is None:
            raise TutorError('"answer" is missing. Add a query, such as R(100).')
        if choices and not answer.startswith(TREND):
            raise TutorError(f"The answer is none of the choices.{suggestion(answer, choices)}")
        return self._bind_answer(answer)

    def _bind_answer(self, answer: str) -> Node:
        """Return the text of one query as a bound tree. A percentage is given as its fraction."""
        tree, problem = parse(answer), self.problem
        if is_set_query(tree, {*problem.value_names, *problem.models}):
            return bind_set_query(tree, problem.models, problem.bind)
        query = problem.bind(answer)
        return (remove_factor_of_100(query) or query) if self.is_percent else query

    def _earlier_query(self, used_id: str) -> Node:
        """Return the query of the part or end that this answer uses as part(...). Raises TutorError if it may not."""
        id, _ = split_end(used_id)
        earlier = {part.id: part for part in self.problem.parts[: self.position]}
        if id not in earlier and any(part.id == id for part in self.problem.parts):
            raise TutorError(
                f"Part {quoted(id)} does not come before this one. An answer can use only earlier parts, "
                "so that none depends on itself."
            )
        if id not in earlier:
            raise TutorError(f"There is no earlier part {quoted(id)}.{suggestion(id, earlier)}")
        try:
            _ = earlier[id].kind, earlier[id].query
        except TutorError:
            raise TutorError(f"This uses part {quoted(id)}, whose answer has an error. Mend that first.") from None
        used = self.problem.part_or_end(used_id)
        if not used.kind.is_measured:
            raise TutorError(f"part({id}) cannot be used, since its answer is not one number or formula.")
        return used.query

    @cached_property
    def answer_from_parts(self) -> Node | None:
        """Return the `answer` in terms of earlier parts, such as 1/part(a), in the unit asked for; or else None."""
        if self.ends or not calls(self._stated_query, PART):
            return None
        return self._in_asked_unit(self._stated_query)

    @cached_property
    def query(self) -> Node:
        """Return the bound query whose value is the right answer, in the unit that the part asks for.

        With `answer: mttf` and `unit: day`, in a problem whose times are hours, this is mttf/24.
        """
        if self.ends:
            return Items(tuple(end.query for end in self.ends))
        return self._in_asked_unit(self.unconverted_query)

    def _in_asked_unit(self, query: Node) -> Node:
        """Return a form of the part's answer, converted from the model's unit to the one that the part asks for."""
        power, wanted = infer_dimension(self.unconverted_query), self.unit
        if self.is_percent and power not in (None, 0, PROBABILITY):
            raise TutorError("The answer is a time or a rate, and cannot be in percent. Remove the unit.")
        if self.spec.unit is None or wanted is None:
            return query
        if power in (0, PROBABILITY):
            raise TutorError(f"The answer is a {power or 'pure number'}, and cannot be in {wanted}. Remove the unit.")
        model_unit = Unit(self.problem.time_unit.base, power if isinstance(power, int) else wanted.power)
        if wanted == model_unit:
            return query
        if power is not None:
            return _convert_unit(query, model_unit, wanted)
        # What other arithmetic measures is unknown, so the unit only labels it, and the author must convert.
        if _has_unconverted_time(self.unconverted_query):
            raise TutorError(
                f"Is this arithmetic in {model_unit} or in {wanted}? Convert it in the answer, as in mttf/24."
            )
        return query

    @cached_property
    def kind(self) -> PartKind:
        """Return the form of answer that the part asks for. It is a formula if its answer has a variable in it."""
        if self.spec.by_hand:
            return PartKind.BY_HAND
        if self.spec.choices and isinstance(self.spec.answer, tuple):
            return PartKind.SEVERAL_CHOICES
        if self.ends:
            return PartKind.INTERVAL
        if is_set_query(self.unconverted_query, self.problem.value_names):
            return PartKind.SETS
        if self.spec.choices or calls(self.unconverted_query, TREND):
            return PartKind.CHOICE
        return PartKind.FORMULA if self.variables else PartKind.NUMBER

    @cached_property
    def variables(self) -> list[str]:
        """Return the sorted names that the answer is a function of, such as ["t"] for R(t). A number has none."""
        spec = self.problem.spec
        return sorted(free_names(self.unconverted_query) - {*spec.params, *spec.let, *CONSTANTS})

    @cached_property
    def choices(self) -> tuple[str, ...]:
        """Return a multiple-choice part's options in the author's order. The default is the trends of a hazard rate."""
        return tuple(self.spec.choices or TRENDS.values())

    @cached_property
    def wording(self) -> str:
        """Return the source of the question without Markdown's marks of emphasis, for rules that look at its words."""
        if self.problem.spec.format == 1:
            return self.spec.ask
        return " ".join(re.sub(_EMPHASIS, lambda match: match["maths"] or "", self.spec.ask).split())

    @cached_property
    def shown_choices(self) -> dict[str, str]:
        """Return each option as the plain text that a student sees, by the option as its author wrote it."""
        return {option: to_plain_text(self.problem.choice_text(option)) for option in self.choices}

    @cached_property
    def is_probability(self) -> bool:
        """Return whether the answer is a probability, by the part's `unit` or else by the form of its query."""
        if self.ends:
            return all(end.is_probability for end in self.ends)
        stated = None if self.is_percent else self._stated_unit
        return (stated or infer_dimension(self.unconverted_query)) == PROBABILITY

    @cached_property
    def is_percent(self) -> bool:
        """Return whether the part has `unit: percent`. Its query and reference are then still a fraction of 1."""
        return (self._stated_unit or "").lower() in _PERCENT_SPELLINGS

    @cached_property
    def is_dimensionless(self) -> bool:
        """Return whether the answer is known to have no unit. It is not enough that the author gave it none."""
        is_pure_number = self.spec.unit is None and infer_dimension(self.unconverted_query) == 0
        return self.is_probability or self.is_percent or is_pure_number

    @cached_property
    def asks_for_percentage(self) -> bool:
        """Return whether a percentage is to be guessed from the part's wording, which is done only in format 1."""
        return self.problem.spec.format == 1 and self.is_worded_as_percentage

    @cached_property
    def is_worded_as_percentage(self) -> bool:
        """Return whether the part lacks `unit: percent`, but wants a pure number in words such as "what percentage"."""
        if self.is_percent:
            return False
        return self.kind is PartKind.NUMBER and not self.unit and bool(_ASKS_FOR_PERCENTAGE.search(self.wording))

    @cached_property
    def is_in_percent(self) -> bool:
        """Return whether the right answer is the percentage itself, as 100*F(t) is, and not a fraction of 1."""
        products = (node for node in walk(self.unconverted_query) if isinstance(node, Op) and node.op == "*")
        is_times_100 = any(Num("100") in (node.left, node.right) for node in products)
        return self.asks_for_percentage and is_times_100 and not self.is_probability

    @cached_property
    def is_count(self) -> bool:
        """Return whether the answer is a whole number that must be exact, such as a number of spares."""
        if self.ends:
            return all(end.is_count for end in self.ends)
        procedure = called_procedure(self.unconverted_query) if self.spec.unit is None else None
        return procedure.is_count if procedure else self.spec.unit == COUNT

    @cached_property
    def unit(self) -> Unit | None:
        """Return the unit of the answer, such as hours or per hour. None means a pure number, or an unknown unit."""
        if self.ends:
            return self.ends[0].unit
        if self.is_percent:
            return None
        stated = self._stated_unit
        if stated is not None and stated not in _TIME_POWERS:
            return _read_stated_unit(stated)
        power = infer_dimension(self.unconverted_query) if stated is None else _TIME_POWERS[stated]
        return Unit(self.problem.time_unit.base, power) if isinstance(power, int) and power else None

    @property
    def shown_unit(self) -> str:
        """Return the unit that is written after the answer, such as "hours" or "MPa", or "" if there is none."""
        return self.named_unit.name if self.named_unit else str(self.unit or "")

    @property
    def unit_code(self) -> str:
        """Return the "unit" in JSON output: one such as "hour", or "probability", or else the part's kind."""
        if self.kind is not PartKind.NUMBER:
            return str(self.kind.value)
        if self.unit:
            return self.unit.code
        if self.named_unit:
            return self.named_unit.name
        return PROBABILITY if self.is_probability else "number"

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """Return the names that a student may use in a formula answer, as pairs of a spelling and the name it means.

        These are t, the symbols and their aliases, the parameters that are single numbers, and the letters that the
        statement gives to those. The `let` values are left out, since the student has to work them out. A part that
        does not ask for a formula has no names.
        """
        if self.kind is not PartKind.FORMULA:
            return ()
        spec = self.problem.spec
        scalars = [name for name, param in spec.params.items() if not isinstance(param.value, tuple)]
        time = ["t"] if any("t" in part.variables for part in self.problem.parts) else []
        own_names = dict.fromkeys([*time, *spec.symbols, *scalars])
        aliases = [(alias, name) for name, symbol in spec.symbols.items() for alias in symbol.aliases]
        taken = {*own_names, *dict(aliases), *spec.let, *CONSTANTS, "t"}
        letters = self.problem.template(spec.statement).defined_letters()
        aliases += [(letter, name) for letter, name in letters.items() if name in scalars and letter not in taken]
        return (*((name, name) for name in own_names), *aliases)

    @cached_property
    def working(self) -> Node | None:
        """Return the author's `working`, which is one formula for the answer, as a bound tree, or None."""
        return self.problem.bind(self.spec.working) if self.spec.working else None

    @cached_property
    def step_formulas(self) -> list[Node]:
        """Return the bound `value` of each of the author's `steps` that has one, with earlier steps substituted in."""
        formulas_by_name: dict[Node, Node] = {}
        formulas: list[Node] = []
        for step in self.spec.steps:
            if step.value:
                formulas.append(self.problem.bind(replace_subtrees(parse(step.value), formulas_by_name)))
                if step.name:
                    formulas_by_name[parse(step.name)] = formulas[-1]
        return formulas

    @cached_property
    def carry_formulas(self) -> list[Node]:
        """Return the formulas that give this answer from earlier parts' answers, such as 1 - part(a).

        The grader puts a student's own earlier answers into them, so that one error is not penalised twice. They come
        from the author's `answer`, `working`, the last of the `steps`, and `builds_on`.
        """
        if self.ends:
            return [formula for end in self.ends for formula in end.carry_formulas]
        formulas = (self.answer_from_parts, self.working, *(self.step_formulas[-1:] if self.kind.is_measured else ()))
        methods = [formula for formula in formulas if formula and calls(formula, PART)]
        return [*methods, *map(self.problem.bind, self.spec.builds_on)]


@lru_cache(maxsize=1024)
def referenced_part_ids(tree: Node) -> tuple[str, ...]:
    """Return the ids of the questions whose answers an expression uses, each once: ("a", "b") for part(a)/part(b).

    An end of an interval has an id such as "b.lower".
    """
    return tuple(dict.fromkeys(map(part_id, calls(tree, PART))))


def require_valid_named_unit(part: Part) -> None:
    """Raise TutorError if the question `part` misuses a custom unit, which its YAML writes as `unit: {name: MPa}`.

    A custom unit must not be one that is built in, such as hour or percent. The answer must be a number or an interval,
    and not a probability. A question with no custom unit passes.
    """
    if part.named_unit is None:
        return
    name = part.named_unit.name
    if name.lower() in _PERCENT_SPELLINGS or name in _TIME_POWERS or read_unit(name):
        raise TutorError(f'The tutor knows {quoted(name)}. Write it straight after "unit:", without "name".')
    if part.kind not in (PartKind.NUMBER, PartKind.INTERVAL):
        raise TutorError('A unit with a "name" is for a number or an interval. Put it in the question instead.')
    if infer_dimension(part.unconverted_query) == PROBABILITY:
        raise TutorError(f"The answer is a probability, and cannot be in {quoted(name)}. Remove the unit.")


def _read_stated_unit(stated: str) -> Unit:
    if unit := read_unit(stated):
        return unit
    words = [*_TIME_POWERS, "percent"]
    advice = suggestion(stated, [*words, *BASE_UNITS]) or f" Use {', '.join(words)}, or one such as day."
    other = 'For a unit that is not converted, such as MPa, write "unit: {name: MPa}".'
    raise TutorError(f"{quoted(stated)} is not a unit.{advice} {other}")


def _has_unconverted_time(query: Node) -> bool:
    """Return whether arithmetic uses a time or a rate from a model, and has no number that looks like a conversion."""
    has_time = any(isinstance(power := infer_dimension(node), int) and power != 0 for node in walk(query))
    return has_time and not any(map(is_conversion_factor, walk(query)))


def _convert_unit(query: Node, model_unit: Unit, wanted: Unit) -> Node:
    """Return a query times or divided by a conversion factor, whichever is shorter: /24, and not × 0.041666."""
    if not wanted.is_convertible_to(model_unit) or (model_unit.base == ANY_TIME != wanted.base):
        raise TutorError(
            f"The answer comes out in {model_unit}, which cannot be converted to {wanted}. Check time_unit."
        )
    multiplier, divisor = model_unit.size_in(wanted), wanted.size_in(model_unit)
    operator, factor = ("*", multiplier) if len(str(multiplier)) <= len(str(divisor)) else ("/", divisor)
    return Op(operator, query, number(round_significant(factor, _CONVERSION_DIGITS)))
