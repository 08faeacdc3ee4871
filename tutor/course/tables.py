"""CSV, TSV, XLSX and ODS files as rows of text, however they were saved."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from datetime import date, time, timedelta
from pathlib import Path
from typing import NamedTuple

from tutor.errors import TutorError
from tutor.files import read_bytes, unicode_encoding

MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_CELLS = 5_000_000
ENDINGS = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".zip")
_HEADER_WITHIN = 50  # rows
_LONGEST_RECORD = 50  # lines
_CODE_PAGES = [
    "cp1252",
    "cp1250",
    "cp1251",
    "cp1253",
    "cp1254",
    "cp932",
    "gb18030",
    "cp949",
    "big5",
    "mac_roman",
    "cp850",
]

Recogniser = Callable[[Sequence[str]], int]  # how much a row looks like the header that is wanted


class DateCell(str):
    """A cell that the spreadsheet stored as a date or a time."""


class NumberCell(str):
    """A cell stored as a number, so that zeros typed at either end are gone."""


class ContinentalCell(str):
    """A number such as 3,402 or 5.000, in a file that uses decimal commas."""

    @property
    def meant(self) -> str:
        return self.replace(".", "").replace(",", ".")


class Row(NamedTuple):
    number: int
    cells: Sequence[str]


class Table(NamedTuple):
    header: Row | None
    rows: list[Row]  # below the header, or all of them if there is none; none is empty
    notes: list[str]


def read_table(path: Path, recognise: Recogniser, encoding: str | None = None) -> Table:
    data = read_bytes(path, MAX_BYTES)
    try:
        if data.startswith(b"PK"):
            data = _unpacked(data)
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            return _workbook(data, recognise)
        return _delimited(data, recognise, encoding)
    except TutorError as error:
        raise TutorError(f"{path}: {error}") from None


def _with_header(rows: list[Row], recognise: Recogniser, notes: list[str]) -> Table:
    rows = [row for row in rows if any(row.cells)]
    scores = [recognise(row.cells) for row in rows[:_HEADER_WITHIN]]
    if not any(scores):
        return Table(None, rows, notes)
    index = scores.index(max(scores))
    header = rows[index]
    return Table(header, [row for row in rows[index + 1 :] if row.cells != header.cells], notes)


def _unpacked(data: bytes) -> bytes:
    """Checks a workbook's size before it is loaded. A zip of one CSV, as Google Forms sends, gives that CSV."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
                raise TutorError(f"unpacked, this is too large: the limit is {MAX_UNPACKED_BYTES // 10**6} MB.")
            if len(members) == 1 and members[0].filename.lower().endswith(".csv"):
                return archive.read(members[0])
            for member in members:
                if member.filename.startswith("xl/worksheets/") and _extent(archive.read(member)) > MAX_CELLS:
                    raise TutorError(
                        f"a sheet spans over {MAX_CELLS:,} cells. Delete any stray cells far from the table."
                    )
    except TutorError:
        raise
    except Exception:  # zipfile and its decompressors fail in many ways
        raise TutorError("this workbook is damaged, or locked with a password. Save it again.") from None
    return data


def _extent(xml: bytes) -> int:
    columns = rows = 0
    for match in re.finditer(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d{1,7})"[^>]*(?<!/)>', xml):
        letters = match[1]
        columns = max(columns, sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))))
        rows = max(rows, int(match[2]))
    return columns * rows


def _workbook(data: bytes, recognise: Recogniser) -> Table:
    from python_calamine import CalamineError, CalamineWorkbook

    tables: dict[str, Table] = {}
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for name in book.sheet_names:
            cells = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            tables[name] = _with_header(
                [Row(n, list(map(_cell, row))) for n, row in enumerate(cells, 1)], recognise, []
            )
    except CalamineError:
        raise TutorError("this is not a workbook that can be read. Save it as XLSX, ODS or CSV.") from None
    fitting = [name for name, table in tables.items() if table.header and table.rows] or list(tables)[:1]
    if not fitting:
        raise TutorError("this workbook has no sheets.")
    notes = [f'Only the sheet "{fitting[0]}" was read. Save "{name}" as a file of its own.' for name in fitting[1:]]
    return tables[fitting[0]]._replace(notes=notes)


def _cell(value: object) -> str:
    if isinstance(value, date | time | timedelta):
        return DateCell(value)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return NumberCell(f"{value:.15g}" if value % 1 or abs(value) > 1e17 else int(value))
    return _trimmed(str(value))


def _trimmed(text: str) -> str:
    text = text.strip().strip("\ufeff\u200b\u200e\u200f").strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text  # ="00417" keeps zeros in Excel


def _decoded(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    try:
        return data.decode(encoding or unicode_encoding(data)), []
    except LookupError:
        raise TutorError(f'there is no encoding "{encoding}". Try cp1252 or utf-8.') from None
    except UnicodeError:
        text = data.decode(encoding or unicode_encoding(data), "replace")
    damaged = text.count("\ufffd")
    if encoding or unicode_encoding(data) != "utf-8" or len(re.findall(r"[^\x00-\x7f]", text)) > 4 * damaged:
        return text, [f"{damaged} characters could not be decoded. Check the answers that hold \ufffd."]
    guess = _code_page(data)
    return data.decode(guess, "replace"), [
        f"This is not Unicode, and was read as {guess}. If names look wrong, give --encoding."
    ]


def _code_page(data: bytes) -> str:
    if not re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", data):  # lone accents: too little to go on
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"


def _delimited(data: bytes, recognise: Recogniser, encoding: str | None) -> Table:
    text, notes = _decoded(data, encoding)
    if text.count("\0") > 10 and "\0" in text.rstrip("\0"):
        raise TutorError("this is not a table. Save it as CSV, XLSX or ODS.")
    lines = list(io.StringIO(text.replace("\0", "").lstrip("\ufeff").rstrip("\x1a"), newline=None))
    csv.field_size_limit(MAX_BYTES)
    separators = ",;\t|"
    if lines and (stated := re.match(r'(?i)"?sep=(.)', lines[0])):
        separators, lines[0] = stated[1].replace('"', ","), ""
    top = lines[: 2 * _HEADER_WITHIN]
    separator = max(separators, key=lambda each: max((recognise(row.cells) for row in _records(top, each)), default=0))
    if len(lines) + text.count(separator) > MAX_CELLS:
        raise TutorError(f"the table is too large: the limit is {MAX_CELLS:,} cells.")
    return _with_header(list(_records(lines, separator)), recognise, notes)


def _records(lines: Sequence[str], separator: str) -> Iterator[Row]:
    """A stray quotation mark spoils its own line, and does not swallow the rows below."""
    index = 0
    while index < len(lines):
        cells, used = lines[index].split(separator), 1
        if '"' in lines[index]:
            window = lines[index : index + _LONGEST_RECORD]
            try:
                reader = csv.reader(window, delimiter=separator, strict=True, skipinitialspace=True)
                cells, used = next(reader), reader.line_num
            except csv.Error:
                if lines[index].count('"') % 2 == 0:  # sound quotes, with spaces after them
                    cells = next(csv.reader(window[:1], delimiter=separator, skipinitialspace=True))
        yield Row(index + 1, [_trimmed(cell) for cell in cells])
        index += used
