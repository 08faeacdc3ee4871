"""Writes the feedback for a diagnosis, in words that are true and that give no answer away."""

import math
from collections.abc import Sequence
from functools import cached_property

from msgspec import Struct
from msgspec.structs import replace

from tutor.bank.template import to_plain_text
from tutor.diagnosis.candidates import CandidateError
from tutor.diagnosis.catalogue import MISTAKES, describe_cause
from tutor.diagnosis.rules.arithmetic import STOPPED_EARLY
from tutor.diagnosis.rules.rule import MistakeRule
from tutor.expressions.folding import fold_constants
from tutor.expressions.notation import split_name, unicode
from tutor.expressions.tree import Call, Name, Neg, Node, children, names, substitute, with_children
from tutor.solutions.answer_leaks import AnswerLeakFilter
from tutor.solutions.evaluator import RouteEvaluator
from tutor.solutions.notation import substitute_in_label, write_number
from tutor.solver.route import Route
from tutor.solver.steps.builder import FILLER_REASONS
from tutor.solver.steps.evaluation import REDUCTIONS, StepValues, compile_step, is_opaque, walk_arithmetic

# Names that a student knows without having seen the worked solution.
_FAMILIAR_NAMES = frozenset({"R", "F", "t", "z", "lambda", "MTTF", "theta", "beta"})
_LONGEST_QUOTED_FORMULA = 32  # in characters: it has to be read inside a sentence
_MOST_ACTIONS_OFFERED = 2
_DIGITS_SHOWN = 4
_SHRINKAGE = 0.987  # below 1, so that a probability stays one
_SLIP_OPENING = "This may be a slip: it is what you get if you"


class Diagnosis(Struct, frozen=True):
    """The mistake found behind a wrong answer: its code, a short cause for reports, and the student's feedback."""

    code: str
    cause: str
    message: str
    sure: bool = True  # False if another mistake explains the answer as well; then reports count neither
    is_listed: bool = False  # the answer is one that the problem's author listed as wrong

    @property
    def is_approximation(self) -> bool:
        """Whether the mistake is to use one of the subject's standard approximations, such as the rare-event sum."""
        return self.code in MISTAKES and MISTAKES[self.code].is_approximation

    @classmethod
    def from_rule(cls, rule: MistakeRule, message: str = "") -> "Diagnosis":
        """Return the diagnosis that names a rule's mistake, with `message` or else the rule's own message."""
        return cls(rule.code, describe_cause(rule.code), message or rule.message)


def combine_diagnoses(diagnoses: Sequence[Diagnosis]) -> Diagnosis:
    """Merge one or more diagnoses of the same wrong answer into the one that the student is given.

    If all have the same mistake code, that is the first. Otherwise it is the first, marked as not sure, with a message
    that also offers the next different mistake.
    """
    first = diagnoses[0]
    other = next((diagnosis for diagnosis in diagnoses if diagnosis.code != first.code), None)
    if other is None:
        return first
    message = f"Two mistakes give this, and it may be either. One: {first.message} The other: {other.message}"
    return replace(first, message=message, sure=False)


def add_complement(diagnosis: Diagnosis) -> Diagnosis:
    """Return a copy of a diagnosis whose message adds that the student may also have confused R with F = 1 − R.

    It is for an answer that is 1 minus what the diagnosed mistake gives. Only the message changes.
    """
    message = (
        f"Two things may have gone wrong. {diagnosis.message} Also, check whether the question asks for the chance of "
        "working or the chance of failing: each is 1 minus the other."
    )
    return replace(diagnosis, message=message)


