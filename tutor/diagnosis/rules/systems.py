"""Rules for mistakes about block diagrams, networks and fault trees, such as taking series for parallel.

A word's query changes are tried only on that model and on queries put to it. Where two rules explain an answer equally
well, the first gives the code.
"""

from collections.abc import Iterator
from functools import partial, reduce

from tutor.diagnosis.catalogue import get_general_advice
from tutor.diagnosis.rules.lives import DEVIATIONS_ADDED_MESSAGE
from tutor.diagnosis.rules.repair import PAIR_APPROXIMATION, REPAIRED_SYSTEM_RULES
from tutor.diagnosis.rules.rule import (
    Change,
    MistakeRule,
    change_arguments,
    change_call,
    get_model,
    only_if,
    rename_call,
    replace_pattern,
)
from tutor.expressions.tree import (
    ONE,
    Call,
    Name,
    Node,
    Num,
    Op,
    Text,
    calls,
    chain,
    children,
    complement,
    multiple_of,
    power_of,
    transform,
    with_children,
)
from tutor.models.lives.exponential import has_constant_rate
from tutor.solver.arguments import symbolic_unit_counts
from tutor.solver.labels import network_sets_keyword

_BLOCK_DIAGRAMS = ("series", "parallel", "k_of_n", "network")
# These keep down the number and the size of the wrong queries that have to be solved.
_MOST_UNITS_TO_LEAVE_ONE_OUT = 4
_MOST_UNITS_TO_COMPARE = 12


# Any system of units


def _complement_fixed_blocks(model: Node) -> Node:
    """Return the block diagram with each block of fixed reliability R replaced by 1 − R."""
    if isinstance(model, Name | Num):
        return complement(model)
    if not (isinstance(model, Call) and model.name in (*_BLOCK_DIAGRAMS, "copies")):
        return model
    first_unit = 1 if model.name in ("k_of_n", "copies") else 0  # their first argument is a count
    arguments = children(model)
    return with_children(model, [*arguments[:first_unit], *map(_complement_fixed_blocks, arguments[first_unit:])])


def _use_failure_probabilities(node: Node) -> Iterator[Node]:
    if isinstance(node, Call) and (model := get_model(node)) and (changed := _complement_fixed_blocks(model)) != model:
        yield node.with_keyword("of", changed)


def _keep_one_copy_of_each_unit(system: Call) -> Iterator[Node]:
    if calls(system, "copies"):
        yield Call(system.name, tuple(unit for unit, _ in symbolic_unit_counts(system.args)), system.keywords)


def _leave_out_one_unit(system: Call) -> Iterator[Node]:
    if 1 < len(system.args) <= _MOST_UNITS_TO_LEAVE_ONE_OUT:
        for index in range(len(system.args)):
            yield Call(system.name, (*system.args[:index], *system.args[index + 1 :]), system.keywords)


_ANY_SYSTEM = [
    MistakeRule("complement", get_general_advice("complement"), [_use_failure_probabilities], is_common=True),
    MistakeRule(
        "unit-left-out",
        "That counts only one unit of each kind. Count them all.",
        change_call(_keep_one_copy_of_each_unit, "series", "parallel", "standby"),
        is_often_close=True,
    ),
    MistakeRule(
        "unit-left-out",
        "That leaves out one of the units. Count them all.",
        change_call(_leave_out_one_unit, "series", "parallel", "standby"),
        is_often_close=True,
    ),
    *REPAIRED_SYSTEM_RULES,
]


# Series and parallel


def _ask_each_unit(query: Call) -> list[tuple[Node, Node]]:
    """Return the same query of each unit of the system that it asks about, with that unit's number of copies."""
    model = get_model(query)
    return (
        [(query.with_keyword("of", unit), count) for unit, count in symbolic_unit_counts(model.args)] if model else []
    )


def _add_unit_answers(query: Call) -> Iterator[Node]:
    if answers := _ask_each_unit(query):
        yield chain("+", (multiple_of(count, answer) for answer, count in answers))


def _average_unit_answers(query: Call) -> Iterator[Node]:
    counts = [count for _, count in _ask_each_unit(query)]
    if len(counts) > 1:
        yield from (Op("/", total, chain("+", counts)) for total in _add_unit_answers(query))


