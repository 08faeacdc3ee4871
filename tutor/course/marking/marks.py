"""Give points to the answers that count, with the instructor's decisions and any late penalty applied.

The class is marked one problem at a time, so that students who have the same numbers share the work of solving it.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from msgspec import Struct, structs

from tutor.bank.problem import Problem
from tutor.course.assignment import AssignedPart, Assignment
from tutor.course.issuing.question_text import QuestionTextCache
from tutor.course.issuing.record import Handout, issued_variant
from tutor.course.marking.cell_grading import (
    Doubt,
    GradedCell,
    GradedCellCache,
    grade_cell_cached,
    grade_shuffled_choice,
)
from tutor.course.marking.copying import CopyDetector
from tutor.course.marking.selection import AnswerSet
from tutor.course.overrides import MarkDecision
from tutor.course.parallel import map_in_parallel
from tutor.course.review import ReviewEntry, ReviewKind
from tutor.course.students import Student
from tutor.course.tables.table import DateCell, DecimalCommaCell
from tutor.grading.marker import Marker
from tutor.grading.paper import Paper
from tutor.grading.verdict import Result, Verdict

_LOWERED_MESSAGE = 'An override gives fewer points than this answer earns. Remove it, or confirm it with ok or "was".'


class PartMark(Struct, frozen=True):
    """The verdict on one student's answer to one part, and its points after any decision by the instructor."""

    result: Result
    score: Decimal  # before any late penalty
    question: str  # as this student was asked it
    is_mistake_sure: bool = True  # False if the mistake that the result names is only a guess
    repeats_misprint: bool = False  # it is the wrong answer that the problem's source prints
    has_full_credit: bool = False  # the part was faulty, and everybody has its points
    decision: MarkDecision | None = None
    doubt: Doubt | None = None
    is_lowered_unconfirmed: bool = False  # a decision took points away, without saying which answer it is for
    unmarked_points: Decimal | None = None  # what the part is worth, while it waits to be marked by hand
    has_method_credit: bool = False  # its points are for a working that is wrong only in its arithmetic
    is_marked_by_hand: bool = False  # its points rest on the instructor's reading alone, so the verdict says nothing
    replaced_answer: str | None = None  # the student's own text, if `result` is for an answer that the instructor gave

    @property
    def open_doubt(self) -> Doubt | None:
        """Why this mark belongs on the review list. None if there is no reason, or the instructor has settled it."""
        if self.unmarked_points is not None:
            return self.doubt
        if self.is_lowered_unconfirmed:
            return ReviewKind.OVERRIDE, _LOWERED_MESSAGE
        if self.decision and self.decision.answer is not None and self.decision.points is None:
            is_still_unread = self.result.verdict is Verdict.UNREADABLE and not self.has_full_credit
            return self.doubt if is_still_unread else None
        return None if self.decision or self.has_full_credit else self.doubt


# One student's version of a problem's statement, and their marks for it by part key.
_ProblemMarks = tuple[str, dict[str, PartMark]]


@dataclass
class StudentMarks:
    """One student's marked assignment: the answers that were marked, the mark for each part, and the total."""

    answer_set: AnswerSet
    marks: dict[str, PartMark]  # by part key
    statements: dict[str, str]  # by problem id, with this student's numbers
    rival: "StudentMarks | None" = None  # their other set, while written answers have yet to decide which earns more

    @property
    def student(self) -> Student:
        """The student whose marks these are."""
        return self.answer_set.student

    @cached_property
    def earned(self) -> Decimal:
        """The points of all the parts together, before any late penalty."""
        return sum((mark.score for mark in self.marks.values()), Decimal(0))

    @property
    def penalty(self) -> Decimal:
        """The points that are taken off for lateness."""
        return self.earned * self.answer_set.share_lost

    @property
    def score(self) -> Decimal:
        """The final score: the points earned, less any late penalty."""
        return self.earned - self.penalty

    @property
    def unmarked(self) -> list[str]:
        """The keys of the parts that wait to be marked by hand. Their points are not in the score."""
        return [key for key, mark in self.marks.items() if mark.unmarked_points is not None]

    @property
    def highest_possible_score(self) -> Decimal:
        """The final score if every part that waits to be marked by hand were to get all its points."""
        waiting = sum(mark.unmarked_points or Decimal(0) for mark in self.marks.values())
        return self.score + waiting * (1 - self.answer_set.share_lost)

    def review_entries(self) -> Iterator[ReviewEntry]:
        """Yield what the instructor should look at: how this work was chosen, and each answer still in doubt."""
        yield from self.answer_set.review
        if self.answer_set.later_work_note and not self.unmarked:
            yield self.answer_set.later_work_note
        if self.rival:
            yield from (entry for entry in self.rival._review_answers() if entry.kind is ReviewKind.UNMARKED)
        yield from self._review_answers()

    def find_answer(self, key: str, listed: str | None) -> str:
        """Return the whole answer to a part that a review entry shows as `listed`, which may be in the rival set."""
        is_rivals = self.rival and listed == self.rival.marks[key].result.answer != self.marks[key].result.answer
        return (self.rival if self.rival and is_rivals else self).answer_set.answer(key)

    def _review_answers(self) -> Iterator[ReviewEntry]:
        sources = self.answer_set.sources
        for key, mark in self.marks.items():
            if (key in sources or mark.decision) and (doubt := mark.open_doubt):
                place, result = sources[key].locate_answer(key) if key in sources else "", mark.result
                yield ReviewEntry(*doubt, place, self.student.id, result.problem, result.part, result.answer)


