"""The classes of node in an expression tree, and the functions that inspect, rebuild and make trees.

A tree is the same thing as its root `Node`. Nodes are immutable and hashable, and equal if they have the same shape.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache, reduce

from msgspec import Struct

RELATIONS = frozenset({"=", "≈", "<", ">", "<=", ">="})
SUMMATION = "sum"  # sum(term, index, from, to)


class _Node(Struct, frozen=True, cache_hash=True, tag=True, array_like=True):
    """The base class of all nodes. It is a Struct for speed: trees are built, hashed and cached very often."""


class Num(_Node, frozen=True):
    """A number with no sign, held as the text that was typed, since "0.30" claims more digits than "0.3"."""

    text: str


class Name(_Node, frozen=True):
    """A variable, parameter or constant in an expression, such as t, lambda or pi."""

    name: str


class Text(_Node, frozen=True):
    """A string in an expression: a word that stands for itself and has no value, such as a fitting method."""

    text: str


class Neg(_Node, frozen=True):
    """The negative of an expression: -operand."""

    operand: Node


class Op(_Node, frozen=True):
    """A binary operation, `left op right`, where op is one of + - * / ^ or a relation such as = or <."""

    op: str
    left: Node
    right: Node


class Call(_Node, frozen=True):
    """A call of a function, query or model, with positional and keyword arguments: exp(x), or weibull(shape=2)."""

    name: str
    args: tuple[Node, ...] = ()
    keywords: tuple[tuple[str, Node], ...] = ()  # (name, value), in the order written

    def keyword(self, name: str) -> Node | None:
        """Return the keyword argument of that name, or None if the call has none."""
        for key, value in self.keywords:
            if key == name:
                return value
        return None

    def with_keyword(self, name: str, value: Node | None) -> Call:
        """Return a copy of the call with that keyword argument set, or removed if `value` is None."""
        others = tuple(pair for pair in self.keywords if pair[0] != name)
        return Call(self.name, self.args, others if value is None else (*others, (name, value)))


class Items(_Node, frozen=True):
    """A list of expressions in square brackets, such as [120, 340, 560]."""

    items: tuple[Node, ...]


Node = Num | Name | Text | Neg | Op | Call | Items

ONE = Num("1")
T = Name("t")  # time


# `children` and `with_children` are the hottest paths. Comparing types is much quicker than an isinstance that fails.
def children(node: Node) -> tuple[Node, ...]:
    """Return the nodes directly below this one, from left to right. A call's keyword arguments come last."""
    if type(node) is Op:
        return node.left, node.right
    if type(node) is Call:
        return (*node.args, *[value for _, value in node.keywords]) if node.keywords else node.args
    if type(node) is Neg:
        return (node.operand,)
    return node.items if type(node) is Items else ()


def with_children(node: Node, new: Sequence[Node]) -> Node:
    """Return a copy of the node with `new` in place of its children, in the order that `children` gives them."""
    if type(node) is Op:
        return Op(node.op, new[0], new[1])
    if type(node) is Call:
        if not node.keywords:
            return Call(node.name, tuple(new))
        count = len(node.args)
        keywords = zip([key for key, _ in node.keywords], new[count:], strict=True)
        return Call(node.name, tuple(new[:count]), tuple(keywords))
    if type(node) is Neg:
        return Neg(new[0])
    return Items(tuple(new)) if type(node) is Items else node


def walk(node: Node) -> Iterator[Node]:
    """Yield every node of the tree in pre-order: a parent first, then its children from left to right."""
    stack = [node]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(children(node)))


def height(node: Node) -> int:
    """Return the number of levels in the tree. A lone number or name has 1."""
    level, count = [node], 0
    while level:
        level = [child for parent in level for child in children(parent)]
        count += 1
    return count


