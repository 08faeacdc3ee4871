"""Decides which of a student's submissions count."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta, timezone
from typing import NamedTuple

from tutor.course.assignment import Assignment
from tutor.course.review import Query
from tutor.course.sheets.roster import Student
from tutor.course.sheets.submissions import Submission
from tutor.course.timestamps import read_time, unread_zone
from tutor.errors import quoted

_NEVER = datetime.min.replace(year=2, tzinfo=timezone.utc)


@dataclass
class Script:
    """The answers of one student that are to be marked."""

    student: Student
    answers: dict[str, str] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    status: str = "missing"  # or "late", or "submitted"


class _Timed(NamedTuple):
    instant: datetime
    late: bool
    submission: Submission


@dataclass
class Collector:
    assignment: Assignment
    excused: Collection[str]  # the students whose late work counts
    day_first: bool | None = None
    review: list[Query] = field(default_factory=list)

    def scripts(self, owned: Mapping[Student, Sequence[Submission]]) -> list[Script]:
        submissions = [submission for each in owned.values() for submission in each]
        untimed = [submission for submission in submissions if not submission.time]
        if self.assignment.deadline and untimed:
            message = f"There is a deadline, but rows with no timestamp count as on time: {len(untimed)}, from here."
            self.review.append(Query("timestamp", message, untimed[0].place))
        orders = self._date_orders(submission.time for submission in submissions)
        return [self._script(student, each, orders) for student, each in owned.items()]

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

    def _doubtful_zone(self, time: str, instant: datetime) -> str | None:
        """The name of a zone that was not understood, if the submission is close enough to the deadline to matter."""
        deadline, name = self.assignment.deadline, unread_zone(time)
        if not (name and deadline and self.assignment.zone) or name == instant.tzname():
            return None
        return name if abs(instant.replace(tzinfo=None) - deadline.replace(tzinfo=None)) < timedelta(days=1) else None

    def _script(self, student: Student, submissions: Sequence[Submission], orders: list[bool]) -> Script:
        script, excused = Script(student), student.id in self.excused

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
            if zone := self._doubtful_zone(submission.time, instant):
                message = f"The time zone {zone} is unknown or has several meanings. The assignment's own was used."
                report("timestamp", message, submission.place)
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
            report("repeated", f"Replaced by the submission at {new}.", old)
        if script.status == "missing":
            report("missing-student", "No answers were found.")
        return script
