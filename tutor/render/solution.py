"""A part's hints and worked solution. The numbers in them are always computed."""

from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from tutor.bank.problem import Part, PartKind
from tutor.bank.template import Rich, template
from tutor.bank.variant import SolvedPart, with_parts
from tutor.errors import TutorError
from tutor.maths.functions import WIDE
from tutor.maths.rounding import SHOWN_DIGITS, folded, shown
from tutor.maths.source import parse
from tutor.maths.tree import ONE, Call, Name, Node, Num, Op, calls, names, transform
from tutor.solver.binding import DEFAULT, PART, with_words
from tutor.solver.queries import QUERIES, SYNONYMS

# For parts whose author gives none: the idea behind each query, and its general rule.
_GENERAL = {
    "R": ("Reliability is the chance of surviving to that time.", "$R(t) = 1 - F(t) = exp(-H(t))$"),
    "F": ("Failing by a time is the opposite of surviving to it.", "$F(t) = 1 - R(t)$"),
    "f": ("The density is the rate at which reliability falls.", "$f(t) = -diff(R, t)$"),
    "h": ("The hazard is the density among the survivors.", "$h(t) = f(t)/R(t)$"),
    "H": ("The cumulative hazard is the area under the hazard.", "$H(t) = -ln(R(t))$"),
    "life": ("Set the reliability equal to the target, and solve for the time.", "Solve $R(t) = r$ for $t$."),
    "mttf": ("The mean life is the area under the reliability curve.", "$MTTF = integral(R(t), t, 0, infinity)$"),
    "median": ("The median is the age that half of the units reach.", "Solve $R(t) = 0.5$ for $t$."),
    "mode": ("The mode is where the density peaks.", "Solve $diff(f, t) = 0$ for $t$."),
    "variance": ("The variance is the mean square less the square of the mean.", "$sigma^2 = E(T^2) - MTTF^2$"),
    "sd": ("The standard deviation is the root of the variance.", "$sigma = sqrt(E(T^2) - MTTF^2)$"),
    "age": ("The unit has survived so far, so work with its remaining life.", "$R(given(t, t0)) = R(t0 + t)/R(t0)$"),
    "blocks": ("Work from the inside out, or take the cases of one shared unit working and failed.", ""),
    "fit": ("Fit the life by the method asked for. Units that have not failed count too.", ""),
    "trend": ("Work out the hazard, and compare it at small and large ages.", "$h(t) = f(t)/R(t)$"),
}
_LABELS = {"mttf": "MTTF", "life": "t", "variance": "sigma^2", "sd": "sigma", "rate": "lambda", "shape": "beta"}
_LABELS |= {"availability": "A", "maintainability": "M"}


class Step(NamedTuple):
    name: str
    text: Rich


def label(part: Part) -> Node | None:
    """What the answer is called: R(t₁), MTTF."""
    if part.spec.label:
        return parse(part.spec.label)
    asked = parse(part.spec.answer) if part.spec.answer and part.kind is not PartKind.CHOICE else None
    call = Call(asked.name) if isinstance(asked, Name) else asked
    if not isinstance(call, Call) or (name := SYNONYMS.get(call.name, call.name)) not in QUERIES:
        return Name(_LABELS[call.name]) if isinstance(call, Call) and call.name in _LABELS else None
    model, age = call.keyword("of"), call.keyword("age")
    suffix = f"_{model.name}" if isinstance(model, Name) and model.name != DEFAULT else ""
    if QUERIES[name].argument != "t" or not call.args:
        stem = _LABELS.get(name, name)
        return parse(stem if "^" in stem else stem + suffix)
    return Call(name + suffix, (Call("given", (call.args[0], age)) if age else call.args[0],))


def _equation(left: Node | None, right: Node) -> Node:
    return right if left is None or left == right else Op("=", left, right)


