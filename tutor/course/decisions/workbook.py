"""Write decisions.xlsx, and read back what the instructor changed in it.

Each row has a hidden last cell that says what the row is about, and what its cells held when it was written. So rows
may be sorted, filtered or deleted, and columns moved, and only a cell that differs from what it held is a decision.
"""

import io
import itertools
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import NamedTuple

import msgspec

from tutor.course.decisions.log import (
    ADDED_MARK,
    DECISION,
    MEANT,
    NOTE,
    OK,
    POINTS,
    TYPED_COLUMNS,
    DecisionLog,
    DecisionRow,
)
from tutor.course.ledger.entries import LEDGER_FOLDER, Subject, TypedCell, hash_content
from tutor.course.outputs import OutputFiles
from tutor.course.students import normalise_id
from tutor.course.tables.reader import read_table
from tutor.course.tables.table import MAX_BYTES, DateCell, NumberCell, TableRow, clean_cell
from tutor.course.tables.workbooks import prepare_zipped_table
from tutor.errors import TutorError, printable, quoted
from tutor.files import read_bytes
from tutor.phrases import format_short_list
from tutor.render.spreadsheet import MAX_CELL_LENGTH, FormSheet, is_as_written, xlsx_forms

FORMAT = 1
DECISIONS_FILE = "decisions.xlsx"
_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv")  # a spreadsheet may save the workbook as any of these
_REFERENCE_TITLE = "tutor-reference"  # the hidden column's title is this, the format and the edition
_IDENTIFYING_COLUMNS = ("kind", "student", "part", "place")  # named as the fields of a subject are
_SHOWN_COLUMNS = (*_IDENTIFYING_COLUMNS, "name", "answer", "message")
# In characters. The sheet Review is to fit a laptop's screen as far as the column "points".
_WIDTHS = {"kind": 19, "message": 52, "name": 20, "answer": 20, "note": 30, "extension": 20, "handed in": 20}
_USUAL_WIDTH = 16
_LEFT_ALONE = f"Nothing was changed. Put that right, or move the file away to get a new {DECISIONS_FILE}."


class DecisionSheet(NamedTuple):
    """One sheet of the instructor's decisions.xlsx: its name, a line of help, its columns' titles, and its rows."""

    name: str
    help: str
    titles: Sequence[str]
    rows: Sequence[DecisionRow]


def render_workbook(sheets: Sequence[DecisionSheet], names: Mapping[str, str], edition: str, out: Path) -> OutputFiles:
    """Build decisions.xlsx, in which the instructor types decisions, and return {its path in `out`: its bytes}.

    Nothing is written. If the instructor has saved the workbook that is there now, the result also has a backup of it,
    under ledger/workbooks. `names` are the students' names by id. `edition` is put in the header, to tell this workbook
    from others.
    """
    forms = []
    for sheet in sheets:
        header = [*sheet.titles, f"{_REFERENCE_TITLE} {FORMAT} {edition}"]
        widths = [_WIDTHS.get(title, _USUAL_WIDTH) for title in sheet.titles]
        boxes = {index for index, title in enumerate(sheet.titles) if title in TYPED_COLUMNS}
        rows = [_lay_out_row(row, sheet.titles, names) for row in sheet.rows]
        forms.append(FormSheet(sheet.name, sheet.help, header, rows, widths, boxes))
    path = out / DECISIONS_FILE
    files: OutputFiles = {}
    if (saved := _read_if_present(path)) and not is_as_written(saved):
        files[out / LEDGER_FOLDER / "workbooks" / f"{hash_content(saved)}.xlsx"] = saved  # with whatever else it holds
    return files | {path: xlsx_forms(forms)}


def _lay_out_row(row: DecisionRow, titles: Sequence[str], names: Mapping[str, str]) -> list[str]:
    shown = {"name": names.get(row.subject.student, ""), **msgspec.structs.asdict(row.subject), **row.cells}
    return [*(shown.get(title) or "" for title in titles), msgspec.json.encode(row).decode()]


