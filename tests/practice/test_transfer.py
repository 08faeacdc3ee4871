"""The progress file."""

import json
import shutil
from datetime import datetime, timedelta, timezone
from pathlib import Path

import pytest

START = datetime(2027, 3, 1, 9, tzinfo=timezone.utc)


def record(cli, profile, days=0):
    return cli("progress", "--json", "--profile", profile, now=START + timedelta(days=days))


def carry(cli, source, target):
    cli("progress", "--export", "p.json", "--profile", source)
    return cli("progress", "--import", "p.json", "--profile", target)


def test_a_record_moves_whole_and_only_once(cli):
    cli("quiz", "cfr-1", "ch52-2", "--seed", 5, "--profile", "a", input="solution\nhint\n0.1\n", now=START)
    assert "2 sittings were added" in carry(cli, "a", "b")
    assert "nothing new" in carry(cli, "a", "b")
    assert record(cli, "b", 2) == record(cli, "a", 2)
    assert "seed 5" in cli("quiz", "-n", 1, "--profile", "b", input="")


def test_work_in_two_places_adds_up_to_the_same_as_in_one(cli):
    for profile, day, typed in [("a", 0, "0.958\n"), ("b", 9, "0.5\n0.958\n"), ("a", 20, "solution\n")]:
        for name in (profile, "one"):
            cli("quiz", "cfr-1", "--textbook", "--profile", name, input=typed, now=START + timedelta(days=day))
    carry(cli, "b", "a")
    carry(cli, "a", "b")
    files = []
    for profile in ("a", "b", "one"):
        cli("progress", "--export", "p.json", "--profile", profile)
        files.append(json.loads(Path("p.json").read_bytes()))
    assert files[0] == files[1] == files[2]


def test_a_problem_begun_in_one_place_is_finished_in_the_other(cli):
    cli("quiz", "ch52-2", "--profile", "a", input="1/(1+0.001t)\n", now=START)
    carry(cli, "a", "b")
    cli("quiz", "ch52-2", "--profile", "b", input="0.909\n", now=START + timedelta(hours=1))
    assert "1 sitting was" in carry(cli, "b", "a")
    assert record(cli, "a") == record(cli, "b")


def test_a_file_of_format_1_opens_whole(cli):
    shutil.copy(Path(__file__).with_name("progress_1.json"), "p.json")
    cli("progress", "--import", "p.json")
    got = record(cli, "default", 9)
    assert ([event["answer"] for event in got["events"]], got["due"]) == (["0.958", None, "0.123"], ["cfr-1"])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format":1', '"format":2', "newer version"),
        ("tutor progress", "other", "not a progress file"),
        ("{", "", "not a progress file"),
        ('"score":1.0', '"score":7', "damaged"),
        ('"score":1.0', '"score":null', "damaged"),
        ("stability", "x", "damaged"),
        ("2027", "9999", "damaged"),
        ('"1750"', '"NaN"', "damaged"),
    ],
)
def test_a_bad_file_changes_nothing(cli, write, old, new, message):
    text = Path(__file__).with_name("progress_1.json").read_text(encoding="utf-8")
    assert old in text
    assert message in cli("progress", "--import", write("p.json", text.replace(old, new)), code=2)
    assert record(cli, "default")["events"] == []


def test_an_export_does_not_replace_another_kind_of_file(cli, write):
    assert "not a progress file" in cli("progress", "--export", write("essay.txt", "Mine."), code=2)
    assert Path("essay.txt").read_text(encoding="utf-8") == "Mine."
