"""Draws a plot as inline SVG for the practice page, which has no plotting library.

The SVG has class names and no colours, so that the page's style sheet can colour it for a light or a dark screen.
"""

from collections.abc import Callable, Iterator

from tutor.render.document import CurveStyle, PlotAxis, PlotCurve, PlotPanel
from tutor.render.html_tags import Html, tag

# In the SVG's own units, with y running downwards.
_WIDTH, _HEIGHT = 320, 228
_RIGHT, _TOP = 300, 18  # two edges of the plotting area; the left one depends on the labels
_BOTTOM_MARGIN = 38
_CHARACTER_WIDTH, _LINE_HEIGHT, _LABEL_GAP = 7, 16, 6
_COLOUR_COUNT = 4  # the style sheet defines the classes c0 to c3

_Scale = Callable[[float], float]  # from a position on an axis to one in the SVG


def draw_panel(panel: PlotPanel, height: int = _HEIGHT) -> Html:
    """Return one plot as an HTML <figure>: its title, its axes and curves in an SVG 320 wide, and its legend."""
    longest_tick = max(len(label) for _, label in panel.y_axis.ticks)
    left = max(longest_tick, 2) * _CHARACTER_WIDTH + 2 * _LABEL_GAP + (_LINE_HEIGHT if panel.y_axis.label else 0)
    scale_x, scale_y = _scale(panel.x_axis, left, _RIGHT), _scale(panel.y_axis, height - _BOTTOM_MARGIN, _TOP)
    picture = tag(
        "svg",
        _draw_axes(panel, scale_x, scale_y),
        _draw_marks(panel, scale_x, scale_y),
        (_draw_curve(curve, _colour_class(colour), scale_x, scale_y) for curve, colour in panel.coloured_curves),
        viewBox=f"0 0 {_WIDTH} {height}",
        role="img",
        aria_label=panel.description,
    )
    legend = _draw_legend(panel) if panel.has_legend else None
    return tag("figure", tag("figcaption", panel.title), picture, tag("div", legend), class_="chart")


def _scale(axis: PlotAxis, start: float, end: float) -> _Scale:
    """Return a function that maps the axis onto the SVG's positions from `start` to `end`."""
    return lambda position: round(start + (end - start) * (position - axis.low) / (axis.high - axis.low), 1)


def _colour_class(colour: int) -> str:
    return f"c{colour % _COLOUR_COUNT}"


def _draw_axes(panel: PlotPanel, scale_x: _Scale, scale_y: _Scale) -> Iterator[Html]:
    """Yield the grid lines, the two axes and their labels."""
    left, bottom = scale_x(panel.x_axis.low), scale_y(panel.y_axis.low)
    x_ticks = [(scale_x(x), label) for x, label in panel.x_axis.ticks]
    y_ticks = [(scale_y(y), label) for y, label in panel.y_axis.ticks]
    grid = [f"M{x} {_TOP}V{bottom}" for x, _ in x_ticks] + [f"M{left} {y}H{_RIGHT}" for y, _ in y_ticks]
    yield tag("path", d="".join(grid), class_="grid")
    yield tag("path", d=f"M{left} {_TOP}V{bottom}H{_RIGHT}", class_="axis")
    labelled_until = 0.0
    for x, label in x_ticks:
        half_width = len(label) * _CHARACTER_WIDTH / 2
        if x - half_width >= labelled_until:  # a label that would touch the one before is left out
            yield tag("text", label, x=x, y=bottom + _LINE_HEIGHT, text_anchor="middle")
            labelled_until = x + half_width + _LABEL_GAP
    yield from (tag("text", label, x=left - _LABEL_GAP, y=y + 4, text_anchor="end") for y, label in y_ticks)
    yield tag("text", panel.x_axis.label, x=(left + _RIGHT) / 2, y=bottom + _BOTTOM_MARGIN - 5, text_anchor="middle")
    if panel.y_axis.label:
        upright = f"translate({_LINE_HEIGHT - 4} {(_TOP + bottom) / 2}) rotate(-90)"
        yield tag("text", panel.y_axis.label, transform=upright, text_anchor="middle")


def _draw_marks(panel: PlotPanel, scale_x: _Scale, scale_y: _Scale) -> Iterator[Html]:
    """Yield a dashed line for each marked value, with its label beside it."""
    left, bottom = scale_x(panel.x_axis.low), scale_y(panel.y_axis.low)
    for mark in panel.marks:
        if mark.is_vertical:
            x = scale_x(mark.position)
            yield tag("path", d=f"M{x} {_TOP}V{bottom}", class_="mission")
            yield tag(
                "text", mark.label, x=x, y=_TOP - 5, text_anchor="end" if x > _RIGHT - 2 * _LINE_HEIGHT else "middle"
            )
        else:
            y = scale_y(mark.position)
            yield tag("path", d=f"M{left} {y}H{_RIGHT}", class_="mission")
            yield tag("text", mark.label, x=left + 4, y=y - 4)


def _draw_curve(curve: PlotCurve, colour: str, scale_x: _Scale, scale_y: _Scale) -> Iterator[Html]:
    """Yield the elements of one curve in its style. `colour` is the class that colours them."""
    points = [(scale_x(x), scale_y(y)) for x, y in zip(curve.xs, curve.ys, strict=True)]
    joined = " ".join(f"{x},{y}" for x, y in points)
    match curve.style:
        case CurveStyle.LINE:
            yield tag("polyline", points=joined, class_=colour)
        case CurveStyle.DOTS:
            yield from (tag("circle", cx=x, cy=y, r=3, class_=colour) for x, y in points)
        case CurveStyle.TICKS:
            yield from (tag("polyline", points=f"{x},{y - 5} {x},{y + 5}", class_=colour) for x, y in points)
        case CurveStyle.AREA:
            base = scale_y(curve.base)
            yield tag("polygon", points=f"{points[0][0]},{base} {joined} {points[-1][0]},{base}", class_=colour)


def _draw_legend(panel: PlotPanel) -> Iterator[Html]:
    for curve, colour in panel.coloured_curves:
        if curve.name:
            yield tag("span", curve.name, class_=f"legend {curve.style.value} {_colour_class(colour)}")
            yield Html(" ")  # so that the legend can wrap
