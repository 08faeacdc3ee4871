"""`tutor export gradescope`, `moodle`, `homework` and `site`: package problems for use elsewhere."""

import sys
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import click

from tutor.cli import course_options, options
from tutor.cli.console import Console, progress_bar, warn
from tutor.errors import TutorError

_HTML_ENDINGS, _ZIP_ENDINGS = (".html", ".htm"), (".zip",)
_PROBLEMS_PER_PROGRESS_LINE = 10
_SIGNATURE_BYTES = 2000  # a page or zip made by `site` shows that it was within this many bytes of its start

_runtime_option = click.option(
    "--runtime",
    type=options.FILE,
    envvar="TUTOR_RUNTIME",
    metavar="DIR",
    help="Take the packages that run Python in the browser from here, and fetch nothing. Or set TUTOR_RUNTIME.",
)


@click.group()
def export() -> None:
    """Export to Gradescope or Moodle, or build a homework page or a practice site.

    \b
    Example:
      tutor export gradescope examples/hw3.yaml
    """


@export.command()
@course_options.assignment_argument
@course_options.out_option(metavar="FILE", help="Where to write. [default: NAME-autograder.zip]")
@click.option(
    "--visibility",
    type=click.Choice(("visible", "after_due_date", "after_published", "hidden")),
    default="visible",
    show_default=True,
    help="When students see their marks.",
)
@click.option(
    "--staff",
    multiple=True,
    metavar="ADDRESS",
    help="A staff account, which may upload any student's sheet as a trial.",
)
@course_options.issued_option
@options.bank_option
def gradescope(file: Path, out: Path | None, visibility: str, staff: Sequence[str], issued: Path | None) -> None:
    """Build a Gradescope autograder zip.

    \b
    Example:
      tutor export gradescope examples/hw3.yaml --visibility after_due_date
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.exports.gradescope import build_autograder_zip, list_hand_marking_warnings, list_matching_warnings
    from tutor.course.issuing.record import load_record_if_issued
    from tutor.course.outputs import write_outputs

    bank, out = options.open_current_bank(), out or Path(f"{file.stem}-autograder.zip")
    assignment = load_assignment(file, bank)
    record = load_record_if_issued(assignment, issued)
    write_outputs({out: build_autograder_zip(assignment, bank, record, visibility, staff)}, [file, issued])
    for warning in (*list_matching_warnings(record), *list_hand_marking_warnings(assignment)):
        warn(warning)
    numbers = f"the numbers issued to {len(record.handouts)} students" if record else "the textbook numbers"
    Console().show_text(f"Wrote {out}, which marks with {numbers}.")


@export.command()
@course_options.assignment_argument
@course_options.out_option(metavar="FILE", help="Where to write. [default: NAME-moodle.xml]")
@course_options.issued_option
@options.bank_option
def moodle(file: Path, out: Path | None, issued: Path | None) -> None:
    """Write a Moodle quiz with an answer box for each part.

    Moodle only collects the answers. Download its responses report, and give that to tutor grade.

    \b
    Example:
      tutor export moodle examples/hw3.yaml
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.exports.moodle_quiz import build_quiz_xml
    from tutor.course.issuing.record import load_record_if_issued
    from tutor.course.outputs import write_outputs

    assignment, out = load_assignment(file, options.open_current_bank()), out or Path(f"{file.stem}-moodle.xml")
    record = load_record_if_issued(assignment, issued)
    write_outputs({out: build_quiz_xml(assignment, own_numbers=record is not None)}, [file, issued])
    asks = "refer to each student's worksheet" if record else "ask the questions with the textbook numbers"
    Console().show_text(
        f"Wrote {out}. Its boxes {asks}. Moodle gives any answer full marks, so set the quiz's maximum grade to 0, "
        "and hide its marks and right answers."
    )


@export.command()
@options.ids_argument
@options.topic_option
@options.source_option
@click.option(
    "-o",
    "--out",
    type=options.FILE,
    default="site",
    metavar="DIR",
    help="Where to write. With --single or --scorm, it may name the file. [default: site]",
)
@click.option("--single", is_flag=True, help="One HTML file, which works from a download with no network.")
@click.option("--scorm", is_flag=True, help="A SCORM 1.2 zip, which reports a practice score.")
@click.option("--title", default="Reliability tutor", show_default=True, help="The site's name.")
@click.option(
    "--variants",
    type=click.IntRange(0, 100),
    default=12,
    show_default=True,
    metavar="N",
    help="Sets of fresh numbers for each problem.",
)
@_runtime_option
@options.bank_option
def site(
    ids: Sequence[str],
    topics: Sequence[str],
    sources: Sequence[str],
    out: Path,
    single: bool,
    scorm: bool,
    title: str,
    variants: int,
    runtime: Path | None,
) -> None:
    """Build a practice site that runs in any browser.

    It holds the whole bank, or the problems chosen. The first build uses npm and pip to fetch the runtime,
    which is what runs Python in the browser.

    \b
    Examples:
      tutor export site --topic weibull -o weibull-site
      tutor export site ch52-2 cfr-1 --single -o practice.html
      tutor export site --source cfr --scorm --title "Constant rates"
    """
    from tutor.files import write_together
    from tutor.phrases import format_count
    from tutor.site import build
    from tutor.site.runtime import load_runtime

    if single and scorm:
        raise click.UsageError("Give --single or --scorm, not both.")
    bank, console = options.open_current_bank(), Console()
    chosen = list(dict.fromkeys(options.choose_problem_ids(bank, ids, True, topics, sources)))
    main_file = _choose_main_file(out, single, scorm)
    _require_replaceable(main_file, scorm)
    packages = load_runtime(runtime, console.show_text)
    with _report_solving(len(chosen)) as advance:
        bundle, warnings = build.build_bundle(bank, chosen, title, variants, advance)
    for warning in warnings:
        warn(warning)
    built = build.Site(bundle, packages)
    is_folder = not (single or scorm)
    if is_folder:
        files = {out / name: data for name, data in build.build_folder(built).items()}
        stale = _find_stale_assets(out, files)
    else:
        files = {main_file: build.build_single_file(built) if single else build.build_scorm_package(built)}
        stale = []
    write_together({**files, **dict.fromkeys(stale)})
    problems, size = format_count(len(bundle.seeds), "problem"), sum(map(len, files.values())) / 1e6
    console.show_text(f"Wrote {out if is_folder else main_file}: {problems}, {size:.1f} MB.")
    if is_folder:
        _explain_hosting(console, out)