class WorkbookReading(NamedTuple):
    """The result of reading the instructor's decisions.xlsx and its copies: the newly typed cells, and warnings.

    It keeps the file's bytes too, to check that nobody has saved it again before it is replaced.
    """

    changes: list[TypedCell]  # those that the ledger does not have yet
    warnings: list[str]  # about anything that may have been meant as a decision, and is not one
    path: Path  # of decisions.xlsx
    content: bytes  # of that file before it was read; empty if there is none

    def require_unchanged(self) -> None:
        """Raise TutorError if decisions.xlsx has been saved since, so that replacing it could lose a decision."""
        if _read_if_present(self.path) != self.content:
            raise TutorError(f"{self.path} was saved during this run. Nothing was changed. Run the command again.")


def read_new_decisions(marks_folder: Path, log: DecisionLog) -> WorkbookReading:
    """Return the cells that the instructor has changed in a folder's decisions.xlsx and its copies, with any warnings.

    Copies are spreadsheets in the folder with "decisions" in their name. Changes that `log` already has are left out.
    Raise TutorError if a workbook cannot be read, or if it is unclear what one of its rows is about.
    """
    main_path = marks_folder / DECISIONS_FILE
    content = _read_if_present(main_path)
    changes: list[TypedCell] = []
    warnings: list[str] = []
    for path in filter(_may_be_workbook, sorted(marks_folder.glob("*"))):
        sheets = _read_sheets(path)
        headers = [row for rows in sheets.values() for row in rows if _is_header(row)]
        if not headers and path != main_path:
            continue  # some other file of the instructor's
        found: list[TypedCell] = []
        for name, rows in sheets.items():
            found += _read_sheet(f"{path}, sheet {quoted(name)}" if name else str(path), rows, log)
        if not headers:
            raise TutorError(f"{path}: this is not the workbook that tutor wrote. {_LEFT_ALONE}")
        new = [change for change in found if not log.has(change)]
        if new or (path == main_path and not is_as_written(content)):  # a copy that was dealt with may lie there
            warnings += _check_workbook(path, sheets, headers[0], log)
        changes += new
    return WorkbookReading(list(dict.fromkeys(changes)), warnings, main_path, content)


def _read_if_present(path: Path) -> bytes:
    return read_bytes(path, MAX_BYTES) if path.is_file() else b""


def _may_be_workbook(path: Path) -> bool:
    """Return whether a file is named as a copy of the workbook might be, and is not a spreadsheet's lock file."""
    name = path.name.casefold()
    return "decisions" in name and name.endswith(_SUFFIXES) and not name.startswith((".", "~"))


def _check_workbook(
    path: Path, sheets: Mapping[str, Sequence[TableRow]], header: TableRow, log: DecisionLog
) -> Iterator[str]:
    """Yield a warning for each way in which a saved workbook may not do what the instructor expects."""
    if path.suffix.lower() == ".csv":
        yield f"{path} holds only one sheet. Anything typed in the others was not saved: type it in {DECISIONS_FILE}."
    if not any(cell.casefold().endswith(log.edition) for cell in header.cells):
        yield (
            f"{path} is older than your last decisions, which all still stand. "
            f"To change or withdraw one, close it and open the new {DECISIONS_FILE}."
        )
    for name, rows in sheets.items():
        if places := list(_find_stray_text(rows)):
            sheet = f", sheet {quoted(name)}" if name else ""
            yield f"{path}{sheet}: only the yellow columns are read, so this was not used: {format_short_list(places)}."


