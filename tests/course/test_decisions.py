"""Settling the review list in decisions.xlsx."""

import csv
import shutil
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest

from tutor.course import grade as grading
from tutor.course.decisions.log import DecisionLog, identify_entry
from tutor.course.decisions.meaning import interpret_for_term
from tutor.course.ledger.entries import Subject, TypedCell
from tutor.course.review import ReviewEntry, ReviewKind

HEADER = "Timestamp,student,cfr-3.a,cfr-3.b,cfr-3.c\n"
ADA = "2027-03-11,007,1/130,??,13.7\n"
BO = "2027-03-11,008,1/130,0.926,13.7\n"
DUE = "deadline: 2027-03-12\nlate: {penalty: 10%, until: 3}"
ROSTER = "student,name\n007,Ada Ng\n008,Bo Roy\n"
BOOK = "hw-marks/decisions.xlsx"


def rows_of(sheet, path=BOOK):
    _, header, *rows = openpyxl.load_workbook(path)[sheet].values
    return [dict(zip(header, row, strict=True)) for row in rows if any(row)]


def type_in(sheet, where, path=BOOK, **cells):
    """Type in the first row that has the text `where`, or for None in a new row."""
    book = openpyxl.load_workbook(path)
    page = book[sheet]
    titles = [cell.value for cell in page[2]]
    number = next(row[0].row for row in page if where in [cell.value for cell in row]) if where else page.max_row + 1
    for title, value in cells.items():
        page.cell(number, 1 + titles.index(title.replace("_", " "))).value = value
    book.save(path)


@pytest.fixture
def regrade(run):
    def regrade():
        outcome = run("grade", "hw.yaml")
        return list(outcome["scores"].values()), outcome["kinds"]

    return regrade


@pytest.mark.parametrize(
    ("rows", "sheet", "where", "cells", "scores"),
    [
        (ADA + BO, "Review", "unreadable", {"decision": "OK"}, [2, 3]),
        (ADA + BO, "Review", "unreadable", {"points": "0,5"}, [2.5, 3]),
        (ADA + BO, "Review", "unreadable", {"points": 0.25, "student": 7}, [2.25, 3]),
        (ADA + BO, "Review", "unreadable", {"answer_meant": 0.926}, [3, 3]),
        (ADA + BO, "Parts", "cfr-3.b", {"full_credit": "x"}, [3, 3]),
        (BO, "Review", "missing-student", {"decision": "excused"}, [None, 3]),
        (BO, "Review", "missing-student", {"decision": "dropped"}, [3]),
        (BO, "Students", "Ada Ng", {"excused": True}, [None, 3]),
        (BO + "2027-03-11,070,1/130,,\n", "Review", "unknown-student", {"belongs_to": 7}, [1, 3]),
        (BO + "2027-03-11,,1/130,,\n", "Review", "unknown-student", {"belongs_to": "Ada Ng"}, [1, 3]),
        (BO + "2027-03-20,007,1/130,,\n", "Review", "late", {"decision": "count"}, [0.2, 3]),
        (BO + "2027-03-20,007,1/130,,\n", "Students", "007", {"accept_late": "yes"}, [1, 3]),
        (BO + "2027-03-20,007,1/130,,\n", "Students", "007", {"extension": "1 week"}, [0.9, 3]),
        (BO + "2027-03-20 09:00,007,1/130,,\n", "Students", "007", {"extension": datetime(2027, 3, 20)}, [1, 3]),
        (BO + ",007,1/130,,\n", "Students", "007", {"handed_in": datetime(2027, 3, 14, 9)}, [0.8, 3]),
        (BO + BO.replace("008", "007") + "2027-03-12,007,5,,\n", "Review", "repeated", {"decision": "count"}, [3, 3]),
        (
            BO + BO.replace("008", "007"),
            "Review",
            None,
            {"kind": "appeal", "student": 8, "part": "cfr-3.a", "points": 0},
            [3, 2],
        ),
    ],
)
def test_a_decision_is_applied_and_outlasts_a_new_download(grade, regrade, rows, sheet, where, cells, scores):
    grade(HEADER + rows, settings=DUE, roster=True)
    type_in(sheet, where, **cells)
    assert regrade() == (scores, [])
    assert rows_of("Review") == []
    reordered = "\n".join(reversed(rows.splitlines()))
    again = grade(HEADER + reordered, name="again.csv", settings=DUE, roster=True)
    assert (list(again["scores"].values()), again["kinds"]) == (scores, [])


