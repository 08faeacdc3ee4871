"""Verdicts, and the rules that a part or an assignment may change."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from enum import Enum
from typing import Any

from msgspec import Struct, structs

from tutor.bank.schema import Credited, Tolerance


class Verdict(str, Enum):
    """Compares equal to its text, such as "correct"."""

    CORRECT = "correct"
    CARRIED = "carried"
    IMPRECISE = "imprecise"
    ERRATUM = "erratum"
    INCORRECT = "incorrect"
    UNREADABLE = "unreadable"
    BLANK = "blank"

    def __str__(self) -> str:
        return str(self.value)

    @property
    def is_right(self) -> bool:
        return self is Verdict.CORRECT or self is Verdict.CARRIED


class Concern(Enum):
    """Why a person marking a class should look at a verdict."""

    AMBIGUOUS = "ambiguous"  # unreadable, because it has two readings
    ROUNDING = "rounding"  # imprecise, because rough rounding on the way gives it


class Result(Struct, frozen=True):
    """The mark for one answer. `credit` runs from 0 to 1, and `mistake` is a code or None."""

    problem: str
    part: str
    answer: str
    read_as: str | None
    verdict: Verdict
    credit: float
    mistake: str | None
    feedback: str


class Rules(Struct, frozen=True):
    tolerance: Tolerance = Tolerance()
    credit: Mapping[Any, Decimal] = {}

    def overridden(self, tolerance: Tolerance | None, credit: Mapping[Credited, Decimal]) -> Rules:
        """These rules with the settings given. A new band, relative or absolute, replaces the old one whole."""
        if tolerance is None and not credit:
            return self
        changes = {key: value for key, value in structs.asdict(tolerance or Tolerance()).items() if value is not None}
        if changes.keys() & {"relative", "absolute"}:
            changes = {"relative": None, "absolute": None, **changes}
        return Rules(structs.replace(self.tolerance, **changes), {**self.credit, **credit})

    def credit_for(self, verdict: Verdict) -> float:
        if self.credit and verdict.value in self.credit:
            share = self.credit[verdict.value]
            return int(share) if share == int(share) else float(share)
        return int(verdict.is_right)
