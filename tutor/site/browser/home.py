"""The HTML of the home page: what to do next, a search box, and the course in units.

static/search.js does the searching, in the words that each item of the list of results holds in `data-words`.
"""

import re
from collections.abc import Iterable, Sequence
from functools import cache

from tutor.bank.contents import ProblemEntry
from tutor.bank.loading import Bank
from tutor.bank.schema import CourseUnit
from tutor.lessons.library import LessonLibrary
from tutor.phrases import format_count
from tutor.practice.record.planner import History, TopicProgress
from tutor.render.html_tags import Html, join_html, start_tag, tag
from tutor.site.browser import views
from tutor.site.browser.lesson_links import GLOSSARY_ROUTE, lesson_route, term_anchor

_SUGGESTIONS = 3
_MARKUP = re.compile(r"\{\{.*?\}\}|\$.*?\$", re.DOTALL)  # placeholders and mathematics in a problem's text
_WORD = re.compile(r"\w[\w'’-]*")


def render_home(title: str, history: History) -> Html:
    """Return the HTML of the practice site's home page: suggested problems, a search box and the course's contents.

    The units, topics and problems are shown with the student's progress, which comes from `history`.
    """
    bank, due = history.bank, history.due_problems()
    counts = [f"{len(history.finished)} of {len(bank)} tried"]
    if due:
        counts.append(f"{len(due)} due for review")
    heading = tag("h2", "The course"), tag("p", " · ".join(counts), class_="quiet personal")
    return join_html(
        _render_welcome(title, history),
        tag("div", views.render_suggestions(history, _SUGGESTIONS), class_="personal"),
        tag("div", heading, class_="spread"),
        _render_search(history, due),
        tag("div", _render_units(history, due), id="course", class_="topics"),
    )


def _render_welcome(title: str, history: History) -> Html:
    introduction = (
        f"{format_count(len(history.bank), 'problem')}, marked as you go. If an answer is wrong, you are told "
        "what went wrong, and you can always ask for a hint or work it in steps."
    )
    start = views.link_button("/practise", "Go on practising" if history.latest else "Start practising", primary=True)
    actions = tag("p", start, views.link_button("/exam", "Sit an exam"), class_="actions")
    return tag("div", tag("h1", title), tag("p", introduction, class_="intro"), actions, class_="welcome")


# Searching


def _render_search(history: History, due: Sequence[str]) -> Html:
    """Return the search box, and a hidden list of every lesson, term and problem, from which the results are picked."""
    box = start_tag(
        "input",
        id="search",
        type="search",
        placeholder="Search, as in Weibull or MTTF",
        aria_label="Search the course",
        autocomplete="off",
    )
    items = (
        tag("li", _render_problem_link(history, entry, due), data_words=_list_search_words(history.bank, entry.id))
        for entry in history.bank.select()
    )
    count = tag("p", id="found", class_="quiet", role="status")
    return join_html(
        box,
        count,
        tag("ul", _render_study_results(history.bank), items, id="results", class_="problems card", hidden=""),
    )


@cache
def _list_search_words(bank: Bank, problem_id: str) -> str:
    """Return each word, once and in lower case, of a problem's id, title, topics, source, statement and questions."""
    entry, spec = bank.entries[problem_id], bank.problem(problem_id).spec
    topics = (bank.topics[topic] for topic in entry.topics)
    texts = (entry.id, entry.title, *topics, bank.citation(spec.source), spec.statement, *(p.ask for p in spec.parts))
    return _join_words(texts)


def _join_words(texts: Iterable[str]) -> str:
    return " ".join(dict.fromkeys(_WORD.findall(_MARKUP.sub(" ", " ".join(texts)).lower())))


@cache
def _render_study_results(bank: Bank) -> Html:
    """Return a search result for each lesson and each term. A term is found by any name, and so is its lesson."""
    library = LessonLibrary(bank)

    def render(route: str, title: str, kind: str, names: Iterable[str]) -> Html:
        link = views.link(route, tag("span", title), " ", tag("span", kind, class_="badge"))
        return tag("li", link, data_words=_join_words((title, *names)))

    items = []
    for topic in library.topics:
        names = (name for term in library.terms if term.lesson == topic for name in (term.name, *term.also))
        items.append(render(lesson_route(topic), library.title(topic), "lesson", (topic, *names)))
    for term in library.terms:
        route = f"{GLOSSARY_ROUTE}#{term_anchor(term.name)}"
        items.append(render(route, term.name, "glossary", (*term.also, *term.asked_as, *term.symbols)))
    return join_html(items)


# Units and topics


def _render_units(history: History, due: Sequence[str]) -> list[Html]:
    """Return a row for each unit, and one for any problems that have no topic. A row that is alone starts open."""
    bank = history.bank
    standings = {standing.topic: standing for standing in history.progress_by_topic()}
    rows = [
        (_render_unit_summary(history, unit), [_render_topic(history, standings[topic], due) for topic in unit.topics])
        for unit in bank.units
    ]
    if without_topic := [entry for entry in bank.select() if not entry.topics]:
        summary = tag("summary", tag("span", "Other problems", class_="name"))
        rows.append((summary, [_render_problem_list(history, without_topic, due)]))
    return [tag("details", row, class_="unit", open="" if len(rows) == 1 else None) for row in rows]


def _render_unit_summary(history: History, unit: CourseUnit) -> Html:
    """Return the heading of a unit's row: its title, and the student's mastery of all its problems."""
    ids = [entry.id for entry in history.bank.select(unit.topics)]
    scores = [history.finished[id].score or 0.0 for id in ids if id in history.finished]
    return tag("summary", views.render_mastery(unit.title, TopicProgress(unit.id, len(ids), scores)))


def _render_topic(history: History, standing: TopicProgress, due: Sequence[str]) -> Html:
    """Return a topic's row, which opens to show its lesson and problems. `due` has the ids of those due for review."""
    lesson = views.link(lesson_route(standing.topic), tag("span", "Read the lesson"), class_="read-lesson")
    return tag(
        "details",
        tag("summary", views.render_mastery(history.bank.topics[standing.topic], standing)),
        tag("p", lesson, class_="problems") if history.bank.has_lesson(standing.topic) else None,
        _render_problem_list(history, history.bank.select([standing.topic]), due),
        tag("p", views.link_button(f"/topic/{standing.topic}", "Practise this topic"), class_="actions"),
    )


def _render_problem_list(history: History, entries: Sequence[ProblemEntry], due: Sequence[str]) -> Html:
    return tag("ul", (tag("li", _render_problem_link(history, entry, due)) for entry in entries), class_="problems")


def _render_problem_link(history: History, entry: ProblemEntry, due: Sequence[str]) -> Html:
    return views.problem_link(entry, _render_status(history, entry, due))


def _render_status(history: History, entry: ProblemEntry, due: Sequence[str]) -> Html:
    """Return the badge beside a problem: "begun", "due", its last score or, if it is untried, its difficulty."""
    if history.interrupted_sitting(entry.id):
        return tag("span", "begun", class_="badge is-warning")
    if entry.id in due:
        return tag("span", "due", class_="badge is-warning")
    if sitting := history.finished.get(entry.id):
        return tag("span", f"{sitting.score or 0:.0%}", class_="badge is-good" if sitting.score == 1 else "badge")
    return tag("span", entry.difficulty, class_="quiet")