@pytest.mark.parametrize(
    ("typed", "meant", "lines"),
    [
        ("see attached", 0.926, ['Your answer: "see attached"', 'Your instructor read it as: "0.926"', "Correct."]),
        ("0.296", "92.6%", ['Your answer: "0.296"', 'Your instructor read it as: "92.6%"', "Read as: 0.926"]),
        ('"see\nover"', 0.926, ["Your answer:", '"see"', '"over"', 'Your instructor read it as: "0.926"']),
        ("", 0.926, ['Your instructor entered your answer as: "0.926"', "Correct."]),
        ("0.926", 0.926, ['Your answer: "0.926"', "Correct."]),
    ],
)
def test_feedback_quotes_the_student_and_then_the_answer_meant(grade, regrade, typed, meant, lines):
    grade(HEADER + ADA.replace("??", typed) + BO, roster=True)
    where = "unreadable" if "see" in typed else None
    type_in("Review", where, **({} if where else {"student": "007", "part": "cfr-3.b"}), answer_meant=meant)
    assert regrade() == ([3, 3], [])
    feedback = Path("hw-marks/feedback/007.txt").read_text(encoding="utf-8")
    _, _question, *shown = feedback.partition("cfr-3.b")[2].splitlines()
    assert [line.strip() for line in shown[: len(lines)]] == lines


@pytest.mark.parametrize("kind", ReviewKind)
def test_ok_settles_every_kind_of_entry(kind):
    entry = ReviewEntry(kind, "Look at this.", "a.csv:2")
    log = DecisionLog([TypedCell(Subject(identify_entry(entry), kind.value), "decision", "ok", "", "")])
    other = entry._replace(message="And at this.")
    assert interpret_for_term(log).list_open([entry, other]) == [other]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"points": "half"}, "not a number from 0 to 1"),
        ({"points": "2"}, "not a number from 0 to 1"),
        ({"points": datetime(2027, 1, 2)}, "not a number from 0 to 1"),
        ({"decision": "fine", "points": "1"}, "Write ok or"),
        ({"belongs_to": "Nobody"}, "fits no one student"),
    ],
)
def test_a_cell_that_is_not_understood_is_explained_and_kept(grade, run, regrade, cells, words):
    grade(HEADER + ADA + BO, roster=True)
    type_in("Review", "unreadable", **cells)
    assert words in run("grade", "hw.yaml")["review"][0]["message"]
    assert regrade() == ([2, 3], ["override", "unreadable"])
    row = rows_of("Review")[0]
    assert (row["name"], all(row[title.replace("_", " ")] for title in cells)) == ("Ada Ng", True)
    type_in("Review", "unreadable", **dict.fromkeys(cells) | {"points": "1"})
    assert regrade() == ([3, 3], [])


def test_a_decision_is_changed_and_withdrawn_and_old_copies_undo_nothing(grade, regrade):
    grade(HEADER + ADA + BO, roster=True)
    shutil.copy(BOOK, "blank.xlsx")
    type_in("Review", "unreadable", points="1", note="Right method.")
    shutil.copy(BOOK, "typed.xlsx")
    assert regrade() == ([3, 3], [])
    assert "Right method." in Path("hw-marks/feedback/007.txt").read_text(encoding="utf-8")
    type_in("Decided", "unreadable", points="0.5")
    assert regrade() == ([2.5, 3], [])
    for stale in ("blank.xlsx", "typed.xlsx"):
        shutil.copy(stale, BOOK)
        assert regrade() == ([2.5, 3], [])
    type_in("Review", "unreadable", "blank.xlsx", points="0.75")
    shutil.copy("blank.xlsx", BOOK)
    assert regrade() == ([2.5, 3], ["override"])
    type_in("Decided", "unreadable", points=None, note=None)
    assert regrade() == ([2, 3], ["unreadable"])


def test_work_that_comes_after_a_choice_is_listed(grade, regrade):
    sheet = HEADER + BO + "2027-03-12 09:00,008,5,,\n"
    grade(sheet)
    type_in("Review", "repeated", decision="count")
    assert regrade() == ([3], [])
    outcome = grade(sheet + "2027-03-12 10:00,008,1/130,,\n")
    assert (outcome["scores"], [entry["place"] for entry in outcome["review"]]) == ({"008": 3}, ["answers.csv:4"])


