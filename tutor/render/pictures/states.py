"""A state diagram: the states in a row, with moves onward above it and moves back below."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tutor.render.pictures.diagram import Box, Diagram, Style, Wire

Move = tuple[int, int]  # the places of two states in the row


class _Arc(NamedTuple):
    start: int  # the columns at which it leaves and arrives
    end: int
    text: str
    level: int

    @property
    def ends(self) -> tuple[int, int]:
        return self.start, self.end


def _ports(place: int, moves: Sequence[Move]) -> list[Move]:
    """The moves at one side of a state, from left to right. Longer ones stand inside, so that arcs nest."""
    own = [move for move in moves if place in move]
    return sorted(own, key=lambda move: (sum(move) > 2 * place, -sum(move)))


def _arcs(moves: Sequence[Move], texts: Mapping[Move, str], centres: Sequence[int]) -> list[_Arc]:
    def column(place: int, move: Move) -> int:
        ports = _ports(place, moves)
        return centres[place] + 2 * ports.index(move) - len(ports) + 1

    arcs: list[_Arc] = []
    for move in sorted(moves, key=lambda move: abs(move[0] - move[1])):
        start, end = (column(place, move) for place in move)
        low, high = sorted((start, end))
        under = (arc.level for arc in arcs if min(arc.ends) <= high and low <= max(arc.ends))
        arcs.append(_Arc(start, end, texts[move], 1 + max(under, default=0)))
    return arcs


def state_diagram(names: Sequence[str], working: frozenset[str], rates: Mapping[tuple[str, str], str]) -> Diagram:
    texts = {(names.index(source), names.index(to)): text for (source, to), text in rates.items()}
    sides = [move for move in texts if move[0] < move[1]], [move for move in texts if move[0] > move[1]]
    ports = [max(len(_ports(place, moves)) for moves in sides) for place in range(len(names))]
    labels = [name.center(2 * count - 1) for name, count in zip(names, ports, strict=True)]
    centres = [len(labels[0]) // 2 + 1]
    for place in range(1, len(names)):
        longest = max((len(text) for move, text in texts.items() if min(move) == place - 1), default=0)
        between_ports = longest + 4 + ports[place - 1] + ports[place]
        centres.append(centres[-1] + max(between_ports, (len(labels[place - 1]) + len(labels[place])) // 2 + 4))
    above, below = (_arcs(moves, texts, centres) for moves in sides)
    middle = 2 * max((arc.level for arc in above), default=0)
    boxes: list[Box] = []
    wires: list[Wire] = []
    for arcs, way, arrow in ((above, -1, "v"), (below, 1, "^")):
        for arc in arcs:
            row, (low, high) = middle + 2 * way * arc.level, sorted(arc.ends)
            # The text goes before the first wire that crosses this one, where room was left for it.
            stop = min(
                (x for other in arcs if other.level > arc.level for x in other.ends if low < x < high), default=high
            )
            wires += Wire(low, row, high, row), *(Wire(x, min(row, middle), x, max(row, middle)) for x in arc.ends)
            boxes += (
                Box((low + stop - len(arc.text) - 1) // 2, row, arc.text, Style.GAP),
                Box(arc.end, middle + way, arrow, Style.ARROW),
            )
    for name, label, centre in zip(names, labels, centres, strict=True):
        boxes.append(Box(centre - len(label) // 2 - 1, middle, label, Style.UNIT if name in working else Style.GATE))
    width, height = max(box.x + box.width for box in boxes), max(box.y for box in boxes) + 1
    caption = f'Each arrow is marked with its rate. It starts in "{names[0]}". The states with round ends are failed.'
    return Diagram(width, height, middle, boxes, wires, caption)
