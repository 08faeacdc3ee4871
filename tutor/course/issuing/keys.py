"""Answer keys, for an assignment, one student, or any problems."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from tutor.bank.library import Bank
from tutor.bank.variant import Variant
from tutor.course.assignment import Assignment
from tutor.course.issuing.handouts import points_aside, subtitle
from tutor.course.issuing.record import Handout, record_for_marking, variant_of
from tutor.course.naming import file_stems
from tutor.course.sheets.tables import MAX_BYTES
from tutor.errors import TutorError
from tutor.files import read_bytes
from tutor.grading.numbers import NumberMarker
from tutor.grading.paper import Paper
from tutor.render import pages, solution
from tutor.render.document import Block, Document, Heading, Table, say
from tutor.render.formats import rendered
from tutor.render.records import json_number, reference_value
from tutor.render.spreadsheet import Cell, csv_for_excel

_COLUMNS = ("student", "problem", "part", "unit", "value", "low", "high")


class Sheet(NamedTuple):
    """One problem of a key."""

    student: str | None
    paper: Paper
    parts: Sequence[tuple[str, str]]  # each id with its aside


class Key(NamedTuple):
    title: str
    subtitle: str
    worked: Sequence[Sheet]
    listed: Sequence[Sheet] = ()  # each student's own answers, without the working


def problems_key(variants: Sequence[Variant]) -> Key:
    sheets = [Sheet(None, Paper(variant), [(part.id, "") for part in variant.problem.parts]) for variant in variants]
    return Key("Worked key", "Reliability engineering", sheets)


def _sheets(assignment: Assignment, handout: Handout | None) -> list[Sheet]:
    return [
        Sheet(
            handout.student.id if handout else None,
            Paper(variant_of(problem, handout), assignment.rules(problem)),
            [(task.part.id, points_aside(task)) for task in tasks],
        )
        for problem, tasks in assignment.problems.items()
    ]


def assignment_key(assignment: Assignment, record: Path | None, student: str | None) -> Key:
    title, issued = f"{assignment.spec.title}: key", record_for_marking(assignment, record)
    if student and not issued:
        raise TutorError(f"{assignment.path}: no student has their own numbers yet. Run tutor assign with a roster.")
    if issued and student:
        handout = issued.handout(student)
        return Key(title, subtitle(assignment, handout.student), _sheets(assignment, handout))
    listed = [sheet for handout in (issued.handouts if issued else ()) for sheet in _sheets(assignment, handout)]
    return Key(title, subtitle(assignment, None), _sheets(assignment, None), listed)


def key_document(bank: Bank, key: Key) -> Document:
    note = "The solutions use the texts' own numbers. Each student's answers are listed at the end."
    blocks: list[Block] = [say(note)] if key.listed else []
    for _, paper, parts in key.worked:
        blocks += (*pages.introduction(bank, paper.variant), *pages.solutions(bank, paper, parts, for_marking=True))
    for student, sheets in groupby(key.listed, lambda sheet: sheet.student):
        rows = [
            (f"{paper.variant.problem.id}.{id}", solution.answer(paper[id].solved), pages.accepted(paper[id])[:3])
            for _, paper, parts in sheets
            for id, _ in parts
        ]
        blocks += Heading(f"Answers for {student}", 2), Table(("Part", "Answer", "Accept"), rows)
    return Document(key.title, key.subtitle, blocks)


def _rows(key: Key) -> Iterator[tuple[Cell, ...]]:
    for student, paper, parts in key.listed or key.worked:
        for id, _ in parts:
            marker = paper[id]
            ends = map(json_number, pages.band_ends(marker)) if isinstance(marker, NumberMarker) else (None, None)
            yield (student, paper.variant.problem.id, id, marker.part.unit_code, reference_value(marker.solved), *ends)


def key_records(key: Key) -> list[dict[str, Cell]]:
    return [dict(zip(_COLUMNS, row, strict=True)) for row in _rows(key)]


def key_files(bank: Bank, key: Key, format: str, path: Path) -> dict[Path, bytes]:
    if format == "csv":
        if path.is_file() and ",".join(_COLUMNS).encode() not in read_bytes(path, MAX_BYTES)[:100]:
            raise TutorError(f"{path}: this file exists and is not a key, so it is left alone. Choose another --out.")
        return {path: csv_for_excel([_COLUMNS, *_rows(key)])}
    return rendered(key_document(bank, key), format, path)


def default_stem(assignment: Path | None, student: str | None) -> str:
    stem = f"{assignment.stem}-key" if assignment else "key"
    return f"{stem}-{file_stems([student])[student]}" if student else stem
