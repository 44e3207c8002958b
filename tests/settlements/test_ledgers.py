"""Ledgers, allocations and tables that a derive completes, on a small rulebook of their own."""

import pandas as pd
import pytest

import gridlex
from gridlex.pages.cards import card
from gridlex.runs.run import workspace_of
from gridlex.trace.mutants import mutants
from tiny_rulebooks import FLEET, FLEET_TABLES, case_files, rulebook, run

BOOKS = """
- dimension: party
- dimension: charge
- dimension: line
  type: integer
- dimension: moment
  type: time
- table: readings
  keys: [unit, moment]
  columns:
    cost: {says: What it cost., unit: $}
- table: fees
  keys: [unit]
  rest_from: usual_fees
  columns:
    fee: {says: What it owes., unit: $}
- derive: usual_fees
  for_each: unit
  columns:
    fee: 2
- charge: sales
  for_each: offers
  columns:
    party: area
    quantity: mw
    price: offers[price]
    amount:
      cases:
        - {when: mw > 30, then: -0.125}
        - otherwise: -1
- charge: metering
  for_each: readings
  columns: {party: '"METERS"', amount: cost, advisory: true}
- charge: recovery
  for_each: [hour, unit]
  where: hour < 3
  columns:
    party: unit
    amount: allocate(1, pmax, over=unit)
- charge: upkeep
  for_each: [curves]
  where: segment > 0
  columns: {party: area, amount: "fees[fee]"}
- ledger: book
  by: [node, hour, moment]
- ledger: totals
  totals: true
  without: [metering]
- stage: settle
  after: [only]
  publishes: [book, totals]
"""
TABLES = FLEET_TABLES | {
    "readings": "unit,moment,cost\nA,2026-06-01 01:05,3\nA,2026-06-01 03:00,4",
    "fees": "unit,fee\nC,5",
}


def settle(overlay="", **tables):
    return run(rulebook(FLEET, BOOKS, overlays=[overlay] if overlay else []), case_files(TABLES | tables))


@pytest.fixture(scope="module")
def settled():
    return settle()


def rows(table, *columns):
    return table[list(columns)].astype(object).where(table.notna(), None).to_numpy().tolist()


def walk(tree):
    yield tree
    for child in tree["children"]:
        yield from walk(child)


def test_a_line_has_its_keys_and_what_they_refer_to(settled):
    north = settled["book"].query("party == 'N'")
    assert rows(north, "charge", "line", "node", "hour", "other_keys", "quantity", "price", "amount") == [
        ["sales", 1, "n1", 1, "unit=A", 10, 5, -1],
        ["sales", 2, "n1", 2, "unit=A", 20, 6, -1],
        ["sales", 3, "n1", 3, "unit=A", 40, 7, -0.13],
        ["sales", 4, "n2", 2, "unit=B", 5, -1, -1],
        ["upkeep", 1, "n1", None, "unit=A, segment=1", None, None, 2],
        ["upkeep", 2, "n1", None, "unit=A, segment=2", None, None, 2],
    ]


def test_a_time_gives_its_hour_if_the_day_has_it(settled):
    assert rows(settled["book"].query("charge == 'metering'"), "hour", "advisory") == [
        [2, True],
        [None, True],
    ]


def test_a_key_that_only_repeats_the_party_is_left_out(settled):
    assert rows(settled["book"].query("party == 'A'"), "other_keys", "advisory") == [[None, False]] * 2


def test_the_order_of_lines_does_not_follow_that_of_the_input(settled):
    backwards = {
        name: "\n".join([lines[0], *lines[:0:-1]])
        for name, text in TABLES.items()
        for lines in [text.split("\n")]
    }
    pd.testing.assert_frame_equal(settle(**backwards)["book"], settled["book"])


def test_totals_count_lines_and_allocations(settled):
    assert rows(settled["totals"], "charge", "lines", "allocations", "amount") == [
        ["recovery", 6, 2, 2],
        ["sales", 4, 0, -3.13],
        ["upkeep", 3, 0, 9],
    ]


