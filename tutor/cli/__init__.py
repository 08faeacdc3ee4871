"""The `tutor` command. Each command imports its work when it runs, so that starting is quick."""

from importlib import import_module
from typing import Any

import click

from tutor.cli.options import bank_option
from tutor.errors import TutorError, printable, suggestion
from tutor.version import __version__

# Each command's module and function, in the order of the help. A module is loaded when its command is used.
_COMMANDS = {
    "quiz": ("practising", "quiz"),
    "progress": ("practising", "progress"),
    "list": ("browsing", "list_problems"),
    "show": ("browsing", "show"),
    "solve": ("browsing", "solve"),
    "check": ("checking", "check"),
    "errata": ("browsing", "errata"),
    "calc": ("checking", "calc"),
    "assign": ("teaching", "assign"),
    "key": ("teaching", "key"),
    "grade": ("teaching", "grade"),
    "term": ("teaching", "term"),
    "export": ("exporting", "export"),
    "bank": ("authoring", "bank"),
}


class _Unusable(click.ClickException):
    exit_code = 2

    def show(self, file: Any = None) -> None:
        click.echo("\n".join(map(printable, self.message.split("\n"))), err=True)


class _Tutor(click.Group):
    def main(self, *args: Any, **settings: Any) -> Any:
        # On Windows, Click would take the * of "2*3" for a wildcard, and the % of "5%" for a variable.
        return super().main(*args, **{"windows_expand_args": False, **settings})

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        if name not in _COMMANDS:
            return None
        module, function = _COMMANDS[name]
        command: click.Command = getattr(import_module(f"{__name__}.{module}"), function)
        return command

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        if args[0] not in _COMMANDS and not ctx.resilient_parsing and not args[0].startswith("-"):
            ctx.fail(f'no command "{printable(args[0])}".{suggestion(args[0], _COMMANDS)}')
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except TutorError as error:
            raise _Unusable(str(error)) from None
        except BrokenPipeError:
            raise
        except OSError as error:
            raise _Unusable(f"{error.filename or 'tutor'}: {error.strerror}.") from None


@click.group(cls=_Tutor)
@bank_option
@click.version_option(__version__, message="reliability-tutor %(version)s")
def main() -> None:
    """Practise, solve and mark reliability engineering problems.

    \b
    Examples:
      tutor quiz
      tutor check ch52-2 b 0.909
    """
