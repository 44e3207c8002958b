"""What holds of any table however it is saved, and of any bytes at all."""

import csv
import io
from datetime import date
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from gridlex.errors import InputError
from gridlex.tables.fields import Field
from table_bytes import parse_table

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=80)
FIELDS = [
    Field("resource", "text", True),
    Field("hour", "integer"),
    Field("offer_price"),
    Field("online", "boolean"),
    Field("day", "date"),
    Field("at", "time"),
]
NAMES = st.sampled_from(["007", "NA", "1e3", "Peña", "a,b", "a;b", 'the "big" one', "two\nlines"])
ROWS = st.tuples(
    NAMES,
    st.integers(1, 25),
    st.decimals(-(10**7), 10**7, places=2),
    st.booleans(),
    st.dates(date(1990, 1, 1), date(2060, 1, 1)),
)
MONEY = [
    lambda amount: f"{amount:.2f}",
    lambda amount: f"${amount:,.2f}",
    lambda amount: f"({-amount:,.2f})" if amount < 0 else f"{amount:,.2f}",
    lambda amount: f"{amount * Decimal(100):.1f}%",
]
DAYS = [
    date.isoformat,
    lambda day: f"{day:%d-%b-%Y}",
    lambda day: str((day - date(1899, 12, 30)).days),
    lambda day: f"{day.month}/{day.day}/{day.year}",
]
PIECES = [
    *',;\t"\n\n=$(%-. 1\0é',
    "resource",
    "hour",
    "day",
    "at",
    "A",
    "Total",
    "MW",
    "1e999",
    "13/1/26",
    "9:00",
]


@st.composite
def saved_tables(draw):
    def pick(*choices):
        return draw(st.sampled_from(choices))

    rows = draw(st.lists(ROWS, min_size=1, max_size=4))
    delimiter, money, hours = pick(*",;\t|"), pick(*MONEY), pick("{}", "HE{:02}", "{}.0")
    # A file with semicolons has decimal commas, and is not taken to have the month first.
    marks = str.maketrans(",.", ".,") if delimiter == ";" else {}
    days, words = pick(*DAYS[: 3 if marks else 4]), pick(("N", "Y"), ("no", "Yes"), ("FALSE", "TRUE"), "01")
    spell = pick(str, str.upper, lambda name: f" {name.replace('_', ' ').title()} ")
    lines = [[spell(field.name) for field in FIELDS[:5]]] + [
        [name, hours.format(hour).translate(marks), money(price).translate(marks), words[online], days(day)]
        for name, hour, price, online, day in rows
    ]
    order = draw(st.permutations(range(pick(5, 6))))
    lines = [[[*line, ""][n] for n in order] for line in lines]
    lines.insert(draw(st.integers(0, len(lines))), pick([], [""] * len(order)))
    ending, quoting = pick("\n", "\r\n", "\r"), pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
    writer = csv.writer(text := io.StringIO(), delimiter=delimiter, lineterminator="\n", quoting=quoting)
    writer.writerows(pick([], [["Bids, as of May"]]) + lines)
    return rows, text.getvalue().replace("\n", ending).encode(pick("utf-8", "utf-8-sig", "utf-16", "cp1252"))


@SEEDED
@given(saved_tables())
def test_any_mix_of_habits_gives_the_values_that_were_meant(saved):
    rows, data = saved
    table = parse_table(data, "bids.csv", FIELDS)
    read = table.assign(day=table["day"].dt.date).to_numpy().tolist()
    assert read == [[name, hour, float(price), online, day] for name, hour, price, online, day in rows]


@SEEDED
@given(
    st.sampled_from(["", "resource,hour,day\n", "resource;at\nA;"]),
    st.lists(st.sampled_from(PIECES)).map("".join).map(str.encode) | st.binary(),
)
def test_any_bytes_give_a_sound_table_or_faults_that_name_the_file(header, body):
    try:
        table = parse_table(header.encode() + body, "bids.csv", FIELDS)
    except InputError as error:
        assert all(line.startswith("bids.csv") for line in str(error).split("\n"))
    else:
        assert table["resource"].notna().all()
        assert table.index.is_unique
        assert table.index.is_monotonic_increasing
