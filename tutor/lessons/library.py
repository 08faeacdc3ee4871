"""Finds the lessons, glossaries and common questions of a bank, and compiles each one when it is first needed."""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from pathlib import Path

import msgspec

from tutor.bank import cache
from tutor.bank.contents import MAX_FILE_BYTES, PackedLessons
from tutor.bank.lesson_files import GLOSSARY_FILE, LESSONS_FOLDER, find_lesson_files, find_question_files
from tutor.bank.loading import Bank
from tutor.bank.schema import CourseUnit
from tutor.errors import TutorError, printable, quoted, suggestion
from tutor.files import decode, read_bytes
from tutor.lessons.contents import CommonQuestion, GlossaryTerm, Lesson
from tutor.lessons.glossary import Glossary
from tutor.markup.bank_folder import BankFolder


class LessonLibrary:
    """The lessons, the glossary and the common questions of a bank.

    A later folder's lesson or term replaces any with the same topic or name, and its questions are added. They come
    from the bank's folders or, in the practice page, from what `pack` returned when the page was built.
    """

    def __init__(self, bank: Bank) -> None:
        self.bank = bank
        self.files = find_lesson_files(bank.folders)  # by topic
        self.question_files = find_question_files(bank.folders)  # by topic
        self._packed = bank.packed_lessons
        self._lessons: dict[str, Lesson] = {}
        self._questions: dict[str, list[CommonQuestion]] = {}

    @cached_property
    def topics(self) -> list[str]:
        """Return the keys of the topics that have a lesson, in course order."""
        found = [*self.files, *self._packed.lessons]
        return [topic for topic in dict.fromkeys((*self.bank.topic_titles, *found)) if topic in found]

    @property
    def units(self) -> list[CourseUnit]:
        """Return the units of the course in order, each with those of its topics that have a lesson."""
        return self.bank.group_into_units(self.topics)

    def keep_taught(self, topics: Iterable[str | None]) -> list[str]:
        """Return those of these topics that have a lesson, each once, in the order given."""
        return [topic for topic in dict.fromkeys(topics) if topic and topic in self.topics]

    def find_topic(self, name: str) -> str | None:
        """Return the topic of the lesson with this key or title, whatever its case, spaces and hyphens, or None."""
        spellings = {
            re.sub(r"[\W_]", "", spelling.casefold()): topic
            for topic in self.topics
            for spelling in (self.title(topic), topic)
        }
        return spellings.get(re.sub(r"[\W_]", "", name.casefold()))

    def title(self, topic: str) -> str:
        """Return a topic's title: the one that a catalogue gives it, or else its key."""
        return self.bank.topic_titles.get(topic, topic)

    def lesson(self, topic: str) -> Lesson:
        """Return the lesson on a topic. Raises TutorError if there is none, or if its file is faulty."""
        if topic not in self.topics:
            raise TutorError(f"no lesson {quoted(topic)}.{suggestion(topic, self.topics) or ' See: tutor learn'}")
        if topic not in self._lessons:
            self._lessons[topic] = (
                _load_lesson(topic, self.files[topic])
                if topic in self.files
                else msgspec.msgpack.decode(self._packed.lessons[topic], type=Lesson)
            )
        return self._lessons[topic]

    @cached_property
    def terms(self) -> list[GlossaryTerm]:
        """Return the entries of all the glossaries. Raises TutorError if one of the files is faulty."""
        files = (folder / LESSONS_FOLDER / GLOSSARY_FILE for folder in self.bank.folders)
        found = [term for file in files if file.is_file() for term in _load_glossary(file)]
        packed = msgspec.msgpack.decode(self._packed.terms, type=list[GlossaryTerm]) if self._packed.terms else []
        return list({term.name.casefold(): term for term in (*packed, *found)}.values())

    @cached_property
    def glossary(self) -> Glossary:
        """Return the index by which terms are looked up."""
        return Glossary(self.terms)

    def common_questions(self, topic: str) -> list[CommonQuestion]:
        """Return the questions that students often ask on a topic. Raises TutorError if one of its files is faulty."""
        if topic not in self._questions:
            data = self._packed.questions.get(topic)
            packed = msgspec.msgpack.decode(data, type=list[CommonQuestion]) if data else []
            found = (question for file in self.question_files.get(topic, ()) for question in load_questions(file))
            self._questions[topic] = [*packed, *found]
        return self._questions[topic]

    def pack(self, topics: Collection[str], problem_ids: Collection[str] = ()) -> PackedLessons:
        """Return the glossary, and the lessons and common questions on these topics, encoded for the practice page.

        A question that is only for certain problems is left out unless one of them is among the `problem_ids`.
        """
        # A fingerprint is keyed by a path on this computer, which must not be published.
        lessons = {
            topic: msgspec.msgpack.encode(msgspec.structs.replace(self.lesson(topic), fingerprints={}))
            for topic in topics
            if topic in self.topics
        }
        questions = {
            topic: msgspec.msgpack.encode(list(_keep_questions_for(problem_ids, self.common_questions(topic))))
            for topic in topics
        }
        return PackedLessons(lessons, msgspec.msgpack.encode(self.terms), questions)


def _keep_questions_for(problem_ids: Collection[str], questions: Iterable[CommonQuestion]) -> Iterator[CommonQuestion]:
    """Yield the general questions, and those for any of these problems, with the ids of other problems taken out."""
    for question in questions:
        kept = tuple(id for id in question.problems if id in problem_ids)
        if kept or not question.problems:
            yield msgspec.structs.replace(question, problems=kept)


def _read_source(file: Path) -> tuple[str, str]:
    """Return a file's name, as messages show it, and its text."""
    name = printable(str(file))
    return name, decode(read_bytes(file, MAX_FILE_BYTES), name)


def _load_lesson(topic: str, file: Path) -> Lesson:
    """Return the lesson in a file. It is compiled only if the cache has no result for this text and these images."""
    name, source = _read_source(file)
    root = file.parent.parent

    def compile_file() -> Lesson:
        from tutor.lessons.compile import compile_lesson

        return compile_lesson(topic, name, source, BankFolder(root))

    lesson = cache.get_or_compute(("lesson", name, source), Lesson, compile_file)
    if (fingerprints := BankFolder(root).fingerprint(lesson.fingerprints)) != lesson.fingerprints:
        lesson = cache.get_or_compute(("lesson", name, source, fingerprints), Lesson, compile_file)
    return lesson


def _load_glossary(file: Path) -> list[GlossaryTerm]:
    name, source = _read_source(file)

    def compile_file() -> list[GlossaryTerm]:
        from tutor.lessons.compile import compile_glossary

        return compile_glossary(name, source)

    return cache.get_or_compute(("glossary", source), list[GlossaryTerm], compile_file)


def load_questions(file: Path) -> list[CommonQuestion]:
    """Return the common questions in one file. Raises TutorError if it is faulty."""
    name, source = _read_source(file)

    def compile_file() -> list[CommonQuestion]:
        from tutor.lessons.compile import compile_common_questions

        return compile_common_questions(name, source)

    return cache.get_or_compute(("questions", source), list[CommonQuestion], compile_file)
