"""The rules for Moodle's files."""

import re
from collections.abc import Sequence
from itertools import pairwise

from tutor.course.columns.contents import is_timestamp_column
from tutor.course.gradebook import Gradebook, SpreadsheetRows, to_plain_number
from tutor.course.lms.system import CourseSystem, QuizQuestion, Upload
from tutor.course.spelling import normalise_spelling
from tutor.course.tables.table import InputTable, TableRow
from tutor.phrases import format_short_list

_NUMBERED_TITLE = re.compile(r"(?P<label>\D{1,40}?) ?(?P<number>\d{1,4})")  # "Response 3"
_NUMBER_FIRST_TITLE = re.compile(r"(?P<number>\d{1,4})\.? (?P<label>[^\W\d]\D{1,39})")  # "3. válasz"
_HAND_NUMBERED_TITLE = re.compile(r"[A-Za-z_.#-]+\d+")  # "Q3"; Moodle has a space there, in the Latin alphabet
_GRADE_TITLE = re.compile(r"[^\W\d][^/\d]+/\d+[.,]\d\d+")  # "Grade/14.00", in any language
_RESPONSE_LABELS = ("response", "respuesta", "reponse", "antwort", "risposta", "resposta", "antwoord")
_MIN_LEADING_COLUMNS = 6  # a report begins with two names, a status, a start, an end and a duration
_MAX_SERIES = 3  # the question, the response and the right answer
_USE_HTML = 'Download the report as "HTML table", which is whole.'
# Bo Birch_5176645_assignsubmission_file_, as a folder or in front of a file's name
_UPLOAD_NAME = re.compile(r"(?P<name>.+?)_(?P<number>\d+)_assignsubmission_(?P<plugin>[a-z]+)(?:_.*)?", re.DOTALL)


class Moodle(CourseSystem):
    """Recognises and helps to read Moodle's exports, and lays out grades for it to import.

    The exports are the list of participants, a quiz's Responses report, and the download of submissions, whose names
    say who uploaded each. It warns where a report may have lost or cut short an answer.
    """

    name = "moodle"
    blank_text = "-"

    def is_source_of(self, table: InputTable) -> bool:
        """Return whether a table is a Moodle quiz's Responses report or a list of participants."""
        if not self.find_quiz_questions(table.titles):
            return _is_participant_list(table)
        has_known_label = not _group_numbered_columns(table.titles).keys().isdisjoint(_RESPONSE_LABELS)
        return has_known_label or _is_whole_report(table)

    def find_quiz_questions(self, titles: Sequence[str]) -> list[QuizQuestion]:
        """Return the questions of a Responses report, in the quiz's order.

        Each has up to three numbered columns, in this order: "Question 1", "Response 1" and "Right answer 1".
        """
        series = _group_numbered_columns(titles)
        response_label = _choose_response_label(list(series), titles)
        if response_label is None:
            return []
        text_columns = next((columns for label, columns in series.items() if label != response_label), {})
        return [
            QuizQuestion(column, text_columns.get(number)) for number, column in sorted(series[response_label].items())
        ]

    def find_generated_columns(self, table: InputTable) -> set[int]:
        """Return every column of a report as Moodle wrote it, and none of any other table.

        A teacher cannot add columns to such a report, so only those of `find_quiz_questions` hold answers.
        """
        return set(range(len(table.titles))) if _is_whole_report(table) else set()

    def prepare_answers(self, table: InputTable) -> InputTable:
        """Return a report with its shifted rows put right, and a warning for each row that has lost an answer.

        Moodle writes "-" for no answer, so an empty cell is an answer that the export lost. It loses one that starts
        with "<", in a workbook one that starts with "=" too, and in ODS it leaves out the cell altogether.
        """
        if table.is_web_page or not _is_whole_report(table):
            return table
        questions = self.find_quiz_questions(table.titles)
        texts = _collect_question_texts(table, questions)
        rows = [_restore_dropped_cells(row, questions, texts, len(table.titles)) for row in table.rows]
        warnings = []
        for row in rows:
            if lost := [table.titles[column] for column, _ in questions if not row.cell(column)]:
                warnings.append(
                    f"Row {row.number} is empty under {format_short_list(lost)}. Moodle loses an answer that starts "
                    f'with "<" or "=", and in ODS may shift those after it. {_USE_HTML}'
                )
        return table._replace(rows=rows, warnings=[*table.warnings, *warnings])

    def describe_risk(self, table: InputTable) -> str:
        """Return a warning for a report in any format but HTML, since an answer that was cut short leaves no trace."""
        is_at_risk = not table.is_web_page and _is_whole_report(table)
        return f'In this format Moodle cuts an answer off at "<". {_USE_HTML}' if is_at_risk else ""

    def list_roster_warnings(self, table: InputTable) -> list[str]:
        """Return a warning if the table is the list of participants, in which teachers look just like students."""
        if not _is_participant_list(table):
            return []
        return [
            "Moodle's list of participants includes the teachers, and does not say who they are. "
            "To leave them out, use the gradebook's export as the roster."
        ]

    def parse_upload_name(self, name: str) -> Upload | None:
        """Return who uploaded a file or folder named like "Ada Ng_71_assignsubmission_file", or else None."""
        match = _UPLOAD_NAME.fullmatch(name)
        if not match:
            return None
        reply = f"{match['name']}_{match['number']}_assignsubmission_{match['plugin']}_/"
        return Upload(self.name, match["name"], reply)

    def tabulate_gradebook(self, book: Gradebook) -> SpreadsheetRows:
        """Return the rows of moodle.csv, for Moodle's grade import: each student's id, address, score and comment."""
        rows: SpreadsheetRows = [("ID number", "Email address", book.title, f"{book.title} feedback")]
        for entry in book.scores_to_import():
            student = entry.student
            rows.append((student.id, student.email or student.address, to_plain_number(entry.score), entry.comment))
        return rows

    def describe_import(self, book: Gradebook) -> str:
        """Return advice on which column Moodle should match students by, or "" if the class is in Canvas.

        One blank or unknown student fails the whole import, so the advice names a column that has no blanks.
        """
        students = [entry.student for entry in book.scores_to_import()]
        if any(student.canvas for student in students):
            return ""
        without_address = [student.id for student in students if not student.address]
        destination = f"into a grade item that is out of {to_plain_number(book.max_score)}"
        if not without_address:
            return f'Map "Email address" to useremail, {destination}.'
        if all(student.school_id for student in students):
            return f'Map "ID number" to useridnumber, {destination}.'
        return (
            f"Moodle will refuse it, since there is no address for {format_short_list(without_address)}. "
            "Give a --roster that has them."
        )


