"""Checks that what a sentence says its value is, is what the question asks for."""

from __future__ import annotations

import re
from decimal import Decimal
from itertools import pairwise, takewhile

from tutor.answers.english import lexicon
from tutor.answers.english.context import PartContext
from tutor.answers.english.lexicon import QUANTITIES, BoundDirection, SurvivalOutcome, is_form_of
from tutor.answers.english.outcomes import find_outcomes
from tutor.answers.english.rewriting import is_unit_word
from tutor.answers.sentences.checks.sentence import CHANGES_VALUE, FILLERS, WORDS, AnswerSentence
from tutor.answers.sentences.mentions import ValueMention
from tutor.expressions.errors import MathError

_NOT_THE_ANSWER = "is not given as the answer itself. Give the value alone."
_OTHER_THING = "is given for something other than what this part asks about."
_OTHER_QUANTITY = "is given as a different quantity from the one asked for."

_ASKS_FOR_DIFFERENCE = ("more", "exceed", "further", "longer")
_DESCRIPTIONS_OF_ANSWER = WORDS["descriptions of an answer"].union(
    QUANTITIES, lexicon.OUTCOMES, lexicon.INCLUSIVE_BOUNDS
)
_UPTIME, _DOWNTIME, _REPAIR_TIME = WORDS["uptime"], WORDS["downtime"], WORDS["repair time"]
_FAILURE_TIME = WORDS["failure time"]
_OPENS_CIRCUMSTANCE = WORDS["prepositions"] | {"given", "using", "keeping"}
_DETERMINERS = ("the", "this", "that", "its", "same", "a", "an", "current")
_SYMBOL_PATTERNS: dict[SurvivalOutcome | str, str] = {
    SurvivalOutcome.SUCCESS: "R",
    SurvivalOutcome.FAILURE: "F",
    "mttf": "MTTF|MTBF",
}
_SYSTEM_MODELS = ("series", "parallel", "k_of_n", "standby", "network")
_PREDICATE_LENGTH = 6  # tokens after a value that are taken to describe it
_HALF = Decimal("0.5")


def check_claims(sentence: AnswerSentence) -> None:
    """Raise MathError if a student's sentence describes its value as something other than what was asked for.

    For "Find the MTTF", that refuses "the median is 500", "500 hours longer" and "500 was my first try". It also
    refuses a chance of failure where that of success is asked for.
    """
    for answer in sentence.answers:
        _check_introducer(sentence, answer)
        _check_next_word(sentence, answer)
        _check_predicate(sentence, answer)
        _check_qualifier(sentence, answer)
        _check_quantity(sentence, answer)
        _check_label(sentence, answer)
        _check_outcome(sentence, answer)
        _check_kind_of_time(sentence, answer)
        _check_structure(sentence, answer)
        _check_event(sentence, answer)
        _check_subject(sentence, answer)
    if sentence.context.asks_for_quantile:
        _check_shares(sentence)
        _check_reliability_falls(sentence)


# The words next to the value


