"""Worked steps and hints, as a student reads them."""

import re

import pytest

from tutor.bank.variant import Variant
from tutor.render.solution import worked_solution_blocks
from tutor.render.terminal import Terminal
from tutor.solutions.evaluator import RouteEvaluator


def one_line(text):
    return " ".join(text.split())


def solution_text(bank, key, seed=None):
    problem, part = key.split(".")
    return one_line(Terminal()(worked_solution_blocks(Variant(bank.problem(problem), seed, cached=True).part(part))))


@pytest.mark.parametrize(
    ("key", "lines"),
    [
        ("own-brake-pads.a", ["z = (t − μ)/σ = (50000 − 60000)/8000", "= −1.25", "Φ(z) = Φ(−1.25) = 0.1056"]),
        ("ch52-7.b", ["Γ(1.5) = 0.8862", "1000 × 0.8862 = 886.2"]),
        ("ch52-2.a", ["[−1/(0.001u + 1)] from t to ∞"]),
        ("ch52-6.a", ["[2.5×10⁻⁶ u²] from 0 to t", "−ln(0.98) = 0.02020", "t = √(2 × 0.02020/(5×10⁻⁶))"]),
        ("ch52-redundancy.c", ["2p² (1 − 2p + p²) = 2p² (1 − p)²"]),
        ("notes-parallel.b", ["3 exp(−αt) − 3 exp(−2αt) + exp(−3αt)", "= 11/(6α)"]),
        ("own-bridge.c", ["Suppose that C works", "From (a): R_up = 0.94325", "0.6603 + 0.2688 = 0.9291"]),
        ("own-shared-link.a", ["drop any path that contains a shorter one", "the system needs C or D"]),
        ("own-fault-tree.c", ["so that its probability is 0", "(1 − 0 × 0.15)", "so that its probability is 1"]),
        ("own-warm-standby.a", ["P_used = λ/(λ + λ_d)", "0.001/0.0013 = 0.7692"]),
        ("own-unlike-spare.b", ["a exp(−au) is the density of that failure at u"]),
        ("own-tmr.b", ["from j = 3 down to j = 2", "20000/3 + 20000/2"]),
        ("own-rank-regression.b", ["2 690 0.3148 6.537 −0.9727", "β = 1/b = 1/0.4848 = 2.063"]),
        ("sec3-relay.a", ["β₁ = 2 ", "β₂ = 2.1 ", "Interpolate", "β = 2.039"]),
        ("ch52-7.d", ["σ = √(σ²) = √214602 = 463.3"]),
        ("own-uptime-target.b", ["2002.002 − 2000 = 2.002"]),  # more digits where a difference needs them
    ],
)
def test_the_hard_step_is_shown(bank, key, lines):
    text = solution_text(bank, key)
    assert [line for line in lines if line not in text] == []


@pytest.mark.parametrize(
    ("model", "answer", "lines"),
    [
        ("density(2*t/40000, until=200)", "R(t1)", ["∫[t to 200]", "up to the end of the life", "= 0.75"]),
        (
            "fit(exponential, failures=[40, 110], censored=[300, 300])",
            "R(t1)",
            ["40 + 110 + (300 + 300)", "= 750", "750/2 = 375", "= 0.7659"],
        ),
        ("series(0.9, parallel(0.8, series(0.7, 0.6)))", "R", ["0.7 × 0.6 = 0.42", "= 0.116", "0.884 = 0.7956"]),
        ("k_of_n(2, copies(3, 0.9))", "R", ["exactly 2 of the 3", "0.243 + 0.729 = 0.972"]),
        ("network(paths=[[A, C], [B, C], [B, D]], A=0.9, B=0.8, C=0.7, D=0.6)", "R", ["B works", "= 0.83"]),
        ("weibull(shape=2, scale=400)", "life(0.9, age=t1)", ["Take off the age", "= 63.88"]),
        ("lognormal(median=80, shape=0.5)", "h(t1)", ["z = ln(t/t_med)/s = ln(100/80)/0.5", "φ(z)", "= 0.02204"]),
        ("parallel(exponential(rate=lambda), exponential(mean=250))", "mttf", ["Multiply out", "= 583.3"]),
        ("fit(normal, failures=[90, 100, 110])", "sd", ["root-mean-square", "= 8.165"]),
        ("fit(lognormal, failures=[50, 100, 200], method=rry)", "median", ["Φ⁻¹(F)", "Regress y on u", "= 100"]),
        ("exponential(rate=lambda)", "mttf\n    unit: day", ["= 500", "Convert", "= 20.83"]),
        ("reliability(1 - t/80, until=80)", "F(t1)", ["computes this one numerically", "F(100) = 1"]),
    ],
)
def test_a_model_and_a_query_are_enough(cli, pump, model, answer, lines):
    pump("exponential(rate=lambda)", model, "answer: R(t1)", f"answer: {answer}")
    text = one_line(cli("--bank", "bank", "solve", "pump"))
    assert [line for line in lines if line not in text] == [], text


