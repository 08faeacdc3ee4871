"""Marks scripts. Students who share a problem's numbers share its solving."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from msgspec import Struct, structs

from tutor.bank.problem import Problem
from tutor.course.assignment import Assignment, Task
from tutor.course.issued import Handout, variant_of
from tutor.course.likeness import Likeness
from tutor.course.overrides import Decision, Overrides
from tutor.course.review import Query
from tutor.course.scripts import Script
from tutor.course.tables import DateCell, NumberCell
from tutor.errors import TutorError, quoted
from tutor.grading.marker import Marker
from tutor.grading.paper import Paper
from tutor.grading.verdict import Result, Verdict

_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    rf"(?i)(?:\d\d?\.?[-/ ]+{_MONTH}(?:[-/ ]\d{{2,4}})?|{_MONTH}[-/ ]+\d{{1,4}}"
    r"|\d\d?([-/.])\d\d?\1(?:19|20)?\d\d|(?:19|20)\d\d([-/])\d\d?\2\d\d?)(?:[ T][\d:]+)?"
)
_TURNED_INTO_DATE = (
    "A spreadsheet seems to have turned this into a date; a fraction such as 1/80 may have been typed."
)
_ZEROS_LOST = (
    "This is marked imprecise, but the spreadsheet stored it as a number and drops zeros typed at its end."
)
_LONGEST_KEPT = 1200


class Mark(Struct, frozen=True):
    result: Result
    score: Decimal
    misprint: bool = False  # it repeats a text's wrong answer, whatever the verdict
    decision: Decision | None = None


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
    overrides: Overrides
    review: list[Query] = field(default_factory=list)

    def mark(
        self, scripts: Sequence[Script], advance: Callable[[int], None] = lambda count: None
    ) -> list[Marked]:
        """`advance` is told of each student's problem that is done."""
        marked = [Marked(script) for script in scripts]
        decisions = self._decisions(scripts)
        for problem in self.assignment.problems:
            likeness = Likeness(problem, self.assignment.rules(problem))
            for paper, group in self._groups(problem, marked):
                for each in group:
                    self._mark_problem(paper, each, decisions.get(each.script.student.id, {}))
                if self.handouts:
                    likeness.add(paper, [each.script.student.id for each in group])
                advance(len(group))
            for each in marked if self.handouts else ():
                self._compare(likeness, problem, each)
        for each in marked:
            each.marks = {key: each.marks[key] for key in self.assignment.tasks}
        return marked

    def _groups(self, problem: Problem, marked: Sequence[Marked]) -> Iterator[tuple[Paper, list[Marked]]]:
        groups: dict[object, list[Marked]] = {}
        for each in marked:
            handout = self.handouts.get(each.script.student.id)
            groups.setdefault(handout and tuple(handout.params[problem.id].items()), []).append(each)
        rules = self.assignment.rules(problem)
        for group in groups.values():
            yield Paper(variant_of(problem, self.handouts.get(group[0].script.student.id)), rules), group

    def _decisions(self, scripts: Sequence[Script]) -> dict[str, dict[str, Decision]]:
        by_id = {script.student.id: script for script in scripts}
        decisions: dict[str, dict[str, Decision]] = {}
        for id in self.overrides.accept_late:
            if id not in by_id:
                self.review.append(
                    Query("override", "accept_late names a student who is not in the class.", student=id)
                )
        for decision in self.overrides.marks:
            script = by_id.get(decision.student)
            if script is None:
                message = "An override names a student who is not in the class, so it was not used."
            elif decision.was not in (None, script.answers.get(decision.part, "")):
                message = f"An override was made for the answer {quoted(decision.was or '')}, which has changed, so it was not used."
            else:
                decisions.setdefault(decision.student, {})[decision.part] = decision
                continue
            problem, _, part = decision.part.partition(".")
            self.review.append(Query("override", message, "", decision.student, problem, part))
        return decisions

    def _mark_problem(self, paper: Paper, marked: Marked, decisions: Mapping[str, Decision]) -> None:
        tasks, script = self.assignment.problems[paper.variant.problem], marked.script
        answers = {task.part.id: script.answers.get(task.key, "") for task in tasks}
        answers |= {
            t.part.id: d.answer for t in tasks if (d := decisions.get(t.key)) and d.answer is not None
        }
        usable = {id: text for id, text in answers.items() if not isinstance(text, DateCell)}
        for task in tasks:
            marker, decision = paper[task.part.id], decisions.get(task.key)
            result, doubt = _graded(marker, answers[task.part.id], usable)
            if doubt and not decision:
                self._query(*doubt, script, task)
            score = task.points * (
                result.credit if isinstance(result.credit, int) else Decimal(str(result.credit))
            )
            if script.status != "submitted" and not decision:
                score = Decimal(0)
            if decision and decision.points is not None:
                score = decision.points
            misprint = result.verdict is Verdict.ERRATUM or (
                result.verdict is Verdict.CARRIED and marker.repeats_misprint(result.answer)
            )
            marked.marks[task.key] = Mark(result, score, misprint, decision)

    def _query(self, kind: str, message: str, script: Script, task: Task) -> None:
        answer, place = str(script.answers[task.key][:_LONGEST_KEPT]), script.places[task.key]
        self.review.append(
            Query(kind, message, place, script.student.id, task.part.problem.id, task.part.id, answer)
        )

    def _compare(self, likeness: Likeness, problem: Problem, marked: Marked) -> None:
        for task in self.assignment.problems[problem]:
            mark = marked.marks[task.key]
            suspect = mark.result.verdict is Verdict.INCORRECT and not mark.decision
            if suspect and (whose := likeness.whose(mark.result)):
                self._query(
                    "other-numbers",
                    f"Wrong for this student's numbers, but right for {whose}.",
                    marked.script,
                    task,
                )


def _graded(marker: Marker, answer: str, earlier: Mapping[str, str]) -> tuple[Result, tuple[str, str] | None]:
    """The result, and why a person should look at it."""
    text = str(answer[:_LONGEST_KEPT])
    try:
        result = marker.grade(text, earlier)
    except TutorError as error:  # the problem cannot be solved with this student's numbers
        return _unreadable(marker, text, "This could not be marked."), ("problem", str(error))
    if isinstance(answer, DateCell) or (not result.verdict.is_right and _DATE.fullmatch(text)):
        return _unreadable(marker, text, _TURNED_INTO_DATE), ("date", _TURNED_INTO_DATE)
    if result.verdict is Verdict.UNREADABLE:
        return result, (
            "ambiguous" if result.feedback.startswith("This could mean") else "unreadable",
            result.feedback,
        )
    return result, ("zeros", _ZEROS_LOST) if result.verdict is Verdict.IMPRECISE and isinstance(
        answer, NumberCell
    ) else None


def _unreadable(marker: Marker, text: str, feedback: str) -> Result:
    credit = marker.rules.credit_for(Verdict.UNREADABLE)
    return structs.replace(
        marker.grade(""), answer=text, verdict=Verdict.UNREADABLE, credit=credit, feedback=feedback
    )
