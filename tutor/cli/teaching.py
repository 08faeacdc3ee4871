"""assign, key, grade and export."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from tutor.cli import options
from tutor.cli.console import Console, progress_bar, warn, write_json
from tutor.errors import TutorError

_PAGES = ("pdf", "html", "md")
_assignment_argument = click.argument("file", metavar="ASSIGNMENT", type=options.FILE)
_issued_option = click.option(
    "--issued",
    type=options.FILE,
    metavar="FILE",
    help="The record of what was issued. [default: NAME.issued.json, beside the assignment]",
)
_encoding_option = click.option(
    "--encoding", metavar="NAME", help="For CSV files that are not Unicode, such as cp1250."
)


_out_option = partial(click.option, "-o", "--out", type=options.FILE)


@click.command()
@_assignment_argument
@click.argument("roster", required=False, type=options.FILE)
@_out_option(metavar="DIR", help="Where to write. [default: NAME-handout]")
@click.option("--format", type=click.Choice(_PAGES), default="pdf", show_default=True, help="The worksheets' format.")
@_issued_option
@_encoding_option
@options.json_option
@options.bank_option
def assign(
    file: Path,
    roster: Path | None,
    out: Path | None,
    format: str,
    issued: Path | None,
    encoding: str | None,
    as_json: bool,
) -> None:
    """Write worksheets and answer sheets for a class.

    Each student of the ROSTER gets their own numbers, which are recorded for marking. Run it again to add
    a late student. With no roster, one worksheet has the texts' numbers.

    \b
    Example:
      tutor assign examples/hw3.yaml examples/roster.csv
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.issuing.assign import hand_out

    out = out or Path(f"{file.stem}-handout")
    done = hand_out(
        load_assignment(file, options.current_bank()),
        roster,
        issued,
        out,
        format,
        encoding,
        partial(progress_bar, label="Writing"),
    )
    for warning in done.warnings:
        warn(warning)
    if as_json:
        write_json(done.record())
    else:
        Console().show(done.page())


@click.command()
@click.argument("targets", metavar="[ASSIGNMENT | ID...]", nargs=-1, shell_complete=options.complete_id)
@click.option("--student", metavar="ID", help="Work an assignment with this student's numbers.")
@click.option("--all", "everything", is_flag=True, help="Every problem.")
@options.topic_option
@options.source_option
@options.seed_option
@click.option("--format", type=click.Choice((*_PAGES, "csv")), help="[default: the ending of --out, or pdf]")
@_out_option(metavar="FILE", help="Where to write. [default: NAME-key.pdf, or key.pdf]")
@_issued_option
@options.json_option
@options.bank_option
def key(
    targets: Sequence[str],
    student: str | None,
    everything: bool,
    topics: Sequence[str],
    sources: Sequence[str],
    seed: int | None,
    format: str | None,
    out: Path | None,
    issued: Path | None,
    as_json: bool,
) -> None:
    """Write the key to an assignment or to any problems.

    \b
    Examples:
      tutor key examples/hw3.yaml --student 00417
      tutor key examples/hw3.yaml --format csv
      tutor key ch52-2 ch52-10 -o key.html
    """
    from tutor.bank.variant import Variant
    from tutor.course.assignment import load_assignment
    from tutor.course.issuing import keys
    from tutor.course.outputs import write_all

    bank = options.current_bank()
    file = Path(targets[0]) if len(targets) == 1 and ("." in targets[0] or "/" in targets[0]) else None
    if (seed is not None or everything or topics or sources) if file else (student or issued):
        raise click.UsageError(
            "--student and --issued go with an assignment; --seed, --all, --topic and --source without."
        )
    if file:
        made = keys.assignment_key(load_assignment(file, bank), issued, student)
    else:
        made = keys.problems_key(
            [Variant(bank.problem(id), seed) for id in options.chosen_ids(bank, targets, everything, topics, sources)]
        )
    if as_json:
        write_json(keys.key_records(made))
        return
    format = format or (out.suffix.lower()[1:] if out else "pdf")
    if format not in (*_PAGES, "csv"):
        raise TutorError(f"{out}: end the name with .pdf, .html, .md or .csv, or give --format.")
    out = out or Path(f"{keys.default_stem(file, student)}.{format}")
    write_all(keys.key_files(bank, made, format, out), [file, issued])
    Console().tell(f"Wrote {out}")


@click.command()
@_assignment_argument
@click.argument("answers", type=options.FILE)
@_out_option(metavar="DIR", help="Where to write. [default: NAME-marks]")
@click.option("--roster", type=options.FILE, metavar="FILE", help="The class, if nothing was issued.")
@_issued_option
@click.option(
    "--overrides",
    type=options.FILE,
    metavar="FILE",
    help="Your decisions. [default: NAME.overrides.yaml, beside the assignment]",
)
@click.option(
    "--column", "columns", multiple=True, metavar="TITLE=PART", help="What a column holds: a part, or student."
)
@click.option("--dates", type=click.Choice(("day-first", "month-first")), help="How to read 3/4/2027.")
@_encoding_option
@options.json_option
@options.bank_option
def grade(
    file: Path,
    answers: Path,
    out: Path | None,
    roster: Path | None,
    issued: Path | None,
    overrides: Path | None,
    columns: Sequence[str],
    dates: str | None,
    encoding: str | None,
    as_json: bool,
) -> None:
    """Mark a class, from a sheet or a folder of files.

    \b
    Example:
      tutor grade examples/hw3.yaml examples/answers.csv
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.grade import Job, grade_class

    assignment, out = load_assignment(file, options.current_bank()), out or Path(f"{file.stem}-marks")
    mapped = {title: target.strip() for title, _, target in (each.rpartition("=") for each in columns)}
    for target in mapped.values():
        assignment.require_column_target(target)
    job = Job(
        assignment, answers, out, roster, issued, overrides, mapped, encoding, dates == "day-first" if dates else None
    )
    outcome = grade_class(job, partial(progress_bar, label="Marking"))
    if as_json:
        write_json(outcome.record())
    else:
        Console().show(outcome.page(out))


@click.group()
def export() -> None:
    """Package an assignment for another system.

    \b
    Example:
      tutor export gradescope examples/hw3.yaml
    """


@export.command()
@_assignment_argument
@_out_option(metavar="FILE", help="Where to write. [default: NAME-autograder.zip]")
@click.option(
    "--visibility",
    type=click.Choice(("visible", "after_due_date", "after_published", "hidden")),
    default="visible",
    show_default=True,
    help="When students see their marks.",
)
@_issued_option
@options.bank_option
def gradescope(file: Path, out: Path | None, visibility: str, issued: Path | None) -> None:
    """Build a Gradescope autograder zip.

    \b
    Example:
      tutor export gradescope examples/hw3.yaml --visibility after_due_date
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.exports.gradescope import autograder_zip
    from tutor.course.issuing.record import record_for_marking
    from tutor.course.outputs import write_all

    bank, out = options.current_bank(), out or Path(f"{file.stem}-autograder.zip")
    assignment = load_assignment(file, bank)
    record = record_for_marking(assignment, issued)
    write_all({out: autograder_zip(assignment, bank, record, visibility)}, [file, issued])
    numbers = f"the numbers issued to {len(record.handouts)} students" if record else "the texts' numbers"
    Console().tell(f"Wrote {out}, which marks with {numbers}.")
