"""Drives a quiz or an exam in a terminal, and solves ahead while the student reads."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module

from tutor.cli.console import Console
from tutor.errors import TutorError
from tutor.practice.dialogue import Dialogue, Phase
from tutor.practice.reply import Reply
from tutor.render.document import say

_PAUSE = 0.05  # seconds. Piped lines come sooner than this, and leave no time to fill


def converse(dialogue: Dialogue, console: Console, greeting: str) -> None:
    def show(reply: Reply) -> None:
        for passage in reply:
            console.show(passage.blocks)

    console.show([say(greeting, "quiet")])
    try:
        show(dialogue.start())
        while dialogue.phase is not Phase.OVER:
            if dialogue.phase is Phase.BETWEEN:
                show(dialogue.send("next"))
                continue
            with _meanwhile(dialogue.ahead()):
                line = console.ask()
            show(dialogue.send(line))
    except (EOFError, KeyboardInterrupt):
        if dialogue.phase is not Phase.OVER:
            show(dialogue.stop())


@contextmanager
def _meanwhile(slices: Iterator[None]) -> Iterator[None]:
    """Works through the slices in another thread. It has stopped by the end, since the solver is for one at a time."""
    stop = threading.Event()

    def work() -> None:
        if stop.wait(_PAUSE):
            return
        with suppress(TutorError):  # it is met again, and reported, if the student gets that far
            for _ in slices:
                if stop.is_set():
                    return
        import_module("plotext")

    thread = threading.Thread(target=work, daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()
