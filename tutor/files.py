"""Read users' files in any usual encoding, and write files so that none is ever left half written."""

import codecs
import os
import re
import stat
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from tutor.errors import TutorError

# UTF-32 comes first, because its little-endian mark starts with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 400  # enough of a file to tell UTF-16 by its zeros
_CODE_PAGES = "cp1252 cp1250 cp1251 cp1253 cp1254 cp932 gb18030 cp949 big5 mac_roman cp850"
_MAX_NAME_KEPT = 100  # characters of a file's name that its temporary name repeats, so as not to be too long
_WINDOWS_DEVICE = r"(?i)(?:con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(?:\.|$)"


def read_bytes(path: Path | str, limit: int) -> bytes:
    """Return the content of a file. Raise TutorError if it cannot be read, or is larger than `limit` bytes."""
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise TutorError(f"{path}: this is not a file.")
        with open(path, "rb") as file:
            data = file.read(min(limit, status.st_size) + 1)
    except OSError as error:
        raise TutorError(f"{path}: cannot be read: {error.strerror}.") from None
    if len(data) > limit:
        raise TutorError(f"{path}: the file is too large: the limit is {limit / 1e6:g} MB.")
    return data


def detect_unicode_encoding(data: bytes) -> str:
    """Return the Unicode encoding that the bytes show by a byte-order mark or by their zeros, or else "utf-8"."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:_SAMPLE_BYTES]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 4:  # in UTF-16, every second byte of Latin text is zero
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def decode(data: bytes, name: object) -> str:
    """Decode a file's bytes as UTF-8, UTF-16 or UTF-32. Failing that, raise TutorError with `name` and the line."""
    encoding = detect_unicode_encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise TutorError(f"{name}:{line}: this is not {encoding.upper()} text. Save the file as UTF-8.") from None


def decode_any(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """Decode a file's bytes whatever their encoding, and return the text with any warnings about how it was read.

    Valid Unicode is always read as Unicode, so that one `encoding` can serve a folder of mixed files. Anything else is
    read in `encoding`, or if that is None in a code page that is guessed.
    """
    with suppress(UnicodeError):
        return data.decode(detect_unicode_encoding(data)), []
    try:
        text = data.decode(encoding or detect_unicode_encoding(data), "replace")
    except (LookupError, UnicodeError):
        raise TutorError(f'there is no encoding "{encoding}". Try cp1252.') from None
    if encoding and "\ufffd" not in text:
        return text, []
    damaged = text.count("\ufffd")
    # Text in a code page is hardly ever valid UTF-8 by chance, so this much that is valid means damaged UTF-8.
    is_mostly_valid = len(re.findall(r"[^\x00-\x7f]", text)) > 4 * damaged
    if encoding or detect_unicode_encoding(data) != "utf-8" or is_mostly_valid:
        return text, [f"{damaged} characters could not be decoded. Check the text that holds \ufffd."]
    guess = _guess_code_page(data)
    return data.decode(guess, "replace"), [
        f"This is not Unicode, and was read as {guess}. "
        "If names look wrong, save it as UTF-8, or for a CSV give --encoding."
    ]


def _guess_code_page(data: bytes) -> str:
    """Return the likeliest legacy encoding of bytes that are not Unicode. The default is Western European, "cp1252"."""
    if not re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", data):  # lone accents are too little to go on
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=_CODE_PAGES.split()).best()
    return best.encoding if best else "cp1252"


def is_device_name(name: str) -> bool:
    """Return whether Windows reserves this file name for a device, as it does "con" and "nul.txt"."""
    return bool(re.match(_WINDOWS_DEVICE, name))


def file_identity(path: Path) -> object:
    """Return a value that is equal for any two paths to the same existing file, and differs between files."""
    status = path.stat()
    # Some network and virtual drives give every file the number 0.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(path.resolve())


def write_atomically(path: Path, content: str | bytes, private: bool = False) -> None:
    """Write a file so that a reader sees either its old content or the new, and never a part.

    Text is written as UTF-8, and missing folders are made. Only its owner can read a `private` file.
    """
    with _explain_write_errors(path):
        draft = _write_draft(path, _to_bytes(content), private)
        try:
            draft.replace(path)
        except BaseException:
            draft.unlink(missing_ok=True)
            raise


