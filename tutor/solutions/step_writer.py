"""Turns the solver's steps, which are formulas in the givens, into written steps with a variant's numbers in them.

A step's equation goes through up to four stages after its name, and a stage that repeats another is dropped:

    name   in letters     in numbers          last operation   result
    MTTF = θ Γ(1 + 1/β) = 1000 × Γ(1 + 1/2) = 1000 × 0.8862  = 886.2

A formula refers to an earlier step by a name such as "#2", which is called that step's key here.

Every result is the exact value, rounded. It gets more digits where a later step would not add up without them. The
answer never does: its operands get as many as it takes for their arithmetic to round to it.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import pairwise

from msgspec.structs import replace

from tutor.bank.problem import PartKind
from tutor.bank.template import RichText, as_maths
from tutor.errors import TutorError
from tutor.expressions.folding import fold_constants
from tutor.expressions.functions import CONSTANTS, to_decimal
from tutor.expressions.notation import unicode
from tutor.expressions.tree import (
    Call,
    Items,
    Name,
    Neg,
    Node,
    Num,
    Op,
    T,
    calls,
    chain,
    children,
    names,
    number,
    substitute,
    walk,
    with_children,
)
from tutor.markup.elements import Piece
from tutor.solutions.evaluator import RouteEvaluator
from tutor.solutions.givens import letters_of_givens, params_shown_by_letter
from tutor.solutions.legend import Legend
from tutor.solutions.notation import MOST_DIGITS, STEP_DIGITS, substitute_in_label, write_number, write_numeric_answer
from tutor.solutions.printed_arithmetic import adds_up, evaluate_printed, is_nearly_half_way
from tutor.solutions.written_steps import WrittenStep
from tutor.solver.binding import free_names
from tutor.solver.registry import is_worked_procedure
from tutor.solver.route import Step, step_reference
from tutor.solver.steps.evaluation import REDUCTIONS, compile_step, is_looked_up, is_opaque, walk_arithmetic

_AS_BEFORE = "The same equations hold here, so work as before."
_CHAINED_OPERATORS = ({"+"}, {"-"}, {"+", "-"}, {"*"})  # a + b − c and a × b × c each read as one operation
_MOST_TERMS = 8  # a longer list is not written out as a sum


class StepWriter:
    """Turns the symbolic steps of one question's solution into equations with the numbers in them, ready to show.

    For example, a step t/MTTF becomes t/MTTF = 75/1750 = 0.04286. Results have four significant digits, or more if the
    arithmetic that uses them would not add up from four.
    """

    def __init__(self, evaluator: RouteEvaluator) -> None:
        self._solved = evaluator.solved
        self._variant = evaluator.solved.variant
        route, problem = evaluator.shown_route, evaluator.part.problem
        self._steps = route.steps
        self._variables = problem.variable_names
        self._letters = params_shown_by_letter(problem) | self._variables | set(CONSTANTS)  # known to the student
        by_key = {step_reference(index).name: step for index, step in enumerate(route.steps)}
        self._formulas = {key: step.formula for key, step in by_key.items() if step.formula}
        self._steps_by_key = by_key
        self._labels = {key: by_key[key].name for key in self._formulas}
        # The givens by name, and by key the unrounded result of every step that is not a function of a variable.
        self.step_values = evaluator.values_at({})
        for key, formula in self._formulas.items():
            if not free_names(route.expanded[key]) & self._variables:
                is_column = self.step_values.lists_in(formula)
                self.step_values[key] = self.step_values.column(formula) if is_column else self._evaluate(formula)
        self._result_digits = dict.fromkeys(self._formulas, STEP_DIGITS)  # for each step's result, by key
        self._digits = STEP_DIGITS  # for the other rounded numbers of the step that is being written

    @cached_property
    def _lists_by_name(self) -> set[Node | str]:
        """The lists that a step combines item by item with another, so that their items cannot all be called t."""
        reductions = (call for formula in self._formulas.values() for call in calls(formula, *REDUCTIONS))
        groups = (self.step_values.lists_in(items) for call in reductions for items in call.args)
        return {name for group in groups if len(group) > 1 for name in group if name in self._variant.params}

    def write_steps(self) -> list[WrittenStep]:
        """Return one written step for each step of the solution's route, in order. The last result is the answer."""
        operand_digits = self._choose_all_digits()
        legend = Legend(letters_of_givens(self._variant.problem).values())
        written_steps = []
        for index, reason in enumerate(_shorten_repeated_reasons(self._steps)):
            key, step = step_reference(index).name, self._steps[index]
            self._digits = operand_digits.get(key, STEP_DIGITS)
            written = self._write_step(key, step, self._variant.fill_text(reason))
            written = replace(written, stated=tuple(map(self._write_stated, step.equations)))
            shown = [piece for line in written.lines for piece in line if isinstance(piece, Node)]
            explanation = () if step.recalled_from else legend.introduce(step.symbols, shown)
            written_steps.append(replace(written, legend=explanation, key=key))
        return written_steps

    def _write_stated(self, equation: str | Node) -> RichText:
        """Return an equation that a step states and does not compute, as a line that can break at its equals signs."""
        if isinstance(equation, str):
            pieces = self._variant.fill_text(as_maths(equation))
        else:
            pieces = (self._simplify(equation, self._substitute(equation, keep_letters=True)),)
        return tuple(part for piece in pieces for part in _split_at_equals(piece))

    def _evaluate(self, tree: Node) -> float:
        return compile_step(tree)(self.step_values)

    def _write_value(self, tree: Node) -> Node:
        return write_number(self._evaluate(tree), self._digits)

    def _choose_all_digits(self) -> dict[str, int]:
        """Settle the digits of every step's result, and return those of each step's other operands, by key."""
        while True:
            before = dict(self._result_digits)
            # From the last step back, since how many digits a result needs depends on the steps that use it.
            operand_digits = {key: self._choose_digits(key) for key in reversed(self._formulas)}
            # A digit added for one step can tip the rounding of another that uses the same result, so look again.
            if self._result_digits == before:
                return operand_digits

    def _choose_digits(self, key: str) -> int:
        """Return the fewest digits that a step's operands need for it to add up, and give earlier results that many."""
        step, formula = self._steps_by_key[key], self._formulas[key]
        if step.recalled_from or not isinstance(self.step_values.get(key), float) or not _is_worked_by_hand(formula):
            return STEP_DIGITS
        before = {used: self._result_digits[used] for used in names(formula) & self._formulas.keys()}
        for digits in range(STEP_DIGITS, MOST_DIGITS + 1):
            self._digits = digits
            self._result_digits |= {used: max(digits, least) for used, least in before.items()}
            operands_are_long = digits > self._result_digits[key] + 1
            if operands_are_long and is_nearly_half_way(self.step_values[key], self._write_result(key)):
                self._result_digits[key] += 1  # or which way it rounds would turn on very late digits of the operands
            if adds_up(self._substitute(formula), self._write_ending(key)[-1], STEP_DIGITS):
                return digits
        self._result_digits |= before  # no number of digits will do, so this step's arithmetic is not shown
        return STEP_DIGITS

    def _write_step(self, key: str, step: Step, reason: RichText) -> WrittenStep:
        name = self._write_label(step.name) if step.name else None
        expressions = [self._simplify(via, self._substitute(via, keep_letters=True)) for via in step.via]
        value = self.step_values.get(key)
        if step.formula is None:
            return WrittenStep(step, reason, name, tuple(expressions))
        if isinstance(value, tuple):
            return WrittenStep(step, reason, name, column=tuple(write_number(item, self._digits) for item in value))
        ending = self._write_ending(key)
        if not step.recalled_from and _is_worked_by_hand(step.formula):
            in_letters = self._write_in_letters(key, is_number=value is not None)
            # A quantity keeps its symbol in another unit, and "MTTF = MTTF × 12" would be a false equation.
            expressions += [formula for formula in in_letters if not (name and _is_operand_of(name, formula))]
            expressions += self._write_in_numbers(step.formula, ending[-1]) if value is not None else []
        return WrittenStep(step, reason, name, _drop_repeats(name, [*expressions, *ending]), value)

    def _write_ending(self, key: str) -> list[Node]:
        return self._write_answer(key) if key == next(reversed(self._formulas)) else [self._write_result(key)]

    def _write_in_letters(self, key: str, is_number: bool) -> Iterator[Node]:
        """Yield a step's formula in letters, if there is a letter or a name for everything in it."""
        formula = self._formulas[key]
        if children(formula) and (in_symbols := self._write_in_symbols(key)):
            yield in_symbols
        elif self._reads_well_in_letters(formula, is_number):
            yield self._substitute(formula, keep_letters=True)

    def _write_in_symbols(self, key: str) -> Node | None:
        """Return the model's own form of a step's formula with earlier steps named, or None if that cannot be done."""
        tree = self._steps_by_key[key].in_symbols
        if tree is None or any(map(is_looked_up, walk(tree))):
            return None
        earlier = {}
        for used in names(tree) & self._formulas.keys():
            label = self._labels[used]
            # A step that is called by an expression, or by nothing, is clearer as its own formula: (−ln R)^(1/β).
            shown = None if _is_one_symbol(label) else self._write_in_symbols(used)
            shown = shown or (label and self._write_label(label))
            if shown is None:
                return None
            earlier[used] = shown
        return substitute(tree, earlier)

    def _write_in_numbers(self, formula: Node, result: Node) -> Iterator[Node]:
        """Yield a formula with the numbers put in, and then with one operation left. Each must add up to `result`."""
        in_numbers = self._substitute(formula)
        if not adds_up(in_numbers, result, STEP_DIGITS):
            return
        yield in_numbers
        if isinstance(formula, Neg) or is_looked_up(formula) or not children(formula):
            return
        tries = (_leave_last_operation(in_numbers, digits) for digits in range(self._digits, MOST_DIGITS + 1))
        if shortened := next((tried for tried in tries if adds_up(tried, result, STEP_DIGITS)), None):
            yield shortened

    def _reads_well_in_letters(self, formula: Node, is_number: bool) -> bool:
        """Return whether the student knows a letter or a name for everything that a formula uses.

        A formula whose result is not a number has no later stage, so for that it is enough to know one.
        """
        # A step called λt reads well in exp(−λt), but not as a factor or a base.
        label_types = (Name, Call, Op) if isinstance(formula, Call) else (Name, Call)
        known = self._letters | {key for key, label in self._labels.items() if isinstance(label, label_types)}
        used = {
            node.name
            for node in walk_arithmetic(formula)
            if isinstance(node, Name) and not self.step_values.lists_in(node)
        }
        return used <= known or (not is_number and bool(used & (known - self._variables)))

    def _write_result(self, key: str) -> Node:
        """Return a step's result: a rounded number, or for a function of a variable, its formula with numbers in it."""
        if key in self.step_values:
            return write_number(self.step_values[key], self._result_digits[key])
        formula = self._formulas[key]
        return self._simplify(formula, self._substitute(formula))

    def _write_answer(self, key: str) -> list[Node]:
        """Return the end of the last step, which is the reference itself if that is one number or formula."""
        kind = self._solved.part.kind
        if kind is PartKind.FORMULA:
            return [self._write_result(key), fold_constants(self._solved.formula, self._digits)]
        return [write_numeric_answer(self._solved) if kind is PartKind.NUMBER else self._write_result(key)]

    def _write_label(self, label: Node) -> Node:
        return substitute_in_label(label, self._substitute)

    def _simplify(self, original: Node, substituted: Node) -> Node:
        """Do the arithmetic in `substituted`, unless it holds just the numbers that `original` was written with."""
        before, after = ({node for node in walk(tree) if isinstance(node, Num)} for tree in (original, substituted))
        return substituted if before == after else fold_constants(substituted, self._digits)

    def _substitute(self, node: Node, keep_letters: bool = False) -> Node:
        """Return a tree with numbers in place of its givens and earlier steps.

        With `keep_letters`, anything for which the student knows a letter or a name is written as that instead.
        """
        match node:
            case Name():
                return self._substitute_name(node, keep_letters)
            case Call("column"):
                return T
            case Call("total", (items,)) if not keep_letters:
                return self._write_sum(node, items)
            case Call("list_min" | "list_max" as name, (items,)) if not keep_letters:
                return self._write_extreme(name, items)
            case Call(name) if name in ("count", "to_digits") or node.keyword("of"):
                return self._write_solver_result(node)
        return with_children(node, [self._substitute(child, keep_letters) for child in children(node)])

    def _substitute_name(self, node: Name, keep_letters: bool) -> Node:
        if node.name in self._formulas:
            label = self._labels[node.name]
            return self._write_label(label) if label and keep_letters else self._write_result(node.name)
        if keep_letters and isinstance(self.step_values.get(node.name), tuple):
            return node if node.name in self._lists_by_name else T  # any other list is taken to be of times
        if keep_letters and node.name in self._letters:
            return node
        return self._variant.substitute_values(node, self._digits)

    def _write_sum(self, total: Node, items: Node) -> Node:
        """Return the sum of a short given list as 40 + 110 + 300, and any other sum as its value."""
        terms = self.step_values.column(items)
        is_given_list = isinstance(items, Name | Items) and names(items).isdisjoint(self._formulas)
        if is_given_list and len(terms) <= _MOST_TERMS:
            return chain("+", (number(to_decimal(term).normalize()) for term in terms))
        return self._write_value(total)

    def _write_extreme(self, name: str, items: Node) -> Node:
        """Return the least or greatest of a short list as min(40, 110, 300), and that of a long one as its value."""
        values = self.step_values.column(items)
        if len(values) > _MOST_TERMS:
            return self._write_value(Call(name, (items,)))
        return Call(name, tuple(write_number(value, self._digits) for value in values))

    def _write_solver_result(self, call: Node) -> Node:
        """Return the result of a call that is not worked by hand: a number, a closed form, or the word "numerical"."""
        if not free_names(call) & self._variables:
            return self._write_value(call)
        with suppress(TutorError):
            return self._variant.substitute_values(self._variant.closed_form(call, tidy=True), self._digits)
        return Name("numerical")


