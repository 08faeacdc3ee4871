"""The students of a class."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from msgspec import Struct

from tutor.course.sheets.headers import roles
from tutor.course.sheets.table_files import read_table
from tutor.course.sheets.tables import Row
from tutor.errors import TutorError, quoted

MAX_ID_LENGTH = 120
IDENTITIES = {"student", "email", "name", "last name"}  # a table names its students by one of these columns


class Student(Struct, frozen=True, omit_defaults=True):
    id: str
    name: str = ""
    email: str = ""
    canvas: str = ""  # Canvas's own number for the student
    section: str = ""

    @property
    def label(self) -> str:
        return f"{self.name} ({self.id})" if self.name else self.id


def identity(row: Row, columns: Mapping[str, int]) -> Student:
    """Whom a row is about. Its id is empty if the row does not say."""
    cell = {role: str(row.cells[index]) if index < len(row.cells) else "" for role, index in columns.items()}
    name = cell.get("name") or " ".join(filter(None, (cell.get("first name"), cell.get("last name"))))
    email = cell.get("email", "") if cell.get("email", "").lower() != "anonymous" else ""
    fields = (cell.get("student", "").removeprefix("'"), name, email, cell.get("canvas", ""), cell.get("section", ""))
    return Student(*(" ".join(field.split())[:MAX_ID_LENGTH] for field in fields))


def _identity_columns(titles: Sequence[str]) -> int:
    found = roles(titles)
    return len(found) if found.keys() & IDENTITIES else 0


def read_roster(path: Path, encoding: str | None) -> tuple[list[Student], list[str]]:
    """The students, and any doubts about how the file was read."""
    table = read_table(path, _identity_columns, encoding)
    if table.header is None:
        raise TutorError(
            f'{path}: no column of students was found. Give it the header "student", as in: student,name,email'
        )
    columns = roles(table.header.cells)
    students: dict[str, tuple[int, Student]] = {}
    errors = []
    for row in table.rows:
        found = identity(row, columns)
        if found.name in ("Points Possible", "Student, Test", "Test Student") or found == Student(""):
            continue  # Canvas adds these rows
        id = found.id or found.email.lower() or ("" if "student" in columns else found.name)
        if not id:
            errors.append(f"{path}:{row.number}: {quoted(found.name)} has no id. Give one.")
        elif id.casefold() in students:
            errors.append(f"{path}:{row.number}: {quoted(id)} is also in row {students[id.casefold()][0]}. Keep one.")
        else:
            students[id.casefold()] = (row.number, Student(id, found.name, found.email, found.canvas, found.section))
    if errors or not students:
        raise TutorError("\n".join(errors) or f"{path}: the roster has no students.")
    return [student for _, student in students.values()], table.notes


class Directory:
    """Looks students up. An id is text: 417 is not 00417."""

    def __init__(self, students: Iterable[Student]) -> None:
        self.students = {student.id: student for student in students}
        self._by: dict[tuple[str, str], list[Student]] = {}
        for student in self.students.values():
            for field in ("id", "email", "name"):
                self._by.setdefault((field, getattr(student, field).casefold()), []).append(student)

    def only(self, field: str, text: str) -> Student | None:
        matches = self._by.get((field, text.casefold()), []) if text else []
        return matches[0] if len(matches) == 1 else None

    def resembling(self, given: Student) -> list[str]:
        """The ids of the students with that address or name."""
        keys = [(field, text.casefold()) for field in ("email", "name") if (text := getattr(given, field))]
        return list(dict.fromkeys(student.id for key in keys for student in self._by.get(key, [])))

    def find(self, given: Student) -> Student | None:
        """By the id if one is given, which may be an address; else by the address; else by the name."""
        if given.id:
            return self.only("id", given.id) or self.only("email", given.id)
        if given.email:
            return self.only("email", given.email) or self.only("id", given.email)
        return self.only("name", given.name)
