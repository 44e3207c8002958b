"""The portal's main journeys in headless Chromium."""

import pytest
from playwright.sync_api import expect

import toy
from portals import Portal, toy_run


@pytest.fixture(scope="module")
def portal(tmp_path_factory):
    folder = tmp_path_factory.mktemp("journeys")
    toy_run(folder / "run", toy.HOSTILE)
    return Portal(folder / "home", folder / "run")


@pytest.fixture(scope="module")
def base(portal):
    with portal.served() as address:
        yield address


@pytest.fixture
def page(browser, base):
    """Fails the test whose script breaks, or that asks for anything from elsewhere."""
    page, faults = browser.new_page(base_url=base), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on(
        "console",
        lambda said: said.type == "error" and "status of 4" not in said.text and faults.append(said.text),
    )
    page.on("request", lambda request: request.url.startswith((base, "data:")) or faults.append(request.url))
    yield page
    assert page.evaluate("window.broken") is None
    page.close()
    assert faults == []


def test_the_public_finds_a_report_filters_it_and_downloads_it(page):
    page.goto("/")
    page.get_by_label("Find a report").fill("node")
    expect(page.locator(".listing tr:visible")).to_have_count(1)
    page.get_by_role("link", name="Prices").click()
    page.locator("select[name=NODE]").select_option("HILL")
    expect(page.locator("#node_prices tbody tr")).to_have_count(1)
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV").click()
    assert download.value.path().read_text().splitlines()[1].endswith(",HILL,20,original")


def test_an_operator_goes_from_a_chart_to_its_explanation_and_on_to_the_requirement(page, portal):
    page.goto(f"/login?token={portal.tokens.make('operator', '')}")
    expect(page.locator("h1")).to_have_text("Front page")
    assert "token" not in page.url
    page.locator(".chart .barlayer .point").nth(1).click(force=True)
    expect(page.locator("h1")).to_contain_text("PRICE is 20")
    page.get_by_role("link", name="TOY-006").first.click()
    expect(page.locator("blockquote")).to_have_text("Each node has a price.")
    page.get_by_role("link", name="line_flow").first.click()
    expect(page.locator("h1")).to_have_text("line_flow")


def test_a_seller_signs_in_mends_a_refused_form_and_signs_out(page, portal):
    page.goto("/displays/rest_editor")
    page.get_by_label("Token").fill(portal.tokens.make("seller", toy.HOSTILE))
    page.get_by_role("button", name="Sign in").click()
    expect(page.locator(".who span")).to_have_text(f"Seller {toy.HOSTILE}")
    page.get_by_role("link", name="Rest editor").click()
    expect(page.locator("#request_rest-resource option")).to_have_attribute("value", "CHEAP")
    page.locator("[name=resource]").fill("CHEAP")
    for days, outcome in (("9", "Refused. 9 days are too many."), ("3", "Accepted.")):
        page.locator("[name=days]").fill(days)
        page.get_by_role("button", name="Submit").click()
        expect(page.get_by_role("status")).to_contain_text(outcome)
    expect(page.locator("#resting_resources tbody td")).to_have_text(["CHEAP", "3"])
    page.get_by_role("button", name="Sign out").click()
    page.goto("/reports/resting_resources")
    expect(page.locator("h1")).to_have_text("Sign in")


def test_on_a_narrow_screen_the_menu_folds_away_and_no_page_scrolls_sideways(page):
    page.set_viewport_size({"width": 360, "height": 700})
    for path in ("/login", "/api", "/reports", "/reports/no_such_report"):
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") == 360, path
    menu = page.get_by_role("navigation")
    expect(menu).to_be_hidden()
    page.get_by_role("button", name="Menu").click()
    menu.get_by_role("link", name="API").click()
    expect(page.locator("h1")).to_have_text("API")
