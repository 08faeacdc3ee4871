"""What an audit finds, and how it is reported."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from tutor.bank.library import Bank

FAULT, WARNING, MISPRINT = "fault", "warning", "misprint"


@dataclass(frozen=True)
class Finding:
    """A fault fails the audit. A misprint is a printed answer that disagrees with the solver."""

    level: str
    problem: str | None
    part: str | None
    message: str
    seed: int | None = None


def record(problems: int, findings: Sequence[Finding]) -> dict[str, Any]:
    return {"problems": problems, "findings": [asdict(finding) for finding in findings]}


def lines(bank: Bank, problems: int, findings: Sequence[Finding]) -> Iterator[str]:
    """Faults last, where they are seen; each starts with its file and line."""
    for finding in sorted(findings, key=lambda each: (MISPRINT, WARNING, FAULT).index(each.level)):
        if finding.problem is None:
            yield finding.message
            continue
        origin = "" if finding.problem in bank.builtin else f"{bank.entries[finding.problem].origin}: "
        subject = f"{finding.problem} ({finding.part})" if finding.part else finding.problem
        if finding.seed is not None:
            subject += f", seed {finding.seed}"
        yield f"{origin}{finding.level}: {subject}: {finding.message}"
    counts = Counter(finding.level for finding in findings)
    yield (
        f"Problems: {problems}. Faults: {counts[FAULT]}. Warnings: {counts[WARNING]}. "
        f"Known misprints: {counts[MISPRINT]}."
    )
