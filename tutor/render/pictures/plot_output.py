"""Draws figures: with plotext for terminals, and with matplotlib for files and pages."""

import io
import math
from typing import Any

from tutor.render.document import Figure, Panel

_COLOURS = ("#1f4e79", "#b5541c", "#2e7d32", "#6a3d9a")


def as_text(panel: Panel, width: int, unicode: bool) -> list[str]:
    import plotext

    plotext.clear_figure()
    plotext.limit_size(False, False)
    plotext.plot_size(min(width, 76), 14)
    plotext.theme("clear")
    markers = ("braille", "+", "x", "#") if unicode else ("*", "+", "x", "#")
    for index, curve in enumerate(panel.curves):
        if curve.dots:
            plotext.scatter(curve.xs, curve.ys, marker="o")
        else:
            plotext.plot(curve.xs, curve.ys, marker=markers[index % 4])
    xs = [x for curve in panel.curves for x in curve.xs]
    ys = [y for curve in panel.curves for y in curve.ys]
    if not panel.y_ticks:
        plotext.ylim(0, ceiling(ys))
    for place, ticks in (
        (plotext.xticks, panel.x_ticks or round_ticks(max(xs))),
        (plotext.yticks, panel.y_ticks or round_ticks(ceiling(ys))),
    ):
        place([at for at, _ in ticks], [label for _, label in ticks])
    notes = [panel.x_label]
    if panel.mark is not None:
        plotext.vertical_line(panel.mark)
        notes.append(f"line at {panel.mark:g}")
    named = [curve.name for curve in panel.curves if not curve.dots]
    if len(named) > 1:
        notes += [
            f"{'⠒' if marker == 'braille' else marker} {name}" for marker, name in zip(markers, named, strict=False)
        ]
    lines = [line.rstrip() for line in plotext.uncolorize(plotext.build()).splitlines()]
    return [panel.title, *filter(None, lines), ";  ".join(notes)]


def ceiling(values: list[float]) -> float:
    """The top of an axis: 1 for what comes near it, and well above a level line."""
    top = max(values, default=0) or 1.0
    if 0.9 < top <= 1:
        return 1.0
    is_level = min(values, default=0) > 0.999 * top
    return top * (1.5 if is_level else 1.02)


def round_ticks(top: float) -> list[tuple[float, str]]:
    """Round values from 0 up to `top`."""
    _, _, exponent = f"{top / 5:e}".partition("e")
    decade = float(f"1e{exponent}")
    step = next(decade * factor for factor in (1, 2, 2.5, 5, 10, 20) if decade * factor * 5.5 > top)
    return [
        (n * step, f"{n * step:.3g}" if top > 1e5 or top < 1e3 else f"{n * step:.0f}")
        for n in range(int(top / step * 1.0001) + 1)
    ]


def as_image(figure: Figure, kind: str) -> bytes:
    """The figure as "svg" or "png"."""
    import logging

    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # its notes on font caches are not ours to show
    import matplotlib
    from matplotlib.figure import Figure as Canvas

    columns = 3 if len(figure.panels) in (3, 5) else min(2, len(figure.panels))
    rows = math.ceil(len(figure.panels) / columns)
    style: Any = {"font.size": 8.5, "font.family": "STIXGeneral", "svg.hashsalt": "tutor", "text.parse_math": False}
    with matplotlib.rc_context(style):
        canvas = Canvas(figsize=(6.2 if columns > 1 else 3.8, 2.2 * rows), layout="constrained")
        for index, panel in enumerate(figure.panels):
            _draw(canvas.add_subplot(rows, columns, index + 1), panel)
        output = io.BytesIO()
        canvas.savefig(
            output, format=kind, dpi=180, metadata={"Date": None, "Creator": None} if kind == "svg" else None
        )
    return output.getvalue()


def _draw(axes: Any, panel: Panel) -> None:
    for index, curve in enumerate(panel.curves):
        look = {"marker": "o", "markersize": 3, "linestyle": ""} if curve.dots else {"linewidth": 1.3}
        axes.plot(curve.xs, curve.ys, color=_COLOURS[index % 4], label=curve.name or None, **look)
    if panel.mark is not None:
        axes.axvline(panel.mark, color="#777", linestyle="--", linewidth=0.8, label=f"t = {panel.mark:.10g}")
    if panel.y_ticks:
        axes.set_xticks(*zip(*panel.x_ticks, strict=True))
        axes.set_yticks(*zip(*panel.y_ticks, strict=True))
    else:
        axes.set_xlim(left=0)
        axes.set_ylim(0, 1.02 * ceiling([y for curve in panel.curves for y in curve.ys]))
        axes.ticklabel_format(scilimits=(-3, 5))
    if axes.get_legend_handles_labels()[0]:
        axes.legend(frameon=False)
    axes.set_title(panel.title, pad=12)
    axes.set_xlabel(panel.x_label)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color="#e4e4e4", linewidth=0.5)