def test_an_allocation_counts_although_a_derive_makes_it():
    overlay = """
    - derive: share
      for_each: [hour, unit]
      value: allocate(1, pmax, over=unit)
    - charge: recovery
      for_each: share
      columns: {party: unit, amount: share}
    """
    assert rows(settle(overlay)["totals"], "charge", "allocations")[0] == ["recovery", 3]


def test_a_new_charge_needs_no_other_edit_and_its_table_is_kept(tmp_path):
    overlay = "- charge: levy\n  columns: {party: '\"N\"', amount: 7, reason: '\"storm\"'}"
    settle(overlay).write(tmp_path / "run")
    stored = gridlex.read_run(tmp_path / "run")
    assert rows(stored["book"].query("charge == 'levy'"), "party", "requirements", "amount") == [
        ["N", "practice", 7]
    ]
    assert rows(stored.tables["levy"], "reason") == [["storm"]]


def test_a_ledger_of_charges_without_rows_is_empty():
    assert settle("- remove: [sales, recovery, upkeep]", readings="unit,moment,cost")["book"].empty


def test_a_line_is_explained_by_the_case_that_applied(settled):
    (tree,) = gridlex.explain(settled, "book[amount]", {"charge": "sales", "node": "n1", "hour": 3})
    assert tree["keys"] == {"party": "N", "charge": "sales", "line": "3"}
    assert tree["children"][0]["formula"] == "-0.125, since mw > 30"
    assert "offers.csv, row 4" in [each["source"] for each in walk(tree)]


def test_a_share_is_explained_by_the_weights_with_its_own_first(settled):
    (tree,) = gridlex.explain(settled, "book[amount]", {"party": "C", "line": 1})
    weights = [(each["keys"]["unit"], each["value"]) for each in walk(tree) if each["name"] == "weight"]
    assert weights == [("C", 20), ("A", 100), ("B", 50)]
    assert any("among 3, whose weights add up to 170" in "".join(each["notes"]) for each in walk(tree))


def test_a_total_is_explained_by_its_largest_lines(settled):
    (tree,) = gridlex.explain(settled, "totals[amount]", {"charge": "upkeep"}, depth=1)
    assert [each["value"] for each in tree["children"]] == [5, 2, 2]


def test_a_row_is_explained_by_its_file_or_else_by_the_derive(settled):
    given, taken = (gridlex.explain(settled, "fees[fee]", {"unit": unit})[0] for unit in "CA")
    assert (given["source"], given["children"]) == ("fees.csv, row 2", [])
    assert [each["name"] for each in taken["children"]] == ["usual_fees[fee]"]


def test_cards_show_allocations_ledgers_and_other_rows(settled):
    program = workspace_of(settled).program
    lines = {name: card(program, program.book.rules[name]).lines for name in ("recovery", "totals", "fees")}
    assert "allocate" in lines["recovery"][-1][1]
    assert lines["totals"] == [("without", "metering"), ("gathers", "the total of every charge")]
    assert lines["fees"] == [("other rows from", "usual_fees")]


def test_a_charge_has_mutants_of_its_sign_and_its_weights():
    changed = {each.change: each.rule for each in mutants(rulebook(FLEET, BOOKS).rules["recovery"])}
    assert changed["the charge is dropped"].where == "false"
    assert changed["the amount changes sign"].columns["amount"].value == "-(allocate(1, pmax, over=unit))"
    assert "1 if pmax > 0 else 0" in changed["1 is shared equally"].columns["amount"].value


def test_an_unlisted_key_may_name_a_stranger():
    table = "- table: flows\n  keys: [node]\n  unlisted: [node]"
    assert settle(table, flows="node\nbase")["flows"]["node"].tolist() == ["base"]
    with pytest.raises(gridlex.InputError, match='"base" is not in nodes'):
        settle("- table: flows\n  keys: [node]", flows="node\nbase")
