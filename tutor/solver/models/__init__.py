"""The words of the model language. A new model is one module and one row here."""

from functools import cache
from importlib import import_module

from tutor.maths.tree import Node, calls
from tutor.solver.kinds import Kind

# Each word's module, and the name of its Kind there. A module is loaded when its word is first used.
KINDS = {
    "exponential": ("lives.exponential", "KIND"),
    "weibull": ("lives.weibull", "KIND"),
    "normal": ("lives.normal", "KIND"),
    "lognormal": ("lives.lognormal", "KIND"),
    "gamma": ("lives.gamma", "KIND"),
    "uniform": ("lives.uniform", "KIND"),
    "mixture": ("lives.mixture", "KIND"),
    "delayed": ("lives.delayed", "KIND"),
    "hazard": ("lives.formula", "HAZARD"),
    "density": ("lives.formula", "DENSITY"),
    "reliability": ("lives.formula", "RELIABILITY"),
    "series": ("systems.series_parallel", "SERIES"),
    "parallel": ("systems.series_parallel", "PARALLEL"),
    "k_of_n": ("systems.k_of_n", "KIND"),
    "standby": ("systems.standby", "KIND"),
    "network": ("systems.network", "KIND"),
    "fault_tree": ("systems.fault_tree", "KIND"),
    "fit": ("data.fit", "KIND"),
    "kaplan_meier": ("data.kaplan_meier", "KIND"),
    "growth": ("data.growth", "KIND"),
    "repairable": ("repair.repairable", "KIND"),
    "markov": ("repair.markov", "KIND"),
}


@cache
def kind_of(word: str) -> Kind:
    module, name = KINDS[word]
    kind: Kind = getattr(import_module(f"{__name__}.{module}"), name)
    return kind


def is_repaired(model: Node) -> bool:
    return any(kind_of(call.name).repaired(call) for call in calls(model, *KINDS))
