"""Written tables are plain to read, safe to open, and read back the same."""

import math
import zipfile
from datetime import UTC, date, datetime

import pandas as pd
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from gridlex.errors import InputError
from gridlex.tables.cells import convert
from gridlex.tables.fields import Field
from gridlex.tables.reading import read_table
from gridlex.tables.writing import csv_text, write_table, write_workbook

CELLS = {
    "text": st.text("ab0 ,;|\t\n\"'=+-@<&é", max_size=8),
    "number": st.floats(),
    "integer": st.integers(-(2**63), 2**63 - 1),
    "boolean": st.booleans(),
    "date": st.dates(date(1850, 1, 1)),
    "time": st.datetimes(datetime(1970, 1, 1), datetime(2200, 1, 1), timezones=st.just(UTC)),
}
ROWS = st.lists(st.tuples(*(st.none() | cells for cells in CELLS.values())), max_size=6)
FIELDS = [*(Field(kind, kind) for kind in CELLS), Field("key", "integer")]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(rows=ROWS)
@example(rows=[(text, 0.1 + 0.2, *[None] * 4) for text in ("=1", "'=1", '="7"', "<r>&</r>", "_x0041_", "NA")])
def test_a_written_table_reads_back_the_same(tmp_path_factory, suffix, rows):
    table = convert(pd.DataFrame(rows, columns=list(CELLS), dtype=object).assign(key=1), FIELDS, "t")
    path = tmp_path_factory.getbasetemp() / f"round_trip{suffix}"
    write_table(table, path)
    pd.testing.assert_frame_equal(read_table(path, FIELDS).reset_index(drop=True), table, check_exact=True)


def test_a_number_of_any_size_is_written_as_python_writes_it():
    numbers = [sign * 1.2345678901234567 * 10.0**power for sign in (1, -1) for power in range(-9, 20)]
    assert csv_text(pd.DataFrame({"x": numbers})).split()[1:] == [repr(n).removesuffix(".0") for n in numbers]


def test_csv_values_are_written_plainly():
    frame = pd.DataFrame(
        {
            "mw": [-100.0, math.inf, math.nan],
            "online": pd.array([True, False, None], "boolean"),
            "day": pd.to_datetime(["2024-11-03", None, None]),
            "start": pd.to_datetime(["2024-11-03T08:30Z", "2024-11-03T09:30Z", None]),
        }
    )
    assert csv_text(frame).splitlines() == [
        "mw,online,day,start",
        "-100,true,2024-11-03,2024-11-03T01:30:00-07:00",
        "unlimited,false,,2024-11-03T01:30:00-08:00",
        ",,,",
    ]


def test_csv_text_that_looks_like_a_formula_gets_an_apostrophe():
    frame = pd.DataFrame({"=name": ["=A1", "+1", "-1", "@x", "\tx", "\rx", "x;=A1", -1]})
    assert csv_text(frame) == "'=name\n'=A1\n'+1\n'-1\n'@x\n\"'\tx\"\n\"'\rx\"\n\"x;=A1\"\n-1\n"


def test_a_sheet_has_a_frozen_header_and_a_filter_but_no_formula_or_link(tmp_path):
    write_table(pd.DataFrame({"note": ["=1+1", "{=A1}", "https://example.com"]}), tmp_path / "notes.xlsx")
    with zipfile.ZipFile(tmp_path / "notes.xlsx") as archive:
        xml = archive.read("xl/worksheets/sheet1.xml").decode()
    assert 'state="frozen"' in xml
    assert '<autoFilter ref="A1:A4"/>' in xml
    assert "<f" not in xml
    assert "hyperlink" not in xml


def test_sheet_names_are_made_fit_for_excel(tmp_path):
    names = ["a/b", "x" * 40, "x" * 41]
    write_workbook({name: pd.DataFrame({"n": [1]}) for name in names}, tmp_path / "run.xlsx")
    book = CalamineWorkbook.from_path(str(tmp_path / "run.xlsx"))
    assert book.sheet_names == ["a_b", "x" * 31, "x" * 29 + "~2"]


@pytest.mark.parametrize("cells", [range(1_048_576), ["x" * 40_000]])
def test_what_excel_cannot_hold_is_refused_instead_of_cut(tmp_path, cells):
    with pytest.raises(InputError, match="Write it as CSV or Parquet"):
        write_table(pd.DataFrame({"n": cells}), tmp_path / "big.xlsx")


def test_a_column_of_mixed_values_goes_to_parquet_as_text(tmp_path):
    write_table(pd.DataFrame({"value": [1.0, "IRU", True]}), tmp_path / "t.parquet")
    assert pd.read_parquet(tmp_path / "t.parquet")["value"].tolist() == ["1", "IRU", "true"]


def test_a_failed_write_is_an_input_error_and_leaves_nothing_behind(tmp_path):
    (tmp_path / "t.csv").mkdir()
    with pytest.raises(InputError, match="could not be written"):
        write_table(pd.DataFrame({"n": [1]}), tmp_path / "t.csv")
    assert [path.name for path in tmp_path.iterdir()] == ["t.csv"]
