"""Finds the line at which a working with true arithmetic leaves the right method.

A line that matches no known step is not wrong for that reason, since students find other routes. It is blamed on
evidence: the working reaches the right answer once a right step's value is put in its place, it bears a step's name
and a mistaken value of that step, or it is an equation that the right answer does not satisfy. Failing that, the line
that gives the wrong result is blamed only if all that goes into it is known to be true, or if it completes a known
mistake that no earlier repair undoes. Otherwise no line is.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import cached_property, partial
from itertools import combinations, product
from typing import NamedTuple

from tutor.answers.working.chains import Chain
from tutor.answers.working.terms import Term, list_numerals, normalise_name
from tutor.diagnosis.candidates import Tier
from tutor.diagnosis.diagnoser import Diagnoser
from tutor.expressions.notation import keyboard
from tutor.expressions.tree import Call, Node, names
from tutor.grading.working.arithmetic import CheckedWorking, Reworking, is_copy_of, list_results
from tutor.grading.working.bounds import NO_VALUE, count_digits, last_digit
from tutor.numerics.error_scale import error_scale
from tutor.solutions.evaluator import RouteEvaluator
from tutor.solver.steps.evaluation import arithmetic_nodes, compile_step

_NEAR = 0.004  # relative. A student's value this near to a step's is that step
# How near a repaired working must come to the right answer. Pairs are so many that one may come near by luck.
_ONE_REPAIR, _TWO_REPAIRS = 0.01, 0.002
_ROUGHLY_TRUE = 0.02  # relative. An equation that the right answer misses by less may only be roughly rounded
_LARGEST_CONSTANT = 12  # a whole number up to this may be part of a formula, as in (b - a)²/12
_SYMBOLS_WITH_UNITS = ("lambda", "MTTF", "MTTR", "sigma", "variance")
_MOST_TRIALS = 1000  # each works the whole working again
_MOST_WORK = 500_000  # trials times the square of the number of terms, which is how their time grows
_SYMBOLS = {  # the symbol for each word or other symbol that students call a step by
    word: symbol
    for symbol, words in {
        "lambda": "rate, failure rate, lam, lamda",
        "R": "reliability, Rs, rsys, Ra, Rb, Rc, Rp",
        "F": "Q, unreliability",
        "MTTF": "mttf, mtbf, mean, mean life",
        "T": "total time, ttt, time on test, total time on test, total test time",
        "nu": "df, dof, degrees of freedom",
        "sigma": "sd, standard deviation",
        "variance": "var, sigma^, σ^, σ²",
        "z": "Z",
        "beta": "shape",
        "theta": "scale",
    }.items()
    for word in words.split(", ")
}


class WrongMethod(NamedTuple):
    """The number of the line in a student's calculation that is blamed for an error of method.

    `is_located` is True if there is evidence that this line's own value or equation is wrong. It is False if the line
    is only the one that gives the wrong final result, or its formula.
    """

    line: int
    is_located: bool


class _KnownValue(NamedTuple):
    """The value of a given or of a piece of a route, and the symbol of the step that it is, or "" if it is none."""

    value: float
    symbol: str
    is_step: bool  # it is a given or a whole step, and not just a piece of one
    is_given: bool = False


class _OwnStep(NamedTuple):
    """A student's chain, its last term, the exact value of that, and the symbol in its label, or "" if it has none."""

    chain: Chain
    term: Term
    value: float
    symbol: str


