"""Assembles the practice site in one of its three forms: a folder, a single HTML file, or a SCORM package.

Call `build_bundle` to solve the problems, and then one of the other `build_` functions. None of them saves the site.
"""

import base64
import hashlib
import json
import re
import zipfile
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import jinja2
from msgspec import structs

from tutor.bank.cache import PrecomputedResults
from tutor.bank.contents import FolderContents
from tutor.bank.loading import Bank
from tutor.bank.schema import Catalogue
from tutor.errors import TutorError, printable
from tutor.folders import PACKAGE
from tutor.lessons.library import LessonLibrary
from tutor.site.assets import compress_assets, make_zip, pack_bundle, pack_runtime
from tutor.site.browser.bundle import SiteBundle
from tutor.site.precompute import PrecomputedProblem, precompute_problems
from tutor.site.prerender import prerender_screens
from tutor.site.runtime import RuntimeFiles, list_licence_notices
from tutor.site.scripts import join_modules, read_static
from tutor.version import __version__

# By these two, a later export recognises the files that it may replace.
GENERATOR_TAG = b'<meta name="generator" content="reliability-tutor'
ASSET_FILE_NAME = re.compile(r"tutor-[a-z]+-[0-9a-f]{12}\.bin")

_HASH_DIGITS = 12  # as in ASSET_FILE_NAME
_SERVICE_WORKER_FILE = "tutor-offline.js"  # browsers look for a new version under this name, so it must not change


class Site(NamedTuple):
    """All that a practice site is built from: its solved problems, and the files of the packages that it runs on."""

    bundle: SiteBundle
    packages: RuntimeFiles


def build_bundle(
    bank: Bank, ids: Sequence[str], title: str, variants: int, tick: Callable[[int], None]
) -> tuple[SiteBundle, list[str]]:
    """Solve the problems with these ids for the page, and return their bundle and a list of warnings for the user.

    Each problem gets the textbook numbers and up to `variants` sets of fresh ones. `tick(1)` is called after each.
    A problem that the page cannot mark is left out with a warning, and TutorError is raised if none remains.
    """
    contents = _select_contents(bank, ids)
    solved = precompute_problems(contents, variants, tick)
    warnings = _list_warnings(solved)
    usable = [entry for entry in contents.entries if not solved[entry.id].why_left_out]
    if not usable:
        raise TutorError("\n".join([*warnings, "That leaves no problem for the site."]))
    results: dict[str, PrecomputedResults | None] = {entry.id: solved[entry.id].results for entry in usable}
    seeds = {entry.id: solved[entry.id].seeds for entry in usable}
    library, practised = LessonLibrary(bank), {topic for entry in usable for topic in entry.topics}
    unpractised = [topic for topic in library.topics if topic not in bank.topics]  # these lessons have no problems
    lessons = library.pack([*sorted(practised), *unpractised], seeds.keys())
    contents = FolderContents(usable, contents.catalogues, [], packed_lessons=lessons)
    return SiteBundle(printable(title), contents, seeds, results), warnings


def build_folder(site: Site) -> dict[str, bytes]:
    """Return the site as files for a web host, by name: index.html, its assets, and the script for working offline.

    An asset's name has a hash of its content, so that a browser never mixes a cached old file with new ones.
    """
    assets = _pack_site(site)
    names = name_asset_files(assets)
    index = _render_index(site, assets, names)
    contents = {"index": _short_hash(index), "files": sorted(set(names.values()))}
    service_worker = f"globalThis.site = {json.dumps(contents)};\n{read_static('service_worker.js')}"
    files = {names[name]: data for name, data in assets.items()}
    return {**files, "index.html": index, _SERVICE_WORKER_FILE: service_worker.encode()}


def name_asset_files(assets: Mapping[str, bytes]) -> dict[str, str]:
    """Return the file name under which a web host serves each asset, keyed by the asset's name.

    It is "tutor-PREFIX-HASH.bin". PREFIX is the asset's name up to any colon, and HASH is a short hash of its bytes.
    """
    return {name: f"tutor-{name.partition(':')[0]}-{_short_hash(data)}.bin" for name, data in assets.items()}


