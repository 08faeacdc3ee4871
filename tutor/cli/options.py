"""Options that several commands share."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from glob import glob
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tutor.errors import TutorError, closest, quoted

if TYPE_CHECKING:
    from tutor.bank.contents import Entry
    from tutor.bank.library import Bank

_FOLDERS = "tutor.bank"
_MOST_SUGGESTED = 3


class _File(click.Path):
    """Windows' shells leave ~ to the program."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if Path(value).parts[:1] == ("~",):
            value = os.path.expanduser(value)
        return super().convert(value, param, ctx)


FILE = _File(path_type=Path)


def expand_wildcards(ctx: click.Context, param: click.Parameter, paths: Sequence[Path]) -> list[Path]:
    """Windows' shells leave *.csv to the program too."""
    expanded: list[Path] = []
    for path in paths:
        matches = [] if os.path.lexists(path) else sorted(map(Path, glob(str(path), recursive=True)))
        expanded += matches or [path]
    return expanded


def _note_folders(ctx: click.Context, param: click.Parameter, folders: Sequence[Path]) -> None:
    ctx.meta.setdefault(_FOLDERS, []).extend(folders)


def bank_folders(ctx: click.Context | None = None) -> list[Path]:
    listed = [Path(folder) for folder in os.environ.get("TUTOR_BANK", "").split(os.pathsep) if folder]
    return [*listed, *(ctx or click.get_current_context()).meta.get(_FOLDERS, [])]


def as_typed(argument: object) -> str:
    """An argument for a command that is suggested. Every shell takes these quotes."""
    return f'"{argument}"' if " " in str(argument) else str(argument)


def bank_flags() -> list[str]:
    """The --bank options of this command, to repeat in one that is suggested."""
    return [f"--bank {as_typed(folder)}" for folder in click.get_current_context().meta.get(_FOLDERS, [])]


def current_bank(ctx: click.Context | None = None) -> Bank:
    from tutor.bank.library import open_bank

    return open_bank(bank_folders(ctx))


def _completer(words: Callable[[Bank], Iterable[str]]) -> Callable[[click.Context, Any, str], list[str]]:
    def complete(ctx: click.Context, param: Any, typed: str) -> list[str]:
        try:
            return [word for word in words(current_bank(ctx)) if word.startswith(typed)]
        except TutorError:
            return []

    return complete


complete_id = _completer(lambda bank: bank.entries)

bank_option = click.option(
    "--bank",
    multiple=True,
    type=FILE,
    metavar="DIR",
    expose_value=False,
    callback=_note_folders,
    help="Add a folder of your own problems. Also TUTOR_BANK.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON, and nothing else.")
seed_option = click.option("--seed", type=int, metavar="N", help="Use the numbers of this variant.")
ids_argument = click.argument("ids", metavar="[ID]...", nargs=-1, shell_complete=complete_id)
topic_option = click.option(
    "--topic",
    "topics",
    multiple=True,
    metavar="T",
    shell_complete=_completer(lambda bank: bank.topics),
    help="Only this topic.",
)
source_option = click.option(
    "--source",
    "sources",
    multiple=True,
    metavar="S",
    shell_complete=_completer(lambda bank: bank.sources),
    help="Only this text.",
)
plot_option = click.option(
    "--plot",
    is_flag=False,
    flag_value="",
    metavar="[CURVES]",
    help="Plot R, F, f, h or probability, such as --plot R,h. Alone, it plots them all.",
)
plot_file_option = click.option(
    "--plot-file", type=FILE, metavar="FILE", help="Write the plot to this .svg or .png file."
)


def topics_meant(bank: Bank, word: str) -> list[str]:
    """The topics whose key begins so, or else those with a word that does in their title, or else the one most like."""
    start = word.casefold()
    by_key = [key for key in bank.topics if key.casefold().startswith(start)]
    by_title = [key for key, title in bank.topics.items() if f" {start}" in f" {title.casefold()}"]
    if by_key or by_title:
        return (by_key or by_title)[:_MOST_SUGGESTED]
    similar = closest(word, bank.topics)
    return [similar] if similar else []


def selected(bank: Bank, topics: Sequence[str], sources: Sequence[str]) -> list[Entry]:
    for word in topics:
        if word and word not in bank.topics and (meant := topics_meant(bank, word)):
            raise TutorError(f"no topic {quoted(word)}. Did you mean {' or '.join(map(quoted, meant))}?")
    return bank.select(topics, sources)


def chosen_ids(
    bank: Bank, ids: Sequence[str], everything: bool, topics: Sequence[str], sources: Sequence[str]
) -> list[str]:
    if not (ids or everything or topics or sources):
        raise click.UsageError("Name some problems, or give --all, --topic or --source.")
    for id in ids:
        if id not in bank and (meant := closest(id, [*bank.entries, *bank.topics])) in bank.topics:
            raise TutorError(f'no problem {quoted(id)}. Did you mean "--topic {meant}"?')
    pool = [entry.id for entry in selected(bank, topics, sources)]
    chosen = [id for id in (bank.problem(id).id for id in ids) if id in pool] if ids else pool
    if not chosen:
        raise TutorError("no problem fits all of those. See: tutor list")
    return chosen
