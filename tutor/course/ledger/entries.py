"""The ledger's stored format, and the reading and writing of its files.

The field names of the Structs here are the format. A file's name is its entry's id, which is a hash of its content.
"""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import msgspec
from msgspec import Struct, structs

from tutor.course.intake.submission import Batch
from tutor.course.review import ReviewEntry
from tutor.course.students import Student
from tutor.course.tables.table import DateCell, DecimalCommaCell, NumberCell
from tutor.course.versioned_files import MAX_JSON_BYTES, decode_stored_json
from tutor.errors import TutorError
from tutor.files import read_bytes

FORMAT = 1
LEDGER_FOLDER = "ledger"
_ID_LENGTH = 16  # hexadecimal digits; part of the format
_FILE_NAME = re.compile(rf"(?P<id>[0-9a-f]{{{_ID_LENGTH}}}).*\.json")  # a copy may be called "ID (1).json"
_REMEDY = "Restore it from a copy. Or move it away, and give the answers and decisions that it held again."

# JSON has only plain strings, so the type of a cell that a spreadsheet converted is stored beside it, by these names.
_CELL_TYPES: Mapping[str, type[str]] = {"date": DateCell, "number": NumberCell, "continental": DecimalCommaCell}
ConvertedCell = tuple[int, str, str]  # a submission's index, a part's key, and the name of the cell's type


class Download(Struct, frozen=True):
    """The submissions that one run read from one sheet, folder or zip of answers, in the form stored for later runs.

    They are kept as JSON, to save memory, until `to_batch` decodes them. `cells` notes the answers that a spreadsheet
    had turned into dates or numbers.
    """

    source: str  # as in `Batch.source`
    batch: msgspec.Raw
    cells: list[ConvertedCell] = []

    @classmethod
    def from_batch(cls, batch: Batch) -> "Download":
        """Return the batch in the form in which it is stored."""
        names = {cell_type: name for name, cell_type in _CELL_TYPES.items()}
        cells = [
            (index, key, names[type(answer)])
            for index, submission in enumerate(batch.submissions)
            for key, answer in submission.answers.items()
            if type(answer) in names
        ]
        return cls(batch.source, msgspec.Raw(msgspec.json.encode(batch, enc_hook=str)), cells)

    def to_batch(self) -> Batch:
        """Return the batch as it was read, with each converted cell of its own type again."""
        batch = msgspec.json.decode(self.batch, type=Batch)
        for index, key, name in self.cells:
            answers = batch.submissions[index].answers
            answers[key] = _CELL_TYPES.get(name, str)(answers[key])
        return batch


class Subject(Struct, frozen=True, omit_defaults=True):
    """What one row of the instructor's decisions.xlsx is about: a doubt to review, a mark, a student, or a part.

    `key` identifies the row from one run to the next, so that what was typed in it goes on applying. The other fields
    describe it, and are empty where they do not apply.
    """

    key: str  # the same whenever the same thing is listed
    kind: str = ""  # of the review entry
    student: str = ""
    part: str = ""  # a key such as "cfr-3.a"
    answer: str | None = None  # the student's answer to that part when the row was written
    work: str = ""  # as in `ReviewEntry.work`
    message: str = ""
    place: str = ""


class TypedCell(Struct, frozen=True):
    """One change that the instructor made to a cell of decisions.xlsx, whether or not it can be understood."""

    subject: Subject
    column: str
    text: str  # empty if the cell was cleared
    replaces: str  # what the cell had held
    edition: str  # tells the workbook that it was typed in from those written after other decisions


class RunInputs(Struct, frozen=True, omit_defaults=True):
    """What a run of `tutor grade` was given besides answers: its roster, and the paths from --issued and --overrides.

    They are stored so that a later run that is given no answer files can use the same again.
    """

    roster: list[Student] | None = None
    roster_name: str = ""
    roster_notes: list[str] = []  # on how it was read
    issued: str = ""  # a path from the folder of marks
    overrides: str = ""  # likewise

    def list_differences(self, other: "RunInputs") -> list[str]:
        """Return the options that `other` differs in, among "--roster", "--issued" and "--overrides"."""
        return [
            f"--{name}" for name in ("roster", "issued", "overrides") if getattr(self, name) != getattr(other, name)
        ]


class OwnProblems(Struct, frozen=True):
    """The assigned problems that a run of `tutor grade` took from the instructor's own folders, and those folders."""

    folders: list[str]  # from --bank and TUTOR_BANK, as paths from the folder of marks
    hashes: dict[str, str]  # of each problem's numbers and answers, by its id


class LedgerEntry(Struct, frozen=True):
    """One file of a ledger: the answers, instructor's decisions and options that were new in one run of marking.

    A ledger is the append-only history from which a class's marks are computed.
    """

    format: int = FORMAT
    assignment: str = ""  # the name of its file, or of the term's
    time: int = 0  # milliseconds since 1970, but always later than the entries that it follows
    follows: list[str] = []  # the ids of the newest entries that the run could see
    fresh: bool = False  # whether the answers of the entries before it are to be left out
    downloads: list[Download] = []
    layouts: list[str] = []  # how their columns were read, in words
    typed: list[TypedCell] = []
    inputs: RunInputs | None = None  # None if they are as before
    changed_marks: list[ReviewEntry] | msgspec.UnsetType = msgspec.UNSET  # from those of the release that was migrated
    own_problems: OwnProblems | msgspec.UnsetType = msgspec.UNSET  # unset if they are as before, or there are none


