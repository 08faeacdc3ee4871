"""The work of `tutor grade`: read a class's answers, mark them, and write the folder of marks.

`grade_class` adds what is new to the ledger, computes the marks from that, and renders the outputs. Nothing is written
until all of that has succeeded, and then the ledger is written first.
"""

import os
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

import msgspec

from tutor.bank.loading import Bank
from tutor.course import scores
from tutor.course.assignment import Assignment
from tutor.course.columns.notes import ColumnNote, merge_column_notes
from tutor.course.columns.roles import ROLES_BY_NAME
from tutor.course.decisions.log import DecisionLog
from tutor.course.decisions.sheets import build_assignment_sheets
from tutor.course.decisions.workbook import read_new_decisions, render_workbook
from tutor.course.gradebook import Gradebook, SubmissionStatus, to_plain_number
from tutor.course.intake.reader import SubmissionReader, make_source_name
from tutor.course.intake.submission import Batch
from tutor.course.issuing.record import Handout, IssuedRecord, load_record_if_issued
from tutor.course.ledger.entries import (
    Download,
    Ledger,
    LedgerEntry,
    RunInputs,
    TypedCell,
    list_entry_files,
    read_ledger,
)
from tutor.course.ledger.migration import MOVED_NOTE, SUBMISSIONS_FILE, read_released_submissions
from tutor.course.ledger.replay import list_senders
from tutor.course.ledger.spares import (
    find_other_ledger,
    has_usual_name,
    read_own_last_scores,
    review_lost_entries,
    save_spare_ledger,
)
from tutor.course.marking.class_list import build_class_list, read_roster_for_marking
from tutor.course.marking.computation import MarkedClass, compute_marks
from tutor.course.marking.marks import StudentMarks
from tutor.course.marking.own_problems import describe_own_problems
from tutor.course.outputs import (
    RECORD_ENDING,
    OutputFiles,
    Progress,
    find_leftovers,
    remove_leftovers,
    safe_file_stems,
    write_outputs,
)
from tutor.course.overrides import OVERRIDES_ENDING, read_overrides
from tutor.course.parallel import map_in_parallel
from tutor.course.reports.alerts import find_class_alerts
from tutor.course.reports.class_report import build_class_report
from tutor.course.reports.feedback import FeedbackWithSolutions, find_stale_feedback, render_feedback_files
from tutor.course.reports.gradebooks import build_gradebook, preserve_edited_gradebook, render_gradebook_files
from tutor.course.reports.migrated_marks import review_migrated_marks
from tutor.course.reports.summary import GradeResult, ScoreChange
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.scores import NumbersUsed, StoredScores
from tutor.course.spelling import split_tokens
from tutor.course.students import Student, StudentDirectory
from tutor.errors import TutorError, printable
from tutor.phrases import format_short_list
from tutor.render.document import PaperSize
from tutor.render.formats import render_document
from tutor.render.spreadsheet import csv_for_excel


@dataclass(frozen=True)
class GradeRequest:
    """The arguments and options of one run of `tutor grade`: what to mark, how to read it, and where to write."""

    bank: Bank
    assignment: Assignment
    sources: Sequence[Path]  # the sheets, folders and zips of answers; with none, the last run is made again
    out: Path  # the folder of marks
    roster: Path | None = None
    issued: Path | None = None  # the record of issued numbers, if it is not beside the assignment
    overrides: Path | None = None  # the overrides file, likewise
    columns: Mapping[str, str] = field(default_factory=dict)  # from a column's title to a part's key or a role
    encoding: str | None = None
    day_first: bool | None = None  # how to read 3/4/2027; None leaves it to be worked out
    fresh: bool = False  # whether to forget the answers of earlier runs
    solutions: bool | None = None  # whether to release worked solutions; None does as the last run did
    paper: PaperSize = PaperSize.A4
    is_default_out: bool = False  # whether `out` is NAME-marks in the working folder only because no other was given

    @property
    def instructor_files(self) -> list[Path]:
        """The paths of the inputs that hold no answers: the assignment, roster, record and overrides."""
        record = self.issued or self.assignment.sibling_path(RECORD_ENDING)
        overrides = self.overrides or self.assignment.sibling_path(OVERRIDES_ENDING)
        return [path for path in (self.assignment.path, self.roster, record, overrides) if path]