class FeedbackWriter:
    """Words the feedback on a wrong answer to one part of a problem: the mistake that was found, or how to start.

    It quotes the student's own version of the numbers, but no intermediate result that would give away the answer to
    this part or a later one.
    """

    def __init__(self, values: RouteEvaluator) -> None:
        self._values, self._variant = values, values.solved.variant
        self._free_symbols = {"t", *values.part.problem.spec.symbols}

    def write_diagnosis(self, candidates: Sequence[CandidateError]) -> Diagnosis:
        """Return the diagnosis for one or more candidate errors that explain an answer equally well.

        The first gives the code. If another has a different code, the diagnosis is unsure and offers both.
        """
        first = candidates[0]
        if first.rule is STOPPED_EARLY:
            return Diagnosis.from_rule(STOPPED_EARLY, self._describe_early_stop(first.formula, first.route))
        if first.action:
            return self._diagnose_slips(candidates)
        if any(candidate.is_likely for candidate in candidates):
            # Beside a likely candidate, a common mistake made inside one step is no second explanation.
            candidates = [candidate for candidate in candidates if candidate.is_likely or not candidate.rule.is_common]
        if first.is_likely:  # nor is the same formula, reached by a rarer mistake
            candidates = [first, *(other for other in candidates[1:] if not self._is_same_formula(first, other))]
        candidates = [candidate for candidate in candidates if not candidate.rule.is_rare] or candidates
        return combine_diagnoses([self._diagnose_rule(candidate.rule) for candidate in candidates])

    def write_starting_hint(self) -> str:
        """Return " Tip: ...", to follow other feedback when no mistake is found, or "" if there is no hint.

        The hint is the reason given for the first step. If that is the only step, the part's `idea` is preferred.
        """
        reasons = [step.reason for step in self._values.shown_route.steps if not step.recalled_from]
        first_reason, idea = reasons[0] if reasons else "", self._values.part.spec.idea
        first_reason = "" if first_reason in FILLER_REASONS else first_reason
        hint = (first_reason or idea) if len(reasons) > 1 else (idea or first_reason)
        return f" Tip: {self._fill_template(hint)}" if hint else ""

    def describe_node(self, node: Node, route: Route | None) -> str:
        """Return words by which a student would know one node of a route's formula.

        That is its step's name if it has a familiar one, such as "R(100)", or else its numbers, such as "0.012 × 100".
        If those are too long or would give an answer away, it is "one of the intermediate results".
        """
        if route and (name := self._name_step(node, route)):
            return name
        in_numbers = self._put_in_numbers(node)
        if in_numbers is not None:
            text = unicode(in_numbers)
            if len(text) <= _LONGEST_QUOTED_FORMULA and not self._gives_answer_away(node, in_numbers):
                return text
        return "one of the intermediate results"

    def _is_same_formula(self, first: CandidateError, other: CandidateError) -> bool:
        """Return whether two candidates agree with other givens too, and so by algebra rather than by chance."""
        return math.isclose(*(compile_step(candidate.formula)(self._other_givens) for candidate in (first, other)))

    @cached_property
    def _other_givens(self) -> StepValues:
        """The values for a formula, with each given that is one number made smaller by a share of its own."""
        values = self._values.sample_values[self._values.middle_index]
        changed = StepValues(values, values.get_scope, values.solve)
        for place, (name, given) in enumerate(self._values.givens.items(), start=1):
            if isinstance(given, float):
                changed[name] = given * _SHRINKAGE**place
        return changed

    def _fill_template(self, template: str) -> str:
        """Return an author's or a step's text as plain text, with this variant's numbers in it."""
        return to_plain_text(self._variant.fill_text(template))

    def _diagnose_rule(self, rule: MistakeRule) -> Diagnosis:
        if not rule.is_authored:
            return Diagnosis.from_rule(rule)
        message = self._fill_template(rule.message)
        return Diagnosis(rule.code, cause=message, message=message)

    def _describe_early_stop(self, result: Node, route: Route | None) -> str:
        step = route.steps_by_formula.get(result) if route else None
        if step and step.recalled_from:
            return f"That is {self.describe_node(result, route)} again. This part goes further."
        if step and step.reason:
            return (
                f'You seem to have stopped early. That is the result of this step: "{self._fill_template(step.reason)}"'
            )
        return f"You seem to have stopped early. That is {self.describe_node(result, route)}, a step on the way."

    def _diagnose_slips(self, slips: Sequence[CandidateError]) -> Diagnosis:
        """Return one sentence, "This may be a slip: ...", for slips that all give the student's answer."""
        first = slips[0]
        # The same slip shows up in every route, so each mistake is described from the first route that has it.
        first_routes = {slip.rule.code: slip.route for slip in reversed(slips)}
        described = [slip for slip in slips if slip.route is first_routes[slip.rule.code]]
        actions = list(dict.fromkeys(map(self._describe_action, described)))
        alternatives = ", or if you ".join(actions[:_MOST_ACTIONS_OFFERED])
        message = f"{_SLIP_OPENING} {alternatives}."
        return Diagnosis(first.rule.code, describe_cause(first.rule.code), message, sure=len(first_routes) == 1)

    def _describe_action(self, slip: CandidateError) -> str:
        operands = {letter: self.describe_node(node, slip.route) for letter, node in slip.operands.items()}
        return slip.action.format(**operands)

    def _name_step(self, node: Node, route: Route) -> str | None:
        """Return a familiar name for the node, if it is the result of a step before the last."""
        step = route.steps_by_formula.get(node)
        if not step or node == route.formula or not children(node):
            return None
        if step.recalled_from:
            return f"the result from ({step.recalled_from})"
        if step.name and _is_familiar(step.name):
            return unicode(substitute_in_label(substitute(step.name, route.expanded), self._evaluate))
        return None

    def _put_in_numbers(self, node: Node) -> Node | None:
        """Return the node in numbers with only its last operation left undone, as in exp(−0.2). None if it has none."""
        works_on_lists = bool(self._values.sample_values[0].lists_in(node))
        has_symbols = bool(names(node) & self._free_symbols)
        if works_on_lists or (has_symbols and any(map(is_opaque, walk_arithmetic(node)))):
            return None
        if isinstance(node, Neg):
            operand = self._put_in_numbers(node.operand)
            return None if operand is None else Neg(operand)
        is_sum_over_data = isinstance(node, Call) and node.name in REDUCTIONS
        if is_opaque(node) or is_sum_over_data or not children(node):
            return self._evaluate(node)
        return with_children(node, [self._evaluate(child) for child in children(node)])

    def _evaluate(self, node: Node) -> Node:
        """Return the node's value as a rounded number or, if it has a free symbol such as t, as a formula in that."""
        is_literal = not (children(node) or isinstance(node, Name))
        if is_literal or names(node) & self._free_symbols:
            return fold_constants(self._variant.substitute_values(node, _DIGITS_SHOWN), _DIGITS_SHOWN)
        return write_number(compile_step(node)(self._values.sample_values[0]))

    def _gives_answer_away(self, node: Node, in_numbers: Node) -> bool:
        is_worked_out = bool(children(node))  # a bare given or constant tells the student nothing new
        return is_worked_out and self._leak_filter.find_leaked_part(in_numbers) is not None

    @cached_property
    def _leak_filter(self) -> AnswerLeakFilter:
        return AnswerLeakFilter(self._values.solved)


def _is_familiar(step_name: Node) -> bool:
    """Return True for a name such as R(100), z or λt, and False for a letter that only the worked solution uses."""
    return isinstance(step_name, Call) or {split_name(name)[0] for name in names(step_name)} <= _FAMILIAR_NAMES
