"""List the files in a source of answers, which is one file, a folder or a zip.

A zip is read in memory and never extracted, so a path such as ../../x inside it is only a name.
"""

import io
import zipfile
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from tutor.course.lms import parse_upload_name
from tutor.course.tables.reader import TABLE_SUFFIXES
from tutor.course.tables.table import MAX_BYTES
from tutor.course.tables.workbooks import MAX_UNPACKED_BYTES, is_workbook
from tutor.course.timestamps import find_time_in_name, read_lone_time
from tutor.errors import TutorError, printable
from tutor.files import read_bytes

MAX_ZIP_BYTES = 2_000_000_000  # scans and photographs may make up most of a zip, and they are not unpacked
MAX_ZIP_FILES = 20_000  # twenty files each for a class of a thousand
_UTF8_NAME_FLAG = 0x800  # the bit of a zip entry's flags that says that its name is in UTF-8


class SourceFile(NamedTuple):
    """One file that may hold answers, on disk or inside a zip: its name, and a function that reads its bytes."""

    name: str  # its whole path, as messages show it
    inner_path: tuple[str, ...]  # its path within the folder or zip; empty if the instructor gave this very file
    read: Callable[[], bytes]  # raises TutorError if the file is too large or damaged

    @property
    def is_table(self) -> bool:
        """Whether to try reading it as a table: it has a table's suffix, or the instructor gave this very file."""
        return not self.inner_path or self.inner_path[-1].lower().endswith(TABLE_SUFFIXES)


def list_source_files(source: Path, skip: Collection[Path] = ()) -> Iterator[SourceFile]:
    """Yield the files in a folder or a zip of answers, or the source itself if it is any other file.

    A zip within the source is replaced by its files, one level deep. Hidden files are left out, and so are a folder's
    files and subfolders that are in `skip`. Raises TutorError if the source is a zip that exceeds the size limits. Read
    each file before asking for the next, since a zip is closed when the iteration ends.
    """
    budget = _UnpackingBudget(printable(str(source)), MAX_ZIP_FILES, MAX_UNPACKED_BYTES)
    files = _list_folder(source, skip) if source.is_dir() else _list_zip_or_file(source, budget)
    for file in files:
        if file.inner_path and file.inner_path[-1].lower().endswith(".zip"):
            yield from _list_inner_zip(file, budget)
        else:
            yield file


@dataclass
class _UnpackingBudget:
    """How many more files and bytes may be unpacked, from all the zips of one source together."""

    source_name: str
    files_left: int
    bytes_left: int

    def spend(self, file_count: int, byte_count: int) -> None:
        """Deduct one zip's contents. If they do not fit, raise TutorError and deduct nothing."""
        if file_count > self.files_left:
            raise TutorError(f"{self.source_name}: there are too many zipped files: the limit is {MAX_ZIP_FILES:,}.")
        if byte_count > self.bytes_left:
            raise TutorError(
                f"{self.source_name}: unpacked, this is too large: the limit is {MAX_UNPACKED_BYTES // 10**6} MB."
            )
        self.files_left -= file_count
        self.bytes_left -= byte_count


def _is_hidden(inner_path: tuple[str, ...]) -> bool:
    """Return whether a path is hidden, or is one of the files that Office, macOS and Windows leave in folders."""
    return any(name.startswith((".", "~$", "__MACOSX")) or name in ("Thumbs.db", "desktop.ini") for name in inner_path)


def _list_folder(folder: Path, skip: Collection[Path]) -> Iterator[SourceFile]:
    skipped = {path.resolve() for path in skip}
    for path in sorted(folder.rglob("*")):
        inner_path, resolved = path.relative_to(folder).parts, path.resolve()
        is_skipped = skipped & {resolved, *resolved.parents}
        if not (path.is_dir() or _is_hidden(inner_path) or is_skipped):
            yield SourceFile(printable(str(path)), inner_path, partial(read_bytes, path, MAX_BYTES))


def _list_zip_or_file(path: Path, budget: _UnpackingBudget) -> Iterator[SourceFile]:
    name = printable(str(path))
    if path.is_file() and path.stat().st_size > MAX_ZIP_BYTES:
        raise TutorError(f"{name}: the file is too large: the limit for a zip is {MAX_ZIP_BYTES // 10**9} GB.")
    archive = _open_archive(path) if path.is_file() else None
    if archive is None:
        yield SourceFile(name, (), partial(read_bytes, path, MAX_BYTES))
        return
    with archive:
        files = _list_members(archive, name, budget)
        if _is_one_class_sheet(files):
            yield files[0]._replace(name=name, inner_path=())
        elif _is_zipped_folder(files):  # the folder's name is nobody's id, so it is dropped
            yield from (file._replace(inner_path=file.inner_path[1:] or file.inner_path) for file in files)
        else:
            yield from files