def grade_class(request: GradeRequest, progress: Progress) -> GradeResult:
    """Run `tutor grade`: mark a class's answers, write the results in the folder `request.out`, and return the marks.

    It writes gradebooks, feedback, a report, and a workbook for the instructor's decisions. The answers and decisions
    that earlier runs stored in that folder are marked again with the new ones, unless `request.fresh` sets the earlier
    answers aside. They are also backed up in the user's data folder. `progress` opens a progress bar.
    """
    assignment, out = request.assignment, request.out
    _require_separate_output(request)
    leftovers = find_leftovers(out)
    last_scores = scores.read_scores(out)
    stored = _open_ledger(out, assignment, request.fresh)
    request = _with_earlier_options(request, stored)
    record = load_record_if_issued(assignment, request.issued, [out, *request.sources])
    overrides = read_overrides(assignment, request.overrides)
    workbook = read_new_decisions(out, DecisionLog.from_ledger(stored))
    entry, column_notes = _read_new_entry(request, stored, record, workbook.changes)
    notices = [
        *_check_for_other_ledger(request, stored, entry),
        *_check_for_other_assignment(request, last_scores),
        *_check_for_forgotten_options(request, stored),
        *workbook.warnings,
    ]

    def mark(ledger: Ledger) -> MarkedClass:
        return compute_marks(ledger, assignment, record, overrides, progress)

    if last_scores and _is_migrating(request, stored, last_scores):
        entry = _carry_over_from_release(request, stored, entry, last_scores, mark)
    ledger = stored.with_entry(entry, time.time())
    marked = mark(ledger)
    lost_entries = marked.decisions.without_settled(review_lost_entries(assignment.path, out, stored))
    marked = marked._replace(review=[*lost_entries, *marked.review])
    gradebook = build_gradebook(assignment, marked.marks)
    is_unrecorded = not stored.latest_downloads or (stored.inputs is None and not request.sources)
    if last_scores and is_unrecorded and not (request.fresh or stored.missing):  # the review list names a missing entry
        _require_marks_not_lost(out, last_scores, gradebook, marked.dropped)

    numbers = NumbersUsed.ISSUED if record else NumbersUsed.TEXTBOOK
    edited_gradebook, edit_notices = preserve_edited_gradebook(out)
    result = GradeResult(
        assignment,
        marked.marks,
        gradebook,
        marked.review,
        numbers,
        changes=_compare_with_last_run(request, last_scores, gradebook),
        column_notes=column_notes,
        solutions_released=_are_solutions_released(request, last_scores),
        layouts=list(dict.fromkeys(layout for _, earlier in ledger.since_fresh for layout in earlier.layouts)),
        alerts=[*gradebook.list_unmarked_warnings(), *find_class_alerts(marked.marks, marked.review, numbers)],
        notices=[*notices, *edit_notices],
        labels={id: student.label for id, student in marked.students.students.items()},
    )
    # Files are put in place in this order, so what a later one replaces has been stored by then.
    files: OutputFiles = {**ledger.render_new_files(out), out / SUBMISSIONS_FILE: MOVED_NOTE, **edited_gradebook}
    files |= _render_files(request, result, marked, ledger, last_scores)
    workbook.require_unchanged()
    write_outputs(files, _protected_paths(request))
    save_spare_ledger(assignment.path, out, ledger, not stored.entries, files[out / scores.SCORES_FILE])
    remove_leftovers(leftovers, files, out)
    return result


