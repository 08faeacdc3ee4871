import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader


@pytest.fixture
def issued(cli, write, pump, monkeypatch):
    """Three students with their own numbers for an instructor's problem and a built-in one."""
    pump("[0.001, 0.003]", "{from: 0.0005, to: 0.005, step: 0.0001}")
    monkeypatch.setenv("TUTOR_BANK", "bank")
    write("hw.yaml", "title: HW\nsecret: fixed\nproblems: [pump, concepts-2.a]")
    write("roster.csv", "student,name,email\n007,Ada,ada@example.edu\n008,Bo,bo@example.edu\n009,Cy,cy@example.edu\n")
    cli("assign", "hw.yaml", "roster.csv", "--format", "md")
    return {(row["student"], row["problem"]): row["value"] for row in cli("key", "hw.yaml", "--json")}


def sheet(issued, whose):
    rows = (f"{id},{issued[source, 'pump']:.5f},{issued[source, 'concepts-2']}\n" for id, source in whose.items())
    return "student,pump,concepts-2.a\n" + "".join(rows)


def test_a_late_student_and_edited_ranges_change_nobodys_numbers(cli, write, pump, issued):
    pump("[0.001, 0.003]", "[0.009]")
    write("roster.csv", "student\n001\n009\n007\n")
    assert cli("assign", "hw.yaml", "roster.csv", "--format", "md", "--json")["new"] == ["001"]
    now = {(row["student"], row["problem"]): row["value"] for row in cli("key", "hw.yaml", "--json")}
    assert issued.items() < now.items()
    outcome = cli(
        "grade", "hw.yaml", write("a.csv", sheet(now, {id: id for id in ("001", "007", "008", "009")})), "--json"
    )
    assert ([student["score"] for student in outcome["students"]], outcome["review"]) == ([2] * 4, [])


def test_a_changed_model_is_reported(cli, write, pump, issued):
    pump("rate=lambda", "rate=2*lambda")
    review = cli("grade", "hw.yaml", write("a.csv", sheet(issued, {"007": "007"})), "--json")["review"]
    assert review[0]["kind"] == "problem-changed"


def test_answers_that_fit_another_student(cli, write, issued):
    review = cli(
        "grade", "hw.yaml", write("a.csv", sheet(issued, {"007": "008", "008": "008", "009": "009"})), "--json"
    )["review"]
    assert [(query["kind"], query["student"], "008" in query["message"]) for query in review] == [
        ("other-numbers", "007", True)
    ] * 2


def test_a_worksheet_has_the_students_numbers_and_no_secrets(cli, issued):
    cli("assign", "hw.yaml", "roster.csv")
    handout = json.loads(Path("hw.issued.json").read_text())["handouts"][0]
    text = PdfReader("hw-handout/worksheets/007.pdf").pages[0].extract_text()
    assert handout["params"]["pump"]["lambda"] in text
    assert not any(secret in text for secret in (handout["seed"], "seed", "fixed", f"{issued['007', 'pump']:.3f}"))


def test_the_answer_sheet_is_text_and_a_filled_one_is_kept(cli, issued):
    book = openpyxl.load_workbook(path := "hw-handout/answers.xlsx")
    assert (book.active["A2"].value, book.active["C2"].number_format) == ("007", "@")
    book.active["C2"] = f"{issued['007', 'pump']:.4f}"
    book.save(path)
    assert cli("assign", "hw.yaml", "roster.csv", "--format", "md", "--json")["sheet"].endswith("answers-2.xlsx")
    assert [student["score"] for student in cli("grade", "hw.yaml", path, "--json")["students"]] == [1, 0, 0]


@pytest.mark.parametrize(("content", "message"), [("{", "damaged"), ('{"format": 2}', "Upgrade")])
def test_an_unusable_record_is_left_alone(cli, write, issued, content, message):
    write("hw.issued.json", content)
    assert message in cli("assign", "hw.yaml", "roster.csv", code=2)
    assert Path("hw.issued.json").read_text() == content


@pytest.mark.parametrize("target", ["hw.issued.json", "hw.yaml", "roster.csv"])
def test_a_key_is_never_written_over_what_it_came_from(cli, issued, target):
    before = Path(target).read_bytes()
    assert "Choose another --out" in cli("key", "hw.yaml", "--format", "csv", "-o", target, code=2)
    assert Path(target).read_bytes() == before


def test_a_guessed_encoding_is_named(cli, write, issued):
    roster = write("r.csv", "id,name\n7,Zoë\n".encode("cp1252"))
    assert "Warning: r.csv: This is not Unicode" in cli("assign", "hw.yaml", roster, "--format", "md")


def test_a_roster_with_a_repeated_id(cli, write, issued):
    assert 'r.csv:3: "a" is also in row 2' in cli("assign", "hw.yaml", write("r.csv", "id\na\na\n"), code=2)


@pytest.mark.parametrize(
    ("user", "files", "score", "words"),
    [
        ({"email": "BO@example.edu", "sid": None}, {"a.csv": "008"}, 2, ""),
        ({"email": "x@example.edu", "sid": "008"}, {"a.csv": "007"}, 0, ""),
        ({"sid": "008"}, {"a.csv": "007", "b.csv": "008"}, 2, "pump.a is answered more than once"),
        ({"email": "bo@example.edu"}, {}, 0, "No answers were found"),
        ({"email": "bo@example.edu"}, {"a.xlsx": b"PK\x03\x04"}, 0, "damaged"),
        ({"email": "stranger@example.edu"}, {"a.csv": "008"}, 0, "not on the list"),
    ],
)
@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
def test_gradescope(cli, write, issued, user, files, score, words):
    cli("export", "gradescope", "hw.yaml")
    with zipfile.ZipFile("hw-autograder.zip") as archive:
        assert [archive.getinfo(name).external_attr >> 16 & 0o777 for name in ("setup.sh", "run_autograder")] == [
            0o755
        ] * 2
        assert b"fixed" not in archive.read("assignment.issued.json")
        archive.extractall("root/source")
    shutil.rmtree("bank")
    write("root/submission_metadata.json", json.dumps({"users": [user]}))
    for name, content in files.items():
        write(f"root/submission/{name}", content if isinstance(content, bytes) else sheet(issued, {"008": content}))
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    subprocess.run(
        ["bash", shutil.copy("root/source/run_autograder", "root").removeprefix("root/")],
        cwd="root",
        env=env,
        check=True,
    )
    results = json.loads(Path("root/results/results.json").read_text())
    assert (results["score"], results["output_format"]) == (score, "text")
    assert words in results["output"]
    assert sum(test["score"] for test in results.get("tests", [])) == score
