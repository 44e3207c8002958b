"""Single values and frames in memory take their fields' types."""

import math
import re
from datetime import UTC, date, datetime
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from gridlex.errors import InputError
from gridlex.tables.cells import BULK_ROWS, convert, parse_cell
from gridlex.tables.fields import Field

JANUARY_2 = date(2024, 1, 2)
THREE_PM = datetime(2024, 1, 2, 23, tzinfo=UTC)

READINGS = [
    ("number", 1234.5, ["1234.5", " +1234.50 ", "$1,234.50", "1 234.5", "1.2345E3", Decimal("1234.5")]),
    ("number", -12.0, ["-12", "(12)", "\N{MINUS SIGN}12", "($12.00)", "-$12", "$-12", "12-", np.int64(-12)]),
    ("number", 0.975, ["97.5%", "97.5 %", ".975"]),
    ("number", 0.007, ["0.7%"]),
    ("number", math.inf, ["unlimited", "Unlimited", "inf", math.inf]),
    ("number", -math.inf, ["-unlimited"]),
    ("integer", 7, ["7", "07", "7.0", "HE07", "he 7", 7.0]),
    ("integer", 2**53 + 1, ["9007199254740993", "9,007,199,254,740,993"]),
    ("boolean", True, ["Y", "Yes", "TRUE", "1", 1, 1.0, np.True_]),
    ("boolean", False, ["n", "No", "FALSE", "0", 0, False]),
    ("text", "101", ["101", " 101\N{NO-BREAK SPACE}", 101, 101.0]),
    ("text", "007", ["007"]),
    ("text", "NA", ["NA"]),
    ("date", JANUARY_2, ["2024-01-02", "1/2/2024", "01/02/24", "2024/1/2", "20240102", "45293", 45293.0]),
    ("date", JANUARY_2, ["2-Jan-24", "January 2, 2024", "1/2/2024 0:00", pd.Timestamp("2024-01-02")]),
    ("date", date(9999, 12, 31), ["12/31/9999"]),
    ("time", THREE_PM, ["2024-01-02 15:00", "1/2/2024 3:00 PM", 45293.625, datetime(2024, 1, 2, 15)]),
    ("time", THREE_PM, ["2024-01-02T23:00:00Z", "2024-01-02T23:00:00-00:00", "2024-01-03T04:30+05:30"]),
    ("time", THREE_PM, ["2024-01-02 15:00 PST", "2024-01-02T14:59:59.9999-0800"]),
    ("time", datetime(2024, 7, 2, 7, tzinfo=UTC), ["2024-07-02", "2024-07-01 24:00", "7/2/2024 12:00 AM"]),
    ("time", datetime(2024, 11, 3, 9, 30, tzinfo=UTC), ["2024-11-03T01:30-08:00"]),
    ("time", datetime(2090, 7, 1, 7, tzinfo=UTC), ["2090-07-01 00:00"]),
]
FAULTS = [
    ("number", "5O", '"5O" is not a number'),
    ("number", "1,5", "is not a number where decimals follow a point"),
    ("number", "(12", "is not a number"),
    ("number", "--1", "is not a number"),
    ("number", "1_000", "is not a number"),
    ("number", "1e999", "is too large"),
    ("number", True, '"true" is not a number'),
    ("integer", "7.5", "is not a whole number"),
    ("integer", 7.5, "is not a whole number"),
    ("integer", math.inf, "is not a whole number"),
    ("integer", "9" * 19, "is too large"),
    ("boolean", 2, '"2" is not true or false'),
    ("date", "2024-02-30", "is not a date"),
    ("date", 2024, "is not a date"),
    ("date", "13/02/2024", "has the day before the month"),
    ("date", "01.02.2024", "could have the month or the day first"),
    ("date", "2024-01-02 15:00", "has a time of day"),
    ("time", "2024-02-30 01:00", "is not a date and time"),
    ("time", "2024-01-02 24:01", "is not a date and time"),
    ("time", "2024-11-03 01:30", "Add an offset: 2024-11-03T01:30:00-07:00 or 2024-11-03T01:30:00-08:00"),
    ("time", datetime(2024, 11, 3, 1, 30), "happens twice in Pacific time"),
    ("time", "2024-03-10 02:30", "does not exist in Pacific time"),
]
SPELLINGS = [(kind, cell, value) for kind, value, cells in READINGS for cell in cells]


def column_of(cell, rows):
    return pd.DataFrame({"x": pd.Series([cell] * rows, dtype="string" if isinstance(cell, str) else None)})


@pytest.mark.parametrize(("kind", "cell", "value"), SPELLINGS)
def test_a_spelling_has_one_value_alone_and_in_a_short_or_long_column(kind, cell, value):
    assert parse_cell(cell, kind) == value
    assert type(parse_cell(cell, kind)) is type(value)
    for rows in (1, BULK_ROWS):
        column = convert(column_of(cell, rows), [Field("x", kind)], "t")["x"]
        assert (column.dt.date if kind == "date" else column).tolist() == [value] * rows


@pytest.mark.parametrize(("kind", "cell", "reason"), FAULTS)
def test_a_fault_has_one_reason_alone_and_in_a_short_or_long_column(kind, cell, reason):
    with pytest.raises(ValueError, match=re.escape(reason)):
        parse_cell(cell, kind)
    for rows in (1, BULK_ROWS):
        with pytest.raises(InputError, match=f"^t, row 0, x: .*{re.escape(reason)}"):
            convert(column_of(cell, rows), [Field("x", kind)], "t")


@pytest.mark.parametrize("blank", ["", " ", None, math.nan, pd.NA, pd.NaT])
@pytest.mark.parametrize("rows", [0, 1, BULK_ROWS])
def test_blank_columns_keep_their_types(blank, rows):
    kinds = ["number", "integer", "boolean", "date", "time", "text"]
    frame = pd.DataFrame({kind: column_of(blank, rows)["x"] for kind in kinds})
    table = convert(frame, [Field(kind, kind) for kind in kinds], "t")
    assert table.isna().all(axis=None)
    assert list(map(str, table.dtypes))[:5] == [
        "float64",
        "Int64",
        "boolean",
        "datetime64[s]",
        "datetime64[s, UTC]",
    ]
    assert isinstance(table["text"].dtype, pd.StringDtype)


def test_a_single_value_may_not_be_blank():
    with pytest.raises(ValueError, match="a value is required"):
        parse_cell(" ", "number")


def test_codes_come_back_in_their_proper_spelling():
    field = Field("product", "text", choices=("IRU", "NON_SPIN"))
    frame = pd.DataFrame({"Product": ["iru", "Non-Spin", "non spin"]})
    assert convert(frame, [field], "t")["product"].tolist() == ["IRU", "NON_SPIN", "NON_SPIN"]
    with pytest.raises(InputError, match='t, row 9, product: "IRX" is not one of IRU, NON_SPIN'):
        convert(pd.DataFrame({"product": ["IRX"]}, index=[9]), [field], "t")


def test_equal_values_of_different_types_stay_apart():
    frame = pd.DataFrame({"x": [1, True, 1.5, "01"] * BULK_ROWS})
    assert convert(frame, [Field("x", "text")], "t")["x"].tolist() == ["1", "true", "1.5", "01"] * BULK_ROWS


def test_the_result_can_be_edited_without_touching_the_input():
    frame = pd.DataFrame({"mw": np.ones(BULK_ROWS), "hour": 1})
    table = convert(frame, [Field("mw"), Field("hour", "integer")], "t")
    table.iloc[0] = 5
    assert table.iloc[0].tolist() == [5, 5]
    assert frame.iloc[0].tolist() == [1, 1]
