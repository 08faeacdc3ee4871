"""How long the solver takes over models of the size that a course sets.

Each case is timed once, since a second run would find it cached. The libraries are loaded first.
"""

import time
from importlib import import_module

from tutor.solver import calc

UNIT = "repairable(rate=0.002, repair=0.1)"
UNLIKE = ", ".join(f"repairable(rate=0.00{n}, repair=0.{n})" for n in range(1, 7))
BRIDGE = "network(paths=[[A, D], [B, E], [A, C, E], [B, C, D]], A={0}, B={0}, C={0}, D={0}, E={0})"
LADDER = ", ".join(f"[s{n}, s{n + 1}, 1e-5], [s{n + 1}, s{n}, 10]" for n in range(9))
EVENTS = [f"E{n}" for n in range(24)]
TREE = ", ".join(f"atleast(2, {', '.join(EVENTS[n : n + 5])})" for n in range(0, 20, 2))
TIMES = [round(1000 * (n / 41) ** 0.6, 1) for n in range(1, 41)]
LIFE = ("R(100)", "mttf", "sd", "life(0.9)", "mode", "trend")
REPAIRED = (*LIFE, "availability", "availability(50)")

CASES: dict[str | None, tuple[str, ...]] = {
    "hazard(0.001 + 0.004*min(1, floor(t/400)))": LIFE,
    "hazard(0.001*ceil(t/400))": LIFE,
    "hazard(piecewise(0.01 - 0.00009*t, 100, 0.001, 1000, 0.001 + 1e-6*(t - 1000)))": (*LIFE, "best_age(1, 50)"),
    "density(piecewise(t/1e4, 100, (200 - t)/1e4), until=200)": LIFE,
    "density(0.004/(0.002*t + 1)^3)": LIFE,
    "weibull(shape=2.5, scale=1000, location=50)": (
        "best_age(planned=1, failure=5)",
        "integral(R(x), x, 0, infinity)",
        "solve(h(x) = 0.001, x, 1, 5000)",
        "argmin((R(x) + 5*F(x))/integral(R(u), u, 0, x), x, 10, 3000)",
    ),
    "mixture([0.3, 0.4, 0.3], lognormal(mu=2, sigma=0.8), weibull(5, 50, location=100), gamma(3, scale=5))": LIFE,
    f"markov([{LADDER}], [s0, s1, s2, s3])": REPAIRED,
    f"k_of_n(4, {UNLIKE})": REPAIRED,
    f"k_of_n(18, copies(20, {UNIT}))": REPAIRED,
    BRIDGE.format(UNIT): (*REPAIRED, "importance(C)"),
    f"series(parallel(copies(2, {UNIT})), weibull(2, 5000))": LIFE,
    "standby(copies(4, exponential(rate=0.01)), dormant=0.002, switch=0.98)": LIFE,
    "standby(weibull(2, 100), weibull(3, 80), dormant=0.002)": ("R(100)", "mttf", "sd", "life(0.9)"),
    "standby(copies(2, hazard(piecewise(0.015, 200, 0.025))))": ("R(300)", "mttf", "life(0.9)"),
    f"fault_tree(any({TREE}), {', '.join(f'{name}=weibull(1.5, 900)' for name in EVENTS[:23])})": (
        "F(100)",
        "mttf",
        "importance(E7, 100)",
        "cuts",
    ),
    f"kaplan_meier({TIMES[::2]}, {TIMES[1::2]})": ("R(500)", "median", "integral(R(x), x, 0, 900)"),
    f"fit(weibull, {TIMES[::2]}, {TIMES[1::2]})": ("loglik",),
    f"growth({TIMES}, end=1200)": ("shape", "1/h(1200)"),
    None: (
        "interference(stress=weibull(2, 10), strength=normal(30, 5))",
        "solve(mtbf_lower(time=x, failures=3, confidence=0.9) = 1000, x, 1, 1e6)",
        "solve(mttf(of=parallel(weibull(2, x), weibull(3, 100))) = 200, x, 1, 1000)",
        "reliability_lower(tested=300, failed=4, confidence=0.95)",
        "spares(mean=250, confidence=0.99)",
    ),
}


def timings() -> list[tuple[float, str]]:
    """The seconds of processor time for each case, the slowest first."""
    for library in ("integrate", "optimize", "special"):
        import_module(f"scipy.{library}")
    found = []
    for model, queries in CASES.items():
        for query in queries:
            start = time.process_time()
            calc(query, model)
            found.append((time.process_time() - start, f"{query} of {model}" if model else query))
    return sorted(found, reverse=True)


if __name__ == "__main__":
    results = timings()
    for seconds, case in results[:8]:
        print(f"{seconds:6.3f} s  {case[:110]}")
    print(f"{len(results)} cases, of which the median took {results[len(results) // 2][0]:.3f} s")
