"""Solves continuous-time Markov chains numerically.

State probabilities at a time come from uniformisation with scaling and squaring. Mean times to failure come from state
reduction. Both build their results from sums of positive terms, so a chain whose rates are a billion apart keeps the
digits of its rarest state. SciPy's matrix exponential would be accurate only against the largest entry.
"""

import math
from abc import abstractmethod
from functools import cached_property, lru_cache
from typing import Any

from tutor.models.lives.interpolated import InterpolatedLife
from tutor.numerics.logspace import FAILED, INF, WORKING, Tails, consistent_tails, log
from tutor.numerics.work_limit import count_work
from tutor.solver.life import Life, MarkovProcess, ModelError

MAX_STATES = 500  # the matrices are dense, so the work grows as the cube of the number of states

_ABSORBING = -1  # the index of the absorbing failed state, which comes last
_LONGEST_STEP = 0.25  # the series is summed over a time in which at most this many jumps are expected
_SERIES_TERMS = 15  # the first term left out is then at most 0.25^15/15!, which is under 1e-21
_SQUARINGS_FOR_EVER = 1100  # stands for t = infinity, since 2^1100 is beyond the largest float
_SQUARINGS_BEFORE_STEADY = 60  # sooner than this, a chain with a very slow transition may only seem to have settled
_STEADY_TOLERANCE = 1e-13  # a smaller relative change in one squaring is rounding error
_NEAR_UNDERFLOW = 1e-100  # two more squarings would take such a probability below the smallest float
_MULTIPLICATIONS_PER_WORK_UNIT = 100_000  # converts the cost of a matrix product for `count_work`
_CACHED_TIMES = 512  # R, F and f are often wanted at the same times
_EARLY_OCTAVES = range(-8, 24)  # the hazard is sampled at 2^n times the shortest mean stay in a state

_Array = Any  # a NumPy array. NumPy is imported only where it is used, so its types are not named


def _explore(
    process: MarkovProcess, is_failure_absorbing: bool
) -> tuple[list[Any], list[tuple[int, float]], list[tuple[int, int, float]]]:
    """Number the states that a process can reach, by breadth-first search.

    Return the states in order, each starting (index, probability), and each transition (from index, to index, rate).
    If failure is absorbing, the failed states are not listed or explored, and all have the index `_ABSORBING`.
    """
    indexes: dict[Any, int] = {}
    states: list[Any] = []

    def find_or_add(state: Any) -> int:
        if state not in indexes:
            if is_failure_absorbing and not process.is_working(state):
                indexes[state] = _ABSORBING
            elif len(states) < MAX_STATES:
                indexes[state] = len(states)
                states.append(state)
            else:
                raise ModelError(f"This needs a Markov chain of over {MAX_STATES} states, which is the limit.")
        return indexes[state]

    start = [(find_or_add(state), probability) for state, probability in process.start.items() if probability]
    transitions = [
        (source, find_or_add(target), rate)
        for source, state in enumerate(states)  # the list grows as it is walked
        for target, rate in process.transitions(state)
        if rate > 0
    ]
    return states, start, transitions


