"""File names for students, whose ids are not to be trusted as paths."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable

from tutor.files import is_device_name


def file_stems(ids: Iterable[str]) -> dict[str, str]:
    """Each id itself where that is safe on every system; otherwise what is safe of it, and a hash."""
    ids = list(ids)
    counts = Counter(id.lower() for id in ids)
    stems = {}
    for id in ids:
        safe = re.sub(r"[^A-Za-z0-9@._-]+|\.\.+", "_", id[:60]).strip("._-")
        if safe != id or counts[id.lower()] > 1 or is_device_name(id):
            digest = hashlib.sha256(id.encode(errors="replace")).hexdigest()[:8]
            safe = f"{safe.replace('.', '_') or 'student'}-{digest}"
        stems[id] = safe
    return stems
