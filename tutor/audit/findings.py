"""What an audit finds, and how it is reported."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from enum import Enum
from typing import Any

from tutor.audit.places import place_of
from tutor.bank.library import Bank
from tutor.bank.problem import Problem
from tutor.errors import TutorError


class Level(str, Enum):
    """In the order of the report, which has faults last, where they are seen."""

    MISPRINT = "misprint"  # a printed answer that disagrees with the solver
    WARNING = "warning"
    FAULT = "fault"  # it fails the audit


@dataclass(frozen=True)
class Finding:
    level: Level
    problem: str | None
    part: str | None
    message: str
    seed: int | None = None


def fault_of(error: TutorError, problem: Problem, part: str | None, seed: int | None) -> Finding:
    """An error that names a part is that part's, whichever was being checked."""
    message = str(error).removeprefix(f"{problem.origin}: ")
    for each in problem.parts:
        if message.startswith(lead := f"part {each.id}: "):
            return Finding(Level.FAULT, problem.id, each.id, message.removeprefix(lead), seed)
    return Finding(Level.FAULT, problem.id, part, message, seed)


def record(problems: int, findings: Sequence[Finding]) -> dict[str, Any]:
    return {"problems": problems, "findings": [asdict(finding) for finding in findings]}


def lines(bank: Bank, problems: int, findings: Sequence[Finding]) -> Iterator[str]:
    """One about an author's own problem starts with its file and line."""
    for finding in sorted(findings, key=lambda each: list(Level).index(each.level)):
        if finding.problem is None:
            yield finding.message
            continue
        place = "" if finding.problem in bank.builtin else f"{place_of(bank.entries[finding.problem], finding.part)}: "
        subject = f"{finding.problem} ({finding.part})" if finding.part else finding.problem
        if finding.seed is not None:
            subject += f", seed {finding.seed}"
        yield f"{place}{finding.level.value}: {subject}: {finding.message}"
    counts = Counter(finding.level for finding in findings)
    yield (
        f"Problems: {problems}. Faults: {counts[Level.FAULT]}. Warnings: {counts[Level.WARNING]}. "
        f"Known misprints: {counts[Level.MISPRINT]}."
    )
