"""A life that begins after a failure-free period, whose length is called the location.

An author writes weibull(shape=2, scale=500, location=100), which stands for
delayed(weibull(shape=2, scale=500), location=100).
"""

from dataclasses import dataclass

from msgspec.structs import replace

from tutor.expressions.tree import Node, Op, replace_subtrees
from tutor.numerics.logspace import INF, WORKING, Tails
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import Life, ModelError
from tutor.solver.question import ANSWER, ModelQuestion
from tutor.solver.route import NoFormula

_COUNT_FROM_LOCATION = "Nothing fails before $location$, so the time that counts is $t - location$."
_LEAVE_OUT_LOCATION = (
    "A failure-free period only shifts the life along, so leave it out. Here every time, even a mean, is counted from "
    "its end."
)


@dataclass(frozen=True)
class Delayed(Life):
    """Another life, shifted later by `location`: R(t) is 1 until then, and that life's R(t - location) afterwards."""

    undelayed: Life  # the life as it is counted from the location
    location: float

    def log_tails(self, t: float) -> Tails:
        return self.undelayed.log_tails(t - self.location) if t >= self.location else WORKING

    def log_density(self, t: float) -> float:
        return self.undelayed.log_density(t - self.location) if t >= self.location else -INF

    def hazard(self, t: float) -> float:
        return self.undelayed.hazard(t - self.location) if t >= self.location else 0.0

    def inverse_cumulative_hazard(self, cumulative_hazard: float) -> float:
        return self.location + self.undelayed.inverse_cumulative_hazard(cumulative_hazard)

    def typical_times(self) -> tuple[float, ...]:
        return tuple(self.location + point for point in self.undelayed.typical_times())

    def discontinuities(self) -> tuple[float, ...]:
        return self.location, *(self.location + jump for jump in self.undelayed.discontinuities())

    def require_accuracy_at(self, t: float) -> None:
        self.undelayed.require_accuracy_at(max(t - self.location, 0))

    def aged(self, age: float) -> Life:
        """Return the remaining life at `age`, which starts with whatever is left of the failure-free period."""
        if age >= self.location:
            return self.undelayed.aged(age - self.location)
        return Delayed(self.undelayed, self.location - age) if age >= 0 else super().aged(age)

    def always_fails(self) -> bool:
        return self.undelayed.always_fails()

    def mean(self) -> float:
        return self.location + self.undelayed.mean()

    def variance(self) -> float:
        return self.undelayed.variance()

    def mode(self) -> float:
        return self.location + self.undelayed.mode()

    def trend(self) -> str:
        """Return the hazard's trend from the location on. As in textbooks, the failure-free period is left out."""
        return self.undelayed.trend()

    def parameters(self) -> dict[str, float]:
        return self.undelayed.parameters()


def _without_location(question: ModelQuestion) -> ModelQuestion:
    """Return the same question, put to the life as it is counted from the location."""
    return replace(question, model=question.args["life"])


def _counted_from_location(question: ModelQuestion) -> ModelQuestion:
    """Return the same question put to the life without its location, whose steps then show t − t₀ in place of t."""
    return replace(_without_location(question), origin=question.subscripted("location"))


def _write_shifted_age(question: ModelQuestion) -> Node:
    """Write the steps for an age, such as the MTTF or a design life: find it without the location, and add that on."""
    question.write_note(_COUNT_FROM_LOCATION)
    beyond = _counted_from_location(question).ask(question.query, question.at)
    reason = "That is counted from $location$, so add $location$ to get the age from new."
    return question.write_step(ANSWER, "location + beyond", reason, beyond=beyond)


def _write_value_at_time(question: ModelQuestion, time: Node, location: Node) -> Node:
    """Write the steps for R, F, f, h or H at a time that is a number, whether it is before the location or after."""
    if question.value_of(time) < question.value_of(location):
        return question.write_step(ANSWER, "1" if question.query == "R" else "0", "Nothing fails before $location$.")
    first_step = len(question.builder.steps)
    beyond = question.write_step("t - location", "t - location", _COUNT_FROM_LOCATION)
    answer = _counted_from_location(question).ask(question.query, beyond)
    # Name the steps for the time that was asked about, and not for the time since the location.
    question.builder.rename_steps(first_step, lambda name: replace_subtrees(name, {beyond: time}))
    return answer


def _write_function_of_time(question: ModelQuestion, time: Node, location: Node) -> Node:
    """Write the steps for R, F, f, h or H. If the answer is a formula, it holds only from the location on."""
    builder, is_shown = question.builder, question.builder.context.is_shown
    if builder.is_number(time) and (is_shown or builder.is_number(location)):
        return _write_value_at_time(question, time, location)
    # Among a system's steps, a formula that holds only from the location on would mislead. A closed form may use it,
    # since that is checked against the numerical solver.
    is_unit_of_system = bool(question.subscript)
    if is_unit_of_system and is_shown:
        raise NoFormula
    return _counted_from_location(question).ask(question.query, Op("-", time, location))


def _write_steps(question: ModelQuestion) -> Node | None:
    """Write the steps for a query from those of the life without its location, or return None if there are none."""
    location = question.argument("location")  # any step that works this out comes first
    match question.query:
        case "mttf" | "median" | "mode" | "life":
            return _write_shifted_age(question)
        case "R" | "F" | "f" | "h" | "H" if question.at is not None:
            return _write_function_of_time(question, question.at, location)
        case "variance" | "sd" | "trend":
            question.write_note(_LEAVE_OUT_LOCATION)
            return _without_location(question).ask(question.query)
        case "shape" | "scale" | "rate":
            return _without_location(question).ask(question.query)
    return None


def _build_life(args: Arguments) -> Life:
    undelayed, location = args.evaluator.life(args["life"]), args.number("location")
    if not 0 <= location < INF:
        raise ModelError(f"A location is the age before which nothing fails: 0 or more, not {location:g}.")
    is_fixed_reliability = not undelayed.typical_times()
    if is_fixed_reliability or undelayed.is_repaired() or undelayed.log_tails(0) != WORKING:
        raise ModelError("location= is for a life that starts at 0 and is not repaired, such as a Weibull life.")
    return Delayed(undelayed, location) if location else undelayed


DEFINITION = ModelDefinition(parameters=("life", "location"), build=_build_life, steps=_write_steps)
