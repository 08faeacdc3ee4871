"""What a quiz and an exam share. Each is a state machine: a line goes in, and a reply comes out.

It never waits, reads or prints, so that the terminal and the browser page can both drive it.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum
from typing import TYPE_CHECKING

from tutor.bank.problem import PartKind
from tutor.bank.template import RichText
from tutor.expressions.errors import MathError
from tutor.grading.marker import Marker
from tutor.practice import calculator
from tutor.practice.commands import Command, parse_command
from tutor.practice.reply import PassageRole, Reply, note, passage
from tutor.render.document import Paragraph
from tutor.render.results import typeset_reading

if TYPE_CHECKING:
    from tutor.practice.scratch_pad import ScratchPad

_NOT_MARKED = 'That was taken as a question. If it was your answer, type it again after "answer:".'


class Phase(Enum):
    """The stage that a quiz or an exam has reached."""

    ASKING = "asking"  # a part is waiting for its answer
    BETWEEN = "between"  # a quiz's problem is over, and "next" moves on
    REVIEW = "review"  # an exam's last part is past, and it can be handed in
    OVER = "over"


class Dialogue(ABC):
    """A quiz or an exam. Call `start` once, and then `send` each line that the student types, until it is over."""

    phase = Phase.ASKING
    checks_working = True  # whether the scratch pad says anything about a line

    def __init__(self) -> None:
        self.calculator = calculator.QuizCalculator()
        self._pads: dict[Marker, ScratchPad] = {}

    @property
    def pad(self) -> ScratchPad | None:
        """The scratch pad that is open for the part being asked, or None if none is."""
        return self._pads.get(self.marker) if self._pads and self.marker else None

    @abstractmethod
    def start(self) -> Reply:
        """Begin, and return the first problem and question."""

    def send(self, line: str) -> Reply:
        """Act on a line that the student typed, whether an answer or a command, and return what to show them."""
        if self.phase is Phase.OVER:
            return []
        command, text = self._parse(line)
        if command is Command.QUIT:
            return self.stop()
        if command is Command.CALC:
            return self._calculate(text)
        if command is Command.WORK:
            return self._open_pad()
        if (pad := self.pad) and command in (Command.ANSWER, Command.HAND_IN):
            return self._respond_in_pad(pad, "submit" if command is Command.HAND_IN else text)
        return self.respond(command, self.calculator.expand_ans(text))

    def _parse(self, line: str) -> tuple[Command, str]:
        """Return the command that a line gives, and its text. A question about the subject gives `Command.LEARN`."""
        command, text = parse_command(line, self.marker)
        if command is not Command.ANSWER or not (any(map(str.isalpha, text)) or text.endswith("?")):
            return command, text
        from tutor.practice.asking import remove_offer

        if self.is_question(text):
            return Command.LEARN, text
        offered = remove_offer(text)
        is_clearer = offered != text and not self.can_read_as_answer(text) and self.can_read_as_answer(offered)
        return command, offered if is_clearer else text

    def is_question(self, text: str) -> bool:
        """Return whether a line that is no command asks about the subject, and is neither an answer nor working."""
        if not any(map(str.isalpha, text)):
            return False
        from tutor.practice import asking

        marker = self.marker
        options = list(marker.part.shown_choices.values()) if marker and marker.part.kind.has_options else []
        if asking.is_plain_question(text) or self._asks_beyond_answer(text):
            return text.casefold().rstrip("?") not in map(str.casefold, options)
        could_ask = asking.may_be_question(text, options) or asking.is_mostly_words(text, options)
        return not self.pad and could_ask and not any(map(self.can_read_as_answer, {text, asking.remove_offer(text)}))

    def _asks_beyond_answer(self, text: str) -> bool:
        """Whether a line has a question's form, and does more than offer an answer. Working and essays never do."""
        from tutor.practice.asking import asks_beyond_option, asks_beyond_value

        if self.pad or not self.marker or (kind := self.marker.part.kind) is PartKind.BY_HAND:
            return False
        return asks_beyond_option(text) if kind.has_options else asks_beyond_value(text)

    def can_read_as_answer(self, text: str) -> bool:
        """Return whether text can be read as an answer to the part that is being asked, or to its current step."""
        if marker := self.marker:
            for typeset in (self.typeset_answer, typeset_reading):
                with suppress(MathError):
                    typeset(marker, text)
                    return True
        return False

    def note_not_marked(self, question: str) -> Reply:
        """Return a note on how to give a question as the answer after all, or nothing if it cannot be one."""
        from tutor.practice.asking import may_be_question

        if not (question and self.marker):
            return []
        has_answer = not self.marker.part.kind.is_measured or re.search(r"\b\d", question)
        could_be_answer = has_answer and (self.can_read_as_answer(question) or not may_be_question(question))
        return note(_NOT_MARKED) if could_be_answer else []

    def _open_pad(self) -> Reply:
        from tutor.practice.scratch_pad import ScratchPad

        if not (marker := self.marker):
            return note("No part is being asked, so there is nothing to work on.")
        return self._pads.setdefault(marker, ScratchPad(marker, self.checks_working)).show()

    def _respond_in_pad(self, pad: ScratchPad, text: str) -> Reply:
        """Act on one of the pad's own commands, or add the text as a line. An unreadable working stays in the pad."""
        match text.lower().strip(":/.! "):
            case "":
                return pad.show()
            case "undo":
                return pad.undo()
            case "cancel":
                del self._pads[pad.marker]
                return note("The pad is closed, and nothing was submitted.")
            case "submit" | "done":
                try:
                    pad.marker.preview(pad.text)
                except MathError as error:
                    reason = error.reason if pad.lines else "The pad is empty."
                    return note(f'{reason} Add a line with your answer, or type "cancel".', "warning", "Not submitted.")
                del self._pads[pad.marker]
                return self.submit_working(pad.marker, pad.text)
        return pad.add(self.calculator.expand_ans(text))

    def submit_working(self, marker: Marker, text: str) -> Reply:
        """Take the working from the scratch pad as the answer to the marker's part, and return what to show."""
        return self.respond(Command.ANSWER, text)

    @abstractmethod
    def respond(self, command: Command, text: str) -> Reply:
        """Act on any command but "quit", "calc" and "work". `text` is the answer, or the part that "back" names."""

    @abstractmethod
    def stop(self) -> Reply:
        """End the dialogue wherever it has got to, and return the closing summary or the marked paper."""

    @property
    @abstractmethod
    def marker(self) -> Marker | None:
        """The marker of the part that is being asked, or None if no part is."""

    @abstractmethod
    def solve_ahead(self) -> Iterator[None]:
        """Do the slow work that the next reply may need, yielding after each short slice. Run it while idle."""

    def solve_next_problem(self) -> Iterator[None]:
        """Do the slow work for the problem after this one, if that is known, yielding after each short slice.

        These slices share no state with a reply until that problem begins, so another thread may go on with them.
        """
        return iter(())

    def preview(self, line: str) -> RichText:
        """Return how a line would be read, without sending it and with no hint of whether it is right.

        That is empty for a line of the scratch pad, and for any command but "calc". Raise MathError if the line could
        not be read.
        """
        command, text = self._parse(line)
        if command is Command.CALC and text:
            return self.calculator.preview(text)
        if command is Command.ANSWER and text and self.marker and not self.pad:
            return ("Read as ", *self.typeset_answer(self.marker, self.calculator.expand_ans(text)))
        return ()

    def typeset_answer(self, marker: Marker, text: str) -> RichText:
        """Return an answer to the marker's part as it is understood, for display. Raise MathError if it is not."""
        return typeset_reading(marker, text)

    def _calculate(self, text: str) -> Reply:
        if not text:
            return note(calculator.USAGE)
        try:
            return passage(PassageRole.CALCULATION, [Paragraph(self.calculator.calculate(text), "Calculator:", "good")])
        except MathError as error:
            return note(error.reason, "warning", "Calculator:")
