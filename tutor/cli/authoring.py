"""bank new, bank check and bank schema."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path

import click

from tutor.cli import options
from tutor.cli.console import Console, progress_bar, write_json


@click.group()
def bank() -> None:
    """Write and audit your own problems.

    \b
    Example:
      tutor bank new my-bank
    """


@bank.command()
@click.argument("folder", required=False, type=options.FILE)
@click.option("--id", default=None, help="The new problem's id.")
@options.bank_option
def new(folder: Path | None, id: str | None) -> None:
    """Write a commented starter problem into FOLDER.

    \b
    Example:
      tutor bank new my-bank --id pump-life
    """
    from tutor.bank.starter import write_starter

    folder = folder or next(reversed(options.bank_folders()), Path("my-bank"))
    path = write_starter(folder, id)
    Console().tell(f"Wrote {path}. Edit it, then run: tutor bank check {folder}")


@bank.command()
@click.argument("folders", metavar="[FOLDER]...", nargs=-1, type=options.FILE, callback=options.expand_wildcards)
@click.option(
    "--seeds", type=click.IntRange(0), default=30, show_default=True, metavar="N", help="How many variants to try."
)
@options.json_option
@options.bank_option
def check(folders: Sequence[Path], seeds: int, as_json: bool) -> None:
    """Audit your problems, or with no folder the built-in ones.

    It lists every printed answer that disagrees with the solver, and exits with 1 on a fault.

    \b
    Example:
      tutor bank check my-bank
    """
    from tutor.audit import findings
    from tutor.audit.audit import audit, problems_in
    from tutor.bank.library import open_bank

    folders = [*options.bank_folders(), *folders]
    loaded = open_bank(folders, strict=False)
    ids = problems_in(loaded, folders)
    with progress_bar(len(ids), "Auditing") as advance:
        found = audit(loaded, ids, seeds, advance)
    if as_json:
        write_json(findings.record(len(ids), found))
    else:
        click.echo("\n".join(map(Console().terminal.safe, findings.lines(loaded, len(ids), found))))
    sys.exit(any(finding.level == findings.FAULT for finding in found))


@bank.command()
def schema() -> None:
    """Print the JSON Schema of problem files, for editors.

    \b
    Example:
      tutor bank schema
    """
    from tutor.bank.json_schema import json_schema

    click.echo(json.dumps(json_schema(), indent=1))
