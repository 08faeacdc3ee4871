"""A cause that only shares its value with the student's arithmetic is not stated.

In sec3-weibull (a) the answer is exp(-(2000/500)^2). Leaving out the shape gives exp(-4), and so do other errors.
"""

import pytest

import tutor


@pytest.mark.parametrize(
    ("answer", "number"),
    [
        ("exp(-(1000/500)^2)", "1000"),
        ("1/e^(1000^2/500^2)", "1000"),
        ("exp(-(2000/1000)^2)", "1000"),
        ("R = exp(-(1000/500)^2) = 0.0183", "1000"),
        ("x = 1000/500 = 2; H = x^2 = 4; R = exp(-4) = 0.0183", "1000"),
        ("T = 1000; R = exp(-(T/500)^2) = 0.0183", "1000"),
    ],
)
def test_one_wrong_number_is_named_and_not_the_mistake_with_its_value(answer, number):
    result = tutor.grade("sec3-weibull", "a", answer)
    assert (result.verdict, result.credit, result.mistake) == ("incorrect", 0, "wrong-number")
    assert f"Check your {number}." in result.feedback
    assert "exponential" not in result.feedback


@pytest.mark.parametrize(
    ("key", "answer", "mistake"),
    [
        ("sec3-weibull.a", "0.0183", "assumed-exponential"),
        ("sec3-weibull.a", "exp(-4)", "assumed-exponential"),
        ("sec3-weibull.a", "exp(-2000/500)", "assumed-exponential"),
        ("sec3-weibull.a", "exp(-(2000/500)^1)", "assumed-exponential"),
        ("sec3-weibull.a", "x = 2000/500 = 4; R = exp(-x) = 0.0183", "assumed-exponential"),
        ("concepts-2.b", "exp(-0.0012*100)", "given-mis-scaled"),
    ],
)
def test_a_cause_that_the_arithmetic_allows_is_kept(key, answer, mistake):
    assert tutor.grade(*key.split("."), answer).mistake == mistake
