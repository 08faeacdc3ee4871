"""Opens a table by what the file holds, not by what it is called."""

from pathlib import Path

from tutor.course.sheets.delimited import read_delimited
from tutor.course.sheets.tables import MAX_BYTES, Recogniser, Table
from tutor.course.sheets.workbooks import read_workbook, unpacked
from tutor.errors import TutorError
from tutor.files import read_bytes

ENDINGS = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".zip")


def read_table(path: Path, recognise: Recogniser, encoding: str | None = None) -> Table:
    data = read_bytes(path, MAX_BYTES)
    try:
        if data.startswith(b"PK"):
            data = unpacked(data)
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            return read_workbook(data, recognise)
        return read_delimited(data, recognise, encoding)
    except TutorError as error:
        raise TutorError(f"{path}: {error}") from None
