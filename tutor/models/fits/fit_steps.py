"""The steps that fit a life to data by hand, by maximum likelihood or by median-rank regression.

A step's formula can stand for a whole column of a table, with one value for each unit. `total` and `count` reduce a
column to a number.
"""

from collections.abc import Mapping
from typing import NamedTuple

from msgspec.structs import replace

from tutor.expressions.model_language import parse
from tutor.expressions.tree import ONE, Call, Name, Node, Num, Op, Text, chain, names
from tutor.models.fits.estimators import MAXIMUM_LIKELIHOOD, REGRESSION_ON_X, read_method
from tutor.solver.arguments import match_arguments
from tutor.solver.queries import TREND
from tutor.solver.question import ANSWER, ModelQuestion


class _ProbabilityPaper(NamedTuple):
    """The formulas of the axes on which a family of lives is the straight line u = a + b*y."""

    unreliability: str  # the life's F(t), which the axes straighten
    line: str  # the same equation, as u in terms of y
    symbols: str  # what the letters of those two stand for
    time_axis: str  # u, from a failure's time t
    rank_axis: str  # y, from its median rank F
    parameters: Mapping[str, str]  # each parameter of the life, from the line's a and b
    from_parameter: Mapping[str, tuple[str, str]] = {}  # for a known parameter p: "a" or "b", and the formula for it


_PAPERS = {
    "exponential": _ProbabilityPaper("1 - exp(-t/MTTF)", "MTTF*y", "the mean $MTTF$", "t", "-ln(1 - F)", {"mean": "b"}),
    "weibull": _ProbabilityPaper(
        "1 - exp(-(t/theta)^beta)",
        "ln(theta) + y/beta",
        "the shape $beta$ and the scale $theta$",
        "ln(t)",
        "ln(-ln(1 - F))",
        {"shape": "1/b", "scale": "exp(a)"},
        {"shape": ("b", "1/p"), "scale": ("a", "ln(p)")},
    ),
    "normal": _ProbabilityPaper(
        "Phi((t - mu)/sigma)",
        "mu + sigma*y",
        "the mean $mu$ and the standard deviation $sigma$",
        "t",
        "invPhi(F)",
        {"mean": "a", "sd": "b"},
        {"mean": ("a", "p"), "sd": ("b", "p")},
    ),
    "lognormal": _ProbabilityPaper(
        "Phi(ln(t/t_med)/s)",
        "ln(t_med) + s*y",
        "the median $t_med$ and the shape $s$",
        "ln(t)",
        "invPhi(F)",
        {"median": "exp(a)", "shape": "b"},
        {"median": ("a", "ln(p)"), "shape": ("b", "p")},
    ),
}

_MEANS_FIRST = "A least-squares line passes through the means of $u$ and $y$, so find those first."
_SCALE_DERIVATIVE = "diff(ln(L), theta) = beta/theta*(total(t^beta)/theta^beta - r) = 0"  # of a Weibull likelihood


def write_fit_steps(question: ModelQuestion) -> Node | None:
    """Write the worked-solution steps for a question about a life that is fitted to data by fit(...).

    The steps estimate the parameters, and then find the quantity asked for, such as R(100), from them. Return the
    expression that stands for the answer. If asked whether a normal or lognormal fit's hazard rises or falls, write
    nothing and return None, so that the caller uses the method for any distribution.
    """
    family = _read_family(question)
    parameter = "mean" if question.query == "mttf" else question.query
    if parameter in _PAPERS[family].parameters:
        return _write_estimate(question, parameter)
    if question.query == TREND and family == "weibull":  # the shape alone decides it
        return question.ask_equivalent(family, shape=_write_estimate(question, "shape"), scale=ONE)
    if question.query == TREND and family != "exponential":
        # The general steps ask the numerical solver which ages to compare. It can build the fit itself, but not a life
        # whose parameters are formulas in table columns.
        return None
    return question.builder.answer(replace(question, model=write_fitted_model(question)))


