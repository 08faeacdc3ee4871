"""The letters that textbooks use for the parameters of models and procedures, such as β for a Weibull shape.

A model writes its steps in its parameters' names, as in (t/scale)^shape. A student reads them in these letters, or in
the problem's own. To give a new parameter a letter, add a row here.
"""

from typing import NamedTuple


class ParameterSymbol(NamedTuple):
    """The letter that a solution uses for a parameter, and the words by which it introduces that letter."""

    letter: str  # as it is typed, such as "theta" or "t0"
    meaning: str  # completes "θ is ..."; empty for an abbreviation such as MTTF, which needs no introduction


TARGET_RELIABILITY = ParameterSymbol("R", "the target: the probability of lasting longer than the time wanted")
# The mean of an exponential life that has a location is not its MTTF, which includes the location.
MEAN_BEYOND_LOCATION = ParameterSymbol("theta", "the mean life counted from the end of the failure-free period")

_IN_ANY_MODEL = {
    "shape": ParameterSymbol("beta", "the shape"),
    "scale": ParameterSymbol("theta", "the scale"),
    "rate": ParameterSymbol("lambda", "the failure rate"),
    "location": ParameterSymbol("t0", "the failure-free period"),
    "sd": ParameterSymbol("sigma", "the standard deviation"),
    "repair": ParameterSymbol("mu", "the repair rate"),
    "mtbf": ParameterSymbol("MTBF", ""),
    "mttr": ParameterSymbol("MTTR", ""),
    "confidence": ParameterSymbol("C", "the confidence level"),
}
_IN_A_TIMED_TEST = {
    "time": ParameterSymbol("T", "the total time on test"),
    "failures": ParameterSymbol("r", "the number of failures"),
}
_BY_MODEL = {
    "exponential": {"mean": ParameterSymbol("MTTF", "")},
    "normal": {"mean": ParameterSymbol("mu", "the mean")},
    "lognormal": {
        "median": ParameterSymbol("t_med", "the median"),
        "shape": ParameterSymbol("s", "the standard deviation of the logarithm"),
        "mu": ParameterSymbol("mu", "the mean of the logarithm"),
        "sigma": ParameterSymbol("sigma", "the standard deviation of the logarithm"),
        "mean": ParameterSymbol("mu_T", "the mean of the time itself"),
        "sd": ParameterSymbol("sigma_T", "the standard deviation of the time itself"),
    },
    "gamma": {"shape": ParameterSymbol("k", "the shape"), "rate": ParameterSymbol("lambda", "the rate of events")},
    "uniform": {
        "low": ParameterSymbol("a", "the start of the range"),
        "high": ParameterSymbol("b", "the end of the range"),
    },
    "standby": {"dormant": ParameterSymbol("lambda_d", "the failure rate of a spare while it waits")},
    "mtbf_lower": _IN_A_TIMED_TEST,
    "mtbf_upper": _IN_A_TIMED_TEST,
    "reliability_lower": {
        "tested": ParameterSymbol("n", "the number tested"),
        "failed": ParameterSymbol("r", "the number that failed"),
    },
}


# For each family that can be fitted to data, the parameter that each query estimates.
FITTED_PARAMETERS = {
    "exponential": {"mttf": "mean"},
    "weibull": {"shape": "shape", "scale": "scale"},
    "normal": {"mttf": "mean", "sd": "sd"},
    "lognormal": {"median": "median", "shape": "shape"},
}
LETTERS_IN_FITTING = frozenset("abfginrtuyFLRSU")  # the steps of a fit use these for other things


def textbook_symbol(model_name: str, parameter: str) -> ParameterSymbol | None:
    """Return the letter that textbooks use for a parameter, with its meaning in words, or None if none is listed.

    `model_name` is that of a distribution or calculation, such as "weibull" or "mtbf_lower".

    >>> textbook_symbol("weibull", "shape").letter, textbook_symbol("gamma", "shape").letter
    ('beta', 'k')
    """
    return _BY_MODEL.get(model_name, {}).get(parameter) or _IN_ANY_MODEL.get(parameter)
