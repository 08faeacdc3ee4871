"""assign, key, grade and term."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from tutor.cli import course_options as shared
from tutor.cli import options
from tutor.cli.console import Console, progress_bar, warn, write_json
from tutor.errors import TutorError, quoted, suggestion

_PAGES = ("pdf", "html", "md")


@click.command()
@shared.assignment_argument
@click.argument("roster", required=False, type=options.FILE)
@shared.out_option(metavar="DIR", help="Where to write. [default: NAME-handout]")
@click.option("--format", type=click.Choice(_PAGES), default="pdf", show_default=True, help="The worksheets' format.")
@shared.paper_option
@shared.issued_option
@click.option("--reissue", is_flag=True, help="Draw new numbers, although the record of those issued is lost.")
@shared.column_option(metavar="TITLE=ROLE", help="What a column of the roster holds, such as student, name or email.")
@shared.encoding_option
@options.json_option
@options.bank_option
def assign(
    file: Path,
    roster: Path | None,
    out: Path | None,
    format: str,
    paper: str,
    issued: Path | None,
    reissue: bool,
    columns: Sequence[str],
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
    from tutor.course.issuing.assign import Order, hand_out
    from tutor.course.roles import ROLES
    from tutor.render.document import PaperSize

    mapped = shared.column_map(columns)
    for role in mapped.values():
        if role not in ROLES:
            raise TutorError(f"a roster's column cannot hold {quoted(role)}.{suggestion(role, ROLES)}")
    assignment, out = load_assignment(file, options.current_bank()), out or Path(f"{file.stem}-handout")
    order = Order(assignment, out, roster, issued, format, PaperSize(paper), mapped, encoding, reissue)
    done = hand_out(order, partial(progress_bar, label="Writing"))
    for warning in done.warnings:
        warn(warning)
    if as_json:
        write_json(done.record())
    else:
        Console().show(done.page())


@click.command()
@click.argument("targets", metavar="[ASSIGNMENT | ID...]", nargs=-1, shell_complete=options.complete_id)
@click.option(
    "--student",
    "students",
    multiple=True,
    metavar="ID",
    help="Work an assignment with this student's numbers. Repeat it for more.",
)
@click.option("--all", "everything", is_flag=True, help="Every problem.")
@options.topic_option
@options.source_option
@options.seed_option
@click.option("--format", type=click.Choice((*_PAGES, "csv")), help="[default: the ending of --out, or pdf]")
@shared.out_option(metavar="FILE", help="Where to write. [default: NAME-key.pdf, or key.pdf]")
@shared.paper_option
@shared.issued_option
@options.json_option
@options.bank_option
def key(
    targets: Sequence[str],
    students: Sequence[str],
    everything: bool,
    topics: Sequence[str],
    sources: Sequence[str],
    seed: int | None,
    format: str | None,
    out: Path | None,
    paper: str,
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
    from tutor.course.fonts import font_warnings
    from tutor.course.issuing import keys
    from tutor.course.outputs import write_all
    from tutor.render.document import PaperSize

    bank = options.current_bank()
    file = Path(targets[0]) if len(targets) == 1 and ("." in targets[0] or "/" in targets[0]) else None
    chooses_problems = seed is not None or everything or topics or sources
    if (file and chooses_problems) or (not file and (students or issued)):
        raise click.UsageError(
            "--student and --issued go with an assignment; --seed, --all, --topic and --source without."
        )
    if file:
        made = keys.assignment_keys(load_assignment(file, bank), issued, students)
    else:
        ids = options.chosen_ids(bank, targets, everything, topics, sources)
        made = [keys.problems_key([Variant(bank.problem(id), seed) for id in ids])]
    if as_json:
        write_json(keys.key_records(keys.joined(made)))
        return
    format = format or (out.suffix.lower()[1:] if out else "pdf")
    if format not in (*_PAGES, "csv"):
        raise TutorError(f"{out}: end the name with .pdf, .html, .md or .csv, or give --format.")
    if out:
        named = {out: keys.joined(made)}
    else:
        named = {Path(f"{keys.default_stem(file, each)}.{format}"): each for each in made}
    files: dict[Path, bytes] = {}
    for path, each in named.items():
        files |= keys.key_files(bank, each, format, path, PaperSize(paper))
    write_all(files, [file, issued])
    if format == "pdf":
        for warning in font_warnings(keys.headings(keys.joined(made))):
            warn(warning)
    Console().tell(f"Wrote {', '.join(map(str, named))}")


@click.command()
@shared.assignment_argument
@click.argument("answers", nargs=-1, required=True, type=options.FILE, callback=options.expand_wildcards)
@shared.out_option(metavar="DIR", help="Where to write. [default: NAME-marks]")
@click.option("--roster", type=options.FILE, metavar="FILE", help="The class as it is now.")
@shared.issued_option
@click.option(
    "--overrides",
    type=options.FILE,
    metavar="FILE",
    help="Your decisions. [default: NAME.overrides.yaml, beside the assignment]",
)
@shared.column_option(metavar="TITLE=PART", help="What a column holds: a part, or student, email, timestamp or ignore.")
@click.option("--dates", type=click.Choice(("day-first", "month-first")), help="How to read 3/4/2027.")
@click.option("--fresh", is_flag=True, help="Forget the answers that earlier runs into this folder were given.")
@click.option(
    "--solutions/--no-solutions",
    default=None,
    help="Release each student's own worked solutions with their feedback, or withdraw them. Holds for later runs.",
)
@shared.paper_option
@shared.encoding_option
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

    The answers of earlier runs into the same folder are kept, so a late batch can be given on its own.

    \b
    Example:
      tutor grade examples/hw3.yaml examples/answers.csv
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.grade import Job, grade_class
    from tutor.render.document import PaperSize

    bank, out = options.current_bank(), out or Path(f"{file.stem}-marks")
    assignment, mapped = load_assignment(file, bank), shared.column_map(columns)
    for target in mapped.values():
        assignment.require_column_target(target)
    distinct = {path.resolve(): path for path in answers}
    job = Job(
        bank,
        assignment,
        sources=list(distinct.values()),
        out=out,
        roster=roster,
        issued=issued,
        overrides=overrides,
        columns=mapped,
        encoding=encoding,
        day_first=None if dates is None else dates == "day-first",
        fresh=fresh,
        solutions=solutions,
        paper=PaperSize(paper),
    )
    outcome = grade_class(job, partial(progress_bar, label="Marking"))
    for warning in outcome.warnings:
        warn(warning)
    if as_json:
        write_json(outcome.record())
    else:
        Console().show(outcome.page(out))


@click.command()
@click.argument("file", metavar="TERM", type=options.FILE)
@shared.out_option(metavar="DIR", help="Where to write. [default: NAME-marks]")
@options.json_option
@options.bank_option
def term(file: Path, out: Path | None, as_json: bool) -> None:
    """Combine marked assignments into one mark for the term.

    \b
    The TERM file lists the assignments, each of which has been graded:
      title: Spring term
      drop_lowest: 1
      assignments: [hw1.yaml, hw2.yaml, {file: exam.yaml, weight: 3, keep: true}]

    \b
    Example:
      tutor grade examples/hw3.yaml examples/answers.csv
      tutor grade examples/quiz.yaml examples/quiz.csv --roster examples/roster.csv
      tutor term examples/term.yaml
    """
    from tutor.course.term.plan import load_term
    from tutor.course.term.totals import total_term

    out = out or Path(f"{file.stem}-marks")
    totals = total_term(load_term(file, options.current_bank()), file, out)
    if as_json:
        write_json(totals.record())
    else:
        Console().show(totals.page(out))
