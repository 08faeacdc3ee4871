"""Word what each student is told about their marks, and pack it for sending back.

Each student gets a text file. The same feedback goes into zips for bulk upload to Canvas or Moodle, and a sheet for a
mail merge names each student's file.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from tutor.answers.working.lines import MAX_WORKING_LINES, split_lines
from tutor.course.assignment import Assignment
from tutor.course.gradebook import Gradebook, SpreadsheetRows, SubmissionStatus, to_plain_number
from tutor.course.lms import COURSE_SYSTEMS
from tutor.course.marking.marks import PartMark, StudentMarks
from tutor.course.marking.selection import AnswerSet
from tutor.course.outputs import OutputFiles, build_zip
from tutor.errors import printable, quoted
from tutor.grading.verdict import Verdict
from tutor.phrases import format_count
from tutor.render.bidi import isolate_right_to_left
from tutor.render.document import Document
from tutor.render.formats import render_document
from tutor.render.results import VERDICT_LEADS, feedback_after_verdict
from tutor.render.spreadsheet import csv_for_excel

_FEEDBACK_FOLDER = "feedback"
_MAIL_MERGE_COLUMNS = ("email", "name", "student", "assignment", "score", "max_score", "summary", "attachment")
_MAX_QUOTED_ANSWER = 200  # characters, which is room for a long formula or a sentence
_WHY_NOT_COUNTED = {
    SubmissionStatus.MISSING: "No answers were received.",
    SubmissionStatus.LATE: "No answers were received before the deadline.",
    SubmissionStatus.EXCUSED: "You are excused from this assignment.",
}


class FeedbackWithSolutions(NamedTuple):
    """One student's worked solutions as lines for their text file, and their whole feedback as a document for a PDF."""

    solution_lines: dict[str, list[str]]  # by problem id
    document: Document


# The words


def describe_part_mark(mark: PartMark) -> list[str]:
    """Return a student's lines of feedback on one part: their answer, how it was read, the verdict, and any note.

    If the part is marked by hand, or everybody has full credit for it, a line that says so replaces the verdict. If the
    instructor gave the answer that was meant, that is quoted after the student's own.
    """
    result, decision = mark.result, mark.decision
    lines = _quote_answers(mark)
    if result.read_as and result.read_as != result.answer:
        lines.append(f"Read as: {result.read_as}")
    if mark.has_full_credit:  # the verdict is left out, since it rests on a faulty question
        return [*lines, "Everybody has full credit for this part."]
    if mark.unmarked_points is not None:
        return [*lines, "Not marked yet. Your instructor marks this part by hand."]
    note = printable(decision.note) if decision else ""
    if mark.is_marked_by_hand:
        return [*lines, f"Marked by your instructor. {note}".strip()]
    verdict_text, _ = VERDICT_LEADS[result.verdict]
    lines.append(f"{verdict_text} {feedback_after_verdict(result)}".strip())
    if mark.has_method_credit:
        lines.append(f"A right method with a slip in the arithmetic earns {100 * result.credit:g}% of the points.")
    if decision:
        lines.append(f"Reviewed by your instructor. {note}".strip())
    return lines


def _quote_answers(mark: PartMark) -> list[str]:
    """Return the lines that show a student's own answer, and then any that the instructor had marked in its place."""
    marked, names_a_line = mark.result.answer, mark.result.wrong_line is not None
    if mark.replaced_answer is None:
        return _quote_text("Your answer", marked, is_numbered=names_a_line)
    own = _quote_text("Your answer", mark.replaced_answer, is_numbered=False)
    lead = "Your instructor read it as" if own else "Your instructor entered your answer as"
    return own + (_quote_text(lead, marked, is_numbered=names_a_line) or ["Your instructor had this marked as blank."])


