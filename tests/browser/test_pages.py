"""The pages in headless Chromium, opened from disk."""

from collections.abc import Iterator
from pathlib import Path

import pytest
from playwright.sync_api import Browser, Page, expect

import gridlex
import toy


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("pages")
    own, case = toy.hostile_overlay(folder / "own"), toy.case(toy.HOSTILE)
    with toy.rulebook():
        gridlex.traceability(out=folder / "site", rules=own)
        after = gridlex.run(case, rules=own, parameters={"bid_cap": 40, "usable_share": 0.5})
        gridlex.compare(gridlex.run(case), after, out=folder / "comparison")
    return folder


@pytest.fixture
def page(browser: Browser) -> Iterator[Page]:
    """Fails the test that leaves an error in the console, or asks for anything but a file."""
    page, faults = browser.new_page(offline=True), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on(
        "request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url)
    )
    yield page
    page.close()
    assert faults == []


def visit(page: Page, path: Path) -> None:
    page.goto(path.as_uri())


def listed(page: Page) -> list[str]:
    return page.locator("#matrix tbody tr:visible td:first-child").all_inner_texts()


def test_the_overview_draws_its_three_charts(page: Page, folder: Path) -> None:
    visit(page, folder / "site/index.html")
    expect(page.locator(".chart .barlayer")).to_have_count(3)
    bars = page.evaluate("document.querySelector('.chart').data.map(bar => [bar.name, bar.x[0]])")
    assert dict(bars).items() >= {"verified": 3, "partial": 1, "untested": 3, "missing": 1}.items()


def test_search_finds_words_of_statements_and_names_of_rules(page: Page, folder: Path) -> None:
    visit(page, folder / "site/index.html")
    for words, found in {"REJECTED dear": ["TOY-001"], "usable_share": ["TOY-005"], "zebra": []}.items():
        page.get_by_label("Search").fill(words)
        assert listed(page) == found
    expect(page.locator("output")).to_have_text("0 of 11")


def test_filters_combine_and_survive_a_visit_to_a_requirement(page: Page, folder: Path) -> None:
    visit(page, folder / "site/index.html")
    page.get_by_label("system").select_option("SIBR")
    page.get_by_label("status").select_option("untested")
    assert listed(page) == ["TOY-002", "TOY-003"]
    page.get_by_role("link", name="TOY-002").click()
    expect(page.locator("h1")).to_have_text("Bid size")
    page.go_back()
    expect(page.locator("output")).to_have_text("2 of 11")


def test_a_tile_filters_by_its_status(page: Page, folder: Path) -> None:
    visit(page, folder / "site/index.html")
    page.locator(".tile.partial").click()
    expect(page.locator("output")).to_have_text("1 of 11")


def test_the_matrix_can_be_entered_from_the_rules(page: Page, folder: Path) -> None:
    visit(page, folder / "site/rules.html")
    page.get_by_label("kind").select_option("constraint")
    assert listed(page) == ["balance"]
    page.get_by_role("link", name="balance").click()
    sigma, below = (page.locator("munder > *").nth(n).bounding_box() for n in (0, 1))
    assert sigma and below and below["y"] > sigma["y"]
    page.get_by_role("link", name="TOY-004").click()
    expect(page.locator("h1")).to_have_text("Balance")


def test_the_comparison_draws_a_chart_for_each_figure_that_moved(page: Page, folder: Path) -> None:
    visit(page, folder / "comparison/index.html")
    expect(page.locator(".chart .barlayer")).to_have_count(5)
    expect(page.locator(".chart .scatterlayer .trace")).to_have_count(2)
    # 30 * 20 + 10 * 10 + 60 * 200 = 12,700, against 2,800.
    expect(page.locator(".tile b")).to_have_text("+9,900.00 $")


@pytest.mark.parametrize(
    "path", ["site/index", "site/rules", "site/requirements/OWN-1", "site/rules/is_tag", "comparison/index"]
)
def test_users_text_stays_text(page: Page, folder: Path, path: str) -> None:
    visit(page, folder / f"{path}.html")
    expect(page.locator("main")).to_contain_text(toy.HOSTILE)
    assert page.locator("img").count() == 0
    assert page.evaluate("window.broken") is None
    if path.endswith("index"):
        assert toy.HOSTILE in [label.strip() for label in page.locator(".ytick text").all_text_contents()]


def test_a_system_with_any_name_can_be_filtered_by(page: Page, folder: Path) -> None:
    visit(page, folder / "site/index.html")
    page.get_by_label("system").select_option(toy.HOSTILE)
    assert listed(page) == ["OWN-1"]
