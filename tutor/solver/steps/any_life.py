"""The steps that hold for any life. They serve each query for which a model has no steps of its own."""

from contextlib import suppress

from msgspec.structs import replace

from tutor.expressions.tree import (
    ONE,
    Call,
    Name,
    Neg,
    Node,
    Num,
    Op,
    T,
    calls,
    complement,
    multiple_of,
    number,
    substitute,
)
from tutor.solver.forced_units import STATIC_SYSTEMS
from tutor.solver.queries import TREND
from tutor.solver.question import ANSWER, UNNAMED, ModelQuestion, SpecialName, steps_by_query
from tutor.solver.registry import MODELS, is_model, is_repaired, model_definition
from tutor.solver.route import NoFormula
from tutor.solver.steps.exponential_sums import ExponentialTerm, expand_exponentials, signed_sum
from tutor.solver.steps.trend import write_trend_steps

ZERO = Num("0")
INFINITY = Name("infinity")
PUT_TIME_IN = "Put the time asked about in place of $t$ in that formula."
MEANING_OF_VARIANCE = (
    "The variance is the mean of the squared life $T$, less the square of the mean life. It is written as the square "
    "of the standard deviation $sigma$."
)
VARIANCE_FROM_MOMENTS = "The variance is what is left when the square of the mean is taken away."
_MEAN_IS_AREA = "The mean life is the area under $R(t)$."
_FAILING_IS_NOT_SURVIVING = "Failing is the opposite of surviving."
_NUMERICAL_REASONS = {
    "mttf": f"{_MEAN_IS_AREA} Integrate numerically.",
    "life": "Solve $R(t) = r$ for $t$ by trial, where $r$ is the reliability wanted.",
    "mode": "The mode is where the density peaks. Find the peak by trial.",
    "variance": "The variance is the mean of the squared life less the square of the mean. Integrate numerically.",
    "f": "The density is the rate at which $R(t)$ falls. Differentiate numerically.",
}


def leave_to_solver(question: ModelQuestion) -> Node:
    """Add a worked-solution step that says the answer is computed numerically, and return a reference to it.

    This is the last resort when no formula is found. For an MTTF or a design life, R(t) is shown first if possible.
    """
    if question.query in ("mttf", "life") and question.age is None:
        steps_before = len(question.builder.steps)
        try:
            question.function_of_time("R")  # show what is to be integrated or solved
        except NoFormula:
            del question.builder.steps[steps_before:]
    reason = _NUMERICAL_REASONS.get(question.query, "This has no short formula, so it is computed numerically.")
    return question.write_step(ANSWER, question.bound_query, reason)


def write_fixed_block_steps(question: ModelQuestion) -> Node | None:
    """Return an expression for R, F or the availability of a unit whose model is just a probability p, such as 0.9.

    That is 1 - p for F, and p for the other two. Any steps that p needs are added to the worked solution. Return None
    if the question asks for any other quantity.
    """
    if question.query not in ("R", "F", "availability"):
        return None
    reliability = question.builder.work_out(question.model)
    return complement(reliability) if question.query == "F" else reliability


def write_survivor_steps(question: ModelQuestion) -> Node | None:
    """Write the worked-solution steps for a question about a unit that has already survived to `question.age`.

    Most reduce it to questions about a new unit, as in R(t | age) = R(age + t)/R(age). R, F, h, a design life and the
    hazard's trend are covered, and any quantity of an exponential life. Return the expression that stands for the
    answer, or None for anything else, such as the MTTF of a unit that ages.
    """
    model, query = question.model, question.query
    is_memoryless = isinstance(model, Call) and is_model(model) and model_definition(model.name).is_memoryless
    if is_memoryless and (query not in ("R", "F") or question.builder.takes_alternative("no memory")):
        question.write_note("A constant failure rate has no memory, so a survivor is as good as new.")
        return question.ask(query, question.at)
    if query == TREND:
        return write_trend_steps(question)
    if query == "F":
        return _write_survivor_failure(question)
    if question.at is None or question.age is None:
        return None
    if query == "life":
        return _write_survivor_design_life(question, question.age)
    return _write_survivor_at_time(question, question.age, question.at)


