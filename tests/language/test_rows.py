"""The rows of a rule, and reading from other rows."""

import pytest

from gridlex.errors import InputError
from tiny_rulebooks import by_key, fleet, worked_out

OF_A = '- derive: a\n  for_each: hour\n  value: at(offers[mw], unit="A")'


def test_dimensions_give_every_pair():
    assert len(worked_out("1", "unit, hour")) == 9


@pytest.mark.parametrize("for_each", ["unit, area", "area, unit"])
def test_dimensions_that_refer_to_each_other_give_the_pairs_that_agree(for_each):
    assert {"".join(sorted(pair)) for pair in worked_out("1", for_each)} == {"AN", "BN", "CS"}


def test_a_reference_is_followed_along_its_chain():
    assert worked_out("load", "offers") == {("A", 1): 120, ("A", 2): 120, ("A", 3): 120, ("B", 2): 120}


def test_a_reference_of_any_table_is_followed():
    outages = "ticket,unit,out\nT1,A,7\nT3,C,1"
    assert worked_out("load", "outages", outages=outages) == {"T1": 120, "T3": 30}
    assert worked_out("out", "outages, unit", outages=outages) == {("T1", "A"): 7, ("T3", "C"): 1}
    assert worked_out("out", "unit, outages", outages=outages) == {("A", "T1"): 7, ("C", "T3"): 1}


def test_at_reads_another_row_and_follows_its_references():
    assert worked_out("default(at(load, node=backup), -1)", "unit") == {"A": 30, "B": -1, "C": 120}


def test_a_union_has_the_rows_of_either_once():
    rules = '- derive: gas\n  for_each: unit\n  where: fuel == "gas"\n  value: 1'
    assert worked_out("pmax", "derates or gas", rules) == {"A": 100, "C": 20}


def test_a_missing_row_names_the_rule_the_table_and_the_key():
    with pytest.raises(InputError) as caught:
        worked_out("offers[mw]", "unit, hour")
    assert str(caught.value) == (
        "rules/1.yaml:2: answer needs offers[mw] for unit=B, hour=1, but offers.csv has no such row."
    )


def test_a_key_that_no_row_can_have_is_shown_as_it_was_worked_out():
    with pytest.raises(InputError, match=r"needs a for hour=1\.5, but"):
        worked_out("at(a, hour=1.5)", "", OF_A)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("default(ramp, 9)", [2, 9, 1]),
        ('default(ramp * 2, at(ramp, unit="B"), 9)', [4, 9, 2]),
        ("exists(ramp)", [True, False, True]),
        ("exists(derates)", [True, False, False]),
        ("exists(derates[lost])", [True, False, False]),
        ("derates[lost]", [30, 0, 0]),
    ],
)
def test_a_rule_can_ask_whether_a_value_is_there(expression, expected):
    assert list(worked_out(expression, "unit").values()) == expected


def test_naming_a_term_does_not_change_whether_it_exists():
    rules = "- derive: x\n  for_each: unit\n  let:\n    gone: derates[lost]\n  value: exists(gone)"
    assert by_key(fleet(rules).table("x")) == {"A": True, "B": False, "C": False}


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("prev(a, 1)", [1, 10, 20]),
        ("next(a, 1)", [20, 40, 1]),
        ("prev(prev(a, 1), 2)", [2, 1, 10]),
        ("exists(next(a))", [True, True, False]),
        ("window_sum(a, 2)", [10, 30, 60]),
        ("window_sum(a, 1.2)", [10, 30, 60]),
        ("window_sum(a, 0)", [0, 0, 0]),
        ("window_sum(a, unlimited)", [10, 30, 70]),
        ("window_sum(a, 3, skip=1)", [0, 10, 30]),
        ("window_sum(a, 3, skip=unlimited)", [0, 0, 0]),
        ("window_sum(a, -unlimited)", [0, 0, 0]),
        ("window_sum(a, 4 - hour)", [10, 30, 40]),
    ],
)
def test_a_rule_can_read_the_hours_around_its_own(expression, expected):
    assert list(worked_out(expression, "hour", OF_A).values()) == expected


