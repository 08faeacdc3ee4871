"""Read a roster, the list of a class, from a file that a course system exported or a person typed.

`read_roster` finds the header, drops totals and comments, decides what each column holds, and then reads a student
from each row that is not a member of staff.
"""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from msgspec import structs

from tutor.course.columns.contents import is_email_column, is_id_column, is_name_column, is_true_of_most
from tutor.course.columns.finder import ColumnFinder, read_student
from tutor.course.columns.notes import ColumnNote, build_column_note
from tutor.course.columns.roles import (
    IDENTIFYING_ROLES,
    NAME_ROLES,
    ROLES_BY_NAME,
    ColumnRole,
    RoleColumns,
    assign_roles_by_title,
    find_possible_roles,
)
from tutor.course.lms import detect_course_system
from tutor.course.lms.canvas import TEST_STUDENT_NAMES
from tutor.course.lms.system import CourseSystem
from tutor.course.spelling import normalise_spelling, split_tokens
from tutor.course.students import Student, is_email_address
from tutor.course.tables.reader import read_table
from tutor.course.tables.table import MAX_BYTES, SAMPLE_ROWS, InputTable, TableRow
from tutor.errors import TutorError, quoted, suggestion
from tutor.files import read_bytes
from tutor.phrases import format_short_list

_ROSTER_ROLES = {*IDENTIFYING_ROLES, *NAME_ROLES, ColumnRole.SECTION, ColumnRole.COURSE_ROLE}

# The stems of the words for a person's role in a course, in several languages.
_LEARNER_WORD = re.compile(r"stud|learner|pupil|alumn|alun|estud|etudiant|teilnehm|participant|auditor|schuler|eleve")
_STAFF_WORD = re.compile(
    r"teach|instruct|lectur|profes|docen|dozent|lehr|trainer|enseignant|tutor|assist|^g?ta$|^taenrollment|grader|"
    r"marker|observer|designer|manager|admin(?:istrator)?$|staff|faculty|librarian|guest"
)
_PHONE_OR_POSTCODE_TITLE = re.compile(r"phone|tel|mobil|handy|zip|post")  # their cells look just like ids
_SUMMARY_LABEL = re.compile(r"(?i)(?:grand |sub)?totals?\b.*|(?:overall |class )?average|points possible")
_ROUNDED_ID = re.compile(r"(?i)\d[.,]\d+e\+\d+")  # 8.26E+11
_MAX_STAFF_LISTED = 20  # more than in other lists, so that a student who was taken for staff can be seen
_REMARK_WIDTH = 40  # enough of a row for the instructor to recognise it

_RolesByTitle = Mapping[tuple[str, ...], ColumnRole]  # the roles that the instructor gave, by their titles' words


class Roster(NamedTuple):
    """The students read from a roster's file, with a note of how its columns were used and any warnings."""

    students: list[Student]
    columns: ColumnNote
    notes: list[str]  # warnings for the instructor: doubts about how the file was read, and who was left out


class _RosterLayout(NamedTuple):
    """Which columns of a roster hold what."""

    roles: RoleColumns
    alias_columns: list[int]  # those with a further id or address for each student


def read_roster(
    path: Path, encoding: str | None, columns: Mapping[str, str] | None = None, all_present: bool = True
) -> Roster:
    """Read the students of a class from a CSV file or a workbook, leaving out staff, totals and comments.

    `encoding` is for a text file that is not Unicode; with None it is guessed. `columns` maps titles to the names of
    roles, as in {"Kode": "student"}, and the other columns are recognised. With `all_present`, a title in `columns`
    that the file lacks is an error. Raises TutorError too if there are no students, or an id is missing or repeated.
    """
    columns = columns or {}
    mapped = {split_tokens(title): ROLES_BY_NAME[role] for title, role in columns.items()}
    table = _read_roster_table(path, encoding, mapped)
    if all_present:
        _require_titles(path, table, columns)
    system = detect_course_system(table)
    table, remark_warnings = _remove_remarks(table, system)
    layout = _find_layout(table, system, mapped)
    table, heading_warnings = _remove_heading_rows(table, layout.roles, system)
    remark_warnings += heading_warnings
    students, student_warnings = _read_students(path, table, system, layout)

    uses = dict.fromkeys(layout.alias_columns, ColumnRole.STUDENT_ID.value)
    uses |= {column: role.value for role, column in layout.roles.items()}
    warnings = [*table.warnings, *remark_warnings, *student_warnings, *system.list_roster_warnings(table)]
    return Roster(students, build_column_note(str(path), table.titles, uses), warnings)