def test_a_deleted_row_can_be_kept(grade, regrade):
    grade(HEADER + ADA + BO)
    assert grade(HEADER + ADA.replace("??", ""))["kinds"] == ["row"]
    type_in("Review", "row", decision="count")
    assert regrade() == ([3, 2], [])


def test_points_lapse_when_the_answer_changes(grade):
    grade(HEADER + ADA)
    type_in("Review", "unreadable", points="1")
    outcome = grade(HEADER + ADA.replace("??", "0.5"))
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 2}, ["override"])


@pytest.mark.parametrize("width", [13, 12])
def test_sorting_is_safe_or_refused(grade, regrade, cli, width):
    grade(HEADER + ADA + BO.replace("0.926", "??"), roster=True)
    book = openpyxl.load_workbook(BOOK)
    for upper, lower in list(zip(book["Review"][3], book["Review"][4], strict=True))[:width]:
        upper.value, lower.value = lower.value, upper.value
    book.save(BOOK)
    type_in("Review", "Bo Roy", points=1)
    if width == 13:
        assert regrade() == ([2, 3], ["unreadable"])
    else:  # the hidden column was left behind
        assert "sort only whole rows" in cli("grade", "hw.yaml", code=2)
        assert rows_of("Review")[0]["points"] == 1


def test_a_term_lists_missing_work_and_takes_decisions(grade, run, regrade, write):
    grade(HEADER + BO, roster=True)
    write("quiz.yaml", "title: Quiz\nproblems: [cfr-3]")
    run("grade", "quiz.yaml", write("quiz.csv", HEADER + BO + BO.replace("008", "007") + BO.replace("008", "009")))
    write("term.yaml", "title: T\nassignments: [hw.yaml, quiz.yaml]")
    assert run("term", "term.yaml")["kinds"] == ["missing-student"] * 2
    type_in("Review", "007", decision="ok")
    assert "marks" in run("term", "term.yaml")["kinds"]
    regrade()
    type_in("Review", "009", "term-marks/decisions.xlsx", decision="excused")
    outcome = run("term", "term.yaml")
    assert (outcome["scores"], outcome["kinds"]) == ({"007": 50, "008": 100, "009": 100}, [])


@pytest.mark.parametrize("roster", [None, True])
def test_a_student_who_joined_after_the_handout_can_be_excused(assign, grade, run, write, roster):
    assign("student,name\n008,Bo Roy\n")
    grade(HEADER + BO, roster=roster, overrides="excused: [007]")
    write("quiz.yaml", "title: Quiz\nproblems: [cfr-3]")
    run("grade", "quiz.yaml", write("quiz.csv", HEADER + BO.replace("008", "007")))
    assert run("term", write("term.yaml", "title: T\nassignments: [hw.yaml, quiz.yaml]"))["scores"]["007"] == 100


@pytest.mark.parametrize(("cell", "title"), [("E3", "answer"), ("I3", "Points (0 to 1)"), ("N3", None)])
def test_text_outside_the_yellow_columns_is_mentioned(grade, cli, cell, title):
    grade(HEADER + ADA)
    book = openpyxl.load_workbook(BOOK)
    book["Review"][cell], book["Review"][cell.replace("3", "2")] = "0.75", title
    book.save(BOOK)
    assert 'not used: "0.75" in row 3' in " ".join(cli("grade", "hw.yaml").split())
    (kept,) = Path("hw-marks/ledger/workbooks").iterdir()
    assert openpyxl.load_workbook(kept)["Review"][cell].value == "0.75"


@pytest.mark.parametrize("answer", ["??", '"1 ?\n 2 ?"', "=§  ½ §", "?\x07?", "?" * 3000], ids=len)
def test_a_workbook_that_is_filled_in_properly_gets_no_warning(grade, cli, answer):
    grade(HEADER + ADA.replace("??", answer))
    type_in("Review", "unreadable", points=1)
    assert "Warning" not in cli("grade", "hw.yaml")


@pytest.mark.parametrize("name", ["decisions.csv", "Copy of Decisions.CSV"])
def test_one_sheet_saved_as_csv_is_used_with_one_warning(grade, cli, regrade, name):
    grade(HEADER + ADA)
    type_in("Review", "unreadable", points="0,5")
    with Path("hw-marks", name).open("w", encoding="cp1252", newline="") as file:
        csv.writer(file, delimiter=";").writerows(openpyxl.load_workbook(BOOK)["Review"].values)
    Path(BOOK).unlink()
    assert ["only one sheet" in cli("grade", "hw.yaml") for _ in range(2)] == [True, False]
    assert regrade() == ([2.5], [])


