"""Drives a quiz or an exam in a terminal, and solves ahead while the student reads."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from importlib import import_module

from tutor.cli.console import Console
from tutor.errors import TutorError
from tutor.practice.dialogue import Dialogue, Phase
from tutor.practice.reply import Reply
from tutor.render.document import say

_PAUSE = 0.05  # seconds. Piped lines come sooner than this, and leave no time to fill
_PATIENCE = 1.5  # seconds of silence, after which it would seem to hang


def converse(dialogue: Dialogue, console: Console, greeting: str) -> None:
    def show(reply: Reply) -> None:
        for passage in reply:
            console.show(passage.blocks)

    def apologise() -> None:
        if sys.stdout.isatty():
            console.show([say("Working this problem out. Only the first time is slow.", "quiet")])

    next_problem = threading.Lock()  # held by whoever is solving it
    console.show([say(greeting, "quiet")])
    try:
        show(dialogue.start())
        while dialogue.phase is not Phase.OVER:
            if dialogue.phase is Phase.BETWEEN:
                with next_problem:
                    show(dialogue.send("next"))
                continue
            with _meanwhile(dialogue, next_problem, apologise):
                line = console.ask()
            show(dialogue.send(line))
    except (EOFError, KeyboardInterrupt):
        if dialogue.phase is not Phase.OVER:
            show(dialogue.stop())


@contextmanager
def _meanwhile(dialogue: Dialogue, next_problem: threading.Lock, apologise: Callable[[], None]) -> Iterator[None]:
    """Solves ahead in another thread. By the end it has let go of this problem, though maybe not of the next."""
    stop, let_go = threading.Event(), threading.Event()

    def run(slices: Iterator[None]) -> None:
        with suppress(TutorError):  # it is met again, and reported, if the student gets that far
            for _ in slices:
                if stop.is_set():
                    return

    def work() -> None:
        beyond = None
        try:
            if not stop.wait(_PAUSE):
                run(dialogue.ahead())
            if not stop.is_set():
                import_module("plotext")  # slow to load, and a plot may follow the last part
                with suppress(TutorError):
                    beyond = dialogue.beyond()
        finally:
            let_go.set()
        with next_problem:
            if beyond and not stop.is_set():
                run(beyond)

    threading.Thread(target=work, daemon=True).start()
    try:
        yield
    finally:
        stop.set()
        if not let_go.wait(_PATIENCE):
            apologise()
            let_go.wait()
