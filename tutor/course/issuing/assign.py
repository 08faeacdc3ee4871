"""The work of `tutor assign`: record each student's numbers, and write their worksheets and answer sheets."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from msgspec import structs

from tutor.course.assignment import Assignment
from tutor.course.columns.notes import ColumnNote
from tutor.course.decisions.log import DecisionLog
from tutor.course.decisions.meaning import interpret_for_assignment
from tutor.course.issuing import lost_record
from tutor.course.issuing.lost_record import CLASS_SHEET, WORKSHEETS_FOLDER, list_worksheets
from tutor.course.issuing.question_text import QuestionTextCache
from tutor.course.issuing.record import Handout, IssuedRecord, encode_record, issue_numbers, read_record
from tutor.course.issuing.worksheets import (
    build_class_sheet,
    build_student_sheet,
    build_worksheet,
    find_free_sheet_path,
)
from tutor.course.ledger.entries import read_ledger
from tutor.course.ledger.spares import list_marks_folders
from tutor.course.outputs import (
    RECORD_ENDING,
    OutputFiles,
    Progress,
    missing_font_warnings,
    safe_file_stems,
    write_outputs,
)
from tutor.course.overrides import Overrides, read_overrides
from tutor.course.roster.matching import RosterMatch, match_roster
from tutor.course.roster.reader import Roster, read_roster
from tutor.course.scores import read_scores
from tutor.course.students import Student, StudentDirectory
from tutor.errors import TutorError
from tutor.phrases import format_count, format_short_list
from tutor.render.document import Block, Document, LabelledList, PaperSize, text_paragraph
from tutor.render.formats import FORMATS, render_document
from tutor.render.spreadsheet import csv_for_excel

_PRINT_FILE = "print.pdf"  # all the worksheets in one
_SHEETS_FOLDER = "sheets"  # each student's own answer sheet
_MAIL_MERGE_FILE = "mail-merge.csv"
_MAIL_MERGE_COLUMNS = ("email", "name", "student", "assignment", "attachment", "answer_sheet")


@dataclass(frozen=True)
class AssignRequest:
    """The arguments and options of one run of `tutor assign`: what to hand out, to whom, and where to write it."""

    assignment: Assignment
    out: Path
    roster: Path | None = None
    issued: Path | None = None  # the record of issued numbers, if it is not beside the assignment
    format: str = "pdf"  # of the worksheets
    paper: PaperSize = PaperSize.A4
    columns: Mapping[str, str] = field(default_factory=dict)  # from a roster column's title to its role
    encoding: str | None = None  # of the roster
    reissue: bool = False  # whether to give a lost record up, and draw new numbers

    @property
    def record_path(self) -> Path:
        """Where the record of issued numbers is, or is to be written."""
        return self.issued or self.assignment.sibling_path(RECORD_ENDING)


@dataclass(frozen=True)
class AssignResult:
    """What a run of `tutor assign` wrote and for whom, to be reported as JSON or on the terminal."""

    out: Path
    class_sheet: Path
    print_file: Path | None  # None unless there are students' worksheets in PDF
    record_path: Path | None  # None if no numbers were issued, and everybody has the textbook's
    student_ids: list[str]
    new_student_ids: list[str]  # those who had no numbers before this run
    roster_columns: ColumnNote | None  # which of the roster's columns were taken for what
    warnings: list[str]

    def to_json(self) -> dict[str, Any]:
        """Return the object that `tutor assign --json` prints."""
        return {
            "out": str(self.out),
            "sheet": str(self.class_sheet),
            "issued": str(self.record_path) if self.record_path else None,
            "students": self.student_ids,
            "new": self.new_student_ids,
            "print": str(self.print_file) if self.print_file else None,
            "read": [self.roster_columns.to_json()] if self.roster_columns else [],
        }

    def summary_blocks(self) -> Iterator[Block]:
        """Yield the summary for the terminal: how many worksheets were written, and where each file is."""
        if self.record_path is None:
            yield text_paragraph(
                f"Wrote one worksheet with the textbook numbers, and {self.class_sheet.name}, in {self.out}."
            )
            return
        students = format_count(len(self.student_ids), "student")
        yield text_paragraph(f"Wrote worksheets for {students}, {len(self.new_student_ids)} of them new.")
        places = {
            "Worksheets": self.out / WORKSHEETS_FOLDER,
            "All, to print": self.print_file,
            "A sheet each": self.out / _SHEETS_FOLDER,
            "A sheet for all": self.class_sheet,
            "Mail merge": self.out / _MAIL_MERGE_FILE,
            "Record": f"{self.record_path} (marking needs it; keep it from students)",
        }
        yield LabelledList([(name, (str(place),)) for name, place in places.items() if place])
        if self.roster_columns:
            yield text_paragraph(str(self.roster_columns))


def hand_out(request: AssignRequest, progress: Progress) -> AssignResult:
    """Run `tutor assign`: give each student their own numbers for the problems, and return what was written.

    Numbers are drawn for those who have none yet. It writes the record of them, the worksheets and the answer sheets.
    With neither a roster nor an earlier record, write one worksheet with the textbook numbers, and no record.
    `progress` opens a progress bar.
    """
    assignment, out = request.assignment, request.out
    earlier = _read_earlier_record(request)
    roster = read_roster(request.roster, request.encoding, request.columns) if request.roster else None
    roster_match = _match_roster_with_record(request, roster, earlier)
    record = _update_record(request, earlier, roster_match) if earlier or roster else None
    handouts = list_current_handouts(assignment, record) if record else []

    class_sheet = find_free_sheet_path(out / CLASS_SHEET, assignment)
    passes = 2 if request.format == "pdf" else 1  # the file for printing takes about as long again
    with progress(passes * len(handouts)) as advance:
        files: OutputFiles = {class_sheet: build_class_sheet(assignment, handouts)}
        files.update(_render_worksheets_and_sheets(request, record, handouts, advance))
    _write_files(request, _find_outdated_files(request, roster_match) | files, record)

    student_ids = [handout.student.id for handout in handouts]
    return AssignResult(
        out,
        class_sheet,
        print_file=out / _PRINT_FILE if files.get(out / _PRINT_FILE) else None,
        record_path=request.record_path if record else None,
        student_ids=student_ids,
        new_student_ids=[student.id for student in roster_match.new if student.id in student_ids],
        roster_columns=roster.columns if roster else None,
        warnings=_collect_warnings(request, roster, roster_match, handouts),
    )


def _read_earlier_record(request: AssignRequest) -> IssuedRecord | None:
    """Return the record that an earlier run wrote, if there is one. It may not be replaced by a reissue."""
    path = request.record_path
    if not path.exists():
        return None
    record = read_record(request.assignment, path)
    if request.reissue:
        raise TutorError(f"{path}: these numbers are in force. To draw new ones, move this record away first.")
    return record


def _match_roster_with_record(
    request: AssignRequest, roster: Roster | None, earlier: IssuedRecord | None
) -> RosterMatch:
    """Work out who on the roster already has numbers, who is new, and who has numbers but is no longer listed."""
    try:
        return match_roster(earlier.directory() if earlier else StudentDirectory(()), roster.students if roster else ())
    except TutorError as error:
        raise TutorError(f"{request.roster}: {error}") from None


def _update_record(request: AssignRequest, earlier: IssuedRecord | None, roster_match: RosterMatch) -> IssuedRecord:
    """Return the earlier record brought up to date, or a first record if there is none."""
    if earlier:
        return issue_numbers(request.assignment, roster_match.new, earlier.with_updated_students(roster_match.updated))
    record = issue_numbers(request.assignment, roster_match.new, None)
    if not request.reissue:
        _require_no_other_numbers_issued(request, record)
    return record


def _require_no_other_numbers_issued(request: AssignRequest, record: IssuedRecord) -> None:
    """Raise TutorError if a new record would contradict one that seems to have been lost.

    An assignment with a secret draws the same numbers again. It may go ahead if the worksheets that exist are exactly
    those that would be written now.
    """
    stems = safe_file_stems(handout.student.id for handout in record.handouts)
    handouts_by_stem = {stems[handout.student.id]: handout for handout in record.handouts}
    signs = _find_signs_of_earlier_issue(request, handouts_by_stem)
    if not signs:
        return
    worksheets = [path for folder in signs for path in list_worksheets(folder)]
    can_compare = request.assignment.spec.secret and worksheets
    if can_compare and all(_would_be_unchanged(request, path, handouts_by_stem) for path in worksheets):
        return
    options = "If it is elsewhere, give --issued FILE. To draw new numbers for everybody, give --reissue."
    raise lost_record.lost_record_error(request.record_path, signs[0], options)


def _find_signs_of_earlier_issue(request: AssignRequest, handouts_by_stem: Mapping[str, Handout]) -> list[Path]:
    """Return the folders whose worksheets or marks show that numbers have been issued before."""
    worksheets = list_worksheets(request.out)
    if request.issued is not None:
        # Another section, with a record of its own, may share the folder. So only these students' worksheets count.
        return [request.out] if any(path.stem in handouts_by_stem for path in worksheets) else []
    signs = [request.out] if worksheets else []
    return [*signs, *lost_record.find_signs_of_issue(request.assignment)]


def _would_be_unchanged(request: AssignRequest, worksheet: Path, handouts_by_stem: Mapping[str, Handout]) -> bool:
    """Return whether an existing worksheet is, byte for byte, the one that its student would be given now."""
    format = worksheet.suffix[1:]
    if worksheet.stem not in handouts_by_stem or format not in FORMATS:
        return False
    # Worksheets from earlier releases do not say how to hand in.
    as_before = replace(request.assignment, spec=structs.replace(request.assignment.spec, hand_in=""))
    handout = handouts_by_stem[worksheet.stem]
    documents = (build_worksheet(assignment, handout, request.paper) for assignment in (request.assignment, as_before))
    return worksheet.read_bytes() in (render_document(document, format, worksheet)[worksheet] for document in documents)


def list_current_handouts(assignment: Assignment, record: IssuedRecord) -> list[Handout]:
    """Return what `record` says was issued to each student, leaving out the students whom the instructor has dropped.

    A student is dropped by the overrides file beside the assignment, or by a decision in any of its folders of marks.
    But one who is still in the class in another of those folders is kept, since that may be their section's. The record
    is not changed.
    """
    directory = record.directory()
    dropped: set[Student | None] = set()
    still_in_class: set[Student | None] = set()
    for folder in list_marks_folders(assignment.path):
        with suppress(TutorError):  # marking reports a fault in its own folder
            dropped_here, listed_here = _read_class_in_folder(assignment, directory, folder)
            dropped |= dropped_here
            still_in_class |= listed_here - dropped_here
    dropped -= still_in_class
    dropped.update(map(directory.by_id_or_name, read_overrides(assignment, None).spec.dropped))
    return [handout for handout in record.handouts if handout.student not in dropped]


def _read_class_in_folder(
    assignment: Assignment, directory: StudentDirectory, marks_folder: Path
) -> tuple[set[Student | None], set[Student | None]]:
    """Return the students whom a folder's decisions drop, and those whom its gradebook lists. None is a stranger."""
    ledger = read_ledger(marks_folder, assignment.path.name)
    decisions = interpret_for_assignment(DecisionLog.from_ledger(ledger), assignment, Overrides(), directory)
    dropped = set(map(directory.by_id_or_name, decisions.overrides.spec.dropped))
    scores = read_scores(marks_folder)
    listed = scores.students if scores and scores.assignment == assignment.path.name else []
    return dropped, {directory.by_id(student.id) for student, _ in listed}


