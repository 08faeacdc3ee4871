"""Whatever a release offered is still offered. Each .txt file here was written by that release."""

import runpy
from pathlib import Path

import pytest

HERE = Path(__file__).parent
SURFACE = runpy.run_path(HERE / "surface.py")


@pytest.mark.parametrize("kind", SURFACE["KINDS"], ids=lambda kind: kind.__name__)
def test_nothing_that_was_released_is_gone_or_changed(home, kind):
    SURFACE["lay_out"]()
    rows = [line.split("\t") for file in HERE.glob("*.txt") for line in file.read_text(encoding="utf-8").splitlines()]
    released = {fact for name, fact in rows if name == kind.__name__}
    assert released
    assert sorted(released - set(kind())) == []
