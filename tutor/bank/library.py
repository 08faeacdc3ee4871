"""The bank: the built-in problems, and those in the user's folders."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path

import msgspec

from tutor.bank.cache import remember
from tutor.bank.contents import MAX_FILE_BYTES, Contents, Entry
from tutor.bank.problem import Problem
from tutor.bank.schema import Erratum, ProblemSpec, Source
from tutor.errors import TutorError, printable, quoted, suggestion
from tutor.files import read_bytes
from tutor.folders import builtin_bank

OWN = "own"  # the source key of the problems written for this project
_DIFFICULTIES = ("easy", "medium", "hard")


class Bank:
    """Problems by id. Iterating gives them in course order."""

    def __init__(self, folders: Iterable[Contents]) -> None:
        self.entries: dict[str, Entry] = {}
        self.texts: dict[str, str] = {}
        self.theory_errata: list[Erratum] = []
        self.errors: list[str] = []
        self.builtin: frozenset[str] = frozenset()
        self._topics: dict[str, str] = {}
        self._problems: dict[str, Problem] = {}
        self._ids: dict[str, str] = {}
        for index, contents in enumerate(folders):
            self._add(contents, builtin=index == 0)

    def _add(self, contents: Contents, builtin: bool) -> None:
        self.errors += contents.errors
        for catalogue in contents.catalogues:
            self.texts |= catalogue.texts
            self._topics |= catalogue.topics
            self.theory_errata += catalogue.errata
        for entry in contents.entries:
            if first := self._ids.get(entry.id.lower()):
                owner = "a built-in problem" if first in self.builtin else self.entries[first].origin
                self.errors.append(f'{entry.origin}: the id "{entry.id}" is taken by {owner}. Choose another.')
            else:
                self.entries[entry.id], self._ids[entry.id.lower()] = entry, entry.id
        if builtin:
            self.builtin = frozenset(self.entries)

    def __contains__(self, id: str) -> bool:
        return id.lower() in self._ids

    def __len__(self) -> int:
        return len(self.entries)

    def __iter__(self) -> Iterator[str]:
        return (entry.id for entry in self.select())

    def problem(self, id: str) -> Problem:
        if id not in self._problems:
            if id not in self:
                raise TutorError(f"no problem {quoted(id)}.{suggestion(id, self.entries) or ' See: tutor list'}")
            entry = self.entries[self._ids[id.lower()]]
            problem = Problem(msgspec.json.decode(entry.packed, type=ProblemSpec), entry.origin)
            self._problems[id] = self._problems.setdefault(entry.id, problem)
        return self._problems[id]

    @cached_property
    def topics(self) -> dict[str, str]:
        """Titles by key, in course order. A topic that no catalogue lists comes last."""
        used = dict.fromkeys(topic for entry in self.entries.values() for topic in entry.topics)
        return {topic: self._topics.get(topic, topic) for topic in (*self._topics, *used) if topic in used}

    @cached_property
    def sources(self) -> list[str]:
        return list(dict.fromkeys(entry.source for entry in self.entries.values() if entry.source))

    def select(self, topics: Sequence[str] = (), sources: Sequence[str] = ()) -> list[Entry]:
        """The problems with any of those topics and sources, each after all of its topics have begun."""
        for kind, wanted, known in (("topic", topics, self.topics), ("source", sources, self.sources)):
            for word in wanted:
                if word not in known:
                    raise TutorError(
                        f"no {kind} {quoted(word)}.{suggestion(word, known) or ' See: tutor list --topics'}"
                    )
        ranks = {topic: rank for rank, topic in enumerate(self.topics)}

        def order(entry: Entry) -> tuple[object, ...]:
            rank = max((ranks[topic] for topic in entry.topics), default=len(ranks))
            return rank, _DIFFICULTIES.index(entry.difficulty), entry.source == OWN, natural_order(entry.id)

        chosen = [
            entry
            for entry in self.entries.values()
            if (not topics or set(topics) & set(entry.topics)) and (not sources or entry.source in sources)
        ]
        return sorted(chosen, key=order)

    def citation(self, source: Source | None) -> str:
        return ", ".join(filter(None, (self.texts.get(source.text, source.text), source.place))) if source else ""


def natural_order(text: str) -> str:
    """A sort key that puts ch52-2 before ch52-10."""
    return re.sub(r"\d+", lambda match: match[0].zfill(12), text)


def _yaml_files(folder: Path) -> Iterator[str]:
    if folder.is_file():
        yield str(folder)
    elif not folder.is_dir():
        raise TutorError(f"{folder}: there is no such folder of problems. Create one with: tutor bank new {folder}")
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(names):
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".") and ".overrides." not in name:
                yield os.path.join(parent, name)


def _contents(folder: Path) -> Contents:
    files, unreadable = {}, []
    for name in _yaml_files(folder):
        try:
            files[printable(name)] = read_bytes(name, MAX_FILE_BYTES)
        except TutorError as error:
            unreadable.append(str(error))

    def compile_them() -> Contents:
        from tutor.bank.compile import compile_files

        return compile_files(files)

    contents = remember(files, Contents, compile_them)
    contents.errors.extend(unreadable)
    return contents


def open_bank(folders: Iterable[str | os.PathLike[str]] = (), strict: bool = True) -> Bank:
    """Unless `strict`, faulty problems are left out and listed in `errors`."""
    paths: dict[Path, Path] = {}
    for folder in (builtin_bank(), *map(Path, folders)):
        paths.setdefault(folder.resolve(), folder)
    bank = Bank(map(_contents, paths.values()))
    if strict and bank.errors:
        raise TutorError("\n".join(bank.errors))
    return bank
