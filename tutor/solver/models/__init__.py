"""The words of the model language. A new model is one module and one row here."""

from tutor.solver.kinds import Kind
from tutor.solver.models import (
    exponential,
    fit,
    formula,
    gamma,
    k_of_n,
    lognormal,
    network,
    normal,
    series_parallel,
    standby,
    weibull,
)

KINDS: dict[str, Kind] = {
    "exponential": exponential.KIND,
    "weibull": weibull.KIND,
    "normal": normal.KIND,
    "lognormal": lognormal.KIND,
    "gamma": gamma.KIND,
    "hazard": formula.HAZARD,
    "density": formula.DENSITY,
    "reliability": formula.RELIABILITY,
    "series": series_parallel.SERIES,
    "parallel": series_parallel.PARALLEL,
    "k_of_n": k_of_n.KIND,
    "standby": standby.KIND,
    "network": network.KIND,
    "fit": fit.KIND,
}
