"""What a folder of problems holds, in the form that is cached.

A problem stays encoded until it is used, so that a large bank opens quickly.
"""

from msgspec import Struct

from tutor.bank.schema import Catalogue
from tutor.markup.elements import RichText

MAX_FILE_BYTES = 1_000_000  # of a YAML file


class ParsedTexts(Struct, frozen=True):
    """The Markdown texts of one problem, already parsed, so that using the problem needs no Markdown library.

    Two dictionaries map the text that the author wrote to its parsed form: `choices` for multiple-choice options, and
    `passages` for the rest, such as the statement and the questions.
    """

    passages: dict[str, RichText] = {}  # the statement, questions, steps and so on, by their source
    choices: dict[str, RichText] = {}  # the options, by their source


class ProblemEntry(Struct, frozen=True, array_like=True):
    """One exercise in the bank's index: its id, title, topics and other details by which it is listed and selected.

    It also holds the whole exercise, still encoded, which is decoded only when that exercise is used.
    """

    id: str
    title: str
    source: str  # the key or title of the textbook that it comes from, or ""
    topics: tuple[str, ...]
    difficulty: str
    parts: tuple[str, ...]  # their ids
    origin: str  # the file and line where it is written, as in "bank/pump.yaml:1"
    spec_json: bytes  # its `ProblemSpec`
    is_scored: bool = True  # False if every part is marked by hand, so that practice can give it no score
    texts_msgpack: bytes = b""  # its `ParsedTexts`, if it is written in Markdown
    attachments: tuple[str, ...] = ()  # the images and data files that it names, by their paths from its own file


class PackedLessons(Struct, frozen=True):
    """Compiled lessons, glossary terms and common questions, for the practice page, which has no folder to read."""

    lessons: dict[str, bytes] = {}  # each a `Lesson` as MessagePack, by topic
    terms: bytes = b""  # a list of `GlossaryTerm`, as MessagePack
    questions: dict[str, bytes] = {}  # each a list of `CommonQuestion` as MessagePack, by topic


class FolderContents(Struct, frozen=True):
    """All that was read from one folder of YAML files: its valid problems and catalogues, and the errors in the rest.

    A catalogue holds what belongs to no one problem, such as the titles of topics and textbooks.
    """

    entries: list[ProblemEntry]
    catalogues: list[Catalogue]
    errors: list[str]  # complete messages, each starting with its file
    fingerprints: dict[str, str] = {}  # of the images and data files that were asked for: see `BankFolder`
    packed_lessons: PackedLessons | None = None
