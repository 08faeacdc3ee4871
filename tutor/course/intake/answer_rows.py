"""Turn the rows of one table into submissions.

No answer may be lost in silence, so a row, column or cell that might hold one is either read or put on the review
list. `tutor.course.intake.layout` explains wide and long sheets.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from statistics import median_low

from tutor.course.columns.finder import read_student
from tutor.course.columns.roles import ColumnRole
from tutor.course.intake.answer_lines import ANSWER_LINE, list_text_lines, split_answers
from tutor.course.intake.layout import SheetLayout
from tutor.course.intake.part_names import PartNameMatcher
from tutor.course.intake.submission import Submission, SubmissionOrigin
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.students import Student
from tutor.course.tables.table import DecimalCommaCell, InputTable, NumberCell, TableRow
from tutor.errors import closest_match, quoted
from tutor.phrases import format_count

INSTRUCTION_PREFIX = "← "  # begins the instruction beside each answer's cell in our own answer sheets

_DECIMAL_NUMBER = re.compile(r"-?\d*[.,]\d+%?")
# A number whose decimal mark is beyond doubt, such as 0,926 or 13.7 or 1.234,5; and one such as 3,402 where it is not.
_CLEAR_DECIMAL = re.compile(r"-?(?:0(?=[.,])|\d+(?![.,]\d{3}$)|\d+\.\d{3}(?=,))(?P<mark>[.,])\d+")
_DECIMAL_OR_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_MIN_QUESTION_WORDS = 3  # a cell with this many words is taken for a question, and not for a misplaced answer

# These keep the review list short enough to read.
_MAX_CELLS_LISTED = 40  # an unread column with more is reported once, as a whole
_MAX_CELL_LENGTH = 200
_EXAMPLE_WIDTH = 30


@dataclass
class AnswerRowReader:
    """Turns the rows of one file of students' answers into `Submission`s, each one student's answers by part.

    A row, column or cell that might hold an answer but was not read is noted in `review`, for the instructor to check.
    """

    table: InputTable
    origin: SubmissionOrigin
    matcher: PartNameMatcher
    review: list[ReviewEntry] = field(default_factory=list)

    def read_sheet(self, layout: SheetLayout) -> list[Submission]:
        """Return the submissions in a table that has a header, in the order of their rows."""
        self._report_answers_above_header()
        submissions = self._read_long_sheet(layout) if layout.is_long else list(self._read_wide_sheet(layout))
        _tag_decimal_commas(submissions)
        return submissions

    def read_answer_lines(self) -> list[Submission]:
        """Return the submissions in one student's file that has no header, but lines like "cfr-3.a: 1/130".

        If no line is of that form, the result is empty and nothing is put on the review list.
        """
        answers, unread = split_answers(list_text_lines(self.table), self.matcher)
        if not answers:
            return []
        nobody = Student("")  # only the file's name says whose work it is
        submissions: list[Submission] = []
        for key, number, lines in answers:
            _add_answer(submissions, Submission(nobody, self.origin, number), key, "\n".join(lines))
        for number, text in unread:
            self._report_unknown_part(quoted(text), text, TableRow(number, [text]), self._name_student(nobody))
        _tag_decimal_commas(submissions)
        return submissions

    def _start_submission(self, row: TableRow, layout: SheetLayout) -> Submission | None:
        """Return a submission with a row's student and time but no answers yet. None if the row is not a student's.

        A row that has too many cells is also reported.
        """
        student = layout.system.clean_student(read_student(row, layout.roles))
        if student is None:
            return None
        self._report_extra_cells(row, student)
        time = str(row.cell(layout.roles.get(ColumnRole.TIMESTAMP)))  # a plain str, even from a DateCell
        is_unfinished = bool(time) and time == layout.system.blank_text
        return Submission(
            student, self.origin, row.number, time="" if is_unfinished else time, unfinished=is_unfinished
        )

    # Sheets with a row for each student

    def _read_wide_sheet(self, layout: SheetLayout) -> Iterator[Submission]:
        for column in layout.unrecognised:
            self._report_unread_column(column)
        for row in self.table.rows:
            submission = self._start_submission(row, layout)
            if submission is None:
                continue
            for key, cell in self._read_answer_cells(row, layout, submission.student):
                answer = "" if cell == layout.system.blank_text else cell
                submission.answers[key] = _combine_answers(submission.answers.get(key, ""), answer)
            yield submission

    def _read_answer_cells(self, row: TableRow, layout: SheetLayout, student: Student) -> list[tuple[str, str]]:
        """Return a wide row's answers with their part keys, and report any to a quiz question that names no part."""
        cells = [(key, row.cell(column)) for column, key in layout.parts.items()]
        for question in layout.questions:
            answer = row.cell(question.answer_column)
            if key := self.matcher.find_part(row.cell(question.text_column)):
                cells.append((key, answer))
            elif answer not in ("", layout.system.blank_text):
                self._report_unread_cell(row, question.answer_column, student, key=None)
        return cells

    # Sheets with a row for each answer

    def _read_long_sheet(self, layout: SheetLayout) -> list[Submission]:
        watched_columns = self._report_full_unread_columns(layout.unrecognised)
        labels = [self._read_part_label(row, layout) for row in self.table.rows]
        keys = self.matcher.match_titles(labels)
        by_student_and_time: dict[tuple[Student, str], list[Submission]] = {}
        for row, label in zip(self.table.rows, labels, strict=True):
            started = self._start_submission(row, layout)
            if started is None:
                continue
            key, answer = keys.get(label), row.cell(layout.roles[ColumnRole.ANSWER])
            answer = "" if answer == layout.system.blank_text else answer
            _add_answer(by_student_and_time.setdefault((started.student, started.time), []), started, key, answer)
            if answer and not key and self.matcher.find_target(label) != ColumnRole.IGNORE.value:
                self._report_unknown_part(quoted(label), label, row, self._name_student(started.student))
            for column in _find_unread_cells(row, layout, watched_columns, label, key):
                self._report_unread_cell(row, column, started.student, key)
        submissions = [submission for group in by_student_and_time.values() for submission in group]
        return sorted(submissions, key=lambda submission: submission.row)

    def _report_full_unread_columns(self, columns: Sequence[int]) -> list[int]:
        """Report each unread column that has too many cells to list one by one, and return the other columns."""
        full = {column for column in columns if sum(map(_is_typed_text, self.table.sample(column))) > _MAX_CELLS_LISTED}
        for column in sorted(full):
            self._report_unread_column(column)
        return [column for column in columns if column not in full]

    def _read_part_label(self, row: TableRow, layout: SheetLayout) -> str:
        """Return what a row calls its part: its "part" cell if that is a full name, or else "problem" and "part"."""
        problem = row.cell(layout.roles.get(ColumnRole.PROBLEM))
        part = row.cell(layout.roles.get(ColumnRole.PART))
        return part if part and self.matcher.find_target(part) else f"{problem} {part}".strip()

    # The review list

    def _report_answers_above_header(self) -> None:
        """Report each row above the header that seems to hold an answer. The others are taken for headings."""
        for row in self.table.rows_above_header:
            filled = list(filter(None, row.cells))
            line = ANSWER_LINE.fullmatch(",".join(filled))
            is_answer_line = line and line["answer"] and self.matcher.find_target(line["label"])
            is_answer_row = len(filled) > 1 and any(map(_DECIMAL_NUMBER.fullmatch, filled))
            if is_answer_line or is_answer_row:
                message = f"This row is above the header, and was not read: {quoted(', '.join(filled))}."
                self.review.append(ReviewEntry(ReviewKind.ROW, message, self._locate(row)))

    def _report_extra_cells(self, row: TableRow, student: Student) -> None:
        """Report a row that has text beyond the last title, or more cells than usual even if they are empty."""
        extra_text = " ".join(row.cells[len(self.table.titles) :]).strip()
        if extra_text or len(row.cells) > self._usual_width:
            message = "This row has too many cells, so its answers may have shifted. Look for an unquoted comma."
            if extra_text:
                message += f" {quoted(extra_text)} was not read."
            self.review.append(ReviewEntry(ReviewKind.ROW, message, self._locate(row), self._name_student(student)))

    @cached_property
    def _usual_width(self) -> int:
        """The number of cells that a row should have. It exceeds the header's if most rows end in a separator."""
        widths = [len(row.cells) for row in self.table.rows]
        return max(len(self.table.titles), median_low(widths) if widths else 0)

    def _report_unread_column(self, column: int) -> None:
        """Report a column that matches no part, unless it is empty."""
        cells = [cell for row in self.table.rows if (cell := row.cell(column))]
        if cells and self.table.header:
            contents = f"{format_count(len(cells), 'cell')} such as {quoted(cells[0], _EXAMPLE_WIDTH)}"
            subject = f"The {self._name_column(column)}, with {contents},"
            self._report_unknown_part(subject, self.table.titles[column], self.table.header, student_name=None)
            self.review[-1] = self.review[-1]._replace(topic=self._name_column(column))  # whatever its cells become

    def _report_unread_cell(self, row: TableRow, column: int, student: Student, key: str | None) -> None:
        message = f"This is in {self._name_column(column)}, and was not read. If it matters, give the answer meant."
        text = row.cell(column)[:_MAX_CELL_LENGTH]
        entry = ReviewEntry(ReviewKind.CELL, message, self._locate(row), self._name_student(student), answer=text)
        self.review.append(entry.about(key))

    def _report_unknown_part(self, subject: str, label: str, row: TableRow, student_name: str | None) -> None:
        """Report a title or a row's label that matches no part, in a sentence that begins with `subject`."""
        guess = closest_match(label, self.matcher.assignment.parts) or "one"
        message = f'{subject} is not an assigned part. If it is {guess}, map it under "columns" in the assignment.'
        self.review.append(ReviewEntry(ReviewKind.UNMATCHED_COLUMN, message, self._locate(row), student_name))

    def _name_student(self, student: Student) -> str | None:
        """Return what to call a student on the review list: their id or address, or else what the file's name says."""
        upload = self.origin.upload
        return (
            student.id
            or student.email
            or (upload.account or upload.name if upload else next(iter(self.origin.owners), None))
        )

    def _name_column(self, column: int) -> str:
        title = self.table.titles[column]
        return f"column {quoted(title)}" if title else f"column {column + 1}"

    def _locate(self, row: TableRow) -> str:
        return f"{self.origin.file}:{row.number}"


