"""Computes the points of plots: the curves of a life, such as R(t) and h(t), and the probability plot of a fit."""

import math
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal

from msgspec.structs import replace

from tutor.bank.variant import Variant
from tutor.errors import TutorError, quoted, suggestion
from tutor.expressions.notation import unicode
from tutor.expressions.tree import Call, Name, Node, calls
from tutor.expressions.units import ANY_TIME
from tutor.models.fits import fit
from tutor.models.fits.kaplan_meier import KaplanMeier
from tutor.render.document import CurveStyle, Figure, PlotCurve, PlotMark, PlotPanel
from tutor.render.pictures.axes import linear_axis, logarithmic_axis, probability_axis, value_axis
from tutor.render.pictures.systems import outermost_models
from tutor.solver.binding import DEFAULT_MODEL
from tutor.solver.life import Life
from tutor.solver.scope import Scope

_CURVES = {  # for each kind of curve: its title, and the method of `Life` that computes it
    "R": ("Reliability R(t)", "reliability"),
    "F": ("Probability of failure F(t)", "unreliability"),
    "f": ("Density f(t)", "density"),
    "h": ("Hazard h(t)", "hazard"),
    "A": ("Availability A(t)", "availability"),
}
_PROBABILITY_PLOT = "probability"
_PLOT_KINDS = [*_CURVES, _PROBABILITY_PLOT]

_TIME_STEPS = 120  # enough for a curve to look smooth
_LAST_QUANTILE = 0.99  # the time axis runs until this fraction has failed,
_MAX_MEDIANS = 8  # or for this many median lives if that is sooner, so that a long tail does not squash the rest
_MISSION_MARGIN = 1.1  # it always runs a little past the mission time
_JUMP_WIDTH = 1e-9  # a jump gets a second point this fraction earlier, so that it is drawn upright

_CHARACTERISTIC_FRACTION = 1 - 1 / math.e  # the 63.2% that have failed by a Weibull scale or an exponential mean
_FAMILIES_WITH_CHARACTERISTIC_LIFE = ("weibull", "exponential")
_PAPER_MARGIN = 0.1  # a linear time axis runs this share of its span beyond the points, at each end
_ALWAYS_SHOWN = (0.05, 0.9)  # the time axis of a probability plot covers at least these fractions failed


def plot_problem(variant: Variant, kinds: Sequence[str]) -> Figure:
    """Return a figure that plots a problem's reliability models, using the set of numbers in `variant`.

    A model that is only a component of another is left out. `kinds` names the plots, such as ["R", "h"] for reliability
    and hazard against time; if it is empty, those that suit the models are chosen. A symbol that the problem leaves
    without a value is set to 1 or, if its range excludes 1, to the middle of that range. The time axis says so.
    """
    problem = variant.problem
    symbols = {
        name: Decimal(1) if symbol.start <= 1 <= symbol.stop else (symbol.start + symbol.stop) / 2
        for name, symbol in problem.spec.symbols.items()
        if name != "t"
    }
    scope = Scope({**variant.scope.given, **symbols})
    models = {"" if name == DEFAULT_MODEL else name: problem.bind(name) for name in outermost_models(problem)}
    x_label = "t" if problem.time_unit.base == ANY_TIME else f"t ({problem.time_unit})"
    x_label += "".join(f", {unicode(Name(name))} = {value:.3g}" for name, value in symbols.items())
    mission_time = find_mission_time([part.query for part in problem.parts], scope)
    return plot_models(problem.id, models, scope, kinds, mission_time, x_label)


