"""CSV and TSV files, in any usual encoding and separator."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from tutor.course.sheets.tables import HEADER_WITHIN, MAX_BYTES, MAX_CELLS, Recogniser, Row, Table, trimmed, with_header
from tutor.errors import TutorError
from tutor.files import unicode_encoding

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


def _decoded(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """`encoding` is for a file that is not Unicode, so that one option can serve a mixed folder."""
    with suppress(UnicodeError):
        return data.decode(unicode_encoding(data)), []
    try:
        text = data.decode(encoding or unicode_encoding(data), "replace")
    except (LookupError, UnicodeError):
        raise TutorError(f'there is no encoding "{encoding}". Try cp1252.') from None
    if encoding and "\ufffd" not in text:
        return text, []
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


def read_delimited(data: bytes, recognise: Recogniser, encoding: str | None) -> Table:
    text, notes = _decoded(data, encoding)
    if text.count("\0") > 10 and "\0" in text.rstrip("\0"):
        raise TutorError("this is not a table. Save it as CSV, XLSX or ODS.")
    lines = list(io.StringIO(text.replace("\0", "").lstrip("\ufeff").rstrip("\x1a"), newline=None))
    csv.field_size_limit(MAX_BYTES)
    separators = ",;\t|"
    if lines and (stated := re.match(r'(?i)"?sep=(.)', lines[0])):
        separators, lines[0] = stated[1].replace('"', ","), ""
    top = lines[: 2 * HEADER_WITHIN]
    separator = max(separators, key=lambda each: max((recognise(row.cells) for row in _records(top, each)), default=0))
    if len(lines) + text.count(separator) > MAX_CELLS:
        raise TutorError(f"the table is too large: the limit is {MAX_CELLS:,} cells.")
    return with_header(list(_records(lines, separator)), recognise, notes)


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
        yield Row(index + 1, [trimmed(cell) for cell in cells])
        index += used
