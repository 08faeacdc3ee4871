"""The submissions behind a folder of marks, kept there so that marking a late batch does not zero everybody else."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import msgspec
from msgspec import Struct, structs

from tutor.course.assignment import Assignment
from tutor.course.sheets.submission import Submission
from tutor.course.sheets.tables import ContinentalCell, DateCell, NumberCell
from tutor.course.stored import read_stored

FORMAT = 1
NAME = "submissions.json"
_CELLS: Mapping[str, type[str]] = {"date": DateCell, "number": NumberCell, "continental": ContinentalCell}


class _Stored(Struct):
    format: int
    assignment: str  # its file's name
    submissions: list[Submission]
    cells: list[tuple[int, str, str]]  # the answers that a spreadsheet had converted: submission, part, into what


def stored_bytes(assignment: Assignment, submissions: Sequence[Submission]) -> bytes:
    names = {kind: name for name, kind in _CELLS.items()}
    answered = [each for each in submissions if each.answered]
    cells = [
        (index, key, names[type(answer)])
        for index, each in enumerate(answered)
        for key, answer in each.answers.items()
        if type(answer) is not str
    ]
    return msgspec.json.encode(_Stored(FORMAT, assignment.path.name, answered, cells), enc_hook=str)


def read_kept(assignment: Assignment, out: Path) -> list[Submission] | None:
    """None if the folder has no such file."""
    if not (out / NAME).exists():
        return None
    stored = read_stored(out / NAME, _Stored, FORMAT, "Give all of the answers again, with --fresh.")
    if stored.assignment != assignment.path.name:
        return []
    for index, key, name in stored.cells:
        for submission in stored.submissions[index : index + 1]:
            submission.answers[key] = _CELLS.get(name, str)(submission.answers.get(key, ""))
    for submission in stored.submissions:
        submission.answers = {key: text for key, text in submission.answers.items() if key in assignment.tasks}
    return stored.submissions


def combined(earlier: Sequence[Submission], fresh: Sequence[Submission], given: Sequence[str]) -> list[Submission]:
    """A source that is `given` again replaces what it held before, and keeps its place among the rest.

    But if it now holds other students altogether, it is a new batch under the old name.
    """
    old, read = _by_source(earlier), _by_source(fresh)
    new = {source: read.get(source, []) for source in given}
    merged: dict[str, list[Submission]] = {}
    for source, submissions in old.items():
        senders = {_sender(each) for each in new.get(source, ()) if each.answered}
        if senders and senders.isdisjoint(map(_sender, submissions)):
            name = f"{source} (batch {len(old)})"
            merged[name] = [structs.replace(s, origin=structs.replace(s.origin, source=name)) for s in submissions]
        else:
            merged[source] = submissions
    places = [source for source in merged if source in new]  # among themselves, in the order now given
    order = iter([source for source in new if source in places])
    merged = {next(order) if source in new else source: merged[source] for source in merged}
    return [each for submissions in (merged | new).values() for each in submissions]


def _by_source(submissions: Sequence[Submission]) -> dict[str, list[Submission]]:
    grouped: dict[str, list[Submission]] = {}
    for submission in submissions:
        grouped.setdefault(submission.origin.source, []).append(submission)
    return grouped


def _sender(submission: Submission) -> object:
    given = submission.student
    return given.id.lstrip("0") or given.email or given.name or submission.origin.owners
