"""Lays out and draws diagrams of systems and plots of lives.

A picture is first made as plain data, of the types in `render.document`, and then drawn in the form that is needed.

Diagrams: `systems` turns a model into a block diagram or a fault tree. For a Markov model, `states` lays out the text
and `state_circles` draws the SVG. `diagram` has the pieces that they build with, and draws the result as text or SVG.

Plots: `plots` computes the curves of lives and `formula_plots` those of any functions, on the axes that `axes`
chooses. `plot_output` draws them as text or as an image, and `plot_svg` draws them for the practice page, which has no
plotting library.

`figures` plots the formulas that a problem or a lesson declares. `illustrations` is the way in for a picture that
belongs to no problem, such as a lesson's.

>>> from tutor.render.pictures.diagram import draw_as_text, in_parallel, in_series, single_box, with_end_points
>>> pumps = in_parallel([single_box("pump 1"), single_box("pump 2")])
>>> print(*draw_as_text(with_end_points(in_series([single_box("valve"), pumps]))), sep="\\n")
            ┌─[pump 1]─┐
○──[valve]──┤          ├──○
            └─[pump 2]─┘
"""
