"""A disposable cache of computed results. Whatever is missing, stale or damaged is simply computed again.

Results normally live on disk, one to a file. The practice page has no disk and no SciPy, so its results are computed
when the site is built, and are kept in a dictionary instead: see `use_precomputed`.
"""

import hashlib
import os
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar, cast

import msgspec

from tutor.errors import TutorError
from tutor.files import write_atomically
from tutor.folders import PACKAGE, cache_folder
from tutor.version import __version__

PrecomputedResults = dict[bytes, bytes]  # each result as MessagePack, by the hash of its key

_Result = TypeVar("_Result")
_COMPUTING_PACKAGES = (
    "numerics",
    "expressions",
    "solver",
    "models",
    "markup",
    "bank",
    "solutions",
    "render",
    "lessons",
)
# Where each library states its version. Importing it, or even its metadata, would slow every start.
_VERSION_FILES = {"numpy": "version.py", "scipy": "version.py", "sympy": "release.py"}
_DAY_SECONDS = 86_400
_KEEP_SECONDS = 30 * _DAY_SECONDS
_CHECKSUM_BYTES = 4  # a CRC-32, at the start of each file
_PRECOMPUTED_HASH_DIGITS = 16  # hexadecimal, which are plenty for the results of one site
# The dictionaries that `use_precomputed` has put in use, innermost last, each with whether it is being filled.
_precomputed_stack: list[tuple[PrecomputedResults, bool]] = []


def get_or_compute(key: object, result_type: Any, compute: Callable[[], _Result], composite: bool = False) -> _Result:
    """Return the cached result for `key`. If there is none, call `compute`, and cache and return what it gives.

    The cache is on disk or, inside a `use_precomputed` block, in that block's dictionary. The key and the result must
    be types that msgspec can encode, and `result_type` is the type to decode the result as.

    Set `composite` if `compute` may itself use the cache. While a dictionary is being filled, such a result is never
    taken from disk, because the inner results would then be missing from the dictionary.
    """
    if not _precomputed_stack:
        return _get_or_compute_on_disk(key, result_type, compute)
    results, is_filling = _precomputed_stack[-1]
    short_hash = bytes.fromhex(hash_key(key)[:_PRECOMPUTED_HASH_DIGITS])
    if short_hash in results:
        return cast(_Result, msgspec.msgpack.decode(results[short_hash], type=result_type))
    result = _get_or_compute_on_disk(key, result_type, compute) if is_filling and not composite else compute()
    results[short_hash] = msgspec.msgpack.encode(result)
    return result


@contextmanager
def use_precomputed(results: PrecomputedResults, filling: bool = False) -> Iterator[None]:
    """Make the cache read from and write to the dictionary `results`, in place of the disk, inside a `with` block.

    The site's builder fills a dictionary where SciPy is installed, and the page reads it where SciPy is not. With
    `filling`, a result that the dictionary lacks may come from the disk cache. Without it, the disk is never used.

    >>> with use_precomputed({}):
    ...     get_or_compute("key", int, lambda: 1), get_or_compute("key", int, lambda: 2)
    (1, 1)
    """
    _precomputed_stack.append((results, filling))
    try:
        yield
    finally:
        _precomputed_stack.pop()


def hash_key(key: object) -> str:
    """Return a hash of a value, as 32 hexadecimal digits, for use as a cache key.

    It is the start of the SHA-256 of the value's MessagePack encoding, so the value must be one that msgspec can
    encode.
    """
    return hashlib.sha256(msgspec.msgpack.encode(key)).hexdigest()[:32]


def _get_or_compute_on_disk(key: object, result_type: Any, compute: Callable[[], _Result]) -> _Result:
    path = cache_folder() / f"{_code_version()}-{hash_key(key)}.cache"
    with suppress(OSError, msgspec.DecodeError):
        stored = path.read_bytes()
        checksum, data = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
        if checksum == _checksum(data):
            return cast(_Result, msgspec.msgpack.decode(data, type=result_type))
    result = compute()
    data = msgspec.msgpack.encode(result)
    with suppress(TutorError, OSError):  # a cache that cannot be written only costs time
        _delete_old_files(path.parent)
        write_atomically(path, _checksum(data) + data)
    return result


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(_CHECKSUM_BYTES, "big")


@cache
def _code_version() -> str:
    """Return a hash of the code that computes results: this program's source, and the versions of its libraries."""
    sources = [source for package in _COMPUTING_PACKAGES for source in _find_sources(str(PACKAGE / package))]
    for library, file in _VERSION_FILES.items():
        if (spec := find_spec(library)) and spec.origin:
            sources.append(os.path.join(os.path.dirname(spec.origin), file))
    content = hashlib.sha256(__version__.encode())
    for source in sources:
        with suppress(OSError), open(source, "rb", buffering=0) as code:
            content.update(code.read())
    return content.hexdigest()[:12]


def _find_sources(package: str) -> Iterator[str]:
    """Yield the Python files in and below a folder, in a fixed order."""
    for folder, subfolders, files in os.walk(package):
        subfolders[:] = sorted(set(subfolders) - {"__pycache__"})
        yield from (os.path.join(folder, name) for name in sorted(files) if name.endswith(".py"))


@cache
def _delete_old_files(folder: Path) -> None:
    """Delete the cache files that are over 30 days old.

    This is done once a day at most, since a full cache takes longer to look through than an answer takes to mark.
    """
    last_run = folder / "swept"
    if last_run.exists() and abs(time.time() - last_run.stat().st_mtime) < _DAY_SECONDS:
        return
    write_atomically(last_run, "")
    for file in folder.glob("*.cache"):
        if file.stat().st_mtime < time.time() - _KEEP_SECONDS:
            file.unlink()