def _write_survivor_failure(question: ModelQuestion) -> Node:
    if question.at and question.age and question.builder.takes_alternative("window"):
        start, end = question.ask("R", question.age), question.ask("R", Op("+", question.age, question.at))
        return question.write_step(ANSWER, "(start - end)/start", start=start, end=end)
    survives = question.builder.answer(replace(question, query="R"))
    return question.write_step(ANSWER, complement(survives), _FAILING_IS_NOT_SURVIVING)


def _write_survivor_design_life(question: ModelQuestion, age: Node) -> Node:
    _state_conditional_reliability(question)
    reason = "So the reliability from new must fall to the target times the reliability at the present age."
    target = question.write_step("R_end", "r*R(age)", reason, age=age)
    reason = "Take off the age already reached, since only the further time is asked for."
    return question.write_step(ANSWER, Op("-", question.ask("life", target), age), reason)


def _state_conditional_reliability(question: ModelQuestion) -> None:
    reason = "To last a further time $t$, a unit of age $T0$ must reach $T0 + t$, given that it has reached $T0$."
    question.state_equation(reason, "R(given(t, T0)) = R(T0 + t)/R(T0)")


def _write_survivor_at_time(question: ModelQuestion, age: Node, further_time: Node) -> Node | None:
    def write_final_age() -> Node:
        reason = "The further time starts at the present age, so find the age at its end."
        return question.builder.work_out_as_step(Op("+", age, further_time), None, reason)

    if question.query == "R":
        _state_conditional_reliability(question)
        so_far = question.ask("R", age)
        to_the_end = question.ask("R", write_final_age())
        reason = "Survival so far is known, so divide the reliability at the final age by that at the present age."
        return question.write_step(ANSWER, Op("/", to_the_end, so_far), reason)
    return question.ask("h", write_final_age()) if question.query == "h" else None


# Pieces that models use in their own steps too.


def write_integral(
    question: ModelQuestion,
    name: str | SpecialName,
    reason: str,
    integrand: Node,
    low: Node,
    high: Node,
    variable: Node = T,
) -> Node:
    """Add a worked-solution step that integrates a formula in t from `low` to `high`, and return a reference to it.

    The step is called `name`, and explained by the sentence `reason`. It displays the integral with `variable` in place
    of t, and the antiderivative too if a student would know it. Raises NoFormula if there is no closed form.
    """
    shown_variable = Name("u") if variable in (low, high) else variable
    result = question.calculus.definite_integral(integrand, low, high)
    via = [Call("integral", (substitute(integrand, {"t": shown_variable}), shown_variable, low, high))]
    with suppress(NoFormula):
        antiderivative = question.calculus.antiderivative(integrand)
        if not calls(antiderivative, "erf", "erfc", "gamma"):
            via.append(Call("between", (substitute(antiderivative, {"t": shown_variable}), low, high)))
    return question.write_step(name, result, reason, *via)


def write_time_put_in(question: ModelQuestion) -> Node:
    """Write worked-solution steps that find a quantity such as h(100) by deriving h(t), and then substituting the time.

    Return a reference to the last step. Raises NoFormula if the question has no time, or there is no formula in t.
    """
    if question.at is None:
        raise NoFormula
    steps_before = len(question.builder.steps)
    formula = substitute(question.function_of_time(question.query), {"t": question.at})
    is_derived = len(question.builder.steps) > steps_before
    subject = "that formula" if is_derived else f"the formula for ${question.query}(t)$"
    ages = ", which holds up to the end of the life" if "until" in question.args else ""
    return question.write_step(ANSWER, formula, f"Put the time asked about in place of $t$ in {subject}{ages}.")


