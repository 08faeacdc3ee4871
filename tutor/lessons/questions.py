"""Reads a question in a student's own words: what kind of help it wants, and which terms and symbols it is about."""

import re
from collections.abc import Collection, Iterable
from enum import Enum
from typing import NamedTuple

from tutor.lessons.contents import GlossaryTerm
from tutor.lessons.glossary import Glossary, Mention, split_words
from tutor.lessons.search import stem_words

_MOST_TERMS = 3  # that one reply explains
_MOST_WORDS = 60  # that are read of a question. Correcting a spelling takes a millisecond or so


class Intent(Enum):
    """The kind of help that a student's question asks for, such as a formula, an example or a term's meaning.

    Each value is a regular expression that recognises such a question, and the first that fits is taken.
    """

    VERDICT = (
        r"\b(why|whats?|where|how)\b.*\b(wrong|incorrect|not right|not correct|not accept\w*|mess\w* up|my mistake)\b"
    )
    FORMAT = (
        r"^(?!.*\b(why|how come)\b).*(how (many|much) (decimal|digit|sig|dp|place)|how (precise|accurate|exact)|"
        r"decimal places|keyboard|scientific notation|what (units?|form|"
        r"format)\b|\b(type|enter|input|write) (it|in|my|the|this|that|an?|e|exp|lambda)\b.*|answer (be )?(in|as)\b|"
        r"(do|should|can) i (type|enter|round)|(percent\w*|fraction) or|or (a |as a )?(percent|decimal))"
    )
    EXAMPLE = r"\bexamples?\b|similar (one|problem|question)"
    MISTAKES = r"\b(mistakes|pitfalls?|traps?|watch out)\b"
    FORMULA = r"\b(formulas?|formulae|equations?|eqn)\b"
    COMPARISON = r"\b(differen(ce|t)|differ|vs|versus|same|compared?|relat\w+|or)\b"
    METHOD = (
        r"\bhow (do|would|can|should|to|am|did|does one|is .* (calculated|found))\b|"
        r"\b((?<!at the )start|begin|first step|approach|"
        r"method|stuck|lost|asking|hint|plug)\b|\b(i|to|me) do\b|\bwants?\b|\bdo (here|first|next|now)\b|\bto find\b"
        r"|^(?!.*\b(why|how come)\b).*\b(do|should|shouldnt|can|cant|dont) (i|we)\b|^do you\b"
        r"|^(so |but )?(isnt|is) (this|it)\b|^(do|does) .* count\b|\bwhich\b.*\bgoes\b"
    )
    REASON = r"\b(why|how come|comes? from|came from|point of|shouldnt|wouldnt)\b"
    MEANING = ""


# Words of asking, which are spelt as they were meant, and towards which a typing error is corrected.
_ASKING_WORDS = """
    what whats which where wheres when does doesnt dont cant explain define definition mean means meaning meant stand
    stands understand confused confusing difference different versus formula equation example mistakes calculate start
    begin supposed actually really exactly please tell thing stuff symbol letter word here there this that these those
    question problem answer wrong should would could know sure even just like about again help stuck lost asking want
    symbols letters greek squiggle looking weird funny
    little still mine right said says saying sorry wait thanks hello okay idea clue going doing using
    getting sense simple simply terms matter come comes came from plug whole decimal places hint teach remind forgot
    """
