"""Answers among words. All the tables are model-labelled; the blind ones were written without sight of the code."""

import csv
import subprocess
import sys
from pathlib import Path

import pytest

import tutor


def read_table(name):
    with Path(__file__).with_name(name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def grade_row(row):
    seed = int(row["seed"]) if row.get("seed") else None
    return tutor.grade(row["problem"], row["part"], row["answer"], seed=seed)


@pytest.mark.parametrize("row", read_table("sentences.tsv"), ids=lambda row: f"{row['problem']} {row['answer']}")
def test_sentences(row):
    assert grade_row(row).credit == (row["label"] == "right")


@pytest.mark.parametrize(("number", "fewest_credited"), [(1, 199), (2, 199), (3, 195), (4, 193), (5, 192)])
def test_blind_answers(number, fewest_credited):
    """The count of right answers that are credited is a floor, so a better reader still passes."""
    rows = read_table(f"blind_{number}.tsv")
    right = [row for row in rows if row["label"] == "right"]
    assert [row["answer"] for row in rows if row["label"] != "right" and grade_row(row).credit] == []
    missed = [result for result in map(grade_row, right) if not result.credit]
    assert len(right) - len(missed) >= fewest_credited
    assert all(result.verdict == "unreadable" for result in missed)  # left for a person to read, and never marked wrong


@pytest.mark.parametrize(
    ("key", "answer", "verdict", "read_as"),
    [
        ("ch52-3.b", "about 21 days (500 hours)", "correct", "500 hours"),
        ("ch52-3.b", "Total time = 40000 h\nFailures = 80\nMTBF = 500 h", "correct", "500 hours"),
        ("ch52-3.b", "It lasts 346.6 hours on average", "incorrect", "346.6 hours"),
        ("ch52-3.b", "The MTTF is 500 per hour", "incorrect", "500 per hour"),
        ("cfr-3.b", "The probability is 92.6", "incorrect", "92.6"),
        ("concepts-3.a", "0.9999988 ≈ 1", "correct", "0.9999988"),
        ("concepts-2.a", "exp(-0.012y)", "correct", "exp(-0.012*t)"),
        ("concepts-2.a", "exp(-λt), where λ = 0.5", "incorrect", "exp(-0.5*t)"),
        ("ch52-mtbf.a", "The book has 500 hours", "erratum", "500 hours"),
        ("ch52-3.b", "λ = 0.002, so MTTF = 1/0.002 +", "unreadable", None),
        ("ch52-3.b", "rate = 0.002, so MTTF = 50o", "unreadable", None),
        ("ch52-3.b", "(1e-9999)^200, about 5", "unreadable", None),
        ("concepts-1.c", "1 over λ", "unreadable", None),
        ("concepts-2.a", "e to the -0.012t", "unreadable", None),
        ("ch52-3.b", "Mean = 500, median = 346.6", "unreadable", None),
        ("own-two-points.a", "shape = 2.12, scale = 81400 cycles", "unreadable", None),
        ("own-units-needed.a", "n = 5, giving 1 - 0.2^5 = 0.99968", "unreadable", None),
        ("ch52-3.b", "it has yet to be 500 hours", "unreadable", None),
        ("ch52-3.b", "it is yet to reach 500 hours", "unreadable", None),
        ("ch52-3.b", "500 hours is a poor estimate", "unreadable", None),
        ("ch52-3.b", "500 hours, a terrible answer", "unreadable", None),
        ("ch52-3.b", "500 hours is a good estimate", "correct", "500 hours"),
        ("ch52-3.b", "-", "blank", None),
        ("ch52-7.e", " — ", "blank", None),
    ],
)
def test_the_reading_is_shown(key, answer, verdict, read_as):
    result = tutor.grade(*key.split("."), answer)
    assert (result.verdict, result.read_as) == (verdict, read_as)


def test_a_second_reading_is_tried_inside_a_sentence():
    assert "1944 years or 1.944 years" in tutor.grade("sec3-mixed", "c", "It lasts 1,944 years on average").feedback


def test_a_sentence_is_carried_forward():
    earlier = {"a": "It fails 2.5e-4 times per hour"}
    assert tutor.grade("ch52-8", "d", "so the assembly lasts 400 hours", earlier=earlier).verdict == "carried"


@pytest.mark.parametrize(
    ("key", "answer", "feedback"),
    [
        ("ch52-3.b", "It is 500 Furlongs", 'At character 11: "Furlongs" is not understood'),
        ("ch52-3.b", "Half of 500", 'At character 1: "Half" may change the value'),
        ("ch52-3.b", "t ≥ 500", 'At character 3: "≥" makes this a bound'),
        ("cfr-1.a", "95.8% fail", "the chance of failure, and the question asks for that of success"),
        ("ch52-3.b", "no idea", "Give a number"),
    ],
)
def test_a_refusal_quotes_what_was_typed(key, answer, feedback):
    assert feedback in tutor.grade(*key.split("."), answer).feedback


def test_a_refusal_names_no_parameter():
    feedback = tutor.grade("concepts-2", "a", "exp(-w*t)").feedback
    assert feedback == 'At character 6: "w" is not a known name. Give a formula in t.'


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("81.9% chance that the centrifuge survives", "correct"),
        ("81.9% chance that the turbine survives", "unreadable"),
        ("0.819 over 100 hours", "correct"),
        ("0.819 over 700 hours", "unreadable"),
    ],
)
def test_a_problems_own_words_and_numbers_are_harmless(pump, answer, verdict):
    bank = tutor.load_bank(
        pump("A pump fails", "A centrifuge fails", "Find R({{ t1 }}).", "Will it last {{ t1 }} hours?")
    )
    assert tutor.grade("pump", "a", answer, bank=bank).verdict == verdict


