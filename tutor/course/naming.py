"""File names for students, whose ids are not to be trusted as paths."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable

_RESERVED = re.compile(r"(?i)(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)")  # on Windows


def file_stems(ids: Iterable[str]) -> dict[str, str]:
    """Each id itself where that is safe on every system; otherwise what is safe of it, and a hash."""
    ids = list(ids)
    counts = Counter(id.lower() for id in ids)
    stems = {}
    for id in ids:
        safe = re.sub(r"[^A-Za-z0-9@._-]+|\.\.+", "_", id[:60]).strip("._-")
        if safe != id or counts[id.lower()] > 1 or _RESERVED.match(id):
            safe = (
                f"{safe.replace('.', '_') or 'student'}-{hashlib.sha256(id.encode(errors='replace')).hexdigest()[:8]}"
            )
        stems[id] = safe
    return stems
