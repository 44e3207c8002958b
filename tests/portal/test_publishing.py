"""Reports as files, their corrections, and very long ones."""

import json
from datetime import date

import pandas as pd
import pyarrow as pa
import pytest
from bs4 import BeautifulSoup

import gridlex
import toy
from gridlex.portal.charts import chart_of
from gridlex.reports.access import View
from gridlex.reports.editions import PART_ROWS, Edition
from gridlex.reports.viewers import ANYONE, OWNER
from gridlex.rulebook.publishing import Panel
from gridlex.runs.run import editions_of
from portals import RULES, Portal, toy_run


def rows(run, name, *columns, **viewer):
    table = gridlex.report(run, name, **viewer)[list(columns)]
    return [tuple(None if pd.isna(cell) else cell for cell in row) for row in table.itertuples(index=False)]


def dearer(case, price=70):
    case.tables["bids"].loc[2, "price"] = price


@pytest.mark.parametrize("format", ["csv", "xlsx", "parquet"])
def test_the_stage_writes_each_report_that_has_rows(tmp_path, format):
    toy_run(tmp_path / "run", parameters={"file_format": format})
    written = [
        path.relative_to(tmp_path / "run/reports").as_posix()
        for path in sorted(tmp_path.glob("run/reports/*/*"))
    ]
    names = ["open_data/node_prices", "open_data/open_bids", "own_data/bought_output", "own_data/own_awards"]
    assert written == [f"{name}.{format}" for name in names]


def test_a_file_on_oasis_has_its_columns(toy_folder):
    assert (toy_folder / "reports/open_data/node_prices.csv").read_text().splitlines()[:2] == [
        "INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,OPR_DT,OPR_HR,OPR_INTERVAL,NODE,PRICE,VERSION",
        "2026-06-01T07:00:00-00:00,2026-06-01T08:00:00-00:00,2026-06-01,1,0,CITY,50,original",
    ]


def test_files_for_a_party_hold_only_its_rows(toy_folder, tmp_path):
    done = toy.command("reports", toy_folder, "--role", "sc", "--party", "NORTH", "--out", tmp_path / "own")
    assert "own_data,own_awards,1,Awards" in done.text
    assert list(pd.read_csv(tmp_path / "own/own_data/own_awards.csv")["resource"]) == ["CHEAP"]
    with pytest.raises(gridlex.AccessError, match="may not see own_awards"):
        gridlex.report(toy_folder, "own_awards", role="public")


def test_a_correction_stands_beside_its_original_and_other_reports_stay(toy_folder, tmp_path):
    toy_run(tmp_path / "second", change=dearer, corrects=toy_folder)
    third = toy_run(None, change=lambda case: dearer(case, 80), corrects=tmp_path / "second")
    for run, price in ((tmp_path / "second", 70), (third, 80)):
        assert rows(run, "node_prices", "NODE", "PRICE", "VERSION") == [
            ("CITY", 50, "original"),
            ("CITY", price, "corrected"),
            ("HILL", 20, "original"),
        ]
        assert ("PEAKER", -1500) in rows(run, "own_awards", "resource", "amount")
        numbers = dict(rows(run, "open_bids", "PRICE", "RESOURCE"))
        assert numbers[50] == numbers[price]
    client = Portal(tmp_path / "home", tmp_path / "second").client("operator")
    explained = [
        client.get(f"/api/explanations/own_awards/amount?key.hour=1&key.resource={name}")
        for name in ("CHEAP", "PEAKER")
    ]
    # The run can explain only the rows that it agrees with.
    assert [each.status_code for each in explained] == [200, 403]


