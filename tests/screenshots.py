"""Pictures of pages at 360 and 1280 px: python -m tests.screenshots URL FOLDER PATH… [--login NAME PASSWORD]"""

import argparse
import re
from pathlib import Path

from tests.chromium import LAPTOP, PHONE, chromium, log_in


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("url")
    parser.add_argument("folder", type=Path)
    parser.add_argument("paths", nargs="+")
    parser.add_argument("--login", nargs=2)
    parser.add_argument("--wait", type=float, default=0.2, help="seconds to wait on each page")
    asked = parser.parse_args()
    with chromium() as browser:
        page = browser.new_page()
        page.on("console", lambda message: message.type == "error" and print("console:", message.text[:200]))
        if asked.login:
            log_in(page, asked.url, *asked.login)
        for path in asked.paths:
            for size in (PHONE, LAPTOP):
                page.set_viewport_size(size)
                status = page.goto(asked.url + path).status
                page.wait_for_timeout(asked.wait * 1000)
                name = re.sub(r"\W+", "-", re.sub(r"[0-9a-f-]{36}|\?.*", "", path)).strip("-") or "home"
                file = asked.folder / f"{name}-{size['width']}.png"
                page.screenshot(path=file, full_page=True)
                too_wide = page.evaluate("document.documentElement.scrollWidth > innerWidth")
                print(status, file, "SCROLLS SIDEWAYS" if too_wide else "")


if __name__ == "__main__":
    main()
