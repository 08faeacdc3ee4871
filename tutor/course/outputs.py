"""Writes a command's files, and never over its inputs."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager
from pathlib import Path

from tutor.course.issuing import record as issued
from tutor.errors import TutorError
from tutor.files import write_atomically

Progress = Callable[[int], AbstractContextManager[Callable[[int], None]]]  # a total, to a way to advance


def write_all(files: Mapping[Path, str | bytes], inputs: Iterable[Path | None]) -> None:
    """Every target is checked before any is written."""
    protected = {(stat.st_dev, stat.st_ino) for path in inputs if path and path.exists() for stat in [path.stat()]}
    for path in files:
        if path.name.lower().endswith((issued.ENDING, ".yaml", ".yml")):
            raise TutorError(f"{path}: that name belongs to a record or an assignment. Choose another --out.")
        if path.exists() and ((stat := path.stat()).st_dev, stat.st_ino) in protected:
            raise TutorError(f"{path}: this is one of the inputs, and would be overwritten. Choose another --out.")
    for path, content in files.items():
        write_atomically(path, content)
