"""Standard input and output, as capable or as plain as the terminal is."""

from __future__ import annotations

import io
import os
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from tutor.errors import TutorError, printable

if TYPE_CHECKING:
    from tutor.render.document import Block, Figure

_VIRTUAL_TERMINAL = 0x4  # the mode in which a Windows console obeys escape codes
_END_OF_INPUT = ("\x1a", "\x04")  # Ctrl-Z and Ctrl-D, where the console passes them on as text
_MOST_ECHOED = 200  # characters
_WIDEST = 100  # longer lines are harder to read


def _shows_unicode() -> bool:
    encoding = (sys.stdout.encoding or "").lower()
    return encoding.startswith("utf") and os.environ.get("TERM") != "linux" and not os.environ.get("TUTOR_ASCII")


def _obeys_escapes() -> bool:
    """Windows' classic console does only when asked, and an old one not at all."""
    if sys.platform == "win32":
        import ctypes
        import msvcrt
        from ctypes import wintypes

        kernel, mode = ctypes.windll.kernel32, wintypes.DWORD()
        handle = wintypes.HANDLE(msvcrt.get_osfhandle(sys.stdout.fileno()))
        is_console = kernel.GetConsoleMode(handle, ctypes.byref(mode))
        return bool(is_console and kernel.SetConsoleMode(handle, mode.value | _VIRTUAL_TERMINAL))
    return True


def _decoded(line: str, native: str) -> str:
    """A piped line is UTF-8 if it can be, whatever the locale says: Windows would take it for its own code page."""
    try:
        data = line.encode(errors="surrogateescape")
    except UnicodeEncodeError:  # half of a pair, from a console
        return line.encode(errors="replace").decode()
    with suppress(UnicodeDecodeError):
        return data.decode()
    return data.decode(native, "replace")


class Console:
    def __init__(self) -> None:
        from tutor.render.terminal import Terminal

        colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        self.terminal = Terminal(self._width(), colour and _obeys_escapes(), _shows_unicode())
        self._at_top = True
        self._native = "utf-8"  # the encoding that standard input came with

    @staticmethod
    def _width() -> int:
        return max(30, min(shutil.get_terminal_size((_WIDEST, 24)).columns - 1, _WIDEST))

    def show(self, blocks: Iterable[Block]) -> None:
        text = self.terminal.at_width(self._width())(blocks)
        if text:
            click.echo(text.lstrip("\n") if self._at_top else text, color=self.terminal.colour)
            self._at_top = False

    def tell(self, text: str) -> None:
        from tutor.render.document import say

        self.show([say(text)])

    def prepare_input(self) -> None:
        if isinstance(sys.stdin, io.TextIOWrapper):
            self._native = sys.stdin.encoding
            if sys.stdin.isatty():
                sys.stdin.reconfigure(errors="replace")
            else:
                sys.stdin.reconfigure(encoding="utf-8", errors="surrogateescape")
        if sys.stdin and sys.stdin.isatty():
            with suppress(ImportError):  # Windows has none, and its console edits lines itself
                import readline  # noqa: F401 - importing it gives input() editing and history

    def ask(self) -> str:
        try:
            if sys.stdin is None:
                raise EOFError
            line = _decoded(input("> "), self._native).lstrip("\ufeff")
            if line.strip().startswith(_END_OF_INPUT):
                raise EOFError
        except (EOFError, KeyboardInterrupt):
            click.echo()
            raise
        if not sys.stdin.isatty():  # so that a piped quiz reads like a typed one
            click.echo(self.terminal.safe(line[:_MOST_ECHOED]))
        return line

    def plot(self, make: Callable[[list[str]], Figure], kinds: str | None, file: Path | None, quiet: bool) -> None:
        """Shows or saves a figure, if the options ask for one."""
        from tutor.files import write_atomically
        from tutor.render.pictures.plot_output import as_image

        if file and file.suffix.lower() not in (".svg", ".png"):
            raise TutorError(f"{file}: a plot is written as .svg or .png.")
        wanted = [kind.strip() for kind in (kinds or "").split(",") if kind.strip()]
        if file:
            write_atomically(file, as_image(make(wanted), file.suffix.lower()[1:]))
        elif kinds is not None and not quiet:
            self.show([make(wanted)])


def write_json(data: object) -> None:
    """In ASCII, so that no character of an answer can reach a terminal as a command."""
    import json

    click.echo(json.dumps(data, allow_nan=False))


def warn(message: str) -> None:
    click.echo(f"Warning: {printable(message)}", err=True)


@contextmanager
def progress_bar(total: int, label: str) -> Iterator[Callable[[int], None]]:
    with click.progressbar(length=total, label=label, file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:
        yield bar.update
