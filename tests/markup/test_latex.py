"""LaTeX in an author's text: how each output shows it, and what is refused."""

import io
import re

import pytest
from pypdf import PdfReader

from tutor.expressions.model_language import parse
from tutor.markup.elements import to_blocks
from tutor.markup.markdown import MarkdownError, read_markdown
from tutor.markup.placeholders import fill_placeholders, find_defined_letters
from tutor.markup.plain_text import to_plain_text
from tutor.render import html, pdf
from tutor.render.document import Document
from tutor.render.markdown import write_latex
from tutor.render.terminal import Terminal

SHOWN = {
    r"\alpha + \Gamma_0": "α + Γ₀",
    r"e^{-\lambda t}": "e^(−λt)",
    r"x^{n+1} y_{i}": "xⁿ⁺¹yᵢ",
    r"10^{-3}": "10⁻³",
    r"\frac{a+b}{2c}": "(a + b)/(2c)",
    r"\frac{1}{2} t": "(1/2)t",
    r"1/\frac{a}{b}": "1/(a/b)",
    r"\frac{\frac{a}{b}}{c}": "(a/b)/c",
    r"\frac{1}{(a+b)(c+d)}": "1/((a + b)(c + d))",
    r"\frac{a}{b}^2": "(a/b)²",
    r"\frac{dR}{dt}": "dR/dt",
    r"\frac{\partial L}{\partial \beta}": "∂L/∂β",
    r"\sum_{i=1}^n t_i": "∑[i = 1 to n] tᵢ",
    r"\prod_i R_i": "∏[i] Rᵢ",
    r"\int_0^\infty R(t)\,dt": "∫[0 to ∞] R(t) dt",
    r"\hat\beta \approx \bar{x}": "β̂ ≈ x̄",
    r"\left(\frac{t}{\theta}\right)^\beta \le 1": "(t/θ)^β ≤ 1",
    r"\binom{n}{k}": "(n choose k)",
    r"\chi^2_{\alpha}": "χ²_α",
    r"s_L^2": "s_L²",
    r"\sqrt{2\pi}": "√(2π)",
    r"\ln t + \mathrm{MTTF}": "ln t + MTTF",
    r"5% \text{ of a <b> \& c}": "5% of a <b> & c",
    r"T \sim N(0, 1)": "T ∼ N(0, 1)",
    r"2pt \ne 1{,}000": "2pt ≠ 1,000",
    r"\mathbf x + \boldsymbol\beta": "𝐱 + 𝜷",
    r"f'(t)": "f′(t)",
    r"\begin{cases} 0 & t < 0 \\ 1 & \text{else} \end{cases}": "{ 0, t < 0; 1, else }",
    r"\begin{aligned} a &= b \\ &= c \end{aligned}": "a = b = c",
    r"\frac{{ n }}{{{ n }}} + {{ n }}^2": "(−2)/(−2) + (−2)²",
    r"\lambda - {{ n }}": "λ − (−2)",
    r"\text{\#panic() \$ ]}": "#panic() $ ]",
    "exp(-lambda*t)": "exp(−λt)",
}


def read(source):
    return fill_placeholders(read_markdown(source), lambda _: parse("-2"))


@pytest.mark.parametrize("source", SHOWN)
def test_unicode(source):
    assert to_plain_text(read(f"${source}$")) == SHOWN[source]


def test_every_formula_is_typeset():
    blocks = to_blocks(read("\n\n".join(f"${source}$ $${source}$$" for source in SHOWN)))
    text = PdfReader(io.BytesIO(pdf.render_files(Document("", "", blocks), "a")["a.pdf"])).pages[0].extract_text()
    assert "∑" in text
    page = html.render_blocks(blocks)
    assert page.count("<math") == 2 * len(SHOWN)
    assert "<b>" not in page
    assert "?" not in Terminal(unicode=False)(blocks)


def test_mathml_and_latex():
    text = read(r"$\frac{ {{ n }} }{\hat\beta} \sum_i^n$")
    page = re.sub(r' \w+="[^"]*"', "", html.render_inline(text))
    assert "<mfrac><mrow><mo>−</mo><mn>2</mn></mrow><mover><mi>β</mi><mo>ˆ</mo></mover></mfrac>" in page
    assert "<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover>" in page
    assert write_latex(read(r"$\pi {{ n }}^{2}$")[0]) == r"\pi {\left(-2\right)}^{2}"


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (r"$\lamda$", r"\lamda is not known"),
        (r"$\frac{a}$", "lacks an argument"),
        (r"$\frac{a}{b$", "lacks a }"),
        (r"$a}$", "closes nothing"),
        (r"$\left( a$", "not complete LaTeX"),
        (r"$\begin{tikz} a \end{tikz}$", "no environment"),
        (r"$\href{x}{y}$", "cannot be used"),
        (r"$\newcommand{\a}{\a}\a$", "cannot be used"),
        (r"$a \\ b$", "only inside an environment"),
        ("$" + r"\sqrt{" * 100 + "x" + "}" * 100 + "$", "too deeply"),
        ("$exp(-lambda*t$", "never closed"),
        ("from $5 to $10", "For a dollar sign"),
        ("from $5-$10", "For a dollar sign"),
        (r"\(x\)", "between dollar signs"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(source, message):
    with pytest.raises(MarkdownError, match=re.escape(message)):
        read_markdown(source)


@pytest.mark.parametrize(
    ("source", "letters"),
    [
        (r"$\lambda = {{ a }}$", {"lambda": "a"}),
        (r"$\beta = {{ a }}, \quad t_0 = {{ b }}\,\text{h}$", {"beta": "a", "t0": "b"}),
        (r"$1/\lambda = {{ a }}$", {}),
        (r"$\hat\lambda = {{ a }}$", {}),
        (r"$\lambda = {{ a }} \times 10^{-3}$", {}),
        (r"$\lambda = {{ a }}\,{{ b }}$", {}),
    ],
)
def test_a_letter_is_defined_only_by_a_plain_equation(source, letters):
    assert find_defined_letters(read_markdown(source)) == letters
