"""Reads a number or a formula from a sentence: finds its values, picks the answer, and checks the words around it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from tutor.answers.english import lexicon
from tutor.answers.english.clauses import Clause, ClauseRole, split_into_clauses
from tutor.answers.english.context import PartContext
from tutor.answers.english.missing_fields import MULTIPLIER_SIGN, lacks_field_for_value
from tutor.answers.english.rewriting import normalise_sentence, normalise_values, remove_usual_domain
from tutor.answers.english.tokens import SentenceToken, tokenise
from tutor.answers.sentences.checks.bounds import check_bounds
from tutor.answers.sentences.checks.claims import check_claims
from tutor.answers.sentences.checks.comparisons import check_comparisons
from tutor.answers.sentences.checks.remarks import check_remarks
from tutor.answers.sentences.checks.sentence import AnswerSentence
from tutor.answers.sentences.checks.words import check_words
from tutor.answers.sentences.mentions import ValueMention, find_mentions
from tutor.answers.sentences.parsed_value import ParsedValue
from tutor.answers.sentences.selection import RivalValuesError, select_answer
from tutor.answers.sentences.student_names import StudentNames, collect_definitions, define_other_letter
from tutor.bank.variant import SolvedPart
from tutor.expressions.errors import MathError, SeveralResultsError
from tutor.expressions.limits import MAX_PIECES
from tutor.expressions.reading import read
from tutor.expressions.syntax.parser import SEVERAL_VALUES
from tutor.expressions.syntax.traced import TracedText

_CHECKS = (check_words, check_bounds, check_claims, check_remarks, check_comparisons)
_SYMBOL = re.compile(r"(?:1/)?[^\W\d]\w*(?:\([^()]*\))?")  # R(100), or 1/λ
_RESULT_INTRODUCERS = lexicon.CONCLUSION_OPENERS | lexicon.LINKING_VERBS
_SINGLE_DIGIT_COARSENESS = 0.1  # only a value with one significant digit is coarser than this


class SentenceReader:
    """Extracts the number or formula from an answer written as a sentence, such as "it lasts about 500 hours".

    It serves one part, and does not mark. A sentence that hedges, denies or changes its value is refused.
    """

    def __init__(self, solved: SolvedPart) -> None:
        self.context = PartContext(solved)
        self.part = solved.part

    def read(self, typed: str) -> ParsedValue | None:
        """Return the value that a sentence gives as its answer, or None if none can be found in it.

        Raises MathError if there is one, but it is hedged, denied, changed or described as something else.
        """
        text = self._normalise(typed)
        if lacks_field_for_value(self.context, text.text):
            return None
        text = self._write_signs_as_words(text)
        tokens = list(map(self.context.correct_spelling, tokenise(text, self.part.vocabulary, self._is_plain_value)))
        clauses = split_into_clauses(tokens)
        values = dict(self._parse_values(tokens))
        mentions = find_mentions(clauses, values)

        try:
            answers = select_answer(self.context, clauses, mentions)
        except RivalValuesError as error:
            raise SeveralResultsError(SEVERAL_VALUES, text.origins[error.later.token.start]) from None
        if not answers:
            return None
        if _has_unparsed_result_after(answers[0], tokens, clauses, values):
            raise SeveralResultsError("The last value in this cannot be read. End with your answer as a plain value.")

        sentence = AnswerSentence(self.context, text, clauses, mentions, answers)
        for check in _CHECKS:
            check(sentence)
        return self._undo_coarse_rounding(answers[0], values)

    def _normalise(self, typed: str) -> TracedText:
        text = normalise_sentence(typed)
        if self.context.is_formula:
            text = remove_usual_domain(text)
        return normalise_values(text, self.part.unit, self.context.is_problem_noun)

    def _write_signs_as_words(self, text: TracedText) -> TracedText:
        """Write out the signs that say something about a value, so that they are not taken for its arithmetic."""
        if quantity := self.context.multiple_of:  # "0.693 × MTTF"
            names = "|".join(word for word, named in lexicon.QUANTITIES.items() if named == quantity)
            text = text.sub(rf"(?i)(?<=[\d)]) ?[*·x]? ?(?=(?:the )?(?:{names})\b)", " times ")
        if self.context.asks_for_factor:  # "78x faster"
            text = text.sub(MULTIPLIER_SIGN, " times")
        if self.context.asks_for_time:  # "44 hours/year"
            text = text.sub(r"(?<=[a-z]) ?/ ?(?=(?:yr|year|month|week|day|failure)\b)", " per ")
        return text.sub(r"(?<=\d)\+(?= [a-z]{3}|$)", " or more")  # "29+ units"

    def _is_plain_value(self, text: str) -> bool:
        """Return whether the expression parser reads the whole of a text as one value."""
        try:
            return not read(text, self.part.vocabulary, self.part.unit).in_context
        except MathError:
            return False

    def _parse_values(self, tokens: list[SentenceToken]) -> Iterator[tuple[SentenceToken, ParsedValue]]:
        """Yield each piece of mathematics that can be parsed, with its value. A label such as R(100) cannot."""
        pieces = [token for token in tokens if token.is_maths]
        if len(pieces) > MAX_PIECES:
            raise MathError(f"This has too many values in it: the limit is {MAX_PIECES}.")
        known = collect_definitions(self.part, tokens) if self.context.is_formula else StudentNames((), {})
        for token in pieces:
            value = self._parse(token.text, known)
            is_letter_among_words = token.text.isalpha() and len(tokens) > 1
            may_use_other_letter = self._lacks_variable(value) and not is_letter_among_words
            if may_use_other_letter and (with_letter := define_other_letter(self.part, token.text, known)):
                value = self._parse(token.text, with_letter)
            if value:
                yield token, value

    def _parse(self, text: str, known: StudentNames) -> ParsedValue | None:
        try:
            return ParsedValue(text, known.vocabulary, self.part.unit, known.definitions)
        except MathError:
            return None

    def _lacks_variable(self, value: ParsedValue | None) -> bool:
        """Return whether a formula is asked for, and this is unparsed (None) or does not have its variable."""
        variables = {"t"} if "t" in self.part.variables else self.part.variables
        return self.context.is_formula and (value is None or value.free_names.isdisjoint(variables))

    def _undo_coarse_rounding(self, answer: ValueMention, values: Mapping[SentenceToken, ParsedValue]) -> ParsedValue:
        """Return the answer's value, or the one before it in "0.9999988 ≈ 1", where the last is only a comment."""
        last = answer.value
        earlier = values.get(answer.clause.tokens[answer.index - 2]) if answer.ends_chain else None
        if earlier is None or self.part.is_count or last.coarseness <= _SINGLE_DIGIT_COARSENESS:
            return last
        is_like_number = bool(earlier.last_digit) and earlier.unit == last.unit
        return earlier if is_like_number and earlier.agrees_with(last, roughly=True) else last


def _has_unparsed_result_after(
    answer: ValueMention,
    tokens: list[SentenceToken],
    clauses: list[Clause],
    values: Mapping[SentenceToken, ParsedValue],
) -> bool:
    """Return whether the real result could not be parsed, as in "λ = 0.002, so MTTF = 50o". `answer` is then a step."""
    remarks = [clause for clause in clauses if clause.role is not ClauseRole.STATEMENT]
    later = tokens[tokens.index(answer.token) + 1 :]
    for before, token in pairwise(later):
        is_result = before.is_equals or before.word in _RESULT_INTRODUCERS
        continues_chain = before is later[0] and before.is_equals
        if is_result and token not in values and _is_meant_as_value(token, before.is_equals and not continues_chain):
            ends_sentence = token is later[-1] and not any(token in clause.tokens for clause in remarks)
            if continues_chain or ends_sentence:
                return True
    return False


def _is_meant_as_value(token: SentenceToken, is_right_side: bool) -> bool:
    """Return whether a token is mathematics and no label. One such as exp(-x) is a value only on the right of "="."""
    return token.is_maths and (is_right_side or not _SYMBOL.fullmatch(token.text))
