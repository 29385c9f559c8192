"""The machine's own Chromium, kept from calling home."""

import os
import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

from tests.servers import PASSWORD, need

PHONE, LAPTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 800}
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@contextmanager
def chromium():
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    need(program, "Chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=QUIET)
        yield browser
        browser.close()


def log_in(page, url, name="manager", password=PASSWORD):
    page.goto(f"{url}/staff/login/")
    page.fill("[name=username]", name)
    page.fill("[name=password]", password)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def tap(page, name):
    with page.expect_navigation():
        page.locator("main :is(a, button):visible", has_text=name).first.click()
