"""Times as form exports and spreadsheets write them."""

import re
from datetime import datetime, timedelta, timezone

from tutor.errors import TutorError, quoted

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
# CST, IST and BST each name several zones, so they are read as the assignment's own.
_ZONES = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "cest": 2, "mez": 1, "mesz": 2, "eet": 2, "eest": 3, "jst": 9}
_ZONES |= {"est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}
_TIME = re.compile(
    r"(?:t|,?\s+(?:at\s+)?)(\d{1,2})[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\.?)?"
    r"\s*([a-z]{1,5})?\s*(?:([+-])(\d{1,2}):?(\d\d)?)?$"
)
_SERIAL_ZERO = datetime(1899, 12, 30)


def read_time(text: str, day_first: bool) -> datetime | None:
    """None if it is no time. `day_first` decides 3/4/2026 only; dots always put the day first."""
    text = " ".join(text[:80].lower().split())
    try:
        if re.fullmatch(r"[4-6]\d{4}(?:[.,]\d+)?", text):  # a spreadsheet's day count
            return _SERIAL_ZERO + timedelta(seconds=round(float(text.replace(",", ".")) * 86_400))
        clock = _TIME.search(text)
        day = _date(text[: clock.start()] if clock else text, day_first)
        return _at(day, clock) if day and clock else day
    except ValueError:
        return None


def _date(text: str, day_first: bool) -> datetime | None:
    numbers = re.findall(r"\d+", text)
    named = [n for word in re.findall(r"[a-z]+", text) for n, month in enumerate(_MONTHS, 1) if word.startswith(month)]
    if len(numbers) == 1 and len(numbers[0]) == 8:
        numbers = [numbers[0][:4], numbers[0][4:6], numbers[0][6:]]
    if len(numbers) + len(named) != 3 or len(named) > 1 or max(map(len, numbers)) > 4:
        return None
    if named:
        year, day = map(int, numbers if len(numbers[0]) == 4 else numbers[::-1])
        month = named[0]
    elif len(numbers[0]) == 4:
        year, month, day = map(int, numbers)
    elif day_first or "." in text:
        day, month, year = map(int, numbers)
    else:
        month, day, year = map(int, numbers)
    return datetime(year + 2000 if year < 100 else year, month, day) if year < 100 or 1970 < year < 3000 else None


def _at(day: datetime, clock: re.Match[str]) -> datetime:
    hour, minute, second, half, name, sign, hours, minutes = clock.groups()
    zone = None
    if sign:
        zone = timezone(timedelta(hours=int(sign + hours), minutes=int(sign + (minutes or "0"))))
    elif name in _ZONES:
        zone = timezone(timedelta(hours=_ZONES[name]))
    hour = int(hour) % 12 + 12 * (half == "p") if half else int(hour)
    return day.replace(hour=hour, minute=int(minute), second=int(second or 0), tzinfo=zone)


def unread_zone(text: str) -> str | None:
    """The name of a time zone that `read_time` passes over."""
    clock = _TIME.search(" ".join(text[:80].lower().split()))
    return clock[5].upper() if clock and clock[5] and not clock[6] and clock[5] not in _ZONES else None


def read_deadline(text: str) -> datetime:
    """The last second that is on time: a date runs to its end, and so does a minute."""
    time = read_time(text, True) if re.match(r"\d{4}-\d\d?-\d\d?", text) else None
    if time is None:
        raise TutorError(f"{quoted(text)} is not a deadline. Write it like 2027-03-12 23:59.")
    clock = _TIME.search(text.lower())
    if clock is None:
        return time.replace(hour=23, minute=59, second=59)
    return time if clock[3] else time.replace(second=59)
