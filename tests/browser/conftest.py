"""The page in Chromium. Run these with: make browser-test"""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from chromium import READY_SELECTOR, launch_chromium, serve_folder
from playwright.sync_api import expect

ENVIRONMENT = os.environ | {"TUTOR_BANK": ""}  # as it is before any fixture moves TUTOR_HOME
AXE = Path(__file__).parents[2] / "node_modules" / "axe-core" / "axe.min.js"
TIMEOUT = 120_000  # milliseconds, for a busy machine
expect.set_options(timeout=TIMEOUT / 4)


@pytest.fixture(scope="session")
def export():
    """Runs tutor export, by default of a site. It keeps the caller's cache, so the runtime is fetched only once."""

    def export(*arguments, cwd=None, kind="site"):
        command = [sys.executable, "-m", "tutor", "export", kind, *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, text=True, cwd=cwd, env=ENVIRONMENT)
        assert (done.returncode, done.stderr) == (0, "")

    return export


@pytest.fixture(scope="session")
def host(tmp_path_factory):
    """A folder, and the address at which it is served."""
    folder = tmp_path_factory.mktemp("host")
    with serve_folder(folder) as address:
        yield folder, address


@pytest.fixture(scope="session")
def site(host, export):
    """The address of the whole bank's site."""
    folder, address = host
    export("-o", folder / "site")
    return f"{address}site/"


@pytest.fixture(scope="session")
def small_site(host, export):
    """The address of a site of a few problems, which is quick to build."""
    folder, address = host
    export("cfr-1", "ch52-2", "ch52-7", "own-voting", "own-definition", "--variants", 1, "-o", folder / "small")
    return f"{address}small/"


@pytest.fixture(scope="session")
def browser():
    with launch_chromium() as browser:
        yield browser


class Student:
    """One browser tab, driven as a student would use it. Each action waits for the text that should follow it."""

    def __init__(self, page):
        self.page = page

    def open(self, address):
        self.page.goto(address)
        return self.ready()

    def ready(self):
        self.page.wait_for_selector(READY_SELECTOR, state="attached")
        return self

    def go(self, route):
        self.page.evaluate("route => { location.hash = route; }", route)

    def types(self, text, and_sees):
        self.page.fill("#answer", text)
        self.page.keyboard.press("Enter")
        self.sees(and_sees)

    def types_after(self, seeing, text, and_sees):
        self.sees(seeing)
        self.types(text, and_sees)

    def expect_no_accessibility_faults(self):
        if not self.page.evaluate("'axe' in window"):
            self.page.evaluate(AXE.read_text(encoding="utf-8"))
        found = self.page.evaluate("axe.run({ preload: false })")["violations"]
        assert [(rule["id"], rule["nodes"][0]["html"]) for rule in found] == [], self.page.url

    def presses(self, name, and_sees):
        self.page.get_by_role("button", name=name).or_(self.page.get_by_role("link", name=name)).last.click()
        self.sees(and_sees)

    def sees(self, text):
        expect(self.page.locator("#view, #dialogue, .banner").filter(has_text=text, visible=True).first).to_be_visible()


@pytest.fixture
def student(browser, host):
    """Makes students, by default each with their own browser. Any script error or outside request fails the test."""
    contexts, errors = [], []

    def record_outside_request(request):
        if not request.url.startswith((host[1], "blob:", "data:", "file:")):
            errors.append(request.url)

    def student(same_browser_as=None, script=None, **options):
        context = same_browser_as.page.context if same_browser_as else browser.new_context(**options)
        if not same_browser_as:
            contexts.append(context)
            context.set_default_timeout(TIMEOUT)
            context.on("request", record_outside_request)
            context.on("weberror", lambda error: errors.append(str(error.error)))
            context.on("console", lambda message: message.type == "error" and errors.append(message.text))
        if script:
            context.add_init_script(script)
        return Student(context.new_page())

    yield student
    for context in contexts:
        context.close()
    assert errors == []
