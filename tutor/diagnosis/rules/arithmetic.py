"""Rules for slips of arithmetic, which can be made in any step of any working, whatever its subject."""

from tutor.diagnosis.rules.rule import MistakeRule, PatternChange, replace_pattern


class ArithmeticSlip(PatternChange, frozen=True, dict=True):
    """A slip in one operation, as a pattern and its wrong form, with words that tell the student what was done.

    In `ArithmeticSlip("a/b", "a", "do not divide by {b}")`, the feedback shows the divisor in place of {b}.
    """

    action: str  # completes "This may be a slip: it is what you get if you ..."
    is_rare: bool = False  # named only if no likelier slip fits


# Rules that are referred to by name, because they are not slips in one operation.

STOPPED_EARLY = MistakeRule("stopped-early", "Check that you have finished the working.")
GIVEN_MIS_SCALED = MistakeRule("given-mis-scaled", "Check the decimal point and the unit of each number there.")
GIVENS_MIXED_UP = MistakeRule("givens-mixed-up", "Check which given number goes where.")
WRONG_NUMBER = MistakeRule("wrong-number", "Check each number against the question.")
POWER_OF_TEN = MistakeRule(
    "power-of-ten", "The digits look right, but the power of ten is not. Count the decimal places again."
)
ANSWER_SIGN = MistakeRule(
    "sign", "The size is right, but the sign is not. Check each minus sign, and the order of each subtraction."
)
EXPONENT_SIGN = MistakeRule(
    "sign",
    "That has an exponent with the wrong sign. Check each minus sign.",
    in_step=replace_pattern("exp(x)", "exp(-x)"),
)

# Slips in one operation. Where two explain an answer equally well, the first gives the code.

