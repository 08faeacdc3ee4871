"""XLSX and ODS workbooks."""

import io
import re
import zipfile
from datetime import date, time, timedelta

from tutor.course.sheets.tables import MAX_CELLS, DateCell, NumberCell, Recogniser, Row, Table, trimmed, with_header
from tutor.errors import TutorError

MAX_UNPACKED_BYTES = 200_000_000
_VALUELESS = re.compile(  # an error, or a formula that was saved without its result
    rb'<c r="(\w+)"(?:[^>]* t="e"[^>]*>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([^<]*)</v>'
    rb"|[^>]*><f[^>]*>([^<]+)</f>(?:<v ?/>|<v></v>)?)</c>"
)


def unpacked(data: bytes) -> bytes:
    """A workbook that is safe to load; or, from a zip of one CSV as Google Forms sends, that CSV."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
                raise TutorError(f"unpacked, this is too large: the limit is {MAX_UNPACKED_BYTES // 10**6} MB.")
            if len(members) == 1 and members[0].filename.lower().endswith(".csv"):
                return archive.read(members[0])
            if "content.xml" in archive.namelist() and _filled_cells(archive.read("content.xml")) > MAX_CELLS:
                raise TutorError(f"the table is too large: the limit is {MAX_CELLS:,} cells.")
            return _with_valueless_cells_as_text(archive) or data
    except TutorError:
        raise
    except Exception:  # zipfile and its decompressors fail in many ways
        raise TutorError("this workbook is damaged, or locked with a password. Save it again.") from None


def _with_valueless_cells_as_text(archive: zipfile.ZipFile) -> bytes | None:
    """The reader would give such cells as empty, and an answer would pass for a blank."""
    changed = {}
    for name in filter(lambda name: name.startswith("xl/worksheets/"), archive.namelist()):
        xml = archive.read(name)
        if _extent(xml) > MAX_CELLS:
            raise TutorError(f"a sheet spans over {MAX_CELLS:,} cells. Delete any stray cells far from the table.")
        if _VALUELESS.search(xml):
            changed[name] = _VALUELESS.sub(_as_text, xml)
    if not changed:
        return None
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as copy:
        for name in archive.namelist():
            copy.writestr(name, changed.get(name) or archive.read(name))
    return output.getvalue()


def _as_text(cell: re.Match[bytes]) -> bytes:
    return b'<c r="%s" t="inlineStr"><is><t>%s</t></is></c>' % (cell[1], cell[2] or b"=" + (cell[3] or b""))


def _filled_cells(xml: bytes) -> int:
    """In ODS, a few bytes can repeat a cell a billion times."""
    count, rows = 0, 1
    for kind, attributes in re.findall(rb"<table:table-(row|cell)\b([^>]*)>", xml):
        repeated = re.search(rb'-repeated="(\d{1,12})', attributes)
        times = int(repeated[1]) if repeated else 1
        if kind == b"row":
            rows = times
        elif b"value-type" in attributes:
            count += rows * times
    return count


def _extent(xml: bytes) -> int:
    columns = rows = 0
    for match in re.finditer(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d{1,7})"[^>]*(?<!/)>', xml):
        letters = match[1]
        columns = max(columns, sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))))
        rows = max(rows, int(match[2]))
    return columns * rows


def read_workbook(data: bytes, recognise: Recogniser) -> Table:
    from python_calamine import CalamineError, CalamineWorkbook

    tables: dict[str, Table] = {}
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for name in book.sheet_names:
            cells = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            tables[name] = with_header([Row(n, list(map(_cell, row))) for n, row in enumerate(cells, 1)], recognise, [])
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
    return trimmed(str(value))
