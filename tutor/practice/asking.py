"""Tells a question that a student asks from an answer that they give in words.

A line that can be read as an answer is one, unless it asks about something besides a value. A line that cannot be read
is a question if it has any sign of asking or is mostly words, since the alternative is only to say that it was not
understood.

>>> [is_plain_question(text) for text in ("what is derating?", "what is missing is the time", "is it 0.9?")]
[True, False, False]
"""

import re
from collections.abc import Collection, Iterable

from tutor.expressions.greek import GREEK_LETTERS

_OPENING = r"(?:(?:ok|okay|so|but|and|um+|uh+|hm+|wait|sorry|please|pls|plz|hey|hi|yo|bro|oh|lol|also|like)\b[ ,.]*)*"
_VERB = (
    r"(?:(?:is|are|was|were|does|dose|deos|do|did|would|wud|should|shud|shoud|could|cud|has|have)(?:nt)?"
    r"|can|cant|may|must|wont|will|am|aint)"
)
_QUESTION_WORD = r"(?:wh?[aou]ts?|wht|waht|wt[fh]|why|wh?y+|hows?|hwo|wh?ich|whcih|wheres|whos?)"
_PLAIN_QUESTION = re.compile(
    rf"{_OPENING}(?:"
    rf"(?:whats|(?:what|wat|wht) (?:exactly |even )?{_VERB})\b(?!.*\b(?:is|are) \S)"  # not "what is missing is time"
    rf"|(?:why|how|where|when) {_VERB}\b|how (?:to|come)\b|(?:which|what) (?:formula|equation)"
    r"|(?:(?:can|could) (?:you|u) )?(?:learn|explain|define|teach me|tell me about|remind me)\b"
    r"|(?:the )?(?:meaning of|definition of|difference between)\b"
    r"|(?:i )?(?:dont|do not) (?:understand|get|know what|know how)\b|idk (?:what|how)\b"
    r"|does \w.* mean\b|(?:is|are) \w.* (?:the same(?: thing)?(?: as\b|\W*$)|different (?:from|to)\b)"
    r"|.*\b(?:meaning|means? what|what does (?:it|that|this) mean|whats the difference)\W*$"
    r")"
)
# After these a line may go on to give an answer, as in "what is R? 0.9" or "I don't get it, but 0.9".
_SECOND_CLAUSE = re.compile(r"(?:[?;:=\n]|[.,] | - |\b(?:but|so|maybe|guess|think)\b)\s*(?!what\b)[\w(]")
_SIGN_OF_ASKING = re.compile(
    r"\?|\b(?:wh?[au]ts?|wht|waht|why|hows?|which|wheres?|when|whos?|explain\w*|define|definition|"
    r"meaning|means|stands? for|wdym|same thing|"
    r"understand|confus\w+|lost|stuck|help|clue|idea|idk|dunno|forg[eo]t|remember|never (?:heard|seen|learn\w*)|vs|"
    r"versus|difference|formula|equation|example|start|begin|teach|learn|lesson|tell me|show me|sense|unsure|not sure|"
    rf"dont (?:know|get|see))\b|^{_OPENING}(?:{_VERB}|could|will|y)\b(?! be\b)"
)
# Wording that asks about options, and does not choose among them.
_ASKS_ABOUT_OPTIONS = re.compile(
    r"\b(?:wdym|vs|versus|(?:are|is)nt (?:they|it|that)|same thing|diff\w* (?:between|from))\b"
)
_QUERIES = re.compile(r"\?\s*$|\bor\b")
_WORD_OR_SYMBOL = re.compile(r"\b(?!or\b)[^\W\d]")
# A number or arithmetic. The 1 of "1 - R" and the digits of a symbol, as in t0 or R(100), are neither.
_VALUE = re.compile(r"(?<![\w(])(?![01]\b(?![.,/]\d))\d|[=^*]|exp\(")
_ASKS_FIRST = re.compile(rf"{_OPENING}(?:wh?[au]ts?|why|how|which|where|(?:do|should|can|am) (?:i|we|you))\b")
_LONGEST_QUESTION = 300  # characters
_FEWEST_WORDS = 3  # in a line that only its question mark, or its being in words, shows to be a question
_FEWEST_WORDS_FOR_OPTIONS = 4  # the same, where the answer is itself in words
# "When" and "where" also open an answer, as in "when t = 100, R = 0.9". So does a verb, as in "should be 0.9".
_OPENS_QUESTION = re.compile(
    rf"(?:{_QUESTION_WORD}|(?:when|where|wher|wen) {_VERB}|y(?= [a-z]{{2}})|{_VERB}(?! (?:be|not)\b))\b"
)
_ASKS_WITHIN = re.compile(
    rf"\b(?:(?<!thats )(?<!is )why|whats|wtf|(?:wh?at|how|where) (?:{_VERB}|to|come|happens)(?! \w+ is \w)|which one"
    r"|(?:is|are|does|do|would|should|ca|wo)nt (?:it|that|this|they|we|you|the)(?= \w+ \w| \w+/)"  # not "0.9, isnt it"
    r"|(?:do|should|can|cant|am) (?:i|we|they|you)(?! right| correct| agree)|dont (?:get|understand|see)"
    r"|so (?:is|isnt|does|doesnt)(?= \w)|now what|what(?=\W*$)"
    r"|confus\w+|explain|(?:know|sure|idea|clue|idk|dunno) (?:wh?at|how|where|which|if|whether)(?= \w))\b"
)
_VERB_AND_SUBJECT = re.compile(rf"(?:{_VERB} (?:i|we|you|u|it|this|that|there|they)|wt[fh]|why)\b")
_OPENS_NO_ANSWER = re.compile(r"(?:which|does(?! not))\b \w+ \w")  # unlike "how long it lasts" and "does not age"
# Wording that only puts an answer forward: "could it be 0.9?" and "is 0.9 right?". "Is it just 0.9*0.8" asks more.
_OFFER = re.compile(
    rf"^(?:{_VERB} (?:it|that|this|the answer)(?! just\b)(?: be)?|(?:how|what) about"
    r"|(?:is|would)(?=.* (?:right|correct|ok|okay|the answer)\W*$))\b"
)
_NAMED_VALUE = re.compile(r"^(?:[a-z]+ ){1,4}?(?:is|=) ")
# Wording that says what a number is, and so asks about its role: "the 600 is t?" and "t is 600?".
_STATES_ROLE = re.compile(r"(?<!\bit)(?<!answer)(?<!that) (?:is|are) (?!(?:it|that|this|right|correct|the answer)\b)")
_UNIT = re.compile(r"(?<=[\d%])(?: ?(?!(?:per|or|for|as|in)\b)[a-z]+\b)?(?: per (?:\w+ )??[a-z]+\b)?")
_ENDS_WITH_VALUE = re.compile(
    r"(?:[?;:]|[.,] |\b(?:but|maybe|guess|think)\b)\s*(?:its |\w+ ?= ?)?-?[\d.]+ ?\S*(?<!\?)$"
)
_WORD = re.compile(r"(?<![^\s,])[a-z]{2,}(?=[?!.,]*(?:\s|$))")  # one that stands alone, and so is not in a formula
# Words that go with a value, and say nothing more.
_VALUE_WORDS = """
    the it its is be an so then just about around roughly approx approximately like maybe perhaps probably think guess
    got get im answer right correct ok okay or not no lol percent exp ln log sqrt to of plus minus times over by divided
    power squared point zero one two three four five six seven eight nine ten half hundred thousand million
    """
