"""A student, and a directory in which to look students up by id, email address, login or name."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property

from msgspec import Struct

from tutor.course.spelling import normalise_spelling, split_tokens

_EMAIL_ADDRESS = re.compile(r"[^\s@<>,;]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})+")


class Student(Struct, frozen=True, omit_defaults=True):
    """One student's id, name, email address and other identifiers. Any that is not known is empty.

    The fields' names are a stored format: they are in the issued record, scores.json and submissions.json.
    """

    id: str  # the school's id; if a roster has none, the Canvas number, the address or the name stands in for it
    name: str = ""
    email: str = ""  # or the login, where a roster has no address
    canvas: str = ""  # Canvas's own number for the student
    section: str = ""
    login: str = ""
    aliases: tuple[str, ...] = ()  # other ids and addresses, such as those on an earlier roster

    @property
    def label(self) -> str:
        """How messages refer to the student: "Ada Ng (007)", or the id alone if there is no other name."""
        return f"{self.name} ({self.id})" if self.name and self.name != self.id else self.id

    @property
    def address(self) -> str:
        """The student's email address, whether it is held as the email, the id or the login. It is "" if none is."""
        return next((text for text in (self.email, self.id, self.login) if "@" in text), "")

    @property
    def school_id(self) -> str:
        """The id that the school gave, or "" if `id` only holds an address, a login, a Canvas number or the name."""
        stand_ins = (self.email.casefold(), self.login.casefold(), self.canvas, self.name.casefold())
        return "" if "@" in self.id or self.id.casefold() in stand_ins else self.id


_StudentIndex = dict[str, list[Student]]  # the students who have each key, which is case-folded


class StudentDirectory:
    """The students of a class, indexed by their ids, email addresses, logins and names.

    Each `by_...` method returns the one student who fits, whatever the case of the text. It returns None if nobody
    fits, and also if several do, so that work is never given to the wrong student on a guess.

    >>> directory = StudentDirectory([Student("007", "Ada Ng"), Student("008", "Bo Roy"), Student("009", "Bo Roy")])
    >>> directory.by_name("NG, Ada").id
    '007'
    >>> directory.by_name("Bo Roy") is None
    True
    """

    def __init__(self, students: Iterable[Student]) -> None:
        self.students = {student.id: student for student in students}

    def by_id(self, text: str) -> Student | None:
        """Return the one student whose id this is, or failing that whose address, login, alias or Canvas number.

        Ids are compared as text, so 417 does not find 00417. None means that nobody fits, or that several do.
        """
        exact = self.students.get(text)
        return exact or _find_only_match(text, self._ids) or self.by_address(text) or self.by_canvas(text)

    def by_address(self, text: str) -> Student | None:
        """Return the one student whose email address or login this is, or failing that whose id or alias; or None."""
        return _find_only_match(text, self._accounts, self._ids, self._aliases) if text else None

    def by_canvas(self, number: str) -> Student | None:
        """Return the one student who has this user number in Canvas, or None."""
        return _find_only_match(number, self._canvas_numbers) if number else None

    def by_normalised_id(self, text: str) -> Student | None:
        """Return the one student whose id or alias this is but for leading zeros and punctuation, or None.

        So 417 and 417.0 both find 00417.
        """
        return _find_only_match(normalise_id(text), self._normalised_ids)

    def by_mailbox(self, address: str) -> Student | None:
        """Return the one student whose login, id or alias is the part of an address before the @, or None."""
        return self.by_address(address.partition("@")[0])

    def by_name(self, name: str) -> Student | None:
        """Return the one student of this name, or None. It may lack its accents, or have the family name first."""
        if not name:
            return None
        return _find_only_match(name, self._names) or _find_only_match(normalise_spelling(name), self._name_spellings)

    def by_id_or_name(self, text: str) -> Student | None:
        """Return the one student whom an instructor means by an id, an address, a login or a name, or None."""
        return self.by_id(text) or self.by_name(text)

    def find_all_by_name(self, name: str) -> list[Student]:
        """Return every student of this name, which may lack its accents or have the family name first."""
        return self._name_spellings.get(normalise_spelling(name), [])

    def find_similar(self, given: Student) -> list[Student]:
        """Return the students who share an address, a name or a normalised id with `given`, to offer as suggestions."""
        same_account = self._accounts.get(given.email.casefold(), [])
        same_name = self.find_all_by_name(given.name or given.id)
        similar_id = self._normalised_ids.get(normalise_id(given.id), [])
        return list(dict.fromkeys(same_account + same_name + similar_id))

    def _build_index(self, keys_for: Callable[[Student], Iterable[str]]) -> _StudentIndex:
        index: _StudentIndex = {}
        for student in self.students.values():
            for key in {key.casefold() for key in keys_for(student) if key}:
                index.setdefault(key, []).append(student)
        return index

    # Each index is built when it is first used.

    @cached_property
    def _ids(self) -> _StudentIndex:
        return self._build_index(lambda student: [student.id])

    @cached_property
    def _accounts(self) -> _StudentIndex:
        return self._build_index(lambda student: [student.email, student.login])

    @cached_property
    def _aliases(self) -> _StudentIndex:
        return self._build_index(lambda student: student.aliases)

    @cached_property
    def _canvas_numbers(self) -> _StudentIndex:
        return self._build_index(lambda student: [student.canvas])

    @cached_property
    def _normalised_ids(self) -> _StudentIndex:
        return self._build_index(lambda student: map(normalise_id, (student.id, *student.aliases)))

    @cached_property
    def _names(self) -> _StudentIndex:
        return self._build_index(lambda student: [student.name])

    @cached_property
    def _name_spellings(self) -> _StudentIndex:
        return self._build_index(lambda student: _list_name_spellings(student.name))


def _find_only_match(text: str, *indexes: _StudentIndex) -> Student | None:
    """Return the student in the first index that has the text. None if no index has it, or that one has several."""
    matches = next(filter(None, (index.get(text.casefold()) for index in indexes)), [])
    return matches[0] if len(matches) == 1 else None


def is_email_address(text: str) -> bool:
    """Return whether the whole text has the form of an email address, such as ada@example.edu."""
    return "@" in text and bool(_EMAIL_ADDRESS.fullmatch(text))


def normalise_id(id: str) -> str:
    """Reduce a student's id to what survives a spreadsheet or hurried typing: "00417" and "417.0" both give "417".

    Case, punctuation, leading zeros and a final ".0" are removed.
    """
    return "".join(filter(str.isalnum, id.casefold().removesuffix(".0"))).lstrip("0")


def is_same_name(first: str, second: str) -> bool:
    """Return whether two people's names are the same but for case, accents, punctuation and which part comes first.

    So "NG, Ada" matches "Ada Ng". The words may be rotated, but not otherwise reordered. `first` may also lack the
    letters of `second` that are not ASCII, as Canvas's file names do.
    """
    return normalise_spelling(first) in _list_name_spellings(second)


def _list_name_spellings(name: str) -> set[str]:
    """Return a name's letters with its words in every rotation, both with and without the letters that are not ASCII.

    >>> sorted(_list_name_spellings("Bo Røy"))
    ['bory', 'borøy', 'rybo', 'røybo']
    """
    forms = {split_tokens(name), split_tokens(name.encode("ascii", "ignore").decode())}
    return {"".join((*words[start:], *words[:start])) for words in forms for start in range(len(words))}