@pytest.mark.parametrize(
    ("answer", "equation"),
    [
        ("mttf\n    unit: day", "MTTF = 500/24 = 20.83"),
        ("h(t1)\n    unit: 1/day", "h(100) = 0.002 × 24 = 0.048"),
        ("h(t)\n    unit: 1/day", "h(t) = 0.002 × 24 = 0.048"),
        ("mttf\n  - {id: b, ask: In days., answer: mttf, unit: day}", "MTTF = 500/24 = 20.83"),
        ("mttf\n  - {id: b, ask: In days., answer: mttf, unit: day, working: part(a)/24}", "MTTF = 500/24 = 20.83"),
    ],
)
def test_a_change_of_unit_does_not_equate_a_symbol_with_a_multiple_of_itself(cli, pump, answer, equation):
    pump("answer: R(t1)", f"answer: {answer}")
    assert equation in one_line(cli("--bank", "bank", "solve", "pump"))


@pytest.mark.parametrize("source", ["concepts", "ch52", "cfr", "sec3", "notes", "own"])
def test_every_route_reaches_the_reference(bank, source):
    for entry in bank.select(sources=[source]):
        for solved in Variant(bank.problem(entry.id), seed=3, cached=True).parts:
            evaluator = RouteEvaluator(solved)
            main = evaluator.routes.main_route(solved.part)
            others = [] if solved.part.unit_code == "choice" else evaluator.routes.alternative_routes(solved.part)
            assert main.steps, (entry.id, solved.id)
            assert all(map(evaluator.reaches_reference, [main, *others])), (entry.id, solved.id)


def test_steps_follow_a_count_that_varies(cli, pump):
    pump("lambda: {", "n: {value: 2, vary: [3]}\n  lambda: {", "exponential(rate=lambda)", "k_of_n(2, copies(n, 0.9))")
    assert "exactly 2 of the 3" not in cli("--bank", "bank", "solve", "pump")
    assert "exactly 2 of the 3" in one_line(cli("--bank", "bank", "solve", "pump", "--seed", 1))


@pytest.mark.parametrize(
    ("problem", "skips", "shown", "hidden"),
    [
        ("concepts-1", 1, "f(t) = λ R(t)", "λ exp(−λt)"),
        ("concepts-4", 3, "F_pair(t) = (1 − R(t))²", "1 − (1 − exp(−0.02t))²"),
        ("ch52-9", 1, "MTTF_unit/3 + MTTF_unit/2", "= 2000 "),  # 2000 is the answer to (c)
        ("own-brake-pads", 0, "Φ(−1.25)", "0.1056"),
        ("own-memoryless", 1, "no memory", "= 40000"),
        ("sec3-relay", 0, "Interpolate", "2.04"),
    ],
)
def test_hints_withhold_answers(cli, problem, skips, shown, hidden):
    text = one_line(cli("quiz", problem, input="skip\n" * skips + "hint\n" * 12))
    hints = text[text.index("Hint 1") :]
    assert shown in hints
    assert hidden not in hints


def test_a_bank_of_the_first_release_keeps_its_hints(cli, pump):
    pump("R(t1)", "R(t1)\n    idea: Think.\n    formula: $R = exp(-x)$\n    substitution: Take $x = {{ lambda*t1 }}$.")
    text = one_line(cli("--bank", "bank", "quiz", "pump", input="hint\n" * 3))
    assert re.search(r"Hint 1 of \d Think\..*Hint 2 of \d R = exp\(−x\).*Hint 3 of \d Take x = 0.2\.", text)


def test_a_working_is_broken_into_steps(cli, pump):
    pump("R(t1)", "R(t1) - R(2*t1)\n    working: exp(-lambda*t1) - exp(-2*lambda*t1)")
    assert "exp(−0.2) = 0.8187" in one_line(cli("--bank", "bank", "solve", "pump"))


OWN_STEPS = """R(t1)
  - id: b
    ask: And twice?
    answer: R(t1)^2
    steps:
      - {say: Find the chance of failing., name: q, value: 1 - part(a)}
      - {say: Multiply out., via: (1 - q)^2, value: 1 - 2*q + q^2}"""


def test_an_authors_steps_are_shown_and_carry_an_error_forward(cli, pump):
    pump("R(t1)", OWN_STEPS)
    assert "Multiply out. (1 − q)² = 1 − 2q + q² =" in one_line(cli("--bank", "bank", "solve", "pump"))
    assert cli("--bank", "bank", "check", "pump", "b", "0.25", "--earlier", "a=0.5", "--json")["verdict"] == "carried"


@pytest.mark.parametrize(
    ("old", "new", "level", "message"),
    [
        ("q + q^2", "q + q", "fault", '"steps" gives'),
        ("q + q^2", "w + q", "fault", '"w" is not defined'),
        ("Multiply out.", "Use $m*w$.", "warning", "uses m, w, which the student has not been given"),
        ("ask: And twice?", "ask: And twice?\n    idea: It is {{ R(t1)^2 }}.", "warning", "A hint is the answer"),
        ("R(t1)\n", "R(t)\n    substitution: $R(t) = {{ R(t) }}$\n#", "warning", "A hint is the answer"),
        ("R(t1)\n", "R(t1)\n  - {id: c, ask: Which, choices: [wear, shock], answer: wear}\n", "warning", "no steps"),
    ],
)
def test_the_audit_reads_steps_and_hints(cli, pump, old, new, level, message):
    text = OWN_STEPS.replace(old, new)
    pump("R(t1)", text.partition("#")[0])
    findings = cli("bank", "check", "bank", "--seeds", 1, "--json", code=int(level == "fault"))["findings"]
    assert [found for found in findings if found["level"] == level and message in found["message"]], findings
