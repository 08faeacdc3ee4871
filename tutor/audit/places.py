"""Where in its file a problem or a part is written."""

from contextlib import suppress
from pathlib import Path

from tutor.bank.contents import MAX_FILE_BYTES, Entry
from tutor.bank.yaml_nodes import documents
from tutor.errors import TutorError
from tutor.files import decode, read_bytes


def place_of(entry: Entry, part: str | None) -> str:
    """The file and line of the part, or failing that of its problem. The bank keeps only the problem's."""
    if part is None or part not in entry.parts:
        return entry.origin
    file = entry.origin.rpartition(":")[0]
    with suppress(TutorError):  # the file was changed or removed during the audit
        for problem in documents(decode(read_bytes(Path(file), MAX_FILE_BYTES), file), file):
            id, parts = problem.get("id"), problem.get("parts")
            if id and id.text == entry.id and parts:
                written = parts.items if parts.shape == "list" else [parts]
                if len(written) == len(entry.parts):
                    return f"{file}:{written[entry.parts.index(part)].line}"
    return entry.origin
