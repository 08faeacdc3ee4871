"""Build report.html, which shows the instructor how the class did and what needs a look."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from statistics import median

from tutor.bank.variant import Variant
from tutor.course.assignment import Assignment
from tutor.course.gradebook import Gradebook, format_mean
from tutor.course.issuing.question_text import QuestionTextCache
from tutor.course.marking.marks import StudentMarks
from tutor.course.reports.summary import GradeResult
from tutor.course.review import ReviewEntry
from tutor.diagnosis.catalogue import describe_cause
from tutor.render.document import BarChart, Block, Document, Heading, Table, text_paragraph

# These keep the report readable for a large class.
_MAX_BARS = 12
_MAX_ROWS = 200
_MAX_ANSWER_SHOWN = 40  # characters
_SCORE_BANDS = [*(f"{low}% to under {low + 10}%" for low in range(0, 90, 10)), "90% to 100%"]


def build_class_report(result: GradeResult) -> Document:
    """Return the instructor's report on a marked class.

    It shows the spread of scores, the hardest parts, the commonest mistakes, who repeated a misprinted answer, the
    review list, each student's score, and how the files were read. The statistics cover only work that counts.
    """
    assignment, class_marks = result.assignment, result.class_marks
    counted = [marks for marks in class_marks if marks.answer_set.is_counted]
    blocks: list[Block] = [text_paragraph(alert, lead="Warning:") for alert in result.alerts]
    if counted:
        questions = _textbook_questions(assignment)
        blocks += _scores_section(assignment, counted)
        blocks += _hardest_parts_section(assignment, counted, questions)
        blocks += _mistakes_section(counted, questions)
        blocks += _misprints_section(counted, questions)
    blocks += _review_section(result.review, result.labels)
    blocks += _students_section(result.gradebook)
    blocks.append(Heading("How the files were read", 2))
    blocks += [text_paragraph(layout) for layout in result.layouts[:_MAX_ROWS]]
    penalised = sum(1 for marks in counted if marks.answer_set.periods_late)
    late = f", and {penalised} late with a penalty" if penalised else ""
    subtitle = f"Class report. {len(counted) - penalised} of {len(class_marks)} students handed in on time{late}."
    return Document(assignment.spec.title, subtitle, blocks)


def _textbook_questions(assignment: Assignment) -> dict[str, str]:
    """Return each part's question with the textbook numbers, after its problem's title, by part key."""
    texts = QuestionTextCache()
    return {
        assigned.key: f"{problem.title}. {texts.question(Variant(problem).part(assigned.part.id))}"
        for problem, parts in assignment.problems.items()
        for assigned in parts
    }


def _bar_chart(counts: Sequence[tuple[str, int]]) -> BarChart:
    largest = max(count for _, count in counts) or 1
    return BarChart([(label, count / largest, str(count)) for label, count in counts])


def _scores_section(assignment: Assignment, class_marks: Sequence[StudentMarks]) -> Iterator[Block]:
    scores, max_score = [marks.score for marks in class_marks], assignment.max_score
    low, middle, high = float(min(scores)), float(median(scores)), float(max(scores))
    mean = format_mean(scores)
    yield Heading("Scores", 2)
    yield text_paragraph(f"Mean {mean}, median {middle:g}, from {low:g} to {high:g}, out of {float(max_score):g}.")
    top_band = len(_SCORE_BANDS) - 1
    bands = Counter(
        min(top_band, int(len(_SCORE_BANDS) * score / max_score)) if max_score else top_band for score in scores
    )
    yield _bar_chart([(_SCORE_BANDS[band], bands[band]) for band in range(top_band, -1, -1)])


def _hardest_parts_section(
    assignment: Assignment, class_marks: Sequence[StudentMarks], questions: Mapping[str, str]
) -> Iterator[Block]:
    shares_earned = {}
    for key, assigned in assignment.parts.items():
        scores = [marks.marks[key].score for marks in class_marks if marks.marks[key].unmarked_points is None]
        if assigned.points and scores:
            shares_earned[key] = float(sum(scores) / assigned.points) / len(scores)
    yield Heading("The hardest parts", 2, "share of the points earned")
    hardest = sorted(shares_earned, key=shares_earned.__getitem__)[:_MAX_BARS]
    yield BarChart([(f"{key}: {questions[key]}", shares_earned[key], f"{shares_earned[key]:.0%}") for key in hardest])
    yield text_paragraph("Questions are shown with the textbook numbers.", "quiet")


def _mistakes_section(class_marks: Sequence[StudentMarks], questions: Mapping[str, str]) -> Iterator[Block]:
    """Yield a chart of the commonest mistakes. Guessed diagnoses, and those of faulty parts, are left out."""
    parts_by_mistake: dict[str, Counter[str]] = {}
    for student_marks in class_marks:
        for key, mark in student_marks.marks.items():
            if mark.result.mistake and mark.is_mistake_sure and not mark.has_full_credit:
                parts_by_mistake.setdefault(mark.result.mistake, Counter())[key] += 1
    yield Heading("The commonest mistakes", 2, "answers")
    counts = []
    for code, parts in sorted(parts_by_mistake.items(), key=lambda item: -item[1].total())[:_MAX_BARS]:
        key, _ = parts.most_common(1)[0]
        counts.append((f"{describe_cause(code)} (most in {key}: {questions[key]})", parts.total()))
    yield _bar_chart(counts) if counts else text_paragraph("No wrong answer matched a typical mistake.")


def _misprints_section(class_marks: Sequence[StudentMarks], questions: Mapping[str, str]) -> Iterator[Block]:
    """Yield a table of the students who gave the wrong answer that a problem's source prints."""
    names_by_part: dict[str, list[str]] = {}
    for student_marks in class_marks:
        for key, mark in student_marks.marks.items():
            if mark.repeats_misprint:
                names_by_part.setdefault(key, []).append(student_marks.student.label)
    yield Heading("Who gave a textbook's misprinted answer", 2)
    rows = [(key, "; ".join(names), questions[key]) for key, names in names_by_part.items()]
    yield Table(("Part", "Students", "Question"), rows) if rows else text_paragraph("Nobody.")


def _students_section(gradebook: Gradebook) -> Iterator[Block]:
    yield Heading("Each student's score", 2, f"out of {float(gradebook.max_score):g}")
    rows = [
        (
            row.student.label,
            row.status.value + (", not fully marked" if row.unmarked else ""),
            "" if row.shown_score is None else f"{row.shown_score:g}",
        )
        for row in gradebook.entries
    ]
    yield Table(("Student", "Status", "Score"), rows)


def _review_section(review: Sequence[ReviewEntry], names_by_id: Mapping[str, str]) -> Iterator[Block]:
    yield Heading("For review", 2)
    rows = []
    for entry in review[:_MAX_ROWS]:
        id, answer = entry.student or "", entry.answer or ""
        rows.append((names_by_id.get(id, id), entry.part_key, answer[:_MAX_ANSWER_SHOWN], entry.message_with_place))
    yield (
        Table(("Student", "Part", "Answer", "What needs a look"), rows)
        if rows
        else text_paragraph("Nothing needs review.")
    )
    if len(review) > _MAX_ROWS:
        yield text_paragraph(f"All {len(review)} are in review.csv.")
