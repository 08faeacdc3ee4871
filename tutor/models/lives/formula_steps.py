"""The worked steps for a life that is given by a formula for its hazard, density or reliability.

A smooth formula is integrated whole. One that changes at some ages, such as piecewise(0.01, 100, 0.02) or max(t, 5),
is worked one piece at a time. Throughout, `given` says which function the formula is: "h", "f" or "R".
"""

import math
from itertools import islice
from typing import NamedTuple

from tutor.expressions.breakpoints import (
    AGE_GRID,
    breakpoint_parameters,
    find_breakpoints,
    has_breakpoints,
    smooth_piece_at,
)
from tutor.expressions.evaluate import PIECEWISE
from tutor.expressions.functions import CONSTANTS
from tutor.expressions.tree import Name, Node, Num, Op, T, calls, chain, names, number, substitute
from tutor.models.lives.formula_curve import BEFORE_END, BESIDE_DISCONTINUITY
from tutor.solver.question import ANSWER, ModelQuestion, steps_by_query
from tutor.solver.route import NoFormula
from tutor.solver.steps.any_life import (
    INFINITY,
    ZERO,
    end_of_life,
    write_density_from_hazard,
    write_integral,
    write_time_put_in,
)

_MOST_CHANGES = 6  # a formula that changes at more ages than this would be too long to work by hand
_FUNCTION_NAMES = {"h": "hazard", "f": "density", "R": "reliability"}
_AREA_UNDER_PIECE = (
    "The reliability is the density over the hazard, $R = f/h$. So where $h$ is constant, the area $m$ under $R(t)$ is "
    "the share that fails there, which is the drop in $R$, divided by $h$."
)
_AREA_UNDER_LAST_PIECE = (
    "Every unit that reaches the last piece fails in it, so the area $m$ there is the share that reaches it, divided "
    "by the hazard."
)


def write_formula_steps(given: str, question: ModelQuestion) -> Node | None:
    """Write the worked-solution steps for a question about a life that is defined by a formula in t.

    `given` says whether that formula is the hazard "h", the density "f" or the reliability "R". Return the expression
    that stands for the answer, or None for a quantity, such as the variance, that is left to the methods that suit any
    distribution.
    """
    if has_breakpoints(question.args["formula"]):
        answer = _write_piecewise_steps(given, question)
    else:
        answer = _write_smooth_steps(given, question)
    if answer is None and given == "h":
        return _write_steps_from_hazard(question)
    return answer


# For any hazard.


def _write_reliability_from_hazard(question: ModelQuestion) -> Node:
    reason = "The hazard is the rate at which $ln(R)$ falls, so $-ln(R)$ is the area under it: the cumulative hazard."
    question.state_equation(reason, "R(t) = exp(-integral(h(u), u, 0, t))")
    reason = "The reliability is $e$ to the power of minus the cumulative hazard."
    return question.write_step(ANSWER, "exp(-H(t))", reason)


_write_steps_from_hazard = steps_by_query(R=_write_reliability_from_hazard, f=write_density_from_hazard)


# For a smooth formula.


def _write_smooth_steps(given: str, question: ModelQuestion) -> Node | None:
    """Write the steps for the given function, or for its integral: H from h, or R from f. Otherwise return None."""
    formula = question.builder.work_out(question.args["formula"])
    is_integral = (given, question.query) in (("h", "H"), ("f", "R"))
    if question.query != given and not is_integral:
        return None
    if question.at != T:
        return write_time_put_in(question)
    if question.query == given:
        return formula
    if given == "h":
        return write_integral(question, ANSWER, "The cumulative hazard is the area under the hazard.", formula, ZERO, T)
    reason = (
        "Surviving to $t$ means failing later, so integrate the density from $t$ onward. Inside the integral the age "
        "is called $u$, because $t$ is a limit."
    )
    return write_integral(question, ANSWER, reason, formula, T, end_of_life(question))


# For a formula in pieces.


class _FormulaPiece(NamedTuple):
    """A range of ages over which one smooth formula holds."""

    start: Node
    end: Node | None  # None for the last piece of a list that was cut short
    formula: Node
    start_value: float  # the value of `start` in this variant

    @property
    def is_constant(self) -> bool:
        """Whether the piece's formula has no t in it."""
        return "t" not in names(self.formula)

    def width_to(self, end: Node) -> Node:
        """Return the formula for the time from the start of the piece to `end`."""
        return end if self.start == ZERO else Op("-", end, self.start)


