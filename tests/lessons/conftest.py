import pytest


@pytest.fixture
def ask(cli):
    def ask(problem, line, *options):
        shown = cli("quiz", problem, "--textbook", *options, input=f"{line}\n")
        return " ".join(shown.partition(f"> {line}")[2].split())

    return ask
