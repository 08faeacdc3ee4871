"""Short sessions of practice and homework in Firefox and WebKit (Safari's engine), from a folder and a single file."""

import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.common.utils import free_port, is_connectable

PATIENCE = 180  # seconds, for a busy machine
ANSWER = """
const box = document.getElementById("answer");
box.value = arguments[0];
box.dispatchEvent(new Event("input", { bubbles: true }));
document.getElementById("submit").click();
"""
FILL = """
const box = document.querySelector(arguments[0]);
box.value = arguments[1];
box.dispatchEvent(new Event("input", { bubbles: true }));
"""
CLICK = "document.querySelector(arguments[0]).click()"
# The drivers cannot fetch a download, so its link is made to put the file's name and text in the page instead.
SAVE = """
document.body.insertAdjacentHTML("beforeend", '<pre id="saved"></pre>');
const makeAddress = URL.createObjectURL, blobs = new Map();
URL.createObjectURL = (blob) => { const address = makeAddress(blob); blobs.set(address, blob); return address; };
HTMLAnchorElement.prototype.click = async function () {
  document.getElementById("saved").textContent = `${this.download}: ${await blobs.get(this.href).text()}`;
};
document.getElementById("save").click();
"""
READ = "return document.querySelector(arguments[0])?.textContent ?? ''"


def require(*programs):
    """Return the path of the first of these programs that is installed."""
    return next(filter(None, map(shutil.which, programs)), None) or pytest.fail(
        f"{programs[0]} is needed. docs/site.md says what to install."
    )


def wait_until(condition, describe):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, describe()
        time.sleep(0.2)


@contextmanager
def firefox():
    """Yield functions that open an address, reload, and run a script. No host's name can be looked up."""
    from marionette_driver.marionette import Marionette  # here, so that no other test depends on its many imports

    options = {"headless": True, "port": free_port(), "prefs": {"network.dns.disabled": True}}
    client = Marionette(bin=require("firefox-esr", "firefox"), gecko_log=os.devnull, **options)
    try:
        client.start_session()
        yield (
            client.navigate,
            client.refresh,
            lambda script, *values: client.execute_script(script, values, sandbox=None),
        )
    finally:
        client.cleanup()


@contextmanager
def webkit():
    """Yield the same functions for WebKitGTK, which has no headless mode and so gets a display of its own."""
    port = free_port()
    command = [require("xvfb-run"), "-a", require("dbus-run-session"), "--", require("WebKitWebDriver")]
    with subprocess.Popen([*command, f"--port={port}"], start_new_session=True) as server:
        try:
            wait_until(lambda: is_connectable(port, "127.0.0.1"), lambda: "WebKitWebDriver did not start.")
            options = webdriver.WebKitGTKOptions()
            options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser")))
            options.add_argument("--automation")
            with webdriver.Remote(f"http://127.0.0.1:{port}", options=options) as driver:
                yield driver.get, driver.refresh, driver.execute_script
        finally:
            os.killpg(server.pid, signal.SIGTERM)


@pytest.fixture(scope="module")
def single_file(export, tmp_path_factory):
    path = tmp_path_factory.mktemp("download") / "practice.html"
    export("ch52-2", "--variants", 1, "--single", "-o", path)
    return path.as_uri()


@pytest.mark.parametrize("form", ["small_site", "single_file"])
@pytest.mark.parametrize("engine", [firefox, webkit])
def test_a_problem_is_marked_and_outlasts_a_reload(request, engine, form):
    address = request.getfixturevalue(form)
    with engine() as (open_address, reload, run):

        def sees(selector, text):
            wait_until(lambda: text in run(READ, selector), lambda: run(READ, "main"))

        open_address(f"{address}#ch52-2")
        sees("#statement", "The life of an engine")
        run(ANSWER, "1/(1+0.001t)")
        sees("#log", "Correct.")
        run(ANSWER, "0.091")
        sees("#log", "A chance and its opposite")
        reload()
        sees("body[data-state=ready] #label", "Your answer to (b)")
        sees("#reading", "0.091")
        run(ANSWER, "10/11")
        sees("#log", "2 of 2 parts right")


@pytest.fixture(scope="module")
def homework_pages(host, export):
    """The addresses of the page for an issued assignment of two parts, by its form."""
    folder = host[0] / "short-homework"
    folder.mkdir()
    (folder / "hw.yaml").write_text("title: Homework 1\nproblems: [cfr-3.a, cfr-3.b]\n", encoding="utf-8")
    (folder / "roster.csv").write_text("student,name\n00417,Ada Ng\n", encoding="utf-8")
    assign = [sys.executable, "-m", "tutor", "assign", "hw.yaml", "roster.csv", "--format", "md"]
    subprocess.run(assign, cwd=folder, check=True, env=os.environ | {"TUTOR_HOME": str(folder / "home")})
    export("hw.yaml", kind="homework", cwd=folder)
    export("hw.yaml", "--single", kind="homework", cwd=folder)
    return {"folder": f"{host[1]}{folder.name}/hw-page/", "single_file": (folder / "hw-page.html").as_uri()}


@pytest.mark.parametrize("form", ["folder", "single_file"])
@pytest.mark.parametrize("engine", [firefox, webkit])
def test_homework_is_read_outlasts_a_reload_and_is_saved(homework_pages, engine, form):
    with engine() as (open_address, reload, run):

        def sees(selector, text):
            wait_until(lambda: text in run(READ, selector), lambda: run(READ, "main"))

        open_address(homework_pages[form])
        sees("body[data-state] #open", "Open")
        run(FILL, "#student", "417")
        run(CLICK, "#open")
        sees("#worksheet", "Ada Ng")
        run(FILL, '[data-key="cfr-3.a"] input', "1/125")
        run(FILL, '[data-key="cfr-3.b"] input', "0.9 or 0.8")
        sees('[data-key="cfr-3.a"] .reading', "0.008")
        sees("#faults", "(b) Cannot be read")
        reload()
        sees("#summary", "You have answered 2 of 2.")
        run(SAVE)
        sees("#saved", "hw-00417.txt")
        assert run(READ, "#saved") == (
            "hw-00417.txt: reliability-tutor homework, format 1\nAssignment: Homework 1\nStudent: 00417\n\n"
            "cfr-3.a:\n    1/125\n\ncfr-3.b:\n    0.9 or 0.8\n"
        )
