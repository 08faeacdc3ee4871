"""The quiz in a real pseudo-terminal, with the clock injected."""

import os
import re
import signal
import sys
import time

import pytest

pexpect = pytest.importorskip("pexpect")
DRIVER = """
import sys
from datetime import datetime, timezone
from tutor.cli import main
main(sys.argv[2:], obj=lambda: datetime(2027, 3, int(sys.argv[1]), tzinfo=timezone.utc))
"""


def heed_ctrl_c():
    """A shell's background job ignores it, and so would a quiz that the tests start from one."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.fixture
def quiz(home):
    started = []

    def start(*args, day=1, columns=80, **variables):
        env = {name: value for name, value in os.environ.items() if name != "COLUMNS"} | variables
        command = ["-c", DRIVER, str(day), "quiz", *args]
        child = pexpect.spawn(
            sys.executable, command, env=env, dimensions=(40, columns), encoding="utf-8", preexec_fn=heed_ctrl_c
        )
        started.append(child)
        child.expect_exact("> ")
        return child

    yield start
    for child in started:
        child.close(force=True)


def answer(child, text, reply):
    child.sendline(text)
    child.expect(r"\s+".join(map(re.escape, reply.split())))  # wherever the line is wrapped


def test_a_missed_problem_comes_back_the_next_day(quiz):
    answer(quiz("cfr-1"), "solution", "tomorrow")
    opening = quiz(day=2).before
    assert "cfr-1" in opening
    assert "due for review" in opening


@pytest.mark.parametrize("key", ["c", "d"])
def test_control_keys_end_cleanly(quiz, key):
    child = quiz("cfr-1")
    time.sleep(0.3)  # readline misses a signal that comes between its prompt and its wait
    child.sendcontrol(key)
    child.expect(pexpect.EOF)
    child.close()
    assert child.exitstatus == 0
    assert "Summary" in child.before
    assert "Traceback" not in child.before


def test_line_editing_and_history(quiz):
    child = quiz("cfr-1")
    answer(child, "0.758", "attempts left")
    child.expect_exact("> ")
    answer(child, "\x1b[A\x1b[D\x1b[D\x7f9", "Correct.")  # up, left, left, backspace, 9


def test_kill_loses_nothing(quiz, cli):
    child = quiz("ch52-2")
    answer(child, "1/(1+0.001t)", "Correct.")
    answer(child, "0.5", "attempts left")
    child.kill(signal.SIGKILL)
    child.wait()
    assert [event["verdict"] for event in cli("progress", "--json")["events"]] == ["correct", "incorrect"]
    answer(quiz(), "0.6", "Last attempt")


def test_two_quizzes_at_once(quiz, cli):
    first, second = quiz("cfr-1"), quiz("sec3-mtbf")
    answer(first, "0.5", "attempts left")
    answer(second, "500", "Summary")
    answer(first, "0.958", "Summary")
    assert [event["answer"] for event in cli("progress", "--json")["events"]] == ["0.5", "500", "0.958"]


def test_colour_only_where_it_is_wanted(quiz):
    assert "\x1b[1m" in quiz("cfr-1").before
    assert "\x1b[1m" not in quiz("cfr-1", NO_COLOR="1").before


def test_a_narrow_console_without_unicode(quiz):
    text = quiz("own-bridge", columns=60, NO_COLOR="1", PYTHONIOENCODING="ascii", TERM="dumb").before
    assert text.isascii()
    assert "+-[A = 0.9]-" in text
    assert max(map(len, text.splitlines())) < 60
