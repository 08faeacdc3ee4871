"""Downloads that say who uploaded a file and when, quiz results, workings of several lines, and sheets of points."""

import io
import zipfile
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest

from tutor.course.lms import parse_upload_name
from tutor.course.roster.reader import read_roster
from tutor.course.tables.reader import TABLE_SUFFIXES, read_table
from tutor.course.tables.table import clean_cell
from tutor.course.timestamps import find_time_in_name, parse_timestamp
from tutor.errors import TutorError

DUE = "deadline: 2027-05-04 17:00\ntimezone: UTC\nlate: {penalty: 25%, per: day}"
ROSTER = "id,name,login\n007,Ada Ng,a_ng\n008,Bo Roy,b.roy\n"
TWO_RIGHT = "cfr-3.a: 1/130\ncfr-3.b: 0.926\n"
RECEIPT = "Name: {}\nDate Submitted: {}\n\nSubmission Field:\n{}\n\nComments:\nIt took 3 hours\n".format


def answers_of(outcome, student=0):
    return [part["answer"] for part in outcome["students"][student]["parts"]]


# In each, Ada is on time and Bo is a day late.
DOWNLOADS = {
    "login and time in the name": {
        "Set 2_a_ng_attempt_2027-05-04-16-59-00_x.txt": TWO_RIGHT,
        "Set 2_b.roy_attempt_2027-05-04-17-30-00_a_ng 2027-05-01-09-00-00.txt": TWO_RIGHT,
    },
    "a folder for each upload": {
        "31-9 - Ada Ng - May 4, 2027 459 PM/x.txt": TWO_RIGHT,
        "32-9 - Roy, Bo - May 4, 2027 530 PM/007.txt": TWO_RIGHT,
        "32-9 - Roy, Bo - May 4, 2027 530 PM/timestamp.txt": "2027-05-01 09:00",
        "index.html": "<html><p>Ng, Ada</p></html>",
    },
    "a receipt in each folder": {
        "Set 2/Ng, Ada(a_ng)/files/x.txt": TWO_RIGHT,
        "Set 2/Ng, Ada(a_ng)/timestamp.txt": "20270504165900123",
        "Set 2/Ng, Ada(a_ng)/comments.txt": "",
        "Set 2/Li, Cy(cli)/comments.txt": "",
        "Set 2/Roy, Bo(b.roy)/typed.html": "<p>cfr-3.a: 1/130</p><p>cfr-3.b: 0.926</p>",
        "Set 2/Roy, Bo(b.roy)/timestamp.txt": "2027-05-04T17:30:00Z",
    },
    "the name, the zone and the answers in receipts": {
        "S_u1_attempt_2027-05-04-12-59-00.txt": RECEIPT("Ada Ng (u1)", "4 May 2027 12:59 EDT", TWO_RIGHT),
        "S_u2_attempt_2027-05-04-13-30-00.txt": RECEIPT("Bo Roy (u2)", "4 May 2027 13:30 EDT", "Nothing"),
        "S_u2_attempt_2027-05-04-13-30-00_x.txt": TWO_RIGHT,
    },
    "an unknown system": {"set2-007-20270504T165900.txt": TWO_RIGHT, "set2-008-20270504T173000.txt": TWO_RIGHT},
    "folders of attempts": {"a_ng/2027-05-04_16h59/x.txt": TWO_RIGHT, "b.roy/4 mai 2027 17 h 30/x.txt": TWO_RIGHT},
    "inside a folder named for the download": {
        "All May 9, 2027 900 AM/1-9 - Ada Ng - May 4, 2027 459 PM/x.txt": TWO_RIGHT,
        "All May 9, 2027 900 AM/2-9 - Bo Roy - May 4, 2027 530 PM/x.txt": TWO_RIGHT,
    },
}


@pytest.mark.parametrize("kind", DOWNLOADS)
def test_the_uploader_and_the_time_are_found(grade, zipped, kind):
    outcome = grade(zipped(DOWNLOADS[kind]), name="in.zip", roster=ROSTER, settings=DUE)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 2, "008": 1.5}, [])


