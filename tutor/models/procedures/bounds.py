"""One-sided confidence bounds from a test: chi-squared bounds on the MTBF, and a binomial bound on reliability."""

from decimal import Decimal
from functools import partial

from tutor.expressions.tree import Node, Op, chain
from tutor.numerics.logspace import INF, consistent_tails, log
from tutor.numerics.quantiles import chi_squared_quantile
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import Procedure
from tutor.solver.life import ModelError
from tutor.solver.queries import PROBABILITY, probability_from_logs
from tutor.solver.question import ANSWER, ProcedureQuestion
from tutor.solver.steps.trials import BISECTION, write_trials

# Larger counts are refused. Both limits are far beyond any real test.
_MOST_FAILURES = 10**6
_MOST_TESTED = 10**12
_MOST_TERMS_SHOWN = 5  # a longer binomial sum is too long to work by hand, and is only described


# Bounds on the MTBF, for a constant failure rate.


def _is_failure_terminated(args: Arguments) -> bool:
    """Return whether the test was stopped at a failure (ended=failure), and not at a set time, which is the default."""
    return "ended" in args and args.word("ended", ["time", "failure"]) == "failure"


def _compute_mtbf_bound(args: Arguments, is_lower: bool) -> float:
    """Return the lower or upper confidence bound on the MTBF, 2T/χ², from r failures in a total time on test T.

    χ² has 2r degrees of freedom, or 2r + 2 for the lower bound from a test that was stopped at a set time.
    With no failures, the upper bound is inf.
    """
    time = args.positive("time")
    failures = args.integer("failures", 0, _MOST_FAILURES)
    confidence = args.fraction("confidence")
    is_failure_terminated = _is_failure_terminated(args)
    if is_failure_terminated and not failures:
        raise ModelError("A test with no failures cannot have ended at one. Use ended=time.")
    if is_lower:
        degrees_of_freedom = 2 * failures if is_failure_terminated else 2 * failures + 2
        return 2 * time / chi_squared_quantile(confidence, degrees_of_freedom)
    return 2 * time / chi_squared_quantile(1 - confidence, 2 * failures) if failures else INF


def _write_mtbf_bound(question: ProcedureQuestion, is_lower: bool) -> Node:
    """Write the steps to the lower or upper bound on the MTBF: why it is 2T/χ², and then T, ν, χ² and the bound."""
    if _is_failure_terminated(question.args):
        _state_bound_from_total_time(question, is_lower)
    else:
        _state_bound_from_poisson_count(question, is_lower)
    reason = "The total time on test adds up the running time of all the units."
    time = question.builder.work_out_as_step(question.args["time"], question.subscripted("T"), reason)
    degrees_of_freedom = _write_degrees_of_freedom(question, is_lower)
    share, probability = ("C", "confidence") if is_lower else ("1 - C", "1 - confidence")
    reason = (
        f"In a chi-squared table, find the value with the probability ${share}$ below it, "
        "for that many degrees of freedom."
    )
    chi_squared = question.write_step("chi2", f"invChi2({probability}, nu)", reason, nu=degrees_of_freedom)
    reason = "The bound is the MTBF at which $2*T/MTBF$ equals that value."
    return question.write_step(ANSWER, "2*T/chi2", reason, T=time, chi2=chi_squared)


def _state_bound_from_poisson_count(question: ProcedureQuestion, is_lower: bool) -> None:
    """State the equation for a bound from a test that stops at a set time, and why a chi-squared table solves it."""
    bound, tail = ("lower", "fewer") if is_lower else ("upper", "more")
    question.state_equation(
        "At a constant rate, the number of failures $N$ in a set total time $T$ is Poisson, with the mean "
        f"$m = T/MTBF$. The test saw $r$ failures. The {bound} bound at the confidence $C$ is the MTBF at which "
        f"that many or {tail} would have a probability of only $1 - C$.",
        "P(N <= r) = sum(exp(-m)*m^k/factorial(k), k, 0, r) = 1 - C"
        if is_lower
        else "P(N >= r) = 1 - sum(exp(-m)*m^k/factorial(k), k, 0, r - 1) = 1 - C",
    )
    event, failure = ("N <= r", "$r + 1$ comes after") if is_lower else ("N >= r", "$r$ comes by")
    question.state_equation(
        f"A chi-squared table solves this, since ${event}$ just when failure number {failure} $T$. Twice the total "
        "time to a given failure, over the MTBF, is a chi-squared variable $X$ with two degrees of freedom for each "
        "failure up to that one. So $2*m$ must be a value $chi2$ from its table.",
        "P(N <= r) = P(X > 2*m) = 1 - C" if is_lower else "P(N >= r) = P(X <= 2*m) = 1 - C",
        "2*m = 2*T/MTBF = chi2",
    )