def _find_stray_text(rows: Sequence[TableRow]) -> Iterator[str]:
    """Yield the text and row of each cell that was typed over a student's answer, or in a column that is not ours."""
    header = next(filter(_is_header, rows), None)
    titles = _read_titles(header) if header else []
    for row in rows:
        cells = dict(zip(titles, row.cells, strict=False))
        reference = next((text for title, text in cells.items() if title.startswith(_REFERENCE_TITLE)), "")
        if header is None or row.number <= header.number or not reference.startswith("["):
            continue
        answer = msgspec.json.decode(reference, type=DecisionRow).subject.answer or ""
        for title, text in itertools.zip_longest(titles, row.cells, fillvalue=""):
            is_foreign = title not in (*_SHOWN_COLUMNS, *TYPED_COLUMNS) and text != reference
            is_over_answer = title == "answer" and not _is_shown_answer(text, answer)
            if text and (is_foreign or is_over_answer):
                yield f"{quoted(text)} in row {row.number}"


def _is_shown_answer(text: str, answer: str) -> bool:
    """Return whether a cell still shows a student's answer, which may have been cut short or had its spaces changed."""
    shown, whole = ("".join(printable(clean_cell(item)).split()) for item in (text, printable(answer)))
    return shown == whole or _is_unchanged(text, answer) or (len(answer) > MAX_CELL_LENGTH and whole.startswith(shown))


def _read_titles(header: TableRow) -> list[str]:
    return [" ".join(cell.casefold().split()) for cell in header.cells]


def _read_sheets(path: Path) -> dict[str, list[TableRow]]:
    """Return the rows of every sheet of a workbook, by the sheet's name. A CSV file is one sheet with no name."""
    from python_calamine import CalamineError, CalamineWorkbook

    data = read_bytes(path, MAX_BYTES)
    if path.suffix.lower() == ".csv":
        table = read_table(str(path), data, lambda cells: len(cells) * _is_header(TableRow(0, cells)))
        return {"": [table.header, *table.rows] if table.header else table.rows}
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(prepare_zipped_table(data) if data[:2] == b"PK" else data))
        grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except (CalamineError, TutorError):
        raise TutorError(f"{path}: this is not a workbook that can be read. {_LEFT_ALONE}") from None
    return {
        name: [TableRow(number, list(map(_to_text, values))) for number, values in enumerate(grid, 1)]
        for name, grid in grids.items()
    }


def _to_text(value: object) -> str:
    """Return a cell's value as text. A time has only the hours, minutes and seconds that must have been typed."""
    if isinstance(value, str | bool):
        return clean_cell(str(value))
    if isinstance(value, int | float):
        return NumberCell(f"{value:.15g}")
    return DateCell(str(value).removesuffix(" 00:00:00").removesuffix(":00"))


def _is_header(row: TableRow) -> bool:
    return any(cell.casefold().startswith(_REFERENCE_TITLE) for cell in row.cells)


def _read_sheet(place: str, rows: Sequence[TableRow], log: DecisionLog) -> Iterator[TypedCell]:
    """Yield the changes in one sheet. A sheet of the instructor's own, which has none of our columns, has none."""
    header = next(filter(_is_header, rows), None)
    if header is None:
        if any(len(set(row.cells) & set(TYPED_COLUMNS)) > 1 for row in rows):
            raise TutorError(f"{place}: the hidden last column is gone, so the rows cannot be placed. {_LEFT_ALONE}")
        return
    titles = _read_titles(header)
    reference_title = next(title for title in titles if title.startswith(_REFERENCE_TITLE))
    version, _, edition = reference_title.removeprefix(_REFERENCE_TITLE).strip().partition(" ")
    if version != str(FORMAT):
        raise TutorError(f"{place}: this version reads only format {FORMAT} of it. Upgrade reliability-tutor.")
    if repeated := [title for title in TYPED_COLUMNS if titles.count(title) > 1]:
        raise TutorError(f"{place}: two columns have the title {quoted(repeated[0])}. {_LEFT_ALONE}")
    for row in rows:
        cells = {title: row.cell(index) for index, title in enumerate(titles)}
        is_above_header = row.number <= header.number and not cells[reference_title].startswith("[")
        if not (is_above_header or _is_header(row)):
            yield from _read_row(f"{place}, row {row.number}", cells, cells[reference_title], edition, log)


