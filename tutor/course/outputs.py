"""Writes a command's files all together, and never over its inputs."""

import io
import zipfile
from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager
from pathlib import Path

from tutor.errors import TutorError
from tutor.files import file_identity, write_together

RECORD_ENDING = ".issued.json"

Progress = Callable[[int], AbstractContextManager[Callable[[int], None]]]  # a total, to a way to advance
Files = dict[Path, str | bytes | None]  # None removes a file


def write_all(
    files: Mapping[Path, str | bytes | None], inputs: Iterable[Path | None], record: tuple[Path, bytes] | None = None
) -> None:
    """A `record` is private, and goes first, so that no worksheet ever exists without it."""
    protected = {file_identity(path) for path in inputs if path and path.exists()}
    for path in files:
        if path.name.lower().endswith((RECORD_ENDING, ".yaml", ".yml")):
            raise TutorError(f"{path}: that name belongs to a record or an assignment. Choose another --out.")
        if path.exists() and file_identity(path) in protected:
            raise TutorError(f"{path}: this is one of the inputs, and would be overwritten. Choose another --out.")
    first = dict([record]) if record else {}
    write_together({**first, **files}, private=first)


def zipped(files: Mapping[str, bytes]) -> bytes:
    """The same files always give the same zip. Scripts stay executable."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3  # Unix, whose modes these are
            entry.compress_type = zipfile.ZIP_DEFLATED
            entry.external_attr = (0o100755 if data.startswith(b"#!/") else 0o100644) << 16
            archive.writestr(entry, data)
    return output.getvalue()
