"""Cuts the lines of a working into chains: runs of terms that are said to be equal, such as "R = exp(-x) = 0.958"."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from tutor.answers.working.lines import WorkingLine, split_outside_brackets
from tutor.answers.working.terms import OPERATION_WORDS, Joint, Term, TermReader, is_label, normalise_name
from tutor.bank.variant import SolvedPart
from tutor.expressions.errors import MathError
from tutor.expressions.syntax.cleaning import to_keyboard_text
from tutor.expressions.syntax.traced import TracedText

_ROUGHLY = re.compile(r"[≈≃≅]|\\approx|~=|=~|(?<![\w(]) ?= ?(?:~|about |approx\w*\.? |roughly )")
_COMMENT_SIGN = re.compile(r"(?:^|\s)(?:#|//|<--?\s|←|--\s(?=[^\W\d]))")
_ARROW = re.compile(r"<?[-=]+>")
_BETWEEN_CHAINS = re.compile(
    r"(?i), |\. (?=\D)|(?<!\d):(?!=)|: |<?[-=]+>"
    r"|\b(?:and|but|or|so|then|thus|hence|therefore|giving|where|with|when|since|because|while|i\.e\.?)(?= |,)"
    r"(?! gate)"
)
_RELATION = re.compile(r"[<>!/]=|=/=|[<>≠]|:?=+|~")
_SAYS_EQUALS = re.compile(r"(?<=[\d)]),? (?:(?:which |that )?(?:is|gives|equals|makes|comes to)) (?=-?[\d.])")
_STATES_NUMBER = re.compile(  # "the table gives 0.0643", or "total 13.6 per hour"
    r"(?i)([^=]*\b(?:is|are|be|gives?|get|equals|makes|comes (?:to|out as)|total|sum))"
    r" (?:about )?(-?[\d.]+(?!\S*[(*/^]).*)"
)
_LEADING_WORDS = re.compile(r"(?i)^(?:(?:let|now|the|also|finally|first|next|take|use|using|given|we have|get) )+")
_MOST_TERMS = 300  # bounds the work on text that is nothing but signs


@dataclass(eq=False)
class Chain:
    """A run of expressions that a student's calculation says are equal, such as "R = exp(-x) = 0.958".

    There `label` is "R", and `terms` holds the other two, parsed. It may run over several lines.
    """

    label: str = ""
    terms: list[Term] = field(default_factory=list)  # only those that have a value
    is_broken: bool = False  # whether what came last could not be read, so that the last term may not be the result
    unread: tuple[str, int] | None = None  # the text and the line of a formula whose names had no values yet
    formula: Term | None = None  # that formula, with the values that later lines gave its names
    left_side: Term | None = None  # likewise the label, if that is a formula, as in "exp(-50/θ) = 0.95"


def read_chains(lines: tuple[WorkingLine, ...], solved: SolvedPart) -> list[Chain]:
    """Parse the lines of a student's calculation into its runs of equal expressions, in order.

    "x = 75/1750; R = exp(-x) = 0.958" gives two, labelled "x" and "R". A run in which no expression can be read is left
    out. Whether the equalities hold is not checked.
    """
    return [chain for chain in _read_all_chains(lines, solved) if chain.terms]


def read_opening_formulas(lines: tuple[WorkingLine, ...], solved: SolvedPart) -> list[tuple[str, Term]]:
    """Return the formulas that a student writes down before giving values to their symbols, as (label, formula).

    For "R = exp(-x); x = 0.04", that is "R" with the parsed exp(-x). One that still cannot be read after the last line
    is left out.
    """
    return [(chain.label, chain.formula) for chain in _read_all_chains(lines, solved) if chain.formula]


@lru_cache(maxsize=32)  # a working is read for its result, and again to be checked
def _read_all_chains(lines: tuple[WorkingLine, ...], solved: SolvedPart) -> list[Chain]:
    terms = TermReader(solved)
    reader = _ChainReader(terms)
    for line in lines:
        reader.add_line(line)
    for chain in reader.chains:
        chain.formula = terms.read_formula(*chain.unread) if chain.unread else None
        if chain.terms and chain.label and not is_label(chain.label):
            chain.left_side = terms.read_formula(chain.label, chain.terms[0].line)
    return reader.chains


def _is_number_in_label(term: Term, head: str) -> bool:
    """Return whether the term read from the text before an "=" is only part of a label, as in "2 pumps = 0.99"."""
    return term.numeral is not None and not term.unit and term.text != head


def _may_lack_operand(head: str, lead: str, separator: str) -> bool:
    """Return whether the arithmetic in `head` may use something before it, as in "0.9 and 0.8*0.7 = 0.504"."""
    follows_number = lead[-1:].isdigit() and not separator.startswith(":")
    return bool(follows_number or OPERATION_WORDS.search(lead) or re.match(r"[+*/x-] ", head))


class _ChainReader:
    """Builds the chains of a working, one line at a time."""

    def __init__(self, terms: TermReader) -> None:
        self.chains: list[Chain] = []
        self._terms = terms
        self._pieces_left = _MOST_TERMS
        self._can_continue = False  # whether it is clear which chain a line that starts with "=" would go on with

    def add_line(self, line: WorkingLine) -> None:
        """Add the statements of a line. One that starts with "=" goes on with the chain before it."""
        uncommented = _COMMENT_SIGN.split(line.text)[0]
        try:
            text = to_keyboard_text(TracedText.from_source(_ROUGHLY.sub(" ~ ", uncommented))).text
        except MathError:
            self.chains.append(Chain())
            return
        if text.startswith(("=", "~")) and self.chains and not self._can_continue:
            self.chains[-1].is_broken = True
        chain_count = len(self.chains)
        self._add_statements(_SAYS_EQUALS.sub(" -> ", text.rstrip(".,")), line.number)
        is_cell_formula = text.startswith("=") and not (chain_count and self._can_continue)
        added = sum(bool(chain.label or chain.terms) for chain in self.chains[chain_count:])
        self._can_continue = added < 2 and not is_cell_formula

    def _add_statements(self, text: str, line: int) -> None:
        """Add each statement of a line. A number after an arrow goes on with the chain before it."""
        lead, pieces = "", list(split_outside_brackets(text, _BETWEEN_CHAINS))
        for (separator, statement), (next_separator, _) in pairwise([*pieces, ("", "")]):
            is_equation = _RELATION.search(statement) is not None
            if _ARROW.fullmatch(separator) and not is_equation and self.chains and re.match(r"-?[\d.]", statement):
                self._add_term(statement, line, Joint.IMPLIED)
            elif statement and (is_equation or not next_separator.startswith(":")):  # "0-200 h:" is only a label
                self._add_statement(statement, line, lead, separator)
            lead = "" if is_equation else statement

    def _add_statement(self, statement: str, line: int, lead: str, separator: str) -> None:
        """Add a statement. `lead` is any text before `separator` on its line that is not an equation of its own."""
        (_, head), *rest = split_outside_brackets(statement, _RELATION)
        if head or not self.chains:
            self._begin_chain(head, line, has_more=bool(rest))
            chain = self.chains[-1]
            if separator.startswith(":") and not chain.label:
                chain.label = lead
            if chain.terms and _may_lack_operand(head, lead, separator):
                chain.terms[-1].is_certain = False
        for relation, text in rest:
            if relation.strip(":=~"):  # an inequality, whose two sides are not equal
                self.chains.append(Chain(label=relation))
            self._add_term(text, line, Joint.ROUGHLY if relation == "~" else Joint.EQUALS)
        chain = self.chains[-1]
        if is_label(chain.label) and (rest or chain.terms):
            self._terms.define(chain.label, chain.terms[-1] if chain.terms else None)

    def _begin_chain(self, head: str, line: int, has_more: bool) -> None:
        """Begin a chain with its label or first term, unless the label repeats that of a chain left unfinished."""
        label = _LEADING_WORDS.sub("", head)
        last = self.chains[-1] if self.chains else Chain()
        if has_more and is_label(label):
            is_unfinished = last.terms and last.terms[-1].numeral is None and not last.is_broken
            if is_unfinished and normalise_name(label) == normalise_name(last.label):
                last.is_broken = True  # so that the next term is joined to it only by implication
            else:
                self.chains.append(Chain(label))
            return
        self.chains.append(chain := Chain())
        self._add_term(head, line, Joint.EQUALS, is_first=True)
        if not chain.terms or (has_more and _is_number_in_label(chain.terms[0], head)):
            self.chains[-1] = Chain(label)
        if not (has_more or self.chains[-1].terms):
            self._add_stated_number(head, line)

    def _add_stated_number(self, words: str, line: int) -> None:
        """Add to the last chain the number that some words state, if they do, with those before it as its label."""
        if stated := _STATES_NUMBER.fullmatch(words):
            self._add_term(stated[2], line, Joint.EQUALS)
            for term in self.chains[-1].terms:
                self.chains[-1].label, term.is_certain = stated[1], False

    def _add_term(self, text: str, line: int, joint: Joint, is_first: bool = False) -> None:
        chain = self.chains[-1]
        self._pieces_left -= 1
        term = self._terms.read(text, line, is_first) if text and self._pieces_left > 0 else None
        if term:
            term.joint = Joint.IMPLIED if chain.is_broken and chain.terms else joint
            chain.terms.append(term)
        elif chain.label and not (chain.terms or chain.unread) and self._pieces_left > 0:
            chain.unread = text, line
        chain.is_broken = term is None
