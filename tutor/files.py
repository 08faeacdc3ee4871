"""Reading people's files in any usual encoding, and writing so that nothing is half written."""

import codecs
import os
import re
import stat
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from tutor.errors import TutorError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = "cp1252 cp1250 cp1251 cp1253 cp1254 cp932 gb18030 cp949 big5 mac_roman cp850"
_DEVICE = re.compile(r"(?i)(?:con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(?:\.|$)")


def read_bytes(path: Path | str, limit: int) -> bytes:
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


def decode_any(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text, and any doubts about it. `encoding` is for what is not Unicode, so that it can serve a mixed folder."""
    with suppress(UnicodeError):
        return data.decode(unicode_encoding(data)), []
    try:
        text = data.decode(encoding or unicode_encoding(data), "replace")
    except (LookupError, UnicodeError):
        raise TutorError(f'there is no encoding "{encoding}". Try cp1252.') from None
    if encoding and "\ufffd" not in text:
        return text, []
    damaged = text.count("\ufffd")
    if encoding or unicode_encoding(data) != "utf-8" or len(re.findall(r"[^\x00-\x7f]", text)) > 4 * damaged:
        return text, [f"{damaged} characters could not be decoded. Check the text that holds \ufffd."]
    guess = _code_page(data)
    return data.decode(guess, "replace"), [
        f"This is not Unicode, and was read as {guess}. "
        "If names look wrong, save it as UTF-8, or for a CSV give --encoding."
    ]


def _code_page(data: bytes) -> str:
    if not re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", data):  # lone accents: too little to go on
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=_CODE_PAGES.split()).best()
    return best.encoding if best else "cp1252"


def is_device_name(name: str) -> bool:
    """Whether Windows takes a file of this name for a device, as it does whatever the ending."""
    return bool(_DEVICE.match(name))


def file_identity(path: Path) -> object:
    """Equal for two names of one existing file."""
    status = path.stat()
    # Some network and virtual drives give every file the number 0.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(path.resolve())


def write_atomically(path: Path, content: str | bytes, private: bool = False) -> None:
    """Readers see the old file or the new one, never a part. A `private` file is for its owner only."""
    with _writing(path):
        draft = _drafted(path, _encoded(content), private)
        try:
            draft.replace(path)
        except BaseException:
            draft.unlink(missing_ok=True)
            raise


def write_together(files: Mapping[Path, str | bytes | None], private: Collection[Path] = ()) -> None:
    """Changes all of the files or none of them. None removes a file."""
    drafts: dict[Path, Path | None] = {}
    replaced: dict[Path, Path | None] = {}  # where each file's old content waits, if it had any
    try:
        for path, content in files.items():
            with _writing(path):
                if path.is_dir():
                    raise TutorError(f"{path}: cannot be written: it is a folder. Nothing was changed.")
                if content is None:
                    drafts[path] = None
                elif not _holds(path, data := _encoded(content)):
                    drafts[path] = _drafted(path, data, path in private)
        for path, draft in drafts.items():
            with _writing(path):
                replaced[path] = path.replace(_temporary(path, "old")) if os.path.lexists(path) else None
                if draft:
                    draft.replace(path)
    except BaseException:
        _undo(drafts, replaced)
        raise
    for old in filter(None, replaced.values()):
        with suppress(OSError):
            old.unlink()


def _undo(drafts: Mapping[Path, Path | None], replaced: Mapping[Path, Path | None]) -> None:
    for path, old in replaced.items():
        with suppress(OSError):
            if old:
                old.replace(path)
            else:
                path.unlink()
    for draft in filter(None, drafts.values()):
        with suppress(OSError):
            draft.unlink()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        advice = " If it is open in another program, close it." if isinstance(error, PermissionError) else ""
        raise TutorError(f"{path}: cannot be written: {error.strerror}. Nothing was changed.{advice}") from None


def _encoded(content: str | bytes) -> bytes:
    return content.encode(errors="replace") if isinstance(content, str) else content


def _holds(path: Path, data: bytes) -> bool:
    try:
        return path.stat().st_size == len(data) and path.read_bytes() == data
    except OSError:
        return False


def _temporary(path: Path, ending: str) -> Path:
    return path.with_name(f".{os.getpid()}.{path.name[-100:]}.{ending}")


def _drafted(path: Path, data: bytes, private: bool) -> Path:
    draft = _temporary(path, "tmp")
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
