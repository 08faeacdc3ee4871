import math
from decimal import Decimal

import pytest

from tutor.maths.evaluate import BoundedCalculator, compile_tree
from tutor.maths.limits import MathError
from tutor.maths.reading import read, read_unit
from tutor.maths.units import Unit

HOUR, PER_HOUR = Unit("hour"), Unit("hour", -1)
NAMES = tuple((name, name) for name in ("t", "t0", "lambda", "beta", "E", "N", "S"))
POINT = {"t": 2, "t0": 5, "lambda": 0.3, "beta": 1.5, "E": 7, "N": 11, "S": 13}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (".5", 0.5),
        ("5.", 5),
        ("0,999", 0.999),
        ("1,944", 1944),
        ("1.944", 1.944),
        ("1,250e-4", 1.25e-4),
        ("1.193.990,5", 1193990.5),
        ("1'193'990", 1193990),
        ("11,93,990", 1193990),
        ("119,3990", 119.399),
        ("1\u202f618,02", 1618.02),
        ("0.000 125", 0.000125),
        ("0·25", 0.25),
        ("٠٫٢٥", 0.25),
        ("０．２５", 0.25),
        ("−2", -2),
        ("3 1/4", 3.25),
        ("3¼", 3.25),
        ("40 000/8", 5000),
        (r"3\frac{1}{4}", 3.25),
        (r"\dfrac{1}{8}", 0.125),
        (r"$1{,}25\times10^{-4}$", 1.25e-4),
        (r"\sqrt[3]{27}", 3),
        ("1.25×10⁻⁴", 1.25e-4),
        ("1.25x10-4", 1.25e-4),
        ("1.25 E-4", 1.25e-4),
        ("2.5 million", 2.5e6),
        ("12 lakh", 1.2e6),
        ("25 per cent", 0.25),
        ("100e^-1 %", 1 / math.e),
        ("1 in 80", 0.0125),
        ("=POWER(0.5,3)", 0.125),
        ("=POWER(0,5;3)", 0.125),
        ("=SQRT(PI())", math.sqrt(math.pi)),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("ln2/4", math.log(2) / 4),
        ("log(100)", math.log(100)),
        ("log10(100)", 2),
        ("√9Γ(4)", 18),
        ("3!", 6),
        ("0.25!", 0.25),
        ("[1+2]{3+4}", 21),
        ("R(100) = e^0 ≈ 0.25.", 0.25),
        ("R = 0.25 at t = 100", 0.25),
        ("(b) about 0.25 (2 s.f.)", 0.25),
    ],
)
def test_numbers(text, value):
    assert float(BoundedCalculator().number(read(text).tree)) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("λt", 0.6),
        ("lambdat", 0.6),
        (r"\lambda\,t", 0.6),
        ("2t₀ + t_{0}", 15),
        ("ENS", 1001),
        ("e^-λt", math.exp(-0.6)),
        ("e^-t/4", math.exp(-0.5)),
        ("e^-t*e^-2t", math.exp(-6)),
        ("e^(-1)t", 2 / math.e),
        ("10^-1t", 0.2),
        ("1/2λ", 0.15),
        ("t ln t", 2 * math.log(2)),
        ("(t/t0)^β, t ≥ 0", 0.4**1.5),
        ("3 x t", 6),
    ],
)
def test_formulas(text, value):
    assert compile_tree(read(text, NAMES).tree)(POINT) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "wanted", "value"),
    [
        ("90 min", HOUR, "1.5"),
        ("1 h 30 min", HOUR, "1.5"),
        ("2 Jahre", HOUR, "17520"),
        ("1 month", HOUR, "730"),
        ("3/2 h", HOUR, "1.5"),
        ("3/2 h", PER_HOUR, "1.5"),
        ("1/(500 h)", PER_HOUR, "0.002"),
        ("48 per day", PER_HOUR, "2"),
        ("2 1/h", PER_HOUR, "2"),
        ("2 h⁻¹", PER_HOUR, "2"),
        ("5 failures per million hours", PER_HOUR, "5e-6"),
        ("5%/1000 h", PER_HOUR, "5e-5"),
        ("250 FIT", PER_HOUR, "2.5e-7"),
        ("1 day²", Unit("hour", 2), "576"),
        ("1 mile", Unit("kilometre"), "1.609344"),
        ("3 cycles", Unit("actuation"), "3"),
    ],
)
def test_units(text, wanted, value):
    reading = read(text, (), wanted)
    assert reading.unit.fits(wanted)
    converted = BoundedCalculator().number(reading.tree) * reading.unit.size_in(wanted)
    assert abs(converted / Decimal(value) - 1) < Decimal("1e-25")


def test_a_unit_alone():
    assert read_unit("per 1000 h") == Unit("hour", -1, Decimal(1000))
    assert read_unit("1/day") == Unit("day", -1)
    assert read_unit("furlong") is None


@pytest.mark.parametrize(
    ("text", "position", "remedy"),
    [
        ("exp(-1.2", 3, 'Add ")"'),
        ("1+2)", 3, "closes no bracket"),
        ("(1+2]", 4, 'Use ")"'),
        ("R(t) = e^(−λ²x)", 13, '"x" is not a known name'),
        ("epx(-t)", 0, 'Did you mean "exp"'),
        ("0.30.12", 0, "not a number"),
        ("3 4", 2, "side by side"),
        ("3 or 4", 2, "Give just one"),
        ("2*", 2, "should follow"),
        ("R(100)", 0, "asked to work out"),
        ("<3", 0, "inequality"),
    ],
)
def test_errors_give_the_place_and_a_remedy(text, position, remedy):
    with pytest.raises(MathError) as caught:
        read(text, NAMES)
    assert caught.value.position == position
    assert remedy in str(caught.value)
