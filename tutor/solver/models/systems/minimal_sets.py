"""The minimal paths and cuts of a network or a fault tree."""

from collections.abc import Iterable

from tutor.maths.tree import Call, Node
from tutor.solver.kinds import Context
from tutor.solver.life import ModelError
from tutor.solver.models.systems import fault_tree, network
from tutor.solver.models.systems.decisions import minimal_paths, reversed_roles
from tutor.solver.models.systems.network_steps import in_order

_MOST_LISTED = 2000
_STRUCTURES = {"network": network.structure, "fault_tree": fault_tree.structure}


def listed_sets(which: str, model: Node, context: Context) -> str:
    """As the model language writes them."""
    if not (isinstance(model, Call) and model.name in _STRUCTURES):
        raise ModelError(f'"{which}" needs units with names: a network(...) or a fault_tree(...).')
    names, decisions = _STRUCTURES[model.name](context.arguments(model))
    sets = minimal_paths(reversed_roles(decisions) if which == "cuts" else decisions, names, _MOST_LISTED)
    return _listed(map(_listed, in_order(sets)))


def _listed(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"