def _take_extreme_unit(min_or_max: str, query: Call) -> Iterator[Node]:
    """Answer for the weakest or the best unit alone. With two units, that is just the other one left out."""
    answers = [answer for answer, _ in _ask_each_unit(query)]
    if 2 < len(answers) <= _MOST_UNITS_TO_COMPARE:
        yield reduce(lambda left, right: Call(min_or_max, (left, right)), answers)


def _build_adding_rules(right_method: str, *queries: str) -> list[MistakeRule]:
    """Return rules for adding, and for averaging, the units' own answers to `queries`. `right_method` is advice."""
    quantities = {
        "R": "reliabilities",
        "F": "chances of failure",
        "mttf": "mean lives",
        "availability": "availabilities",
    }
    rules = []
    for query in queries:
        ending = " The mean life is then the area under the system's R(t)." if query == "mttf" else ""
        for verb, change in (("adds", _add_unit_answers), ("averages", _average_unit_answers)):
            message = f"That {verb} the units' {quantities[query]}. {right_method}{ending}"
            rules.append(
                MistakeRule("added-or-averaged", message, change_call(change, query), is_rare=verb == "averages")
            )
    return rules


def _multiply_rates(series: Call) -> Iterator[Node]:
    if has_constant_rate(series):
        rates = (
            power_of(Call("rate", (), (("of", unit),)), count) for unit, count in symbolic_unit_counts(series.args)
        )
        yield Call("exponential", (), (("rate", chain("*", rates)),))


def _multiply_reliabilities(query: Call) -> Iterator[Node]:
    """Answer for a parallel group with 1 − R₁R₂ in place of 1 − F₁F₂."""
    if model := get_model(query):
        yield complement(query.with_keyword("of", Call("series", model.args)))


def _divide_rate_among_units(query: Call) -> Iterator[Node]:
    """Answer for n like units in parallel as for one unit with the rate λ/n, which is that unit at the time t/n."""
    if query.args and (model := get_model(query)):
        (unit, count), *others = symbolic_unit_counts(model.args)
        if not others and has_constant_rate(unit):
            yield Call(query.name, (Op("/", query.args[0], count),)).with_keyword("of", unit)


def _approximate_repaired_pair(query: Call) -> Iterator[Node]:
    """Answer for two like repairable units in parallel with μ/2λ², which is MTTF²/(2·MTTR)."""
    model = get_model(query)
    match symbolic_unit_counts(model.args) if model else []:
        case [(Call("repairable") as unit, Num("2") as two)]:
            mean_life, repair_rate = query.with_keyword("of", unit), unit.keyword("repair")
            if mean_repair := Op("/", ONE, repair_rate) if repair_rate else unit.keyword("mttr"):
                yield Op("/", power_of(mean_life, two), Op("*", two, mean_repair))


def _leave_out_one_copy(parallel: Call) -> Iterator[Node]:
    match parallel.args:
        case (Call("copies", (Num("3" | "4" as count), unit)),):
            yield Call("parallel", (Call("copies", (Num(str(int(count) - 1)), unit)),))


def _take_parallel_for_standby(parallel: Call) -> Iterator[Node]:
    # Spares that are systems themselves take seconds to convolve, and nobody reads such a diagram as standby.
    if len(calls(parallel, *_BLOCK_DIAGRAMS)) == 1:
        yield Call("standby", parallel.args)


def _add_chances_of_failure(query: Call) -> Iterator[Node]:
    """Answer for a series system with F₁ + F₂ + ... as its chance of failure, which is the rare-event sum."""
    for total in _add_unit_answers(Call("F", query.args, query.keywords)):
        yield total if query.name == "F" else complement(total)


def _get_two_by_two(system: Call) -> list[tuple[Node, ...]]:
    """Return the units of each group, if the system is two groups of two in the other of series and parallel."""
    other = "parallel" if system.name == "series" else "series"
    groups = [group.args for group in system.args if isinstance(group, Call) and group.name == other]
    return groups if len(system.args) == 2 and [len(units) for units in groups] == [2, 2] else []


