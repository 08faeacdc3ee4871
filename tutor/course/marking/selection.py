"""Choose which of one student's submissions count.

`SubmissionSelector.select` reads as the table under "Which work counts" in docs/marking.md, whose line numbers the
comments give. Lines 2 and 3 are about one file's history, and are in `tutor.course.ledger.replay`. The steps
that compare answers are in `combination`.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from tutor.course.assignment import Assignment, LatePolicy
from tutor.course.gradebook import SubmissionStatus
from tutor.course.intake.submission import Submission
from tutor.course.ledger.replay import RecordedSubmission
from tutor.course.lms.system import Upload
from tutor.course.marking.combination import (
    Timeline,
    apply_corrections,
    describe_replacements,
    drop_repeats,
    find_doubtful_replacements,
    split_off_corrections,
    take_latest_answers,
)
from tutor.course.marking.timing import SubmissionTimer
from tutor.course.overrides import MarkDecision, StudentOverrides, WorkDecisions
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.students import Student
from tutor.errors import quoted
from tutor.phrases import format_count


@dataclass
class AnswerSet:
    """One student's answers to be marked, at most one for each part, drawn from one or more of their submissions.

    It also holds their status, any late penalty, and the instructor's decisions on their marks.
    """

    student: Student
    status: SubmissionStatus = SubmissionStatus.MISSING
    sources: dict[str, Submission] = field(default_factory=dict)  # by part key: the submission whose answer counts
    periods_late: int = 0  # hours, days or weeks, if the work counts with a penalty
    share_lost: Decimal = Decimal(0)  # of the points earned, as that penalty
    decisions: Mapping[str, MarkDecision] = field(default_factory=dict)  # by part key
    upload: Upload | None = None  # the one to which feedback can be sent back
    has_extension: bool = False
    review: list[ReviewEntry] = field(default_factory=list)  # reported only if this set gives the student's score
    later_work_note: ReviewEntry | None = None  # that late work earns no more; reported likewise, once all is marked
    submission_count: int = 0  # all of the student's, whether or not they count
    has_undated_work: bool = False  # some of the student's own work has no timestamp
    unread_file: str = ""  # the last upload of theirs that could not be read
    is_unread: bool = False  # the work is known only from the instructor's marks, as when it is on paper

    @property
    def is_counted(self) -> bool:
        """Whether the answers earn points. They do if they were on time, or are late with a penalty."""
        return self.status is SubmissionStatus.SUBMITTED or self.periods_late > 0

    def answer(self, key: str) -> str:
        """Return the student's answer to a part such as "cfr-3.a", or "" if there is none."""
        return self.sources[key].answers[key] if key in self.sources else ""

    def penalise(self, policy: LatePolicy, periods_late: int) -> None:
        """Record that the work is late by this many hours, days or weeks, and counts with the policy's penalty."""
        self.status = SubmissionStatus.LATE
        self.periods_late = periods_late
        self.share_lost = policy.share_lost(periods_late)


def review_work(kind: ReviewKind, message: str, submission: RecordedSubmission, student: str | None) -> ReviewEntry:
    """Build an item about one submission for the list that the instructor checks after marking.

    It has this kind, message and student, the submission's file and row, and the submission's id, so that the
    instructor can decide to have it counted or ignored.
    """
    return ReviewEntry(kind, message, submission.place, student, work=submission.id)


