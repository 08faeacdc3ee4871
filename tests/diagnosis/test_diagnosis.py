"""Wrong answers get the right diagnosis, and guesses get none.

Each wrong value here is computed by making the error, and not by the code that finds it.
"""

import random
import re
from math import exp, gamma, log

import pytest

import tutor
from tutor.bank.variant import Variant
from tutor.diagnosis.candidates import Tier
from tutor.diagnosis.diagnoser import Diagnoser
from tutor.grading.paper import Paper


@pytest.mark.parametrize(
    ("key", "value", "mistake", "words"),
    [
        ("cfr-3.b", exp(-10 / 130) / 130, "wrong-function", "density f(t)"),
        ("cfr-3.c", 0.9 * 130, "fraction-of-mean", "fraction of the mean"),
        ("cfr-5.c", exp(-0.4) * (1 - exp(-0.6)), "window", "not independent"),
        ("ch52-6.a", -log(0.98) / 5e-6, "assumed-exponential", "constant rate"),
        ("ch52-6.a", -2 * log(0.98) / 5e-6, "power-lost", "square root"),
        ("ch52-7.c", 1000**2 * gamma(2), "mean-square", "square of the mean"),
        ("ch52-8.d", 10 * 8000, "added-or-averaged", "mean lives"),
        ("ch52-series.a", (0.6 + 0.9 + 0.8) / 3, "added-or-averaged", "averages"),
        ("concepts-2.b", exp(-0.012) * 100, "brackets", "100 falls outside"),
        ("concepts-2.b", exp(-0.12), "given-mis-scaled", "0.012 × 100 wrong by a factor of 10"),
        ("concepts-2.d", -log(0.96), "stopped-early", "natural logarithms"),
        ("own-b10.a", 20000 * (-log(0.9)) ** 1.5, "power-lost", "where the root is needed"),
        ("own-brake-pads.a", -1.25, "stopped-early", "standard deviations"),
        ("own-brake-pads.b", 60000 - 1.96 * 8000, "two-sided", "one tail"),
        ("own-censored-rate.a", 17950 / 20, "censoring-ignored", "every unit as a failure"),
        ("own-generators.b", 6 * 0.9**2 * 0.1**2, "exactly-at-least", "exactly"),
        ("own-shocks.a", exp(-2) * (1 + 2 + 2 + 8 / 6), "off-by-one", "one event too many"),
        ("own-shocks.c", 3 / 0.4**2, "variance-sd", "square"),
        ("own-shocks.c", 3 / 0.4, "deviations-added", "variances that add"),
        ("own-standby-switch.c", 2 / 0.002, "switch-ignored", "perfect"),
        ("own-success-run.b", 28, "count-rounded", "wrong way"),
        ("own-test-counts.c", 18 / 154, "stopped-early", "share"),
        ("sec3-relay.c", 18.78, "unit", "units"),
    ],
)
def test_a_cause_is_found(key, value, mistake, words):
    result = tutor.grade(*key.split("."), f"{value:.4g}")
    assert (result.verdict, result.mistake) == ("incorrect", mistake)
    assert words in result.feedback


@pytest.mark.parametrize(
    ("key", "answer", "mistake", "words"),
    [
        ("own-fatigue.b", "200000", "mean-median", "median"),  # one digit, but the median's exactly
        ("sec3-relay.e", "exp(-(t/21.19)^2.04)", "unit", "t is in actuations"),
        ("concepts-2.a", "exp(-0.12t)", "given-mis-scaled", "wrong by a factor of 10"),
        ("notes-series.b", "1/a1 + 1/a2 + 1/a3", "added-or-averaged", "mean lives"),
        ("ch52-7.e", "constant", "trend", "shape is exactly 1"),
        ("own-bathtub.a", "increasing", "trend", "grows all through life"),
        ("own-test-kinds.a", "sequential", "purpose-overlooked", "no fixed length"),
        ("concepts-3.a", "0.999", None, "distance from 1"),
        ("ch52-series.a", "0.6543", None, "weakest unit"),
        ("ch52-parallel.a", "0.6543", None, "best unit"),
        ("own-triangular.b", "0.6667", "assumed-uniform", "spread evenly"),
        ("own-triangular.c", "71.23", None, "No unit lives that long"),
        ("cfr-3.c", "-71.23", None, "above 0"),
        ("cfr-3.c", "71.23", None, "Tip: "),
        ("own-b10.a", "96%", None, "That is not the answer. Tip: Start from the reliability function"),
    ],
)
def test_feedback(key, answer, mistake, words):
    result = tutor.grade(*key.split("."), answer)
    assert (result.verdict, result.mistake) == ("incorrect", mistake)
    assert words in result.feedback


