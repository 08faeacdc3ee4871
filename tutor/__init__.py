"""An offline grader and tutor for reliability engineering.

The public names are those listed here and in `tutor.solver`. Every other module is private.
"""

from typing import TYPE_CHECKING

from tutor.errors import TutorError
from tutor.version import __version__

if TYPE_CHECKING:
    from tutor.api import Bank, Result, Solution, Verdict, grade, load_bank, solve

__all__ = ["Bank", "Result", "Solution", "TutorError", "Verdict", "__version__", "grade", "load_bank", "solve"]


def __getattr__(name: str) -> object:
    """Loads the API on first use, so that the command starts without it."""
    if name not in __all__:
        raise AttributeError(f"module 'tutor' has no attribute {name!r}")
    from tutor import api

    return getattr(api, name)
