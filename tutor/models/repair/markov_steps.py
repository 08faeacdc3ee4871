"""The steps that solve a small Markov chain as a student would by hand.

| Query | Method |
| --- | --- |
| The long-run availability | The balance equations, solved by state reduction |
| The MTTF, if no state is visited twice | First-step analysis, backwards from the last working state |
| Any other MTTF | The equations for the mean time spent in each working state, also solved by state reduction |
| A(t) with two states, and R(t) with one or two working states | Kolmogorov's forward equations, solved exactly |
| One state's probability | The same methods as for the availability |
| Any other A(t) or R(t) | Kolmogorov's forward equations are shown, and left to the numerical solver |
"""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from tutor.expressions.model_language import parse
from tutor.expressions.tree import ONE, Call, Name, Neg, Node, Op, T, chain, multiple_of
from tutor.models.repair.repairable import write_two_state_availability
from tutor.solver.question import ANSWER, ModelQuestion, SpecialName
from tutor.solver.route import NoFormula
from tutor.solver.steps.any_life import ZERO

TransitionRates = dict[tuple[str, str], Node]  # the rate of each transition, keyed by the names (from, to)

_MOST_STATES = 8  # nobody solves a larger chain by hand, so it is left to the numerical solver
_EQUAL_RATES = 1e-9  # two rates that are relatively closer than this count as equal, to avoid dividing 0 by 0


class StateDiagram(NamedTuple):
    """A Markov chain as a student draws it: named states, with rates that are formulas and not yet numbers."""

    names: Sequence[str]  # the chain starts in the first
    rates: TransitionRates
    working: frozenset[str]  # the states in which the system works
    subscript: str = ""  # tells this chain's symbols from those of another in the same system

    @property
    def are_states_numbered(self) -> bool:
        """Whether symbols use the states' numbers, since names such as "1-0" and "10" would give the same subscript."""
        return len(set(filter(None, map(_as_subscript, self.names)))) < len(self.names)

    def symbol(self, letter: str, state: str) -> Name:
        """Return the symbol for a quantity that belongs to a state: "P" and "both up" give P_bothup."""
        own = str(self.names.index(state) + 1) if self.are_states_numbered else _as_subscript(state)
        return Name("_".join(filter(None, (letter, own, self.subscript))))

    def list_symbols(self, letter: str, states: Sequence[str]) -> str:
        """Return the symbols for some states as text for a step's reason: "$P_up$, $P_down$"."""
        return ", ".join(f"${self.symbol(letter, state).name}$" for state in states)

    def sum_of_symbols(self, letter: str, states: Iterable[str]) -> Node:
        """Return the sum of the symbols for one or more states: P_up + P_down."""
        return chain("+", (self.symbol(letter, state) for state in states))

    def flows_into(self, letter: str, state: str, sources: Collection[str]) -> list[Node]:
        """Return, for each of `sources` that leads to a state, the rate of that move times the source's symbol."""
        return [
            Op("*", rate, self.symbol(letter, source))
            for (source, target), rate in self.rates.items()
            if target == state and source in sources
        ]

    def flow_out_of(self, letter: str, state: str) -> Node | None:
        """Return the total rate of leaving a state times its symbol, or None if it is never left."""
        rate = self.rate_out_of(state)
        return None if rate is None else Op("*", rate, self.symbol(letter, state))

    def reachable_states(self, through: Collection[str] | None = None) -> list[str]:
        """Return the starting state and all that it can lead to, in breadth-first order.

        If `through` is given, only the transitions out of those states are followed.
        """
        found = [self.names[0]]
        for state in found:  # the list grows as it is walked
            if through is None or state in through:
                found += [target for source, target in self.rates if source == state and target not in found]
        return found

    def states_before_failure(self) -> list[str]:
        """Return the working states that the chain can visit before its first failure, in breadth-first order."""
        return [state for state in self.reachable_states(through=self.working) if state in self.working]

    def rate_out_of(self, state: str, avoiding: Collection[str] = ()) -> Node | None:
        """Return the sum of the rates from a state to all but the states in `avoiding`, or None if there are none."""
        rates = [rate for (source, target), rate in self.rates.items() if source == state and target not in avoiding]
        return chain("+", rates) if rates else None


