"""export site: the practice page."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from tutor.cli import options
from tutor.cli.console import Console, progress_bar, warn
from tutor.errors import TutorError


@click.command()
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
@click.option(
    "--runtime",
    type=options.FILE,
    envvar="TUTOR_RUNTIME",
    metavar="DIR",
    help="Take the runtime's packages from here, and fetch nothing. Also TUTOR_RUNTIME.",
)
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

    It holds the whole bank, or the problems chosen. The first build fetches its runtime with npm and pip.

    \b
    Examples:
      tutor export site --topic weibull -o weibull-site
      tutor export site ch52-2 cfr-1 --single -o practice.html
      tutor export site --source cfr --scorm --title "Constant rates"
    """
    from tutor.course.phrases import counted
    from tutor.files import write_together
    from tutor.site import build
    from tutor.site.runtime import obtain

    if single and scorm:
        raise click.UsageError("Give --single or --scorm, not both.")
    bank, console = options.current_bank(), Console()
    chosen = list(dict.fromkeys(options.chosen_ids(bank, ids, True, topics, sources)))
    target = _target(out, single, scorm)
    packages = obtain(runtime, console.tell)
    with progress_bar(len(chosen), "Solving") as tick:
        parcel, warnings = build.parcel_of(bank, chosen, title, variants, tick)
    for warning in warnings:
        warn(warning)
    made = build.Site(parcel, packages)
    is_folder = not (single or scorm)
    if is_folder:
        files = {out / name: data for name, data in build.folder(made).items()}
        stale = [path for path in out.glob("*.bin") if build.ASSET.fullmatch(path.name) and path not in files]
    else:
        files = {target: build.single(made) if single else build.scorm(made)}
        stale = []
    write_together({**files, **dict.fromkeys(stale)})
    problems, size = counted(len(parcel.seeds), "problem"), sum(map(len, files.values())) / 1e6
    console.tell(f"Wrote {out if is_folder else target}: {problems}, {size:.1f} MB.")
    if is_folder:
        python = "py" if sys.platform == "win32" else "python3"
        console.tell("Put the folder on any static host. For one file that opens with a double click, give --single.")
        console.tell(f'To try it, open http://localhost:8000 after: {python} -m http.server --directory "{out}"')


def _target(out: Path, single: bool, scorm: bool) -> Path:
    """The main file. Somebody's own page is never written over."""
    from tutor.site.build import GENERATOR

    endings: set[str] = set()
    if scorm:
        endings = {".zip"}
    elif single:
        endings = {".html", ".htm"}
    if out.suffix.lower() in {".zip", ".html", ".htm"} - endings:
        raise TutorError(
            f"{out}: a .html file is written with --single, a .zip with --scorm, and a folder with neither."
        )
    target = out if out.suffix.lower() in endings else out / ("scorm.zip" if scorm else "index.html")
    if target != out and out.is_file():
        raise TutorError(f"{out} is a file, and a folder is needed. Choose another -o.")
    if target.is_file():
        with target.open("rb") as file:
            start = file.read(2000)
        if start and (b"imsmanifest.xml" if scorm else GENERATOR) not in start:
            raise TutorError(
                f"{target} is there already, and was not made by this command. Move it, or choose another -o."
            )
    return target
