"""Reads the JSON files that the commands keep from one run to the next. Each states its format."""

from pathlib import Path
from typing import TypeVar

import msgspec

from tutor.errors import TutorError
from tutor.files import decode, read_bytes

_MAX_BYTES = 200_000_000
_Content = TypeVar("_Content")


class _Version(msgspec.Struct):
    format: int


def read_stored(path: Path, shape: type[_Content], newest: int, remedy: str) -> _Content:
    """`remedy` says what to do if the file is damaged."""
    text = decode(read_bytes(path, _MAX_BYTES), path)
    try:
        if (version := msgspec.json.decode(text, type=_Version).format) > newest:
            raise TutorError(
                f"{path}: this is format {version}, and this version reads format {newest}. Upgrade reliability-tutor."
            )
        return msgspec.json.decode(text, type=shape)
    except (msgspec.DecodeError, RecursionError) as error:
        raise TutorError(f"{path}: this file is damaged ({error}), and is left as it is. {remedy}") from None
