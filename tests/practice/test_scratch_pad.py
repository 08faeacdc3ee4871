"""The "work" command, in a quiz and in an exam."""

import pytest


def play(cli, *lines, options=()):
    output = cli("quiz", "ch52-series", "--textbook", *options, input="\n".join(lines) + "\n")
    return " ".join(output.replace("│", " ").split())


def test_each_line_is_checked_and_the_result_is_submitted(cli):
    text = play(cli, "work", "a = 0.6*0.9 = 0.45", "undo", "a = 0.6*0.9 = 0.54", "R = a*0.8 = 0.432", "submit")
    assert "Line 1: 0.6*0.9 is not 0.45." in text
    assert "Line 2: The arithmetic holds." in text
    assert "1 at the first try" in text


def test_the_pad_says_the_same_of_the_answer_as_of_any_other_value(cli):
    text = play(cli, "work", "R = 0.432", "R = 0.5", "R = 0.6*0.9*0.8 = 0.432", "R = 0.6*0.9 = 0.54", "cancel")
    assert text.count("Noted, but not checked.") == text.count("The arithmetic holds.") == 2
    assert "Correct" not in text


def test_an_unreadable_working_stays_in_the_pad(cli):
    text = play(cli, "work", "submit", "they are in series", "submit", "0.6*0.9*0.8", "done")
    assert text.count("Not submitted.") == 2
    assert "1 at the first try" in text


def test_a_free_repeat_does_not_say_whether_the_method_is_right(cli):
    text = play(cli, "0.5", "0.6*0.9*0.8 = 0.5")
    assert "On line 1, 0.6*0.9*0.8 is not 0.5." in text
    assert "method is right" not in text


def test_a_full_pad_keeps_its_lines(cli):
    text = play(cli, "work", *["R = 0.432"] * 61, "submit")
    assert "the limit is 60 lines. That line was not added." in text
    assert "1 at the first try" in text


def test_an_exam_gives_no_feedback_until_it_is_handed_in(cli):
    text = play(cli, "work", "a = 0.6*0.9 = 0.45", "a*0.8 = 0.36", "submit", "hand in", options=["--exam"])
    before, _, paper = text.partition("Marked paper")
    assert "is not" not in before
    assert "holds" not in before
    assert "0.6*0.9 is not 0.45" in paper


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("x = 75/1750", "It states no result to compare."),
        ("R = 0.5", "It has a value, but no readable arithmetic"),
        ("they are in series", "It could not be worked out"),
        ("x = y*z = 0.3", "It has a value, but no readable arithmetic"),
        ("x = 0.6*0.9 = 54", "Its two sides differ as written"),
    ],
)
def test_a_line_that_is_not_checked_is_told_why(cli, line, reason):
    assert f"Line 2: Noted, but not checked. {reason}" in play(cli, "work", "a = 2*3 = 6", line, "cancel")
