"""The progress file, which carries a record between the terminal and the page. The page also keeps its own in it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import datetime, timezone
from typing import Annotated

import msgspec
from msgspec import Meta, Struct, structs

from tutor.bank.schema import Value
from tutor.errors import TutorError
from tutor.practice.record import schedule
from tutor.practice.record.store import Event, Sitting, Store, seed_text

FORMAT = 1
MAX_BYTES = 50_000_000
_KIND = "reliability-tutor progress"
_Time = Annotated[datetime, Meta(tz=True)]
_YEARS = range(1971, 9000)


class _Header(Struct):
    kind: str
    format: int


class _Event(Struct, frozen=True, array_like=True, omit_defaults=True):
    at: _Time
    part: str
    kind: str
    answer: str | None = None
    verdict: str | None = None
    mistake: str | None = None


class _Sitting(Struct, omit_defaults=True):
    problem: str
    started: _Time
    params: dict[str, Value]
    events: list[_Event]
    seed: str | None = None  # as text, since JavaScript would round a long one
    exam: bool = False
    finished: _Time | None = None
    score: Annotated[float, Meta(ge=0, le=1)] | None = None


class _Card(Struct):
    problem: str
    due: _Time
    card: str


class _Record(_Header):
    sittings: list[_Sitting]
    cards: list[_Card]


def _sittings(store: Store) -> dict[int, _Sitting]:
    events: dict[int, list[_Event]] = {}
    for sitting, at, event in store.timed_events():
        events.setdefault(sitting, []).append(_Event(at, *event))
    return {
        each.id: _Sitting(
            each.problem,
            each.started,
            each.values(),
            events.get(each.id, []),
            seed_text(each.seed),
            each.exam,
            each.finished,
            each.score,
        )
        for each in store.sittings()
    }


def exported(store: Store) -> bytes:
    cards = [_Card(*row) for row in store.cards()]
    return msgspec.json.encode(_Record(_KIND, FORMAT, list(_sittings(store).values()), cards))


def _header(data: bytes | str) -> _Header | None:
    try:
        header = msgspec.json.decode(data, type=_Header)
    except (ValueError, RecursionError):
        return None
    return header if header.kind == _KIND else None


def is_progress(data: bytes) -> bool:
    """Whether a file may be written over: it is empty, or one of these from no newer a version."""
    if not data:
        return True
    header = _header(data)
    return header is not None and header.format <= FORMAT


def outcome(count: int) -> str:
    """What `merge` did."""
    if not count:
        return "It held nothing new."
    return f"{count} {'sitting was' if count == 1 else 'sittings were'} added or brought up to date."


def _decoded(data: bytes | str, name: object) -> _Record:
    if (header := _header(data)) is None:
        raise TutorError(
            f"{name} is not a progress file. The page saves one, and so does: tutor progress --export FILE"
        )
    if header.format > FORMAT:
        raise TutorError(f"{name} is from a newer version, and is left as it is. Upgrade reliability-tutor.")
    try:
        record = msgspec.json.decode(data, type=_Record)
        _check(record)
    except (ValueError, KeyError, TypeError, ArithmeticError, RecursionError) as error:
        raise TutorError(f"{name} is damaged ({error}), and nothing was taken from it.") from None
    return record


def _check(record: _Record) -> None:
    """What the types cannot say, and a quiz would fall over."""
    times = [card.due for card in record.cards]
    for sitting in record.sittings:
        int(sitting.seed or 0)  # raises ValueError if it is no number
        if (sitting.finished is None) != (sitting.score is None):
            raise ValueError("a finished sitting needs a score")
        lists = [value if isinstance(value, tuple) else (value,) for value in sitting.params.values()]
        if not all(each.is_finite() for values in lists for each in values):
            raise ValueError("a problem's numbers must be finite")
        times += [sitting.started, sitting.finished or sitting.started, *(event.at for event in sitting.events)]
    if any(time.year not in _YEARS for time in times):
        raise ValueError("a date is out of range")
    for card in record.cards:
        schedule.check(card.card)


def _keyed(sittings: Iterable[_Sitting]) -> Iterator[tuple[str, datetime, int]]:
    """A sitting is known by its problem and its start, and by its turn among any that share both."""
    seen: Counter[tuple[str, datetime]] = Counter()
    for sitting in sittings:
        seen[sitting.problem, sitting.started] += 1
        yield sitting.problem, sitting.started, seen[sitting.problem, sitting.started]


def _recency(sitting: _Sitting) -> tuple[datetime, bool]:
    return max((event.at for event in sitting.events), default=sitting.started), sitting.finished is not None


def _joined(ours: _Sitting, theirs: _Sitting) -> _Sitting:
    if ours.exam:  # its answers are changed in place, so the later copy is the true one
        return max(ours, theirs, key=_recency)
    extra = Counter(theirs.events) - Counter(ours.events)
    events = sorted([*ours.events, *extra.elements()], key=lambda event: event.at) if extra else ours.events
    return structs.replace(theirs if theirs.finished and not ours.finished else ours, events=events)


def _reviews(sittings: Iterable[_Sitting]) -> dict[str, list[tuple[datetime, float]]]:
    found: dict[str, list[tuple[datetime, float]]] = {}
    for each in sittings:
        if each.finished:
            found.setdefault(each.problem, []).append((each.finished, each.score or 0))
    return {problem: sorted(reviews) for problem, reviews in found.items()}


def merge(store: Store, data: bytes | str, name: object) -> int:
    """Adds what the file has and the store lacks, and says how many sittings that touched. Nothing is removed."""
    record, before = _decoded(data, name), _sittings(store)
    ids = dict(zip(_keyed(before.values()), before, strict=True))
    after, changed = dict(before), []
    for place, (key, theirs) in enumerate(zip(_keyed(record.sittings), record.sittings, strict=True), 1):
        id = ids.get(key, -place)  # to the store, a negative id is a new sitting
        after[id] = _joined(before[id], theirs) if id in before else theirs
        if after[id] != before.get(id):
            changed.append(_stored(id, after[id]))
    ours, offered = _reviews(before.values()), _reviews(record.sittings)
    their_cards = {card.problem: (card.due, card.card) for card in record.cards}
    cards = {}
    for problem, reviews in _reviews(after.values()).items():
        if reviews != ours.get(problem):
            is_theirs = reviews == offered.get(problem) and problem in their_cards
            cards[problem] = their_cards[problem] if is_theirs else schedule.replayed(reviews)
    store.take_in(changed, cards)
    return len(changed)


def _stored(id: int, sitting: _Sitting) -> tuple[Sitting, list[tuple[datetime, Event]]]:
    utc = timezone.utc
    row = Sitting(
        id,
        sitting.problem,
        int(sitting.seed) if sitting.seed else None,
        msgspec.json.encode(sitting.params).decode(),
        sitting.exam,
        sitting.started.astimezone(utc),
        sitting.finished.astimezone(utc) if sitting.finished else None,
        sitting.score,
    )
    return row, [
        (each.at.astimezone(utc), Event(each.part, each.kind, each.answer, each.verdict, each.mistake))
        for each in sitting.events
    ]