def write_markov_steps(question: ModelQuestion, diagram: StateDiagram) -> Node | None:
    """Write the worked-solution steps to the availability, R(t) or MTTF of the Markov chain in `diagram`.

    Return the expression that stands for the answer, or None if the question asks for any other quantity. Raises
    NoFormula if the chain is too large, or of the wrong form, to solve by hand.
    """
    if question.query not in ("availability", "R", "mttf"):
        return None
    diagram = _work_out_rates(question, diagram)
    if question.query == "availability":
        return _write_availability(question, diagram)
    if diagram.names[0] not in diagram.working:
        return question.write_step(ANSWER, "0", "It starts in a state that does not work.")
    return _write_mttf(question, diagram) if question.query == "mttf" else _write_reliability(question, diagram)


def write_state_probability(question: ModelQuestion, diagram: StateDiagram, state: str, time: Node | None) -> Node:
    """Write the worked-solution steps to the probability that the Markov chain in `diagram` is in `state` at `time`.

    A `time` of None means the long run, for which the balance equations are solved. At a time, Kolmogorov's forward
    equations are stated, and solved by a formula for two states that lead to each other, or otherwise numerically.
    Return a reference to the step that gives the answer. Raises NoFormula if the chain is too large for these methods,
    or of the wrong form.
    """
    diagram = _work_out_rates(question, diagram)
    symbol = diagram.symbol("P", state)
    if time is None:
        reason = f'The one wanted is that of "{state}".'
        return _write_long_run_probability(question, diagram, symbol, [state], reason)
    name_at_time = Call(symbol.name, (time,))
    _state_forward_equations(question, diagram, diagram.names)
    if len(diagram.rates) == len(diagram.names) == 2:
        (other,) = set(diagram.names) - {state}
        values = {"a": diagram.rates[other, state], "b": diagram.rates[state, other], "t": time}
        is_first = state == diagram.names[0]
        formula = "(a + b*exp(-(a + b)*t))/(a + b)" if is_first else "a/(a + b)*(1 - exp(-(a + b)*t))"
        reason = (
            "The two add up to 1, which leaves one linear equation. Its solution moves exponentially from "
            f"{int(is_first)} to the long-run value, at the sum of the two rates."
        )
        return question.write_step(name_at_time, formula, reason, **values)
    if not question.builder.is_number(question.bound_query):
        raise NoFormula
    reason = "With more than two states, solve these numerically."
    return question.write_step(name_at_time, question.bound_query, reason)


def _work_out_rates(question: ModelQuestion, diagram: StateDiagram) -> StateDiagram:
    """Return the diagram ready for its steps, writing any that its rates need. Raises NoFormula if it is too large."""
    if len(diagram.names) > _MOST_STATES:
        raise NoFormula
    rates = {transition: question.builder.work_out(rate) for transition, rate in diagram.rates.items()}
    if diagram.are_states_numbered:
        numbered = ", ".join(f'{place} for "{state}"' for place, state in enumerate(diagram.names, 1))
        question.write_note(f"Number the states: {numbered}.")
    return diagram._replace(rates=rates, subscript=question.subscript)


def _as_subscript(state: str) -> str:
    return re.sub(r"[^A-Za-z0-9_]", "", state)


def _added_to_rate(rates: TransitionRates, source: str, target: str, extra: Node) -> Node:
    """Return the rate from `source` to `target` plus `extra`, or just `extra` if there is no such transition."""
    return Op("+", rates[source, target], extra) if (source, target) in rates else extra


def _write_leaving_rate(question: ModelQuestion, diagram: StateDiagram, state: str) -> Node:
    """Return the total rate of leaving a state, as a step if it takes arithmetic. Raises NoFormula if it has none."""
    if (total := diagram.rate_out_of(state)) is None:
        raise NoFormula
    reason = f'The total rate of leaving "{state}" is the sum of the rates of all the moves out of it.'
    return question.builder.work_out_as_step(total, diagram.symbol("q", state), reason)


# The balance equations.


class _RemovedState(NamedTuple):
    """A state's rates at the moment when state reduction removed it, which involve only the states before it."""

    inflows: Mapping[str, Node]  # the rate from each earlier state into this one
    leaving_rate: Node


