"""Grading again an assignment whose problems are the instructor's own."""

import shutil
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def marked(write, pump, run):
    """A class of one, marked with --bank. Its answer is exp(-0.002 * 100)."""
    pump()
    write("hw.yaml", "title: HW\nproblems: [pump]\n")
    assert run("grade", "hw.yaml", write("a.csv", "student,pump.a\nx,0.8187\n"), "--bank", "bank")["scores"] == {"x": 1}


@pytest.fixture
def regrade(run):
    def regrade(*args):
        outcome = run("grade", "hw.yaml", *args)
        return list(outcome["scores"].values()), outcome["kinds"]

    return regrade


def test_the_bank_is_remembered(regrade, write):
    assert regrade() == ([1], [])
    assert len(list(Path("hw-marks/ledger").iterdir())) == 1
    assert regrade(write("late.csv", "student,pump.a\ny,0.8187\n")) == ([1, 1], [])


def test_the_bank_is_found_after_the_course_has_moved(run):
    Path("moved").mkdir()
    for name in ("hw.yaml", "bank", "hw-marks"):
        shutil.move(name, "moved")
    assert run("grade", "moved/hw.yaml", "-o", "moved/hw-marks")["scores"] == {"x": 1}


def test_a_bank_that_has_moved_is_asked_for_once(cli, regrade):
    shutil.move("bank", "problems")
    assert "--bank DIR" in cli("grade", "hw.yaml", code=2)
    assert regrade("--bank", "problems") == regrade() == ([1], [])


def test_a_bank_that_only_an_assistant_has_is_passed_over(regrade):
    shutil.copytree("bank", "theirs")
    regrade("--bank", "theirs")
    shutil.rmtree("theirs")
    assert regrade() == ([1], [])


@pytest.mark.parametrize("change", [("value: 0.002", "value: 0.003"), ("answer: R(t1)", "answer: F(t1)")])
def test_another_problem_with_the_same_id_is_listed(regrade, pump, monkeypatch, change):
    pump(*change, name="other/pump.yaml")
    monkeypatch.setenv("TUTOR_BANK", "other")
    assert regrade() == regrade() == ([0], ["problem-changed"])
    monkeypatch.delenv("TUTOR_BANK")
    assert regrade("--bank", "bank") == regrade() == ([1], [])


def test_new_wording_or_ranges_are_not_listed(regrade, pump):
    pump("A pump fails", "One pump fails", "[0.001, 0.003]", "[0.004]")
    assert regrade() == ([1], [])


def test_a_fresh_start_takes_the_problem_as_it_stands(regrade, pump):
    pump("value: 0.002", "value: 0.003")
    assert regrade("a.csv", "--fresh") == regrade() == ([0], [])
