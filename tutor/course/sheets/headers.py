"""What the columns of a sheet or a roster mean, in whatever case and spelling."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from tutor.course.assignment import Assignment

# For each role, its spellings, the surest first.
_ROLES = {
    "student": "student id|student number|student no|student nr|sid|sis user id|id number|matrikelnummer|"
    "matriculation number|roll number|roll no|registration number|your student id|id 2|user id|id|student",
    "email": "email|email address|student email|e mail adresse|mail|adresse e mail|correo electronico|username|"
    "sis login id|nutzername",
    "name": "name|student name|full name|your name|name 2|nom|nombre|student",
    "first name": "first name|given name|vorname|prenom",
    "last name": "last name|surname|family name|nachname",
    "canvas": "id",
    "section": "section|group",
    "timestamp": "timestamp|completion time|submitted|submitted at|submitted on|submission time|submission date|"
    "completed|zeitstempel|horodateur|marca temporal|date time|time|date",
    "problem": "problem|problem id|question|exercise",
    "part": "part|part id|subpart",
    "answer": "answer|response|your answer",
}
_FORM_EXTRAS = re.compile(
    r"(?i)^(?:(?:points|feedback) - .*|.*\[(?:score|feedback|punktzahl|commentaires)\]|total (?:score|points)|score|"
    r"start time|last modified time|quiz feedback|grade posted time|status|started(?: on)?|duration|give)$",
    re.DOTALL,
)
_PADDING = {"problem", "part", "question", "answer", "q"}


def words(title: str) -> tuple[str, ...]:
    """CFR-1 (a), cfr_1.a and cfr1a all give ("cfr", "1", "a")."""
    text = unicodedata.normalize("NFKD", title[:400]).casefold()
    return tuple(re.findall(r"\d+|[^\W\d_]+", "".join(char for char in text if not unicodedata.combining(char))))


def _squashed(title: str) -> str:
    return "".join(words(title))


def roles(titles: Sequence[str]) -> dict[str, int]:
    """The column of each role that the header has."""
    squashed = [_squashed(title) for title in titles]
    if "completiontime" in squashed:  # Microsoft Forms: its ID counts responses
        squashed = [
            "" if title == "id" and index == squashed.index("id") else title for index, title in enumerate(squashed)
        ]
    found: dict[str, int] = {}
    for role, spellings in _ROLES.items():
        columns = [squashed.index(each) for each in spellings.replace(" ", "").split("|") if each in squashed]
        columns = [column for column in columns if column not in found.values()]
        if columns and (role != "canvas" or "sisloginid" in squashed):
            found[role] = columns[0]
    return found


def is_known_extra(title: str) -> bool:
    """Whether a column is one that forms add, and so needs no review."""
    return bool(_FORM_EXTRAS.match(title) or roles([title]))


class PartNames:
    """Finds the assigned part that a title or a cell names."""

    def __init__(self, assignment: Assignment, columns: Mapping[str, str]) -> None:
        self.mapped = {words(title): target for title, target in {**assignment.spec.columns, **columns}.items()}
        self.exact = {key.casefold(): key for key in assignment.tasks}
        spellings: dict[tuple[str, ...], set[str]] = {}
        for problem, tasks in assignment.problems.items():
            for task in tasks:
                for name in (task.key, *[problem.id] * (len(tasks) == 1)):
                    spellings.setdefault(words(name), set()).add(task.key)
        self.loose = {spelling: keys.pop() for spelling, keys in spellings.items() if len(keys) == 1}
        self._known: dict[str, str | None] = {}

    def target(self, title: str) -> str | None:
        """A part's key; or a role, if the title is mapped to one."""
        if title not in self._known:
            self._known[title] = self.mapped.get(words(title)) or self.exact.get(title.casefold()) or self._guess(title)
        return self._known[title]

    def _guess(self, title: str) -> str | None:
        if _FORM_EXTRAS.match(title):
            return None
        # A question's text may follow its name: "ch52-2 (b) How likely ..."
        ends = [mark.start() for mark in re.finditer(r"(?<=\w\)) |: | [-–] | \[| \((?=\w\w)|(?<=\w)\. ", title[:200])]
        for end in (len(title), *ends):
            found = words(title[:end])
            if key := self.loose.get(found) or self.loose.get(tuple(word for word in found if word not in _PADDING)):
                return key
        return None
