"""What a quiz and an exam share: the console, the clock, the record, and the choice of numbers."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol

from tutor.bank.library import Bank
from tutor.bank.variant import Variant
from tutor.grading.marker import Marker
from tutor.grading.paper import Paper
from tutor.practice import schedule
from tutor.practice.attempt import Attempt
from tutor.practice.planner import History, Pick
from tutor.practice.store import Event, Store
from tutor.render import pages
from tutor.render.document import Block, say

_COMMANDS = {"?": "hint", "h": "hint", "s": "skip", "q": "quit", "exit": "quit"}
_COMMANDS |= {word: word for word in ("hint", "skip", "solution", "quit", "help")}


class Console(Protocol):
    def show(self, blocks: Iterable[Block]) -> None: ...

    def ask(self) -> str:
        """A line of input. Raises EOFError at its end."""


class Quit(Exception):
    pass


@dataclass(frozen=True)
class Session:
    bank: Bank
    store: Store
    console: Console
    clock: Callable[[], datetime]
    seed: int | None = None
    textbook: bool = False

    def tell(self, text: str, tone: str = "quiet", lead: str = "") -> None:
        self.console.show([say(text, tone, lead)])

    def start(self, pick: Pick, history: History, position: str, exam: bool = False) -> Round:
        """Shows a problem's statement, picking up an interrupted sitting unless numbers were asked for."""
        problem = self.bank.problem(pick.problem)
        sitting = None if exam or self.textbook or self.seed is not None else history.interrupted(problem.id)
        if sitting:
            round = Round(self, Variant(problem, sitting.seed, sitting.values(), cached=True), exam, sitting.id)
        else:
            round = Round(self, self._variant(pick, history), exam)
        heading, origin, *statement = pages.introduction(self.bank, round.variant)
        reason = "resumed" if sitting else "" if exam else pick.reason
        note = [say(" · ".join(filter(None, (position, reason))), "quiet")] if position or reason else []
        warnings = pages.errata_of(self.bank, round.variant, None, warnings=True)
        self.console.show([heading, origin, *note, *statement, *warnings])
        return round

    def _variant(self, pick: Pick, history: History) -> Variant:
        problem = self.bank.problem(pick.problem)
        last = history.latest.get(problem.id)
        if self.seed is not None or self.textbook or last is None or not problem.varies:
            return Variant(problem, self.seed, cached=True)
        for _ in range(10):  # a small range may repeat last time's numbers
            variant = Variant(problem, random.randrange(1, 100_000), cached=True)
            if variant.params != last.values() and not variant.is_textbook:
                break
        return variant

    def listen(self, marker: Marker) -> tuple[str | None, str]:
        """A command, or None, and the text typed. What could be an answer is never a command."""
        try:
            text = self.console.ask().strip()
        except EOFError:
            raise Quit from None
        word = text[:20].lower()
        answers = {
            *(spelling.lower() for spelling, _ in marker.part.vocabulary),
            *map(str.lower, marker.part.spec.choices),
        }
        command = None if word in answers else _COMMANDS.get(word.lstrip(":/"))
        if command == "quit":
            raise Quit
        return command, text


class Round:
    """One problem being worked. Its sitting is stored with the first event, so a mere look leaves no trace."""

    def __init__(self, session: Session, variant: Variant, exam: bool, sitting: int | None = None) -> None:
        self.session, self.variant, self.exam, self.sitting = session, variant, exam, sitting
        self.paper = Paper(variant)
        self.attempts = {id: Attempt() for id in self.paper}
        self.due: datetime | None = None
        for event in session.store.events(sitting) if sitting else ():
            if event.part in self.attempts:
                self.attempts[event.part].apply(event)

    def record(self, event: Event) -> None:
        store, variant, now = self.session.store, self.variant, self.session.clock()
        if self.sitting is None:
            self.sitting = store.begin(variant.problem.id, variant.seed, variant.params, self.exam, now)
        store.record(self.sitting, event, now)
        self.attempts[event.part].apply(event)

    def answers(self) -> dict[str, str]:
        return {id: attempt.answer for id, attempt in self.attempts.items() if attempt.answer}

    def finish(self) -> None:
        score, now = (
            sum(attempt.score for attempt in self.attempts.values()) / len(self.attempts),
            self.session.clock(),
        )
        if self.sitting is not None:
            self.due = self.session.store.finish(
                self.sitting, self.variant.problem.id, score, lambda card: schedule.review(card, score, now), now
            )
