"""Finds the last result that a working states, which is the one that is marked, whatever the student calls it.

A line that calculates or states a new value is never passed over, whatever its words. It is the result or, if it may
be only an aside, the working is read both with and without it. A value is new unless the problem gives it, or an
earlier line has it. If the last result cannot be read, or is one of several that are offered, the working is refused.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import islice

from msgspec.structs import replace

from tutor.answers.english.context import PartContext
from tutor.answers.found import FoundResult
from tutor.answers.working.chains import Chain, read_chains
from tutor.answers.working.lines import WorkingLine, split_lines, split_outside_brackets, split_statements
from tutor.answers.working.remarks import (
    ANSWER,
    ARITHMETIC,
    CHANGE,
    CHECK,
    CONCLUDES,
    CONDITION,
    DOUBT,
    NUMBER,
    are_givens,
    drop_contrasts,
    find_numbers,
    may_be_aside,
    parse_numbers,
)
from tutor.answers.working.rivals import ResultComparer, rounds_to
from tutor.answers.working.terms import Term
from tutor.bank.variant import SolvedPart
from tutor.errors import quoted
from tutor.expressions.errors import MathError, SeveralResultsError
from tutor.expressions.reading import Reading
from tutor.expressions.tree import Node, names, substitute, walk

_ALTERNATIVE = re.compile(
    r"(?i)^\W*(?:or(?! with| gate| of)|alternatively|otherwise|either(?! ?[=:]|[a-z ]*[=:] ?\S+ ?[-+])|else)\b|\bor\W*$"
)
_OR_LABEL = re.compile(r"(?:[^:=]*\bOR\b[^:=]*|[Oo]r ?):")
_SUM_OR_PRODUCT = re.compile(r"[\d)] ?[+*×·x] ?[\d(.]|\) ?\(")
# These doubt a result, except in the label of a calculation: "A or B: 1 - 0.1*0.2 = 0.98".
_WORDS_OF_LABELS = re.compile(r"(?i)\b(?:or|not(?! *$)|no|nor|never|under|above|below|between|half|double|than)\b")
_LEADS_TO_VALUE = re.compile(r"<?[-=]+>|[→⇒]|(?<![<>!/=])=(?![/=])|[≈≃≅]")
_BETWEEN_CLAUSES = re.compile(r"(?i)[,.] | (?:and|but|so|then) ")
_DEFINITION = re.compile(r"\W*\w+ ([^\W\d]\w*) ?=.*")
_ENDS_WITH_CONDITION = re.compile(r"(?i)[\d%a-z],? \(?(?:at|for|when|where|with|since|because|as|after|if) \S+ ?$")
_START_OF_REMARK = re.compile(
    r"(?i)\s+(?:[(\[](?=[^\W\d]{2})|#|//|<-|←|[-–—]+ (?=[a-z]{2})|[✓✔✅∎□])|[,.] (?=[a-z])|\n"
    r"| (?=(?:for|of|in|at|to|on|which|that|with|from|because|since|as|before|until|after|using|so) \w)"
)
_HEDGE = re.compile(r"(?i)\b(?:maybe|perhaps|possibly|might|could be|guess)\b")
_BOUND_ASKED_FOR = re.compile(r"(?i)\bat (?:least|most) $")
_SEVERAL_RESULTS = "This offers more than one result. End with the one that is your answer."
_MOST_ASIDES = 3  # with new values, after a result. Each is marked too
_MOST_NODES = 400  # names are written into each other, so a result could grow exponentially

ReadStatement = Callable[[str], Reading]  # reads one statement, in words or not. It raises MathError if it cannot


class ResultFinder:
    """Finds the final result, which is the one to mark, in a student's calculation of several steps.

    For "x = 75/1750; R = exp(-x) = 0.958" it is 0.958. It serves one numeric or formula part. `read_statement` parses a
    single statement.
    """

    def __init__(self, solved: SolvedPart, read_statement: ReadStatement) -> None:
        self._solved, self._part = solved, solved.part
        self._context = PartContext(solved)
        self._comparer = ResultComparer(self._context)
        self._read_statement = read_statement

    def find(self, text: str) -> FoundResult:
        """Return the last result of a working, which may have its statements on one line or on several.

        Raise MathError if there is none, if it cannot be read, or if another result is offered beside it.
        """
        lines = split_lines(text)
        if is_one_line := len(lines) < 2:
            try:
                return FoundResult(self._read_statement(text), text)
            except SeveralResultsError:
                lines = self._split_last_result(lines) if lines else lines
                if len(lines) < 2 or _has_doubt(lines[:-1]):
                    raise
        else:
            lines = self._split_last_result(lines)
        return self._find_in(lines, read_chains(tuple(lines), self._solved), is_strict=is_one_line)

    def _split_last_result(self, lines: list[WorkingLine]) -> list[WorkingLine]:
        """Return the lines, with that of the result cut into its statements if it gives several results."""
        index = self._find_result_index(lines)
        texts = [line.text for line in lines]
        if len(statements := split_statements(texts[index])) > 1:
            try:
                self._read_statement(texts[index])
            except MathError as error:
                if isinstance(error, SeveralResultsError):
                    texts[index : index + 1] = statements
                    return [WorkingLine(number, text) for number, text in enumerate(texts, 1)]
        return lines

    def _find_in(self, lines: Sequence[WorkingLine], chains: list[Chain], is_strict: bool) -> FoundResult:
        """Return the last result of these lines, with the one before it if the last may be an aside.

        `chains` are those of the whole working, which may have more lines. With `is_strict`, which is for an answer on
        one line, the result's own words are checked as a sentence's are.
        """
        index = self._find_result_index(lines)
        line, comparer = lines[index], self._comparer
        chains = [chain for chain in chains if chain.terms[0].line <= line.number]
        result, is_restated = self._read_last(lines, index, chains, is_strict)
        before = [chain for chain in chains if chain.terms[-1].line < line.number]
        own = chains[len(before) :]
        if is_restated or not before or comparer.is_step(before[-1]):
            return result
        is_worded_as_aside = may_be_aside(line.text)
        if is_worded_as_aside or comparer.is_afterthought(line.text, result.reading, own, before):
            earlier = self._find_in(lines[:index], before, is_strict)
            if len(earlier.rivals) >= _MOST_ASIDES:
                raise MathError(_SEVERAL_RESULTS)
            likelier, other = (earlier, result) if is_worded_as_aside else (result, earlier)
            return replace(likelier, rivals=(*earlier.rivals, other))
        if comparer.may_stand_apart(line.text, result.reading, own, before):
            return replace(result, others=(*result.others, before[-1].terms[-1].text))
        return result

    def _read_last(
        self, lines: Sequence[WorkingLine], index: int, chains: list[Chain], is_strict: bool
    ) -> tuple[FoundResult, bool]:
        """Return the result on the line at `index`, and whether that line only gives the one before more roughly."""
        if self._offers_alternative(lines, index):
            raise MathError(_SEVERAL_RESULTS)
        line, remarks = lines[index], [later.text for later in lines[index + 1 :]]
        comments = [text for text in remarks if is_strict or not self._is_beside_result(text)]
        reading, source = self._read_by_names(line, comments, chains) or self._read_result(
            line, comments, chains, is_strict
        )
        has_own_chain = chains and chains[-1].terms[-1].line == line.number
        *earlier, own = chains if has_own_chain else [*chains, Chain()]
        self._comparer.refuse_rivals(reading, own, earlier)
        if exact := self._comparer.find_unrounded(reading, own, earlier):
            reading, source = Reading(exact.tree, exact.unit or reading.unit), exact.text
        repeated = tuple(find_numbers(", ".join(map(_keep_results, remarks))))
        return FoundResult(reading, source, others=repeated), exact is not None

    # Which line has the result

    def _find_result_index(self, lines: Sequence[WorkingLine]) -> int:
        """Return the index of the last line that is not a remark, or 0 if they all are."""
        return next((n for n in reversed(range(len(lines))) if not self._is_remark(lines[n].text, lines[:n])), 0)

    def _is_remark(self, text: str, earlier: Sequence[WorkingLine]) -> bool:
        """Return whether a line has no new value, and does not put an old one forward as the answer."""
        stated = _keep_results(text)
        numbers = find_numbers(stated)
        if earlier and self._is_condition(text, earlier[-1].text):
            return True
        if self._is_calculation(text, stated) or not all(self._is_old(number, earlier) for number in numbers):
            return False
        if not numbers or (may_be_aside(text) and not ANSWER.search(text)):
            return True
        is_prose = stated == text and len(re.findall(r"[^\W\d]{2,}", text)) > 2
        return is_prose and are_givens(self._context, numbers) and not self._may_state_answer(text)

    def _is_condition(self, text: str, before: str) -> bool:
        """Return whether a line is only a condition on the line before it, and so is read together with that.

        It has only givens, as "for t ≥ 0" has, or it defines a name in a formula, as "where k = 0.5" may.
        """
        if not CONDITION.match(text) or re.search(r"[:,] ", text):
            return False
        definition = _DEFINITION.fullmatch(text)
        if self._context.is_formula and definition and definition[1] in before.rpartition("=")[2]:
            return True
        has_only_givens = all(self._is_old(number, ()) for number in find_numbers(text))
        return has_only_givens and not self._is_calculation(text, _keep_results(text))

    def _is_calculation(self, text: str, stated: str) -> bool:
        """Return whether a line leaves its value to be worked out, as "R = exp(-x)" does. `stated` is its last side."""
        is_only_symbols = any(map(str.isalpha, stated)) and not re.search(r"[^\W\d]{2}|\d", stated)
        return bool(ARITHMETIC.search(stated) or (is_only_symbols and ("=" in text or self._context.is_formula)))

    def _is_old(self, number: str, earlier: Sequence[WorkingLine]) -> bool:
        """Return whether a number is 0, 1, a given or a number on an earlier line, but for rounding or a percent."""
        typed = parse_numbers([other for line in earlier for other in NUMBER.findall(line.text)])
        for value in parse_numbers([number]):
            rounded = Decimal(f"{value:.3g}")
            if rounded in (0, 1) or any(self._context.is_given(form, None) for form in (value, rounded, value / 100)):
                return True
            return any(rounds_to(old, form) for old in typed for form in (value, value.scaleb(-2)))
        return False

    def _may_state_answer(self, text: str) -> bool:
        """Return whether a line of words states, or ends with, a value of the kind asked for: "so we need 5 units"."""
        ending = text.rstrip(".").split()[-1] if drop_contrasts(text) == text else ""
        for statement in (text, ending):
            with suppress(MathError):
                return self._comparer.is_of_kind_asked(self._read_statement(statement))
        return False

    # Reading that line

    def _read_by_names(self, line: WorkingLine, remarks: list[str], chains: list[Chain]) -> tuple[Reading, str] | None:
        """Return a result that ends in the student's own names, as "R = exp(-x)" does, with no text; or else None."""
        last = chains[-1].terms[-1] if chains and not chains[-1].is_broken else None
        if not (last and last.sources and last.line == line.number and line.text.rstrip(". ")[-1:] == last.text[-1]):
            return None
        is_plain = not DOUBT.search(_without_brackets(line.text)) and all(map(self._is_harmless, remarks))
        return (Reading(tree, last.unit), "") if is_plain and (tree := self._expand(last)) else None

    def _read_result(
        self, line: WorkingLine, remarks: list[str], chains: list[Chain], is_strict: bool
    ) -> tuple[Reading, str]:
        """Read the line as any one answer is read. Unless `is_strict`, its label and harmless comments may go."""
        in_brackets = re.fullmatch(r"\(([^()]*)\)", line.text)
        whole = "\n".join([in_brackets[1] if in_brackets else line.text, *remarks])
        try:
            return self._read_statement(whole), whole
        except MathError as error:
            for text in () if is_strict else self._shorten(line.text, remarks, chains):
                with suppress(MathError):
                    return self._read_statement(text), text
            raise MathError(f"The last result, {quoted(line.text)}, is not clear. {error.reason}") from None

    def _expand(self, term: Term) -> Node | None:
        """Return a term with the student's own names written out, or None if it would still lack a number."""
        trees: dict[str, Node] = {}

        def write_out(term: Term) -> bool:
            if term.key not in trees and all(map(write_out, term.sources.values())):
                tree = substitute(term.tree, trees)
                if next(islice(walk(tree), _MOST_NODES, None), None) is None:
                    trees[term.key] = tree
            is_converted = term.unit and (term.unit.base != self._part.problem.time_unit.base or term.unit.amount != 1)
            return term.key in trees and not (is_converted and term is not result)

        result, allowed = term, {"e", "pi", *dict(self._part.vocabulary).values()}
        return trees[term.key] if write_out(term) and names(trees[term.key]) <= allowed else None

    def _shorten(self, text: str, remarks: list[str], chains: list[Chain]) -> Iterator[str]:
        """Yield the line's last value with ever fewer of the words after it, unless a word left out casts doubt."""
        start = self._find_value(text, chains)
        if start is None or DOUBT.search(_without_label_words(text[:start])):
            return
        rest = "\n".join([text[start:].strip(), *remarks])
        yield rest
        for comment in reversed(list(islice(_START_OF_REMARK.finditer(rest), 8))):
            if self._is_harmless(drop_contrasts(rest[comment.start() :])):
                yield rest[: comment.start()]

    def _find_value(self, text: str, chains: list[Chain]) -> int | None:
        """Return where a line's result starts: after its last "=", or at a number that the working has reached."""
        *before, (_, value) = split_outside_brackets(text, _LEADS_TO_VALUE)
        if before:
            is_condition = len(before) > 1 and _ENDS_WITH_CONDITION.search(before[-1][1])
            return None if is_condition else text.rindex(value)
        if label := re.match(r"[^\d:]+: *", text):
            return label.end()
        numbers = [number for number in NUMBER.finditer(text) if not are_givens(self._context, [number[0]])]
        reached = any(chain.terms[-1].numeral and len(chain.terms) > 1 for chain in chains[-2:])
        if not (numbers and reached) or CHANGE.search(text[: numbers[0].start()].rstrip("-") + "_"):
            return None
        lead = text[: numbers[0].start()]
        bound = _BOUND_ASKED_FOR.search(lead)
        return bound.start() if bound else len(lead) if re.search(r"(?:^|[^\W\d],? |[~$])$", lead) else None

    def _is_harmless(self, comment: str) -> bool:
        """Return whether a comment neither doubts nor changes the result, and has no number but the givens."""
        words = re.sub(r"(?<=\d) ?(?:%|(?:days|weeks|months|years)\b)", "", comment)
        return not (DOUBT.search(comment) or CHANGE.search(words)) and are_givens(self._context, find_numbers(comment))

    def _is_beside_result(self, remark: str) -> bool:
        """Return whether a remark is a check, or compares or denies something else, so that it need not be read."""
        if CHECK.match(remark):
            return not DOUBT.search(drop_contrasts(remark))
        return (rest := drop_contrasts(remark)) != remark and self._is_harmless(rest)

    def _offers_alternative(self, lines: Sequence[WorkingLine], index: int) -> bool:
        """Return whether the words of a working set another value beside the result on the line at `index`.

        "Or" and "maybe" do so. So does a list of numbers with no calculation and no conclusion.
        """
        for near in range(max(0, index - 1), len(lines)):
            if _ALTERNATIVE.search(lines[near].text) and not _is_or_gate(lines[:near], lines[near : index + 1]):
                return True
        last = lines[index].text
        numbers = {line.text: set(NUMBER.findall(line.text)) - set(NUMBER.findall(last)) for line in lines[:index]}
        others = [text for text, new in numbers.items() if not are_givens(self._context, list(new))]
        is_list = not any(CONCLUDES.search(line.text) or line.text.startswith("giv") for line in lines[1:])
        is_list &= not any(re.search(r"[=≈→>*/×^+:]", line.text) for line in lines)
        return bool(others) and (is_list or any(map(_HEDGE.search, others)))


