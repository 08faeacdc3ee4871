"""Lets a block diagram hold repairable units, without loading the code for Markov chains unless it does."""

from tutor.expressions.tree import Node
from tutor.models.systems.system import CoherentSystem
from tutor.solver.arguments import Arguments
from tutor.solver.definitions import ModelDefinition
from tutor.solver.life import Life
from tutor.solver.question import ModelQuestion
from tutor.solver.registry import is_repaired


def allow_repairable_units(definition: ModelDefinition, has_redundancy: bool = True) -> ModelDefinition:
    """Return a copy of the definition of a kind of system, such as parallel(...), that also handles repairable units.

    `has_redundancy` says whether such a system can survive a unit's failure. If so, repair puts off the system's first
    failure, and its life is found from a Markov chain. If not, as in series, its life is unchanged, and only the worked
    steps for its availability are added.
    """

    def build(args: Arguments) -> Life:
        system = definition.build(args)
        if not (has_redundancy and isinstance(system, CoherentSystem) and system.is_repaired()):
            return system
        from tutor.models.systems.maintained import MaintainedSystem

        return MaintainedSystem(system)

    def write_steps(question: ModelQuestion) -> Node | None:
        if not is_repaired(question.model):
            return definition.steps(question)
        from tutor.models.systems.maintained import write_availability, write_repaired_system_steps

        if question.query == "availability":
            return write_availability(question)
        return write_repaired_system_steps(question) if has_redundancy else definition.steps(question)

    return definition._replace(build=build, steps=write_steps)
