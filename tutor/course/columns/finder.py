"""Find the columns of a table that say which student a row is about, and when it was submitted."""

import re
from collections.abc import Callable, Collection, Iterator
from datetime import datetime
from itertools import pairwise

from tutor.course.columns.contents import (
    TIMESTAMP_SAMPLE_SIZE,
    is_email_column,
    is_row_number_column,
    is_timestamp_column,
    is_true_of_most,
    parse_in_either_order,
)
from tutor.course.columns.roles import NAME_ROLES, ColumnRole, RoleColumns, assign_roles_by_title, is_quiz_metadata
from tutor.course.spelling import normalise_spelling, split_tokens
from tutor.course.students import Student, StudentDirectory
from tutor.course.tables.table import SAMPLE_ROWS, InputTable, TableRow

_MAX_FIELD_LENGTH = 120  # an id, a name or an address is cut off here, so that a huge cell cannot flood the outputs
_SCORE_OR_ROW_NUMBER = re.compile(r"0|[1-9]\d{0,2}|\d+[.,]\d+")


def read_student(row: TableRow, columns: RoleColumns) -> Student:
    """Return a `Student` with the id, name, email and other details in one row of a table, without using a roster.

    `columns` says which column holds each detail. Whatever the row does not give is left empty, even the id. A login
    stands in for a missing email address.
    """

    def read(role: ColumnRole) -> str:
        return " ".join(row.cell(columns[role]).split())[:_MAX_FIELD_LENGTH] if role in columns else ""

    name = read(ColumnRole.NAME) or f"{read(ColumnRole.FIRST_NAME)} {read(ColumnRole.LAST_NAME)}".strip()
    email, login = read(ColumnRole.EMAIL), read(ColumnRole.LOGIN)
    return Student(
        id=_clean_id(read(ColumnRole.STUDENT_ID)),
        name=name,
        email="" if email.lower() == "anonymous" else email or login,
        canvas=_clean_id(read(ColumnRole.CANVAS_ID)),
        section=read(ColumnRole.SECTION),
        login=login,
    )


def _clean_id(cell: str) -> str:
    """Remove a spreadsheet's leading apostrophe from an id, or the ".0" that a script adds to a whole number."""
    return cell[:-2] if cell.endswith(".0") and cell[:-2].isdigit() else cell.removeprefix("'")


