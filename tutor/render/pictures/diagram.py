"""Diagrams on a grid of characters, which are drawn as text or as SVG."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple


class Style(Enum):
    """Each with its frame as text."""

    UNIT = "[{}]"
    GATE = "({})"  # a switch, a vote or a failed state
    GAP = " {} "  # bare text
    ARROW = "{}"  # the head of one


class Box(NamedTuple):
    x: int
    y: int
    text: str
    style: Style = Style.UNIT

    @property
    def width(self) -> int:
        return 1 if self.style is Style.ARROW else len(self.text) + 2


class Wire(NamedTuple):
    x1: int
    y1: int
    x2: int
    y2: int


class Diagram(NamedTuple):
    width: int
    height: int
    middle: int  # the row on which it is entered and left
    boxes: Sequence[Box] = ()
    wires: Sequence[Wire] = ()
    caption: str = ""


def block(text: str, style: Style = Style.UNIT) -> Diagram:
    return Diagram(len(text) + 2, 1, 0, [Box(0, 0, text, style)])


def _assembled(width: int, middle: int, placed: Sequence[tuple[int, int, Diagram]], wires: list[Wire]) -> Diagram:
    boxes = [box._replace(x=box.x + x, y=box.y + y) for x, y, piece in placed for box in piece.boxes]
    wires += [Wire(w.x1 + x, w.y1 + y, w.x2 + x, w.y2 + y) for x, y, piece in placed for w in piece.wires]
    caption = " ".join(dict.fromkeys(piece.caption for _, _, piece in placed if piece.caption))
    return Diagram(width, max(y + piece.height for _, y, piece in placed), middle, boxes, wires, caption)


def in_series(pieces: Sequence[Diagram]) -> Diagram:
    middle, x = max(piece.middle for piece in pieces), 0
    placed, wires = [], []
    for piece in pieces:
        if x:
            wires.append(Wire(x - 3, middle, x, middle))
        placed.append((x, middle - piece.middle, piece))
        x += piece.width + 2
    return _assembled(x - 2, middle, placed, wires)


def in_parallel(pieces: Sequence[Diagram]) -> Diagram:
    if len(pieces) == 1:
        return pieces[0]
    width, y = max(piece.width for piece in pieces) + 4, 0
    placed, rows = [], []
    wires: list[Wire] = []
    for piece in pieces:
        x, row = (width - piece.width) // 2, y + piece.middle
        placed.append((x, y, piece))
        wires += Wire(0, row, x, row), Wire(x + piece.width - 1, row, width - 1, row)
        rows.append(row)
        y += piece.height + 1
    wires += (Wire(x, rows[0], x, rows[-1]) for x in (0, width - 1))
    return _assembled(width, (rows[0] + rows[-1]) // 2, placed, wires)


def bridge(left: Sequence[Diagram], cross: Diagram, right: Sequence[Diagram]) -> Diagram:
    """Two single blocks on each side, and one across between their midpoints."""
    centre = 3 + max(piece.width for piece in left) + cross.width // 2
    start = centre + cross.width // 2 + 2
    width = start + max(piece.width for piece in right) + 2
    placed = [(centre - cross.width // 2, 2, cross)]
    wires = [Wire(x, 0, x, 4) for x in (0, centre, width - 1)]
    for y, first, second in zip((0, 4), left, right, strict=True):
        placed += (2, y, first), (start, y, second)
        wires.append(Wire(0, y, width - 1, y))
    return _assembled(width, 2, placed, wires)


def tree(top: Diagram, branches: Sequence[Diagram]) -> Diagram:
    """A single block with others hanging from it. Each branch has its own top block first among its boxes."""
    placed, stems, x = [], [], 0
    for branch in branches:
        placed.append((x, 4, branch))
        stems.append(x + branch.boxes[0].x + (branch.boxes[0].width - 1) // 2)
        x += branch.width + 1
    centre = (stems[0] + stems[-1]) // 2
    left = centre - (top.width - 1) // 2
    shift = max(0, -left)
    wires = [Wire(centre, 0, centre, 2), Wire(stems[0], 2, stems[-1], 2), *(Wire(at, 2, at, 4) for at in stems)]
    wires = [Wire(w.x1 + shift, w.y1, w.x2 + shift, w.y2) for w in wires]
    placed = [(at + shift, y, piece) for at, y, piece in [(left, 0, top), *placed]]
    return _assembled(max(x - 1, left + top.width) + shift, 0, placed, wires)


def with_terminals(diagram: Diagram) -> Diagram:
    end = Diagram(1, 1, 0, [Box(-1, 0, "○", Style.GAP)])
    return in_series([end, diagram, end])


_JOINTS = dict(  # by a cell's arms: down, left, right and up
    zip(("lr", "du", "dr", "dl", "ru", "lu", "dru", "dlu", "dlr", "lru", "dlru"), "─│┌┐└┘├┤┬┴┼", strict=True)
)


def as_text(diagram: Diagram) -> list[str]:
    arms: dict[tuple[int, int], set[str]] = defaultdict(set)
    for wire in diagram.wires:
        for x in range(wire.x1, wire.x2):
            arms[x, wire.y1].add("r")
            arms[x + 1, wire.y1].add("l")
        for y in range(wire.y1, wire.y2):
            arms[wire.x1, y].add("d")
            arms[wire.x1, y + 1].add("u")
    cells = {place: _JOINTS.get("".join(sorted(each)), "─") for place, each in arms.items()}
    for box in diagram.boxes:
        for index, char in enumerate(box.style.value.format(box.text)):
            if char != " " or box.text != "○":
                cells[box.x + index, box.y] = char
    return ["".join(cells.get((x, y), " ") for x in range(diagram.width)).rstrip() for y in range(diagram.height)]


_COLUMN, _ROW, _HALF_BOX = 9, 17, 12  # pixels


def as_svg(diagram: Diagram) -> str:
    from html import escape

    def x_of(column: float) -> float:
        return (column + 1) * _COLUMN

    def y_of(row: int) -> int:
        return row * _ROW + _HALF_BOX + 2

    path = "".join(f"M{x_of(w.x1)} {y_of(w.y1)}L{x_of(w.x2)} {y_of(w.y2)}" for w in diagram.wires)
    shapes = [f'<path d="{path}" stroke="#222" stroke-width="1.2" stroke-linecap="square"/>']
    for box in diagram.boxes:
        centre, y, span = x_of(box.x + (box.width - 1) / 2), y_of(box.y), box.width * _COLUMN
        if box.text == "○":
            shapes.append(f'<circle cx="{centre}" cy="{y}" r="3.5" fill="#fff" stroke="#222"/>')
            continue
        if box.style is Style.ARROW:
            way = 1 if box.text == "v" else -1
            tip = y + way * (_ROW - _HALF_BOX)
            shapes.append(f'<path d="M{centre} {tip}l-4 {-9 * way}h8z" fill="#222"/>')
            continue
        look = {Style.UNIT: 'fill="#eef3f8" stroke="#222"', Style.GATE: 'rx="12" fill="#fff" stroke="#222"'}
        shapes.append(
            f'<rect x="{centre - span / 2}" y="{y - _HALF_BOX}" width="{span}" height="{2 * _HALF_BOX}" '
            + look.get(box.style, 'fill="#fff"')
            + f'/><text x="{centre}" y="{y + 5}">{escape(box.text)}</text>'
        )
    width, height = x_of(diagram.width), y_of(diagram.height - 1) + _HALF_BOX + 2
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        f'font-family="Libertinus Serif, Georgia, serif" font-size="14" text-anchor="middle">{"".join(shapes)}</svg>'
    )
