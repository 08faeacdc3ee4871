"""What the course commands share for writing files: safe names, zips, a check of fonts, and an all-or-nothing write.

A command first makes all of its files in memory, and then hands them to `write_outputs`.
"""

import hashlib
import io
import re
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager, suppress
from pathlib import Path

from tutor.errors import TutorError
from tutor.files import file_identity, is_device_name, write_together
from tutor.phrases import format_short_list

RECORD_ENDING = ".issued.json"  # the numbers issued for hw.yaml are recorded in hw.issued.json

# Opens a progress bar for a total amount of work. The bar is a function, to be called with each amount that is done.
Progress = Callable[[int], AbstractContextManager[Callable[[int], None]]]
# The content to write at each path. None means that the file is to be removed.
OutputFiles = dict[Path, str | bytes | None]

# These two decide the names of files that students already have, so they cannot change.
_MAX_STEM_LENGTH = 60
_STEM_HASH_LENGTH = 8

_ZIP_UNIX_SYSTEM = 3  # the zip format's code for an entry whose file mode is Unix's
_EXECUTABLE_MODE, _PLAIN_MODE = 0o100755, 0o100644
_MAX_NAMES_IN_WARNING = 20
_TEMPORARY_NAME = re.compile(r"\.\d+\.(?P<name>.+)\.(?:old|tmp)")  # of a backup or a draft by `write_together`
_OWN_SUBFOLDERS = ("feedback", "ledger", "ledger/workbooks")  # of a folder of marks


def write_outputs(
    files: Mapping[Path, str | bytes | None], inputs: Iterable[Path | None], record: tuple[Path, bytes] | None = None
) -> None:
    """Write all of a command's files, given as contents by path, or none of them. A content of None removes the file.

    Raise TutorError, and write nothing, if one of `files` would replace one of `inputs`, or ends in .yaml, .yml or
    .issued.json. The record of the numbers issued to students is passed separately, as the path and content in
    `record`. It is made private to its owner, and is written first, so that no worksheet ever exists without it.
    """
    protected = {file_identity(path) for path in inputs if path and path.exists()}
    for path in files:
        if path.name.lower().endswith((RECORD_ENDING, ".yaml", ".yml")):
            raise TutorError(f"{path}: that name belongs to a record or an assignment. Choose another --out.")
        if path.exists() and file_identity(path) in protected:
            raise TutorError(f"{path}: this is one of the inputs, and would be overwritten. Choose another --out.")
    private = dict([record]) if record else {}
    write_together({**private, **files}, private=private)


def find_leftovers(marks_folder: Path) -> list[Path]:
    """Return the hidden temporary files (.tmp and .old) that interrupted runs have left in a folder of marks.

    Its feedback and ledger subfolders are searched too. Call it as a run begins, so that the list has no file of a run
    that begins later.
    """
    hidden = (path for folder in ("", *_OWN_SUBFOLDERS) for path in (marks_folder / folder).glob(".*"))
    return [path for path in hidden if _TEMPORARY_NAME.fullmatch(path.name)]


def remove_leftovers(leftovers: Iterable[Path], written: OutputFiles, marks_folder: Path) -> None:
    """Delete the temporary files that interrupted runs left behind, as listed by `find_leftovers`. Ignore any failure.

    Those in subfolders are all deleted. `marks_folder` itself may also hold the user's files, so one that lies directly
    in it is deleted only if it is a draft or backup of a file in `written`, the files that this run has written.
    """
    for path in leftovers:
        name = _TEMPORARY_NAME.sub(r"\g<name>", path.name)
        if path.parent != marks_folder or marks_folder / name in written:
            with suppress(OSError):
                path.unlink()


def safe_file_stems(student_ids: Iterable[str]) -> dict[str, str]:
    """Return, for each student id, a file name without an extension that is safe on every operating system.

    An id is used as it is where possible. One that is long, has unsafe characters, is a Windows device's name, or
    differs from another only by case, gives its safe characters followed by a hash.

    >>> safe_file_stems(["00417", "../evil"])
    {'00417': '00417', '../evil': 'evil-2d6afc71'}
    """
    student_ids = list(student_ids)
    uses = Counter(id.lower() for id in student_ids)
    stems = {}
    for id in student_ids:
        stem = re.sub(r"[^A-Za-z0-9@._-]+|\.\.+", "_", id[:_MAX_STEM_LENGTH]).strip("._-")
        if stem != id or uses[id.lower()] > 1 or is_device_name(id):
            digest = hashlib.sha256(id.encode(errors="replace")).hexdigest()[:_STEM_HASH_LENGTH]
            stem = f"{stem.replace('.', '_') or 'student'}-{digest}"
        stems[id] = stem
    return stems


def build_zip(files: Mapping[str, bytes]) -> bytes:
    """Return a zip archive of these contents, by name. The same files always give the same bytes.

    A file that starts with "#!/" is marked as executable.
    """
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            member = zipfile.ZipInfo(name)
            member.create_system = _ZIP_UNIX_SYSTEM
            member.compress_type = zipfile.ZIP_DEFLATED
            mode = _EXECUTABLE_MODE if content.startswith(b"#!/") else _PLAIN_MODE
            member.external_attr = mode << 16  # the mode takes the upper two bytes
            archive.writestr(member, content)
    return output.getvalue()


def missing_font_warnings(texts: Iterable[str], alternative: str = "use --format html") -> list[str]:
    """Return one warning that lists the texts (names or titles) that no installed font can print in a PDF.

    The list is empty if all can be printed. `alternative` is what the user may do instead of installing a font.
    """
    from tutor.render.pdf import find_texts_without_font

    unprintable = find_texts_without_font(dict.fromkeys(texts))
    if not unprintable:
        return []
    return [
        f"No font on this computer suits {format_short_list(unprintable, _MAX_NAMES_IN_WARNING)}, "
        "so the PDF has boxes or unjoined "
        f"letters there. Install the Noto font for that script, or {alternative}."
    ]