@pytest.mark.parametrize("viewer", [OWNER, ANYONE], ids=["owner", "public"])
def test_a_chart_and_a_total_take_each_row_once_as_it_stands(toy_folder, viewer):
    editions = editions_of(toy_run(None, change=dearer, corrects=toy_folder))

    def drawn(name, x, y, viewer):
        view = View(editions[name], viewer)
        picture = chart_of(Panel(chart=name, x=x, y=[y]), view, None)["picture"]
        (line,) = json.loads(BeautifulSoup(picture, "html.parser").div["data-figure"])["data"]
        column = view.outline.heading(y).name
        assert view.totals([column])[column] == sum(line["y"])
        return sorted(line["y"])

    assert drawn("node_prices", "node", "price", viewer) == [20, 70]
    bids = drawn("open_bids", "resource", "price", viewer)
    assert 70 in bids and 50 not in bids
    # This report has no corrections, so PEAKER's 30 MW stay at the first price of 50.
    assert -1500 in drawn("own_awards", "resource", "amount", OWNER)


def test_a_row_that_is_gone_is_corrected_to_blanks_and_a_new_one_is_added(toy_folder):
    def change(case):
        case.tables["bids"]["price"] = [20, 900, 50, 60]

    found = rows(toy_run(None, change=change, corrects=toy_folder), "open_bids", "PRICE", "VERSION")
    assert [price for price, version in found if version == "corrected"] == [None, 60]


def test_only_a_run_of_the_same_day_can_be_corrected(toy_folder):
    with pytest.raises(gridlex.InputError, match="The case is for 2026-06-02"):
        toy_run(None, change=lambda case: setattr(case, "trade_date", date(2026, 6, 2)), corrects=toy_folder)


def test_a_damaged_report_is_named(tmp_path):
    toy_run(tmp_path / "run")
    (tmp_path / "run/published/own_awards.parquet").write_bytes(b"PAR1")
    with pytest.raises(gridlex.InputError, match=r"own_awards\.parquet is damaged"):
        gridlex.report(tmp_path / "run", "own_awards")


LONG = """
    - {dimension: tick, says: A count., type: integer}
    - report: ticks
      title: Ticks
      says: A quarter of a million rows for each resource.
      published_on: own_data
      audience: {seller: sc}
      for_each: [resource, tick from 1 to 250000]
      columns: {double: 2 * tick}
"""


def test_a_page_of_a_million_rows_is_served_a_part_at_a_time(tmp_path, monkeypatch):
    own = toy.overlay(tmp_path / "own", {"long.yaml": LONG})
    with toy.rulebook():
        gridlex.run(
            toy.case(), out=tmp_path / "run", rules=[RULES, own], parameters={"file_format": "parquet"}
        )
    client, part, whole_parts, held = (
        Portal(tmp_path / "home", tmp_path / "run").client("seller", "SOUTH"),
        Edition.part,
        [],
        [],
    )

    def watched(edition, number, columns):
        found = part(edition, number, columns)
        held.append(pa.total_allocated_bytes())
        whole_parts.extend([len(found)] * ("double" in columns))
        return found

    monkeypatch.setattr(Edition, "part", watched)
    monkeypatch.setattr(Edition, "whole", property(lambda _: pytest.fail("The whole table was loaded.")))
    before = pa.total_allocated_bytes()
    found = client.get("/api/reports/ticks?page=4000&page_size=100").json()
    # SOUTH has PEAKER's 250,000 rows and then SMALL's, of which this page ends on the 150,000th.
    assert (found["total"], found["rows"][-1]["resource"], found["rows"][-1]["double"]) == (
        500_000,
        "SMALL",
        300_000,
    )
    assert "Rows 399,901 to 400,000 of 500,000" in client.get("/reports/ticks?page=4000").text
    assert whole_parts == [PART_ROWS, PART_ROWS]
    # The whole table takes about 70 MB.
    assert max(held) - before < 10_000_000
    across = client.get("/api/reports/ticks?page=17&page_size=3000").json()["rows"]
    assert [row["tick"] for row in across] == list(range(48_001, 51_001))
    assert "Filter it" in client.get("/api/reports/ticks?format=xlsx").json()["detail"]
