"""How scores and tables are written in the class report and in feedback."""

from pathlib import Path

PROBLEM = """format: 2
id: pumps
title: Pumps
statement: |
  Both units are needed.

  | Unit | MTTF |
  | --- | --: |
  | Pump | 1500 |
parts:
  - {id: a, ask: Find the MTTF., answer: "1500", unit: number}
"""


def test_feedback_keeps_a_table(cli, write):
    write("bank/pumps.yaml", PROBLEM)
    write("hw.yaml", "title: H\nproblems: [pumps]\n")
    write("answers.csv", "student,pumps.a\ns1,1500\n")
    cli("grade", "hw.yaml", "answers.csv", "--bank", "bank")
    lines = Path("hw-marks/feedback/s1.txt").read_text(encoding="utf-8").splitlines()
    assert {"Both units are needed.", "  Unit  MTTF", "  Pump  1500"} <= set(lines)


def test_feedback_keeps_a_table_in_a_question(cli, write):
    ask = r'"Which lasts longer?\n\n| Unit | MTTF |\n| --- | --- |\n| Fan | 900 |"'
    parts = f"[{{id: a, ask: {ask}, answer: 9}}]"
    write("bank/fans.yaml", f"format: 2\nid: fans\ntitle: Fans\nstatement: Fans.\nparts: {parts}\n")
    write("hw.yaml", "title: H\nproblems: [fans]\n")
    write("answers.csv", "student,fans.a\ns1,8\n")
    cli("grade", "hw.yaml", "answers.csv", "--bank", "bank")
    lines = Path("hw-marks/feedback/s1.txt").read_text(encoding="utf-8").splitlines()
    assert ["Fan", "900"] in map(str.split, lines)


def test_the_mean_of_two_scores_is_written_as_their_median(cli, write):
    write("bank/pumps.yaml", PROBLEM)
    write("hw.yaml", "title: H\nproblems: [{id: pumps, points: 12.5}]\n")
    write("answers.csv", "student,pumps.a\ns1,1500\ns2,7\n")
    cli("grade", "hw.yaml", "answers.csv", "--bank", "bank")
    assert "Mean 6.25, median 6.25" in Path("hw-marks/report.html").read_text(encoding="utf-8")


def test_the_mean_of_a_small_total_has_two_decimals(cli, write):
    write("hw.yaml", "title: H\nproblems: [cfr-3.a]\n")
    answers = write("answers.csv", "student,cfr-3.a\ns1,1/130\ns2,1/130\ns3,5\n")
    assert "Mean 0.67 of 1." in " ".join(cli("grade", "hw.yaml", answers).split())
    term = write("term.yaml", "title: T\npoints: 4\nassignments: [hw.yaml]\n")
    assert "Mean 2.67 of 4." in cli("term", term)
