"""Build a Gradescope autograder: a zip that carries this package, the assignment and its problems.

Gradescope runs the zip's setup.sh once, and its run_autograder for each submission. That script starts
`tutor.course.exports.autograder`.
"""

import os
import re
from collections.abc import Callable, Sequence
from importlib import metadata
from pathlib import Path

import msgspec
from msgspec.structs import replace

from tutor.bank.loading import Bank
from tutor.bank.problem import Problem
from tutor.course.assignment import Assignment
from tutor.course.issuing.record import IssuedRecord
from tutor.course.outputs import RECORD_ENDING, build_zip
from tutor.files import read_bytes
from tutor.folders import PACKAGE, builtin_bank
from tutor.markup.bank_folder import MAX_ATTACHMENT_BYTES
from tutor.phrases import format_short_list

_LIBRARIES_NOT_NEEDED = {"fsrs", "jinja2", "matplotlib", "plotext", "pypdf", "typst", "xlsxwriter"}  # for marking

# Gradescope's own harness needs the system's python3 as it is, so the libraries go in an environment of their own.
_SETUP_SCRIPT = """\
#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
if ! python3 -m venv venv; then
    apt-get update && apt-get install -y python3-venv
    python3 -m venv --clear venv
fi
venv/bin/pip install -r requirements.txt -c constraints.txt
"""
_RUN_SCRIPT = """\
#!/usr/bin/env bash
# Gradescope starts this in /autograder. To try it elsewhere, start it in a folder laid out alike.
root="$PWD"
[ -d "$root/source" ] || root=/autograder
mkdir -p "$root/results"
echo '{"score": 0, "output": "The autograder failed. Please tell your instructor."}' > "$root/results/results.json"
python="$root/source/venv/bin/python"
[ -x "$python" ] || python=python3
cd "$root/source" && TUTOR_HOME="$root/source/home" "$python" -m tutor.course.exports.autograder "$root" VISIBILITY
"""


def build_autograder_zip(
    assignment: Assignment, bank: Bank, issued: IssuedRecord | None, visibility: str, staff: Sequence[str]
) -> bytes:
    """Return the zip to upload to Gradescope as an assignment's autograder.

    `issued` is the record of the numbers that each student was given; with None, everybody is marked with the
    textbook numbers. `visibility` is Gradescope's word for when students see their marks, such as
    "after_due_date". `staff` lists the email addresses whose uploads are trials.
    """
    files = {
        "setup.sh": _SETUP_SCRIPT.encode(),
        "run_autograder": _RUN_SCRIPT.replace("VISIBILITY", visibility).encode(),
        "requirements.txt": _list_requirements().encode(),
        "constraints.txt": _read_constraints().encode(),
        "staff.txt": "\n".join(staff).encode(),
        "assignment.yaml": assignment.path.read_bytes(),
        **_collect_files(PACKAGE, "tutor", _is_code_or_data),
        # The built-in bank does not load without its images and data files. Marking needs no lessons.
        **_collect_files(builtin_bank(), "tutor/problem_bank", lambda path: path.suffix != ".md"),
    }
    if issued:  # marking needs the numbers, but not the secret that they were drawn with
        files[f"assignment{RECORD_ENDING}"] = msgspec.json.encode(msgspec.structs.replace(issued, secret=""))
    for problem in assignment.problems:
        if problem.id not in bank.builtin_ids:
            files |= _collect_problem(problem, bank.entries[problem.id].attachments)
    return build_zip(files)


def _collect_problem(problem: Problem, attachments: Sequence[str]) -> dict[str, bytes]:
    """Return a problem's file, and the images and data files that it names, by their names in the zip."""
    # As in the author's file, a parameter that is read from a data file has no value of its own.
    params = {name: replace(param, value=()) if param.file else param for name, param in problem.spec.params.items()}
    as_json = msgspec.json.format(msgspec.json.encode(replace(problem.spec, params=params)))  # which is valid YAML
    if not attachments:
        return {f"bank/{problem.id}.yaml": as_json}
    folder = Path(os.path.abspath(problem.origin.rpartition(":")[0])).parent
    paths = [Path(os.path.normpath(folder / name)) for name in attachments]
    top = os.path.commonpath([folder, *paths])
    files = {folder / f"{problem.id}.yaml": as_json, **{path: read_bytes(path, MAX_ATTACHMENT_BYTES) for path in paths}}
    return {f"bank/{problem.id}/{path.relative_to(top).as_posix()}": data for path, data in files.items()}


def list_matching_warnings(issued: IssuedRecord | None) -> list[str]:
    """Return a warning that lists the students whom the autograder can recognise only by their login or name.

    Those are the students in the issued record with neither an email address nor a school id. If there are none, or
    there is no record, the list is empty.
    """
    students = [handout.student for handout in issued.handouts] if issued else []
    labels = [student.label for student in students if not student.address and not student.school_id]
    if not labels:
        return []
    return [
        "With no address or school id on the roster, these are matched by login or by name: "
        f"{format_short_list(labels)}."
    ]


def list_hand_marking_warnings(assignment: Assignment) -> list[str]:
    """Return a warning that names the parts which the autograder leaves out, if any are marked by hand."""
    keys = [key for key, assigned in assignment.parts.items() if assigned.part.spec.by_hand]
    advice = "Add a manually graded question for each in Gradescope, and leave its points out of the autograder's."
    return [f"The autograder leaves out what is marked by hand: {', '.join(keys)}. {advice}"] if keys else []


def _collect_files(folder: Path, folder_in_zip: str, is_wanted: Callable[[Path], bool]) -> dict[str, bytes]:
    """Return the wanted files below a folder, by their names in the zip. `is_wanted` is given relative paths."""
    files = {}
    for path in sorted(folder.rglob("*")):
        relative = path.relative_to(folder)
        if is_wanted(relative) and path.is_file():
            files[f"{folder_in_zip}/{relative.as_posix()}"] = path.read_bytes()
    return files


def _is_code_or_data(path: Path) -> bool:
    """Return whether a path within this package is Python source, or is in a `data` folder, as word lists are."""
    folders = path.parent.parts
    return path.suffix == ".py" or ("data" in folders and "__pycache__" not in folders)


def _read_constraints() -> str:
    """Return constraints.txt, which pins the libraries for every version of Python: Gradescope's may not be ours."""
    installed, in_checkout = PACKAGE / "constraints.txt", PACKAGE.parent / "constraints.txt"
    return (installed if installed.is_file() else in_checkout).read_text(encoding="utf-8")


def _list_requirements() -> str:
    """Return the text of requirements.txt: the pinned versions of the direct dependencies that marking needs."""
    dependencies = [line for line in metadata.requires("reliability-tutor") or () if "extra" not in line]
    needed = set(map(_parse_library_name, dependencies)) - _LIBRARIES_NOT_NEEDED
    return "".join(f"{line}\n" for line in _read_constraints().splitlines() if _parse_library_name(line) in needed)


def _parse_library_name(requirement: str) -> str:
    return re.split(r"[^\w-]", requirement)[0].lower()