def build_single_file(site: Site, scorm: bool = False) -> bytes:
    """Return the whole site as one HTML file, with its assets inside it. With `scorm`, it reports a SCORM score."""
    return _render_index(site, _pack_site(site), {}, scorm)


def build_scorm_package(site: Site) -> bytes:
    """Return the site as a SCORM 1.2 zip file, to upload to a learning management system (LMS).

    It holds the single-file form, since an LMS may serve separate assets with the wrong content types.
    """
    title = site.bundle.title
    manifest = render_template("imsmanifest.xml", title=title, identifier=_short_hash(title.encode()))
    files = {"imsmanifest.xml": manifest.encode(), "index.html": build_single_file(site, scorm=True)}
    return make_zip(files, zipfile.ZIP_DEFLATED)


def _select_contents(bank: Bank, ids: Sequence[str]) -> FolderContents:
    """Return a bank's contents cut down to these problems, and to the errata in the theory of their texts."""
    # An entry's origin is a path on this computer, which must not be published.
    entries = [structs.replace(bank.entries[id], origin=id) for id in ids]
    sources = {entry.source for entry in entries}
    errata = tuple(
        erratum for erratum in bank.theory_errata if erratum.source is None or erratum.source.text in sources
    )
    topics = bank.topic_titles | bank.topics  # a topic may have a lesson and no problem
    units = tuple(bank.group_into_units(topics))
    catalogue = Catalogue(texts=bank.source_titles, topics=topics, units=units, errata=errata)
    return FolderContents(entries, [catalogue], [])


def _list_warnings(solved: Mapping[str, PrecomputedProblem]) -> list[str]:
    """Return a warning for each problem that is left out, and for each in which the page cannot carry an error."""
    left_out = [f"{id} is left out: {problem.why_left_out}." for id, problem in solved.items() if problem.why_left_out]
    return left_out + [
        f"In {id}, the page cannot carry an error forward. An answer that might be one is left unmarked."
        for id, problem in solved.items()
        if not problem.can_carry_errors
    ]


def _pack_site(site: Site) -> dict[str, bytes]:
    """Return all of the site's assets, gzipped, by name. The screens come first, so that they can be read soonest."""
    screens = prerender_screens(site.bundle, _render_help(site.packages))
    return compress_assets(screens | pack_bundle(site.bundle) | pack_runtime(site.packages))


def _render_index(site: Site, assets: Mapping[str, bytes], file_names: Mapping[str, str], scorm: bool = False) -> bytes:
    """Return index.html. It loads the assets from the files of these names or, if there are none, holds them itself."""
    settings = {"scorm": scorm, "serviceWorker": _SERVICE_WORKER_FILE if file_names else None}
    return render_page("index.html", "main.js", assets, file_names, settings, title=site.bundle.title)


def render_page(
    template: str,
    entry: str,
    assets: Mapping[str, bytes],
    file_names: Mapping[str, str],
    own_settings: Mapping[str, object],
    **values: object,
) -> bytes:
    """Return the bytes of a site's HTML page, made from a Jinja template with its script and style sheet inlined.

    The script is the JavaScript module `entry` with its imports. `assets` are the data files that the page needs, by
    name. Those in `file_names` are fetched from the files named there, and the others are embedded in base64.
    `own_settings` is passed to the script, and `values` to the template.
    """
    script = join_modules(entry)
    embedded = {name: base64.b64encode(data).decode() for name, data in assets.items() if name not in file_names}
    settings = {
        **own_settings,
        "worker": read_static("worker.js"),
        "assets": {name: {"size": len(data), "file": file_names.get(name)} for name, data in assets.items()},
    }
    return render_template(
        template,
        version=__version__,
        style=read_static("style.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        settings=settings,
        embedded=embedded,
        **values,
    ).encode()


def _render_help(packages: RuntimeFiles) -> str:
    """Return the HTML of the Help view, which ends with the licences of the packages."""
    return render_template("help.html", licences=list_licence_notices(packages), version=__version__)


def render_template(name: str, **values: object) -> str:
    """Render the Jinja template of this name in tutor/site/templates with `values`, which are escaped for HTML."""
    return _jinja_environment().get_template(name).render(values)


@cache
def _jinja_environment() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader(PACKAGE / "site" / "templates")
    return jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)


def _short_hash(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:_HASH_DIGITS]
