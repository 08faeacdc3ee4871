"""Match a new roster with the students who are already known, whose ids may have changed since.

A student's worksheet has numbers of its own, so a wrong match would mark them against somebody else's answers.
"Known" here means a student from the earlier list, and "listed" means one on the new roster.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from tutor.course.spelling import split_tokens
from tutor.course.students import Student, StudentDirectory, is_same_name, normalise_id
from tutor.errors import TutorError
from tutor.phrases import format_short_list


class RosterMatch(NamedTuple):
    """How a new roster compares with the students already known: who is the same person, who is new, who is absent."""

    updated: dict[str, Student]  # every known student with the roster's details merged in, by their earlier id
    pairs: dict[Student, Student]  # from each listed student who was known, to the known student
    new: list[Student]  # listed, and not known
    absent: list[Student]  # known, and not listed
    notes: list[str]  # warnings for the instructor about changed ids and doubtful matches


def match_roster(known: StudentDirectory, roster: Sequence[Student]) -> RosterMatch:
    """Work out which students on a new roster are already known, which are new, and which known ones are absent.

    Students are matched by id, then by address, login or Canvas number, then by an id that has lost its zeros. A name
    is used only where one of the two lists has names in place of ids. Raises TutorError if a listed student has one
    known student's id and another's address.
    """
    pairs = _RosterMatcher(known, roster).pair_students()
    updated = known.students | {old.id: _merge_details(old, listed) for listed, old in pairs.items()}
    matched = set(pairs.values())
    absent = [student for student in known.students.values() if student not in matched]
    new = [student for student in roster if student not in pairs]
    notes = [*_describe_changes(pairs), *_describe_namesakes(new, known, matched)]
    return RosterMatch(updated, pairs, new, absent, notes)


class _RosterMatcher:
    """Pairs listed students with known ones. Each `_match_by_...` method is one rule, and gives None for no match."""

    def __init__(self, known: StudentDirectory, roster: Sequence[Student]) -> None:
        self._known = known
        self._roster = roster
        self._address_counts = Counter(student.email.casefold() for student in roster)
        # The known students whose id is really their name or their first name, with that name's words.
        self._names_used_as_ids = {
            old: set(split_tokens(old.id)) for old in known.students.values() if _has_name_as_id(old)
        }

    def pair_students(self) -> dict[Student, Student]:
        """Return the known student for each listed student who has one. Nobody is paired twice.

        Each rule is tried on the whole roster before the next, so that a weak match cannot displace a strong one.
        """
        pairs: dict[Student, Student] = {}
        paired: set[Student] = set()
        for rule in (self._match_by_id, self._match_by_account, self._match_by_normalised_id, self._match_by_name):
            for listed in self._roster:
                if listed not in pairs and (old := rule(listed)) and old not in paired:
                    pairs[listed] = old
                    paired.add(old)
        return pairs

    def _match_by_id(self, listed: Student) -> Student | None:
        """Match by id, and raise TutorError if the student's account belongs to a different known student."""
        old = self._known.by_id(listed.id)
        if old is None:
            return None
        if old.id.casefold() != listed.id.casefold() and old.canvas == listed.id:
            return None  # a school's id may happen to equal somebody's Canvas number
        if (other := self._match_by_account(listed)) and other is not old:
            raise TutorError(
                f"{listed.label} has the id of {old.label} and the address of {other.label}. "
                "Correct the roster, so that nobody gets another's numbers."
            )
        return old

    def _match_by_account(self, listed: Student) -> Student | None:
        """Match by Canvas number, address or login. Some rosters give everybody one address, which is not used."""
        known = self._known
        address = listed.email if self._address_counts[listed.email.casefold()] == 1 else ""
        return known.by_canvas(listed.canvas) or known.by_address(address) or known.by_address(listed.login)

    def _match_by_normalised_id(self, listed: Student) -> Student | None:
        """Match 417 with 00417, unless the names show that they are different people."""
        old = self._known.by_normalised_id(listed.id)
        return old if old and not _have_different_names(old, listed) else None

    def _match_by_name(self, listed: Student) -> Student | None:
        """Match by name, where the new roster or the earlier list had no ids and so used names or first names."""
        if listed.id == listed.name:
            return self._known.by_name(listed.name)
        candidates = [old for old in self._names_used_as_ids if self._is_name_within(old, listed)]
        # "Ada" is Ada Ng only if no other known name fits Ada Ng, and nobody else on the roster is an Ada.
        possible_pairs = sum(self._is_name_within(old, student) for old in candidates for student in self._roster)
        return candidates[0] if possible_pairs == 1 else None

    def _is_name_within(self, old: Student, listed: Student) -> bool:
        """Return whether every word of the name that was a known student's id is in a listed student's name."""
        return self._names_used_as_ids[old] <= set(split_tokens(listed.name))


