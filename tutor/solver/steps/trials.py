"""The steps of a search by trial, for an equation or a minimum that algebra cannot solve."""

from collections.abc import Callable

from tutor.expressions.tree import Call, Node, Num, Op, complement
from tutor.solver.question import ANSWER, ProcedureQuestion

# The trials are these multiples of the answer. They lie far enough from it that a hint does not give it away.
_TRIAL_FACTORS = ("0.8", "1.2")
_TRIAL_DIGITS = "2"
_TRIAL_REASONS = ("Start from a first guess, to see on which side the answer lies.", "Try a value on the other side.")

# How to get from two trials, one on each side of a root, to the root itself.
BISECTION = "Try halfway between the trials, keep the half in which that happens, and repeat until it settles."


def write_trials(
    question: ProcedureQuestion,
    variable: str,
    function_name: str,
    function_at: Callable[[Node], Node],
    conclusion: str,
    near_one: bool = False,
) -> Node:
    """Write worked-solution steps that imitate trial and error, for a question whose answer is found numerically.

    They try round values about 20% below and above the answer, named `variable`_1 and _2. `function_at` gives the
    formula to evaluate at each, whose results are named `function_name`_1 and _2. A last step states the answer, with
    `conclusion` as its explanation, and a reference to it is returned. With `near_one`, the answer is a probability
    close to 1, and it is the distance from 1 that is varied and rounded.
    """
    size = complement(question.bound_query) if near_one else question.bound_query
    for count, factor in enumerate(reversed(_TRIAL_FACTORS) if near_one else _TRIAL_FACTORS, 1):
        rounded = Call("to_digits", (Op("*", Num(factor), size), Num(_TRIAL_DIGITS)))
        reason = _TRIAL_REASONS[count - 1]
        trial = question.write_step(f"{variable}_{count}", complement(rounded) if near_one else rounded, reason)
        reason = f"Find ${function_name}$ at that trial value, to see how far off it is."
        question.write_step(f"{function_name}_{count}", function_at(trial), reason)
    return question.write_step(ANSWER, question.bound_query, conclusion)