def _write_long_run_probability(
    question: ModelQuestion, diagram: StateDiagram, name: Node | SpecialName, wanted: Collection[str], reason: str
) -> Node:
    """State and solve the balance equations, and write the step `name`: the total probability of the `wanted` states.

    `reason` says why those are the states that count.
    """
    states = diagram.reachable_states()
    balances = (
        Op("=", diagram.flow_out_of("P", state) or ZERO, chain("+", diagram.flows_into("P", state, states) or [ZERO]))
        for state in states
    )
    question.state_equation(
        "In the long run, each state is left as often as it is entered. A move happens as often as its rate times the "
        f"probability of the state that it leaves. That gives a balance equation for each of the probabilities "
        f"{diagram.list_symbols('P', states)}, in that order, with the flow out on the left. The probabilities "
        "must also add up to 1.",
        *balances,
        Op("=", diagram.sum_of_symbols("P", states), ONE),
    )
    ratios = _write_ratios(question, diagram, "P", states, diagram.rates)
    counted = [state for state in states if state in wanted]
    formula = Op("/", chain("+", (ratios[state] for state in counted)), chain("+", ratios.values()))
    reason = f"The probabilities add up to 1, so each is its ratio over the sum of all the ratios. {reason}"
    via = [diagram.sum_of_symbols("P", counted)] if name is ANSWER else []
    return question.write_step(name, formula, reason, *via)


def _write_ratios(
    question: ModelQuestion, diagram: StateDiagram, letter: str, states: Sequence[str], rates: TransitionRates
) -> dict[str, Node]:
    """Write the steps that solve balance equations for each state's unknown, as a ratio to that of the first state.

    `letter` names the unknowns. Return the ratios by state. The method is state reduction, which is Gaussian
    elimination: remove the states from the last to the second, and then find their ratios in the opposite order.
    """
    reduced_rates = dict(rates)
    removed = {
        states[index]: _remove_state(question, reduced_rates, states[index], earlier=states[:index])
        for index in range(len(states) - 1, 0, -1)
    }
    ratios: dict[str, Node] = {states[0]: ONE}
    first = diagram.symbol(letter, states[0])
    for place, state in enumerate(states[1:], 1):
        (inflows, leaving_rate), unknown = removed[state], diagram.symbol(letter, state)
        if later := ", ".join(f'"{name}"' for name in states[place + 1 :] if (name, state) in rates):
            flows = (Op("*", rate, diagram.symbol(letter, source)) for source, rate in inflows.items())
            question.state_equation(
                f'Eliminate {later} from the equation of "{state}", by substituting the other equations.',
                Op("=", Op("*", leaving_rate, unknown), chain("+", flows)),
            )
        reason = f'Solve the equation of "{state}" for the ratio of ${unknown.name}$ to ${first.name}$.'
        inflow = chain("+", (multiple_of(ratios[source], rate) for source, rate in inflows.items()))
        formula = Op("/", inflow, leaving_rate)
        ratios[state] = question.write_step(diagram.symbol("w", state), formula, reason, Op("/", unknown, first))
    return ratios


def _remove_state(question: ModelQuestion, rates: TransitionRates, state: str, earlier: Sequence[str]) -> _RemovedState:
    """Update `rates` so that whatever passed through a state goes directly between the `earlier` states, with steps.

    Raises NoFormula if none of those leads to the state, or if it leads back to none of them.
    """
    inflows = {source: rates[source, state] for source in earlier if (source, state) in rates}
    outflows = {target: rates[state, target] for target in earlier if (state, target) in rates}
    if not outflows or not inflows:
        raise NoFormula
    leaving_rate = chain("+", outflows.values())
    for source, rate_in in inflows.items():
        for target, rate_out in outflows.items():
            if target == source:
                continue
            passing = rate_in if len(outflows) == 1 else Op("/", Op("*", rate_in, rate_out), leaving_rate)
            total = _added_to_rate(rates, source, target, passing)
            reason = (
                f'To eliminate "{state}" from the equations, count what passes through it as part of a direct rate '
                f'from "{source}" to "{target}".'
            )
            rates[source, target] = question.builder.work_out_as_step(total, None, reason)
    return _RemovedState(inflows, leaving_rate)


# Availability.


def _write_availability(question: ModelQuestion, diagram: StateDiagram) -> Node:
    if len(diagram.rates) == len(diagram.names) == 2:
        starts_working = diagram.names[0] in diagram.working
        up, down = diagram.names if starts_working else diagram.names[::-1]
        return write_two_state_availability(question, diagram.rates[up, down], diagram.rates[down, up], starts_working)
    if question.at:
        return _write_forward_equations(question, diagram, diagram.names)
    reason = "The availability is the total probability of the working states."
    return _write_long_run_probability(question, diagram, ANSWER, diagram.working, reason)


