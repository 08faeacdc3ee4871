"""check --jsonl: a result for every line, as soon as it is read."""

import codecs
import io
import json
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import chain
from typing import Any, BinaryIO

import msgspec

from tutor.bank.library import Bank
from tutor.bank.variant import Variant
from tutor.errors import TutorError, closest, quoted
from tutor.files import unicode_encoding
from tutor.grading.paper import Paper
from tutor.grading.verdict import Result

MAX_LINE_BYTES = 4_000_000
_CHUNK = 65_536
_KEYS = {"problem", "part", "answer", "seed", "earlier"}
_decode = msgspec.json.Decoder(float_hook=str).decode  # a number keeps the digits that it was sent with
_encode = msgspec.json.Encoder().encode


def grade_stream(bank: Bank, seed: int | None, source: BinaryIO, sink: BinaryIO) -> None:
    """`seed` is for the lines that give none."""

    @lru_cache(maxsize=1024)
    def paper(problem: str, seed: int | None) -> Paper:
        return Paper(Variant(bank.problem(problem), seed, cached=seed is None))

    for number, line in enumerate(_lines(io.BufferedReader(_AsUtf8(source))), 1):
        outcome: Result | dict[str, str]
        try:
            outcome = _graded(line, paper, seed)
        except (TutorError, msgspec.DecodeError, UnicodeError, RecursionError) as error:
            outcome = {"error": f"line {number}: {error}"}
        data = _encode(outcome)
        sink.write((data if data.isascii() else json.dumps(msgspec.to_builtins(outcome)).encode()) + b"\n")
        sink.flush()


class _AsUtf8(io.RawIOBase):
    """A stream as it arrives, recoded if it is UTF-16 or UTF-32, as Windows PowerShell writes files."""

    def __init__(self, source: BinaryIO) -> None:
        self._read: Callable[[int], bytes] = getattr(source, "read1", source.read)
        self._chunks = self._recoded()
        self._pending = b""

    def _recoded(self) -> Iterator[bytes]:
        head = b""
        while len(head) < 4 and b"\n" not in head and (more := self._read(_CHUNK)):
            head += more
        chunks = chain([head], iter(lambda: self._read(_CHUNK), b""))
        encoding = unicode_encoding(head)
        if encoding.startswith("utf-8"):
            yield from filter(None, chunks)
        else:
            yield from (text.encode() for text in codecs.iterdecode(chunks, encoding, "replace"))

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._pending = self._pending or next(self._chunks, b"")
        size = min(len(buffer), len(self._pending))
        buffer[:size], self._pending = self._pending[:size], self._pending[size:]
        return size


def _lines(source: BinaryIO) -> Iterator[bytes | None]:
    """None stands for a line that is too long, which is never held whole."""
    while line := source.readline(MAX_LINE_BYTES):
        whole = len(line) < MAX_LINE_BYTES or line.endswith(b"\n")
        yield line.removeprefix(b"\xef\xbb\xbf") if whole else None
        while not whole and line and not line.endswith(b"\n"):
            line = source.readline(MAX_LINE_BYTES)


def _graded(line: bytes | None, paper: Callable[[str, int | None], Paper], default_seed: int | None) -> Result:
    if line is None:
        raise TutorError(f"the line is too long: the limit is {MAX_LINE_BYTES // 10**6} MB.")
    request = _decode(line) if line.strip() else None
    if not isinstance(request, dict):
        raise TutorError('each line must be an object with "problem", "part" and "answer".')
    for key in request.keys() - _KEYS:
        if meant := _meant(key):  # other keys are the caller's own business
            raise TutorError(f'{quoted(key)} is not a known key. Did you mean "{meant}"?')
    seed, earlier = request.get("seed", default_seed), request.get("earlier") or {}
    if seed is not None and type(seed) is not int:
        raise TutorError('"seed" must be a whole number.')
    if not isinstance(earlier, dict):
        raise TutorError('"earlier" must be an object, such as {"a": "0.002"}.')
    answers = {id: _text(earlier, id) for id in earlier}
    return paper(_text(request, "problem"), seed).grade(_text(request, "part"), _text(request, "answer"), answers)


@lru_cache(maxsize=64)
def _meant(key: str) -> str | None:
    match = closest(key, ("seed", "earlier"))
    return match if match and abs(len(match) - len(key)) < 2 and match[0] == key[0].lower() else None


def _text(request: dict[str, object], key: str) -> str:
    if key not in request:
        raise TutorError(f'"{key}" is missing.')
    value = request[key]
    if isinstance(value, str):
        return value
    if value is None:
        return ""
    if type(value) is int:
        return str(value)
    raise TutorError(f'"{key}" must be text or a number.')
