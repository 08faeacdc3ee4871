"""The functions behind the package's public names."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

from tutor.bank.library import Bank, open_bank
from tutor.bank.problem import Problem
from tutor.bank.variant import Variant
from tutor.errors import TutorError
from tutor.grading.paper import Paper
from tutor.grading.verdict import Result, Verdict
from tutor.render.records import reference_value, shown_record

__all__ = ["Bank", "Result", "Solution", "Verdict", "grade", "load_bank", "solve"]


@dataclass(frozen=True)
class Solution:
    """A problem's wording and references. The dictionaries other than `params` are keyed by part."""

    problem: str
    seed: int | None
    params: dict[str, float | list[float]]
    statement: str
    questions: dict[str, str]
    units: dict[str, str]
    values: dict[str, float | str]  # a formula or a choice is text that `grade` accepts


def load_bank(*folders: str | os.PathLike[str]) -> Bank:
    """The built-in problems and those in `folders`. Iterate over it for their ids, in course order."""
    return open_bank(folders)


_builtin = cache(load_bank)


def _chosen(bank: object) -> Bank:
    if bank is None:
        return _builtin()
    if not isinstance(bank, Bank):
        raise TutorError('"bank" must be what load_bank gives. For a folder, write bank=load_bank("my-bank").')
    return bank


def _text(answer: object) -> str:
    return "" if answer is None else str(answer)


@lru_cache(maxsize=256)
def _paper(problem: Problem, seed: int | None) -> Paper:
    return Paper(Variant(problem, seed))


def solve(problem: str, *, seed: int | None = None, bank: Bank | None = None) -> Solution:
    """Solves a problem with the text's numbers, or with those of a seed."""
    bank = _chosen(bank)
    variant = Variant(bank.problem(problem), seed)
    shown = shown_record(bank, variant)
    return Solution(
        problem=variant.problem.id,
        seed=seed,
        params=shown["params"],
        statement=shown["statement"],
        questions={part["part"]: part["ask"] for part in shown["parts"]},
        units={part["part"]: part["unit"] for part in shown["parts"]},
        values={solved.id: reference_value(solved) for solved in variant.parts},
    )


def grade(
    problem: str,
    part: str,
    answer: str | float | None,
    *,
    seed: int | None = None,
    earlier: Mapping[str, str | float | None] | None = None,
    bank: Bank | None = None,
) -> Result:
    """Marks one answer. `earlier` holds the student's answers to other parts, for error carried forward.

    No answer raises an error. An unknown problem or part raises TutorError.
    """
    paper = _paper(_chosen(bank).problem(problem), seed)
    return paper.grade(part, _text(answer), {id: _text(text) for id, text in (earlier or {}).items()})