def _write_piecewise_steps(given: str, question: ModelQuestion) -> Node | None:
    """Write the steps for a query piece by piece, or return None if it follows from other queries."""
    query, at, builder = question.query, question.at, question.builder
    if query == given and at is not None and not builder.context.is_shown:
        return substitute(builder.work_out(question.args["formula"]), {"t": at})  # it is its own closed form
    if at == T:  # the steps follow the piece that holds at a given time, so they give no formula in t
        raise NoFormula
    if query == "mttf":
        return _write_mean(question, given)
    if query == "life":
        return _write_design_life_from_hazard(question) if given == "h" else None
    return None if at is None else _write_value_at_time(question, given, at)


def _split_into_pieces(question: ModelQuestion) -> list[_FormulaPiece]:
    """Return the smooth pieces of the model's formula in order of age, or only the first few if there are many."""
    formula, life_end = question.args["formula"], end_of_life(question)
    values = {name: question.value_of(Name(name)) for name in breakpoint_parameters(formula, "t") - set(CONSTANTS)}
    until = math.inf if life_end == INFINITY else question.value_of(life_end)
    first_changes = islice(find_breakpoints(formula, "t", AGE_GRID, values), _MOST_CHANGES + 1)
    change_ages = [age for age in first_changes if age < until * (1 - BEFORE_END)]
    # An age that the author wrote in piecewise(...) is shown as it was written, and any other as a number.
    as_written = {question.value_of(time): time for call in calls(formula, PIECEWISE) for time in call.args[1::2]}
    changes = [question.builder.work_out(as_written.get(age) or Num(f"{age:.12g}")) for age in change_ages]
    ends = [*changes, None if len(changes) > _MOST_CHANGES else life_end]
    pieces = []
    for start, end, start_value in zip([ZERO, *changes], ends, [0.0, *change_ages], strict=True):
        just_after = start_value * (1 + BESIDE_DISCONTINUITY) if start_value else AGE_GRID[0]
        smooth_formula = question.builder.work_out(smooth_piece_at(formula, "t", {**values, "t": just_after}))
        pieces.append(_FormulaPiece(start, end, smooth_formula, start_value))
    return pieces


def _pieces_up_to(pieces: list[_FormulaPiece], time: float) -> list[_FormulaPiece]:
    """Return the pieces that have begun by a time. Raises NoFormula if the list was cut short before that time."""
    begun = [piece for piece in pieces if piece.start_value <= time]
    if begun[-1].end is None:
        raise NoFormula
    return begun


def _is_zero(question: ModelQuestion, piece: _FormulaPiece) -> bool:
    """Return whether the piece's formula is the constant 0 in this variant."""
    return question.builder.is_number(piece.formula) and not question.value_of(piece.formula)


def _write_areas(question: ModelQuestion, given: str, pieces: list[_FormulaPiece], last_end: Node | None) -> Node:
    """Write a step for the area under each piece, stopping the last at `last_end`. Return the formula for their sum."""
    reason = (
        f"The formula for the {_FUNCTION_NAMES[given]} changes with age, so find the area under each piece in turn."
    )
    ends = [*(piece.end for piece in pieces[:-1]), last_end]
    areas = []
    for n, (piece, end) in enumerate(zip(pieces, ends, strict=True), 1):
        if end is None:
            raise NoFormula
        if piece.is_constant:
            areas.append(question.write_step(f"A_{n}", Op("*", piece.formula, piece.width_to(end)), reason))
        else:
            areas.append(write_integral(question, f"A_{n}", reason, piece.formula, piece.start, end))
    return chain("+", areas)


def _write_value_at_time(question: ModelQuestion, given: str, time: Node) -> Node | None:
    """Write the steps for R, F, f, h or H at a time, or return None if the query follows from another of them."""
    pieces = _pieces_up_to(_split_into_pieces(question), question.value_of(time))
    current_formula = pieces[-1].formula
    if question.query == given:
        reason = f"Take the piece of the {_FUNCTION_NAMES[given]} that holds at that age."
        return question.write_step(ANSWER, substitute(current_formula, {"t": time}), reason)
    match given, question.query:
        case "h", "H":
            area = _write_areas(question, given, pieces, time)
            return question.write_step(ANSWER, area, "The cumulative hazard is the whole area so far.")
        case "f", "F":
            area = _write_areas(question, given, pieces, time)
            return question.write_step(ANSWER, area, "The chance of failure is the whole area so far.")
        case "f", "R":
            return question.write_step(ANSWER, "1 - F(t)", "Surviving is the opposite of failing.")
        case "R", "f":
            density = question.calculus.negative_derivative(current_formula)
            reason = "The density is the rate at which the reliability falls. Differentiate the piece that holds there."
            return question.write_step(ANSWER, substitute(density, {"t": time}), reason)
    return None


