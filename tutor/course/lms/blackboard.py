"""The rules for Blackboard Learn's files."""

import re
from collections.abc import Sequence

from tutor.course.gradebook import Gradebook, SpreadsheetRows, to_plain_number
from tutor.course.lms.system import CourseSystem, QuizQuestion
from tutor.course.spelling import normalise_spelling
from tutor.course.students import Student
from tutor.course.tables.table import InputTable
from tutor.phrases import format_short_list

_PREVIEW_USER_ENDING = "_previewuser"  # of the login that Blackboard adds when a teacher tries the student's view
_RESULTS_TITLE = re.compile(r"(?:possiblepoints|autoscore|manualscore)\d*")  # these two are in normalised spelling
_GENERATED_TITLE = re.compile(rf"{_RESULTS_TITLE.pattern}|questionid\d*|gradingstatus|additionalcontent\d*")


class Blackboard(CourseSystem):
    """Recognises and helps to read Blackboard's Grade Center and test results, and lays out grades to upload to it."""

    name = "blackboard"
    blank_text = "<Unanswered>"

    def is_source_of(self, table: InputTable) -> bool:
        """Return whether a table has a "Username", and the columns of a test's results or of the Grade Center."""
        titles = set(map(normalise_spelling, table.titles))
        has_own_columns = {"lastaccess", "availability"} <= titles or any(map(_RESULTS_TITLE.fullmatch, titles))
        return "username" in titles and has_own_columns

    def find_quiz_questions(self, titles: Sequence[str]) -> list[QuizQuestion]:
        """Return the questions of results that have a row for each student, with "Question 1", "Answer 1" and so on."""
        columns = {normalise_spelling(title): column for column, title in enumerate(titles)}
        if "questionid1" not in columns:
            return []
        numbers = [match[1] for title in columns if (match := re.fullmatch(r"answer(\d+)", title))]
        return [QuizQuestion(columns[f"answer{number}"], columns.get(f"question{number}")) for number in numbers]

    def find_generated_columns(self, table: InputTable) -> set[int]:
        """Return the columns of the questions' ids, points and scores."""
        titles = map(normalise_spelling, table.titles)
        return {column for column, title in enumerate(titles) if _GENERATED_TITLE.fullmatch(title)}

    def clean_student(self, student: Student) -> Student | None:
        """Return the student unchanged, or None for a teacher's preview user."""
        return None if student.login.lower().endswith(_PREVIEW_USER_ENDING) else student

    def tabulate_gradebook(self, book: Gradebook) -> SpreadsheetRows:
        """Return the rows of blackboard.csv, for the Grade Center's upload, which knows students only by login."""
        rows: SpreadsheetRows = [("Username", f"{book.title} [Total Pts: {to_plain_number(book.max_score)} Score]")]
        for entry in book.scores_to_import():
            rows.append((entry.student.login or entry.student.id, to_plain_number(entry.score)))
        return rows

    def describe_import(self, book: Gradebook) -> str:
        """Return a warning if only some of the students have a login, and otherwise ""."""
        students = [entry.student for entry in book.scores_to_import()]
        without_login = [student.id for student in students if not student.login]
        if len(without_login) in (0, len(students)):
            return ""
        return f"There is no login for {format_short_list(without_login)}, so their ids stand as their usernames."