def _change_redundancy_level(system: Call) -> Iterator[Node]:
    """Turn (A or B) and (C or D) into (A and C) or (B and D), or the reverse."""
    if groups := _get_two_by_two(system):
        other = "parallel" if system.name == "series" else "series"
        yield Call(other, tuple(Call(system.name, units) for units in zip(*groups, strict=True)))


def _exchange_series_and_parallel(query: Call) -> Iterator[Node]:
    def exchange(node: Node) -> Node:
        if isinstance(node, Call) and node.name in ("series", "parallel"):
            return Call("parallel" if node.name == "series" else "series", node.args)
        return node

    if calls(query, "series") and calls(query, "parallel"):
        yield transform(query, exchange)


_MIXED_STRUCTURE = [
    MistakeRule(
        "series-parallel",
        "That has series and parallel exchanged throughout. Where every unit is needed, multiply the reliabilities. "
        "Where one is enough, multiply the chances of failure, and subtract from 1.",
        change_call(_exchange_series_and_parallel, "R"),
    ),
    MistakeRule(
        "redundancy-level",
        "That groups the units in the wrong way: two whole branches in parallel differ from two parallel pairs in "
        "series. Draw the block diagram, and reduce each group before you combine them.",
        change_call(_change_redundancy_level, "series", "parallel"),
    ),
]
_SERIES_METHOD = "In series it is the reliabilities that multiply, and the failure rates that add."
_SERIES = [
    MistakeRule(
        "series-parallel",
        "That comes to the same as putting series units in parallel. In series every unit must work, "
        "so the reliabilities multiply.",
        rename_call(series="parallel"),
        is_common=True,
    ),
    MistakeRule(
        "unit-left-out",
        "That takes the weakest unit alone. The others count too.",
        change_call(partial(_take_extreme_unit, "min"), "R", "mttf"),
        is_often_close=True,
    ),
    MistakeRule(
        "rare-event",
        "That adds the units' chances of failure. This rare-event approximation counts twice the cases in which "
        "several fail. For the exact value, multiply the reliabilities.",
        change_call(_add_chances_of_failure, "R", "F"),
        is_often_close=True,
    ),
    *_build_adding_rules(_SERIES_METHOD, "R", "mttf", "availability"),
    *_MIXED_STRUCTURE,
    MistakeRule(
        "added-or-averaged",
        f"That averages the units' failure rates. {_SERIES_METHOD}",
        change_call(_average_unit_answers, "rate"),
    ),
    MistakeRule(
        "rates-multiplied", f"That multiplies the rates. {_SERIES_METHOD}", change_call(_multiply_rates, "series")
    ),
    *_ANY_SYSTEM,
]
_PARALLEL = [
    MistakeRule(
        "series-parallel",
        "That comes to the same as putting parallel units in series. In parallel one is enough, "
        "so the chances of failure, each 1 − R, multiply.",
        rename_call(parallel="series"),
        is_common=True,
    ),
    MistakeRule(
        "complement",
        "That multiplies the units' reliabilities. A parallel group fails only if every unit does, so multiply their "
        "chances of failure instead.",
        change_call(_multiply_reliabilities, "R", "F"),
    ),
    MistakeRule(
        "standby-parallel",
        "That comes to the same as using the units one after another, in standby, so that their lives add. Parallel "
        "units all run, and age, from the start. Begin with R = 1 − F₁F₂...; the mean life is the area under that.",
        change_call(_take_parallel_for_standby, "parallel"),
        is_common=True,
    ),
    MistakeRule(
        "added-or-averaged",
        "That adds the reliabilities of parallel units, which counts twice the case in which both work.",
        in_step=replace_pattern("1 - (1 - a)*(1 - b)", "a + b"),
    ),
    MistakeRule(
        "assumed-exponential",
        "That divides one unit's failure rate by the number of units. A parallel group has no constant rate.",
        change_call(_divide_rate_among_units, "R", "F"),
    ),
    MistakeRule(
        "unit-left-out",
        "That takes the best unit alone. The others count too.",
        change_call(partial(_take_extreme_unit, "max"), "R", "mttf"),
        is_often_close=True,
    ),
    *_build_adding_rules("In parallel it is the chances of failure that multiply.", "R", "F", "mttf", "availability"),
    *_MIXED_STRUCTURE,
    MistakeRule(
        "unit-left-out",
        "That is for one unit fewer than there are. Count them all.",
        change_call(_leave_out_one_copy, "parallel"),
        is_often_close=True,
    ),
    MistakeRule("approximation", PAIR_APPROXIMATION, change_call(_approximate_repaired_pair, "mttf")),
    *_ANY_SYSTEM,
]


