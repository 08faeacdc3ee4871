"""Builds a Gradescope autograder: a zip that carries this package, the assignment and its problems."""

import re
from collections.abc import Iterator, Sequence
from importlib import metadata
from pathlib import Path

import msgspec

from tutor.bank.library import Bank
from tutor.course.assignment import Assignment
from tutor.course.issuing.record import Issued
from tutor.course.outputs import RECORD_ENDING, zipped
from tutor.course.phrases import some
from tutor.folders import PACKAGE, builtin_bank

_NOT_FOR_MARKING = ("fsrs", "jinja2", "matplotlib", "plotext", "pypdf", "typst", "xlsxwriter")

# Gradescope's own harness needs the system's python3 as it is, so the libraries go in an environment of their own.
_SETUP = """\
#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
if ! python3 -m venv venv; then
    apt-get update && apt-get install -y python3-venv
    python3 -m venv --clear venv
fi
venv/bin/pip install -r requirements.txt -c constraints.txt
"""
_RUN = """\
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


def _files(folder: Path, prefix: str, endings: tuple[str, ...]) -> Iterator[tuple[str, bytes]]:
    for path in sorted(folder.rglob("*")):
        if path.suffix in endings:
            yield f"{prefix}/{path.relative_to(folder).as_posix()}", path.read_bytes()


def _pins() -> str:
    """The versions that this release is tested with, for each version of Python: Gradescope's need not be this one."""
    shipped = PACKAGE / "constraints.txt"
    return (shipped if shipped.is_file() else PACKAGE.parent / "constraints.txt").read_text(encoding="utf-8")


def _requirements() -> str:
    def name(line: str) -> str:
        return re.split(r"[^\w-]", line)[0].lower()

    wanted = {name(line) for line in metadata.requires("reliability-tutor") or () if "extra" not in line}
    return "".join(f"{line}\n" for line in _pins().splitlines() if name(line) in wanted - set(_NOT_FOR_MARKING))


def matching_warnings(issued: Issued | None) -> list[str]:
    students = [each.student for each in issued.handouts] if issued else []
    by_name = [student.label for student in students if not student.address and not student.school_id]
    if not by_name:
        return []
    return [f"With no address or school id on the roster, these are matched by login or by name: {some(by_name)}."]


def autograder_zip(
    assignment: Assignment, bank: Bank, issued: Issued | None, visibility: str, staff: Sequence[str]
) -> bytes:
    files = {
        "setup.sh": _SETUP.encode(),
        "run_autograder": _RUN.replace("VISIBILITY", visibility).encode(),
        "requirements.txt": _requirements().encode(),
        "constraints.txt": _pins().encode(),
        "staff.txt": "\n".join(staff).encode(),
        "assignment.yaml": assignment.path.read_bytes(),
        **dict(_files(PACKAGE, "tutor", (".py",))),
        **dict(_files(builtin_bank(), "tutor/problem_bank", (".yaml",))),
    }
    if issued:
        files[f"assignment{RECORD_ENDING}"] = msgspec.json.encode(msgspec.structs.replace(issued, secret=""))
    for problem in assignment.problems:
        if problem.id not in bank.builtin:  # JSON is YAML too
            files[f"bank/{problem.id}.yaml"] = msgspec.json.format(bank.entries[problem.id].packed)
    return zipped(files)