# Finding the header, and the rows that are people


def _read_roster_table(path: Path, encoding: str | None, mapped: _RolesByTitle) -> InputTable:
    """Read a roster's file, and find its header by its titles or else by where the email addresses begin."""
    data = read_bytes(path, MAX_BYTES)
    by_titles = read_table(str(path), data, lambda cells: _score_header(cells, mapped), encoding)
    has_student_above_header = any(_has_address(row.cells) for row in by_titles.rows_above_header if len(row.cells) > 1)
    if by_titles.header and not has_student_above_header:
        return by_titles

    # Read it again, so that the "header" is the first row with an address. That should be the first student.
    by_address = read_table(str(path), data, _has_address, encoding)
    first_student = by_address.header
    if by_titles.header and _is_address_in_preamble(first_student, by_titles.header, by_titles.rows_above_header):
        return by_titles
    if first_student is None:
        raise TutorError(
            f'{path}: no column of students was found. Give one the title "student", or use --column "TITLE=student".'
        )
    header = _choose_header(first_student, by_address.rows_above_header)
    return InputTable(header, [first_student, *by_address.rows], by_address.warnings)


def _score_header(cells: Sequence[str], mapped: _RolesByTitle) -> int:
    """Return how many roles a row's cells name as titles. 0 if none identifies a student, or one is an address."""
    roles = assign_roles_by_title(cells, dict(_find_mapped_columns(cells, mapped)))
    return len(roles) if roles.keys() & IDENTIFYING_ROLES and not _has_address(cells) else 0


def _find_mapped_columns(titles: Sequence[str], mapped: _RolesByTitle) -> list[tuple[ColumnRole, int]]:
    """Return the role and the column of each title that the instructor gave a role."""
    return [(mapped[words], column) for column, words in enumerate(map(split_tokens, titles)) if words in mapped]


def _has_address(cells: Sequence[str]) -> bool:
    return any(map(is_email_address, cells))


def _is_address_in_preamble(address_row: TableRow | None, header: TableRow, preamble: Sequence[TableRow]) -> bool:
    """Return whether a row with an address, above the supposed header, is just a line such as "Teacher, di@uni.edu".

    It is if it has fewer cells than the header, or is the only row above it. Otherwise it is a student, and the
    "header" is a later student's row that happens to have a word like "Student".
    """
    return address_row is None or address_row.count_filled() < header.count_filled() or len(preamble) < 2


def _choose_header(first_student: TableRow, rows_above: Sequence[TableRow]) -> TableRow:
    """Return the row just above the first student if it is at least as full, and otherwise a header of empty titles."""
    if rows_above and rows_above[-1].count_filled() >= first_student.count_filled():
        return rows_above[-1]
    return TableRow(first_student.number, [""] * len(first_student.cells))


def _require_titles(path: Path, table: InputTable, titles: Collection[str]) -> None:
    for title in titles:
        if split_tokens(title) not in map(split_tokens, table.titles):
            raise TutorError(f"{path}: there is no column {quoted(title)}.{suggestion(title, table.titles)}")


def _remove_remarks(table: InputTable, system: CourseSystem) -> tuple[InputTable, list[str]]:
    """Return the table without its totals and comments, and a warning for each row that was removed.

    There is no warning from a course system that is known to add rows without ids, as Canvas does.
    """
    has_several_columns = 2 * sum(row.count_filled() > 1 for row in table.rows) >= len(table.rows)
    remarks = [row for row in table.rows if _is_remark(row, has_several_columns)]
    return _remove_rows(table, remarks, system)


def _remove_heading_rows(table: InputTable, roles: RoleColumns, system: CourseSystem) -> tuple[InputTable, list[str]]:
    """Return the table without the rows that continue its header, as Google Classroom's "Date" and "Points" do.

    Such a row is above all the students. It has a label in place of half a name, and nothing else to identify it.
    """
    columns = [column for role, column in roles.items() if role in IDENTIFYING_ROLES | NAME_ROLES]

    def is_heading(row: TableRow) -> bool:
        return [column for column in columns if row.cell(column)] == [0] and row.count_filled() > 1

    if roles.get(ColumnRole.FIRST_NAME) != 0 and roles.get(ColumnRole.LAST_NAME) != 0:
        return table, []
    headings = list(takewhile(is_heading, table.rows))
    has_accounts = any(role in roles for role in IDENTIFYING_ROLES - NAME_ROLES)
    return _remove_rows(table, headings if has_accounts and headings != table.rows else [], system)