def write_fitted_model(question: ModelQuestion) -> Call:
    """Write the worked-solution steps that estimate the parameters of the question's fit(...) model from its data.

    Return the expression for the fitted life, such as weibull(shape=..., scale=...), whose arguments refer to those
    steps.
    """
    family = _read_family(question)
    estimates = tuple((parameter, _write_estimate(question, parameter)) for parameter in _PAPERS[family].parameters)
    return Call(family, (), estimates)


def data_column(question: ModelQuestion, title: str) -> Node:
    """Return the expression column(title, model), by which a worked step's formula refers to a list of a model's data.

    The model is the question's, and `title` names the list, such as the "failures" of a fit(...). The numbers are
    looked up only when the formula is evaluated.
    """
    return Call("column", (Text(title), question.model))


def _read_family(question: ModelQuestion) -> str:
    return question.args.word("family", list(_PAPERS))


def _write_estimate(question: ModelQuestion, parameter: str) -> Node:
    """Write the steps to one parameter, such as "shape", or quote the earlier part that found it."""
    method, family = read_method(question.args), _read_family(question)
    for_parameter = replace(question, query="mttf" if parameter == "mean" else parameter, at=None)
    if recalled := question.builder.recall(for_parameter.bound_query):
        return recalled
    if parameter in question.args:
        return question.write_step(for_parameter.answer_name or ANSWER, question.argument(parameter), "This is given.")
    if method != MAXIMUM_LIKELIHOOD:
        return _write_rank_regression(for_parameter, family, parameter, method)
    if family == "exponential":
        return _write_exponential_mean(for_parameter)
    if family == "weibull":
        return _write_weibull_shape(for_parameter) if parameter == "shape" else _write_weibull_scale(for_parameter)
    return _write_normal_parameter(for_parameter, family)


def _aggregate(function: str, times: Node) -> Node:
    """Return the formula for the "total" or the "count" of a list. For copies(n, time), those are n*time and n."""
    if isinstance(times, Call) and times.name == "copies":
        given = match_arguments(times, ("n", "time"))
        return Op("*", given["n"], given["time"]) if function == "total" else given["n"]
    return Call(function, (times,))


def _total_time_on_test(question: ModelQuestion) -> Node:
    """Return the formula that adds up the failure times and the censored times."""
    lists = (question.args[name] for name in ("failures", "censored") if name in question.args)
    return chain("+", (_aggregate("total", times) for times in lists))


# Maximum likelihood.


def state_likelihood(question: ModelQuestion, in_full: str = "", symbols: str = "") -> None:
    """Add a line to the worked solution of a fit(...) that states its log-likelihood in symbols, but computes nothing.

    The equation is ln L = Σ ln f(t_i), plus Σ ln R(t_j) if there are censored times. Any `in_full` is appended as a
    further "= ...", to write the sum out for one distribution. Any `symbols` is a sentence that explains its letters.
    """
    words = "The likelihood $L$ is a product, in which each failure at a time $t_i$ counts by the density there."
    equation = "ln(L) = total(ln(f(t_i)))"
    if "censored" in question.args:
        words += " Each unit still working at a time $t_j$ counts by its chance of lasting so long."
        equation += " + total(ln(R(t_j)))"
    question.state_equation(
        f"{words} Its logarithm is a sum. {symbols}".strip(), f"{equation} = {in_full}" if in_full else equation
    )


def _state_weibull_likelihood(question: ModelQuestion) -> None:
    question.state_equation(
        "A Weibull life with the shape $beta$ and the scale $theta$ has this reliability and density, whose "
        "logarithms we will need.",
        "R(t) = exp(-(t/theta)^beta)",
        "f(t) = beta/theta*(t/theta)^(beta - 1)*R(t)",
        "ln(R(t)) = -(t/theta)^beta",
        "ln(f(t)) = ln(beta) - beta*ln(theta) + (beta - 1)*ln(t) - (t/theta)^beta",
    )
    state_likelihood(
        question,
        "r*ln(beta) - r*beta*ln(theta) + (beta - 1)*total(ln(t_i)) - total((t/theta)^beta)",
        "There are $r$ failures, and $t$ runs over the times of all the units.",
    )


