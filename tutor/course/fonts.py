"""Warns of the names and titles that a PDF gets wrong for want of a font."""

from collections.abc import Iterable

from tutor.course.phrases import some


def font_warnings(texts: Iterable[str], otherwise: str = "use --format html") -> list[str]:
    from tutor.render.pdf import without_font

    wrong = without_font(dict.fromkeys(texts))
    if not wrong:
        return []
    return [
        f"No font on this computer suits {some(wrong, 20)}, so the PDF has boxes or unjoined letters there. "
        f"Install the Noto font for that script, or {otherwise}."
    ]
