"""The lives that an author gives as a formula in t: hazard(...), density(...) and reliability(...).

For example, hazard(0.002*t), or density(2*t/100^2, until=100) for a life that ends at t = 100. Each class first checks
that its formula describes a distribution, and then finds the life's other functions from it by calculus.
"""

import math
from abc import abstractmethod
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from itertools import takewhile
from typing import ClassVar

from tutor.expressions.breakpoints import AGE_GRID, smooth_piece_at
from tutor.expressions.evaluate import PIECEWISE, Calculator, list_indices
from tutor.expressions.functions import CONSTANTS, WIDE, ln
from tutor.expressions.tree import (
    ONE,
    SUMMATION,
    Call,
    Node,
    calls,
    chain,
    children,
    names,
    number,
    replace_subtrees,
    substitute,
    sum_index,
    with_children,
)
from tutor.models.lives.formula_curve import BESIDE_DISCONTINUITY, FormulaCurve
from tutor.models.lives.formula_steps import write_formula_steps
from tutor.models.lives.power_law import recognise_weibull
from tutor.numerics.logspace import (
    FAILED,
    INF,
    WORKING,
    Tails,
    consistent_tails,
    exp,
    log,
    log_multiply,
    tails_from_log_hazard,
)
from tutor.numerics.quadrature import InaccurateIntegralError, log_integral
from tutor.numerics.roots import find_positive_root
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import Life, ModelError

_MOST_TERMS = 60  # of a sum in a formula. Each adds a level to the formula's tree

# Values of the cumulative hazard H = -ln R.
_EARLY_MIDDLE_AND_LATE = (0.01, 0.7, 5)  # about 1%, 50% and 99% of the units have failed
_H_ALL_FAILED = 30  # R is 1e-13, which counts as having fallen to 0
_H_FAR_TAIL = 50.0  # R is 2e-22. Beyond this, an estimate of R is good enough for any integral over the life
_H_UNDERFLOW = 750  # R is below the smallest float

# Checking that a formula describes a distribution.
_AREA_TOLERANCE = 1e-6  # how far from 1 the area under a density may be
_ROUNDING_ERROR = 1e-9  # a smaller change in R, or in ln R, counts as none
_AREA_SHOWN_AS_INFINITE = 1e100
_START_OF_LIFE = 1e-6  # the hazard is integrated up to this time, to see whether it diverges at 0
_ORDINARY_TIMES = [10.0**n for n in range(18)]  # most lives are over by one of these, and need no check further out
_REMOTE_TIMES = (1e100, 1e200)  # an R that is the same at both has levelled off

# Keeping the digits of R and F.
_LOG_F_LATE = -0.5  # once F passes exp(-0.5) = 0.61, R is clearly the smaller tail
_FLOAT_MARGIN = 1e-4  # nearer than this to 0 or 1, a float R may leave the smaller tail too few digits
_FLOAT_MARGIN_IN_INTEGRALS = 1e-6  # an integral needs fewer digits of a small R, and none of F


