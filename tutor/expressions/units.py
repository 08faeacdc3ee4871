"""Units of time, distance and cycles, and rates in any of them.

>>> Unit("day").size_in(Unit("hour"))
Decimal('24')
>>> print(Unit("hour", power=-1, amount=Decimal(1000)))
per 1000 hours
"""

from __future__ import annotations

from decimal import Decimal
from functools import cache

from msgspec import Struct

from tutor.expressions.functions import WIDE


class _BaseUnit(Struct, frozen=True):
    """The definition of a simple unit such as the hour: what it measures, its size, and how people spell it."""

    dimension: str  # time, distance, cycles, or "any"
    size: str  # in hours, metres or cycles, as an exact fraction
    spellings: str  # besides its name, separated by spaces


ANY_TIME = "time unit"  # for problems that name no unit

_DEFINITIONS = {
    "hour": _BaseUnit("time", "1", "h hr hrs std stunde heure hora ore ora uur"),
    "minute": _BaseUnit("time", "1/60", "min mins minuto"),
    "second": _BaseUnit("time", "1/3600", "s sec secs sek"),
    "millisecond": _BaseUnit("time", "1/3600000", "ms msec"),
    "day": _BaseUnit("time", "24", "d tag jour día dia"),
    "week": _BaseUnit("time", "168", "wk wks semaine semana"),
    "month": _BaseUnit("time", "730", "mo mos mth mths monat"),
    "year": _BaseUnit("time", "8760", "y yr yrs a annum jahr an año"),
    "decade": _BaseUnit("time", "87600", ""),
    "kilohour": _BaseUnit("time", "1000", "kh khr khrs"),
    "metre": _BaseUnit("distance", "1", "m meter"),
    "kilometre": _BaseUnit("distance", "1000", "km kms kilometer"),
    "mile": _BaseUnit("distance", "1609344/1000", "mi"),
    "foot": _BaseUnit("distance", "3048/10000", "ft feet"),
    "yard": _BaseUnit("distance", "9144/10000", "yd"),
    "cycle": _BaseUnit("cycles", "1", "cyc zyklen ciclo"),
    "actuation": _BaseUnit("cycles", "1", "operation ops switching"),
    "demand": _BaseUnit("cycles", "1", "start"),
    "revolution": _BaseUnit("cycles", "1", "rev"),
    ANY_TIME: _BaseUnit("any", "1", "unit"),
}
# More spellings in other languages, each in all its forms. A word that is common in English, or is also another unit
# or a number, is left out: "timer", "jam", "分" (minute or point), "月" (a month's name), and "год" and "година" (an
# hour in Ukrainian, but a year in Russian or Bulgarian).
_TRANSLATIONS = {
    "hour": "stunden uren timme timmar godz godzina godziny godzin hodina hodiny hodin saat saattir giờ "
    "ч час часа часов годин ساعة ساعات 小时 个小时 小時 時間 시간",
    "minute": "minuten minuti minuut minuter minuta minuty minut dakika dakikadır menit phút "
    "мин минута минуты минут хвилин دقيقة دقائق 分钟 分鐘 分間 분",
    "second": "segundo segundos seconde secondes seconden secondi sekunde sekunden sekunder sekunda sekundy sekund "
    "saniye detik giây сек секунда секунды секунд ثانية 秒 초",
    "day": "tage tagen giorno giorni dag dagen dagar dage dager dzień dni dnia dní dny zile gün gündür hari ngày "
    "день дня дней сут сутки суток днів يوم أيام 天 日間 일",
    "week": "woche wochen settimana settimane weken veckor tydzień tygodnie tygodni tygodnia hafta tuần "
    "неделя недели недель 周 星期 週間",
    "month": "monate monaten mois mes mês meses mese mesi maand maanden månader miesiąc miesiące miesiąca miesięcy "
    "ay aydır bulan tháng мес месяц месяца месяцев місяців شهر أشهر 个月 個月 ヶ月 か月 개월",
    "year": "jahre jahren ano anos année années anno anni jaar jaren år rok roku lata lat yıl yil yıldır tahun "
    "года лет рік роки років سنة سنوات 年 年間 년",
    "kilometre": "kilómetros quilômetros kilomètres chilometri км 公里 千米",
    "mile": "milla millas milha milhas meile meilen miglia миль 英里",
    "cycle": "cicli cykli циклов",
}
# The base unit for each spelling. A short abbreviation takes no plural: "ms" is not metres. Nor is "ans" years:
# students write it after a result, for "answer".
_SPELLINGS = {
    spelling + plural: name
    for name, base in _DEFINITIONS.items()
    for spelling in (name, *base.spellings.split())
    for plural in (("", "s") if len(spelling) > 2 else ("",))
}
_SPELLINGS |= {spelling: name for name, spellings in _TRANSLATIONS.items() for spelling in spellings.split()}
_SUPERSCRIPT_DIGITS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_EVERYDAY_UNITS = ("minute", "hour", "day", "month", "year", "kilometre", "mile")  # those that get confused
BASE_UNITS = tuple(name for name in _DEFINITIONS if name != ANY_TIME)