def _write_exponential_mean(question: ModelQuestion) -> Node:
    """Write the estimate of the MTTF: the total time on test, divided by the number of failures."""
    state_likelihood(
        question,
        "r*ln(lambda) - lambda*T_test",
        "At a constant rate $lambda$, $R(t) = exp(-lambda*t)$ and $f(t) = lambda*R(t)$. So all that matters is the "
        "number of failures $r$ and the sum of all the times, $T_test$.",
    )
    question.state_equation(
        "The likelihood is greatest where its derivative is 0.",
        "diff(ln(L), lambda) = r/lambda - T_test = 0",
        "MTTF = 1/lambda = T_test/r",
    )
    reason = "Add up the total time on test, counting any units that did not fail."
    time_on_test = question.write_step("T_test", _total_time_on_test(question), reason)
    failure_count = _aggregate("count", question.args["failures"])
    return question.write_step(ANSWER, Op("/", time_on_test, failure_count), "Share that time out among the failures.")


def _write_weibull_scale(question: ModelQuestion) -> Node:
    """Write the estimate of the scale, (Σ t^shape / the number of failures)^(1/shape), after that of the shape."""
    _state_weibull_likelihood(question)
    question.state_equation(
        "For any given shape, the likelihood is greatest where its derivative with respect to the scale is 0.",
        _SCALE_DERIVATIVE,
    )
    reason = "That needs the sum of $t^beta$ over all the units. It is sensitive to the shape, so use that unrounded."
    powers = question.write_step("S", "total(t^shape)", reason, t=data_column(question, "all"))
    failures = data_column(question, "failures")
    reason = "The equation says that $theta^beta = S/r$, so take the root."
    return question.write_step(ANSWER, "(S/count(failures))^(1/shape)", reason, S=powers, failures=failures)


def _write_weibull_shape(question: ModelQuestion) -> Node:
    """Write the search for the shape at which the likelihood equation g(shape) = 0 holds.

    The numerical solver supplies the root. The steps try the tenths on each side of it, and interpolate between them.
    """
    _state_weibull_likelihood(question)
    times, failures = data_column(question, "all"), data_column(question, "failures")
    if "scale" in question.args:
        return _write_weibull_shape_for_known_scale(question, times, failures)
    match question.args["failures"]:
        case Op("*", Name() as unscaled, Num()) if "censored" not in question.args:
            times = failures = unscaled  # the shape is the same in any unit of time, so keep the one that is given
    question.state_equation(
        "At the maximum, the derivatives with respect to the scale and to the shape are both 0.",
        _SCALE_DERIVATIVE,
        "diff(ln(L), beta) = r/beta - r*ln(theta) + total(ln(t_i)) - total((t/theta)^beta*ln(t/theta)) = 0",
    )
    question.state_equation(
        "The first gives $theta^beta = total(t^beta)/r$. Put that into the second, and divide by $-r$. The scale drops "
        "out, leaving a function $g$ of the shape alone. Here $u_mean$ is the mean of $ln(t_i)$ over the failures.",
        "g = total(t^beta*ln(t))/total(t^beta) - 1/beta - u_mean = 0",
    )
    reason = "That mean does not depend on the shape, so find it first. In this sum, $t$ is a failure time only."
    mean_log = question.write_step("u_mean", "total(ln(failures))/count(failures)", reason, failures=failures)
    return _write_search_for_shape(question, "total(t^b*ln(t))/total(t^b) - 1/b - L", L=mean_log, t=times)


def _write_weibull_shape_for_known_scale(question: ModelQuestion, times: Node, failures: Node) -> Node:
    question.state_equation(
        "The scale is known, so only the derivative with respect to the shape must be 0. Call minus that $g$, and "
        "call the sum of $ln(t_i/theta)$ over the failures $U$.",
        "g = total((t/theta)^beta*ln(t/theta)) - r/beta - U = 0",
    )
    reason = "The sum $U$ does not depend on the shape, so find it first."
    logs = question.write_step("U", "total(ln(failures/scale))", reason, failures=failures)
    equation = "total((t/scale)^b*ln(t/scale)) - count(failures)/b - L"
    return _write_search_for_shape(question, equation, L=logs, t=times, failures=failures)


