"""The rules for Canvas's files.

Canvas has two ids for a student. "ID" is Canvas's own number. "SIS User ID" is the school's id, from its student
information system (SIS).
"""

import re
from collections.abc import Sequence

from tutor.course.columns.roles import ColumnRole, RoleColumns
from tutor.course.gradebook import Gradebook, SpreadsheetRows, SubmissionStatus, to_plain_number
from tutor.course.lms.system import CourseSystem, QuizQuestion, Upload
from tutor.course.spelling import normalise_spelling, split_tokens
from tutor.course.students import Student
from tutor.course.tables.table import InputTable

# Canvas adds this student to a course when a teacher tries the student's view.
TEST_STUDENT_NAMES = ("Student, Test", "Test Student")
_TEST_STUDENT_LOGIN = re.compile("[0-9a-f]{40}")

_SIS_ROLES = {"sisid": ColumnRole.STUDENT_ID, "sisuserid": ColumnRole.STUDENT_ID, "sisloginid": ColumnRole.LOGIN}
_QUESTION_TITLE = re.compile(r"\d+: ")  # the question's number in Canvas, before its text
_GENERATED_TITLE = re.compile(  # in normalised spelling; a bare number heads the points for the question before it
    r"\d+|section\w*|attempt|n(?:umberof)?(?:in)?correct|(?:overall)?score|elapsedtime|item(?:id|type)|earnedpoints|"
    r"status|noresponse|pointspossible|integrationid|rootaccount"
)
# alderann_LATE_512_9012_answers.xlsx, or alderann_512_text.html for text that was typed in. A name keeps its digits
# and combining marks. In anonymous grading there is neither name nor number: LATE_anon_aB3xY_9012_answers.xlsx.
_UPLOAD_ENDING = r"_(?:(?P<attachment>[1-9]\d{2,17})_.+|text\.html)"
_UPLOAD_NAME = re.compile(
    r"(?i)(?P<name>(?=\d*[^\d_])[^\s_.()]+(?:_(?!late_)[^\W\d_]+)?)(?P<late>_late)?"
    r"_(?!20\d{6}_[0-2]\d[0-5]\d(?:[0-5]\d)?_)"  # those two numbers would be a date and a time
    rf"(?P<user>[1-9]\d{{0,17}}){_UPLOAD_ENDING}"
)
_ANONYMOUS_UPLOAD_NAME = re.compile(rf"(?P<late>LATE_)?(?P<name>anon_[A-Za-z\d]{{5}})(?P<user>){_UPLOAD_ENDING}")


class Canvas(CourseSystem):
    """Recognises and helps to read Canvas's exports, and lays out grades for its gradebook to import.

    The exports are the gradebook, a quiz's Student Analysis report, and Download Submissions, in which each file's name
    says who uploaded it and whether it was late.
    """

    name = "canvas"

    def is_source_of(self, table: InputTable) -> bool:
        """Return whether a table has an "ID" column together with SIS columns or a Canvas quiz's questions."""
        has_id = "id" in map(normalise_spelling, table.titles)
        return has_id and bool(_find_sis_columns(table.titles) or self.find_quiz_questions(table.titles))

    def find_special_roles(self, table: InputTable) -> RoleColumns:
        """Return the columns of the Canvas number, the name, the school's id and the login.

        They are found by their English titles, or in other languages by their positions.
        """
        titles, sis_columns = list(map(normalise_spelling, table.titles)), _find_sis_columns(table.titles)
        roles = {ColumnRole.CANVAS_ID: titles.index("id")}
        if "student" in titles:
            roles[ColumnRole.NAME] = titles.index("student")
        elif titles[1] == "id" and 0 not in sis_columns:
            roles[ColumnRole.NAME] = 0
        by_title = {_SIS_ROLES[titles[column]]: column for column in sis_columns if titles[column] in _SIS_ROLES}
        # The login is always exported. The school's id comes before it, but only for a teacher who may read it.
        by_position = zip((ColumnRole.LOGIN, ColumnRole.STUDENT_ID), reversed(sis_columns[:2]), strict=False)
        return roles | (by_title or dict(by_position))

    def find_quiz_questions(self, titles: Sequence[str]) -> list[QuizQuestion]:
        """Return the questions of a Student Analysis report, whose titles look like "71: What is the rate?"."""
        if "sectionid" not in map(normalise_spelling, titles):
            return []
        return [QuizQuestion(column) for column, title in enumerate(titles) if _QUESTION_TITLE.match(title)]

    def find_generated_columns(self, table: InputTable) -> set[int]:
        """Return the columns of points, attempts, sections and the like that Canvas adds."""
        titles = map(normalise_spelling, table.titles)
        return {column for column, title in enumerate(titles) if _GENERATED_TITLE.fullmatch(title)}

    def clean_student(self, student: Student) -> Student | None:
        """Return the student unchanged, or None for the test student and for a row with no id, as "Points Possible"."""
        is_test_student = student.name in TEST_STUDENT_NAMES or _TEST_STUDENT_LOGIN.fullmatch(student.login)
        has_id = student.canvas or student.id or student.login
        return student if has_id and not is_test_student else None

    def parse_upload_name(self, name: str) -> Upload | None:
        """Return who uploaded a file with a name like ngada_LATE_51_9002_hw.txt, or None for any other name."""
        match = _ANONYMOUS_UPLOAD_NAME.fullmatch(name) or _UPLOAD_NAME.fullmatch(name)
        if not match:
            return None
        student, user, attachment = match["name"], match["user"], match["attachment"]
        # Canvas attaches feedback to files only.
        reply = "_".join(filter(None, (student, user, attachment))) + "_" if attachment else ""
        return Upload(self.name, student, reply, canvas=user, late=bool(match["late"]), serial=int(attachment or 0))

    def tabulate_gradebook(self, book: Gradebook) -> SpreadsheetRows:
        """Return the rows of canvas.csv, for Canvas's gradebook import. An excused student's score is "EX"."""
        # Canvas silently skips a column with one of these phrases, and takes a closing (2027) for an assignment's id.
        title = re.sub(r"(Current|Final|Override) (Score|Points|Grade)", r"\1-\2", book.title)
        title = re.sub(r"\((\d+)\)$", r"[\1]", title)
        rows: SpreadsheetRows = [
            ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", title),
            ("    Points Possible", "", "", "", "", to_plain_number(book.max_score)),
        ]
        for entry in book.entries_to_import():
            student = entry.student
            login = student.login or student.email or student.address
            score = "EX" if entry.status is SubmissionStatus.EXCUSED else to_plain_number(entry.score)
            rows.append((student.name, student.canvas, student.school_id, login, student.section, score))
        return rows


def _find_sis_columns(titles: Sequence[str]) -> list[int]:
    """Return the columns of the school's id and login. Their titles have "SIS" and "ID" in every language."""

    def is_sis_title(title: str) -> bool:
        words = split_tokens(title)
        return ("sis" in words and "id" in words and "section" not in words) or normalise_spelling(title) == "sisid"

    return [column for column, title in enumerate(titles) if is_sis_title(title)]
