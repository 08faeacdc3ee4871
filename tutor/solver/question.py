"""How a model writes its steps.

There is one way. A model's `steps` function receives a `ModelQuestion`, calls `write_step` once for each line of the
solution, and returns the last line's reference. This is all that a Weibull life needs for its cumulative hazard:

    def steps(question):
        if question.query != "H":
            return None  # the steps for any life are tried next
        question.state_equation("A Weibull life's cumulative hazard is a power of its age.", "H(t) = (t/scale)^shape")
        ratio = question.write_step("t/scale", "t/scale", "The age counts only as a multiple of the scale.")
        return question.write_step(ANSWER, "x^shape", "The equation raises that to the power $shape$.", x=ratio)

A formula can use the model's arguments (`scale`), the time `t` or reliability `r` that is asked about, other queries
(`H(t)`, whose own steps are then written first), and earlier steps, which are passed by keyword (`x`).

A student never sees a parameter's name as a symbol. In equations, formulas, the names of steps and the mathematics of
reasons, it becomes the problem's own letter, or else the one in `parameter_symbols`: (t/scale)^shape reads (t/θ)^β.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from enum import Enum
from functools import cached_property

from msgspec import Struct
from msgspec.structs import replace

from tutor.expressions.functions import CONSTANTS
from tutor.expressions.model_language import parse
from tutor.expressions.notation import keyboard
from tutor.expressions.tree import (
    Call,
    Name,
    Node,
    Op,
    T,
    calls,
    children,
    names,
    replace_subtrees,
    substitute,
    transform,
    with_children,
)
from tutor.solver.arguments import ArgumentEvaluator, Arguments
from tutor.solver.calculus import Calculus
from tutor.solver.labels import PART
from tutor.solver.parameter_symbols import MEAN_BEYOND_LOCATION, TARGET_RELIABILITY, ParameterSymbol, textbook_symbol
from tutor.solver.queries import QUERIES
from tutor.solver.route import NoFormula, Step, step_reference

# The symbol for each query's answer, where that is not the query's own name.
QUERY_SYMBOLS = {
    "mttf": "MTTF",
    "life": "t",
    "variance": "sigma^2",
    "sd": "sigma",
    "rate": "lambda",
    "shape": "beta",
    "scale": "theta",
    "availability": "A",
}
_AGES = ("t", "MTTF", "median", "mode")  # the symbols that are counted from the end of a failure-free period
_MATHEMATICS = re.compile(r"\$[^$]+\$")  # in a step's reason
_NAME = re.compile(r"\b[A-Za-z]\w*\b(?!\()")  # but not that of a function


class SpecialName(Enum):
    """The two placeholders that can be passed to `write_step` instead of a name for a line of a worked solution.

    ANSWER names the line for the quantity that was asked, such as R(100). UNNAMED shows its formula with no name.
    """

    ANSWER = "the step is the question's answer, and is named for the query"
    UNNAMED = "the step is shown by its formula alone"


ANSWER, UNNAMED = SpecialName.ANSWER, SpecialName.UNNAMED


class SolutionContext(Struct, frozen=True):
    """The facts about one problem that are needed to write its worked solution, held as an immutable record.

    They include its parameter values, its unit of time, its names for models, the letters by which its statement calls
    the parameters, and a function that quotes the answers to its earlier parts.
    """

    scope: ArgumentEvaluator  # consulted only for numbers that decide which steps there are, such as a count of units
    calculus: Calculus
    time_unit: str = "time unit"
    symbols: Collection[str] = ("t",)  # the names that have no value, and so stay in the answer
    model_names: Mapping[Node, str] = {}  # the author's names for models, which become subscripts
    lets: Mapping[str, Node] = {}  # the formulas of named numbers that the student has to work out
    letters: Mapping[str, str] = {}  # the letter by which the problem's statement calls each given that has one
    # For each fitted model, the problem's own letters, by the parameter or the textbook letter that each replaces.
    estimate_letters: Mapping[Node, Mapping[str, str]] = {}
    recall: Callable[[Node], Step | None] = lambda tree: None  # gives a step for a query that is already answered
    is_shown: bool = True  # False if the steps are only joined into a formula, and so may be longer than a reader likes


class StepCollector(ABC):
    """The abstract base class that collects the lines of one worked solution as they are written.

    This is the part of `steps.builder.SolutionBuilder` that models use. It is declared here because that class
    must know about every model, and so no model can import it.
    """

    def __init__(self, context: SolutionContext, alternatives: Collection[str] = ()) -> None:
        self.context, self.alternatives = context, alternatives
        self.alternatives_offered: dict[str, None] = {}  # an ordered set
        self.steps: list[Step] = []
        self.subscripts = dict(context.model_names)
        self._expanded: dict[str, Node] = {}

    def takes_alternative(self, label: str) -> bool:
        """Return whether to take the second of two usual ways to work, and note that there is one.

        The route that is taught takes none. Building again with the label in `alternatives` gives the other route.
        """
        self.alternatives_offered[label] = None
        return label in self.alternatives

    def add_step(self, step: Step) -> Node:
        """Append the step, unless it is there already, and return the reference by which later formulas use it."""
        if step in self.steps:
            return step_reference(self.steps.index(step))
        self.steps.append(step)
        reference = step_reference(len(self.steps) - 1)
        if step.formula is not None:
            self._expanded[reference.name] = self.expand(step.formula)
        return reference

    def rename_steps(self, first: int, rename: Callable[[Node], Node]) -> None:
        """Pass the name of every step from the index `first` on through `rename`, except for recalled steps."""
        for index, step in enumerate(self.steps[first:], first):
            if step.name and not step.recalled_from:
                self.steps[index] = replace(step, name=rename(step.name))

    def expand(self, tree: Node) -> Node:
        """Return the tree with every reference to a step written out, so that it is in the givens alone."""
        return substitute(tree, self._expanded)

    def expand_functions_of_time(self, tree: Node) -> Node:
        """Return the tree with the steps that depend on t written out. Steps that are numbers keep their references."""
        formulas = {step_reference(index).name: step.formula for index, step in enumerate(self.steps)}
        depending_on_time = {
            name: self.expand_functions_of_time(formula)
            for name in names(tree)
            if (formula := formulas.get(name)) and "t" in names(self._expanded[name])
        }
        return substitute(tree, depending_on_time)

    @abstractmethod
    def is_number(self, tree: Node) -> bool:
        """Return whether the tree has one value, and is not a formula in t or in another symbol."""

    @abstractmethod
    def recall(self, query: Node) -> Node | None:
        """If an earlier part has answered this bound query, quote that answer as a step and return its reference."""

    @abstractmethod
    def work_out(self, tree: Node) -> Node:
        """Write the steps for every query inside a tree, and return the tree as arithmetic on givens and steps."""

    @abstractmethod
    def work_out_as_step(self, tree: Node, name: Node | None, reason: str) -> Node:
        """Work a tree out, and write the result as a step if it takes any arithmetic. A plain given gets no step."""

    @abstractmethod
    def split_into_steps(self, formula: Node) -> Node:
        """Write a step for each function value inside a formula, such as a logarithm, and return what is left."""

    @abstractmethod
    def formula_without_steps(self, tree: Node, *symbols: str) -> Node:
        """Return the formula that a tree's steps lead to, without writing them. `symbols` are further unknowns."""

    @abstractmethod
    def answer(self, question: ModelQuestion) -> Node:
        """Write the steps that answer a question, and return the formula or reference that is the answer."""

    @abstractmethod
    def assign_subscripts(self, model: Node) -> None:
        """Give each unit and subsystem of a model a subscript, to tell its steps from those of the others."""