def _split_at_equals(piece: Piece) -> RichText:
    """Return the equation a = b = c as the pieces a, " = ", b, " = " and c. Anything else stays in one piece."""
    if isinstance(piece, Op) and piece.op == "=":
        return (*_split_at_equals(piece.left), " = ", *_split_at_equals(piece.right))
    return (piece,)


def _leave_last_operation(arithmetic: Node, digits: int) -> Node:
    """Return printed arithmetic with only its last operation left to do, as in Γ(1.5) or 0.25 + 0.5 + 1.

    The operands are computed from the digits printed, as a reader would compute them, and rounded to `digits`.
    """

    def write_operand(node: Node, is_first: bool) -> Node:
        if is_first and _is_chained(node, arithmetic):
            left, right = children(node)
            return with_children(node, [write_operand(left, True), write_operand(right, False)])
        is_numeral = not children(node.operand if isinstance(node, Neg) else node)
        value = math.nan if is_numeral else evaluate_printed(node)
        return write_number(value, digits) if math.isfinite(value) else node

    operands = [write_operand(child, is_first=index == 0) for index, child in enumerate(children(arithmetic))]
    return with_children(arithmetic, operands)


def _is_one_symbol(label: Node | None) -> bool:
    """Return whether a step's name reads as one symbol, as z, R(100) and σ² do."""
    is_power = isinstance(label, Op) and label.op == "^" and isinstance(label.left, Name)
    return is_power or isinstance(label, Name | Call)


