"""Students' answers, from one sheet or a folder of files. A bad row or file goes to review, and the rest go on."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median_low
from typing import NamedTuple

from tutor.course.assignment import Assignment
from tutor.course.review import Query
from tutor.course.sheets.headers import PartNames, is_known_extra, roles
from tutor.course.sheets.roster import IDENTITIES, Student, identity
from tutor.course.sheets.table_files import ENDINGS, read_table
from tutor.course.sheets.tables import ContinentalCell, NumberCell, Row, Table
from tutor.errors import TutorError, closest, printable, quoted

_LINE = re.compile(r"([^:=,;\t]{1,100}?)\s*(?:[:=,;\t]\s*|$)(.*)", re.DOTALL)  # concepts-2.a: exp(-0.012 t)


class Submission(NamedTuple):
    student: Student  # as the file gives it
    time: str
    answers: dict[str, str]  # by part key
    place: str
    owner: str | None = None  # whose file it is, going by its name

    @property
    def answered(self) -> bool:
        return any(self.answers.values())


@dataclass
class SheetReader:
    assignment: Assignment
    columns: Mapping[str, str] = field(default_factory=dict)
    encoding: str | None = None
    review: list[Query] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.names = PartNames(self.assignment, self.columns)

    def read(self, path: Path, skip: Sequence[Path] = ()) -> list[Submission]:
        """`skip` are files and folders that a folder of answers may hold besides."""
        if not path.is_dir():
            return self.read_file(path, None)
        submissions: list[Submission] = []
        skipped = {each.resolve() for each in skip}
        for file in sorted(path.rglob("*")):
            inside = file.relative_to(path)
            hidden = any(piece.startswith((".", "~$", "__MACOSX")) for piece in inside.parts)
            if file.is_dir() or hidden or skipped & {file.resolve(), *file.resolve().parents}:
                continue
            try:
                if file.suffix.lower() not in ENDINGS:
                    raise TutorError(f"{file}: this is not a CSV, TSV, text, XLSX or ODS file, so it was not read.")
                submissions += self.read_file(file, printable(inside.parts[0] if len(inside.parts) > 1 else file.stem))
            except TutorError as error:
                self.review.append(Query("file", printable(str(error).removeprefix(f"{file}: ")), printable(str(file))))
        return submissions

    def read_file(self, path: Path, owner: str | None) -> list[Submission]:
        """`owner` is the student to assume where the file names none."""
        table, name = read_table(path, self._recognise, self.encoding), printable(str(path))
        self.review += [Query("file", note, name) for note in table.notes]
        if table.header is None:
            submissions = list(self._lines(table, name, owner)) if owner else []
            if not submissions:
                example = ", ".join(list(self.assignment.tasks)[:2])
                raise TutorError(
                    f'{name}: no answers were found. Head the columns "student, {example}", or map yours with --column.'
                )
        else:
            columns = self._roles(table.header.cells)
            if not owner and not columns.keys() & IDENTITIES:
                raise TutorError(
                    f'{name}:{table.header.number}: no column names the student. Head one "student", '
                    'or use --column "TITLE=student".'
                )
            reader = self._long if self._is_long(columns) else self._wide
            submissions = list(reader(table.header, table.rows, columns, name, owner))
            self._check_widths(table.header, table.rows, submissions)
        return _with_local_numbers(submissions)

    def _roles(self, titles: Sequence[str]) -> dict[str, int]:
        targets = [self.names.target(title) for title in titles]
        mapped = {target: n for n, target in enumerate(targets) if target and target not in self.assignment.tasks}
        return roles(["" if target else title for title, target in zip(titles, targets, strict=True)]) | mapped

    @staticmethod
    def _is_long(columns: Mapping[str, int]) -> bool:
        return "answer" in columns and ("problem" in columns or "part" in columns)

    def _recognise(self, titles: Sequence[str]) -> int:
        if not 0 < len(titles) <= 2000:
            return 0
        columns = self._roles(titles)
        parts = sum(self.names.target(title) in self.assignment.tasks for title in titles)
        if self._is_long(columns):
            return 100 + len(columns)
        # One title heads a table only if one part is assigned, and not if it is a line such as "cfr-1.a: 0.958".
        alone = len(titles) == len(self.assignment.tasks) == 1 and not re.search("[:=,;\t]", titles[0])
        is_header = parts > 1 or (parts and (alone or columns.keys() & IDENTITIES))
        return parts + len(columns) if is_header else 0

    def _submission(
        self, row: Row, columns: Mapping[str, int], answers: dict[str, str], name: str, owner: str | None
    ) -> Submission:
        student = identity(row, columns)
        if owner and not (student.id or student.email):
            student = Student(owner, student.name)
        return Submission(student, _cell(row, columns.get("timestamp")), answers, f"{name}:{row.number}", owner)

    def _wide(
        self, header: Row, rows: list[Row], columns: dict[str, int], name: str, owner: str | None
    ) -> Iterator[Submission]:
        parts: dict[str, list[int]] = {}
        for index, title in enumerate(header.cells):
            if (target := self.names.target(title)) in self.assignment.tasks:
                parts.setdefault(target or "", []).append(index)
            elif not target and not is_known_extra(title) and any(_cell(row, index) for row in rows):
                self._unmatched(
                    f"The column {quoted(title)}" if title else f"Column {index + 1}", title, f"{name}:{header.number}"
                )
        for key in self.assignment.tasks:
            if key not in parts and not owner:
                problem, _, part = key.partition(".")
                self.review.append(
                    Query("missing-column", f"No column holds {key}, so it counts as blank.", name, None, problem, part)
                )
        for row in rows:
            submission = self._submission(row, columns, {}, name, owner)
            for key, indexes in parts.items():
                given = list(dict.fromkeys(filter(None, (_cell(row, index) for index in indexes))))
                # Two columns that disagree become one answer that is unreadable, and so goes to review.
                submission.answers[key] = given[0] if len(given) == 1 else " or ".join(given)
            yield submission

    def _long(
        self, header: Row, rows: list[Row], columns: dict[str, int], name: str, owner: str | None
    ) -> Iterator[Submission]:
        for row in rows:
            title = " ".join(filter(None, (_cell(row, columns.get(role)) for role in ("problem", "part"))))
            key, answer = self.names.target(title), _cell(row, columns["answer"])
            submission = self._submission(
                row, columns, {key: answer} if key and key in self.assignment.tasks else {}, name, owner
            )
            if answer and not submission.answers and key != "ignore":
                self._unmatched(quoted(title), title, submission.place, submission.student.id)
            yield submission

    def _lines(self, table: Table, name: str, owner: str) -> Iterator[Submission]:
        """A student's own file with no header: each line names a part and gives its answer."""
        strays = []
        for row in table.rows:
            line = _LINE.fullmatch(",".join(row.cells).rstrip(","))
            if line and (key := self.names.target(line[1])) and key in self.assignment.tasks:
                yield Submission(Student(owner), "", {key: line[2]}, f"{name}:{row.number}")
            else:
                strays.append(row)
        for row in strays if len(strays) < len(table.rows) else ():
            self._unmatched(quoted(row.cells[0]), row.cells[0], f"{name}:{row.number}", owner)

    def _unmatched(self, what: str, title: str, place: str, student: str | None = None) -> None:
        guess = closest(title, self.assignment.tasks)
        remedy = f'If it is {guess or "one"}, map it under "columns" in the assignment.'
        self.review.append(Query("unmatched-column", f"{what} is no assigned part. {remedy}", place, student))

    def _check_widths(self, header: Row, rows: list[Row], submissions: list[Submission]) -> None:
        """An empty cell too many counts as well, unless most rows end in a separator."""
        usual = max(len(header.cells), median_low(len(row.cells) for row in rows) if rows else 0)
        for row, submission in zip(rows, submissions, strict=True):
            if any(row.cells[len(header.cells) :]) or len(row.cells) > usual:
                message = "This row has too many cells, so its answers may have shifted. Look for an unquoted comma."
                self.review.append(Query("row", message, submission.place, submission.student.id))


def _cell(row: Row, index: int | None) -> str:
    return row.cells[index] if index is not None and index < len(row.cells) else ""


def _with_local_numbers(submissions: list[Submission]) -> list[Submission]:
    """Where a file's plain numbers mostly have decimal commas, notes what 3,402 and 5.000 mean there."""
    marks = Counter(
        match[1]
        for submission in submissions
        for answer in submission.answers.values()
        if (match := re.fullmatch(r"-?(?:0(?=[.,])|\d+(?![.,]\d{3}$)|\d+\.\d{3}(?=,))([.,])\d+", answer))
    )
    for submission in submissions if marks[","] > 2 * marks["."] else ():
        for key, answer in submission.answers.items():
            if re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", answer) and not isinstance(answer, NumberCell):
                submission.answers[key] = ContinentalCell(answer)
    return submissions
