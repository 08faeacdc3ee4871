import math
from decimal import Decimal

import pytest

from tutor import TutorError
from tutor.bank import cache
from tutor.expressions.evaluate import compile_tree
from tutor.expressions.model_language import parse
from tutor.expressions.symbolic import NoClosedForm, positive_symbol, run_within_budget, to_sympy
from tutor.expressions.tree import RELATIONS, Neg, Op, T, number
from tutor.solver import calc
from tutor.solver.calculator import parse_and_bind
from tutor.solver.closed_form import closed_form
from tutor.solver.symbolic import shorten

t, a = 1.7, 0.3


@pytest.mark.parametrize(
    ("query", "model", "value"),
    [
        ("R(t)", "hazard(a + 0.2*t)", math.exp(-a * t - 0.1 * t**2)),
        ("R(t)", "density(a/(a*t + 1)^2)", 1 / (a * t + 1)),
        ("f(t)", "reliability(exp(-(a*t)^2))", 2 * a**2 * t * math.exp(-((a * t) ** 2))),
        ("h(t)", "reliability((1 - t/9)^2, until=9)", 2 / (9 - t)),
        ("H(t)", "density(a*exp(-a*t))", a * t),
        ("F(t)", "gamma(shape=2, rate=a)", 1 - math.exp(-a * t) * (1 + a * t)),
        ("R(t, age=2)", "weibull(shape=2, scale=5)", math.exp(0.16 - ((2 + t) / 5) ** 2)),
        ("mttf", "parallel(copies(2, exponential(rate=a)))", 1.5 / a),
        ("median", "exponential(rate=a)", math.log(2) / a),
        ("R", "k_of_n(2, copies(3, a))", 3 * a**2 - 2 * a**3),
        ("R", "network(paths=[[A, C], [B, C]], A=a, B=a, C=a)", a * (2 * a - a**2)),
        ("R(t)", "standby(copies(2, exponential(a)), switch=0.9)", math.exp(-a * t) * (1 + 0.9 * a * t)),
    ],
)
def test_derived_formulas(query, model, value):
    assert compile_tree(parse(calc(query, model)))({"t": t, "a": a}) == pytest.approx(value, rel=1e-9)


def test_numbers_cancel_in_a_derived_formula():
    assert calc("h(t)", "density(0.0002*t*exp(-0.0001*t^2))") == "0.0002*t"


def test_with_no_closed_form_numbers_still_work():
    model = "hazard(t^t)"
    with pytest.raises(TutorError, match="No closed form"):
        calc("R(t)", model)
    assert calc("H(1)", model) == pytest.approx(sum(-((-n) ** -n) for n in range(1, 20)))  # the sophomore's dream


def test_sympy_is_stopped_at_its_budget():
    def endless():
        while True:
            (positive_symbol("x") + 1).diff(positive_symbol("x"))

    with pytest.raises(NoClosedForm):
        run_within_budget(endless, 20_000)


@pytest.mark.parametrize("sign", sorted(RELATIONS))
def test_a_relation_is_not_given_to_sympy(sign):
    relation = Op(sign, T, number(5))
    for tree in (relation, Neg(relation)):
        with pytest.raises(NoClosedForm):
            to_sympy(tree)
        assert shorten(tree) == tree


def test_large_numbers_do_not_become_polynomials_of_that_degree():
    formula = calc("R(t)", "parallel(hazard(1e9*t + 3), exponential(rate=1e9))")
    expected = 1 - (1 - math.exp(-5e8 * 1e-18 - 3e-9)) * (1 - math.exp(-1))
    assert compile_tree(parse(formula))({"t": 1e-9}) == pytest.approx(expected, rel=1e-12)
    shorter = shorten(parse("exp(-1e9*t) + exp(-3*t)*exp(-t)"))
    assert compile_tree(shorter)({"t": 1e-9}) == pytest.approx(math.exp(-1) + math.exp(-4e-9), rel=1e-12)


def test_a_breakdown_in_sympy_is_not_remembered(monkeypatch, home):
    def broken(*args, **keywords):
        raise MemoryError

    query = parse_and_bind("R(t)", "hazard(a*t^3 + 7)")
    values = {"a": Decimal(4)}
    with monkeypatch.context() as patch:
        patch.setattr("sympy.integrate", broken)
        assert closed_form(query, values, cache.get_or_compute) is None
    formula = closed_form(query, values, cache.get_or_compute)
    assert compile_tree(formula)({"t": 0.5, "a": 4}) == pytest.approx(math.exp(-(0.5**4) - 3.5))
