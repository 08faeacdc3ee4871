"""Starts the tutor from this folder, without make: `python run.py` for a quiz, or `python run.py COMMAND`.

The first run builds .venv. This file keeps to syntax that old Pythons can read, so that it can tell them so.
"""

import hashlib
import os
import shlex
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).absolute().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
STAMP = VENV / "run.stamp"  # make's own, so that the two share one environment


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 10):  # noqa: UP036
        sys.exit("Python 3.10 or later is needed, and this is " + sys.version.split()[0] + ".")
    if lost_a_caret(arguments):
        sys.exit("PowerShell drops each ^ on its way to run.cmd. Start with py run.py instead, or write ** for ^.")
    if not is_ready():
        set_up()
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C reaches the tutor too, and is for it to answer
    environment = {**os.environ, "TUTOR_COMMAND": own_command()}
    return subprocess.call([str(BIN / "tutor"), *(arguments or ["quiz"])], env=environment)


def own_command() -> str:
    """What the tutor suggests in place of its own name, which is not on this user's path."""
    if os.name == "nt":
        return r".\run.cmd" if Path.cwd() == ROOT else 'py "' + str(ROOT / "run.py") + '"'
    return "python3 " + shlex.quote(sys.argv[0])


def lost_a_caret(arguments: "list[str]") -> bool:
    """Whether 2^3 was typed and 23 arrived. run.cmd passes on the line that its cmd.exe was started with."""
    typed = os.environ.get("TUTOR_CMD_LINE", "").lower().partition("run.cmd")[2]
    return typed.count("^") > "".join(arguments).count("^")


def fingerprint() -> bytes:
    """The folder's path is part of it, because an environment that has been moved points to where it was."""
    sources = (ROOT / "pyproject.toml").read_bytes() + (ROOT / "constraints.txt").read_bytes()
    return hashlib.sha256(os.fsencode(ROOT) + sources).hexdigest().encode()


def is_ready() -> bool:
    is_current = STAMP.is_file() and STAMP.read_bytes() == fingerprint()
    return is_current and any(BIN.glob("tutor*")) and can_run("-c", "")  # the Python behind it may have been removed


def can_run(*arguments: str) -> bool:
    try:
        return subprocess.run([str(BIN / "python"), "-I", *arguments], input=b"", capture_output=True).returncode == 0
    except OSError:
        return False


def set_up() -> None:
    print("Setting up .venv, once. This takes a minute or two.", file=sys.stderr, flush=True)
    STAMP.unlink(missing_ok=True)
    if not can_run("-m", "pip", "--version"):
        step([sys.executable, "-m", "venv", "--clear", str(VENV)], "Python could not make .venv in " + str(ROOT) + ".")
    pip = [str(BIN / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    step(
        [*pip, "--constraint", "constraints.txt", "--editable", "."],
        "The libraries could not be installed. They need the internet, and a 64-bit Python.",
    )
    # Before 3.13, Python on Windows reads this path in the local code page, and so loses a folder called José.
    for pointer in VENV.glob("Lib/site-packages/*reliability_tutor.pth"):
        pointer.write_text(os.path.relpath(ROOT, pointer.parent), encoding="ascii")
    STAMP.write_bytes(fingerprint())


def step(command: "list[str]", failure: str) -> None:
    """Leaves standard input and output alone: they may be piped to and from the tutor."""
    if subprocess.call(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr):
        sys.exit(failure + " Run this again to retry.")


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("Stopped. Run this again to finish setting up.")
