"""Finds the arithmetic that a student did in their head, such as the sum behind "total = 1450" after 500 and 950.

It is never judged. It only lets a corrected value be carried through a line that shows no arithmetic.
"""

from collections.abc import Iterable, Iterator, Sequence

from tutor.expressions.tree import ONE, Call, Name, Neg, Node, Num, Op, chain

_MOST_OPERANDS = 6


def list_unwritten_steps(results: Sequence[str], givens: Iterable[str]) -> Iterator[Node]:
    """Yield guesses at the arithmetic behind a number that a student wrote with no calculation, the likeliest first.

    Each is an expression in the last few results, such as their sum, or 1 minus the last. `results` are the names of
    the earlier results (`Term.key`), in order, and `givens` those of the problem's numbers. With no earlier result,
    nothing is yielded.
    """
    operands: list[Node] = [Name(key) for key in results[-_MOST_OPERANDS:]]
    if not operands:
        return
    last = operands[-1]
    for start in reversed(range(len(operands) - 1)):
        product = chain("*", operands[start:])
        yield from (chain("+", operands[start:]), product, Op("-", ONE, product))
    if len(operands) > 1:
        yield from (Op(op, *pair) for op in "-/" for pair in ((operands[-2], last), (last, operands[-2])))
    yield from (Op("-", ONE, last), Op("/", ONE, last), Call("sqrt", (last,)))
    for argument in (Neg(last), last):
        yield from (Call("exp", (argument,)), Call("Phi", (argument,)))
    yield Op("-", ONE, Call("exp", (Neg(last),)))
    yield from (Op(op, last, Num("2")) for op in "/*^")
    yield from (Op(op, last, Name(given)) for op in "*/+" for given in givens)
