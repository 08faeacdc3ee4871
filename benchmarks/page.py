"""Measures the practice page's size and start-up time, and how long a verdict takes there and in the terminal."""

import gzip
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator
from datetime import datetime, timezone
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser

from tutor.bank.loading import open_bank
from tutor.folders import cache_folder
from tutor.practice.ahead import near_miss
from tutor.practice.quiz import Quiz
from tutor.practice.record.planner import History, PlannedProblem
from tutor.practice.record.store import Store
from tutor.practice.session import Session

sys.path.append(str(Path(__file__).parents[1] / "tools"))
from chromium import READY_SELECTOR, launch_chromium, serve_folder

TUTOR = [sys.executable, "-m", "tutor"]
READING_TIME = 2.0  # seconds over a new problem: far less than any student takes
TYPING_TIME = 0.1  # and over each answer
# JavaScript that notes when a problem can first be read, and when the Python is ready.
RECORD_START_TIMES = """new MutationObserver(() => {
  if (document.querySelector("#statement h1")) window.readable ??= performance.now();
  if (document.querySelector("body[data-state=ready]")) window.ready ??= performance.now();
}).observe(document, { subtree: true, childList: true, attributes: true });"""
# JavaScript that submits an answer, and returns the seconds until the reply has been laid out.
TIME_ONE_ANSWER = """(text) => new Promise((resolve, reject) => {
  const start = performance.now();
  setTimeout(() => reject(new Error(`No reply to ${text}`)), 60000);
  new MutationObserver((_, observer) => {
    observer.disconnect();
    document.body.offsetHeight; // forces the layout
    resolve((performance.now() - start) / 1000);
  }).observe(document.getElementById("log"), { childList: true });
  // A written answer has a box of several lines.
  (document.querySelector("#form .is-working textarea") ?? document.getElementById("answer")).value = text;
  document.getElementById("form").requestSubmit();
})"""


class Measurement(NamedTuple):
    """One line of the benchmark's report: what was measured, the result, and the limit that it must stay within."""

    what: str
    result: str  # as it is printed
    value: float  # in `unit`, to compare with the limit
    unit: str
    limit: float


def percentile(seconds: list[float], share: float) -> float:
    """Return the time below which this share of the times fall, such as the median for 0.5."""
    return sorted(seconds)[min(len(seconds) - 1, int(share * len(seconds)))]


def plan_answers() -> Iterator[tuple[str, list[str]]]:
    """Yield each problem's id and the lines to type: for each part a wrong answer, a near one, and the right one.

    The lines are tried on a quiz, so that none is left over when a part ends early, as a written one does.
    """
    bank, now = open_bank(), datetime.now(timezone.utc)
    for id in bank.entries:
        store, lines = Store(None, print), []
        quiz = Quiz(Session(bank, store, lambda: now, textbook=True), [PlannedProblem(id)], History(bank, store, now))
        quiz.start()
        while marker := quiz.marker:
            solved = marker.solved
            right = solved.reference.choice or near_miss(solved, 1)
            for text in (near_miss(solved, 0.6), near_miss(solved, 0.96), right, "skip"):
                if quiz.marker is marker:
                    lines.append(text)
                    quiz.send(text)
        yield id, lines


def gzipped_megabytes(files: Iterable[Path]) -> float:
    """Return the total size of these files, each gzipped."""
    return sum(len(gzip.compress(path.read_bytes())) for path in files) / 1e6


def measure_first_download(browser: Browser, address: str, site: Path) -> float:
    """Return the gzipped megabytes that a new student's page asks for, from the home page up to a first verdict.

    That includes the font, although no verdict waits for it. It leaves out the offline copy, which is made later.
    """
    names = set()
    with browser.new_context(service_workers="block") as context:
        context.on("request", lambda request: names.add(request.url.removeprefix(address) or "index.html"))
        page = context.new_page()
        page.goto(address)
        page.get_by_role("link", name="Start practising").click()
        page.wait_for_selector("#dialogue:not([hidden])")
        page.evaluate("location.hash = 'ch52-2'")
        page.wait_for_selector("#form[data-asking^='quiz/ch52-2/']")
        page.fill("#answer", "1/(1 + 0.002t)")
        page.keyboard.press("Enter")
        page.wait_for_selector(".verdict", timeout=120_000)
    return gzipped_megabytes(path for path in site.iterdir() if path.name in names)


