"""Pictures of pages at 360 and 1280 px: python -m tests.screenshots URL FOLDER PATH… [--login NAME PASSWORD]"""

import argparse
import os
import re
from pathlib import Path

import django

from tests.browser.crawl import crawl
from tests.chromium import LAPTOP, PHONE, chromium, log_in


def opened(page, url, paths):
    for path in paths:
        print(page.goto(url + path).status, path[:80])
        yield re.sub(r"\W+", "-", re.sub(r"[0-9a-f-]{36}|\?.*", "", path)).strip("-") or "home"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("url")
    parser.add_argument("folder", type=Path)
    parser.add_argument("paths", nargs="+")
    parser.add_argument("--login", nargs=2)
    parser.add_argument("--crawl", action="store_true", help="follow the links too, to one page of each route")
    parser.add_argument("--wait", type=float, default=0.2, help="seconds to wait on each page")
    asked = parser.parse_args()
    if asked.crawl:
        os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
        django.setup()
    with chromium() as browser:
        page = browser.new_page(viewport=PHONE)
        page.on("console", lambda message: message.type == "error" and print("console:", message.text[:200]))
        if asked.login:
            log_in(page, asked.url, *asked.login)
        for name in (crawl if asked.crawl else opened)(page, asked.url, asked.paths):
            for size in (PHONE, LAPTOP):
                if size is LAPTOP:
                    page.set_viewport_size(size)
                    page.reload()
                page.wait_for_timeout(asked.wait * 1000)
                file = asked.folder / f"{name}-{size['width']}.png"
                page.screenshot(path=file, full_page=True)
                too_wide = page.evaluate("document.documentElement.scrollWidth > innerWidth")
                print(file, "SCROLLS SIDEWAYS" if too_wide else "")
            page.set_viewport_size(PHONE)


if __name__ == "__main__":
    main()
