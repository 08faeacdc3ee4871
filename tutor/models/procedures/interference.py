"""Stress-strength interference: the probability that a stress exceeds a strength, when one or both are random.

A random stress or strength is described by a `Life`, whose "time" is then a load. The two are independent.
"""

import math
from contextlib import suppress
from decimal import Decimal

from tutor.expressions.tree import Node, Op
from tutor.models.lives.exponential import has_constant_rate
from tutor.models.lives.lognormal import Lognormal, write_mu_and_sigma
from tutor.models.lives.normal import Normal, standard_normal_tails
from tutor.numerics.logspace import INF, Tails, consistent_tails, exp, log_add, log_multiply
from tutor.numerics.quadrature import log_integral
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import Procedure
from tutor.solver.life import Life, ModelError
from tutor.solver.queries import PROBABILITY, probability_from_logs
from tutor.solver.question import ANSWER, ProcedureQuestion
from tutor.solver.registry import is_model

_SUM_TOLERANCE = 1e-7  # the error allowed in an integral. Two complements that miss 1 by more have left something out
_ABOVE, _BELOW = 0, 1  # where ln P(X > x) and ln P(X <= x) are in the result of `Life.log_tails`

_INTERFERENCE_INTEGRAL = (  # in words, and in symbols
    "The part fails if the stress exceeds its strength. Take the chance of that for each strength $x$, multiply by "
    "the density of that strength, and integrate.",
    "P_f = integral(P(stress > x)*f_strength(x), x, -infinity, infinity)",
)


def _compute_interference(args: Arguments) -> Decimal:
    """Return the probability of failure, P(stress > strength)."""
    stress, strength = _read_number_or_distribution(args, "stress"), _read_number_or_distribution(args, "strength")
    return probability_from_logs(*_log_fails_and_holds(stress, strength))


def _read_number_or_distribution(args: Arguments, name: str) -> Life | float:
    """Return the argument "stress" or "strength": a `Life` if it is random, or else its fixed value."""
    if not is_model(args[name]):
        return args.number(name)
    distribution = args.evaluator.life(args[name])
    if not distribution.typical_times():  # it is made of blocks of fixed reliability
        raise ModelError(f"The {name} must be a number or a distribution, such as normal(mean=20, sd=6).")
    return distribution


def _log_fails_and_holds(stress: Life | float, strength: Life | float) -> Tails:
    """Return ln P(stress > strength) and ln of its complement: by a formula if there is one, or else by integration."""
    if not isinstance(stress, Life):
        if not isinstance(strength, Life):
            raise ModelError("interference needs a distribution for the stress, the strength or both.")
        return strength.log_tails(stress)[::-1]
    if not isinstance(strength, Life):
        return stress.log_tails(strength)
    if isinstance(stress, Normal) and isinstance(strength, Normal):
        return standard_normal_tails((strength.mu - stress.mu) / math.hypot(stress.sigma, strength.sigma))
    if isinstance(stress, Lognormal) and isinstance(strength, Lognormal):
        return standard_normal_tails(
            math.log(strength.median_life / stress.median_life) / math.hypot(stress.shape, strength.shape)
        )
    return _integrate_fails_and_holds(stress, strength)


def _integrate_fails_and_holds(stress: Life, strength: Life) -> Tails:
    """Return ln P(stress > strength) and ln of its complement, by integrating over the density of one of the two.

    A density misses any probability that lies at a single value, as where a distribution is cut short. The two results
    then fail to add up to 1, and the other density is tried.
    """
    with suppress(ModelError):
        fails, holds = _integrate_greater_and_lesser(stress, strength)
        if _are_complements(fails, holds):
            return consistent_tails(fails, holds)
    with suppress(ModelError):
        holds, fails = _integrate_greater_and_lesser(strength, stress)
        if _are_complements(fails, holds):
            return consistent_tails(fails, holds)
    raise ModelError(
        "interference needs the stress or the strength to have a continuous distribution, with no jump, "
        "and both to be known over their whole range."
    )


