"""The program that runs inside Gradescope: it marks one submission and writes results.json.

Gradescope lays out one folder, called `root` here:

    source/                    the zip that `tutor.course.exports.gradescope` built
    submission/                the files that the student uploaded
    submission_metadata.json   who uploaded them: one user, or the members of a group
    results/results.json       where the marks must be written
"""

import json
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import msgspec
from msgspec import structs

from tutor.bank.loading import open_bank
from tutor.course.assignment import Assignment, load_assignment
from tutor.course.gradebook import SubmissionStatus, to_plain_number
from tutor.course.intake.reader import SubmissionReader
from tutor.course.intake.submission import Submission
from tutor.course.issuing.record import load_record_if_issued
from tutor.course.ledger.replay import RecordedSubmission
from tutor.course.marking.marks import ClassGrader, StudentMarks
from tutor.course.marking.selection import AnswerSet
from tutor.course.marking.timing import SubmissionTimer
from tutor.course.overrides import StudentOverrides
from tutor.course.reports.feedback import describe_part_mark
from tutor.course.review import ReviewEntry
from tutor.course.spelling import split_tokens
from tutor.course.students import Student, StudentDirectory
from tutor.course.tables.table import MAX_BYTES
from tutor.errors import TutorError, quoted
from tutor.files import read_bytes, write_atomically
from tutor.grading.verdict import Verdict

_UNKNOWN_USER_MESSAGE = (
    "Your student id, address and name are not on the list of worksheets. Please tell your instructor.\n"
    "Instructors: for a trial from your own account, export the autograder with --staff and your address."
)
_ANONYMOUS = Student("")  # has no worksheet, and so is marked with the textbook numbers
_MAX_REVIEW_NOTES = 20  # a file of junk would otherwise give a note for each of its lines
_MIN_SHARED_NAME_WORDS = 2  # a first name or a family name alone is too common to go by


class _GradescopeUser(msgspec.Struct):
    """One submitter's account, as submission_metadata.json gives it."""

    email: str | None = None
    sid: str | int | None = None  # the student's id
    name: str | None = None


class _SubmissionMetadata(msgspec.Struct):
    """The part of submission_metadata.json that is used here."""

    users: list[_GradescopeUser] | None = None


def run_autograder(root: Path, visibility: str) -> None:
    """Mark the submission in Gradescope's folder `root`, and write the marks and feedback to results/results.json.

    `visibility` is Gradescope's word for when the student sees each part's mark. If the work cannot be marked, as
    when the student is unknown, the score is 0 and the output says why.
    """
    source = root / "source"
    try:
        bank = open_bank([source / "bank"] if (source / "bank").is_dir() else [])
        results = _mark_submission(root, load_assignment(source / "assignment.yaml", bank), visibility)
    except TutorError as error:
        results = {"score": 0, "output": str(error)}
    formats = dict.fromkeys(("output_format", "test_output_format", "test_name_format"), "text")  # the default is HTML
    write_atomically(root / "results" / "results.json", json.dumps(results | formats, allow_nan=False, indent=1))


def _mark_submission(root: Path, assignment: Assignment, visibility: str) -> dict[str, Any]:
    """Read and mark the uploaded files, and return the score, the notes and each part's result for results.json."""
    issued = load_record_if_issued(assignment, None)
    directory = issued.directory() if issued else StudentDirectory(())
    (root / "submission").mkdir(exist_ok=True)
    (batch,) = SubmissionReader(assignment).read([root / "submission"])
    recorded = [RecordedSubmission(**structs.asdict(submission)) for submission in batch.submissions]
    in_order = SubmissionTimer(assignment, recorded).sort_by_time(recorded, StudentOverrides())
    submissions = [timed.submission for timed in in_order]
    students, trial_notes = _identify_students(root, submissions, directory) if issued else ([_ANONYMOUS], [])

    # A group may have worked on any member's worksheet, so mark the work for each member and keep the best.
    scripts = [_combine_submissions(_select_own(submissions, student, directory), student) for student in students]
    examiner = ClassGrader(assignment, issued.by_id() if issued else {})
    best = max(examiner.mark(scripts), key=lambda marked: marked.score)

    # These notes are shown even while the marks are hidden, since the student can still put them right.
    notes = [
        *trial_notes,
        *_describe_unread_input(batch.review),
        *_describe_doubtful_answers(best, _select_own(submissions, best.answer_set.student, directory)),
        *_describe_missing_answers(best),
        *(f"{key} is marked by your instructor, and is not in this score yet." for key in best.unmarked),
    ]
    tests = _list_part_results(best, assignment, visibility)
    return {"score": to_plain_number(best.score), "output": "\n".join(notes), "tests": tests}


