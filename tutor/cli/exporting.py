"""export: an assignment packaged for another system."""

from collections.abc import Sequence
from pathlib import Path

import click

from tutor.cli import course_options as shared
from tutor.cli import options, publishing
from tutor.cli.console import Console, warn


@click.group()
def export() -> None:
    """Package an assignment for another system, or build the practice site.

    \b
    Example:
      tutor export gradescope examples/hw3.yaml
    """


export.add_command(publishing.site)


@export.command()
@shared.assignment_argument
@shared.out_option(metavar="FILE", help="Where to write. [default: NAME-autograder.zip]")
@click.option(
    "--visibility",
    type=click.Choice(("visible", "after_due_date", "after_published", "hidden")),
    default="visible",
    show_default=True,
    help="When students see their marks.",
)
@click.option(
    "--staff", multiple=True, metavar="ADDRESS", help="An account whose uploads are trials, with any student's sheet."
)
@shared.issued_option
@options.bank_option
def gradescope(file: Path, out: Path | None, visibility: str, staff: Sequence[str], issued: Path | None) -> None:
    """Build a Gradescope autograder zip.

    \b
    Example:
      tutor export gradescope examples/hw3.yaml --visibility after_due_date
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.exports.gradescope import autograder_zip, matching_warnings
    from tutor.course.issuing.record import record_for_marking
    from tutor.course.outputs import write_all

    bank, out = options.current_bank(), out or Path(f"{file.stem}-autograder.zip")
    assignment = load_assignment(file, bank)
    record = record_for_marking(assignment, issued)
    write_all({out: autograder_zip(assignment, bank, record, visibility, staff)}, [file, issued])
    for warning in matching_warnings(record):
        warn(warning)
    numbers = f"the numbers issued to {len(record.handouts)} students" if record else "the texts' numbers"
    Console().tell(f"Wrote {out}, which marks with {numbers}.")


@export.command()
@shared.assignment_argument
@shared.out_option(metavar="FILE", help="Where to write. [default: NAME-moodle.xml]")
@shared.issued_option
@options.bank_option
def moodle(file: Path, out: Path | None, issued: Path | None) -> None:
    """Write a Moodle quiz with an answer box for each part.

    Moodle only collects the answers. Download its responses report, and give that to tutor grade.

    \b
    Example:
      tutor export moodle examples/hw3.yaml
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.exports.moodle_quiz import quiz_xml
    from tutor.course.issuing.record import record_for_marking
    from tutor.course.outputs import write_all

    assignment, out = load_assignment(file, options.current_bank()), out or Path(f"{file.stem}-moodle.xml")
    record = record_for_marking(assignment, issued)
    write_all({out: quiz_xml(assignment, own_numbers=record is not None)}, [file, issued])
    asks = "refer to each student's worksheet" if record else "ask the questions with the texts' numbers"
    Console().tell(
        f"Wrote {out}. Its boxes {asks}. Moodle gives any answer full marks, so set the quiz's maximum grade to 0, "
        "and hide its marks and right answers."
    )