def _write_search_for_shape(question: ModelQuestion, equation: str, **values: Node) -> Node:
    """Write trials of the shape b in a formula that rises through 0 at the estimate, and then state the estimate."""

    def write_trial(label: int, tenths_above: int, reason: str) -> tuple[Node, Node]:
        rounded_root = f"max(0.01, (floor(10*root) + {tenths_above})/10)"  # never 0, since g divides by it
        shape = question.write_step(f"beta_{label}", rounded_root, reason, root=question.bound_query)
        why = "The sign of $g$ there shows on which side the root lies."
        if label == 1 and "censored" in question.args:
            why += " In each sum over $t$, every unit that did not fail adds a term too, for the time that it ran."
        return shape, question.write_step(f"g_{label}", equation, why, b=shape, **values)

    reason = (
        "Algebra cannot solve $g = 0$, so try round values for the shape. Start from 1, or from the slope of a Weibull "
        "plot, and go up if $g$ is negative or down if it is positive. Only the last two trials are shown."
    )
    low, g_low = write_trial(1, 0, reason)
    high, g_high = write_trial(2, 1, "Since $g$ rises with the shape, try the next round value up.")
    reason = "The sign has changed, so the root lies between. Interpolate along a straight line."
    question.write_step("beta_3", "b1 - g1*(b2 - b1)/(g2 - g1)", reason, b1=low, g1=g_low, b2=high, g2=g_high)
    reason = (
        "That is close, but $g$ is slightly curved. For the last digit, find $g$ at $beta_3$, and interpolate again "
        "between it and the trial whose $g$ has the other sign."
    )
    return question.write_step(ANSWER, question.bound_query, reason)


def _write_normal_parameter(question: ModelQuestion, family: str) -> Node:
    """Write a "normal" or "lognormal" fit's parameter, from the mean and sd of the times or of their logarithms."""
    if "censored" in question.args:
        state_likelihood(question)
        reason = "With censoring the likelihood has no formula for its peak, so it is maximised numerically."
        return question.write_step(ANSWER, question.bound_query, reason)
    values = question.parse_formula(_PAPERS[family].time_axis, t=data_column(question, "failures"))
    described = "times" if family == "normal" else "logarithms of the times"
    state_likelihood(
        question,
        "constant - n*ln(sigma) - total((u - mu)^2)/(2*sigma^2)",
        f"The $n$ {described}, $u$, are normal with the mean $mu$ and the standard deviation $sigma$.",
    )
    question.state_equation(
        "At the maximum, the derivative with respect to each unknown is 0.",
        "diff(ln(L), mu) = total(u - mu)/sigma^2 = 0",
        "diff(ln(L), sigma) = total((u - mu)^2)/sigma^3 - n/sigma = 0",
    )
    if (mean := _write_known_coefficient(question, _PAPERS[family], "a")) is None:
        mean = question.write_step("u_mean", "total(u)/count(u)", f"So $mu$ is the mean of the {described}.", u=values)
    if question.query == "mttf":
        return mean
    if question.query == "median":
        return question.write_step(ANSWER, "exp(m)", "Half of the logarithms lie below their mean, so undo it.", m=mean)
    reason = (
        "The second equation makes $sigma$ their root-mean-square distance from $mu$. It divides by $n$, not $n - 1$."
    )
    return question.write_step(ANSWER, "sqrt(total((u - m)^2)/count(u))", reason, u=values, m=mean)


# Median-rank regression.


