"""Lives given by a formula in t for the hazard, the density or the reliability."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from itertools import accumulate, islice, pairwise, takewhile
from typing import ClassVar

from tutor.maths.breaks import AGES, around, breaks, centres, smooth_at
from tutor.maths.evaluate import PIECEWISE, Calculator, Compiled, compile_tree
from tutor.maths.functions import CONSTANTS, WIDE, decimal, ln
from tutor.maths.limits import MathError
from tutor.maths.source import parse
from tutor.maths.tree import ONE, Call, Node, Op, calls, names, number, replaced, substitute
from tutor.solver.effort import spend
from tutor.solver.kinds import Arguments, Forms, Kind
from tutor.solver.life import Life, ModelError
from tutor.solver.logspace import (
    FAILED,
    INF,
    WORKING,
    Tails,
    balanced,
    exp,
    log,
    log_add,
    log_sum,
    log_times,
    tails_from_log_hazard,
)
from tutor.solver.models.lives import formula_steps
from tutor.solver.models.lives.power_law import power_law
from tutor.solver.numerics import Doubtful, log_area, log_limit_at_zero, smooth_area
from tutor.solver.roots import crossing
from tutor.solver.table import Table

_AREA_TOLERANCE = 1e-6
MAX_BREAKS = 2000
_SPENT = 50.0  # a cumulative hazard beyond which no integral over the life needs R's digits


def _logarithm(node: Node) -> Node:
    """ln of the formula, taken factor by factor, so that exp(-1000) need never be held."""
    match node:
        case Op("*" | "/" as op, left, right):
            return Op("+" if op == "*" else "-", _logarithm(left), _logarithm(right))
        case Op("^", base, power):
            return Op("*", power, _logarithm(base))
        case Call("exp", (exponent,)):
            return exponent
    return Call("ln", (node,))


@dataclass(frozen=True)
class _Formula(Life):
    """`formula` is in t alone. The life ends at `until`."""

    formula: Node
    until: float = INF
    given: ClassVar[str]

    @cached_property
    def _fast(self) -> Compiled:
        return compile_tree(self.formula)

    @cached_property
    def _fast_logarithm(self) -> Compiled:
        return compile_tree(_logarithm(self.formula))

    @cached_property
    def _breaks(self) -> list[float]:
        """Where the formula jumps or bends. If there are too many, the first of them."""
        grid = AGES if self.until == INF else [*(t for t in AGES if t < self.until), self.until * (1 - 1e-12)]
        return list(islice(breaks(self.formula, "t", grid, {}), MAX_BREAKS))

    @cached_property
    def _horizon(self) -> float:
        """The time up to which every break is known."""
        return self._breaks[-1] if len(self._breaks) == MAX_BREAKS else INF

    def _too_broken(self) -> ModelError:
        return ModelError(
            f"The formula has over {MAX_BREAKS} jumps or corners by t = {self._horizon:.4g}, which is the limit."
        )

    def _precise(self, t: float) -> Decimal:
        spend(40)  # long decimals are that much slower
        try:
            return Calculator({"t": decimal(t)}).number(self.formula)
        except MathError:
            return Decimal("NaN")

    def _is_level(self, t: float) -> bool:
        return bool(self._breaks) and "t" not in names(smooth_at(self.formula, "t", {"t": t}))

    def _log_value(self, t: float) -> float:
        value = self._fast({"t": t})
        if 1e-280 < value < INF:
            return math.log(value)
        if value < 0 or (value == 0 and self._is_level(t)):
            return -INF
        # Floats have underflowed or overflowed on the way.
        if math.isfinite(logged := self._fast_logarithm({"t": t})) and abs(logged) > 600:
            return logged
        precise = self._precise(t)
        if precise.is_nan():
            return log_limit_at_zero(self._log_value) if t == 0 else -INF
        return float(ln(precise)) if precise > 0 else -INF

    def _samples(self) -> list[tuple[float, float]]:
        """The formula's values at times of every size."""
        times = [math.exp(n / 4) for n in range(-160, 161)]
        if self.until < INF:
            times = sorted([*(t for t in times if t < self.until / 50), *(self.until * n / 50 for n in range(1, 50))])
        times = sorted([*times, *(t * side for t in self._breaks for side in (1 - 1e-9, 1 + 1e-9))])
        samples = [(t, self._fast({"t": t})) for t in times]
        for t, value in samples:
            if value < -1e-14 * (self.given == "R"):
                remedy = " Give until=... if the life ends before that." if self.until == INF else ""
                raise ModelError(f"This is no distribution: {self.given}({t:.3g}) is negative.{remedy}")
            if math.isnan(value) and self._precise(t).is_nan() and 1e-9 < t < 1e9:
                raise ModelError(f"This is no distribution: {self.given}({t:.3g}) has no real value.")
        return [(t, value) for t, value in samples if not math.isnan(value)]

    def _require_failure(self, log_r_late: float, log_r_later: float) -> None:
        if self.until == INF and log_r_later > -30 and log_r_late - log_r_later < 1e-9:
            raise ModelError(f"This is no distribution: R(t) levels off at {exp(log_r_later):.4g}, not at 0.")

    def marks(self) -> tuple[float, ...]:
        return self._marks

    @cached_property
    def _marks(self) -> tuple[float, ...]:
        def time_at(level: float) -> float:
            return crossing(lambda t: log(self.cumulative_hazard(t) / level), min(1.0, self.until / 2))

        return tuple(min(time_at(level), self.until) for level in (0.01, 0.7, 5))

    def quickened(self) -> Life:
        return self if self.ends() or self.given == "R" else self._table  # a table cannot follow a kink

    @cached_property
    def _table(self) -> Life:
        return Table(self)

    def ends(self) -> tuple[float, ...]:
        return self._ends

    @cached_property
    def _ends(self) -> tuple[float, ...]:
        """Without the breaks that come when R has long since underflowed."""
        reached = takewhile(lambda t: self.tails(t * (1 - 1e-9))[0] > -750, self._breaks)
        return (*reached, self.until) if self.until < INF else tuple(reached)

    @cached_property
    def _areas(self) -> dict[tuple[float, int], float]:
        return {}

    @cached_property
    def _whole_pieces(self) -> list[float]:
        """ln of the area from 0 to each break."""
        return list(accumulate((self._log_between(*piece) for piece in pairwise([0.0, *self._breaks])), log_add))

    def _log_area(self, start: float, t: float) -> float:
        """ln of the area between t and the start or the end of the life, remembered at each break and e-fold."""
        early, before = start < t, -INF
        if early and (passed := bisect_right(self._breaks, t)):
            start, before = self._breaks[passed - 1], self._whole_pieces[passed - 1]
        fold = math.floor(math.log(t)) + (not early)
        anchor = min(self.until, exp(fold))
        if anchor == start or not min(start, t) <= anchor <= max(start, t):
            return log_add(before, self._log_between(start, t))
        return log_sum([before, self._to_fold(start, fold), self._log_between(anchor, t)])

    def _to_fold(self, start: float, fold: int) -> float:
        """Most e-folds build on their neighbour, which costs far less than a fresh integral over an open end."""
        if (start, fold) not in self._areas:
            time = exp(fold)
            inner = fold - 1 if start < time else fold + 1
            if fold % 6 and min(start, time) < exp(inner) < max(start, time):
                self._areas[start, fold] = log_add(self._to_fold(start, inner), self._log_between(exp(inner), time))
            else:
                self._areas[start, fold] = self._log_between(start, time)
        return self._areas[start, fold]

    def _log_between(self, a: float, b: float) -> float:
        low, high = min(a, b), max(a, b)
        if between := self._breaks[bisect_right(self._breaks, low) : bisect_left(self._breaks, high)]:
            return log_sum(self._log_between(*piece) for piece in pairwise([low, *between, high]))
        if low == high:
            return -INF
        middle = low + (high - low) / 2 if high < INF else 2 * low + 1
        if high <= self._horizon and self._is_level(middle):
            return log_times(self._log_value(middle), math.log(high - low))
        inside = [t for t in self._peaks if low < t < high]
        if not inside and 0 < low < high < 3 * low and (area := smooth_area(self._value, low, high)):
            return math.log(area)
        first, last = low * (1 + 1e-15), high * (1 - 1e-15)  # at a jump, the value on this side of it
        return log_area(lambda t: self._log_value(min(max(t, first), last)), low, high, inside or self._peaks)

    def _value(self, t: float) -> float:
        return self._fast({"t": t})

    @cached_property
    def _peaks(self) -> list[float]:
        """Where the area gathers, which a coarse probe could step over."""
        weights = [(t, t * value) for t, value in self._samples()]
        triples = zip(weights, weights[1:], weights[2:], strict=False)
        peaks = [t for (_, a), (t, b), (_, c) in triples if b > 1.000001 * max(a, c)][:8]
        bumps = (t for t in centres(self.formula, "t", AGES[::4], {}) if t < self.until and self._stands_out(t))
        return [*peaks, *around(islice(bumps, 8))] or [1.0]

    def _stands_out(self, t: float) -> bool:
        return self._value(t) > 1.000001 * max(self._value(0.99 * t), self._value(1.01 * t))


