"""The "work" command: a scratch pad that collects a working line by line, until the student submits it.

The pad checks only each line's own arithmetic. It never looks at the right answer or the method, so it cannot be used
to try answers out for free.
"""

import math

from tutor.answers.working.lines import split_lines
from tutor.expressions.errors import MathError
from tutor.grading.marker import Marker
from tutor.grading.working.arithmetic import CheckedWorking
from tutor.grading.working.review import describe_inequality
from tutor.practice.reply import PassageRole, Reply, note, passage
from tutor.render.document import LabelledList

_USAGE = (
    'Type your working, a line at a time. "submit" gives its last result as your answer, "undo" takes a line back, '
    'and "cancel" closes the pad.'
)


class ScratchPad:
    """The lines of calculation that a student types after "work" in a quiz, before submitting them as an answer.

    `marker` grades the part that they are for. Each line's arithmetic is checked only if `gives_feedback`, which an
    exam turns off.
    """

    def __init__(self, marker: Marker, gives_feedback: bool) -> None:
        self.marker, self.gives_feedback = marker, gives_feedback
        self.lines: list[str] = []

    @property
    def text(self) -> str:
        """The whole working, as it is submitted."""
        return "\n".join(self.lines)

    @property
    def line_count(self) -> int:
        """The number of the last line. One entry with semicolons counts as several lines."""
        return max((line.number for line in split_lines(self.text)), default=0)

    def show(self) -> Reply:
        """Return the lines so far, and how to use the pad."""
        rows = [(f"Line {line.number}", (line.text,)) for line in split_lines(self.text)]
        checking = " The arithmetic of each line is checked, at no cost." if self.gives_feedback else ""
        return passage(PassageRole.RECAP, [LabelledList(rows)] if rows else []) + note(_USAGE + checking)

    def add(self, text: str) -> Reply:
        """Add a line, and return what its arithmetic shows. One that would make the working too long is refused."""
        first = self.line_count + 1
        try:
            split_lines(f"{self.text}\n{text}")
        except MathError as error:
            return note(f"{error.reason} That line was not added.", "warning")
        self.lines.append(text)
        lead = f"Line {first}:" if self.line_count <= first else f"Lines {first} to {self.line_count}:"
        if not self.gives_feedback:
            return note(text, lead=lead)
        working = CheckedWorking(self.text, self.marker.solved)
        false_links = [link for link in working.false_links if link.right.line >= first]
        if false_link := next((link for link in false_links if link.is_certain), None):
            return note(f'{describe_inequality(false_link)}. "undo" takes it back.', "bad", lead)
        if not false_links and max(working.true_lines, default=0) >= first:
            return note("The arithmetic holds.", "good", lead)
        return note(f"Noted, but not checked. {_explain_unchecked(working, first)}", lead=lead)

    def undo(self) -> Reply:
        """Take back what was added last, and say what that was."""
        return note(f"Taken back: {self.lines.pop()}" if self.lines else "The pad is empty.")


def _explain_unchecked(working: CheckedWorking, first: int) -> str:
    """Return a sentence on why the lines from number `first` on were found neither true nor false."""
    if any(link.right.line >= first for link in working.false_links):
        return "Its two sides differ as written, which rounding or a change of unit may explain."
    chains = [chain for chain in working.chains if chain.terms and chain.terms[-1].line >= first]
    terms = [term for chain in chains for term in chain.terms]
    if not terms or any(math.isnan(working.values[term.key].value) for term in terms):
        return "It could not be worked out as arithmetic."
    if all(term.numeral is not None for term in terms):
        return "It has a value, but no readable arithmetic to compare it with."
    if all(len(chain.terms) == 1 for chain in chains):
        return 'It states no result to compare. To have a line checked, end it with "=" and its value.'
    return "It has no calculation followed by its result."


def describe_false_arithmetic(marker: Marker, text: str) -> str:
    """Return a sentence on the first false "=" in a student's calculation, or "" if there is none.

    An example is "On line 2, 75/1750 is not 0.4286." `marker` grades the part that the calculation is for.
    """
    link = next((link for link in CheckedWorking(text, marker.solved).false_links if link.is_certain), None)
    return f"On line {link.right.line}, {describe_inequality(link)}." if link else ""