def _render_worksheets_and_sheets(
    request: AssignRequest, record: IssuedRecord | None, handouts: Sequence[Handout], advance: Callable[[int], None]
) -> Iterator[tuple[Path, bytes]]:
    """Yield the path and content of each student's worksheet and answer sheet, and of the files that gather them.

    With no record, one worksheet with the textbook numbers serves everybody.
    """
    assignment, out, format = request.assignment, request.out, request.format
    if record is None:
        worksheet = build_worksheet(assignment, None, request.paper)
        yield from render_document(worksheet, format, out / f"worksheet.{format}").items()
        return
    stems, texts = safe_file_stems(handout.student.id for handout in record.handouts), QuestionTextCache()
    worksheets: list[Document] = []
    mail_merge = [_MAIL_MERGE_COLUMNS]
    for handout in handouts:
        stem = stems[handout.student.id]
        worksheet = build_worksheet(assignment, handout, request.paper)
        worksheets.append(worksheet)
        yield from render_document(worksheet, format, out / WORKSHEETS_FOLDER / f"{stem}.{format}").items()
        sheet_path = find_free_sheet_path(out / _SHEETS_FOLDER / f"{stem}.xlsx", assignment)
        yield sheet_path, build_student_sheet(assignment, handout, texts)
        student, attachments = (
            handout.student,
            (f"{WORKSHEETS_FOLDER}/{stem}.{format}", f"{_SHEETS_FOLDER}/{sheet_path.name}"),
        )
        mail_merge.append((student.address, student.name, student.id, assignment.spec.title, *attachments))
        advance(1)
    yield out / _MAIL_MERGE_FILE, csv_for_excel(mail_merge)
    if format == "pdf" and worksheets:
        from tutor.render.pdf import render_combined_pdf

        yield out / _PRINT_FILE, render_combined_pdf(worksheets, advance)