def _open_ledger(folder: Path, assignment: Assignment, fresh: bool) -> Ledger:
    """Return the assignment's entries in a folder of marks, with any answers that release 0.2.0 stored there."""
    ledger = read_ledger(folder, assignment.path.name)
    try:
        released = read_released_submissions(folder)
    except TutorError:
        if not fresh:  # which is the way past a damaged file
            raise
        return ledger
    return ledger.merge(released) if released else ledger


def _is_migrating(request: GradeRequest, stored: Ledger, last_scores: StoredScores) -> bool:
    """Return whether this is the first run in a folder of release 0.2.0, and goes on with that release's answers."""
    return last_scores.entries is None and stored.inputs is None and bool(stored.latest_downloads) and not request.fresh


def _carry_over_from_release(
    request: GradeRequest,
    stored: Ledger,
    entry: LedgerEntry,
    old_scores: StoredScores,
    mark: Callable[[Ledger], MarkedClass],
) -> LedgerEntry:
    """Return a run's entry with the class that release 0.2.0 marked, and with each of its marks that now differs.

    That release did not store its roster, but its scores list the students. They are the class if the run gives no
    files. The marks are compared without the run's new answers.
    """
    inputs = entry.inputs or RunInputs()
    marked = mark(stored.with_entry(LedgerEntry(inputs=inputs), time.time()))
    listed = [student for student, _ in old_scores.students]
    is_same_class = {student.id for student in listed} == {marks.student.id for marks in marked.marks}
    if listed and not (is_same_class or request.sources or request.roster):
        inputs = msgspec.structs.replace(inputs, roster=[*listed, *old_scores.dropped])
        marked = mark(stored.with_entry(LedgerEntry(inputs=inputs), time.time()))
    changes = _find_score_changes(old_scores, build_gradebook(request.assignment, marked.marks))
    changes = [change for change in changes if change.before or change.after]  # a missing student's 0 is no mark
    review = review_migrated_marks(changes, marked.marks, old_scores, request.assignment, request.out)
    return msgspec.structs.replace(entry, inputs=inputs, changed_marks=review or msgspec.UNSET)


def _read_new_entry(
    request: GradeRequest, stored: Ledger, record: IssuedRecord | None, typed: list[TypedCell]
) -> tuple[LedgerEntry, list[ColumnNote]]:
    """Read the roster and answers. Return an entry with what is new and what was `typed`, and notes on the columns."""
    inputs, notes = _read_inputs(request, stored)
    directory = build_class_list(record, inputs).directory
    reader = SubmissionReader(request.assignment, request.columns, request.encoding, directory, request.day_first)
    batches = reader.read(request.sources, [request.out, *request.instructor_files], request.out)
    missing_columns = list(reader.report_missing_columns([]))  # marking drops those that other sheets make up for
    for batch in batches:
        batch.review.extend(entry for entry in missing_columns if entry.place == batch.name)
    known = {} if request.fresh else stored.latest_downloads
    downloads = [new for new in map(Download.from_batch, batches) if new != known.get(new.source)]
    notes = merge_column_notes(notes + reader.notes)
    own_problems = describe_own_problems(request.bank, request.assignment, request.out)
    are_problems_new = request.fresh or own_problems not in stored.own_problems[-1:]
    entry = LedgerEntry(
        fresh=request.fresh and bool(stored.entries),
        downloads=downloads,
        layouts=[note.describe_in_full() for note in notes] if downloads else [],
        typed=typed,
        inputs=None if inputs == stored.inputs else inputs,
        own_problems=own_problems if own_problems and are_problems_new else msgspec.UNSET,
    )
    return entry, notes


