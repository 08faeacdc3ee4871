"""Opens the bank: the built-in problems, and those in the user's own folders."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path

import msgspec

from tutor.bank import cache
from tutor.bank.contents import MAX_FILE_BYTES, FolderContents, PackedLessons, ParsedTexts, ProblemEntry
from tutor.bank.lesson_files import has_lesson_file, is_lesson_yaml
from tutor.bank.problem import Problem
from tutor.bank.schema import CourseUnit, Erratum, ProblemSpec, Source
from tutor.errors import TutorError, printable, quoted, suggestion
from tutor.files import read_bytes
from tutor.folders import builtin_bank
from tutor.markup.bank_folder import BankFolder

_OWN_SOURCE = "own"  # the source of the problems that were written for this project, and come from no textbook
_OTHER_TOPICS = CourseUnit(id="other", title="Other topics", topics=())  # for the topics that no unit lists
_DIFFICULTIES = ("easy", "medium", "hard")
_SORTED_NUMBER_WIDTH = 12  # digits; more than any number in an id is likely to have


class Bank:
    """A collection of problems, looked up by id without regard to case.

    `len(bank)` counts the problems, `"cfr-1" in bank` tests an id, and iterating gives the ids in course order. It is
    made from the contents of some folders, of which the first counts as built in.
    """

    def __init__(self, folders: Iterable[FolderContents]) -> None:
        self.entries: dict[str, ProblemEntry] = {}  # by id, in the order read
        self.source_titles: dict[str, str] = {}  # the textbooks' titles, by key
        self.theory_errata: list[Erratum] = []  # errors in the textbooks that belong to no one problem
        self.errors: list[str] = []  # why any file or problem was left out
        self.builtin_ids: frozenset[str] = frozenset()
        self.folders: list[Path] = []  # where it was read from, and so where its lessons are
        self.packed_lessons = PackedLessons()
        self.topic_titles: dict[str, str] = {}  # by key, for every topic that a catalogue lists
        self._listed_units: dict[str, CourseUnit] = {}
        self._decoded: dict[str, Problem] = {}
        self._ids_by_lowercase: dict[str, str] = {}
        for index, contents in enumerate(folders):
            self._add_folder(contents)
            if index == 0:
                self.builtin_ids = frozenset(self.entries)

    def _add_folder(self, contents: FolderContents) -> None:
        self.errors += contents.errors
        self.packed_lessons = contents.packed_lessons or self.packed_lessons
        for catalogue in contents.catalogues:
            self.source_titles |= catalogue.texts
            self.topic_titles |= catalogue.topics
            self._listed_units |= {unit.id: unit for unit in catalogue.units}
            self.theory_errata += catalogue.errata
        for entry in contents.entries:
            if taken := self._ids_by_lowercase.get(entry.id.lower()):
                owner = "a built-in problem" if taken in self.builtin_ids else self.entries[taken].origin
                self.errors.append(f'{entry.origin}: the id "{entry.id}" is taken by {owner}. Choose another.')
            else:
                self.entries[entry.id] = entry
                self._ids_by_lowercase[entry.id.lower()] = entry.id

    def __contains__(self, id: str) -> bool:
        return id.lower() in self._ids_by_lowercase

    def __len__(self) -> int:
        return len(self.entries)

    def __iter__(self) -> Iterator[str]:
        return (entry.id for entry in self.select())

    def problem(self, id: str) -> Problem:
        """Return the problem with this id, ignoring case. Raises TutorError, with a suggestion, if there is none."""
        if id not in self._decoded:
            if id not in self:
                raise TutorError(f"no problem {quoted(id)}.{suggestion(id, self.entries) or ' See: tutor list'}")
            entry = self.entries[self._ids_by_lowercase[id.lower()]]
            texts = msgspec.msgpack.decode(entry.texts_msgpack, type=ParsedTexts) if entry.texts_msgpack else None
            problem = Problem(msgspec.json.decode(entry.spec_json, type=ProblemSpec), entry.origin, texts)
            self._decoded[id] = self._decoded.setdefault(entry.id, problem)  # one object for every spelling
        return self._decoded[id]

    @cached_property
    def topics(self) -> dict[str, str]:
        """Return the title of every topic that has a problem, by its key and in course order.

        The catalogues set that order. A topic that none of them lists comes last, with its key for a title.
        """
        used = dict.fromkeys(topic for entry in self.entries.values() for topic in entry.topics)
        return {topic: self.topic_titles.get(topic, topic) for topic in (*self.topic_titles, *used) if topic in used}

    @cached_property
    def units(self) -> list[CourseUnit]:
        """Return the units of the course in order, each with those of its topics that have a problem."""
        return self.group_into_units(self.topics)

    def group_into_units(self, keys: Iterable[str]) -> list[CourseUnit]:
        """Return the units that have any of these topics, in course order, each with only those topics.

        A topic that several units list belongs to the last of them. Topics that none lists make up a final unit.
        """
        units = self._listed_units | {_OTHER_TOPICS.id: self._listed_units.get(_OTHER_TOPICS.id, _OTHER_TOPICS)}
        unit_of_topic = {topic: unit.id for unit in units.values() for topic in unit.topics}
        topics: dict[str, list[str]] = {id: [] for id in units}
        for topic in keys:
            topics[unit_of_topic.get(topic, _OTHER_TOPICS.id)].append(topic)
        return [
            CourseUnit(id=id, title=unit.title, topics=tuple(topics[id])) for id, unit in units.items() if topics[id]
        ]

    @cached_property
    def sources(self) -> list[str]:
        """Return the keys of the textbooks and other sources that the problems come from, each once."""
        return list(dict.fromkeys(entry.source for entry in self.entries.values() if entry.source))

    def select(self, topics: Sequence[str] = (), sources: Sequence[str] = ()) -> list[ProblemEntry]:
        """Return the problems that have one of these topics and come from one of these sources, in course order.

        An empty list allows any topic, or any source. An unknown one raises TutorError. In course order, a problem is
        placed with the latest of its topics; then easy problems come first, and textbooks' before this project's own.
        """
        _require_known("topic", topics, self.topics)
        _require_known("source", sources, self.sources)
        positions = {topic: position for position, topic in enumerate(self.topics)}

        def course_order(entry: ProblemEntry) -> tuple[object, ...]:
            latest_topic = max((positions[topic] for topic in entry.topics), default=len(positions))
            difficulty = _DIFFICULTIES.index(entry.difficulty)
            return latest_topic, difficulty, entry.source == _OWN_SOURCE, natural_sort_key(entry.id)

        chosen = [
            entry
            for entry in self.entries.values()
            if (not topics or set(topics) & set(entry.topics)) and (not sources or entry.source in sources)
        ]
        return sorted(chosen, key=course_order)

    def has_lesson(self, topic: str) -> bool:
        """Return whether a topic has a lesson. This is quick, since it does not read the lesson."""
        return topic in self.packed_lessons.lessons or has_lesson_file(self.folders, topic)

    def citation(self, source: Source | None) -> str:
        """Return a source as its textbook's title and the place in it, as in "Title, Example 1". None gives ""."""
        if source is None:
            return ""
        return ", ".join(filter(None, (self.source_titles.get(source.text, source.text), source.place)))