class ColumnFinder:
    """Decides which column of a table has which role, such as the student's id, name or time of submission.

    The evidence is used in this order, the strongest first:

    1. `mapped_roles`, which the instructor stated.
    2. `system_roles`, which are known from the course system that exported the table.
    3. The columns' titles.
    4. The columns' cells, which are compared with the class's `directory` if there is one.

    No role is guessed for a `reserved` column, such as one of answers. `system_columns` are those that the course
    system fills in itself, such as scores, and they are never guessed from their cells to hold the ids.
    """

    def __init__(
        self,
        table: InputTable,
        *,
        mapped_roles: RoleColumns | None = None,
        system_roles: RoleColumns | None = None,
        system_columns: Collection[int] = (),
        reserved: Collection[int] = (),
        directory: StudentDirectory | None = None,
    ) -> None:
        self.table = table
        self._reserved = reserved
        self._directory = directory
        mapped_roles, system_roles = mapped_roles or {}, system_roles or {}
        unavailable = {*reserved, *mapped_roles.values()}
        # The roles that are known for certain, and that no guess may replace.
        self.fixed_roles = {role: column for role, column in system_roles.items() if column not in unavailable}
        self.fixed_roles |= mapped_roles
        titles = ["" if column in reserved else title for column, title in enumerate(table.titles)]
        # The best guess so far, which `find_roles` improves.
        self.roles = assign_roles_by_title(titles, self.fixed_roles)
        # The columns that are understood and need not be read, such as a quiz's scores and start times.
        self.skippable = set(system_columns)

    def find_roles(self) -> RoleColumns:
        """Return the column of each role, after checking the titles' evidence against the cells. Call it once."""
        self._find_email_column()
        self._find_timestamp_column()
        if self._directory:
            self._find_name_columns(self._directory)
        self._pair_name_columns()
        self._drop_id_if_response_number()
        if self._directory:
            self._find_id_column(self._directory)
        if ColumnRole.IGNORE in self.roles:
            self.skippable.add(self.roles.pop(ColumnRole.IGNORE))
        return self.roles

    def find_unused_columns(self, test: Callable[[list[str]], bool] = bool) -> Iterator[int]:
        """Yield the columns that have no use yet and whose sample of cells passes a test: by default, is not empty."""
        for column, title in enumerate(self.table.titles):
            is_used = column in self._reserved or column in self.roles.values() or is_quiz_metadata(title)
            if not is_used and test(self.table.sample(column)):
                yield column

    def _needs_search(self, role: ColumnRole, is_plausible: Callable[[str], bool]) -> bool:
        """Return whether a role is not fixed, and has either no column or one without any plausible cell."""
        if role in self.fixed_roles:
            return False
        return role not in self.roles or not any(map(is_plausible, self.table.sample(self.roles[role])))

    def _find_email_column(self) -> None:
        """Find the addresses by their form, if no title led to them."""
        if not self._needs_search(ColumnRole.EMAIL, lambda cell: "@" in cell):
            return
        if candidates := list(self.find_unused_columns(is_email_column)):
            # Take the most varied, since a column with one address for many students is a teacher's.
            self.roles[ColumnRole.EMAIL] = max(candidates, key=lambda column: len(set(self.table.sample(column))))

    def _find_timestamp_column(self) -> None:
        """Find the time of submission by its form, if no title led to it. Of a start and an end, take the end."""
        candidates = list(self.find_unused_columns(is_timestamp_column))
        self.skippable.update(candidates)
        if not candidates or ColumnRole.TIMESTAMP in self.roles:
            return
        candidates.reverse()  # so that the column furthest to the right wins a tie
        votes = [_find_latest_column(row, candidates) for row in self.table.rows[:TIMESTAMP_SAMPLE_SIZE]]
        self.roles[ColumnRole.TIMESTAMP] = max(candidates, key=votes.count)

    def _find_name_columns(self, directory: StudentDirectory) -> None:
        """Find the column, or the two neighbouring ones, whose cells are the class's names, if no title led to any."""
        if self.roles.keys() & NAME_ROLES:
            return

        def are_known_names(cells: list[str]) -> bool:
            return is_true_of_most(directory.find_all_by_name, cells)

        full_names = next(self.find_unused_columns(are_known_names), None)
        if full_names is not None:
            self.roles[ColumnRole.NAME] = full_names
            return
        for left, right in pairwise(self.find_unused_columns()):
            if are_known_names([f"{row.cell(left)} {row.cell(right)}" for row in self.table.rows[:SAMPLE_ROWS]]):
                self.roles |= {ColumnRole.FIRST_NAME: left, ColumnRole.LAST_NAME: right}
                return

    def _pair_name_columns(self) -> None:
        """Where only one half of the name has a column, take a column titled as the whole name for the other half.

        Beside "Prénom", "Nom" is the family name, and beside "Apellido", "Nombre" is the first name. A column whose
        cells do contain the known half is left as the whole name.
        """
        halves = self.roles.keys() & {ColumnRole.FIRST_NAME, ColumnRole.LAST_NAME}
        if ColumnRole.NAME not in self.roles or len(halves) != 1:
            return
        known_half = halves.pop()
        half_column, name_column = self.roles[known_half], self.roles[ColumnRole.NAME]
        is_whole_name = any(
            set(split_tokens(row.cell(half_column))) < set(split_tokens(row.cell(name_column)))
            for row in self.table.rows[:SAMPLE_ROWS]
            if row.cell(half_column)
        )
        if not is_whole_name:
            other_half = ColumnRole.LAST_NAME if known_half is ColumnRole.FIRST_NAME else ColumnRole.FIRST_NAME
            self.roles[other_half] = self.roles.pop(ColumnRole.NAME)

    def _drop_id_if_response_number(self) -> None:
        """Stop taking a column titled just "ID" for the students' ids, if it seems to number a form's responses."""
        column = self.roles.get(ColumnRole.STUDENT_ID)
        if column is None or ColumnRole.STUDENT_ID in self.fixed_roles:
            return
        if normalise_spelling(self.table.titles[column]) != "id":
            return
        if self._directory:
            numbers_responses = self._check_ids(self._directory, column) is False
        else:
            is_form = {ColumnRole.EMAIL, ColumnRole.TIMESTAMP} <= self.roles.keys()
            numbers_responses = is_form and is_row_number_column(self.table.sample(column))
        if numbers_responses:
            self.skippable.add(self.roles.pop(ColumnRole.STUDENT_ID))

    def _find_id_column(self, directory: StudentDirectory) -> None:
        """Find the column whose cells are the class's ids, if no title led to it."""

        def is_known_id(cell: str) -> bool:
            return bool(directory.by_id(cell) or directory.by_normalised_id(cell))

        if not self._needs_search(ColumnRole.STUDENT_ID, is_known_id):
            return
        for column in self.find_unused_columns(lambda cells: is_true_of_most(is_known_id, cells)):
            holds_ids = self._check_ids(directory, column)
            if holds_ids is None:  # nothing confirms them, and small numbers may equal ids by chance
                holds_ids = not all(map(_SCORE_OR_ROW_NUMBER.fullmatch, self.table.sample(column)))
            if holds_ids and column not in self.skippable:
                self.roles[ColumnRole.STUDENT_ID] = column
                return

    def _check_ids(self, directory: StudentDirectory, column: int) -> bool | None:
        """Return whether, in at least half of the rows, a column has the id of the student with that address or name.

        None means that no row could be checked, because none has both an id and a known address or name.
        """
        agreements = []
        for row in self.table.rows[:SAMPLE_ROWS]:
            given, id = read_student(row, self.roles), row.cell(column)
            if id and (student := directory.by_address(given.email) or directory.by_name(given.name)):
                agreements.append(student in (directory.by_id(id), directory.by_normalised_id(id)))
        return 2 * sum(agreements) >= len(agreements) if agreements else None


def _find_latest_column(row: TableRow, columns: list[int]) -> int:
    """Return the first of the given columns that has the row's latest time. Time zones are ignored."""

    def read_time(column: int) -> datetime:
        return (parse_in_either_order(row.cell(column)) or datetime.min).replace(tzinfo=None)

    return max(columns, key=read_time)