def _working(solved: SolvedPart) -> Node | None:
    """The author's formula for a number, or else the one that the model gives."""
    part = solved.part
    if part.spec.working:
        return transform(
            parse(part.spec.working), lambda n: with_words(n) if isinstance(n, Call) and n.name == PART else n
        )
    if part.kind is PartKind.NUMBER and not part.spec.formula:
        with suppress(TutorError):
            form = solved.variant.closed_form(part.query)
            holds = abs(solved.variant.scope.number(form) - solved.value) <= abs(solved.value) / 10**7
            if holds and not isinstance(form, Num):  # a bare estimate from a fit would be the answer itself
                return transform(
                    form, lambda n: shown(Decimal(n.text)) if isinstance(n, Num) and len(n.text) > 12 else n
                )
    return None


def _general(asked: Node) -> tuple[str, str]:
    if not isinstance(asked, Call):
        return "", ""
    if asked.keyword("age"):
        return _GENERAL["age"]
    if asked.name in ("R", "F") and not asked.args:
        return _GENERAL["blocks"]
    return (
        _GENERAL["fit"]
        if asked.name in ("shape", "scale", "rate") and calls(asked, "fit")
        else _GENERAL.get(asked.name, ("", ""))
    )


def hints(solved: SolvedPart) -> list[Step]:
    """The idea, the formula and the substitution, as far as the part has them."""
    part, variant = solved.part, solved.variant
    idea, rule = (template(text).pieces for text in _general(part.asked))
    formula = () if part.spec.choices else rule
    substitution: Rich = ()
    if working := _working(solved):
        formula, substitution = _in_symbols(solved, working), _in_numbers(solved, working)
    written = part.spec.idea, part.spec.formula, part.spec.substitution
    texts = [
        variant.text(own) if own else made for own, made in zip(written, (idea, formula, substitution), strict=True)
    ]
    return [Step(name, text) for name, text in zip(("Idea", "Formula", "Substitute"), texts, strict=True) if text]


def _in_symbols(solved: SolvedPart, working: Node) -> Rich:
    problem = solved.part.problem
    named = with_parts(working, lambda id: label(problem.part(id)) or Name(f"answer_{id}"))
    line: list[str | Node] = [_equation(label(solved.part), named)]
    for index, name in enumerate(name for name in problem.spec.let if name in names(working)):
        line += " and " if index else ", where ", Op("=", Name(name), parse(problem.spec.let[name]))
    return tuple(line)


def _in_numbers(solved: SolvedPart, working: Node) -> Rich:
    variant, name = solved.variant, label(solved.part)
    numbers = variant.with_numbers(with_parts(working, lambda id: value_tree(variant.part(id))), 6)
    return (_equation(name and _label_in_numbers(solved, name), numbers),)


def _label_in_numbers(solved: SolvedPart, name: Node) -> Node:
    """R(t₁) as R(100). The T of P(t₁ < T) is the life, whatever the parameters are called."""
    return solved.variant.with_numbers(name, 6) if isinstance(name, Call) else name


def value_tree(solved: SolvedPart) -> Node:
    if solved.part.kind is PartKind.FORMULA:
        return folded(solved.formula, 6)
    return shown(solved.value, solved.part.is_probability)


def answer(solved: SolvedPart, digits: int = SHOWN_DIGITS) -> Rich:
    part = solved.part
    if part.kind is PartKind.CHOICE:
        return (solved.reference.choice,)
    if part.kind is PartKind.FORMULA:
        return (value_tree(solved),)
    tree = shown(solved.value, part.is_probability, digits)
    return (tree, f" {part.unit}") if part.unit else (tree,)


def _result(solved: SolvedPart) -> Rich:
    (first, *rest), name = answer(solved), label(solved.part)
    if isinstance(first, str):
        return (first,)
    near_one = (
        solved.part.kind is PartKind.NUMBER and solved.part.is_probability and Decimal("0.9999") < solved.value < 1
    )
    if near_one and not isinstance(first, Op):
        first = Op("=", first, Op("-", ONE, shown(WIDE.subtract(1, solved.value), count=4)))
    return (_equation(name and _label_in_numbers(solved, name), first), *rest)


def conclusion(solved: SolvedPart) -> list[Step]:
    note = solved.part.spec.note
    return [Step("Result", _result(solved)), *([Step("Note", solved.variant.text(note))] if note else [])]


def worked(solved: SolvedPart) -> list[Step]:
    return [*hints(solved), *conclusion(solved)]
