"""Reading people's files in any usual encoding, and writing so that nothing is half written."""

import codecs
import os
from pathlib import Path

from tutor.errors import TutorError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise TutorError(f"{path}: this is not a file.")
        with path.open("rb") as file:
            data = file.read(min(limit, os.fstat(file.fileno()).st_size) + 1)
    except OSError as error:
        raise TutorError(f"{path}: cannot be read: {error.strerror}.") from None
    if len(data) > limit:
        raise TutorError(f"{path}: the file is too large: the limit is {limit / 1e6:g} MB.")
    return data


def unicode_encoding(data: bytes) -> str:
    """The Unicode encoding that the bytes announce, by a byte-order mark or by their zeros."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) // 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def decode(data: bytes, name: object) -> str:
    encoding = unicode_encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise TutorError(f"{name}:{line}: this is not {encoding.upper()} text. Save the file as UTF-8.") from None


def write_atomically(path: Path, content: str | bytes, private: bool = False) -> None:
    """Readers see the old file or the new one, never a part. A `private` file is for its owner only."""
    draft = path.with_name(f".{os.getpid()}.{path.name[-100:]}.tmp")
    flags = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with open(os.open(draft, flags, 0o600 if private else 0o666), "wb") as file:
                file.write(content.encode(errors="replace") if isinstance(content, str) else content)
            draft.replace(path)
        except BaseException:
            draft.unlink(missing_ok=True)
            raise
    except OSError as error:
        raise TutorError(f"{path}: cannot be written: {error.strerror}.") from None
