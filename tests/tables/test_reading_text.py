"""CSV files read the same however they were saved, or say what is wrong."""

import re

import pandas as pd
import pytest

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.fields import Field
from gridlex.tables.reading import read_table
from table_bytes import parse_table

FIELDS = [
    Field("resource", "text", required=True),
    Field("price"),
    Field("start_up_minutes", "integer"),
    Field("trade_date", "date"),
]


def read(text, **options):
    return parse_table(text.encode(), "bids.csv", FIELDS, **options)


def errors(text, **options):
    with pytest.raises(InputError) as caught:
        read(text, **options)
    return str(caught.value).splitlines()


@pytest.mark.parametrize(
    "text",
    [
        "resource,price\n007,1234.5\nNA,-2",
        "\ufeffresource,price\r\n007,1234.5\r\nNA,-2\r\n",
        "resource;price\n007;1.234,5\nNA;-2\n",
        "resource;price\n007;1234.5\nNA;-2\n",
        "sep=;\nresource;price\n007;1234,5\nNA;-2\n",
        "resource\tprice\n007\t1234,5\nNA\t-2\n",
        'resource,price\n007,"1234,5"\nNA,-2\n',
        'RESOURCE , Price \n "007" , "$1,234.50" \nNA, (2)\n',
        'resource,price\n="007",1234.5\nNA,-2\n',
        "Resource\nBids, as of May; draft\n\nresource,price\n007,1234.5\nNA,-2\n",
        ",,,\n,resource,,price\n,007,,1234.5\n,,,\n\n,NA,,-2\n\n",
        "resource,price,\n007,1234.5\nNA,-2\n",
        "resource,price\n007,1234.5,\nNA,-2,\n",
        "price,resource\n1234.5,007\n-2,NA\n",
    ],
)
def test_every_way_of_saving_gives_the_same_table(text):
    assert list(read(text).to_dict("list").items()) == [("resource", ["007", "NA"]), ("price", [1234.5, -2])]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("resource,price\nA,1\nB,2\n", [2, 3]),
        ("sep=,\nTitle\n\nresource,price\nA,1\n\nB,2\n", [5, 7]),
        ('resource,price\n"A\nA",1\nB,2\n', [2, 4]),
        ("resource\n\nA\n\nB\n", [3, 5]),
        ("resource,price\n", []),
    ],
)
def test_rows_are_numbered_as_an_editor_shows_them(text, rows):
    assert read(text).index.tolist() == rows


def test_headers_match_in_any_case_and_spacing():
    assert list(read("Resource ,Start Up Minutes\nA,5\n")) == ["resource", "start_up_minutes"]


def test_other_columns_can_be_dropped_or_kept_as_numbers():
    text = "resource, 101_PV_1 \nA,2.5\n"
    assert list(read(text, others="ignore")) == ["resource"]
    assert read(text, others="numbers").to_dict("list") == {"resource": ["A"], "101_PV_1": [2.5]}


def test_a_wide_table_needs_no_fields():
    table = parse_table(b"Load\n1;2\n0,5;7\n", "load.csv", [], others="numbers")
    assert table.to_dict("list") == {"1": [0.5], "2": [7]}


def test_all_faults_are_reported_together_in_row_order():
    text = "resource,price,trade_dat,Price\nA,5O,x,\nB,1\n,2,,\nC,1,234,,\n"
    assert errors(text) == [
        'bids.csv: columns 2 and 4 are both "price". Keep one of them.',
        'bids.csv: unknown column "trade_dat". Did you mean "trade_date"?',
        'bids.csv, row 2, price: "5O" is not a number.',
        "bids.csv, row 3: the row has 2 cells, but the header has 4.",
        "bids.csv, row 4, resource: a value is required.",
        "bids.csv, row 5: the row has 5 cells, but the header has 4. Put quotation marks around a value "
        'that holds ",".',
    ]


