"""What differs between two runs of the toy market."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path

import pandas as pd
import pytest

import gridlex
import toy

HALF = {"usable_share": 0.5}


@pytest.fixture(autouse=True)
def toy_rulebook() -> Iterator[None]:
    with toy.rulebook():
        yield


def against_base(case: gridlex.Case | None = None, **options: object) -> gridlex.Comparison:
    return gridlex.compare(gridlex.run(toy.case()), gridlex.run(case or toy.case(), **options))


def changes(comparison: gridlex.Comparison) -> list[tuple[str, ...]]:
    return list(comparison.changes.itertuples(index=False, name=None))


def figures(comparison: gridlex.Comparison, title: str, side: str = "change") -> dict[str, float]:
    rows = comparison.figures[comparison.figures["title"] == title]
    return dict(zip(rows["figure"], rows[side], strict=True))


def test_halving_the_line_moves_cost_awards_and_each_partys_money() -> None:
    found = against_base(parameters=HALF)
    # 30 MW go from CHEAP at 20 to PEAKER at 50. Payments are negative.
    assert changes(found) == [("parameter", "usable_share", "value", "1", "0.5")]
    assert figures(found, "Cost, $") == pytest.approx({"clearing": 900})
    assert figures(found, "Awards") == pytest.approx({"CHEAP": -30, "PEAKER": 30, "SMALL": 0, "GREEDY": 0})
    assert figures(found, "Money") == pytest.approx({"NORTH": 600, "SOUTH": -1500, "no sc": 0})
    assert found.requirements.to_numpy().tolist() == [
        ["TOY-005", "Line limits", "directly"],
        ["TOY-006", "Prices", "downstream"],
    ]


def test_a_lower_cap_rejects_the_marginal_bid_and_raises_the_price() -> None:
    found = against_base(parameters={"bid_cap": 40})
    # Without PEAKER, the bid inserted for GREEDY at 200 sets the city's price.
    assert figures(found, "Prices") == pytest.approx({"HILL": 0, "CITY": 150})
    assert figures(found, "Range") == pytest.approx(
        {"price mean": 75, "price lowest": 0, "price highest": 150}
    )
    assert figures(found, "Awards")["PEAKER"] == pytest.approx(-30)
    assert figures(found, "Findings")["bid_within_cap rejected"] == 1


def test_added_removed_and_reworded_rules_are_listed(tmp_path: Path) -> None:
    rules = """
        - remove: offer_was_submitted
        - {parameter: fee, says: A fee., unit: $, value: 3}
        - {cost: energy_cost, for_each: offers, value: output * price * 2}
    """
    assert changes(against_base(rules=toy.overlay(tmp_path, {"own.yaml": rules}))) == [
        ("check", "offer_was_submitted", "removed", "A seller is told of an inserted bid.", ""),
        ("cost", "energy_cost", "value", "output * price", "output * price * 2"),
        ("parameter", "fee", "added", "", "3 $"),
    ]


def test_a_change_in_the_last_digit_of_a_parameter_is_not_rounded_away() -> None:
    assert changes(against_base(parameters={"bid_cap": 500.00001}))[0][3:] == ("500 $/MW", "500.00001 $/MW")


def test_a_changed_cell_of_a_listed_table_is_found_by_all_its_keys(tmp_path: Path) -> None:
    def run(fee: int) -> gridlex.Run:
        rules = f"""
            - {{dimension: grade, says: S}}
            - {{dimension: size, says: S}}
            - table: fees
              says: S
              keys: [grade, size]
              columns: {{fee: {{says: S}}}}
              rows: |
                grade | size  | fee
                FIRM  | SMALL | {fee}
                FIRM  | LARGE | 5
        """
        return gridlex.run(toy.case(), rules=toy.overlay(tmp_path / str(fee), {"own.yaml": rules}))

    assert changes(gridlex.compare(run(1), run(2))) == [("table", "fees", "row FIRM SMALL fee", "1", "2")]


def test_different_cases_show_their_dates_lines_and_the_parameters_in_force() -> None:
    case = replace(toy.case(), trade_date=date(2026, 4, 1))
    case.tables["branches"]["rating"] = 70
    assert changes(against_base(case, solver="highs")) == [
        ("parameter", "bid_cap", "value", "500 $/MW", "1000 $/MW"),
        ("input", "case.yaml", "trade_date", "2026-06-01", "2026-04-01"),
        ("input", "branches.csv", "changed", "LINE,HILL,CITY,60", "LINE,HILL,CITY,70"),
        ("option", "solver", "value", "scip", "highs"),
    ]


def test_a_skipped_stage_leaves_its_figures_blank_and_not_zero(tmp_path: Path) -> None:
    case = toy.case()
    del case.tables["bids"]
    found = gridlex.compare(gridlex.run(toy.case()), gridlex.run(case), out=tmp_path / "page")
    assert found.notes == [
        "The clearing stage ran only in the first run. In the other, the case has no bids."
    ]
    assert pd.isna(list(figures(found, "Awards", "after").values())).all()
    assert "In one run only" in (tmp_path / "page" / "index.html").read_text()


def test_a_change_within_the_solvers_gaps_is_not_taken_as_proved() -> None:
    first, second = gridlex.run(toy.case()), gridlex.run(toy.case(), parameters=HALF)
    # The least costs lie in [2000, 2800] and [2700, 3700].
    first.summary["stages"]["clearing"]["bound"] = 2000.0
    second.summary["stages"]["clearing"]["bound"] = 2700.0
    [note] = gridlex.compare(first, second).notes
    assert "between -100.00 and +1,700.00 $. Its sign is not proved" in note


def test_identical_runs_say_so(tmp_path: Path) -> None:
    gridlex.run(toy.case(), out=tmp_path / "run")
    done = toy.command("compare", tmp_path / "run", tmp_path / "run", "--out", tmp_path / "page")
    assert done.status == 0
    assert done.text.startswith(
        "The two runs have the same rules, parameters, inputs and options.\n\nNo change in:"
    )


def test_the_terminal_shows_what_moved_with_users_text_as_it_is(tmp_path: Path) -> None:
    gridlex.run(toy.case(toy.HOSTILE), out=tmp_path / "a")
    gridlex.run(toy.case(toy.HOSTILE), out=tmp_path / "b", parameters=HALF | {"bid_cap": 1000})
    lines = [
        " ".join(line.split())
        for line in toy.command("compare", tmp_path / "a", tmp_path / "b").text.split("\n")
    ]
    assert "clearing 2,800.00 3,700.00 +900.00" in lines
    assert f"{toy.HOSTILE} -1,200.00 -600.00 +600.00" in lines
    assert "bid_within_cap rejected 1 0 -1" in lines
    assert not any(line.startswith("SMALL") for line in lines)


def test_the_page_never_takes_the_place_of_a_run(tmp_path: Path) -> None:
    gridlex.run(toy.case(), out=(run := tmp_path / "run"))
    assert toy.command("compare", run, run, "--out", run).status == 2
    assert (run / "summary.json").exists()
