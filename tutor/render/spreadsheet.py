"""Tables for spreadsheets, in which people's text stays text."""

import csv
import io
from collections.abc import Iterable, Sequence

from tutor.errors import printable

Cell = str | float | int | None
_MAX_CELL = 2000


def _guarded(cell: Cell) -> Cell:
    if not isinstance(cell, str):
        return cell
    text = printable(cell[:_MAX_CELL])
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text  # or it would run as a formula


def csv_text(rows: Iterable[Sequence[Cell]]) -> str:
    output = io.StringIO()
    csv.writer(output, lineterminator="\n").writerows(map(_guarded, row) for row in rows)
    return output.getvalue()


def csv_for_excel(rows: Iterable[Sequence[Cell]]) -> bytes:
    """With the byte-order mark without which Excel misreads UTF-8."""
    return csv_text(rows).encode("utf-8-sig")


def xlsx_bytes(rows: Sequence[Sequence[Cell]], width: int = 16, as_text: bool = False) -> bytes:
    """`as_text` formats whole columns as text, so that Excel keeps 1/80 and 00417 as they are typed."""
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        text, bold = book.add_format({"num_format": "@"}), book.add_format({"num_format": "@", "bold": True})
        sheet.set_column(0, len(rows[0]) - 1, width, text if as_text else None)
        sheet.freeze_panes(1, 1)
        for y, row in enumerate(rows):
            for x, cell in enumerate(row):
                if isinstance(cell, str) and cell:
                    sheet.write_string(y, x, printable(cell[:_MAX_CELL]), text if y else bold)
                elif isinstance(cell, int | float):
                    sheet.write_number(y, x, cell)
                elif as_text:
                    sheet.write_blank(y, x, None, text)
    return output.getvalue()
