"""Detects mathematics that would give away an answer which the student has yet to find."""

from contextlib import suppress

from tutor.bank.problem import PartKind
from tutor.bank.variant import SolvedPart
from tutor.errors import TutorError
from tutor.expressions.tree import Neg, Node, Num, sides, walk
from tutor.solutions.evaluator import RouteEvaluator
from tutor.solver.steps.evaluation import is_opaque

_NUMBER_TOLERANCE = 2e-3  # relative; enough to recognise an answer that has been rounded to four digits
_FORMULA_TOLERANCE = 10 * _NUMBER_TOLERANCE  # a formula magnifies the rounding of its coefficients
# A short or small number turns up in formulas by chance, as the 2 of t² does, and so gives nothing away.
_MOST_CHANCE_DIGITS = 2
_LARGEST_CHANCE_VALUE = 12


class AnswerLeakFilter:
    """Detects whether an expression in a hint or in feedback would give away an answer that a student has yet to find.

    It is made for the question that the student is working on, and guards that answer and those of the problem's later
    questions. It looks for numbers, formulas and the ends of intervals, and not for choices or sets.
    """

    def __init__(self, solved: SolvedPart) -> None:
        parts = solved.variant.parts
        position = solved.part.position
        self._current = solved.part.whole
        self._unanswered: list[RouteEvaluator] = []
        for unanswered in (answer for later in parts[position:] for answer in later.ends or (later,)):
            if unanswered.part.kind.is_measured:
                with suppress(TutorError):  # a later part that cannot be solved has no answer to give away
                    self._unanswered.append(RouteEvaluator(unanswered))
        self._earlier_answers = {float(done.value) for done in parts[:position] if done.part.kind is PartKind.NUMBER}
        self._known_numbers = set(self._earlier_answers)  # and the parameters: all that the student already has
        for value in solved.variant.params.values():
            self._known_numbers.update(map(float, value if isinstance(value, tuple) else (value,)))

    def find_leaked_part(self, maths: Node) -> str | None:
        """Return the id of the first part whose answer an expression or equation gives away, or None if it is safe."""
        for answer in self._unanswered:
            if any(self._leaks(side, answer) for side in sides(maths)):
                return answer.part.whole.id
        return None

    def leaks_in_table(self, cell: Node) -> bool:
        """Return whether a number in a table gives away an answer.

        A given number or a small count does not. It is there whatever the answer is, and hiding it would point it out.
        """
        if not self.find_leaked_part(cell):
            return False
        if not isinstance(cell, Num):
            return True
        value = float(cell.text)
        return value not in self._known_numbers and not (value.is_integer() and value <= _LARGEST_CHANCE_VALUE)

    def _leaks(self, expression: Node, answer: RouteEvaluator) -> bool:
        """Return whether an expression gives away the answer to one part."""
        if answer.part.kind is PartKind.FORMULA:
            if any(map(is_opaque, walk(expression))) or answer.sample_values[0].lists_in(expression):
                return False  # only arithmetic on single values can be such an answer
            return answer.matches_reference(answer.evaluate(expression), _FORMULA_TOLERANCE)
        if _is_bare_number(expression):
            return self._is_the_answer(expression, answer)
        return self._contains_the_answer(expression, answer)

    def _is_the_answer(self, number: Node, answer: RouteEvaluator) -> bool:
        """Return whether a number is a part's answer. A later answer that equals an earlier one may be shown."""
        is_later = answer.part.whole is not self._current
        if is_later and any(_is_close(earlier, answer) for earlier in self._earlier_answers):
            return False
        return answer.matches_reference(answer.evaluate(number), _NUMBER_TOLERANCE)

    def _contains_the_answer(self, expression: Node, answer: RouteEvaluator) -> bool:
        """Return whether a part's answer is written inside a longer expression, other than by coincidence."""
        if any(_is_close(known, answer) for known in self._known_numbers):
            return False
        (reference,) = answer.reference_values
        is_conspicuous = answer.part.whole is self._current and reference > _LARGEST_CHANCE_VALUE
        numerals = [node.text for node in walk(expression) if isinstance(node, Num)]
        return any(
            _is_close(float(numeral), answer) and (is_conspicuous or len(numeral.strip("0.")) > _MOST_CHANCE_DIGITS)
            for numeral in numerals
        )


def _is_close(value: float, answer: RouteEvaluator) -> bool:
    return answer.matches_reference([value], _NUMBER_TOLERANCE)


def _is_bare_number(node: Node) -> bool:
    return isinstance(node, Num) or (isinstance(node, Neg) and isinstance(node.operand, Num))
