"""Draw each student's numbers for an assignment, and keep the record of them in NAME.issued.json.

Marking takes the numbers from the record, and does not draw them again, so a later edit of a problem's ranges changes
nobody's mark. The field names of `IssuedRecord` and `Handout` are the stored format.
"""

import hashlib
import hmac
import re
import secrets
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import msgspec
from msgspec import Struct, structs

from tutor.bank.problem import Problem
from tutor.bank.schema import ParamValue
from tutor.bank.variant import Variant
from tutor.course.assignment import Assignment
from tutor.course.issuing.lost_record import require_never_issued, restore_advice
from tutor.course.outputs import RECORD_ENDING
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.students import Student, StudentDirectory
from tutor.course.versioned_files import read_stored_json
from tutor.errors import TutorError, quoted, suggestion

FORMAT = 2  # adds the order of choices, without which a version that reads only format 1 would mark them wrongly
_FORMAT_WITHOUT_ORDERS = 1

# A change to either of these would alter the numbers that a secret gives, or make every record look edited.
_SEED_BYTES = 8
_CHECKSUM_LENGTH = 12

_SECRET_BYTES = 16  # 128 bits, which is beyond guessing
_REFERS_TO_OTHER_CHOICES = re.compile(r"(?i)\bof (?:the above|these|them)\b|^(?:both|neither)$")


class Handout(Struct, frozen=True, omit_defaults=True):
    """What one student was issued for an assignment: their numbers for each problem, and their order of choices."""

    student: Student
    seed: str  # text, because a JSON reader may round so long a number
    params: dict[str, dict[str, ParamValue]]  # by problem id, and then by the parameter's name
    orders: dict[str, dict[str, tuple[str, ...]]] = {}  # the choices, by problem and part; if absent, as in the bank
    check: str = ""  # a checksum of `params` and `orders`, which shows whether they were edited by hand


class IssuedRecord(Struct, frozen=True):
    """The content of NAME.issued.json: the numbers that every student was given for one assignment."""

    format: int
    title: str
    secret: str  # from which, with their id, each student's seed is made
    problems: dict[str, dict[str, str]]  # by problem id: its models and answers when it was first issued
    handouts: list[Handout]

    def directory(self) -> StudentDirectory:
        """Return the students who were issued numbers, for looking up by id, address or name."""
        return StudentDirectory(handout.student for handout in self.handouts)

    def by_id(self) -> dict[str, Handout]:
        """Return what each student was issued, by student id."""
        return {handout.student.id: handout for handout in self.handouts}

    def find_handout(self, name: str) -> Handout:
        """Return what was issued to the student with this id, address or name. Raise TutorError unless one fits."""
        directory = self.directory()
        student = directory.by_id_or_name(name)
        if student is None and (namesakes := directory.find_all_by_name(name)):
            ids = " or ".join(quoted(namesake.id) for namesake in namesakes)
            raise TutorError(f"several students are called {quoted(name)}. Give {ids}.")
        if student is None:
            raise TutorError(f"no student {quoted(name)} was issued this.{suggestion(name, directory.students)}")
        return self.by_id()[student.id]

    def with_updated_students(self, students: Mapping[str, Student]) -> "IssuedRecord":
        """Return a copy with the students' details brought up to date, and their numbers unchanged.

        `students` maps each id in this record to that student as they now are, perhaps with another id.
        """
        handouts = [structs.replace(handout, student=students[handout.student.id]) for handout in self.handouts]
        return structs.replace(self, handouts=handouts)


def issued_variant(problem: Problem, handout: Handout | None) -> Variant:
    """Return the problem with the numbers and order of choices in one student's `handout`, or the textbook's for None.

    The result has no random seed, so that nothing made from it can reveal the student's.
    """
    if handout is None:
        return Variant(problem)
    return Variant(problem, params=handout.params[problem.id], orders=handout.orders.get(problem.id))


# Drawing the numbers


