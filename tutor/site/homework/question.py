"""Describes a question to the homework page: all that is needed to read an answer, and nothing that would mark one.

Whatever is put in these Structs reaches the student, so none may hold a model, a query or a number that is not shown.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from decimal import Decimal

from msgspec import Struct

from tutor.answers.english.context import PartContext
from tutor.answers.english.lexicon import BoundDirection, SurvivalOutcome
from tutor.bank.problem import Part, PartKind
from tutor.bank.schema import PartSpec, ProblemSpec
from tutor.bank.variant import SolvedPart
from tutor.expressions.tree import Name
from tutor.expressions.units import Unit
from tutor.solver.set_queries import list_unit_names, name_kind_of_set

_PLACEHOLDER = re.compile(r"\{\{.*?\}\}", re.DOTALL)


class AnswerForm(Struct, frozen=True):
    """What sort of answer a homework question expects: its kind, its unit, whether it is a probability, and so on.

    The homework page needs this to read a typed answer. Each field copies the `Part` attribute of the same name.
    """

    kind: PartKind
    unit: Unit | None
    is_probability: bool
    is_percent: bool
    is_count: bool
    is_dimensionless: bool
    asks_for_percentage: bool
    is_in_percent: bool
    variables: list[str]
    vocabulary: tuple[tuple[str, str], ...]


class WordingFacts(Struct, frozen=True):
    """Facts drawn from a question's wording, such as the quantity that it asks for and whether it invites a bound.

    The homework page needs them to read an answer that is written as a sentence. Each field copies the `PartContext`
    attribute of the same name.
    """

    problem_words: frozenset[str]
    distinguishing_words: list[tuple[frozenset[str], frozenset[str]]]
    asked_quantities: frozenset[str]
    asked_outcome: SurvivalOutcome | None
    asks_for_quantile: bool
    asks_for_repair_time: bool
    asks_for_failure_in_interval: bool
    divisor_quantity: str | None
    invited_bound: BoundDirection | None


class ShownQuestion(Struct, frozen=True):
    """What the homework page is told about one question, so that it can show how a typed answer will be read.

    It has the wording, the form of the answer and the numbers on one student's worksheet. Since it reaches the
    student's browser, it has no model, right answer or hidden number.
    """

    problem: ProblemSpec  # with this one part, and with no statement, parameters, models or answer
    form: AnswerForm
    wording: WordingFacts
    allows_arithmetic: bool
    params: dict[str, Decimal | None]  # None for one whose value the worksheet's text does not show
    letters: dict[str, str]  # the parameter that each letter of the statement stands for
    givens: list[tuple[Decimal, Unit | None]]  # the numbers in the statement, and in the questions shown so far
    ends: list[ShownQuestion] = []  # of an interval
    unit_names: list[str] = []  # for a list of sets: all the system's units
    kind_of_set: str = ""  # "cut" or "path"


def describe_question(solved: SolvedPart, shown_parts: Collection[Part], allows_arithmetic: bool) -> ShownQuestion:
    """Return what the homework page needs to read a typed answer to one question, with nothing that gives it away.

    That is the wording, the form of the answer, and the numbers that the student can see in the statement and in
    `shown_parts`, the parts of this problem that are on the worksheet.
    """
    part, context = solved.part, PartContext(solved)
    givens = context.find_givens(shown.spec.ask for shown in shown_parts if shown.position <= part.position)
    asks_for_sets = part.kind is PartKind.SETS
    return ShownQuestion(
        problem=_reduce_problem(part),
        form=AnswerForm(*(getattr(part, name) for name in AnswerForm.__struct_fields__)),
        wording=WordingFacts(*(getattr(context, name) for name in WordingFacts.__struct_fields__)),
        allows_arithmetic=allows_arithmetic,
        params=_list_params(solved, shown_parts),
        letters=part.problem.template(part.problem.spec.statement).defined_letters(),
        givens=givens,
        ends=[describe_question(end, shown_parts, allows_arithmetic) for end in solved.ends],
        unit_names=list_unit_names(part.query) if asks_for_sets else [],
        kind_of_set=name_kind_of_set(part.query) if asks_for_sets else "",
    )


def _reduce_problem(part: Part) -> ProblemSpec:
    """Return a part's problem with only that part's words, and the unit of time and the symbols that it is read in."""
    spec, whole = part.spec, part.problem.spec
    ask = _PLACEHOLDER.sub("{{ }}", part.wording)  # a placeholder may hold a query
    reduced = PartSpec(id=spec.id, ask=ask, comparison=spec.comparison, neutral_words=spec.neutral_words)
    return ProblemSpec(
        id=whole.id, title=whole.title, time_unit=whole.time_unit, symbols=whole.symbols, statement="", parts=(reduced,)
    )


def _list_params(solved: SolvedPart, shown_parts: Collection[Part]) -> dict[str, Decimal | None]:
    """Return the parameters that are single numbers, each with its value only if a shown text prints it as it is."""
    problem = solved.part.problem
    texts = [problem.spec.statement, *(part.spec.ask for part in shown_parts)]
    printed = [node for text in texts for node in problem.template(text).expressions()]
    return {
        name: value if Name(name) in printed else None
        for name, value in solved.variant.params.items()
        if isinstance(value, Decimal)
    }
