"""The `mixture` model: a unit drawn at random from several subpopulations, each with its own life."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from tutor.expressions.tree import Items, Node, Op, chain, number
from tutor.models.systems.system import System, weighted_tails
from tutor.models.systems.system_steps import list_every_unit
from tutor.numerics.logspace import INF, Tails, log_sum
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import Life, ModelError
from tutor.solver.question import ANSWER, ModelQuestion, steps_by_query
from tutor.solver.steps.any_life import VARIANCE_FROM_MOMENTS, state_variance_equation

_MAX_SUBPOPULATIONS_BY_HAND = 8  # a larger mixture gets no steps of its own
_WEIGHT_TOLERANCE = 1e-9  # allows for rounding in weights such as 1/3, but not for a wrong weight

# The queries whose answer is the weighted average of the subpopulations' answers, with what a reason calls each.
_AVERAGED_QUERIES = {
    "R": "reliability",
    "F": "chance of failure",
    "f": "density",
    "mttf": "mean life",
    "availability": "availability",
}


@dataclass(frozen=True)
class Mixture(System):
    """A life that is `units[i]` with probability `weights[i]`, so that R(t) is the weighted average of theirs."""

    weights: tuple[float, ...]  # all positive, and adding up to 1
    units: tuple[Life, ...]

    def _average(self, value_of: Callable[[Life], float]) -> float:
        return math.fsum(weight * value_of(unit) for weight, unit in zip(self.weights, self.units, strict=True))

    def _average_tails(self, tails_of: Callable[[Life], Tails]) -> Tails:
        cases = [(math.log(weight), tails_of(unit)) for weight, unit in zip(self.weights, self.units, strict=True)]
        return weighted_tails(cases)

    def _has_fixed_block(self) -> bool:
        """Return whether some subpopulation is only a fixed reliability, which has no mean or variance to average."""
        return not all(unit.typical_times() for unit in self.units)

    def log_tails(self, t: float) -> Tails:
        return self._average_tails(lambda unit: unit.log_tails(t))

    def log_up_and_down(self, t: float) -> Tails:
        return self._average_tails(lambda unit: unit.log_up_and_down(t))

    def log_density(self, t: float) -> float:
        subpopulations = zip(self.weights, self.units, strict=True)
        return log_sum(math.log(weight) + unit.log_density(t) for weight, unit in subpopulations)

    def mean(self) -> float:
        return super().mean() if self._has_fixed_block() else self._average(lambda unit: unit.mean())

    def variance(self) -> float:
        """Return the mean of the variances plus the variance of the means: the law of total variance."""
        if (mean := self.mean()) == INF or self._has_fixed_block():
            return super().variance()
        return self._average(lambda unit: unit.variance() + (unit.mean() - mean) ** 2)


def _build(args: Arguments) -> Mixture:
    weights, lives = args.evaluator.numbers(args["weights"]), args.unit_lives()
    if len(weights) != len(lives):
        raise ModelError(f"mixture needs a weight for each life: there are {len(weights)} and {len(lives)}.")
    if min(weights) < 0 or not math.isclose(math.fsum(weights), 1, rel_tol=_WEIGHT_TOLERANCE):
        raise ModelError(f"A mixture's weights must be 0 or more and add up to 1. These add up to {sum(weights):g}.")
    total = math.fsum(weights)
    present = [(weight / total, life) for weight, life in zip(weights, lives, strict=True) if weight]
    return Mixture(tuple(weight for weight, _ in present), tuple(life for _, life in present))


def _work_out_subpopulations(question: ModelQuestion) -> list[tuple[Node, Node]]:
    """Return each subpopulation's weight and model as trees, writing any steps that the weights need."""
    lives = list_every_unit(question.args, _MAX_SUBPOPULATIONS_BY_HAND)
    given = question.args["weights"]
    weights = given.items if isinstance(given, Items) else ()
    if len(weights) != len(lives):  # they are not written out one by one, as when a parameter holds the list
        weights = tuple(map(number, question.builder.context.scope.numbers(given)))
    return [(question.builder.work_out(weight), life) for weight, life in zip(weights, lives, strict=True)]


def _write_weighted_average(question: ModelQuestion) -> Node:
    reason = (
        f"A unit is of one kind or another, so weight each kind's {_AVERAGED_QUERIES[question.query]} "
        "by its share $p_i$."
    )
    symbol = "MTTF" if question.query == "mttf" else question.query
    reminder = f"Multiply each kind's {_AVERAGED_QUERIES[question.query]} by its share, and add."
    question.state_equation(reason, f"{symbol} = total(p_i*{symbol}_i)", reminder=reminder)
    terms = [
        Op("*", weight, question.ask_unit(life, question.query, question.at))
        for weight, life in _work_out_subpopulations(question)
    ]
    return question.write_step(ANSWER, chain("+", terms), reason)


def _write_variance(question: ModelQuestion) -> Node:
    state_variance_equation(question)
    terms = []
    for weight, life in _work_out_subpopulations(question):
        variance, mean = question.ask_unit(life, "variance"), question.ask_unit(life, "mttf")
        terms.append(question.parse_formula("w*(v + m^2)", w=weight, v=variance, m=mean))
    reason = "Each kind's mean squared life is its variance plus its squared mean. Weight these by the shares."
    square = question.write_step("E(T^2)", chain("+", terms), reason)
    return question.write_step(ANSWER, "square - mttf^2", VARIANCE_FROM_MOMENTS, square=square)


DEFINITION = ModelDefinition(
    ("weights",),
    _build,
    first_unit=1,
    steps=steps_by_query(variance=_write_variance, **dict.fromkeys(_AVERAGED_QUERIES, _write_weighted_average)),
)
