"""Runs inside Gradescope: marks one submission and writes results.json."""

import json
import sys
from pathlib import Path
from typing import Any

import msgspec

from tutor.bank.library import open_bank
from tutor.course.assignment import Assignment, load_assignment
from tutor.course.issuing.record import Handout, Issued, record_for_marking
from tutor.course.marking.examiner import Examiner
from tutor.course.marking.scripts import Script
from tutor.course.results.feedback import comment
from tutor.course.results.gradebooks import points
from tutor.course.sheets.roster import Student
from tutor.course.sheets.submissions import SheetReader, Submission
from tutor.errors import TutorError
from tutor.files import read_bytes, write_atomically


class _User(msgspec.Struct):
    email: str | None = None
    sid: str | int | None = None


class _Metadata(msgspec.Struct):
    users: list[_User] = []


def _submitters(root: Path, issued: Issued) -> list[Handout]:
    try:
        users = msgspec.json.decode(read_bytes(root / "submission_metadata.json", 50_000_000), type=_Metadata).users
    except (TutorError, msgspec.DecodeError):
        users = []
    directory = issued.directory()
    found = [
        directory.find(Student(str(user.sid or ""))) or directory.find(Student("", email=user.email or ""))
        for user in users
    ]
    if not any(found):
        raise TutorError("Your student id and address are not on the list of worksheets. Please tell your instructor.")
    return [handout for handout in issued.handouts if handout.student in found]


def _own(submissions: list[Submission], student: Student) -> list[Submission]:
    """Of a sheet with several students' rows, only this student's count."""
    answered = [each for each in submissions if each.answered]
    return [each for each in answered if each.student.id.casefold() == student.id.casefold()] or answered


def _script(submissions: list[Submission], student: Student) -> Script:
    script = Script(student, status="submitted")
    for submission in _own(submissions, student):
        given = {key: text for key, text in submission.answers.items() if text}
        script.answers |= given
        script.places |= dict.fromkeys(given, submission.place)
    return script


def _conflicts(submissions: list[Submission], script: Script) -> list[str]:
    others = {
        key
        for each in _own(submissions, script.student)
        for key, text in each.answers.items()
        if text and text != script.answers[key]
    }
    return [
        f"{key} is answered more than once. The answer at {Path(script.places[key]).name} was marked."
        for key in sorted(others)
    ]


def _marked(root: Path, assignment: Assignment, visibility: str) -> dict[str, Any]:
    issued = record_for_marking(assignment, None)
    handouts = {each.student.id: each for each in _submitters(root, issued)} if issued else {}
    reader = SheetReader(assignment)
    submissions = reader.read(root / "submission") if (root / "submission").is_dir() else []
    scripts = [
        _script(submissions, student) for student in [each.student for each in handouts.values()] or [Student("")]
    ]
    # A group may have worked on any member's worksheet.
    best = max(Examiner(assignment, handouts, {}).mark(scripts), key=lambda marked: marked.score)
    notes = [f"{Path(query.place).name}: {query.message}" for query in reader.review[:20]]
    notes += _conflicts(submissions, best.script)
    if not best.script.answers:
        example = next(iter(assignment.tasks))
        notes.append(
            f'No answers were found. Upload your answer sheet, or a text file with lines like "{example}: 0.25".'
        )
    tests = [
        {"name": key, "score": points(mark.score), "max_score": points(assignment.tasks[key].points)}
        | {"output": "\n".join(comment(mark)), "visibility": visibility}
        for key, mark in best.marks.items()
    ]
    return {"score": points(best.score), "output": "\n".join(notes), "tests": tests}


def run(root: Path, visibility: str) -> None:
    source = root / "source"
    try:
        bank = open_bank([source / "bank"] if (source / "bank").is_dir() else [])
        results = _marked(root, load_assignment(source / "assignment.yaml", bank), visibility)
    except TutorError as error:
        results = {"score": 0, "output": str(error)}
    formats = dict.fromkeys(("output_format", "test_output_format", "test_name_format"), "text")  # the default is HTML
    write_atomically(root / "results" / "results.json", json.dumps(results | formats, allow_nan=False, indent=1))


if __name__ == "__main__":
    run(Path(sys.argv[1]), sys.argv[2])
