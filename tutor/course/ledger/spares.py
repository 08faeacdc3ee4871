"""Keep a spare copy of each ledger in the user's data folder, and remember where each assignment was marked.

With that, a run whose folder of marks is missing, or that is made from another directory, can say where the entries
are, instead of starting again from nothing. So can a run whose folder was replaced by somebody else's copy.
"""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import msgspec

from tutor.course.ledger.entries import LEDGER_FOLDER, Ledger, hash_content, list_entry_files
from tutor.course.ledger.migration import SUBMISSIONS_FILE
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.scores import SCORES_FILE, StoredScores, read_scores
from tutor.course.versioned_files import read_stored_json
from tutor.errors import TutorError
from tutor.files import write_atomically
from tutor.folders import data_folder
from tutor.phrases import format_count

FORMAT = 1


class _MarksLocation(msgspec.Struct):
    """Where an assignment was marked, and where the spare copy of that ledger is. The fields are a stored format."""

    format: int
    folder: str
    spare: str  # the name of a folder beside this file


class OtherLedger(NamedTuple):
    """A folder, other than the output folder, that holds an assignment's earlier answers and marking decisions.

    `advice` is a message that tells the user how to go on with those marks.
    """

    folder: Path  # laid out as a folder of marks
    advice: str


def has_usual_name(file: Path, marks_folder: Path) -> bool:
    """Return whether a folder of marks has the default name for the assignment's `file`: hw3-marks for hw3.yaml."""
    return marks_folder.name == f"{file.stem}-marks"


def save_spare_ledger(
    file: Path, marks_folder: Path, ledger: Ledger, is_new_folder: bool, scores: str | bytes | None = None
) -> None:
    """Back up an assignment's ledger (its history of answers and decisions) in the user's data folder.

    `file` is the assignment's YAML file. A failure is ignored. A folder that had no entries before this run gets a new
    spare, and any old one is left as it is. `scores` is the content of the run's scores.json, for
    `read_own_last_scores`.
    """
    if not ledger.entries:
        return
    home, folder = _home(file), marks_folder.resolve()
    name = hash_content(os.fsencode(folder))
    first_id, _ = ledger.in_order[0]
    old_spare = None if is_new_folder else dict(_list_locations(file)).get(folder)
    location = _MarksLocation(FORMAT, str(folder), old_spare.name if old_spare else hash_content((name, first_id)))
    with suppress(TutorError, OSError, UnicodeError):  # the ledger itself is what matters
        for path, content in ledger.render_new_files(home / location.spare).items():
            write_atomically(path, content, private=True)
        if scores:
            write_atomically(home / location.spare / SCORES_FILE, scores, private=True)
        write_atomically(home / f"{name}.json", msgspec.json.encode(location), private=True)


def read_own_last_scores(file: Path, marks_folder: Path) -> StoredScores | None:
    """Return the scores that this user's last run wrote to a folder of marks, from the backup in their data folder.

    The folder's own scores.json may since have been replaced by somebody else's. `file` is the assignment's. Return
    None if there is no backup, or if the folder's ledger has lost files from which those scores were computed.
    """
    spare = dict(_list_locations(file)).get(marks_folder.resolve())
    with suppress(TutorError):
        own = read_scores(spare) if spare else None
        if own and own.entries and list_entry_files(marks_folder).keys() >= set(own.entries):
            return own
    return None


def review_lost_entries(file: Path, marks_folder: Path, ledger: Ledger) -> list[ReviewEntry]:
    """Return a warning for the instructor if a folder of marks has lost the answers or decisions of earlier runs.

    It compares `ledger`, the history in that folder, with the user's backup for the assignment's `file`. The list has
    one item, which says how to restore them. It is empty if nothing is lost, if there is no backup, or if `ledger` is
    empty.
    """
    spare = dict(_list_locations(file)).get(marks_folder.resolve()) if ledger.entries else None
    lost = sorted(list_entry_files(spare).keys() - ledger.entries.keys()) if spare else []
    if not (spare and lost):
        return []
    message = (
        f"This folder has lost the answers and decisions of {format_count(len(lost), 'earlier run')}, as if a copy had "
        f"replaced it. To get them back, copy the files of this spare into its ledger: {spare / LEDGER_FOLDER}"
    )
    return [ReviewEntry(ReviewKind.FILE, message, f"{LEDGER_FOLDER}/{lost[0]}.json")]


def find_other_ledger(file: Path, marks_folder: Path, is_default: bool) -> OtherLedger | None:
    """Return where an assignment's earlier marking history is, for an output folder that has none, or else None.

    It looks for the user's backup of that folder. If the folder `is_default`, it also looks for any NAME-marks that was
    made from another directory. Folders that were chosen with --out stay separate. `file` is the assignment's.
    """
    here = marks_folder.resolve()
    spares = dict(_list_locations(file))
    folders = [here]
    if is_default:
        folders += [folder for folder in spares if has_usual_name(file, folder)]
        folders.append(file.resolve().with_name(marks_folder.name))
    for folder in folders:
        if folder != here and (list_entry_files(folder) or (folder / SUBMISSIONS_FILE).exists()):
            advice = f"{file} was marked before, in {folder}. To go on with those marks, give --out {folder}"
            return OtherLedger(folder, advice)
        if folder in spares and list_entry_files(spares[folder]):
            advice = (
                f"{file} was marked before, but the ledger in {folder} is missing. To go on with those marks, put the "
                f"folder back, or copy this spare into {marks_folder}: {spares[folder] / LEDGER_FOLDER}"
            )
            return OtherLedger(spares[folder], advice)
    return None


def list_marks_folders(file: Path) -> list[Path]:
    """Return the folders in which the assignment in `file` may have been marked. Some of them may not exist.

    They are those that this user's runs wrote to, and NAME-marks in the working folder and beside the assignment.
    """
    usual = Path(f"{file.stem}-marks"), file.with_name(f"{file.stem}-marks")
    return list(dict.fromkeys([*(folder.resolve() for folder in usual), *dict(_list_locations(file))]))


def _home(file: Path) -> Path:
    return data_folder() / "marks" / hash_content(os.fsencode(file.resolve()))


def _list_locations(file: Path) -> Iterator[tuple[Path, Path]]:
    """Yield each folder in which an assignment was marked, with the folder that holds its spare."""
    for path in sorted(_home(file).glob("*.json")):
        with suppress(TutorError):
            location = read_stored_json(path, _MarksLocation, FORMAT, "")
            yield Path(location.folder), path.with_name(location.spare)