@dataclass
class SubmissionSelector:
    """Chooses which of a student's submissions are marked, when there are several or some are late.

    One selector serves a whole class, and collects in `review` the items for the instructor to check.
    """

    assignment: Assignment
    timer: SubmissionTimer
    decided: WorkDecisions
    review: list[ReviewEntry] = field(default_factory=list)
    untimed: list[RecordedSubmission] = field(default_factory=list)  # work that is taken on trust to be on time

    def select(
        self, student: Student, submissions: Sequence[RecordedSubmission], overrides: StudentOverrides
    ) -> list[AnswerSet]:
        """Return the answers to mark for one student, as one set, which is empty if none of their work counts.

        There are two sets if they have both work on time and late work with a penalty. The one on time comes first.
        """
        if overrides.excused:
            return [AnswerSet(student, SubmissionStatus.EXCUSED)]
        finished = self._without_unfinished(student, submissions, overrides)  # line 4
        timed = self.timer.sort_by_time(finished, overrides)
        picked = self._find_picked(student, timed, overrides)  # line 10
        distinct = drop_repeats(timed)  # line 1
        work, corrections = split_off_corrections(distinct, len(self.assignment.parts))  # line 7
        self._report_on_times(student, work, overrides)
        if picked:
            work, corrections = picked, []
        on_time, penalised = self._split_by_lateness(student, work, is_picked=bool(picked))  # lines 8 and 9

        answer_sets = []
        if on_time:
            answer_sets.append(self._combine(student, on_time, corrections, work))  # lines 5 to 7
        if penalised:
            answer_sets.append(self._combine(student, [*on_time, *penalised], corrections, work))
            self._apply_penalty(answer_sets, penalised)  # line 8; the marker takes the set that earns more
        if answer_sets and corrections and not picked:
            self._report_repeated_corrections(answer_sets[-1], finished, corrections)
        if not answer_sets:
            answer_sets = [AnswerSet(student, SubmissionStatus.LATE if timed else SubmissionStatus.MISSING)]
        for answer_set in answer_sets:
            answer_set.upload = _latest_upload_to_reply_to(timed)
            answer_set.has_extension = overrides.deadline is not None
            answer_set.submission_count = len(submissions)
            answer_set.has_undated_work = any(self.timer.is_undated(item.submission) for item in work)
            self._attach_decisions(answer_set, answer_sets, overrides.decisions)
        return answer_sets

    def _attach_decisions(
        self, answer_set: AnswerSet, all_sets: Sequence[AnswerSet], decisions: Mapping[str, Sequence[MarkDecision]]
    ) -> None:
        """Give the set the latest decision on each part that fits its answer, and report those that have lapsed.

        A decision on the student's latest answer has not lapsed. Nor have the points for a written answer in any of
        `all_sets`, since each of those has to be marked.
        """
        in_force = {}
        for key, made in decisions.items():
            answer = answer_set.answer(key)
            if fitting := [decision for decision in made if decision.was in (None, answer)]:
                in_force[key] = fitting[-1]
                continue
            current_sets = all_sets if self.assignment.parts[key].part.spec.by_hand else all_sets[-1:]
            if all(decision.was != current.answer(key) for decision in made for current in current_sets):
                was = quoted(made[-1].was or "")
                message = f"A decision was for the answer {was}, which has changed. It was not used."
                entry = ReviewEntry(ReviewKind.OVERRIDE, message, student=answer_set.student.id, answer=answer or None)
                answer_set.review.append(entry.about(key))
        answer_set.decisions = in_force

    def _is_preferred(self, submission: RecordedSubmission) -> bool:
        return submission.id in self.decided.preferred

    def _was_passed_over(self, submission: RecordedSubmission, others: Iterable[RecordedSubmission]) -> bool:
        """Return whether the instructor chose one of the others when this submission was already there to be seen."""
        return any(submission.entry in self.decided.preferred.get(other.id, ()) for other in others)

    def _without_unfinished(
        self, student: Student, submissions: Sequence[RecordedSubmission], overrides: StudentOverrides
    ) -> list[RecordedSubmission]:
        """Leave out, and report, the attempts at a quiz that were never handed in, unless the instructor picks one."""
        finished = []
        for submission in submissions:
            if not submission.unfinished or self._is_preferred(submission) or _is_picked(submission, overrides):
                finished.append(submission)
            else:
                message = "This attempt was not handed in, so it was not counted. To count it, decide count."
                self.review.append(review_work(ReviewKind.UNFINISHED, message, submission, student.id))
        return finished

    def _find_picked(self, student: Student, timed: Timeline, overrides: StudentOverrides) -> Timeline:
        """Return the submissions that `use_submission` names, if any. Report it if it is set and fits none."""
        if overrides.use_submission is None:
            return []
        picked = [item for item in timed if _is_picked(item.submission, overrides)]
        if not picked:
            places = ", ".join(item.submission.place for item in timed) or "none"
            message = (
                f"An override picks {quoted(overrides.use_submission)}, and was not used. "
                f"This student's submissions: {places}."
            )
            self.review.append(ReviewEntry(ReviewKind.OVERRIDE, message, "", student.id))
        return [item for item in picked if not item.submission.is_gone] or picked

    def _split_by_lateness(self, student: Student, work: Timeline, is_picked: bool) -> tuple[Timeline, Timeline]:
        """Return the work that counts in full and the work that counts with a penalty, and report the rest.

        Work that the instructor chose counts however late it is, with any penalty that is set.
        """
        policy = self.assignment.spec.late
        on_time, penalised = [], []
        for item in work:
            is_chosen = is_picked or self._is_preferred(item.submission)
            if not item.periods_late or (is_chosen and not policy):
                on_time.append(item)
            elif not is_chosen and self._was_passed_over(item.submission, (other.submission for other in work)):
                continue
            elif policy and (is_chosen or policy.accepts(item.periods_late)):
                penalised.append(item)
            else:
                self._report_too_late(student, item.submission)
        return on_time, penalised

    def _combine(
        self, student: Student, counted: Timeline, corrections: Sequence[RecordedSubmission], all_work: Timeline
    ) -> AnswerSet:
        """Return the answers in which each submission in turn replaces the parts that it holds, with corrections."""
        rows = sorted((item.submission for item in counted), key=self._is_preferred)
        sources = take_latest_answers(rows)  # lines 5 and 6
        sources = apply_corrections(sources, corrections, all_work, self._is_preferred)  # line 7
        answer_set = AnswerSet(student, SubmissionStatus.SUBMITTED, dict(sources))
        for row in (*rows, *corrections):
            replaced = find_doubtful_replacements(row, sources, corrections)
            if unseen := {key: new for key, new in replaced.items() if not self._was_passed_over(row, [new])}:
                message = describe_replacements(row, unseen)
                answer_set.review.append(review_work(ReviewKind.REPEATED, message, row, student.id))
        return answer_set

    def _report_repeated_corrections(
        self, answer_set: AnswerSet, given: Sequence[RecordedSubmission], corrections: Sequence[RecordedSubmission]
    ) -> None:
        """Report a correction that was given again in a new file, perhaps to undo a later one, and so did nothing."""
        message = "This repeats a correction that a later one replaced, so it changed nothing. To use it, decide count."
        for correction in corrections:
            repeats = [row for row in given if row.id == correction.id and row.position > correction.position]
            if repeats and any(text and text != answer_set.answer(key) for key, text in correction.answers.items()):
                self.review.append(review_work(ReviewKind.REPEATED, message, repeats[-1], answer_set.student.id))

    def _apply_penalty(self, answer_sets: Sequence[AnswerSet], late: Timeline) -> None:
        """Give the last of a student's sets the penalty of their last submission, and explain any set before it."""
        *on_time, answer_set = answer_sets
        policy, last, id = self.assignment.spec.late, late[-1], answer_set.student.id
        assert policy
        answer_set.penalise(policy, last.periods_late)
        if last.instant is None:
            message = (
                f"Its name says that it is late, but not by how much, so it was taken as one {policy.per}. "
                'Give the time under "handed in".'
            )
            answer_set.review.append(review_work(ReviewKind.LATE, message, last.submission, id))
        if on_time:
            message = "This is late. With its penalty it earns no more than the work that was on time, which counts."
            on_time[0].later_work_note = review_work(ReviewKind.LATE, message, last.submission, id)

    def _report_too_late(self, student: Student, submission: RecordedSubmission) -> None:
        policy = self.assignment.spec.late
        limit = f"more than {format_count(policy.until, policy.per)} after" if policy and policy.until else "after"
        when = f"at {submission.time}" if submission.time else "going by its name or by the time that you gave"
        message = (
            f"Submitted {limit} the deadline, {when}, so not counted. "
            'To count it, give the student an extension or "accept late".'
        )
        self.review.append(review_work(ReviewKind.LATE, message, submission, student.id))

    def _report_on_times(self, student: Student, work: Timeline, overrides: StudentOverrides) -> None:
        """Report times that are unclear, and uploads that count in full although their names say that they are late."""
        for message, submission in self.timer.find_unclear_times(work, overrides):
            self.review.append(review_work(ReviewKind.TIMESTAMP, message, submission, student.id))
        for submission, instant, periods_late in work:
            upload = submission.origin.upload
            if submission.time or instant or periods_late or overrides.accept_late or submission.unfinished:
                continue
            if upload is None or upload.late is None:
                self.untimed.append(submission)
            elif upload.late:
                why = "the student has an extension" if overrides.deadline else "the assignment has no deadline"
                message = f"Its name says that it is late. It counts in full, since {why}."
                self.review.append(review_work(ReviewKind.LATE, message, submission, student.id))


def _latest_upload_to_reply_to(timed: Timeline) -> Upload | None:
    uploads = (item.submission.origin.upload for item in reversed(timed))
    return next((upload for upload in uploads if upload and upload.reply), None)


def _is_picked(submission: Submission, overrides: StudentOverrides) -> bool:
    """Return whether `use_submission` names this submission, by its file, its row or its timestamp."""
    wanted = overrides.use_submission
    return wanted is not None and (submission.is_at(wanted) or submission.time == wanted)