def _is_or_gate(before: Sequence[WorkingLine], lines: Sequence[WorkingLine]) -> bool:
    """Return whether some lines that open with a label such as "OR:" work out a gate, and offer no other answer.

    They do if they add or multiply, and use the last value in the lines `before`, or its complement. Another answer
    would not build on the one that it replaces.
    """
    if not (lines and _OR_LABEL.match(lines[0].text)):
        return False
    formulas = [side for line in lines for side in _LEADS_TO_VALUE.split(line.text) if _SUM_OR_PRODUCT.search(side)]
    earlier = parse_numbers([number for line in before for number in NUMBER.findall(line.text)])
    if not (formulas and earlier):
        return bool(formulas)
    inputs = set(parse_numbers(NUMBER.findall(" ".join(formulas)))) - {0, 1}
    return any(rounds_to(value, used) for value in (earlier[-1], 1 - earlier[-1]) for used in inputs)


def _has_doubt(lines: Sequence[WorkingLine]) -> bool:
    """Return whether any of these lines has a word that doubts or denies, outside the label of a calculation."""
    return any(DOUBT.search(_without_label_words(line.text)) for line in lines)


def _keep_results(text: str) -> str:
    """Return a line without what stands before an "=" in the same clause, which only leads up to a value."""
    clauses = [clause for _, clause in split_outside_brackets(text, _BETWEEN_CLAUSES)]
    results = [_LEADS_TO_VALUE.split(clause.lstrip("-> "))[-1] for clause in clauses]
    return ", ".join(results) if _LEADS_TO_VALUE.search(text.lstrip("-> ")) else text


def _without_brackets(text: str) -> str:
    """Return a text without the arguments of its labels, so that the "no" of "P(no failure)" is not a denial."""
    return re.sub(r"(?<=\w)\([^()]*\)", "", text)


def _without_label_words(lead: str) -> str:
    """Return what leads up to a result, without the words of its label if some arithmetic follows that label."""
    lead = _without_brackets(lead)
    label = re.match(r"((?:[^\d:=]|\d(?![.,]?\d))*)[:=](?=.*[\d)] ?[-+*/^×x−])", lead)
    return _WORDS_OF_LABELS.sub("", label[1]) + lead[label.end(1) :] if label else lead