def _write_mean(question: ModelQuestion, given: str) -> Node:
    """Write the MTTF as a sum with one term for each piece of the formula."""
    pieces = _split_into_pieces(question)
    if given == "h":
        return _write_mean_from_hazard(question, pieces)
    if _is_zero(question, pieces[-1]):  # the life is over, and this piece adds nothing
        pieces = pieces[:-1]
    if given == "f":
        return _write_mean_from_density(question, pieces)
    area = _write_areas(question, given, pieces, pieces[-1].end)
    return question.write_step(ANSWER, area, "The mean life is the whole area under $R(t)$.")


def _write_mean_from_density(question: ModelQuestion, pieces: list[_FormulaPiece]) -> Node:
    """Write the MTTF as the integral of t*f(t), taken over each piece."""
    reason = "The mean weights each age by its density. Integrate $t*f(t)$ over each piece."
    terms = []
    for n, piece in enumerate(pieces, 1):
        if piece.end is None:
            raise NoFormula
        terms.append(write_integral(question, f"m_{n}", reason, Op("*", T, piece.formula), piece.start, piece.end))
    return question.write_step(
        ANSWER, chain("+", terms), "The pieces cover the whole life, so they add up to the mean."
    )


def _write_mean_from_hazard(question: ModelQuestion, pieces: list[_FormulaPiece]) -> Node:
    """Write the MTTF as the area under R(t), which over a piece with a constant hazard h is (R_start - R_end)/h.

    Raises NoFormula unless the hazard is constant on every piece.
    """
    if not all(piece.is_constant and piece.end for piece in pieces):
        raise NoFormula
    question.state_equation("The mean life is the area under $R(t)$.", "MTTF = integral(R(t), t, 0, infinity)")
    at_start: Node = number(1)  # the reliability at the start of the piece
    areas = []
    for n, piece in enumerate(pieces, 1):
        assert piece.end is not None
        width = piece.width_to(piece.end)
        at_end: Node
        if piece.end == INFINITY:  # this is the last piece, and every survivor fails in it
            at_end, drop = ZERO, at_start
        else:
            formula = "exp(-h*width)" if n == 1 else "R*exp(-h*width)"
            reason = (
                f"The hazard is constant on piece {n}, so the reliability falls exponentially, to $R_{n}$ at its end."
            )
            at_end = question.write_step(f"R_{n}", formula, reason, R=at_start, h=piece.formula, width=width)
            drop = Op("-", at_start, at_end)
        if _is_zero(question, piece):
            areas.append(question.write_step(f"m_{n}", Op("*", at_start, width), "Nothing fails in this piece."))
        else:
            reason = _AREA_UNDER_LAST_PIECE if piece.end == INFINITY else _AREA_UNDER_PIECE
            areas.append(question.write_step(f"m_{n}", Op("/", drop, piece.formula), reason))
        at_start = at_end
    return question.write_step(ANSWER, chain("+", areas), "The mean life is the whole area, so the pieces add.")


def _write_design_life_from_hazard(question: ModelQuestion) -> Node:
    """Write the steps that find the age at which the area under the hazard reaches -ln(r), for the reliability r.

    The numerical solver's answer decides which piece that age lies in.
    """
    *earlier, last = _pieces_up_to(_split_into_pieces(question), question.value_of(question.bound_query))
    reason = "Since $R(t) = exp(-H(t))$, the target fixes the cumulative hazard that must be reached."
    remaining = question.write_step("H_target", "-ln(r)", reason)
    if earlier:
        used = _write_areas(question, "h", earlier, last.start)
        reason = "That falls short, so the next piece must supply the rest."
        remaining = question.write_step("H_left", Op("-", remaining, used), reason)
    if last.is_constant:
        further_time = Op("/", remaining, last.formula)
        reason = "On that piece the hazard is constant, so the time that it takes is the area needed over the hazard."
        return question.write_step(ANSWER, Op("+", last.start, further_time) if earlier else further_time, reason)
    area = question.calculus.definite_integral(last.formula, last.start, T)
    question.write_note("The area under this piece must come to that.", Op("=", area, remaining))
    return question.write_step(
        ANSWER, question.bound_query, "Only $t$ is unknown in that equation, so solve it numerically."
    )