def _read_inputs(request: GradeRequest, stored: Ledger) -> tuple[RunInputs, list[ColumnNote]]:
    """Return the run's roster and the paths of its other files, and how the roster's columns were read."""
    issued, overrides = (
        make_source_name(path, request.out) if path else "" for path in (request.issued, request.overrides)
    )
    if request.roster:
        roster = read_roster_for_marking(request.roster, request.encoding, request.columns)
        students = msgspec.json.decode(msgspec.json.encode(roster.students, enc_hook=str), type=list[Student])
        inputs = RunInputs(students, printable(str(request.roster)), list(roster.notes), issued, overrides)
        return inputs, [roster.columns]
    earlier = stored.inputs if stored.inputs and not request.sources else RunInputs()
    return msgspec.structs.replace(earlier, issued=issued, overrides=overrides), []


def _check_for_other_ledger(request: GradeRequest, stored: Ledger, entry: LedgerEntry) -> list[str]:
    """Return a warning if the folder has no entries although the assignment was marked before.

    Raise TutorError if there is nothing to mark, or if a new NAME-marks would lack some of what those entries hold.
    """
    file, out = request.assignment.path, request.out
    if request.fresh and not request.sources:
        raise TutorError("--fresh sets the earlier answers aside, so give the answers to mark.")
    if stored.latest_downloads or request.fresh:
        return []
    other = find_other_ledger(file, out, request.is_default_out)
    if not request.sources:
        raise TutorError(other.advice if other else f"{out} holds no answers to {file}. Give all the files of answers.")
    if other is None:
        return []
    if has_usual_name(file, out) and not _repeats_all_of(entry, _open_ledger(other.folder, request.assignment, True)):
        raise TutorError(f"{other.advice}\nTo start again from only these answers, give --fresh.")
    return [f"{out} was started anew. {other.advice}"]


def _repeats_all_of(entry: LedgerEntry, earlier: Ledger) -> bool:
    """Return whether an entry has every file and student of an earlier ledger, and that ledger has no decisions."""

    def list_work(downloads: Sequence[Download]) -> set[tuple[str, object]]:
        return {
            (PurePosixPath(download.source).name, sender)
            for download in downloads
            for sender in list_senders(download.to_batch().submissions)
        }

    downloads = [download for _, old in earlier.since_fresh for download in old.downloads]
    return not DecisionLog.from_ledger(earlier).rows and list_work(downloads) <= list_work(entry.downloads)


def _check_for_other_assignment(request: GradeRequest, last_scores: StoredScores | None) -> list[str]:
    """Return a warning if the folder was last used for an assignment file of another name."""
    if request.fresh or last_scores is None or last_scores.assignment in ("", request.assignment.path.name):
        return []
    return [f"{request.out} held the marks of {last_scores.assignment}. Its answers and decisions were not used."]


def _check_for_forgotten_options(request: GradeRequest, stored: Ledger) -> list[str]:
    """Return a warning for each of --roster, --issued and --overrides that the last run had and this one lacks."""
    if request.fresh or not request.sources or stored.inputs is None:
        return []
    last = stored.inputs
    options = [
        ("--roster", last.roster, request.roster),
        ("--issued", last.issued, request.issued),
        ("--overrides", last.overrides, request.overrides),
    ]
    return [
        f"The last run had {option}, and this one was made without it. To use it, grade again with {option} FILE."
        for option, before, now in options
        if before and not now
    ]


def _require_separate_output(request: GradeRequest) -> None:
    if any(source.is_dir() and request.out.resolve() == source.resolve() for source in request.sources):
        raise TutorError(f"{request.out}: this is the folder of answers. Choose another --out.")


def _with_earlier_options(request: GradeRequest, stored: Ledger) -> GradeRequest:
    """Return the request with the --column and --dates options that its files had in an earlier run.

    An old option holds only where neither the command nor the assignment now says otherwise. A run with no answers
    takes over the last run's --issued and --overrides.
    """
    if stored.inputs and not request.sources:
        issued, overrides = (
            Path(os.path.normpath(request.out.resolve() / name)) if name else None
            for name in (stored.inputs.issued, stored.inputs.overrides)
        )
        return replace(request, issued=request.issued or issued, overrides=request.overrides or overrides)
    sources = set() if request.fresh else {make_source_name(path, request.out) for path in request.sources}
    given_again = [download.to_batch() for source, download in stored.latest_downloads.items() if source in sources]
    earlier_orders = [submission.origin.day_first for batch in given_again for submission in batch.submissions]
    day_first = next((order for order in (request.day_first, *earlier_orders) if order is not None), None)
    return replace(request, columns=_earlier_columns(request, given_again) | dict(request.columns), day_first=day_first)


