import pytest


@pytest.fixture
def grade(cli, write):
    """Marks a sheet against cfr-3, whose answers are 1/130, 0.926 and 13.7."""

    def grade(sheet, *args, name="answers.csv", settings="", code=0):
        write("hw.yaml", f"title: HW\nproblems: [cfr-3]\n{settings}\n")
        if sheet is not None:
            write(name, sheet)
        outcome = cli("grade", "hw.yaml", name, "--json", *args, code=code)
        if code == 0:
            outcome["scores"] = {student["id"]: student["score"] for student in outcome["students"]}
            outcome["kinds"] = sorted(query["kind"] for query in outcome["review"])
        return outcome

    return grade