def _add_answer(submissions: list[Submission], started: Submission, key: str | None, answer: str) -> None:
    """Add one row's answer to the last of a student's submissions.

    `started` is an empty submission for that row. It is appended first if the student has none yet, or if the part
    is already answered, since a second answer to a part begins a new submission.
    """
    if not submissions or (answer and key in submissions[-1].answers):
        submissions.append(started)
    if key and answer:
        submissions[-1].answers[key] = answer
        submissions[-1].rows[key] = started.row


def _combine_answers(first: str, second: str) -> str:
    """Return the answer that two columns give to one part.

    If they disagree, the result is "first or second". Marking finds that unreadable, and so sends it to review.
    """
    if first and second and first != second:
        return f"{first} or {second}"
    return first or second


def _find_unread_cells(
    row: TableRow, layout: SheetLayout, watched_columns: Sequence[int], label: str, key: str | None
) -> list[int]:
    """Return the columns in which a long sheet's row has text that was not read, and that may belong to its answer.

    `label` is what the row calls its part, and `key` is that part's key if it has one.
    """
    columns = [column for column in watched_columns if _is_typed_text(row.cell(column))]
    problem_cell = row.cell(layout.roles.get(ColumnRole.PROBLEM))
    is_problem_cell_unused = not label.startswith(problem_cell)
    if key and is_problem_cell_unused and not layout.system.name and not _is_question_text(problem_cell, key):
        columns.append(layout.roles[ColumnRole.PROBLEM])
    return columns