def plot_models(
    name: str,
    models: Mapping[str, Node],
    scope: Scope,
    kinds: Sequence[str],
    mission_time: float | None,
    x_label: str,
    end_time: float | None = None,
) -> Figure:
    """Return a figure called `name`, with a panel for each of `kinds` and in it a curve against time for each model.

    `models` maps labels for the legend to models such as weibull(...), and `scope` holds their parameters' values. A
    model whose reliability does not change with time is left out. A kind is "R" (reliability), "F" (unreliability), "f"
    (density), "h" (hazard), "A" (availability) or "probability" (the probability plot of the first fitted model). With
    no kinds, those that suit the models are chosen.

    `mission_time` is marked by a vertical line. The curves run until `end_time` if that is given, but always past the
    mission time. Raises TutorError if a plot cannot be made of these models.
    """
    _require_known_kinds(kinds)
    lives = _find_changing_lives(models, scope)
    fits = [model for model in models.values() if isinstance(model, Call) and model.name == "fit"]
    is_step_function = any(calls(model, "kaplan_meier") for model in models.values())
    kinds = _choose_kinds(kinds, lives.values(), bool(fits), is_step_function)
    times = _choose_times(lives.values(), mission_time, end_time)
    panels = [
        _probability_panel(fits[0], scope, x_label)
        if kind == _PROBABILITY_PLOT
        else _curves_panel(kind, lives, times, mission_time, x_label)
        for kind in kinds
    ]
    return Figure(name, panels)


def find_mission_time(queries: Sequence[Node], scope: Scope) -> float | None:
    """Return the first time at which these expressions evaluate R, F, f, h, H or availability, or None if none does.

    R(100) gives 100, and R(100, age=50) gives 150. `scope` holds the values of any names, as in R(t1).
    """
    for query in queries:
        for call in calls(query, "R", "F", "f", "h", "H", "availability"):
            if not call.args:
                continue
            with suppress(TutorError):  # a formula in t has no one time
                age = call.keyword("age")
                return float(scope.number(call.args[0]) + (scope.number(age) if age else 0))
    return None


def _require_known_kinds(kinds: Sequence[str]) -> None:
    """Raise TutorError, with a suggestion, for the first of `kinds` that is not a kind of plot."""
    for kind in kinds:
        if kind not in _PLOT_KINDS:
            raise TutorError(f"There is no plot {quoted(kind)}.{suggestion(kind, _PLOT_KINDS)}")


def _find_changing_lives(models: Mapping[str, Node], scope: Scope) -> dict[str, Life]:
    """Return the life of each model whose reliability changes with time, by label. Raise TutorError if none does."""
    # A model with a fixed reliability has no typical times.
    lives = {label: life for label, model in models.items() if (life := scope.life(model)).typical_times()}
    if not lives:
        raise TutorError("There is nothing to plot: no model here changes with time.")
    return lives


def _choose_kinds(asked: Sequence[str], lives: Collection[Life], has_fit: bool, is_step_function: bool) -> list[str]:
    """Return the kinds of plot that were asked for, if they can be made, or else all that suit the models."""
    if _PROBABILITY_PLOT in asked and not has_fit:
        raise TutorError("A probability plot needs a fit(...) model.")
    if is_step_function and {"f", "h"} & set(asked):
        raise TutorError("A Kaplan-Meier curve has no density or hazard to plot.")
    if asked:
        return list(asked)
    kinds = ["R", "F"] if is_step_function else ["R", "F", "f", "h"]
    if any(life.is_repaired() for life in lives):
        kinds.append("A")
    if has_fit:
        kinds.append(_PROBABILITY_PLOT)
    return kinds


def _choose_times(lives: Collection[Life], mission_time: float | None, end_time: float | None) -> list[float]:
    """Return the evenly spaced times, from 0, at which to compute the curves. They always pass the mission time."""
    if end_time is not None and not 0 < end_time < math.inf:
        raise TutorError("A plot must end at a positive time.")
    end = max(end_time or _choose_end_time(lives), _MISSION_MARGIN * (mission_time or 0))
    return [end * step / _TIME_STEPS for step in range(_TIME_STEPS + 1)]


def _choose_end_time(lives: Collection[Life]) -> float:
    """Return a time that covers most failures of every life, and all the data of a Kaplan-Meier curve."""
    return max(
        _MISSION_MARGIN * max(*life.failures, *life.censored, 0)
        if isinstance(life, KaplanMeier)
        else min(life.quantile(_LAST_QUANTILE), _MAX_MEDIANS * life.quantile(0.5))
        for life in lives
    )