@dataclass(frozen=True)
class _FormulaLife(Life):
    """What the lives that are given by a formula for h, f or R have in common."""

    curve: FormulaCurve
    given: ClassVar[str]  # which function the formula is: "h", "f" or "R"

    def __post_init__(self) -> None:
        self._require_distribution()

    @abstractmethod
    def _require_distribution(self) -> None:
        """Raise a ModelError if the formula is seen to describe no distribution."""

    @property
    def until(self) -> float:
        """The time by which every unit has failed, or inf if the author gave none."""
        return self.curve.until

    def _require_eventual_failure(self, log_r_late: float, log_r_later: float) -> None:
        """Raise a ModelError if ln R at the two `_REMOTE_TIMES` shows that some units never fail."""
        if self.until == INF and log_r_later > -_H_ALL_FAILED and log_r_late - log_r_later < _ROUNDING_ERROR:
            raise ModelError(f"This is no distribution: R(t) levels off at {exp(log_r_later):.4g}, not at 0.")

    def typical_times(self) -> tuple[float, ...]:
        return self._typical_times

    @cached_property
    def _typical_times(self) -> tuple[float, ...]:
        def time_at(cumulative_hazard: float) -> float:
            first_guess = min(1.0, self.until / 2)
            return find_positive_root(lambda t: log(self.cumulative_hazard(t) / cumulative_hazard), first_guess)

        return tuple(min(time_at(level), self.until) for level in _EARLY_MIDDLE_AND_LATE)

    def fast_approximation(self) -> Life:
        """Return an interpolation of this life, unless it has a corner that none could follow or is already quick."""
        return self if self.discontinuities() or self.given == "R" else self._interpolated

    @cached_property
    def _interpolated(self) -> Life:
        from tutor.models.lives.interpolated import InterpolatedLife

        return InterpolatedLife(self)

    def discontinuities(self) -> tuple[float, ...]:
        """Return the times at which the formula jumps or bends before R underflows, and the end of the life if any."""
        return self._discontinuities

    @cached_property
    def _discontinuities(self) -> tuple[float, ...]:
        def has_survivors(t: float) -> bool:
            return self.log_tails(t * (1 - BESIDE_DISCONTINUITY))[0] > -_H_UNDERFLOW

        reached = tuple(takewhile(has_survivors, self.curve.discontinuities))
        return (*reached, self.until) if self.until < INF else reached


class HazardFormulaLife(_FormulaLife):
    """The life with a given formula for its hazard h(t). R(t) is exp(-H(t)), where H is the integral of h from 0.

    The integral is numerical. Creating one raises ModelError if h is seen to describe no distribution, as when it is
    negative or R(t) never falls to 0.
    """

    given = "h"

    def _require_distribution(self) -> None:
        curve = self.curve
        curve.sample_and_check()
        if log_integral(curve.log_value, 0, min(_START_OF_LIFE, self.until / 2, *curve.discontinuities[:1])) == INF:
            raise ModelError("This is no distribution: the hazard has infinite area at t = 0, so R(0) is not 1.")
        can_check_for_ever = self.until == curve.known_until == INF
        if can_check_for_ever and all(self.cumulative_hazard(t) < _H_ALL_FAILED for t in _ORDINARY_TIMES):
            self._require_eventual_failure(*(self.log_tails(t)[0] for t in _REMOTE_TIMES))

    def log_tails(self, t: float) -> Tails:
        """Return ln R(t) and ln F(t), by integrating the hazard. In the far tail they may be only estimates."""
        if not 0 < t < self.until:
            return FAILED if t > 0 else WORKING
        if t > self.curve.known_until:
            return tails_from_log_hazard(self._extrapolate_log_cumulative_hazard(t))
        try:
            return tails_from_log_hazard(self.curve.log_integral_from(0, t))
        except InaccurateIntegralError as error:
            if not error.estimate > math.log(_H_FAR_TAIL):
                raise
            return tails_from_log_hazard(error.estimate)

    def _extrapolate_log_cumulative_hazard(self, t: float) -> float:
        """Estimate ln H(t) beyond the last known jump, by carrying on at the average hazard up to there.

        Raises a ModelError unless that jump is in the far tail, where an estimate will do.
        """
        log_known = self.curve.log_integrals_to_discontinuities[-1]
        if log_known < math.log(_H_FAR_TAIL):
            raise self.curve.too_many_jumps_error()
        return log_known + math.log(t / self.curve.known_until)

    def require_accuracy_at(self, t: float) -> None:
        if self.curve.known_until < t < self.until:
            raise self.curve.too_many_jumps_error()
        if 0 < t < self.until:
            self.curve.log_integral_from(0, t)  # raises any InaccurateIntegralError that `log_tails` would let pass

    def hazard(self, t: float) -> float:
        return exp(self.curve.log_value(t)) if t < self.until else INF

    def log_density(self, t: float) -> float:
        return log_multiply(self.curve.log_value(t), self.log_tails(t)[0])


