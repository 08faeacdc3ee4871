"""The solutions of repair models, fits and procedures state their governing equations, and those equations are true."""

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.stats import poisson, weibull_min

from tutor.bank.loading import open_bank
from tutor.bank.variant import Variant
from tutor.expressions.model_language import parse
from tutor.expressions.tree import Call, chain, children, names, number, sides, substitute, with_children
from tutor.render.solution import worked_solution_blocks
from tutor.render.terminal import Terminal
from tutor.solver.calculus import Calculus
from tutor.solver.question import SolutionContext
from tutor.solver.scope import Scope
from tutor.solver.steps.builder import SolutionBuilder
from tutor.solver.steps.evaluation import compile_step


@pytest.mark.parametrize(
    ("key", "lines"),
    [
        ("own-repaired-pair.a", ["2λ P_both = μ P_one", "P_both + P_one + P_none = 1"]),
        ("own-repaired-pair.b", ["2λ T_both = 1 + μ T_one", "λ T_one = 1"]),
        ("own-repaired-pair.c", ["dP_both/dt = μ P_one − 2λ P_both", "s² − Ss + Q = 0", "c₁ + c₂ = 1"]),
        ("own-point-availability.b", ["dA/dt = μ(1 − A) − λA"]),
        ("own-point-availability.d", ["∫[0 to T] A(t) dt"]),
        ("own-censored-weibull.a", ["ln(L) = ∑ln(f(t_i)) + ∑ln(R(t_j))", "d ln(L)/dβ"]),
        ("sec3-relay.b", ["d ln(L)/dα"]),
        ("own-mtbf-bound.b", ["is Poisson", "P(N ≤ r) = ∑[k = 0 to r] exp(−m) m^k/k! = 1 − C"]),
        ("own-test-plan.a", ["P(N ≤ 2) = exp(−m) (1 + m + m²/2) = 1 − C"]),
        ("own-pass-fail-bound.a", ["is binomial", "C(n, k) (1 − R)^k R^(n − k) = α"]),
        ("own-kaplan-meier.a", ["t_i n_i d_i w_i 150 9 1 0 200 8 0 1 340 7 1 0 430 6 0 1"]),
        ("own-age-replacement.b", ["C(T) = (c_p R(T) + c_f F(T))/M(T)", "g = h(T) M(T) − F(T)", "= 0.125"]),
        ("own-growth.b", ["N(t) = λt^β", "λβt^(β − 1)"]),
    ],
)
def test_a_solution_states_its_equations(bank, key, lines):
    problem, part = key.split(".")
    solved = Variant(bank.problem(problem), cached=True).part(part)
    text = " ".join(Terminal()(worked_solution_blocks(solved)).split())
    assert [line for line in lines if line not in text] == []


def stated_equations(query):
    """Every equation that the steps to a query state, with the earlier steps written into it."""
    builder = SolutionBuilder(SolutionContext(Scope({}), Calculus(cache=None)))
    builder.work_out(query)
    equations = (equation for step in builder.steps for equation in step.equations)
    return [parse(equation) if isinstance(equation, str) else builder.expand(equation) for equation in equations]


def assert_true(equation, values):
    first, *others = (compile_step(side)(values) for side in sides(equation))
    assert others == pytest.approx([first] * len(others), abs=1e-5), equation


def bound(write, query, model):
    """The query as the solver gets it from a problem with that model."""
    text = f"{{id: x, title: x, statement: x, model: '{model}', parts: [{{id: a, ask: x, answer: '{query}'}}]}}"
    return open_bank([write("bank/x.yaml", text).parent]).problem("x").part("a").query


# Every state leads back, and "c" can be entered from two sides, so that eliminating it changes other rates.
RATES = {"ab": 0.3, "ac": 0.1, "ba": 2.0, "bc": 0.4, "bd": 0.05, "ca": 0.7, "cb": 1.5, "cd": 0.6, "da": 1.1, "ad": 0.02}
CHAIN = f"markov(rates=[{', '.join(f'[{i}, {j}, {rate}]' for (i, j), rate in RATES.items())}], working=[a, b, c])"
MOVES = np.array([[RATES.get(i + j, 0) for j in "abcd"] for i in "abcd"])
GENERATOR = MOVES - np.diag(MOVES.sum(axis=1))


@pytest.mark.parametrize(
    ("query", "letter", "solution", "count"),
    [
        ("availability", "P", np.linalg.solve(np.vstack([GENERATOR.T[:3], np.ones(4)]), [0, 0, 0, 1]), 6),
        ("mttf", "T", np.linalg.solve(-GENERATOR[:3, :3].T, [1, 0, 0]), 5),
    ],
)
def test_a_chains_equations_hold_before_and_after_elimination(write, query, letter, solution, count):
    values = {f"{letter}_{state}": float(value) for state, value in zip("abcd", solution, strict=False)}
    equations = stated_equations(bound(write, query, CHAIN))
    assert len(equations) == count
    for equation in equations:
        assert_true(equation, values)


def write_out_sums(tree, lists):
    """Replace each sum in a stated equation by its terms. `lists` gives the items over which each letter runs."""
    if isinstance(tree, Call) and tree.name == "total":
        (term,) = tree.args
        letter = next(letter for letter in lists if letter in names(term))
        return chain("+", (substitute(term, {letter: number(item)}) for item in lists[letter]))
    return with_children(tree, [write_out_sums(child, lists) for child in children(tree)])


def test_the_likelihood_equations_hold_at_the_maximum(write):
    failures, censored = [310, 520, 680, 790, 940], [400, 1000, 1000]

    def log_likelihood(beta, theta):
        life = weibull_min(beta, scale=theta)
        return life.logpdf(failures).sum() + life.logsf(censored).sum()

    search = minimize(lambda x: -log_likelihood(*np.exp(x)), [1, 7], method="Nelder-Mead", tol=1e-10)
    beta, theta = map(float, np.exp(search.x))
    values = {"beta": beta, "theta": theta, "r": 5.0, "u_mean": float(np.mean(np.log(failures)))}
    lists = {"t_i": failures, "t": failures + censored}
    equations = stated_equations(bound(write, "shape", f"fit(weibull, failures={failures}, censored={censored})"))
    log_reliability, log_density, likelihood, *conditions = equations[2:]
    logs = [compile_step(sides(log)[-1])(values | {"t": 600.0}) for log in (log_reliability, log_density)]
    life = weibull_min(beta, scale=theta)
    assert logs == pytest.approx([life.logsf(600), life.logpdf(600)])
    assert compile_step(write_out_sums(sides(likelihood)[-1], lists))(values) == pytest.approx(-search.fun)
    found = [compile_step(write_out_sums(sides(condition)[1], lists))(values) for condition in conditions]
    assert found == pytest.approx([0, 0, 0], abs=1e-5)


def test_the_bounds_solve_the_poisson_equations_that_their_solutions_state(bank):
    variant = Variant(bank.problem("own-mtbf-bound"), cached=True)  # 4 failures in 18000 hours, at 90%
    lower, upper = (18000 / float(variant.part(id).value) for id in "bc")
    assert [poisson.cdf(4, lower), poisson.sf(3, upper)] == pytest.approx([0.1, 0.1])
