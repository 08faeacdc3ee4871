"""Verdicts, a row per case. blind_answers.tsv is model-labelled from the rules, without sight of the code."""

import csv
from pathlib import Path

import pytest

import tutor

with Path(__file__).with_name("blind_answers.tsv").open(encoding="utf-8") as file:
    BLIND = [tuple(row) for row in csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE)][1:]


@pytest.mark.parametrize(("problem", "part", "answer", "verdict", "mistake"), BLIND)
def test_blind_cases(problem, part, answer, verdict, mistake):
    result = tutor.grade(problem, part, answer)
    assert result.verdict == verdict
    assert not mistake or result.mistake == mistake


@pytest.mark.parametrize(
    ("key", "answer", "verdict"),
    [
        # The band, edges included: 500 h, and a probability of 0.98.
        ("ch52-3.b", "505", "correct"),
        ("ch52-3.b", "495.0", "correct"),
        ("ch52-3.b", "505.0000001", "incorrect"),
        ("ch52-3.b", "1234567890" * 4, "incorrect"),
        ("ch52-3.b", "30300 min", "correct"),
        ("ch52-3.b", "30301 min", "incorrect"),
        ("ch52-parallel.a", "0.9802", "correct"),
        ("ch52-parallel.a", "0.9798", "correct"),
        ("ch52-parallel.a", "0.98021", "incorrect"),
        ("ch52-parallel.a", "0.975", "incorrect"),
        # Rounding: 0.0125 is a tie, and 1618 has padding zeros.
        ("cfr-4.c", "0.012", "correct"),
        ("cfr-4.c", "0.013", "correct"),
        ("cfr-4.c", "0.0130", "incorrect"),
        ("cfr-4.c", "0.01", "imprecise"),
        ("concepts-3.b", "1600", "correct"),
        ("cfr-2.a", "1.2e6", "correct"),
        ("cfr-3.c", "14", "correct"),
        ("cfr-3.c", "14.000", "incorrect"),
        ("concepts-3.b", "2000", "imprecise"),
        ("ch52-7.b", "900", "imprecise"),
        ("ch52-7.b", "1000", "incorrect"),
        ("concepts-2.c", "3.5 days", "correct"),
        # Near 0 and 1.
        ("ch52-parallel.a", "1", "incorrect"),
        ("concepts-3.a", "1.0000000", "imprecise"),
        ("sec3-weibull.b", "1 - 1.1e-7", "correct"),
        ("sec3-weibull.b", "1 - 1e-7", "imprecise"),
        ("sec3-weibull.b", "1 - 1.2e-7", "incorrect"),
        # Two readings.
        ("notes-parallel.b", "11/6α", "unreadable"),
        ("notes-parallel.b", "12/6α", "incorrect"),
        ("concepts-2.b", "e-1.2", "unreadable"),
        ("ch52-redundancy.a", "1-(1-p^2)2", "unreadable"),
        ("concepts-2.d", "3:24", "unreadable"),
        ("cfr-2.a", "119,3990", "unreadable"),
        ("own-shocks.b", "7-1/2", "unreadable"),
        # Fractions and units in words.
        ("own-shocks.b", "7¹⁄₂", "correct"),
        ("ch52-3.b", "½ thousand", "correct"),
        ("ch52-8.a", "1 in 8000 hours", "correct"),
        ("ch52-mtbf.a", "5000 hours/failure", "correct"),
        ("own-fit-rate.b", "43.8 failures per year", "correct"),
        ("own-triangular.a", "0.000556 /min^2", "correct"),
        # Formulas, on the model's own time scale.
        ("concepts-2.a", "exp(-λt)", "correct"),
        ("concepts-2.a", "exp(-0.01205t)", "incorrect"),
        ("concepts-2.a", "exp(-t/0)", "unreadable"),
        ("concepts-2.a", "t + 9^9^9", "unreadable"),
        ("notes-series.b", "1/(3a1)", "incorrect"),
        ("notes-series.b", "1/(α₁+α₂+α₃) hours", "correct"),
        ("ch52-six-blocks.a", "(1-(1-(1-(1-R1)(1-R3))R2)(1-R4R5))R6", "incorrect"),
        # Choices and counts.
        ("ch52-7.e", "1", "correct"),
        ("ch52-7.e", "(a) increasing", "correct"),
        ("ch52-7.e", "not increasing", "unreadable"),
        ("ch52-7.e", "increasing or constant", "unreadable"),
        ("own-bathtub.a", "falling", "incorrect"),
        ("own-failure-kinds.a", "Catastrophic failure", "correct"),
        ("own-units-needed.a", "five sensors", "correct"),
        ("own-units-needed.a", "5.02", "incorrect"),
        ("ch52-2.b", "  ", "blank"),
    ],
)
def test_verdicts(key, answer, verdict):
    assert tutor.grade(*key.split("."), answer).verdict == verdict