def _identify_students(
    root: Path, submissions: Sequence[Submission], directory: StudentDirectory
) -> tuple[list[Student], list[str]]:
    """Return the students whose numbers the work may be marked with, and a note if this is an instructor's trial.

    They are the submitters, or in a trial the first student that the files name. Raises TutorError if no submitter
    is in the class.
    """
    names = [
        name
        for submission in submissions
        if submission.has_answers
        for name in (submission.student.id, *submission.origin.owners)
    ]
    named_in_files = list(filter(None, map(directory.by_id_or_name, names)))
    if users := _read_student_users(root):
        students = list(filter(None, (_match_user(user, directory, named_in_files) for user in users)))
        if not students:
            raise TutorError(_UNKNOWN_USER_MESSAGE)
        return students, []
    if named_in_files:
        return named_in_files[:1], [f"This is a trial, marked with the numbers of {named_in_files[0].label}."]
    return [_ANONYMOUS], ["This is a trial, marked with the textbook numbers, since it names no student."]


def _read_student_users(root: Path) -> list[_GradescopeUser]:
    """Return the submitters who are not staff. There are none in an instructor's trial."""
    path = root / "submission_metadata.json"
    try:
        users = (
            msgspec.json.decode(read_bytes(path, MAX_BYTES), type=_SubmissionMetadata).users if path.exists() else []
        )
    except msgspec.DecodeError:
        raise TutorError("Gradescope did not say who you are. Please tell your instructor.") from None
    staff = (root / "source" / "staff.txt").read_text(encoding="utf-8").casefold().split()
    return [
        user
        for user in users or ()
        if (user.email or user.sid or user.name) and (user.email or "").casefold() not in staff
    ]


def _match_user(
    user: _GradescopeUser, directory: StudentDirectory, named_in_files: Sequence[Student]
) -> Student | None:
    """Return the student that a Gradescope account belongs to, or None.

    The last resort is a student whom the uploaded files name, provided that the account's name is much like theirs.
    """
    email, name = user.email or "", user.name or ""
    by_account = directory.by_id(str(user.sid or "")) or directory.by_address(email)
    if student := by_account or directory.by_name(name) or directory.by_mailbox(email):
        return student
    for student in named_in_files:
        if len(set(split_tokens(student.name)) & set(split_tokens(name))) >= _MIN_SHARED_NAME_WORDS:
            return student
    return None


def _select_own(submissions: Sequence[Submission], student: Student, directory: StudentDirectory) -> list[Submission]:
    """Return the submissions with answers that carry this student's id, or all with answers if none carries it."""
    answered = [submission for submission in submissions if submission.has_answers]
    return [submission for submission in answered if directory.by_id(submission.student.id) is student] or answered


def _combine_submissions(submissions: Sequence[Submission], student: Student) -> AnswerSet:
    """Return the work to be marked, taking each part's answer from the last submission that has one."""
    script = AnswerSet(student, SubmissionStatus.SUBMITTED)
    for submission in submissions:
        script.sources |= {key: submission for key, text in submission.answers.items() if text}
    return script


def _describe_unread_input(review: Sequence[ReviewEntry]) -> Iterator[str]:
    """Yield a note for each of the first few files, rows and cells that could not be read."""
    for entry in review[:_MAX_REVIEW_NOTES]:
        answer = f"{quoted(entry.answer)} " if entry.answer else ""
        yield f"{Path(entry.place).name}: {answer}{entry.message}"


def _describe_doubtful_answers(marked: StudentMarks, submissions: Sequence[Submission]) -> Iterator[str]:
    """Yield a note for each part that was given different answers, and for each answer that is unreadable."""
    script = marked.answer_set
    repeated = {
        key
        for submission in submissions
        for key, text in submission.answers.items()
        if text and text != script.answer(key)
    }
    for key, mark in marked.marks.items():
        if key in repeated:
            place = Path(script.sources[key].locate_answer(key)).name
            yield f"{key} is answered more than once. The answer at {place} was marked."
        if mark.result.verdict is Verdict.UNREADABLE:
            yield f"{key}: {quoted(mark.result.answer)} could not be read. {mark.result.feedback}"


def _describe_missing_answers(marked: StudentMarks) -> Iterator[str]:
    """Yield a note that lists the parts with no answer, or that says what to upload if nothing was answered."""
    if not marked.answer_set.sources:
        example = next(iter(marked.marks))
        yield f'No answers were found. Upload your answer sheet, or a text file with lines like "{example}: 0.25".'
    elif blank := [key for key, mark in marked.marks.items() if mark.result.verdict is Verdict.BLANK]:
        yield f"No answer was found for {', '.join(blank)}."


def _list_part_results(marked: StudentMarks, assignment: Assignment, visibility: str) -> list[dict[str, Any]]:
    """Return each part's score and feedback, in the form that Gradescope calls a test. Hand-marked parts have none."""
    return [
        {
            "name": key,
            "score": to_plain_number(mark.score),
            "max_score": to_plain_number(assignment.parts[key].points),
            "output": "\n".join([mark.question, *describe_part_mark(mark)]),
            "visibility": visibility,
        }
        for key, mark in marked.marks.items()
        if not assignment.parts[key].part.spec.by_hand
    ]


if __name__ == "__main__":
    run_autograder(Path(sys.argv[1]), sys.argv[2])
