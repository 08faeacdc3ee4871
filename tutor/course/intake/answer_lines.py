"""Split one student's text file into answers. Each begins at a part's label, and may run over several lines:

    cfr-3.a: 1/130
    cfr-3.b:
    x = 10/130 = 0.0769
    R = exp(-x) = 0.926

A line that looks like a label, but not an assigned part's, ends the answer above it. Otherwise a mistyped label would
make its value the last result of that answer, and cost a mark that was earned.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tutor.bank.problem import PartKind
from tutor.course.columns.roles import ColumnRole, find_possible_roles
from tutor.course.intake.part_names import PartNameMatcher
from tutor.course.spelling import split_tokens
from tutor.course.tables.table import InputTable, clean_cell

# A line such as "concepts-2.a: exp(-0.012 t)". The answer may be empty.
ANSWER_LINE = re.compile(r"(?P<label>[^:=,;\t]{1,100}?)\s*(?:(?P<separator>[:=,;\t])\s*|$)(?P<answer>.*)", re.DOTALL)
_NUMBERING = re.compile(r"(?i)\W*(?:(?:q(?:uestion)?|problem|answer(?: to| for)?) ?)?(?:\d{1,2}[.):]? +)?\W*")
_PART_KEY = re.compile(r"(?i)[a-z]{2,}\d*(?:-\w+)+(?:\.[a-z]\w?| ?\([a-z]\)) *(?::|$)")  # of any problem, as "abc-4.d:"
_BARE_PART = re.compile(
    r"(?i)\(?[a-h]\)(?: |:|$)|(?:part|problem|question|q) ?(?:\d+[a-z]?|\(?[a-z]\)?) *(?:[:.)] |:|$)"
)
_WORDS_ALONE = re.compile(r"[^\d=^*/+()]*")
_KINDS_WITH_LINES_OF_WORDS = (PartKind.BY_HAND, PartKind.SETS, PartKind.SEVERAL_CHOICES)
_ROLES_WITHIN_WORKING = {ColumnRole.ANSWER, ColumnRole.TIMESTAMP}  # "answer: 0.9" and "time: 75 h" are not labels


class TextLine(NamedTuple):
    """One line of a text file, with its number in the file, counted from 1."""

    number: int
    text: str


class LabelledAnswer(NamedTuple):
    """One answer in a student's text file, such as "cfr-3.a: 1/130": its part's key, line number and lines of text."""

    key: str
    number: int
    lines: list[str]


def list_text_lines(table: InputTable) -> list[TextLine]:
    """Return the numbered lines of a student's file that was read as a table with no header, leaving out blank rows.

    A plain text line is kept much as it was typed. A workbook's row, or a line with quotation marks, is rebuilt by
    joining its cells with commas. Spaces, tabs and commas at either end are removed.
    """
    lines = []
    for row in table.rows:
        typed = table.lines[row.number - 1] if table.lines else None
        if typed is not None and not typed.strip():
            continue
        text = ",".join(row.cells) if typed is None or '"' in typed else clean_cell(typed)
        lines += [TextLine(row.number, line.strip(", \t")) for line in text.split("\n")]
    return lines


def split_answers(lines: Sequence[TextLine], matcher: PartNameMatcher) -> tuple[list[LabelledAnswer], list[TextLine]]:
    """Split the lines of a student's text file into answers, and return those with the lines that belong to none.

    An answer begins at a line that names an assigned part, as "cfr-3.a: 1/130" does, and runs on until the next line
    that looks like a label. Mere words below a value, such as "Thank you!", are not counted as part of it.
    """
    matches = [ANSWER_LINE.fullmatch(line.text) for line in lines]
    keys = matcher.match_titles(match["label"] for match in matches if match and _may_be_label(match, matcher))
    answers: list[LabelledAnswer] = []
    unread: list[TextLine] = []
    following: list[list[TextLine]] = []  # for each answer, the lines below its label
    is_in_answer = False
    for line, match in zip(lines, matches, strict=True):
        if match and (key := keys.get(match["label"])):
            answers.append(LabelledAnswer(key, line.number, [match["answer"]] if match["answer"] else []))
            following.append([])
            is_in_answer = True
        elif is_in_answer and not _is_other_label(line.text, answers[-1].key, matcher):
            if any(map(str.isalnum, line.text)):
                following[-1].append(line)
        else:
            is_in_answer = False
            unread.append(line)
    for answer, below in zip(answers, following, strict=True):
        if _is_remark(answer.lines, below, matcher.assignment.parts[answer.key].part.kind):
            unread += below
        else:
            answer.lines.extend(line.text for line in below)
    return answers, sorted(unread)


def _may_be_label(line: re.Match[str], matcher: PartNameMatcher) -> bool:
    """Return whether a line may begin an answer. "rate from cfr-3.a = 0.0077" only refers to a part."""
    label = line["label"]
    if matcher.find_target(label):
        return True
    return bool(line["answer"]) and (line["separator"] != "=" or _begins_with_problem(label, matcher))


def _begins_with_problem(text: str, matcher: PartNameMatcher) -> bool:
    """Return whether a line begins with an assigned problem's id, after any numbering."""
    numbering = _NUMBERING.match(text)
    words = split_tokens(text[numbering.end() :] if numbering else text)
    ids = (split_tokens(problem.id) for problem in matcher.assignment.problems)
    return any(words[: len(id)] == id for id in ids)


def _is_other_label(text: str, current_key: str, matcher: PartNameMatcher) -> bool:
    """Return whether a line that is not an assigned part's label is meant to begin something else all the same."""
    if _begins_with_problem(text, matcher) or _PART_KEY.match(text) or _BARE_PART.match(text):
        return True
    label, colon, _ = text.partition(":")
    if not colon:
        return False
    problem = matcher.assignment.parts[current_key].part.problem
    is_sibling_part = any(label.strip() == part.id for part in problem.parts)
    is_students_detail = bool(find_possible_roles(label).keys() - _ROLES_WITHIN_WORKING)  # "Student ID: 007"
    return is_sibling_part or is_students_detail or bool(matcher.find_part(label))


def _is_remark(beside_label: Sequence[str], below: Sequence[TextLine], kind: PartKind) -> bool:
    """Return whether the lines below a numerical answer are only words, such as "Thank you!", and so not a working."""
    if kind in _KINDS_WITH_LINES_OF_WORDS:
        return False
    has_value = bool(beside_label) and not _WORDS_ALONE.fullmatch(beside_label[0])
    return has_value and all(_WORDS_ALONE.fullmatch(line.text) for line in below)
