"""Which rows a fold visits, and what it makes of them."""

import pytest

from gridlex.errors import InputError
from tiny_rulebooks import worked_out


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("sum(pmax, over=unit)", 170),
        ("count(over=unit)", 3),
        ("count(over=[unit, hour])", 9),
        ("count(over=offers)", 4),
        ("mean(mw, over=offers)", 18.75),
        ("min(price, over=offers)", -1),
        ("max(price, over=offers)", 7),
        ("any(price < 0, over=offers)", True),
        ("all(price > 0, over=offers)", False),
        ('sum(pmax, over=unit, where=fuel == "gas")', 120),
        ("sum(offers[mw] * offers[price], over=[unit, hour])", 50 + 120 + 280 - 5),
        ("max(sum(mw, over=offers), over=hour)", 40),
    ],
)
def test_each_fold_gives_its_figure(expression, expected):
    assert worked_out(expression) == expected


def test_a_fold_keeps_to_the_current_row_through_references():
    assert worked_out("sum(pmax, over=unit)", "area") == {"N": 150, "S": 20, "E": 0}


def test_a_fold_over_the_rows_own_dimension_takes_every_member():
    assert worked_out("sum(pmax, over=unit) - pmax", "unit") == {"A": 70, "B": 120, "C": 150}


def test_a_member_with_a_blank_reference_belongs_to_no_group():
    nodes = "node,area\nn1,N\nn2,\ns1,S"
    assert worked_out("sum(pmax, over=unit)", "area", nodes=nodes) == {"N": 100, "S": 20, "E": 0}


def test_a_fold_over_a_table_takes_the_rows_whose_keys_agree():
    assert worked_out("sum(mw, over=offers)", "unit") == {"A": 70, "B": 5, "C": 0}


@pytest.mark.parametrize(
    ("for_each", "expected"), [("unit", {"A": 15, "B": 0, "C": 1}), ("area", {"N": 15, "S": 1, "E": 0})]
)
def test_a_fold_over_a_table_takes_the_rows_whose_references_agree(for_each, expected):
    assert worked_out("sum(out, over=outages)", for_each) == expected


def test_a_tables_keys_and_references_must_both_agree():
    rules = "- table: calls\n  keys: [ticket, hour]\n  columns: {unit: {says: Who is called.}}"
    found = worked_out("count(over=calls)", "unit, hour", rules, calls="ticket,hour,unit\nT1,1,A\nT1,2,B")
    assert {keys for keys, count in found.items() if count} == {("A", 1), ("B", 2)}


def test_a_tables_own_key_outranks_what_its_references_lead_to():
    rules = "- table: exports\n  keys: [area, hour]\n  columns: {unit: {says: Who sells into it.}}"
    found = worked_out("count(over=exports)", "area", rules, exports="area,hour,unit\nS,1,A\nN,1,A")
    assert found == {"N": 1, "S": 1, "E": 0}


def test_a_condition_can_join_on_a_column_that_is_not_followed():
    expression = 'sum(pmax, over=unit, where=exists(backup) and at(area, node=backup) == "S")'
    assert worked_out(expression) == 100


def test_a_fold_over_a_dimension_visits_the_rows_of_its_most_detailed_name():
    assert worked_out("sum(offers[mw] / pmax, over=unit)", "hour") == pytest.approx({1: 0.1, 2: 0.3, 3: 0.4})


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("sum(derates[lost], over=unit)", 30),
        ("sum(derates[lost] + 1, over=unit)", 33),
        ("sum(2 * (40 - derates[lost]), over=unit)", 180),
        ("sum(pmax - derates[lost], over=unit)", 140),
        ("sum(default(at(offers[mw], hour=2), 0) + pmax, over=unit)", 195),
        ("sum(max(derates[lost], 5), over=unit)", 40),
        ("mean(derates[lost], over=unit)", 10),
        ("min(derates[lost], over=unit)", 0),
        ("sum(default(at(offers[mw], hour=1), 3), over=unit)", 16),
    ],
)
def test_a_default_counts_for_the_members_without_a_row(expression, expected):
    assert worked_out(expression) == expected


def test_a_divisor_with_a_default_of_zero_is_not_passed_over():
    with pytest.raises(InputError, match="unit=B: it divides by zero"):
        worked_out("sum(pmax / derates[lost], over=unit)")


@pytest.mark.parametrize("sign", "+*")
def test_a_row_that_only_one_operand_has_is_a_missing_value(sign):
    rules = "- table: meters\n  keys: [unit, hour]\n  columns: {read: {says: Output., unit: MW}}"
    with pytest.raises(InputError, match=r"needs offers\[mw\] for unit=C, hour=1, but offers.csv has no"):
        worked_out(
            f"sum(offers[mw] {sign} meters[read], over=unit)", "hour", rules, meters="unit,hour,read\nC,1,4"
        )


def test_a_less_detailed_term_keeps_its_rows_beside_a_more_detailed_one():
    with pytest.raises(InputError, match=r"needs offers\[mw\] for unit=B, hour=1"):
        worked_out("sum(offers[mw] + pmax, over=unit)", "hour")


def test_a_blank_cell_in_a_fold_is_missing_and_not_zero():
    with pytest.raises(InputError, match=r"units\[ramp\] for unit=B, but it is blank in units.csv, row 3"):
        worked_out("sum(ramp, over=unit)")


def test_folds_nest_along_a_dimension_that_lists_no_members():
    assert worked_out("max(sum(curves[to_mw], over=unit), over=segment)") == 100
    assert worked_out("sum(sum(curves[to_mw], over=unit), over=segment)", "hour")[1] == 160


def test_several_dimensions_are_combined_as_for_each_combines_them():
    assert worked_out("count(over=[area, unit])") == worked_out("count(over=[unit, area])") == 3


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("sum(mw, over=offers)", 0),
        ("count(over=offers)", 0),
        ("any(mw > 0, over=offers)", False),
        ("all(mw < 0, over=offers)", True),
        ("default(max(mw, over=offers), -1)", -1),
        ("exists(mean(mw, over=offers))", False),
    ],
)
def test_a_fold_with_no_rows_has_its_natural_value(expression, expected):
    assert worked_out(expression, "unit")["C"] == expected


def test_the_highest_of_no_rows_is_missing():
    with pytest.raises(InputError, match="no value for unit=C: max has no rows to take"):
        worked_out("max(mw, over=offers)", "unit")
