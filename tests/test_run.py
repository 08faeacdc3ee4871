"""run.py in a scratch checkout. The programs that it starts are stood in for."""

import importlib.util
import shutil
import sys
from pathlib import Path
from unittest.mock import Mock

import pytest

ROOT = Path(__file__).parents[1]


def load(folder):
    """The script as it would run from `folder`, and a list of the commands that it starts."""
    spec = importlib.util.spec_from_file_location("run", folder / "run.py")
    run, started = importlib.util.module_from_spec(spec), []
    spec.loader.exec_module(run)
    run.signal = Mock()
    run.can_run = lambda *_: (run.BIN / "python").exists()

    def call(command, **_):
        started.append(command)
        if "venv" in command:
            run.BIN.mkdir(parents=True, exist_ok=True)
            (run.BIN / "python").touch()
        if "pip" in command:
            (run.BIN / "tutor").touch()
            return int((folder / "offline").exists())
        return 0

    run.subprocess = Mock(call=call)
    return run, started


def start(folder, *arguments):
    """What one start does: "venv", "pip", and the tutor's own command."""
    run, started = load(folder)
    assert run.main(list(arguments)) == 0
    return [command[2] if command[1] == "-m" else " ".join(command[1:]) for command in started]


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "my tutor"
    folder.mkdir()
    for name in ("run.py", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, folder)
    return folder


def test_it_sets_up_once_and_starts_a_quiz_or_the_command_given(checkout):
    assert start(checkout) == ["venv", "pip", "quiz"]
    assert start(checkout, "calc", "2*3") == ["calc 2*3"]


def test_an_install_that_failed_is_tried_again(checkout):
    (checkout / "offline").touch()
    with pytest.raises(SystemExit, match="could not be installed"):
        start(checkout)
    (checkout / "offline").unlink()
    assert start(checkout) == ["pip", "quiz"]


def test_an_environment_whose_python_is_gone_is_rebuilt(checkout):
    start(checkout)
    next(checkout.glob(".venv/*/python")).unlink()
    assert start(checkout) == ["venv", "pip", "quiz"]


def test_new_pins_or_a_move_install_again(checkout):
    start(checkout)
    (checkout / "constraints.txt").write_bytes(b"")
    assert start(checkout) == ["pip", "quiz"]
    assert start(checkout.rename(checkout.with_name("moved"))) == ["pip", "quiz"]


def test_an_old_python_is_told_so(checkout):
    run, _ = load(checkout)
    run.sys = Mock(version_info=(3, 9, 6), version="3.9.6 (default)", exit=sys.exit)
    with pytest.raises(SystemExit, match=r"3\.10 or later is needed, and this is 3\.9\.6"):
        run.main([])


def test_a_formula_that_lost_its_caret_is_refused(checkout, monkeypatch):
    monkeypatch.setenv("TUTOR_CMD_LINE", r'cmd.exe /c ""C:\a^b\run.cmd" calc 2^3"')
    with pytest.raises(SystemExit, match=r"py run\.py"):
        start(checkout, "calc", "23")
    assert start(checkout, "calc", "2^3")[-1] == "calc 2^3"


def test_the_batch_file_has_the_line_endings_that_cmd_needs():
    script = (ROOT / "run.cmd").read_bytes()
    assert script.count(b"\r\n") == script.count(b"\n") > 0
