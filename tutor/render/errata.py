"""The texts' errors as they are shown: beside a problem, and as a list."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from tutor.bank.library import Bank
from tutor.bank.template import Rich
from tutor.bank.variant import Variant
from tutor.grading.errata import Flag, problem_errata
from tutor.render import solution
from tutor.render.document import Block, Facts, Heading, Paragraph, say

_KIND_TITLES = {
    "answer": "the printed answer is wrong",
    "working": "a slip in the working; the answer stands",
    "statement": "the statement is wrong",
    "theory": "an error in the theory",
}


def corrected(bank: Bank, flag: Flag) -> Rich:
    if flag.corrected or not (flag.problem and flag.part):
        return flag.corrected or ()
    solved = Variant(bank.problem(flag.problem), cached=True).part(flag.part)
    return solution.answer(solved) if flag.changes_answer else solution.answer(solved, digits=8)


def explanation(flag: Flag) -> Rich:
    doubt = " This may be a fault of the copy that was checked, and not the author's."
    return (*flag.explanation, doubt) if flag.copy else flag.explanation


def erratum(bank: Bank, flag: Flag) -> Facts:
    rows = [("Printed", flag.printed), ("Right", corrected(bank, flag)), ("Why", explanation(flag))]
    return Facts(rows, f"Erratum: {_KIND_TITLES[flag.kind]}")


def _slip(bank: Bank, flag: Flag) -> Paragraph:
    return Paragraph(
        ("Slip in the text: “", *flag.printed, "” for “", *corrected(bank, flag), "”. Its answer stands."), tone="quiet"
    )


def errata_of(
    bank: Bank, variant: Variant, part: str | None, warnings: bool = False, brief: bool = False
) -> list[Block]:
    """A part's errata, or (for None) the problem's own: those to warn of, or else the rest.

    `brief` gives a slip in the working one line. With fresh numbers, the text's own are never shown.
    """
    spec = variant.problem.spec
    is_listed = any((each.part or None) == part for each in spec.errata)
    if not is_listed and not (part and variant.part(part).part.spec.erratum):
        return []
    flags = [flag for flag in problem_errata(bank, variant.problem, [part]) if part or flag.is_warning == warnings]
    if variant.is_textbook:
        return [_slip(bank, flag) if brief and _is_slip(flag) else erratum(bank, flag) for flag in flags]
    if all(map(_is_slip, flags)):
        return []
    what = "this part" if part else "this problem"
    return [
        say(f"The text's own version of {what} has an error; this one does not. See the errata of {spec.id}.", "quiet")
    ]


def _is_slip(flag: Flag) -> bool:
    return flag.kind == "working" and not flag.changes_answer


def errata_list(bank: Bank, flags: Sequence[Flag]) -> Iterator[Block]:
    for kind, title in _KIND_TITLES.items():
        chosen = [flag for flag in flags if flag.kind == kind]
        if chosen:
            yield Heading(title.capitalize(), 2)
        for flag in chosen:
            name = flag.id if flag.problem is None else flag.problem + (f" ({flag.part})" if flag.part else "")
            yield say(flag.source, "quiet", name)
            yield replace(erratum(bank, flag), title="")
