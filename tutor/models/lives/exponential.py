"""The exponential life, exponential(rate=...) or exponential(mean=...), whose failure rate is constant."""

import math
from dataclasses import dataclass

from tutor.expressions.tree import Call, Node
from tutor.numerics.logspace import INF, WORKING, Tails, log_complement
from tutor.solver.arguments import Arguments, symbolic_unit_counts
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import TRENDS, ExponentialSum, Life, MarkovProcess, require_positive
from tutor.solver.question import ANSWER, ModelQuestion, steps_by_query


@dataclass(frozen=True)
class Exponential(Life):
    """The life with R(t) = exp(-rate*t). It has no memory: a survivor is as good as new."""

    rate: float  # failures per unit of time

    def __post_init__(self) -> None:
        require_positive(rate=self.rate)

    def log_tails(self, t: float) -> Tails:
        return (-self.rate * t, log_complement(-self.rate * t)) if t > 0 else WORKING

    def log_density(self, t: float) -> float:
        return math.log(self.rate) - self.rate * t if t >= 0 else -INF

    def hazard(self, t: float) -> float:
        return self.rate

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        return cumulative_hazard / self.rate

    def aged(self, age: float) -> Life:
        """Return this same life, since it has no memory. An impossible age raises a ModelError."""
        return self if 0 <= age < INF else super().aged(age)

    def typical_times(self) -> tuple[float, ...]:
        """Return the times by which 63% and 99.97% of the units have failed."""
        return 1 / self.rate, 8 / self.rate

    def exponential_sum(self) -> ExponentialSum:
        return {self.rate: 1}

    def markov_process(self) -> MarkovProcess:
        """Return a process with two states: it starts in True (working), and moves once to False (failed)."""
        return MarkovProcess(
            start={True: 1.0},
            transitions=lambda is_working: [(False, self.rate)] if is_working else [],
            is_working=bool,
        )

    def mean(self) -> float:
        return 1 / self.rate

    def variance(self) -> float:
        return self.mean() * self.mean()

    def mode(self) -> float:
        return 0.0

    def trend(self) -> str:
        return TRENDS[()]

    def parameters(self) -> dict[str, float]:
        return {"rate": self.rate}


def has_constant_rate(model: Node) -> bool:
    """Return whether a model's expression is exponential(...), or a series(...) of nothing but such models.

    Only the names are examined, so weibull(shape=1, ...) gives False although its failure rate is constant too.
    """
    if isinstance(model, Call) and model.name == "series":
        return all(has_constant_rate(unit) for unit, _ in symbolic_unit_counts(model.args))
    return isinstance(model, Call) and model.name == "exponential"


# The steps. Where the mean is given, `rate` in a formula is the query of that name, which `_write_rate` answers.


_FALLS_EXPONENTIALLY = "With a constant failure rate, the reliability falls exponentially with time."


def _works_from_mean(question: ModelQuestion) -> bool:
    """Return whether to work with the given mean life directly. The alternative is to turn it into a rate first."""
    return "rate" not in question.args and not question.builder.takes_alternative("rate from the mean")


def _write_rate(question: ModelQuestion) -> Node:
    if "rate" in question.args:
        return question.argument("rate")
    return question.write_step(ANSWER, "1/mean", "The failure rate is the reciprocal of the mean life.")


def _write_cumulative_hazard(question: ModelQuestion) -> Node:
    reason = "The hazard is constant, so the area under it is the rate times the time."
    return question.write_step(ANSWER, "rate*t", reason)


def _state_reliability(question: ModelQuestion) -> None:
    if _works_from_mean(question):
        reason = f"{_FALLS_EXPONENTIALLY} That rate is 1 over the mean life, $mean$."
        question.state_equation(reason, "R(t) = exp(-t/mean)")
    else:
        question.state_equation(_FALLS_EXPONENTIALLY, "R(t) = exp(-rate*t)")


def _write_reliability(question: ModelQuestion) -> Node:
    _state_reliability(question)
    if _works_from_mean(question):
        exponent = question.write_step("t/mean", "t/mean", "The exponent is the time, counted in mean lives.")
    else:
        exponent = question.write_step("rate*t", "rate*t", "The exponent is the failure rate times the time.")
    is_number = question.builder.is_number(exponent)
    reason = "The reliability is $e$ to the power of minus that." if is_number else _FALLS_EXPONENTIALLY
    return question.write_step(ANSWER, "exp(-exponent)", reason, exponent=exponent)


def _write_hazard(question: ModelQuestion) -> Node:
    reason = "The hazard is the density over the reliability. The exponentials cancel, and leave the failure rate."
    question.state_equation(reason, "h(t) = f(t)/R(t)", "h(t) = rate*exp(-rate*t)/exp(-rate*t) = rate")
    return question.write_step(ANSWER, "rate", "The age does not enter, so the hazard is that rate.")


def _write_density(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "rate*R(t)", "Only the survivors can fail, and they do so at the failure rate.")


def _write_design_life(question: ModelQuestion) -> Node:
    _state_reliability(question)
    reason = "Set $R(t)$ equal to the target. The unknown is in the exponent, so take natural logarithms."
    if _works_from_mean(question):
        exponent = question.write_step("t/mean", "-ln(r)", reason)
        reason = "That is the time in mean lives, so multiply by the mean life."
        return question.write_step(ANSWER, "exponent*mean", reason, exponent=exponent)
    exponent = question.write_step("rate*t", "-ln(r)", reason)
    reason = "That is the rate times the time, so divide by the rate."
    return question.write_step(ANSWER, "exponent/rate", reason, exponent=exponent)


def _write_mean(question: ModelQuestion) -> Node:
    if "rate" not in question.args:
        return question.argument("mean")
    return question.write_step(ANSWER, "1/rate", "With a constant rate, the mean life is the reciprocal of the rate.")


def _write_standard_deviation(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "mttf", "The standard deviation of an exponential life equals its mean.")


def _write_variance(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "mttf^2", "The variance of an exponential life is the square of its mean.")


def _write_trend(question: ModelQuestion) -> Node:
    reason = "The hazard is the density over the reliability. The exponentials cancel, and no $t$ is left."
    return question.state_equation(reason, "h(t) = rate*exp(-rate*t)/exp(-rate*t)")


def _build_life(args: Arguments) -> Life:
    if args.which_given("rate", "mean") == "rate":
        return Exponential(args.number("rate"))
    require_positive(mean=args.number("mean"))
    return Exponential(1 / args.number("mean"))


DEFINITION = ModelDefinition(
    parameters=("rate", "mean"),
    build=_build_life,
    steps=steps_by_query(
        rate=_write_rate,
        H=_write_cumulative_hazard,
        R=_write_reliability,
        h=_write_hazard,
        f=_write_density,
        life=_write_design_life,
        mttf=_write_mean,
        sd=_write_standard_deviation,
        variance=_write_variance,
        trend=_write_trend,
    ),
    is_memoryless=True,
)
