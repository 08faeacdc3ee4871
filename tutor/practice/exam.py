"""The exam dialogue: one answer a part, and no verdict until the end."""

from collections.abc import Iterator, Sequence

from tutor.grading.marker import Marker
from tutor.grading.verdict import Result
from tutor.maths.limits import MathError
from tutor.practice.planner import History, Pick
from tutor.practice.session import Quit, Round, Session
from tutor.practice.store import Event
from tutor.render import pages, solution
from tutor.render.document import Block, Facts, Heading, say
from tutor.render.results import LEADS, explanation

HELP = "Exam: one answer a part, marked at the end. Type an answer, or: skip, quit."
Marks = dict[tuple[int, str], Result]  # by the problem's position and the part


def run_exam(session: Session, picks: Sequence[Pick], history: History) -> None:
    rounds: list[Round] = []
    marks: Marks = {}
    session.tell(HELP)
    try:
        for index, pick in enumerate(picks):
            rounds.append(round := session.start(pick, history, f"Problem {index + 1} of {len(picks)}", exam=True))
            for id, marker in round.paper.items():
                session.console.show(pages.posed(marker))
                if result := _answer(round, marker):
                    marks[index, id] = result
            round.finish()
    except (Quit, KeyboardInterrupt):
        if rounds and rounds[-1].due is None:
            rounds[-1].finish()
    total = sum(len(session.bank.problem(pick.problem).parts) for pick in picks)
    session.console.show(_marked_paper(rounds, marks, total))


def _answer(round: Round, marker: Marker) -> Result | None:
    session = round.session
    while True:
        command, text = session.listen(marker)
        if command == "skip":
            round.record(Event(marker.part.id, "skip"))
            return None
        if command or not text:
            session.tell(HELP)
            continue
        try:
            reading = marker.preview(text)
        except MathError as error:
            session.tell(f"{error} Try again.", "warning", "Not understood.")
            continue
        judgement = marker.assess(text, round.answers())
        round.record(Event(marker.part.id, "answer", text, judgement.verdict.value, judgement.sure_mistake))
        session.tell(f"Read as {reading}")
        return marker.result(text, judgement)


def _marked_paper(rounds: Sequence[Round], marks: Marks, total: int) -> Iterator[Block]:
    yield Heading("Marked paper")
    for index, round in enumerate(rounds):
        yield Heading(round.variant.problem.title, 2, round.variant.problem.id)
        for id, marker in round.paper.items():
            result = marks.get((index, id))
            yield pages.question(marker.solved)[0]
            verdict = f"{LEADS[result.verdict][0]} {explanation(result)}" if result else "Not answered."
            rows: list[solution.Row] = [("You gave", (result.answer,))] if result else []
            rows.append(("Mark", (f"{result.credit if result else 0:g} of 1. {verdict}",)))
            if result and result.verdict.is_right:
                yield Facts([*rows, *solution.conclusion(marker.solved)])
            else:
                yield from solution.worked(marker.solved, before=rows)
            yield from pages.errata_of(round.session.bank, round.variant, id)
    score = sum(result.credit for result in marks.values())
    yield say(f"{score:g} of {total} ({score / total:.0%})", lead="Total:")
