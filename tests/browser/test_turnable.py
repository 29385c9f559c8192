import io
import json
from urllib.request import Request, urlopen

import numpy as np
import pytest
from PIL import Image

pytestmark = pytest.mark.browser


def blade_pixels(canvas):
    red, _green, blue = np.asarray(Image.open(io.BytesIO(canvas.screenshot())).convert("RGB"), int).transpose(2, 0, 1)
    return int(((red > 120) & (red > 5 * blue)).sum())


def test_the_rudder_turns_by_keyboard_until_it_is_seen_edge_on(server, page):
    boat = json.dumps({"boat": {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}}).encode()
    with urlopen(Request(f"{server.url}/api/v1/designs/", boat, {"Content-Type": "application/json"})) as answer:
        page.goto(f"{server.url}/designs/{json.load(answer)['id']}/drawings/")
    page.locator("[data-solids]").scroll_into_view_if_needed()
    canvas = page.locator("[data-solids] canvas")
    canvas.wait_for()
    from_the_quarter = blade_pixels(canvas)

    for _press in range(6):
        canvas.press("ArrowLeft")

    assert 0 < blade_pixels(canvas) < from_the_quarter / 3
    assert page.get_by_label("Model 2").is_checked()
    assert not page.locator("[data-solids] img").is_visible()