def test_a_zip_of_one_students_folder_keeps_their_name_and_time(grade, zipped):
    files = {"Roy, Bo(b.roy)/files/x.txt": TWO_RIGHT, "Roy, Bo(b.roy)/timestamp.txt": "20270504173000000"}
    outcome = grade(zipped(files), name="in.zip", roster=ROSTER, settings=DUE)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 0, "008": 1.5}, ["missing-student"])


@pytest.mark.parametrize(
    "name",
    [
        "S_gone_attempt_2027-05-04-12-00-00_007.txt",
        "S_x.a_ng_attempt_2027-05-04-12-00-00_x.txt",
        "5-9 - Ada Ng Li - May 4, 2027 1200 PM/x.txt",
        "5-9 - Cy Li - May 4, 2027 1200 PM/007.txt",
        "S_a_ng_b.roy_2027-05-04-12-00-00.txt",
    ],
)
def test_a_doubtful_upload_displaces_nobodys_work(grade, zipped, name):
    files = {"S_a_ng_attempt_2027-05-04-10-00-00_x.txt": TWO_RIGHT, name: "cfr-3.a: 5\ncfr-3.b: 0.1"}
    outcome = grade(zipped(files), name="in.zip", roster=ROSTER, settings=DUE)
    assert outcome["scores"] == {"007": 2, "008": 0}
    assert {"unknown-student", "identity"} & set(outcome["kinds"])


def test_typed_work_that_names_no_part_is_listed(grade, zipped):
    files = {
        "S_a_ng_attempt_2027-05-04-10-00-00.txt": RECEIPT("Ada Ng", "4 May 2027 10:00", "See the file"),
        "S_a_ng_attempt_2027-05-04-10-00-00_x.txt": TWO_RIGHT,
        "S_a_ng_attempt_2027-05-04-11-00-00.txt": RECEIPT("Ada Ng", "4 May 2027 11:00", "The last one is 13.7"),
    }
    outcome = grade(zipped(files), name="in.zip", roster=ROSTER)
    assert [entry["place"][-12:] for entry in outcome["review"] if entry["kind"] == "file"] == ["11-00-00.txt"]


def test_namesakes_are_told_apart_by_login_and_never_by_guess(grade, zipped):
    files = {"Ng, Ada(two) 2027-05-04 10-00/x.txt": TWO_RIGHT, "Ada Ng 2027-05-04 11-00/x.txt": "cfr-3.c: 13.7"}
    outcome = grade(zipped(files), name="in.zip", roster="id,name,login\n1,Ada Ng,one\n2,Ada Ng,two\n")
    assert (outcome["scores"], "unknown-student" in outcome["kinds"]) == ({"1": 0, "2": 2}, True)


def test_the_upload_outweighs_the_id_and_the_time_inside_a_sheet(grade, zipped):
    sheet = "student,timestamp,cfr-3.a\n007,2027-05-01 09:00,1/130\n"
    files = {"S_a_ng_2027-05-04-10-00-00_x.csv": sheet, "S_b.roy_2027-05-04-18-00-00_x.csv": sheet}
    outcome = grade(zipped(files), name="in.zip", roster=ROSTER, settings=DUE)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 1, "008": 0.75}, ["identity"])


def test_the_time_of_a_download_makes_nobody_late(grade, zipped):
    files = {"All 2027-05-09 09-00/set2_007.txt": TWO_RIGHT, "All 2027-05-09 09-00/008.txt": TWO_RIGHT}
    assert grade(zipped(files), name="in.zip", roster=ROSTER, settings=DUE)["scores"] == {"007": 2, "008": 2}


def test_without_a_roster_the_account_is_what_differs_between_the_names(grade, zipped):
    uploads = {"ann": "16-00", "bob": "18-00", "cat": "09-00"}
    files = {f"Set 2_{login}_attempt_2027-05-04-{time}-00_x.txt": TWO_RIGHT for login, time in uploads.items()}
    assert grade(zipped(files), name="in.zip", settings=DUE)["scores"] == {"ann": 2, "bob": 1.5, "cat": 2}


