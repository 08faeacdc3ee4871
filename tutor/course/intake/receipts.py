"""Read the receipts that course systems put beside uploaded files, to record who handed them in and when.

A receipt is a text file that holds only a time, or that opens with lines such as these:

    Name: Ada Ng (ang)
    Date Submitted: Thursday, March 11, 2027 10:00:00 AM EST
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tutor.course.columns.roles import IDENTIFYING_ROLES, find_possible_roles
from tutor.course.intake.part_names import PartNameMatcher
from tutor.course.intake.sources import SourceFile
from tutor.course.timestamps import find_time_in_name, has_time_of_day, is_same_clock_time, read_lone_time
from tutor.errors import TutorError

_OPENING_BYTES = 2000  # a receipt's own lines come first, before anything that the student typed
_TIME_LABEL = re.compile(r"(?i)submi|upload|receiv|handed|turned|timestamp|abgabe|abgegeben|entrega|remis|ingeleverd")
_SECTION_HEADING = re.compile(r"[^\d:=]+:")  # "Comments:"


class Receipt(NamedTuple):
    """The time of an upload as its receipt gives it, and the uploader's name or login if it gives that too."""

    time: str
    name: str = ""


def read_receipt(file: SourceFile, matcher: PartNameMatcher) -> Receipt | None:
    """Return the upload time and uploader in a receipt, the text file that a course system puts beside an upload.

    Return None if the file is not a receipt. A student's own answers may open with a date too. So a file that names a
    part is a receipt only if it is named as one, with a time at the end. Blackboard includes in such a receipt what was
    typed into its text box.
    """
    name = file.inner_path[-1]
    in_name = find_time_in_name(name)
    if not name.endswith(".txt") or (in_name and in_name.after != ".txt"):
        return None
    try:
        text = file.read()[:_OPENING_BYTES].decode("utf-8-sig", "replace").strip()
    except TutorError:  # the fault is reported when the file is read for its answers
        return None
    if time := read_lone_time(text):
        return Receipt(time)
    opening = re.split(r"\n\s*\n", text)[0].splitlines()
    receipt = _read_fields(opening, in_name.time if in_name else "")
    if receipt is None or any(map(matcher.find_part, opening if in_name else text.splitlines())):
        return None
    return receipt


def _read_fields(lines: Sequence[str], time_in_name: str) -> Receipt | None:
    """Return the receipt that lines like "Name: Ada" make, if one has a time that is labelled as the upload's.

    Under a label in an unknown language, the time must agree with the one in the file's name.
    """
    time = name = ""
    for label, _, value in (line.partition(":") for line in lines):
        value = value.strip()
        if find_possible_roles(label).keys() & IDENTIFYING_ROLES:
            name = name or value
        elif (_TIME_LABEL.search(label) or is_same_clock_time(value, time_in_name)) and has_time_of_day(value):
            time = time or value
    return Receipt(time, name) if time else None


def blank_receipt_lines(lines: Sequence[str], matcher: PartNameMatcher) -> list[str]:
    """Return the lines of an upload's receipt with all blanked but the sections that name a part of the assignment.

    That leaves only any answers which the student typed there, on their original line numbers. A section begins with a
    heading such as "Comments:", after an empty line.
    """
    sections: list[list[str]] = [[]]
    for previous, line in zip(["", *lines], lines, strict=False):
        is_heading = not previous.strip() and _SECTION_HEADING.fullmatch(line.strip()) and not matcher.find_part(line)
        if is_heading:
            sections.append([])
        sections[-1].append("" if is_heading else line)
    kept = (section if any(map(matcher.find_part, section)) else [""] * len(section) for section in sections)
    return [line for section in kept for line in section]