def _is_typed_text(cell: str) -> bool:
    """Return whether a cell has text other than the instruction that our own answer sheets come with."""
    return bool(cell) and not cell.startswith(INSTRUCTION_PREFIX)


def _is_question_text(cell: str, key: str) -> bool:
    """Return whether a cell only repeats the problem of the part with this key, or is worded like a question."""
    problem_id, _, part_id = key.partition(".")
    word_count = len(re.findall(r"[^\W\d]{3,}", cell))
    return problem_id.casefold() in cell.casefold() or f"({part_id}) " in cell or word_count >= _MIN_QUESTION_WORDS


def _tag_decimal_commas(submissions: list[Submission]) -> None:
    """If one file's answers mostly use decimal commas, turn those like 3,402 and 5.000 into `DecimalCommaCell`s.

    Only numbers whose decimal mark is beyond doubt are counted, and commas must outnumber points more than twofold.
    """
    answers = [answer for submission in submissions for answer in submission.answers.values()]
    if not any("," in answer for answer in answers):
        return
    mark_counts = Counter(match["mark"] for match in map(_CLEAR_DECIMAL.fullmatch, answers) if match)
    if mark_counts[","] <= 2 * mark_counts["."]:
        return
    for submission in submissions:
        for key, answer in submission.answers.items():
            if _DECIMAL_OR_THOUSANDS.fullmatch(answer) and not isinstance(answer, NumberCell):
                submission.answers[key] = DecimalCommaCell(answer)