def _state_bound_from_total_time(question: ProcedureQuestion, is_lower: bool) -> None:
    """State the equation for a bound from a test that stops at a failure, so that its total time is what is random."""
    inequalities = ("<=", ">=") if is_lower else (">=", "<=")
    question.state_equation(
        "The test stops at failure number $r$, so the count is fixed and the total time on test $T$ is random. At a "
        "constant rate it is the sum of $r$ exponential times between failures, which makes $2*T/MTBF$ a chi-squared "
        f"variable. That is at {'most' if is_lower else 'least'} its table value $chi2$ with the probability $C$, "
        "the confidence.",
        "P(2*T/MTBF {} chi2) = P(MTBF {} 2*T/chi2) = C".format(*inequalities),
    )


def _write_degrees_of_freedom(question: ProcedureQuestion, is_lower: bool) -> Node:
    if is_lower and not _is_failure_terminated(question.args):
        reason = "Each failure up to number $r + 1$ gives two degrees of freedom, so there are $2*r + 2$."
        return question.write_step("nu", "2*failures + 2", reason)
    reason = "Each failure up to number $r$ gives two degrees of freedom, so there are $2*r$."
    return question.write_step("nu", "2*failures", reason)


def _define_mtbf_bound(symbol: str, is_lower: bool) -> Procedure:
    """Return the definition of mtbf_lower or mtbf_upper, whose answer is called `symbol` in its steps."""
    return Procedure(
        parameters=("time", "failures", "confidence", "ended"),
        compute=partial(_compute_mtbf_bound, is_lower=is_lower),
        dimension=lambda call: 1,  # a time
        steps=partial(_write_mtbf_bound, is_lower=is_lower),
        symbol=symbol,
        label_parameters=("ended",),
    )


MTBF_LOWER = _define_mtbf_bound("MTBF_lower", is_lower=True)
MTBF_UPPER = _define_mtbf_bound("MTBF_upper", is_lower=False)


# The bound on reliability, from a test that each unit passes or fails.


def _compute_reliability_bound(args: Arguments) -> Decimal:
    """Return the Clopper-Pearson lower confidence bound on reliability, when `failed` of `tested` units have failed.

    It is the reliability at which the binomial probability of so few failures is 1 - confidence.
    """
    from scipy.special import betaincinv

    tested, confidence = args.integer("tested", 1, _MOST_TESTED), args.fraction("confidence")
    failed = args.integer("failed", 0, tested)
    if failed == tested:
        return Decimal(0)
    # R and 1 - R are each found directly, so that whichever is tiny keeps its digits.
    reliability = float(betaincinv(tested - failed, failed + 1, 1 - confidence))
    unreliability = float(betaincinv(failed + 1, tested - failed, confidence))
    return probability_from_logs(*consistent_tails(log(reliability), log(unreliability)))


def _write_reliability_bound(question: ProcedureQuestion) -> Node:
    """Write the steps to the lower bound on reliability: (1 - confidence)^(1/n) if none failed, and else by trial."""
    question.state_equation(
        "Each of the $n$ units works with the probability $R$, so the number that fail, $N$, is binomial. The test saw "
        "$r$ failures. The lower bound is the $R$ at which that many or fewer would have a probability of only "
        "$alpha$. Any lower $R$ would make so good a result rarer still. In the sum, $binomial(n, k)$ is the number "
        "of ways to choose which $k$ units fail.",
        "P(N <= r) = sum(binomial(n, k)*(1 - R)^k*R^(n - k), k, 0, r) = alpha",
    )
    risk = question.write_step(
        "alpha", "1 - confidence", "That probability is the risk of a wrong bound, 1 minus the confidence."
    )
    failed = int(question.value_of(question.args["failed"]))
    if not failed:
        reason = "With no failures the sum has one term, so $R^n = alpha$. Take the $n$-th root."
        return question.write_step(ANSWER, "risk^(1/tested)", reason, risk=risk)
    if failed + 1 > _MOST_TERMS_SHOWN:
        reason = "The sum rises with $R$, but has too many terms to work by hand. Solve the equation numerically."
        return question.write_step(ANSWER, question.bound_query, reason)

    sum_at = partial(_binomial_sum, question, failed)
    note = "Write out the sum for this test, and call it $P$. Solve this for $R$ by trial."
    question.write_note(note, Op("=", sum_at(question.subscripted("R") or risk), risk))
    conclusion = f"$P$ rises with $R$, and passes $alpha$ between these two trials. {BISECTION}"
    return write_trials(question, "R", "P", sum_at, conclusion, near_one=question.value_of(question.bound_query) > 0.5)


def _binomial_sum(question: ProcedureQuestion, failed: int, reliability: Node) -> Node:
    """Return the formula for the probability that at most `failed` of the units tested fail, where `failed` >= 1."""
    terms = ["r^tested", "tested*r^(tested - 1)*(1 - r)"]
    terms += [f"binomial(tested, {k})*r^(tested - {k})*(1 - r)^{k}" for k in range(2, failed + 1)]
    return chain("+", (question.parse_formula(term, r=reliability) for term in terms))


RELIABILITY_LOWER = Procedure(
    parameters=("tested", "failed", "confidence"),
    compute=_compute_reliability_bound,
    dimension=lambda call: PROBABILITY,
    steps=_write_reliability_bound,
    symbol="R_lower",
)
