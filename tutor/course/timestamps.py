"""Times as form exports and spreadsheets write them."""

import re
from datetime import datetime, timedelta, timezone

from tutor.course.months import month_in
from tutor.errors import TutorError, quoted

# CST, IST and BST each name several zones, so they are read as the assignment's own.
_ZONES = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "cest": 2, "mez": 1, "mesz": 2, "eet": 2, "eest": 3, "jst": 9}
_ZONES |= {"est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}
_TIME = re.compile(
    r"(?:t|,?\s+(?:at\s+)?)(?P<hour>\d{1,2})[:.h](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,]\d+)?)?"
    r"\s*(?:(?P<half>[ap])\.?\s?m\.?)?"
    r"\s*(?P<zone>[a-z]{1,5})?\s*(?:(?P<sign>[+-])(?P<hours>\d{1,2}):?(?P<minutes>\d\d)?)?$"
)
_SERIAL_ZERO = datetime(1899, 12, 30)
_HALVES = {"午前": "am", "上午": "am", "오전": "am", "ص": "am", "π.μ.": "am"}
_HALVES |= {"午後": "pm", "下午": "pm", "오후": "pm", "م": "pm", "μ.μ.": "pm"}
_HALF = "|".join(map(re.escape, _HALVES))


def _plain(text: str) -> str:
    """In lower case, with the half of the day as am or pm after the time, and no word for o'clock."""
    text = " ".join(text[:80].lower().split())
    if not text.isascii():
        text = re.sub(rf"({_HALF}) ?(\d+:[\d:]+)", r" \2 \1", text)
        text = re.sub(rf"(?<=\d) ?({_HALF})(?= |$)", lambda half: f" {_HALVES[half[1]]}", text)
    return re.sub(r"(?<=\d) ?(?:uhr|uur|hrs?|hs?)\.?(?= |$)", "", text)


def read_time(text: str, day_first: bool) -> datetime | None:
    """None if it is no time. `day_first` decides 3/4/2026 only; dots always put the day first."""
    text = _plain(text)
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
    if len(numbers) == 1 and len(numbers[0]) == 8:
        numbers = [numbers[0][:4], numbers[0][4:6], numbers[0][6:]]
    named = month_in(text) if len(numbers) == 2 else None
    if len(numbers) != (2 if named else 3) or max(map(len, numbers)) > 4:
        return None
    if named:
        year, day = map(int, numbers if len(numbers[0]) == 4 else numbers[::-1])
        month = named
    elif len(numbers[0]) == 4:
        year, month, day = map(int, numbers)
    elif day_first or re.search(r"\d\.", text):
        day, month, year = map(int, numbers)
    else:
        month, day, year = map(int, numbers)
    if year < 100:
        year += 2000
    return datetime(year, month, day) if 1970 < year < 3000 else None


def _at(day: datetime, clock: re.Match[str]) -> datetime:
    hour, minute, second, half, name, sign, hours, minutes = clock.groups()
    zone = None
    if sign:
        zone = timezone(timedelta(hours=int(sign + hours), minutes=int(sign + (minutes or "0"))))
    elif name in _ZONES:
        zone = timezone(timedelta(hours=_ZONES[name]))
    hour = int(hour)
    if half:
        hour = hour % 12 + (12 if half == "p" else 0)
    return day.replace(hour=hour, minute=int(minute), second=int(second or 0), tzinfo=zone)


def unread_zone(text: str) -> str | None:
    """The name of a time zone that `read_time` passes over."""
    clock = _TIME.search(_plain(text))
    if clock is None or clock["sign"] or not clock["zone"] or clock["zone"] in _ZONES:
        return None
    return clock["zone"].upper()


def read_deadline(text: str) -> datetime:
    """The last second that is on time: a date runs to its end, and so does a minute."""
    readings = {read_time(text, day_first) for day_first in (True, False)} if re.search(r"\b\d{4}\b", text) else set()
    times = [time for time in readings if time]
    if len(times) != 1:
        fault = "could have the day or the month first" if times else "is not a deadline"
        raise TutorError(f"{quoted(text)} {fault}. Write it like 2027-03-12 23:59.")
    clock = _TIME.search(_plain(text))
    if clock is None:
        return times[0].replace(hour=23, minute=59, second=59)
    return times[0] if clock["second"] else times[0].replace(second=59)
