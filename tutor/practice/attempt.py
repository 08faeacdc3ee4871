"""The state of one part in a quiz. It is the sum of its events, so a quiz can be resumed from them."""

from dataclasses import dataclass, field
from enum import Enum

from tutor.grading.verdict import Verdict
from tutor.practice.record.store import Event, EventKind

ATTEMPTS = 3
TRIES_AT_A_STEP = 2
_RETRY_COST, _HINT_COST, _FLOOR = 0.25, 0.15, 0.2


class Outcome(Enum):
    RIGHT = "right"
    MISSED = "missed"
    SKIPPED = "skipped"
    SHOWN = "shown"


@dataclass
class Attempt:
    wrong: int = 0
    hints: int = 0
    last_wrong: str | None = None
    answer: str | None = None  # the last one that could be read: later parts may be worked from it
    outcome: Outcome | None = None
    guided: bool = False  # whether the part is being worked a step at a time
    steps: list[str | None] = field(default_factory=list)  # what was typed for each step done; None if it was told
    wrong_at_step: int = 0

    def apply(self, event: Event) -> None:
        if self.outcome:
            return
        match event.kind:
            case EventKind.ANSWER:
                self._answered(event)
            case EventKind.HINT:
                self.hints += 1
            case EventKind.STEPS:
                self.guided = True
            case EventKind.STEP:
                self._stepped(event)
            case EventKind.SKIP:
                self.outcome = Outcome.SKIPPED
            case EventKind.SOLUTION:
                self.outcome = Outcome.SHOWN

    def _answered(self, event: Event) -> None:
        if event.verdict in (Verdict.UNREADABLE, Verdict.BLANK):
            return
        self.answer = event.answer
        if event.verdict in (Verdict.CORRECT, Verdict.CARRIED):
            self.outcome = Outcome.RIGHT
        elif event.verdict == Verdict.INCORRECT:
            self.wrong, self.last_wrong = self.wrong + 1, event.answer
            self.outcome = Outcome.MISSED if self.wrong == ATTEMPTS else None

    def _stepped(self, event: Event) -> None:
        if event.verdict == Verdict.INCORRECT and self.wrong_at_step + 1 < TRIES_AT_A_STEP:
            self.wrong_at_step += 1
        else:
            self.steps.append(event.answer if event.verdict == Verdict.CORRECT else None)
            self.wrong_at_step = 0

    @property
    def aids(self) -> int:
        """Working in steps costs one hint."""
        return self.hints + 1 if self.guided else self.hints

    @property
    def score(self) -> float:
        """1 for right at once and unaided; less for each retry and hint; 0 if never right."""
        if self.outcome is not Outcome.RIGHT:
            return 0.0
        return max(_FLOOR, 1 - _RETRY_COST * self.wrong - _HINT_COST * self.aids)