def _read_row(
    place: str, cells: Mapping[str, str], reference: str, edition: str, log: DecisionLog
) -> Iterator[TypedCell]:
    """Yield the changes in one row, whose cells are given by title."""
    typed = {column: cells[column] for column in TYPED_COLUMNS if column in cells}
    if not (reference or any(typed.values())):
        return
    try:
        written = msgspec.json.decode(reference, type=DecisionRow) if reference else None
    except msgspec.DecodeError:
        raise TutorError(f"{place}: the hidden last cell was changed. {_LEFT_ALONE}") from None
    if written is None:
        yield from _read_added_row(place, cells, typed, edition, log)
        return
    subject = written.subject
    if subject.student and not subject.part and cells.get("part"):
        # A part was typed in a row that had none, to give points. They become a row of their own, and settle this one.
        on_part = {column: typed.pop(column, "") for column in (POINTS, MEANT, NOTE)}
        yield from _read_added_row(place, {**cells, "student": subject.student}, on_part, edition, log)
        if on_part[POINTS] or on_part[MEANT]:
            typed[DECISION] = typed.get(DECISION) or OK
    yield from _read_changes(place, written, cells, typed, edition)


def _read_changes(
    place: str, written: DecisionRow, cells: Mapping[str, str], typed: Mapping[str, str], edition: str
) -> Iterator[TypedCell]:
    """Yield those of a row's `typed` cells that differ from what it was `written` with."""
    for column, text in typed.items():
        shown = written.cells.get(column, "")
        if not _is_unchanged(text, shown):
            _require_same_subject(place, written.subject, cells)
            yield TypedCell(written.subject, column, printable(str(text)), shown, edition)


def _read_added_row(
    place: str, cells: Mapping[str, str], typed: Mapping[str, str], edition: str, log: DecisionLog
) -> Iterator[TypedCell]:
    """Yield the `typed` cells of a row that the instructor added."""
    subject = _added_subject(place, cells)
    # Such a row replaces what was decided before, but only if this workbook showed that.
    held = log.cells(subject) if edition == log.edition else {}
    for column, text in typed.items():
        if text:
            yield TypedCell(subject, column, printable(str(text)), held.get(column, ""), edition)


def _added_subject(place: str, cells: Mapping[str, str]) -> Subject:
    """Return what a row that the instructor added is about."""
    student, part = printable(str(cells.get("student") or cells.get("name", ""))), printable(str(cells.get("part", "")))
    if "student" not in cells:
        return Subject(f"part {part}", part=part)
    if not student:
        raise TutorError(f"{place}: this row has a decision, but names no student. {_LEFT_ALONE}")
    if "part" not in cells:
        return Subject(f"student {student}", student=student)
    return Subject(f"mark {student} {part}", ADDED_MARK, student, part)


def _is_unchanged(text: str, shown: str) -> bool:
    """Return whether a cell holds what it was written with, even if a spreadsheet has made a number of that."""
    if isinstance(text, NumberCell):
        try:
            return Decimal(text) == Decimal(shown.replace(",", "."))
        except InvalidOperation:
            return False
    return text == clean_cell(shown)


def _require_same_subject(place: str, subject: Subject, cells: Mapping[str, str]) -> None:
    """Raise TutorError if a row no longer shows what its hidden cell says, as after only some columns were sorted."""
    for column in _IDENTIFYING_COLUMNS:
        expected = printable(getattr(subject, column))
        if expected and cells.get(column) and normalise_id(cells[column]) != normalise_id(expected):
            raise TutorError(
                f"{place}: this row was written for the {column} {quoted(expected)}, but has {quoted(cells[column])}. "
                f"Type only in the yellow columns or in an empty row, and sort only whole rows. {_LEFT_ALONE}"
            )