# k out of n


def _shift_k(plus_or_minus: str, k_of_n: Call) -> Iterator[Node]:
    """Make the system need one unit more ("+") or one fewer ("-")."""
    if not k_of_n.keywords:
        needed, *units = k_of_n.args
        yield Call(k_of_n.name, (Op(plus_or_minus, needed, ONE), *units))


def _count_exactly_k(query: Call) -> Iterator[Node]:
    """Turn the probability that at least k units work into the probability that exactly k do."""
    if model := get_model(query):
        yield from (Op("-", query, query.with_keyword("of", stricter)) for stricter in _shift_k("+", model))


def _drop_binomial_coefficient(node: Node) -> Iterator[Node]:
    match node:
        case Op("*", Op("*", Num(), working), Op("^" | "-") as failed):
            yield Op("*", working, failed)


def _drop_failed_units(node: Node) -> Iterator[Node]:
    match node:
        case Op("*", Op("*") as working, Op("-", Num("1")) | Op("^", Op("-", Num("1")))):
            yield working


def _keep_only_needed_units(k_of_n: Call) -> Iterator[Node]:
    """Turn k out of n like units into k of them in series."""
    match k_of_n.args:
        case (needed, Call("copies", (_, unit))):
            yield Call("series", (Call("copies", (needed, unit)),))


_K_OF_N = [
    MistakeRule(
        "series-parallel",
        "That is for a system in which any one unit is enough, as in parallel. This one needs more. Add up the chances "
        "of every number of working units that is enough.",
        change_call(lambda system: [Call("parallel", system.args[1:])], "k_of_n"),
        is_common=True,
    ),
    MistakeRule(
        "series-parallel",
        "That is for a system that needs every unit, as in series. This one can lose some. Add up the chances of every "
        "number of working units that is enough.",
        change_call(lambda system: [Call("series", system.args[1:])], "k_of_n"),
        is_common=True,
    ),
    MistakeRule(
        "exactly-at-least",
        "That uses the chance that exactly the number needed work. The cases in which more work count too.",
        change_call(_count_exactly_k, "R", "availability"),
    ),
    MistakeRule(
        "off-by-one",
        "That is for a system that needs one unit more, or one fewer. Check which cases count.",
        change_call(partial(_shift_k, "+"), "k_of_n") + change_call(partial(_shift_k, "-"), "k_of_n"),
    ),
    MistakeRule(
        "unit-left-out",
        "That has only as many units as are needed, with none to spare. Add up the chances of every number of working "
        "units that is enough, out of them all.",
        change_call(_keep_only_needed_units, "k_of_n"),
    ),
    MistakeRule(
        "factor-lost",
        "That leaves out the chance that the other units have failed. The chance that exactly j of n work is "
        "C(n, j) × p^j × (1 − p)^(n − j).",
        in_step=[_drop_failed_units],
    ),
    MistakeRule(
        "cases-not-counted",
        "That counts a single case where there are several. Multiply by the number of ways to pick the working units.",
        in_step=[_drop_binomial_coefficient],
    ),
    *_ANY_SYSTEM,
]


# Standby


def _take_standby_for(word: str) -> list[Change]:
    """Return a change that puts the units of a standby system in the structure `word`, with no switch."""
    return change_call(lambda standby: [Call(word, standby.args)], "standby")


def _is_warm(standby: Node) -> bool:
    """Return whether the spares can fail while they wait."""
    return isinstance(standby, Call) and standby.keyword("dormant") is not None


def _run_spare_at_dormant_rate(standby: Call) -> Iterator[Node]:
    """Turn a warm pair into a cold one whose spare runs at the rate that it should have only while it waits."""
    match standby.args, standby.keyword("dormant"):
        case (Call("copies", (Num("2"), unit)),) | (unit, _), dormant if dormant:
            yield Call("standby", (unit, Call("exponential", (), (("rate", dormant),))))