def test_an_id_in_the_assignments_title_is_nobodys(grade, zipped):
    files = {f"Set 007_{login}_2027-05-04-10-00-00_x.txt": TWO_RIGHT for login in ("b.roy", "gone", "left")}
    assert grade(zipped(files), name="in.zip", roster=ROSTER)["scores"] == {"007": 0, "008": 2}


def test_a_class_sheet_named_after_a_student_is_still_the_classs(grade, write):
    write("in/export 2027-05-09-09-00.csv", "student,cfr-3.a\n007,1/130\n008,1/130\n")
    write("in/checked_a_ng.csv", "student,cfr-3.b\n007,0.926\n008,0.926\n")
    assert grade(None, name="in", roster=ROSTER, settings=DUE)["scores"] == {"007": 2, "008": 2}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("ford2ndhal_LATE_8_700_x.txt", ("ford2ndhal", "8", True, "ford2ndhal_8_700_")),
        ("सिंहराज_8_700_x.txt", ("सिंहराज", "8", False, "सिंहराज_8_700_")),
        ("LATE_anon_Zk29q_700_x.txt", ("anon_Zk29q", "", True, "anon_Zk29q_700_")),
        ("set2_20270504_165900_x.txt", None),
    ],
)
def test_canvas_names(name, expected):
    upload = parse_upload_name(name)
    assert (upload and (upload.name, upload.canvas, upload.late, upload.reply)) == expected


@pytest.mark.parametrize(
    ("clock", "hour"),
    [("15:30 AMT", 15), ("3:30 PMDT", 3), ("12:30 AMST", 12), ("3:30 PM AMT", 15), ("3:30pmEST", 15), ("15:30 am", 15)],
)
def test_a_zone_is_not_taken_for_am_or_pm(clock, hour):
    assert parse_timestamp(f"2027-05-04 {clock}", day_first=False).hour == hour


def test_times_in_names():
    found = find_time_in_name("x_2027-05-04_01-30-00_PM_y")
    assert parse_timestamp(found.time, day_first=False) == datetime(2027, 5, 4, 13, 30)
    assert not any(map(find_time_in_name, ["202705041230", "set 2027-05-04", "May 4, 2027", "2027-13-04-10-00"]))


# Quiz results

BLACKBOARD_COLUMNS = "Question ID{0},Question{0},Answer{0},Possible Points{0},Auto Score{0},Manual Score{0}".format
BRIGHTSPACE_HEADER = "Org Defined ID,Attempt #,Attempt End,Q #,Q Type,Q Title,Q Text,Answer,Answer Match,Score\n"
QUIZZES = {
    "blackboard by user": f"Username,{BLACKBOARD_COLUMNS(' 1')},{BLACKBOARD_COLUMNS(' 2')}\n"
    "a_ng,Question ID 1,<p>cfr-3.b Odds?</p>,<div>0.926</div>,1,0,,Question ID 2,cfr-3.a Rate?,<Unanswered>,1,0,\n",
    "blackboard by question": f"Username,{BLACKBOARD_COLUMNS('')}\n"
    "a_ng,Question ID 1,<p>cfr-3.b Odds?</p>,0.926,1,0,\na_ng,Question ID 2,cfr-3.a Rate?,<Unanswered>,1,0,\n",
    "brightspace": f"{BRIGHTSPACE_HEADER}007,1,5/4/2027 9:00,1,MC,,cfr-3.b Odds?,0.926,Checked,1\n"
    "007,1,5/4/2027 9:00,1,MC,,cfr-3.b Odds?,0.5,UnChecked,1\n007,1,5/4/2027 9:00,2,WR,cfr-3.a,Rate?,,,0\n",
}


@pytest.mark.parametrize("kind", QUIZZES)
def test_quiz_results(grade, kind):
    outcome = grade(QUIZZES[kind], roster=ROSTER)
    assert answers_of(outcome) == ["", "0.926", ""]
    assert set(outcome["kinds"]) <= {"missing-student", "missing-column"}


