"""A problem's own figure, legends, and the typesetting of brackets, fractions and the glossary's symbols."""

import math

import pytest

from tutor.bank.loading import open_bank
from tutor.bank.variant import Variant
from tutor.expressions.model_language import parse
from tutor.lessons.blocks import term_blocks
from tutor.lessons.contents import GlossaryTerm
from tutor.render.document import Document, Paragraph
from tutor.render.html import render_blocks
from tutor.render.mathml import mathml
from tutor.render.pdf import _render_document
from tutor.render.pictures.illustrations import draw_curves
from tutor.render.pictures.plot_svg import draw_panel
from tutor.render.problems import plot_blocks


def test_the_duane_plot_passes_through_the_rows_of_the_table():
    (figure,) = plot_blocks(Variant(open_bank().problem("own-duane-plot")))
    instantaneous, cumulative, dots = figure.panels[0].curves
    assert [*map(math.exp, dots.xs), *map(math.exp, dots.ys)] == pytest.approx([100, 1000, 12.5, 31.25])
    slope = math.log10(2.5)
    assert math.exp(cumulative.ys[-1]) == pytest.approx(31.25 * 2.5)  # at 10000 hours, one more decade on
    assert math.exp(instantaneous.ys[-1]) == pytest.approx(31.25 * 2.5 / (1 - slope))


def test_the_audit_reports_a_figure_that_cannot_be_drawn(cli, tmp_path):
    figure = "{title: T, curves: {line: 2*t}, x: {label: t, from: 5, to: 1}, y: y}"
    parts = "[{id: a, ask: Find the MTTF., answer: mttf}]"
    (tmp_path / "bad.yaml").write_text(
        f"id: bad\ntitle: Bad\ntime_unit: hour\nmodel: exponential(rate=2)\nfigure: {figure}\n"
        f"statement: It fails at 2 per hour.\nparts: {parts}\n"
    )
    assert 'The "figure" of bad cannot be drawn. The limits' in " ".join(cli("bank", "check", tmp_path, code=1).split())


@pytest.mark.parametrize(("labels", "has_legend"), [(["pump"], False), (["pump", "fan"], True)])
def test_only_several_curves_get_a_legend(labels, has_legend):
    (panel,) = draw_curves("lives", dict.fromkeys(labels, "exponential(rate=1)"), ["R"]).panels
    assert ('class="legend' in draw_panel(panel)) is has_legend


def test_brackets_stretch_round_an_integral():
    assert mathml(parse("exp(-integral(u, u, 0, t))")).count("<mo>(</mo>") == 1
    assert "<mo>(</mo>" not in mathml(parse("ln(1 + t)"))


def test_a_fraction_in_a_sentence_of_a_pdf_is_set_with_a_slash():
    source = _render_document(Document("Title", "", [Paragraph(("It is ", parse("(a + b)/c"), "."))]), False)
    assert '$lr((a + b)) class("normal", slash) c$' in " ".join(source.split())


def test_the_glossarys_symbols_are_typeset():
    term = GlossaryTerm("rate", ("A rate.",), None, (), ("lambda_DU",), (), False)
    assert "<msub><mi>λ</mi><mtext>DU</mtext></msub>" in render_blocks(term_blocks(term))