@pytest.mark.parametrize(
    ("ask", "credited"),
    [
        ("Up to what age is its reliability 0.9?", ["at most 52.7"]),
        ("What is the shortest time by which a tenth fail?", ["at least 52.7"]),
        ("When is its reliability 0.9?", []),
    ],
)
def test_the_question_decides_which_bound_is_invited(pump, ask, credited):
    bank = tutor.load_bank(pump("Find R({{ t1 }}).", ask, "R(t1)", "life(0.9)"))
    answers = ["at most 52.7", "at least 52.7", "less than 52.7", "more than 52.7"]
    assert [answer for answer in answers if tutor.grade("pump", "a", answer, bank=bank).credit] == credited


def test_a_count_may_be_of_something_that_is_a_unit_elsewhere(pump):
    bank = tutor.load_bank(pump("Find R({{ t1 }}).", "How many yards have one?", "R(t1)", "2 + 2\n    unit: count"))
    assert [tutor.grade("pump", "a", answer, bank=bank).credit for answer in ("4 yards", "4 miles")] == [1, 0]


@pytest.mark.parametrize("key", ["concepts-2.b", "own-definition.a"])
def test_a_long_list_is_refused_at_once(key):
    assert "the limit is 60" in tutor.grade(*key.split("."), "it is " + "1, " * 300).feedback


def test_plain_answers_do_not_load_the_sentence_code(home):
    script = """if True:
        import sys, tutor
        answers = {"a": "exp(-0.012t)", "b": "30.1%", "c": "3.47 days"}
        assert all(tutor.grade("concepts-2", part, text).credit for part, text in answers.items())
        assert tutor.grade("ch52-7", "e", "Increasing.").credit
        print([name for name in sys.modules if name.startswith("tutor.answers.english")])
    """
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "[]\n"


@pytest.mark.parametrize(
    ("changes", "credited", "refused"),
    [
        (("model: exponential(rate=lambda)", "models: {repair: exponential(rate=lambda)}"), "MTTR", "MTBF"),
        (("Find the mean.", "Find the mean repair time."), "MTTR", "MTBF"),
        (("Find the mean.", "It is quick to restore. Find the mean time between failures."), "MTBF", None),
    ],
)
def test_a_part_says_whether_it_asks_for_a_repair_time(pump, changes, credited, refused):
    query = "mttf(of=repair)" if "models" in changes[1] else "mttf"
    pump("Find R({{ t1 }}).", "Find the mean.", "R(t1)", query, *changes)
    bank = tutor.load_bank("bank")
    assert tutor.grade("pump", "a", f"{credited} = 500 h", bank=bank).verdict == "correct"
    assert not refused or tutor.grade("pump", "a", f"{refused} = 500 h", bank=bank).verdict == "unreadable"
