"""Finds the files of a bank's lessons. `tutor.lessons` reads them, and only when one is asked for."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

LESSONS_FOLDER = "lessons"  # directly inside a bank's folder
GLOSSARY_FILE = "glossary.yaml"  # inside the folder of lessons
QUESTIONS_SUFFIX = ".questions.yaml"  # after a topic's key, for the file of its common questions, in that folder too

_FRONT_MATTER_START = b"---"
_OPENING_BYTES = 8  # enough for a byte-order mark and "---", even in UTF-16


def find_lesson_files(folders: Iterable[Path]) -> dict[str, Path]:
    """Return the path of each lesson in these folders of problems, by topic: "weibull" for FOLDER/lessons/weibull.md.

    A later folder's file replaces an earlier one's. A Markdown file with no front matter, such as a README, is skipped.
    """
    files = (file for folder in folders for file in sorted((folder / LESSONS_FOLDER).glob("[!.]*.md")))
    return {file.stem: file for file in files if _has_front_matter(file)}


def find_question_files(folders: Iterable[Path]) -> dict[str, list[Path]]:
    """Return the paths of the common questions in these folders of problems, by topic, in the order of the folders."""
    found: dict[str, list[Path]] = {}
    for folder in folders:
        for file in sorted((folder / LESSONS_FOLDER).glob(f"[!.]*{QUESTIONS_SUFFIX}")):
            found.setdefault(file.name.removesuffix(QUESTIONS_SUFFIX), []).append(file)
    return found


def is_lesson_yaml(folder_name: str, file_name: str) -> bool:
    """Return whether a YAML file, in a folder of this name, is a glossary or common questions, and not problems."""
    return folder_name == LESSONS_FOLDER and (file_name == GLOSSARY_FILE or file_name.endswith(QUESTIONS_SUFFIX))


def has_lesson_file(folders: Iterable[Path], topic: str) -> bool:
    """Return whether any of these folders has a lesson on the topic: a file lessons/TOPIC.md with front matter."""
    files = (folder / LESSONS_FOLDER / f"{topic}.md" for folder in folders)
    return any(file.stem == topic and _has_front_matter(file) for file in files)


def _has_front_matter(file: Path) -> bool:
    with suppress(OSError):
        if file.is_file():
            with file.open("rb") as stream:
                return _FRONT_MATTER_START in stream.read(_OPENING_BYTES).replace(b"\0", b"")
    return False
