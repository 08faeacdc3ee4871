"""Marks scripts. Students who share a problem's numbers share its solving."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from msgspec import Struct, structs

from tutor.bank.problem import Problem
from tutor.course.assignment import Assignment
from tutor.course.issuing.record import Handout, variant_of
from tutor.course.marking.likeness import Likeness
from tutor.course.marking.scripts import Script
from tutor.course.marking.two_cores import shared
from tutor.course.overrides import Decision
from tutor.course.review import Query
from tutor.course.sheets.tables import ContinentalCell, DateCell, NumberCell
from tutor.errors import TutorError
from tutor.grading.marker import Marker
from tutor.grading.paper import Paper
from tutor.grading.verdict import Result, Verdict

_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    rf"(?i)(?:\d\d?\.?[-/ ]+{_MONTH}(?:[-/ ]\d{{2,4}})?|{_MONTH}[-/ ]+\d{{1,4}}"
    r"|\d\d?([-/.])\d\d?\1(?:19|20)?\d\d|(?:19|20)\d\d([-/])\d\d?\2\d\d?)(?:[ T][\d:]+)?"
)
_TURNED_INTO_DATE = "A spreadsheet seems to have turned this into a date; a fraction such as 1/80 may have been typed."
_ZEROS_LOST = "This is marked imprecise, but the spreadsheet stored it as a number and drops zeros typed at its end."
_LONGEST_KEPT = 1200
_WORTH_TWO_CORES = 8000  # answers

Doubt = tuple[str, str]  # why a person should look at an answer: a kind of query, and its message


class Mark(Struct, frozen=True):
    result: Result
    score: Decimal
    misprint: bool = False  # it repeats a text's wrong answer, whatever the verdict
    decision: Decision | None = None
    doubt: Doubt | None = None


@dataclass
class Marked:
    script: Script
    marks: dict[str, Mark] = field(default_factory=dict)

    @property
    def score(self) -> Decimal:
        return sum((mark.score for mark in self.marks.values()), Decimal(0))


@dataclass
class Examiner:
    assignment: Assignment
    handouts: Mapping[str, Handout]  # empty for the texts' numbers
    decisions: Mapping[tuple[str, str], Decision]  # by student and part
    review: list[Query] = field(default_factory=list)

    def mark(self, scripts: Sequence[Script], advance: Callable[[int], None] = lambda count: None) -> list[Marked]:
        """`advance` is told of each student's problem that is done."""
        marked, problems = [Marked(script) for script in scripts], list(self.assignment.problems)
        large = len(scripts) * len(self.assignment.tasks) >= _WORTH_TWO_CORES
        for marks, review in shared(lambda index: self._mark_problem(problems[index], scripts), len(problems), large):
            for each in marked:
                each.marks |= marks[each.script.student.id]
            self.review += review
            advance(len(scripts))
        for each in marked:
            each.marks = {key: each.marks[key] for key in self.assignment.tasks}
        return marked

    def _mark_problem(
        self, problem: Problem, scripts: Sequence[Script]
    ) -> tuple[dict[str, dict[str, Mark]], list[Query]]:
        """Every student's marks for one problem, and the queries that they raise."""
        marks: dict[str, dict[str, Mark]] = {}
        likeness = Likeness(problem, self.assignment.rules(problem)) if self.handouts else None
        for paper, group in self._groups(problem, scripts):
            marks |= {script.student.id: self._mark_script(paper, script) for script in group}
            if likeness:
                likeness.add(paper, [script.student.id for script in group])
        review = [
            Query(*doubt, script.places[key], script.student.id, problem.id, mark.result.part, mark.result.answer)
            for script in scripts
            for key, mark in marks[script.student.id].items()
            if not mark.decision and key in script.places and (doubt := mark.doubt or _copied(mark.result, likeness))
        ]
        return marks, review

    def _groups(self, problem: Problem, scripts: Sequence[Script]) -> Iterator[tuple[Paper, list[Script]]]:
        groups: dict[object, list[Script]] = {}
        for script in scripts:
            handout = self.handouts.get(script.student.id)
            groups.setdefault(handout and tuple(handout.params[problem.id].items()), []).append(script)
        rules = self.assignment.rules(problem)
        for group in groups.values():
            yield Paper(variant_of(problem, self.handouts.get(group[0].student.id)), rules), group

    def _mark_script(self, paper: Paper, script: Script) -> dict[str, Mark]:
        tasks = self.assignment.problems[paper.variant.problem]
        decisions = [self.decisions.get((script.student.id, task.key)) for task in tasks]
        answers = {
            task.part.id: decision.answer
            if decision and decision.answer is not None
            else script.answers.get(task.key, "")
            for task, decision in zip(tasks, decisions, strict=True)
        }
        earlier = {
            id: text.meant if isinstance(text, ContinentalCell) else text
            for id, text in answers.items()
            if not isinstance(text, DateCell)
        }
        marks = {}
        for task, decision in zip(tasks, decisions, strict=True):
            marker = paper[task.part.id]
            result, doubt = _graded(marker, answers[task.part.id], earlier)
            score = (
                task.points * Decimal(str(result.credit)) if script.status == "submitted" or decision else Decimal(0)
            )
            if decision and decision.points is not None:
                score = decision.points
            misprint = result.verdict in (Verdict.ERRATUM, Verdict.CARRIED) and marker.repeats_misprint(result.answer)
            marks[task.key] = Mark(result, score, misprint, decision, doubt)
        return marks


def _copied(result: Result, likeness: Likeness | None) -> Doubt | None:
    whose = likeness.whose(result) if likeness and result.verdict is Verdict.INCORRECT else None
    return ("other-numbers", f"Wrong for this student's numbers, but right for {whose}.") if whose else None


def _graded(marker: Marker, answer: str, earlier: Mapping[str, str]) -> tuple[Result, Doubt | None]:
    text = str(answer[:_LONGEST_KEPT])
    try:
        judgement = marker.assess(text, earlier)
        if isinstance(answer, ContinentalCell) and not judgement.verdict.is_right:
            text = answer.meant
            judgement = marker.assess(text, earlier)
        result = marker.result(text, judgement)
    except TutorError as error:  # the problem cannot be solved with this student's numbers
        return _unreadable(marker, text, "This could not be marked."), ("problem", str(error))
    if isinstance(answer, DateCell) or (not result.verdict.is_right and _DATE.fullmatch(text)):
        return _unreadable(marker, text, _TURNED_INTO_DATE), ("date", _TURNED_INTO_DATE)
    if judgement.concern:
        return result, (judgement.concern.value, result.feedback)
    if result.verdict is Verdict.UNREADABLE:
        return result, ("unreadable", result.feedback)
    if result.verdict is Verdict.IMPRECISE and isinstance(answer, NumberCell):
        return result, ("zeros", _ZEROS_LOST)
    return result, None


def _unreadable(marker: Marker, text: str, feedback: str) -> Result:
    credit = marker.rules.credit_for(Verdict.UNREADABLE)
    return structs.replace(marker.grade(""), answer=text, verdict=Verdict.UNREADABLE, credit=credit, feedback=feedback)