def _integrate_greater_and_lesser(first: Life, second: Life) -> Tails:
    """Return ln P(first > second) and ln P(first <= second): the integrals of f2(x)*R1(x) and of f2(x)*F1(x)."""
    split_points = [abs(x) for life in (first, second) for x in (*life.typical_times(), *life.discontinuities())]

    def integrate_half_line(tail: int, sign: int) -> float:
        """Return ln of the integral of one of the two products, over the values of x that have the given sign."""
        if sign < 0 and second.log_tails(0)[_BELOW] == -INF:  # it is never negative, as a normal can be
            return -INF

        def log_integrand(x: float) -> float:
            return log_multiply(second.log_density(sign * x), first.log_tails(sign * x)[tail])

        return log_integral(log_integrand, 0, INF, split_points)

    log_greater = log_add(integrate_half_line(_ABOVE, 1), integrate_half_line(_ABOVE, -1))
    log_lesser = log_add(integrate_half_line(_BELOW, 1), integrate_half_line(_BELOW, -1))
    return log_greater, log_lesser


def _are_complements(log_p: float, log_q: float) -> bool:
    """Return whether two probabilities, given by their logarithms, add up to 1."""
    return abs(exp(log_p) + exp(log_q) - 1) < _SUM_TOLERANCE


def _write_interference(question: ProcedureQuestion) -> Node:
    """Write the steps to P(stress > strength).

    There is a formula if either is fixed, or if both are exponential, both normal or both lognormal.
    """
    stress, strength = question.args["stress"], question.args["strength"]
    if not is_model(stress):
        question.write_note("The stress is fixed, so find the share of the strengths that lie below it.")
        return question.about_model(strength).ask("F", question.argument("stress"))
    if not is_model(strength):
        question.write_note("The strength is fixed, so find the share of the stresses that lie above it.")
        return question.about_model(stress).ask("R", question.argument("strength"))

    about_stress, about_strength = question.about_model(stress, "stress"), question.about_model(strength, "strength")
    if has_constant_rate(stress) and has_constant_rate(strength):
        stress_mean, strength_mean = about_stress.ask("mttf"), about_strength.ask("mttf")
        question.state_equation(*_INTERFERENCE_INTEGRAL)
        reason = "With both exponential, the integral comes to the mean stress over the sum of the two means."
        formula = "stress/(stress + strength)"
        return question.write_step(ANSWER, formula, reason, stress=stress_mean, strength=strength_mean)
    families = {getattr(model, "name", "") for model in (stress, strength)}
    if families == {"normal"}:
        moments = [(about.argument("mean"), about.argument("sd")) for about in (about_stress, about_strength)]
        return _write_normal_margin(question, "strength less stress", *moments)
    if families == {"lognormal"}:
        moments = [write_mu_and_sigma(about_stress), write_mu_and_sigma(about_strength)]
        return _write_normal_margin(question, "the logarithm of strength less that of stress", *moments)
    question.state_equation(*_INTERFERENCE_INTEGRAL)
    return question.write_step(ANSWER, question.bound_query, "Integrate numerically over all the strengths.")


def _write_normal_margin(
    question: ProcedureQuestion, margin_in_words: str, stress: tuple[Node, Node], strength: tuple[Node, Node]
) -> Node:
    """Write the steps to the probability that a normal safety margin, strength - stress, is below 0.

    `stress` and `strength` each hold a mean and a standard deviation. For lognormals, they are those of the logarithm.
    """
    (stress_mean, stress_sd), (strength_mean, strength_sd) = stress, strength
    question.state_equation(
        f"The part fails if its margin, {margin_in_words}, is below 0. A difference of independent normal variables "
        "is normal too, with some mean $mu_margin$ and standard deviation $sigma_margin$.",
        "P_f = P(margin < 0) = Phi((0 - mu_margin)/sigma_margin)",
    )
    reason = "The mean of a difference is the difference of the means."
    mean = question.write_step("mu_margin", Op("-", strength_mean, stress_mean), reason)
    reason = "The two are independent, so their variances add, even in a difference."
    sd = question.write_step("sigma_margin", "sqrt(a^2 + b^2)", reason, a=strength_sd, b=stress_sd)
    reason = "Find how many standard deviations a margin of 0 lies from the mean."
    score = question.write_step("z", "-m/s", reason, m=mean, s=sd)
    reason = "A normal table gives $Phi(z)$, the share that lies below $z$."
    return question.write_step(ANSWER, "Phi(z)", reason, z=score)


INTERFERENCE = Procedure(
    parameters=("stress", "strength"),
    compute=_compute_interference,
    dimension=lambda call: PROBABILITY,
    steps=_write_interference,
    symbol="P_f",
)
