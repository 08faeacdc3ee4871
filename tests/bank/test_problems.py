"""The built-in bank. references.tsv holds values that were computed independently of the solver."""

import csv
from functools import cache
from pathlib import Path

import pytest

import tutor
from tutor.audit.run import audit_bank
from tutor.bank.variant import Variant
from tutor.grading.errata import listed_errata
from tutor.solutions.hints import list_hints

with Path(__file__).with_name("references.tsv").open(encoding="utf-8") as file:
    REFERENCES = [tuple(row) for row in csv.reader(file, delimiter="\t")][1:]
SOURCES = ["concepts", "ch52", "cfr", "sec3", "notes", "own"]
solve_once = cache(tutor.solve)


@pytest.mark.parametrize(("problem", "part", "unit", "value"), REFERENCES)
def test_references(problem, part, unit, value):
    solved = solve_once(problem)
    assert solved.units[part] == unit
    assert tutor.grade(problem, part, value).verdict == "correct"
    if unit not in ("formula", "choice"):
        assert solved.values[part] == pytest.approx(float(value), rel=1e-10)


def test_every_part_of_the_texts_has_a_reference(bank):
    parts = {(e.id, part) for e in bank.entries.values() if e.source != "own" for part in e.parts}
    assert parts == {row[:2] for row in REFERENCES}


@pytest.mark.parametrize("source", SOURCES)
def test_the_audit_is_clean(bank, source):
    """This also fails on a misprint with no erratum, and the reverse. CI also tries fresh numbers."""
    findings = audit_bank(bank, [entry.id for entry in bank.select(sources=[source])], seeds=0)
    assert [finding for finding in findings if finding.level != "misprint"] == []


def test_the_errata_that_change_an_answer(bank):
    changing = {f"{flag.problem}.{flag.part}" for flag in listed_errata(bank) if flag.changes_answer}
    assert changing == {
        *("ch52-2.b", "ch52-mtbf.a", "ch52-allocation.a", "ch52-7.e", "cfr-4.c", "cfr-4.d", "cfr-5.e"),
        *(f"ch52-8.{part}" for part in "abcd"),
    }


def test_erratum_ids_are_unique_and_the_theory_is_machine_checked(bank):
    ids = [flag.id for flag in listed_errata(bank)]
    assert len(ids) == len(set(ids))
    assert len(bank.theory_errata) == 15
    assert all(erratum.check for erratum in bank.theory_errata)


def test_every_problem_is_ready_to_teach(bank):
    assert len(bank.select(sources=["own"])) >= 30
    for id in bank:
        problem = bank.problem(id)
        assert problem.spec.topics, id
        assert all(bank.topics[topic] != topic for topic in problem.spec.topics), id
        assert problem.has_variants or not problem.spec.params, id
        for solved in Variant(problem).parts:
            assert solved.part.spec.idea, (id, solved.id)
            assert len(list_hints(solved)) >= 2, (id, solved.id)
