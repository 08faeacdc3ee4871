"""Lessons, the glossary and the formula sheet in the page."""

import pytest
from playwright.sync_api import expect
from scipy import stats

LIVES = """---
format: 1
params: {mu: 1000, sigma: 100, s: 0.5, k: 2}
models:
  bell: normal(mean=mu, sd=sigma)
  skewed: lognormal(median=mu, shape=s)
  shocks: gamma(shape=k, rate=0.002)
sliders:
  - {title: Normal, model: bell, until: 2000, params: {mu: {label: Mean, from: 700, to: 1400, step: 50}}}
  - {title: Lognormal, model: skewed, until: 4000, params: {s: {label: Shape, from: 0.2, to: 1.5, step: 0.1}}}
  - {title: Gamma, model: shocks, until: 4000, params: {k: {label: Shape, from: 1, to: 5, step: 1}}}
---
## What it is for
## Names and notation
## How it works
## Worked example
## Usual mistakes
"""
# Each point of the moving curves of R, f and h as (t, value), read back from the screen by the labels on the axes.
READ_CURVES = """(plot) => [...plot.querySelectorAll("svg")].map((svg) => {
  const scale = (anchor, coordinate, offset) => {
    const ticks = [...svg.querySelectorAll(`text[text-anchor=${anchor}]`)].filter((text) => !isNaN(text.textContent));
    const [first, last] = [ticks[0], ticks.at(-1)].map((tick) => tick.getAttribute(coordinate) - offset);
    return (position) => (position - first) / (last - first) * ticks.at(-1).textContent;
  };
  const [time, value] = [scale("middle", "x", 0), scale("end", "y", 4)];
  return [...svg.querySelector("polyline:last-of-type").points].map(({ x, y }) => [time(x), value(y)]);
})"""


@pytest.fixture(scope="module")
def single_file(tmp_path_factory, export):
    """The address of a single file whose bank adds a lesson with normal, lognormal and gamma lives."""
    folder = tmp_path_factory.mktemp("lessons")
    (folder / "bank" / "lessons").mkdir(parents=True)
    (folder / "bank" / "lessons" / "more-lives.md").write_text(LIVES, encoding="utf-8")
    export("cfr-1", "own-b10", "--bank", folder / "bank", "--variants", 0, "--single", "-o", folder / "site.html")
    return (folder / "site.html").as_uri()


def test_the_curves_follow_the_sliders(student, single_file):
    page = student().page
    for topic, index, keys, life in [
        ("weibull", 0, {"beta": "End", "theta": "Home"}, stats.weibull_min(5, scale=500)),
        ("weibull", 0, {"beta": "Home", "theta": "End"}, stats.weibull_min(0.5, scale=3000)),
        ("exponential", 0, {"lambda": "End"}, stats.expon(scale=500)),
        ("more-lives", 0, {"mu": "Home"}, stats.norm(700, 100)),
        ("more-lives", 1, {"s": "ArrowRight"}, stats.lognorm(0.6, scale=1000)),
        ("more-lives", 2, {"k": "End"}, stats.gamma(5, scale=500)),
    ]:
        page.goto(f"{single_file}#/learn/{topic}")
        for name, key in keys.items():
            page.locator(f"input[name={name}]").press(key)
        curves = page.locator(".slider-plot").nth(index).evaluate(READ_CURVES)
        functions = life.sf, life.pdf, lambda t, life=life: life.pdf(t) / life.sf(t)
        for points, function in zip(curves, functions, strict=True):
            visible = [(t, value) for t, value in points[5:] if life.sf(t) > 1e-40]
            times, values = zip(*visible, strict=True)
            assert len(times) > 50
            assert values == pytest.approx([function(t) for t in times], rel=0.02, abs=max(values) / 200), topic


def test_a_problem_waits_as_it_was_left_while_its_lesson_is_read(student, small_site):
    ada = student().open(f"{small_site}#cfr-1/fresh")
    page, statement = ada.page, ada.page.inner_text("#statement")
    ada.types("what is MTTF", "average life")
    expect(page.locator("#answer")).to_have_value("")
    ada.types("which formula", "From the lessons")
    ada.types("learn weibull", "See the picture in the lesson")
    ada.expect_no_accessibility_faults()
    page.fill("#answer", "exp(-")
    page.locator("#buttons").get_by_role("link", name="Lesson").click()
    ada.presses("Glossary", "Hazard rate")
    ada.presses("Back to your problem", "From the lessons")
    assert (page.inner_text("#statement"), page.input_value("#answer")) == (statement, "exp(-")
    ada.types("0.123", "Incorrect")


def test_a_lesson_can_be_read_and_left_before_the_marker_arrives(student, small_site):
    ada = student()
    ada.page.route("**/tutor-wasm-*", lambda route: None)
    ada.page.goto(f"{small_site}#cfr-1")
    ada.page.fill("#answer", "0.95")
    ada.page.locator("#statement").get_by_role("link").click()
    ada.sees("Usual mistakes")
    ada.presses("Back to your problem", "Your answer to (a)")
    expect(ada.page.locator("#answer")).to_have_value("0.95")


def test_search_finds_a_term_by_another_name(student, small_site):
    page = student().open(small_site).page
    page.fill("#search", "force of mortality")
    page.get_by_role("link", name="hazard rate glossary").click()
    expect(page.locator(".term:focus")).to_contain_text("Hazard rate.")
    expect(page.locator(".term:focus")).to_be_in_viewport()


@pytest.mark.parametrize("colours", ["light", "dark"])
def test_the_screens_fit_a_phone_and_are_accessible(student, small_site, colours):
    ada = student(viewport={"width": 360, "height": 700}, color_scheme=colours)
    ada.page.route("**/tutor-wasm-*", lambda route: None)  # these screens need no Python
    ada.page.goto(f"{small_site}#/learn")
    ada.sees("Formula sheet")
    ada.expect_no_accessibility_faults()
    lessons = ada.page.locator("#view li a").evaluate_all("links => links.map((link) => link.hash)")
    share = lessons[::2] if colours == "light" else lessons[1::2]
    for route in (*share, "#/learn/weibull/errata", "#/glossary", "#/formulas"):
        heading = ada.page.locator("#view h1").element_handle()
        ada.go(route)
        heading.wait_for_element_state("hidden")
        assert ada.page.evaluate("document.documentElement.scrollWidth") == 360, route
        ada.expect_no_accessibility_faults()


def test_common_questions_are_answered_in_the_quiz_and_in_the_lesson(student, small_site):
    ada = student().open(f"{small_site}#cfr-1")
    ada.types("no time, just miles?", "in place of time")
    ada.go("/learn/exponential")
    question = ada.page.locator(".common-questions details").first
    expect(question.locator("p")).to_be_hidden()
    question.locator("summary").click()
    expect(question.locator("p")).to_be_visible()
    ada.expect_no_accessibility_faults()
