"""Decides whose each submission is, and which of a student's submissions count."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timezone
from typing import NamedTuple

from tutor.course.assignment import Assignment
from tutor.course.overrides import Overrides
from tutor.course.review import Query
from tutor.course.roster import Directory, Student
from tutor.course.submissions import Submission
from tutor.course.timestamps import read_time
from tutor.errors import quoted

_NEVER = datetime.min.replace(year=2, tzinfo=timezone.utc)


@dataclass
class Script:
    """The answers of one student that are to be marked."""

    student: Student
    answers: dict[str, str] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    status: str = "missing"  # or "late", or "submitted"


def _bare(id: str) -> str:
    """An id as a spreadsheet or a hurried student might spoil it."""
    return "".join(filter(str.isalnum, id.casefold().removesuffix(".0"))).lstrip("0")


class _Timed(NamedTuple):
    instant: datetime
    late: bool
    submission: Submission


@dataclass
class Collector:
    assignment: Assignment
    directory: Directory | None  # None if there is no list of the class
    overrides: Overrides
    day_first: bool | None = None
    review: list[Query] = field(default_factory=list)

    def scripts(self, submissions: Sequence[Submission]) -> list[Script]:
        students = dict(self.directory.students) if self.directory else {}
        owned: dict[str, list[Submission]] = {id: [] for id in students}
        unknown: dict[str, Submission] = {}
        for submission in submissions:
            given = submission.student
            typed = given.id or given.email.lower() or given.name
            answered = any(submission.answers.values())
            if student := self._owner(submission, typed):
                students.setdefault(student.id, student)
                owned.setdefault(student.id, []).extend([submission] * answered)
            elif answered:
                unknown.setdefault(typed or submission.place, submission)
        self._report_identities(students, unknown)
        orders = self._date_orders([submission.time for each in owned.values() for submission in each])
        return [self._script(students[id], each, orders) for id, each in owned.items()]

    def _owner(self, submission: Submission, typed: str) -> Student | None:
        given = submission.student
        if typed in self.overrides.same_student:
            given = Student(typed := self.overrides.same_student[typed])
        if self.directory is None:
            return Student(typed, given.name, given.email) if typed else None
        student, by_email = self.directory.find(given), self.directory.only("email", given.email)
        if student and by_email and by_email is not student and any(submission.answers.values()):
            message = f"The id is {student.id}'s, but the address is {by_email.id}'s. It was counted for {student.id}."
            self.review.append(Query("identity", message, submission.place, student.id))
        return student

    def _report_identities(self, students: dict[str, Student], unknown: dict[str, Submission]) -> None:
        alike: dict[str, list[str]] = {}
        for id in students:
            alike.setdefault(_bare(id), []).append(id)
        for first, *others in alike.values() if self.directory is None else ():
            for id in others:
                message = (
                    f"{quoted(id)} and {quoted(first)} were marked as two students. If they are one, "
                    "say so under same_student."
                )
                self.review.append(Query("similar-ids", message, student=id))
        for typed, submission in unknown.items():
            if typed == submission.place:
                self.review.append(Query("unknown-student", "This row names no student, so it was not marked.", typed))
                continue
            given = submission.student
            known = self.directory and (
                self.directory.only("email", given.email) or self.directory.only("name", given.name)
            )
            guess = known.id if known else next(iter(alike.get(_bare(typed), [])), None)
            remedy = (
                f"If this is {quoted(guess)}, say so under same_student."
                if guess
                else "Add them, or say who they are under same_student."
            )
            self.review.append(
                Query("unknown-student", f"Not on the roster, so not marked. {remedy}", submission.place, typed)
            )

    def _date_orders(self, times: Iterable[str]) -> list[bool]:
        """The values of day_first that the whole column allows."""
        if self.day_first is not None:
            return [self.day_first]
        slashed = {time for time in times if time and not time[:4].isdigit()}
        readable = {order: sum(read_time(time, order) is not None for time in slashed) for order in (False, True)}
        return [order for order, count in readable.items() if count == max(readable.values())] if slashed else [False]

    def _timed(self, submissions: Sequence[Submission], day_first: bool, excused: bool) -> list[_Timed]:
        """Earliest first; those with no time come before the rest, in the order of their rows."""
        deadline, zone = self.assignment.deadline, self.assignment.zone
        timed = []
        for submission in submissions:
            time = read_time(submission.time, day_first) if submission.time else None
            instant = _NEVER if time is None else time.replace(tzinfo=time.tzinfo or zone or timezone.utc)
            # With no zone stated anywhere, the deadline is in the zone of the timestamps.
            late = bool(deadline and instant > deadline.replace(tzinfo=deadline.tzinfo or zone or instant.tzinfo))
            timed.append(_Timed(instant, late and not excused, submission))
        return sorted(timed, key=lambda each: each.instant)

    def _script(self, student: Student, submissions: Sequence[Submission], orders: list[bool]) -> Script:
        script, excused = Script(student), student.id in self.overrides.accept_late

        def report(kind: str, message: str, place: str = "") -> None:
            self.review.append(Query(kind, message, place, student.id))

        timed, *other = (self._timed(submissions, order, excused) for order in orders)
        if other and [each[1:] for each in timed] != [each[1:] for each in other[0]]:
            report(
                "timestamp",
                "Dates were read month first, and day first would change this. Give --dates.",
                submissions[0].place,
            )
        replaced: dict[str, str] = {}
        for instant, late, submission in timed:
            if submission.time and instant == _NEVER and (self.assignment.deadline or len(timed) > 1):
                report(
                    "timestamp",
                    f"{quoted(submission.time)} is not a time. It was taken as early and on time.",
                    submission.place,
                )
            if late:
                report(
                    "late",
                    f"Submitted after the deadline, at {submission.time}, so not counted. To count it, "
                    "list the student under accept_late.",
                    submission.place,
                )
                script.status = "late" if script.status == "missing" else script.status
                continue
            replaced |= {script.places[key]: submission.place for key in submission.answers if script.answers.get(key)}
            script.answers |= submission.answers
            script.places |= dict.fromkeys(submission.answers, submission.place)
            script.status = "submitted"
        for old, new in replaced.items():
            report("repeated", f"Replaced by the later submission at {new}.", old)
        if script.status == "missing":
            report("missing-student", "No answers were found.")
        return script
