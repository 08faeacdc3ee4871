"""Tables for spreadsheets, in which people's text stays text."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

from tutor.errors import printable

Cell = str | float | int | None
_MAX_CELL = 2000
_COLUMN_WIDTH = 16
_BOX = {"border": 1, "bg_color": "#FFF9DB"}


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


def _workbook(output: io.BytesIO) -> Any:
    import xlsxwriter

    return xlsxwriter.Workbook(output, {"in_memory": True})


def xlsx_form(rows: Sequence[Sequence[Cell]], widths: Sequence[int], box: int, heading: str) -> bytes:
    """A sheet of text to be read, with one column of boxes to type in. The `heading` is for a printed copy."""
    output = io.BytesIO()
    with _workbook(output) as book:
        sheet = book.add_worksheet()
        style = {"num_format": "@", "text_wrap": True, "valign": "vcenter", "align": "left", "indent": 1}
        text, bold, boxed = (book.add_format(style | more) for more in ({}, {"bold": True}, _BOX))
        for x, width in enumerate(widths):
            sheet.set_column(x, x, width, text)
        for y, row in enumerate(rows):
            cells = [printable(str(cell or "")[:_MAX_CELL]) for cell in row]
            # Not every spreadsheet fits a row's height to its text on opening.
            lines = max(len(cell) // (width - 3) + 1 for cell, width in zip(cells, widths, strict=True))
            sheet.set_row(y, min(400, 6 + 15 * lines))  # points
            for x, cell in enumerate(cells):
                if cell:
                    sheet.write_string(y, x, cell, text if y else bold)
                else:
                    sheet.write_blank(y, x, None, boxed if x == box else text)
        sheet.freeze_panes(1, 0)
        sheet.set_selection(1, box, 1, box)
        sheet.set_header("&L " + printable(heading)[:100].replace("&", "&&"))
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
    return output.getvalue()


def xlsx_bytes(rows: Sequence[Sequence[Cell]], as_text: bool = False) -> bytes:
    """`as_text` formats whole columns as text, so that Excel keeps 1/80 and 00417 as they are typed."""
    output = io.BytesIO()
    with _workbook(output) as book:
        sheet = book.add_worksheet()
        text, bold = book.add_format({"num_format": "@"}), book.add_format({"num_format": "@", "bold": True})
        sheet.set_column(0, len(rows[0]) - 1, _COLUMN_WIDTH, text if as_text else None)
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