def _put_switch_in_series(node: Node) -> Iterator[Node]:
    """Multiply the answer for a perfect switch by the switch's reliability; for F, do so to R and subtract from 1."""
    if isinstance(node, Call) and (model := get_model(node)) and (switch := model.keyword("switch")):
        perfect = node.with_keyword("of", model.with_keyword("switch", None))
        yield complement(Op("*", switch, complement(perfect))) if node.name == "F" else Op("*", switch, perfect)


_STANDBY = [
    MistakeRule(
        "standby-parallel",
        get_general_advice("standby-parallel"),
        only_if(lambda standby: not _is_warm(standby), _take_standby_for("parallel")),
        is_common=True,
    ),
    MistakeRule(
        "standby-parallel",
        "That has the spare running from the start. While it waits, it fails only at the dormant rate.",
        only_if(_is_warm, _take_standby_for("parallel")),
        is_common=True,
    ),
    MistakeRule(
        "dormant-ignored",
        "That takes the spare to be safe while it waits. It can fail then too, so until the first failure add its "
        "waiting rate to the running unit's rate.",
        change_arguments("standby", dormant=None),
        is_common=True,
    ),
    MistakeRule(
        "dormant-as-running",
        "That adds a whole life at the waiting rate to the first unit's life. The spare has that rate only while it "
        "waits, and may fail before it is needed. Once it takes over, it fails at the running rate.",
        change_call(_run_spare_at_dormant_rate, "standby"),
    ),
    MistakeRule(
        "series-parallel",
        "That treats the units as a series, in which the first failure ends everything. Here a spare takes over.",
        _take_standby_for("series"),
    ),
    MistakeRule(
        "switch-ignored",
        "That takes the switch to be perfect. Multiply what the spare adds by the chance that the switch works.",
        change_arguments("standby", switch=None),
    ),
    MistakeRule(
        "switch-in-series",
        "That puts the switch in series, as if it were always needed. It matters only if the running unit fails.",
        [_put_switch_in_series],
    ),
    MistakeRule(
        "added-or-averaged",
        "That adds the units' reliabilities. In standby it is the lives that add: take the chance that the first unit "
        "lasts, plus the chance that it fails and the spare lasts the time that is left.",
        change_call(_add_unit_answers, "R"),
        is_rare=True,
    ),
    MistakeRule("deviations-added", DEVIATIONS_ADDED_MESSAGE, in_step=replace_pattern("sqrt(n*sd^2)", "n*sd")),
    *_ANY_SYSTEM,
]


# Networks, given by their minimal path sets or minimal cut sets


def _list_units_by_set(network: Call, paths_or_cuts: str) -> list[tuple[Node, ...]]:
    """Return the units of each path, or of each cut. The list is empty if the network is given the other way."""
    units, sets = dict(network.keywords), network.keyword(paths_or_cuts)
    if sets is None or network_sets_keyword(network) != paths_or_cuts:
        return []
    return [tuple(units[name.text] for name in children(row) if isinstance(name, Text)) for row in children(sets)]


def _take_paths_as_independent(network: Call) -> Iterator[Node]:
    if paths := _list_units_by_set(network, "paths"):
        yield Call("parallel", tuple(Call("series", path) for path in paths))


def _take_cuts_as_independent(network: Call) -> Iterator[Node]:
    if cuts := _list_units_by_set(network, "cuts"):
        yield Call("series", tuple(Call("parallel", cut) for cut in cuts))


def _add_chances_of_cuts(query: Call) -> Iterator[Node]:
    """Answer with the sum of the cut sets' probabilities as the chance of failure."""
    model = get_model(query)
    if model and (cuts := _list_units_by_set(model, "cuts")):
        total = chain("+", (Call("F", query.args).with_keyword("of", Call("parallel", cut)) for cut in cuts))
        yield total if query.name == "F" else complement(total)


def _put_every_unit_in_series(network: Call) -> Iterator[Node]:
    sets = network_sets_keyword(network)
    yield Call("series", tuple(unit for name, unit in network.keywords if name != sets))