_KNOWN_WORDS = frozenset(_ASKING_WORDS.split())
# Wording that holds the name of a term without being about it, such as the verb in "what does MTTF mean".
_IDIOM = re.compile(
    r"(?<!\bthe)(?<!\ba)(?<!\bis)(?<!whats)(?<!\band)(?<!\bor)(?<!\bvs)(?<!\bof) mean\b"
    r"(?! (life|time|of|and|or|vs|distance|repair|resid|down))|\bmeans\b"
    r"|\b(this|that|first|next|last|each) part\b|\bpart [a-h]\b|\breal life\b|\b(which|what) units?\b"
    r"|\bchoose (which|between|the|one)\b|\bhow likely is\b",
    re.IGNORECASE,
)
_MEAN_AS_VERB = re.compile(r"(?i)(\b(?:does|do)\b.*?(?<!\bthe)) mean\b(?= (?:and|or|here|in|when|by)\b|$)")
_ODD = r"(?:weird|funny|curly|fancy|squiggly|greek)(?: looking)?"
_LOOKALIKE = r"(?:looking|shaped|like) (?:thing|symbol|letter)"
_TAILED = r"(?:thing )?with (?:a|the) (?:\w+ )?tail"
# Chat shorthand, and Greek letters described by their looks, each with what it stands for.
_SHORTHAND = {
    rf"(?i:u {_TAILED}|{_ODD} [um]|u {_LOOKALIKE}|backwards u)": "mu",
    rf"(?i:o {_TAILED}|{_ODD} o|o {_LOOKALIKE})": "sigma",
    rf"(?i:b {_TAILED}|{_ODD} b|b {_LOOKALIKE})": "beta",
    rf"(?i:n {_TAILED}|{_ODD} n|n {_LOOKALIKE})": "eta",
    rf"(?i:fish (?:thing|symbol|letter)|{_ODD} a)": "alpha",
    rf"(?i:{_ODD} t|t {_LOOKALIKE})": "tau",
    rf"(?i:{_ODD} x|x {_LOOKALIKE})": "chi",
    r"(?<!\bis )(?<!\bthe )(?<!whats )(?<!does )u": "you",
    r"(?i:wh?[au]t|wht|wtf|wth|waht)": "what",
    r"(?i:wh?[au]ts|whts)": "whats",
    r"(?:^|(?<=what )|(?<=why )|(?<=how )|(?<=where )|(?<=they )|(?<=these )|(?<=there )|(?<=you )"
    r"|(?<=we )|(?<=units ))r(?= (?!is|means?|stands?)\w)": "are",
    r"(?:^|(?<=but )|(?<=so ))y(?= \w\w)": "why",
    r"(?i:wdym)": "explain",
    r"diff": "difference",
    r"eqn?s?": "equation",
}
_SYMBOL_WORDS = ("symbol", "symbols", "letter", "letters", "greek", "squiggle", "squiggly")
_DESCRIBED_SYMBOL = re.compile(
    rf"\b(?:{_ODD}|looking|squiggle) (?:thing|symbol|letter|one)|\bthing (?:next to|that looks)"
)
_ASKS_MEANING = re.compile(
    r"\b(?:whats|what (?:\w+ )?(?:is|are|does)|what .* (?:is|are)$|(?:know|idk) what|mean by|means|meaning|stands? for"
    r"|never heard|explain|define|difference|vs|versus|same (?:as|thing))\b"
)
# Arithmetic, as in "why not 0.9*0.8", each with the verb by which a common question would speak of it.
_OPERATIONS = {
    r"[\d)] ?[*x×] ?[\d(]": "multiply",
    r"\d ?/ ?\d": "divide",
    r"\d ?\+": "add",
    r"\d ?[-−] ?\d": "subtract",
}
_ENGLISH_LETTERS = ("a", "i", "I")  # these are symbols only at the end of a question, as in "what is a"