class DensityFormulaLife(_FormulaLife):
    """The life with a given formula for its density f(t). F(t) is the integral of f up to t, and R(t) the rest.

    The integrals are numerical. Creating one raises ModelError unless the area under f is 1.
    """

    given = "f"

    def _require_distribution(self) -> None:
        known_until = self.curve.known_until
        # The area beyond the last known jump must be negligible. t*f(t) there is a rough measure of it.
        if known_until < INF and self.curve.log_value(known_until) + math.log(known_until) > -_H_FAR_TAIL:
            raise self.curve.too_many_jumps_error()
        area = exp(self.curve.log_integral_between(0, self.until))
        if not abs(area - 1) < _AREA_TOLERANCE:
            shown = "infinite" if area > _AREA_SHOWN_AS_INFINITE else f"{area:.7g}"
            raise ModelError(f"This is no distribution: the area under f(t) is {shown}, not 1.")

    def log_tails(self, t: float) -> Tails:
        """Return ln R(t) and ln F(t), by integrating for F early in life and for R later, so neither loses digits."""
        if not 0 < t < self.until:
            return FAILED if t > 0 else WORKING
        if t < self._known_late_from[0]:
            if (log_f := self.curve.log_integral_from(0, t)) < _LOG_F_LATE:
                return consistent_tails(0, log_f)
            self._known_late_from[0] = t
        try:
            return consistent_tails(self.curve.log_integral_from(self.until, t), 0)
        except InaccurateIntegralError as error:
            if not error.estimate < -_H_FAR_TAIL:
                raise
            return consistent_tails(error.estimate, 0)

    @cached_property
    def _known_late_from(self) -> list[float]:
        """The earliest time seen so far at which R is the tail to integrate. From there on, F need not be tried first.

        It is held in a list of one so that it can change, although the life is frozen.
        """
        return [INF]

    def require_accuracy_at(self, t: float) -> None:
        if self.curve.known_until < t < self.until:
            raise self.curve.too_many_jumps_error()
        if 0 < t < self.until and self.log_tails(t)[0] < -_H_FAR_TAIL:
            self.curve.log_integral_from(self.until, t)  # raises any InaccurateIntegralError that `log_tails` let pass

    def log_density(self, t: float) -> float:
        return self.curve.log_value(t) if 0 <= t <= self.until else -INF


class ReliabilityFormulaLife(_FormulaLife):
    """The life with a given formula for its reliability R(t). Its density is -dR/dt, found symbolically if possible.

    Creating one raises ModelError if R(0) is not 1, or if R is seen to rise or to level off above 0.
    """

    given = "R"

    def _require_distribution(self) -> None:
        curve = self.curve
        at_start = exp(curve.log_value(0))
        if not abs(at_start - 1) < _ROUNDING_ERROR:
            raise ModelError(f"This is no distribution: R(0) is {at_start:.7g}, not 1.")
        self._require_never_rising()
        if curve.known_until < INF and curve.log_value(curve.known_until) > -_H_FAR_TAIL:
            raise curve.too_many_jumps_error()
        self._require_eventual_failure(*map(curve.log_value, _REMOTE_TIMES))

    def _require_never_rising(self) -> None:
        """Raise a ModelError if a sample of R(t) is higher than an earlier one, in decimals as well as in floats."""
        lowest = 1.0
        for t, value in self.curve.sample_and_check():
            if value > lowest + _ROUNDING_ERROR and self.curve.decimal_value(t) > lowest + _ROUNDING_ERROR:
                raise self.curve.impossible_value_error(f"R(t) rises near t = {t:.3g}")
            if value > 0:  # a 0 may come from floats that overflowed on the way
                lowest = min(lowest, value)

    def log_tails(self, t: float) -> Tails:
        """Return ln R(t) and ln F(t). Where R is near 0 or 1, the formula is evaluated again in long decimals."""
        if not 0 < t < self.until:
            return FAILED if t > 0 else WORKING
        value = self.curve.value(t)
        if _FLOAT_MARGIN < value < 1 - _FLOAT_MARGIN:
            return math.log(value), math.log1p(-value)
        decimal = self.curve.decimal_value(t)
        if decimal.is_nan() or not 0 < decimal < 1:
            return WORKING if value > 0.5 else FAILED
        if decimal < 0.5:
            return consistent_tails(float(ln(decimal)), 0)
        return consistent_tails(0, float(ln(WIDE.subtract(1, decimal))))

    def log_reliability(self, t: float) -> float:
        """Return ln R(t) for use in an integral, avoiding slow decimals unless R is very small."""
        value = self.curve.value(t) if 0 < t < self.until else 0.0
        return math.log(value) if _FLOAT_MARGIN_IN_INTEGRALS < value <= 1 else self.log_tails(t)[0]

    def log_density(self, t: float) -> float:
        """Return ln f(t), by differentiating the formula, or the smooth piece of it that holds at t."""
        if not 0 <= t <= self.until:
            return -INF
        formula = self.curve.formula
        if self.curve.discontinuities:
            formula = smooth_piece_at(formula, "t", {"t": max(t, AGE_GRID[0])})
        return _density_curve(formula).log_value(t)


