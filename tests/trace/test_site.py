"""What the pages hold, read without a browser."""

import html
import re
from pathlib import Path

import pytest

import gridlex
import toy
from gridlex.language.soundness import checked_program
from gridlex.pages.cards import card
from gridlex.rulebook.loading import load_rulebook
from gridlex.trace.site import write_site


def words(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]+>", "", markup))


def formulas(folder: Path, rule: str) -> dict[str, str]:
    own = toy.overlay(folder, {"own.yaml": f"- {{says: S, {rule}}}"})
    with toy.rulebook():
        program = checked_program(load_rulebook([own]))
    return dict(card(program, program.book.rules["own"]).lines)


def test_the_built_in_rulebook_renders_with_no_dead_link(tmp_path: Path) -> None:
    program = checked_program(load_rulebook())
    write_site(program, [], [], site := tmp_path / "site")
    pages = list(site.rglob("*.html"))
    links = {
        (page.parent, link)
        for page in pages
        for link in re.findall(r'<[^>]* (?:href|src)="([^"#]+)', page.read_text(encoding="utf-8"))
    }
    assert len(pages) == len(program.book.requirements) + len(program.book.rules) + 2
    assert [link for folder, link in links if link != "data:," and not (folder / link).is_file()] == []


@pytest.mark.usefixtures("toy_rulebook")
def test_a_requirements_page_holds_all_that_an_auditor_asks_for(tmp_path: Path) -> None:
    gridlex.traceability(out=tmp_path / "site")
    cap, limits = (words((tmp_path / f"site/requirements/TOY-00{n}.html").read_text()) for n in (1, 5))
    for wanted in (
        "A dear bid is rejected.",
        "A toy market, version 1.0",
        "rules/bids/bids.yaml:25",
        "bid_cap = 1000 $/MW from 2020-01-01; 500 $/MW from 2026-05-01",
        "passed A bid over the cap is rejected",
    ):
        assert wanted in cap
    assert re.search(r"reads\s*bids bid_cap\s+feeds\s*bids", cap)
    assert "Losses are left out." in limits
    assert "Which rating applies?" in limits


@pytest.mark.usefixtures("toy_rulebook")
def test_a_scenario_is_shown_with_its_backgrounds(tmp_path: Path) -> None:
    text = """
        Feature: Own
          Background:
            Given bid_cap is 7
          Rule: First
            Background:
              Given a day of 2 hours
          Rule: Second
            @TOY-001
            Scenario: A
              Then bid_cap is 7
    """
    gridlex.traceability(out=tmp_path / "site", rules=toy.overlay(tmp_path / "own", {"own.feature": text}))
    page = (tmp_path / "site/requirements/TOY-001.html").read_text()
    assert "Background:\n  Given bid_cap is 7\n\nScenario: A" in page
    assert "2 hours" not in page


@pytest.mark.parametrize(
    ("rows", "value", "shown"),
    [
        ("[]", "sum(pmax, over=resource)", "∑rpmaxr"),
        ("baa", "sum(pmax, over=resource)", "∑r∈bpmaxr"),
        ("node", "max(pmax, over=resource)", "maxr∈npmaxr"),
        ("baa", "sum(bids[mw], over=[resource, hour])", "∑r∈b,hbids[mw]r,h"),
        ("[node, hour]", "sum(mw, over=bids)", "∑r∈bids,r∈nmwr,h"),
        ("[]", 'sum(load, over=node) - at(sum(load, over=node), baa="A")', "∑nloadn\N{MINUS SIGN}∑n∈Aloadn"),
        ("node", "sum(rating, over=branch, where=from_node == node)", "∑b:from_nodeb=nratingb"),
        ("baa", "percentile(pmax, 0.9, over=resource)", "percentiler∈b(pmaxrat0.9)"),
        (
            "[]",
            "quantile_fit(pmax, load, 0.9, 2, 1, over=resource)",
            "quantile_fitr(pmaxronloadnat0.9of degree2for power1)",
        ),
        ("[]", "count(over=resource) * 2", "(∑r1)·2"),
        ("[]", "0.123456 * bid_cap", "0.123456·bid_cap"),
    ],
)
def test_the_mathematics_says_what_the_engine_computes(
    tmp_path: Path, rows: str, value: str, shown: str
) -> None:
    lines = formulas(tmp_path, f"derive: own, for_each: {rows}, value: '{value}'")
    assert words(lines["gives"]).partition("=")[2] == shown


def test_only_a_folded_index_is_said_to_belong_to_a_group(tmp_path: Path) -> None:
    own = """
        - {table: shifts, says: S, keys: [resource, hour], columns: {baa: {says: S}}}
        - {derive: own, says: S, for_each: [hour, baa], value: count(over=shifts)}
    """
    with toy.rulebook():
        program = checked_program(load_rulebook([toy.overlay(tmp_path, {"own.yaml": own})]))
    shown = words(dict(card(program, program.book.rules["own"]).lines)["gives"])
    assert shown.partition("=")[2] == "∑r∈shifts,r∈b1"


def test_a_span_is_counted_between_its_ends(tmp_path: Path) -> None:
    lines = formulas(tmp_path, "derive: own, for_each: [node, hour from 1 to count(over=resource)], value: 1")
    assert (lines["for each"], words(lines["counting"])) == ("node, hour", "h=1,…,∑r∈n1")


@pytest.mark.usefixtures("toy_rulebook")
def test_an_index_that_follows_a_reference_says_whose_it_is() -> None:
    program = checked_program(load_rulebook())
    assert card(program, program.book.rules["lmp"]).indices["b"] == "baa of the node"
    assert "∑r∈n" in words(dict(card(program, program.book.rules["line_flow"]).lines)["injection"])


def test_a_quoted_code_is_an_identifier_so_that_the_sign_before_it_keeps_its_space(tmp_path: Path) -> None:
    lines = formulas(tmp_path, "derive: own, for_each: node, value: 'baa == \"A\"'")
    assert '=</mo><mi class="code">A</mi>' in lines["gives"]