def write_together(files: Mapping[Path, str | bytes | None], private: Collection[Path] = ()) -> None:
    """Write several files so that either all of them change or, after an error, none does.

    `files` gives each path's new content, or None to remove it. A file that already has its content is left alone.
    Only their owner can read the files that are written to a path in `private`. Files are put in place in the order
    given, and a process that is killed leaves each one either old or new.
    """
    drafts: dict[Path, Path | None] = {}  # where each file's new content waits, or None to remove the file
    backups: dict[Path, Path | None] = {}  # where each file's old content waits, or None if it had none
    try:
        for path, content in files.items():
            with _explain_write_errors(path):
                if path.is_dir():
                    raise TutorError(f"{path}: cannot be written: it is a folder. Nothing was changed.")
                if content is None:
                    drafts[path] = None
                elif not _has_content(path, data := _to_bytes(content)):
                    drafts[path] = _write_draft(path, data, path in private)
        for path, draft in drafts.items():
            with _explain_write_errors(path):
                backups[path] = _swap_in(draft, path)
    except BaseException:
        _roll_back(drafts, backups)
        raise
    for backup in filter(None, backups.values()):
        with suppress(OSError):
            backup.unlink()


def _swap_in(draft: Path | None, path: Path) -> Path | None:
    """Put a draft in a file's place, or for None remove the file. Return where its old content is, if it had any."""
    backup = _temporary_path(path, "old") if os.path.lexists(path) else None
    if draft is None:
        return path.replace(backup) if backup else None
    try:
        if backup:
            backup.unlink(missing_ok=True)
            try:
                os.link(path, backup)  # and not a rename, which would leave a moment with no file
            except OSError:  # the drive has no hard links
                import shutil

                shutil.copy2(path, backup, follow_symlinks=False)
        draft.replace(path)
    except BaseException:
        if backup and draft.exists():
            with suppress(OSError):
                backup.unlink()
        raise
    return backup


def _roll_back(drafts: Mapping[Path, Path | None], backups: Mapping[Path, Path | None]) -> None:
    """Undo a failed `write_together` as far as possible: restore the old files, and delete new files and drafts."""
    for path, backup in reversed(list(backups.items())):
        with suppress(OSError):
            if backup:
                backup.replace(path)
            else:
                path.unlink()
    for draft in filter(None, drafts.values()):
        with suppress(OSError):
            draft.unlink()


@contextmanager
def _explain_write_errors(path: Path) -> Iterator[None]:
    """Turn an OSError in the `with` block into a TutorError that says this path cannot be written."""
    try:
        yield
    except OSError as error:
        advice = " If it is open in another program, close it." if isinstance(error, PermissionError) else ""
        raise TutorError(f"{path}: cannot be written: {error.strerror}. Nothing was changed.{advice}") from None


def _to_bytes(content: str | bytes) -> bytes:
    """Return the content as bytes, encoding text as UTF-8."""
    return content.encode(errors="replace") if isinstance(content, str) else content


def _has_content(path: Path, data: bytes) -> bool:
    """Return whether the file exists and holds exactly these bytes."""
    try:
        return path.stat().st_size == len(data) and path.read_bytes() == data
    except OSError:
        return False


def _temporary_path(path: Path, ending: str) -> Path:
    """Return a hidden path beside a file, unique to this process, for a draft or a backup of it."""
    return path.with_name(f".{os.getpid()}.{path.name[-_MAX_NAME_KEPT:]}.{ending}")


def _write_draft(path: Path, data: bytes, private: bool) -> Path:
    """Write the data to a temporary file beside `path`, ready to be renamed into place, and return where it is."""
    draft = _temporary_path(path, "tmp")
    flags = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0)
    if not path.parent.is_dir():
        path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with open(os.open(draft, flags, 0o600 if private else 0o666), "wb") as file:
            file.write(data)
    except BaseException:
        draft.unlink(missing_ok=True)
        raise
    return draft