def _quote_text(lead: str, answer: str, is_numbered: bool) -> list[str]:
    """Return the lines that quote an answer after `lead`, or none if it is blank.

    With `is_numbered`, the lines of a working are numbered as its feedback counts them.
    """
    if is_numbered:
        lines = [f"Line {line.number}: {quoted(line.text, _MAX_QUOTED_ANSWER)}" for line in split_lines(answer)]
    else:
        lines = [quoted(line, _MAX_QUOTED_ANSWER) for line in answer.splitlines() if line.strip()]
    if len(lines) <= 1:
        return [f"{lead}: {quoted(answer, _MAX_QUOTED_ANSWER)}"] if answer else []
    cut = ["..."] if len(lines) > MAX_WORKING_LINES else []
    return [f"{lead}:", *(f"  {line}" for line in [*lines[:MAX_WORKING_LINES], *cut])]


def _explain_not_counted(answer_set: AnswerSet) -> str:
    if answer_set.unread_file and answer_set.status is SubmissionStatus.MISSING:
        return "Your file was received, but no answers could be read from it."
    return _WHY_NOT_COUNTED[answer_set.status]


def describe_score(assignment: Assignment, student_marks: StudentMarks) -> list[str]:
    """Return the lines that open a student's feedback: their score, and then any penalty or reason for not marking.

    An excused student has no line for the score.
    """
    answer_set, policy = student_marks.answer_set, assignment.spec.late
    lines = []
    if answer_set.status is not SubmissionStatus.EXCUSED:
        lines.append(f"Score: {to_plain_number(student_marks.score)} of {to_plain_number(assignment.max_score)}")
    if student_marks.unmarked:
        lines.append(f"Not marked yet, and so not in this score: {', '.join(student_marks.unmarked)}.")
    if not answer_set.is_counted:
        lines.append(_explain_not_counted(answer_set))
    elif policy and answer_set.periods_late:
        lines.append(
            f"Late by {format_count(answer_set.periods_late, policy.per)}: "
            f"{to_plain_number(100 * answer_set.share_lost)}% "
            f"of the {to_plain_number(student_marks.earned)} earned is taken off."
        )
    return lines


def summarise_marks(assignment: Assignment, student_marks: StudentMarks) -> str:
    """Return a one-line comment on a student's marks, such as "Points lost on: cfr-3.b (incorrect)." or "Full marks."

    It also mentions any late penalty and any parts not marked yet. If the work does not count, it says only why.
    """
    if not student_marks.answer_set.is_counted:
        return _explain_not_counted(student_marks.answer_set)
    _, *penalty = describe_score(assignment, student_marks)  # the score has a column of its own
    lost = [
        f"{key} ({Verdict.BY_HAND if mark.is_marked_by_hand else mark.result.verdict})"
        for key, mark in student_marks.marks.items()
        if mark.score < assignment.parts[key].points and mark.unmarked_points is None
    ]
    if lost:
        return " ".join([f"Points lost on: {', '.join(lost)}.", *penalty])
    return " ".join(penalty) or "Full marks."


def has_feedback_on_part(student_marks: StudentMarks, key: str) -> bool:
    """Return whether a student's feedback shows a part: it does if their work counts, or the instructor ruled on it."""
    return student_marks.answer_set.is_counted or student_marks.marks[key].decision is not None


def format_feedback(assignment: Assignment, student_marks: StudentMarks, solutions: Mapping[str, Sequence[str]]) -> str:
    """Return the text of a student's feedback file: their score, and each question with its points and verdict.

    `solutions` has the lines of each problem's worked solution, by problem id. It is empty unless they are released.
    """
    lines = [
        printable(assignment.spec.title),
        isolate_right_to_left(printable(student_marks.student.label)),
        *describe_score(assignment, student_marks),
        *_describe_problems(assignment, student_marks, solutions),
    ]
    return "\n".join(lines) + "\n"