class Question(NamedTuple):
    """A student's question once parsed: the kind of help wanted, its words, and the glossary terms that they name.

    The words have their spelling corrected.
    """

    intent: Intent
    words: list[str]
    mentions: list[Mention]
    operations: list[str]  # a verb for each kind of arithmetic in it, such as "multiply"

    @property
    def other_words(self) -> list[str]:
        """Return its words that neither name a term nor are words of asking, such as "explain"."""
        named = {word for mention in self.mentions if mention.terms for word in mention.words.split()}
        return [word for word in self.words if word not in named and word.lower() not in _KNOWN_WORDS]

    @property
    def search_words(self) -> list[str]:
        """Return its words and the verbs for its arithmetic. The word "mean" is left out where it is a verb."""
        has_noun = any("mean" in mention.words.lower().split() for mention in self.mentions)
        return [word for word in (*self.words, *self.operations) if has_noun or word.lower() != "mean"]

    @property
    def asks_more(self) -> bool:
        """Whether it has enough other words to be asking for more than the meanings of its terms."""
        return len(stem_words(self.other_words)) > 1

    @property
    def asks_meaning(self) -> bool:
        """Whether it asks what something means, with or without asking more."""
        is_explicit = self.describes_symbol or _ASKS_MEANING.search(" ".join(self.words).lower())
        return self.asks_only_meaning or bool(is_explicit)

    @property
    def asks_only_meaning(self) -> bool:
        """Whether it asks only what its terms mean, or how they differ, and not how, why or by which formula."""
        asks_which = "or" in self.words  # as in "add or multiply"
        return not (self.asks_how or self.asks_why or self.asks_more or self.operations or asks_which)

    @property
    def asks_how(self) -> bool:
        """Whether it asks for a method or a formula, even if its main intent is another, such as to compare terms."""
        return self.intent is Intent.FORMULA or bool(re.search(Intent.METHOD.value, " ".join(self.words).lower()))

    @property
    def asks_why(self) -> bool:
        """Whether it asks for a reason, even if its main intent is another."""
        return bool(re.search(Intent.REASON.value, " ".join(self.words).lower()))

    @property
    def describes_symbol(self) -> bool:
        """Whether it asks about a symbol that it does not name, as "what is the Greek letter" does."""
        is_described = any(word.lower() in _SYMBOL_WORDS for word in self.words)
        is_unnamed = is_described and not any(mention.terms for mention in self.mentions)
        return is_unnamed or bool(_DESCRIBED_SYMBOL.search(" ".join(self.words).lower()))


def read_question(text: str, glossary: Glossary, known_words: Collection[str] = ()) -> Question:
    """Parse a student's question, such as "what is MTTF", and return the kind of help wanted and the terms it names.

    Its spelling is corrected against the glossary. `known_words`, in lower case, are never taken for typing errors.
    """
    typed = " ".join(split_words(text)[:_MOST_WORDS])
    for shorthand, meaning in _SHORTHAND.items():
        typed = re.sub(rf"\b{shorthand}\b(?!\()", meaning, typed)
    words = glossary.correct_spelling(typed.split(), {*_KNOWN_WORDS, *known_words})
    sentence = " ".join(words)
    intent = next(intent for intent in Intent if re.search(intent.value, sentence.lower()))
    without_verb = _MEAN_AS_VERB.sub(r"\1", sentence)
    mentions = glossary.find_mentions(_IDIOM.sub(" ", without_verb).split())
    is_short = len(mentions) <= len(["what", "is", "a"])
    kept = [m for m in mentions if m.words not in _ENGLISH_LETTERS or (is_short and m is mentions[-1])]
    return Question(intent, words, kept, [verb for sign, verb in _OPERATIONS.items() if re.search(sign, text)])


def choose_specific_terms(terms: Iterable[GlossaryTerm], intent: Intent) -> list[GlossaryTerm]:
    """Return the few glossary entries to explain, out of those that a student's question names, without repeats.

    A broad one, such as "failure", is left out if there are others, unless the question compares it with one of them.
    """
    distinct = list(dict.fromkeys(terms))
    specific = [term for term in distinct if not term.is_broad]
    is_one_side_broad = intent is Intent.COMPARISON and len(specific) < 2
    return (distinct if is_one_side_broad else specific or distinct)[:_MOST_TERMS]


def find_terms(text: str, glossary: Glossary) -> list[GlossaryTerm]:
    """Return the glossary entries that a name, a symbol or a question, such as "what is MTTF", is about.

    No problem's context is used. A name or a symbol that has several meanings gives them all.
    """
    question = read_question(text, glossary)
    terms = [term for mention in question.mentions for term in mention.terms]
    return terms if len(question.mentions) == 1 else choose_specific_terms(terms, question.intent)


def names_a_term(text: str, glossary: Glossary) -> bool:
    """Return whether a student's text names something that the glossary defines, such as "hazard rate".

    A broad term, such as "failure", counts only if it is the whole text. A symbol does not count.
    """
    mentions = read_question(text, glossary).mentions
    terms = [term for mention in mentions if not mention.is_symbol for term in mention.terms]
    return any(len(mentions) == 1 or not term.is_broad for term in terms)