def open_bank(folders: Iterable[str | os.PathLike[str]] = (), strict: bool = True) -> Bank:
    """Return a bank of the built-in problems and those in `folders`, each of which may also be a single file.

    If any file or problem is faulty, this raises one TutorError that lists all the errors. With `strict` off, it leaves
    those problems out and lists the errors in the bank's `errors`.
    """
    distinct: dict[Path, Path] = {}
    for folder in (builtin_bank(), *map(Path, folders)):
        distinct.setdefault(folder.resolve(), folder)
    bank = Bank(map(_read_folder, distinct.values()))
    bank.folders = list(distinct.values())
    if strict and bank.errors:
        raise TutorError("\n".join(bank.errors))
    return bank


def natural_sort_key(text: str) -> str:
    """Return a sort key that orders the numbers inside a text by value, so that "ch52-2" comes before "ch52-10"."""
    return re.sub(r"\d+", lambda match: match[0].zfill(_SORTED_NUMBER_WIDTH), text)


def _require_known(what: str, keys: Iterable[str], known: Collection[str]) -> None:
    for key in keys:
        if key not in known:
            raise TutorError(f"no {what} {quoted(key)}.{suggestion(key, known) or ' See: tutor list --topics'}")


def _read_folder(folder: Path) -> FolderContents:
    """Return what a folder holds. Its files are parsed only if the cache has no result for exactly these bytes."""
    files, read_errors = {}, []
    for name in _find_yaml_files(folder):
        try:
            files[printable(name)] = read_bytes(name, MAX_FILE_BYTES)
        except TutorError as error:
            read_errors.append(str(error))

    root = folder.parent if folder.is_file() else folder

    def parse_files() -> FolderContents:
        from tutor.bank.compile import compile_files

        return compile_files(files, BankFolder(root))

    contents = cache.get_or_compute(files, FolderContents, parse_files)
    # Only parsing shows which images and data files are used. If one has changed since, it becomes part of the key.
    if (fingerprints := BankFolder(root).fingerprint(contents.fingerprints)) != contents.fingerprints:
        contents = cache.get_or_compute((files, fingerprints), FolderContents, parse_files)
    contents.errors.extend(read_errors)
    return contents


def _find_yaml_files(folder: Path) -> Iterator[str]:
    """Yield the YAML files in and below a folder, except hidden ones, overrides and those that go with lessons.

    A file yields itself.
    """
    if folder.is_file():
        yield str(folder)
    elif not folder.is_dir():
        raise TutorError(f"{folder}: there is no such folder of problems. Create one with: tutor bank new {folder}")
    for parent, subfolders, names in os.walk(folder):
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        for name in sorted(names):
            if is_lesson_yaml(os.path.basename(parent), name):
                continue
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".") and ".overrides." not in name:
                yield os.path.join(parent, name)
