"""The HTML of the screens that are not a quiz or an exam: the progress page, the exam's form and parts of home.

Elements of the class "personal" depend on the student's progress. They are hidden from a returning student until the
Python has started, because the prerendered screen shows them as they are for a new student.
"""

from collections.abc import Iterator
from urllib.parse import quote

from tutor.bank.contents import ProblemEntry
from tutor.phrases import format_count
from tutor.practice.record import progress
from tutor.practice.record.planner import History, TopicProgress
from tutor.practice.record.progress import recurring_mistakes
from tutor.practice.record.schedule import describe_due_date
from tutor.practice.record.store import Store
from tutor.render.html import render_blocks
from tutor.render.html_tags import Html, HtmlContent, join_html, tag

PROBLEMS_PER_QUIZ = 5
MARKED_EXAM_ROUTE = "/exam/marked"
_EXAM_LENGTHS = (1, 3, 5, 10)  # the numbers of problems that the form offers
_DEFAULT_EXAM_LENGTH = 3


def link_button(route: str, text: str, primary: bool = False) -> Html:
    """Return a link that looks like a button, to a route of this site such as "/exam". A `primary` one stands out."""
    return link(route, text, class_="button primary" if primary else "button")


def link(route: str, *contents: HtmlContent, class_: str | None = None) -> Html:
    """Return an HTML link around `contents` to a screen of the practice site: the route "/exam" gives href="#/exam"."""
    return tag("a", *contents, href=f"#{quote(route)}", class_=class_)


def problem_link(entry: ProblemEntry, note: Html) -> Html:
    """Return an HTML link that opens a problem. It shows the title and then `note`, such as its difficulty."""
    return link(entry.id, tag("span", entry.title), " ", note)


def render_mastery(title: str, standing: TopicProgress) -> Iterator[Html]:
    """Yield the three HTML spans of a student's progress in a topic or unit: its title, a description and a bar.

    The description is their mastery in words or, if they have no score there yet, the number of problems.
    """
    yield tag("span", title, class_="name")
    detail = progress.describe_mastery(standing) if standing.scores else format_count(standing.problems, "problem")
    yield tag("span", detail, class_="detail personal")
    yield tag("span", tag("span", style=f"width:{standing.mastery:.1%}"), class_="bar", aria_hidden="true")


def render_suggestions(history: History, count: int) -> Html:
    """Return links to the first `count` problems that the next quiz would set, each with the reason for it."""
    bank = history.bank
    items = (
        tag("li", problem_link(bank.entries[id], tag("span", reason, class_="quiet")))
        for id, reason in history.plan(bank.select(), count)
    )
    return join_html(tag("h2", "What to do next"), tag("ul", items, class_="problems card"))


# The progress page


def render_progress(history: History, store: Store) -> Html:
    """Return the progress page: mastery by topic, recurring mistakes, what to do next, and buttons to save and load."""
    tried = f"{len(history.finished)} of {format_count(len(history.bank), 'problem')} tried. "
    return join_html(
        tag("h1", "Progress"),
        tag("p", tried, _describe_reviews(history), class_="intro"),
        _render_mastery_section(history),
        render_blocks(recurring_mistakes(history.bank, store, by_title=True)),
        render_suggestions(history, PROBLEMS_PER_QUIZ),
        _render_save_and_load(),
    )


def _describe_reviews(history: History) -> str:
    """Return a sentence on how many problems are due for review, or on when the next is, or "" if none is planned."""
    if due := history.due_problems():
        return f"{len(due)} due for review."
    return (
        f"The next review is {describe_due_date(min(history.due_dates.values()), history.now)}."
        if history.due_dates
        else ""
    )


def _render_mastery_section(history: History) -> Html | None:
    """Return a list of the topics that the student has scores in, or None if there are none."""
    rows = [
        tag("li", render_mastery(history.bank.topics[standing.topic], standing))
        for standing in history.progress_by_topic()
        if standing.scores
    ]
    if not rows:
        return None
    explanation = tag("p", progress.MASTERY_EXPLANATION, class_="quiet")
    return join_html(tag("h2", "Mastery by topic"), tag("ul", rows, class_="mastery card"), explanation)


def _render_save_and_load() -> Html:
    explanation = (
        "Progress is kept in this browser alone. Save it as a file to take it to another, or to the terminal, where ",
        tag("code", "tutor progress --import FILE"),
        " reads it and ",
        tag("code", "--export FILE"),
        " writes it. Loading a file adds to what is here, and removes nothing.",
    )
    save = tag("button", "Save to a file", type="button", data_action="saveProgress")
    load = tag("button", "Load a file", type="button", data_action="loadProgress")
    return join_html(tag("h2", "Take it with you"), tag("p", explanation), tag("p", save, load, class_="actions"))


# Other screens


def render_exam_form(history: History, has_marked_exam: bool) -> Html:
    """Return the form on which a student chooses an exam's topic, its length, and fresh numbers or the texts' own.

    With `has_marked_exam`, it also links to the last exam that was handed in.
    """
    topics = [tag("option", title, value=topic) for topic, title in [("", "Every topic"), *history.bank.topics.items()]]
    lengths = [
        tag("option", str(length), selected="" if length == _DEFAULT_EXAM_LENGTH else None) for length in _EXAM_LENGTHS
    ]
    numbers = [tag("option", "Fresh ones", value="fresh"), tag("option", "The texts' own", value="textbook")]
    fields = [("Topic", "topic", topics), ("Problems, at most", "count", lengths), ("Numbers", "numbers", numbers)]
    form = tag(
        "form",
        (tag("label", tag("span", label), tag("select", options, name=name)) for label, name, options in fields),
        tag("p", tag("button", "Start the exam", class_="primary"), class_="actions"),
        class_="card fields",
        data_action="start_exam",
    )
    introduction = "One answer a part, with no hints and no verdicts. You can change any answer until you hand in."
    last = tag("p", link_button(MARKED_EXAM_ROUTE, "See your last marked paper")) if has_marked_exam else None
    return join_html(tag("h1", "Sit an exam"), tag("p", introduction, class_="intro"), last, form)


def render_not_found(message: str) -> Html:
    """Return the screen for an address that leads nowhere: the message, and a link to the home page."""
    home = link_button("", "See the topics", primary=True)
    return join_html(tag("h1", "Not here"), tag("p", message, class_="intro"), tag("p", home))
