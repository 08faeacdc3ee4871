import gc
import json
import shutil
import sys
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

import tutor
from tutor.bank import cache
from tutor.cli import main
from tutor.folders import cache_folder

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")
ROOT = Path(__file__).parents[1]
# As in the command itself. Frequent collections would search the long-lived caches over and over.
gc.set_threshold(60_000, 200)


def pytest_sessionfinish():
    gc.freeze()  # which spares the several full collections that pytest and Python make on the way out


@pytest.fixture(scope="session", autouse=True)
def shared_cache(tmp_path_factory):
    home = tmp_path_factory.mktemp("shared-home")
    (home / "cache").mkdir()
    with pytest.MonkeyPatch.context() as patch:
        for name in ("TUTOR_BANK", "TUTOR_PROFILE", "TUTOR_ASCII", "NO_COLOR"):
            patch.delenv(name, raising=False)
        for name, value in {"TUTOR_HOME": home, "COLUMNS": 90, "TERM": "xterm", "PYTHONUTF8": 1}.items():
            patch.setenv(name, str(value))
        yield home / "cache"


@pytest.fixture(scope="session")
def bank(shared_cache):
    return tutor.load_bank()


@pytest.fixture
def home(tmp_path, monkeypatch, shared_cache):
    """A scratch working folder, and a fresh record that shares the session's cache."""
    (tmp_path / "home").mkdir()
    own = tmp_path / "home" / "cache"
    if sys.platform == "win32":  # where a symbolic link takes a privilege
        monkeypatch.setattr(cache, "cache_folder", lambda: shared_cache if cache_folder() == own else cache_folder())
    else:
        own.symlink_to(shared_cache)
    (tmp_path / "work").mkdir()
    monkeypatch.setenv("TUTOR_HOME", str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path / "home"


@pytest.fixture
def cli(home):
    """Runs a command, and checks its exit code. With --json it returns the data, else the text."""

    def run(*args, input=None, code=0, now=None, raw=False):
        clock = now and (lambda: now)
        result = CliRunner().invoke(
            main, list(map(str, args)), input=input, obj=clock, catch_exceptions=False, prog_name="tutor"
        )
        assert code is None or result.exit_code == code, result.output
        return json.loads(result.stdout) if "--json" in args and result.exit_code != 2 and not raw else result.output

    return run


@pytest.fixture
def write(home):
    def write(name, content):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(textwrap.dedent(content).encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def examples(home):
    return shutil.copytree(ROOT / "examples", Path("examples"))


@pytest.fixture
def pump(write):
    """Writes a small problem, with any lines changed, into the folder "bank"."""

    def pump(*changes, name="bank/pump.yaml"):
        text = textwrap.dedent("""\
            id: pump
            title: Pump
            time_unit: hour
            params:
              lambda: {value: 0.002, vary: [0.001, 0.003]}
              t1: {value: 100, vary: {from: 50, to: 150, step: 25}}
            model: exponential(rate=lambda)
            statement: A pump fails {{ lambda }} times an hour.
            parts:
              - id: a
                ask: Find R({{ t1 }}).
                answer: R(t1)
            """)
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        return write(name, text)

    return pump
