"""An assignment: which parts, for how many points, under which rules, by when."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, tzinfo
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from tutor.bank.library import Bank
from tutor.bank.problem import Part, Problem
from tutor.bank.schema import Credited, Spec, Tolerance, check_credit
from tutor.course.lateness import LatePolicy
from tutor.course.review import Query
from tutor.course.roles import ROLES
from tutor.course.timestamps import read_deadline
from tutor.course.yaml_file import read_yaml, require_valid
from tutor.errors import TutorError, quoted, suggestion
from tutor.grading.verdict import Rules

FORMAT = 1


class ItemSpec(Spec, frozen=True, kw_only=True):
    shorthand = "id"
    id: str
    parts: tuple[str, ...] = ()
    points: Decimal | dict[str, Decimal] | None = None
    tolerance: Tolerance | None = None
    credit: dict[Credited, Decimal] = {}

    def __post_init__(self) -> None:
        check_credit(self.credit)


class AssignmentSpec(Spec, frozen=True, kw_only=True):
    format: int = FORMAT
    title: str
    instructions: str = ""
    problems: tuple[ItemSpec, ...]
    points: Decimal = Decimal(1)
    tolerance: Tolerance | None = None
    credit: dict[Credited, Decimal] = {}
    deadline: str | None = None
    timezone: str | None = None
    late: LatePolicy | None = None
    secret: str | None = None
    columns: dict[str, str] = {}

    def __post_init__(self) -> None:
        check_credit(self.credit)


@dataclass(frozen=True)
class Task:
    """One assigned part."""

    part: Part
    points: Decimal
    rules: Rules

    @cached_property
    def key(self) -> str:
        return f"{self.part.problem.id}.{self.part.id}"


@dataclass(frozen=True)
class Assignment:
    path: Path
    spec: AssignmentSpec
    tasks: dict[str, Task]
    deadline: datetime | None
    zone: tzinfo | None
    doubts: list[Query]  # about how its file was read

    @cached_property
    def problems(self) -> dict[Problem, list[Task]]:
        grouped: dict[Problem, list[Task]] = {}
        for task in self.tasks.values():
            grouped.setdefault(task.part.problem, []).append(task)
        return grouped

    @cached_property
    def max_score(self) -> Decimal:
        return sum((task.points for task in self.tasks.values()), Decimal(0))

    def rules(self, problem: Problem) -> dict[str, Rules]:
        return {task.part.id: task.rules for task in self.problems[problem]}

    def beside(self, ending: str) -> Path:
        return self.path.with_name(self.path.stem + ending)

    def require_task(self, key: str) -> Task:
        if key not in self.tasks:
            raise TutorError(f"no part {quoted(key)} is assigned.{suggestion(key, self.tasks)}")
        return self.tasks[key]

    def require_column_target(self, target: str) -> None:
        if target not in self.tasks and target not in ROLES:
            raise TutorError(f"no part {quoted(target)} is assigned.{suggestion(target, [*self.tasks, *ROLES])}")


def load_assignment(path: Path, bank: Bank) -> Assignment:
    if path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".ods", ".zip"):
        raise TutorError(f"{path}: this is no assignment. Give the assignment's YAML file first.")
    spec, validator, doubts = read_yaml(path, AssignmentSpec, FORMAT)
    tasks: dict[str, Task] = {}
    deadline = zone = None
    for index, item in enumerate(spec.problems):
        with validator.at("problems", index):
            for task in _tasks(spec, item, bank):
                if tasks.setdefault(task.key, task) is not task:
                    raise TutorError(f"{task.key} is assigned twice. Remove one.")
    with validator.at("problems"):
        if not spec.problems:
            raise TutorError("there are no problems. List some, such as: problems: [concepts-2, cfr-3.b]")
    with validator.at("timezone"):
        zone = _zone(spec.timezone) if spec.timezone else None
    with validator.at("deadline"):
        deadline = read_deadline(spec.deadline) if spec.deadline else None
    with validator.at("late"):
        if spec.late and not spec.deadline:
            raise TutorError("a late penalty needs a deadline. Add one, such as: deadline: 2027-03-12 23:59")
    assignment = Assignment(path, spec, tasks, deadline, zone or (deadline.tzinfo if deadline else None), doubts)
    if not validator.errors:  # or a part that failed above would be reported again
        for title, target in spec.columns.items():
            with validator.at("columns", title):
                assignment.require_column_target(target)
    require_valid(validator)
    return assignment


def _zone(name: str) -> tzinfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise TutorError(f"there is no time zone {quoted(name)}. Write it like Europe/Berlin.") from None


def _tasks(spec: AssignmentSpec, item: ItemSpec, bank: Bank) -> Iterator[Task]:
    id, _, part_id = item.id.partition(".")
    problem = bank.problem(id)
    named = [part_id, *item.parts] if part_id else item.parts
    parts = [problem.part(each) for each in named] or problem.parts
    usual = item.points if isinstance(item.points, Decimal) else spec.points
    by_part = {problem.part(id): points for id, points in item.points.items()} if isinstance(item.points, dict) else {}
    if stray := [part.id for part in by_part if part not in parts]:
        raise TutorError(f"part {stray[0]} has points, but is not assigned. Add it to parts, or remove them.")
    for part in parts:
        points = by_part.get(part, usual)
        if points < 0:
            raise TutorError("points cannot be negative.")
        rules = Rules()
        for layer in (part.spec, spec, item):
            rules = rules.overridden(layer.tolerance, layer.credit)
        yield Task(part, points, rules)
