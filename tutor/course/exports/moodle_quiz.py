"""A Moodle quiz of answer boxes. Each accepts anything, and so passes the text on unchanged for marking here."""

import base64
from collections.abc import Iterator
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from tutor.bank.problem import PartKind
from tutor.bank.template import Rich
from tutor.bank.variant import Variant
from tutor.course.assignment import Assignment, Task
from tutor.course.gradebook import points
from tutor.errors import printable
from tutor.render import pages
from tutor.render.markdown import latex
from tutor.render.pictures import diagram
from tutor.render.pictures.systems import drawings


def quiz_xml(assignment: Assignment, own_numbers: bool) -> bytes:
    """Where students have their own numbers the boxes refer to the worksheet, and otherwise they ask the questions."""
    quiz = Element("quiz")
    category = printable(assignment.spec.title).replace("/", "//")
    _text(SubElement(quiz, "question", type="category"), "category", f"$course$/top/Answer boxes/{category}")
    digits = len(str(len(assignment.tasks)))
    for number, task in enumerate(assignment.tasks.values(), 1):
        label = f"{task.part.problem.id} ({task.part.id})"
        question = SubElement(quiz, "question", type="shortanswer")
        _text(question, "name", f"{number:0{digits}}. {label}")  # so that they sort in order
        pictures = {} if own_numbers else _pictures(task)
        # The responses report shows this text, and marking finds the part by how it begins.
        paragraphs = [
            f"<p><b>{escape(label)}</b>: {_html((task.part.problem.title,))}</p>",
            *_asked(task, own_numbers, pictures),
        ]
        body = _text(question, "questiontext", "\n".join(paragraphs), format="html")
        for name, svg in pictures.items():
            SubElement(body, "file", name=name, path="/", encoding="base64").text = base64.b64encode(svg).decode()
        for tag, value in {"defaultgrade": points(task.points), "penalty": 0, "usecase": 0}.items():
            SubElement(question, tag).text = str(value)
        answer = _text(question, "answer", "*", fraction="100", format="plain_text")
        _text(answer, "feedback", "Received. It will be marked later.", format="html")
    indent(quiz)
    xml: bytes = tostring(quiz, encoding="UTF-8", xml_declaration=True)
    return xml + b"\n"


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def _pictures(task: Task) -> dict[str, bytes]:
    layouts = [drawing.layout(True) for drawing in drawings(Variant(task.part.problem))]
    return {f"diagram-{n}.svg": diagram.as_svg(layout).encode() for n, layout in enumerate(layouts, 1)}


def _asked(task: Task, own_numbers: bool, pictures: dict[str, bytes]) -> Iterator[str]:
    variant = Variant(task.part.problem)
    if own_numbers:
        yield "<p>Answer this part with the numbers on your own worksheet.</p>"
    else:
        yield f"<p>{_html(variant.text(variant.problem.spec.statement))}</p>"
        yield from (f'<p><img src="@@PLUGINFILE@@/{name}" alt="Block diagram"></p>' for name in pictures)
        yield f"<p>{_html(variant.text(task.part.spec.ask))}</p>"
        if task.part.kind is PartKind.CHOICE:
            yield f"<ol>{''.join(f'<li>{_html((option,))}</li>' for option in task.part.choices)}</ol>"
    yield f"<p>Your answer: {_html(pages.wanted(task.part, task.rules.tolerance))}.</p>"


def _html(text: Rich) -> str:
    return "".join(escape(printable(piece) if isinstance(piece, str) else rf"\({latex(piece)}\)") for piece in text)
