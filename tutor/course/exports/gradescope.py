"""Builds a Gradescope autograder: a zip that carries this package, the assignment and its problems."""

import io
import re
import zipfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

import msgspec

from tutor.bank.library import Bank
from tutor.course.assignment import Assignment
from tutor.course.issuing.record import ENDING, Issued
from tutor.folders import PACKAGE, builtin_bank

_NOT_FOR_MARKING = ("fsrs", "jinja2", "matplotlib", "plotext", "typst", "xlsxwriter")

# Gradescope's own harness needs the system's python3 as it is, so the libraries go in an environment of their own.
_SETUP = """\
#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
if ! python3 -m venv venv; then
    apt-get update && apt-get install -y python3-venv
    python3 -m venv --clear venv
fi
venv/bin/pip install -r requirements.txt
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


def _requirements() -> str:
    wanted = [line for line in metadata.requires("reliability-tutor") or () if "extra" not in line]
    return "".join(f"{line}\n" for line in wanted if re.split(r"[^\w-]", line)[0].lower() not in _NOT_FOR_MARKING)


def autograder_zip(assignment: Assignment, bank: Bank, issued: Issued | None, visibility: str) -> bytes:
    files = {
        "setup.sh": _SETUP.encode(),
        "run_autograder": _RUN.replace("VISIBILITY", visibility).encode(),
        "requirements.txt": _requirements().encode(),
        "assignment.yaml": assignment.path.read_bytes(),
        **dict(_files(PACKAGE, "tutor", (".py",))),
        **dict(_files(builtin_bank(), "tutor/problem_bank", (".yaml",))),
    }
    if issued:
        files[f"assignment{ENDING}"] = msgspec.json.encode(msgspec.structs.replace(issued, secret=""))
    for problem in assignment.problems:
        if problem.id not in bank.builtin:  # JSON is YAML too
            files[f"bank/{problem.id}.yaml"] = msgspec.json.format(bank.entries[problem.id].packed)
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.compress_type = (3, zipfile.ZIP_DEFLATED)  # 3 is Unix, whose modes these are
            entry.external_attr = (0o100755 if data.startswith(b"#!") else 0o100644) << 16
            archive.writestr(entry, data)
    return output.getvalue()
