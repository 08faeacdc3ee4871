"""Assembles the homework page, as a folder or as one HTML file. It saves nothing."""

import gzip
import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

import msgspec
from msgspec import structs

from tutor.course.assignment import Assignment
from tutor.course.issuing.assign import list_current_handouts
from tutor.course.issuing.record import Handout, IssuedRecord, find_changes_since_issue
from tutor.course.outputs import Progress
from tutor.course.review import ReviewKind
from tutor.course.students import Student
from tutor.phrases import format_short_list
from tutor.site.assets import compress_assets, pack_runtime
from tutor.site.build import name_asset_files, render_page
from tutor.site.homework import encryption
from tutor.site.homework.worksheet import build_page_worksheet
from tutor.site.runtime import RuntimeFiles, list_licence_notices
from tutor.site.scripts import read_static

_PICTURE_SOURCE = re.compile(r'(<img [^<>]*?)src="(data:[^"]*)"')


class HomeworkPage(NamedTuple):
    """A finished homework page: its HTML, the files that go beside it by name, and warnings for the instructor."""

    html: bytes
    asset_files: dict[str, bytes]
    student_count: int
    warnings: list[str]


def build_homework_page(
    assignment: Assignment, record: IssuedRecord | None, packages: RuntimeFiles, single: bool, progress: Progress
) -> HomeworkPage:
    """Build the web page on which students type their answers to an assignment. Nothing is written to disk.

    `record` holds the numbers issued to each student. Their worksheets are encrypted inside the HTML, and each opens
    with its student's id or address. With no record, anybody gets one worksheet with the textbook numbers. With
    `single`, the Python that previews answers is inside the HTML too, and there are no other files.
    """
    handouts = list_current_handouts(assignment, record) if record else []
    keys = {handout.student: encryption.make_key() for handout in handouts}
    spellings = encryption.list_spellings(record.directory()) if record else {}
    spellings = {spelling: student for spelling, student in spellings.items() if student in keys}
    salt, shared_key = encryption.make_key(), None if record else encryption.make_key()
    to_pack: Mapping[bytes, Handout | None] = (
        {shared_key: None} if shared_key else {keys[handout.student]: handout for handout in handouts}
    )
    with progress(len(to_pack) + len(spellings)) as advance:
        worksheets = _pack_worksheets(assignment, to_pack, advance)
        locked_keys = _encrypt_keys({spelling: keys[student] for spelling, student in spellings.items()}, salt, advance)
    lookup = {
        "salt": salt.hex(),
        "iterations": encryption.ITERATIONS,
        "keys": locked_keys,
        "sharedKey": shared_key.hex() if shared_key else None,
    }
    runtime = compress_assets(pack_runtime(packages) | {"bundle": b""})
    file_names = {} if single else name_asset_files(runtime)
    html = render_page(
        "homework.html",
        "homework.js",
        compress_assets(worksheets) | runtime,
        file_names,
        {"worksheets": lookup},
        title=assignment.spec.title,
        hand_in=assignment.spec.hand_in,
        own_style=read_static("homework.css"),
        licences=list_licence_notices(packages),
    )
    shut_out = list(keys.keys() - spellings.values())
    warnings = _list_warnings(assignment, record, shut_out) if record else []
    return HomeworkPage(html, {file: runtime[name] for name, file in file_names.items()}, len(handouts), warnings)


def _pack_worksheets(
    assignment: Assignment, handouts_by_key: Mapping[bytes, Handout | None], advance: Callable[[int], None]
) -> dict[str, bytes]:
    """Return the encrypted worksheets as assets, and then their pictures, which the class shares to save space."""
    worksheets: dict[str, bytes] = {}
    picture_names: dict[str, str] = {}  # by the picture's data: address

    def take_out_picture(image: re.Match[str]) -> str:
        name = picture_names.setdefault(image[2], f"picture:{len(picture_names)}")
        return f'{image[1]}data-picture="{name}"'

    for key, handout in handouts_by_key.items():
        worksheet = build_page_worksheet(assignment, handout)
        worksheet = structs.replace(worksheet, html=_PICTURE_SOURCE.sub(take_out_picture, worksheet.html))
        name, content = encryption.encrypt(key, gzip.compress(msgspec.json.encode(worksheet), mtime=0))
        worksheets[f"worksheet:{name}"] = content
        advance(1)
    pictures = {name: address.encode() for address, name in picture_names.items()}
    return dict(sorted(worksheets.items())) | pictures  # sorted, so that the roster's order is not kept


def _encrypt_keys(keys_by_spelling: Mapping[str, bytes], salt: bytes, advance: Callable[[int], None]) -> dict[str, str]:
    """Return each worksheet's key, encrypted with a spelling's hash, under the name that the same hash gives."""
    encrypted = {}
    for spelling, key in keys_by_spelling.items():
        name, content = encryption.encrypt(encryption.hash_spelling(spelling, salt), key)
        encrypted[name] = content.hex()
        advance(1)
    return dict(sorted(encrypted.items()))


def _list_warnings(assignment: Assignment, record: IssuedRecord, shut_out: list[Student]) -> list[str]:
    """Return warnings of problems that changed after they were issued, and of students who cannot open the page."""
    changes = find_changes_since_issue(assignment, record)
    changed = dict.fromkeys(entry.problem for entry in changes if entry.kind is ReviewKind.PROBLEM_CHANGED)
    warnings = [f"{id} changed after it was issued, and the page shows it as it stands now." for id in changed]
    if shut_out:
        labels = format_short_list(sorted(student.label for student in shut_out))
        warnings.append(f"The page cannot tell these students apart. Give them addresses on the roster: {labels}.")
    return warnings
