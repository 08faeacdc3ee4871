"""Plots the formulas that an author declares in a problem or a lesson, with that problem's or lesson's numbers."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial

from tutor.bank.schema import FigureAxis, FigureSpec
from tutor.bank.variant import Variant
from tutor.errors import TutorError
from tutor.expressions.model_language import parse
from tutor.render.document import Figure, PlotMark
from tutor.render.pictures.formula_plots import AxisSpec, Function, ShadedArea, plot_functions
from tutor.solver.binding import bind


def draw_problem_figure(variant: Variant, spec: FigureSpec) -> Figure:
    """Return the plot that a problem declares under `figure`. Raises TutorError if it cannot be made."""
    try:
        return draw_figure(f"{variant.problem.id}-figure", spec, variant)
    except TutorError as error:
        raise TutorError(f'The "figure" of {variant.problem.id} cannot be drawn. {error}') from None


def draw_figure(
    name: str,
    spec: FigureSpec,
    variant: Variant,
    variable: str = "t",
    shaded: ShadedArea | None = None,
    marks: Sequence[PlotMark] = (),
) -> Figure:
    """Return a figure called `name`, with one plot of the curves and points in `spec`, and any shading and marks.

    The curves are formulas in `variable`, and `variant` holds the numbers and models that they use. Raises TutorError
    if the plot cannot be made.
    """

    def to_axis(axis: FigureAxis) -> AxisSpec:
        limits = (evaluate(variant, axis.start), evaluate(variant, axis.stop)) if axis.start and axis.stop else None
        return AxisSpec(axis.label, limits, axis.log)

    lists = (spec.points.x, spec.points.y) if spec.points else ()
    xs, ys = [variant.scope.numbers(variant.problem.bind(text)) for text in lists] or ((), ())
    if len(xs) != len(ys):
        raise TutorError(f"The points have {len(xs)} values of x and {len(ys)} of y. Give as many of each.")
    functions = {label: to_function(variant, formula, variable) for label, formula in spec.curves.items()}
    points = list(zip(xs, ys, strict=True))
    x, y = to_axis(spec.x), to_axis(spec.y)
    panel = plot_functions(spec.title, functions, x, y, points=points, shaded=shaded, marks=marks)
    return Figure(name, [panel], spec.caption)


def evaluate(variant: Variant, formula: str) -> float:
    """Return the value of an author's formula for a position in a plot, such as "4*mttf", with a variant's numbers."""
    return float(variant.scope.number(variant.problem.bind(formula)))


def to_function(variant: Variant, formula: str, variable: str) -> Function:
    """Return an author's formula in `variable`, such as "t/H(t)", as a function to plot with a variant's numbers."""
    problem, scope = variant.problem, variant.scope
    tree = bind(parse(formula), problem.models, {*problem.value_names, variable})
    scope_at = scope.with_time if variable == "t" else partial(scope.with_variable, variable)
    return lambda at: float(scope_at(Decimal(repr(at))).number(tree))