def _curves_panel(
    kind: str, lives: Mapping[str, Life], times: list[float], mission_time: float | None, x_label: str
) -> PlotPanel:
    """Return a panel with one kind of curve, such as "R", for each of the lives."""
    title, method = _CURVES[kind]
    curves = []
    for label, life in lives.items():
        censored = sorted(time for time in life.censored if time <= times[-1]) if isinstance(life, KaplanMeier) else []
        curves.append(_sample_curve(label, life, method, [*times, *censored]))
        if censored:
            heights = [getattr(life, method)(time) for time in censored]
            curves.append(PlotCurve(f"{label} censored".strip(), censored, heights, CurveStyle.TICKS))
    marks = [] if mission_time is None else [PlotMark(f"t = {mission_time:.10g}", mission_time)]
    values = [y for curve in curves for y in curve.ys]
    return PlotPanel(title, linear_axis(x_label, 0, times[-1]), value_axis("", values), curves, marks)


def _sample_curve(label: str, life: Life, method: str, times: list[float]) -> PlotCurve:
    """Return the finite values of a method of the life, such as "hazard", at the times and around each jump."""
    jumps = [time for time in life.discontinuities() if time <= max(times) * (1 + _JUMP_WIDTH)][:_TIME_STEPS]
    just_before_jumps = [time * (1 - _JUMP_WIDTH) for time in jumps]
    xs: list[float] = []
    ys: list[float] = []
    for time in sorted({*times, *jumps, *just_before_jumps}):
        try:
            value = getattr(life, method)(time)
        except TutorError:  # an estimate from data stops where the data do
            if not xs:
                raise
            break
        if math.isfinite(value):
            xs.append(time)
            ys.append(value)
    return PlotCurve(label, xs, ys)


def _probability_panel(model: Call, scope: Scope, x_label: str) -> PlotPanel:
    """Return the probability plot of a fit(...) model: its failures at their median ranks, and the fitted line.

    Both axes are transformed, as on probability paper, so that the fitted distribution is a straight line.
    """
    family_name, failures, censored, *_ = fit.read_fit_arguments(scope.arguments(model))
    family, life = fit.FAMILIES[family_name], scope.life(model)
    time_to_x = math.log if family.has_log_time_axis else float
    times, fractions = zip(*fit.median_ranks(failures, censored), strict=True)

    covered = [*times, *(life.life(1 - fraction) for fraction in _ALWAYS_SHOWN)]
    if family.has_log_time_axis:
        x_axis = logarithmic_axis(x_label, min(covered), max(covered))
    else:
        margin = (max(covered) - min(covered)) * _PAPER_MARGIN
        start = 0 if 0 <= min(covered) < margin else min(covered) - margin
        x_axis = linear_axis(x_label, start, max(covered) + margin)
    y_axis = probability_axis(family.height, fractions)
    if y_axis.low > 0:  # exponential paper, whose line starts at the origin
        y_axis = replace(y_axis, low=0.0)

    # The fitted line is found from two of its points, and is drawn from edge to edge.
    (x1, y1), (x2, y2) = ((time_to_x(life.life(1 - p)), family.height(p)) for p in (0.5, _ALWAYS_SHOWN[1]))
    slope = (y2 - y1) / (x2 - x1)
    xs = [max(x_axis.low, x1 + (y_axis.low - y1) / slope), min(x_axis.high, x1 + (y_axis.high - y1) / slope)]
    line = PlotCurve("fit", xs, [y1 + slope * (x - x1) for x in xs])
    points = PlotCurve("failures", list(map(time_to_x, times)), list(map(family.height, fractions)), CurveStyle.DOTS)
    marks = []
    if family_name in _FAMILIES_WITH_CHARACTERISTIC_LIFE:
        marks.append(PlotMark("63.2%", family.height(_CHARACTERISTIC_FRACTION), is_vertical=False))
    return PlotPanel(f"{family_name.capitalize()} probability plot", x_axis, y_axis, [line, points], marks)