def write_density_from_hazard(question: ModelQuestion) -> Node:
    """Write the step f(t) = h(t)*R(t), for a life whose hazard has a formula, and return its result."""
    return question.write_step(ANSWER, "h(t)*R(t)", "Only the survivors can fail, and they do so at the hazard rate.")


def end_of_life(question: ModelQuestion) -> Node:
    """Return an expression for the greatest possible age: the question's model's `until` argument, or else infinity.

    It is the upper limit for an integral over the life. Any steps that `until` needs are added to the worked solution.
    """
    return question.builder.work_out(question.args["until"]) if "until" in question.args else INFINITY


def exponential_terms(question: ModelQuestion) -> list[ExponentialTerm]:
    """Expand R(t) of the question's model into a sum of terms coefficient*exp(-rate*t), and return those terms.

    The steps that derive R(t) are added to the worked solution. Raises NoFormula unless it is a short sum of that form.
    """
    builder = question.builder
    reliability = question.function_of_time("R")
    return expand_exponentials(reliability, lambda count: int(builder.context.scope.number(builder.expand(count))))


def sum_of_exponentials(terms: list[ExponentialTerm], time: Node) -> Node:
    """Return the formula that adds up coefficient*exp(-rate*time) for all the terms."""

    def magnitude(term: ExponentialTerm) -> Node:
        return multiple_of(number(abs(term.coefficient)), Call("exp", (Neg(Op("*", term.rate, time)),)))

    return signed_sum([(term.coefficient, magnitude(term)) for term in terms])


# The steps for each query.


def _write_unreliability(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "1 - R(t)", _FAILING_IS_NOT_SURVIVING)


def _write_cumulative_hazard(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "-ln(R(t))", "The cumulative hazard is minus the logarithm of the reliability.")


def _write_density(question: ModelQuestion) -> Node:
    if question.at != T:
        return write_time_put_in(question)
    density = question.calculus.negative_derivative(question.function_of_time("R"))
    reason = "The density is the rate at which the reliability falls, so differentiate $R(t)$ and change the sign."
    return question.write_step(ANSWER, density, reason, Neg(Call("diff", (question.subscripted("R") or T, T))))


def _write_hazard(question: ModelQuestion) -> Node:
    question.state_equation("The hazard is the density among the survivors.", "h(t) = f(t)/R(t)")
    reason = "Divide the density by the reliability, which is the share that has survived."
    if question.at != T:
        return question.write_step(ANSWER, "f(t)/R(t)", reason)
    quotient = Op("/", question.function_of_time("f"), question.function_of_time("R"))
    if question.builder.takes_alternative("not cancelled"):
        return question.write_step(ANSWER, quotient)
    cancelled = question.calculus.simplify(quotient)
    return question.write_step(ANSWER, cancelled, reason, quotient)


def _write_given_parameter(question: ModelQuestion) -> Node | None:
    return question.argument(question.query) if question.query in question.args else None


def _write_constant_rate(question: ModelQuestion) -> Node:
    if given := _write_given_parameter(question):
        return given
    rate = substitute(question.function_of_time("h"), {"t": ONE})
    return question.write_step(ANSWER, rate, "It has no $t$ in it: the rate is constant.")


def _terms_to_integrate(question: ModelQuestion) -> list[ExponentialTerm]:
    """Return R(t) as two or more exponential terms that run for ever, or an empty list if it is not such a sum."""
    with suppress(NoFormula):
        if end_of_life(question) == INFINITY and len(terms := exponential_terms(question)) > 1:
            return terms
    return []