_GOES_WITH_VALUE = frozenset(_VALUE_WORDS.split())


def _normalise(text: str) -> str:
    return re.sub("['’]", "", text.lower()).lstrip(":/ ")


def is_plain_question(text: str) -> bool:
    """Return whether a line typed in a quiz is clearly a question for the tutor, such as "what is MTTF".

    It is not if it goes on to a second clause, which might give an answer.
    """
    if len(text) > _LONGEST_QUESTION:
        return False
    words = re.sub(f"^{_OPENING}", "", _normalise(text))
    return bool(_PLAIN_QUESTION.match(words)) and not _SECOND_CLAUSE.search(words)


def asks_beyond_value(text: str) -> bool:
    """Return whether a line typed for a number or a formula has a question's form, and asks about more than a value.

    >>> [asks_beyond_value(text) for text in ("is 0.02 a probability", "is it 0.95?", "500 hours?")]
    [True, False, False]
    """
    words = _trim(text)
    if not words or _ENDS_WITH_VALUE.search(words):
        return False
    if offer := _OFFER.match(words):
        return bool(_list_other_words(_UNIT.sub("", words[offer.end() :])))
    if _OPENS_QUESTION.match(words) or _ASKS_WITHIN.search(words):
        return bool(_WORD.search(words))
    is_long_question = "?" in words and len(words.split()) >= _FEWEST_WORDS
    return is_long_question and bool(
        _STATES_ROLE.search(words) or _list_other_words(_UNIT.sub("", words.split("=")[-1]))
    )


