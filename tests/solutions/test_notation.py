"""The symbols, governing equations and printed digits of worked solutions."""

import re

import pytest

from tutor.bank.template import to_plain_text
from tutor.bank.variant import Variant
from tutor.expressions.model_language import parse
from tutor.solutions.printed_arithmetic import adds_up
from tutor.solutions.worked_solution import write_worked_solution
from tutor.solutions.written_steps import group_lines

MODEL, ANSWER, STATEMENT = "exponential(rate=lambda)", "answer: R(t1)", "A pump fails"


def solution_text(bank, key):
    problem, part = key.split(".")
    solution = write_worked_solution(Variant(bank.problem(problem), cached=True).part(part))
    return " ".join(to_plain_text(line) for _, group in solution for line in group_lines(group))


def solve_pump(cli):
    return " ".join(cli("--bank", "bank", "solve", "pump").split())


@pytest.mark.parametrize(
    ("key", "in_order"),
    [
        ("own-b10.a", ["R(t) = exp(−(t/θ)^β)", "θ is the scale, and β is the shape", "−ln(0.9)"]),
        ("sec3-weibull.a", ["R(t) = exp(−(t/α)^β)", "t/α = 2000/500"]),  # the statement calls the scale α
        ("own-three-parameter.a", ["R(t) = exp(−((t − t₀)/θ)^β)", "(t − t₀)/θ = 20000/40000"]),
        ("own-three-parameter.c", ["MTTF − t₀ = θ Γ(1 + 1/β)", "15000 + 35571 = 50571"]),
        ("own-used-pump.b", ["R(t | T₀) = R(T₀ + t)/R(T₀)", "R(8000)/R(6000)"]),
        ("own-unlike-spare.b", ["R(t) = exp(−at) + ∫", "0.6065"]),
        ("own-generators.a", ["C(n, j) p^j (1 − p)^(n − j)", "0.9³"]),
        ("own-cut-sets.a", ["(B and D) or (A and C and D)", "((A and C) or B) and D", "0.836"]),
        ("concepts-1.a", ["dR/dt = λ", "R(0) = 1", "exp(−λt)"]),
        ("own-normal-hazard.c", ["1/h(t) = R(t)/f(t) = ∫", "falls at every age"]),
        ("own-bathtub.a", ["dh/dt", "passes through zero just once"]),
    ],
)
def test_a_solution_starts_from_its_equation(bank, key, in_order):
    assert re.search(".*".join(map(re.escape, in_order)), solution_text(bank, key))


def test_a_repair_time_is_not_called_a_life(bank):
    for part in "abc":
        assert not re.search("life|surviv|fail", solution_text(bank, f"own-lognormal-repair.{part}"))


@pytest.mark.parametrize(
    ("model", "answer"),
    [
        ("weibull(shape=2, scale=400, location=20)", "h(t1)"),
        ("gamma(shape=3, scale=50)", "mode"),
        ("lognormal(median=80, shape=0.5)", "variance"),
        ("normal(mean=90, sd=10)", "f(t1)"),
        ("uniform(low=0, high=400)", "life(0.9)"),
        ("series(copies(4, weibull(shape=2, scale=400)))", "median"),
        ("fit(weibull, failures=[150, 180, 230, 300, 420], method=rry)", "R(t1)"),
    ],
)
def test_no_word_stands_as_a_symbol(cli, pump, model, answer):
    pump(MODEL, model, ANSWER, f"answer: {answer}")
    assert not re.search(r"[/^(](shape|scale|sd|rate|low|high)\b|\b(shape|scale|width)( =|[/^²])", solve_pump(cli))


def test_a_letter_that_the_problem_uses_for_something_else_is_not_reused(cli, pump):
    pump(MODEL, "weibull(shape=2, scale=400)", STATEMENT, "Let $beta = {{ t1 }}$. A pump fails")
    assert "R(t) = exp(−(t/θ)^β_shape)" in solve_pump(cli)


def test_a_critical_value_is_written_as_in_a_table(cli, pump):
    pump(ANSWER, "answer: 2*t1/invChi2(0.9, 10)\n    unit: hour")
    text = solve_pump(cli)
    assert "χ²(0.9, 10) = 15.99" in text
    assert "degrees of freedom" in text
    assert "invChi2" not in text


def test_the_ages_of_a_trend_lie_on_both_sides_of_its_turn(cli, pump):
    pump(MODEL, "hazard(1/(10*t^0.5) + t/20000)", ANSWER, "answer: trend")  # the slope is 0 at t = 100
    early, turn, late = map(float, re.findall(r"there\. t = ([\d.]+)(?:×\S+)?", solve_pump(cli)))
    assert early < turn < late
    assert turn == pytest.approx(100, rel=0.15)


