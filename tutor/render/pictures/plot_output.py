"""Draws plots: as text for a terminal, with plotext, and as images for files, with matplotlib."""

import io
import math
from collections.abc import Sequence
from typing import Any

from tutor.render.document import CurveStyle, Figure, PlotCurve, PlotMark, PlotPanel, Tick

_MAX_TEXT_WIDTH, _TEXT_HEIGHT = 76, 14  # characters: with its title and legend, a plot fits an 80 × 24 terminal
_LINE_MARKERS = ("*", "+", "x", "#")
_FINE_MARKER = "braille"  # plotext's name for Braille dots
_MARKER_BY_STYLE = {CurveStyle.DOTS: "o", CurveStyle.TICKS: "|", CurveStyle.AREA: ":"}

_COLOURS = ("#1f4e79", "#b5541c", "#2e7d32", "#6a3d9a")
# In inches. The full width fits between a page's margins.
_FULL_WIDTH, _PANEL_HEIGHT = 6.2, 2.2
_ONE_PANEL_SIZE = 4.0, 2.8
_MARK_COLOUR = "#666"
_MATPLOTLIB_CURVES: dict[CurveStyle, dict[str, object]] = {
    CurveStyle.LINE: {"linewidth": 1.3},
    CurveStyle.DOTS: {"marker": "o", "markersize": 3, "linestyle": ""},
    CurveStyle.TICKS: {"marker": "|", "markersize": 7, "markeredgewidth": 1.2, "linestyle": ""},
}
_MATPLOTLIB_STYLE: Any = {
    "font.size": 8.5,
    "font.family": ["STIXGeneral", "DejaVu Serif"],  # the second has what the first lacks, such as subscript digits
    "svg.hashsalt": "tutor",  # so that the same figure always gives the same file
    "text.parse_math": False,  # so that a $ in a label is only a $
}


# As text


def draw_panel_as_text(panel: PlotPanel, width: int, unicode: bool) -> tuple[list[str], str]:
    """Return one plot as lines of at most `width` characters, without its title, and a legend to print under them.

    With `unicode`, the first curve is drawn in Braille dots, which are finer than other characters.
    """
    import plotext

    plotext.clear_figure()
    plotext.limit_size(False, False)
    plotext.plot_size(min(width, _MAX_TEXT_WIDTH), _TEXT_HEIGHT)
    plotext.theme("clear")
    marked = [(curve, _choose_marker(curve, colour, unicode)) for curve, colour in panel.coloured_curves]
    for curve, marker in sorted(marked, key=lambda pair: pair[0].style is not CurveStyle.AREA):  # shading goes behind
        if curve.style in (CurveStyle.DOTS, CurveStyle.TICKS):
            plotext.scatter(curve.xs, curve.ys, marker=marker)
        elif curve.style is CurveStyle.AREA:
            for x, y in zip(curve.xs, curve.ys, strict=True):
                plotext.plot([x, x], [curve.base, y], marker=marker)
        else:
            plotext.plot(curve.xs, curve.ys, marker=marker)
    plotext.xlim(panel.x_axis.low, panel.x_axis.high)
    plotext.ylim(panel.y_axis.low, panel.y_axis.high)
    plotext.xticks(*_positions_and_labels(panel.x_axis.ticks))
    plotext.yticks(*_positions_and_labels(panel.y_axis.ticks))
    for mark in panel.marks:
        (plotext.vertical_line if mark.is_vertical else plotext.horizontal_line)(mark.position)
    lines = (line.rstrip() for line in plotext.uncolorize(plotext.build()).splitlines())
    return list(filter(None, lines)), _text_legend(panel, marked)


def _choose_marker(curve: PlotCurve, colour: int, unicode: bool) -> str:
    """Return the character that a curve is drawn in, or plotext's name for it."""
    if curve.style in _MARKER_BY_STYLE:
        return _MARKER_BY_STYLE[curve.style]
    return _FINE_MARKER if unicode and colour == 0 else _LINE_MARKERS[colour % len(_LINE_MARKERS)]