def test_a_workbook_that_was_left_open_is_said_to_be_old(grade, cli, regrade):
    grade(HEADER + ADA)
    type_in("Students", "007", excused="yes")
    shutil.copy(BOOK, "open.xlsx")
    regrade()
    type_in("Students", "007", "open.xlsx", excused=None)
    shutil.copy("open.xlsx", BOOK)
    assert "older than your last decisions" in cli("grade", "hw.yaml")


def test_a_decision_that_is_saved_during_a_run_is_not_overwritten(grade, cli, regrade, monkeypatch):
    grade(HEADER + ADA)
    compute_marks = grading.compute_marks
    with monkeypatch.context() as patch:
        patch.setattr(
            grading, "compute_marks", lambda *args: type_in("Review", "unreadable", points=1) or compute_marks(*args)
        )
        assert "saved during this run" in cli("grade", "hw.yaml", code=2)
    assert regrade() == ([3], [])


def test_ok_in_every_row_empties_a_mixed_list_and_changes_no_mark(grade, run, regrade):
    rows = [
        ADA,
        ADA.replace("03-11", "03-10"),
        "2027-04-01,008,1,2,3\n",
        "soon,009,3-Jan,,\n",
        ",010,1,,\n",
        ",x,1,,\n",
    ]
    roster = "student\n007\n008\n009\n010\n011\n"
    first = grade(HEADER + "".join(rows), settings=DUE, roster=roster, overrides="excused: [nobody]")
    assert len(set(first["kinds"])) == 8
    book = openpyxl.load_workbook(BOOK)
    for row in book["Review"].iter_rows(min_row=3):
        row[7].value = row[0].value and "ok"
    book.save(BOOK)
    assert regrade() == (list(first["scores"].values()), [])


def feedback_of(id):
    return Path(f"hw-marks/feedback/{id}.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("cells", "score", "status", "kinds"),
    [
        ({"handed_in": "2027-03-12 10:00"}, 1, "submitted", []),
        ({"handed_in": "2027-03-14 10:00"}, 0.8, "late", []),
        ({"handed_in": "2027-03-14 10:00", "extension": "1 day"}, 0.9, "late", []),
        ({"handed_in": "2027-03-14 10:00", "accept_late": "yes"}, 1, "submitted", []),
        ({"handed_in": "2027-03-17 10:00"}, 0.5, "late", ["late"]),
        ({}, 1, "submitted", ["timestamp"]),
    ],
)
def test_work_on_paper_is_received_and_has_its_penalty(grade, regrade, table, cells, score, status, kinds):
    grade(HEADER + BO, settings=DUE, roster=True)
    type_in("Review", "missing-student", part="cfr-3.a", points=1)
    type_in("Students", "007", **cells)
    assert regrade() == ([score, 3], kinds)
    assert table("hw-marks/gradebook.csv")[1][3] == status
    told = feedback_of("007") + str(table("hw-marks/moodle.csv"))
    assert "Marked by your instructor" in told
    assert "No answers" not in told
    assert "blank" not in told.lower()


def test_no_points_for_missing_work_leave_it_missing(grade, regrade):
    grade(HEADER + BO, settings=DUE, roster=True)
    type_in("Review", "missing-student", part="cfr-3.a", points=0)
    assert regrade() == ([0, 3], [])
    assert "No answers were received" in feedback_of("007")


def test_a_photo_is_not_said_to_be_missing(grade, zipped):
    download = zipped({"HW_007_attempt_2027-03-14-10-00-00_photo.jpg": b"\xff\xd8", "008.csv": HEADER + BO})
    grade(download, name="all.zip", settings=DUE, roster=True)
    assert "Your file was received" in feedback_of("007")


def test_a_time_of_handing_in_that_has_no_effect_is_listed(grade, run):
    grade(HEADER + ADA + BO, settings=DUE, roster=True)
    type_in("Review", "unreadable", points=1)
    type_in("Students", "007", handed_in="2027-03-14 10:00")
    (entry,) = run("grade", "hw.yaml")["review"]
    assert "was not used" in entry["message"]
    assert "take its penalty off" in entry["message"]


