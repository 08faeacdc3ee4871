"""The file formats of a document. A new one is a module with `files`, and a row here."""

from importlib import import_module
from pathlib import Path

from tutor.render.document import Document

FORMATS = {"pdf": "pdf", "html": "html", "md": "markdown"}  # ending: module, imported only when used


def rendered(document: Document, format: str, path: Path) -> dict[Path, bytes]:
    """The document at `path`, and any pictures that it keeps beside itself."""
    files: dict[str, bytes] = import_module(f"tutor.render.{FORMATS[format]}").files(document, path.stem)
    return {path if name == f"{path.stem}.{format}" else path.parent / name: data for name, data in files.items()}