class MethodChecker:
    """Finds the first line at which a student's calculation goes wrong in its method, as opposed to its arithmetic.

    It compares the lines' values with the problem's numbers, the steps of the known solutions, and what known mistakes
    give. Without evidence, it blames no line.
    """

    def __init__(self, diagnoser: Diagnoser, working: CheckedWorking) -> None:
        self._diagnoser, self._evaluator, self._working = diagnoser, diagnoser.values, working
        self._right = list(dict.fromkeys(_list_route_values(self._evaluator)))
        self._reference = self._evaluator.reference_values[self._evaluator.middle_index]

    def find_wrong_line(
        self, result: float, typed: Decimal | None, is_right: Callable[[Reworking, float], bool]
    ) -> WrongMethod | None:
        """Return the first line whose method is at fault, or None if that is not known.

        `result` is the working's wrong result, and `typed` is its number as typed, unless it is arithmetic. `is_right`
        says whether a reworking gives the right result, within a relative tolerance.
        """
        exact = self._working.rework().values
        results = list_results(self._working.chains, self._working.values)
        steps = [_OwnStep(chain, term, exact[term.key], _find_symbol(chain.label)) for chain, term in results]
        final = steps[-1] if steps and _gives(steps[-1].term, typed) else None
        false_equation = self._find_false_equation(final, result) if final else None
        while final and len(steps) > 1 and _restates(final, steps[-2].term) and not self._is_true(steps[-2]):
            steps.pop()
            final = steps[-1]
        steps = steps[:-1] if final else steps
        suspect = self._find_first_at_fault(steps, result, is_right)
        found = [false_equation, self._blame(suspect, is_located=True) if suspect else None]
        if final:
            found.append(self._find_wrong_formula(final.chain.label, result))
            if not suspect and (self._has_true_inputs(final, steps) or self._ends_mistake(final, steps, result)):
                found.append(self._blame(final, is_located=False))
        return min(filter(None, found), default=None)

    def _blame(self, step: _OwnStep, is_located: bool) -> WrongMethod | None:
        """Return the first line of a step with a value that is not the right answer, or None if it has no such line."""
        if is_located and self._is_wrong_power(step):  # then it is false, even if the answer has that value
            return WrongMethod(step.chain.terms[0].line, is_located)
        values = ((term.line, self._working.values[term.key].value) for term in step.chain.terms)
        margin = _NEAR * self._evaluator.error_scale(self._reference)
        lines = (line for line, value in values if abs(value - self._reference) > margin)
        return next((WrongMethod(line, is_located) for line in lines), None)

    # What is known to be true

    def _has_true_inputs(self, final: _OwnStep, earlier: list[_OwnStep]) -> bool:
        """Return whether the fault must be in the last step: all before it is true, or all that it uses is."""
        unknown = [step for step in earlier if not self._is_known(step)]
        first = final.chain.terms[0]
        if not unknown or first.numeral is not None:
            return not unknown
        is_written_out = any(step.term.numeral is None and step.term.text in first.text for step in unknown)
        is_used = is_written_out or any(_uses(first, step) for step in unknown)
        return not is_used and all(map(self._is_known_number, list_numerals(first.tree)))

    def _is_known(self, step: _OwnStep) -> bool:
        """Return whether a line's value is a given, or is on a route of this part or of one before it."""
        return any(_is_form_of(step, known) for known in self._true_values)

    def _is_known_number(self, numeral: Decimal) -> bool:
        """Return whether a number in a formula is a small whole one, or a known value to the digits typed."""
        size, margin = abs(float(numeral)), last_digit(numeral) / 2
        forms = (form for known in self._true_values for form in (abs(known.value), 1 - known.value))
        return size in range(_LARGEST_CONSTANT + 1) or any(abs(size - form) <= margin + _NEAR * form for form in forms)

    @cached_property
    def _true_values(self) -> list[_KnownValue]:
        """The givens, and the values on the routes of this part and of those before it."""
        before = self._evaluator.solved.variant.parts[: self._evaluator.part.position]
        computed = [end for solved in before for end in solved.ends or (solved,) if end.part.kind.is_measured]
        return self._right + [known for solved in computed for known in _list_route_values(RouteEvaluator(solved))]

    def _is_true(self, step: _OwnStep) -> bool:
        """Return whether a line only looks up a value on the route, or gives a step under that step's own symbol."""
        first = step.chain.terms[0].tree
        if not step.chain.label and isinstance(first, Call) and first.name in ("Phi", "gamma"):
            return any(_is_form_of(step, known) for known in self._right)
        return any(step.symbol and known.symbol == step.symbol and _is_near(step, known.value) for known in self._right)

    # Evidence against a line

    def _find_first_at_fault(
        self, steps: list[_OwnStep], result: float, is_right: Callable[[Reworking, float], bool]
    ) -> _OwnStep | None:
        """Return the first step that there is evidence against, or None."""
        working = self._working
        size = sum(len(chain.terms) for chain in working.chains)
        trials = iter(range(min(_MOST_TRIALS, _MOST_WORK // (1 + size**2))))

        def is_repaired_by_any(repairs: Iterable[dict[str, float]], tolerance: float = _ONE_REPAIR) -> bool:
            return any(is_right(working.rework(fixed), tolerance) for fixed, _ in zip(repairs, trials, strict=False))

        def is_at_fault(step: _OwnStep) -> bool:
            repairs = ({step.term.key: right} for right in self._list_replacements(step))
            return is_repaired_by_any(repairs) or self._is_mistaken_step(step, mistaken) or self._is_wrong_power(step)

        mistaken = list(self._list_mistaken_values(result))
        if suspect := next(filter(is_at_fault, steps), None):
            return suspect
        options = [
            [{step.term.key: right} for right in self._list_replacements(step, whole_steps=True)] for step in steps
        ]
        for (index, first), (_, second) in combinations(enumerate(options), 2):  # one mistake, made twice
            if is_repaired_by_any((one | other for one, other in product(first, second)), _TWO_REPAIRS):
                return steps[index]
        return None

    def _ends_mistake(self, final: _OwnStep, earlier: list[_OwnStep], result: float) -> bool:
        """Return whether the last step completes a known mistake, from the one earlier value that is not on a route.

        No right value in place of that one repairs the working, so the last step's own formula is wrong.
        """
        unknown = [step for step in earlier if not self._is_known(step)]
        if len(unknown) != 1 or not _uses(final.chain.terms[0], unknown[0]):
            return False
        return any(_is_near(unknown[0], value) for value in self._list_mistaken_values(result))

    def _is_wrong_power(self, step: _OwnStep) -> bool:
        """Return whether a line has a step's name and its root, square or reciprocal, which is in the wrong unit.

        So is any rate that has the value of a mean time.
        """
        unit = step.term.unit
        symbol = "lambda" if unit and unit.power < 0 and unit.amount == 1 else step.symbol
        values = self._list_values_called(symbol) if symbol in _SYMBOLS_WITH_UNITS else []
        if any(_is_near(step, value) for value in values):
            return False
        return any(_is_near(step, value**power) for value in values if value > 0 for power in (-1, 1 / 2, 2))

    def _list_values_called(self, symbol: str) -> list[float]:
        """Return the true values that have a symbol. Those of "lambda" include the reciprocal of each mean time."""
        values = [known.value for known in self._true_values if known.symbol == symbol]
        means = [known.value for known in self._right if known.symbol in ("MTTF", "MTTR") and known.value]
        return values + [1 / mean for mean in means] if symbol == "lambda" else values

    def _find_false_equation(self, final: _OwnStep, result: float) -> WrongMethod | None:
        """Return the first equation in the result's own name that the result satisfies, and the right answer does not.

        "exp(-50000/MTBF) = 0.05" is one, where 5% fail.
        """
        if not result or self._evaluator.part.variables:
            return None
        own = self._working.values[final.term.key].value
        unknowns = {final.term.key, "t"} if final.chain.label == "t" else {final.term.key}
        for chain in self._working.chains:
            left, *others = [chain.left_side, *chain.terms] if chain.left_side else chain.terms
            if others and not unknowns.isdisjoint(names(left.tree) | names(others[0].tree)):
                holds = partial(self._holds, left, others[0], unknowns)
                if holds(own, _NEAR) and not holds(own * self._reference / result, _ROUGHLY_TRUE):
                    return WrongMethod(left.line, is_located=True)
        return None

    def _holds(self, left: Term, right: Term, unknowns: set[str], value: float, slack: float) -> bool:
        """Return whether two sides of an equation are equal, within a relative `slack`, at one value of its unknown."""
        one, other = (self._working.evaluate_with(side, dict.fromkeys(unknowns, value)) for side in (left, right))
        scale = error_scale(other.value, 0 < other.value < 1)
        return abs(one.value - other.value) <= one.error + other.error + slack * scale

    def _find_wrong_formula(self, label: str, result: float) -> WrongMethod | None:
        """Return the first line that gives the result's formula in symbols, as "R = 1 - exp(-t/θ)" may, or None.

        `label` is the result's own.
        """
        if not label or "t" in self._evaluator.part.variables or not self._is_called_the_answer(label):
            return None
        times = [given for given in self._evaluator.givens.values() if isinstance(given, float)]
        in_givens = [(chain.label, chain.terms[0]) for chain in self._working.chains]
        in_givens = [(name, term) for name, term in in_givens if names(term.tree) - {"e", *term.sources}]
        margin = 2 * _NEAR * self._evaluator.error_scale(result)
        for name, term in sorted(in_givens + self._working.opening_formulas, key=lambda formula: formula[1].line):
            values = (self._working.evaluate_with(term, {"t": time}).value for time in times)
            is_own_formula = _find_symbol(name) == _find_symbol(label) and self._uses_true_names(term)
            if is_own_formula and any(abs(value - result) <= margin for value in values):
                return WrongMethod(term.line, is_located=False)
        return None

    def _uses_true_names(self, formula: Term) -> bool:
        """Return whether each of the student's own names in a formula has a known value, so that it is not to blame."""
        values = ((term, self._working.values.get(key, NO_VALUE).value) for key, term in formula.sources.items())
        labels = {chain.terms[-1]: chain.label for chain in self._working.chains}
        steps = [_OwnStep(Chain(), term, value, _find_symbol(labels.get(term, ""))) for term, value in values]
        return all(self._is_known(step) and not self._is_wrong_power(step) for step in steps)

    def _is_called_the_answer(self, label: str) -> bool:
        """Return whether a label may be the symbol of what is asked for. Any other's formula may well be true."""
        name = self._evaluator.shown_route.steps[-1].name
        return name is None or _find_symbol(keyboard(name)) == _find_symbol(label)

    def _list_replacements(self, step: _OwnStep, whole_steps: bool = False) -> list[float]:
        """Return the right values that a line might have been meant to have, or only those of `whole_steps`.

        A line whose value is on the route is true, unless it bears the symbol of a step with another value.
        """
        if any(_is_form_of(step, known) for known in self._right):
            return self._list_namesakes(step)
        values = [known.value for known in self._right if known.is_step or not whole_steps]
        if step.term.unit and step.term.unit.amount != 1:  # a rate per 1000 hours
            values += [value * float(step.term.unit.amount) for value in values]
        complements = [1 - value for value in values if 0 < value < 1 and 0 < step.value < 1]
        return list(dict.fromkeys([math.copysign(value, step.value) for value in values] + values + complements))

    def _list_namesakes(self, step: _OwnStep) -> list[float]:
        """Return the values of the right steps that have a line's symbol, or none if the line has one of them."""
        namesakes = [known.value for known in self._right if step.symbol and known.symbol == step.symbol]
        return [] if any(_is_near(step, sign * value) for value in namesakes for sign in (1, -1)) else namesakes

    def _is_mistaken_step(self, step: _OwnStep, mistaken: list[float]) -> bool:
        """Return whether a line has the symbol of a right step, and the value of that step under a known mistake."""
        is_named = step.symbol and any(known.symbol == step.symbol for known in self._right)
        if not is_named or not any(_is_near(step, wrong) for wrong in mistaken):
            return False
        return not any(_is_form_of(step, known) for known in self._true_values if known.is_step or step.symbol in "RF")

    def _list_mistaken_values(self, result: float) -> Iterator[float]:
        """Yield the values on the way to the student's result, for each mistake about the subject that gives it."""
        evaluator = self._evaluator
        for tier in (Tier.AUTHOR, Tier.SUBJECT):
            for candidate in self._diagnoser.list_candidates(tier):
                (value,) = _evaluate([candidate.formula], evaluator)
                if abs(value - result) <= 2 * _NEAR * evaluator.error_scale(value):
                    yield from _evaluate(arithmetic_nodes(candidate.formula), evaluator)


def _evaluate(formulas: Iterable[Node], evaluator: RouteEvaluator) -> list[float]:
    point = evaluator.sample_values[evaluator.middle_index]
    values = (compile_step(formula)(point) for formula in formulas)
    return [value if isinstance(value, float | int) else math.nan for value in values]


def _list_route_values(evaluator: RouteEvaluator) -> Iterator[_KnownValue]:
    """Yield the givens, and the value of every step and every piece of a step on the part's known routes."""
    for name, given in evaluator.givens.items():
        yield from (
            _KnownValue(value, _find_symbol(name), True, True)
            for value in (given if isinstance(given, tuple) else [given])
        )
    if not evaluator.reference_values:
        return
    for route in (evaluator.shown_route, *evaluator.routes.alternative_routes(evaluator.part)):
        nodes = list(arithmetic_nodes(route.formula)) if route.formula else []
        for node, value in zip(nodes, _evaluate(nodes, evaluator), strict=True):
            step = route.steps_by_formula.get(node)
            if math.isfinite(value):
                yield _KnownValue(
                    value, _find_symbol(keyboard(step.name)) if step and step.name else "", step is not None
                )


def _find_symbol(label: str) -> str:
    """Return the symbol in a label without its index or argument: "R" for "R_2(100)", and "lambda" for "rate"."""
    name = re.sub(r"[(_\d].*", "", label).strip()
    return _SYMBOLS.get(name.lower() if len(name) > 2 else name) or ("" if " " in name else normalise_name(name))


def _is_near(step: _OwnStep, known: float) -> bool:
    """Return whether a line's exact value, or the number typed for it, is a known value."""
    typed = step.term.numeral
    if typed is not None and count_digits(typed) > 1 and abs(float(typed) - known) <= last_digit(typed) / 2:
        return True
    return abs(step.value - known) <= _NEAR * error_scale(known, 0 < known < 1)


def _is_form_of(step: _OwnStep, known: _KnownValue) -> bool:
    """Return whether a line's value is a known one, its negative or its complement, or the rate for a mean life."""
    value = known.value
    forms = [value, -value, 1 - value if 0 < value < 1 else value]
    if value and (known.is_given or known.symbol in ("lambda", "MTTF") or step.symbol in ("lambda", "MTTF")):
        forms.append(1 / value)
    return any(_is_near(step, form) for form in forms)


def _gives(term: Term, typed: Decimal | None) -> bool:
    """Return whether a term is the result of a working, which was typed as this number, or as arithmetic (None)."""
    if typed is None or term.numeral is None:
        return True
    return any(is_copy_of(term.numeral, form) or term.numeral == form for form in (typed, typed / 100, typed * 100))


def _uses(formula: Term, step: _OwnStep) -> bool:
    """Return whether a formula has an earlier step's name or its number in it."""
    if any(term.key in formula.sources for term in step.chain.terms):
        return True
    typed = step.term.numeral
    return typed is not None and any(is_copy_of(numeral, typed) for numeral in list_numerals(formula.tree))


def _restates(step: _OwnStep, earlier: Term) -> bool:
    """Return whether a step only gives an earlier result again, as "so 97%" does."""
    numerals = [term.numeral for term in step.chain.terms]
    if None in numerals or numerals[0] is None:
        return False
    return earlier.numeral is None or is_copy_of(numerals[0], earlier.numeral)
