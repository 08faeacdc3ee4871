"""What marking a class came to, as data and as a summary."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import msgspec

from tutor.course import overrides
from tutor.course.assignment import Assignment
from tutor.course.issuing import record as issued
from tutor.course.marking.examiner import Marked
from tutor.course.results.gradebooks import points
from tutor.course.review import Query
from tutor.errors import quoted
from tutor.render.document import Block, Facts, Heading, Table, say

_MOST_SHOWN = 12


@dataclass(frozen=True)
class Outcome:
    assignment: Assignment
    marked: Sequence[Marked]
    review: Sequence[Query]
    own_numbers: bool
    changed: Sequence[tuple[str, float | None, float | None]]  # since the last run: student, then, now

    def record(self) -> dict[str, Any]:
        return {
            "title": self.assignment.spec.title,
            "numbers": "issued" if self.own_numbers else "textbook",
            "students": [self._student(each) for each in self.marked],
            "review": [query._asdict() for query in self.review],
            "changed": [{"id": id, "before": before, "after": after} for id, before, after in self.changed],
        }

    def _student(self, marked: Marked) -> dict[str, Any]:
        parts = [
            msgspec.structs.asdict(mark.result)
            | {
                "score": points(mark.score),
                "max_score": points(self.assignment.tasks[key].points),
                "overridden": bool(mark.decision),
            }
            for key, mark in marked.marks.items()
        ]
        student, top = marked.script.student, points(self.assignment.max_score)
        return {
            "id": student.id,
            "name": student.name,
            "status": marked.script.status,
            "score": points(marked.score),
            "max_score": top,
            "parts": parts,
        }

    def page(self, out: Path) -> Iterator[Block]:
        scores = [each.score for each in self.marked if each.script.status == "submitted"]
        mean = f" Mean {sum(scores) / len(scores):.1f} of {points(self.assignment.max_score)}." if scores else ""
        unissued = f"the texts' numbers, as there is no {self.assignment.beside(issued.ENDING)}"
        yield say(
            f"Marked {len(scores)} of {len(self.marked)} students with "
            f"{'their own numbers' if self.own_numbers else unissued}.{mean}"
        )
        if self.changed:
            yield Heading(f"Scores changed since the last run: {len(self.changed)}", 2)
            rows = [
                (id, *("none" if score is None else f"{score:g}" for score in pair))
                for id, *pair in self.changed[:_MOST_SHOWN]
            ]
            yield Table(("Student", "Before", "After"), rows)
        if self.review:
            yield Heading(f"For review: {len(self.review)}", 2)
            yield Facts([(query.kind, (_line(query),)) for query in self.review[:_MOST_SHOWN]])
            yield say(f"Record your decisions in {self.assignment.beside(overrides.ENDING)}, and grade again.")
        yield say(f"Wrote the gradebooks, feedback, report.html, review.csv and changes.csv in {out}.")


def _line(query: Query) -> str:
    subject = " ".join(filter(None, (query.student, query.key, query.answer and quoted(query.answer, 30))))
    return f"{subject}: {query.placed_message}" if subject else query.placed_message
