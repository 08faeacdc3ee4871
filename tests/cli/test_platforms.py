"""What differs on Windows, tested on every system."""

import os
import re
import sys
from pathlib import Path
from types import SimpleNamespace

import click.core
import pytest
from packaging.requirements import Requirement

from tutor.cli import main
from tutor.render.terminal import to_ascii

ROOT = Path(__file__).parents[2]


def test_a_star_in_a_formula_is_not_a_wildcard(write, monkeypatch, capsys):
    write("2023", "")
    monkeypatch.setattr(click.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr(sys, "argv", ["tutor", "calc", "2*3"])
    main(prog_name="tutor", standalone_mode=False)
    assert capsys.readouterr().out.split()[-1] == "6"


@pytest.mark.parametrize(
    ("typed", "students"), [("in/*.csv", {"1", "2"}), ("~/in/a.csv", {"1"}), ("in/[a].csv", {"2"})]
)
def test_files_are_expanded_where_the_shell_does_not(cli, write, monkeypatch, typed, students):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(Path.cwd()))
    write("hw.yaml", "title: HW\nproblems: [cfr-3.b]")
    write("in/a.csv", "student,cfr-3.b\n1,0.926\n")
    write("in/[a].csv", "student,cfr-3.b\n2,0.926\n")
    assert {student["id"] for student in cli("grade", "hw.yaml", typed, "--json")["students"]} == students


@pytest.mark.parametrize(
    ("system", "machine", "has_wheel"),
    [
        ("win32", "AMD64", True),
        ("win32", "ARM64", False),
        ("darwin", "arm64", True),
        ("darwin", "x86_64", True),
        ("linux", "x86_64", True),
        ("linux", "aarch64", True),
    ],
)
@pytest.mark.parametrize("file", ["pyproject.toml", "constraints.txt"])
def test_typst_is_asked_for_only_where_it_has_a_wheel(file, system, machine, has_wheel):
    line = re.search(r'(?<=")typst>[^"]+|^typst==.+', (ROOT / file).read_text(encoding="utf-8"), re.MULTILINE)[0]
    assert Requirement(line).marker.evaluate({"sys_platform": system, "platform_machine": machine}) == has_wheel


@pytest.fixture
def without_typst(monkeypatch, examples):
    monkeypatch.setitem(sys.modules, "typst", None)


@pytest.mark.parametrize(
    ("command", "advice", "instead"),
    [
        ("key cfr-3", "Give --format html", "key cfr-3 --format html"),
        ("key cfr-3 --out key.pdf", "Give --format html", "key cfr-3 --out key.html"),
        (
            "assign examples/hw3.yaml examples/roster.csv",
            "Give --format html",
            "assign examples/hw3.yaml examples/roster.csv --format html",
        ),
        (
            "grade examples/hw3.yaml examples/answers.csv --solutions",
            "Leave out --solutions",
            "grade examples/hw3.yaml examples/answers.csv",
        ),
    ],
)
def test_without_typst_a_pdf_is_refused_and_the_advice_works(cli, without_typst, command, advice, instead):
    before = set(Path().rglob("*"))
    assert f"A PDF needs the typst library, which this computer does not have. {advice}" in cli(
        *command.split(), code=2
    )
    assert set(Path().rglob("*")) == before
    cli(*instead.split())
    assert set(Path().rglob("*")) > before


def test_quotation_marks_survive_a_pipe_that_is_not_unicode():
    assert to_ascii("“1÷2” isn’t") == '"1/2" isn\'t'
