"""A JSON Schema for editors, which accepts the same shorthands as the loader."""

from typing import Any

from msgspec import inspect

from tutor.bank.schema import FORMAT, Catalogue, ProblemSpec

# An editor's YAML reader takes 1e-6 or 2% for text, and 007 or no for a number or a boolean.
_NUMBER = {"type": ["number", "string"], "pattern": r"^[+-]?[0-9_.]+([eE][+-]?[0-9]+)? ?%?$"}
_SCALARS: dict[type, dict[str, Any]] = {
    inspect.StrType: {"type": ["string", "number", "boolean"]},
    inspect.DecimalType: _NUMBER,
    inspect.IntType: {"type": "integer"},
    inspect.BoolType: {"type": "boolean"},
    inspect.NoneType: {"type": "null"},
}


def json_schema() -> dict[str, Any]:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"reliability-tutor problem bank, format {FORMAT}",
        "anyOf": [_schema(inspect.type_info(spec)) for spec in (ProblemSpec, Catalogue)],
    }


def _schema(kind: Any) -> dict[str, Any]:
    if isinstance(kind, inspect.UnionType):
        return {"anyOf": [_schema(each) for each in kind.types]}
    if isinstance(kind, inspect.VarTupleType):
        item = _schema(kind.item_type)
        return {"anyOf": [{"type": "array", "items": item}, item]}
    if isinstance(kind, inspect.DictType):
        keys = {"propertyNames": _schema(kind.key_type)}
        return {"type": "object", "additionalProperties": _schema(kind.value_type), **keys}
    if isinstance(kind, inspect.LiteralType):
        return {"enum": list(kind.values)}
    return _struct(kind) if isinstance(kind, inspect.StructType) else _SCALARS[type(kind)]


def _struct(kind: Any) -> dict[str, Any]:
    properties = {field.encode_name: _schema(field.type) for field in kind.fields}
    full = {
        "type": "object",
        "description": kind.cls.__doc__,
        "properties": properties,
        "required": [field.encode_name for field in kind.fields if field.required],
        "additionalProperties": False,
    }
    return {"anyOf": [full, properties[kind.cls.shorthand]]} if kind.cls.shorthand else full
