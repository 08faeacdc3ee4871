"""Common questions: which are found for a student's words, what a bank can add, and how faults in them are reported."""

import msgspec
import pytest

from tutor.bank.variant import Variant
from tutor.expressions.model_language import parse
from tutor.lessons.common_questions import CommonQuestionFinder
from tutor.lessons.concealing import AnswerConcealer
from tutor.lessons.contents import CommonQuestion
from tutor.lessons.library import LessonLibrary
from tutor.markup.plain_text import to_plain_text
from tutor.practice.asking import asks_beyond_option, asks_beyond_value, is_plain_question

QUESTIONS = """\
    format: 1
    questions:
      - ask: Will this be in the final examination?
        also: [do we get tested on it]
        answer: Yes, with *other* numbers.
    """


@pytest.fixture(scope="module")
def library(bank):
    return LessonLibrary(bank)


@pytest.mark.parametrize(
    ("problem", "question", "expected", "stray"),
    [
        ("own-exponential-spread", "how can the answer be in hours squared", "squares its unit", "Not understood"),
        ("sec3-survival", "5 per million hrs how do i turn that into lamda", "per million hours?", "Not understood"),
        ("own-tmr", "whats the voter", "compares the three outputs", "Not understood"),
        ("own-two-states", "does up and down mean the lift is going up", "in working order", "Not understood"),
        ("own-cumulative-mtbf", "cumulitive mtbf vs normal mtbf", "Cumulative MTBF.", "bell curve"),
        (
            "ch52-parallel-series",
            "what are the circles at the ends of the diagram",
            "just the start and the end",
            "fault",
        ),
        ("cfr-1", "what is MTTF", "average life", "Students often ask"),
        ("cfr-5", "can miles be used in place of time", "Students often ask", "How can miles"),  # another problem's
        ("own-dosing-modes", "what is T", "T = 240000 operating hours", "Time to failure."),
    ],
)
def test_the_fitting_question_is_answered(ask, problem, question, expected, stray):
    assert expected in (reply := ask(problem, question)) and stray not in reply, reply


def test_two_topics_answers_to_one_question_are_not_both_shown(ask):
    assert ask("own-exponential-spread", "why is the variance in hours squared").count("squares its unit") == 1


def test_any_question_that_is_offered_can_be_typed(bank, library):
    for topic in library.topics:
        general = bank.select([topic])[0].id
        for question in library.common_questions(topic):
            text, problem = to_plain_text(question.ask), bank.problem((*question.problems, general)[0])
            assert is_plain_question(text) or (asks_beyond_value(text) and asks_beyond_option(text)), text
            if question.problems:
                assert CommonQuestionFinder(library, problem.spec).find_exact(text.rstrip("?")) is not None, text


def test_a_bank_adds_its_own(ask, write):
    write("bank/lessons/exponential.questions.yaml", QUESTIONS)
    assert "Yes, with *other* numbers." in ask("cfr-1", "do we get tested on this in the final", "--bank", "bank")
    assert "in place of time" in ask("cfr-1", "no time, just miles?", "--bank", "bank")


@pytest.mark.parametrize(
    ("topic", "old", "new", "message"),
    [
        ("exponentail", "", "", 'There is no topic "exponentail". Did you mean "exponential"?'),
        ("exponential", "also:", "aslo:", "exponential.questions.yaml:4: "),
        ("exponential", "also: [do we get tested on it]", "problems: [cfr-100]", 'there is no problem "cfr-100"'),
        ("exponential", "also: [do we get tested on it]", "problems: [own-bridge]", "does not have the topic"),
        ("exponential", "*other*", "$2*3 = 7.1$", "does not add up"),
        ("exponential", "*other*", "{{ 2 }}", "has no numbers of its own"),
    ],
)
def test_the_audit_reports_a_fault(cli, write, topic, old, new, message):
    write(f"bank/lessons/{topic}.questions.yaml", QUESTIONS.replace(old, new))
    assert message in cli("bank", "check", "bank", code=1)


def test_the_page_is_not_sent_the_questions_of_a_problem_that_it_lacks(library):
    packed = msgspec.msgpack.decode(library.pack(["exponential"], ["cfr-1"]).questions["exponential"])
    questions = msgspec.convert(packed, list[CommonQuestion])
    assert {question.problems for question in questions} == {(), ("cfr-1",)}


def test_a_lessons_letter_may_be_a_list_in_the_problem(bank):
    variant = Variant(bank.problem("sec3-relay"))
    (name,) = (name for name, value in variant.params.items() if isinstance(value, tuple))
    concealer = AnswerConcealer(variant.parts[0])
    assert not any(concealer.gives_answer(parse(text)) for text in (name, f"2*{name}", f"exp(-{name}*t)"))
