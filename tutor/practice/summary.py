"""The end of a quiz: how each problem went, and when it comes back."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from tutor.practice.attempt import Outcome
from tutor.practice.record.schedule import when
from tutor.practice.session import Round
from tutor.render.document import Block, Heading, Table, say


def summary(rounds: Sequence[Round], now: datetime) -> Iterator[Block]:
    begun = [round for round in rounds if round.sitting is not None]
    yield Heading("Summary", 2)
    if not begun:
        yield say("Nothing was answered.", "quiet")
        return
    yield Table(("Problem", "Right", "Wrong", "Hints", "Review"), [_row(round, now) for round in begun])
    sentences = [tally(begun)]
    if begun[-1].due is None:
        sentences.append("The next quiz resumes where you stopped.")
    yield say(" ".join(filter(None, sentences)))


def _row(round: Round, now: datetime) -> tuple[str, ...]:
    attempts = round.attempts.values()
    return (
        round.variant.problem.id,
        f"{sum(each.outcome is Outcome.RIGHT for each in attempts)} of {len(attempts)}",
        str(sum(each.wrong for each in attempts)),
        str(sum(each.aids for each in attempts)),
        when(round.due, now) if round.due else "unfinished",
    )


def tally(rounds: Sequence[Round]) -> str:
    attempts = [each for round in rounds for each in round.attempts.values()]
    over = [each for each in attempts if each.outcome]
    if not over:
        return ""
    right, clean = sum(each.outcome is Outcome.RIGHT for each in over), sum(each.score == 1 for each in over)
    parts = "part" if len(over) == 1 else "parts"
    rest = f" {len(attempts) - len(over)} still to do." if len(over) < len(attempts) else ""
    return f"{right} of {len(over)} {parts} right, {clean} at the first try without hints.{rest}"