def _describe_problems(
    assignment: Assignment, student_marks: StudentMarks, solutions: Mapping[str, Sequence[str]]
) -> Iterator[str]:
    for problem, parts in assignment.problems.items():
        shown = [assigned for assigned in parts if has_feedback_on_part(student_marks, assigned.key)]
        if shown or solutions:
            yield from ("", f"== {printable(problem.title)} ==")
            yield from map(printable, student_marks.statements[problem.id].split("\n"))
        for assigned in shown:
            mark = student_marks.marks[assigned.key]
            points = to_plain_number(mark.score) if mark.unmarked_points is None else "?"
            yield f"\n{assigned.key}: {points} of {to_plain_number(assigned.points)}"
            yield from (f"  {printable(line)}" for line in mark.question.split("\n"))
            yield "  " + "\n  ".join(describe_part_mark(mark))
        if solutions:
            yield from ("", "Worked solution", *solutions[problem.id])


# The files


def render_feedback_files(
    assignment: Assignment,
    class_marks: Sequence[StudentMarks],
    gradebook: Gradebook,
    file_stems: Mapping[str, str],
    add_solutions: Callable[[StudentMarks], FeedbackWithSolutions | None],
    out: Path,
) -> OutputFiles:
    """Return the files for sending feedback to a class, as contents by path under `out`. Nothing is written.

    They are a text file for each student, zips to upload to Canvas or Moodle, and mail-merge.csv. An old zip that is no
    longer needed is mapped to None, for removal. `file_stems` names each student's file, by id. If `add_solutions`
    gives a student worked solutions, they get a PDF too, and it is the PDF that is uploaded or attached.
    """
    files: OutputFiles = {}
    uploads_by_system: dict[str, dict[str, bytes]] = {}
    mail_merge: SpreadsheetRows = [_MAIL_MERGE_COLUMNS]
    folder = out / _FEEDBACK_FOLDER
    for student_marks, row in zip(class_marks, gradebook.entries, strict=True):
        student, solutions = row.student, add_solutions(student_marks)
        path = folder / f"{file_stems[student.id]}.txt"
        content = format_feedback(assignment, student_marks, solutions.solution_lines if solutions else {}).encode()
        files[path] = content
        if solutions:
            path = path.with_suffix(".pdf")
            files[path] = content = render_document(solutions.document, "pdf", path)[path]
        if upload := student_marks.answer_set.upload:
            uploads_by_system.setdefault(upload.system, {})[f"{upload.reply}feedback{path.suffix}"] = content
        recipient = student.address, student.name, student.id
        outcome = gradebook.title, row.shown_score, to_plain_number(gradebook.max_score), row.comment
        mail_merge.append((*recipient, *outcome, f"{_FEEDBACK_FOLDER}/{path.name}"))
    return files | _render_upload_zips(uploads_by_system, out) | {out / "mail-merge.csv": csv_for_excel(mail_merge)}


def _render_upload_zips(uploads_by_system: Mapping[str, Mapping[str, bytes]], out: Path) -> OutputFiles:
    """Return a zip for each system that has feedback to upload, and the removal of any other system's old zip."""
    files: OutputFiles = {}
    for system in COURSE_SYSTEMS:
        path = out / f"feedback-{system.name}.zip"
        if system.name in uploads_by_system:
            files[path] = build_zip(uploads_by_system[system.name])
        elif path.exists():
            files[path] = None
    return files


def find_stale_feedback(old_stems: Sequence[str], new_files: OutputFiles, out: Path) -> OutputFiles:
    """Return the feedback files that the last run wrote and this one does not, each mapped to None for removal.

    `old_stems` are the names, without extensions, that the last run used. Any other file in the folder is left alone.
    """
    new_names, stems = {path.name for path in new_files}, set(old_stems)
    not_rewritten = (path for path in (out / _FEEDBACK_FOLDER).glob("*") if path.name not in new_names)
    return {path: None for path in not_rewritten if path.stem in stems and path.suffix in (".txt", ".pdf")}
