"""The practice dialogue: three attempts a part, with hints, solutions and errata."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from tutor.grading.marker import Marker
from tutor.grading.verdict import Result, Verdict
from tutor.maths.limits import MathError
from tutor.practice.attempt import ATTEMPTS
from tutor.practice.planner import History, Pick
from tutor.practice.session import Quit, Round, Session
from tutor.practice.store import Event
from tutor.render import pages, solution
from tutor.render.document import Block, Facts, Heading, Table, say
from tutor.render.results import result_blocks

HELP = "Type an answer, or: hint, skip, solution, quit."


def run_quiz(session: Session, picks: Sequence[Pick], history: History) -> None:
    rounds: list[Round] = []
    session.tell(HELP)
    try:
        for index, pick in enumerate(picks, 1):
            rounds.append(session.start(pick, history, f"Problem {index} of {len(picks)}" if len(picks) > 1 else ""))
            _work(rounds[-1])
    except (Quit, KeyboardInterrupt):
        pass
    session.console.show(_summary(rounds, session.clock()))


def _work(round: Round) -> None:
    session = round.session
    for id, attempt in round.attempts.items():
        marker = round.paper[id]
        if attempt.outcome:
            result = ("skipped",) if attempt.outcome == "skipped" else solution.answer(marker.solved)
            session.console.show([pages.question(marker.solved)[0], Facts([("Done earlier", result)])])
            continue
        session.console.show(pages.posed(marker))
        if attempt.hints:
            session.console.show(_hints_shown(solution.hints(marker.solved), range(attempt.hints)))
        while not attempt.outcome:
            _turn(round, marker)
        if all(each.outcome for each in round.attempts.values()):
            round.finish()  # before anything more is shown, so that an interruption cannot lose it
        session.console.show(_closing(round, marker))
    if round.due is None:
        round.finish()
    session.console.show([*pages.errata_of(session.bank, round.variant, None), *pages.figures(round.variant)])


def _turn(round: Round, marker: Marker) -> None:
    session, id = round.session, marker.part.id
    attempt = round.attempts[id]
    command, text = session.listen(marker)
    if command in ("skip", "solution"):
        round.record(Event(id, command))
    elif command == "hint":
        _hint(round, marker)
    elif command == "help" or not text:
        session.tell(HELP)
    else:
        judgement = marker.assess(text, round.answers())
        result = marker.result(text, judgement)
        if result.verdict is Verdict.INCORRECT and _repeats(marker, text, attempt.last_wrong):
            session.tell("That is the same as your last answer, so it costs no attempt.", "warning")
            return
        round.record(Event(id, "answer", text, result.verdict.value, judgement.sure_mistake))
        session.console.show(result_blocks(result, "" if attempt.outcome else _prospects(result, attempt.wrong)))


def _repeats(marker: Marker, text: str, last: str | None) -> bool:
    try:
        return last is not None and marker.same(text, last)
    except MathError:  # the problem was edited since that answer was stored
        return False


def _prospects(result: Result, wrong: int) -> str:
    if result.verdict is not Verdict.INCORRECT:
        return "Try again, at no cost."
    left = ATTEMPTS - wrong
    return f"{left} attempts left." if left > 1 else "Last attempt."


def _hint(round: Round, marker: Marker) -> None:
    ladder, used = solution.hints(marker.solved), round.attempts[marker.part.id].hints
    if used >= len(ladder):
        round.session.tell('There are no more hints. Type "solution" to see it worked.')
        return
    round.record(Event(marker.part.id, "hint"))
    round.session.console.show(_hints_shown(ladder, [used]))


def _hints_shown(ladder: Sequence[solution.Rung], places: Sequence[int]) -> list[Block]:
    return solution.blocks((f"Hint {n + 1} of {len(ladder)}", ladder[n]) for n in places if n < len(ladder))


def _closing(round: Round, marker: Marker) -> Iterator[Block]:
    outcome = round.attempts[marker.part.id].outcome
    if outcome == "skipped":
        yield say("Skipped.", "quiet")
    elif outcome == "right":
        yield Facts(solution.conclusion(marker.solved))
    else:
        yield from solution.worked(marker.solved)
    yield from pages.errata_of(round.session.bank, round.variant, marker.part.id)


def _summary(rounds: Sequence[Round], now: datetime) -> Iterator[Block]:
    begun = [round for round in rounds if round.sitting is not None]
    yield Heading("Summary", 2)
    if not begun:
        yield say("Nothing was answered.", "quiet")
        return
    rows = []
    for round in begun:
        attempts = round.attempts.values()
        tally = f"{sum(each.outcome == 'right' for each in attempts)} of {len(attempts)}"
        retries, hints = (str(sum(getattr(each, name) for each in attempts)) for name in ("wrong", "hints"))
        rows.append(
            (round.variant.problem.id, tally, retries, hints, when(round.due, now) if round.due else "unfinished")
        )
    yield Table(("Problem", "Right", "Wrong", "Hints", "Review"), rows)
    over = [each for round in begun for each in round.attempts.values() if each.outcome]
    right, clean = sum(each.outcome == "right" for each in over), sum(each.score == 1 for each in over)
    total = (
        f"{right} of {len(over)} {'part' if len(over) == 1 else 'parts'} right, {clean} at the first try without hints."
    )
    yield say(total * bool(over) + " The next quiz resumes where you stopped." * (begun[-1].due is None))


def when(due: datetime, now: datetime) -> str:
    days = round((due - now).total_seconds() / 86_400)
    return "now" if days < 1 else "tomorrow" if days == 1 else f"in {days} days"
