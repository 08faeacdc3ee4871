"""The list of problems and of topics, which needs no problem to be unpacked."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from tutor.bank.contents import Entry
from tutor.bank.library import Bank
from tutor.render.document import Block, Heading, Table, say


def problem_records(entries: Sequence[Entry]) -> list[dict[str, Any]]:
    return [
        {
            "problem": e.id,
            "title": e.title,
            "source": e.source,
            "topics": e.topics,
            "difficulty": e.difficulty,
            "parts": e.parts,
        }
        for e in entries
    ]


def problem_page(bank: Bank, entries: Sequence[Entry]) -> Iterator[Block]:
    order = list(bank.topics)
    rows = []
    for topic, group in groupby(entries, lambda entry: max(entry.topics, key=order.index, default="")):
        rows += [("" if n else topic, e.id, e.title, e.difficulty) for n, e in enumerate(group)]
    yield Table(("Topic", "Problem", "Title", "Level"), rows)
    yield say(f"{len(entries)} problems, {sum(len(entry.parts) for entry in entries)} parts.")


def topic_records(bank: Bank, entries: Sequence[Entry]) -> list[dict[str, Any]]:
    counts = {topic: sum(topic in entry.topics for entry in entries) for topic in bank.topics}
    return [
        {"topic": topic, "title": bank.topics[topic], "problems": count} for topic, count in counts.items() if count
    ]


def topic_page(bank: Bank, entries: Sequence[Entry]) -> Iterator[Block]:
    yield Heading("Topics, in course order")
    topics = [(each["topic"], each["title"], str(each["problems"])) for each in topic_records(bank, entries)]
    yield Table(("--topic", "Title", "Problems"), topics)
    yield Heading("Texts")
    counts = {source: sum(entry.source == source for entry in entries) for source in bank.sources}
    yield Table(
        ("--source", "Title", "Problems"), [(key, bank.texts.get(key, key), str(n)) for key, n in counts.items() if n]
    )
