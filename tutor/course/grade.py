"""Marks a class from its files, and writes everything that follows."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import msgspec

from tutor.course import overrides
from tutor.course.assignment import Assignment
from tutor.course.issuing import record as issued
from tutor.course.marking.examiner import Examiner
from tutor.course.marking.identities import Registrar
from tutor.course.marking.scripts import Collector
from tutor.course.naming import file_stems
from tutor.course.outputs import Progress, write_all
from tutor.course.results import gradebooks
from tutor.course.results.feedback import feedback_text
from tutor.course.results.gradebooks import points
from tutor.course.results.outcome import Outcome
from tutor.course.results.report import class_report
from tutor.course.review import Query
from tutor.course.sheets.roster import Directory, read_roster
from tutor.course.sheets.submissions import SheetReader
from tutor.errors import TutorError
from tutor.files import read_bytes
from tutor.render.formats import rendered
from tutor.render.spreadsheet import csv_for_excel, csv_text, xlsx_bytes

FORMAT = 1  # of scores.json


@dataclass(frozen=True)
class Job:
    assignment: Assignment
    answers: Path
    out: Path
    roster: Path | None = None
    issued: Path | None = None
    overrides: Path | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    encoding: str | None = None
    day_first: bool | None = None

    @property
    def side_files(self) -> list[Path]:
        beside = self.assignment.beside
        files = (
            self.assignment.path,
            self.roster,
            self.issued or beside(issued.ENDING),
            self.overrides or beside(overrides.ENDING),
        )
        return [path for path in files if path]


class _Scores(msgspec.Struct):
    format: int
    scores: dict[str, float]
    feedback: list[str]


def grade_class(job: Job, progress: Progress) -> Outcome:
    assignment = job.assignment
    if job.answers.is_dir() and job.out.resolve() == job.answers.resolve():
        raise TutorError(f"{job.out}: this is the folder of answers. Choose another --out.")
    record = issued.record_for_marking(assignment, job.issued)
    decisions = overrides.read_overrides(assignment, job.overrides)
    students, notes = read_roster(job.roster, job.encoding) if job.roster and not record else ([], [])
    directory = record.directory() if record else Directory(students) if students else None
    reader = SheetReader(
        assignment, job.columns, job.encoding, [Query("file", note, str(job.roster)) for note in notes]
    )
    registrar = Registrar(directory, decisions.same_student)
    collector = Collector(assignment, decisions.accept_late, job.day_first)
    scripts = collector.scripts(registrar.by_student(reader.read(job.answers, [job.out, *job.side_files])))
    in_force, lapsed = overrides.decisions_in_force(decisions, {each.student.id: each.answers for each in scripts})
    examiner = Examiner(assignment, {each.student.id: each for each in record.handouts} if record else {}, in_force)
    with progress(len(scripts) * len(assignment.problems)) as advance:
        marked = examiner.mark(scripts, advance)
    review = [
        *(issued.changes_since_issue(assignment, record) if record else []),
        *reader.review,
        *registrar.review,
        *collector.review,
        *lapsed,
        *examiner.review,
    ]
    before, scores = _earlier_scores(job.out), {each.script.student.id: points(each.score) for each in marked}
    changed = [(id, before.scores.get(id), scores.get(id)) for id in {**before.scores, **scores}] if before else []
    outcome = Outcome(assignment, marked, review, record is not None, [row for row in changed if row[1] != row[2]])
    _write(job, outcome, scores, before)
    return outcome


def _earlier_scores(out: Path) -> _Scores | None:
    try:
        return msgspec.json.decode(read_bytes(out / "scores.json", 50_000_000), type=_Scores)
    except (TutorError, msgspec.DecodeError):  # a first run, or nothing to compare with
        return None


def _write(job: Job, outcome: Outcome, scores: dict[str, float], before: _Scores | None) -> None:
    assignment, marked, out = job.assignment, outcome.marked, job.out
    book, stems = gradebooks.gradebook(assignment, marked), file_stems(scores)
    files: dict[Path, str | bytes] = {
        out / "gradebook.csv": csv_for_excel(book),
        out / "gradebook.xlsx": xlsx_bytes(book),
        out / "canvas.csv": csv_text(gradebooks.canvas(assignment, marked)),
        out / "moodle.csv": csv_text(gradebooks.moodle(assignment, marked)),
        out / "review.csv": csv_for_excel([Query._fields, *outcome.review]),
        out / "changes.csv": csv_for_excel([("student", "before", "after"), *outcome.changed]),
        **rendered(class_report(assignment, marked, outcome.review), "html", out / "report.html"),
        **{
            out / "feedback" / f"{stems[each.script.student.id]}.txt": feedback_text(assignment, each)
            for each in marked
        },
        out / "scores.json": msgspec.json.encode(_Scores(FORMAT, scores, list(stems.values()))),
    }
    inside = (
        job.answers.rglob("*") if job.answers.is_dir() and job.out.resolve() in job.answers.resolve().parents else ()
    )
    write_all(files, [job.answers, *job.side_files, *inside])
    for stem in set(before.feedback) - set(stems.values()) if before else ():  # students who are no longer marked
        (out / "feedback" / f"{Path(stem).name}.txt").unlink(missing_ok=True)