def asks_beyond_option(text: str) -> bool:
    """Return whether a line typed for a part with options has a question's form, and does more than offer an option.

    The question may follow a comma, as in "it was overloaded, so does that count?".

    >>> [asks_beyond_option(text) for text in ("does misuse count as secondary?", "is it misuse?", "how long")]
    [True, False, False]
    """
    words = _trim(text)
    clauses = words.split(", ") if words.endswith("?") else [words]
    return any(_asks_beyond_option(_trim(", ".join(clauses[start:]))) for start in range(len(clauses)))


def _asks_beyond_option(words: str) -> bool:
    if offer := _OFFER.match(words):
        return offer[0].startswith("do") or len(_list_other_words(words[offer.end() :])) >= _FEWEST_WORDS_FOR_OPTIONS
    if _OPENS_NO_ANSWER.match(words):
        return True
    is_marked_as_question = "?" in words and _OPENS_QUESTION.match(words)
    has_form = is_marked_as_question or _VERB_AND_SUBJECT.match(words) or _ASKS_WITHIN.search(words)
    return bool(has_form) and len(words.split()) >= _FEWEST_WORDS_FOR_OPTIONS


def remove_offer(text: str) -> str:
    """Return the answer that a line puts forward as a question, or the line itself if it is not of that form.

    >>> remove_offer("Is it exp(-2)?"), remove_offer("1/8?"), remove_offer("exp(-2)")
    ('exp(-2)', '1/8', 'exp(-2)')
    """
    offer = re.fullmatch(r"(?i)(?:(?:is it|(?:could|would) it be) )?([^?]+)\?*", text)
    return offer[1] if offer else text


def is_mostly_words(text: str, options: Iterable[str] = ()) -> bool:
    """Return whether a line that cannot be read is prose, and no near miss of a value or of one of the `options`."""
    words, choices = _trim(text), [option.lower() for option in options]
    if choices:
        return len(words.split()) >= _FEWEST_WORDS_FOR_OPTIONS and not any(choice in words for choice in choices)
    others = _list_other_words(_UNIT.sub("", _NAMED_VALUE.sub("", words)))
    if values := _VALUE.findall(words):
        return len(others) >= max(_FEWEST_WORDS, len(values))
    return len(others) > 1 or (bool(others) and len(words.split()) >= _FEWEST_WORDS)


def _trim(text: str) -> str:
    """Return a line in lower case without opening words such as "ok so", or "" if it cannot be a question.

    Working of several lines cannot be one, nor can a line that starts with "answer".
    """
    words = re.sub(f"^{_OPENING}", "", _normalise(text)).strip()
    return "" if len(text) > _LONGEST_QUESTION or "\n" in words or words.startswith("answer") else words


def _list_other_words(words: str) -> list[str]:
    """Return the words of a line that are no part of a value. In a formula, the name of a Greek letter is a part."""
    letters = GREEK_LETTERS if re.search(r"[-+*/^(]", words) else ()
    return [word for word in _WORD.findall(words) if word not in _GOES_WITH_VALUE and word not in letters]


def may_be_question(text: str, options: Collection[str] = ()) -> bool:
    """Return whether a line typed in a quiz might be a question for the tutor, and not an answer.

    Any sign of asking will do, unless the line has a value or one of the part's `options`. Then it must also open as a
    question does, compare options, or query a word or a symbol. So "0.5 or 0.6?" is taken as an answer, and is told why
    it cannot be marked, but "n = 5 or 10" is a question.
    """
    if len(text) > _LONGEST_QUESTION:
        return False
    words = _normalise(text)
    if not options and _QUERIES.search(words) and _WORD_OR_SYMBOL.search(words):
        return True
    if _VALUE.search(words) or any(option.lower() in words for option in options):
        return bool(
            _ASKS_FIRST.match(words) or _PLAIN_QUESTION.match(words) or (options and _ASKS_ABOUT_OPTIONS.search(words))
        )
    return bool(_SIGN_OF_ASKING.search(words) and re.search(r"[^\W\d_]", words))
