"""The instructor's decisions, which hold across regrades."""

from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path

from tutor.bank.schema import Spec
from tutor.bank.validate import Validator
from tutor.course.assignment import Assignment
from tutor.course.review import Query
from tutor.course.yaml_file import read_yaml
from tutor.errors import TutorError, quoted, suggestion

FORMAT = 1
ENDING = ".overrides.yaml"


class Decision(Spec, frozen=True, kw_only=True):
    """Sets a part's `points`, or gives the `answer` that was meant; with neither, the mark stands."""

    student: str
    part: str
    points: Decimal | None = None
    answer: str | None = None
    was: str | None = None  # what the student typed; if that changes, the decision lapses
    note: str = ""


class Overrides(Spec, frozen=True, kw_only=True):
    format: int = FORMAT
    marks: tuple[Decision, ...] = ()
    same_student: dict[str, str] = {}  # as typed: as on the roster
    accept_late: tuple[str, ...] = ()


def read_overrides(assignment: Assignment, path: Path | None) -> Overrides:
    if path is None:
        path = assignment.beside(ENDING)
        if not path.exists():
            return Overrides()
    overrides, converter = read_yaml(path, Overrides, FORMAT)
    validator, seen = Validator(converter.where), set()
    for index, decision in enumerate(overrides.marks):
        with validator.at("marks", index):
            task = assignment.tasks.get(decision.part)
            if task is None:
                raise TutorError(
                    f"no part {quoted(decision.part)} is assigned.{suggestion(decision.part, assignment.tasks)}"
                )
            if decision.points is not None and not 0 <= decision.points <= task.points:
                raise TutorError(f"{decision.part} is worth from 0 to {task.points} points.")
            if (decision.student, decision.part) in seen:
                raise TutorError(
                    f"there are two decisions on {decision.part} for {quoted(decision.student)}. Keep one."
                )
            seen.add((decision.student, decision.part))
    if validator.errors:
        raise TutorError("\n".join(validator.errors))
    return overrides


def decisions_in_force(
    overrides: Overrides, answers: Mapping[str, Mapping[str, str]]
) -> tuple[dict[tuple[str, str], Decision], list[Query]]:
    """The decisions that still fit the students' `answers`, by student and part; and queries on the rest."""
    stranger = "An override names a student who is not in the class, so it was not used."
    review = [Query("override", stranger, student=id) for id in overrides.accept_late if id not in answers]
    decisions = {}
    for decision in overrides.marks:
        problem, _, part = decision.part.partition(".")
        if decision.student not in answers:
            review.append(Query("override", stranger, "", decision.student, problem, part))
        elif decision.was not in (None, answers[decision.student].get(decision.part, "")):
            message = (
                f"An override was for the answer {quoted(decision.was or '')}, which has changed. It was not used."
            )
            review.append(Query("override", message, "", decision.student, problem, part))
        else:
            decisions[decision.student, decision.part] = decision
    return decisions, review