class MarkovChain:
    """A Markov process as a matrix of transition rates, from which its state probabilities and mean times are found.

    With `is_failure_absorbing`, all the failed states are merged into one that is never left, so the chain describes
    the time to the first failure. Without it, repairs go on after a failure, so the chain describes the availability.
    The last row and column always belong to the absorbing state. In the second case nothing leads to it.
    """

    def __init__(self, process: MarkovProcess, is_failure_absorbing: bool) -> None:
        import numpy as np

        states, start, transitions = _explore(process, is_failure_absorbing)
        self.states, size = states, len(states) + 1
        self.start = np.zeros(size)  # the probability of each state at time 0
        for index, probability in start:
            self.start[index] += probability
        self.rates = np.zeros((size, size))  # rates[i, j] is the rate of the transition from state i to state j
        for source, target, rate in transitions:
            self.rates[source, target] += rate
        self.is_working = np.array([*(is_failure_absorbing or process.is_working(state) for state in states), False])
        self.is_failure_absorbing = is_failure_absorbing
        self.fastest_rate = float(self.rates.sum(axis=1).max())  # the greatest total rate of leaving any state
        self._probabilities_at = lru_cache(maxsize=_CACHED_TIMES)(self._compute_probabilities)

    def log_tails(self, t: float) -> Tails:
        """Return ln of the probability of being in a working state at t, and ln of that of being in a failed one."""
        log_scale, probabilities = self._probabilities_at(t)
        working, failed = float(probabilities[self.is_working].sum()), float(probabilities[~self.is_working].sum())
        return consistent_tails(log_scale + log(working), log(failed))

    def log_in_and_out_of_state(self, state: Any, t: float) -> Tails:
        """Return ln of the probability of being in a state at t, and ln of that of being in any other.

        The chain must be one in which failure is not absorbing.
        """
        by_state = dict(zip(self.states, self._probabilities_at(t)[1].tolist(), strict=False))
        inside = by_state.pop(state, 0.0)  # a state that only a rate of 0 leads to is not listed
        return consistent_tails(log(inside), log(math.fsum(by_state.values())))

    def log_density(self, t: float) -> float:
        """Return ln f(t), where f(t) is the rate at which probability flows into the absorbing failed state."""
        log_scale, probabilities = self._probabilities_at(t)
        return log_scale + log(float(probabilities @ self.rates[:, _ABSORBING]))

    def expected_reward_until_failure(self, reward_rates: _Array) -> _Array | None:
        """Return, for each working state as the start, the reward that is expected to build up before failure.

        State i earns `reward_rates[i]` for each unit of time spent in it, so rates of 1 give the MTTF from each state.
        Return None if there is a state from which failure never comes.

        This is state reduction, as in the Grassmann-Taksar-Heyman algorithm: Gaussian elimination with no subtraction.
        The states are removed from the last to the first, and whatever led into one is passed on to where it led.
        """
        import numpy as np

        rates, failure_rates = self.rates[:-1, :-1].copy(), self.rates[:-1, _ABSORBING].copy()
        rewards, count = reward_rates.copy(), len(failure_rates)
        leaving_rates, totals = np.zeros(count), np.zeros(count)
        for last in reversed(range(count)):
            leaving_rates[last] = failure_rates[last] + rates[last, :last].sum()
            if not leaving_rates[last]:
                return None
            shares = rates[:last, last] / leaving_rates[last]
            rates[:last, :last] += np.outer(shares, rates[last, :last])
            failure_rates[:last] += shares * failure_rates[last]
            rewards[:last] += shares * rewards[last]
        for state in range(count):  # back-substitution
            totals[state] = (rewards[state] + rates[state, :state] @ totals[:state]) / leaving_rates[state]
        return totals

    def _compute_probabilities(self, t: float) -> tuple[float, _Array]:
        """Return (s, p), where state i has the probability e^s * p[i] at time t. t is inf for the long run.

        s is 0 except far into the tail, where it applies to the working states alone. The transition matrix is found
        for a short step, and then squared, which doubles the step, until it covers t.
        """
        import numpy as np

        if t <= 0 or not self.fastest_rate:
            return 0.0, self.start
        size = len(self.start)
        step, squarings = self._split_time(t)
        matrix = (step ** np.arange(_SERIES_TERMS) @ self._series_coefficients).reshape(size, size)
        matrix /= matrix.sum(axis=1, keepdims=True)  # this supplies the series' factor of e^-step
        for done in range(1, squarings + 1):
            count_work(2 + size**3 // _MULTIPLICATIONS_PER_WORK_UNIT)
            previous, matrix = matrix, matrix @ matrix
            matrix /= matrix.sum(axis=1, keepdims=True)  # otherwise each squaring would double the rounding error
            if self.is_failure_absorbing and matrix[:-1, :-1].max() < _NEAR_UNDERFLOW:
                return self._square_with_rescaling(matrix[:-1, :-1], squarings - done)
            if done > _SQUARINGS_BEFORE_STEADY and np.allclose(matrix, previous, rtol=_STEADY_TOLERANCE, atol=0):
                break
        return 0.0, self.start @ matrix

    def _split_time(self, t: float) -> tuple[float, int]:
        """Return a short step, as a number of jumps expected at the fastest rate, and how many doublings make it t.

        There are always more steps than states, so that the truncated series can reach even the farthest state.
        """
        if t == INF:
            return _LONGEST_STEP, _SQUARINGS_FOR_EVER
        log2_jumps = math.log2(self.fastest_rate) + math.log2(t)
        squarings = max(math.ceil(log2_jumps) - int(math.log2(_LONGEST_STEP)), len(self.start).bit_length())
        return 2 ** (log2_jumps - squarings), squarings

    @cached_property
    def _series_coefficients(self) -> _Array:
        """The matrices P^k/k! of the uniformisation series, each flattened into one row.

        Uniformisation lets every state jump at the fastest rate, by adding jumps from a state to itself. P holds the
        probabilities of one jump. Over a time in which x jumps are expected, the transition matrix is e^-x Σ (xP)^k/k!.
        """
        import numpy as np

        one_jump = self.rates / self.fastest_rate
        one_jump += np.diag(np.maximum(1 - one_jump.sum(axis=1), 0))
        coefficients = [np.eye(len(one_jump))]
        for k in range(1, _SERIES_TERMS):
            coefficients.append(coefficients[-1] @ one_jump / k)
        return np.array(coefficients).reshape(_SERIES_TERMS, -1)

    def _square_with_rescaling(self, surviving: _Array, squarings: int) -> tuple[float, _Array]:
        """Finish `_compute_probabilities` where failure is all but certain, and other probabilities would underflow.

        `surviving` is the transition matrix among the working states. Its size is moved into a logarithm as it shrinks.
        """
        import numpy as np

        log_scale = 0.0
        for _ in range(squarings):
            if not (largest := float(surviving.max())):
                break
            surviving = surviving / largest
            surviving, log_scale = surviving @ surviving, 2 * (log_scale + math.log(largest))
        return log_scale, np.append(self.start[:-1] @ surviving, 1.0)


class MarkovChainLife(Life):
    """The time until a Markov process first enters a failed state, which is a phase-type distribution.

    A subclass supplies `markov_process`. The availability comes from the same process, left to run on after failures.
    """

    @abstractmethod
    def markov_process(self) -> MarkovProcess:
        """Return the system's starting states, its transition rates, and which of its states are working."""

    @cached_property
    def _first_failure_chain(self) -> MarkovChain:
        return MarkovChain(self.markov_process(), is_failure_absorbing=True)

    @cached_property
    def _availability_chain(self) -> MarkovChain:
        return MarkovChain(self.markov_process(), is_failure_absorbing=False)

    @cached_property
    def _mttf_by_state(self) -> _Array | None:
        """The MTTF from each working state, or None if there is one from which failure never comes."""
        chain = self._first_failure_chain
        return chain.expected_reward_until_failure(chain.is_working[:-1].astype(float))

    @cached_property
    def _interpolated(self) -> Life:
        return InterpolatedLife(self)

    def log_tails(self, t: float) -> Tails:
        chain = self._first_failure_chain
        return chain.log_tails(t) if chain.is_working.any() else FAILED

    def log_density(self, t: float) -> float:
        if t >= 0 and self._first_failure_chain.is_working.any():
            return self._first_failure_chain.log_density(t)
        return -INF

    def log_up_and_down(self, t: float) -> Tails:
        return self._availability_chain.log_tails(t)

    def log_in_and_out_of_state(self, state: Any, t: float) -> Tails:
        """Return ln of the probabilities of being in a state at t, and in any other. For the long run, t is inf."""
        return self._availability_chain.log_in_and_out_of_state(state, t)

    def typical_times(self) -> tuple[float, ...]:
        """Return the shortest mean stay in any state, a typical time to failure, and a time far out in the tail."""
        chain = self._first_failure_chain
        rates = chain.rates[chain.rates > 0]
        if not rates.size:
            return (1.0,)  # nothing ever happens, so any time will do
        typical = self.mean() if self.always_fails() else 1 / float(rates.min())
        return 1 / chain.fastest_rate, typical, 8 * typical

    def _early_ages(self) -> list[float]:
        """Return ages on the time scale of the fastest transition. With quick repairs, the hazard settles that soon."""
        fastest_rate = self._first_failure_chain.fastest_rate
        ages = (2.0**octave / fastest_rate for octave in _EARLY_OCTAVES) if fastest_rate else ()
        return [age for age in ages if age < self.mean()]

    def fast_approximation(self) -> Life:
        return self._interpolated if self.always_fails() and self.log_tails(0) == WORKING else self

    def always_fails(self) -> bool:
        return self._mttf_by_state is not None

    def mean(self) -> float:
        if self._mttf_by_state is None:
            return INF
        return float(self._first_failure_chain.start[:-1] @ self._mttf_by_state)

    def variance(self) -> float:
        """Return E[T²] - MTTF². E[T²] is twice the reward until failure, if each state's reward rate is its MTTF."""
        if self._mttf_by_state is None:
            return INF
        chain = self._first_failure_chain
        rewards = chain.expected_reward_until_failure(self._mttf_by_state)
        assert rewards is not None  # failure is certain, or there would be no MTTF
        return 2 * float(chain.start[:-1] @ rewards) - self.mean() ** 2
