"""`tutor grade`: mark a class's answers to an assignment, and write the gradebook and feedback."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from tutor.cli import course_options, options
from tutor.cli.console import Console, progress_bar, warn, write_json


@click.command()
@course_options.assignment_argument
@click.argument("answers", nargs=-1, type=options.FILE, callback=options.expand_wildcards)
@course_options.out_option(metavar="DIR", help="Where to write. [default: NAME-marks]")
@click.option("--roster", type=options.FILE, metavar="FILE", help="The class list as it is now, if it has changed.")
@course_options.issued_option
@click.option(
    "--overrides",
    type=options.FILE,
    metavar="FILE",
    help="Your own decisions, such as changed marks and extensions. "
    "[default: NAME.overrides.yaml, beside the assignment]",
)
@course_options.column_option(
    metavar="TITLE=PART", help="What a column holds: a part, or student, email, timestamp or ignore."
)
@click.option("--dates", type=click.Choice(("day-first", "month-first")), help="How to read a date such as 3/4/2027.")
@click.option("--fresh", is_flag=True, help="Set aside the answers given to earlier runs with this output folder.")
@click.option(
    "--solutions/--no-solutions",
    default=None,
    help="Release each student's own worked solutions with their feedback, or withdraw them. "
    "Later runs keep the choice.",
)
@course_options.paper_option
@course_options.encoding_option
@options.json_option
@options.bank_option
def grade(
    file: Path,
    answers: Sequence[Path],
    out: Path | None,
    roster: Path | None,
    issued: Path | None,
    overrides: Path | None,
    columns: Sequence[str],
    dates: str | None,
    fresh: bool,
    solutions: bool | None,
    paper: str,
    encoding: str | None,
    as_json: bool,
) -> None:
    """Mark a class, from sheets, folders and zips of answers.

    The answers given to earlier runs with the same output folder are kept, so a late batch can be given on its own.
    With no ANSWERS, it applies what you typed in decisions.xlsx in that folder, and marks them again.

    \b
    Example:
      tutor grade examples/hw3.yaml examples/answers.csv
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.grade import GradeRequest, grade_class
    from tutor.course.marking.own_problems import add_remembered_folders
    from tutor.render.document import PaperSize

    out, is_default_out = out or Path(f"{file.stem}-marks"), out is None
    bank = options.open_current_bank()
    if not options.bank_flags():
        bank = add_remembered_folders(bank, file, out)
    assignment, column_targets = load_assignment(file, bank), course_options.parse_column_options(columns)
    for target in column_targets.values():
        assignment.require_column_target(target)
    distinct_paths = {path.resolve(): path for path in answers}
    job = GradeRequest(
        bank,
        assignment,
        sources=list(distinct_paths.values()),
        out=out,
        roster=roster,
        issued=issued,
        overrides=overrides,
        columns=column_targets,
        encoding=encoding,
        day_first=None if dates is None else dates == "day-first",
        fresh=fresh,
        solutions=solutions,
        paper=PaperSize(paper),
        is_default_out=is_default_out,
    )
    outcome = grade_class(job, partial(progress_bar, label="Marking"))
    for warning in outcome.warnings:
        warn(warning)
    if as_json:
        for alert in outcome.alerts:  # the summary opens with these
            warn(alert)
        write_json(outcome.to_json())
    else:
        Console().show(outcome.summary_blocks(out))