_FACTORS = [
    ArithmeticSlip("a*b", "a", "do not multiply by {b}"),
    ArithmeticSlip("a*b", "b", "do not multiply by {a}"),
    ArithmeticSlip("-a*b", "-b", "do not multiply by {a}"),
    ArithmeticSlip("a/b", "a", "do not divide by {b}"),
    ArithmeticSlip("a/b", "1/b", "use 1 in place of {a}", is_rare=True),
]
_TERMS = [
    ArithmeticSlip("a + b", "a", "do not add {b}"),
    ArithmeticSlip("a + b", "b", "do not add {a}"),
    ArithmeticSlip("a - b", "a", "do not take away {b}"),
    ArithmeticSlip("a - b", "b", "do not take {b} away from {a}"),
]
_POWERS = [
    ArithmeticSlip("a^b", "a", "do not raise to the power {b}"),
    ArithmeticSlip("a^b", "a*b", "multiply by {b} instead of raising to that power"),
    ArithmeticSlip("a^(1/b)", "a^b", "raise to the power {b} instead of taking that root"),
    ArithmeticSlip("a^b", "a^(1/b)", "take a root instead of raising to the power {b}", is_rare=True),
    ArithmeticSlip("sqrt(a)", "a", "leave out the square root"),
    ArithmeticSlip("sqrt(a)", "a/2", "halve instead of taking the square root", is_rare=True),
]
_OPERATIONS = [
    ArithmeticSlip("a/b", "a*b", "multiply by {b} instead of dividing"),
    ArithmeticSlip("a/b", "b/a", "divide {b} by {a}, which is upside down"),
    ArithmeticSlip("a*b", "a/b", "divide by {b} instead of multiplying", is_rare=True),
    ArithmeticSlip("a*b", "b/a", "divide by {a} instead of multiplying", is_rare=True),
    ArithmeticSlip("a*b", "a + b", "add {a} and {b} instead of multiplying", is_rare=True),
    ArithmeticSlip("a + b", "a*b", "multiply {a} and {b} instead of adding", is_rare=True),
    ArithmeticSlip("a + b", "a - b", "subtract {b} instead of adding it"),
    ArithmeticSlip("a - b", "a + b", "add {b} instead of subtracting it"),
    ArithmeticSlip("a*b + (1 - a)*c", "a*c + (1 - a)*b", "give each case the weight of the other"),
]
_FUNCTIONS = [
    ArithmeticSlip("exp(a)", "a", "leave out the exponential", is_rare=True),
    ArithmeticSlip("ln(a)", "a", "leave out the logarithm"),
    ArithmeticSlip("ln(a)", "-a", "leave out the logarithm"),
    ArithmeticSlip("gamma(a)", "a", "leave out the gamma function"),
    ArithmeticSlip("gamma(a)", "gamma(a + 1)", "take Γ(x) to be x!, when it is (x − 1)!"),
    ArithmeticSlip("invPhi(a)", "a", "use the probability itself in place of its z value"),
]
_BRACKETS = [
    ArithmeticSlip("a/(b*c)", "a/b*c", "leave out the brackets round a denominator, so that {c} multiplies"),
    ArithmeticSlip("a/(b/c)", "a/b/c", "leave out the brackets round a denominator, so that {c} divides"),
    ArithmeticSlip("a/(b + c)", "a/b + c", "leave out the brackets round a denominator, so that {c} is added after"),
    ArithmeticSlip("a/(b - c)", "a/b - c", "leave out the brackets round a denominator"),
    ArithmeticSlip("(a + b)/c", "a + b/c", "leave out the brackets round a numerator, so that only {b} is divided"),
    ArithmeticSlip("(a - b)/c", "a - b/c", "leave out the brackets round a numerator, so that only {b} is divided"),
    ArithmeticSlip("(a + b)*c", "a + b*c", "leave out the brackets round a sum, so that only {b} is multiplied"),
    ArithmeticSlip("a*(b + c)", "a*b + c", "leave out the brackets round a sum, so that {c} is not multiplied"),
    ArithmeticSlip("a - (b + c)", "a - b + c", "leave out the brackets round a sum, so that {c} is added"),
    ArithmeticSlip("a^(b/c)", "a^b/c", "leave out the brackets round an exponent, so that {c} divides the power"),
    ArithmeticSlip("(a/b)^c", "a/b^c", "leave out the brackets, so that only {b} is raised to the power"),
    ArithmeticSlip("(a*b)^c", "a*b^c", "leave out the brackets, so that only {b} is raised to the power"),
    ArithmeticSlip("(a - b)^c", "a - b^c", "leave out the brackets, so that only {b} is raised to the power"),
    ArithmeticSlip("a*b^c", "(a*b)^c", "raise {a} to the power too"),
    ArithmeticSlip("sqrt(a/b)", "sqrt(a)/b", "leave {b} outside the square root"),
    ArithmeticSlip("ln(a/b)", "ln(a)/b", "leave {b} outside the logarithm"),
    ArithmeticSlip("exp(-(a*b))", "exp(-a)*b", "leave out the brackets round an exponent, so that {b} falls outside"),
    ArithmeticSlip("exp(a*b)", "exp(a)*b", "leave out the brackets round an exponent, so that {b} falls outside"),
    ArithmeticSlip("exp(-(a/b))", "exp(-a)/b", "leave out the brackets round an exponent, so that {b} falls outside"),
    ArithmeticSlip("exp(a/b)", "exp(a)/b", "leave out the brackets round an exponent, so that {b} falls outside"),
    ArithmeticSlip("exp(-a^b)", "exp(-a)^b", "raise the whole exponential to the power {b}, and not its exponent"),
]
RULES = [
    MistakeRule("factor-lost", "Check that no factor or divisor has been left out.", in_step=_FACTORS),
    MistakeRule("term-lost", "Check that no term has been left out.", in_step=_TERMS),
    MistakeRule("power-lost", "Check each power and root.", in_step=_POWERS),
    MistakeRule("wrong-operation", "Check what is multiplied, divided or added.", in_step=_OPERATIONS),
    MistakeRule("function-lost", "Check that each function in the formula is applied.", in_step=_FUNCTIONS),
    MistakeRule(
        "brackets", "On a calculator, put brackets round every sum, exponent and denominator.", in_step=_BRACKETS
    ),
]
