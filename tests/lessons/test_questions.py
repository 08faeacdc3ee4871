"""Questions in the quiz: they are answered at no cost, give no answer away, and are never confused with answers."""

import csv
import subprocess
import sys
from pathlib import Path

import msgspec
import pytest

from tutor.bank.contents import FolderContents
from tutor.lessons.library import LessonLibrary
from tutor.practice.asking import asks_beyond_option, asks_beyond_value, is_plain_question

WRITTEN = """\
    id: words
    title: Words
    statement: A pump leaks.
    parts: [{id: a, ask: What should be asked first?, by_hand: Why it leaks.}]
"""


@pytest.mark.parametrize(
    ("problem", "question", "expected"),
    [
        ("cfr-1", "wat is lamda", ["Failure rate."]),
        ("cfr-1", "hazzard rate", ["Hazard rate."]),
        ("cfr-1", "what does MTBF mean", ["MTBF."]),
        ("cfr-1", "whats the diffrence between f(t) and F(t)", ["Failure density.", "Unreliability."]),
        ("cfr-1", "which formula", ["R(t) = exp(−λt)"]),
        ("cfr-1", "where do i even start", ["Reliability function.", "R(t) = exp(−λt)"]),
        ("cfr-1", "how many decimal places?", ["3 significant digits"]),
        ("cfr-1", "why", ["What it is for"]),
        ("cfr-1", "learn", ["How it works", "Usual mistakes"]),
        ("cfr-1", "learn weibull", ["The Weibull life"]),
        ("cfr-1", "what is a zzyzx", ["this problem's terms", "constant failure rate"]),
        ("sec3-weibull", "what is α", ["Scale parameter."]),
        ("notes-parallel", "what is alpha", ["Failure rate."]),
        ("own-point-availability", "what is mu", ["Repair rate."]),
        ("own-lognormal-hazard", "what is mu", ["Mean of the logarithm."]),
        ("own-growth", "what is beta", ["Growth parameter."]),
        ("own-proof-test", "what is d", ["out of service for d = 2 hours"]),
        ("own-failure-kinds", "what is a catastrophic failure", ["sudden and complete", "taken as a question"]),
    ],
)
def test_a_question_is_answered_and_nothing_is_recorded(ask, problem, question, expected):
    reply = ask(problem, question)
    assert all(text in reply for text in [*expected, "Nothing was answered."]), reply


@pytest.mark.parametrize(
    ("problem", "answer", "expected"),
    [
        ("cfr-1", "is it 0.958?", "Correct."),
        ("concepts-1", "is it exp(-lambda t)?", "Correct."),
        ("cfr-1", "0.958?", "Correct."),
        ("cfr-1", "could it be about 95.8 percent?", "Correct."),
        ("cfr-1", "i think its 0.958?", "Correct."),
        ("cfr-1", "should be 0.958", "Correct."),
        ("cfr-1", "must be 0.958", "Correct."),
        ("cfr-1", "exp(-75/1750)?", "Correct."),
        ("own-downtime-log", "5700/12?", "Correct."),
        ("cfr-1", "may be 0.958", "leaves the answer in doubt"),
        ("cfr-1", "answer: is the reliability 0.958?", "Correct."),
        ("cfr-1", "0.5 or 0.6?", "Not understood."),
        ("own-definition", "how long", "Correct."),
        ("own-definition", "what is missing is the time", "Correct."),
        ("own-failure-kinds", "catastrophic?", "Correct."),
        ("own-failure-kinds", "misuse or secondary, not sure which", "Not understood."),
        ("own-failure-kinds", "answer: what is catastrophic", "Correct."),
    ],
)
def test_an_answer_is_not_taken_for_a_question(ask, problem, answer, expected):
    assert expected in ask(problem, answer)


def test_no_answer_of_the_labelled_sets_is_a_plain_question():
    for path in Path(__file__).parents[1].glob("answers/*.tsv"):
        rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE)
        answers = [row["answer"] for row in rows]
        assert answers and not list(filter(is_plain_question, answers))


def test_no_right_answer_in_a_sentence_has_the_form_of_a_question():
    lines = (Path(__file__).parents[1] / "answers/sentences.tsv").read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)
    answers = [row["answer"] for row in rows if row["label"] == "right"]
    assert answers and not [text for text in answers if asks_beyond_value(text) or asks_beyond_option(text)]