def _write_mean(question: ModelQuestion) -> Node:
    reliability, end = question.function_of_time("R"), end_of_life(question)
    terms = _terms_to_integrate(question)
    if not terms:
        return write_integral(question, ANSWER, _MEAN_IS_AREA, reliability, ZERO, end)
    for_reliability = replace(question, query="R", at=T)
    for_reliability.write_step(
        ANSWER, sum_of_exponentials(terms, T), "Multiply out, since single exponentials are easy to integrate."
    )
    integrals = [(coefficient, Op("/", number(abs(coefficient)), rate)) for coefficient, rate in terms]
    rule = "Integrate term by term: for a constant $c$, $integral(exp(-c*t), t, 0, infinity) = 1/c$."
    return question.write_step(ANSWER, signed_sum(integrals), f"{_MEAN_IS_AREA} {rule}")


def state_variance_equation(question: ModelQuestion) -> None:
    """Add a line to the question's worked solution that states variance = E(T²) - MTTF², but computes nothing."""
    question.state_equation(MEANING_OF_VARIANCE, "sigma^2 = E(T^2) - MTTF^2")


def _write_variance(question: ModelQuestion) -> Node:
    state_variance_equation(question)
    mean = question.ask("mttf")
    integrand = Op("*", Op("*", Num("2"), T), question.function_of_time("R"))
    reason = "The mean of the squared life $T$ is the area under $2*t*R(t)$."
    if terms := _terms_to_integrate(question):
        integrals = [(n, Op("/", number(2 * abs(n)), Op("^", rate, Num("2")))) for n, rate in terms]
        reason += " For a constant $c$, a term $exp(-c*t)$ gives $2/c^2$."
        square = question.write_step("E(T^2)", signed_sum(integrals), reason)
    else:
        square = write_integral(question, "E(T^2)", reason, integrand, ZERO, end_of_life(question))
    return question.write_step(ANSWER, "square - mean^2", VARIANCE_FROM_MOMENTS, square=square, mean=mean)


def _write_standard_deviation(question: ModelQuestion) -> Node:
    return question.write_step(ANSWER, "sqrt(variance)", "The standard deviation is the square root of the variance.")


def _write_design_life(question: ModelQuestion) -> Node:
    reliability, target = question.function_of_time("R"), question.at
    assert target is not None
    question.write_note(
        "The age wanted is the one at which $R(t)$ has fallen to the target.", Op("=", reliability, target)
    )
    match reliability:
        case Call("exp", (Neg(exponent),)):
            left_side = exponent
        case Call("exp", (exponent,)):
            left_side = question.calculus.simplify(Neg(exponent))
        case _:
            left_side = reliability
    if left_side != reliability:
        reason = "The unknown is in the exponent, so take natural logarithms, and change the signs."
        target = question.write_step(UNNAMED, Neg(Call("ln", (target,))), reason, left_side)
    return question.write_step(
        ANSWER,
        question.calculus.solve(left_side, target),
        "Only $t$ is unknown in that equation, so rearrange it for $t$.",
    )


def _write_median(question: ModelQuestion) -> Node:
    question.write_note("The median is the age at which the reliability has fallen to one half.")
    return question.ask("life", Num("0.5"))


def _write_availability_without_repair(question: ModelQuestion) -> Node | None:
    if is_repaired(question.model):
        return None
    can_fail_in_time = any(
        is_model(node) and node.name not in STATIC_SYSTEMS for node in calls(question.model, *MODELS)
    )
    if question.at is None and can_fail_in_time:
        return question.write_step(ANSWER, ZERO, "What is never repaired is down in the long run.")
    question.write_note("What is never repaired is available only until it first fails.")
    return question.ask("R", question.at)


write_general_steps = steps_by_query(
    F=_write_unreliability,
    H=_write_cumulative_hazard,
    f=_write_density,
    h=_write_hazard,
    rate=_write_constant_rate,
    shape=_write_given_parameter,
    scale=_write_given_parameter,
    mttf=_write_mean,
    variance=_write_variance,
    sd=_write_standard_deviation,
    life=_write_design_life,
    median=_write_median,
    availability=_write_availability_without_repair,
    trend=write_trend_steps,
)