class ModelQuestion(Struct, frozen=True, dict=True):
    """A request for one quantity of one life or system, such as R(100) of a Weibull life, to be answered step by step.

    Its methods add lines to the worked solution that `builder` collects, and ask for other quantities on the way.
    """

    builder: StepCollector
    model: Node
    query: str
    at: Node | None = None  # the time, or for a design life the reliability
    age: Node | None = None  # the age that the unit is known to have reached
    subscript: str = ""  # tells this model's steps from another's
    origin: Node | None = None  # the symbol for the age from which time is counted, if that is not 0: t₀
    stands_for: Node | None = None  # the model that this simpler one was shown to equal, whose letters it keeps

    @cached_property
    def args(self) -> Arguments:
        """The model's arguments, as they were given."""
        assert isinstance(self.model, Call)
        return self.builder.context.scope.arguments(self.model)

    @property
    def calculus(self) -> Calculus:
        """The means to integrate, differentiate and solve formulas in t."""
        return self.builder.context.calculus

    @property
    def bound_query(self) -> Call:
        """The question as a bound query. As a step's formula, it leaves that step to the numerical solver."""
        call = Call(self.query, () if self.at is None else (self.at,))
        expanded = self.builder.expand(call.with_keyword("age", self.age).with_keyword("of", self.model))
        assert isinstance(expanded, Call)
        return expanded

    # Writing steps.

    def write_step(
        self, name: str | Node | SpecialName, formula: str | Node, reason: str = "", *via: Node, **values: Node
    ) -> Node:
        """Write the step "name = formula" with its reason, and return the reference by which later steps use it.

        A `name` given as text gets this model's subscript, and one given as a tree is used as it is. A `formula`
        given as text is read by `parse_formula`, with `values`. Any `via` is shown between the name and the formula.
        """
        tree, in_symbols = formula, None
        used = names(parse(name)) if isinstance(name, str) and name else frozenset()
        if isinstance(tree, str):
            written = parse(tree)
            meanings = self._resolve_placeholders(written, values)
            tree, in_symbols = replace_subtrees(written, meanings), self._formula_in_symbols(written, meanings, values)
            used |= names(written) - values.keys()
        if isinstance(name, SpecialName):
            shown_name = self.answer_name if name is ANSWER else None
        else:
            shown_name = self.subscripted(name) if isinstance(name, str) else name
            if isinstance(shown_name, Op) and not self.builder.is_number(tree):
                return tree  # λt is worth a step when it is a number, but is only clutter on the way to a formula
        reason, in_reason = self._words_in_symbols(reason)
        symbols = (*self._symbols_for(used).values(), *in_reason)
        return self.builder.add_step(Step(shown_name, tree, reason, via, in_symbols=in_symbols, symbols=symbols))

    def write_note(self, words: str, *equations: Node) -> Node:
        """Write a step that has no value: an explanation, and any equations to show with it."""
        words, symbols = self._words_in_symbols(words)
        return self.builder.add_step(Step(None, None, words, equations, symbols=symbols))

    def state_equation(self, reason: str, *equations: str | Node, reminder: str = "") -> Node:
        """Write a step that states governing equations, such as "R(t) = exp(-rate*t)", and why they hold.

        Each is shown on a line of its own, and not computed. One given as text is in symbols and has no subscripts, so
        it appears once for all the units of a system. One given as a tree may hold the givens and earlier steps.
        A later step that has the same `reason` shows the `reminder` in its place, if there is one.
        """
        texts = {equation: parse(equation) for equation in equations if isinstance(equation, str)}
        symbols = self._symbols_for(frozenset[str]().union(*map(names, texts.values())))
        letters = {name: Name(symbol.letter) for name, symbol in symbols.items()}
        shown = tuple(
            keyboard(substitute(self._counted_from_origin(texts[equation]), letters))
            if isinstance(equation, str)
            else equation
            for equation in equations
        )
        reason, in_reason = self._words_in_symbols(reason)
        step = Step(None, None, reason, equations=shown, symbols=(*symbols.values(), *in_reason), reminder=reminder)
        return self.builder.add_step(step)

    # Using the answers to other questions. Each of these first writes the steps to what it returns.

    def ask(self, query: str, at: Node | None = None) -> Node:
        """Return the answer to another query of the same model, for a new unit."""
        return self.builder.answer(replace(self, query=query, at=at, age=None))

    def ask_unit(self, unit: Node, query: str, at: Node | None = None, subscript: str | None = None) -> Node:
        """Return the answer to a query of one of this system's units."""
        subscript = self.builder.subscripts.get(unit, "") if subscript is None else subscript
        return self.builder.answer(ModelQuestion(self.builder, unit, query, at, None, subscript, self.origin))

    def ask_equivalent(self, model_name: str, **arguments: Node) -> Node:
        """Return the answer to this same query, put to a simpler model that this one has been shown to equal."""
        equivalent = Call(model_name, (), tuple(arguments.items()))
        return self.builder.answer(replace(self, model=equivalent, stands_for=self.stands_for or self.model))

    def function_of_time(self, query: str) -> Node:
        """Return this model's R, f or the like as a formula in t. Raises NoFormula if it has none."""
        formula = self.builder.expand_functions_of_time(self.ask(query, T))
        if calls(self.builder.expand(formula), "R", "F", "f", "h", "H"):
            raise NoFormula
        return formula

    def argument(self, name: str) -> Node:
        """Return one of the model's arguments: as it is given, as an earlier part found it, or worked out in a step."""
        if name in QUERIES:
            as_query = replace(self, query=name, at=None, age=None).bound_query
            if recalled := self.builder.recall(as_query):
                return recalled
        symbol = self.parameter_symbol(name)
        reason = f"The formulas need {symbol.meaning if symbol and symbol.meaning else 'the ' + name}, so find it."
        if name == "rate":
            reason = (
                f"A rate must match the unit of time, so find the failure rate per {self.builder.context.time_unit}."
            )
        return self.builder.work_out_as_step(self.args[name], self.subscripted(name), reason)

    def parse_formula(self, text: str, **values: Node) -> Node:
        """Parse a formula, and replace each name in it by what it stands for.

        A name is looked up in `values`, then as `t` or `r`, then among the model's arguments, and last as a query.
        """
        tree = parse(text)
        return replace_subtrees(tree, self._resolve_placeholders(tree, values))

    def _resolve_placeholders(self, tree: Node, values: Mapping[str, Node]) -> dict[Node, Node]:
        """Return what each name and each query in a parsed formula stands for, writing any steps that they need."""
        if isinstance(tree, Name):
            return {tree: values.get(tree.name) or self._resolve_name(tree)}
        if isinstance(tree, Call) and tree.name in QUERIES:
            time = tree.args[0]
            if self.at is None and time == T:  # as for blocks of fixed reliability
                return {tree: self.ask(tree.name)}
            return {tree: self.ask(tree.name, replace_subtrees(time, self._resolve_placeholders(time, values)))}
        meanings: dict[Node, Node] = {}
        for child in children(tree):
            meanings |= self._resolve_placeholders(child, values)
        return meanings

    def _resolve_name(self, node: Name) -> Node:
        if node.name in ("t", "r") and self.at is not None:
            return self.at
        if isinstance(self.model, Call) and node.name in self.args:
            return self.argument(node.name)
        return self.ask(node.name) if node.name in QUERIES else node

    def value_of(self, tree: Node) -> float:
        """Return a tree's value in this variant, to decide which steps to write. Raises NoFormula unless it has one."""
        expanded = self.builder.expand(tree)
        if not self.builder.is_number(tree) or calls(expanded, PART, "column", "to_digits"):
            raise NoFormula  # those three have values only when a finished route is evaluated
        return float(self.builder.context.scope.number(expanded))

    # Putting steps into the letters that a student reads.

    def parameter_symbol(self, parameter: str) -> ParameterSymbol | None:
        """Return the symbol for one of the model's parameters, without this model's subscript, or None if it has none.

        It is the problem's own letter if there is one, and otherwise the textbook's. If the problem uses that for
        something else, the parameter's name is added as a subscript, as in β_shape.
        """
        if parameter == "r" and self.query == "life":
            return TARGET_RELIABILITY
        usual = self._usual_symbol(parameter)
        if label := self._estimate_letters.get(parameter):
            return ParameterSymbol(label, usual.meaning if usual else "")
        if usual is None:
            return None
        letters, given = self.builder.context.letters, self._given_argument(parameter)
        if own_letter := self._own_letter(parameter):
            return usual._replace(letter=own_letter)
        is_fixed = given is not None and not children(given) and not _is_step(given)
        is_taken = is_fixed and not self.subscript and usual.letter in letters.values() and "_" not in usual.letter
        return usual._replace(letter=f"{usual.letter}_{parameter}") if is_taken else usual

    def _usual_symbol(self, parameter: str) -> ParameterSymbol | None:
        """Return the textbook's symbol for a parameter. A mean that is counted from a location is not the MTTF."""
        usual = textbook_symbol(self.model.name if isinstance(self.model, Call) else "", parameter)
        return MEAN_BEYOND_LOCATION if usual and self.origin and usual.letter == "MTTF" else usual

    def letter_for(self, given: Node, default: str) -> str:
        """Return the problem's own letter for a given, such as one unit's rate, or `default` if it has none."""
        return self.builder.context.letters.get(given.name, default) if isinstance(given, Name) else default

    @property
    def _estimate_letters(self) -> Mapping[str, str]:
        return self.builder.context.estimate_letters.get(self.stands_for or self.model, {})

    def _name_trial_value(self, name: str) -> str:
        """Return a name such as beta_1 with the problem's own letter for the estimate, and any other name as it is."""
        stem, _, number = name.partition("_")
        label = self._estimate_letters.get(stem, stem)
        return f"{label}_{number}" if number.isdigit() and "_" not in label else name

    def _given_argument(self, parameter: str) -> Node | None:
        return self.model.keyword(parameter) if isinstance(self.model, Call) else None

    def _own_letter(self, parameter: str) -> str:
        """Return the letter that the statement gives a parameter, or else that of the earlier part that found it."""
        given = self._given_argument(parameter)
        labels = {label for letters in self.builder.context.estimate_letters.values() for label in letters.values()}
        for index, step in enumerate(self.builder.steps):
            if (
                given == step_reference(index)
                and isinstance(step.name, Name)
                and (step.recalled_from or step.name.name in labels)
            ):
                return step.name.name
        return self.letter_for(given, "") if given else ""

    def _symbols_for(self, used: Collection[str]) -> dict[str, ParameterSymbol]:
        """Return the symbol of each of the names `used` that is a parameter's and has one."""
        return {name: symbol for name in sorted(used) if (symbol := self.parameter_symbol(name))}

    def _words_in_symbols(self, words: str) -> tuple[str, tuple[ParameterSymbol, ...]]:
        """Return a reason with letters for the parameters' names in its mathematics, and the symbols so used."""
        symbols = self._symbols_for({name for maths in _MATHEMATICS.findall(words) for name in _NAME.findall(maths)})

        def write_letter(name: re.Match[str]) -> str:
            return symbols[name[0]].letter if name[0] in symbols else name[0]

        return _MATHEMATICS.sub(lambda maths: _NAME.sub(write_letter, maths[0]), words), tuple(symbols.values())

    def _formula_in_symbols(self, tree: Node, meanings: Mapping[Node, Node], values: Collection[str]) -> Node | None:
        """Return a parsed formula in letters and earlier steps, or None if it uses a given that has no letter.

        `meanings` is what its names and queries stand for, and `values` are the names that were passed by keyword.
        """
        letters = {given: Name(letter) for given, letter in self.builder.context.letters.items()}
        known = {*letters, *self.builder.context.symbols, *CONSTANTS}
        shown: dict[Node, Node] = {}
        for placeholder, meaning in meanings.items():
            name = placeholder.name if isinstance(placeholder, Name) and placeholder.name not in values else ""
            if name == "t" and self.at is not None:
                shown[placeholder] = self._counted_from_origin(T)
            elif self.parameter_symbol(name) and not _is_step(meaning):
                shown[placeholder] = self.subscripted(name) or meaning
            elif all(used in known or _is_step(Name(used)) for used in names(meaning)):
                shown[placeholder] = substitute(meaning, letters)
            else:
                return None
        return replace_subtrees(tree, shown)

    def _counted_from_origin(self, tree: Node) -> Node:
        """Return mathematics with t − t₀ for t, and so on, if the life has a failure-free period. R(t) stays R(t)."""
        if self.origin is None or (isinstance(tree, Call) and tree.name in (*QUERIES, "integral")):
            return tree
        if isinstance(tree, Name) and tree.name in _AGES:
            return Op("-", tree, self.origin)
        return with_children(tree, [self._counted_from_origin(child) for child in children(tree)])

    # Naming steps.

    @property
    def answer_name(self) -> Node | None:
        """What the answer to this question is called, such as R_pump(100) or MTTF."""
        if label := self._estimate_letters.get(self.query):
            return Name(label)
        is_function_of_time = self.query in QUERIES and QUERIES[self.query].argument == "t"
        if is_function_of_time:
            return self.subscripted(f"{self.query}(t)")
        is_parameter = self.query in ("shape", "scale", "rate")
        symbol = self.query if is_parameter else QUERY_SYMBOLS.get(self.query, self.query)
        name = self.subscripted(symbol)
        return Op("-", name, self.origin) if name and self.origin and symbol in _AGES else name

    def subscripted(self, name: str) -> Node | None:
        """Parse a step's name, and add this model's subscript and the time asked about: "R(t)" gives R_pump(100).

        A parameter's name becomes its symbol, so "t/scale" gives t/θ_pump. The problem's own letter needs no subscript.
        """
        if not name:
            return None
        tree = parse(name)
        shown = transform(tree, self._add_subscript)
        is_in_time = self.origin is not None and isinstance(tree, Op)
        return substitute(shown, {"t": self._counted_from_origin(T)}) if is_in_time else shown

    def _add_subscript(self, node: Node) -> Node:
        """Return one node of a step's name as it is shown. Only a query, or a name other than t, is changed."""
        suffix = f"_{self.subscript}" if self.subscript else ""
        if isinstance(node, Name) and node != T:
            return self._subscript_name(node.name, suffix)
        if isinstance(node, Call) and node.name in QUERIES:
            return self._subscript_query(node.name, suffix)
        return node

    def _subscript_name(self, name: str, suffix: str) -> Name:
        """Return a name, or a parameter's symbol, with the suffix: "scale" and "_pump" give θ_pump."""
        is_parameter = self._given_argument(name) is not None or name in ("shape", "scale", "rate", "r")
        parameter = self.parameter_symbol(name) if is_parameter else None
        letter = parameter.letter if parameter else self._name_trial_value(name)
        return Name(letter if "_" in letter or self._own_letter(name) else letter + suffix)

    def _subscript_query(self, query: str, suffix: str) -> Node:
        """Return a query's symbol with the suffix and any time asked about: "R" and "_pump" give R_pump(100)."""
        symbol = QUERY_SYMBOLS.get(query, query) + suffix
        if self.at is None:
            return Name(symbol)
        return Call(symbol, (Call("given", (self.at, self.age)) if self.age else self.at,))