@pytest.mark.parametrize(
    ("problem", "question"),
    [
        ("ch52-4", "is 0.02 per hour a probabilty? like 2%?"),
        ("own-burn-in", "what does it mean when the shape is less then 1"),
        ("cfr-1", "so the 600 is t right?"),
        ("cfr-1", "is it 600 for t?"),
        ("cfr-1", "not sure what the 600 is for"),
        ("own-lift-log", "does overload count"),
        ("own-bathtub", "which bit of the formula is early and which is wear out"),
        ("sec3-mtbf", "0.002 of what"),
        ("own-mtbf-bound", "is it just 1500/4"),
        ("ch52-series-parallel", "it says needs both so is it 0.9 x 0.8"),
        ("own-censored-weibull", "n = 5 or 10"),
        ("own-common-cause", "by lost do they mean both servers die or just one"),
        ("sec3-missile", "if the mean is 2 hrs and the flight is 2 hrs isnt it just 50/50"),
        ("own-failure-kinds", "does misuse count here?"),
    ],
)
def test_a_question_that_holds_an_answer_is_not_marked(ask, problem, question):
    assert "Nothing was answered." in (reply := ask(problem, question)) and "Incorrect" not in reply
    assert "Not understood" not in reply


@pytest.mark.parametrize(
    ("problem", "question", "expected", "stray"),
    [
        ("own-fit-rate", "wtf is a FIT", "billion", "Not understood"),
        ("own-memoryless", "shouldnt an old router be more likely to die than a new one", "age", "Not understood"),
        ("own-equal-allocation", "cant i just divide 0.8 by 4", "R_s^(1/n)", "Not understood"),
        ("own-repair-time", "teacher never covered this lol", "Maintainability.", "Not understood"),
        ("own-test-counts", "do i use the ones that burnt out or the ones still on??", "N_s/N", "Not understood"),
        ("own-wiper-motor", "what does R(t) actualy tell u", "Reliability function.", "Unavailability"),
        ("own-criticality", "what r alpha and beta here", "α is the fraction", "Number of failures"),
        ("own-point-availability", "whats the u with the tail mean", "Repair rate.", "Skewness"),
        ("own-inverse-power", "how do i find n when i dont know K", "so that K cancels", "Kelvin."),
        ("own-mean-interval", "do i use t or z for this one", "Student's t", "Mission time"),
        ("cfr-1", "what is t", "Mission time", "Student's t"),
        ("own-stress-strength", "both have a std dev so which one goes in the z formula", "σ_S² + σ_L²", "Lognormal"),
        ("own-generators", "which formula is it for 3 out of 4", "case): *Reliability of a k-out-of-n", "Weibull"),
        ("own-spares", "is this a poisson one? how do i kno", "gives a Poisson distribution", "exp(−λt)"),
        ("own-normal-basics", "my z is negative, what do i do", "Φ(−z) = 1 − Φ(z)", "Exponential function"),
        ("own-best-spare", "what does independantly mean and why does it matter", "Independence.", "MTTF."),
        ("own-bridge", "this isnt series or parallel?? how do i start", "The idea of this part", "Not understood"),
        ("own-pfd-single", "whats the usual aproximation?? we never did that", "with just λt", "Imperfect switching"),
        ("own-test-counts", "do i use the 46 or the 18 or add em up??", "still burning", "Addition rule"),
        ("own-laplace-trend", "do i avarage the numbers in the table or the gaps", "ages since new", "Not understood"),
    ],
)
def test_a_loosely_worded_question_is_answered_from_the_problems_topic(ask, problem, question, expected, stray):
    assert expected in (reply := ask(problem, question)) and stray not in reply, reply


