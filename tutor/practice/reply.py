"""What a quiz says back. A terminal prints the blocks; the page also styles each passage by its role."""

from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

from tutor.render.document import Block, say


class Role(Enum):
    PROBLEM = "problem"  # a heading and statement
    QUESTION = "question"
    STEP = "step"  # a step that is asked for
    VERDICT = "verdict"
    HINT = "hint"
    WORKING = "working"
    WHY = "why"
    CALCULATION = "calculation"
    ASIDE = "aside"  # errata and plots
    NOTE = "note"
    RECAP = "recap"
    SUMMARY = "summary"


class Passage(NamedTuple):
    role: Role
    blocks: Sequence[Block]


Reply = list[Passage]


def passage(role: Role, blocks: Iterable[Block]) -> Reply:
    """A reply of one passage, or of none if there is nothing to show."""
    listed = list(blocks)
    return [Passage(role, listed)] if listed else []


def note(text: str, tone: str = "quiet", lead: str = "") -> Reply:
    return passage(Role.NOTE, [say(text, tone, lead)])