def _take_cuts_for_paths(network: Call) -> Iterator[Node]:
    if network_sets_keyword(network) == "cuts":
        yield network.with_keyword("paths", network.keyword("cuts")).with_keyword("cuts", None)


_NETWORK = [
    MistakeRule(
        "series-parallel",
        "That needs every unit to work, as in series. This system survives some failures, so list the ways in which "
        "it can work.",
        change_call(_put_every_unit_in_series, "network"),
        is_common=True,
    ),
    MistakeRule(
        "shared-unit",
        "That treats the paths as independent, but they share units. Work out the system once with a shared unit "
        "working and once with it failed, and weight each case by its chance.",
        change_call(_take_paths_as_independent, "network"),
    ),
    MistakeRule(
        "shared-unit",
        "That treats the cut sets as independent, but they share units. It is only a lower bound on the reliability.",
        change_call(_take_cuts_as_independent, "network"),
        is_often_close=True,
    ),
    MistakeRule(
        "rare-event",
        "That adds the chances of the cut sets. This rare-event approximation counts twice the cases in which several "
        "fail together. For the exact value, work the system out with a shared unit working, and with it failed.",
        change_call(_add_chances_of_cuts, "R", "F"),
        is_often_close=True,
    ),
    MistakeRule(
        "cuts-for-paths",
        "That takes the cut sets for paths. The system fails when all the units of one cut set have failed.",
        change_call(_take_cuts_for_paths, "network"),
    ),
    *_ANY_SYSTEM,
]


# Fault trees, in which any(...) is an OR gate and all(...) an AND gate


def _swap_gates(fault_tree: Call) -> Iterator[Node]:
    def swap(gate: Node) -> Node:
        if isinstance(gate, Call) and gate.name in ("any", "all"):
            return Call("all" if gate.name == "any" else "any", gate.args)
        return gate

    yield Call(fault_tree.name, tuple(transform(top, swap) for top in fault_tree.args), fault_tree.keywords)


def _take_repeated_events_as_independent(fault_tree: Call) -> Iterator[Node]:
    """Give each appearance of a basic event a name of its own, if any event appears twice."""
    events = dict(fault_tree.keywords)
    appearances: dict[str, Node] = {}

    def rename(node: Node) -> Node:
        if not isinstance(node, Text):
            return node
        name = f"{node.text}_{len(appearances)}"
        appearances[name] = events[node.text]
        return Text(name)

    if fault_tree.args:
        top = transform(fault_tree.args[0], rename)
        if len(appearances) > len(events):
            yield Call(fault_tree.name, (top,), tuple(appearances.items()))


def _list_factors(product: Node) -> list[Node]:
    if isinstance(product, Op) and product.op == "*":
        return [*_list_factors(product.left), *_list_factors(product.right)]
    return [product]


def _is_one_minus(node: Node) -> bool:
    return isinstance(node, Op) and node.op == "-" and node.left == ONE


def _add_at_or_gate(node: Node) -> Iterator[Node]:
    """Turn 1 − (1 − a)(1 − b)... into a + b + ..., which is the rare-event approximation."""
    if _is_one_minus(node):
        factors = _list_factors(complement(node))
        if len(factors) > 1 and all(map(_is_one_minus, factors)):
            yield chain("+", map(complement, factors))


_FAULT_TREE = [
    MistakeRule(
        "gates-swapped", get_general_advice("gates-swapped"), change_call(_swap_gates, "fault_tree"), is_common=True
    ),
    MistakeRule(
        "shared-unit",
        "That works gate by gate, but an event that is under two gates is one event. Find the minimal cut sets first.",
        change_call(_take_repeated_events_as_independent, "fault_tree"),
    ),
    MistakeRule(
        "rare-event",
        "That adds the chances at an OR gate. This rare-event approximation counts twice the cases in which "
        "several inputs happen. Find the chance that none happens, and subtract it from 1.",
        in_step=[_add_at_or_gate],
        is_often_close=True,
    ),
    *REPAIRED_SYSTEM_RULES,
]

RULES_BY_WORD = {
    "series": _SERIES,
    "parallel": _PARALLEL,
    "k_of_n": _K_OF_N,
    "standby": _STANDBY,
    "network": _NETWORK,
    "fault_tree": _FAULT_TREE,
}