def _earlier_columns(request: GradeRequest, given_again: Sequence[Batch]) -> dict[str, str]:
    """Return the batches' old --column options, except those whose title or target is now mapped afresh."""
    stated = {**request.assignment.spec.columns, **request.columns}
    stated_titles = set(map(split_tokens, stated))
    taken_targets = set(stated.values()) - {"ignore"}  # any number of columns may be ignored
    free_targets = {*request.assignment.parts, *ROLES_BY_NAME} - taken_targets
    return {
        title: target
        for batch in given_again
        for title, target in batch.columns.items()
        if split_tokens(title) not in stated_titles and target in free_targets
    }


def _require_marks_not_lost(
    out: Path, last_scores: StoredScores, gradebook: Gradebook, dropped: Sequence[Student]
) -> None:
    """Raise TutorError if at least half of the students who had points in the last run have no work in this one.

    This guards marks whose answers are not stored: those of release 0.1.0, or of an assignment file of another name.
    """
    handed_in = [row.student for row in gradebook.entries if row.status is not SubmissionStatus.MISSING]
    accounted_for = StudentDirectory([*handed_in, *dropped])
    had_points = [id for id, score in last_scores.scores.items() if score]
    lost = [id for id in had_points if not accounted_for.by_id(id)]
    if lost and 2 * len(lost) >= len(had_points):
        raise TutorError(
            f"{out}: this holds marks for {format_short_list(lost)}, who are not in these answers and would lose them. "
            "Give their answers too, and any --roster, or choose another --out, or give --fresh."
        )


def _compare_with_last_run(
    request: GradeRequest, last_scores: StoredScores | None, gradebook: Gradebook
) -> list[ScoreChange]:
    """Return the scores that differ from this user's last run, or if that is not known from the folder's last."""
    earlier = read_own_last_scores(request.assignment.path, request.out) or last_scores
    return _find_score_changes(earlier, gradebook) if earlier else []


def _find_score_changes(last_scores: StoredScores, gradebook: Gradebook) -> list[ScoreChange]:
    """Return the scores that differ from the last run's. A student is recognised even if their id has changed."""
    directory = StudentDirectory(row.student for row in gradebook.entries)
    before = {}
    for old_id, score in last_scores.scores.items():
        student = directory.by_id(old_id)
        id = student.id if student and student.id not in last_scores.scores else old_id
        before[id] = score
    after = {row.student.id: row.shown_score for row in gradebook.entries}
    compared = [ScoreChange(id, before.get(id), after.get(id)) for id in {**before, **after}]
    return [change for change in compared if change.before != change.after]


def _are_solutions_released(request: GradeRequest, last_scores: StoredScores | None) -> bool:
    """Return what the command says, or else what the last run of the same assignment did."""
    if request.solutions is not None:
        return request.solutions
    return last_scores is not None and last_scores.assignment == request.assignment.path.name and last_scores.solutions


def _protected_paths(request: GradeRequest) -> list[Path]:
    """Return the paths that no output may replace: the inputs, and all that an input folder inside `out` holds."""
    paths = [*request.sources, *request.instructor_files]
    for source in request.sources:
        if request.out.resolve() in source.resolve().parents:
            paths += source.rglob("*")
    return paths


