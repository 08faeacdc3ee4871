"""The record of which numbers each student was given. Marking uses it, and not the bank's ranges."""

import hashlib
import hmac
import secrets
from collections.abc import Sequence
from pathlib import Path

import msgspec
from msgspec import Struct

from tutor.bank.problem import Problem
from tutor.bank.schema import Value
from tutor.bank.variant import Variant
from tutor.course.assignment import Assignment
from tutor.course.review import Query
from tutor.course.sheets.roster import Directory, Student
from tutor.errors import TutorError, quoted, suggestion
from tutor.files import decode, read_bytes, write_atomically

FORMAT = 1
ENDING = ".issued.json"
_MAX_BYTES = 200_000_000


class Handout(Struct, frozen=True):
    student: Student
    seed: str  # text, because a JSON reader may round so long a number
    params: dict[str, dict[str, Value]]  # by problem


class Issued(Struct, frozen=True):
    format: int
    title: str
    secret: str
    problems: dict[str, dict[str, str]]  # by problem: its model and answers when first issued
    handouts: list[Handout]

    def directory(self) -> Directory:
        return Directory(handout.student for handout in self.handouts)

    def handout(self, id: str) -> Handout:
        directory = self.directory()
        student = directory.find(Student(id))
        if student is None:
            raise TutorError(f"no student {quoted(id)} was issued this.{suggestion(id, directory.students)}")
        return next(handout for handout in self.handouts if handout.student is student)


class _Version(Struct):
    format: int


def read_issued(assignment: Assignment, path: Path | None) -> Issued | None:
    """The record at `path`, or else the one beside the assignment if there is one."""
    if path is None:
        path = assignment.beside(ENDING)
        if not path.exists():
            return None
    text = decode(read_bytes(path, _MAX_BYTES), path)
    try:
        if (version := msgspec.json.decode(text, type=_Version).format) > FORMAT:
            raise TutorError(
                f"{path}: this is format {version}, and this version reads format {FORMAT}. Upgrade reliability-tutor."
            )
        return msgspec.json.decode(text, type=Issued)
    except (msgspec.DecodeError, RecursionError) as error:
        raise TutorError(
            f"{path}: this record is damaged ({error}), and is left as it is. Restore it from a copy."
        ) from None


def record_for_marking(assignment: Assignment, path: Path | None) -> Issued | None:
    """None means the texts' numbers. A record that does not cover the assignment is refused."""
    issued = read_issued(assignment, path)
    if issued is None and assignment.spec.secret:
        raise TutorError(
            f"{assignment.beside(ENDING)}: this assignment has a secret, but no record of what was issued. "
            "Give --issued FILE, or run tutor assign."
        )
    for problem in assignment.problems:
        if issued and any(problem.id not in handout.params for handout in issued.handouts):
            raise TutorError(f"{assignment.path}: {problem.id} was never issued. Run tutor assign again, or remove it.")
    return issued


def write_issued(issued: Issued, path: Path) -> None:
    write_atomically(path, msgspec.json.format(msgspec.json.encode(issued), indent=1) + b"\n", private=True)


def issue(assignment: Assignment, roster: Sequence[Student], earlier: Issued | None) -> Issued:
    """The record with new students and new problems added. Nothing already issued changes."""
    secret = (earlier and earlier.secret) or assignment.spec.secret or secrets.token_hex(16)
    handouts = {handout.student.id.casefold(): handout for handout in (earlier.handouts if earlier else ())}
    for student in roster:
        seed = int.from_bytes(hmac.digest(secret.encode(), student.id.encode(), hashlib.sha256)[:8], "big")
        old = handouts.get(student.id.casefold(), Handout(student, str(seed), {}))
        handouts[student.id.casefold()] = Handout(student, old.seed, dict(old.params))
    for handout in handouts.values():
        for problem in assignment.problems:
            if problem.id not in handout.params:
                handout.params[problem.id] = Variant(problem, int(handout.seed)).params
    problems = {problem.id: _definition(problem) for problem in assignment.problems} | (
        earlier.problems if earlier else {}
    )
    return Issued(FORMAT, assignment.spec.title, secret, problems, list(handouts.values()))


def _definition(problem: Problem) -> dict[str, str]:
    """What decides the answers, apart from the numbers."""
    spec = problem.spec
    parts = {f"part {part.id}": part.answer or "" for part in spec.parts}
    return {"params": " ".join(sorted(spec.params)), "model": spec.model or "", **spec.models, **spec.let, **parts}


def changes_since_issue(assignment: Assignment, issued: Issued) -> list[Query]:
    queries = []
    for problem in assignment.problems:
        then, now = issued.problems.get(problem.id, {}), _definition(problem)
        if changed := [name for name in then if then[name].replace(" ", "") != now.get(name, "").replace(" ", "")]:
            message = f"The bank's {', '.join(changed)} changed after this was issued. It was marked as it stands now."
            queries.append(Query("problem-changed", message, problem.origin, problem=problem.id))
    return queries


def variant_of(problem: Problem, handout: Handout | None) -> Variant:
    """With no seed, so that nothing made from it can reveal one."""
    return Variant(problem, params=handout.params[problem.id] if handout else None)
