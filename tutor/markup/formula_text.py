"""Writes a LaTeX formula as text for a terminal, such as "∑[i = 1 to n] (tᵢ/θ)^β"."""

import re
import unicodedata
from collections.abc import Sequence

from tutor.expressions.notation import keyboard, unicode
from tutor.markup.elements import LatexFormula, MathElement

LARGE_OPERATORS = frozenset("∑∏∫∬∭∮⋃⋂")
# Each accent as MathML has it, with its name and the character that puts it on a letter.
ACCENTS = {
    "^": ("hat", "\u0302"),
    "¯": ("bar", "\u0304"),
    "―": ("bar", "\u0304"),
    "~": ("tilde", "\u0303"),
    "˙": ("dot", "\u0307"),
    "¨": ("ddot", "\u0308"),
    "→": ("vec", "\u20d7"),
}
PRIMES = frozenset("′″‴")

_SUPERSCRIPTS = dict(zip("0123456789+−ni", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱ", strict=True))
_SUBSCRIPTS = dict(zip("0123456789+−ijkn", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙ", strict=True))
_SIGNS = frozenset("+−±∓")  # spaced only between two terms
_SPACED_OPERATORS = frozenset("=<>≤≥≈≠≡∼≃≅∝≪≫→←⇒⇐⇔↔⟹⟺⟶∈∉⊂⊆⊃⊇∪∩∧∨×·⋅÷∣")
_BRACES = ("⏟", "⏞")  # under and over a run of terms
_OPENING, _CLOSING = "([{⟨⌈⌊", ")]}⟩⌉⌋"
_ASCII_SYMBOLS = {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "≈": "~=",
    "∼": "~",
    "−": "-",
    "±": "+/-",
    "×": "*",
    "·": "*",
    "⋅": "*",
    "∑": "sum",
    "∏": "product",
    "∫": "integral",
    "∂": "d",
    "∞": "infinity",
    "∣": "|",
    "→": "->",
    "⇒": "=>",
    "′": "'",
    "″": "''",
    "‴": "'''",
    "…": "...",
    "⋯": "...",
    "∈": "in",
    "λ": "lambda",
    "Λ": "Lambda",
}


def write_formula(formula: LatexFormula, in_ascii: bool = False, on_several_lines: bool = False) -> str:
    """Return a parsed LaTeX formula as plain text for a terminal, such as "(t/θ)^β", or with `in_ascii` in ASCII only.

    The rows of cases, aligned equations and matrices are separated by semicolons, unless `on_several_lines`.
    """
    return _FormulaWriter(formula, in_ascii, on_several_lines).write(formula.layout).strip("\n").rstrip()


class _FormulaWriter:
    """Writes the elements of one formula as text, with brackets wherever a flattened layout would be ambiguous."""

    def __init__(self, formula: LatexFormula, in_ascii: bool, on_several_lines: bool) -> None:
        self._values = [(keyboard if in_ascii else unicode)(value) for value in formula.values]
        self._values = [f"({text})" if formula.needs_brackets(n) else text for n, text in enumerate(self._values)]
        self._in_ascii = in_ascii
        self._on_several_lines = on_several_lines

    def write(self, element: MathElement) -> str:
        """Return the text of an element and all that it holds."""
        parts = element.children
        match element.tag:
            case "value":
                return self._values[int(element.text)]
            case "mspace":
                return " " * min(2, round(float(element.style) + 0.4))  # a thin space is one, and a quad is two
            case "mfrac" if element.style:
                return f"{self._operand(parts[0])} choose {self._operand(parts[1])}"
            case "mfrac":
                return f"{self._operand(parts[0])}/{self._operand(parts[1])}"
            case "msqrt" | "mroot":
                return self._write_root(*parts)
            case "msub" | "msup" | "msubsup" | "munder" | "mover" | "munderover":
                return self._write_scripts(element)
            case "mtable":
                return self._write_table(element)
            case "fenced" if parts[1].tag == "mtable" and parts[0].text == "{":
                return _beside("{ ", self.write(parts[1])) + ("" if self._on_several_lines else " }")
            case "fenced" if parts[1].tag == "mtable":  # a matrix, each line of which gets the brackets
                lines = self.write(parts[1]).split("\n")
                return "\n".join(parts[0].text + line.ljust(max(map(len, lines))) + parts[2].text for line in lines)
        return self._write_row(parts) if parts else self._spell(element.text)

    def _spell(self, text: str) -> str:
        return "".join(map(_spell_in_ascii, text)) if self._in_ascii else text

    def _operand(self, element: MathElement) -> str:
        """Return an element's text, in brackets unless it reads as one thing."""
        text = self.write(element)
        return text if _is_one_term(element, text) else f"({text})"

    def _write_root(self, inside: MathElement, degree: MathElement | None = None) -> str:
        if degree:
            return f"{self._operand(inside)}^(1/{self._operand(degree)})"
        return f"sqrt({self.write(inside)})" if self._in_ascii else f"√{self._operand(inside)}"

    def _write_scripts(self, element: MathElement) -> str:
        """Write a base with its accent, its limits, or its subscript and superscript."""
        base, below, above = split_scripts(element)
        if element.tag == "mover" and above and above.tag == "mo" and above.text in ACCENTS:
            (name, mark), text = ACCENTS[above.text], self.write(base)
            return text + mark if len(text) == 1 and not self._in_ascii else f"{name}({text})"
        if base.text in LARGE_OPERATORS:
            return f"{self.write(base)}[{' to '.join(self.write(limit) for limit in (below, above) if limit)}]"
        text = self._operand(base) if base.tag == "mfrac" else self.write(base)
        if element.children[1].text in _BRACES:
            return f"[{text}]"
        return text + self._write_subscript_and_superscript(base, below, above)

    def _write_subscript_and_superscript(
        self, base: MathElement, below: MathElement | None, above: MathElement | None
    ) -> str:
        lower = self._write_script(below, "_", _SUBSCRIPTS) if below else ""
        upper = self._write_script(above, "^", _SUPERSCRIPTS) if above else ""
        if above and above.text in PRIMES:
            return self.write(above) + lower
        is_chi_squared = base.text == "χ" and upper == "²"  # one symbol, so χ²_α. Any other is as in a tree: s_L²
        return upper + lower if is_chi_squared else lower + upper

    def _write_script(self, script: MathElement, sign: str, small: dict[str, str]) -> str:
        compact = self.write(script).replace(" ", "")
        if set(compact) <= set(small) and not self._in_ascii:
            return "".join(small[character] for character in compact)
        is_word = sign == "_" and compact.isalnum()
        is_simple = is_word or (not script.children and _is_one_term(script, compact))
        return sign + (compact if is_simple else f"({self.write(script)})")

    def _write_row(self, elements: Sequence[MathElement]) -> str:
        text = ""
        for index, element in enumerate(elements):
            before = elements[index - 1] if index else None
            after = elements[index + 1] if index + 1 < len(elements) else None
            written = self.write(element)
            if _is_ambiguous_fraction(element, before, after):
                written = f"({written})"
            if element.tag == "mo" and _is_spaced(element.text, before):
                text = f"{text.rstrip()} {written} " if text else f"{written} "
                continue
            if before and not text.endswith(" ") and self._needs_gap(before, element, text, written):
                text += " "
            text = _beside(text, written)
        return text.rstrip(" ")

    def _needs_gap(self, before: MathElement, element: MathElement, text: str, written: str) -> bool:
        """Return whether two neighbours would run together, as in "ln t", "∑ x", "x^k y" or "a, b"."""
        if written.startswith(" ") or not written:
            return False
        if before.text in (",", ";") or _base(before).text in LARGE_OPERATORS:
            return before.style != "tight"
        if not (_starts_term(element) and _ends_term(before)):
            return False
        if before.tag == "function":
            return written[0] not in _OPENING
        follows_script = bool(before.children) and bool(re.search(r"[_^](?:[^ ]*|\([^()]*\))$", text))
        is_word = _base(element).tag == "function" or _base(element).text in LARGE_OPERATORS
        if written[0] in _OPENING:
            return follows_script and before.tag != "msub"
        return is_word or follows_script or _base(before).tag == "function" or self._in_ascii

    def _write_table(self, table: MathElement) -> str:
        rows = [[self.write(cell) for cell in row.children] for row in table.children]
        is_equations = table.style.startswith("rl")
        if not self._on_several_lines:
            lines = [(" " if is_equations else ", ").join(cell.rstrip(", ") for cell in row).strip() for row in rows]
            return "; ".join(lines).replace("; =", " =")
        widths = [max(len(row[column]) for row in rows if column < len(row)) for column in range(len(table.style))]
        lines = []
        for row in rows:
            columns = zip(row, widths, table.style, strict=False)
            cells = (cell.rjust(width) if side == "r" else cell.ljust(width) for cell, width, side in columns)
            lines.append((" " if is_equations else "   ").join(cells).rstrip())
        return "\n".join(lines)


def split_scripts(element: MathElement) -> tuple[MathElement, MathElement | None, MathElement | None]:
    """Return a MathML element's base, subscript and superscript, with None for a missing one: x² gives (x, None, 2).

    What is written under or over the base, as in "munder" and "mover", counts likewise.
    """
    base, *scripts = element.children
    below = None if element.tag in ("msup", "mover") else scripts[0]
    above = None if element.tag in ("msub", "munder") else scripts[-1]
    return base, below, above


def _base(element: MathElement) -> MathElement:
    """Return an element without its scripts or limits."""
    return element.children[0] if element.tag.startswith(("msu", "munder")) else element


def _starts_term(element: MathElement) -> bool:
    base = _base(element)
    if base.tag == "mo":
        return base.text in _OPENING or base.text in LARGE_OPERATORS or base.text == "∂"
    return base.tag != "mspace"


def _ends_term(element: MathElement) -> bool:
    base = _base(element)
    return base.text in f"{_CLOSING}!|∞" if base.tag == "mo" else base.tag != "mspace"


def _is_ambiguous_fraction(element: MathElement, before: MathElement | None, after: MathElement | None) -> bool:
    """Return whether an element is a fraction that would have two readings beside its neighbours, as a/b c has."""
    if element.tag != "mfrac" or element.style:
        return False
    return bool((before and (_ends_term(before) or before.text == "/")) or (after and _starts_term(after)))


def _is_spaced(operator: str, before: MathElement | None) -> bool:
    if operator in _SIGNS:
        return before is not None and (_ends_term(before) or before.tag == "mspace" or before.text in ("…", "⋯"))
    return operator in _SPACED_OPERATORS


def _is_one_term(element: MathElement, text: str) -> bool:
    """Return whether an element needs no brackets as part of a fraction: x, 2.5, t₀², (a + b), R(t) or dt."""
    if element.tag == "value":
        return bool(re.fullmatch(r"[\d.]+|\w", text))
    if element.tag == "mrow":
        return bool(re.fullmatch(r"[d∂]\w|\w!|(?:[d∂]?[^\W\d][′″]?)?\([^()]*\)", text))
    return element.tag != "mfrac" and "^" not in text.partition("(")[0]


def _beside(left: str, right: str) -> str:
    """Join two texts. If the right one has several lines, they all start in the column where its first does."""
    return left + right.replace("\n", "\n" + " " * len(left.rpartition("\n")[2]))


def _spell_in_ascii(character: str) -> str:
    """Return a symbol as it is typed, or else by its name: "≤" is "<=", "ψ" is "psi", and "∪" is "union"."""
    if character in _ASCII_SYMBOLS:
        return _ASCII_SYMBOLS[character]
    plain = unicodedata.normalize("NFKD", character)[0]
    if plain.isascii():
        return plain
    name = unicodedata.name(plain, "?").lower()
    if name.startswith("greek"):
        letter = name.removesuffix(" symbol").split()[-1]
        return letter.title() if plain.isupper() else letter
    return name.replace(" ", "-")