def _is_operand_of(symbol: Node, formula: Node) -> bool:
    """Return whether a formula is arithmetic on `symbol` as printed. σ² is a symbol of its own, so √σ² is not on σ."""
    operands = () if _is_one_symbol(formula) else children(formula)
    return unicode(formula) == unicode(symbol) or any(_is_operand_of(symbol, operand) for operand in operands)


def _is_worked_by_hand(formula: Node) -> bool:
    """Return whether a formula is arithmetic that can be shown. Otherwise only its value can be."""
    return not is_opaque(formula) and not any(map(_needs_solver, walk_arithmetic(formula)))


def _needs_solver(node: Node) -> bool:
    """Return whether a node is a procedure or a query put to a model, and so is not plain arithmetic."""
    return is_worked_procedure(node) or (isinstance(node, Call) and node.keyword("of") is not None)


def _is_chained(inner: Node, outer: Node) -> bool:
    """Return whether two operations read as one, as those of a + b − c do."""
    return isinstance(inner, Op) and isinstance(outer, Op) and {inner.op, outer.op} in _CHAINED_OPERATORS


def _shorten_repeated_reasons(steps: Sequence[Step]) -> list[str]:
    """Return the reason to show for each step, without repeating those that the reader has just seen.

    A reason that is the same as the one before is dropped. Where a run of steps is done again, for another time or
    another unit, its first step says so, and the rest say nothing. A step that would repeat the reason for an
    equation stated earlier shows that equation's reminder instead.
    """
    reasons = [step.reason for step in steps]
    explained = [index for index, step in enumerate(steps) if step.reason and not step.recalled_from]
    for previous, current in pairwise(explained):
        if steps[previous].states_equation and steps[previous].reason == steps[current].reason:
            reasons[current] = ""
    seen_pairs: set[tuple[str, str]] = set()
    for previous, current in pairwise(index for index in explained if not steps[index].states_equation):
        pair = steps[previous].reason, steps[current].reason
        if pair[0] == pair[1]:
            reasons[current] = ""
        elif pair in seen_pairs:
            reasons[previous] = _AS_BEFORE if reasons[previous] else ""
            reasons[current] = ""
        seen_pairs.add(pair)
    return _use_reminders(steps, reasons)


def _use_reminders(steps: Sequence[Step], reasons: Sequence[str]) -> list[str]:
    """Return the steps' reasons, with a stated equation's reminder wherever another step repeats its reason."""
    reminders = {step.reason: step.reminder for step in steps if step.reminder}
    return [
        reason if step.states_equation else reminders.get(reason, reason)
        for step, reason in zip(steps, reasons, strict=True)
    ]


def _drop_repeats(name: Node | None, expressions: list[Node]) -> tuple[Node, ...]:
    """Return the sides of an equation without any that looks the same as another, or that is the step's own name."""
    by_appearance = {unicode(expression): expression for expression in expressions}
    return tuple(expression for expression in by_appearance.values() if expression != name)
