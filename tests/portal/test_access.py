"""Nobody gets another party's data, by whichever way they ask."""

import io
from datetime import date

import pandas as pd
import pytest

from portals import Portal, toy_run

READERS = {
    "csv": pd.read_csv,
    "xlsx": lambda file: pd.read_excel(file, engine="calamine"),
    "parquet": pd.read_parquet,
}
CHEAP = {"key.resource": "CHEAP", "key.hour": 1}


def resources(client, report="own_awards", **filters):
    return [row["resource"] for row in client.get(f"/api/reports/{report}", params=filters).json()["rows"]]


@pytest.mark.parametrize(
    ("role", "party", "seen"),
    [
        ("seller", "NORTH", ["CHEAP"]),
        ("seller", "SOUTH", ["PEAKER", "SMALL"]),
        ("seller", "SOUT", []),
        ("seller", "NORTH><seller=SOUTH", []),
        ("regulator", "", ["CHEAP", "GREEDY", "PEAKER", "SMALL"]),
        ("operator", "", ["CHEAP", "GREEDY", "PEAKER", "SMALL"]),
    ],
)
def test_rows_files_filters_and_pages_all_keep_to_the_audience(portal, role, party, seen):
    client = portal.client(role, party)
    assert resources(client) == seen
    assert client.get("/api/reports/own_awards").json()["total"] == len(seen)
    assert client.get("/api/reports/own_awards/filters").json()["resource"] == seen
    for format, read in READERS.items():
        file = read(io.BytesIO(client.get(f"/api/reports/own_awards?format={format}").content))
        assert (list(file["resource"]), list(file)) == (
            seen,
            ["trade_date", "resource", "hour", "mw", "amount"],
        )
    for address in ("/reports/own_awards", "/displays/front_page"):
        page = client.get(address).text
        assert [name for name in ("CHEAP", "GREEDY", "PEAKER", "SMALL") if name in page] == seen


def test_a_row_can_have_several_parties(portal):
    found = {
        party: resources(portal.client("seller", party), "bought_output")
        for party in ("NORTH", "EAST", "SOUTH")
    }
    assert found == {"NORTH": ["SMALL"], "EAST": ["SMALL"], "SOUTH": []}


@pytest.mark.parametrize(
    "address",
    [
        "/api/reports/own_awards",
        "/api/reports/own_awards?format=csv",
        "/api/reports/own_awards/filters",
        "/reports/own_awards",
    ],
)
def test_a_role_that_is_not_listed_is_refused(portal, address):
    assert portal.client().get(address).status_code == 401
    assert portal.client("area", "A").get(address).status_code == 403


@pytest.mark.parametrize(
    "address",
    [
        "/displays/front_page",
        "/explanations/node_prices/PRICE?key.node=HILL&key.hour=1",
        "/rules/lmp.html",
        "/requirements/TOY-001.html",
    ],
)
def test_all_but_public_reports_needs_a_token(portal, address):
    assert portal.client().get(address).status_code == 401
    assert portal.client("area", "A").get(address).status_code == 200


def test_the_catalogue_lists_only_what_is_open(portal):
    assert [each["report"] for each in portal.client().get("/api/reports").json()] == [
        "node_prices",
        "open_bids",
    ]


@pytest.mark.parametrize("column", ["seen by", "key resource", "kept days", "sc"])
def test_a_filter_cannot_probe_what_is_not_published(portal, column):
    answer = portal.client("seller", "NORTH").get("/api/reports/own_awards", params={column: "SOUTH"})
    assert (answer.status_code, "has no column" in answer.json()["detail"]) == (400, True)


def test_public_bids_have_numbers_for_names_and_go_in_their_order(portal):
    client = portal.client("seller", "NORTH")
    rows = client.get("/api/reports/open_bids").json()["rows"]
    by_price = {row["PRICE"]: row for row in rows}
    assert by_price[10]["SC"] == by_price[50]["SC"] != by_price[20]["SC"]
    assert [row["RESOURCE"] for row in rows] == sorted({row["RESOURCE"] for row in rows})
    for address in (
        "/reports/open_bids",
        "/api/reports/open_bids?format=parquet",
        "/api/reports/open_bids/filters",
    ):
        assert b"PEAKER" not in client.get(address).content
    assert client.get("/api/explanations/open_bids/PRICE", params=CHEAP).status_code == 403


def steps(tree):
    return [tree, *(step for child in tree["children"] for step in steps(child))]


def test_an_explanation_shows_a_sellers_own_numbers_and_no_others(portal):
    def numbers(role, party=""):
        tree = portal.client(role, party).get(
            "/api/explanations/own_awards/amount", params=CHEAP | {"depth": 12}
        )
        return {step["name"]: step["value"] for step in steps(tree.json()) if step["value"] is not None}

    # The line's shadow price is 50 - 20, which would give PEAKER's bid away.
    assert numbers("operator")["line_flow[shadow_price]"] == 30
    assert numbers("seller", "NORTH") == {"own_awards[amount]": -1200, "awards[amount]": -1200, "output": 60}
    assert numbers("regulator") == {"own_awards[amount]": -1200}


def test_a_buyer_sees_a_resources_output_but_not_what_lies_behind_it(portal):
    keys = {"key.resource": "SMALL", "key.hour": 1, "depth": 12}
    tree = portal.client("seller", "EAST").get("/api/explanations/bought_output/mw", params=keys).json()
    assert [(step["name"], step["value"], step["notes"]) for step in steps(tree)] == [
        ("bought_output[mw]", 10, []),
        ("awards", None, ["withheld"]),
    ]


def test_anothers_row_and_no_row_get_the_same_refusal(portal):
    client = portal.client("seller", "SOUTH")
    answers = [
        client.get("/api/explanations/own_awards/mw", params=keys)
        for keys in (CHEAP, CHEAP | {"key.resource": "CHEEP"}, {"key.hour": 1}, CHEAP | {"key.odd": 1})
    ]
    assert len({(each.status_code, each.text) for each in answers}) == 1
    assert answers[0].status_code == 403


def test_a_seller_sees_only_the_findings_about_its_own(portal):
    shown = {
        party: portal.client("seller", party).get("/displays/front_page").text for party in ("NORTH", "SOUTH")
    }
    assert "SMALL is cut from 30" in shown["SOUTH"]
    assert "No findings" in shown["NORTH"]


def test_a_resources_findings_stay_with_whoever_had_it_on_the_day(toy_folder, tmp_path):
    def sold(case):
        case.trade_date, resources = date(2026, 6, 2), case.tables["resources"]
        resources.loc[resources["resource"] == "SMALL", "sc"] = "NORTH"

    toy_run(tmp_path / "later", change=sold)
    portal = Portal(tmp_path / "home", tmp_path / "later", toy_folder)
    told = {
        (party, run)
        for party in ("NORTH", "SOUTH")
        for run in ("run", "later")
        if "SMALL is cut" in portal.client("seller", party).get(f"/displays/front_page?run={run}").text
    }
    assert told == {("SOUTH", "run"), ("NORTH", "later")}


@pytest.mark.parametrize(("day", "kept"), [(8, ["CHEAP"]), (9, [])])
def test_a_row_is_served_until_its_retention_ends(toy_folder, tmp_path, day, kept):
    toy_run(tmp_path / "later", change=lambda case: setattr(case, "trade_date", date(2026, 6, day)))
    client = Portal(tmp_path / "home", tmp_path / "later", toy_folder).client("seller", "NORTH")
    assert resources(client, run="run") == kept
    assert resources(client) == ["CHEAP"]
