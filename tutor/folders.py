"""Where things are kept. TUTOR_HOME moves both progress and cache."""

import os
from pathlib import Path

_APPLICATION = "reliability-tutor"
PACKAGE = Path(__file__).parent


def data_folder() -> Path:
    if home := os.environ.get("TUTOR_HOME"):
        return Path(home)
    import platformdirs

    return platformdirs.user_data_path(_APPLICATION, appauthor=False)


def cache_folder() -> Path:
    if home := os.environ.get("TUTOR_HOME"):
        return Path(home, "cache")
    import platformdirs

    return platformdirs.user_cache_path(_APPLICATION, appauthor=False)


def builtin_bank() -> Path:
    """Inside the package when installed, and beside it in a checkout."""
    shipped = PACKAGE / "problem_bank"
    return shipped if shipped.is_dir() else PACKAGE.parent / "problem_bank"
