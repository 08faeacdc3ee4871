"""What to practise next: anything interrupted, what is due, weak topics, then new problems in course order."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from tutor.bank.contents import Entry
from tutor.bank.library import Bank
from tutor.practice.record.store import Sitting, Store

WEAK = 0.85  # a topic whose problems score less than this on average
_GRACE = timedelta(hours=12)  # so that tomorrow morning counts as a day after this evening
_MOST_FOR_WEAK_TOPICS = 2


class Pick(NamedTuple):
    problem: str
    reason: str = ""


class Standing(NamedTuple):
    topic: str
    problems: int
    scores: list[float]  # the latest of each problem tried

    @property
    def score(self) -> float:
        return sum(self.scores) / len(self.scores) if self.scores else 0.0

    @property
    def mastery(self) -> float:
        """Problems not yet tried count as 0."""
        return sum(self.scores) / self.problems


class History:
    """A student's record, seen against today's bank. Problems that have left the bank are passed over."""

    def __init__(self, bank: Bank, store: Store, now: datetime) -> None:
        self.bank, self.now = bank, now
        sittings = store.sittings()
        self.gone = sorted({each.problem for each in sittings if each.problem not in bank.entries})
        self.latest = {each.problem: each for each in sittings if each.problem in bank.entries}
        self.finished = {each.problem: each for each in sittings if each.finished and each.problem in bank.entries}
        self.due_dates = {id: due for id, due in store.due_dates().items() if id in bank.entries}

    def interrupted(self, problem: str) -> Sitting | None:
        sitting = self.latest.get(problem)
        return sitting if sitting and not sitting.finished and not sitting.exam else None

    def due(self) -> list[str]:
        """The longest overdue first."""
        return sorted(
            (id for id, due in self.due_dates.items() if due <= self.now + _GRACE), key=self.due_dates.__getitem__
        )

    def standings(self) -> list[Standing]:
        members: dict[str, list[str]] = {topic: [] for topic in self.bank.topics}
        for entry in self.bank.entries.values():
            for topic in entry.topics:
                members[topic].append(entry.id)
        return [
            Standing(topic, len(ids), [self.finished[id].score or 0.0 for id in ids if id in self.finished])
            for topic, ids in members.items()
        ]

    def plan(self, pool: Sequence[Entry], count: int | None) -> list[Pick]:
        """`pool` is in course order."""
        ids = {entry.id for entry in pool}
        picks: dict[str, Pick] = {}
        for pick in self._candidates(pool, picks):
            if pick.problem in ids:
                picks.setdefault(pick.problem, pick)
            if len(picks) == count:
                break
        return list(picks.values())

    def _candidates(self, pool: Sequence[Entry], picked: dict[str, Pick]) -> Iterator[Pick]:
        yield from (Pick(id, "resumed") for id in self.latest if self.interrupted(id))
        yield from (Pick(id, "due for review") for id in self.due())
        weak = sorted(
            (each for each in self.standings() if each.scores and each.score < WEAK), key=lambda each: each.score
        )
        for standing in weak[:_MOST_FOR_WEAK_TOPICS]:
            if id := self._remedy(standing.topic, [entry for entry in pool if entry.id not in picked]):
                yield Pick(id, f"weak topic: {self.bank.topics[standing.topic]}")
        yield from (Pick(entry.id, "new") for entry in pool if entry.id not in self.finished)
        yield from (Pick(id, "extra practice") for id in sorted(self.due_dates, key=self.due_dates.__getitem__))

    def _remedy(self, topic: str, pool: Sequence[Entry]) -> str | None:
        """A new problem on the topic that needs nothing the student has not met; else the worst one not done today."""
        met = {each for id in self.finished for each in self.bank.entries[id].topics}
        fitting = [entry for entry in pool if topic in entry.topics]
        for entry in fitting:
            if entry.id not in self.finished and set(entry.topics) <= met:
                return entry.id
        tried = [self.finished[entry.id] for entry in fitting if entry.id in self.finished]
        flawed = [each for each in tried if each.started < self.now - _GRACE and (each.score or 0) < 1]
        if not flawed:
            return None
        return min(flawed, key=lambda each: (each.score or 0, each.problem)).problem