def _remove_rows(table: InputTable, remarks: Sequence[TableRow], system: CourseSystem) -> tuple[InputTable, list[str]]:
    warnings = [
        f"Row {row.number} is not a student, and was left out: {quoted(' '.join(row.cells).strip(), _REMARK_WIDTH)}."
        for row in remarks
        if system.clean_student(Student(id="", name=row.cells[0]))
    ]
    return table._replace(rows=[row for row in table.rows if row not in remarks]), warnings


def _is_remark(row: TableRow, has_several_columns: bool) -> bool:
    """Return whether a row is a total, a comment, or a lone phrase such as "Exported 12 March" among fuller rows."""
    text = next(filter(None, row.cells))
    is_summary = _SUMMARY_LABEL.fullmatch(text) and not _has_address(row.cells)
    if is_summary or text.startswith(("# ", "//")):
        return True
    is_alone_in_first_column = row.count_filled() == 1 and text == row.cells[0]
    is_neither_name_nor_id = " " in text and bool(re.search(r"[\d:]", text))
    return has_several_columns and is_alone_in_first_column and is_neither_name_nor_id


# Deciding what each column holds


def _find_layout(table: InputTable, system: CourseSystem, mapped: _RolesByTitle) -> _RosterLayout:
    """Find the columns as for any table, and then guess from the cells those that a roster should have too."""
    mapped_columns = _find_mapped_columns(table.titles, mapped)
    finder = ColumnFinder(
        table,
        mapped_roles={role: column for role, column in mapped_columns if role is not ColumnRole.IGNORE},
        system_roles=system.find_special_roles(table),
        reserved=[column for role, column in mapped_columns if role is ColumnRole.IGNORE],
    )
    finder.find_roles()
    if _has_names_in_id_column(finder):
        finder.roles[ColumnRole.NAME] = finder.roles.pop(ColumnRole.STUDENT_ID)
    found = {role: column for role, column in finder.roles.items() if role in _ROSTER_ROLES}
    finder.roles = _guess_missing_roles(finder) | found
    return _RosterLayout(finder.roles, _find_alias_columns(finder))


def _has_names_in_id_column(finder: ColumnFinder) -> bool:
    """Return whether the column taken for ids, as one titled "Student" is, has full names, and another has the ids."""
    column = finder.roles.get(ColumnRole.STUDENT_ID)
    if column is None or ColumnRole.STUDENT_ID in finder.fixed_roles or finder.roles.keys() & NAME_ROLES:
        return False
    cells = finder.table.sample(column)
    return bool(_find_possible_id_columns(finder)) and is_name_column(cells) and _has_mostly_full_names(cells)


def _has_mostly_full_names(cells: Sequence[str]) -> bool:
    return is_true_of_most(lambda cell: " " in cell, cells)


def _find_possible_id_columns(finder: ColumnFinder) -> list[int]:
    """Return the unused columns that have something like an id in most rows, and are not phone numbers or postcodes."""
    table = finder.table
    sampled_rows = min(len(table.rows), SAMPLE_ROWS)
    columns = finder.find_unused_columns(lambda cells: is_id_column(cells) and 2 * len(cells) > sampled_rows)
    return [
        column for column in columns if not _PHONE_OR_POSTCODE_TITLE.search(normalise_spelling(table.titles[column]))
    ]


def _guess_missing_roles(finder: ColumnFinder) -> RoleColumns:
    """Return the unused columns whose cells look like ids, course roles and names, where no title gave those."""
    guessed = {}
    has_ids = finder.roles.keys() & {ColumnRole.STUDENT_ID, ColumnRole.CANVAS_ID}
    if not has_ids and (id_columns := _find_possible_id_columns(finder)):
        guessed[ColumnRole.STUDENT_ID] = id_columns[0]
    course_role_columns = list(finder.find_unused_columns(_is_course_role_column))
    if course_role_columns:
        guessed[ColumnRole.COURSE_ROLE] = course_role_columns[0]
    names = [column for column in finder.find_unused_columns(is_name_column) if column not in course_role_columns]
    if names and not finder.roles.keys() & NAME_ROLES:
        first = names[0]
        if first + 1 in names and not _has_mostly_full_names(finder.table.sample(first)):
            guessed |= {ColumnRole.FIRST_NAME: first, ColumnRole.LAST_NAME: first + 1}
        else:
            guessed[ColumnRole.NAME] = first
    return guessed


