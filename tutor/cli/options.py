"""The options that many commands share, and the functions that turn them into a bank and a choice of problems."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tutor.errors import TutorError, closest_match, quoted

if TYPE_CHECKING:
    from tutor.bank.contents import ProblemEntry
    from tutor.bank.loading import Bank

_BANK_FOLDERS_KEY = "tutor.bank"  # where Click's context keeps the folders given by --bank
_MAX_SUGGESTIONS = 3

# Click settings for a command whose arguments may start with a minus sign, as the answer "-3.4" does.
ALLOW_LEADING_MINUS = {"ignore_unknown_options": True}


class _PathWithHome(click.Path):
    """A Click type for paths that expands a leading ~ to the home folder, since Windows shells do not."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        """Turn an argument into a Path, with a leading ~ expanded."""
        if Path(value).parts[:1] == ("~",):
            value = os.path.expanduser(value)
        return super().convert(value, param, ctx)


FILE = _PathWithHome(path_type=Path)


def expand_wildcards(ctx: click.Context, param: click.Parameter, paths: Sequence[Path]) -> list[Path]:
    """Replace each pattern such as *.csv with the paths that match it, since Windows shells do not. A Click callback.

    A path that exists as it is written, or that matches nothing, is kept as it is.
    """
    from glob import glob

    expanded: list[Path] = []
    for path in paths:
        matches = [] if os.path.lexists(path) else sorted(map(Path, glob(str(path), recursive=True)))
        expanded += matches or [path]
    return expanded


def _remember_bank_folders(ctx: click.Context, param: click.Parameter, folders: Sequence[Path]) -> None:
    """Keep the folders given by --bank in Click's context. The option may come before or after the command's name."""
    ctx.meta.setdefault(_BANK_FOLDERS_KEY, []).extend(folders)


def bank_folders(ctx: click.Context | None = None) -> list[Path]:
    """Return the user's own folders of problems: those in TUTOR_BANK, and then those given by --bank."""
    from_environment = [Path(folder) for folder in os.environ.get("TUTOR_BANK", "").split(os.pathsep) if folder]
    return [*from_environment, *(ctx or click.get_current_context()).meta.get(_BANK_FOLDERS_KEY, [])]


def quote_argument(argument: object) -> str:
    """Return an argument as it must be typed in a suggested command: in double quotes if it has a space."""
    return f'"{argument}"' if " " in str(argument) else str(argument)


def bank_flags() -> list[str]:
    """Return the --bank options of this run, such as ["--bank my-bank"], to repeat in a suggested command."""
    return [
        f"--bank {quote_argument(folder)}" for folder in click.get_current_context().meta.get(_BANK_FOLDERS_KEY, [])
    ]


def open_current_bank(ctx: click.Context | None = None) -> Bank:
    """Open the problem bank for this run: the built-in problems, and those in TUTOR_BANK and --bank folders."""
    from tutor.bank.loading import open_bank

    return open_bank(bank_folders(ctx))


def _make_completer(words: Callable[[Bank], Iterable[str]]) -> Callable[[click.Context, Any, str], list[str]]:
    """Return a Click shell-completion callback that offers the words, such as ids, that `words` takes from the bank."""

    def complete(ctx: click.Context, param: Any, typed: str) -> list[str]:
        try:
            return [word for word in words(open_current_bank(ctx)) if word.startswith(typed)]
        except TutorError:
            return []

    return complete


complete_id = _make_completer(lambda bank: bank.entries)
complete_topic = _make_completer(lambda bank: bank.topics)

bank_option = click.option(
    "--bank",
    multiple=True,
    type=FILE,
    metavar="DIR",
    expose_value=False,
    callback=_remember_bank_folders,
    help="Add a folder of your own problems. Or set TUTOR_BANK.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON, and nothing else.")
seed_option = click.option(
    "--seed",
    type=int,
    metavar="N",
    help="Use fresh numbers, drawn from this seed. The same seed gives the same numbers.",
)
ids_argument = click.argument("ids", metavar="[ID]...", nargs=-1, shell_complete=complete_id)
topic_option = click.option(
    "--topic",
    "topics",
    multiple=True,
    metavar="TOPIC",
    shell_complete=complete_topic,
    help="Only problems on this topic. See: tutor list --topics",
)
source_option = click.option(
    "--source",
    "sources",
    multiple=True,
    metavar="SOURCE",
    shell_complete=_make_completer(lambda bank: bank.sources),
    help="Only problems from this source text.",
)
plot_option = click.option(
    "--plot",
    is_flag=False,
    flag_value="",
    metavar="[CURVES]",
    help="Plot R (reliability), F (unreliability), f (density), h (hazard rate) or probability "
    "(a probability plot), as in --plot R,h. Alone, it plots them all.",
)
plot_file_option = click.option(
    "--plot-file", type=FILE, metavar="FILE", help="Write the plot to this .svg or .png file."
)


def suggest_topics(bank: Bank, word: str) -> list[str]:
    """Return the ids, such as "weibull", of up to three topics that a user may have meant by a word.

    They are the topics whose id starts with it, or else those with a word in their title that does, or else the one
    with the most similar id. The list is empty if none is close.
    """
    start = word.casefold()
    by_key = [key for key in bank.topics if key.casefold().startswith(start)]
    by_title = [key for key, title in bank.topics.items() if f" {start}" in f" {title.casefold()}"]
    if by_key or by_title:
        return (by_key or by_title)[:_MAX_SUGGESTIONS]
    similar = closest_match(word, bank.topics)
    return [similar] if similar else []


def select_problems(bank: Bank, topics: Sequence[str], sources: Sequence[str]) -> list[ProblemEntry]:
    """Return the bank's index entries for the problems that fit --topic and --source. An empty filter allows all.

    An unknown topic raises TutorError, with suggestions.
    """
    for word in topics:
        if word and word not in bank.topics and (suggested := suggest_topics(bank, word)):
            raise TutorError(f"no topic {quoted(word)}. Did you mean {' or '.join(map(quoted, suggested))}?")
    return bank.select(topics, sources)


def choose_problem_ids(
    bank: Bank, ids: Sequence[str], everything: bool, topics: Sequence[str], sources: Sequence[str]
) -> list[str]:
    """Return the ids of the problems that a command is to work on, from its ids, --all, --topic and --source.

    With `ids`, they are those of them that fit the filters, and otherwise all that fit. It is an error to give nothing
    at all unless `everything` is true, or to leave no problem.
    """
    if not (ids or everything or topics or sources):
        raise click.UsageError("Name some problems, or give --all, --topic or --source.")
    _refuse_topics_as_ids(bank, ids)
    allowed = [entry.id for entry in select_problems(bank, topics, sources)]
    chosen = [id for id in (bank.problem(id).id for id in ids) if id in allowed] if ids else allowed
    if not chosen:
        raise TutorError("no problem fits all of those. See: tutor list")
    return chosen


def _refuse_topics_as_ids(bank: Bank, ids: Sequence[str]) -> None:
    """Raise TutorError, suggesting --topic, if an unknown id looks more like a topic than like any problem."""
    for id in ids:
        if id not in bank and (suggested := closest_match(id, [*bank.entries, *bank.topics])) in bank.topics:
            raise TutorError(f'no problem {quoted(id)}. Did you mean "--topic {suggested}"?')