@pytest.mark.parametrize(
    ("key", "answer", "mistake", "words"),
    [
        ("own-brake-pads.b", f"{60000 + 1.64 * 8000:.0f}", "complement", "wrong side"),  # z from a table
        ("own-fatigue.a", "0.6915", "log-base", "base 10"),  # z = -0.50 from a table, for -0.5017
        ("cfr-5.c", f"{exp(-0.2):.4f}", "conditional", "Two things"),  # and R for F
        ("sec3-missile.a", "0.5", "mean-median", "half"),
        ("own-warm-standby.a", f"{1000 + 1 / 0.0003:.0f}", "dormant-as-running", "waiting rate"),
        ("own-fault-tree.b", f"{0.03 + 0.1 + 0.2 * 0.15:.4f}", "rare-event", "approximation"),
        ("own-cut-sets.a", f"{1 - 0.05 - 0.2 * 0.3 - 0.3 * 0.25:.3f}", "rare-event", "approximation"),
        ("own-repaired-pair.b", f"{0.05 / (2 * 0.004**2):.1f}", "approximation", "μ/(2λ²)"),
        ("own-repaired-plant.c", f"{300**2 / 60:.0f}", "approximation", "μ/(2λ²)"),
        ("own-repaired-plant.b", f"{(1 - 0.1**2) * (1 - 12 / 1500):.4f}", "cycle-incomplete", "time up"),
        ("own-voting.a", f"{0.95 * 0.9 * 0.8:.3f}", "series-parallel", "every unit"),
        ("own-mtbf-bound.b", f"{2 * 1500 / 15.99:.1f}", "one-unit-time", "total time"),
    ],
)
def test_a_mistake_about_the_subject_is_named_alone(key, answer, mistake, words):
    result = tutor.grade(*key.split("."), answer)
    assert (result.verdict, result.mistake) == ("incorrect", mistake)
    assert words in result.feedback
    assert "either" not in result.feedback


def test_half_the_interval_times_the_rate_is_named_as_an_approximation(pump):
    bank = tutor.load_bank(pump("R(t1)", "integral(F(x), x, 0, t1)/t1"))
    assert "λτ/2" in tutor.grade("pump", "a", f"{0.002 * 100 / 2:.3f}", bank=bank).feedback


def test_a_slip_is_one_sentence_that_says_may():
    feedback = tutor.grade("ch52-6", "a", f"{-2 * log(0.98) / 5e-6:.0f}").feedback
    assert feedback == "This may be a slip: it is what you get if you leave out the square root."


def test_a_number_with_no_known_cause_is_asked_for_its_working():
    assert "give your working" in tutor.grade("cfr-3", "c", "71.23").feedback


def test_a_mistake_must_fit_at_the_digits_typed():
    mistakes = [tutor.grade("ch52-3", "b", text).mistake for text in ("347", "346.6", "349.0")]
    assert mistakes == ["mean-median", "mean-median", None]


@pytest.mark.parametrize(
    ("key", "guess", "worked", "mistake"),
    [
        ("concepts-2.c", "3", 1 / 0.012 / 24, "unit"),
        ("ch52-mtbf.a", "3000", 5000 * log(2), "mean-median"),
        ("own-test-counts.a", "0.2", 1 - 0.77, "complement"),
    ],
)
def test_a_guess_of_one_digit_is_not_taken_for_a_rounded_mistake(key, guess, worked, mistake):
    assert tutor.grade(*key.split("."), guess).mistake is None
    assert tutor.grade(*key.split("."), f"{worked:.2g}").mistake == mistake


def test_reliabilities_put_in_the_parallel_formula_are_named_though_rough_rounding_fits_too():
    result = tutor.grade("sec3-parallel", "b", f"{1 - exp(-0.4) * exp(-1):.4f}", seed=211)
    assert "multiplies the units' reliabilities" in result.feedback


def test_two_digits_that_several_slips_give_are_not_blamed_on_a_rare_mistake():
    lost_term, small_rate = 0.0002 * exp(-0.59375), 0.000275 * (1 - 0.59375)
    assert f"{lost_term:.2g}" == f"{small_rate:.2g}" == "0.00011"
    typed = ("0.00011", f"{lost_term:.4g}", f"{small_rate:.4g}")
    rough, lost, small = (tutor.grade("own-cumulative-hazard", "c", text, seed=211) for text in typed)
    assert (rough.mistake, small.mistake) == (None, "small-rate")
    assert lost.mistake != "small-rate"