def _may_name_upload(name: str) -> bool:
    return bool(parse_upload_name(name) or find_time_in_name(name))


def _is_one_class_sheet(files: list[SourceFile]) -> bool:
    """Return whether a zip holds just one CSV file, as Google Forms sends, which is not named as a student's upload."""
    if len(files) != 1:
        return False
    return files[0].name.lower().endswith(".csv") and not any(map(_may_name_upload, files[0].inner_path))


def _is_zipped_folder(files: list[SourceFile]) -> bool:
    """Return whether a zip has several files, all within one folder that is not one student's upload.

    The folder of an upload is known by its name, or by a file directly inside it that holds only the time.
    """
    top_names = {file.inner_path[0] for file in files}
    is_in_one_folder = len(files) > 1 and len(top_names) == 1 and len(files[0].inner_path) > 1
    if not is_in_one_folder or _may_name_upload(files[0].inner_path[0]):
        return False
    return not any(_holds_only_a_time(file) for file in files if len(file.inner_path) == 2)


def _holds_only_a_time(file: SourceFile) -> bool:
    with suppress(TutorError):  # the fault is reported when the file is read for its answers
        return file.name.endswith(".txt") and bool(read_lone_time(file.read().decode("utf-8-sig", "replace").strip()))
    return False


def _list_inner_zip(file: SourceFile, budget: _UnpackingBudget) -> list[SourceFile]:
    """Return the files in a zip that one student handed in. Zips within that are not opened in turn.

    A zip that cannot be opened is returned as it is. Its fault is then reported when it is read, for this student
    alone, and does not stop the class from being marked.
    """
    try:
        archive = _open_archive(io.BytesIO(file.read()))
    except TutorError:
        return [file]
    if archive is None:
        return [file]
    try:
        members = _list_members(archive, file.name, budget)
    except TutorError:
        return [file._replace(read=partial(_refuse_large_zip, file.name))]
    return [member._replace(inner_path=file.inner_path + member.inner_path) for member in members] or [file]


def _refuse_large_zip(name: str) -> bytes:
    raise TutorError(f"{name}: this zip holds too much, and was not unpacked.")


def _open_archive(file: Path | io.BytesIO) -> zipfile.ZipFile | None:
    """Open a zip of files. Return None if it is not a zip, is damaged, or is a workbook, which is a zip too."""
    try:
        archive = zipfile.ZipFile(file)
    except Exception:  # zipfile fails in many ways
        return None
    if is_workbook(archive):
        archive.close()
        return None
    return archive


def _list_members(archive: zipfile.ZipFile, zip_name: str, budget: _UnpackingBudget) -> list[SourceFile]:
    """Return a zip's files in order of name, and charge the budget for them and for the bytes that will be read."""
    files, byte_count = [], 0
    for member in sorted(archive.infolist(), key=lambda member: member.filename):
        inner_path = tuple(name for name in PurePosixPath(_decode_member_name(member)).parts if name.strip("./"))
        if member.is_dir() or not inner_path or _is_hidden(inner_path):
            continue
        name = printable("/".join((zip_name, *inner_path)))
        file = SourceFile(name, inner_path, partial(_read_member, archive, member, name))
        files.append(file)
        if file.is_table and member.file_size <= MAX_BYTES:
            byte_count += member.file_size
    budget.spend(len(files), byte_count)
    return files


def _decode_member_name(member: zipfile.ZipInfo) -> str:
    """Return a zipped file's path with forward slashes, read as UTF-8 if possible: many programs omit the flag."""
    name = member.filename.replace("\\", "/")
    if not member.flag_bits & _UTF8_NAME_FLAG:
        with suppress(UnicodeError):
            return name.encode("cp437").decode()  # this undoes zipfile's default decoding
    return name


def _read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> bytes:
    if member.file_size > MAX_BYTES:
        raise TutorError(f"{name}: the file is too large: the limit is {MAX_BYTES // 10**6} MB.")
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)  # stop at the stated size, whatever it would unpack to
    except Exception:  # zipfile and its decompressors fail in many ways
        raise TutorError(f"{name}: this is damaged, or locked with a password.") from None
