"""The audit of a whole bank."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from tutor.audit.findings import Finding, Level, fault_of
from tutor.audit.printed import failed_check, printed_findings
from tutor.audit.repeats import repeat_findings
from tutor.audit.variants import Collisions, collision_findings, variant_findings
from tutor.audit.wording import wording_findings
from tutor.bank.library import Bank
from tutor.bank.problem import Problem
from tutor.bank.variant import Variant
from tutor.errors import TutorError
from tutor.folders import builtin_bank
from tutor.render import pages


def problems_in(bank: Bank, folders: Sequence[Path]) -> list[str]:
    """The problems to audit: those of the folders, or with none the built-in ones."""
    if not folders or builtin_bank().resolve() in (folder.resolve() for folder in folders):
        return list(bank.entries)
    ids = [id for id in bank.entries if id not in bank.builtin]
    if not ids and not bank.errors:
        raise TutorError(f"{folders[0]}: there are no problems here. Write one with: tutor bank new {folders[0]}")
    return ids


def audit(
    bank: Bank, ids: Iterable[str], seeds: int, advance: Callable[[int], None] = lambda count: None
) -> list[Finding]:
    findings = [Finding(Level.FAULT, None, None, error) for error in bank.errors]
    for erratum in bank.theory_errata:
        if erratum.check and (fault := failed_check(erratum.check)):
            findings.append(Finding(Level.FAULT, None, None, f"{erratum.id or erratum.printed}: {fault}"))
    for id in ids:
        first: dict[tuple[object, ...], Finding] = {}
        for finding in _problem_findings(bank, bank.problem(id), seeds):
            wording = "".join(filter(str.isalpha, finding.message))  # without its numbers, so once for all seeds
            first.setdefault((finding.level, finding.part, wording), finding)
        findings += first.values()
        advance(1)
    return findings


def _problem_findings(bank: Bank, problem: Problem, seeds: int) -> Iterator[Finding]:
    collisions: Collisions = {}
    tried = set()
    sound: list[Variant] = []
    fresh = range(1, seeds + 1) if problem.varies else ()
    for seed in (None, *fresh):
        try:
            variant = Variant(problem, seed)
            if (numbers := tuple(variant.params.values())) in tried:
                continue
            tried.add(numbers)
            findings = list(variant_findings(bank, variant, collisions))
            yield from findings
            if any(finding.level is Level.FAULT for finding in findings):
                continue
            sound.append(variant)
            if seed is None:
                pages.solved_problem(bank, variant, for_marking=True)
                yield from printed_findings(problem)
        except TutorError as error:
            yield fault_of(error, problem, None, seed)
    if sound:
        yield from wording_findings(sound)
    yield from repeat_findings(problem)
    yield from collision_findings(problem.id, collisions)
