"""Where a formula jumps or bends, found from the formula itself, and what it is in between."""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import pairwise

from tutor.maths.evaluate import PIECEWISE, Point, compile_tree, piece_at
from tutor.maths.tree import Call, Neg, Node, children, names, number, walk, with_children

_STEPPED = ("floor", "ceil", "round")
_BROKEN = (*_STEPPED, "min", "max", "abs", PIECEWISE)
AGES = [math.exp(n / 16) for n in range(-400, 640)]  # a grid for lives of any scale: from 1e-11 to 1e17
_Branch = Callable[[Point], Hashable]


def _is_break(node: Node, variable: str) -> bool:
    return isinstance(node, Call) and node.name in _BROKEN and variable in names(node)


def has_breaks(formula: Node, variable: str = "t") -> bool:
    return any(_is_break(node, variable) for node in walk(formula))


def _chooser(call: Call) -> Callable[[Point], int]:
    """Which argument of min, max or piecewise gives its value."""
    if call.name == PIECEWISE:
        clock, times = compile_tree(call.keywords[0][1]), [compile_tree(time) for time in call.args[1::2]]
        return lambda point: piece_at(clock(point), [time(point) for time in times])
    first, second = map(compile_tree, call.args if call.name == "min" else call.args[::-1])
    return lambda point: int(second(point) < first(point))


def _branch(node: Node, variable: str) -> _Branch:
    """A function that is constant wherever the formula is smooth. An argument that is not in force has no say."""
    if not has_breaks(node, variable):
        return lambda point: None
    below = [_branch(child, variable) for child in children(node)]
    if not (isinstance(node, Call) and _is_break(node, variable)):
        live = [each for each, child in zip(below, children(node), strict=True) if has_breaks(child, variable)]
        return live[0] if len(live) == 1 else lambda point: tuple([each(point) for each in live])
    if node.name in _STEPPED:
        whole = compile_tree(node)
        return lambda point: value if (value := whole(point)) == value else None
    if node.name == "abs":
        inner = compile_tree(node.args[0])
        return lambda point: (inner(point) < 0, below[0](point))
    chosen = _chooser(node)
    return lambda point: (index := chosen(point), below[index](point))


def breaks(formula: Node, variable: str, grid: Sequence[float], point: Point) -> Iterator[float]:
    """In order, the first value of each new piece along a rising grid. There may be no end to them."""
    if not has_breaks(formula, variable):
        return
    branch, at = _branch(formula, variable), dict(point)

    def piece(x: float) -> Hashable:
        at[variable] = x
        return branch(at)

    ahead = sorted({*grid, *(x for x in _turns(formula, variable, grid, point) if grid[0] < x < grid[-1])})
    current, last = piece(ahead[0]), ahead[0]
    for start, end in pairwise(ahead):
        while piece(end) != current:
            before, start = start, end
            while before < (middle := before + (start - before) / 2) < start:
                before, start = (middle, start) if piece(middle) == current else (before, middle)
            current = piece(start)
            if start - last > 1e-12 * abs(start):  # a tie at one point is no piece
                yield (last := start)


def _turns(formula: Node, variable: str, grid: Sequence[float], point: Point) -> Iterator[float]:
    """The breaks of inner pieces. A narrow spike such as max(0, 1 - abs(t - 500)) shows only at one of those."""
    outer = [node for node in walk(formula) if _is_break(node, variable)]
    for inner in dict.fromkeys(child for node in outer for child in children(node) if has_breaks(child, variable)):
        yield from (x for x, _ in zip(breaks(inner, variable, grid, point), range(200), strict=False))


def smooth_at(formula: Node, variable: str, point: Point) -> Node:
    """The piece of the formula that is in force at the point."""
    if isinstance(formula, Call) and _is_break(formula, variable):
        if formula.name in _STEPPED:
            value = compile_tree(formula)(point)
            return number(int(value) if value.is_integer() else value) if math.isfinite(value) else formula
        if formula.name == "abs":
            inner = smooth_at(formula.args[0], variable, point)
            return Neg(inner) if compile_tree(inner)(point) < 0 else inner
        return smooth_at(formula.args[_chooser(formula)(point)], variable, point)
    return with_children(formula, [smooth_at(child, variable, point) for child in children(formula)])
