"""The page's size, first paint and verdicts, and the terminal's verdicts."""

import gzip
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import tutor
from tutor.bank.variant import Variant
from tutor.folders import cache_folder
from tutor.practice.ahead import near_miss

sys.path.append(str(Path(__file__).parents[1] / "tools"))
from chromium import READY, launched, served

TUTOR = [sys.executable, "-m", "tutor"]
READING = 2.0  # seconds over a new problem: far less than any student takes
TYPING = 0.1  # and over each answer
WATCH = """new MutationObserver(() => {
  if (document.querySelector("#statement h1")) window.readable ??= performance.now();
  if (document.querySelector("body[data-state=ready]")) window.ready ??= performance.now();
}).observe(document, { subtree: true, childList: true, attributes: true });"""
ANSWER = """(text) => new Promise((resolve) => {
  const start = performance.now();
  new MutationObserver((_, observer) => {
    observer.disconnect();
    document.body.offsetHeight;
    resolve((performance.now() - start) / 1000);
  }).observe(document.getElementById("log"), { childList: true });
  document.getElementById("answer").value = text;
  document.getElementById("form").requestSubmit();
})"""


class Row(NamedTuple):
    what: str
    figure: str
    value: float
    unit: str
    limit: float


def percentile(seconds: list[float], share: float) -> float:
    return sorted(seconds)[min(len(seconds) - 1, int(share * len(seconds)))]


def scripts() -> Iterator[tuple[str, list[str]]]:
    """For every problem, what to type: for each part, a wrong answer, a near one, and the right one."""
    bank = tutor.load_bank()
    for id in bank:
        lines = []
        for solved in Variant(bank.problem(id), cached=True).parts:
            for text in (
                near_miss(solved, 0.6),
                near_miss(solved, 0.96),
                solved.reference.choice or near_miss(solved, 1),
            ):
                lines.append(text)
                if tutor.grade(id, solved.id, text).verdict.is_right:
                    break
            else:
                lines.append("skip")
        yield id, lines


def page_rows(folder: Path) -> Iterator[Row]:
    subprocess.run([*TUTOR, "export", "site", "-o", folder / "site"], check=True, stdout=subprocess.DEVNULL)
    size = sum(len(gzip.compress(path.read_bytes())) for path in (folder / "site").iterdir()) / 1e6
    yield Row("The site, gzipped", f"{size:.2f} MB", size, "MB", 9)
    with served(folder / "site") as address, launched() as browser:
        page = browser.new_page()
        page.add_init_script(WATCH)
        page.goto(f"{address}#ch52-2")
        page.wait_for_selector(READY, timeout=120_000)
        paint = "performance.getEntriesByName('first-contentful-paint')[0].startTime"
        readable, ready = page.evaluate(f"[Math.max(readable, {paint}) / 1000, ready / 1000]")
        figure = f"{readable:.2f} s (the marker: {ready:.1f} s)"
        yield Row("A problem is readable in the page", figure, readable / ready, "of that", 0.5)
        seconds = []
        for id, lines in scripts():
            page.evaluate("route => { location.hash = route; }", f"{id}/textbook")
            page.wait_for_selector(f"h1 small:text-is('{id}')")
            time.sleep(READING)
            for line in lines:
                seconds.append(page.evaluate(ANSWER, line))
                time.sleep(TYPING)
    slow = percentile(seconds, 0.95)
    figure = f"{1000 * slow:.0f} ms (median {1000 * percentile(seconds, 0.5):.0f} ms, of {len(seconds)})"
    yield Row("A verdict in the page, 95th percentile", figure, 1000 * slow, "ms", 50)


def terminal_verdicts(folder: Path) -> tuple[str, float]:
    """From Enter to the verdict, in one quiz of every problem. The cache has each problem's calculus."""
    planned, seconds = list(scripts()), []
    command = [*TUTOR, "quiz", "--textbook", *(id for id, _ in planned)]
    shutil.copytree(cache_folder(), folder / "student" / "cache", ignore=shutil.ignore_patterns("runtime"))
    environment = os.environ | {"TUTOR_HOME": str(folder / "student")}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, bufsize=0) as quiz:

        def prompt() -> float:
            """Waits for it, and says when the verdict came."""
            seen, came = b"", None
            while not seen.endswith(b"\n> ") and (chunk := quiz.stdout.read(65536)):
                seen += chunk
                came = came or (time.perf_counter() if seen.count(b"\n") > 1 else None)  # past the echoed line
            return came or time.perf_counter()

        prompt()
        for _, lines in planned:
            time.sleep(READING)
            for line in lines:
                time.sleep(TYPING)
                start = time.perf_counter()
                quiz.stdin.write(f"{line}\n".encode())
                seconds.append(prompt() - start)
    slow = percentile(seconds, 0.99)
    figure = f"{slow:.3f} s (median {percentile(seconds, 0.5):.3f} s, of {len(seconds)})"
    return figure, slow
