"""Lay out what students are given: a worksheet with their questions, and blank spreadsheets for their answers."""

from collections.abc import Sequence
from itertools import count
from pathlib import Path

from tutor.bank.template import to_plain_text
from tutor.course.assignment import AssignedPart, Assignment
from tutor.course.gradebook import to_plain_number
from tutor.course.intake.answer_rows import INSTRUCTION_PREFIX
from tutor.course.intake.reader import SubmissionReader
from tutor.course.issuing.lost_record import STUDENT_COLUMNS
from tutor.course.issuing.question_text import QuestionTextCache
from tutor.course.issuing.record import Handout, issued_variant
from tutor.course.students import Student
from tutor.errors import TutorError
from tutor.phrases import format_count
from tutor.render.document import AnswerLine, Block, Document, Heading, KeepTogether, PaperSize, text_paragraph
from tutor.render.problems import describe_expected_answer, question_blocks, statement_blocks
from tutor.render.spreadsheet import Cell, xlsx_form, xlsx_table

# The columns of a student's own answer sheet, with their widths. Marking needs only the first three.
_STUDENT_SHEET_COLUMNS = {"student": 12, "part": 18, "answer": 22, "unit": 24, "question": 58, "name": 20}


def build_worksheet(assignment: Assignment, handout: Handout | None, paper: PaperSize) -> Document:
    """Return one student's worksheet: the instructions, and each question with their numbers and a line to answer on.

    `handout` has the student and their numbers. With None, the worksheet has the textbook numbers and names nobody.
    """
    instructions = assignment.spec.instructions, _describe_handing_in(assignment), describe_late_policy(assignment)
    blocks: list[Block] = [text_paragraph(text) for text in instructions if text]
    for problem, parts in assignment.problems.items():
        variant = issued_variant(problem, handout)
        opening: list[Block] = [Heading(problem.title, 2, problem.id), *statement_blocks(variant)]
        for assigned in parts:
            question = question_blocks(variant.part(assigned.part.id), format_points_label(assigned))
            prompt = (f"{assigned.key}: ", *describe_expected_answer(assigned.part, assigned.rules.tolerance))
            answer_line = AnswerLine(prompt, working=not assigned.part.kind.has_options)
            blocks.append(KeepTogether([*opening, *question, answer_line]))
            opening = []  # it stays on the same page as the first question
    student = handout.student if handout else None
    subtitle = format_subtitle(assignment, student)
    return Document(assignment.spec.title, subtitle, blocks, student.label if student else "", paper)


def format_points_label(assigned: AssignedPart) -> str:
    """Return what a part is worth, as a label to follow its question, such as " [2 points]"."""
    return f" [{to_plain_number(assigned.points)} {'point' if assigned.points == 1 else 'points'}]"


def format_subtitle(assignment: Assignment, student: Student | None) -> str:
    """Return the line under a worksheet's or key's title, such as "Ada Ng (007) · 14 points · Due 2027-03-12".

    The student and the deadline are left out if there are none.
    """
    spec = assignment.spec
    name = student.label if student else ""
    due = " ".join(filter(None, ("Due", spec.deadline, spec.timezone))) if spec.deadline else ""
    return " · ".join(filter(None, (name, f"{to_plain_number(assignment.max_score)} points", due)))


def _describe_handing_in(assignment: Assignment) -> str:
    if assignment.spec.hand_in is not None:
        return assignment.spec.hand_in
    return (
        "To hand in, type your answers into the homework page, answer sheet or form that your instructor gives you. "
        "If it saves a file, upload that file as it is."
    )


def describe_late_policy(assignment: Assignment) -> str:
    """Return a sentence that tells students what late work loses, or "" if the assignment has no such rule."""
    policy = assignment.spec.late
    if policy is None:
        return ""
    limit = f", and does not count after {format_count(policy.until, policy.per)}" if policy.until else ""
    return f"Late work loses {to_plain_number(100 * policy.penalty)}% of its points for each {policy.per} begun{limit}."


def build_class_sheet(assignment: Assignment, handouts: Sequence[Handout]) -> bytes:
    """Return an XLSX answer sheet for the class, with a row for each student and an empty column for each part."""
    blanks = [""] * len(assignment.parts)
    rows = [(handout.student.id, handout.student.name, *blanks) for handout in handouts]
    return xlsx_table([(*STUDENT_COLUMNS, *assignment.parts), *rows], as_text=True)


def build_student_sheet(assignment: Assignment, handout: Handout, texts: QuestionTextCache) -> bytes:
    """Return the bytes of an XLSX file in which one student types their answers.

    Each part has a row with an empty box for the answer, the unit or form that is expected, and the question with the
    student's own numbers, which are in `handout`.
    """
    student, titles = handout.student, tuple(_STUDENT_SHEET_COLUMNS)
    rows: list[Sequence[Cell]] = [titles]
    for problem, parts in assignment.problems.items():
        variant = issued_variant(problem, handout)
        opening = f"{problem.title}. {texts.statement(variant)} "
        for assigned in parts:
            part = assigned.part
            unit_note = INSTRUCTION_PREFIX + to_plain_text(describe_expected_answer(part, assigned.rules.tolerance))
            question = f"{opening}({part.id}) {texts.question_with_choices(variant.part(part.id))}"
            rows.append((student.id, assigned.key, "", unit_note, question, student.name))
            opening = ""
    widths = tuple(_STUDENT_SHEET_COLUMNS.values())
    return xlsx_form(rows, widths, box=titles.index("answer"), heading=f"{assignment.spec.title}: {student.label}")


def find_free_sheet_path(path: Path, assignment: Assignment) -> Path:
    """Return where a blank answer sheet can be written without overwriting anything that somebody has typed.

    That is `path` if it is missing or still blank. Otherwise it is the first such path of NAME-2, NAME-3 and so on.
    """

    def is_free(candidate: Path) -> bool:
        if not candidate.exists():
            return True
        try:
            return SubmissionReader(assignment).is_blank(candidate)
        except TutorError:
            return False

    candidates = (path.with_stem(f"{path.stem}-{number}") if number > 1 else path for number in count(1))
    return next(filter(is_free, candidates))
