"""The worked steps for a network's reliability, by pivotal decomposition.

One unit, the pivot, is taken as working and then as failed:

    R = R_pivot * R(system | pivot works) + (1 - R_pivot) * R(system | pivot has failed)

Each case is split again in the same way, until it is only series and parallel groups.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from tutor.expressions.tree import ONE, Call, Node, Num, Op, complement
from tutor.models.systems.bdd import DOWN, UP
from tutor.models.systems.minimal_sets import (
    StructureFunction,
    UnitSets,
    condition_on_unit,
    dual_sets,
    format_sets,
    keep_minimal,
    sort_sets,
    split_into_independent_groups,
)
from tutor.solver.question import ANSWER, ModelQuestion

_MAX_PATHS_REPEATED = 9  # the problem gives the paths, so a longer list is not written out again


class _SeriesParallelForm(NamedTuple):
    """A network restated as nested series and parallel groups."""

    model: Node  # such as series(pump, parallel(valve, valve))
    words: str  # what must work, such as "A and (B or C)"


def write_decomposition(
    question: ModelQuestion, sets_keyword: str, listed_sets: Sequence[Sequence[str]], units: Mapping[str, Node]
) -> Node:
    """Write the worked-solution steps to a network's reliability, by pivotal decomposition where it is needed.

    `listed_sets` are the network's path sets or cut sets, as `sets_keyword` says ("paths" or "cuts"). `units` has each
    unit's model, by name. Return the expression that stands for the reliability.
    """
    question.builder.subscripts |= {unit: name for name, unit in units.items()}
    given = keep_minimal(map(frozenset, listed_sets))
    paths = dual_sets(given) if sets_keyword == "cuts" else given
    if sets_keyword == "cuts":
        question.write_note(
            "The system works if at least one unit of every cut set does. The smallest groups of units that ensure "
            f"this are the minimal path sets: {format_sets(paths)}."
        )
    elif len(paths) <= _MAX_PATHS_REPEATED:
        question.write_note(
            f"The system works if all the units of some minimal path set do. Those are {format_sets(paths)}."
        )
    return _write_case(question, paths, units, supposition="")


def _write_case(question: ModelQuestion, paths: UnitSets, units: Mapping[str, Node], supposition: str) -> Node:
    """Write the steps to the reliability of the paths that remain under a supposition, such as "C works"."""
    if form := _find_series_parallel_form(paths, units):
        if supposition:
            question.write_note(f"Suppose that {supposition}. Then the system needs {form.words}.")
        elif len(split_into_independent_groups(paths)) < len(paths):
            question.write_note(_explain_factoring(paths, form))
        question.builder.assign_subscripts(form.model)
        return question.ask_unit(form.model, "R", question.at, question.subscript)

    def write_branch(event: str, suffix: str, remaining: UnitSets) -> Node:
        branch = replace(question, subscript=question.subscript + suffix)
        return _write_case(branch, remaining, units, f"{supposition} and {event}" if supposition else event)

    pivot = _choose_pivot(paths, units)
    question.state_equation(
        f"The paths share units, so they are not independent. Take the cases of {pivot} working (up) and failed "
        f"(down), and weight them by its reliability $p$. If it works, strike {pivot} out of each path, and then "
        "drop any path that contains a shorter one. If it has failed, strike out each path that needs it.",
        "R = p*R_up + (1 - p)*R_down",
    )
    paths_if_working, paths_if_failed = condition_on_unit(paths, pivot)
    if_working = write_branch(f"{pivot} works", "up", paths_if_working)
    if_failed = write_branch(f"{pivot} has failed", "down", paths_if_failed)
    reliability = question.ask_unit(units[pivot], "R", question.at, pivot)
    formula = Op("+", Op("*", reliability, if_working), Op("*", complement(reliability), if_failed))
    return question.write_step(ANSWER, formula, f"Weight the two cases by the chances that {pivot} works and fails.")


def _explain_factoring(paths: UnitSets, form: _SeriesParallelForm) -> str:
    """Return the words that take paths which share units to the series and parallel groups that they amount to."""
    any_path = " or ".join(f"({' and '.join(path)})" for path in sort_sets(paths))
    return (
        f"So the system needs {any_path}. These paths share units, and are not independent. Factor out what they "
        f"share: it needs {form.words}. Now each unit appears once, so 'and' is a series group and 'or' a parallel one."
    )


def _choose_pivot(paths: UnitSets, units: Mapping[str, Node]) -> str:
    """Return the unit that leaves the most series-parallel cases. The total length of its paths breaks a tie."""

    def merit(name: str) -> tuple[int, int]:
        simple_cases = sum(1 for case in condition_on_unit(paths, name) if _find_series_parallel_form(case, units))
        return simple_cases, sum(len(path) for path in paths if name in path)

    return max(sorted({name for path in paths for name in path}), key=merit)


def _find_series_parallel_form(paths: UnitSets, units: Mapping[str, Node]) -> _SeriesParallelForm | None:
    """Restate minimal paths as series and parallel groups that use each unit once. Return None if that cannot be."""
    names = {name for path in paths for name in path}
    if not paths:
        return _SeriesParallelForm(Num("0"), "a path that is gone")
    if not names:
        return _SeriesParallelForm(ONE, "nothing more")
    if len(names) == 1:
        return _SeriesParallelForm(units[min(names)], min(names))
    # Groups of paths that share no unit are in parallel, and groups of cuts that share none are in series.
    in_parallel = split_into_independent_groups(paths)
    in_series = [dual_sets(cuts) for cuts in split_into_independent_groups(dual_sets(paths))]
    return _join_groups("parallel", " or ", in_parallel, units) or _join_groups("series", " and ", in_series, units)


def _join_groups(
    model_name: str, conjunction: str, groups: list[UnitSets], units: Mapping[str, Node]
) -> _SeriesParallelForm | None:
    """Join groups of paths in "series" or "parallel". Return None unless there are several, all series-parallel."""
    if len(groups) < 2:
        return None
    forms = [form for group in groups if (form := _find_series_parallel_form(group, units))]
    if len(forms) < len(groups):
        return None
    words = conjunction.join(f"({form.words})" if " " in form.words else form.words for form in forms)
    return _SeriesParallelForm(Call(model_name, tuple(form.model for form in forms)), words)


def write_bdd_formula(question: ModelQuestion, structure: StructureFunction, units: Mapping[str, Node]) -> Node:
    """Add a worked-solution step with a network's reliability as one nested formula, and return a reference to it.

    Each node of the binary decision diagram in `structure` gives R_unit*R(if it works) + F_unit*R(if it has failed).
    `units` has each unit's model, by name. This serves a network too large for `write_decomposition`. It explains
    nothing, so it is used only where a formula is wanted and the working is not shown.
    """
    reliabilities = [question.ask_unit(units[name], "R", question.at, name) for name in structure.unit_names]
    formulas: list[Node] = [Num("0"), ONE]  # the reliability from each node on, starting with the two leaves
    for unit, works, fails in structure.bdd:
        formula = reliabilities[unit] if works == UP else Op("*", reliabilities[unit], formulas[works])
        if fails != DOWN:
            formula = Op("+", formula, Op("*", complement(reliabilities[unit]), formulas[fails]))
        formulas.append(formula)
    return question.write_step(ANSWER, formulas[-1])