def _write_rank_regression(question: ModelQuestion, family: str, parameter: str, method: str) -> Node:
    """Write the steps that fit the line u = a + b*y on probability paper, and read one parameter from it."""
    paper = _PAPERS[family]
    question.state_equation(
        f"The share $F$ that has failed by the time $t$ depends on {paper.symbols}. Rearranged, that is a straight "
        f"line of $u = {paper.time_axis}$ against $y = {paper.rank_axis}$, with the slope $b$"
        f"{'.' if family == 'exponential' else ' and the intercept $a$.'}",
        f"F = {paper.unreliability}",
        f"u = {paper.line} = {'b*y' if family == 'exponential' else 'a + b*y'}",
    )
    u, y = _write_plotting_positions(question, paper)
    if family == "exponential":  # its line passes through the origin
        line = {"b": _write_slope(question, u, y, method)}
    elif known_height := _write_known_coefficient(question, paper, "a"):
        line = {"b": _write_slope(question, Op("-", u, known_height), y, method)}
    else:
        u_mean = question.write_step("u_mean", "total(u)/count(u)", _MEANS_FIRST, u=u)
        y_mean = question.write_step("y_mean", "total(y)/count(y)", _MEANS_FIRST, y=y)
        known_slope = _write_known_coefficient(question, paper, "b")
        line = {"b": known_slope or _write_slope(question, Op("-", u, u_mean), Op("-", y, y_mean), method)}
        if "a" in names(parse(paper.parameters[parameter])):
            reason = "The line passes through the two means. Find $a$, the value of $u$ at $y = 0$."
            line["a"] = question.write_step("a", "u_mean - b*y_mean", reason, u_mean=u_mean, y_mean=y_mean, **line)
    formula = paper.parameters[parameter]
    return question.write_step(ANSWER, formula, f"By the line's equation, the {parameter} is ${formula}$.", **line)


def _write_known_coefficient(question: ModelQuestion, paper: _ProbabilityPaper, letter: str) -> Node | None:
    """Write the step to the "a" or "b" of the line u = a + b*y, if a known parameter fixes it. Else return None."""
    for parameter, (fixed, formula) in paper.from_parameter.items():
        if fixed == letter and parameter in question.args:
            meaning = "the centre $a$" if letter == "a" else "the slope $b$"
            reason = f"The {parameter} is known, which fixes {meaning}."
            return question.write_step(letter, formula, reason, p=question.argument(parameter))
    return None


def _write_plotting_positions(question: ModelQuestion, paper: _ProbabilityPaper) -> tuple[Node, Node]:
    """Write the table of the failures with their median ranks, and return its last two columns: the points' u and y."""
    adjusted = ", adjusted for the units taken off before it," if "censored" in question.args else ""
    reason = (
        f"Put the failures in order. Each one's rank $i${adjusted} among the $n$ units gives its median rank "
        f"$F = (i - 0.3)/(n + 0.4)$. Its point has $u = {paper.time_axis}$ and $y = {paper.rank_axis}$."
    )
    ranks = question.write_step("i", data_column(question, "ranks"), reason)
    times = question.write_step("t", data_column(question, "failures"))
    # The table of all the units leaves out any that was censored at time 0.
    units = data_column(question, "all") if "censored" in question.args else question.args["failures"]
    fractions = question.write_step("F", "(i - 0.3)/(n + 0.4)", i=ranks, n=_aggregate("count", units))
    return question.write_step("u", paper.time_axis, t=times), question.write_step("y", paper.rank_axis, F=fractions)


def _write_slope(question: ModelQuestion, u: Node, y: Node, method: str) -> Node:
    """Write the least-squares slope b of u against y. Both columns are measured from a point that is on the line."""
    along = "u" if method == REGRESSION_ON_X else "y"
    sums = (
        f"Least squares picks the line with the least sum of squared errors in ${along}$. Setting the derivative of "
        "that sum to 0 gives the slope as a ratio of these two sums."
    )
    products = question.write_step("S_uy", "total(u*y)", sums, u=u, y=y)
    if method == REGRESSION_ON_X:
        squares = question.write_step("S_yy", "total(y^2)", sums, y=y)
        reason = "Regress $u$ on $y$: the slope is the sum of products over the sum of squares of $y$."
        return question.write_step("b", Op("/", products, squares), reason)
    squares = question.write_step("S_uu", "total(u^2)", sums, u=u)
    reason = "Regress $y$ on $u$, for the slope $S_uy/S_uu$. The slope $b$ of $u$ against $y$ is its reciprocal."
    return question.write_step("b", Op("/", squares, products), reason)