@pytest.mark.parametrize(
    ("arithmetic", "result", "expected"),
    [
        ("8760 + 1991000 - 2000000", "19.16", False),
        ("8760 + 1991259.16 - 2000000", "19.16", True),
        ("1 - 0.9231", "0.07688", False),
        ("1/3", "0.3333", True),
        ("2/3", "0.6666", False),
        ("0.7769*0.8647", "0.6717", False),  # 0.671785
        ("1 - 0.02275", "0.9773", True),  # a half is rounded away from zero
        ("1 - 0.02275", "0.9772", False),
        ("0.02275 - 1", "-0.9773", True),
        ("ceil(5.000)", "6", False),
        ("x/3", "7", True),  # there is nothing to check
    ],
)
def test_arithmetic_adds_up_to_its_last_digit(arithmetic, result, expected):
    assert adds_up(parse(arithmetic), parse(result)) is expected


@pytest.mark.parametrize(
    ("problem", "ending"),
    [
        ("sec3-parallel", "= 0.77687 × 0.86466 = 0.6717"),  # 0.7769 × 0.8647 would give 0.6718
        ("own-used-pump", "= 0.49543/0.74357 = 0.6663"),  # 0.4954/0.7436 would give 0.6662
        ("own-burn-in", "= exp(−0.10986) = 0.8960"),  # exp(−0.1099) would give 0.8959
    ],
)
def test_operands_have_the_digits_that_give_the_last_digit_of_the_result(cli, problem, ending):
    assert ending in " ".join(cli("solve", problem).split())


def test_a_result_near_a_half_gets_a_digit_and_spares_its_operands_several(cli):
    assert "− 6.406081 = 0.0079585" in " ".join(cli("solve", "own-censored-weibull").split())


def test_a_quotient_of_a_quotient_is_bracketed(cli):
    assert "h(t) = (2(1 − t/t₀)/t₀)/(1 − t/t₀)²" in cli("solve", "ch52-1")


def test_a_fits_trend_keeps_the_problems_letter_for_the_scale(cli):
    assert "h(t) = (β/α)(t/α)^(β − 1)" in cli("solve", "sec3-relay")


@pytest.mark.parametrize(
    ("model", "query", "line"),
    [
        ("fit(exponential, failures=[120, 180], location=100)", "mttf", "MTTF_x = 100 + 50 = 150"),
        ("exponential(mean=50, location=100)", "R(150", "R(t) = exp(−(t − t0_x)/θ)"),
    ],
)
def test_the_mean_beyond_a_location_is_not_called_the_mttf(cli, tmp_path, model, query, line):
    answer = f"{query}, of=x)" if "(" in query else f"{query}(of=x)"
    parts = f'[{{id: a, ask: Find it., answer: "{answer}"}}]'
    (tmp_path / "late.yaml").write_text(
        f'id: late\ntitle: Late\ntime_unit: hour\nmodels: {{x: "{model}"}}\nstatement: A life.\nparts: {parts}\n'
    )
    assert line in cli("solve", "late", "--bank", tmp_path)


def test_a_difference_shows_the_digits_that_it_needs(cli, pump):
    steps = "[{say: A., name: x, value: exp(-8760*5e-7)/5e-7}, {say: B., value: 8760 + x - 1/5e-7}]"
    pump(ANSWER, f"answer: 8760 + (exp(-8760*5e-7) - 1)/5e-7\n    unit: hour\n    steps: {steps}")
    assert "8760 + 1991259.16 − 2000000 = 19.16" in solve_pump(cli)


@pytest.mark.parametrize(("tolerance", "result"), [("3%", "0.8187"), ("0.001%", "0.8187308")])
def test_a_result_has_the_digits_that_its_tolerance_needs(cli, pump, tolerance, result):
    pump(ANSWER, f"{ANSWER}\n    tolerance: {tolerance}")
    assert solve_pump(cli).endswith(f"Result R(100) = {result}")


def test_the_audit_finds_arithmetic_that_does_not_add_up(cli, pump):
    pump(ANSWER, f"{ANSWER}\n    note: Note that $21290/2 = 10640$.")
    findings = cli("bank", "check", "bank", "--seeds", 1, "--json")["findings"]
    assert [finding["message"] for finding in findings] == [
        "The solution's arithmetic does not add up: 21290/2 = 10640."
    ]


def test_a_query_at_an_earlier_answer_is_labelled_without_the_authors_notation(cli):
    solution = cli("solve", "own-residual-life")
    assert "R = 0.2963" in solution
    assert "part(" not in solution
