"""Lets a block diagram hold repaired units. The Markov chains are loaded only for one that does."""

from tutor.maths.tree import Node
from tutor.solver.kinds import Arguments, Forms, Kind, NoFormula
from tutor.solver.life import Life
from tutor.solver.models import is_repaired
from tutor.solver.models.repair.mistakes import OF_A_SYSTEM
from tutor.solver.models.systems.system import Structure
from tutor.solver.steps.question import Question


def with_repair(kind: Kind, redundant: bool = True) -> Kind:
    """A kind of block diagram, made ready for units that are repaired. With no redundancy, repair saves nothing."""

    def build(args: Arguments) -> Life:
        system = kind.build(args)
        if not (redundant and isinstance(system, Structure) and system.is_repaired()):
            return system
        from tutor.solver.models.repair.maintained import Maintained

        return Maintained(system)

    def forms(args: Arguments) -> Forms:
        if any(map(is_repaired, (*args.rest, *args.given.values()))):
            raise NoFormula
        return kind.forms(args)

    def steps(question: Question) -> Node | None:
        if not is_repaired(question.model):
            return kind.steps(question)
        from tutor.solver.models.repair.maintained import availability, by_states

        if question.query == "availability":
            return availability(question)
        return by_states(question) if redundant else kind.steps(question)

    return kind._replace(build=build, forms=forms, steps=steps, mistakes=[*kind.mistakes, *OF_A_SYSTEM])