def _check_introducer(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse "by 500", "from 500" and the like, which make the value a difference or one end of a range."""
    context = sentence.context
    is_by_natural = _asks_for_comparison(context, answer.next_word) or context.asks_for_quantile
    if answer.introducer in ("between", "from", "per", "than") or (answer.introducer == "by" and not is_by_natural):
        raise sentence.make_error(answer.token, _NOT_THE_ANSWER)


def _check_next_word(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse a next word that makes the value a difference or a share, or that acts as an unknown unit."""
    context, word = sentence.context, answer.next_word
    is_comparative = word in lexicon.COMPARATIVES or (word.endswith("_than") and word not in lexicon.INCLUSIVE_BOUNDS)
    is_unasked_comparison = is_comparative and not _asks_for_comparison(context, word)
    if is_unasked_comparison or word in ("unlikely", "impossible") or _is_relative(context, answer):
        raise sentence.make_error(answer.following[0], CHANGES_VALUE)
    if _is_followed_by_unknown_plural(answer) and not context.is_formula and not _can_be_count_of(context, word):
        raise sentence.make_error(answer.following[0], "is not a unit of this answer.")


def _asks_for_comparison(context: PartContext, next_word: str) -> bool:
    """Return whether the answer is a difference or a factor, so that "by" or `next_word` may go with it."""
    is_declared = context.asks_for_factor or next_word == context.part.spec.comparison
    return is_declared or not context.asked_words.isdisjoint(_ASKS_FOR_DIFFERENCE)


def _is_relative(context: PartContext, answer: ValueMention) -> bool:
    """Return whether a value is a share of another quantity or an offset from one: "of the mean", "past the median"."""
    word, rest = answer.next_word, [token.word for token in answer.following[1:3]]
    if word == context.part.spec.comparison:
        return False
    if word in lexicon.STRICT_BOUNDS and not rest:  # "500 hours over"
        return True
    if word not in ("of", "after", "from") and word not in lexicon.STRICT_BOUNDS:
        return False
    quantities = {QUANTITIES[name] for name in rest if name in QUANTITIES}
    # Where a fraction of the mean is asked for, "of the mean" only repeats the question.
    return bool(quantities - {context.multiple_of, "z"}) or "answer" in rest or "value" in rest


def _is_followed_by_unknown_plural(answer: ValueMention) -> bool:
    """Return whether a number with no unit of its own is followed by a word such as "pumps" or "furlongs"."""
    word, value = answer.next_word, answer.value
    is_plural = word.endswith("s") and len(word) > 3 and word not in lexicon.KNOWN
    is_odds = re.search(" (?:in|of) ", value.text)  # "1 in 80 pumps"
    return is_plural and not (value.unit or value.is_percentage or is_odds)


def _can_be_count_of(context: PartContext, noun: str) -> bool:
    """Return whether the answer may be a number, or a rate, of these things."""
    if context.part.unit:
        return context.part.unit.power < 0
    if context.part.is_probability:
        return False
    is_asked = bool(re.search(rf"\b(?:how many|number of) (?:\w+ )?{re.escape(noun)}\b", context.ask))
    is_thing_in_problem = is_form_of(noun, context.problem_words) and not is_form_of(noun, lexicon.OUTCOMES)
    return is_asked or is_thing_in_problem or is_form_of(noun, lexicon.COUNTED_THINGS)


def _check_predicate(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse "500 was my first try". What a value "is" must be what was asked for, as in "500 is the mean"."""
    if answer.next_word not in ("is", "was") or answer.labels:
        return
    predicate = answer.following[1:_PREDICATE_LENGTH]
    descriptions = _DESCRIPTIONS_OF_ANSWER | (sentence.context.asked_words - FILLERS - {"is"})
    describes_answer = any(is_form_of(token.word, descriptions) for token in predicate)
    if all(token.is_word for token in predicate) and not describes_answer:
        raise sentence.make_error(answer.token, _NOT_THE_ANSWER)


def _check_qualifier(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse "275 days after the overhaul" and "0.95 each", unless that is what the question asks."""
    context, following = sentence.context, [token.word for token in answer.following[:_PREDICATE_LENGTH]]
    is_changed = _has_other_origin(context, following) if context.asks_for_time else _is_per_other(context, following)
    if is_changed:
        raise sentence.make_error(answer.following[0], CHANGES_VALUE)


def _has_other_origin(context: PartContext, following: list[str]) -> bool:
    """Return whether the words after a time count it from something else than new, or than the question names."""
    if not following or following[0] not in ("after", "past", "beyond", "since"):
        return False
    origin = [word for word in following[1:] if word and word not in FILLERS][:2]
    usual_origins = WORDS["origins of a life"] | context.asked_words
    return bool(origin) and not any(is_form_of(word, usual_origins) for word in origin)


def _is_per_other(context: PartContext, following: list[str]) -> bool:
    """Return whether the words after a value make it one "for each" of something that the question does not name."""
    index = next((n for n, word in enumerate(following[:2]) if word in ("each", "per", "apiece")), None)
    if index is None:
        return False
    if index == len(following) - 1:
        return context.asked_words.isdisjoint({"each", "one", "single"})
    noun = following[index + 1]
    return not (noun in context.asked_words or noun in ("", "the") or is_unit_word(noun))


# What the value is called


def _check_quantity(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse "the median is 500" and "500 hours (the median)" where the question does not name the median."""
    context = sentence.context
    called = answer.quantities or _find_quantity_in_own_clause(sentence)
    called = called - ({"total", "z"} if len(sentence.mentions) > 1 else {"total"})
    allowed = (
        context.asked_quantities | context.named_quantities | ({"mttr"} if context.asks_for_repair_time else set())
    )
    if context.asked_quantities and called and called.isdisjoint(allowed):
        raise sentence.make_error(answer.token, _OTHER_QUANTITY)


def _find_quantity_in_own_clause(sentence: AnswerSentence) -> set[str]:
    """Return the quantity in the first clause that only names one, such as "(the median life)", or an empty set."""
    ignored = FILLERS | {"is", "this", "that", "it"}
    for clause in sentence.clauses:
        texts = [token.text for token in clause.tokens if token.word not in ignored]
        if texts and texts[0] in QUANTITIES and set(texts[1:]) <= {"life", "time", "value"}:
            return {QUANTITIES[texts[0]]}
    return set()


def _check_label(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse "R/2 = 0.4", whose value is not R.

    It is allowed for a system, where R is often one unit's, and for a repair time, which may be a share of the MTBF.
    """
    context = sentence.context
    symbol = _SYMBOL_PATTERNS.get(context.asked_outcome or min(context.asked_quantities, default=""))
    if symbol is None or not answer.labels or answer.description or context.asks_for_repair_time:
        return
    label = re.sub(r" ?\* ?100%?$", "", answer.labels[0])  # a percentage is the same quantity
    around_symbol, count = re.subn(rf"(?<![A-Za-z])(?:{symbol})\b(?:\([^()]*\))?", "", label)
    is_arithmetic = re.fullmatch(r"(?:ln|log|sqrt|[\d.^*/+() -])+", around_symbol)
    if count == 1 and is_arithmetic and context.asked_functions.isdisjoint(_SYSTEM_MODELS):
        raise sentence.make_error(answer.token, _OTHER_QUANTITY)


def _check_outcome(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse a probability that is given as the chance of the opposite outcome."""
    asked = sentence.context.asked_outcome
    if asked and asked.opposite in answer.find_outcomes(sentence.context.neutral_words):
        given = asked.opposite.value
        raise MathError(f"This is given as the chance of {given}, and the question asks for that of {asked.value}.")


def _check_kind_of_time(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse a time to repair that is given for a time to failure, or the reverse, and uptime given for downtime."""
    context = sentence.context
    if not context.part.unit or answer.clause.has_negation:
        return
    asked, said = context.asked_words, set(answer.clause.words)
    if context.asks_for_repair_time:
        is_other_time = _is_called_time_to_failure(sentence, answer)
    else:
        is_other_time = asked.isdisjoint(_DOWNTIME | _REPAIR_TIME | {"repair"}) and not said.isdisjoint(_REPAIR_TIME)
    says_only_uptime = not said.isdisjoint(_UPTIME) and said.isdisjoint(_DOWNTIME)
    if is_other_time or (says_only_uptime and not asked.isdisjoint(_DOWNTIME)):
        raise sentence.make_error(answer.token, _OTHER_QUANTITY)


def _is_called_time_to_failure(sentence: AnswerSentence, answer: ValueMention) -> bool:
    """Return whether a value is called an MTBF or the like, and no repair time. "With this MTBF it is 2" is not."""
    names = {*answer.description, *(label.lower().partition("_")[0] for label in answer.labels)}
    if not names.isdisjoint(_REPAIR_TIME | {"repair"}):
        return False
    if len(answer.following) == 1:  # "8 hours between failures"
        names.add(answer.next_word)
    names.update(clause.tokens[0].word for clause in sentence.clauses if len(clause.tokens) == 1)  # "8 h (MTBF)"
    words = [token.text.lower() for token in answer.clause.tokens if token.word not in _DETERMINERS]
    circumstances = {word for before, word in pairwise([answer.clause.opener, *words]) if before in _OPENS_CIRCUMSTANCE}
    return not _FAILURE_TIME.isdisjoint(names - circumstances)


# What the value is for


def _check_structure(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse "0.99 in series" for a system that is only parallel, and the reverse."""
    context = sentence.context
    for said, actual in (("series", "parallel"), ("parallel", "series")):
        if said in answer.clause.words and actual in context.asked_functions and said not in context.asked_functions:
            raise sentence.make_error(answer.token, _OTHER_THING)


def _check_event(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse a probability that is "the chance that" something, unless that is known to be the event asked about."""
    context = sentence.context
    if not context.asked_outcome or context.is_formula:
        return
    if context.asks_for_failure_in_interval and _describes_other_interval(sentence, answer):
        raise sentence.make_error(answer.token, _OTHER_THING)
    if not find_outcomes(answer.clause.tokens, context.neutral_words):  # any outcome has been checked already
        _check_no_event_is_named(sentence, answer)


def _describes_other_interval(sentence: AnswerSentence, answer: ValueMention) -> bool:
    """Return whether a chance is conditional, or has only one end ("before 200 h"), where two ends are asked for."""
    introducers = {mention.introducer for mention in sentence.list_mentions_in(answer.clause)}
    has_one_end = len(introducers & {"before", "after", "by"}) == 1
    conditions = (clause for clause in sentence.clauses if clause.opener.startswith("given"))
    return has_one_end or any(find_outcomes(clause.tokens) for clause in conditions)


def _check_no_event_is_named(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse "a 95% chance of overhaul", where the event is neither success, failure nor a word of the problem."""
    tokens = answer.clause.tokens
    chance_indexes = (n for n, token in enumerate(tokens[: answer.index]) if token.word in lexicon.PROBABILITY_WORDS)
    event = takewhile(
        lambda token: token.word not in WORDS["prepositions"], tokens[next(chance_indexes, answer.index) :]
    )
    allowed = WORDS["eventless"] | FILLERS | sentence.context.problem_words
    for token in event:
        if token.word and not (is_form_of(token.word, allowed) or lexicon.has_role(token.word)):
            raise sentence.make_error(token, "leaves it unclear what this is the chance of. Give the value alone.")


def _check_subject(sentence: AnswerSentence, answer: ValueMention) -> None:
    """Refuse a value that is given for design B, where this part asks about design A and another about B."""
    said = {token.text for token in answer.lead_in} if answer.description else set()
    for own_words, other_parts_words in sentence.context.distinguishing_words:
        if said & other_parts_words and not said & (own_words | {"same_as", "like"}):
            raise sentence.make_error(answer.token, _OTHER_THING)


# Design lives and medians


def _check_shares(sentence: AnswerSentence) -> None:
    """Refuse "90% have failed by then" where the question has 90% surviving."""
    context = sentence.context
    for mention in sentence.mentions:
        if mention in sentence.answers or not _is_share(mention) or mention.labels:
            continue
        beside = mention.following[:4] if mention.next_word else mention.lead_in[-3:]
        for outcome in find_outcomes(beside, context.neutral_words, use_weak_words=False):
            if context.find_stated_share(outcome) not in (None, mention.number):
                raise sentence.make_error(mention.token, "is not the share that the question is about.")


def _check_reliability_falls(sentence: AnswerSentence) -> None:
    """Refuse "after 52 hours it is above 0.95". Reliability only falls, so it is high before the time found."""
    answer = sentence.answer
    if answer.introducer not in ("after", "beyond", "past") or answer.clause.has_negation:
        return
    if SurvivalOutcome.FAILURE in find_outcomes(answer.following, sentence.context.neutral_words):
        return
    for mention in sentence.list_mentions_in(answer.clause):
        is_lower_bound = lexicon.find_bound_direction(mention.introducer) is BoundDirection.LOWER
        if mention is not answer and is_lower_bound and _is_share(mention) and (mention.number or 0) > _HALF:
            raise sentence.make_error(answer.token, _NOT_THE_ANSWER)


def _is_share(mention: ValueMention) -> bool:
    return mention.number is not None and mention.number < 1 and not mention.value.unit