@lru_cache(maxsize=4096)
def _density_curve(reliability: Node) -> FormulaCurve:
    """Return the curve f(t) = -dR/dt for a smooth formula R(t). This loads SymPy."""
    from tutor.solver.symbolic import density_from_reliability

    return FormulaCurve("f", density_from_reliability(reliability))


def _require_valid_piecewise(piecewise: Call) -> None:
    """Raise a TutorError unless the times in piecewise(formula, time, formula, ...) are constants in rising order."""
    formulas, times = piecewise.args[::2], piecewise.args[1::2]
    if any("t" in names(time) for time in times):
        raise ModelError("The times in piecewise are the ages at which the formula changes. They cannot hold t.")
    # Evaluating the call checks the times. Its formulas may have no value at this t, so 1 stands in for them.
    stand_ins = dict.fromkeys(set(formulas) - set(times), ONE)
    Calculator({"t": Decimal(1)}).number(replace_subtrees(piecewise, stand_ins))


@lru_cache(maxsize=4096)
def _life_from_formula(life_class: type[_FormulaLife], formula: Node, until: float) -> Life:
    """Return the life for a formula in t alone: a Weibull or exponential one if it is that, or else a `life_class`.

    Lives are cached, because each is slow to check, and stores the integrals that it has found.
    """
    if not until > 0:
        raise ModelError(f"until must be a positive time, not {until:g}.")
    for call in calls(formula, PIECEWISE):
        _require_valid_piecewise(call)
    if until == INF and (weibull := recognise_weibull(life_class.given, formula)):
        return weibull
    return life_class(FormulaCurve(life_class.given, formula, until))


def _build_life(life_class: type[_FormulaLife], args: Arguments) -> Life:
    """Put the values of the problem's parameters into the model's formula, and return the life that it describes."""
    formula, calculator = args["formula"], Calculator(args.evaluator.values)
    until = args.number("until") if "until" in args else INF
    values = {name: number(calculator.name(name)) for name in names(formula) - {"t", *CONSTANTS}}
    return _life_from_formula(life_class, _write_out_sums(substitute(formula, values)), until)


def _write_out_sums(formula: Node) -> Node:
    """Return a formula in t with each sum(...) written as its terms, so that their jumps and peaks can be found."""
    if not (isinstance(formula, Call) and (index := sum_index(formula))):
        return with_children(formula, [_write_out_sums(child) for child in children(formula)])
    term, _, *limits = formula.args
    indices = list_indices(*map(Calculator().number, limits))
    if len(indices) > _MOST_TERMS or calls(term, SUMMATION):
        raise ModelError(f"A sum in a life's formula may have up to {_MOST_TERMS} terms, and no sum inside it.")
    return chain("+", [substitute(term, {index: number(k)}) for k in indices] or [number(0)])


def _define_model(life_class: type[_FormulaLife]) -> ModelDefinition:
    return ModelDefinition(
        parameters=("formula", "until"),
        build=partial(_build_life, life_class),
        steps=partial(write_formula_steps, life_class.given),
        holds_data=True,
    )


HAZARD = _define_model(HazardFormulaLife)
DENSITY = _define_model(DensityFormulaLife)
RELIABILITY = _define_model(ReliabilityFormulaLife)
