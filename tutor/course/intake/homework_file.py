"""Read the file that the homework page saves. Its form is a stored format, which site/static/homework_file.js writes:

    reliability-tutor homework, format 1
    Assignment: Homework 3
    Student: 00417

    cfr-3.a:
        1/130
    cfr-3.b:
        x = 10/130
        R = exp(-x) = 0.926

Each line of an answer is indented, so nothing that a student types can be taken for a label. The answers are taken
exactly as they were typed. The file has no time or numbers, and its id counts for no more than one in a sheet.
"""

import re

from tutor.course.assignment import Assignment
from tutor.course.intake.submission import Submission, SubmissionOrigin
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.spelling import split_tokens
from tutor.course.students import Student
from tutor.errors import TutorError, printable, quoted
from tutor.files import decode_any

FORMAT = 1
_FIRST_LINE = re.compile(r"\ufeff?reliability-tutor homework, format (?P<format>\d{1,6})\b")
_FIRST_LINE_BYTES = 200  # enough for it in any Unicode encoding
_MAX_LINES = 20_000  # as for any other text file
_MAX_UNREAD_LISTED = 40
_LABEL = re.compile(r"(?P<label>[^\s:]+):(?P<text>.*)")
_INDENT = re.compile(r" {1,4}|\t")
_ASSIGNMENT, _STUDENT = "Assignment", "Student"

_Entry = tuple[int, str, list[str]]  # the number of an unindented line, its label, and the lines of its text


def is_homework_file(data: bytes) -> bool:
    """Return whether these bytes are a student's answers as saved by the homework web page.

    Only the opening words, "reliability-tutor homework, format N", are checked, in any Unicode encoding.
    """
    opening = data[:_FIRST_LINE_BYTES].replace(b"\0", b"").decode("ascii", "ignore")
    return bool(_FIRST_LINE.match(opening))


def read_homework_file(
    data: bytes, origin: SubmissionOrigin, assignment: Assignment
) -> tuple[Submission, list[ReviewEntry]]:
    """Parse the file of answers that a student saved from the homework web page.

    Returns their submission, and notes for the instructor on any decoding trouble and on up to 40 pieces of text that
    were not read. Raises TutorError if the file is damaged, is for another assignment, has none of the assigned parts,
    or is in a newer format.
    """
    text, encoding_notes = decode_any(data)
    first_line, *lines = re.split(r"\r\n?|\n", text)
    _require_readable(origin.file, first_line, len(lines))
    details: dict[str, str] = {}
    submission = Submission(Student(""), origin, row=1)
    unread: list[_Entry] = []
    for number, label, body in _split_entries(lines):
        content = "\n".join(body).strip()
        if label in (_ASSIGNMENT, _STUDENT) and label not in details:
            details[label] = printable(content)
        elif label in assignment.parts and label not in submission.answers:
            submission.answers[label], submission.rows[label] = content, number
        elif content:
            unread.append((number, label, body))
    _require_same_assignment(origin.file, details.get(_ASSIGNMENT, ""), submission, assignment)
    submission.student = Student(details.get(_STUDENT, ""))
    review = [ReviewEntry(ReviewKind.FILE, note, origin.file) for note in encoding_notes]
    return submission, review + [_report_unread(entry, submission) for entry in unread[:_MAX_UNREAD_LISTED]]


def _require_readable(file: str, first_line: str, line_count: int) -> None:
    opening = _FIRST_LINE.match(first_line)
    if not opening or line_count > _MAX_LINES:
        raise TutorError(f"{file}: this file from the homework page is damaged, so it was not read.")
    if int(opening["format"]) > FORMAT:
        raise TutorError(
            f"{file}: this is format {opening['format']}, and this version reads format {FORMAT}. "
            "Upgrade reliability-tutor."
        )


def _split_entries(lines: list[str]) -> list[_Entry]:
    """Group the lines after the first: each unindented one begins an entry. One with no label gets the label ""."""
    entries: list[_Entry] = [(1, "", [])]
    for number, line in enumerate(lines, 2):
        if not line or _INDENT.match(line):
            entries[-1][2].append(_INDENT.sub("", line, count=1))
        elif labelled := _LABEL.fullmatch(line):
            entries.append((number, labelled["label"], [labelled["text"]]))
        else:
            entries.append((number, "", [line]))
    return entries


def _require_same_assignment(file: str, title: str, submission: Submission, assignment: Assignment) -> None:
    """Raise TutorError unless the file has the assignment's title, and at least one of its parts."""
    if split_tokens(title) != split_tokens(assignment.spec.title):
        raise TutorError(
            f"{file}: this was saved for {quoted(title)}, not for {quoted(assignment.spec.title)}, so it was not "
            "marked. If you have changed the assignment's title since you exported the page, change it back."
        )
    if not submission.answers:
        raise TutorError(f"{file}: this has none of the assigned parts, so it was not marked.")


def _report_unread(entry: _Entry, submission: Submission) -> ReviewEntry:
    number, label, body = entry
    text = " ".join(f"{label} {' '.join(body)}".split())
    why = "answers a part for the second time" if label in submission.answers else "belongs to no assigned part"
    message = f"{quoted(text)} {why}, and was not read."
    return ReviewEntry(ReviewKind.ROW, message, f"{submission.origin.file}:{number}", submission.student.id or None)