@dataclass(frozen=True)
class FromHazard(_Formula):
    given = "h"

    def __post_init__(self) -> None:
        self._samples()
        if log_area(self._log_value, 0, min(1e-6, self.until / 2, *self._breaks[:1])) == INF:
            raise ModelError("This is no distribution: the hazard has infinite area at t = 0, so R(0) is not 1.")
        if self.until == self._horizon == INF and all(self.cumulative_hazard(10.0**n) < 30 for n in range(18)):
            self._require_failure(self.tails(1e100)[0], self.tails(1e200)[0])

    def tails(self, t: float) -> Tails:
        if not 0 < t < self.until:
            return FAILED if t > 0 else WORKING
        if t > self._horizon:
            if self._whole_pieces[-1] < math.log(_SPENT):
                raise self._too_broken()
            return tails_from_log_hazard(self._whole_pieces[-1] + math.log(t / self._horizon))
        try:
            return tails_from_log_hazard(self._log_area(0, t))
        except Doubtful as doubt:
            if not doubt.estimate > math.log(_SPENT):
                raise
            return tails_from_log_hazard(doubt.estimate)

    def vouch(self, t: float) -> None:
        if self._horizon < t < self.until:
            raise self._too_broken()
        if 0 < t < self.until:
            self._log_area(0, t)

    def hazard(self, t: float) -> float:
        return exp(self._log_value(t)) if t < self.until else INF

    def log_density(self, t: float) -> float:
        return log_times(self._log_value(t), self.tails(t)[0])


