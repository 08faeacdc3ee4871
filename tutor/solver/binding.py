"""Writes models into the queries that ask about them, so that one tree holds everything that the solver needs.

With the model `weibull(shape=2, scale=500)`, the query `1 - R(100)` becomes the *bound query*
`1 - R(100, of=weibull(shape=2, scale=500))`. Binding also replaces synonyms, and refuses unknown functions.
"""

from collections.abc import Collection, Mapping
from functools import lru_cache

from tutor.errors import suggestion
from tutor.expressions.evaluate import PIECEWISE
from tutor.expressions.functions import CONSTANTS, FUNCTIONS
from tutor.expressions.notation import keyboard
from tutor.expressions.tree import (
    Call,
    Items,
    Name,
    Neg,
    Node,
    Num,
    Op,
    T,
    Text,
    calls,
    children,
    names,
    walk,
    with_children,
)
from tutor.solver.arguments import match_arguments
from tutor.solver.definitions import Procedure
from tutor.solver.forced_units import MAX_NESTING, MODELS_TOO_LARGE, force_unit
from tutor.solver.labels import GATES, MODELS_WITH_NAMED_UNITS, PART, RANK, as_labels, convert_labels
from tutor.solver.life import ModelError
from tutor.solver.queries import QUERIES, SYNONYMS, TREND
from tutor.solver.registry import MODELS, PROCEDURES, called_procedure, is_model, model_definition

DEFAULT_MODEL = "model"  # the name of the model that a query means when it names none
MAX_NODES = 100_000
# Without brackets, these are queries only if there is a model, and never inside one: banks use them as plain names.
QUERIES_ONLY_OUTSIDE_MODELS = ("availability", "loglik")
_QUERY_NAMES = {*QUERIES, *SYNONYMS, TREND}
_CALLABLE_NAMES = {
    *_QUERY_NAMES,
    *MODELS,
    *filter(str.isalnum, FUNCTIONS),
    *PROCEDURES,
    PIECEWISE,
    "copies",
    PART,
    RANK,
}
FORMULA_MODELS = ("hazard", "density", "reliability")  # each takes a formula in a t of its own


def bind(query: Node, models: Mapping[str, Node], given_names: Collection[str]) -> Node:
    """Return a query, such as 1 - R(100), with the model that it asks about written in: 1 - R(100, of=weibull(...)).

    The result is called a *bound query*. `models` has the problem's models by name. Each such name in the query is
    replaced by its definition, and the one called "model" is used where the query names none. `given_names` are the
    problem's parameters: one that is also a quantity's name, such as "mean", is read as the parameter.
    """
    return _Binder(models, given_names).bind(query, ())


def procedure_variable(node: Node) -> str | None:
    """Return the name of the variable in a call to sum, integral, solve or argmin: "x" for integral(R(x), x, 0, 100).

    Return None for any other node.
    """
    if isinstance(node, Call) and (procedure := called_procedure(node)) and "variable" in procedure.parameters:
        return getattr(node.args[1], "name", None) if len(node.args) > 1 else None
    return None


@lru_cache(maxsize=4096)
def free_names(query: Node) -> frozenset[str]:
    """Return the names that need values before an expression can be computed: {"a", "x"} for R(x, of=hazard(a*t)).

    The t inside a model, and the variable of a sum, integral, solve or argmin, need none.
    """
    if is_model(query):
        return frozenset().union(*map(free_names, children(query))) - {"t"}
    if isinstance(query, Name):
        return frozenset({query.name})
    if variable := procedure_variable(query):
        body, _, *limits = children(query)
        return (free_names(body) - {variable}).union(*map(free_names, limits))
    return frozenset().union(*map(free_names, children(query)))


def first_model(query: Node) -> Node | None:
    """Return the first model that an expression asks about, as its `of=` argument, or None if there is none.

    For example, 1 - R(100, of=exponential(rate=a)) gives exponential(rate=a).
    """
    return next(filter(None, (call.keyword("of") for call in calls(query, *QUERIES, *PROCEDURES, TREND))), None)


def model_asked_at_t(query: Node) -> Node | None:
    """Return the first model that an expression asks about at a time that involves the symbol t, or else None.

    For example, R(2*t, of=exponential(rate=a)) gives exponential(rate=a), but the same with R(100) gives None.
    """
    at_t = (call for call in calls(query, *QUERIES) if any("t" in names(arg) for arg in call.args))
    return next((call.keyword("of") for call in at_t), None)


