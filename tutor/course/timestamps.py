"""Parse dates and times as forms, course systems and spreadsheets write them, in many languages.

The text is first normalised. A time of day, with any zone, is then matched at its end, and what comes before that
is read as the date.
"""

import re
from datetime import datetime, timedelta, timezone
from functools import cache, lru_cache
from typing import NamedTuple

from tutor.errors import TutorError, quoted

MAX_TIMESTAMP_LENGTH = 80  # longer than any timestamp, and it bounds the work on a huge cell
_COMPACT_TIME_DIGITS = len("YYYYMMDDhhmmssSSS")  # as Sakai writes it, in UTC

# Hours ahead of UTC. CST, IST and BST each name several zones, so they are left to be read as the assignment's own.
_ZONE_OFFSETS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "cest": 2, "mez": 1, "mesz": 2, "eet": 2, "eest": 3, "jst": 9}
_ZONE_OFFSETS |= {"est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}
_TIME_OF_DAY = re.compile(
    r"(?:t|,?\s+(?:at\s+)?)"  # what separates it from the date
    r"(?P<hour>\d{1,2})[:.h](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,]\d+)?)?"
    # The zones AMT and PMDT only begin like "am" and "pm". A known zone may follow those without a space.
    rf"\s*(?:(?P<am_pm>[ap])\.?\s?m\.?(?=[^a-z]|$|(?:{'|'.join(_ZONE_OFFSETS)})\b))?"
    r"\s*(?P<zone>[a-z]{1,5})?"
    r"\s*(?:(?P<offset_sign>[+-])(?P<offset_hours>\d{1,2}):?(?P<offset_minutes>\d\d)?)?$"
)

# Spreadsheets store a time as a count of days. Only counts from 40000 to 69999 are taken: the years 2009 to 2091.
_SPREADSHEET_DAY_COUNT = re.compile(r"[4-6]\d{4}(?:[.,]\d+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_NOON = 12
_SECONDS_PER_DAY = 86_400
_PLAUSIBLE_YEARS = range(1971, 3000)

# Japanese, Chinese, Korean, Arabic and Greek
_FOREIGN_AM_PM = {"午前": "am", "上午": "am", "오전": "am", "ص": "am", "π.μ.": "am"}
_FOREIGN_AM_PM |= {"午後": "pm", "下午": "pm", "오후": "pm", "م": "pm", "μ.μ.": "pm"}
_ANY_FOREIGN_AM_PM = "|".join(map(re.escape, _FOREIGN_AM_PM))

_WORD = r"[^\W\d_]{3,}"  # shorter words, such as "de" and "at", are not tried as names of months
_ENGLISH_MONTHS = "january february march april may june july august september october november december"
_MONTH_LANGUAGES = "ar bg ca cs da de el es et eu fi fr gl he hr hu id it lt lv ms nb nl pl pt ro ru sk sl sr sv tr uk"

# A file's name cannot hold a colon or a slash, so a time is written there as 2027-03-11-10-00 or Mar 11, 2027 130 PM.
_TIME_IN_NAME = re.compile(
    r"(?i)(?<![^\W_])(?:"
    r"(?P<year>20\d\d)[-_.]?(?P<month>[01]\d)[-_.]?(?P<day>[0-3]\d)(?:[-_ t]+|(?=\d{6}))"
    rf"|(?P<date>(?:{_WORD}\.? \d\d?,?|\d\d?\.?[- ](?:de )?{_WORD}\.?,?(?: de)?|\d\d?[-.]\d\d?)[-. ]20\d\d),?[-_ ]+"
    r")(?:at )?(?P<hour>[01]\d|2[0-3]|\d)(?:[-_:.h]| h )?(?P<minute>[0-5]\d)"
    r"(?:[-_:.]?(?P<second>[0-5]\d)(?:\.?\d{3})?)?"
    r"(?:[\s_]?(?P<am_pm>[ap]\.?m\b\.?|[ap]m(?=_)))?(?:[ _]?(?P<utc>z|utc))?(?![^\W_])"
)
_NAME_PUNCTUATION = " _-,"


class TimeInName(NamedTuple):
    """A time that was found in a file's name, in a form that `parse_timestamp` reads, and the text on either side."""

    before: str
    time: str
    after: str


@lru_cache(maxsize=8192)
def find_time_in_name(name: str) -> TimeInName | None:
    """Return the first date with a time of day in the name of a file or folder, or None if there is none.

    >>> find_time_in_name("Ada Ng - Mar 11, 2027 130 PM")
    TimeInName(before='Ada Ng', time='Mar 11, 2027 1:30 PM', after='')
    """
    for match in _TIME_IN_NAME.finditer(name):
        date = match["date"] or f"{match['year']}-{match['month']}-{match['day']}"
        clock = ":".join(filter(None, match.group("hour", "minute", "second")))
        time = " ".join(filter(None, (date, clock, match["am_pm"], match["utc"] and "UTC")))
        if has_time_of_day(time):
            before, after = name[: match.start()], name[match.end() :]
            return TimeInName(before.strip(_NAME_PUNCTUATION), time, after.strip(_NAME_PUNCTUATION))
    return None


def has_time_of_day(text: str) -> bool:
    """Return whether the whole of a text is one timestamp, with both a date and a time of day."""
    if len(text) > MAX_TIMESTAMP_LENGTH or "\n" in text or not _TIME_OF_DAY.search(_normalise(text)):
        return False
    return any(parse_timestamp(text, day_first) for day_first in (True, False))


def is_same_clock_time(first: str, second: str) -> bool:
    """Return whether two timestamps can be read as the same date, hour and minute, ignoring seconds and time zones.

    A date such as 3/4/2027 is tried both day first and month first. Text that is not a timestamp gives False.
    """

    def list_readings(text: str) -> set[datetime]:
        times = (parse_timestamp(text, day_first) for day_first in (True, False))
        return {time.replace(second=0, tzinfo=None) for time in times if time}

    return bool(first and second and list_readings(first) & list_readings(second))


def parse_timestamp(text: str, day_first: bool) -> datetime | None:
    """Parse a date with an optional time of day and zone. Return None if the text is not one.

    `day_first` decides only dates such as 3/4/2026; with dots, the day always comes first. The result has no time
    zone unless the text gives an offset or a known zone's name.

    >>> parse_timestamp("12 März 2027, 2:05 PM", day_first=False)
    datetime.datetime(2027, 3, 12, 14, 5)
    """
    text = _normalise(text)
    try:
        if _SPREADSHEET_DAY_COUNT.fullmatch(text):
            days = float(text.replace(",", "."))
            return _SPREADSHEET_EPOCH + timedelta(seconds=round(days * _SECONDS_PER_DAY))
        clock = _TIME_OF_DAY.search(text)
        day = _parse_date(text[: clock.start()] if clock else text, day_first)
        return _set_time_of_day(day, clock) if day and clock else day
    except ValueError:  # such as a 13th month or a 25th hour
        return None


def parse_deadline(text: str) -> datetime:
    """Parse a deadline, and return the last second that is on time.

    A date alone runs to 23:59:59, and a time without seconds runs to the end of its minute. Raises TutorError
    unless the text has a year of four digits and can be read in only one way.
    """
    has_full_year = re.search(r"\b\d{4}\b", text)
    readings = {parse_timestamp(text, day_first) for day_first in (True, False)} if has_full_year else set()
    times = [time for time in readings if time]
    if len(times) != 1:
        fault = "could have the day or the month first" if times else "is not a deadline"
        raise TutorError(f"{quoted(text)} {fault}. Write it like 2027-03-12 23:59.")
    clock = _TIME_OF_DAY.search(_normalise(text))
    if clock is None:
        return times[0].replace(hour=23, minute=59, second=59)
    return times[0] if clock["second"] else times[0].replace(second=59)


def find_unknown_zone(text: str) -> str | None:
    """Return the name of a timestamp's time zone, such as "IST", if `parse_timestamp` does not know it and ignores it.

    None means that the text has no zone, a known one, or an offset such as +01:00.
    """
    clock = _TIME_OF_DAY.search(_normalise(text))
    if clock is None or clock["offset_sign"] or not clock["zone"] or clock["zone"] in _ZONE_OFFSETS:
        return None
    return clock["zone"].upper()


def _normalise(text: str) -> str:
    """Return a timestamp in lower case, with any "am" or "pm" in English after the time, and no word for o'clock."""
    text = " ".join(text[:MAX_TIMESTAMP_LENGTH].lower().split())
    if not text.isascii():
        text = re.sub(rf"({_ANY_FOREIGN_AM_PM}) ?(\d+:[\d:]+)", r" \2 \1", text)
        text = re.sub(rf"(?<=\d) ?({_ANY_FOREIGN_AM_PM})(?= |$)", lambda word: f" {_FOREIGN_AM_PM[word[1]]}", text)
    return re.sub(r"(?<=\d) ?(?:o'clock|uhr|uur|hrs?|hs?)\.?(?= |$)", "", text)


def _parse_date(text: str, day_first: bool) -> datetime | None:
    """Return the start of the day that three numbers give, or two numbers and a month's name. Otherwise None."""
    numbers = re.findall(r"\d+", text)
    if len(numbers) == 1 and len(numbers[0]) == len("YYYYMMDD"):
        numbers = [numbers[0][:4], numbers[0][4:6], numbers[0][6:]]
    named_month = _find_named_month(text) if len(numbers) == 2 else None
    if len(numbers) != (2 if named_month else 3) or max(map(len, numbers)) > len("YYYY"):
        return None
    is_year_first = len(numbers[0]) == len("YYYY")
    if named_month:
        year, day = map(int, numbers if is_year_first else numbers[::-1])
        month = named_month
    elif is_year_first:
        year, month, day = map(int, numbers)
    elif day_first or re.search(r"\d\.", text):
        day, month, year = map(int, numbers)
    else:
        month, day, year = map(int, numbers)
    if year < 100:
        year += 2000
    return datetime(year, month, day) if year in _PLAUSIBLE_YEARS else None


def _set_time_of_day(day: datetime, clock: re.Match[str]) -> datetime:
    """Return the given day at the time, and in the zone, that a match of `_TIME_OF_DAY` holds."""
    zone = None
    if sign := clock["offset_sign"]:
        hours, minutes = clock["offset_hours"], clock["offset_minutes"] or "0"
        zone = timezone(timedelta(hours=int(sign + hours), minutes=int(sign + minutes)))
    elif clock["zone"] in _ZONE_OFFSETS:
        zone = timezone(timedelta(hours=_ZONE_OFFSETS[clock["zone"]]))
    hour = int(clock["hour"])
    if clock["am_pm"] and hour <= _NOON:  # a later hour is on the 24-hour clock, whatever follows it
        hour = hour % _NOON + (_NOON if clock["am_pm"] == "p" else 0)
    return day.replace(hour=hour, minute=int(clock["minute"]), second=int(clock["second"] or 0), tzinfo=zone)


def _find_named_month(text: str) -> int | None:
    """Return the month, from 1 to 12, that a lower-case date names.

    None means that it names no month, or that the name is a different month in different languages.
    """
    words = re.findall(_WORD, text)
    english = {
        number for word in words for number, name in enumerate(_ENGLISH_MONTHS.split(), 1) if name.startswith(word)
    }
    if len(english) == 1 and all(re.match("mon|tue|wed|thu|fri|sat|sun", word) for word in words[:-1]):
        return english.pop()
    if not words or not re.search(r"\b(?:19|20)\d\d\b", text):  # with no year, it is not worth loading Babel
        return None
    # Search from the end, since a weekday comes first and can look like a month: "mar" is Tuesday in French.
    month_names = _load_month_names()
    months = next((month_names[word] for word in reversed(words) if word in month_names), set())
    return min(months) if len(months) == 1 else None


@cache
def _load_month_names() -> dict[str, set[int]]:
    """Return each full or abbreviated name of a month in `_MONTH_LANGUAGES`, with all the months that it can mean."""
    from babel import Locale

    months: dict[str, set[int]] = {}
    for language in _MONTH_LANGUAGES.split():
        for names_by_width in Locale(language).months.values():
            for number, name in (*names_by_width["wide"].items(), *names_by_width["abbreviated"].items()):
                for word in re.findall(_WORD, name.lower()):
                    months.setdefault(word, set()).add(number)
    return months


def read_lone_time(text: str) -> str:
    """Return the time that is the whole of a text, or ""."""
    if has_time_of_day(text):
        return text
    found = find_time_in_name(text) if len(text) <= MAX_TIMESTAMP_LENGTH else None
    if found is None or found.before or found.after:
        return ""
    return f"{found.time} UTC" if len(text) == _COMPACT_TIME_DIGITS and text.isdigit() else found.time