@pytest.mark.parametrize(
    ("key", "answer", "words"),
    [
        ("concepts-2.c", "80", "at least 3 significant digits"),
        ("concepts-3.a", "1", "1 - x"),
        ("ch52-2.b", "0.999", "the text's misprint"),
        ("sec3-mixed.c", "1,944", "1944 or 1.944"),
        ("cfr-9.a", "0.0004", "only a constant in the formula"),
    ],
)
def test_feedback(key, answer, words):
    assert words in tutor.grade(*key.split("."), answer).feedback


def test_a_misprint_counts_only_with_the_texts_numbers():
    assert tutor.grade("ch52-2", "b", "0.999", seed=1).verdict == "incorrect"


@pytest.mark.parametrize("rate", ["30", "1e-9"])
def test_formulas_at_any_time_scale(pump, rate):
    bank = tutor.load_bank(pump("value: 0.002", f"value: {rate}", "R(t1)", "R(t)"))
    answers = [f"exp(-{rate}*1.001t)", f"exp(-{rate}*1.02t)", f"1-{rate}*t", "1"]
    verdicts = [tutor.grade("pump", "a", answer, bank=bank).verdict for answer in answers]
    assert verdicts == ["correct", "incorrect", "incorrect", "incorrect"]


@pytest.mark.parametrize(
    ("setting", "answer", "verdict", "credit"),
    [
        ("tolerance: 5%", "520", "correct", 1),
        ("tolerance: 0.001", "504", "incorrect", 0),
        ("tolerance: {absolute: 30}", "530", "correct", 1),
        ("tolerance: {absolute: 30}", "31800 min", "correct", 1),
        ("tolerance: {absolute: 30}", "31801 min", "incorrect", 0),
        ("tolerance: {absolute: 0.1}", "21 days", "imprecise", 0),
        ("tolerance: {relative: 0}", "1/0.002", "correct", 1),
        ("tolerance: {digits: 4}", "20.8 days", "imprecise", 0),
        ("tolerance: {digits: 4}", "20.83 days", "correct", 1),
        ("tolerance: {digits: 4}", "500", "correct", 1),
        ("tolerance: {digits: 1}", "20 days", "correct", 1),
        ("tolerance: {arithmetic: false}", "1/0.002", "unreadable", 0),
        ("tolerance: {arithmetic: false}", "5×10²", "correct", 1),
        ("credit: {imprecise: 0.5}", "20 days", "imprecise", 0.5),
    ],
)
def test_overrides(pump, setting, answer, verdict, credit):
    result = tutor.grade("pump", "a", answer, bank=tutor.load_bank(pump("R(t1)", f"mttf\n    {setting}")))
    assert (result.verdict, result.credit) == (verdict, credit)


def test_a_mistake_inside_the_band_is_never_reported(pump):
    # R is 0.5002, so its complement is accepted, and 0.4949 is within 1% of that complement alone.
    bank = tutor.load_bank(pump("value: 100", "value: 346.374"))
    result = tutor.grade("pump", "a", "0.4949", bank=bank)
    assert (result.verdict, result.mistake) == ("incorrect", None)