@lru_cache(maxsize=4096)
def names(node: Node) -> frozenset[str]:
    """Return the names of the variables and constants in the tree, but not of its functions: t and pi in sin(pi*t).

    The index of a sum is left out, since it has no meaning outside the sum's term.
    """
    found: set[str] = set()
    stack = [node]
    while stack:
        node = stack.pop()
        if type(node) is Name:
            found.add(node.name)
        elif type(node) is Call and (index := sum_index(node)):
            found |= names(node.args[0]) - {index}
            stack += node.args[2:]
        else:
            stack += children(node)
    return frozenset(found)


def sum_index(call: Call) -> str | None:
    """Return the name of a summation's index: "k" for the call sum(k^2, k, 0, 3). Return None for any other call."""
    is_sum = call.name == SUMMATION and len(call.args) == 4 and not call.keywords
    return index.name if is_sum and isinstance(index := call.args[1], Name) else None


def calls(node: Node, *named: str) -> list[Call]:
    """Return every call in the tree to a function with one of the given names, outermost first."""
    return [found for found in walk(node) if isinstance(found, Call) and found.name in named]


def sides(equation: Node) -> list[Node]:
    """Split an equation or inequality at its relations: a = b < c gives [a, b, c]. Any other tree gives [itself]."""
    if isinstance(equation, Op) and equation.op in RELATIONS:
        return [*sides(equation.left), *sides(equation.right)]
    return [equation]


def transform(node: Node, change: Callable[[Node], Node]) -> Node:
    """Rebuild the tree from the leaves up, replacing each node with what `change` returns for it."""
    below = children(node)
    return change(with_children(node, [transform(child, change) for child in below]) if below else node)


def substitute(node: Node, values: Mapping[str, Node]) -> Node:
    """Return the tree with each name in `values` replaced by its tree. The replacements are not searched in turn."""
    if type(node) is Name:
        return values.get(node.name, node)
    if type(node) is Op:  # a shortcut for the commonest node, since this is the hottest path of writing steps
        return Op(node.op, substitute(node.left, values), substitute(node.right, values))
    if type(node) is Call and (index := sum_index(node)) and index in values:  # in the term, the name means the index
        term = substitute(node.args[0], {name: value for name, value in values.items() if name != index})
        return Call(SUMMATION, (term, node.args[1], *(substitute(limit, values) for limit in node.args[2:])))
    below = children(node)
    return with_children(node, [substitute(child, values) for child in below]) if below else node


def replace_subtrees(node: Node, replacements: Mapping[Node, Node]) -> Node:
    """Return the tree with each subtree that is a key of `replacements` replaced by its value. The outermost wins."""
    if node in replacements:
        return replacements[node]
    below = children(node)
    return with_children(node, [replace_subtrees(child, replacements) for child in below]) if below else node


def number(value: Decimal | float | int) -> Node:
    """Return the tree for a number, with all its digits: a `Num`, inside a `Neg` if the number is negative."""
    text = str(value).replace("E", "e")
    return Neg(Num(text[1:])) if text.startswith("-") else Num(text)


def complement(node: Node) -> Node:
    """Return the tree for 1 - node. The complement of 1 - x is just x."""
    if isinstance(node, Op) and node.op == "-" and node.left == ONE:
        return node.right
    return Op("-", ONE, node)


def power_of(base: Node, exponent: Node) -> Node:
    """Return the tree for base^exponent, or just the base if the exponent is 1."""
    return base if exponent == ONE else Op("^", base, exponent)


def multiple_of(count: Node, node: Node) -> Node:
    """Return the tree for count*node, or just the node if the count is 1."""
    return node if count == ONE else Op("*", count, node)


def function_name(node: Node) -> str:
    """Return the name of the function that a tree calls at its root, such as "series", or "" if it is not a call."""
    return node.name if isinstance(node, Call) else ""


def chain(op: str, nodes: Iterable[Node]) -> Node:
    """Join one or more trees with an operator, from the left: "+" and [a, b, c] give (a + b) + c."""
    return reduce(lambda left, right: Op(op, left, right), nodes)
