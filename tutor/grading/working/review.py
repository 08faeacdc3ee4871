"""Adds to the verdict on a working's last result what its lines show: the first wrong one, and whether it is a slip."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple, Protocol

from tutor.answers.working.lines import split_lines
from tutor.answers.working.terms import as_numeral
from tutor.grading.verdict import SLIP, Verdict
from tutor.grading.working.arithmetic import CheckedWorking, FalseLink, Reworking, list_results
from tutor.grading.working.method import MethodChecker

if TYPE_CHECKING:
    from tutor.bank.variant import SolvedPart
    from tutor.diagnosis.diagnoser import Diagnoser
    from tutor.diagnosis.messages import Diagnosis
    from tutor.expressions.tree import Node
    from tutor.grading.judge import TypedValue

_LONGEST_QUOTATION = 80  # characters
_REACHES_REFERENCE = 0.01  # relative. A reworking still has the table values and constants that the student typed
_MOST_DOUBTFUL_LINKS = 8  # each is tried by working the whole working again


class Explanation(NamedTuple):
    """What is said about an answer: the feedback, the code of its mistake, and the number of its first wrong line."""

    feedback: str
    mistake: str | None
    wrong_line: int | None = None


class _Marker(Protocol):
    """What the review needs of a part's marker."""

    solved: SolvedPart

    @property
    def diagnoser(self) -> Diagnoser:
        """The finder of the mistakes behind wrong answers."""

    def read_result(self, text: str) -> TypedValue | None:
        """Return the value that a working gives as its answer, or None for a choice."""

    def find_wrong_number(self, answer: TypedValue, arithmetic: Sequence[Node]) -> Diagnosis | None:
        """Return "one number is wrong" if the `arithmetic` behind an answer contradicts the mistake with its value."""


def review_working(marker: _Marker, text: str, verdict: Verdict, of_result: Explanation) -> Explanation:
    """Check the lines of a student's calculation, and return feedback that names the first wrong one, if one is found.

    `verdict` and `of_result` are the verdict and feedback for the final result alone. False arithmetic is pointed out
    whatever the verdict, and a wrong method is looked for only if that is "incorrect". The verdict never changes.
    """
    working = CheckedWorking(text, marker.solved)
    false_link = next((link for link in working.false_links if link.is_certain), None)
    if verdict is Verdict.INCORRECT and (answer := marker.read_result(text)) is not None:
        return _WrongWorking(marker, text, working, answer).explain(of_result, false_link)
    if false_link is None:
        return of_result
    remark = _describe_false_link(text, false_link)
    if verdict.is_right:
        remark = f"But look again at your working. {remark}"
    return Explanation(f"{of_result.feedback} {remark}", of_result.mistake, false_link.right.line)


def describe_inequality(link: FalseLink) -> str:
    """Return words for a false "=" in a student's calculation, without the true value: "75/1750 is not 0.4286"."""
    return f"{_shorten(link.left.text)} is not {_shorten(link.right.text)}"