def is_unit(word: str) -> bool:
    """Return whether the word is a spelling of a unit of time, distance or cycles, such as "hrs" or "km"."""
    return base_unit(word) is not None


def base_unit(word: str) -> str | None:
    """Return the standard name of the unit that a word spells, such as "hour" for "hrs", or None if it is no unit."""
    # A lone capital is more often something else: M is a million, and A and S are names.
    return _SPELLINGS.get(word if len(word) == 1 and word != "H" else word.lower())


class Unit(Struct, frozen=True):
    """A unit of measurement: `amount` of a base unit, to a power. "Per 1000 hours" is Unit("hour", -1, 1000)."""

    base: str
    power: int = 1
    amount: Decimal = Decimal(1)

    @property
    def code(self) -> str:
        """The unit as JSON output gives it: "hour", "1/hour", "hour^2", or "number" for the unnamed time unit."""
        if self.base == ANY_TIME:
            return "number"
        whole = self.base if self.amount == 1 else f"({self.amount:f} {self.base})"
        return {1: whole, -1: f"1/{whole}"}.get(self.power, f"{whole}^{self.power}")

    def __str__(self) -> str:
        """Return the unit as it is written after a value: "hours", "per 1000 hours" or "FIT"."""
        if self == Unit("hour", -1, Decimal(10**9)):
            return "FIT"
        amount = "million" if self.amount == 10**6 else f"{self.amount:f}"
        plural = "feet" if self.base == "foot" else f"{self.base}s"
        quantity = plural if self.amount == 1 else f"{amount} {plural}"
        power = "" if abs(self.power) == 1 else str(abs(self.power)).translate(_SUPERSCRIPT_DIGITS)
        return quantity + power if self.power > 0 else f"per {self.base if self.amount == 1 else quantity}{power}"

    def spell_after(self, value: str) -> str:
        """Return the unit as it is written after that printed value, which is in the singular after "1".

        >>> Unit("year").spell_after("1"), Unit("year").spell_after("1.5")
        ('year', 'years')
        """
        return self.base if value == "1" and self == Unit(self.base) else str(self)

    def is_convertible_to(self, other: Unit) -> bool:
        """Return whether two units measure the same thing, as hours and days do, but not hours and "per hour"."""
        dimensions = {_DEFINITIONS[self.base].dimension, _DEFINITIONS[other.base].dimension}
        return self.power == other.power and (len(dimensions) == 1 or "any" in dimensions)

    def size_in(self, other: Unit) -> Decimal:
        """Return how many of `other` make one of this unit: 24 for a day in hours. The two must be convertible."""
        if self == other:
            return Decimal(1)
        from fractions import Fraction

        ratio = Fraction(self.amount) / Fraction(other.amount)
        if self.base != other.base and ANY_TIME not in (self.base, other.base):
            ratio *= Fraction(_DEFINITIONS[self.base].size) / Fraction(_DEFINITIONS[other.base].size)
        ratio **= self.power
        return WIDE.divide(ratio.numerator, ratio.denominator)


# Rates with names of their own, in lower case. FIT is failures per 1e9 hours, and FPMH failures per million hours.
NAMED_RATES = {
    "fit": Unit("hour", -1, Decimal(10**9)),
    "fits": Unit("hour", -1, Decimal(10**9)),
    "fpmh": Unit("hour", -1, Decimal(10**6)),
    "hz": Unit("second", -1),
    "hertz": Unit("second", -1),
    "khz": Unit("millisecond", -1),
}


@cache
def confusable_factors(unit: Unit) -> list[Decimal]:
    """Return the factors by which a value in this unit changes if it is given in another everyday unit instead.

    For hours they are 60 (minutes), 1/24 (days), 1/730 (months) and 1/8760 (years).
    """
    from fractions import Fraction

    others = [
        base
        for base in _EVERYDAY_UNITS
        if unit.base not in (base, ANY_TIME) and unit.is_convertible_to(Unit(base, unit.power))
    ]
    size = Fraction(_DEFINITIONS[unit.base].size) * Fraction(unit.amount)
    factors = ((size / Fraction(_DEFINITIONS[base].size)) ** unit.power for base in others)
    return [Decimal(factor.numerator) / factor.denominator for factor in factors]
