"""The state of one part in a quiz. It is the sum of its events, so a quiz can be resumed from them."""

from dataclasses import dataclass

from tutor.grading.verdict import Verdict
from tutor.practice.store import Event

ATTEMPTS = 3
_RETRY_COST, _HINT_COST, _FLOOR = 0.25, 0.15, 0.2


@dataclass
class Attempt:
    wrong: int = 0
    hints: int = 0
    last_wrong: str | None = None
    answer: str | None = None  # the last one that could be read: later parts may be worked from it
    outcome: str | None = None  # "right", "missed", "skipped" or "shown"

    def apply(self, event: Event) -> None:
        if self.outcome:
            return
        if event.kind == "hint":
            self.hints += 1
        elif event.kind != "answer":
            self.outcome = "skipped" if event.kind == "skip" else "shown"
        elif event.verdict != Verdict.UNREADABLE:
            self.answer = event.answer
            if event.verdict in (Verdict.CORRECT, Verdict.CARRIED):
                self.outcome = "right"
            elif event.verdict == Verdict.INCORRECT:
                self.wrong, self.last_wrong = self.wrong + 1, event.answer
                self.outcome = "missed" if self.wrong == ATTEMPTS else None

    @property
    def score(self) -> float:
        """1 for right at once and unaided; less for each retry and hint; 0 if never right."""
        return max(_FLOOR, 1 - _RETRY_COST * self.wrong - _HINT_COST * self.hints) if self.outcome == "right" else 0.0