@dataclass
class ClassGrader:
    """Marks a class's answers to one assignment, each student's against the numbers that they were issued.

    `handouts` has those numbers by student id, and a student who is not in it has the textbook's. `full_credit` names
    faulty parts, such as "cfr-3.a", whose points go to everybody whose work counts. `unconfirmed` holds decisions by
    the instructor that are to be queried if they lower a mark without saying which answer they are for.
    """

    assignment: Assignment
    handouts: Mapping[str, Handout]
    full_credit: Collection[str] = ()
    unconfirmed: Collection[MarkDecision] = ()
    texts: QuestionTextCache = field(default_factory=QuestionTextCache)

    def mark(
        self, answer_sets: Sequence[AnswerSet], advance: Callable[[int], None] = lambda count: None
    ) -> list[StudentMarks]:
        """Mark every answer set, and return the marks of each student's best one. In a tie, the first is taken.

        After each problem, `advance` is called with the number of answer sets, to move a progress bar.
        """
        problems = list(self.assignment.problems)
        marked = [StudentMarks(answer_set, {}, {}) for answer_set in answer_sets]
        answer_count = len(answer_sets) * len(self.assignment.parts)
        by_problem = map_in_parallel(
            lambda index: self._mark_problem(problems[index], answer_sets), len(problems), answer_count
        )
        for problem_marks, problem in zip(by_problem, problems, strict=True):
            for student_marks, (statement, marks) in zip(marked, problem_marks, strict=True):
                student_marks.marks |= marks
                student_marks.statements[problem.id] = statement
            advance(len(answer_sets))
        for student_marks in marked:  # an assignment may set the parts of one problem apart from each other
            student_marks.marks = {key: student_marks.marks[key] for key in self.assignment.parts}
        return _best_per_student(marked)

    def _mark_problem(self, problem: Problem, answer_sets: Sequence[AnswerSet]) -> list[_ProblemMarks]:
        """Return everybody's marks for one problem, in the order of the answer sets."""
        results: dict[int, _ProblemMarks] = {}
        rules = self.assignment.rules_by_part(problem)
        copy_detector = CopyDetector(problem, rules) if self.handouts else None
        for indexes in self._group_by_numbers(problem, answer_sets):
            student_ids = list(dict.fromkeys(answer_sets[index].student.id for index in indexes))
            markers = Paper(issued_variant(problem, self.handouts.get(student_ids[0])), rules)
            statement = self.texts.statement_with_tables(markers.variant)
            cache: GradedCellCache = {}
            for index in indexes:
                results[index] = statement, self._mark_parts(markers, answer_sets[index], cache)
            if copy_detector:
                copy_detector.add_variant(markers, [id for id in student_ids if id in self.handouts])
        if copy_detector:
            for _, marks in results.values():
                _flag_possible_copies(marks, copy_detector)
        return [results[index] for index in range(len(answer_sets))]

    def _group_by_numbers(self, problem: Problem, answer_sets: Sequence[AnswerSet]) -> list[list[int]]:
        """Return the indexes of the answer sets, in groups whose students have the same numbers for the problem."""
        groups: dict[object, list[int]] = {}
        for index, answer_set in enumerate(answer_sets):
            handout = self.handouts.get(answer_set.student.id)
            numbers = tuple(handout.params[problem.id].items()) if handout else None
            groups.setdefault(numbers, []).append(index)
        return list(groups.values())

    def _mark_parts(self, markers: Paper, answer_set: AnswerSet, cache: GradedCellCache) -> dict[str, PartMark]:
        """Return one student's marks for the assigned parts of one problem, by part key."""
        problem, handout = markers.variant.problem, self.handouts.get(answer_set.student.id)
        parts = self.assignment.problems[problem]
        cells = {assigned.part.id: _answer_to_mark(answer_set, assigned.key) for assigned in parts}
        other_answers = _answers_to_carry_from(cells)
        shuffled_parts = handout.orders.get(problem.id, ()) if handout else ()
        marks = {}
        for assigned in parts:
            id = assigned.part.id
            if id in shuffled_parts:
                marker = Paper(issued_variant(problem, handout), self.assignment.rules_by_part(problem))[id]
                graded = grade_shuffled_choice(markers[id], marker, cells[id])
            else:
                marker = markers[id]
                graded = grade_cell_cached(marker, cells[id], other_answers, cache)
            marks[assigned.key] = self._award_points(assigned, answer_set, marker, graded)
        return marks

    def _award_points(
        self, assigned: AssignedPart, answer_set: AnswerSet, marker: Marker, graded: GradedCell
    ) -> PartMark:
        """Return the mark for a graded answer. Full credit comes first, then a decision's points, then the verdict."""
        result, decision, is_counted = graded.result, answer_set.decisions.get(assigned.key), answer_set.is_counted
        has_full_credit = is_counted and assigned.key in self.full_credit
        score = assigned.points * Decimal(str(result.credit)) if is_counted or decision else Decimal(0)
        is_lowered_unconfirmed = False
        if has_full_credit:
            score = assigned.points
        elif decision and decision.points is not None:
            is_lowered_unconfirmed = decision.points < score and decision.was is None and decision in self.unconfirmed
            score = decision.points
        has_points = has_full_credit or (decision and decision.points is not None)
        is_unmarked = result.verdict is Verdict.BY_HAND and is_counted and not has_points
        may_be_misprint = result.verdict in (Verdict.ERRATUM, Verdict.CARRIED)
        return PartMark(
            result,
            score,
            question=self.texts.question_with_choices(marker.solved, keep_tables=True),
            is_mistake_sure=graded.is_mistake_sure,
            repeats_misprint=may_be_misprint and marker.repeats_misprint(result.answer),
            has_full_credit=has_full_credit,
            decision=decision,
            doubt=graded.doubt,
            is_lowered_unconfirmed=is_lowered_unconfirmed,
            unmarked_points=assigned.points if is_unmarked else None,
            has_method_credit=_has_method_credit(result, decision, assigned),
            is_marked_by_hand=_is_marked_by_hand(result, decision, answer_set),
            replaced_answer=_find_replaced_answer(answer_set, assigned.key),
        )


