"""The roles that a column can have, such as the student's id or name, and the titles that usually stand for them."""

import re
from collections.abc import Sequence
from enum import Enum
from functools import cache, lru_cache
from pathlib import Path

import msgspec

from tutor.course.spelling import normalise_spelling, split_tokens


class ColumnRole(Enum):
    """What a column of a roster or a sheet of answers holds, when it is not the answers to one particular part.

    The values are the words that an instructor writes in `--column TITLE=ROLE`, or under `columns` in an assignment.
    """

    STUDENT_ID = "student"
    EMAIL = "email"
    NAME = "name"
    FIRST_NAME = "first-name"
    LAST_NAME = "last-name"
    LOGIN = "login"
    CANVAS_ID = "canvas"  # Canvas's own number for the student
    SECTION = "section"
    COURSE_ROLE = "role"  # student, teacher and so on
    TIMESTAMP = "timestamp"
    # The next three are for a sheet that has a row for each answer.
    PROBLEM = "problem"
    PART = "part"
    ANSWER = "answer"
    IGNORE = "ignore"


RoleColumns = dict[ColumnRole, int]  # the column, counted from 0, of each role that a table has

ROLES_BY_NAME = {role.value: role for role in ColumnRole}
NAME_ROLES = {ColumnRole.NAME, ColumnRole.FIRST_NAME, ColumnRole.LAST_NAME}
# Any one of these is enough to say which student a row is about.
IDENTIFYING_ROLES = {
    ColumnRole.STUDENT_ID,
    ColumnRole.EMAIL,
    ColumnRole.NAME,
    ColumnRole.LAST_NAME,
    ColumnRole.LOGIN,
    ColumnRole.CANVAS_ID,
}

# The usual titles of each role, in several languages. Order matters twice in this file: of two columns, a role takes
# the one whose title is listed first; and a title listed under two roles goes to the first that still needs a column.
_TITLES_FILE = Path(__file__).parent / "data" / "titles.json"

# A form's question asks for the id if it has a word from each of the first two sets, and none from outside all three.
_ID_WORDS = {"id", "number", "no", "nr", "num", "identification"}
_ID_QUALIFIERS = {"student", "university", "school", "college", "campus", "candidate", "matriculation"}
_QUESTION_WORDS = {"what", "is", "your", "please", "enter", "s", "card"}
MAX_TITLE_LENGTH = 200  # only this much of a title is searched with patterns, which bounds the work on a huge cell

_QUIZ_METADATA_TITLE = re.compile(
    r"(?is)(?:points|feedback) - .*|.*\[(?:score|feedback|punktzahl|commentaires)\]|total (?:score|points)|score|"
    r"start time|last modified time|quiz feedback|grade posted time|status|state|started(?: on)?|duration|time taken"
)


def assign_roles_by_title(titles: Sequence[str], known: RoleColumns | None = None) -> RoleColumns:
    """Work out from a table's titles alone which column holds the students' ids, names, emails and so on.

    The result maps each such role to its column, counted from 0. The roles in `known` keep their columns. Every other
    role gets the unused column whose title fits it best, and is left out if there is none.

    >>> {role.value: column for role, column in assign_roles_by_title(["ID", "Student number", "E-mail"]).items()}
    {'student': 1, 'email': 2}
    """
    columns = dict(known or {})
    candidates: dict[ColumnRole, list[tuple[int, int]]] = {}
    for column, title in enumerate(titles):
        for role, rank in find_possible_roles(title).items():
            candidates.setdefault(role, []).append((rank, column))
    if not candidates:
        return columns
    for role in _load_title_ranks():
        unused = [(rank, column) for rank, column in candidates.get(role, ()) if column not in columns.values()]
        if unused and role not in columns:
            _, columns[role] = min(unused)
    return columns


@lru_cache(maxsize=8192)
def find_possible_roles(title: str) -> dict[ColumnRole, int]:
    """Return what a column with this title may hold (its roles, such as the student's id), each with a rank.

    The rank is the title's position among that role's usual titles, so a lower one is a surer sign. "Student", for
    example, may head the ids or the names. An unknown title gives an empty dict.
    """
    title_ranks, spelling = _load_title_ranks(), normalise_spelling(title)
    roles = {role: ranks[spelling] for role, ranks in title_ranks.items() if spelling in ranks}
    if not roles and _is_question_about_id(title):
        return {ColumnRole.STUDENT_ID: title_ranks[ColumnRole.STUDENT_ID]["yourstudentid"]}
    return roles


def is_quiz_metadata(title: str) -> bool:
    """Return whether a title is that of a column which forms and quizzes add, such as a score or a start time.

    Such a column holds no answers, even if its title names a part, as "Points - cfr-3.a" does.
    """
    return bool(_QUIZ_METADATA_TITLE.fullmatch(title))


def _is_question_about_id(title: str) -> bool:
    """Return whether a title asks for the id in its own words, as "What is your university ID (8 digits)?" does."""
    words = set(split_tokens(re.sub(r"\(.*\)", "", title[:MAX_TITLE_LENGTH])))
    has_no_other_words = words <= _ID_WORDS | _ID_QUALIFIERS | _QUESTION_WORDS
    return bool(words & _ID_WORDS and words & _ID_QUALIFIERS and has_no_other_words)


@cache
def _load_title_ranks() -> dict[ColumnRole, dict[str, int]]:
    """Return each role's usual titles in normalised spelling, with their positions in the role's list."""
    titles_by_role = msgspec.json.decode(_TITLES_FILE.read_bytes(), type=dict[ColumnRole, list[str]])
    return {
        role: {normalise_spelling(title): rank for rank, title in enumerate(titles)}
        for role, titles in titles_by_role.items()
    }
