"""Combine the submissions of one student that count into one answer for each part.

These are lines 1, 5, 6 and 7 of the table under "Which work counts" in docs/marking.md. `selection` applies them.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from tutor.course.ledger.replay import RecordedSubmission, is_same_answer
from tutor.course.marking.timing import TimedSubmission
from tutor.phrases import format_short_list

Timeline = Sequence[TimedSubmission]  # one student's submissions, earliest first
AnswerSources = dict[str, RecordedSubmission]  # by part key: the submission whose answer counts


class _Content(NamedTuple):
    """What makes two of a student's rows the same, whichever files they are in."""

    time: datetime | str  # to the minute, since a spreadsheet may drop the seconds; text if it cannot be read
    periods_late: int
    answers: frozenset[tuple[str, str]]  # each part's key and its answer, without the blanks


def drop_repeats(timed: Timeline) -> Timeline:
    """Return one student's submissions in order, without those that only repeat a row of an earlier download.

    A repeat has the same answers and the same time, to the minute. A student may go back to earlier answers. So a row
    is kept if it is in its file twice, was edited there, or has no time and follows a kept row of the same download.
    """
    if len(timed) < 2:
        return timed
    first_given: dict[tuple[_Content, int], int] = {}  # the position at which a file first had some content n times
    occurrences: Counter[tuple[str, _Content]] = Counter()  # by source
    keys = []
    for item in timed:
        row = item.submission
        *former, (position, content) = [(at, _content(item, answers)) for at, answers in row.versions]
        occurrences[row.origin.source, content] += 1
        keys.append((content, occurrences[row.origin.source, content]))
        for at, key in [(position, keys[-1]), *((at, (old, 1)) for at, old in former)]:
            first_given[key] = min(at, first_given.get(key, at))
    kept: list[TimedSubmission] = []
    for item, key in zip(timed, keys, strict=True):
        row = item.submission
        is_new = first_given[key] == row.position or len(row.versions) > 1
        # With no times, only the order of a file's rows says which is the latest.
        follows_new_row = not row.time and kept and kept[-1].submission.position == row.position
        if is_new or follows_new_row:
            kept.append(item)
    return kept


def _content(item: TimedSubmission, answers: Mapping[str, str]) -> _Content:
    time = item.instant.replace(second=0) if item.instant else item.submission.time
    return _Content(time, item.periods_late, frozenset((key, text) for key, text in answers.items() if text))


def split_off_corrections(timed: Timeline, part_count: int) -> tuple[Timeline, list[RecordedSubmission]]:
    """Return one student's submissions in two lists: their own work, and the later corrections to it.

    A correction is a row that was read after other work, has no timestamp, was not uploaded, and has fewer than all
    `part_count` parts, as when the instructor retypes one answer.
    """
    work, corrections = [], []
    for item in timed:
        row = item.submission
        earlier = [other.submission for other in timed if other.submission.position < row.position]
        # Blanks make a row partial only beside dated work. Among sheets with no times, it is just the next one.
        parts = list(filter(None, row.answers.values())) if any(other.time for other in earlier) else row.answers
        if earlier and len(parts) < part_count and not (row.time or row.origin.upload):
            corrections.append(row)
        else:
            work.append(item)
    return work, corrections


def take_latest_answers(rows: Iterable[RecordedSubmission]) -> AnswerSources:
    """Choose which of one student's submissions supplies each part's answer: the last in `rows` to have that part.

    The result maps a part, such as "cfr-3.a", to that submission. A blank replaces an earlier answer too, except that a
    blank with no timestamp does not replace an answer that has one.
    """
    sources: AnswerSources = {}
    for row in rows:
        for key, text in row.answers.items():
            is_dated_answer = key in sources and sources[key].time
            if text or row.time or not is_dated_answer:
                sources[key] = row
    return sources


def apply_corrections(
    sources: AnswerSources,
    corrections: Sequence[RecordedSubmission],
    work: Timeline,
    is_preferred: Callable[[RecordedSubmission], bool],
) -> AnswerSources:
    """Return a copy of `sources` in which later corrections, such as a retyped answer, replace a student's answers.

    `sources` maps each part, such as "cfr-3.a", to the submission that supplies its answer. `corrections` are undated
    rows with only some parts. For each part, the last one that is not blank is used if it was read after the student's
    answer. One that `is_preferred` by the instructor is used whenever it came. `work` is all of the student's own
    submissions.
    """
    amended = dict(sources)
    for key in dict.fromkeys(key for row in corrections for key, text in row.answers.items() if text):
        answered_at = _find_first_position(key, sources[key], work) if key in sources else -1
        candidates = [row for row in corrections if row.answers.get(key)]
        last = max(candidates, key=lambda row: (is_preferred(row), row.given_at(key)))
        if is_preferred(last) or last.given_at(key) > answered_at:
            amended[key] = last
    return amended


def _find_first_position(key: str, source: RecordedSubmission, work: Timeline) -> int:
    """Return when a submission's answer to a part was first given, by itself or by a copy that has the same time."""
    instant = next(item.instant for item in work if item.submission is source)
    copies = [item.submission for item in work if source.time and instant and item.instant == instant]
    same = [row for row in copies if is_same_answer(row.answers.get(key), source.answers[key])]
    return min(row.given_at(key) for row in (source, *same))


def find_doubtful_replacements(
    row: RecordedSubmission, sources: AnswerSources, corrections: Sequence[RecordedSubmission]
) -> AnswerSources:
    """Find the answers in a student's submission `row` that another submission displaced, for the instructor to check.

    The result maps each such part, such as "cfr-3.a", to the submission that counts instead, as given by `sources`.
    Blanks in `row` are left out. So is a replacement that was plainly meant, such as one of the `corrections`, unless
    the two answers differ and were read into separate copies of the folder of marks.
    """
    replaced = {}
    for key, text in row.answers.items():
        new = sources.get(key, row)
        if not text or new is row:
            continue
        differs = new.answers[key] != text
        is_meant = new in corrections or (row.is_gone and new.answers[key])
        is_conflict = differs and new.is_concurrent_with(row)
        if is_conflict or (not is_meant and (differs or row not in corrections)):
            replaced[key] = new
    return replaced


def describe_replacements(row: RecordedSubmission, replaced: AnswerSources) -> str:
    """Return a message which tells the instructor that a later submission's answers count instead of those in `row`.

    It begins "Replaced by the submission at ...". `replaced` has the replacing submission, by part key.
    """
    *_, new = replaced.values()
    erased = [key for key, other in replaced.items() if not other.answers[key]]
    loss = f", which has no answer to {format_short_list(erased)}" if erased else ""
    apart = " The two were given to different copies of this folder." if new.is_concurrent_with(row) else ""
    return f"Replaced by the submission at {new.place}{loss}.{apart} To use this one, decide count."