def test_brightspaces_key_is_not_credited_unseen(grade):
    outcome = grade(f"{BRIGHTSPACE_HEADER}007,1,5/4/2027 9:00,1,SA,cfr-3.b,Odds?,0.926,0.5,0\n")
    assert (answers_of(outcome), outcome["kinds"]) == (["", "0.5", ""], ["file"])


MOODLE = (
    "Sukunimi,Etunimi,Posti,Tila,Aloitettu,Suoritettu,Kesto,"
    "Kysymys 1,Vastaus 1,Kysymys 2,Vastaus 2,Kysymys 3,Vastaus 3\n"
    "Ng,Ada,ada@example.edu,Valmis,4.5.2027 9:00,4.5.2027 9:30,30 min,cfr-3 (a),1/130,cfr-3 (b),0.926,cfr-3 (c),-\n"
    "Roy,Bo,bo@example.edu,Valmis,4.5.2027 9:00,4.5.2027 9:30,30 min,cfr-3 (a),{}\n"
).format


def test_moodles_report_in_any_language_needs_no_grade(grade, cli):
    outcome = grade(MOODLE("-,cfr-3 (b),0.926,cfr-3 (c),13.7"), roster=True)
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 2, "008": 2}, [])
    assert "HTML table" in " ".join(cli("grade", "hw.yaml", "answers.csv").split())


@pytest.mark.parametrize("titles", ["1. kérdés,1. válasz,2. kérdés,2. válasz", "试题1,答案1,试题2,答案2"])
def test_moodles_titles_may_be_numbered_in_other_ways(grade, titles):
    row = "Ng,Ada,ada@example.edu,x,4.5.2027 9:00,4.5.2027 9:30,30 min,cfr-3 (b),0.926,cfr-3 (a),1/130"
    assert answers_of(grade(f"A,B,C,D,E,F,G,{titles}\n{row}\n", roster=True)) == ["1/130", "0.926", ""]


def test_a_row_that_ends_in_a_one_is_not_moodles_header(grade):
    sheet = "student,name,section,timestamp,cfr-3.a,cfr-3.b,cfr-3.c\nx,X,,,1/130,0.926,t = 1\ny,Y,,,1/130,,\n"
    assert grade(sheet)["scores"] == {"x": 2, "y": 1}


def test_a_form_with_two_times_is_not_blamed_on_moodle(grade):
    header = "ID,Start time,Completion time,Email,Name,Last modified time,Question 1,Question 2"
    sheet = f"{header}\n1,5/4/27 9:00,5/4/27 9:30,ada@example.edu,Ada Ng,,1/130,\n"
    outcome = grade(sheet, "--column", "Question 1=cfr-3.a", "--column", "Question 2=cfr-3.b", roster=True)
    assert (outcome["scores"]["007"], "file" in outcome["kinds"]) == (1, False)


def test_a_row_that_moodle_shifted_is_put_right_and_listed(grade):
    outcome = grade(MOODLE("cfr-3 (b),0.926,cfr-3 (c),13.7,"), roster=True)
    assert (answers_of(outcome, 1), outcome["kinds"]) == (["", "0.926", "13.7"], ["file"])


def test_a_header_with_no_part_is_not_called_a_quiz(grade):
    sheet = "student,a,b,c,d,e,Task 1,Task 2\nx,,,,,,1,2\n"
    assert "no column's title names an assigned part" in grade(sheet, code=2)


# Line breaks


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("<p>x = 10<sup>-3</sup><br>R &lt; 1</p>\n<p>so&nbsp;0.9</p>", "x = 10^(-3)\nR < 1\nso 0.9"),
        ("<p><del>0.5</del> 0.9</p>", "0.9"),
        ('<p><img src="a.png"></p>', "[image]"),
        ('<p><img data-equation-content="\\frac{1}{8}"></p>', "\\frac{1}{8}"),
        ("<p><math><mfrac><mn>1</mn><mn>8</mn></mfrac><annotation>x</annotation></math></p>", "((1)/(8))"),
        ("x = 1\r\ny = 2", "x = 1\ny = 2"),
        ("0<p<1, a<b and c>d, A&notB;", "0<p<1, a<b and c>d, A&notB;"),
    ],
)
def test_html_in_a_cell(cell, text):
    assert clean_cell(cell) == text