class _WrongWorking:
    """A working whose last result, `answer`, is wrong."""

    def __init__(self, marker: _Marker, text: str, working: CheckedWorking, answer: TypedValue) -> None:
        self._marker, self._text, self._working, self._answer = marker, text, working, answer
        self._evaluator = marker.diagnoser.values
        self._result = float(answer.values[self._evaluator.middle_index])

    def explain(self, of_result: Explanation, false_link: FalseLink | None) -> Explanation:
        """Return what to say of the first wrong line. `false_link` is the first that is surely false, if any."""
        if slip := self._find_slip():
            feedback = f"{_describe_false_link(self._text, slip)} Your method is right, so work on again from there."
            return Explanation(feedback, SLIP, slip.right.line)
        has_lines, method = len(split_lines(self._text)) > 1, None
        if has_lines:
            checker = MethodChecker(self._marker.diagnoser, self._working)
            method = checker.find_wrong_line(self._result, as_numeral(self._answer.reading.tree), self._is_right)
        if false_link and not (method and method.is_located and method.line < false_link.right.line):
            # A cause that was guessed from the last number alone is not to be trusted after false arithmetic.
            feedback = f"{_describe_false_link(self._text, false_link)} Put that right, and check your method too."
            return Explanation(feedback, None, false_link.right.line)
        of_result = self._check_cause(of_result)
        if not has_lines:
            return of_result
        if method is None:
            is_checked = self._working.true_lines and not self._working.false_links
            arithmetic = "The arithmetic that could be checked holds, so look at your method. " if is_checked else ""
            fault = f"{arithmetic}It is not certain which line goes wrong."
        elif method.is_located:
            fault = f"{_quote_line(self._text, method.line)}: this is not the value that is needed here."
        else:
            advice = "Check its formula, and what you put into it."
            fault = f"{_quote_line(self._text, method.line)}: this does not give what is asked for. {advice}"
        cause = f" {of_result.feedback}" if of_result.mistake else self._marker.diagnoser.starting_hint
        return Explanation(fault + cause, of_result.mistake, method.line if method else None)

    def _check_cause(self, of_result: Explanation) -> Explanation:
        """Return the explanation of the last result, or "one number is wrong" if the lines contradict its cause."""
        if not of_result.mistake:
            return of_result
        terms = [term for chain in self._working.chains for term in chain.terms]
        used_by_name = {key for term in terms for key in term.sources}
        arithmetic = [term.tree for term in terms if term.numeral is None or term.key in used_by_name]
        found = self._marker.find_wrong_number(self._answer, arithmetic)
        return Explanation(found.message, found.code) if found else of_result

    def _find_slip(self) -> FalseLink | None:
        """Return the first false link, if the working reaches the right answer once its arithmetic is put right.

        A link that may not be false counts only if the working does not get there with that link left as it is.
        """
        working = self._working
        for as_running in (False, True):
            kept: dict[str, float] = {}
            doubtful = [link.right.key for link in working.false_links if not link.is_certain][:_MOST_DOUBTFUL_LINKS]
            for key in doubtful:
                trial = kept | {key: working.values[key].value}
                if self._is_right(working.rework(trial, as_running)):
                    kept = trial
            if working.false_links and self._is_right(working.rework(kept, as_running)):
                links = (link for link in working.false_links if link.is_certain or link.right.key in doubtful)
                return next((link for link in links if link.right.key not in kept), None)
        return None

    def _is_right(self, reworking: Reworking, tolerance: float = _REACHES_REFERENCE) -> bool:
        """Return whether the last result is the right answer, to a relative `tolerance`, in a reworking."""
        value, right = self._rework_result(reworking), self._evaluator.reference_values[self._evaluator.middle_index]
        if not math.isfinite(value) or not self._answer.unit_fits:
            return False
        if self._marker.solved.part.is_count:
            return math.isclose(value, right)
        is_changed = not math.isclose(value, self._result)
        return is_changed and abs(value - right) <= tolerance * self._evaluator.error_scale(right)

    def _rework_result(self, reworking: Reworking) -> float:
        """Return what the last result becomes in a reworking, in the part's unit. It is NaN if that is not known."""
        results = list_results(self._working.chains, self._working.values)
        numeral = as_numeral(self._answer.reading.tree)
        if not results:
            return math.nan
        last = results[-1][1]
        before, after = self._working.values[last.key].value, reworking.values[last.key]
        if self._marker.solved.part.is_count and math.isfinite(after):
            return self._round_as_student_did(reworking)
        if numeral is not None and last.numeral not in (numeral, numeral / 100):
            before, after = float(numeral), self._working.rework_number(numeral, reworking)
        return after * (self._result / before) if before else after

    def _round_as_student_did(self, reworking: Reworking) -> float:
        """Return a count in a reworking, rounded the way in which the student rounded the last value before it."""
        for term in reversed([term for chain in self._working.chains for term in chain.terms]):
            before, after = self._working.values[term.key].value, reworking.values.get(term.key, math.nan)
            if 0 < abs(before - self._result) < 1 and math.isfinite(after):
                return math.ceil(after) if self._result > before else math.floor(after)
        return reworking.carry(Decimal(self._result))


def _describe_false_link(text: str, link: FalseLink) -> str:
    return f"{_quote_line(text, link.right.line)}: {describe_inequality(link)}."


def _quote_line(text: str, number: int) -> str:
    line = next(line for line in split_lines(text) if line.number == number)
    return f'Line {number}, "{_shorten(line.text)}"'


def _shorten(text: str) -> str:
    """Return a student's text fit to be quoted: on one line, not too long, and with no control characters."""
    shown = "".join(character if character.isprintable() else " " for character in text)
    return shown if len(shown) <= _LONGEST_QUOTATION else shown[: _LONGEST_QUOTATION - 3] + "..."
