"""The base classes for the lives of systems of independent units."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from tutor.numerics.logspace import FAILED, INF, WORKING, Tails, consistent_tails, exp, log_sum
from tutor.numerics.quadrature import log_limit_at_zero
from tutor.numerics.work_limit import count_work
from tutor.solver.life import Life, MarkovProcess, ModelError

# While the system's ln R is above this (R is about 1e-13), a unit that is far into its own tail counts for nothing.
_LOG_FAR_TAIL = -30
# What one starting state costs, in the steps of `count_work`: a state of the system, and one of a group of like units.
_WORK_PER_SYSTEM_STATE = 20
_WORK_PER_GROUP_STATE = 5

_GroupState = frozenset[tuple[Any, int]]  # for a group of like units: each state of one unit, with how many are in it
_SystemState = tuple[_GroupState, ...]


class System(Life):
    """The base class for a life that is made from the lives of independent units. Subclasses are frozen dataclasses."""

    units: tuple[Life, ...]  # with one entry for each copy

    def __post_init__(self) -> None:
        if not self.units:
            raise ModelError("A system needs at least one unit.")

    @cached_property
    def groups(self) -> list[tuple[Life, int]]:
        """Each distinct unit with its number of copies, so that 1,000 copies cost as much as one."""
        return list(Counter(self.units).items())

    def density(self, t: float) -> float:
        """Return f(t). At t = 0 it is found as a limit, since the formula there can be infinity times 0."""
        return super().density(t) if t else exp(log_limit_at_zero(self.log_density))

    def hazard(self, t: float) -> float:
        if t == 0 and self.reliability(0):
            return self.density(0) / self.reliability(0)
        return super().hazard(t)

    def typical_times(self) -> tuple[float, ...]:
        return tuple({point for unit, _ in self.groups for point in unit.typical_times()})

    def discontinuities(self) -> tuple[float, ...]:
        return tuple({jump for unit, _ in self.groups for jump in unit.discontinuities()})

    def always_fails(self) -> bool:
        return all(unit.always_fails() for unit, _ in self.groups)

    def require_accuracy_at(self, t: float) -> None:
        if self.log_tails(t)[0] < _LOG_FAR_TAIL:
            for unit, _ in self.groups:
                unit.require_accuracy_at(t)

    def is_repaired(self) -> bool:
        return any(unit.is_repaired() for unit, _ in self.groups)


class CoherentSystem(System):
    """A system whose state depends only on which of its units work at that moment, as in a block diagram.

    A standby group is not one, since the order of its failures matters.
    """

    def units_needed(self) -> int | None:
        """Return how many units must work for the system to work, or None if it also matters which ones."""
        return None

    def _combine_tails(self, unit_tails: Iterable[Tails]) -> Tails:
        """Return ln P(works) and ln P(has failed) for the system, given the same pair for each unit in order."""
        system: Any = self  # every subclass is a dataclass, which the type checker cannot know
        fixed_units = tuple(map(_UnitSnapshot, unit_tails))
        count_work(len(fixed_units))
        tails: Tails = replace(system, units=fixed_units).log_tails(0)
        return tails

    def log_up_and_down(self, t: float) -> Tails:
        """Return ln A(t) and ln(1 - A(t)). Independent units' availabilities combine just as reliabilities do."""
        availabilities = {unit: unit.log_up_and_down(t) for unit, _ in self.groups}
        return self._combine_tails(availabilities[unit] for unit in self.units)

    def markov_process(self) -> MarkovProcess | None:
        """Return the Markov process of all the units together, or None unless every unit has one.

        Where only the number of working units matters, like units are lumped: n copies have n + 1 states, and not 2^n.
        """
        groups = self.groups if self.units_needed() else [(unit, 1) for unit in self.units]
        processes = [process for unit, _ in groups if (process := unit.markov_process())]
        if len(processes) < len(groups):
            return None
        return MarkovProcess(
            _system_start(processes, [copies for _, copies in groups]),
            lambda state: _system_transitions(processes, state),
            lambda state: self._is_working_in(processes, state),
        )

    def _is_working_in(self, processes: list[MarkovProcess], state: _SystemState) -> bool:
        """Return whether the system works in a state of its Markov process. `processes` has one for each group."""
        units = [
            (process.is_working(unit_state), count)
            for process, group in zip(processes, state, strict=True)
            for unit_state, count in group
        ]
        if needed := self.units_needed():
            return sum(count for is_working, count in units if is_working) >= needed
        log_r, log_f = self._combine_tails(WORKING if is_working else FAILED for is_working, _ in units)
        return log_r > log_f


@dataclass(frozen=True)
class _UnitSnapshot(Life):
    """A stand-in for a unit at one moment, whose probabilities of working and of having failed never change."""

    tails: Tails

    def log_tails(self, t: float) -> Tails:
        return self.tails

    def log_density(self, t: float) -> float:
        return -INF

    def typical_times(self) -> tuple[float, ...]:
        return ()


def _move_one_unit(group: _GroupState, source: Any, target: Any) -> _GroupState:
    """Return a group's state after one unit goes from the state `source` to `target`. A source of None adds a unit."""
    counts = Counter(dict(group))
    counts[source] -= 1
    counts[target] += 1
    return frozenset((+counts).items())  # unary plus keeps only the positive counts


def _system_transitions(processes: list[MarkovProcess], state: _SystemState) -> Iterator[tuple[_SystemState, float]]:
    """Yield each state that the system can reach when one unit changes state, with the rate of that change."""
    for index, (process, group) in enumerate(zip(processes, state, strict=True)):
        for source, count in group:
            for target, rate in process.transitions(source):
                yield (*state[:index], _move_one_unit(group, source, target), *state[index + 1 :]), count * rate


def _system_start(processes: list[MarkovProcess], group_sizes: list[int]) -> dict[_SystemState, float]:
    """Return the probability of each state of the system at time 0, given each group's process and its size."""
    start: dict[_SystemState, float] = {(): 1.0}
    for process, copies in zip(processes, group_sizes, strict=True):
        start = {
            (*earlier_groups, group): earlier_probability * probability
            for group, probability in _group_start(process, copies).items()
            for earlier_groups, earlier_probability in start.items()
        }
        count_work(_WORK_PER_SYSTEM_STATE * len(start))
    return start


def _group_start(unit: MarkovProcess, copies: int) -> dict[_GroupState, float]:
    """Return the probability of each state of a group of like units at time 0: a multinomial distribution."""
    start: dict[_GroupState, float] = {frozenset(): 1.0}
    for _ in range(copies):
        with_one_fewer, start = start, {}
        count_work(_WORK_PER_GROUP_STATE * len(with_one_fewer))
        for group, group_probability in with_one_fewer.items():
            for unit_state, probability in unit.start.items():
                if probability:
                    larger = _move_one_unit(group, None, unit_state)
                    start[larger] = start.get(larger, 0.0) + group_probability * probability
    return start


def weighted_tails(cases: Sequence[tuple[float, Tails]]) -> Tails:
    """Return (ln R, ln F) for a mixture of exclusive cases, whose R and F are the weighted averages of theirs.

    Each case is (ln of its probability, (its ln R, its ln F)). The probabilities must add up to 1.
    """
    log_r = log_sum(log_weight + case_r for log_weight, (case_r, _) in cases)
    log_f = log_sum(log_weight + case_f for log_weight, (_, case_f) in cases)
    return consistent_tails(log_r, log_f)
