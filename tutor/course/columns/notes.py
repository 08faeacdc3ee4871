"""Tell the instructor what each column of a file was taken for, so that a wrong guess shows."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from tutor.course.columns.roles import ROLES_BY_NAME, ColumnRole
from tutor.errors import quoted
from tutor.phrases import format_short_list

_IGNORED = ColumnRole.IGNORE.value
_PARTS_IN_SUMMARY = 2  # enough to show the pattern, in a sentence that is printed on every run
_TITLE_WIDTH = 32  # a title may be a whole question


class ColumnNote(NamedTuple):
    """A record of what each column of a roster or a sheet of answers was used for, to be shown to the instructor.

    `str(note)` is a short sentence, such as: Read a.csv: "Kode" as student, cfr-3.a. Ignored "Comments".
    """

    source: str  # the file, folder or zip, as the instructor named it
    uses: tuple[tuple[str, str], ...]  # each title, with its role's name, a part's key such as "cfr-3.a", or "ignore"
    file_count: int = 1  # how many of the source's files have these same columns
    advice: str = ""  # a sentence on a risk in files of this kind

    def to_json(self) -> dict[str, Any]:
        """Return the note as the dict that `--json` prints in its "read" list."""
        return {"source": self.source, "files": self.file_count, "columns": dict(self.uses)}

    def describe_in_full(self) -> str:
        """Return sentences that give the use of every column, where `str` lists only the first few parts."""
        return self._describe(most_parts=len(self.uses))

    def __str__(self) -> str:
        return self._describe(most_parts=_PARTS_IN_SUMMARY)

    def _describe(self, most_parts: int) -> str:
        """Return sentences that list every role, up to `most_parts` parts, and twice as many ignored columns."""
        used, parts, ignored = [], [], []
        for title, use in self.uses:
            description = use if title == use else f"{quoted(title, _TITLE_WIDTH)} as {use}"
            if use == _IGNORED:
                ignored.append(quoted(title, _TITLE_WIDTH))
            elif use in ROLES_BY_NAME:
                used.append(description)
            else:
                parts.append(description)
        if parts:
            used.append(format_short_list(parts, most_parts))
        source = f"{self.file_count} files of {self.source}" if self.file_count > 1 else self.source
        ending = f" Ignored {format_short_list(ignored, 2 * most_parts)}." if ignored else ""
        return f"Read {source}: {', '.join(used)}.{ending} {self.advice}".rstrip()


def build_column_note(source: str, titles: Sequence[str], uses: Mapping[int, str]) -> ColumnNote:
    """Return a note that tells the instructor what each column of one table was read as.

    `uses` maps a column, counted from 0, to what it holds: a detail such as "student", or the answers to a part such as
    "cfr-3.a". Any other column is noted as ignored, or is left out if it has no title.
    """
    titled_uses = [
        (title or f"column {column + 1}", uses.get(column) or _IGNORED)
        for column, title in enumerate(titles)
        if title or column in uses
    ]
    return ColumnNote(source, tuple(titled_uses))


def merge_column_notes(notes: Iterable[ColumnNote]) -> list[ColumnNote]:
    """Replace equal notes, as the files of one folder or zip give, by one note that says how many files there were."""
    return [note._replace(file_count=count) for note, count in Counter(notes).items()]
