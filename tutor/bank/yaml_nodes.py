"""YAML as plain data with line numbers. Every scalar stays text until a schema says what it is."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from tutor.errors import TutorError, printable, quoted

MAX_NODES = 100_000  # with aliases written out
MAX_DEPTH = 20
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)  # only its parser is used: it constructs nothing
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "seq", "map"))}


@dataclass
class YamlNode:
    line: int
    shape: str  # "scalar", "null", "list" or "mapping"
    text: str = ""
    items: list[YamlNode] = field(default_factory=list)  # for a mapping, keys and values in turn
    size: int = 1

    def pairs(self) -> list[tuple[YamlNode, YamlNode]]:
        """The mapping's entries, with those merged in by "<<" first unless they are overridden."""
        own = list(zip(self.items[::2], self.items[1::2], strict=True))
        merged = {
            key.text: (key, value)
            for marker, sources in own
            if marker.text == "<<"
            for source in reversed(sources.items if sources.shape == "list" else [sources])
            if source.shape == "mapping"
            for key, value in source.pairs()
        }
        keys = {key.text for key, _ in own}
        return [*(pair for text, pair in merged.items() if text not in keys), *(p for p in own if p[0].text != "<<")]

    def get(self, key: str) -> YamlNode | None:
        return (
            next((value for name, value in self.pairs() if name.text == key), None) if self.shape == "mapping" else None
        )


def documents(text: str, name: str) -> list[YamlNode]:
    """The file's documents, without the empty ones."""
    try:
        events: Iterator[Any] = yaml.parse(text, _LOADER)
        reader = _Reader(events, name)
        found = [reader.node(next(events), 0) for event in events if isinstance(event, yaml.DocumentStartEvent)]
    except yaml.MarkedYAMLError as error:
        raise TutorError(_syntax_error(error, text, name)) from None
    except yaml.YAMLError as error:
        line = text.encode()[: getattr(error, "position", 0)].count(b"\n") + 1
        raise TutorError(f"{name}:{line}: there is a control character here. Remove it.") from None
    return [node for node in found if node.shape != "null"]


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str) -> str:
    mark = error.problem_mark or error.context_mark
    lines = text.splitlines() or [""]
    index = min(mark.line if mark else 0, len(lines) - 1)
    if "\t" in lines[index][: len(lines[index]) - len(lines[index].lstrip()) + 1]:
        remedy = "Indent with spaces, not tabs."
    elif "\xa0" in "".join(lines[max(0, index - 1) : index + 1]):
        remedy = "Replace the no-break spaces here with ordinary ones."
    else:
        remedy = 'Check the indentation, and put quotes around text that starts with "{" or holds ": ".'
    opened = error.context_mark
    start = f" (in what starts on line {opened.line + 1})" if opened and opened.line != index else ""
    return f"{name}:{index + 1}: this is not valid YAML: {printable(error.problem or '')}{start}. {remedy}"


class _Reader:
    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events, self.name = events, name
        self.anchors: dict[str, YamlNode] = {}
        self.count = 0

    def node(self, event: Any, depth: int) -> YamlNode:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise TutorError(f"{self.name}:{line}: nothing above is marked &{printable(str(event.anchor))}.")
            return self.counted(self.anchors[event.anchor], line)
        if event.tag not in _PLAIN_TAGS:
            raise TutorError(f"{self.name}:{line}: the tag {quoted(event.tag)} is not allowed: these files are data.")
        if depth > MAX_DEPTH:
            raise TutorError(f"{self.name}:{line}: this is nested too deeply: the limit is {MAX_DEPTH}.")
        if isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value in ("", "~", "null")
            node = self.counted(YamlNode(line, "null" if empty else "scalar", event.value), line)
        else:
            node = YamlNode(line, "list" if isinstance(event, yaml.SequenceStartEvent) else "mapping")
            self.counted(node, line)
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                node.items.append(self.node(inner, depth + 1))
            node.size += sum(item.size for item in node.items)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def counted(self, node: YamlNode, line: int) -> YamlNode:
        node.size = max(node.size, len(node.text) // 100)
        self.count += node.size
        if self.count > MAX_NODES:
            raise TutorError(f"{self.name}:{line}: with its aliases written out, this has over {MAX_NODES:,} values.")
        return node
