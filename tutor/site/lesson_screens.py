"""Draws the screens for studying: the list of lessons, each lesson, the glossary and the formula sheet."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from msgspec.structs import replace

from tutor.lessons.blocks import lesson_blocks, term_blocks
from tutor.lessons.contents import GlossaryTerm, Section
from tutor.lessons.library import LessonLibrary
from tutor.lessons.sheet import formula_sheet_blocks
from tutor.markup.elements import SectionHeading
from tutor.phrases import format_count
from tutor.render.document import Block
from tutor.render.html import render_blocks, render_inline
from tutor.render.html_tags import Html, HtmlContent, join_html, tag
from tutor.site.browser import lesson_links
from tutor.site.browser.lesson_links import FORMULAS_ROUTE, GLOSSARY_ROUTE, LESSONS_ROUTE, lesson_route
from tutor.site.browser.messages import ScreenUpdate
from tutor.site.browser.views import link, link_button, problem_link
from tutor.site.slider_plots import render_slider_plot

_INTRODUCTION = "Each lesson says what an idea is for, where its equation comes from, and what usually goes wrong."


def draw_reference_screens(library: LessonLibrary) -> dict[str, ScreenUpdate]:
    """Return the site's list of lessons, glossary and formula sheet, keyed by their addresses, such as "/glossary"."""
    sheet = render_blocks(formula_sheet_blocks(library, library.topics))
    views = {
        LESSONS_ROUTE: ("Lessons", _render_contents(library)),
        GLOSSARY_ROUTE: ("Glossary", _render_glossary(library)),
        FORMULAS_ROUTE: ("Formula sheet", tag("div", sheet, class_="passage study sheet")),
    }
    return {
        route: ScreenUpdate(title, view=join_html(tag("h1", title), view)) for route, (title, view) in views.items()
    }


def draw_lesson_screen(library: LessonLibrary, topic: str, errata_count: int) -> ScreenUpdate:
    """Return the practice site's screen for one topic's lesson: its title, and its HTML with any interactive plots.

    It ends with links to the topic's problems and the previous and next lessons. If `errata_count` is not 0, it also
    links to that many known errors in the course texts.
    """
    lesson, body = library.lesson(topic), []
    for section in Section:
        _title, heading, *blocks = lesson_blocks(library, topic, [section], level=1)
        body.append(render_blocks([heading, *map(_raise_subheading, blocks)]))
        if section is Section.THEORY:
            body += map(render_slider_plot, lesson.sliders)
    title = lesson.spec.title or library.title(topic)
    unit = next(unit for unit in library.units if topic in unit.topics)
    view = join_html(
        tag("p", link(LESSONS_ROUTE, "Lessons"), f" › {unit.title}", class_="quiet"),
        tag("h1", title),
        tag("div", body, class_="passage study"),
        _render_common_questions(library, topic),
        _render_errata_link(topic, errata_count) if errata_count else None,
        _render_problems(library, topic),
        tag("div", _link_neighbours(library, topic), class_="neighbours"),
        _render_reference_links(),
    )
    return ScreenUpdate(title, view=view)


def _raise_subheading(block: Block) -> Block:
    """Return an author's heading one level higher, since a lesson's title is here the heading of the whole screen."""
    return replace(block, level=block.level - 1) if isinstance(block, SectionHeading) else block


def _render_reference_links() -> Html:
    links = link_button(GLOSSARY_ROUTE, "Glossary"), link_button(FORMULAS_ROUTE, "Formula sheet")
    return tag("p", links, class_="actions")


def _render_contents(library: LessonLibrary) -> Iterator[Html]:
    yield tag("p", _INTRODUCTION, class_="intro")
    yield _render_reference_links()
    for unit in library.units:
        items = (tag("li", link(lesson_route(topic), library.title(topic))) for topic in unit.topics)
        yield join_html(tag("h2", unit.title), tag("ul", items, class_="problems card"))


def _render_common_questions(library: LessonLibrary, topic: str) -> HtmlContent:
    """Return the topic's general questions, each of which opens to show its answer, or None if it has none."""
    entries = [
        tag(
            "details",
            tag("summary", tag("span", render_inline(question.ask), class_="name")),
            tag("p", render_inline(question.answer)),
        )
        for question in library.common_questions(topic)
        if not question.problems
    ]
    return (tag("h2", "Common questions"), tag("div", entries, class_="card common-questions")) if entries else None


def _render_errata_link(topic: str, count: int) -> Html:
    errata = link(f"{lesson_route(topic)}/errata", format_count(count, "known error"))
    return join_html(tag("h2", "Errors in the course texts"), tag("p", "On this topic, the texts have ", errata, "."))


def _render_problems(library: LessonLibrary, topic: str) -> HtmlContent:
    if topic not in library.bank.topics:
        return None
    entries = library.bank.select([topic])
    items = (tag("li", problem_link(entry, tag("span", entry.difficulty, class_="quiet"))) for entry in entries)
    practise = link_button(f"/topic/{topic}", "Practise this topic", primary=True)
    return tag("h2", "Problems"), tag("ul", items, class_="problems card"), tag("p", practise, class_="actions")


def _link_neighbours(library: LessonLibrary, topic: str) -> Iterator[Html]:
    """Yield links to the lessons before and after this one in the course, where there are such."""
    order = [other for unit in library.units for other in unit.topics]
    index = order.index(topic)
    for label, neighbours in (("Previous", order[:index][-1:]), ("Next", order[index + 1 :][:1])):
        for other in neighbours:
            words = tag("small", f"{label} lesson"), " ", library.title(other)
            yield link(lesson_route(other), words, class_=f"card {label.lower()}")


def _render_glossary(library: LessonLibrary) -> Iterator[Html]:
    """Yield a row of links to the initial letters, and then the entries under each letter."""
    terms = sorted(library.terms, key=lambda term: term.name.casefold())
    groups = {letter: list(group) for letter, group in groupby(terms, lambda term: term.name.casefold()[:1])}
    letters = (link_button(f"{GLOSSARY_ROUTE}#letter-{letter}", letter.title()) for letter in groups)
    yield tag("p", letters, class_="actions letters")
    for letter, group in groups.items():
        yield tag("h2", letter.title(), id=f"letter-{letter}", tabindex=-1)
        yield tag("div", _render_terms(library, group), class_="passage study")


def _render_terms(library: LessonLibrary, terms: Sequence[GlossaryTerm]) -> Iterator[Html]:
    for term in terms:
        topic = term.lesson if term.lesson in library.topics else None
        lesson = topic and tag("p", "Lesson: ", link(lesson_route(topic), library.title(topic)), class_="quiet")
        anchor = lesson_links.term_anchor(term.name)
        yield tag("div", render_blocks(term_blocks(term)), lesson, id=anchor, class_="term", tabindex=-1)
