"""Networks given by their success paths, solved exactly although paths share units."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.errors import suggestion
from tutor.maths.tree import ONE, Call, Items, Node, Op, Text, complement
from tutor.solver.kinds import Arguments, Forms, Kind, NoFormula
from tutor.solver.life import Life, ModelError
from tutor.solver.logspace import FAILED, INF, WORKING, Tails, balanced, log_add, log_subtract, log_sum, log_times
from tutor.solver.mistakes import Mistake
from tutor.solver.models.systems import network_steps
from tutor.solver.models.systems.system import System, reliability_form
from tutor.solver.models.systems.system_steps import UNIT_MISTAKES
from tutor.solver.steps.question import Question

_DOWN, _UP = 0, 1  # the two leaves of the decision diagram
_MAX_WORK = 60_000_000  # comparisons of paths; about ten seconds
Decision = tuple[int, int, int]  # a unit, and the nodes to go to if it works and if it has failed


@dataclass(frozen=True)
class Network(System):
    """Works while all the units of some path work. `paths` hold indexes into `units`."""

    paths: tuple[tuple[int, ...], ...]
    units: tuple[Life, ...]

    @classmethod
    def of(cls, paths: Sequence[Sequence[str]], units: Mapping[str, Life]) -> "Network":
        """A network from named units."""
        if not paths or not all(paths):
            raise ModelError("A network needs at least one path, and no path may be empty.")
        order = {name: index for index, name in enumerate(_order(paths))}
        if missing := [name for name in order if name not in units]:
            raise ModelError(f'The network has no unit "{missing[0]}".{suggestion(missing[0], units)}')
        if unused := [name for name in units if name not in order]:
            raise ModelError(f'The unit "{unused[0]}" is on no path of the network.')
        return cls(tuple(tuple(order[name] for name in path) for path in paths), tuple(map(units.__getitem__, order)))

    @cached_property
    def decisions(self) -> list[Decision]:
        """A binary decision diagram, children first; node n + 2 is decisions[n]."""
        start = frozenset(_minimal(sum(1 << unit for unit in set(path)) for path in self.paths))
        nodes = {frozenset[int](): _DOWN, frozenset({0}): _UP}
        splits: dict[frozenset[int], tuple[int, frozenset[int], frozenset[int]]] = {}
        decisions: list[Decision] = []
        stack, work = [start], 0
        while stack:
            paths = stack.pop()
            if paths in nodes:
                continue
            if paths in splits:
                unit, works, fails = splits.pop(paths)
                nodes[paths] = len(decisions) + 2
                decisions.append((unit, nodes[works], nodes[fails]))
                continue
            splits[paths] = _, works, fails = _split(paths)
            stack += paths, works, fails
            work += len(paths) * 20 + len(fails) * (len(paths) - len(fails)) // 4
            if work > _MAX_WORK:
                raise ModelError("This network is too tangled to solve exactly. Nest its series and parallel parts.")
        return decisions

    def _node_tails(self, units: list[Tails]) -> list[Tails]:
        nodes = [FAILED, WORKING]
        for unit, works, fails in self.decisions:
            (r, f), up, down = units[unit], nodes[works], nodes[fails]
            nodes.append((log_add(r + up[0], f + down[0]), log_add(r + up[1], f + down[1])))
        return nodes

    def tails(self, t: float) -> Tails:
        return balanced(*self._node_tails([unit.tails(t) for unit in self.units])[-1])

    def log_density(self, t: float) -> float:
        units = [unit.tails(t) for unit in self.units]
        own = [unit.log_density(t) for unit in self.units]
        nodes, densities = self._node_tails(units), [-INF, -INF]
        for unit, works, fails in self.decisions:
            (r, f), up, down = units[unit], nodes[works], nodes[fails]
            critical = log_subtract(up[0], down[0]) if up[0] < down[1] else log_subtract(down[1], up[1])
            terms = (own[unit], critical), (r, densities[works]), (f, densities[fails])
            densities.append(log_sum(log_times(*term) for term in terms))
        return densities[-1]


def _order(paths: Sequence[Sequence[str]]) -> list[str]:
    """Units by how far along the paths they lie, which keeps the decision diagram narrow."""
    if sum(map(len, paths)) < 2 * len({name for path in paths for name in path}):
        return list(dict.fromkeys(name for path in paths for name in path))  # hardly shared: path by path
    places: dict[str, list[float]] = {}
    for path in paths:
        for index, name in enumerate(path):
            places.setdefault(name, []).append((index + 0.5) / len(path))
    return sorted(places, key=lambda name: sum(places[name]) / len(places[name]))


def _minimal(paths: Iterable[int]) -> list[int]:
    kept: list[int] = []
    for path in sorted(set(paths), key=int.bit_count):
        if not any(other & path == other for other in kept):
            kept.append(path)
    return kept


def _split(paths: frozenset[int]) -> tuple[int, frozenset[int], frozenset[int]]:
    """The first unit in use, and the paths (as bit sets) that remain if it works and if it fails."""
    bit = min(path & -path for path in paths)
    shortened = [path ^ bit for path in paths if path & bit]
    without = [path for path in paths if not path & bit]
    needed = [path for path in without if not any(short & path == short for short in shortened)]
    return bit.bit_length() - 1, frozenset(shortened + needed), frozenset(without)


def path_names(paths: Node) -> list[list[str]]:
    rows = paths.items if isinstance(paths, Items) else (paths,)
    if not all(isinstance(row, Items) and all(isinstance(name, Text) for name in row.items) for row in rows):
        raise ModelError("A network's paths are lists of names, such as paths=[[A, D], [B, E]].")
    return [[name.text for name in row.items if isinstance(name, Text)] for row in rows if isinstance(row, Items)]


def _build(args: Arguments) -> Network:
    if args.rest:
        raise ModelError("A network's units need names, such as A=0.9.")
    units = {name: args.context.life(node) for name, node in args.given.items() if name != "paths"}
    return Network.of(path_names(args["paths"]), units)


def _forms(args: Arguments) -> Forms:
    decisions = _build(args).decisions
    if len(decisions) > 16:
        raise NoFormula
    units = [reliability_form(args[name], args.context) for name in _order(path_names(args["paths"]))]
    nodes: list[Node] = [ONE, ONE]
    for unit, works, fails in decisions:
        form = units[unit] if works == _UP else Op("*", units[unit], nodes[works])
        nodes.append(form if fails == _DOWN else Op("+", form, Op("*", complement(units[unit]), nodes[fails])))
    return {"R": nodes[-1]}


def _steps(question: Question) -> Node | None:
    if question.query != "R":
        return None
    units = {name: unit for name, unit in question.args.given.items() if name != "paths"}
    return network_steps.reliability(question, path_names(question.args["paths"]), units)


def _paths_independent(node: Node) -> Iterator[Node]:
    if isinstance(node, Call) and node.name == "network" and (paths := node.keyword("paths")):
        units = dict(node.keywords)
        yield Call("parallel", tuple(Call("series", tuple(units[name] for name in path)) for path in path_names(paths)))


MISTAKES = [
    Mistake(
        "shared-unit",
        "paths that share a unit taken as independent",
        "That treats the paths as independent, but they share units. Take a shared unit working and failed in turn.",
        _paths_independent,
    ),
    *UNIT_MISTAKES,
]
KIND = Kind(("paths", "*"), _build, _forms, 1, _steps, MISTAKES)
