"""A class's marks as tables: our own, and those that Canvas and Moodle import."""

import re
from collections.abc import Sequence
from decimal import Decimal

from tutor.course.assignment import Assignment
from tutor.course.marking.examiner import Marked
from tutor.render.spreadsheet import Cell

Rows = list[Sequence[Cell]]


def points(value: Decimal) -> float | int:
    return int(value) if value == value.to_integral_value() else float(value)


def gradebook(assignment: Assignment, marked: Sequence[Marked]) -> Rows:
    rows: Rows = [("student", "name", "email", "status", "score", "max_score", *assignment.tasks)]
    for each in marked:
        student, scores = each.script.student, (points(mark.score) for mark in each.marks.values())
        rows.append(
            (
                student.id,
                student.name,
                student.email,
                each.script.status,
                points(each.score),
                points(assignment.max_score),
                *scores,
            )
        )
    return rows


def _with_scores(marked: Sequence[Marked]) -> list[Marked]:
    """Students with nothing handed in are left out, since an import would overwrite whatever they have."""
    return [each for each in marked if each.script.status != "missing" or each.score]


def canvas(assignment: Assignment, marked: Sequence[Marked]) -> Rows:
    # Canvas silently skips a column whose header holds one of these phrases.
    title = re.sub(r"(Current|Final|Override) (Score|Points|Grade)", r"\1-\2", assignment.spec.title)
    rows: Rows = [
        ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", title),
        ("    Points Possible", "", "", "", "", points(assignment.max_score)),
    ]
    for each in _with_scores(marked):
        student = each.script.student
        sis_id = "" if "@" in student.id or student.id == student.email.lower() else student.id
        rows.append(
            (
                student.name,
                student.canvas,
                sis_id,
                student.email or student.id * (not sis_id),
                student.section,
                points(each.score),
            )
        )
    return rows


def moodle(assignment: Assignment, marked: Sequence[Marked]) -> Rows:
    title = assignment.spec.title
    rows: Rows = [("ID number", "Email address", title, f"{title} feedback")]
    for each in _with_scores(marked):
        student = each.script.student
        lost = [
            f"{key} ({mark.result.verdict})"
            for key, mark in each.marks.items()
            if mark.score < assignment.tasks[key].points
        ]
        email = student.email or (student.id if "@" in student.id else "")
        rows.append(
            (student.id, email, points(each.score), f"Points lost on: {', '.join(lost)}." if lost else "Full marks.")
        )
    return rows
