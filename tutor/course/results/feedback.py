"""What each student is told about their marks."""

from tutor.course.assignment import Assignment
from tutor.course.marking.examiner import Mark, Marked
from tutor.course.results.gradebooks import points
from tutor.errors import printable, quoted
from tutor.render.results import LEADS, explanation


def comment(mark: Mark) -> list[str]:
    result, decision = mark.result, mark.decision
    lines = [f"Your answer: {quoted(result.answer, 200)}"] if result.answer else []
    if result.read_as and result.read_as != result.answer:
        lines.append(f"Read as: {result.read_as}")
    lines.append(f"{LEADS[result.verdict][0]} {explanation(result)}".strip())
    if decision:
        lines.append(f"Reviewed by your instructor. {printable(decision.note)}".strip())
    return lines


def feedback_text(assignment: Assignment, marked: Marked) -> str:
    lines = [printable(assignment.spec.title), printable(marked.script.student.label)]
    lines.append(f"Score: {points(marked.score)} of {points(assignment.max_score)}")
    if marked.script.status != "submitted":
        lines.append("No answers were received" + (" before the deadline." if marked.script.status == "late" else "."))
    for key, mark in marked.marks.items():
        if marked.script.status == "submitted" or mark.decision:
            lines += "", f"{key}: {points(mark.score)} of {points(assignment.tasks[key].points)}"
            lines += (f"  {line}" for line in comment(mark))
    return "\n".join(lines) + "\n"