@dataclass(frozen=True)
class FromDensity(_Formula):
    given = "f"

    def __post_init__(self) -> None:
        if self._horizon < INF and self._log_value(self._horizon) + math.log(self._horizon) > -_SPENT:
            raise self._too_broken()
        area = exp(self._log_between(0, self.until))
        if not abs(area - 1) < _AREA_TOLERANCE:
            shown = "infinite" if area > 1e100 else f"{area:.7g}"
            raise ModelError(f"This is no distribution: the area under f(t) is {shown}, not 1.")

    def tails(self, t: float) -> Tails:
        if not 0 < t < self.until:
            return FAILED if t > 0 else WORKING
        if t < self._late[0]:
            if (log_f := self._log_area(0, t)) < -0.5:
                return balanced(0, log_f)
            self._late[0] = t
        try:
            return balanced(self._log_area(self.until, t), 0)
        except Doubtful as doubt:
            if not doubt.estimate < -_SPENT:
                raise
            return balanced(doubt.estimate, 0)

    @cached_property
    def _late(self) -> list[float]:
        """The earliest time seen at which R is the smaller tail. From there on, F need not be found first."""
        return [INF]

    def vouch(self, t: float) -> None:
        if self._horizon < t < self.until:
            raise self._too_broken()
        if 0 < t < self.until and self.tails(t)[0] < -_SPENT:
            self._log_area(self.until, t)

    def log_density(self, t: float) -> float:
        return self._log_value(t) if 0 <= t <= self.until else -INF