def test_the_hour_before_the_first_needs_a_value_for_the_edge():
    with pytest.raises(InputError, match="no value for hour=1: there is no such hour"):
        worked_out("prev(a)", "hour", OF_A)


@pytest.mark.parametrize("expression", ["prev(mw, 0)", "window_sum(mw, 2)"])
def test_a_gap_inside_the_day_is_missing_and_not_the_edge(expression):
    with pytest.raises(InputError, match="for unit=B, hour=1"):
        worked_out(expression, "offers")


def test_prev_moves_along_any_numbered_dimension():
    widths = worked_out("to_mw - prev(to_mw, 0, along=segment)", "curves")
    assert widths == {("A", 0): 10, ("A", 1): 20, ("A", 2): 70, ("C", 1): 20}


def test_a_window_along_another_dimension_reaches_its_first_member():
    sums = worked_out("window_sum(to_mw, 2, along=segment)", "curves")
    assert sums == {("A", 0): 10, ("A", 1): 40, ("A", 2): 130, ("C", 1): 20}


def test_a_named_term_is_evaluated_where_it_is_used():
    rules = """
    - derive: x
      for_each: hour
      let: {square: hour * hour}
      value: sum(square, over=hour) - prev(square, 0)
    """
    assert by_key(fleet(rules).table("x")) == {1: 14, 2: 13, 3: 10}


def test_a_named_term_may_build_on_the_value_whose_name_it_takes():
    rules = "- derive: x\n  for_each: derates\n  let: {pmax: pmax - lost}\n  value: pmax"
    assert by_key(fleet(rules).table("x")) == {"A": 70}


def test_the_first_case_that_applies_gives_the_value():
    rules = """
    - derive: size
      for_each: unit
      cases:
        - {when: pmax > 60, then: '"large"'}
        - {when: pmax > 30, then: '"medium"'}
        - {otherwise: '"small"'}
    """
    assert by_key(fleet(rules).table("size")) == {"A": "large", "B": "medium", "C": "small"}


def test_a_row_that_no_case_covers_stops_the_run():
    with pytest.raises(InputError, match="no value for unit=C: no case applies"):
        fleet("- derive: x\n  for_each: unit\n  cases: [{when: pmax > 30, then: 1}]").table("x")


def test_a_derive_gives_its_default_for_the_rows_that_it_leaves_out():
    rules = "- derive: big\n  for_each: unit\n  where: pmax > 60\n  value: pmax\n  default: 1"
    assert worked_out("big", "unit", rules) == {"A": 100, "B": 1, "C": 1}


def test_an_optional_column_is_blank_where_its_input_is():
    rules = "- derive: t\n  for_each: unit\n  columns: {minutes: {value: pmax / ramp, optional: true}}"
    assert by_key(fleet(rules).table("t")) == {"A": 50, "B": None, "C": 20}


def rekeyed(keys):
    rules = f"- derive: x\n  for_each: curves\n  where: segment > 0\n  keyed_by: {keys}\n  value: to_mw"
    return by_key(fleet(rules).table("x"))


def test_keyed_by_gives_the_result_other_keys():
    assert rekeyed("[node, {segment: segment + 1}]") == {("n1", 2): 30, ("n1", 3): 100, ("s1", 2): 20}


def test_keyed_by_may_not_merge_rows():
    with pytest.raises(InputError, match="x gives two rows the same keys: unit=A"):
        rekeyed("[unit]")


def test_keyed_by_may_not_give_a_fraction():
    with pytest.raises(InputError, match=r"unit=A, segment=2: a segment is a whole number, not 1\.5"):
        rekeyed("[unit, {segment: (segment + 1) / 2}]")