def _has_name_as_id(student: Student) -> bool:
    """Return whether a student's id is words of letters alone, and they have no other name."""
    if student.name not in ("", student.id) or "@" in student.id:
        return False
    words = split_tokens(student.id)
    return bool(words) and all(map(str.isalpha, words))


def _have_different_names(old: Student, listed: Student) -> bool:
    """Return whether both students have a name, and the two are not spellings of the same one."""
    return bool(old.name and listed.name) and not is_same_name(old.name, listed.name)


def _merge_details(old: Student, listed: Student) -> Student:
    """Return a known student updated from the new roster. The ids and addresses that are replaced become aliases."""
    id = listed.id if _has_better_id(old, listed) else old.id
    would_lose_address = "@" in old.email and "@" not in listed.email
    email = old.email if would_lose_address else listed.email or old.email
    login = listed.login or old.login
    return Student(
        id=id,
        name=listed.name or old.name,
        email=email,
        canvas=listed.canvas or old.canvas,
        section=listed.section or old.section,
        login=login,
        aliases=_collect_aliases(old, listed, in_use={id.casefold(), email.casefold(), login.casefold()}),
    )


def _has_better_id(old: Student, listed: Student) -> bool:
    """Return whether the listed id should replace the old: it is a school's id, and not the old one less its zeros."""
    is_no_longer = len(listed.id.removesuffix(".0")) <= len(old.id)
    is_damaged_copy = normalise_id(listed.id) == normalise_id(old.id) and is_no_longer
    return bool(listed.school_id) and not is_damaged_copy


def _collect_aliases(old: Student, listed: Student, in_use: set[str]) -> tuple[str, ...]:
    """Return every id, address and login that a student has had, except those whose case-folded form is `in_use`."""
    identifiers = [*old.aliases, *listed.aliases, old.id, old.email, old.login]
    if listed.id != listed.name:
        identifiers.append(listed.id)
    return tuple(dict.fromkeys(text for text in identifiers if text and text.casefold() not in in_use))


def _describe_changes(pairs: Mapping[Student, Student]) -> Iterator[str]:
    """Yield a warning for each student whose name and address have both changed, and one that lists the new ids."""
    new_ids = []
    for listed, old in pairs.items():
        earlier_ids = {id.casefold() for id in (old.id, *old.aliases)}
        if listed.school_id and listed.id.casefold() not in earlier_ids:
            new_ids.append(f"{old.label} as {listed.id}")
        has_other_address = old.address and listed.address and old.address != listed.address
        if has_other_address and _have_different_names(old, listed):
            yield (
                f"{old.label} is now {listed.label}, with another address. "
                "They are taken as one student, who keeps the same numbers."
            )
    if new_ids:
        yield f"These students have another id here, and keep their numbers under both: {format_short_list(new_ids)}."


def _describe_namesakes(new: Sequence[Student], known: StudentDirectory, matched: set[Student]) -> Iterator[str]:
    """Yield a warning for each new student who has the name of a known student who was not matched."""
    for student in new:
        if namesakes := [old.id for old in known.find_all_by_name(student.name) if old not in matched]:
            yield (
                f"{student.label} is taken as a new student, and not as {format_short_list(namesakes)} of the same "
                "name. If they are the same person, add their address to the roster."
            )