def hash_content(content: object) -> str:
    """Return the first 16 hexadecimal digits of the SHA-256 of some bytes, or of any other value encoded as JSON."""
    data = content if isinstance(content, bytes) else msgspec.json.encode(content, enc_hook=str, order="sorted")
    return hashlib.sha256(data).hexdigest()[:_ID_LENGTH]


@dataclass(frozen=True)
class Ledger:
    """The append-only history of the answers and instructor's decisions from which a class's marks are computed.

    It belongs to one assignment or term, and has a `LedgerEntry`, by id, for each run that read something new. Adding
    one gives a new ledger, and writes nothing.
    """

    assignment: str  # the name of its file
    entries: dict[str, LedgerEntry] = field(default_factory=dict)

    @cached_property
    def in_order(self) -> list[tuple[str, LedgerEntry]]:
        """The ids and entries, oldest first."""
        return sorted(self.entries.items(), key=lambda item: (item[1].time, item[0]))

    @cached_property
    def ancestors(self) -> dict[str, frozenset[str]]:
        """For each entry's id, the ids of all the entries that its run could see, and its own."""
        seen: dict[str, frozenset[str]] = {}
        for id, entry in self.in_order:
            seen[id] = frozenset([id, *entry.follows]).union(*(seen.get(parent, ()) for parent in entry.follows))
        return seen

    @property
    def heads(self) -> list[str]:
        """The ids of the entries that no other follows. There are several after two folders are merged."""
        return sorted(self.entries.keys() - self._followed)

    @property
    def missing(self) -> list[str]:
        """The ids of entries that others follow, but which are not here."""
        return sorted(self._followed - self.entries.keys())

    @property
    def _followed(self) -> set[str]:
        return {parent for entry in self.entries.values() for parent in entry.follows}

    @cached_property
    def since_fresh(self) -> list[tuple[str, LedgerEntry]]:
        """The ids and entries whose answers count, oldest first: those that no run with --fresh has set aside."""
        set_aside = {old for id, entry in self.in_order if entry.fresh for old in self.ancestors[id] - {id}}
        return [(id, entry) for id, entry in self.in_order if id not in set_aside]

    @property
    def latest_downloads(self) -> dict[str, Download]:
        """The last reading of each source of answers, by the source's name."""
        return {download.source: download for _, entry in self.since_fresh for download in entry.downloads}

    @property
    def inputs(self) -> RunInputs | None:
        """What the last run was given besides answers, or None if no run has recorded that."""
        return next((entry.inputs for _, entry in reversed(self.in_order) if entry.inputs is not None), None)

    @property
    def own_problems(self) -> list[OwnProblems]:
        """What the runs since the last --fresh recorded of the instructor's own problems, oldest first."""
        return [entry.own_problems for _, entry in self.since_fresh if entry.own_problems]

    @property
    def rival_inputs(self) -> list[RunInputs]:
        """What runs in other copies of the folder were last given, of which the run behind `inputs` knew nothing."""
        given = {id: entry.inputs for id, entry in self.in_order if entry.inputs is not None}
        superseded = {old for id in given for old in self.ancestors[id] - {id}}
        return [inputs for id, inputs in given.items() if id not in superseded][:-1]

    def with_entry(self, entry: LedgerEntry, now: float) -> "Ledger":
        """Return the ledger with an entry added after all the others, unless it is empty. `now` is in seconds."""
        if entry == LedgerEntry():
            return self
        time = max([int(1000 * now), *(other.time + 1 for other in self.entries.values())])
        return self.merge(structs.replace(entry, assignment=self.assignment, time=time, follows=self.heads))

    def merge(self, entry: LedgerEntry) -> "Ledger":
        """Return the ledger with an entry added just as it is, if that is for the same assignment."""
        if entry.assignment != self.assignment:
            return self
        return Ledger(self.assignment, self.entries | {hash_content(msgspec.json.encode(entry)): entry})

    def render_new_files(self, marks_folder: Path) -> dict[Path, bytes]:
        """Return the content, by path, of the entries that a folder of marks does not have yet, oldest first."""
        stored = list_entry_files(marks_folder)
        return {
            marks_folder / LEDGER_FOLDER / f"{id}.json": msgspec.json.encode(entry)
            for id, entry in self.in_order
            if id not in stored
        }


def list_entry_files(marks_folder: Path) -> dict[str, Path]:
    """Return the paths of the JSON files in a folder's ledger (its history of marking runs), by the id in each name."""
    paths: Sequence[Path] = sorted((marks_folder / LEDGER_FOLDER).glob("*.json"))
    return {name["id"]: path for path in paths if (name := _FILE_NAME.fullmatch(path.name))}


def read_ledger(marks_folder: Path, assignment_name: str) -> Ledger:
    """Read one assignment's ledger, the answers and decisions stored by earlier runs, from a folder of marks.

    The ledger is empty if there are none. Raise TutorError if a file is damaged.
    """
    entries = {}
    for id, path in list_entry_files(marks_folder).items():
        data = read_bytes(path, MAX_JSON_BYTES)
        entry = decode_stored_json(data, path, LedgerEntry, FORMAT, _REMEDY)
        if hash_content(data) != id:
            raise TutorError(f"{path}: this file was changed after it was written, and is left as it is. {_REMEDY}")
        if entry.assignment == assignment_name:
            entries[id] = entry
    return Ledger(assignment_name, entries)
