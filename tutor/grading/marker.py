"""The interface for marking answers to one part, and what numbers, formulas and choices have in common."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from msgspec import Struct
from msgspec.structs import replace

from tutor.answers.values import is_blank
from tutor.bank.answer_forms import split_end
from tutor.bank.variant import SolvedPart
from tutor.expressions.errors import AmbiguousAnswerError, MathError
from tutor.expressions.tree import Node
from tutor.grading.verdict import SLIP, Concern, Result, Rules, Verdict

if TYPE_CHECKING:
    from tutor.diagnosis.diagnoser import Diagnoser
    from tutor.diagnosis.messages import Diagnosis
    from tutor.grading.judge import TypedValue

MISPRINT_FEEDBACK = "That is the text's misprint: it prints {printed}, which is wrong."
_LINE_BREAK_OR_RELATION = frozenset(";\n\r\u2028=≈→>\\")  # a quick test, which spares plain numbers the next
_MAY_SHOW_WORKING = r"[;\n\r\u2028]|\d[^=≈]{0,200}(?:[=≈→]|->|\\approx)"  # lines, or a number and then "="


class Judgement(Struct, frozen=True):
    """The outcome of grading one answer: its verdict, how it was read, the feedback, and any mistake identified.

    It is the internal form of `Result`. It has no credit yet, and also says whether an instructor should review it.
    """

    verdict: Verdict
    read_as: str | None  # how the answer was understood; None if it is blank or unreadable
    feedback: str
    mistake: str | None = None  # the code of the mistake that explains a wrong answer
    is_mistake_certain: bool = True  # False if another mistake explains the answer as well
    concern: Concern | None = None  # why an instructor should review the verdict
    wrong_line: int | None = None  # the number, from 1, of the first wrong line of a working

    @property
    def certain_mistake(self) -> str | None:
        """The code of the mistake that explains the answer, or None if there is none or more than one would."""
        return self.mistake if self.is_mistake_certain else None


_BLANK = Judgement(Verdict.BLANK, None, "No answer was given.")


class Marker(ABC):
    """The base class of the graders. One grades typed answers to one part of a problem with one set of numbers.

    `grade` gives the verdict, credit and feedback, and there is a subclass for each kind of answer. Reuse an instance,
    since it keeps what it has solved. `siblings` holds the graders of all the problem's parts, by id, so that earlier
    answers can be read.
    """

    reviews_working = True  # whether an answer with several lines or an equals sign has its arithmetic checked

    def __init__(self, solved: SolvedPart, rules: Rules, siblings: Mapping[str, Marker]) -> None:
        self.solved, self.part, self.rules, self.siblings = solved, solved.part, rules, siblings

    def grade(self, text: str, earlier: Mapping[str, str] | None = None) -> Result:
        """Mark an answer, and return its verdict, credit and feedback.

        `earlier` holds the student's answers to other parts, by id, so that an error can be carried forward.
        """
        return self.to_result(text, self.assess(text, earlier))

    def assess(self, text: str, earlier: Mapping[str, str] | None = None) -> Judgement:
        """Judge any text as an answer, even blank or unreadable text. `earlier` holds other parts' answers, by id."""
        typed = text.strip()
        try:
            if is_blank(typed) and typed not in self.part.spec.choices:  # an option may be a dash
                return _BLANK
            judgement = self.judge(typed, earlier or {})
            may_show_working = not _LINE_BREAK_OR_RELATION.isdisjoint(typed) and re.search(_MAY_SHOW_WORKING, typed)
            return self._review_working(typed, judgement) if self.reviews_working and may_show_working else judgement
        except MathError as error:
            leading_spaces = len(text) - len(text.lstrip())
            position = None if error.position is None else error.position + leading_spaces
            concern = Concern.AMBIGUOUS if isinstance(error, AmbiguousAnswerError) else None
            return Judgement(Verdict.UNREADABLE, None, str(MathError(error.reason, position)), concern=concern)

    def _review_working(self, text: str, judgement: Judgement) -> Judgement:
        from tutor.grading.working.review import Explanation, review_working

        of_result = Explanation(judgement.feedback, judgement.mistake)
        feedback, mistake, wrong_line = review_working(self, text, judgement.verdict, of_result)
        is_certain = judgement.is_mistake_certain or mistake == SLIP
        return replace(
            judgement, feedback=feedback, mistake=mistake, is_mistake_certain=is_certain, wrong_line=wrong_line
        )

    def read_result(self, text: str) -> TypedValue | None:
        """Return the number or formula that readable text gives as its answer, or None if the part asks for neither."""
        return None

    def find_wrong_number(self, answer: TypedValue, arithmetic: Sequence[Node]) -> Diagnosis | None:
        """Return "one number is wrong" if the `arithmetic` behind an answer shows it. Only a number's marker can."""
        return None

    def to_result(self, text: str, judgement: Judgement) -> Result:
        """Return the public result for the answer `text` and its judgement, with the credit that the rules give it."""
        is_slip = judgement.mistake == SLIP and judgement.wrong_line is not None
        return Result(
            problem=self.part.problem.id,
            part=self.part.id,
            answer=text,
            read_as=judgement.read_as,
            verdict=judgement.verdict,
            credit=self.rules.credit_for(judgement.verdict, is_slip),
            mistake=judgement.mistake,
            feedback=judgement.feedback,
            wrong_line=judgement.wrong_line,
        )

    @abstractmethod
    def judge(self, text: str, earlier: Mapping[str, str]) -> Judgement:
        """Apply the marking rule to text that is stripped and not blank. Raise MathError if it cannot be read."""

    @abstractmethod
    def preview(self, text: str) -> str:
        """Return how an answer is understood, with no hint of whether it is right. Raise MathError if it is not."""

    def preview_alternatives(self, text: str) -> list[str]:
        """Return what else readable text could mean, besides its `preview`. That is nothing unless it is ambiguous."""
        return []

    @abstractmethod
    def is_same_answer(self, first: str, second: str) -> bool:
        """Whether two texts give the same answer, as 0.5 and 1/2 do. Raise MathError if one cannot be read."""

    @abstractmethod
    def repeats_misprint(self, text: str) -> bool:
        """Whether a readable answer is the one that the textbook prints, and the textbook is wrong."""

    @cached_property
    def diagnoser(self) -> Diagnoser:
        """The finder of the mistakes behind wrong answers. It needs the steps, so it is loaded only on first use."""
        from tutor.diagnosis.diagnoser import Diagnoser

        return Diagnoser(self.solved)

    def value_to_carry(self, text: str) -> Node | None:
        """Return an answer to this part as an expression from which a later part can be worked out.

        Return None if no error can be carried forward from it, as from a choice or an impossible value.
        """
        return None

    def end_to_carry(self, text: str, end: str) -> Node | None:
        """Do as `value_to_carry` does, for the "lower" or "upper" end of an answer that is an interval."""
        return None

    def read_earlier_answer(self, id: str, earlier: Mapping[str, str]) -> Node | None:
        """Return the student's value for the part "b" or the end "b.lower", or None if no error is carried from it."""
        whole, end = split_end(id)
        if not (text := earlier.get(whole)):
            return None
        return self.siblings[whole].end_to_carry(text, end) if end else self.siblings[whole].value_to_carry(text)

    @property
    def printed(self) -> str | None:
        """The answer that the textbook prints. None if it prints none, or if these are not the textbook's numbers."""
        printed = self.part.spec.printed
        return printed if printed and self.solved.variant.is_textbook else None
