"""The catalogue of mistakes: one row for each mistake code that the tutor itself can give.

A row names and describes the mistake. The ways of making it are the rules in `tutor.diagnosis.rules`, and a rule may
use any code, whichever heading it is under here. Codes appear in results and in stored records, so none may be
renamed. A problem's author may use further codes in the problem's own `wrong` answers.
"""

from typing import NamedTuple


class Mistake(NamedTuple):
    """A named kind of error. Reports count all the ways of making it as one."""

    code: str
    cause: str  # a short phrase for an answer key or a report
    advice: str = ""  # for a student, in words that fit any problem; only the commonest mistakes have it
    is_approximation: bool = False  # a textbook's shortcut; it is named in preference to rough rounding


_ROWS = [
    # Any life
    Mistake(
        "complement",
        "F used for R, or R for F",
        "A chance and its opposite seem to have changed places, such as R, the chance of lasting, and F = 1 − R, the"
        " chance of failing.",
    ),
    Mistake(
        "mean-median",
        "mean and median confused",
        "The mean and the median seem to have changed places. The mean is the area under R(t); the median is the time"
        " at which R(t) is one half.",
    ),
    Mistake(
        "conditional",
        "the condition of survival left out or added",
        "Check whether the unit is known to have survived so far. If it is, divide by its reliability at that age.",
    ),
    Mistake(
        "density-hazard",
        "density and hazard confused",
        "The density and the hazard seem to have changed places. The hazard counts only the survivors: h = f/R.",
    ),
    Mistake("log-base", "base 10 used for e"),
    Mistake(
        "unit",
        "units not converted",
        "Check the units. Times and rates must use the same unit of time, and the answer must be in the unit asked "
        "for.",
    ),
    Mistake("small-rate", "the approximation for small λt"),
    Mistake("wrong-function", "one of R, F, f, h and H given for another"),
    Mistake("mode-confused", "the mode confused with the mean or median"),
    Mistake("variance-sd", "variance and standard deviation confused"),
    Mistake("mean-square", "the mean square given as the variance"),
    Mistake("assumed-exponential", "a life taken for exponential"),
    Mistake("fraction-of-mean", "a fraction of the mean for a design life"),
    Mistake("window", "a window of time mishandled"),
    Mistake("age-miscounted", "age and further time confused"),
    Mistake("memory", "age added to, or taken from, a new unit's life"),
    Mistake("count-rounded", "a count rounded the wrong way"),
    Mistake(
        "reciprocal",
        "upside down, as a rate for a mean",
        "Something is upside down. A rate counts failures per unit of time, and a mean is time per failure.",
    ),
    Mistake(
        "percent-sign",
        "a percent sign left out or added",
        "Check the percent sign: a probability is a fraction from 0 to 1, or a percentage with its %.",
    ),
    Mistake("trend", "the hazard's trend mistaken"),
    # Particular lives
    Mistake(
        "gamma-omitted",
        "the Weibull scale given as the mean",
        "That takes the Weibull scale for the mean. The scale is the age by which 63% have failed; the mean is scale "
        "× Γ(1 + 1/shape).",
    ),
    Mistake(
        "hazard-not-integrated",
        "the hazard not integrated",
        "The hazard changes with time, so it has to be integrated. exp(−h·t) holds only for a constant hazard.",
    ),
    Mistake("mean-for-scale", "the mean given as the Weibull scale"),
    Mistake("gamma-argument", "the gamma function taken of the wrong number"),
    Mistake("shape-scale", "shape and scale exchanged"),
    Mistake("two-sided", "a two-sided table value for a one-sided one"),
    Mistake("table-from-middle", "the normal area taken from the mean"),
    Mistake("assumed-normal", "a lognormal life taken for normal"),
    Mistake("deviations-added", "standard deviations added"),
    Mistake("off-by-one", "one too many or too few counted"),
    Mistake("exactly-at-least", "exactly k for at least k"),
    Mistake("weights-ignored", "a mixture's shares ignored"),
    Mistake("mixture-in-series", "a mixture taken for a series"),
    Mistake("mixture-averaged", "a mixture's kinds averaged where that does not hold"),
    Mistake("location-ignored", "the failure-free period ignored"),
    Mistake("location-reversed", "the location applied the wrong way"),
    Mistake("location-in-scale", "the location taken off the scale"),
    Mistake("change-ignored", "a change in the hazard ignored"),
    Mistake("midpoint", "half of the longest life given as the mean"),
    Mistake("longest-life", "the longest life given as the mean"),
    Mistake("assumed-uniform", "a life taken for uniform"),
    Mistake("density-not-weighted", "the density integrated without t"),
    # Systems
    Mistake(
        "series-parallel",
        "series taken for parallel, or the reverse",
        "Check the structure. In series every unit must work, so the reliabilities multiply; in parallel one is "
        "enough, so the chances of failure multiply.",
    ),
    Mistake(
        "standby-parallel",
        "standby taken for parallel, or the reverse",
        "Standby and parallel differ: a cold spare does not age until it is switched in, while parallel units all run"
        " from the start.",
    ),
    Mistake("unit-left-out", "a unit left out"),
    Mistake("added-or-averaged", "the units' own figures added or averaged"),
    Mistake("rates-multiplied", "failure rates multiplied"),
    Mistake("cases-not-counted", "the binomial coefficient left out"),
    Mistake("dormant-ignored", "failures of a waiting spare ignored"),
    Mistake("dormant-as-running", "a waiting spare's rate used while it runs"),
    Mistake("redundancy-level", "redundant units taken for redundant branches, or the reverse"),
    Mistake("switch-ignored", "the switch ignored"),
    Mistake("switch-in-series", "the switch put in series"),
    Mistake("shared-unit", "paths that share a unit taken as independent"),
    Mistake("cuts-for-paths", "cut sets taken for paths"),
    Mistake(
        "gates-swapped",
        "AND and OR gates exchanged",
        "Check the gates. An AND gate needs all of its inputs, and an OR gate any one of them.",
    ),
    Mistake("rare-event", "chances added, as for rare events", is_approximation=True),
    Mistake("approximation", "a standard approximation used for the exact formula", is_approximation=True),
    # Repair
    Mistake("steady-state", "the long-run availability given for that at a time"),
    Mistake("availability-reliability", "availability and reliability confused"),
    Mistake("repair-ignored", "repair ignored"),
    Mistake("rate-not-multiplied", "one unit's rate used for several"),
    Mistake("state-left-out", "a working state left out"),
    # Models fitted to data
    Mistake("censoring-ignored", "censoring ignored"),
    Mistake("regression-direction", "the other direction of regression"),
    Mistake("fit-method", "another method of fitting"),
    Mistake("plotting-position", "another plotting position"),
    Mistake("cumulative-instantaneous", "the average over a test given for the value reached"),
    Mistake("test-end-ignored", "the time after the last failure ignored"),
    Mistake("growth-rate", "the growth rate given for the shape"),
    # Procedures
    Mistake("cycle-incomplete", "time down divided by time up alone", is_approximation=True),
    Mistake(
        "degrees-of-freedom",
        "the wrong degrees of freedom",
        "Check the degrees of freedom of χ². Each failure gives two. Only a lower bound, from a test that stops at a "
        "set time, has two more.",
    ),
    Mistake("one-unit-time", "one unit's time used for the total time on test"),
    Mistake("point-estimate", "the estimate given for a bound"),
    Mistake("wrong-tail", "the other tail of the table"),
    Mistake("failures-ignored", "the failures in a test ignored"),
    Mistake("normal-approximation", "the normal approximation for a few events"),
    Mistake("factorial-omitted", "the factorial left out"),
    Mistake("mean-stocked", "the expected number given as the stock"),
    Mistake("variances-subtracted", "variances subtracted"),
    Mistake("scatter-ignored", "the scatter of stress or strength ignored"),
    Mistake("costs-ignored", "a typical life given as the best age"),
    Mistake("cost-counted-twice", "the planned cost added to that of a failure"),
    Mistake("importance-measure", "another measure of importance"),
    Mistake("deviance", "−2 ln L given for ln L"),
    Mistake("least-value", "the least value given for where it occurs"),
    Mistake("not-integrated", "a product for an integral"),
    # Arithmetic
    Mistake(  # it has no rule, because it is found by checking the lines of a student's written working
        "arithmetic",
        "a slip of arithmetic in the working",
        "The method is right, but a line is worked out wrongly. Put each line through the calculator again.",
    ),
    Mistake("stopped-early", "stopped at a step on the way"),
    Mistake("factor-lost", "a factor lost"),
    Mistake("term-lost", "a term lost"),
    Mistake("power-lost", "a power or root lost or misapplied"),
    Mistake("wrong-operation", "one operation used for another"),
    Mistake("function-lost", "a function not applied"),
    Mistake("brackets", "brackets left out"),
    Mistake("given-mis-scaled", "a given's decimal point misplaced"),
    Mistake("givens-mixed-up", "one given used for another"),
    Mistake("wrong-number", "a wrong number in the right formula"),
    Mistake("sign", "a sign lost"),
    Mistake("power-of-ten", "a wrong power of ten"),
]
MISTAKES = {mistake.code: mistake for mistake in _ROWS}


def describe_cause(code: str) -> str:
    """Return the short phrase by which keys and reports name a mistake code. An author's own code is just spaced out.

    >>> describe_cause("complement"), describe_cause("load-ignored")
    ('F used for R, or R for F', 'load ignored')
    """
    return MISTAKES[code].cause if code in MISTAKES else code.replace("-", " ")


def get_general_advice(code: str) -> str:
    """Return advice on a mistake code that suits a student in any problem, or "" if the catalogue has none."""
    return MISTAKES[code].advice if code in MISTAKES else ""
