"""Worksheets and blank answer sheets."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from pathlib import Path

from tutor.course.assignment import Assignment, Task
from tutor.course.issuing.record import Handout, variant_of
from tutor.course.naming import file_stems
from tutor.course.results.gradebooks import points
from tutor.course.sheets.roster import Student
from tutor.course.sheets.submissions import SheetReader
from tutor.errors import TutorError
from tutor.render import pages
from tutor.render.document import AnswerLine, Block, Document, Heading, say
from tutor.render.formats import rendered
from tutor.render.spreadsheet import Cell, xlsx_bytes


def points_aside(task: Task) -> str:
    return f" [{points(task.points)} {'point' if task.points == 1 else 'points'}]"


def subtitle(assignment: Assignment, student: Student | None) -> str:
    name = student.label if student else ""
    spec = assignment.spec
    due = " ".join(filter(None, ("Due", spec.deadline, spec.timezone))) if spec.deadline else ""
    return " · ".join(filter(None, (name, f"{points(assignment.max_score)} points", due)))


def worksheet(assignment: Assignment, handout: Handout | None) -> Document:
    blocks: list[Block] = [say(assignment.spec.instructions)] if assignment.spec.instructions else []
    for problem, tasks in assignment.problems.items():
        variant = variant_of(problem, handout)
        blocks += Heading(problem.title, 2, problem.id), *pages.statement(variant)
        for task in tasks:
            blocks += pages.question(variant.part(task.part.id), points_aside(task))
            blocks.append(AnswerLine((f"{task.key}: ", *pages.wanted(task.part, task.rules.tolerance))))
    return Document(assignment.spec.title, subtitle(assignment, handout.student if handout else None), blocks)


def _unused(path: Path, assignment: Assignment) -> Path:
    """The path, or a numbered one beside it if somebody has typed answers into the file that is there."""

    def is_free(candidate: Path) -> bool:
        try:
            reader = SheetReader(assignment)
            submissions = reader.read_file(candidate, "anyone")
        except TutorError:
            return not candidate.exists()
        return not reader.review and not any(each.answered for each in submissions)

    numbered = (path.with_stem(f"{path.stem}-{n}") if n > 1 else path for n in count(1))
    return next(filter(is_free, numbered))


def handout_files(
    assignment: Assignment, handouts: Sequence[Handout], format: str, out: Path, advance: Callable[[int], None]
) -> Iterator[tuple[Path, bytes]]:
    """With no handouts, one worksheet with the texts' numbers serves everybody."""
    rows: list[Sequence[Cell]] = [
        (each.student.id, each.student.name, *[""] * len(assignment.tasks)) for each in handouts
    ]
    yield (
        _unused(out / "answers.xlsx", assignment),
        xlsx_bytes([("student", "name", *assignment.tasks), *rows], as_text=True),
    )
    if not handouts:
        yield from rendered(worksheet(assignment, None), format, out / f"worksheet.{format}").items()
    stems = file_stems(each.student.id for each in handouts)
    for handout in handouts:
        id = handout.student.id
        yield from rendered(
            worksheet(assignment, handout), format, out / "worksheets" / f"{stems[id]}.{format}"
        ).items()
        own = [("student", "part", "answer"), *((id, key, "") for key in assignment.tasks)]
        yield _unused(out / "sheets" / f"{stems[id]}.xlsx", assignment), xlsx_bytes(own, 28, as_text=True)
        advance(1)
