"""Working a part one step at a time."""

import pytest

from tutor.bank.variant import Variant
from tutor.maths.notation import keyboard
from tutor.practice.guide import Guide


def flat(text):
    return " ".join(text.split())


def score(cli, topic):
    return next(each["score"] for each in cli("progress", "--json")["topics"] if each["topic"] == topic)


def test_steps_cost_one_hint_however_they_go(cli):
    text = flat(cli("quiz", "cfr-1", input="steps\nsteps\nhint\n5\n6\n0.958\n"))
    assert (
        text.index("Step 1 of 2") < text.index("Not yet.") < text.index("Go on from this") < text.index("Step 2 of 2")
    )
    assert "0.958" not in text.split("> 0.958")[0]
    assert score(cli, "exponential") == 0.85


def test_the_answer_itself_is_taken_at_any_step(cli):
    assert "1 of 1 part right" in cli("quiz", "cfr-1", input="steps\n0.958\n")


def test_at_a_step_a_number_is_no_choice_but_words_are(cli):
    text = cli("quiz", "ch52-7", input="skip\n" * 4 + "steps\n3\nincreasing\n")
    assert text.index("Not yet.") < text.index("Correct.") < text.index("1 of 5 parts right")


def test_steps_resume_where_they_stopped(cli):
    cli("quiz", "ch52-7", input="steps\n0.01005\n")
    text = cli("quiz", "ch52-7", input="")
    assert "Step 2 of 3" in text
    assert "Step 1 of 3" not in text


@pytest.mark.parametrize(
    ("problem", "part", "done", "typed", "verdict"),
    [
        ("cfr-1", "a", [], "75/1750", "correct"),
        ("cfr-1", "a", [], "0.043", "correct"),
        ("cfr-1", "a", [], "0,0429", "correct"),
        ("cfr-1", "a", [], "0.04", "imprecise"),
        ("cfr-1", "a", [], "0.045", "incorrect"),
        ("cfr-1", "a", [], "1750/75", "incorrect"),
        ("own-brake-pads", "a", [], "1.25", "incorrect"),
        ("own-brake-pads", "b", [], "-1.65", "correct"),
        ("own-bridge", "a", ["0.02"], "98%", "correct"),
        ("own-bridge", "a", ["0.02"], "0.975", "incorrect"),
        ("concepts-3", "a", [], "6e-7 t^2/2", "correct"),
        ("concepts-3", "a", [], "6e-7 t^2", "incorrect"),
        ("concepts-3", "a", [], "3e-7 t", "incorrect"),
        ("ch52-6", "a", [None], "exp(-(t/632)^2)", "correct"),
        ("ch52-6", "a", [None], "exp(-5e-6 t^2)", "incorrect"),
        ("concepts-1", "a", [], "λt", "correct"),
        ("sec3-mixed", "a", ["0.6"], "e^(-0.6t)", "correct"),
        ("sec3-mixed", "a", ["0.6"], "e^(-0.5t)", "incorrect"),
        ("sec3-mixed", "b", [], "6 months", "correct"),
        # 2.088/4.305 is 0.485, but these follow from sums that were rightly rounded to two digits.
        ("own-rank-regression", "b", [None, None, "2.1", "4.3"], "0.4884", "correct"),
        ("own-rank-regression", "b", [None, None, "2.1", "4.3"], "0.4920", "correct"),
        ("own-rank-regression", "b", [None, None, None, None], "0.4920", "incorrect"),
    ],
)
def test_a_step_is_marked_with_allowance_for_rounding(bank, problem, part, done, typed, verdict):
    assert Guide(Variant(bank.problem(problem), cached=True).part(part)).judge(typed, done) == verdict


def test_every_step_accepts_the_value_that_the_solution_shows(bank):
    asked = 0
    for id in bank:
        for solved in Variant(bank.problem(id), cached=True).parts:
            guide, done = Guide(solved), []
            for task in guide.tasks:
                text = keyboard(task.line.links[-1])
                assert guide.judge(text, done) == "correct", (id, solved.id, text)
                assert guide.judge(f"1.3*({text}) + 1", done) == "incorrect", (id, solved.id, text)
                done.append(text)
            asked += len(done)
    assert asked > 2 * len(bank)
