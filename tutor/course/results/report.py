"""The class report: scores, the hardest parts, the commonest mistakes, and who gave a misprint."""

from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import mean, median

from tutor.course.assignment import Assignment
from tutor.course.marking.examiner import Marked
from tutor.course.review import Query
from tutor.grading.mistakes import cause_of
from tutor.render.document import Bars, Block, Document, Heading, Table, say

_MOST_BARS = 12
_MOST_ROWS = 200


def class_report(assignment: Assignment, marked: Sequence[Marked], review: Sequence[Query]) -> Document:
    sat = [each for each in marked if each.script.status == "submitted"]
    blocks = [*_scores(assignment, sat), *_hardest(assignment, sat), *_mistakes(sat), *_misprints(sat)] if sat else []
    subtitle = f"Class report. {len(sat)} of {len(marked)} students handed in on time."
    return Document(assignment.spec.title, subtitle, [*blocks, *_review(review)])


def _counted(counts: Sequence[tuple[str, int]]) -> Bars:
    most = max(count for _, count in counts) or 1
    return Bars([(name, count / most, str(count)) for name, count in counts])


def _scores(assignment: Assignment, sat: Sequence[Marked]) -> Iterator[Block]:
    scores, top = [each.score for each in sat], assignment.max_score
    yield Heading("Scores", 2)
    low, high = float(min(scores)), float(max(scores))
    yield say(
        f"Mean {mean(scores):.1f}, median {float(median(scores)):g}, from {low:g} to {high:g}, out of {float(top):g}."
    )
    tenths = Counter(min(9, int(10 * score / top)) if top else 9 for score in scores)
    yield _counted(
        [(f"{10 * n}% to {'100%' if n == 9 else f'under {10 * n + 10}%'}", tenths[n]) for n in range(9, -1, -1)]
    )


def _hardest(assignment: Assignment, sat: Sequence[Marked]) -> Iterator[Block]:
    shares = {
        key: float(sum(each.marks[key].score for each in sat) / task.points) / len(sat)
        for key, task in assignment.tasks.items()
        if task.points
    }
    yield Heading("The hardest parts", 2, "share of the points earned")
    yield Bars(
        [(key, shares[key], f"{shares[key]:.0%}") for key in sorted(shares, key=shares.__getitem__)[:_MOST_BARS]]
    )


def _mistakes(sat: Sequence[Marked]) -> Iterator[Block]:
    parts: dict[str, Counter[str]] = {}
    for each in sat:
        for key, mark in each.marks.items():
            if mark.result.mistake:
                parts.setdefault(mark.result.mistake, Counter())[key] += 1
    yield Heading("The commonest mistakes", 2, "answers")
    ranked = sorted(parts.items(), key=lambda item: -item[1].total())[:_MOST_BARS]
    counts = [(f"{cause_of(code)} (most in {keys.most_common(1)[0][0]})", keys.total()) for code, keys in ranked]
    yield _counted(counts) if counts else say("No wrong answer matched a typical mistake.")


def _misprints(sat: Sequence[Marked]) -> Iterator[Block]:
    students: dict[str, list[str]] = {}
    for each in sat:
        for key, mark in each.marks.items():
            if mark.misprint:
                students.setdefault(key, []).append(each.script.student.id)
    yield Heading("Who gave a text's misprint", 2)
    yield (
        Table(("Part", "Students"), [(key, ", ".join(ids)) for key, ids in students.items()])
        if students
        else say("Nobody.")
    )


def _review_table(review: Sequence[Query]) -> Table:
    rows = [(query.student or "", query.key, (query.answer or "")[:40], query.placed_message) for query in review]
    return Table(("Student", "Part", "Answer", "What needs a look"), rows)


def _review(review: Sequence[Query]) -> Iterator[Block]:
    yield Heading("For review", 2)
    yield _review_table(review[:_MOST_ROWS]) if review else say("Nothing needs a person.")
    if len(review) > _MOST_ROWS:
        yield say(f"All {len(review)} are in review.csv.")
