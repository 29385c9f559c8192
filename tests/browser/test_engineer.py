import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def test_the_checks_follow_each_change_and_a_saved_one_can_be_compared(page, server):
    made = page.request.post(f"{server.url}/api/v1/designs/", data={"boat": "KATIR-U-10"}).json()
    page.goto(f"{made['page_url']}engineer/?lang=en")
    answer, diameter = page.locator("#answer"), page.locator("#id_rudder-stock_diameter_mm")
    page.get_by_text("Stock and tiller").last.click()

    def enter(text):
        diameter.fill(text)
        diameter.press("Tab")

    enter("19")
    expect(answer).to_contain_text("Do not build this as it stands")
    expect(page.locator("#id_rudder-stock_wall_mm")).to_be_focused()

    enter("tebal")
    expect(diameter).to_have_attribute("aria-invalid", "true")
    expect(diameter).to_have_value("tebal")

    enter("3,2 cm")
    expect(answer).to_contain_text("It passes every check")
    page.locator("#engineer").get_by_role("button", name="Save as a new design").click()
    page.get_by_role("link", name="Compare with the one before").click()
    expect(page.get_by_role("row", name="Stock diameter").first.get_by_role("cell")).to_have_text(["32 mm", "28 mm"])