def test_cells_keep_their_line_breaks_in_every_format(zipped):
    book, xlsx = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["a", "x = 1\ny = 2\nz = 3"])
    book.save(xlsx)
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'.format
    row = cell("a") + cell("x = 1<text:line-break/>y = 2</text:p><text:p>z = 3")
    content = f'<office:spreadsheet><table:table table:name="S"><table:table-row>{row}</table:table-row></table:table>'
    ods = {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "META-INF/manifest.xml": "<manifest/>"}
    for data in (
        xlsx.getvalue(),
        zipped(ods | {"content.xml": content + "</office:spreadsheet>"}),
        b'a,"x = 1\r\ny = 2\r\nz = 3"\r\n',
        b"<table><tr><td>a</td><td>x = 1\ny = 2<br>z = 3</td></tr></table>",
    ):
        cells = read_table("x", data, lambda cells: int(cells[0] == "a")).titles
        assert cells[:2] == ["a", "x = 1\ny = 2\nz = 3"]


@pytest.mark.parametrize(
    ("below", "answer", "is_listed"),
    [
        ("\nx = 0.0769, so\n\nR = 0.926", "x = 0.0769, so\nR = 0.926", False),
        ("x = 0.0769\ntotal: 0.926\n=====", "x = 0.0769\ntotal: 0.926", False),
        ("\nrate from cfr-3.a = 0.0077\nb = 0.926", "rate from cfr-3.a = 0.0077\nb = 0.926", False),
        ("0.926\nThank you!", "0.926", True),
        ("0.926\nStudent ID: 007", "0.926", True),
        ("0.926\ncfr-3.z: 13.7\n= 14", "0.926", True),
        ("0.926\nch52-2.a: 0.5", "0.926", True),
        ("0.926\n(c) 13.7", "0.926", True),
        ("0.926\nc: 13.7", "0.926", True),
        ("0.926\ncfr-3.c 13.7", "0.926", True),
    ],
)
def test_the_lines_below_a_label(grade, write, below, answer, is_listed):
    write("in/x.txt", f"cfr-3.b: {below}\ncfr-3.a: 1/130\n")
    outcome = grade(None, name="in")
    assert (answers_of(outcome), "unmatched-column" in outcome["kinds"]) == (["1/130", answer, ""], is_listed)


def test_a_right_answer_that_later_lines_spoil_goes_to_review(grade, write):
    write("in/x.txt", "cfr-3.b: R = 0.926\nF = 0.074\n")
    outcome = grade(None, name="in")
    assert outcome["scores"] == {"x": 1} or outcome["review"]


# Files that hold no answers


@pytest.mark.parametrize("last_answer", ["13.7", "??"])
def test_our_own_outputs_are_refused(grade, last_answer):
    grade(f"student,cfr-3.a,cfr-3.b,cfr-3.c\nx,1/130,0.926,{last_answer}\n")
    outputs = [path for path in Path("hw-marks").rglob("*.*") if path.suffix in TABLE_SUFFIXES]
    assert {"gradebook.csv", "report.html", "decisions.xlsx", "x.txt"} <= {path.name for path in outputs}
    for path in outputs:
        assert "was not marked" in " ".join(grade(path.read_bytes(), name="copy.csv", code=2).split()), path


def test_a_worksheet_that_is_handed_back_replaces_no_answers(assign, grade, write):
    assign()
    write("in/007/answers.txt", "cfr-3.a: 5")
    write("in/007/worksheet.md", Path("hw-handout/worksheets/007.md").read_bytes())
    outcome = grade(None, name="in")
    assert (answers_of(outcome), "file" in outcome["kinds"]) == (["5", "", ""], True)