def measure_page(folder: Path) -> Iterator[Measurement]:
    """Export the whole site into the folder, answer every problem in Chromium, and yield the measurements."""
    subprocess.run([*TUTOR, "export", "site", "-o", folder / "site"], check=True, stdout=subprocess.DEVNULL)
    with serve_folder(folder / "site") as address, launch_chromium() as browser:
        size = measure_first_download(browser, address, folder / "site")
        result = f"{size:.2f} MB (the whole site: {gzipped_megabytes((folder / 'site').iterdir()):.2f} MB)"
        yield Measurement("Download before the first verdict, gzipped", result, size, "MB", 7)
        page = browser.new_page()
        page.add_init_script(RECORD_START_TIMES)
        page.goto(f"{address}#ch52-2")
        page.wait_for_selector(READY_SELECTOR, timeout=120_000)
        paint = "performance.getEntriesByName('first-contentful-paint')[0].startTime"
        readable, ready = page.evaluate(f"[Math.max(readable, {paint}) / 1000, ready / 1000]")
        result = f"{readable:.2f} s (the marker: {ready:.1f} s)"
        yield Measurement("A problem is readable in the page", result, readable / ready, "of that", 0.5)
        seconds = []
        for id, lines in plan_answers():
            page.evaluate("route => { location.hash = route; }", f"{id}/textbook")
            page.wait_for_selector(f"#form[data-asking^='quiz/{id}/']", state="attached")
            time.sleep(READING_TIME)
            for line in lines:
                seconds.append(page.evaluate(TIME_ONE_ANSWER, line))
                time.sleep(TYPING_TIME)
    slow = percentile(seconds, 0.95)
    result = f"{1000 * slow:.0f} ms (median {1000 * percentile(seconds, 0.5):.0f} ms, of {len(seconds)})"
    yield Measurement("A verdict in the page, 95th percentile", result, 1000 * slow, "ms", 50)


def measure_terminal_verdicts(folder: Path) -> tuple[str, float]:
    """Time each verdict, from Enter, in a terminal quiz of every problem. Return a summary and the 99th percentile.

    The quiz has its home in `folder`, with a copy of the cache, so that no problem's calculus has to be done again.
    """
    planned, seconds = list(plan_answers()), []
    command = [*TUTOR, "quiz", "--textbook", *(id for id, _ in planned)]
    shutil.copytree(cache_folder(), folder / "student" / "cache", ignore=shutil.ignore_patterns("runtime"))
    environment = os.environ | {"TUTOR_HOME": str(folder / "student")}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, bufsize=0) as quiz:

        def wait_for_prompt() -> float:
            """Read the quiz's output up to its next prompt, and return the time at which the verdict appeared."""
            output, verdict_time = b"", None
            while not output.endswith(b"\n> ") and (chunk := quiz.stdout.read(65536)):
                output += chunk
                verdict_time = verdict_time or (
                    time.perf_counter() if output.count(b"\n") > 1 else None
                )  # past the echoed line
            return verdict_time or time.perf_counter()

        wait_for_prompt()
        for _, lines in planned:
            time.sleep(READING_TIME)
            for line in lines:
                time.sleep(TYPING_TIME)
                start = time.perf_counter()
                quiz.stdin.write(f"{line}\n".encode())
                seconds.append(wait_for_prompt() - start)
    slow = percentile(seconds, 0.99)
    result = f"{slow:.3f} s (median {percentile(seconds, 0.5):.3f} s, of {len(seconds)})"
    return result, slow
