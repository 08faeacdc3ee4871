"""Reading course systems' downloads, and writing the gradebooks, quizzes and autograders that they import."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tutor.course.exports import gradescope
from tutor.folders import PACKAGE

DUE = "deadline: 2027-03-12 23:59\ntimezone: UTC"
CANVAS = 'Student,ID,SIS Login ID,Section\nPoints Possible,,,\n"Ng, Ada",51,ang,A\n"Røy, Bo Li",52,broy,A\n'
LINES = "cfr-3.a: 1/130\ncfr-3.b: 0.926\n"

# In each, Ada has two parts right and is on time, and Bo is late.
EXPORTS = {
    "canvas student analysis": "name,id,sis_id,section,section_id,submitted,attempt,"
    "71: cfr-3.a: Rate?,1.0,72: cfr-3.b How likely?,1.0,73: Find cfr-3 (c),1.0,n correct,n incorrect,score\n"
    "Ada Ng,51,007,A,9,2027-03-12 20:00:00 UTC,1,1/130,0.0,0.926,0.0,,0.0,0,3,0.0\n"
    "Bo Roy,52,008,A,9,2027-03-13 01:00:00 UTC,1,1/130,0.0,0.926,0.0,,0.0,0,3,0.0\n",
    "moodle, questions in another order": "Last name,First name,Email address,Status,Started,Completed,Duration,"
    "Grade/3.00,Question 1,Response 1,Right answer 1,Question 2,Response 2,Right answer 2,Question 3,Response 3\n"
    "Ng,Ada,ada@example.edu,Finished,12 March 2027  1:00 PM,12 March 2027  2:05 PM,1 hour,3.00,"
    "CFR-3 (B): A unit,0.926,*,CFR-3 (A): A unit,'+1/130,*,CFR-3 (C): A unit,-\n"
    "Roy,Bo,bo@example.edu,Finished,12 March 2027  1:00 PM,13 March 2027  2:05 PM,1 day,3.00,"
    "CFR-3 (B): A unit,0.926,*,CFR-3 (A): A unit,1/130,*,CFR-3 (C): A unit,-\n",
    "moodle in polish": 'Nazwisko,Imię,E-mail,Stan,Rozpoczęto,Ukończono,Czas,"Ocena/3,00",'
    "Pytanie 1,Odpowiedź 1,Pytanie 2,Odpowiedź 2,Pytanie 3,Odpowiedź 3\n"
    "Ng,Ada,ada@example.edu,Zakończone,12 marca 2027 13:00,12 marca 2027 14:05,1 godz.,3,"
    "cfr-3 (a),1/130,cfr-3 (b),0.926,cfr-3 (c),-\n"
    "Roy,Bo,bo@example.edu,Zakończone,12 marca 2027 13:00,13 marca 2027 14:05,1 dzień,3,"
    "cfr-3 (a),1/130,cfr-3 (b),0.926,cfr-3 (c),-\n",
    "microsoft forms in dutch": "Id,Begintijd,Tijd van voltooien,E-mail,Naam,cfr-3.a,cfr-3.b,cfr-3.c\n"
    "007,2027-03-12 10:00,2027-03-12 11:00,bo@example.edu,Bo Roy,,,\n"
    "008,2027-03-12 10:00,2027-03-12 11:00,ada@example.edu,Ada Ng,1/130,0.926,\n"
    "009,2027-03-12 10:00,2027-03-13 11:00,bo@example.edu,Bo Roy,1/130,0.926,\n",
    "google quiz in swedish": "Tidsstämpel,Totalpoäng,Vem är du?,cfr-3.a,cfr-3.a [Poäng],cfr-3.a [Synpunkter],"
    "cfr-3.b,cfr-3.c\n2027/03/12 2:05:09 PM GMT+1,0.00 / 0,Ada Ng,1/130,-- / 0,,0.926,\n"
    "2027/03/13 2:05:09 PM GMT+1,0.00 / 0,Bo Roy,1/130,-- / 0,,0.926,\n",
    "ids under any title": "Rad,Når,Kode,cfr-3.a,cfr-3.b,cfr-3.c,Navn\n"
    ",12.03.2027 10:00,007,1/130,0.926,,Ada Ng\n,13.03.2027 10:00,008,1/130,0.926,,Bo Roy\n",
}


@pytest.mark.parametrize("kind", EXPORTS)
def test_exports_need_no_options(grade, kind):
    outcome = grade(EXPORTS[kind], settings=DUE, roster=True)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 2, "008": 0}, ["late"])


@pytest.mark.parametrize("kind", ["moodle, questions in another order", "moodle in polish"])
def test_an_attempt_that_was_never_handed_in_counts_only_if_chosen(grade, kind):
    sheet = EXPORTS[kind].replace("13 March 2027  2:05 PM", "-").replace("13 marca 2027 14:05", "-")
    outcome = grade(sheet, settings=DUE, roster=True)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 2, "008": 0}, ["unfinished"])
    outcome = grade(sheet, settings=DUE, roster=True, overrides='use_submission: {008: "answers.csv:3"}')
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 2, "008": 2}, [])


def test_a_fresh_download_under_the_old_name_does_not_lose_work_that_was_on_time(grade, zipped):
    def scores(files):
        return grade(zipped({"ryboli_52_9000_hw.txt": LINES, **files}), name="in.zip", roster=CANVAS, settings=DUE)

    assert scores({"ngada_51_9001_hw.txt": LINES})["scores"] == {"51": 2, "52": 2}
    for _ in range(2):
        outcome = scores({"ngada_LATE_51_9002_hw.txt": "cfr-3.c: 13.7"})
        assert (outcome["scores"], outcome["kinds"]) == ({"51": 2, "52": 2}, ["kept", "late"])


@pytest.mark.parametrize(("edited", "score", "kinds"), [("13 09:00", 2, ["kept", "late"]), ("12 11:00", 1, [])])
def test_a_response_that_is_edited_replaces_the_first_only_if_on_time(grade, edited, score, kinds):
    sheet = "Timestamp,student,cfr-3.a,cfr-3.b,cfr-3.c\n2027-03-{},007,1/130,{},\n"
    grade(sheet.format("12 10:00", "0.926"), settings=DUE)
    outcome = grade(sheet.format(edited, "0.5"), settings=DUE)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": score}, kinds)


def test_a_quiz_without_its_questions_is_taken_in_order_and_says_so(grade):
    sheet = "Email address,Response 1,Response 2,Response 3\nada@example.edu,1/130,-,13.7\n"
    outcome = grade(sheet)
    assert [part["verdict"] for part in outcome["students"][0]["parts"]] == ["correct", "blank", "correct"]
    assert outcome["kinds"] == ["column-order"]
    assert "this quiz has 2 questions" in grade(sheet.replace(",Response 3", ""), code=2)


@pytest.mark.parametrize("as_zip", [True, False])
def test_canvas_submissions_and_their_feedback(grade, write, zipped, table, as_zip):
    files = {
        "ngada_51_9001_hw.txt": LINES,
        "ryboli_LATE_52_9002_hw.txt": LINES,
        "ngada_51_text.html": "<!DOCTYPE html><title>HW</title><h1>HW: Ada</h1>"
        "<p>cfr-3.c: 1.37&times;10<sup>1</sup></p>",
    }
    for name, text in files.items():
        write(f"in/{name}", text)
    write("in.zip", zipped(files))
    outcome = grade(None, name="in.zip" if as_zip else "in", roster=CANVAS, settings=DUE)
    assert (outcome["scores"], outcome["kinds"]) == ({"51": 3, "52": 0}, ["late"])
    assert table("hw-marks/canvas.csv")[2] == ["Ng, Ada", "51", "", "ang", "A", "3"]
    with zipfile.ZipFile("hw-marks/feedback-canvas.zip") as archive:
        assert archive.namelist() == ["ngada_51_9001_feedback.txt", "ryboli_52_9002_feedback.txt"]
        assert b"Score: 3 of 3" in archive.read("ngada_51_9001_feedback.txt")


def test_an_upload_with_a_classmates_id_goes_to_its_account(grade, zipped):
    sheet = "student,part,answer\n007,cfr-3.a,{}\n".format
    files = {"ngada_51_9001_007.csv": sheet("1/130"), "roybo_52_9002_007.csv": sheet("5")}
    outcome = grade(zipped(files), name="in.zip", roster=True)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 1, "008": 0}, ["identity"])
    assert outcome["students"][1]["status"] == "submitted"


def test_moodle_submissions_and_their_feedback(grade, zipped):
    files = {"Ada Ng_71_assignsubmission_file/a.txt": LINES, "Bo Roy_72_assignsubmission_file_b.txt": LINES}
    outcome = grade(zipped(files), name="in.zip", roster=True)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 2, "008": 2}, [])
    with zipfile.ZipFile("hw-marks/feedback-moodle.zip") as archive:
        assert [name.split("_")[:4] for name in archive.namelist()] == [
            ["Ada Ng", "71", "assignsubmission", "file"],
            ["Bo Roy", "72", "assignsubmission", "file"],
        ]


def test_namesakes_in_a_moodle_download_are_not_guessed(grade, zipped):
    files = {
        "Ada Ng_71_assignsubmission_file_/a.txt": LINES,
        "Ada Ng_72_assignsubmission_file_/2.txt": "cfr-3.a: 1/130",
    }
    roster = "id,name\n1,Ada Ng\n2,Ada Ng\n"
    outcome = grade(zipped(files), name="in.zip", roster=roster)
    assert (outcome["scores"], "unknown-student" in outcome["kinds"]) == ({"1": 0, "2": 1}, True)
    overrides = "same_student: {Ada Ng_71_assignsubmission_file_: 1}"
    assert grade(None, name="in.zip", roster=roster, overrides=overrides)["scores"] == {"1": 2, "2": 1}


def test_a_year_in_the_title_is_not_left_for_canvas_to_take_as_an_id(cli, write, table):
    cli("grade", write("hw.yaml", "title: Quiz (2027)\nproblems: [cfr-3]"), write("a.csv", "id,cfr-3.a\nx,1\n"))
    assert table("hw-marks/canvas.csv")[0][-1] == "Quiz [2027]"


@pytest.mark.parametrize(
    ("roster", "advice"),
    [
        ("id,email\nx,x@example.edu\ny,y@example.edu\n", "to useremail, into a grade item that is out of 3"),
        ("id,email\nx,x@example.edu\ny,\n", "to useridnumber"),
        ("id,email\n,x@example.edu\ny,\n", "no address for y"),
    ],
)
def test_the_column_for_moodle_to_match_has_no_blanks(cli, grade, roster, advice):
    grade("id,cfr-3.a\nx@example.edu,1\ny,1\n", roster=roster)
    assert advice in " ".join(cli("grade", "hw.yaml", "answers.csv", "--roster", "roster.csv").split())


@pytest.mark.parametrize("own_numbers", [True, False])
def test_the_moodle_quiz_passes_any_text_on_and_its_report_is_read(cli, run, write, assign, own_numbers):
    write("hw.yaml", "title: A/B <i>\nproblems: [ch52-10.c, {id: cfr-3.b, points: 2}]")
    if own_numbers:
        assign()
    cli("export", "moodle", "hw.yaml")
    category, *questions = ElementTree.parse("hw-moodle.xml").getroot()
    assert category.findtext("category/text").endswith("/A//B <i>")
    assert [
        (question.get("type"), question.findtext("answer/text"), question.findtext("defaultgrade"))
        for question in questions
    ] == [("shortanswer", "*", "1"), ("shortanswer", "*", "2")]
    pages = [question.findtext("questiontext/text") for question in questions]
    assert ("130" in pages[1], questions[0].find("questiontext/file") is not None) == (not own_numbers, not own_numbers)
    first, second = (" ".join(ElementTree.fromstring(page.split("\n")[0]).itertext()) for page in pages)
    write("r.csv", f'Email,Question 1,Response 1,Question 2,Response 2\nada@example.edu,"{second}",0.2,"{first}",0.1\n')
    assert [part["answer"] for part in run("grade", "hw.yaml", "r.csv")["students"][0]["parts"]] == ["0.1", "0.2"]


@pytest.fixture(scope="session")
def unpack_autograder(tmp_path_factory):
    """Return a function that extracts an autograder's zip, and returns the folder to run it in.

    The folder is reused. It keeps only the package and its cache, so that Python and the bank are compiled once.
    """
    root = tmp_path_factory.mktemp("autograder")
    source = root / "source"

    def unpack(zip_path):
        kept = {source, source / "tutor", source / "home", source / "home/cache"}
        for path in {*root.glob("*"), *source.glob("*"), *source.glob("home/*")} - kept:
            shutil.rmtree(path) if path.is_dir() else path.unlink()
        with zipfile.ZipFile(zip_path) as archive:
            for name in archive.namelist():
                if not (source / name).exists() or (source / name).read_bytes() != archive.read(name):
                    archive.extract(name, source)
        return root

    return unpack


@pytest.fixture
def autograde(cli, write, pump, assign, monkeypatch, unpack_autograder):
    """Return a function that exports an autograder, runs it on uploaded files and returns its results.json.

    Each file is given as its bytes, or as two ids: whose right answer it holds, and whose id is written on it.
    """

    def autograde(users, files, roster="id,name,email\n007,Ada Ng,\n008,Bo Roy,bo@example.edu\n", args=(), more=""):
        pump("[0.001, 0.003]", "{from: 0.0005, to: 0.005, step: 0.0001}")
        monkeypatch.setenv("TUTOR_BANK", "bank")
        write("hw.yaml", "title: HW\nsecret: fixed\nproblems: [pump]" + more)
        assign(roster)
        right = {row["student"]: f"{row['value']:.5f}" for row in cli("key", "hw.yaml", "--json")}
        cli("export", "gradescope", "hw.yaml", *args)
        root = unpack_autograder("hw-autograder.zip")
        shutil.rmtree("bank")
        write(root / "submission_metadata.json", json.dumps({"users": users}))
        for name, content in files.items():
            sheet = content if isinstance(content, bytes) else f"id,pump\n{content[1]},{right[content[0]]}\n"
            write(root / "submission" / name, sheet)
        env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
        subprocess.run(["bash", "source/run_autograder"], cwd=root, env=env, check=True)
        results = json.loads((root / "results/results.json").read_text(encoding="utf-8"))
        assert sum(test["score"] for test in results.get("tests", [])) == results["score"]
        assert results["output_format"] == "text"
        return results

    if not shutil.which("bash"):
        pytest.skip("needs bash")
    return autograde


OWN, COPIED = ("008", "008"), ("007", "007")


@pytest.mark.parametrize(
    ("users", "files", "score", "words"),
    [
        ([{"email": "BO@example.edu", "sid": None}], {"a.csv": OWN}, 1, ""),
        ([{"email": "x@example.edu", "sid": "008"}], {"a.csv": COPIED}, 0, ""),
        ([{"sid": "008"}], {"a.csv": ("007", "008"), "a-1.csv": OWN}, 1, "pump.a is answered more than once"),
        ([{"email": "bo@example.edu"}], {}, 0, "No answers were found"),
        ([{"email": "bo@example.edu"}], {"a.xlsx": b"PK\x03\x04"}, 0, "damaged"),
        ([{"email": "stranger@example.edu", "name": "Bo Peep"}], {"a.csv": OWN}, 0, "not on the list"),
        ([], {"a.csv": OWN}, 1, "a trial, marked with the numbers of Bo Roy"),
        ([{"email": "Prof@example.edu"}], {"a.csv": OWN}, 1, "a trial"),
        ([{"sid": "008"}], {"a.txt": b"pump: about ??"}, 0, "could not be read"),
    ],
)
def test_gradescope(autograde, users, files, score, words):
    results = autograde(users, files, args=("--staff", "prof@example.edu", "--visibility", "hidden"))
    assert (results["score"], words in results["output"]) == (score, True)


@pytest.mark.parametrize(
    "user",
    [{"email": "broy@example.edu"}, {"email": "b@example.edu", "name": "Bo Li Røy"}, {"name": "Bo Røy", "sid": "S9"}],
)
def test_gradescope_from_a_canvas_roster(autograde, user):
    assert autograde([user], {"a.csv": ("52", "52")}, CANVAS)["score"] == 1


def test_gradescope_gives_method_credit_for_a_working_in_a_text_file(autograde):
    files = {"answers.txt": b"pump.a: x = t1*lambda = 0.9\nR = exp(-x) = 0.4066\n"}
    assert autograde([{"email": "bo@example.edu"}], files, more="\nmethod_credit: 0.5")["score"] == 0.5


def test_the_autograders_zip(cli, write, assign):
    write("hw.yaml", "title: HW\nsecret: fixed\nproblems: [cfr-3]")
    assign(CANVAS)
    assert "matched by login or by name" in cli("export", "gradescope", "hw.yaml")
    with zipfile.ZipFile("hw-autograder.zip") as archive:
        assert {archive.getinfo(name).external_attr >> 16 & 0o777 for name in ("setup.sh", "run_autograder")} == {0o755}
        assert b"fixed" not in archive.read("assignment.issued.json")
        wanted = archive.read("requirements.txt").decode().splitlines()
        assert all("==" in line for line in wanted)
        assert {"scipy", "msgspec", "pyyaml", "python-calamine"} <= {line.split("==")[0] for line in wanted}
        assert b"mpmath==" in archive.read("constraints.txt")


@pytest.fixture
def export_autograder(cli, write):
    """Return a function that exports an autograder, and returns the contents of its files by name."""

    def export():
        cli("export", "gradescope", write("hw.yaml", "title: HW\nproblems: [cfr-3]"))
        with zipfile.ZipFile("hw-autograder.zip") as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    return export


def test_the_autograder_carries_every_data_file_of_the_package(export_autograder):
    paths = [path for path in PACKAGE.glob("**/data/**/*") if path.is_file() and path.suffix != ".pyc"]
    expected = {path.relative_to(PACKAGE.parent).as_posix(): path.read_bytes() for path in paths}
    assert "tutor/course/columns/data/titles.json" in expected
    assert expected.items() <= export_autograder().items()


def test_the_autograder_carries_data_of_any_kind_and_no_stray_files(export_autograder, write, monkeypatch):
    carried = {"a.py", "data/words.txt", "answers/data/units.tsv", "answers/data/en/numbers"}
    # The package itself is below a folder called data, which must not make all of its files count as data.
    for name in (*carried, "constraints.txt", "page.css", "answers/data/__pycache__/a.pyc"):
        write(f"data/tutor/{name}", "text")
    monkeypatch.setattr(gradescope, "PACKAGE", Path("data/tutor").resolve())
    names = {name for name in export_autograder() if name.startswith("tutor/") and "problem_bank" not in name}
    assert names == {f"tutor/{name}" for name in carried}
