"""Draws the pictures that a lesson declares, with the lesson's own numbers and models."""

from collections.abc import Mapping
from decimal import Decimal

from msgspec import convert
from msgspec.structs import replace

from tutor.bank.schema import FigureSpec
from tutor.bank.variant import Variant
from tutor.lessons.contents import LessonDiagram, LessonPlot, SliderPlot
from tutor.lessons.schema import PictureSpec
from tutor.render.document import Figure, PlotMark
from tutor.render.pictures.figures import draw_figure, evaluate, to_function
from tutor.render.pictures.formula_plots import ShadedArea
from tutor.render.pictures.illustrations import draw_diagram
from tutor.render.pictures.plots import plot_models
from tutor.solver.binding import DEFAULT_MODEL
from tutor.solver.scope import Scope

_SLIDER_CURVES = ("R", "f", "h")


def draw_picture(name: str, spec: PictureSpec, variant: Variant, caption: str) -> LessonPlot | LessonDiagram:
    """Compute a picture that a lesson declares: a system diagram, a plot of life distributions, or curves of formulas.

    The result is plain data, ready to render. `variant` holds the lesson's numbers and models, and `name` identifies a
    plot. Raises TutorError if the picture cannot be drawn.
    """
    if spec.diagram:
        return _draw_diagram(spec.diagram, spec, variant, caption)
    if spec.curves:
        return LessonPlot(replace(_draw_curves(name, spec, variant), caption=caption))
    lives = {label: variant.problem.bind(model) for label, model in (spec.lives or {"": DEFAULT_MODEL}).items()}
    time, until = (evaluate(variant, text) if text else None for text in (spec.time, spec.until))
    figure = plot_models(name, lives, variant.scope, spec.plot, time, spec.x.label, until)
    return LessonPlot(replace(figure, caption=caption))


def draw_slider_plot(plot: SliderPlot, positions: Mapping[str, Decimal]) -> Figure:
    """Return a figure of a life's R(t), f(t) and h(t), with its parameters at the values that a student's sliders give.

    `positions` has those values by parameter name. A parameter that is not in it has its initial value.
    """
    scope = Scope({**plot.initial, **positions})
    return plot_models("sliders", {"": plot.model}, scope, _SLIDER_CURVES, None, "t", plot.end_time)


def _draw_diagram(model: str, spec: PictureSpec, variant: Variant, caption: str) -> LessonDiagram:
    models = dict(variant.problem.model_texts)
    main_model = models.pop(DEFAULT_MODEL, model)
    values = {name: _as_written(value) for name, value in variant.scope.values.items() if name not in spec.letters}
    drawn = draw_diagram(
        main_model if model == DEFAULT_MODEL else model, values=values, models=models, top_event=spec.top_event
    )
    wide, narrow = (drawn.layout(is_wide) for is_wide in (True, False))
    return LessonDiagram(*(replace(layout, caption=f"{caption} {layout.caption}".strip()) for layout in (wide, narrow)))


def _as_written(value: Decimal) -> float:
    """Return a number as a float, or as an int if it is whole, so that a diagram shows 3 and not 3.0."""
    return int(value) if value == value.to_integral_value() else float(value)


def _draw_curves(name: str, spec: PictureSpec, variant: Variant) -> Figure:
    area = None
    if shade := spec.shade:
        curve = to_function(variant, shade.under, spec.variable)
        area = ShadedArea(shade.label, curve, evaluate(variant, shade.start), evaluate(variant, shade.stop))
    marks = [PlotMark(mark.label, evaluate(variant, mark.x or mark.y or ""), bool(mark.x)) for mark in spec.marks]
    return draw_figure(name, convert(spec, FigureSpec, from_attributes=True), variant, spec.variable, area, marks)
