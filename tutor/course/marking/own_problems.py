"""Remember which of the instructor's own problems an assignment was marked with, and which folders they are in.

With that, a later run needs no --bank. And if it finds a different problem under one of those ids, the review list says
so.
"""

import os
from collections.abc import Iterator
from pathlib import Path

from tutor.bank.loading import Bank, open_bank
from tutor.bank.problem import Problem
from tutor.course.assignment import Assignment
from tutor.course.intake.reader import make_source_name
from tutor.course.issuing.record import problem_definition
from tutor.course.ledger.entries import Ledger, OwnProblems, hash_content, read_ledger
from tutor.course.review import ReviewEntry, ReviewKind


def describe_own_problems(bank: Bank, assignment: Assignment, marks_folder: Path) -> OwnProblems | None:
    """Return what the ledger is to store about the assigned problems that are not built in, or None if all are."""
    hashes = {problem.id: _hash(problem) for problem in assignment.problems if problem.id not in bank.builtin_ids}
    _, *own_folders = bank.folders
    return OwnProblems([make_source_name(folder, marks_folder) for folder in own_folders], hashes) if hashes else None


def add_remembered_folders(bank: Bank, file: Path, marks_folder: Path) -> Bank:
    """Return the bank, with the folders of an earlier run added if it lacks a problem that was last marked.

    `file` is the assignment's. The latest run whose folders all exist is followed, since a later one may have been made
    on somebody else's computer.
    """
    entries = read_ledger(marks_folder, file.name).in_order
    newest_first = [entry.own_problems for _, entry in reversed(entries) if entry.own_problems]
    if not newest_first or all(id in bank for id in newest_first[0].hashes):
        return bank
    for own in newest_first:
        folders = [Path(os.path.normpath(marks_folder.resolve() / name)) for name in own.folders]
        if all(folder.exists() for folder in folders):
            return open_bank([*bank.folders, *folders])
    return bank


def review_changed_problems(ledger: Ledger, assignment: Assignment) -> Iterator[ReviewEntry]:
    """Yield an entry for each of the instructor's problems whose numbers or answers differ from those first marked."""
    first_hashes: dict[str, str] = {}
    for own in ledger.own_problems:
        first_hashes = own.hashes | first_hashes
    message = (
        "This problem's numbers or answers differ from those that were first marked. It was marked as it stands now. "
        "If it is the wrong problem, grade again with --bank DIR."
    )
    for problem in assignment.problems:
        if problem.id in first_hashes and (now := _hash(problem)) != first_hashes[problem.id]:
            yield ReviewEntry(ReviewKind.PROBLEM_CHANGED, message, problem.origin, problem=problem.id, topic=now)


def _hash(problem: Problem) -> str:
    """Return a hash of what decides a problem's answers with the textbook numbers. Wording and ranges are left out."""
    texts = {name: text.replace(" ", "") for name, text in problem_definition(problem).items()}
    return hash_content((texts, {name: param.value for name, param in problem.spec.params.items()}))
