"""The uniform life, uniform(low=..., high=...), which is equally likely to end anywhere in a range."""

from dataclasses import dataclass

from tutor.expressions.tree import Node
from tutor.numerics.logspace import FAILED, INF, WORKING, Tails, consistent_tails, exp, log, log_complement
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import TRENDS, Life, ModelError
from tutor.solver.question import ANSWER, ModelQuestion, steps_by_query


@dataclass(frozen=True)
class Uniform(Life):
    """The life with the density 1/(high - low) between the ages `low` and `high`, and 0 elsewhere."""

    low: float
    high: float

    def __post_init__(self) -> None:
        if not 0 <= self.low < self.high < INF:
            raise ModelError(f"uniform needs 0 <= low < high, not low={self.low:g} and high={self.high:g}.")

    @property
    def width(self) -> float:
        """The length of the range in which failures happen."""
        return self.high - self.low

    def log_tails(self, t: float) -> Tails:
        if not self.low < t < self.high:
            return FAILED if t > self.low else WORKING
        return consistent_tails(log((self.high - t) / self.width), log((t - self.low) / self.width))

    def log_density(self, t: float) -> float:
        return -log(self.width) if self.low <= t <= self.high else -INF

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        """Return the time at which the cumulative hazard has the value H: low + width*F, where F = 1 - exp(-H)."""
        return self.low + self.width * exp(log_complement(-cumulative_hazard))

    def typical_times(self) -> tuple[float, ...]:
        """Return the times by which 1%, 50% and 99% of the units have failed."""
        return tuple(self.low + self.width * fraction for fraction in (0.01, 0.5, 0.99))

    def discontinuities(self) -> tuple[float, ...]:
        return (self.low, self.high) if self.low else (self.high,)

    def mean(self) -> float:
        return self.low + self.width / 2

    def variance(self) -> float:
        return self.width**2 / 12

    def mode(self) -> float:
        """Raise a ModelError, since a level density has no peak."""
        raise ModelError("A uniform life has no mode: its density is level.")

    def trend(self) -> str:
        return TRENDS[(1,)]


def _write_width(question: ModelQuestion) -> Node:
    reason = "Failures are spread evenly over a range, so the density is level, with an area of 1."
    question.state_equation(reason, "f(t) = 1/(high - low)")
    return question.write_step("high - low", "high - low", "So everything depends on the width of the range.")


def _write_reliability(question: ModelQuestion) -> Node:
    reason = "The survivors are the share of the range that is still ahead."
    return question.write_step(ANSWER, "(high - t)/width", reason, width=_write_width(question))


def _write_unreliability(question: ModelQuestion) -> Node:
    reason = "The failures are the share of the range that has passed."
    return question.write_step(ANSWER, "(t - low)/width", reason, width=_write_width(question))


def _write_density(question: ModelQuestion) -> Node:
    reason = "The density is the same at every age in the range."
    return question.write_step(ANSWER, "1/width", reason, width=_write_width(question))


def _write_design_life(question: ModelQuestion) -> Node:
    reason = "The survivors are the share of the range that is still ahead, so leave the target share of it."
    return question.write_step(ANSWER, "high - r*width", reason, width=_write_width(question))


def _write_mean(question: ModelQuestion) -> Node:
    reason = "Failures are spread evenly, so the mean is the middle of the range."
    return question.write_step(ANSWER, "(low + high)/2", reason)


def _write_variance(question: ModelQuestion) -> Node:
    reason = "The variance of an even spread is its squared width over 12."
    return question.write_step(ANSWER, "width^2/12", reason, width=_write_width(question))


_write_steps_within_range = steps_by_query(
    R=_write_reliability,
    F=_write_unreliability,
    f=_write_density,
    life=_write_design_life,
    mttf=_write_mean,
    variance=_write_variance,
)


def _write_steps(question: ModelQuestion) -> Node | None:
    """Write the steps for a query, or return None if it has none here. Outside the range, R, F and f are 0 or 1."""
    if question.query in ("R", "F", "f") and question.at and question.builder.is_number(question.at):
        time, low, high = map(question.value_of, (question.at, question.args["low"], question.args["high"]))
        if not low <= time <= high:
            is_certain = question.query == ("R" if time < low else "F")
            reason = "That time lies outside the range in which failures happen."
            return question.write_step(ANSWER, "1" if is_certain else "0", reason)
    return _write_steps_within_range(question)


def _build_life(args: Arguments) -> Life:
    return Uniform(args.number("low"), args.number("high"))


DEFINITION = ModelDefinition(parameters=("low", "high"), build=_build_life, steps=_write_steps)
