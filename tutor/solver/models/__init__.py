"""The words of the model language. A new model is one module and one row here."""

from functools import cache
from importlib import import_module

from tutor.solver.kinds import Kind

# Each word's module, and the name of its Kind there. A module is loaded when its word is first used.
KINDS = {
    "exponential": ("exponential", "KIND"),
    "weibull": ("weibull", "KIND"),
    "normal": ("normal", "KIND"),
    "lognormal": ("lognormal", "KIND"),
    "gamma": ("gamma", "KIND"),
    "hazard": ("formula", "HAZARD"),
    "density": ("formula", "DENSITY"),
    "reliability": ("formula", "RELIABILITY"),
    "series": ("series_parallel", "SERIES"),
    "parallel": ("series_parallel", "PARALLEL"),
    "k_of_n": ("k_of_n", "KIND"),
    "standby": ("standby", "KIND"),
    "network": ("network", "KIND"),
    "fit": ("fit", "KIND"),
}


@cache
def kind_of(word: str) -> Kind:
    module, name = KINDS[word]
    kind: Kind = getattr(import_module(f"{__name__}.{module}"), name)
    return kind
