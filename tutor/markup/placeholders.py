"""Parses and fills the `{{ ... }}` placeholders of an author's text.

A value is filled in after the text has been read, so it can never be taken for Markdown or LaTeX.
"""

import re
from collections.abc import Callable, Iterator

from msgspec.structs import replace

from tutor.errors import TutorError, quoted
from tutor.expressions.errors import MathError
from tutor.expressions.model_language import parse
from tutor.expressions.tree import Call, Items, Name, Node, Num, Op, children, walk, with_children
from tutor.markup.elements import Alignment, DataTable, LatexFormula, Piece, RichText, change_inner_texts, walk_pieces

ValueOf = Callable[[Node], Node]  # gives what to show for the expression inside a placeholder

_PLACEHOLDER = "value_of_"  # {{ x }} is parsed as the call value_of_(x), so that it can stand inside mathematics
_ACROSS = "across"  # {{ across(x) }} spreads a list along a table's row
_NUMBERING = "numbering"  # {{ numbering(x) }} is 1, 2, 3 and so on, for each item of a list
_MOST_SPREAD_COLUMNS = 10  # after so many, the list goes on in another table underneath
# LaTeX that is just a letter and "=", such as "\lambda_1 =", and what may follow its value, such as "\text{ hours},".
_LETTER_AND_EQUALS = r"\s*(?:\\([A-Za-z]+)|([A-Za-z]))(?:_\{?(\d+)\}?)?\s*=\s*"
_END_OF_VALUE = r"(?:\s|\\[,; ]|\\text\{[^{}\d]*\})*(?:$|[,;]|\\q?quad)(?:\s|\\[,; ]|\\q?quad)*"


def parse_maths(source: str) -> Node:
    """Parse an author's formula, such as "exp(-{{ rate }}*t)", into an expression tree. Raises TutorError if invalid.

    The syntax is that of models and answers, not LaTeX. A `{{ placeholder }}` is kept in the tree, to be filled later.
    """
    try:
        return parse(source.replace("{{", f" {_PLACEHOLDER}(").replace("}}", ")"))
    except MathError as error:
        raise TutorError(f"In {quoted(source)}: {error.reason}") from None


def fill_placeholders(text: RichText, value_of: ValueOf) -> RichText:
    """Return rich text with each `{{ expression }}` replaced by `value_of(expression)`.

    A value that is a list reads as "40, 110, 300". Alone in a cell of a table's body, it takes a row for each item or,
    if it is written as `{{ across(x) }}`, a column. A table that `across` spreads over more than ten columns is split
    into several.
    """
    pieces: list[Piece] = []
    for piece in text:
        if isinstance(piece, str):
            pieces.append(piece)
        elif isinstance(piece, Node):
            filled = _fill_tree(piece, value_of)
            if isinstance(filled, Items) and isinstance(piece, Call):
                pieces += [text for item in filled.items for text in (", ", item)][1:]
            else:
                pieces.append(filled)
        elif isinstance(piece, LatexFormula):
            pieces.append(replace(piece, values=tuple(_fill_tree(value, value_of) for value in piece.values)))
        elif isinstance(piece, DataTable):
            pieces += _split_spread_table(_fill_table(piece, value_of), written=piece)
        else:
            pieces.append(change_inner_texts(piece, lambda inner: fill_placeholders(inner, value_of)))
    return tuple(pieces)


def find_defined_letters(text: RichText) -> dict[str, str]:
    """Return the letters that rich text sets equal to a `{{ name }}` placeholder, each mapped to that name.

    For example, `$lambda = {{ rate }}$` gives {"lambda": "rate"}. The placeholders must not have been filled yet.
    """
    letters: dict[str, str] = {}
    for piece in walk_pieces(text):
        if isinstance(piece, LatexFormula):
            letters.update(_letters_defined_in_latex(piece))
        for node in walk(piece) if isinstance(piece, Node) else ():
            match node:
                case Op("=", Name(letter), Call(function, (Name(name),))) if function == _PLACEHOLDER:
                    letters[letter] = name
    return letters