def test_a_remark_on_the_distance_from_one_needs_a_relative_band(pump):
    bank = tutor.load_bank(pump("R(t1)", "R(1)\n    tolerance: {absolute: 0.0001}"))
    assert "distance from 1" not in tutor.grade("pump", "a", "0.99123", bank=bank).feedback


def test_two_causes_are_both_offered_and_neither_is_counted(cli):
    assert "may be either" in cli("quiz", "concepts-4", input="skip\nskip\nskip\nskip\n0.7358\n")
    assert cli("progress", "--json")["mistakes"] == []


def test_values_from_no_working_seldom_earn_credit_or_a_diagnosis(bank):
    draw, credited, diagnosed, tried = random.Random(7), 0, 0, 0
    for id in bank.select(sources=["cfr", "concepts", "sec3"]):
        for marker in Paper(Variant(bank.problem(id.id), cached=True)).values():
            if marker.part.unit_code not in ("formula", "choice"):
                value = float(marker.solved.value)
                for _ in range(10):
                    credited += marker.grade(f"{value * draw.uniform(1.015, 1.05):.4g}").credit
                    diagnosed += bool(marker.grade(f"{value * draw.uniform(0.1, 0.85):.4g}").mistake)
                    tried += 1
    assert tried > 300
    assert credited / tried < 0.02
    assert diagnosed / tried < 0.03


@pytest.mark.parametrize("problem", ["ch52-7", "ch52-8", "ch52-9", "concepts-2", "own-brake-pads", "own-tmr"])
def test_no_diagnosis_shows_an_answer_still_to_find(bank, problem):
    paper = Paper(Variant(bank.problem(problem), seed=2))
    numeric = [marker for marker in paper.values() if marker.part.unit_code not in ("formula", "choice")]
    for index, marker in enumerate(numeric):
        givens = set(map(str, paper.variant.params.values()))
        answers_to_find = {f"{float(later.solved.value):.4g}" for later in numeric[index:]} - givens
        diagnoser = Diagnoser(marker.solved)
        for candidate in (candidate for tier in Tier for candidate in diagnoser.list_candidates(tier)):
            (value,) = diagnoser.values.evaluate(candidate.formula)
            assert not answers_to_find & set(re.findall(r"[\d.]*\d", marker.grade(f"{value:.6g}").feedback))


_PUMP_PROBLEM = """
id: pump
title: A pump
model: MODEL
statement: A pump.
parts:
  - {id: a, ask: "How likely is it to last 3 hours?", answer: R(3)}
  - {id: b, ask: "Find its hazard.", answer: h(t)}
"""


@pytest.mark.parametrize("model", ["weibull(2, 5)", "weibull(2, scale=5)", "weibull(shape=2, scale=5)"])
def test_a_models_mistakes_are_found_however_its_numbers_are_written(model, home, write):
    bank = tutor.load_bank(write("pump.yaml", _PUMP_PROBLEM.replace("MODEL", model)))
    assert tutor.grade("pump", "a", f"{exp(-((3 / 2) ** 5)):.5g}", bank=bank).mistake == "shape-scale"


@pytest.mark.parametrize(("model", "varies"), [("weibull(2, 5)", True), ("exponential(rate=0.2)", False)])
def test_a_formula_is_asked_for_only_if_the_answer_varies(model, varies, home, write):
    bank = tutor.load_bank(write("pump.yaml", _PUMP_PROBLEM.replace("MODEL", model)))
    assert ("a formula in t" in tutor.grade("pump", "b", "0.7321", bank=bank).feedback) is varies


def test_a_condition_that_is_written_out_can_be_left_out(home, write):
    text = _PUMP_PROBLEM.replace("MODEL", "weibull(2.5, 8000)").replace("R(3)", "R(3000)/R(2000)")
    bank = tutor.load_bank(write("pump.yaml", text))
    assert tutor.grade("pump", "a", f"{exp(-((3 / 8) ** 2.5)):.4f}", bank=bank).mistake == "conditional"


def test_a_letter_that_the_statement_introduces_can_be_typed(home, write):
    text = _PUMP_PROBLEM.replace("MODEL", "exponential(rate=lam)\nparams: {lam: 0.2}").replace("h(t)", "R(t)")
    bank = tutor.load_bank(write("pump.yaml", text.replace("statement: A pump.", "statement: $lambda = {{ lam }}$")))
    assert tutor.grade("pump", "b", "exp(-λt)", bank=bank).verdict == "correct"