@export.command()
@course_options.assignment_argument
@course_options.out_option(
    metavar="DIR", help="Where to write. With --single, it may name the file. [default: NAME-page or NAME-page.html]"
)
@click.option("--single", is_flag=True, help="One HTML file, which works from a download with no network.")
@course_options.issued_option
@_runtime_option
@options.bank_option
def homework(file: Path, out: Path | None, single: bool, issued: Path | None, runtime: Path | None) -> None:
    """Build one page on which a class types its homework.

    Each student sees their own worksheet, and how each answer is read, but never whether it is right. The page
    saves a file for them to upload, which tutor grade marks. Run tutor assign first.

    \b
    Example:
      tutor export homework examples/hw3.yaml --single
    """
    from tutor.course.assignment import load_assignment
    from tutor.course.issuing.record import load_record_if_issued
    from tutor.course.outputs import write_outputs
    from tutor.phrases import format_count
    from tutor.site.homework.build import build_homework_page
    from tutor.site.runtime import load_runtime

    assignment, console = load_assignment(file, options.open_current_bank()), Console()
    record = load_record_if_issued(assignment, issued)
    out = out or Path(f"{file.stem}-page{'.html' if single else ''}")
    main_file = _choose_main_file(out, single, scorm=False)
    _require_replaceable(main_file, scorm=False)
    packages = load_runtime(runtime, console.show_text)
    page = build_homework_page(assignment, record, packages, single, partial(progress_bar, label="Writing"))
    files = {main_file: page.html} | {out / name: data for name, data in page.asset_files.items()}
    write_outputs({**files, **dict.fromkeys([] if single else _find_stale_assets(out, files))}, [file, issued])
    for warning in page.warnings:
        warn(warning)
    contents = format_count(page.student_count, "worksheet") if record else "one worksheet with the textbook numbers"
    size = sum(map(len, files.values())) / 1e6
    console.show_text(f"Wrote {main_file if single else out}: {contents}, {size:.1f} MB.")
    if not single:
        _explain_hosting(console, out)


def _find_stale_assets(folder: Path, new_files: Collection[Path]) -> list[Path]:
    """Return the assets that an earlier export left in the folder, and that the new page does not use."""
    from tutor.site.build import ASSET_FILE_NAME

    return [path for path in folder.glob("*.bin") if ASSET_FILE_NAME.fullmatch(path.name) and path not in new_files]


@contextmanager
def _report_solving(total: int) -> Iterator[Callable[[int], None]]:
    """Yield a function to call with a count of problems just solved. It moves a bar, or prints lines if piped."""
    if sys.stderr.isatty():
        with progress_bar(total, "Solving") as advance:
            yield advance
        return
    solved = 0

    def print_progress(count: int) -> None:
        nonlocal solved
        solved += count
        if solved % _PROBLEMS_PER_PROGRESS_LINE == 0 or solved == total:
            click.echo(f"Solving: {solved} of {total}")

    print_progress(0)
    yield print_progress


def _choose_main_file(out: Path, single: bool, scorm: bool) -> Path:
    """Return the path of the site's main file: `out` itself if it names one, or else index.html or scorm.zip in it.

    Raises TutorError if the ending of `out` does not suit the options, or if a file is where a folder must go.
    """
    ending = out.suffix.lower()
    if (scorm and ending in _ZIP_ENDINGS) or (single and ending in _HTML_ENDINGS):
        return out
    if ending in (*_ZIP_ENDINGS, *_HTML_ENDINGS):
        raise TutorError(
            f"{out}: a .html file is written with --single, a .zip with --scorm, and a folder with neither."
        )
    if out.is_file():
        raise TutorError(f"{out} is a file, and a folder is needed. Choose another -o.")
    return out / ("scorm.zip" if scorm else "index.html")


def _require_replaceable(path: Path, scorm: bool) -> None:
    """Raise TutorError if a file is there that `tutor export site` did not make, such as somebody's own page."""
    from tutor.site.build import GENERATOR_TAG

    if not path.is_file():
        return
    with path.open("rb") as file:
        start = file.read(_SIGNATURE_BYTES)
    if start and (b"imsmanifest.xml" if scorm else GENERATOR_TAG) not in start:
        raise TutorError(f"{path} is there already, and was not made by this command. Move it, or choose another -o.")


def _explain_hosting(console: Console, folder: Path) -> None:
    """Tell the user how to publish a site that was written as a folder, and how to try it first."""
    python = "py" if sys.platform == "win32" else "python3"
    console.show_text("Put the folder on any static host. For one file that opens with a double click, give --single.")
    console.show_text(f'To try it, open http://localhost:8000 after: {python} -m http.server --directory "{folder}"')