@pytest.mark.parametrize(
    ("key", "answer", "earlier", "verdict"),
    [
        ("ch52-8.b", "0.6065", {"a": "2.5e-4"}, "carried"),
        ("ch52-8.c", "0.006738", {"a": "2.5e-4"}, "carried"),
        ("ch52-8.c", "0.006738", {"a": "2.5e-4", "b": "0.3"}, "carried"),
        ("ch52-8.c", "0.3487", {"b": "0.9"}, "carried"),
        ("ch52-8.d", "400", {"a": "0.006 per day"}, "carried"),
        ("ch52-8.d", "800", {"a": "2.5e-4"}, "correct"),
        ("ch52-8.d", "8000", {"a": "12.5e-6"}, "carried"),
        ("ch52-8.d", "8000", {"a": "1.25e-4"}, "erratum"),
        ("ch52-8.d", "410", {"a": "2.5e-4"}, "incorrect"),
        ("ch52-8.d", "-800", {"a": "-1.25e-4"}, "incorrect"),
        ("ch52-8.d", "400", {"a": "2.5e-4 hours"}, "incorrect"),
        ("ch52-8.c", "1", {"b": "1"}, "incorrect"),
        ("ch52-10.c", "0.935", {"b": "1.1"}, "incorrect"),
        ("concepts-2.b", "0.1353", {"a": "exp(-0.02t)"}, "carried"),
        ("concepts-2.c", "50", {"a": "exp(-0.02t)"}, "carried"),
        ("concepts-2.b", "0.5", {"a": "0.5"}, "incorrect"),
        ("concepts-2.d", "7", {"a": "e^-λt e^λt"}, "incorrect"),  # found by fuzzing: it took minutes
        ("concepts-2.d", "7", {"a": "e^-λt e^λt (1 + e^-λt)/2"}, "incorrect"),
        ("concepts-2.b", "0.5", {"a": "((("}, "incorrect"),
        ("concepts-4.d", "2e^(-0.03t) - e^(-0.06t)", {"a": "e^(-0.03t)"}, "carried"),
        ("concepts-1.c", "1/(2λ)", {"a": "e^(-2λt)"}, "carried"),
    ],
)
def test_error_carried_forward(key, answer, earlier, verdict):
    assert tutor.grade(*key.split("."), answer, earlier=earlier).verdict == verdict


@pytest.mark.parametrize(
    "answer",
    [
        "9^9^9^9",
        "(" * 5000,
        "(" * 400 + "1" + ")" * 400,
        "1" * 10**6,
        "1e999999999",
        "1000!",
        "2^" * 300 + "2",
        "1+" * 400 + "1",
        "√" * 900 + "2",
    ],
    ids=lambda text: text[:12],
)
@pytest.mark.parametrize("part", "ab")
def test_limits(answer, part):
    result = tutor.grade("concepts-2", part, answer)
    assert result.verdict == "unreadable"
    assert "limit" in result.feedback


def test_a_dash_is_blank_unless_it_is_an_option(pump):
    bank = tutor.load_bank(pump("answer: R(t1)", 'choices: ["+", "-"]\n    answer: "-"'))
    assert tutor.grade("pump", "a", "-", bank=bank).verdict == "correct"
    assert tutor.grade("cfr-3", "a", "-").verdict == "blank"


@pytest.mark.parametrize(
    ("key", "answer", "read_as"),
    [
        ("own-arched-density.a", "0.00293 per year^4", "0.00293 per year⁴"),
        ("own-arched-density.a", "0.00293 per year⁴", "0.00293 per year⁴"),
        ("own-arched-density.c", "1 year", "1 year"),
        ("own-arched-density.c", "12 months", "12 months = 1 year"),
        ("own-arched-density.c", "1.5 yr", "1.5 years"),
        ("ch52-3.b", "1 day", "1 day = 24 hours"),
    ],
)
def test_a_unit_is_echoed_as_it_is_written(key, answer, read_as):
    assert tutor.grade(*key.split("."), answer).read_as == read_as
