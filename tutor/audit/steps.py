"""Checks that a part's steps reach its answer, and that its hints keep that answer back."""

import re
from collections.abc import Iterator

from tutor.audit.findings import FAULT, WARNING
from tutor.bank.problem import PartKind
from tutor.bank.template import plain
from tutor.bank.variant import SolvedPart
from tutor.maths.tree import calls
from tutor.render import solution
from tutor.render.document import Table
from tutor.solver.procedures import is_task
from tutor.solver.queries import QUERIES
from tutor.steps.secrets import Secrets
from tutor.steps.values import Values


def step_findings(solved: SolvedPart) -> Iterator[tuple[str, str]]:
    yield from _route_findings(solved)
    yield from _leaks(solved)


def _route_findings(solved: SolvedPart) -> Iterator[tuple[str, str]]:
    values, spec = Values(solved), solved.part.spec
    main = values.routes.main(solved.part)
    if not values.reaches(main) and solved.part.step_formulas and main.tree:
        got, right = values.of(main.tree)[values.middle], values.right[values.middle]
        yield FAULT, f'"steps" gives {got:.6g}, and the model gives {right:.6g}.'
    steps = values.working.steps
    only = steps[0].formula if len(steps) == 1 and not steps[0].recalled else None
    only_solved = only and (calls(only, *QUERIES) or is_task(only))
    if (not steps or only_solved) and not (spec.formula or spec.substitution):
        yield WARNING, 'There are no steps to show how this is found. Write some under "steps".'


def _leaks(solved: SolvedPart) -> Iterator[tuple[str, str]]:
    """The derived hints hold answers back by themselves, so whatever is found here is in an author's words."""
    secrets, choice = Secrets(solved), solved.reference.choice
    texts = [text for rung in solution.hints(solved) for text in rung if not isinstance(text, Table)]
    shown = {secrets.given_away(piece) for text in texts for piece in text if not isinstance(piece, str)}
    if solved.part.kind is PartKind.CHOICE:
        words = " ".join(map(plain, texts)).casefold()
        named = [each for each in solved.choices if re.search(rf"\b{re.escape(each.casefold())}\b", words)]
        shown |= {solved.id} if named == [choice] and len(choice) > 3 else set()
    for id in sorted(filter(None, shown)):
        yield WARNING, "A hint is the answer." if id == solved.id else f"A hint shows the answer to part {id}."
