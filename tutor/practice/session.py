"""What a quiz and an exam share: the record, the clock, the choice of numbers, and a problem being worked."""

from __future__ import annotations

import random
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime

from tutor.bank.library import Bank
from tutor.bank.problem import Problem
from tutor.bank.variant import Variant
from tutor.grading.marker import Judgement, Marker
from tutor.grading.paper import Paper
from tutor.practice.attempt import Attempt
from tutor.practice.record import schedule
from tutor.practice.record.planner import History
from tutor.practice.record.store import Event, Sitting, Store
from tutor.render import pages
from tutor.render.document import Block, say
from tutor.render.errata import errata_of


class Solving:
    """Where the whole solver is at hand. The page, which has only part of it, narrows each of these."""

    def fresh_seed(self, problem: Problem) -> int | None:
        return random.randrange(1, 100_000)

    def can_resume(self, variant: Variant) -> bool:
        return True

    def assess(self, marker: Marker, text: str, earlier: dict[str, str]) -> Judgement:
        return marker.assess(text, earlier)


@dataclass(frozen=True)
class Session:
    bank: Bank
    store: Store
    clock: Callable[[], datetime]
    seed: int | None = None
    textbook: bool = False
    fresh: bool = False  # even at a first meeting
    solving: Solving = field(default_factory=Solving)

    def round(self, id: str, history: History, exam: bool = False) -> Round:
        """Picks up an interrupted sitting, unless numbers were asked for."""
        problem = self.bank.problem(id)
        is_anew = exam or self.textbook or self.fresh or self.seed is not None
        if not is_anew and (sitting := history.interrupted(problem.id)):
            round = self.resumed(sitting)
            if self.solving.can_resume(round.variant):
                return round
        return Round(self, self._variant(problem, history.latest.get(problem.id)), exam)

    def resumed(self, sitting: Sitting) -> Round:
        variant = Variant(self.bank.problem(sitting.problem), sitting.seed, sitting.values(), cached=True)
        return Round(self, variant, sitting.exam, sitting.id)

    def _variant(self, problem: Problem, last: Sitting | None) -> Variant:
        wants_fresh = self.seed is None and not self.textbook and (self.fresh or last is not None)
        if not (wants_fresh and problem.varies):
            return Variant(problem, self.seed, cached=True)
        for _ in range(10):  # a small range may repeat last time's numbers
            variant = Variant(problem, self.solving.fresh_seed(problem), cached=True)
            if not variant.is_textbook and (last is None or variant.params != last.values()):
                break
        return variant


class Round:
    """One problem being worked. Its sitting is stored with the first event, so a mere look leaves no trace."""

    def __init__(self, session: Session, variant: Variant, exam: bool, sitting: int | None = None) -> None:
        self.session, self.variant, self.exam, self.sitting = session, variant, exam, sitting
        self.paper = Paper(variant)
        self.attempts = {id: Attempt() for id in self.paper}
        self.due: datetime | None = None
        for event in self.events():
            if event.part in self.attempts:
                self.attempts[event.part].apply(event)

    def events(self) -> list[Event]:
        return self.session.store.events(self.sitting) if self.sitting else []

    def opening(self, *remarks: str) -> list[Block]:
        """The heading and statement, with remarks such as its place in the quiz."""
        bank = self.session.bank
        heading, origin, *statement = pages.introduction(bank, self.variant)
        remark = [say(" · ".join(filter(None, remarks)), "quiet")] if any(remarks) else []
        return [heading, origin, *remark, *statement, *errata_of(bank, self.variant, None, warnings=True)]

    def assess(self, part: str, text: str) -> Judgement:
        earlier = {id: attempt.answer for id, attempt in self.attempts.items() if attempt.answer}
        return self.session.solving.assess(self.paper[part], text, earlier)

    def record(self, event: Event) -> None:
        self.session.store.record(self._begun(), event, self.session.clock())
        self.attempts[event.part].apply(event)

    def amend(self, event: Event) -> None:
        """In an exam, where a part has one event only."""
        self.session.store.amend(self._begun(), event, self.session.clock())
        self.attempts[event.part] = Attempt()
        self.attempts[event.part].apply(event)

    def _begun(self) -> int:
        if self.sitting is None:
            variant, now = self.variant, self.session.clock()
            self.sitting = self.session.store.begin(variant.problem.id, variant.seed, variant.params, self.exam, now)
        return self.sitting

    @property
    def score(self) -> float:
        return sum(attempt.score for attempt in self.attempts.values()) / len(self.attempts)

    def finish(self) -> None:
        """Scores the sitting, and schedules the next. An exam's is scored again whenever an answer changes."""
        if self.sitting is None:
            return
        store, problem, score, now = self.session.store, self.variant.problem.id, self.score, self.session.clock()
        self.due = store.finish(self.sitting, problem, score, lambda card: schedule.review(card, score, now), now)
        if self.exam:
            self.due = store.rescore(self.sitting, problem, score, schedule.replayed) or self.due