@pytest.mark.parametrize(
    "sheet",
    [
        "student,Total,cfr-3.a,cfr-3.b\nx,1.5,1,0.5\ny,0,0,-\n",
        "student,Yhteensä,cfr-3.a,cfr-3.b\nx,4,2,2\ny,0,0,0\nz,2,0,2\n",
        "student,Points,cfr-3.a,Essay\nx,5,1,4\n",
        "student,cfr-3.a Points Grade\nx,1\n",
        "ID number,Quiz: cfr-3.a (Real),Course total (Real)\nx,1.00,50.00\n",
        "ID number,Email address,cfr-3.a,cfr-3.a feedback\nx,,1,Well done\n",
        "Student,ID,SIS Login ID,cfr-3.a (41)\nPoints Possible,,,1\nx,5,x,1\n",
        "student,problem,part,answer,decision,points,note\nx,cfr-3,a,??,,,\n",
    ],
)
def test_a_sheet_of_marks_is_refused(grade, sheet):
    message = " ".join(grade(sheet, code=2).split())
    assert "holds points" in message or "was not marked" in message


def test_small_whole_numbers_can_be_answers(grade, run, write, pump, monkeypatch):
    assert answers_of(grade("student,Score,cfr-3.a,cfr-3.b\nx,0,1,1\ny,0,0,1\n")) == ["1", "1", ""]
    assert answers_of(grade("id,Sum,cfr-3.a,cfr-3.b\nx,2,1,1\n", "--column", "Sum=ignore", "--fresh"))[0] == "1"
    pump("answer: R(t1)", "answer: R(t1)\n  - {id: b, ask: 'How many units are there?', answer: '1'}")
    write("n.yaml", "title: N\nproblems: [pump.b]")
    monkeypatch.setenv("TUTOR_BANK", "bank")
    outcome = run("grade", "n.yaml", write("n.csv", "student,Score,pump.b\nx,1,1\ny,0,0\n"))
    assert outcome["scores"] == {"x": 1, "y": 0}


@pytest.mark.parametrize("lines", [30_000, 1_100_000])
def test_a_huge_text_is_refused_before_it_is_split_into_cells(lines):
    with pytest.raises(TutorError, match="lines"):
        read_table("x.txt", b"x\n" * lines, lambda cells: 0)


def test_only_real_comments_are_reported(zipped):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = "x"
    book.save(data)
    with zipfile.ZipFile(data) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    for comments, count in (("", 0), ('<comment ref="A1"/>', 1)):
        files["xl/comments1.xml"] = f"<comments><commentList>{comments}</commentList></comments>"
        assert len(read_table("x", zipped(files), lambda cells: 1).warnings) == count


# Rosters and gradebooks


@pytest.mark.parametrize(
    "roster",
    [
        "Last Name,First Name,Username,Last Access,Availability\nNg,Ada,ang,,Yes\nOh,Di,doh_previewuser,,Yes\n",
        "Nachname,Vorname,E-Mail,Test\nDatum,,,4. Mai\nPunkte,,,10\nNg,Ada,ada@example.edu,7\n",
    ],
)
def test_rows_of_a_gradebook_that_are_not_students(write, roster):
    assert [student.name for student in read_roster(Path(write("r.csv", roster)), None).students] == ["Ada Ng"]


def test_gradebooks_for_blackboard_and_brightspace(grade, table):
    sheet = "student,cfr-3.a\na_ng,1/130\nb.roy,1\n"
    grade(sheet, roster=ROSTER + "009,Cy Li,cli\n", overrides="excused: [b.roy]")
    assert table("hw-marks/blackboard.csv") == [["Username", "HW [Total Pts: 3 Score]"], ["a_ng", "1"]]
    header = ["HW Points Grade", "End-of-Line Indicator"]
    assert table("hw-marks/brightspace.csv") == [["OrgDefinedId", *header], ["#007", "1", "#"]]
    grade(sheet, "--out", "other", roster="login,name\na_ng,Ada Ng\nb.roy,Bo Roy\n")
    assert table("other/brightspace.csv") == [["Username", *header], ["#a_ng", "1", "#"]]
