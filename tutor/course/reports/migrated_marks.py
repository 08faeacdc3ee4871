"""List the marks that differ from those which release 0.2.0 left in a folder, each with its reason."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from tutor.course.assignment import Assignment
from tutor.course.gradebook import to_plain_number
from tutor.course.ledger.replay import is_same_answer
from tutor.course.marking.marks import StudentMarks
from tutor.course.reports.summary import ScoreChange, format_score
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.scores import StoredScores, hash_settings
from tutor.course.tables.reader import read_table
from tutor.course.tables.table import MAX_BYTES
from tutor.errors import TutorError
from tutor.files import read_bytes
from tutor.phrases import format_short_list


def review_migrated_marks(
    changes: Sequence[ScoreChange],
    class_marks: Sequence[StudentMarks],
    old_scores: StoredScores,
    assignment: Assignment,
    marks_folder: Path,
) -> list[ReviewEntry]:
    """Return a note for the instructor on each score that changed when marks made by version 0.2.0 were computed again.

    `changes` has the old and new scores for the same answers. Each note gives both, the likely reason, and the parts
    that differ from the old gradebook.csv in `marks_folder`.
    """
    marks_by_id = {marks.student.id: marks for marks in class_marks}
    old_rows = _read_old_gradebook(marks_folder) if changes else {}
    is_edited = old_scores.settings != hash_settings(assignment.path)
    review = []
    for id, before, after in changes:
        marks = marks_by_id.get(id)
        details = ", ".join(_compare_points(old_rows.get(id, {}), marks)) if marks else ""
        sentences = [
            f"Release 0.2.0 gave {format_score(before)}, and the same answers now give {format_score(after)}"
            + (f" ({details})." if details else "."),
            *(["The assignment or its overrides were edited since."] if is_edited else []),
            _explain_change(marks if before is not None else None),
            "Decide ok, or type a part and its points.",
        ]
        review.append(ReviewEntry(ReviewKind.MARKS, " ".join(sentences), student=id))
    return review


def _read_old_gradebook(marks_folder: Path) -> dict[str, dict[str, str]]:
    """Return the cells of gradebook.csv by student id and column. It is empty if the file cannot be read."""
    path = marks_folder / "gradebook.csv"
    with suppress(TutorError):
        table = read_table(str(path), read_bytes(path, MAX_BYTES), lambda titles: 1)
        titles = table.header.cells if table.header else ()
        return {row.cell(0): dict(zip(titles, row.cells, strict=False)) for row in table.rows}
    return {}


def _compare_points(old_row: Mapping[str, str], marks: StudentMarks) -> Iterator[str]:
    """Yield a phrase such as "cfr-3.a from 1 to 0" for each part, and the penalty, that differs from the old row's."""
    points = {key: mark.score for key, mark in marks.marks.items()} | {"penalty": marks.penalty}
    for title, value in points.items():
        old, new = old_row.get(title), str(to_plain_number(value))
        if old and not is_same_answer(old, new):
            yield f"{title} from {old} to {new}"


def _explain_change(marks: StudentMarks | None) -> str:
    """Return why a student's score can differ. `marks` is None if only one of the two runs has the student."""
    if marks is None:
        return "The class differs from that run's. Check --roster and --issued."
    answer_set = marks.answer_set
    if answer_set.is_unread:
        return "Work that you marked by hand now counts as handed in, with any late penalty and any full credit."
    if answer_set.submission_count > 1:
        places = list(dict.fromkeys(source.place for source in answer_set.sources.values()))
        return (
            f"They have {answer_set.submission_count} submissions, and the rules for work with no time and for "
            f"corrections have changed. What counts now: {format_short_list(places) or 'nothing'}."
        )
    return (
        "Their work is marked differently: see their feedback. "
        "Check too that this run has that one's --bank, --issued and --overrides."
    )
