"""Fuzzes the grader with atheris: no text may raise, be slow, or put control characters in the feedback.

pip install atheris && python tools/fuzz.py -max_total_time=600 -timeout=5
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["tutor.maths", "tutor.grading"]):
    import tutor.api

PARTS = [
    ("concepts-2", "a"),
    ("concepts-2", "b"),
    ("concepts-2", "c"),
    ("ch52-8", "a"),
    ("ch52-1", "a"),
    ("ch52-7", "e"),
    ("own-units-needed", "a"),
]
CARRIED = [("ch52-8", "c", "1e-3"), ("concepts-2", "d", "7")]


def try_one(data: bytes) -> None:
    text = data.decode(errors="ignore")
    for problem, part in PARTS:
        result = tutor.grade(problem, part, text)
        assert (result.feedback + (result.read_as or "")).isprintable(), result
    for problem, part, answer in CARRIED:
        tutor.grade(problem, part, answer, earlier={"a": text})


if __name__ == "__main__":
    corpus = Path(tempfile.mkdtemp())
    cases = Path(__file__).parents[1] / "tests" / "grading" / "blind_answers.tsv"
    for number, row in enumerate(cases.read_text(encoding="utf-8").splitlines()):
        (corpus / str(number)).write_text(row.split("\t")[2], encoding="utf-8")
        try_one(row.split("\t")[2].encode())
    atheris.Setup([*sys.argv, str(corpus), f"-artifact_prefix={corpus}/"], try_one)
    atheris.Fuzz()
