"""Units of time, distance and cycles, and rates in any of them."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from msgspec import Struct

from tutor.maths.functions import WIDE


class _Base(NamedTuple):
    dimension: str
    definition: str  # for pint
    spellings: str


ANY_TIME = "time unit"  # for problems that name no unit

_BASES = {
    "hour": _Base(
        "time", "[time]", "h hr hrs std stunde stunden heure hora ore ora uur ч час часов 小时 時間"
    ),
    "minute": _Base("time", "hour / 60", "min mins minuten minuto мин"),
    "second": _Base("time", "hour / 3600", "s sec secs sek"),
    "day": _Base("time", "24 * hour", "d tag tage jour día dia giorni 天"),
    "week": _Base("time", "168 * hour", "wk wks woche wochen semaine semana"),
    "month": _Base("time", "730 * hour", "mo mos mth mths monat monate mois meses"),
    "year": _Base("time", "8760 * hour", "y yr yrs a annum jahr jahre an año anni лет 年"),
    "kilohour": _Base("time", "1000 * hour", "kh khr khrs"),
    "metre": _Base("distance", "[distance]", "m meter"),
    "kilometre": _Base("distance", "1000 * metre", "km kms kilometer"),
    "mile": _Base("distance", "1609344 * metre / 1000", "mi"),
    "cycle": _Base("cycles", "[cycles]", "cyc zyklen ciclo"),
    "actuation": _Base("cycles", "cycle", "operation ops switching"),
    "demand": _Base("cycles", "cycle", "start"),
    "revolution": _Base("cycles", "cycle", "rev"),
    ANY_TIME: _Base("any", "", "unit"),
}
_SPELLINGS = {
    spelling + plural: name
    for name, base in _BASES.items()
    for spelling in (name, *base.spellings.split())
    for plural in (("", "s") if len(spelling) > 2 or spelling == "an" else ("",))
}
BASE_UNITS = tuple(name for name in _BASES if name != ANY_TIME)


def is_unit(word: str) -> bool:
    return base_unit(word) is not None


def base_unit(word: str) -> str | None:
    # A lone capital is more often something else: M is a million, and A and S are names.
    return _SPELLINGS.get(word if len(word) == 1 and word != "H" else word.lower())


class Unit(Struct, frozen=True):
    """`amount` of the base unit, to a power: "per 1000 hours" is Unit("hour", -1, 1000)."""

    base: str
    power: int = 1
    amount: Decimal = Decimal(1)

    @property
    def code(self) -> str:
        """The unit for programs: hour, 1/hour, hour^2."""
        if self.base == ANY_TIME:
            return "number"
        whole = self.base if self.amount == 1 else f"({self.amount:f} {self.base})"
        return {1: whole, -1: f"1/{whole}"}.get(self.power, f"{whole}^{self.power}")

    def __str__(self) -> str:
        many = f"{self.base}s" if self.amount == 1 else f"{self.amount:f} {self.base}s"
        if self.power == -1:
            return f"per {self.base if self.amount == 1 else many}"
        return {1: many, 2: f"{many}²"}.get(self.power, f"{many}^{self.power}")

    def fits(self, other: Unit) -> bool:
        dimensions = {_BASES[self.base].dimension, _BASES[other.base].dimension}
        return self.power == other.power and (len(dimensions) == 1 or "any" in dimensions)

    def size_in(self, other: Unit) -> Decimal:
        """How many of `other` make one of this unit, which must fit it."""
        if self == other:
            return Decimal(1)
        ratio = Fraction(self.amount) / Fraction(other.amount)
        if self.base != other.base and ANY_TIME not in (self.base, other.base):
            ratio *= _ratio(self.base, other.base)
        ratio **= self.power
        return WIDE.divide(ratio.numerator, ratio.denominator)

    def neighbours(self) -> list[Unit]:
        """The units that this one is easily confused with."""
        everyday = ("minute", "hour", "day", "month", "year", "kilometre", "mile")
        units = [Unit(base, self.power) for base in everyday if self.base not in (base, ANY_TIME)]
        return [unit for unit in units if unit.fits(self)]


@cache
def _ratio(source: str, target: str) -> Fraction:
    return Fraction(_registry().Quantity(Fraction(1), source).to(target).magnitude)


@cache
def _registry() -> Any:
    import pint

    lines = [f"{name} = {_BASES[name].definition}" for name in BASE_UNITS]
    registry: Any = pint.UnitRegistry  # it takes lines as well as a file, which only its newer types admit
    return registry(lines, non_int_type=Fraction)
