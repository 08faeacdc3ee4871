"""Decides whose each submission is."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tutor.course.review import Query
from tutor.course.sheets.roster import Directory, Student
from tutor.course.sheets.submissions import Submission
from tutor.errors import quoted


def _bare(id: str) -> str:
    """An id as a spreadsheet or a hurried student might spoil it."""
    return "".join(filter(str.isalnum, id.casefold().removesuffix(".0"))).lstrip("0")


@dataclass
class Registrar:
    directory: Directory | None  # None if there is no list of the class
    same_student: Mapping[str, str]
    review: list[Query] = field(default_factory=list)

    def by_student(self, submissions: Sequence[Submission]) -> dict[Student, list[Submission]]:
        """Every student, with their submissions that hold an answer."""
        students = dict(self.directory.students) if self.directory else {}
        owned: dict[str, list[Submission]] = {id: [] for id in students}
        unknown: dict[str, Submission] = {}
        for submission in submissions:
            given, answered = submission.student, submission.answered
            typed = given.id or given.email.lower() or given.name
            if student := self._named(given, typed):
                students.setdefault(student.id, student)
                counts = answered and self._is_their_own(submission, student)
                owned.setdefault(student.id, []).extend([submission] * counts)
            elif answered:
                unknown.setdefault(typed or submission.place, submission)
        self._report_strangers(students, unknown)
        return {students[id]: each for id, each in owned.items()}

    def _named(self, given: Student, typed: str) -> Student | None:
        if typed in self.same_student:
            given = Student(typed := self.same_student[typed])
        if self.directory is None:
            return Student(typed, given.name, given.email) if typed else None
        return self.directory.find(given)

    def _is_their_own(self, submission: Submission, student: Student) -> bool:
        """False for a row in another student's file. Lesser disagreements are only reported."""
        if self.directory is None:
            return True
        owner = self.directory.find(Student(submission.owner)) if submission.owner else None
        if owner and owner is not student:
            message = f"This is {owner.id}'s file, but the row names {student.id}. It was not counted for either."
            self._report("identity", message, submission, owner.id)
            return False
        for column, word in (("email", "address"), ("name", "name")):
            other = self.directory.only(column, getattr(submission.student, column))
            if other and other is not student:
                message = f"The {word} here is {other.id}'s. It was counted for {student.id}, whose id it gives."
                self._report("identity", message, submission, student.id)
                break
        return True

    def _report(self, kind: str, message: str, submission: Submission, student: str | None) -> None:
        query = Query(kind, message, submission.place, student)
        if not self.review or self.review[-1]._replace(place=query.place) != query:  # once, not for every row
            self.review.append(query)

    def _report_strangers(self, students: dict[str, Student], unknown: dict[str, Submission]) -> None:
        alike: dict[str, list[str]] = {}
        for id in students:
            alike.setdefault(_bare(id), []).append(id)
        for first, *others in alike.values() if self.directory is None else ():
            for id in others:
                message = f"Marked apart from {quoted(first)}. If they are one student, say so under same_student."
                self.review.append(Query("similar-ids", message, student=id))
        for typed, submission in unknown.items():
            if typed == submission.place:
                self.review.append(Query("unknown-student", "This row names no student, so it was not marked.", typed))
                continue
            guesses = (self.directory and self.directory.resembling(submission.student)) or alike.get(_bare(typed), [])
            who = (
                f"If this is {' or '.join(map(quoted, guesses))}, say so"
                if guesses
                else "Add them, or say who they are"
            )
            message = f"This fits no one student on the roster, so it was not marked. {who} under same_student."
            self._report("unknown-student", message, submission, typed)