def _find_alias_columns(finder: ColumnFinder) -> list[int]:
    """Return the unused columns that hold further email addresses, or further ids under a title that says so."""
    further_ids = [
        column
        for column in finder.find_unused_columns(is_id_column)
        if ColumnRole.STUDENT_ID in find_possible_roles(finder.table.titles[column])
    ]
    return [*finder.find_unused_columns(is_email_column), *further_ids]


def _is_course_role_column(cells: Sequence[str]) -> bool:
    """Return whether most cells are words such as "Student" and "Teacher", and at least one is a learner's."""
    return any(map(_is_learner, cells)) and is_true_of_most(lambda cell: _is_learner(cell) or _is_staff(cell), cells)


def _is_learner(course_role: str) -> bool:
    is_one_word = len(split_tokens(course_role)) == 1 and course_role.isalpha()
    return is_one_word and bool(_LEARNER_WORD.match(normalise_spelling(course_role)))


def _is_staff(course_role: str) -> bool:
    """Return whether a course role has a word for staff and none for a learner. A "Student assistant" is a student."""
    words = split_tokens(course_role)
    return any(map(_STAFF_WORD.search, words)) and not any(map(_LEARNER_WORD.match, words))


# Reading the students


def _read_students(
    path: Path, table: InputTable, system: CourseSystem, layout: _RosterLayout
) -> tuple[list[Student], list[str]]:
    """Return the roster's students, each with an id and any aliases, and warnings for the instructor."""
    listed, staff = _split_students_from_staff(table, system, layout.roles)
    _require_usable_ids(path, listed)
    # An address that several students share, such as their adviser's, identifies none of them.
    alias_counts = Counter(row.cell(column) for row in table.rows for column in layout.alias_columns)
    students, warnings = [], []
    for row, student in listed:
        aliases = [cell for cell in map(row.cell, layout.alias_columns) if cell and alias_counts[cell] == 1]
        students.append(structs.replace(student, aliases=tuple(aliases)))
        if any(row.cells[len(table.titles) :]):
            warnings.append(f"Row {row.number} has more cells than there are titles. Look for an unquoted comma.")
    if staff:
        warnings.append(f"Left out as staff: {format_short_list(staff, _MAX_STAFF_LISTED)}.")
    if any(student.id == student.name for student in students):
        warnings.append(
            'No ids or addresses were found, so names serve as ids. To change that, use --column "TITLE=student".'
        )
    return students, warnings


def _split_students_from_staff(
    table: InputTable, system: CourseSystem, roles: RoleColumns
) -> tuple[list[tuple[TableRow, Student]], list[str]]:
    """Return each student with their row, and a label such as "Di Oh (Teacher)" for each member of staff."""
    students, staff = [], []
    for row in table.rows:
        person = system.clean_student(read_student(row, roles))
        if person is None or person == Student("") or person.name in TEST_STUDENT_NAMES:
            continue
        course_role = row.cell(roles.get(ColumnRole.COURSE_ROLE))
        if _is_staff(course_role):
            staff.append(f"{person.name or person.id or person.email} ({course_role})")
        else:
            students.append((row, structs.replace(person, id=_choose_id(person, roles))))
    return students, staff


def _choose_id(student: Student, roles: RoleColumns) -> str:
    """Return the school's id, or the best stand-in. A name will do only if the roster has no column of ids."""
    if ColumnRole.STUDENT_ID in roles:
        return student.id or student.email.lower() or student.canvas
    return student.canvas or student.email.lower() or student.name


def _require_usable_ids(path: Path, listed: Sequence[tuple[TableRow, Student]]) -> None:
    """Raise a TutorError that lists every id that is missing, rounded or repeated, or says that there is nobody."""
    if not listed:
        raise TutorError(f"{path}: the roster has no students.")
    errors = []
    first_rows: dict[str, int] = {}
    for row, student in listed:
        location = f"{path}:{row.number}"
        if not student.id:
            errors.append(f"{location}: {quoted(student.name)} has no id. Give one.")
        elif _ROUNDED_ID.fullmatch(student.id):
            errors.append(f"{location}: a spreadsheet has rounded the id {student.id}. Export the roster again.")
        elif earlier_row := first_rows.get(student.id.casefold()):
            errors.append(f"{location}: {quoted(student.id)} is also in row {earlier_row}. Keep one.")
        else:
            first_rows[student.id.casefold()] = row.number
    if errors:
        raise TutorError("\n".join(errors))