@pytest.mark.parametrize(("first", "second", "score", "kinds"), [(1, 0, 1, ["late"]), (0, 1, 0.9, ["repeated"])])
def test_both_versions_of_a_written_answer_are_marked(run, write, first, second, score, kinds):
    write(
        "bank/why.yaml", "format: 2\nid: why\ntitle: Why\nstatement: S\nparts: [{id: a, ask: Explain., by_hand: Dust.}]"
    )
    write("hw.yaml", f"title: HW\nproblems: [why]\n{DUE}")
    write("answers.csv", "Timestamp,student,why.a\n2027-03-11,x,Bad luck\n2027-03-13,x,Same brand\n")
    command = "grade", "hw.yaml", "--bank", "bank"
    assert run(*command, "answers.csv")["kinds"] == ["unmarked", "unmarked"]
    type_in("Review", "Same brand", points=second)
    assert run(*command)["kinds"] == ["unmarked"]
    type_in("Review", "Bad luck", points=first)
    outcome = run(*command)
    assert (outcome["scores"], outcome["kinds"]) == ({"x": score}, kinds)


def test_untimed_work_stays_settled_until_more_arrives(grade, regrade):
    grade(HEADER + ",007,1/130,,\n,008,1/130,,\n", settings=DUE)
    type_in("Review", "timestamp", decision="ok")
    type_in("Students", "007", handed_in="2027-03-13 10:00")
    assert regrade() == ([0.9, 1], [])
    assert grade(HEADER + ",007,1/130,,\n,008,1/130,,\n,009,1/130,,\n", settings=DUE)["kinds"] == ["timestamp"]


def test_an_unread_column_stays_settled_as_it_grows(grade):
    header = "student,cfr-3.a,cfr-3.b,cfr-3.c,cfr-3.z\n"
    assert grade(header + "x,1/130,,,4\n")["kinds"] == ["unmatched-column"]
    type_in("Review", "unmatched-column", decision="ok")
    assert grade(header + "x,1/130,,,4\ny,1/130,,,5\n")["kinds"] == []


@pytest.mark.parametrize(("sheet", "cells"), [("Review", {"decision": "dropped"}), ("Students", {"excused": "yes"})])
def test_leaving_a_student_out_lists_only_their_later_work(grade, regrade, sheet, cells):
    grade(HEADER + ADA + BO, roster=True)
    type_in(sheet, "007", **cells)
    assert regrade()[1] == []
    assert grade(HEADER + ADA + BO + "2027-03-12,007,5,,\n", roster=True)["kinds"] == ["override"]


def test_a_second_download_lists_nothing_twice_and_names_are_shown(grade, table):
    sheet = "Timestamp,student,email,cfr-3.a,cfr-3.b,cfr-3.c\n2027-03-11,070,ada@example.edu,1/130,,\n"
    grade(sheet, roster=True)
    assert grade(sheet, name="answers (1).csv", roster=True)["kinds"] == ["identity", "missing-student"]
    assert [row[-1] for row in table("hw-marks/review.csv")] == ["name", "Ada Ng", "Bo Roy"]


def test_handouts_follow_the_drops_in_any_folder_of_marks(cli, write, assign):
    def worksheets():
        return assign(ROSTER, "--json", text=True)["students"]

    def drop(name, folder):
        type_in("Students", name, path=f"{folder}/decisions.xlsx", dropped="yes")
        cli("grade", "hw.yaml", "-o", folder)

    assign()
    cli("grade", "hw.yaml", write("a.csv", HEADER + ADA), "-o", "monday")
    drop("Bo Roy", "monday")
    assert worksheets() == ["007"]
    cli("grade", "hw.yaml", write("b.csv", HEADER + BO), "-o", "friday")  # Bo is in the other section
    assert worksheets() == ["007", "008"]
    drop("Bo Roy", "friday")
    assert worksheets() == ["007"]


def test_an_assistants_ledger_and_workbook_are_added_to_decisions_not_yet_applied(cli, grade, regrade):
    grade(HEADER + ADA + BO, roster=True)
    shutil.copytree("hw-marks", "theirs")
    type_in("Review", None, path="theirs/decisions.xlsx", student="008", part="cfr-3.a", points=0)
    cli("grade", "hw.yaml", "-o", "theirs")
    type_in("Review", None, path="theirs/decisions.xlsx", student="008", part="cfr-3.b", points=0.25)
    type_in("Review", "unreadable", points=0.5)
    shutil.copytree("theirs/ledger", "hw-marks/ledger", dirs_exist_ok=True)
    shutil.copy("theirs/decisions.xlsx", "hw-marks/decisions-theirs.xlsx")
    assert regrade() == ([2.5, 1.25], [])