def _is_step(node: Node) -> bool:
    """Return whether a node is a reference to a step, such as #2."""
    return isinstance(node, Name) and node.name.startswith("#")


class ProcedureQuestion(ModelQuestion, frozen=True):
    """A request for the worked-solution steps of a calculation such as mtbf_lower(...) or integral(...).

    Unlike in a `ModelQuestion`, `model` holds that whole call, and not a life or a system.
    """

    symbol: str = ""  # what the procedure's answer is called

    @property
    def bound_query(self) -> Call:
        call = self.builder.expand(self.model)
        assert isinstance(call, Call)
        return call

    @property
    def answer_name(self) -> Node | None:
        return self.subscripted(self.symbol)

    def argument(self, name: str) -> Node:
        return self.builder.work_out(self.args[name])

    def about_model(self, model: Node, subscript: str | None = None) -> ModelQuestion:
        """Return a question through which to `ask` about a model that is one of the procedure's arguments."""
        self.builder.assign_subscripts(model)
        subscript = self.builder.subscripts.get(model, "") if subscript is None else subscript
        return ModelQuestion(self.builder, model, "R", subscript=subscript)


StepsFunction = Callable[[ModelQuestion], Node | None]  # writes steps and returns the answer, or None if it has none


def steps_by_query(**functions: StepsFunction) -> StepsFunction:
    """Return a function that writes a question's worked steps by calling the function given for the quantity asked.

    For example, steps_by_query(R=write_reliability, mttf=write_mean) calls `write_mean` for a question about the MTTF,
    and returns its result. For a quantity that is not listed, the function returns None.
    """
    if unknown := functions.keys() - {*QUERIES, "trend"}:
        raise KeyError(f"There is no query called {unknown.pop()}.")

    def write_steps(question: ModelQuestion) -> Node | None:
        function = functions.get(question.query)
        return function(question) if function else None

    return write_steps
