"""Workbooks and Parquet files give the same tables as text does."""

import io
from datetime import datetime

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from xlsxwriter import Workbook

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.fields import Field
from table_bytes import parse_table

FIELDS = [Field("node", "text", required=True), Field("mw"), Field("start", "time")]


def workbook(sheets, edit=lambda sheet: None):
    buffer = io.BytesIO()
    with Workbook(buffer, {"default_date_format": "m/d/yy h:mm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        edit(sheet)
    return buffer.getvalue()


def parquet(**columns):
    buffer = io.BytesIO()
    pq.write_table(pa.table(columns), buffer)
    return buffer.getvalue()


def test_the_first_sheet_that_holds_the_header_is_read():
    sheets = {
        "Empty": [],
        "Notes": [["node", "The bus number"], ["mw", "Its load"]],
        "Load": [[], [None, "Load"], [None, "Node", "MW"], [None, 101, 5], [], [None, "007", "(2)"]],
        "Old": [["node", "mw", "start"], [1, 1]],
    }
    table = parse_table(workbook(sheets), "load.xlsx", FIELDS)
    assert table.to_dict("index") == {4: {"node": "101", "mw": 5}, 6: {"node": "007", "mw": -2}}


def test_a_time_in_a_workbook_is_pacific():
    rows = [["node", "start"], [1, datetime(2024, 7, 1, 0, 5)], [1, datetime(2024, 1, 1)]]
    table = parse_table(workbook({"A": rows}), "load.xlsx", FIELDS)
    assert table["start"].tolist() == [pd.Timestamp("2024-07-01T07:05Z"), pd.Timestamp("2024-01-01T08:00Z")]


def test_a_merged_cell_counts_on_each_of_its_rows():
    rows = [["node", "mw"], [None, 1], [None, 2]]
    data = workbook({"A": rows}, lambda sheet: sheet.merge_range("A2:A3", "N1"))
    assert parse_table(data, "load.xlsx", FIELDS)["node"].tolist() == ["N1", "N1"]


@pytest.mark.parametrize(
    ("result", "reason"), [("#DIV/0!", 'holds the error "#DIV/0!"'), ("", "no saved result")]
)
def test_a_formula_without_a_value_is_not_taken_for_a_blank(result, reason):
    data = workbook(
        {"A": [["node", "mw"], [1]]}, lambda sheet: sheet.write_formula("B2", "=1/0", None, result)
    )
    with pytest.raises(InputError, match=f"load.xlsx, row 2, mw: .*{reason}"):
        parse_table(data, "load.xlsx", FIELDS)


def test_a_stray_cell_in_the_far_corner_is_refused_before_the_sheet_is_loaded():
    data = workbook({"A": [["node"], [1]]}, lambda sheet: sheet.write("XFD1048576", 1))
    with pytest.raises(InputError, match='the sheet "A" reaches to XFD1048576'):
        parse_table(data, "load.xlsx", FIELDS)


def test_a_date_that_no_calendar_holds_is_an_input_error():
    data = workbook({"A": [["node"]]}, lambda sheet: sheet.write("A2", -1e300, sheet.default_date_format))
    with pytest.raises(InputError, match="damaged"):
        parse_table(data, "load.xlsx", FIELDS)


def test_a_workbook_that_unzips_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "MAX_WORKBOOK_BYTES", limits.MEGABYTE)
    data = workbook({"A": [[f"{n}{'x' * 30_000}"] for n in range(40)]})
    with pytest.raises(InputError, match="unzips to more than 1 MB"):
        parse_table(data, "load.xlsx", FIELDS)


def test_parquet_rows_count_from_one():
    table = parse_table(parquet(Node=[101.0, None, 7.0], MW=[1, None, 2]), "load.parquet", FIELDS)
    assert table.to_dict("index") == {1: {"node": "101", "mw": 1}, 3: {"node": "7", "mw": 2}}


def test_repeated_parquet_text_counts_at_its_full_size(monkeypatch):
    monkeypatch.setattr(limits, "MAX_PARQUET_BYTES", limits.MEGABYTE)
    with pytest.raises(InputError, match="more than the limit of 1 MB"):
        parse_table(parquet(node=["x" * 2000] * 1000), "load.parquet", FIELDS)


@pytest.mark.parametrize(
    ("data", "name", "cause"),
    [
        (b"node\n1\n", "load.xlsx", "is not an xlsx workbook"),
        (b"node\n1\n", "load.parquet", "is not a Parquet file"),
        (b"node\n1\n", "load.json", "must end in one of"),
        (b"PK\x03\x04", "load.csv", "a workbook or a zip file"),
        (b"\xd0\xcf\x11\xe0", "load.xlsx", "has a password"),
    ],
)
def test_a_file_that_is_not_what_its_name_says_is_refused(data, name, cause):
    with pytest.raises(InputError, match=cause):
        parse_table(data, name, FIELDS)
