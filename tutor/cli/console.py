"""Read from and write to the terminal, using colour and Unicode only where it supports them."""

from __future__ import annotations

import io
import os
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
_MAX_ECHOED = 200  # characters of a piped line that are shown again
_MIN_WIDTH, _MAX_WIDTH = 30, 100  # columns. Longer lines are harder to read


def _can_show_unicode() -> bool:
    """Return whether output may use Unicode: it is UTF-encoded, not Linux's text console, and TUTOR_ASCII is unset."""
    encoding = (sys.stdout.encoding or "").lower()
    return encoding.startswith("utf") and os.environ.get("TERM") != "linux" and not os.environ.get("TUTOR_ASCII")


def _count_columns() -> int:
    """Return the width of the terminal, as `shutil.get_terminal_size` does. That module is slow to import."""
    with suppress(KeyError, ValueError):
        if (columns := int(os.environ["COLUMNS"])) > 0:
            return columns
    with suppress(ValueError, OSError):
        if sys.__stdout__:
            return os.get_terminal_size(sys.__stdout__.fileno()).columns or _MAX_WIDTH
    return _MAX_WIDTH


def _enable_escape_codes() -> bool:
    """Switch on ANSI escape codes if the console needs that, and return whether it will obey them.

    Windows' classic console obeys them only when asked, and an old one not at all.
    """
    if sys.platform == "win32":
        import ctypes
        import msvcrt
        from ctypes import wintypes

        kernel, mode = ctypes.windll.kernel32, wintypes.DWORD()
        handle = wintypes.HANDLE(msvcrt.get_osfhandle(sys.stdout.fileno()))
        is_console = kernel.GetConsoleMode(handle, ctypes.byref(mode))
        return bool(is_console and kernel.SetConsoleMode(handle, mode.value | _VIRTUAL_TERMINAL))
    return True


def _decode_input(line: str, fallback_encoding: str) -> str:
    """Decode a line of input again, as UTF-8 if its bytes are valid UTF-8, and otherwise in the fallback encoding.

    Bytes that were not UTF-8 arrive as surrogate escapes. The locale is not trusted, because Windows would take piped
    UTF-8 for its own code page.
    """
    try:
        data = line.encode(errors="surrogateescape")
    except UnicodeEncodeError:  # half of a surrogate pair, from a console
        return line.encode(errors="replace").decode()
    with suppress(UnicodeDecodeError):
        return data.decode()
    return data.decode(fallback_encoding, "replace")


class Console:
    """The terminal of one command. It shows text and plots at a suitable width, and reads the student's lines."""

    def __init__(self) -> None:
        from tutor.render.terminal import Terminal

        colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        self.terminal = Terminal(self._current_width(), colour and _enable_escape_codes(), _can_show_unicode())
        self._is_first_output = True
        self._input_encoding = "utf-8"  # the encoding that standard input came with

    @staticmethod
    def _current_width() -> int:
        """Return the number of columns to wrap text at. It is measured each time, as the window may be resized."""
        return max(_MIN_WIDTH, min(_count_columns() - 1, _MAX_WIDTH))

    def show(self, blocks: Iterable[Block]) -> None:
        """Print document blocks, such as paragraphs, formulas and tables, to standard output."""
        text = self.terminal.at_width(self._current_width())(blocks)
        if text:
            click.echo(text.lstrip("\n") if self._is_first_output else text, color=self.terminal.colour)
            self._is_first_output = False

    def show_text(self, text: str) -> None:
        """Print plain text as one paragraph, wrapped to the width of the terminal."""
        from tutor.render.document import text_paragraph

        self.show([text_paragraph(text)])

    def prepare_input(self) -> None:
        """Set up standard input for `read_line`: tolerant decoding, and line editing and history in a terminal."""
        if isinstance(sys.stdin, io.TextIOWrapper):
            self._input_encoding = sys.stdin.encoding
            if sys.stdin.isatty():
                sys.stdin.reconfigure(errors="replace")
            else:
                sys.stdin.reconfigure(encoding="utf-8", errors="surrogateescape")
        if sys.stdin and sys.stdin.isatty():
            with suppress(ImportError):  # Windows has none, and its console edits lines itself
                import readline  # noqa: F401 - importing it gives input() editing and history

    def read_line(self) -> str:
        """Show the "> " prompt, and return the line typed. Raise EOFError when input ends, as on Ctrl-D or Ctrl-Z."""
        try:
            if sys.stdin is None:
                raise EOFError
            line = _decode_input(input("> "), self._input_encoding).lstrip("\ufeff")
            if line.strip().startswith(_END_OF_INPUT):
                raise EOFError
        except (EOFError, KeyboardInterrupt):
            click.echo()
            raise
        if not sys.stdin.isatty():  # so that a piped quiz reads like a typed one
            click.echo(self.terminal.sanitise(line[:_MAX_ECHOED]))
        return line

    def output_plot(
        self, make_figure: Callable[[list[str]], Figure], curves: str | None, file: Path | None, quiet: bool
    ) -> None:
        """Carry out --plot and --plot-file: save a figure to `file`, or else show it if `curves` is not None.

        `curves` is the value of --plot, such as "R,h", and `make_figure` is called with it as a list. `quiet` stops
        the figure from being shown, as for --json, but not from being saved.
        """
        from tutor.files import write_atomically
        from tutor.render.pictures.plot_output import draw_figure_as_image

        if file and file.suffix.lower() not in (".svg", ".png"):
            raise TutorError(f"{file}: a plot is written as .svg or .png.")
        wanted = [curve.strip() for curve in (curves or "").split(",") if curve.strip()]
        if file:
            write_atomically(file, draw_figure_as_image(make_figure(wanted), file.suffix.lower()[1:]))
        elif curves is not None and not quiet:
            self.show([make_figure(wanted)])


def write_json(data: object) -> None:
    """Print the data as one line of JSON, with non-ASCII characters escaped. NaN or infinity raises ValueError."""
    import json

    click.echo(json.dumps(data, allow_nan=False))


def warn(message: str) -> None:
    """Print "Warning: " and the message to standard error."""
    click.echo(f"Warning: {printable(message)}", err=True)


@contextmanager
def progress_bar(total: int, label: str) -> Iterator[Callable[[int], None]]:
    """Show a progress bar on standard error, if that is a terminal. Yield a function that advances it by a count."""
    with click.progressbar(length=total, label=label, file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:
        yield bar.update