# The mean time to the first failure.


def _write_mttf(question: ModelQuestion, diagram: StateDiagram) -> Node:
    working = diagram.states_before_failure()
    rates = {
        (source, target): rate for (source, target), rate in diagram.rates.items() if {source, target} <= {*working}
    }
    if all(working.index(source) < working.index(target) for source, target in rates):
        return _write_mttf_by_first_step_analysis(question, diagram, working)
    return _write_mttf_from_times_in_states(question, diagram, working, rates)


def _write_mttf_by_first_step_analysis(question: ModelQuestion, diagram: StateDiagram, working: Sequence[str]) -> Node:
    """Write the MTTF of a chain in which each `working` state leads only to later ones, or to failure.

    The mean life from state i is m_i = 1/q_i + Σ (q_ij/q_i) m_j, where q_i is the total of the rates q_ij out of it.
    """
    question.state_equation(
        "Let $m_i$ be the mean time to failure from the state $i$, which is 0 for a failed state. It is the mean stay "
        "there, 1 over the total rate of leaving $q_i$, plus the mean $m_j$ from the next state. A move at the rate "
        "$q_ij$ comes next with the chance $q_ij/q_i$. Work backwards from the last working state.",
        "m_i = 1/q_i + total(q_ij/q_i*m_j)",
    )
    rates = diagram.rates
    means: dict[str, Node] = {}
    for state in reversed(working):
        leaving_rate = _write_leaving_rate(question, diagram, state)
        has_one_exit = sum(source == state for source, _ in rates) == 1
        later_lives = [
            mean if has_one_exit else Op("*", Op("/", rates[state, target], leaving_rate), mean)
            for target, mean in means.items()
            if (state, target) in rates
        ]
        reason = f'From "{state}", the next move fails the system, so only the mean stay counts.'
        if later_lives:
            chance = "" if has_one_exit else ", times the chance of going there"
            reason = f'From "{state}", add to the mean stay the mean time from the next state{chance}.'
        name = ANSWER if state == working[0] else diagram.symbol("m", state)
        means[state] = question.write_step(name, chain("+", [Op("/", ONE, leaving_rate), *later_lives]), reason)
    return means[working[0]]


def _write_mttf_from_times_in_states(
    question: ModelQuestion, diagram: StateDiagram, working: Sequence[str], rates_among_working: TransitionRates
) -> Node:
    """Write the MTTF as the sum of the mean times that the chain spends in its `working` states before it first fails.

    Those times are in the same ratios as the long-run probabilities of a chain that starts again at each failure.
    """
    start = working[0]
    failure_rates = {state: rate for state in working if (rate := diagram.rate_out_of(state, avoiding=working))}
    if not failure_rates:
        raise NoFormula
    entries = {state: diagram.flows_into("T", state, working) for state in working}
    entries[start].insert(0, ONE)
    question.state_equation(
        f"Let {diagram.list_symbols('T', working)} be the mean total times spent in the working states before the "
        "system first fails. A rate times such a time is a mean number of moves. Each state is left as often as it "
        f'is entered, and the start counts as one entry to "{start}". That gives an equation for each state, in the '
        "same order, with the moves out on the left.",
        *(Op("=", diagram.flow_out_of("T", state) or ZERO, chain("+", entries[state])) for state in working),
    )
    rates = dict(rates_among_working)
    for state, rate in failure_rates.items():
        rates[state, start] = _added_to_rate(rates, state, start, rate)
    if len(working) > 2 and failure_rates.keys() & working[2:]:
        question.write_note(f'In solving for the ratios of these times, a failure counts as a move to "{start}".')
    ratios = _write_ratios(question, diagram, "T", working, rates)
    failures = (Op("*", rate, diagram.symbol("T", state)) for state, rate in failure_rates.items())
    question.state_equation(
        "Add up the equations of all the working states. The moves between them cancel, and what is left says that "
        "the system fails exactly once.",
        Op("=", chain("+", failures), ONE),
    )
    in_start = diagram.symbol("T", start)
    failure_flow = chain("+", (multiple_of(ratios[state], rate) for state, rate in failure_rates.items()))
    reason = f"Divide that by ${in_start.name}$, so that only the known ratios remain. Call the result $k$."
    reciprocal = question.write_step("k", failure_flow, reason, Op("/", ONE, in_start))
    reason = f"The MTTF is the total time in the working states, and each time is its ratio times ${in_start.name}$."
    formula = Op("/", chain("+", ratios.values()), reciprocal)
    return question.write_step(ANSWER, formula, reason, diagram.sum_of_symbols("T", working))