def _find_outdated_files(request: AssignRequest, roster_match: RosterMatch) -> OutputFiles:
    """Return, as removals, the worksheets under ids that have changed. A reissue removes every old worksheet."""
    former_ids = [id for id, student in roster_match.updated.items() if id != student.id]
    former_stems = set(safe_file_stems(former_ids).values())
    worksheets = [path for path in list_worksheets(request.out) if path.suffix[1:] in FORMATS]
    if request.reissue:
        return dict.fromkeys([*worksheets, request.out / _PRINT_FILE])
    return {path: None for path in worksheets if path.stem in former_stems}


def _write_files(request: AssignRequest, files: OutputFiles, record: IssuedRecord | None) -> None:
    """Write the files together with the record, if there is one, and then save the record's spare copy."""
    record_file = (request.record_path, encode_record(record)) if record else None
    write_outputs(files, [request.assignment.path, request.roster, request.record_path], record_file)
    if record_file:
        lost_record.save_spare_copy(*record_file)


def _collect_warnings(
    request: AssignRequest, roster: Roster | None, roster_match: RosterMatch, handouts: Sequence[Handout]
) -> list[str]:
    """Return the warnings on how the files were read, on students who left the roster, and on missing fonts."""
    spec, student_ids = request.assignment.spec, {handout.student.id for handout in handouts}
    warnings = [entry.message_with_place for entry in request.assignment.review]
    if roster:
        warnings += [f"{request.roster}: {note}" for note in (*roster.notes, *roster_match.notes)]
        if absent := [student.label for student in roster_match.absent if student.id in student_ids]:
            warnings.append(
                f"Not on this roster, and still in the class until listed under dropped: {format_short_list(absent)}."
            )
    if request.format == "pdf":
        labels = [handout.student.label for handout in handouts]
        warnings += missing_font_warnings([spec.title, spec.instructions, *labels])
    return warnings