def _positions_and_labels(ticks: Sequence[Tick]) -> tuple[list[float], list[str]]:
    return [position for position, _ in ticks], [label for _, label in ticks]


def _text_legend(panel: PlotPanel, marked: Sequence[tuple[PlotCurve, str]]) -> str:
    """Return a line that names the axes, the marked values and, if there are several curves, the marker of each."""
    notes = [" against ".join(filter(None, (panel.y_axis.label, panel.x_axis.label)))]
    notes += (f"line at {mark.label}" for mark in sorted(panel.marks, key=lambda mark: mark.position))
    if panel.has_legend:
        notes += (f"{'⠒' if marker == _FINE_MARKER else marker} {curve.name}" for curve, marker in marked if curve.name)
    return ";  ".join(notes)


# As an image


def draw_figure_as_image(figure: Figure, image_format: str) -> bytes:
    """Return the contents of an "svg" or "png" file that shows all the figure's plots in a grid."""
    import logging

    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # or it would tell the user about its font cache
    import matplotlib
    from matplotlib.figure import Figure as Canvas

    count = len(figure.panels)
    columns = 3 if count in (3, 5) else min(2, count)  # so that no plot is alone in its row
    rows = math.ceil(count / columns)
    size = (_FULL_WIDTH, _PANEL_HEIGHT * rows) if columns > 1 else _ONE_PANEL_SIZE
    metadata = {"Date": None, "Creator": None} if image_format == "svg" else None
    with matplotlib.rc_context(_MATPLOTLIB_STYLE):
        canvas = Canvas(figsize=size, layout="constrained")
        for number, panel in enumerate(figure.panels, 1):
            _draw_panel_on_axes(panel, canvas.add_subplot(rows, columns, number))
        output = io.BytesIO()
        canvas.savefig(output, format=image_format, dpi=180, metadata=metadata)
    return output.getvalue()


def _draw_panel_on_axes(panel: PlotPanel, axes: Any) -> None:
    for curve, colour in panel.coloured_curves:
        _draw_curve_on_axes(curve, _COLOURS[colour % len(_COLOURS)], axes)
    for mark in panel.marks:
        _draw_mark_on_axes(mark, axes)
    x_axis, y_axis = panel.x_axis, panel.y_axis
    axes.set_xticks(*_positions_and_labels(x_axis.ticks))
    axes.set_yticks(*_positions_and_labels(y_axis.ticks))
    axes.set(xlim=(x_axis.low, x_axis.high), ylim=(y_axis.low, y_axis.high), xlabel=x_axis.label, ylabel=y_axis.label)
    if panel.has_legend:
        axes.legend(framealpha=0.8, edgecolor="none")
    axes.set_title(panel.title, pad=14)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color="#e4e4e4", linewidth=0.5)
    axes.set_axisbelow(True)


def _draw_curve_on_axes(curve: PlotCurve, colour: str, axes: Any) -> None:
    common = {"color": colour, "label": curve.name or None}
    if curve.style is CurveStyle.AREA:
        axes.fill_between(curve.xs, curve.base, curve.ys, alpha=0.3, linewidth=0, **common)
    else:
        axes.plot(curve.xs, curve.ys, clip_on=False, **common, **_MATPLOTLIB_CURVES[curve.style])


def _draw_mark_on_axes(mark: PlotMark, axes: Any) -> None:
    """Draw a dashed line, with its label above its top or its left end."""
    line = {"color": _MARK_COLOUR, "linestyle": "--", "linewidth": 0.8}
    label = {"color": _MARK_COLOUR, "textcoords": "offset points"}
    if mark.is_vertical:
        axes.axvline(mark.position, **line)
        top = axes.get_xaxis_transform()
        axes.annotate(mark.label, (mark.position, 1), (0, 2), top, ha="center", **label)
    else:
        axes.axhline(mark.position, **line)
        axes.annotate(mark.label, (0, mark.position), (3, 3), axes.get_yaxis_transform(), **label)
