import re

RIGHT_A = "1/(1+0.001t)\n"


def flat(text):
    return " ".join(text.replace("│", " ").split())


def test_the_misprint_costs_no_attempt_and_its_erratum_comes_afterwards(cli):
    text = flat(cli("quiz", "ch52-2", input=RIGHT_A + "0.999\n" * 4 + "0.909\n"))
    assert text.count("the text's misprint") == 4
    assert text.index("> 0.909") < text.index("The working reaches 1/1.1")
    assert "2 of 2 parts right, 2 at the first try" in text


def test_the_096_life_is_flagged_truthfully(cli):
    text = flat(cli("quiz", "concepts-2", input="skip\nskip\nskip\n3.40\n"))
    assert "> 3.40 Read as 3.40 Correct." in text
    assert "ln(0.96) = −0.040821 Right ln(0.96) = −0.040822" in text
    assert "3.40 hours is right" in text


def test_a_wrong_statement_is_flagged_first_unless_that_gives_an_answer_away(cli):
    assert "the statement is wrong" in cli("quiz", "ch52-1", input="")
    assert "Erratum" not in cli("quiz", "ch52-7", input="")


def test_three_attempts_and_a_repeat_is_free(cli):
    text = flat(cli("quiz", "ch52-parallel", input="0.5\n1/2\n50%\nwhat?\n\n0.6\n0.7\n"))
    assert text.count("same as your last answer") == 2
    assert text.index("2 attempts left") < text.index("Last attempt") < text.index("Result R = 0.98")


def test_hints_come_a_rung_at_a_time(cli):
    text = flat(cli("quiz", "cfr-1", input="hint\n?\nhint\nhint\n"))
    assert re.search(
        r"Hint 1 of 3 Distance.*2 of 3 Measure.* = 75/1750 = 0.04286 .*3 of 3.* = exp\(−0.04286\) .*no more hints", text
    )
    assert "0.958" not in text


def test_an_error_is_carried_forward(cli):
    assert "follows correctly from your answer to (a)" in flat(cli("quiz", "ch52-8", input="2.5e-4\nskip\n0.6065\n"))


def test_an_interrupted_problem_resumes_with_its_attempts(cli):
    assert "resumes where you stopped" in flat(cli("quiz", "ch52-2", "--seed", 5, input="skip\n0.123\nquit\n"))
    text = flat(cli("quiz", "-n", 1, input="0.124\n"))
    assert "seed 5 resumed" in text
    assert "Last attempt" in text


def test_a_second_meeting_has_fresh_numbers_that_can_be_replayed(cli):
    assert "seed" not in cli("quiz", "cfr-1", input="0.958\n")
    again = cli("quiz", "cfr-1", input="")
    assert "averages 1750 miles" not in again or "75 miles without" not in again
    statement = re.search("On rough.*", again)[0]
    assert statement in cli("show", "cfr-1", "--seed", re.search(r"seed (\d+)", again)[1])


def test_an_exam_says_nothing_until_the_end(cli):
    sitting, paper = flat(cli("quiz", "ch52-2", "cfr-1", "--exam", input="hint\n1/(\n" + RIGHT_A + "0.0909\n")).split(
        "Marked paper"
    )
    assert "never closed" in sitting or "should follow" in sitting
    assert not re.search("Correct|Incorrect|Hint|Erratum|Result", sitting)
    assert "Surviving and failing" in paper
    assert "Total: 1 of 3 (33%)" in paper


def test_escapes_and_markup_stay_text(cli):
    text = cli("quiz", "cfr-1", input="\x1b[2J[bold]x\n")
    assert "\x1b" not in text
    assert "\\x1b[2J[bold]x" in text