# Reliability.


def _write_reliability(question: ModelQuestion, diagram: StateDiagram) -> Node:
    if any(source not in diagram.working for source, _ in diagram.rates):
        question.write_note("The first system failure is final here, so leave out the moves from the failed states.")
    match working := diagram.states_before_failure():
        case [only]:
            return question.ask_equivalent("exponential", rate=_write_leaving_rate(question, diagram, only))
        case [first, second] if (second, first) in diagram.rates:
            return _write_reliability_with_return(question, diagram, first, second)
        case [first, second]:
            return _write_reliability_without_return(question, diagram, first, second)
    return _write_forward_equations(question, diagram, working)


def _write_reliability_without_return(question: ModelQuestion, diagram: StateDiagram, first: str, second: str) -> Node:
    """Write R(t) for two working states, of which the second never leads back to the first.

    If they are left at the rates a and b, and c leads from one to the other, R = e^-at + c(e^-at - e^-bt)/(b - a).
    """
    builder = question.builder
    _state_forward_equations(question, diagram, (first, second))
    rates = {
        "a": _write_leaving_rate(question, diagram, first),
        "b": _write_leaving_rate(question, diagram, second),
        "c": diagram.rates[first, second],
    }
    reason = f'Nothing flows into "{first}", so its probability falls exponentially from 1, at its rate of leaving.'
    in_first = question.write_step(diagram.symbol("P", first), "exp(-a*t)", reason, **rates)
    difference = builder.context.scope.number(builder.expand(question.parse_formula("(b - a)/(b + a)", **rates)))
    formula = "c*t*exp(-a*t)" if abs(difference) < _EQUAL_RATES else "c/(b - a)*(exp(-a*t) - exp(-b*t))"
    integral = question.parse_formula("integral(c*exp(-a*u)*exp(-b*(t - u)), u, 0, t)", **rates)
    reason = (
        f'The second equation is solved by an integral over the time $u$ of the move to "{second}". It multiplies the '
        f'rate of that move, the chance of staying in "{first}" until $u$, and the chance of staying in "{second}" for '
        "the rest of the time. Join the two exponentials into one, and integrate it."
    )
    in_second = question.write_step(diagram.symbol("P", second), formula, reason, integral, **rates)
    return question.write_step(ANSWER, Op("+", in_first, in_second), "It works in either state, so add the two.")


def _write_reliability_with_return(question: ModelQuestion, diagram: StateDiagram, first: str, second: str) -> Node:
    """Write R(t) for two working states that lead to each other, as a parallel pair with repair has.

    R is a combination of e^-(s1 t) and e^-(s2 t), where s1 and s2 are the roots of s² - S s + Q = 0. S and Q are the
    trace and the determinant of minus the generator matrix of the two states.
    """
    _state_forward_equations(question, diagram, (first, second))
    _state_characteristic_equation(question, diagram, first, second)
    leaving_first, leaving_second = (_write_leaving_rate(question, diagram, state) for state in (first, second))
    first_fails, second_fails = (diagram.rate_out_of(state, avoiding=(first, second)) for state in (first, second))
    # The determinant is multiplied out, so that its terms are all positive and no digits are lost by subtraction.
    factors = ((first_fails, leaving_second), (diagram.rates[first, second], second_fails))
    determinant_terms = [Op("*", left, right) for left, right in factors if left and right]
    if not determinant_terms:
        raise NoFormula
    reason = "The coefficient $S$ is the sum of the two rates of leaving."
    trace = question.write_step("S", Op("+", leaving_first, leaving_second), reason)
    reason = "Multiply out the constant term $Q$. The product of the two rates between the states cancels."
    in_full = Op("-", Op("*", diagram.symbol("q", first), diagram.symbol("q", second)), parse("q_on*q_back"))
    determinant = question.write_step("Q", chain("+", determinant_terms), reason, in_full)
    reason = "The quadratic formula gives the larger root."
    fast = question.write_step("s_2", "(S + sqrt(S^2 - 4*Q))/2", reason, S=trace, Q=determinant)
    reason = "The roots multiply to $Q$. That gives the smaller one without subtracting two nearly equal numbers."
    slow = question.write_step("s_1", Op("/", determinant, fast), reason)
    _state_initial_conditions(question, first, can_fail_at_once=first_fails is not None)
    reason = "Solve those two conditions for $c_1$ and $c_2$, and put them into $R(t)$."
    if first_fails:
        formula = "((fast - direct)*exp(-slow*t) - (slow - direct)*exp(-fast*t))/(fast - slow)"
        return question.write_step(ANSWER, formula, reason, fast=fast, slow=slow, direct=first_fails)
    formula = "(fast*exp(-slow*t) - slow*exp(-fast*t))/(fast - slow)"
    return question.write_step(ANSWER, formula, reason, fast=fast, slow=slow)