class _Binder:
    """Carries out `bind`, keeping track of the variables that are in force and of the size of the result."""

    def __init__(self, models: Mapping[str, Node], given_names: Collection[str]) -> None:
        self.models, self.given_names = models, given_names
        self.nodes_bound = 0
        self.variables: list[str] = []  # of the integrals and searches that enclose the current node
        self.piecewise_variable: Node = T  # what a piecewise(...) at the current node is a function of

    def bind(self, node: Node, enclosing_models: tuple[str, ...], parent: str = "") -> Node:
        """Bind a node that lies inside those named models, and is an argument of the call named `parent`."""
        self.nodes_bound += 1
        if self.nodes_bound > MAX_NODES or len(enclosing_models) > MAX_NESTING:
            raise ModelError(MODELS_TOO_LARGE)
        if isinstance(node, Name) and node.name not in self.variables:
            if node.name in enclosing_models:
                raise ModelError(f'The model "{node.name}" is defined in terms of itself.')
            if node.name in self.models:
                return self.bind(self.models[node.name], (*enclosing_models, node.name))
            if self._is_bare_query(node.name, enclosing_models):
                node = Call(node.name)
        if isinstance(node, Call):
            return self._bind_call(self._normalise(node, parent), enclosing_models)
        return with_children(node, [self.bind(child, enclosing_models) for child in children(node)])

    def _is_bare_query(self, name: str, enclosing_models: tuple[str, ...]) -> bool:
        if name in self.given_names:
            return False
        if name in QUERIES_ONLY_OUTSIDE_MODELS:
            return bool(self.models) and not enclosing_models
        return name in _QUERY_NAMES

    def _bind_call(self, call: Call, enclosing_models: tuple[str, ...]) -> Node:
        if (procedure := called_procedure(call)) and "variable" in procedure.parameters:
            return self._bind_with_variable(call, enclosing_models)
        outer_variable = self.piecewise_variable
        if call.name in FORMULA_MODELS:
            self.piecewise_variable = T
        bound = with_children(call, [self.bind(child, enclosing_models, call.name) for child in children(call)])
        self.piecewise_variable = outer_variable
        return bound

    def _normalise(self, call: Call, parent: str) -> Call:
        """Return the call in the one form that the solver expects, with whatever was left implicit filled in."""
        if call.name in GATES and parent in (*GATES, "fault_tree"):
            return call
        self._require_callable(call.name)
        if call.name == "availability" and self._is_given_mean_times(call):
            call = Call("inherent_availability", call.args, call.keywords)
        if call.name in ("min", "max") and len(call.args) == 1:
            call = Call(f"list_{call.name}", call.args, call.keywords)
        if call.name in _QUERY_NAMES:
            return self._normalise_query(call)
        if procedure := called_procedure(call):
            return call if procedure.aggregate else self._normalise_procedure(call, procedure)
        if call.name == PIECEWISE and not call.keywords:
            return call.with_keyword("at", self.piecewise_variable)
        return convert_labels(_move_location_outside(call) if is_model(call) else call)

    def _require_callable(self, name: str) -> None:
        if name in _CALLABLE_NAMES:
            return
        if name in GATES:
            hint = " It is a gate, which belongs inside fault_tree(...)."
        elif name in self.given_names:
            hint = f" To multiply, write {name}*(...)."
        else:
            hint = suggestion(name, _CALLABLE_NAMES)
        raise ModelError(f'There is no function "{name}".{hint}')

    def _is_model_or_its_name(self, node: Node) -> bool:
        return is_model(node) or (getattr(node, "name", None) in self.models.keys() - self.variables)

    def _is_given_mean_times(self, call: Call) -> bool:
        """Return whether a call to availability gives an MTBF and an MTTR, and not a time and a model."""
        has_two_numbers = len(call.args) > 1 and not self._is_model_or_its_name(call.args[1])
        return bool(call.keyword("mtbf") or call.keyword("mttr") or has_two_numbers)

    def _default_model(self, query: str) -> Node:
        if DEFAULT_MODEL not in self.models:
            named = f" Add of=..., with one of: {', '.join(self.models)}." if self.models else ""
            means = " Or give mtbf=... and mttr=..." if query == "availability" else ""
            raise ModelError(f'"{query}" needs a model.{named}{means}')
        return Name(DEFAULT_MODEL)

    def _normalise_query(self, call: Call) -> Call:
        name, args, model = SYNONYMS.get(call.name, call.name), call.args, call.keyword("of")
        if model is None and args and self._is_model_or_its_name(args[-1]):
            args, model = args[:-1], args[-1]  # mttf(pump) stands for mttf(of=pump)
        return Call(name, args, call.keywords).with_keyword("of", model or self._default_model(name))

    def _normalise_procedure(self, call: Call, procedure: Procedure) -> Call:
        """Name every argument; or for a procedure that has a variable, put them all in order."""
        parameters = procedure.parameters
        if "variable" in parameters:
            return _with_positional_arguments(call, parameters)
        if parameters == ("list",) and len(call.args) > 1:
            call = Call(call.name, (Items(call.args),), call.keywords)  # average(a, b) stands for average([a, b])
        given = match_arguments(call, parameters)
        given |= {key: as_labels(given[key]) for key in procedure.label_parameters if key in given}
        if "of" in parameters and "of" not in given:
            given["of"] = self._default_model(call.name)
        if "unit" in given and "works" not in given:  # importance compares the system with that unit in each state
            for key in ("works", "failed"):
                given[key] = force_unit(given["of"], self.models, keyboard(given["unit"]), works=key == "works")
        return Call(call.name, (), tuple(given.items()))

    def _bind_with_variable(self, call: Call, enclosing_models: tuple[str, ...]) -> Call:
        """Bind a call such as integral(e, x, a, b), and rename x if that name has another use in the problem."""
        body, variable, *limits = call.args
        if not isinstance(variable, Name):
            raise ModelError(f"The second argument of {call.name} is the name of its variable, such as x.")
        outer_variable, self.piecewise_variable = self.piecewise_variable, variable
        self.variables.append(variable.name)
        body = self.bind(body, enclosing_models)
        self.variables.pop()
        self.piecewise_variable = outer_variable
        taken = {"t", *CONSTANTS, *_QUERY_NAMES, *self.given_names, *self.models}
        if variable.name in taken:
            unused = _unused_name(taken | {node.name for node in walk(body) if isinstance(node, Name)})
            body, variable = _rename_variable(body, variable, unused), unused
        return Call(call.name, (body, variable, *(self._bind_limit(limit, enclosing_models) for limit in limits)))

    def _bind_limit(self, node: Node, enclosing_models: tuple[str, ...]) -> Node:
        if isinstance(node, Neg):
            return Neg(self._bind_limit(node.operand, enclosing_models))
        if isinstance(node, Name) and node.name in ("infinity", "inf") and node.name not in self.given_names:
            return Text("infinity")
        return self.bind(node, enclosing_models)


