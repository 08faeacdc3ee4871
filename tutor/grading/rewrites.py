"""Ways to solve a problem wrongly, as changes to its query. Each yields the trees that one slip leads to."""

from collections.abc import Callable, Iterable, Iterator, Mapping

from tutor.maths.source import parse
from tutor.maths.tree import (
    ONE,
    Call,
    Name,
    Neg,
    Node,
    Num,
    Op,
    calls,
    children,
    complement,
    substitute,
    transform,
    with_children,
)
from tutor.solver.binding import is_conversion

Change = Callable[[Node], Iterable[Node]]
_GIVEN = ("hazard", "density", "reliability", "fit")  # what is inside these is not the student's work
SYSTEMS = ("series", "parallel", "k_of_n", "network")


def anywhere(tree: Node, change: Change) -> Iterator[Node]:
    """The tree with the change made at one place, for every place; then with it made at all of them."""
    yield from _at_one_place(tree, change)
    if (changed := _everywhere(tree, change)) != tree:
        yield changed


def _everywhere(tree: Node, change: Change) -> Node:
    if _is(tree, *_GIVEN):
        return tree
    tree = with_children(tree, [_everywhere(child, change) for child in children(tree)])
    return next(iter(change(tree)), tree)


def _at_one_place(tree: Node, change: Change) -> Iterator[Node]:
    if _is(tree, *_GIVEN):
        return
    yield from change(tree)
    below = children(tree)
    for index, child in enumerate(below):
        for changed in _at_one_place(child, change):
            yield with_children(tree, [*below[:index], changed, *below[index + 1 :]])


def _is(node: Node, *names: str) -> bool:
    return isinstance(node, Call) and node.name in names


def _renamed(pairs: dict[str, str]) -> Change:
    def change(node: Node) -> Iterator[Node]:
        if isinstance(node, Call) and node.name in pairs:
            yield Call(pairs[node.name], node.args, node.keywords)

    return change


def _instead(templates: Mapping[str, tuple[str, ...]]) -> Change:
    """Replaces a query by expressions in its argument x and in other queries of the same model."""

    def change(node: Node) -> Iterator[Node]:
        if not (isinstance(node, Call) and node.name in templates):
            return
        call, values = node, {"x": node.args[0]} if node.args else {}

        def of_same_model(each: Node) -> Node:
            asked = _is(each, "R", "h", "H", "life", "mttf", "shape", "scale")
            return Call(each.name, each.args, call.keywords) if asked and isinstance(each, Call) else each

        for text in templates[node.name]:
            yield substitute(transform(parse(text), of_same_model), values)

    return change


def complemented(node: Node) -> Iterator[Node]:
    yield from _renamed({"R": "F", "F": "R"})(node)
    if isinstance(node, Op) and node.op == "-" and node.left == ONE:
        yield node.right
    if isinstance(node, Call) and node.name in ("life", "ln") and node.args and complement(node.args[0]) != ONE:
        yield Call(node.name, (complement(node.args[0]),), node.keywords)
    if isinstance(node, Call) and (model := node.keyword("of")) and (failed := _blocks_failed(model)) != model:
        yield node.with_keyword("of", failed)


def _blocks_failed(model: Node) -> Node:
    """The system with each fixed block's F put in for its R."""
    if isinstance(model, Name | Num):
        return complement(model)
    if not (isinstance(model, Call) and model.name in (*SYSTEMS, "copies")):
        return model
    keep = int(model.name in ("k_of_n", "copies"))
    below = children(model)
    return with_children(model, [*below[:keep], *map(_blocks_failed, below[keep:])])


def structure_swapped(node: Node) -> Iterator[Node]:
    yield from _renamed({"series": "parallel", "parallel": "series"})(node)
    if isinstance(node, Call) and node.name == "k_of_n":
        yield from (Call(name, node.args[1:]) for name in ("parallel", "series"))


def standby_swapped(node: Node) -> Iterator[Node]:
    if isinstance(node, Call) and node.name in ("standby", "parallel"):
        yield Call("parallel" if node.name == "standby" else "standby", node.args)


def condition_changed(node: Node) -> Iterator[Node]:
    if isinstance(node, Call) and (age := node.keyword("age")):
        new = node.with_keyword("age", None)
        if node.name in ("R", "F") and node.args:
            later = Call(node.name, (Op("+", age, node.args[0]),), new.keywords)
            if node.name == "F":
                yield Op("-", later, Call("F", (age,), new.keywords))
            yield later
        yield new
    match node:
        case Op("-", Call("R", (start,), keywords), Call("R")) | Op("-", Call("F"), Call("F", (start,), keywords)):
            yield Op("/", node, Call("R", (start,), keywords))


def rate_inverted(node: Node) -> Iterator[Node]:
    """Every rate taken for a mean, or the reverse. Nobody does this to just one unit of several."""

    def invert(each: Node) -> Node:
        return (
            with_children(each, [Op("/", ONE, child) for child in children(each)]) if _is(each, "exponential") else each
        )

    if isinstance(node, Call) and (model := node.keyword("of")) and calls(model, "exponential"):
        yield node.with_keyword("of", transform(model, invert))


def conversion_omitted(node: Node) -> Iterator[Node]:
    if isinstance(node, Op) and node.op in "*/" and is_conversion(node.right):
        yield node.left
    if isinstance(node, Op) and node.op == "*" and is_conversion(node.left):
        yield node.right


def sign_lost(node: Node) -> Iterator[Node]:
    yield from _instead({"R": ("exp(H(x))",), "F": ("1 - exp(H(x))",)})(node) if _is_simple(node) else ()
    match node:
        case Call("exp", (inner,)):
            yield Call("exp", (Neg(inner),))


def base_ten(node: Node) -> Iterator[Node]:
    yield from _renamed({"ln": "log10"})(node)
    if _is_simple(node):
        yield from _instead(_BASE_TEN)(node)


def _asks_of(node: Node, *kinds: str) -> bool:
    """Whether a query is put to one of those lives, or to a series of them."""
    model = node.keyword("of") if isinstance(node, Call) else None
    return model is not None and _is(model, "series", *kinds) and bool(calls(model, *kinds))


def _is_simple(node: Node) -> bool:
    """Whether a query is put to a life that students handle through exp and ln."""
    given_with_exp = _asks_of(node, "density", "reliability") and bool(calls(node, "exp"))
    return given_with_exp or _asks_of(node, "exponential", "weibull", "hazard", "fit")


def hazard_held_constant(node: Node) -> Iterator[Node]:
    if _asks_of(node, "hazard", "weibull", "fit"):
        yield from _instead(_NOT_INTEGRATED)(node)


_BASE_TEN = {
    "life": ("life(exp(log10(x)))",),
    "median": ("life(exp(log10(0.5)))",),
    "R": ("10^(-H(x))",),
    "F": ("1 - 10^(-H(x))",),
}
_NOT_INTEGRATED = {  # for a Weibull life, h(t)*t is shape*H(t)
    "R": ("exp(-h(x)*x)",),
    "F": ("1 - exp(-h(x)*x)",),
    "H": ("h(x)*x",),
    "life": ("life(x^(1/shape()))",),
    "mttf": ("mttf()*shape()^(-1/shape())",),
}
mean_for_median = _renamed({"mttf": "median", "median": "mttf"})
density_for_hazard = _renamed({"f": "h", "h": "f"})
scale_for_mean = _renamed({"mttf": "scale"})