def _is_participant_list(table: InputTable) -> bool:
    titles = list(map(normalise_spelling, table.titles))
    return titles[:2] in (["firstname", "lastname"], ["firstname", "surname"]) and titles[-1] == "groups"


def _is_whole_report(table: InputTable) -> bool:
    """Return whether a table is a Responses report in any language: it has the grade, or the shape and both times.

    The start and the end come just before the duration, which is the last column before the questions.
    """
    if any(map(_GRADE_TITLE.fullmatch, table.titles)):
        return True
    if not _has_report_shape(table.titles):
        return False
    duration = min(columns[1] for columns in _group_numbered_columns(table.titles).values()) - 1
    return all(is_timestamp_column(table.sample(column)) for column in (duration - 2, duration - 1))


def _has_report_shape(titles: Sequence[str]) -> bool:
    """Return whether titles end in a numbered series, or up to three in turn, after enough others for a report.

    The others have no digits. That tells the header from a student's row whose last answer is "R = 1".
    """
    series = list(_group_numbered_columns(titles).values())
    if not 0 < len(series) <= _MAX_SERIES:
        return False
    in_turn = [columns.get(number) for number in range(1, len(series[0]) + 1) for columns in series]
    first = len(titles) - len(in_turn)
    if first < _MIN_LEADING_COLUMNS or in_turn != list(range(first, len(titles))):
        return False
    return not re.search(r"\d", "".join(titles[:first])) and not _HAND_NUMBERED_TITLE.fullmatch(titles[-1])


def _collect_question_texts(table: InputTable, questions: Sequence[QuizQuestion]) -> set[str]:
    """Return the questions' texts from the cells that cannot have shifted: in whole rows, and for question 1."""
    columns = [question.text_column for question in questions if question.text_column is not None]
    last = len(table.titles) - 1
    return {row.cell(column) for row in table.rows for column in (columns if row.cell(last) else columns[:1])} - {""}


def _restore_dropped_cells(row: TableRow, questions: Sequence[QuizQuestion], texts: set[str], width: int) -> TableRow:
    """Return a row with an empty answer put in wherever the next question's text has come one column too early."""
    cells = [*row.cells, *[""] * (width - len(row.cells))]
    for question, following in pairwise(questions):
        if following.text_column is not None and not cells[-1] and cells[following.text_column - 1] in texts:
            cells.insert(question.answer_column, cells.pop())
    return row._replace(cells=cells)


def _group_numbered_columns(titles: Sequence[str]) -> dict[str, dict[int, int]]:
    """Return each series of titles that has a number 1, as a dict from its numbers to their columns.

    >>> _group_numbered_columns(["Email", "Question 1", "Response 1", "Question 2", "Response 2", "Room 7"])
    {'question': {1: 1, 2: 3}, 'response': {1: 2, 2: 4}}
    """
    series: dict[str, dict[int, int]] = {}
    for column, title in enumerate(titles):
        match = _NUMBERED_TITLE.fullmatch(title) or _NUMBER_FIRST_TITLE.fullmatch(title)
        if match and not _GRADE_TITLE.fullmatch(title):
            series.setdefault(normalise_spelling(match["label"]), {})[int(match["number"])] = column
    return {label: columns for label, columns in series.items() if 1 in columns}


def _choose_response_label(labels: Sequence[str], titles: Sequence[str]) -> str | None:
    """Return the label of the series of columns that holds the students' responses, or None if none does."""
    known = next((label for label in labels if label in _RESPONSE_LABELS), None)
    if known is None and labels and (any(map(_GRADE_TITLE.fullmatch, titles)) or _has_report_shape(titles)):
        # This is a report in another language. The responses follow the questions' text, or else stand alone.
        return labels[1] if len(labels) > 1 else labels[0]
    return known
