"""What a folder of problems holds. Problems stay packed until used, so a large bank opens quickly."""

from msgspec import Struct

from tutor.bank.schema import Catalogue

MAX_FILE_BYTES = 1_000_000


class Entry(Struct, frozen=True, array_like=True):
    id: str
    title: str
    source: str
    topics: tuple[str, ...]
    difficulty: str
    parts: tuple[str, ...]
    origin: str  # file and line
    packed: bytes


class Contents(Struct, frozen=True):
    entries: list[Entry]
    catalogues: list[Catalogue]
    errors: list[str]
