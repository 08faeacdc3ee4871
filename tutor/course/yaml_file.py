"""Reads one YAML file of an instructor's into its schema."""

from pathlib import Path
from typing import TypeVar

from tutor.bank.contents import MAX_FILE_BYTES
from tutor.bank.convert import Converter
from tutor.bank.schema import Spec
from tutor.bank.validate import Validator
from tutor.bank.yaml_nodes import YamlNode, documents
from tutor.course.review import Kind, Query
from tutor.errors import TutorError
from tutor.files import decode_any, read_bytes

_Spec = TypeVar("_Spec", bound=Spec)


def read_yaml(path: Path, spec: type[_Spec], version: int) -> tuple[_Spec, Validator, list[Query]]:
    """The file's content, a validator that knows each value's line, and any doubts about the encoding."""
    text, notes = decode_any(read_bytes(path, MAX_FILE_BYTES))
    first, *others = documents(text, str(path)) or [YamlNode(1, "mapping")]
    if others:
        raise TutorError(f'{path}:{others[0].line}: a second document starts here. Remove the "---" above it.')
    converter = Converter(str(path))
    result = converter.convert(first, spec, version)
    if result is None or converter.errors:
        raise TutorError("\n".join(converter.errors))
    return result, Validator(converter.where), [Query(Kind.FILE, note, str(path)) for note in notes]


def require_valid(validator: Validator) -> None:
    if validator.errors:
        raise TutorError("\n".join(validator.errors))
