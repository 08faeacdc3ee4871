"""Options that the instructor's commands share."""

from collections.abc import Sequence
from functools import partial

import click

from tutor.cli import options
from tutor.errors import TutorError, quoted

assignment_argument = click.argument("file", metavar="ASSIGNMENT", type=options.FILE)
issued_option = click.option(
    "--issued",
    type=options.FILE,
    metavar="FILE",
    help="The record of what was issued. [default: NAME.issued.json, beside the assignment]",
)
encoding_option = click.option("--encoding", metavar="NAME", help="For CSV files that are not Unicode, such as cp1250.")
out_option = partial(click.option, "-o", "--out", type=options.FILE)

paper_option = click.option(
    "--paper",
    type=click.Choice(("a4", "letter"), case_sensitive=False),
    default="a4",
    show_default=True,
    help="The size of the pages.",
)
column_option = partial(click.option, "--column", "columns", multiple=True)


def column_map(columns: Sequence[str]) -> dict[str, str]:
    for column in columns:
        if "=" not in column:
            raise TutorError(f'--column {quoted(column)} has no "=". Write it like --column "Your number=student".')
    return {title: target.strip() for title, _, target in (column.rpartition("=") for column in columns)}