def issue_numbers(
    assignment: Assignment, new_students: Sequence[Student], earlier: IssuedRecord | None
) -> IssuedRecord:
    """Return a record in which every student has numbers for every problem of the assignment. It writes no file.

    Numbers are drawn for the new students, and for any problems added since the `earlier` record, which is None the
    first time. Nothing that was already issued changes.
    """
    recorded_secret = earlier.secret if earlier else None
    secret = recorded_secret or assignment.spec.secret or secrets.token_hex(_SECRET_BYTES)
    handouts = list(earlier.handouts) if earlier else []
    handouts += [Handout(student, _derive_seed(secret, student), {}) for student in new_students]
    handouts = [_draw_missing_problems(assignment, handout) for handout in handouts]
    definitions = {problem.id: problem_definition(problem) for problem in assignment.problems}
    if earlier:
        definitions |= earlier.problems
    version = FORMAT if any(handout.orders for handout in handouts) else _FORMAT_WITHOUT_ORDERS
    return IssuedRecord(version, assignment.spec.title, secret, definitions, handouts)


def _derive_seed(secret: str, student: Student) -> str:
    """Return a seed that only somebody with the secret can work out from the student's id, by HMAC-SHA256."""
    digest = hmac.digest(secret.encode(), student.id.encode(), hashlib.sha256)
    return str(int.from_bytes(digest[:_SEED_BYTES], "big"))


def _draw_missing_problems(assignment: Assignment, handout: Handout) -> Handout:
    """Return the handout with numbers and an order of choices for each assigned problem that it lacks."""
    params, orders = dict(handout.params), dict(handout.orders)
    for problem in assignment.problems:
        if problem.id not in params:
            params[problem.id] = Variant(problem, int(handout.seed)).params
            if shuffled := _shuffle_choices(problem, handout.seed):
                orders[problem.id] = shuffled
    completed = structs.replace(handout, params=params, orders=orders)
    if _is_edited(handout):
        return completed  # with its old checksum, so that the edit goes on being reported
    return structs.replace(completed, check=_checksum(completed))


def _shuffle_choices(problem: Problem, seed: str) -> dict[str, tuple[str, ...]]:
    """Return each multiple-choice part's options in an order that the seed decides. "None of the above" goes last."""

    def sort_key(part_id: str, option: str) -> tuple[bool, bytes]:
        if _REFERS_TO_OTHER_CHOICES.search(option):
            return True, b""
        return False, hashlib.sha256(f"{seed}|{problem.id}|{part_id}|{option}".encode()).digest()

    parts = [part for part in problem.parts if part.kind.has_options]
    return {part.id: tuple(sorted(part.choices, key=lambda option: sort_key(part.id, option))) for part in parts}


# Writing and reading the file


def encode_record(record: IssuedRecord) -> bytes:
    """Return the bytes of NAME.issued.json, as JSON that is indented for people to read."""
    return msgspec.json.format(msgspec.json.encode(record), indent=1) + b"\n"


def load_record_if_issued(
    assignment: Assignment, path: Path | None, nearby: Sequence[Path] = ()
) -> IssuedRecord | None:
    """Return the record of each student's numbers, or None if none were issued and the textbook numbers apply.

    With no path, the record is NAME.issued.json beside the assignment. Raise TutorError if it lacks an assigned
    problem, or if it is missing although numbers seem to have been issued. `nearby` are further files and folders in
    which to look for signs of that.
    """
    usual_path = assignment.sibling_path(RECORD_ENDING)
    if path is None and not usual_path.exists():
        require_never_issued(assignment, usual_path, nearby)
        if assignment.spec.secret:
            raise TutorError(
                f"{usual_path}: this assignment has a secret, but no record of what was issued. "
                "Give --issued FILE, or run tutor assign."
            )
        return None
    record = read_record(assignment, path or usual_path)
    _require_every_problem_issued(assignment, record)
    return record


def _require_every_problem_issued(assignment: Assignment, record: IssuedRecord) -> None:
    for problem in assignment.problems:
        if lacking := [handout.student.id for handout in record.handouts if problem.id not in handout.params]:
            to_whom = f" to {quoted(lacking[0])}" if len(lacking) < len(record.handouts) else ""
            raise TutorError(
                f"{assignment.path}: {problem.id} was never issued{to_whom}. Run tutor assign again, or remove it."
            )


def read_record(assignment: Assignment, path: Path) -> IssuedRecord:
    """Read the JSON file that records which numbers each student was given, or raise TutorError if it is damaged.

    A record that has lost some of its numbers for the assignment's problems counts as damaged, since the textbook's
    would be used in their place.
    """
    remedy = restore_advice(path)
    record = read_stored_json(path, IssuedRecord, FORMAT, remedy)
    if damage := next(_find_damage(assignment, record), None):
        raise TutorError(f"{path}: this record is damaged: {damage}. It is left as it is. {remedy}")
    return record