def _letters_defined_in_latex(formula: LatexFormula) -> Iterator[tuple[str, str]]:
    r"""Yield each letter that is set equal to a named value, and to nothing more: not `1/\lambda = {{ mean }}`."""
    before = formula.source[0]
    for value, after in zip(formula.values, formula.source[1:], strict=True):
        letter, end = re.fullmatch(_LETTER_AND_EQUALS, before), re.match(_END_OF_VALUE, after)
        is_multiplied = not re.search(r"(?<!\\)[,;]|quad", after) and value is not formula.values[-1]
        if letter and end and not is_multiplied and isinstance(name := _inside(value, _PLACEHOLDER), Name):
            yield (letter[1] or letter[2]) + (letter[3] or ""), name.name
        before = after[end.end() :] if end else ""


def _inside(piece: Piece | None, function: str) -> Node | None:
    """Return the only argument of a call of this function, or None if the piece is anything else."""
    return piece.args[0] if isinstance(piece, Call) and piece.name == function and len(piece.args) == 1 else None


def _fill_tree(node: Node, value_of: ValueOf) -> Node:
    if expression := _inside(node, _PLACEHOLDER):
        return _evaluate(expression, value_of)
    return with_children(node, [_fill_tree(child, value_of) for child in children(node)])


def _evaluate(expression: Node, value_of: ValueOf) -> Node:
    """Return what one placeholder shows. `value_of` never sees `across` or `numbering`."""
    if spread := _inside(expression, _ACROSS):
        return _evaluate(spread, value_of)
    if numbered := _inside(expression, _NUMBERING):
        value = value_of(numbered)
        count = len(value.items) if isinstance(value, Items) else 1
        return Items(tuple(Num(str(number)) for number in range(1, count + 1)))
    return value_of(expression)


def _fill_table(table: DataTable, value_of: ValueOf) -> DataTable:
    """Return a table with its values filled in, and with a row or a column for each item of a list."""
    rows: list[list[RichText]] = []
    alignments: list[Alignment] = []
    for index, written in enumerate(table.rows):
        columns: list[list[RichText] | RichText] = []  # a list of cells runs down its column
        row_alignments: list[Alignment] = []
        for cell, alignment in zip(written, table.alignments, strict=True):
            filled = _fill_cell(cell, value_of, is_title=index == 0)
            columns += filled
            row_alignments += [alignment] * len(filled)
        height = max((len(column) for column in columns if isinstance(column, list)), default=1)
        rows += ([_cell_at(column, row) for column in columns] for row in range(height))
        alignments = max(alignments, row_alignments, key=len)
    return DataTable(tuple((*row, *[()] * (len(alignments) - len(row))) for row in rows), tuple(alignments))


def _split_spread_table(table: DataTable, written: DataTable) -> list[DataTable]:
    """Return a table that `across` made too wide for paper as several, each starting with the same labels."""
    spread = [column for row in written.rows for column, cell in enumerate(row) if _is_across(cell)]
    if not spread:
        return [table]
    labels, width = min(spread), len(table.alignments)
    tables = []
    for start in range(labels, max(width, labels + 1), _MOST_SPREAD_COLUMNS):
        part = slice(start, start + _MOST_SPREAD_COLUMNS)
        rows = tuple(row[:labels] + row[part] for row in table.rows)
        tables.append(DataTable(rows, table.alignments[:labels] + table.alignments[part]))
    return tables


def _is_across(cell: RichText) -> bool:
    return len(cell) == 1 and _inside(_inside(cell[0], _PLACEHOLDER), _ACROSS) is not None


def _fill_cell(cell: RichText, value_of: ValueOf, is_title: bool) -> list[list[RichText] | RichText]:
    """Return what a cell becomes, one entry for each column that it takes: a cell, or a list of cells to run down."""
    expression = _inside(cell[0], _PLACEHOLDER) if len(cell) == 1 else None
    is_across = _is_across(cell)
    if expression is None or (is_title and not is_across):
        return [fill_placeholders(cell, value_of)]
    value = _evaluate(expression, value_of)
    if not isinstance(value, Items):
        return [(value,)]
    cells: list[RichText] = [(item,) for item in value.items]
    return [*cells] if is_across else [cells]


def _cell_at(column: list[RichText] | RichText, row: int) -> RichText:
    """Return one row's cell. A single cell is repeated in every row, and a short list leaves its last rows empty."""
    if not isinstance(column, list):
        return column
    return column[row] if row < len(column) else ()