def _state_characteristic_equation(question: ModelQuestion, diagram: StateDiagram, first: str, second: str) -> None:
    """State the quadratic whose roots are the two rates in R(t), and how it follows from the forward equations."""
    (q1, q2), (p1, p2) = ([diagram.symbol(letter, state).name for state in (first, second)] for letter in "qP")
    question.state_equation(
        f"Try probabilities in proportion to $exp(-s*t)$, for some rate $s$. Each derivative is then $-s$ times the "
        f'probability. Write ${q1}$ and ${q2}$ for the total rates of leaving, $q_on$ for the rate from "{first}" to '
        f'"{second}", and $q_back$ for the rate back.',
        f"({q1} - s)*{p1} = q_back*{p2}",
        f"({q2} - s)*{p2} = q_on*{p1}",
        Op("=", Name("q_on"), diagram.rates[first, second]),
        Op("=", Name("q_back"), diagram.rates[second, first]),
    )
    question.state_equation(
        "Multiply these together, and cancel the probabilities. That leaves a quadratic in $s$, with coefficients $S$ "
        "and $Q$.",
        f"({q1} - s)*({q2} - s) - q_on*q_back = s^2 - S*s + Q = 0",
    )


def _state_initial_conditions(question: ModelQuestion, first: str, can_fail_at_once: bool) -> None:
    """State R(t) as a sum of two exponentials, and the conditions at t = 0 that fix their coefficients."""
    slope = (
        f'It falls at first at $q_fail$, the rate of failing straight from "{first}".'
        if can_fail_at_once
        else f'Its slope is 0 at first, since the system cannot fail straight from "{first}".'
    )
    question.state_equation(
        "So $R(t)$, the sum of the two probabilities, has a term for each root, with constants $c_1$ and $c_2$. "
        f"It starts at 1. {slope}",
        "R(t) = c_1*exp(-s_1*t) + c_2*exp(-s_2*t)",
        "c_1 + c_2 = 1",
        f"c_1*s_1 + c_2*s_2 = {'q_fail' if can_fail_at_once else 0}",
    )


# Kolmogorov's forward equations.


def _write_forward_equations(question: ModelQuestion, diagram: StateDiagram, states: Sequence[str]) -> Node:
    """Show Kolmogorov's forward equation for each of `states`, and leave their solution to the numerical solver."""
    if not question.builder.is_number(question.bound_query):
        raise NoFormula
    _state_forward_equations(question, diagram, states)
    return question.write_step(ANSWER, question.bound_query, "Solve these numerically, and add up the working states.")


def _state_forward_equations(question: ModelQuestion, diagram: StateDiagram, states: Sequence[str]) -> None:
    """State Kolmogorov's forward equation in general, and then for each of `states`. The chain starts in the first."""
    question.state_equation(
        "A state's probability $P_j$ gains from each other state's, $P_i$, at the rate $q_ij$ of the move between "
        "them. It loses at its own total rate of leaving, $q_j$. Write that equation for each of "
        f"{diagram.list_symbols('P', states)}. At the start, ${diagram.symbol('P', states[0]).name} = 1$.",
        "diff(P_j, t) = total(q_ij*P_i) - q_j*P_j",
        *(
            Op("=", Call("diff", (diagram.symbol("P", state), T)), _net_flow(diagram, state, states))
            for state in states
        ),
    )


def _net_flow(diagram: StateDiagram, state: str, sources: Collection[str]) -> Node:
    """Return the formula for dP/dt of a state: the flow of probability in from `sources`, less all the flow out."""
    inflows, outflow = diagram.flows_into("P", state, sources), diagram.flow_out_of("P", state)
    if outflow is None:
        return chain("+", inflows) if inflows else ZERO
    return Op("-", chain("+", inflows), outflow) if inflows else Neg(outflow)
