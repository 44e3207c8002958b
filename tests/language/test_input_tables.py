"""Input tables as rules see them: validated, filled in, then checked."""

import pytest

from gridlex.errors import InputError
from tiny_rulebooks import FLEET, FLEET_TABLES, by_key, case_files, fleet, rulebook, run, worked_out

CAP = """
- check: price_cap
  for_each: offers
  require: price <= 6
  otherwise: reject
  message: "{unit} asks {price} in hour {hour}."
"""
FLOOR = """
- check: price_floor
  for_each: offers
  require: price >= 6
  otherwise: correct
  set: {price: price + 10}
  message: Raised from {price}.
"""


def checked(*rules):
    result = run(rulebook(FLEET, *rules), case_files(FLEET_TABLES))
    return by_key(result["offers"].drop(columns="mw")), result["findings"]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,1,1,1\nA,1,2,2", "offers.csv, row 3: unit=A, hour=1 is already in row 2."),
        ("A1,1,1,1", 'offers.csv, row 2, unit: "A1" is not in units.csv. Did you mean "A"?'),
        (
            "A,0,1,1",
            "offers.csv, row 2, hour: there is no hour 0. Hours are hours ending, so the case has 1 to 3.",
        ),
        ("A,1,1,1\nA,,1,1", "offers.csv, row 3, hour: the cell is blank."),
    ],
)
def test_a_bad_row_is_refused_by_file_and_row(rows, message):
    with pytest.raises(InputError) as caught:
        fleet(offers=f"unit,hour,mw,price\n{rows}").table("offers")
    assert str(caught.value) == message


def test_a_table_without_an_hour_column_stands_for_every_hour():
    assert worked_out("mw", "offers", offers="unit,mw,price\nB,7,1") == {
        ("B", 1): 7,
        ("B", 2): 7,
        ("B", 3): 7,
    }


def test_a_table_may_list_its_members_in_any_column():
    rules = """
    - table: products
      defines: product
      columns: {sign: {says: Up or down.}}
      rows: |
        sign | product
        1    | IRU
        -1   | IRD
    """
    assert worked_out('at(sign, product="IRD")', "", rules) == -1


def test_a_fill_works_out_only_the_blank_cells_whose_inputs_are_there():
    rules = """
    - table: limits
      keys: [unit]
      columns:
        fast: {says: Fast ramp., unit: MW/min, fill: 2 * ramp}
        slow: {says: Slow ramp., unit: MW/min, fill: fast / 4}
    """
    table = fleet(rules, limits="unit,fast\nA,\nB,\nC,8").table("limits")
    assert by_key(table.drop(columns="fast")) == {"A": 1, "B": None, "C": 2}


def test_a_fill_may_read_a_filled_column_that_is_declared_after_it():
    rules = """
    - table: limits
      keys: [unit]
      columns:
        half: {says: Half., unit: MW, fill: "default(whole / 2, 0)"}
        whole: {says: All., unit: MW, fill: pmax}
    """
    assert worked_out("half", "limits", rules, limits="unit,whole\nA,\nB,8") == {"A": 50, "B": 4}


def test_a_rejected_row_is_gone_and_its_finding_says_where_it_was():
    prices, findings = checked(CAP)
    assert prices == {("A", 1): 5, ("A", 2): 6, ("B", 2): -1}
    assert findings.to_numpy().tolist() == [
        [
            *("only", "rejected", "price_cap", "practice", "offers"),
            *("unit=A, hour=3", "A asks 7 in hour 3.", "offers.csv, row 4"),
        ]
    ]


def test_together_rejects_every_row_that_shares_the_keys():
    assert checked(CAP + "  together: [unit]")[0] == {("B", 2): -1}


def test_rejections_come_before_corrections_whatever_the_order_of_the_files():
    prices, findings = checked(FLOOR, CAP)
    assert prices == {("A", 1): 15, ("A", 2): 6, ("B", 2): 9}
    assert list(findings["message"]) == ["A asks 7 in hour 3.", "Raised from 5.", "Raised from -1."]


def test_each_correction_sees_what_the_last_one_left():
    doubling = FLOOR.replace("price_floor", "doubling").replace(">= 6", "> 10").replace("+ 10", "* 2")
    assert checked(FLOOR, doubling)[0] == {("A", 1): 15, ("A", 2): 12, ("A", 3): 14, ("B", 2): 18}


def test_other_rules_see_only_the_checked_table():
    assert worked_out("max(price, over=offers)", "", CAP) == 6


def test_a_warning_keeps_the_row():
    prices, findings = checked(CAP.replace("reject", "warn"))
    assert (prices["A", 3], list(findings["outcome"])) == (7, ["warning"])


def test_a_message_shows_a_missing_value_as_blank():
    rule = "- check: c\n  for_each: unit\n  require: pmax != 50\n  otherwise: warn\n  message: At {ramp}."
    assert list(checked(rule)[1]["message"]) == ["At (blank)."]


def test_stop_refuses_the_case_with_the_row_and_the_rule():
    with pytest.raises(InputError) as caught:
        checked(CAP.replace("reject", "stop"))
    assert str(caught.value) == (
        "offers.csv, row 4: A asks 7 in hour 3.\nThis breaks price_cap (practice), rules/1.yaml:2."
    )


def test_a_parameter_may_name_a_member_that_a_check_rejects():
    rules = """
    - parameter: share
      by: unit
      value: {A: 1, B: 2, C: 3}
    - check: no_sun
      for_each: units
      require: fuel == "gas"
      otherwise: reject
      message: Not gas.
    """
    assert worked_out("share", "unit", rules) == {"A": 1, "C": 3}
