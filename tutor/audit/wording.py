"""Checks that a problem's text tells the student all that its answers depend on."""

import re
from collections.abc import Iterator, Sequence

from tutor.audit.findings import Finding, Level
from tutor.audit.letters import undefined_letters
from tutor.bank.problem import PartKind
from tutor.bank.variant import Variant
from tutor.errors import TutorError
from tutor.render import pages
from tutor.render.terminal import Terminal
from tutor.solver.binding import dimension


def _wording(variant: Variant) -> str:
    return Terminal()([*pages.statement(variant), *(block for part in variant.parts for block in pages.question(part))])


def wording_findings(variants: Sequence[Variant]) -> Iterator[Finding]:
    """The variants have all been solved."""
    problem = variants[0].problem
    for name in problem.spec.params:
        if _is_hidden(name, variants):
            message = (
                f'"{name}" varies and changes an answer, but the student is never shown it. Write {{{{ {name} }}}}.'
            )
            yield Finding(Level.FAULT, problem.id, None, message)
    if stray := re.search(r"\{\w+\}|\\[A-Za-z(\[]\w*", _wording(variants[0])):
        message = f"{stray[0]} is shown as it is. Values go in {{{{ }}}}, and mathematics in $ $."
        yield Finding(Level.WARNING, problem.id, None, message)
    for part in problem.parts:
        if part.kind is not PartKind.CHOICE and part.spec.unit is None and dimension(part.asked) is None:
            message = 'What this answer measures is unknown, and its tolerance depends on that. Give its "unit".'
            yield Finding(Level.WARNING, problem.id, part.id, message)
    for solved in variants[0].parts:
        if letters := undefined_letters(solved):
            message = f"The solution uses {', '.join(letters)}, which the student has not been given. Say what each is."
            yield Finding(Level.WARNING, problem.id, solved.id, message)


def _is_hidden(name: str, variants: Sequence[Variant]) -> bool:
    first = variants[0]
    other = next((each.params[name] for each in variants if each.params[name] != first.params[name]), None)
    if other is None:
        return False
    changed = Variant(first.problem, params={**first.params, name: other})
    try:
        same_answers = all(a.reference == b.reference for a, b in zip(first.parts, changed.parts, strict=True))
        return not same_answers and _wording(first) == _wording(changed)
    except TutorError:  # that mixture of numbers is no problem at all
        return False
