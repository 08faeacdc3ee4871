"""A student's progress, as data and as a page."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from tutor.practice.record.planner import History, Standing
from tutor.practice.record.recurring import recurring_mistakes
from tutor.practice.record.schedule import when
from tutor.practice.record.store import Logged, Store
from tutor.render.document import Bars, Block, Facts, Heading, Table, say
from tutor.render.spreadsheet import csv_text

_COLUMNS = ("time", "problem", "seed", "part", "event", "answer", "verdict", "mistake")
_NEXT = 5
MASTERY = "Mastery is the mean score over all of a topic's problems. One not yet tried counts as 0."


def _rows(log: list[Logged]) -> list[tuple[Any, ...]]:
    return [(at, problem, seed, *event) for at, problem, seed, event in log]


def _mistakes(log: list[Logged]) -> list[tuple[str, int]]:
    return Counter(each.event.mistake for each in log if each.event.mistake).most_common()


def as_csv(store: Store) -> str:
    return csv_text([_COLUMNS, *_rows(store.log())])


def as_record(history: History, store: Store) -> dict[str, Any]:
    log = store.log()
    return {
        "topics": [
            {
                "topic": each.topic,
                "problems": each.problems,
                "tried": len(each.scores),
                "score": round(each.score, 4),
                "mastery": round(each.mastery, 4),
            }
            for each in history.standings()
        ],
        "due": history.due(),
        "mistakes": [{"mistake": code, "count": count} for code, count in _mistakes(log)],
        "next": [pick._asdict() for pick in history.plan(history.bank.select(), _NEXT)],
        "not_in_bank": history.gone,
        "events": [dict(zip(_COLUMNS, row, strict=True)) for row in _rows(log)],
    }


def as_page(history: History, store: Store, quiz_command: str) -> Iterator[Block]:
    bank = history.bank
    yield Heading(f"{len(history.finished)} of {len(bank)} problems tried")
    if begun := [each for each in history.standings() if each.scores]:
        yield Heading("Mastery by topic", 2)
        yield Bars([(bank.topics[each.topic], each.mastery, mastery(each)) for each in begun])
        yield say(MASTERY, "quiet")
        if waiting := len(bank.topics) - len(begun):
            yield say(f"Topics not begun: {waiting}.", "quiet")
    if history.due_dates:
        yield Heading("Due for review", 2)
        soonest = when(min(history.due_dates.values()), history.now)
        yield Facts([("", (", ".join(history.due()) or f"Nothing now. The next review is {soonest}.",))])
    yield from recurring_mistakes(bank, store)
    yield Heading("What to do next", 2)
    picks = history.plan(bank.select(), _NEXT)
    yield Table(("Problem", "Title", "Why"), [(id, bank.entries[id].title, reason) for id, reason in picks])
    if history.gone:
        yield say(f"Your record also keeps problems that are not in this bank: {', '.join(history.gone)}.")
    yield say(f"Start with: {quiz_command}")


def mastery(standing: Standing) -> str:
    """The figure beside a topic's bar, which is the bar's own length."""
    return f"{standing.mastery:.0%} ({len(standing.scores)} of {standing.problems} tried)"
