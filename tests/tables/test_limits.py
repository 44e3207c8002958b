"""The limits are those that the manual states, and a file past one is refused before it is taken apart."""

import io
import zipfile
from pathlib import Path

import pandas as pd
import pytest

from gridlex import InputError
from gridlex.cases import MAX_HOURS
from gridlex.language import keys, program, syntax
from gridlex.rulebook import yaml_text
from gridlex.tables import limits
from gridlex.tables.fields import Field
from gridlex.tables.sheets import workbook_bytes
from table_bytes import parse_table

MANUAL = Path(__file__).parents[2] / "docs" / "guarantees.md"
FIELDS = [Field("node", "text", required=True)]


def repacked(edit=lambda name, data: data, method=zipfile.ZIP_DEFLATED):
    plain, buffer = workbook_bytes({"A": pd.DataFrame({"node": ["HUB"]})}, "A"), io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(plain)) as source, zipfile.ZipFile(buffer, "w", method) as copy:
        for name in source.namelist():
            copy.writestr(name, edit(name, source.read(name)))
    return buffer.getvalue()


def test_the_manual_states_each_limit():
    def size(count):
        return f"{count // limits.MEGABYTE:,} MB"

    def many(count):
        return f"{count // 10**6} million"

    stated = {
        "A file": [size(limits.MAX_FILE_BYTES)],
        "A table": [many(limits.MAX_ROWS), f"{limits.MAX_COLUMNS:,}", many(limits.MAX_CELLS)],
        "Its header": [f"{limits.HEADER_SEARCH_ROWS} rows"],
        "A workbook": [size(limits.MAX_WORKBOOK_BYTES), many(limits.MAX_SHEET_CELLS)],
        "A zip from OASIS": [size(limits.MAX_WORKBOOK_BYTES)],
        "A Parquet file": [size(limits.MAX_PARQUET_BYTES)],
        "The hours of a case": [str(MAX_HOURS)],
        "A YAML file": [many(yaml_text.MAX_CHARACTERS), f"{yaml_text.MAX_DEPTH} deep"],
        "An expression": [f"{syntax.MAX_LENGTH:,}", f"{syntax.MAX_DEPTH} deep"],
        "A rule": [f"{syntax.MAX_TERMS:,}", many(keys.MAX_ROWS)],
        "A chain of rules": [f"{program.MAX_CHAIN} rules"],
    }
    rows = dict(
        line[2:].split(" | ")[:2] for line in MANUAL.read_text("utf-8").splitlines() if line[:2] == "| "
    )
    assert [
        (what, each) for what, figures in stated.items() for each in figures if each not in rows[what]
    ] == []


def test_a_table_with_one_row_too_many_is_refused_before_its_cells_are_read(monkeypatch):
    monkeypatch.setattr("pyarrow.csv.read_csv", pytest.fail)
    with pytest.raises(InputError, match="20,000,001 rows; the limit is 20,000,000"):
        parse_table(b"node\n" + b"1\n" * (limits.MAX_ROWS + 1), "nodes.csv", FIELDS)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    "part",
    ["xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"],
)
def test_no_entity_in_a_workbook_is_expanded(part, encoding):
    def declare(name, data):
        body = data.decode().partition("?>")[2].replace("HUB", "&hub;")
        return f'<!DOCTYPE a [<!ENTITY hub "HUB">]>{body}'.encode(encoding) if name == part else data

    assert parse_table(repacked(), "nodes.xlsx", FIELDS)["node"].tolist() == ["HUB"]
    with pytest.raises(InputError, match="has a DOCTYPE, whose entities are not read"):
        parse_table(repacked(declare), "nodes.xlsx", FIELDS)


def test_a_workbook_is_not_unzipped_by_a_method_that_has_no_bound(monkeypatch):
    data = repacked(method=zipfile.ZIP_BZIP2)
    monkeypatch.setattr("bz2.BZ2Decompressor", lambda: pytest.fail("It was unzipped."))
    with pytest.raises(InputError, match="is not an xlsx workbook"):
        parse_table(data, "nodes.xlsx", FIELDS)