def _find_damage(assignment: Assignment, record: IssuedRecord) -> Iterator[str]:
    """Yield a phrase for each empty or repeated id, each seed that is not a number, and each lost value."""
    seen = set()
    for handout in record.handouts:
        id = handout.student.id
        if id in seen or not id:
            yield f"the id {quoted(id)} is empty or is given to two students"
        if not re.fullmatch(r"\d{1,30}", handout.seed):
            yield f"the seed of {quoted(id)} is not a number"
        seen.add(id)
    for problem in assignment.problems:
        yield from _find_lost_values(problem, record)


def _find_lost_values(problem: Problem, record: IssuedRecord) -> Iterator[str]:
    """Yield a phrase for each of the problem's parameters that a student was issued, and has no value for now."""
    issued_names = record.problems.get(problem.id, {}).get("params")
    names = [name for name in problem.spec.params if issued_names is None or name in issued_names.split()]
    for handout in record.handouts:
        if problem.id not in handout.params:
            was_deleted = issued_names is not None and _is_edited(handout)
            if not was_deleted:
                continue  # the problem is yet to be drawn for this student
        values = handout.params.get(problem.id, {})
        for name in names:
            if not _is_finite(values.get(name)):
                yield f"{quoted(handout.student.id)} has no value for {name} in {problem.id}"


def _is_finite(value: ParamValue | None) -> bool:
    if isinstance(value, tuple):
        return all(item.is_finite() for item in value)
    return value is not None and value.is_finite()


# Noticing later edits


def find_changes_since_issue(assignment: Assignment, record: IssuedRecord) -> list[ReviewEntry]:
    """Return warnings for the instructor about edits that were made after students were given their numbers.

    They are for an assigned problem whose parameter names, data files, models or answers have changed in the bank, and
    for a student whose numbers in `record` no longer fit their checksum. A change of wording or of ranges is not
    reported.
    """
    review = []
    for problem in assignment.problems:
        then, now = record.problems.get(problem.id, {}), problem_definition(problem)
        if changed := [name for name in then if then[name].replace(" ", "") != now.get(name, "").replace(" ", "")]:
            message = f"The bank's {', '.join(changed)} changed after this was issued. It was marked as it stands now."
            review.append(ReviewEntry(ReviewKind.PROBLEM_CHANGED, message, problem.origin, problem=problem.id))
        for file in _find_changed_data_files(problem, record):
            message = f"The data in {file} changed after this was issued. Each student was marked with the data issued."
            review.append(ReviewEntry(ReviewKind.PROBLEM_CHANGED, message, problem.origin, problem=problem.id))
    for handout in filter(_is_edited, record.handouts):
        message = (
            "The record's numbers for this student were edited after they were issued, and were used as they stand. "
            'If you meant that, remove the student\'s "check" from the record.'
        )
        review.append(ReviewEntry(ReviewKind.RECORD, message, student=handout.student.id))
    return review


def _find_changed_data_files(problem: Problem, record: IssuedRecord) -> list[str]:
    """Return the problem's data files whose numbers are no longer those that some student was issued."""
    issued = [handout.params.get(problem.id, {}) for handout in record.handouts if not _is_edited(handout)]
    changed = {
        param.file
        for name, param in problem.spec.params.items()
        if param.file and not param.vary and any(values.get(name, param.value) != param.value for values in issued)
    }
    return sorted(changed)


def problem_definition(problem: Problem) -> dict[str, str]:
    """Return the texts that decide a problem's answers, apart from its numbers, each under a name for messages."""
    spec = problem.spec
    answers = {f"part {part.id}": part.answer_text or "" for part in problem.parts}
    return {"params": " ".join(sorted(spec.params)), "model": spec.model or "", **spec.models, **spec.let, **answers}


def _checksum(handout: Handout) -> str:
    content = msgspec.json.encode((handout.params, handout.orders), order="sorted")
    return hashlib.sha256(content).hexdigest()[:_CHECKSUM_LENGTH]


def _is_edited(handout: Handout) -> bool:
    """Return whether the numbers no longer fit their checksum. Those with no checksum are taken on trust."""
    return bool(handout.check) and handout.check != _checksum(handout)
