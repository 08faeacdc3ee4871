import csv
import io
import json
import zipfile
from pathlib import Path

import pytest

ROSTER = "student,name,email\n007,Ada Ng,ada@example.edu\n008,Bo Roy,bo@example.edu\n"


def summarised(outcome):
    outcome["scores"] = {student["id"]: student["score"] for student in outcome["students"]}
    outcome["kinds"] = sorted(query["kind"] for query in outcome["review"])
    return outcome


@pytest.fixture
def grade(cli, write):
    """Marks a sheet against cfr-3, whose answers are 1/130, 0.926 and 13.7."""

    def grade(sheet, *args, name="answers.csv", settings="", roster=None, overrides=None, code=0):
        write("hw.yaml", f"title: HW\nproblems: [cfr-3]\n{settings}\n")
        if sheet is not None:
            write(name, sheet)
        if roster:
            args = (*args, "--roster", write("roster.csv", ROSTER if roster is True else roster))
        if overrides:
            write("hw.overrides.yaml", overrides)
        outcome = cli("grade", "hw.yaml", name, "--json", *args, code=code)
        return summarised(outcome) if code == 0 else outcome

    return grade


@pytest.fixture
def run(cli):
    """Any command that gives students and a review list."""
    return lambda *args: summarised(cli(*args, "--json"))


@pytest.fixture
def assign(cli, write):
    """Issues hw.yaml to a roster, and gives the record's handouts by id, or else the command's output."""

    def assign(roster=ROSTER, *args, code=0, text=False):
        if not Path("hw.yaml").exists():
            write("hw.yaml", "title: HW\nproblems: [cfr-3]\n")
        output = cli("assign", "hw.yaml", write("roster.csv", roster), "--format", "md", *args, code=code)
        if code or text:
            return output
        return {each["student"]["id"]: each for each in json.loads(Path("hw.issued.json").read_bytes())["handouts"]}

    return assign


@pytest.fixture
def table():
    def table(path):
        with open(path, encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))

    return table


@pytest.fixture
def zipped():
    def zipped(files):
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return data.getvalue()

    return zipped
