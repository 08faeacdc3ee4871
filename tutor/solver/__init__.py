"""Life models, systems and fits. The names listed here are public; the modules are not."""

from tutor.solver.calculator import calc, life_of
from tutor.solver.life import Life, ModelError

__all__ = ["Life", "ModelError", "calc", "life_of"]
