"""The reply to "why": more on the last verdict, and the idea behind the part. It gives no open part's answer away."""

from tutor.bank.loading import Bank
from tutor.bank.problem import PartKind
from tutor.bank.schema import DEFAULT_MISTAKE_CODE
from tutor.bank.template import RichText
from tutor.diagnosis.catalogue import describe_cause
from tutor.expressions.tree import Call, walk
from tutor.grading.marker import Judgement, Marker
from tutor.grading.verdict import SLIP, Verdict
from tutor.render import solution
from tutor.render.document import Block, LabelledList
from tutor.render.errata import errata_blocks
from tutor.render.results import VERDICT_LEADS
from tutor.solutions.hints import first_hint_line
from tutor.solutions.worked_solution import LabelledText

_QUERY_MEANINGS = {
    "R": "The reliability R(t) is the chance of still working at time t. It starts at 1, and can only fall.",
    "F": "F(t) = 1 − R(t) is the chance of having failed by time t. It starts at 0, and can only rise.",
    "f": "The density f(t) is the share of all the units that fail per unit of time at age t. It is the slope of F(t).",
    "h": "The hazard h(t) = f(t)/R(t) is the rate of failure among the units that are still working at age t.",
    "H": "The cumulative hazard H(t) is the area under the hazard so far, and R(t) = exp(−H(t)).",
    "life": "A design life is the time at which R(t) has fallen to the target. A higher target gives a shorter life.",
    "mttf": "The mean time to failure is the average life of many units. It is the area under R(t).",
    "median": "The median life is the time by which half of the units have failed.",
    "mode": "The mode is the age at which the density of failures is highest.",
    "variance": "The variance is the mean squared distance of a life from the mean life, so its unit is time squared.",
    "sd": "The standard deviation is the square root of the variance, and has the unit of the life itself.",
    "rate": "A failure rate is failures per unit of working time. When it is constant, it is 1 over the mean life.",
    "trend": "The trend is that of the hazard h(t), the risk to a unit that has survived so far, and not that of R(t).",
    "availability": "Availability is the chance that a repairable unit is working at a given moment.",
    "maintainability": "Maintainability is the chance that a repair is finished within a given time.",
}
_CONDITIONAL_MEANING = "It has already survived to some age, so only the units that got that far count."
_VERDICT_MEANINGS = {
    Verdict.CORRECT: "It agrees with the answer that was worked out for this problem.",
    Verdict.CARRIED: "An earlier answer of yours was off, but this part is worked rightly from it. "
    "One slip is not charged twice.",
    Verdict.IMPRECISE: "The method may well be right, but too few digits were kept to tell. It cost nothing. "
    'Keep four digits or more on the way, or let "calc" and "ans" carry them all.',
    Verdict.ERRATUM: "It is what the text prints, and the text is wrong here. It cost nothing. Work it out afresh.",
    Verdict.UNREADABLE: "It could not be read, so it was not marked, and cost nothing.",
    Verdict.BLANK: "Nothing was given, so nothing was marked.",
    Verdict.BY_HAND: "The tutor cannot judge a written answer, so it counts neither for you nor against you.",
}
WHAT_TO_TYPE = {
    PartKind.NUMBER: "A number or some arithmetic, such as 0.25, 25%, 2.5e-4 or exp(-1.5). A unit may follow.",
    PartKind.FORMULA: "A formula as on a calculator, such as 3t^2/(1 + t). Use ^ for a power, exp(x) for e to the "
    "power x, and brackets freely. Spell a Greek letter out, as in lambda, and type a subscript in line, as in t0.",
    PartKind.CHOICE: "The number of a choice, or its words.",
    PartKind.SEVERAL_CHOICES: "The numbers or the words of all the choices that apply, with commas between them.",
    PartKind.INTERVAL: "Two numbers, the lower first, such as 10 to 25 or (10, 25). A unit may follow.",
    PartKind.SETS: "Each set in braces, with the units' names as the problem gives them, such as {X}, {Y, Z}.",
    PartKind.BY_HAND: "Your answer, in your own words.",
}
_MAX_CHARACTERS_QUOTED = 200  # of an answer that could not be read, which may be of any length


def explain_verdict(bank: Bank, marker: Marker, text: str, judgement: Judgement, is_over: bool) -> list[Block]:
    """Return the document blocks that reply to "why" in a quiz: why the answer `text` was marked as it was.

    They also say what the quantity asked for means, if it is a standard one. If the part `is_over`, they end with its
    worked solution and errata. If not, they give the opening of its first hint or, for an answer that could not be
    read, only what to type.
    """
    solved = marker.solved
    verdict_label, _ = VERDICT_LEADS[judgement.verdict]
    reason = _VERDICT_MEANINGS.get(judgement.verdict) or _why_incorrect(judgement, solved.part.kind)
    rows: list[LabelledText] = [
        ("You gave", (f"{judgement.read_as or text[:_MAX_CHARACTERS_QUOTED]}, for ({solved.id})",)),
        (verdict_label.rstrip("."), (reason,)),
    ]
    if judgement.verdict is Verdict.UNREADABLE and not is_over:
        return [LabelledList([*rows, ("What to type", (WHAT_TO_TYPE[solved.part.kind],))])]
    if meaning := _meaning_of_quantity(marker):
        rows.append(("Meaning", (meaning,)))
    if is_over:
        return [*solution.worked_solution_blocks(solved, before=rows), *errata_blocks(bank, solved.variant, solved.id)]
    if idea := idea_to_explain(marker, judgement):
        rows.append(("Idea", idea))
    return [LabelledList([*rows, ("Next", ('Try again. If you are stuck, "hint" and "steps" take you further.',))])]


def idea_to_explain(marker: Marker, judgement: Judgement) -> RichText | None:
    """Return the opening line of a part's first hint, which "why" shows while the student may still answer.

    Return None if the judged answer could not be read.
    """
    return None if judgement.verdict is Verdict.UNREADABLE else first_hint_line(marker.solved)


def _why_incorrect(judgement: Judgement, kind: PartKind) -> str:
    if judgement.mistake is None and kind in (PartKind.SETS, PartKind.SEVERAL_CHOICES):
        return judgement.feedback
    if judgement.mistake is None:
        advice = "None of the usual slips leads to it, so check the method first, and then each number put in."
        return f"{judgement.feedback} {advice}"
    if not judgement.is_mistake_certain:
        return f"More than one slip leads to it. {judgement.feedback}"
    if judgement.mistake == DEFAULT_MISTAKE_CODE:
        return judgement.feedback
    if judgement.mistake == SLIP:
        return f"It comes of {describe_cause(SLIP)}. {judgement.feedback}"
    return f"It is what comes of a known slip: {describe_cause(judgement.mistake)}. {judgement.feedback}"


def _meaning_of_quantity(marker: Marker) -> str:
    """Return what the quantity asked for means, if the part asks for a single standard one. Otherwise it is empty."""
    asked = marker.part.unconverted_query
    if not isinstance(asked, Call) or asked.name not in _QUERY_MEANINGS:
        return ""
    is_conditional = any(isinstance(node, Call) and node.keyword("age") for node in walk(asked))
    return f"{_QUERY_MEANINGS[asked.name]} {_CONDITIONAL_MEANING}" if is_conditional else _QUERY_MEANINGS[asked.name]