@pytest.mark.parametrize(
    ("problem", "question", "expected", "stray"),
    [
        ("own-bathtub-regions", "why does the curve go down at the start", "weak from the start", "soldering"),
        ("own-common-cause", "which formula", "F = ∏(1 − R_i)", "PFD"),
        ("own-accelerated", "which T goes first in the exp thing", "1/T₁ − 1/T₂", "total time on test"),
        ("own-lift-log", "why wouldnt all the lift stops be failures", "the contract's definition", "stuck door"),
        ("own-pfd-single", "whats the t looking thing next to lambda", "Test interval.", "Mission time"),
        ("own-pfd-single", "whats the squiggly thing next to lambda", "Test interval.", "Mission time"),
        ("own-exponential-spread", "why is the answer in hours squared", "squares its unit", "What to type"),
        ("own-test-kinds", "burn-in vs accelerated", "Accelerated test.", "Not understood"),
        ("own-definition", "wdym by conditions", "Operating conditions.", "Not understood"),
        ("own-bathtub", "how can i tell if its going up or down", "slope", "negative at first"),
        ("cfr-1", "which formula", "From this part's method", "0.958"),
    ],
)
def test_a_question_is_answered_from_the_part_itself(ask, problem, question, expected, stray):
    assert expected in (reply := ask(problem, question)) and stray not in reply, reply


def test_the_methods_equation_is_on_one_line(cli):
    assert "R(t) = exp(−t/MTTF)" in cli("quiz", "cfr-1", "--textbook", input="which formula\n")


def test_a_free_reply_stops_short_of_the_step_that_finds_the_answer(ask):
    assert "column for 12" not in ask("own-two-risk-plan", "how do i find the column of the table that first happens")


def test_a_written_answer_is_kept(ask, write):
    write("bank/words.yaml", WRITTEN)
    for answer in ("Why it leaks, and how often?", "How often it leaks", "answer: why does it leak"):
        assert "Not scored." in ask("words", answer, "--bank", "bank")
    assert 'type it again after "answer:"' in ask("words", "why does it leak", "--bank", "bank")
    assert "gives no lessons" not in ask("words", "why does it leak", "--bank", "bank", "--exam")


@pytest.mark.parametrize(
    ("problem", "question", "answer"),
    [
        ("concepts-1", "learn exponential", "exp(−λt)"),
        ("concepts-1", "which formula", "exp(−λt)"),
        ("concepts-1", "what is the exponential distribution", "exp(−λt)"),
        ("sec3-missile", "what is characteristic life", "63.2"),
    ],
)
def test_a_reply_does_not_give_the_answer(ask, problem, question, answer):
    assert answer in ask("cfr-1", question)
    assert answer not in ask(problem, question)


@pytest.mark.parametrize("line", ["learn", "what is MTTF"])
def test_an_exam_gives_no_lessons(ask, line):
    assert ask("cfr-1", line, "--exam").startswith("An exam gives no lessons")


def test_a_lesson_is_offered_for_a_new_topic_and_a_repeated_mistake(cli):
    first = cli("quiz", "cfr-1", "--textbook", input="0.04195\n0.958\n")
    assert 'New to this topic? Type "learn exponential"' in first and "mistake before" not in first
    second = cli("quiz", "sec3-survival", "--textbook", input="0.04877\n")
    assert "New to this topic?" not in second and "You have made this mistake before." in second


PAGE = """
import sys
from datetime import datetime, timezone
for name in ("scipy", "sympy", "yaml", "markdown_it", "latex2mathml"):
    sys.modules[name] = None
import msgspec
from tutor.bank.contents import FolderContents
from tutor.bank.loading import Bank
from tutor.practice.quiz import Quiz
from tutor.practice.record.planner import History, PlannedProblem
from tutor.practice.record.store import Store
from tutor.practice.session import Session
from tutor.site.browser.replies import render_passage
bank = Bank([msgspec.msgpack.decode(sys.stdin.buffer.read(), type=FolderContents)])
store, now = Store(None, print), datetime.now(timezone.utc)
quiz = Quiz(Session(bank, store, lambda: now), [PlannedProblem("cfr-1")], History(bank, store, now))
reply = quiz.start() + quiz.send("what is MTTF") + quiz.send("learn weibull") + quiz.send("no time, just miles?")
print(*map(render_passage, reply))
"""


def test_packed_lessons_need_no_library_that_the_page_lacks(bank):
    packed = LessonLibrary(bank).pack(["exponential", "weibull"], ["cfr-1"])
    data = msgspec.msgpack.encode(FolderContents([bank.entries["cfr-1"]], [], [], packed_lessons=packed))
    run = subprocess.run([sys.executable, "-c", PAGE], input=data, capture_output=True, check=False)
    assert all(
        text in run.stdout for text in (b"New to this topic", b"average life", b"1331", b"<svg", b"in place of time")
    ), run.stderr
