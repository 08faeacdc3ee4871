"""quiz and progress."""

import os
from collections.abc import Callable, Sequence
from contextlib import closing
from datetime import datetime, timezone
from pathlib import Path
from typing import NoReturn

import click

from tutor.cli import options
from tutor.cli.console import Console, warn, write_json
from tutor.errors import TutorError

_PROBLEMS_A_QUIZ = 5
_profile_option = click.option(
    "--profile",
    default="default",
    envvar="TUTOR_PROFILE",
    metavar="NAME",
    help="Whose progress this is. Also TUTOR_PROFILE.",
)


def _clock() -> Callable[[], datetime]:
    """The real one, unless another is passed in as the context's object."""
    return click.get_current_context().obj or (lambda: datetime.now(timezone.utc))


def _command(name: str) -> str:
    """A command to suggest, for the same record and the same problems as this one. A launcher names itself."""
    context, words = click.get_current_context(), [os.environ.get("TUTOR_COMMAND", "tutor"), name]
    if context.get_parameter_source("profile") is click.core.ParameterSource.COMMANDLINE:
        words.append(f"--profile {options.as_typed(context.params['profile'])}")
    return " ".join([*words, *options.bank_flags()])


@click.command()
@options.ids_argument
@options.topic_option
@options.source_option
@click.option(
    "-n", "count", type=click.IntRange(1), metavar="N", help=f"How many problems. A bare quiz has {_PROBLEMS_A_QUIZ}."
)
@click.option("--textbook", is_flag=True, help="Use the texts' own numbers.")
@options.seed_option
@click.option("--exam", is_flag=True, help="No hints or verdicts until the end.")
@_profile_option
@options.bank_option
def quiz(
    ids: Sequence[str],
    topics: Sequence[str],
    sources: Sequence[str],
    count: int | None,
    textbook: bool,
    seed: int | None,
    exam: bool,
    profile: str,
) -> None:
    """Practise, with hints, steps and worked solutions.

    With no ids it picks what is due, then weak topics, then new problems. A problem has the text's
    numbers the first time, and fresh ones after that.

    \b
    Examples:
      tutor quiz
      tutor quiz ch52-2 --textbook
      tutor quiz --topic weibull -n 2 --exam
    """
    from tutor.cli.conversation import converse
    from tutor.practice import exam as exams
    from tutor.practice import quiz as quizzes
    from tutor.practice.record.planner import History, Pick
    from tutor.practice.record.store import Store, profile_path
    from tutor.practice.session import Session
    from tutor.render.document import Facts

    if textbook and seed is not None:
        raise click.UsageError("Give --textbook or --seed, not both.")
    bank, console, clock = options.current_bank(), Console(), _clock()
    chosen = list(dict.fromkeys(options.chosen_ids(bank, ids, everything=True, topics=topics, sources=sources)))
    with closing(Store(profile_path(profile), lambda why: warn(f"{why} This quiz will not be saved."))) as store:
        history = History(bank, store, clock())
        if ids:
            picks = [Pick(id) for id in chosen[:count]]
        elif topics or sources:
            picks = history.plan([bank.entries[id] for id in chosen], count)
        else:
            picks = history.plan(bank.select(), count or _PROBLEMS_A_QUIZ)
        console.prepare_input()
        session = Session(bank, store, clock, seed, textbook)
        if exam:
            rounds = [session.round(pick.problem, history, exam=True) for pick in picks]
            converse(exams.Exam(rounds), console, exams.HELP)
        else:
            converse(quizzes.Quiz(session, picks, history), console, quizzes.HELP)
    console.show([Facts([("To go on", (_command("quiz"),)), ("To see how you stand", (_command("progress"),))])])


def _refuse(why: str) -> NoReturn:
    raise TutorError(why)


def _transfer(record: Path, source: Path | None, out: Path | None) -> None:
    from tutor.files import decode, read_bytes, write_atomically
    from tutor.practice.record import transfer
    from tutor.practice.record.store import Store

    text = decode(read_bytes(source, transfer.MAX_BYTES), source) if source else ""
    with closing(Store(record, _refuse, create=source is not None)) as store:
        if source:
            count = transfer.merge(store, text, source)
            Console().tell(f"Read {source}. {transfer.outcome(count)}")
        if out:
            if out.exists() and not transfer.is_progress(read_bytes(out, transfer.MAX_BYTES)):
                raise TutorError(f"{out} is there already, and is not a progress file. Choose another name.")
            write_atomically(out, transfer.exported(store))
            Console().tell(f"Wrote {out}. Load it on the page's Progress view, or with --import.")


@click.command()
@click.option("--csv", "as_csv", is_flag=True, help="Write every attempt as CSV.")
@options.json_option
@click.option(
    "--export", "out", type=options.FILE, metavar="FILE", help="Save it all, for the page or another machine."
)
@click.option("--import", "source", type=options.FILE, metavar="FILE", help="Add what such a file holds.")
@_profile_option
@options.bank_option
def progress(as_csv: bool, as_json: bool, out: Path | None, source: Path | None, profile: str) -> None:
    """Show mastery by topic, and what to do next.

    \b
    Examples:
      tutor progress
      tutor progress --profile ada --csv
      tutor progress --export progress.json
      tutor progress --import progress.json --profile ada
    """
    from tutor.practice.record import progress
    from tutor.practice.record.planner import History
    from tutor.practice.record.store import Store, profile_path

    if as_csv and as_json:
        raise click.UsageError("Give --csv or --json, not both.")
    if (out or source) and (as_csv or as_json):
        raise click.UsageError("--export and --import go without --csv and --json.")
    if out or source:
        _transfer(profile_path(profile), source, out)
        return
    with closing(Store(profile_path(profile), _refuse, create=False)) as store:
        history = History(options.current_bank(), store, _clock()())
        if as_csv:
            click.echo(progress.as_csv(store).encode(), nl=False)
        elif as_json:
            write_json(progress.as_record(history, store))
        else:
            Console().show(progress.as_page(history, store, _command("quiz")))