def _has_method_credit(result: Result, decision: MarkDecision | None, assigned: AssignedPart) -> bool:
    """Return whether an answer earns more than its verdict alone would, and no decision sets its points."""
    return result.credit > assigned.rules.credit_for(result.verdict) and (decision is None or decision.points is None)


def _is_marked_by_hand(result: Result, decision: MarkDecision | None, answer_set: AnswerSet) -> bool:
    """Return whether an answer is a written one, or is blank here because the instructor read it elsewhere."""
    if result.verdict is Verdict.BLANK:
        return answer_set.is_unread or bool(decision and decision.points)
    return result.verdict is Verdict.BY_HAND


def _best_per_student(marked: Iterable[StudentMarks]) -> list[StudentMarks]:
    """Return each student's highest-scoring marks. Work that was on time comes before late work, and so wins a tie.

    Work that could be the best once it is marked by hand is taken until then. If the other could still beat it, that
    is its `rival`, so that the written answers of both are listed for marking.
    """
    best: dict[str, StudentMarks] = {}
    for candidate in marked:
        first = best.setdefault(candidate.student.id, candidate)
        if first is not candidate:
            better, other = sorted((first, candidate), key=lambda marks: -marks.highest_possible_score)
            better.rival = other if other.highest_possible_score > better.score else None
            best[candidate.student.id] = better
    return list(best.values())


def _answer_to_mark(answer_set: AnswerSet, key: str) -> str:
    """Return the answer that the instructor decided was meant, or else the one that the student gave."""
    decision = answer_set.decisions.get(key)
    return decision.answer if decision and decision.answer is not None else answer_set.answer(key)


def _find_replaced_answer(answer_set: AnswerSet, key: str) -> str | None:
    """Return what the student gave, which may be blank, if the instructor has other text marked instead. Else None."""
    given = str(answer_set.answer(key)).strip()
    return given if given != _answer_to_mark(answer_set, key).strip() else None


def _answers_to_carry_from(cells: Mapping[str, str]) -> dict[str, str]:
    """Return the answers as a later part may have used them: with decimal commas resolved, and without any dates."""
    return {
        id: cell.with_decimal_point if isinstance(cell, DecimalCommaCell) else cell
        for id, cell in cells.items()
        if not isinstance(cell, DateCell)
    }


def _flag_possible_copies(marks: dict[str, PartMark], copy_detector: CopyDetector) -> None:
    """Add a doubt to each incorrect answer that has none, and that would be right for somebody else's numbers."""
    for key, mark in marks.items():
        if mark.result.verdict is not Verdict.INCORRECT or mark.doubt:
            continue
        if whose := copy_detector.describe_matching_numbers(mark.result):
            doubt = ReviewKind.OTHER_NUMBERS, f"Wrong for this student's numbers, but right for {whose}."
            marks[key] = structs.replace(mark, doubt=doubt)