def test_faults_past_the_first_twenty_are_counted():
    lines = errors("resource,price\n" + ",x\nA\n" * 100 + "B,1")
    assert len(lines) == 21
    assert lines[-1] == "bids.csv: and 280 more errors."


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "the file is empty"),
        ("price\n1\n", 'the required column "resource" is missing'),
        ("resource,price ($)\nA,1\n", 'Did you mean "price"?'),
        ("resource,price,\nA,1,234\n", 'column 3 has no name, but holds "234" in row 2'),
        ('resource,price\n"A,1\nB,2\n', "row 2: a cell opens with a quotation mark"),
        ('resource,price\n"A,1\n"B",2\n', "row 2: a cell opens with a quotation mark"),
        ("resource;price\nA;1.234\n", '"1.234" could be 1234 or 1.234'),
        ("resource\tprice\nA\t1,234\n", '"1,234" could be 1234 or 1.234'),
        ('resource,price\nA,"1,234"\nB,"12,34"\n', 'row 2, price: "1,234" could be'),
        (
            "resource;price\nA;1.5\nB;2,5\n",
            'row 3, price: "2,5" is not a number where decimals follow a point',
        ),
        ("resource;trade_date\nA;01/02/2024\n", "could have the month or the day first"),
        ("resource,price\nA,1\nB,2\nTotal,3\n", "row 4: this row is a total"),
        ("resource,prise\n", 'unknown column "prise"'),
        ("resource,price\nA,1\nTotal,5O\n", 'row 3, price: "5O" is not a number'),
    ],
)
def test_what_is_wrong_or_ambiguous_is_named(text, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        read(text)


@pytest.mark.parametrize(
    ("text", "price"),
    [
        ('resource,price\nA,"1,234"\n', 1234),
        ("resource;price\nA;1,234\nB;0,125\n", 1.234),
        ("resource;price\nA;1.234\nB;0,5\n", 1234),
        ("resource;price\nA;1.234\nB;0.5\n", 1.234),
        ("resource\tprice\nA\t1,234\nB\t1,234,567\n", 1234),
    ],
)
def test_the_rest_of_the_file_settles_a_doubtful_separator(text, price):
    assert read(text)["price"][2] == price


@pytest.mark.parametrize(("other", "day"), [("01/13/2024", "2024-01-02"), ("13/01/2024", "2024-02-01")])
def test_the_rest_of_a_semicolon_file_settles_the_order_of_its_dates(other, day):
    assert read(f"resource;trade_date\nA;01/02/2024\nB;{other}\n")["trade_date"][2] == pd.Timestamp(day)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("resource,price\n,$/MWh\nA,1\n", "bids.csv, row 2: this row gives units."),
        ("resource,start_up_minutes\n-,(min)\nA,1\n", "bids.csv, row 2: this row gives units."),
        ("trade_date,resource,price\n2026-06-01,A,1\nTotal,,1\n", "bids.csv, row 3: this row is a total"),
        ("resource,price\nA,1\nResource,Price\nB,2\n", "bids.csv, row 3: this row repeats the header."),
        ("resource,price\n,1\n,2\n,3\n", 'bids.csv: the required column "resource" is empty.'),
    ],
)
def test_one_cause_gets_one_message_however_many_cells_it_spoils(text, cause):
    [message] = errors(text)
    assert message.startswith(cause)


def test_an_unknown_column_with_nothing_in_it_is_passed_over():
    assert read("resource,Column1,price\nA,,1\n").to_dict("list") == {"resource": ["A"], "price": [1]}


def test_a_row_that_is_only_named_total_is_data():
    assert read("resource,price\nA,1\nB,2\nTotal,9\n")["price"].tolist() == [1, 2, 9]


def test_a_repeated_header_is_refused_even_where_all_columns_are_text():
    with pytest.raises(InputError, match="row 3: this row repeats the header"):
        parse_table(b"SC,BAA\nA,B\nSC,BAA\nC,D\n", "t.csv", [Field("sc", "text"), Field("baa", "text")])


def test_messages_use_the_given_source(tmp_path):
    (tmp_path / "bids.CSV").write_text("resource,price\nA,x\n")
    with pytest.raises(InputError, match=r"^May bids, row 2"):
        read_table(tmp_path / "bids.CSV", FIELDS, source="May bids")


def test_too_many_rows_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 2)
    assert errors("resource\nA\nB\nC\n") == ["bids.csv: the table has 3 rows; the limit is 2."]