@dataclass(frozen=True)
class FromReliability(_Formula):
    given = "R"

    def __post_init__(self) -> None:
        start = exp(self._log_value(0))
        if not abs(start - 1) < 1e-9:
            raise ModelError(f"This is no distribution: R(0) is {start:.7g}, not 1.")
        lowest = 1.0
        for t, value in self._samples():
            if value > lowest + 1e-9 and self._precise(t) > lowest + 1e-9:
                remedy = " Give until=... if the life ends before that." if self.until == INF else ""
                raise ModelError(f"This is no distribution: R(t) rises near t = {t:.3g}.{remedy}")
            lowest = min(lowest, value) if value > 0 else lowest  # a 0 may be floats overflowing on the way
        if self._horizon < INF and self._log_value(self._horizon) > -_SPENT:
            raise self._too_broken()
        self._require_failure(self._log_value(1e100), self._log_value(1e200))

    def tails(self, t: float) -> Tails:
        if not 0 < t < self.until:
            return FAILED if t > 0 else WORKING
        value = self._fast({"t": t})
        if 1e-4 < value < 1 - 1e-4:
            return math.log(value), math.log1p(-value)
        precise = self._precise(t)
        if precise.is_nan() or not 0 < precise < 1:
            return WORKING if value > 0.5 else FAILED
        return balanced(float(ln(precise)), 0) if precise < 0.5 else balanced(0, float(ln(WIDE.subtract(1, precise))))

    def log_reliability(self, t: float) -> float:
        value = self._fast({"t": t}) if 0 < t < self.until else 0.0
        return math.log(value) if 1e-6 < value <= 1 else self.tails(t)[0]

    def log_density(self, t: float) -> float:
        if not 0 <= t <= self.until:
            return -INF
        piece = smooth_at(self.formula, "t", {"t": max(t, AGES[0])}) if self._breaks else self.formula
        return _slope(piece)._log_value(t)


@lru_cache(maxsize=4096)
def _slope(reliability: Node) -> _Formula:
    from tutor.solver.derive import falling_rate

    return _Slope(falling_rate(reliability))


class _Slope(FromDensity):
    """A density known to be sound, because it is the slope of a checked R(t)."""

    def __post_init__(self) -> None:
        pass


@lru_cache(maxsize=4096)
def _life(kind: type[_Formula], formula: Node, until: float) -> Life:
    if not until > 0:
        raise ModelError(f"until must be a positive time, not {until:g}.")
    for call in calls(formula, PIECEWISE):
        times = call.args[1::2]
        if any("t" in names(time) for time in times):
            raise ModelError("The times in piecewise are the ages at which the formula changes. They cannot hold t.")
        Calculator({"t": Decimal(1)}).number(replaced(call, dict.fromkeys(set(call.args[::2]) - set(times), ONE)))
    return (until == INF and power_law(kind.given, formula, {})) or kind(formula, until)


def from_formula(kind: type[_Formula], formula: Node, values: Mapping[str, Decimal], until: float) -> Life:
    calculator = Calculator(values)
    known = {name: number(calculator.name(name)) for name in names(formula) - {"t", *CONSTANTS}}
    return _life(kind, substitute(formula, known), until)


def _build(kind: type[_Formula], args: Arguments) -> Life:
    return from_formula(kind, args["formula"], args.context.values, args.number("until") if "until" in args else INF)


def _forms(given: str, args: Arguments) -> Forms:
    return {given: args["formula"], "until": args.given.get("until", parse("infinity"))}


HAZARD, DENSITY, RELIABILITY = (
    Kind(
        ("formula", "until"),
        partial(_build, kind),
        partial(_forms, kind.given),
        steps=partial(formula_steps.steps, kind.given),
        mistakes=formula_steps.MISTAKES[kind.given],
        bounds=formula_steps.bounds,
    )
    for kind in (FromHazard, FromDensity, FromReliability)
)