def _move_location_outside(model: Call) -> Call:
    """Rewrite weibull(..., location=c) as delayed(weibull(...), location=c), so that no Weibull rule is misapplied."""
    location = model.keyword("location")
    if location is None or model.name in ("delayed", *MODELS_WITH_NAMED_UNITS):
        return model
    undelayed = _count_times_from(model.with_keyword("location", None), location)
    return Call("delayed", (undelayed,), (("location", location),))


def _count_times_from(model: Call, location: Node) -> Call:
    """Return a model with the location taken off its observed times, if it is estimated from any.

    A unit that was last seen working before the location says nothing about the life after it, so its time becomes 0.
    """
    definition = model_definition(model.name)
    if not definition.observed_times:
        return model
    given = match_arguments(model, definition.parameters)
    for name, are_failures in definition.observed_times.items():
        if name in given:
            beyond = Op("-", given[name], location)
            given[name] = beyond if are_failures else Call("max", (Num("0"), beyond))
    return Call(model.name, (), tuple(given.items()))


def _with_positional_arguments(call: Call, parameters: tuple[str, ...]) -> Call:
    unknown_keywords = [(key, value) for key, value in call.keywords if key not in parameters]
    if call.name == "solve" and len(unknown_keywords) == 1:
        ((left, right),) = unknown_keywords  # in solve(mttf = 500, ...), the equation is parsed as a keyword
        call = Call(call.name, (Op("=", Name(left), right), *call.args), call.with_keyword(left, None).keywords)
    given = match_arguments(call, parameters)
    if len(given) < len(parameters):
        hint = " To add up a list, use total(list)." if call.name == "sum" else ""
        raise ModelError(f"{call.name} needs four arguments: {', '.join(parameters)}.{hint}")
    return Call(call.name, tuple(given[key] for key in parameters))


def _unused_name(taken: Collection[str]) -> Name:
    candidates = ("x", "u", "y", "v", "w", *(f"x{n}" for n in range(len(taken))))
    return Name(next(name for name in candidates if name not in taken))


def _rename_variable(node: Node, old: Name, new: Name) -> Node:
    if old == T and isinstance(node, Call) and node.name in FORMULA_MODELS:
        return node
    if node == old:
        return new
    return with_children(node, [_rename_variable(child, old, new) for child in children(node)])
