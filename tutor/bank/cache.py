"""A disposable cache on disk. Whatever is missing, stale or damaged is simply computed again."""

import hashlib
import os
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar, cast

import msgspec

from tutor.errors import TutorError
from tutor.files import write_atomically
from tutor.folders import PACKAGE, cache_folder
from tutor.version import __version__

_Result = TypeVar("_Result")
_LAYERS = ("maths", "solver", "bank", "steps")
# Where each library states its version. Importing it, or even its metadata, would slow every start.
_VERSION_FILES = {"numpy": "version.py", "scipy": "version.py", "sympy": "release.py"}
_KEEP_SECONDS = 30 * 86_400


@cache
def _code_version() -> str:
    """Changes with the code that computes results, ours or a library's, and with nothing else."""
    sources = [
        os.path.join(folder, name)
        for layer in _LAYERS
        for folder, _, files in sorted(os.walk(PACKAGE / layer))
        for name in sorted(files)
        if name.endswith(".py")
    ]
    for library, file in _VERSION_FILES.items():
        if (spec := find_spec(library)) and spec.origin:
            sources.append(os.path.join(os.path.dirname(spec.origin), file))
    content = hashlib.sha256(__version__.encode())
    for source in sources:
        with suppress(OSError), open(source, "rb") as code:
            content.update(code.read())
    return content.hexdigest()[:12]


def digest(key: object) -> str:
    return hashlib.sha256(msgspec.msgpack.encode(key)).hexdigest()[:32]


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4, "big")


def remember(key: object, shape: Any, compute: Callable[[], _Result]) -> _Result:
    """The stored result for this key, of type `shape`; or else `compute()`, stored for next time."""
    path = cache_folder() / f"{_code_version()}-{digest(key)}.cache"
    with suppress(OSError, msgspec.DecodeError):
        data = path.read_bytes()
        if data[:4] == _checksum(data[4:]):
            return cast(_Result, msgspec.msgpack.decode(data[4:], type=shape))
    result = compute()
    data = msgspec.msgpack.encode(result)
    with suppress(TutorError, OSError):
        _sweep(path.parent)
        write_atomically(path, _checksum(data) + data)
    return result


@cache
def _sweep(folder: Path) -> None:
    for entry in folder.glob("*.cache"):
        if entry.stat().st_mtime < time.time() - _KEEP_SECONDS:
            entry.unlink()
