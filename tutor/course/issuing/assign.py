"""Hands an assignment out: records each student's numbers, then writes their files."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from tutor.course.assignment import Assignment
from tutor.course.issuing.handouts import handout_files
from tutor.course.issuing.record import ENDING, issue, read_issued, write_issued
from tutor.course.outputs import Progress, write_all
from tutor.course.sheets.roster import read_roster
from tutor.render.document import Block, Facts, say


class HandedOut(NamedTuple):
    out: Path
    sheet: Path
    issued: Path | None
    students: list[str]
    new: list[str]
    warnings: list[str]

    def record(self) -> dict[str, Any]:
        issued = self.issued and str(self.issued)
        return {
            "out": str(self.out),
            "sheet": str(self.sheet),
            "issued": issued,
            "students": self.students,
            "new": self.new,
        }

    def page(self) -> Iterator[Block]:
        if self.issued is None:
            yield say(f"Wrote one worksheet with the texts' numbers, and {self.sheet.name}, in {self.out}.")
            return
        yield say(f"Wrote worksheets for {len(self.students)} students, {len(self.new)} of them new.")
        rows = {
            "Worksheets": self.out / "worksheets",
            "A sheet each": self.out / "sheets",
            "A sheet for all": self.sheet,
            "Record": f"{self.issued} (marking needs it; keep it from students)",
        }
        yield Facts([(name, (str(place),)) for name, place in rows.items()])


def hand_out(
    assignment: Assignment,
    roster: Path | None,
    record: Path | None,
    out: Path,
    format: str,
    encoding: str | None,
    progress: Progress,
) -> HandedOut:
    record = record or assignment.beside(ENDING)
    earlier = read_issued(assignment, record) if record.exists() else None
    students, notes = read_roster(roster, encoding) if roster else ([], [])
    issued = issue(assignment, students, earlier) if roster or earlier else None
    handouts = issued.handouts if issued else []
    with progress(len(handouts)) as advance:
        files = dict(handout_files(assignment, handouts, format, out, advance))
    if issued:  # first, so that no worksheet exists without its record
        write_issued(issued, record)
    write_all(files, [assignment.path, roster, record])
    ids, old = (
        [each.student.id for each in handouts],
        {each.student.id for each in earlier.handouts} if earlier else set(),
    )
    return HandedOut(
        out,
        next(iter(files)),
        record if issued else None,
        ids,
        [id for id in ids if id not in old],
        [f"{roster}: {note}" for note in notes],
    )