def _render_files(
    request: GradeRequest, result: GradeResult, marked: MarkedClass, ledger: Ledger, last_scores: StoredScores | None
) -> OutputFiles:
    """Return everything to be written in the folder of marks, and the last run's feedback files to be removed."""
    assignment, gradebook, out = request.assignment, result.gradebook, request.out
    stems = safe_file_stems(row.student.id for row in gradebook.entries)
    stored_scores = _scores_to_store(result, marked, stems, sorted({*ledger.entries, *list_entry_files(out)}))

    def add_solutions(student_marks: StudentMarks) -> FeedbackWithSolutions | None:
        if not result.solutions_released:
            return None
        return _solve_for_student(request, student_marks, marked.handouts.get(student_marks.student.id))

    def render_feedback() -> OutputFiles:
        return render_feedback_files(assignment, result.class_marks, gradebook, stems, add_solutions, out)

    def render_report_and_state() -> OutputFiles:
        return {
            out / "changes.csv": csv_for_excel([ScoreChange._fields, *result.changes]),
            **render_document(build_class_report(result), "html", out / "report.html"),
            **_render_decisions(assignment, marked, ledger, out),
        }

    def render_gradebooks() -> OutputFiles:
        return render_gradebook_files(gradebook, result.review, marked.names, out)

    jobs = render_feedback, render_report_and_state, render_gradebooks
    files: OutputFiles = {}
    for job_files in map_in_parallel(lambda index: jobs[index](), len(jobs), len(stems) * len(assignment.parts)):
        files |= job_files
    files[out / scores.SCORES_FILE] = msgspec.json.encode(stored_scores)  # last, since it says that the rest is current
    return find_stale_feedback(last_scores.feedback if last_scores else [], files, out) | files


def _render_decisions(assignment: Assignment, marked: MarkedClass, ledger: Ledger, out: Path) -> OutputFiles:
    """Return the workbook in which the instructor settles the review list."""
    marks_by_id = {marks.student.id: marks for marks in marked.marks}

    def find_answer(entry: ReviewEntry) -> str | None:
        student = marked.students.by_id_or_name(entry.student or "") if entry.part_key in assignment.parts else None
        marks = marks_by_id.get(student.id) if student else None
        return marks.find_answer(entry.part_key, entry.answer) if marks else None

    log, settled = DecisionLog.from_ledger(ledger), marked.decisions.settled
    sheets = build_assignment_sheets(log, marked.review, settled, marked.students, assignment.parts, find_answer)
    return render_workbook(sheets, marked.names, log.edition, out)


def _solve_for_student(
    request: GradeRequest, student_marks: StudentMarks, handout: Handout | None
) -> FeedbackWithSolutions | None:
    """Return a student's feedback with their worked solutions, or None if they may not see those yet."""
    from tutor.course.reports.solutions import build_feedback_with_solutions, may_see_solutions
    from tutor.render.pdf import require_typst

    require_typst("Leave out --solutions. For worked solutions, use tutor key with --format html.")
    if not may_see_solutions(student_marks):
        return None
    return build_feedback_with_solutions(request.bank, request.assignment, student_marks, handout, request.paper)


def _scores_to_store(
    result: GradeResult, marked: MarkedClass, feedback_stems: Mapping[str, str], entries: list[str]
) -> StoredScores:
    unseen = {entry.student for entry in result.review if entry.kind is ReviewKind.MISSING_STUDENT}
    rows = result.gradebook.entries
    return StoredScores(
        format=scores.FORMAT,
        scores={row.student.id: score for row in rows if (score := row.shown_score) is not None},
        feedback=list(feedback_stems.values()),
        assignment=result.assignment.path.name,
        numbers=result.numbers,
        max_score=to_plain_number(result.gradebook.max_score),
        students=[(row.student, row.status) for row in rows],
        dropped=marked.dropped,
        settings=scores.hash_settings(result.assignment.path),
        solutions=result.solutions_released,
        entries=entries,
        accepted_missing=[
            row.student.id for row in rows if row.status is SubmissionStatus.MISSING and row.student.id not in unseen
        ],
        excused_names=list(marked.decisions.overrides.spec.excused),
        unmarked=[row.student.id for row in rows if row.unmarked],
    )
