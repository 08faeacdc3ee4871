"""Recognise which assigned part a column's title or a row's label means.

A part's key is its problem's id and its own, as in "cfr-3.a". A title can refer to a part in two ways:

- It *names* the part if it begins with it, in any spelling: "CFR-3 (a)", "cfr3a: What is the rate?".
- It only *mentions* the part if that comes later: "Q3 (cfr-3.a)", but also "Working for cfr-3.a". A mention is
  weaker evidence, and counts only if no other title names that part.
"""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import pairwise

from tutor.course.assignment import AssignedPart, Assignment
from tutor.course.columns.roles import MAX_TITLE_LENGTH, is_quiz_metadata
from tutor.course.spelling import split_tokens

_FILLER_WORDS = {"problem", "part", "question", "answer", "q"}  # as in "Problem cfr 3 part B"
# Where a part's name may end and its question begin: after "(b)", or at a colon, dash, bracket or full stop.
_END_OF_NAME = re.compile(r"(?<=\w\)) |: | [-–] | \[| \((?=\w\w)|(?<=\w)\. ")
_MENTION_SEARCH_LENGTH = 400  # a title may be a whole question, with the part mentioned some way into it


class PartNameMatcher:
    """Works out which assigned part a column's title or a line's label refers to, however it is spelt.

    For example, "CFR-3 (a) Find the rate" gives the part's key, "cfr-3.a". `columns` is the instructor's --column
    options, which add to the assignment's own. They map a title to a key, or to a word such as "student" or "ignore".
    """

    def __init__(self, assignment: Assignment, columns: Mapping[str, str]) -> None:
        self.assignment = assignment
        mapped = {**assignment.spec.columns, **columns}
        self._mapped_targets = {split_tokens(title): target for title, target in mapped.items()}
        self._keys_by_folded_key = {key.casefold(): key for key in assignment.parts}
        self._keys_by_words = _index_keys_by_words(assignment)
        # These caches matter because the same titles recur in every row and every file.
        self._target_cache: dict[str, str | None] = {}
        self._mention_cache: dict[str, str | None] = {}

    def is_mapped(self, title: str) -> bool:
        """Return whether the instructor has said what a column with this title holds."""
        return split_tokens(title) in self._mapped_targets

    def find_target(self, title: str) -> str | None:
        """Return the part key or role that the instructor mapped a title to, or else the part that it begins with.

        None means that there is neither. A part that the title only mentions further on does not count.
        """
        if title not in self._target_cache:
            self._target_cache[title] = (
                self._mapped_targets.get(split_tokens(title))
                or self._keys_by_folded_key.get(title.casefold())
                or self._find_leading_part(title)
            )
        return self._target_cache[title]

    def find_part(self, title: str) -> str | None:
        """Return the key of the part that a title is mapped to or begins with, or else of the first that it mentions.

        None means that it refers to no assigned part, or that the instructor mapped it to a role.
        """
        if target := self.find_target(title):
            return target if target in self.assignment.parts else None
        if title not in self._mention_cache:
            self._mention_cache[title] = self._find_mentioned_part(title)
        return self._mention_cache[title]

    def match_titles(self, titles: Iterable[str]) -> dict[str, str]:
        """Return the part key of each title that heads a part's answers, judging one table's titles together.

        A title that only mentions a part is left out if another begins with that part. If several only mention it,
        the shortest is taken provided that the others contain it, as when a form adds a suffix; otherwise none is.
        """
        keys = {title: key for title in titles if (key := self.find_part(title))}
        matches = {title: key for title, key in keys.items() if self.find_target(title)}
        for key in set(keys.values()) - set(matches.values()):
            shortest, *others = sorted((title for title in keys if keys[title] == key), key=len)
            if all(shortest in title for title in others):
                matches[shortest] = key
        return matches

    def _find_leading_part(self, title: str) -> str | None:
        """Return the key of the part that the whole title spells, or that its start does: "ch52-2 (b) How likely"."""
        if is_quiz_metadata(title):
            return None
        possible_ends = (mark.start() for mark in _END_OF_NAME.finditer(title[:MAX_TITLE_LENGTH]))
        for end in (len(title), *possible_ends):
            words = split_tokens(title[:end])
            without_filler = tuple(word for word in words if word not in _FILLER_WORDS)
            if key := self._keys_by_words.get(words) or self._keys_by_words.get(without_filler):
                return key
        return None

    def _find_mentioned_part(self, title: str) -> str | None:
        match = None if is_quiz_metadata(title) else self._mention_pattern.search(title[:_MENTION_SEARCH_LENGTH])
        return list(self.assignment.parts)[(match.lastindex or 1) - 1] if match else None

    @cached_property
    def _mention_pattern(self) -> re.Pattern[str]:
        """The pattern that finds a mention of any assigned part. It has a group for each, in the assignment's order."""
        groups = "|".join(f"({self._build_part_pattern(task)})" for task in self.assignment.parts.values())
        not_within_word = r"(?<![^\W_])(?<![^\W\d]-)"  # nor within a longer id, as "cfr-3" is in "my-cfr-3"
        return re.compile(rf"(?i){not_within_word}(?:{groups})(?![^\W_])")

    def _build_part_pattern(self, task: AssignedPart) -> str:
        """Return a regular expression for the ways of writing one part: "cfr-3.a", "cfr3 (a)", "cfr 3, part a"."""
        problem, part_id = task.part.problem, re.escape(task.part.id)
        separator = r"[-_.]" if task.part.id[0].isdigit() else r"[-_.]?"
        endings = [
            separator + part_id,
            rf" ?\({part_id}\)",
            rf",? part \(?{part_id}\)?",
            rf" {part_id}(?= ?[):.]|$)",  # the letter must stand apart, or "cfr-3 A pump fails" would mean part a
        ]
        if len(self.assignment.problems[problem]) == 1:
            # The problem's id alone means its only assigned part, unless one of its other parts follows.
            never = r"(?!)"
            others = "|".join(re.escape(part.id) for part in problem.parts if part is not task.part) or never
            endings.append(rf"(?![-_.]\w|,? (?:part )?\(?(?:{others})\b|\((?:{others})\))")
        return f"{_build_problem_pattern(problem.id)}(?:{'|'.join(endings)})"


def _build_problem_pattern(problem_id: str) -> str:
    """Return a regular expression for a problem's id with any separators. Only two numbers must have one between."""
    words = split_tokens(problem_id)
    pattern = words[0]
    for previous, word in pairwise(words):
        pattern += (r"[-_. ]" if previous.isdigit() and word.isdigit() else r"[-_. ]?") + word
    return pattern


def _index_keys_by_words(assignment: Assignment) -> dict[tuple[str, ...], str]:
    """Return each assigned part's key by its words, such as ("cfr", "3", "a"). Words that fit two parts are left out.

    A problem with only one part assigned is also indexed by the words of its id alone.
    """
    keys: dict[tuple[str, ...], set[str]] = {}
    for problem, tasks in assignment.problems.items():
        for task in tasks:
            keys.setdefault(split_tokens(task.key), set()).add(task.key)
            if len(tasks) == 1:
                keys.setdefault(split_tokens(problem.id), set()).add(task.key)
    return {words: fitting.pop() for words, fitting in keys.items() if len(fitting) == 1}
