"""A folder's YAML files, checked and packed into the form that is cached."""

from collections.abc import Mapping

import msgspec

from tutor.bank.contents import Contents, Entry
from tutor.bank.convert import Converter
from tutor.bank.problem import Problem
from tutor.bank.schema import FORMAT, Catalogue, ProblemSpec
from tutor.bank.validate import Validator
from tutor.bank.yaml_nodes import YamlNode, documents
from tutor.errors import TutorError
from tutor.files import decode


def compile_files(files: Mapping[str, bytes]) -> Contents:
    contents = Contents([], [], [])
    for name, data in files.items():
        try:
            for node in documents(decode(data, name), name):
                _add(contents, node, Converter(name))
        except TutorError as error:
            contents.errors.append(str(error))
    return contents


def _add(contents: Contents, node: YamlNode, converter: Converter) -> None:
    if (node.get("problems") or node.get("assignments")) and not node.get("parts"):  # an assignment or a term
        return
    validator = Validator(converter.where)
    if node.shape == "mapping" and all(key.text in Catalogue.__struct_fields__ for key, _ in node.pairs()):
        if catalogue := converter.convert(node, Catalogue, FORMAT):
            for index, erratum in enumerate(catalogue.errata):
                validator.erratum(erratum, None, "errata", index)
            if not validator.errors:
                contents.catalogues.append(catalogue)
    elif spec := converter.convert(node, ProblemSpec, FORMAT):
        validator.problem(Problem(spec))
        if not converter.errors and not validator.errors:
            contents.entries.append(_entry(spec, converter))
    contents.errors.extend(converter.errors + validator.errors)


def _entry(spec: ProblemSpec, converter: Converter) -> Entry:
    return Entry(
        id=spec.id,
        title=" ".join(spec.title.split()),
        source=spec.source.text if spec.source else "",
        topics=spec.topics,
        difficulty=spec.difficulty,
        parts=tuple(part.id for part in spec.parts),
        origin=converter.where(("id",)),
        packed=msgspec.json.encode(spec),
    )
