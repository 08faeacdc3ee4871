"""What the student was shown for one part, as far as it bears on reading a sentence. It never uses the reference."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property

from tutor.answers.english import lexicon
from tutor.answers.english.lexicon import (
    KNOWN,
    QUANTITIES,
    BoundDirection,
    SurvivalOutcome,
    find_base_form,
    find_typo_corrections,
    is_form_of,
    list_stems,
)
from tutor.answers.english.outcomes import find_outcomes
from tutor.answers.english.rewriting import is_unit_word, normalise_sentence, normalise_values
from tutor.answers.english.tokens import SentenceToken, tokenise
from tutor.bank.problem import PartKind
from tutor.bank.template import to_plain_text
from tutor.bank.variant import SolvedPart
from tutor.errors import TutorError
from tutor.expressions.errors import MathError
from tutor.expressions.evaluate import BoundedCalculator
from tutor.expressions.model_language import parse
from tutor.expressions.reading import read
from tutor.expressions.syntax.cleaning import to_keyboard_text as keyboard_text
from tutor.expressions.syntax.traced import TracedText
from tutor.expressions.tree import Call, Name, Node, Num, Op, function_name, walk
from tutor.expressions.units import Unit
from tutor.solver.queries import QUERIES, TREND

SIMPLE_TRENDS = ("increasing", "decreasing", "constant")  # the trends of a hazard that hold at every age

# The questions to which a bound is a fair answer.
_INVITES_BOUND = {
    BoundDirection.LOWER: (
        r"(?<!at )\b(?:least|smallest|fewest|minimum|shortest)\b|\bbeyond (?:what|which)|\bafter how"
        r"|\bmust\b.*\b(?:reach|achieve)|\b(?:how many|what total)\b.*\b(?:needed|required|enough)"
    ),
    BoundDirection.UPPER: (
        r"\b(?:largest|greatest|longest|maximum(?! likelihood))\b|\b(?:up to|within|until|by) what (?!factor)"
        r"|\bfor how long\b|\bdesign life\b|\bso that\b.*\b(?:last|survive)|\b(?:restore|repair)\b.*\b(?:meet|allow)"
    ),
}
_REPAIR_MODELS = (Name("repair"), Name("repair_time"))  # what an author calls a model of the time that a repair takes
_NAMES_REPAIR_TIME = (
    r"\b(?:mttr|mdt|down ?time|(?:repair|restoration) times?|times? to (?:repair|restore)"
    r"|repairs?(?: \w+){0,2} (?:takes?|done|finished|completed?))\b"
)
_NAMES_FAILURE_TIME = r"\b(?:mtbf|mttf|(?:between|to|until|before)(?: \w+){0,2} fail\w*)\b"
_TEMPLATE_MATHS = r"\$\$[^$]+\$\$|\$[^$]*\$|\{\{.*?\}\}"
_NUMBER = r"\d+(?:\.\d+)?(?:\*10\^\(-?\d+\)|%)?"
_OUTCOME_OF_QUERY = {
    **dict.fromkeys(("R", "availability", "maintainability", "reliability_lower"), SurvivalOutcome.SUCCESS),
    **dict.fromkeys(("F", "interference"), SurvivalOutcome.FAILURE),
}
_QUANTITY_OF_QUERY = {"h": "rate"} | {name: name for name in QUANTITIES.values()}
# The checks look for these words by their base forms alone, so "doubling" must become "double".
_MATCHED_BY_BASE_FORM = lexicon.DOUBTS | lexicon.HEDGES | lexicon.OPERATIONS | lexicon.DERIVATIONS
_SHORTEST_CORRECTED_WORD = 6  # letters. Among so many known words, a shorter one is one error away from several
_CONVERSION_TOLERANCE = 0.002  # relative. A given that is quoted in another unit has usually been rounded
_MOST_DISTINGUISHING_WORDS = 2  # two questions that differ by more are not the same question about two things


def find_weibull_trend(shape: float) -> str:
    """Return how the hazard of a Weibull life with this shape changes: "increasing", "decreasing" or "constant"."""
    if shape == 1:
        return "constant"
    return "increasing" if shape > 1 else "decreasing"


def find_quantity_of_query(query: Node) -> str | None:
    """Return the name of the quantity that a call to the solver computes, such as "rate" for h(100).

    The names are the headings in data/quantities.txt. The result is None for any other call or expression.
    """
    return _QUANTITY_OF_QUERY.get(function_name(query))


class PartContext:
    """What is known of one question, for interpreting an answer in English: its wording, numbers and quantity asked."""

    def __init__(self, solved: SolvedPart) -> None:
        self.variant = solved.variant
        self.part = solved.part
        self.is_formula = self.part.kind is PartKind.FORMULA
        self.ask = " ".join(self.part.wording.lower().split())  # the question, in lower case and on one line
        vars(self).update(solved.wording_facts)  # each takes the place of the cached property of that name

    # The problem's words

    @cached_property
    def problem_words(self) -> frozenset[str]:
        """The words of the title, the statement and all the questions, with their stems. An answer may repeat them."""
        spec = self.part.problem.spec
        return _collect_stems(" ".join([spec.title, spec.statement, *(part.ask for part in spec.parts)]))

    @cached_property
    def asked_words(self) -> frozenset[str]:
        """The words of this part's question, with their stems."""
        return _collect_stems(self.ask)

    @cached_property
    def neutral_words(self) -> frozenset[str]:
        """The words that elsewhere mean success or failure, but here only name the subject, as "repair" may."""
        declared = _collect_stems(" ".join(self.part.spec.neutral_words))
        return declared | (self.problem_words & {"repair"})

    def is_known_word(self, word: str) -> bool:
        """Return whether a word is in the general word lists, is in the problem's text, or is a unit."""
        return is_form_of(word, KNOWN) or is_form_of(word, self.problem_words) or is_unit_word(word)

    def is_problem_noun(self, word: str) -> bool:
        """Return whether a word is known only from the problem's text, and so probably names a thing in it."""
        return is_form_of(word, self.problem_words) and not is_form_of(word, KNOWN) and not is_unit_word(word)

    def correct_spelling(self, token: SentenceToken) -> SentenceToken:
        """Return a token with a typing error corrected, if only one known word can have been meant.

        A word that doubts or changes a value is also put in its base form: "doubling" becomes "double".
        """
        word = token.word
        if word not in KNOWN and (base_form := find_base_form(word, _MATCHED_BY_BASE_FORM)):
            return token._replace(text=base_form)
        if len(word) < _SHORTEST_CORRECTED_WORD or self.is_known_word(word):
            return token
        if lexicon.is_other_unit(word):  # "pounds" is no error for "rounds"
            return token
        correction = self._find_only_correction(word)
        if correction is None or is_unit_word(correction):
            return token
        if word.startswith("un") and not correction.startswith("u"):  # "unable" is no error for "enable"
            return token
        return token._replace(text=find_base_form(correction, _MATCHED_BY_BASE_FORM) or correction)

    def _find_only_correction(self, typed: str) -> str | None:
        """Return the known word that is one error away, or None unless all such words are forms of one word."""
        known = KNOWN | self.problem_words
        near = {word for stem in list_stems(typed) for word in find_typo_corrections(stem, known)}
        corrections = {word for word in near if len(word) >= _SHORTEST_CORRECTED_WORD}
        base_forms = {find_base_form(word, KNOWN) or list_stems(word)[-1] for word in corrections}
        return min(corrections) if len(base_forms) == 1 else None

    @cached_property
    def distinguishing_words(self) -> list[tuple[frozenset[str], frozenset[str]]]:
        """For each part that asks nearly the same as this: the names that only this has, and those that only it has.

        For "Find the MTTF of design A" beside "Find the MTTF of design B", the pair is ({"A"}, {"B"}).
        """
        own = self._find_names_of_things(self.part.spec.ask)
        others = (self._find_names_of_things(part.spec.ask) for part in self.part.problem.parts)
        pairs = ((own - other, other - own) for other in others)
        return [pair for pair in pairs if all(0 < len(names) <= _MOST_DISTINGUISHING_WORDS for names in pair)]

    def _find_names_of_things(self, ask: str) -> frozenset[str]:
        words = re.findall(r"(?<= )[A-Z]\b|\b[a-z]{3,}", re.sub(_TEMPLATE_MATHS, " ", ask))
        return frozenset(
            word for word in words if word.isupper() or self.is_problem_noun(word) or word in lexicon.SYSTEM_PIECES
        )

    # The problem's numbers

    @cached_property
    def parameters(self) -> dict[str, float]:
        """The variant's parameters that are single numbers, by name."""
        return {name: float(value) for name, value in self.variant.params.items() if isinstance(value, Decimal)}

    @cached_property
    def givens(self) -> Iterable[tuple[Decimal, Unit | None]]:
        """The numbers in the statement and the questions so far. Each is listed with any unit, and again without."""
        return self.find_givens(part.spec.ask for part in self.part.problem.parts[: self.part.position + 1])

    def find_givens(self, asks: Iterable[str]) -> list[tuple[Decimal, Unit | None]]:
        """Return the numbers in the statement and in these questions, in the form of `givens`."""
        shown = " ".join(
            to_plain_text(self.variant.fill_text(text)) for text in (self.part.problem.spec.statement, *asks)
        )
        tokens = tokenise(normalise_values(normalise_sentence(shown), None, self.is_problem_noun))
        pieces = [token.text for token in tokens if token.is_maths]
        pieces += re.findall(_NUMBER, keyboard_text(TracedText.from_source(shown)).text)  # also those inside formulas
        givens: list[tuple[Decimal, Unit | None]] = []
        for piece in pieces:
            try:
                reading = read(piece)
                value = BoundedCalculator().number(reading.tree)
            except MathError:
                continue
            givens += [(value, reading.unit), (value, None)]
        return givens

    def is_given(self, value: Decimal, unit: Unit | None) -> bool:
        """Return whether the problem states this value, in this unit or another. None is the problem's own unit."""
        time_base = self.part.problem.time_unit.base
        is_in_problems_unit = unit is None or unit.base == time_base
        for given, given_unit in self.givens:
            if given_unit is None:
                is_same = value == given and is_in_problems_unit
            else:
                typed_unit = unit or Unit(time_base, given_unit.power)
                is_same = typed_unit.is_convertible_to(given_unit) and math.isclose(
                    value * typed_unit.size_in(given_unit), given, rel_tol=_CONVERSION_TOLERANCE
                )
            if is_same:
                return True
        return False

    def is_given_time_span(self, value: Decimal, unit: Unit | None) -> bool:
        """Return whether a time is one that the problem states, or the sum or difference of two stated numbers."""
        times = {given for given, _ in self.givens}
        return self.is_given(value, unit) or any(abs(value - time) in times or value + time in times for time in times)

    def find_stated_share(self, outcome: SurvivalOutcome) -> Decimal | None:
        """Return the share of units that have this outcome by the design life asked for, or None for other parts.

        For life(0.9), it is 0.9 for success and 0.1 for failure.
        """
        match self.part.unconverted_query:
            case Call("life", (Num() | Name() as reliability,)) if "repair" not in self.problem_words:
                surviving = self.variant.scope.number(reliability)
                return surviving if outcome is SurvivalOutcome.SUCCESS else 1 - surviving
        return None

    # The problem's model

    @cached_property
    def stated_shape(self) -> float | None:
        """The Weibull shape that the problem states, which is 1 for an exponential life, or None if it states none."""
        match list(self.part.problem.models.values()):
            case [Call("exponential")]:
                return 1
            case [Call("weibull") as model]:
                shape = model.keyword("shape")
                if isinstance(shape, Num):
                    return float(shape.text)
                if isinstance(shape, Name):
                    return self.parameters.get(shape.name)
        return None

    @cached_property
    def hazard_trend(self) -> str | None:
        """How the hazard of the problem's one model changes. None if unknown, or if a choice may ask for it."""
        if self.stated_shape is not None:
            return find_weibull_trend(self.stated_shape)
        may_be_asked = any(part.kind is PartKind.CHOICE for part in self.part.problem.parts)
        trend = None if may_be_asked else self.query_model(TREND)
        return trend if isinstance(trend, str) else None

    def query_model(self, query: str) -> Decimal | str | None:
        """Return the value of a query such as "median", by which to check a remark.

        The result is None unless the problem has exactly one model, with no free symbols, that can answer it.
        """
        problem = self.part.problem
        if len(problem.models) != 1 or problem.spec.symbols:
            return None
        try:
            return self.variant.scope.value(problem.bind(query))
        except TutorError:
            return None

    # What the part asks for

    @cached_property
    def named_quantities(self) -> frozenset[str]:
        """The quantities that the question names, such as "mttf" for "mean", whether or not it asks for them."""
        named = frozenset(QUANTITIES[word] for word in self.asked_words if word in QUANTITIES)
        return named | {"mttr"} if re.search(r"\b(?:repair|restore)", self.ask) else named

    @cached_property
    def asked_quantities(self) -> frozenset[str]:
        """The quantities that the answer may be called, such as "mttf" or "rate". Empty if that is not known."""
        if self.part.is_probability:
            return frozenset({"probability"})
        unit, quantity = self.part.unit, find_quantity_of_query(self.part.unconverted_query)
        if quantity and quantity != "total":
            return frozenset({quantity})
        if unit and unit.power == -1:
            # "mttf" is here because "mean" and "average" name it, and a rate is often called an average.
            return frozenset({"f"} if "f" in self.named_quantities else {"rate", "mttf"})
        return self.named_quantities - ({"probability", "rate"} if unit else set())

    @cached_property
    def asked_functions(self) -> frozenset[str]:
        """The names of the queries and models in the bound query, such as "R" and "series"."""
        return frozenset(node.name for node in walk(self.part.unconverted_query) if isinstance(node, Call))

    @cached_property
    def asked_outcome(self) -> SurvivalOutcome | None:
        """What the probability asked for is the chance of, by the question's words or failing that by its query.

        It is None if the answer is no probability, or if neither says.
        """
        if not self.part.is_probability:
            return None
        request = re.split(r"\b(?:how likely|find|estimate|what)\b", self.ask)[-1]
        tokens = tokenise(normalise_sentence(re.sub(_TEMPLATE_MATHS, "", request)))
        by_words = find_outcomes(tokens, self.neutral_words, use_weak_words=False)
        if len(by_words) == 1:
            return by_words.pop()
        if self.asks_for_failure_in_interval:
            return SurvivalOutcome.FAILURE
        return _OUTCOME_OF_QUERY.get(function_name(self.part.unconverted_query))

    @cached_property
    def asks_for_quantile(self) -> bool:
        """Whether the part asks for the time by which some share of the units has failed."""
        return function_name(self.part.unconverted_query) in ("life", "median")

    @cached_property
    def asks_for_repair_time(self) -> bool:
        """Whether the part asks for a time spent in repair, such as an MTTR or a downtime, and not a time to failure.

        The part's `label` says so, or else its query is of a model named "repair". Failing both, the question must
        name a repair time and no time to failure, and the query must not be the life of a system with repair.
        """
        if not self.asks_for_time:
            return False
        label = (self.part.spec.label or "").lower().replace("_", " ")
        if re.search(f"{_NAMES_REPAIR_TIME}|{_NAMES_FAILURE_TIME}", label):
            return _names_only_repair_time(label)
        match parse(self.part.answer_text or "0"):
            case Call() as query if query.keyword("of") in _REPAIR_MODELS:
                return True
        is_life = function_name(self.part.unconverted_query) in QUERIES
        if is_life and not self.asked_functions.isdisjoint(("repairable", "markov")):
            return False
        return _names_only_repair_time(self.ask)

    @cached_property
    def asks_for_failure_in_interval(self) -> bool:
        """Whether the part asks for the chance of failing between two times, as R(t1) - R(t2)."""
        match self.part.unconverted_query:
            case Op("-", Call("R") as start, Call("R") as end):
                return start.keyword("of") == end.keyword("of")
        return False

    @cached_property
    def divisor_quantity(self) -> str | None:
        """The quantity that an answer with no unit is divided by, such as "mttf" for median/mttf, or None."""
        match self.part.unconverted_query:
            case Op("/", _, divisor) if self.part.unit is None:
                return find_quantity_of_query(divisor)
        return None

    @property
    def asks_for_time(self) -> bool:
        """Whether the answer is in a unit of time or use, or a positive power of one."""
        return self.part.unit is not None and self.part.unit.power > 0

    @property
    def asks_for_factor(self) -> bool:
        """Whether the part has `comparison: times`, so that the answer may be given as "78 times faster"."""
        return self.part.spec.comparison == "times"

    @cached_property
    def multiple_of(self) -> str | None:
        """The quantity that the answer is a multiple of, such as "mttf" for `comparison: times the mean`, or None."""
        _, _, name = (self.part.spec.comparison or "").partition("times the ")
        return QUANTITIES.get(name.replace(" ", "_"))

    @property
    def asks_what_is_absent(self) -> bool:
        """Whether the part has `ruled_out_by`, and so asks which of its options is absent."""
        return bool(self.part.spec.ruled_out_by)

    @cached_property
    def invited_bound(self) -> BoundDirection | None:
        """The kind of bound that the answer may be given as: lower for "What is the smallest sample?". Often None."""
        if confidence_bound := re.search("_(lower|upper)$", function_name(self.part.unconverted_query)):
            return BoundDirection(confidence_bound[1])
        return next((side for side, pattern in _INVITES_BOUND.items() if re.search(pattern, self.ask)), None)


def _names_only_repair_time(text: str) -> bool:
    return bool(re.search(_NAMES_REPAIR_TIME, text)) and not re.search(_NAMES_FAILURE_TIME, text)


def _collect_stems(template_text: str) -> frozenset[str]:
    prose = re.sub(_TEMPLATE_MATHS, " ", template_text.lower())
    return frozenset(stem for word in re.findall(r"[^\W\d_]{2,}", prose) for stem in list_stems(word))
