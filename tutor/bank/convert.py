"""YAML nodes to schema structs, collecting every error with its line."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache
from typing import Any, TypeVar

from msgspec import inspect

from tutor.bank.schema import Spec
from tutor.bank.yaml_nodes import YamlNode
from tutor.errors import quoted, suggestion

Place = tuple[str | int, ...]  # the keys and indexes that lead to a value
_Spec = TypeVar("_Spec", bound=Spec)
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_NUMBER = re.compile(r"([+-]?(?:\d[\d_]{0,40}\.?\d{0,40}|\.\d{1,40})(?:[eE][+-]?\d{1,2})?) ?(%?)", re.ASCII)
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_SHAPES = {inspect.VarTupleType: "list", inspect.DictType: "mapping", inspect.StructType: "mapping"}
_type_info = cache(inspect.type_info)


class _Invalid(Exception):
    """Already recorded; the value that holds this one cannot be built either."""


class Converter:
    def __init__(self, name: str) -> None:
        self.name = name
        self.errors: list[str] = []
        self.lines: dict[Place, int] = {}

    def convert(self, node: YamlNode, spec: type[_Spec], version: int) -> _Spec | None:
        stated = node.get("format")
        if stated and stated.text.isdecimal() and not 1 <= int(stated.text[:9]) <= version:
            message = (
                f"this is format {stated.text}, and this version reads format {version}. Upgrade reliability-tutor."
            )
            self.errors.append(f"{self.name}:{stated.line}: {message}")
            return None
        try:
            result: _Spec = self._value(node, _type_info(spec), ())
        except _Invalid:
            return None
        return result

    def where(self, place: Place) -> str:
        """File and line of a value, or of the nearest thing that holds it."""
        while place and place not in self.lines:
            place = place[:-1]
        return f"{self.name}:{self.lines.get(place, 1)}"

    def _fail(self, node: YamlNode, message: str) -> _Invalid:
        self.errors.append(f"{self.name}:{node.line}: {message}")
        return _Invalid()

    def _value(self, node: YamlNode, kind: Any, place: Place) -> Any:
        self.lines[place] = node.line
        if isinstance(kind, inspect.UnionType):
            options = [each for each in kind.types if not isinstance(each, inspect.NoneType)]
            kind = next((each for each in options if _SHAPES.get(type(each), "scalar") == node.shape), options[0])
        if isinstance(kind, inspect.StructType):
            return self._struct(node, kind, place)
        if isinstance(kind, inspect.VarTupleType):
            items = node.items if node.shape == "list" else [node]
            return tuple(self._each(self._value, [(item, kind.item_type, (*place, n)) for n, item in enumerate(items)]))
        if isinstance(kind, inspect.DictType):

            def entry(key: YamlNode, value: YamlNode) -> tuple[Any, Any]:
                return self._scalar(key, kind.key_type, place), self._value(value, kind.value_type, (*place, key.text))

            return dict(self._each(entry, self._pairs(node, place)))
        return self._scalar(node, kind, place)

    @staticmethod
    def _each(convert: Callable[..., Any], rows: Sequence[tuple[Any, ...]]) -> list[Any]:
        """Converts them all, so that one error does not hide the next."""
        results = []
        for row in rows:
            try:
                results.append(convert(*row))
            except _Invalid:
                continue
        if len(results) < len(rows):
            raise _Invalid
        return results

    def _pairs(self, node: YamlNode, place: Place) -> list[tuple[YamlNode, YamlNode]]:
        if node.shape != "mapping":
            raise self._fail(node, f'{_subject(place)} must be a mapping, with lines like "name: value".')
        first: dict[str, int] = {}
        for key, _ in node.pairs():
            if key.text in first:
                self._fail(key, f"{quoted(key.text)} is given twice, first on line {first[key.text]}. Keep one.")
            first.setdefault(key.text, key.line)
        return node.pairs()

    def _struct(self, node: YamlNode, kind: Any, place: Place) -> Any:
        fields = {field.encode_name: field for field in kind.fields}
        if node.shape != "mapping" and kind.cls.shorthand:
            pairs = [(YamlNode(node.line, "scalar", kind.cls.shorthand), node)]
        else:
            pairs = self._pairs(node, place)
        meant = set()
        for key, value in pairs:
            if key.text not in fields:
                hint = suggestion(key.text, fields)
                meant |= {name for name in fields if f'"{name}"' in hint}
                if not re.fullmatch(r"[\w-]+", key.text) or (value.shape == "null" and "Did you" not in hint):
                    hint = " Inside {...}, put quotes around text that has a comma."
                self._fail(key, f"{quoted(key.text)} is not a known key.{hint}")
        known = [(fields[key.text], value) for key, value in pairs if key.text in fields and value.shape != "null"]
        given = {field.encode_name for field, _ in known}
        missing = [name for name, field in fields.items() if field.required and name not in given]
        for name in missing:
            if name not in meant:
                self._fail(node, f'"{name}" is missing. Add it.')
        values = self._each(self._value, [(value, field.type, (*place, field.encode_name)) for field, value in known])
        if missing:
            raise _Invalid
        try:
            return kind.cls(**{field.name: value for (field, _), value in zip(known, values, strict=True)})
        except ValueError as error:
            raise self._fail(node, f"{error}.") from None

    def _scalar(self, node: YamlNode, kind: Any, place: Place) -> Any:
        subject, text = _subject(place), node.text.strip()
        if node.shape == "null":
            raise self._fail(node, f"{subject} has no value. Give one.")
        if node.shape != "scalar":
            raise self._fail(node, f'{subject} must be one value. Put quotes around text that starts with "{{" or "[".')
        if isinstance(kind, inspect.StrType):
            if _CONTROL.search(text):
                raise self._fail(node, f'{subject} holds a control character. In "..." a backslash must be doubled.')
            return text
        if isinstance(kind, inspect.LiteralType):
            if text in kind.values:
                return text
            raise self._fail(
                node, f"{quoted(text)} is not allowed in {subject}.{suggestion(text, map(str, kind.values))}"
            )
        if isinstance(kind, inspect.BoolType):
            if text.lower() in _BOOLEANS:
                return _BOOLEANS[text.lower()]
            raise self._fail(node, f"{subject} must be true or false, not {quoted(text)}.")
        match = _NUMBER.fullmatch(text)
        if not match:
            raise self._fail(node, f"{subject} must be a number such as 0.25 or 1e-6, not {quoted(text)}.")
        value = Decimal(match[1].replace("_", "")).scaleb(-2 if match[2] else 0)
        if not isinstance(kind, inspect.IntType):
            return value
        if value != value.to_integral_value():
            raise self._fail(node, f"{subject} must be a whole number, not {text}.")
        return int(value)


def _subject(place: Place) -> str:
    return next((quoted(key) for key in reversed(place) if isinstance(key, str)), "the file")
