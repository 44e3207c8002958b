"""CAISO's curtailed generator reports, and the obligations that follow from them."""

import csv
from bisect import bisect_left
from collections import defaultdict
from datetime import date, datetime, timedelta
from operator import neg

import pandas as pd
import pytest
from typer.testing import CliRunner

import gridlex
from gridlex import InputError
from gridlex.cli import app

HEADER = (
    "OUTAGE MRID,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,"
    "CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW"
)


def row(start, end, mw=60, outage=1, nature="PLANT_MAINTENANCE", pmax=100, nqc=55):
    return f"{outage},A,PLANNED,{nature},{start},{end},{mw},{pmax},{nqc}"


def report(folder, *rows, name="report.csv"):
    (folder / name).write_text("\n".join([HEADER, *rows]))
    return folder / name


def imported(source, **options):
    return gridlex.import_case("caiso-outages", source, **options)


def periods(case, shown="%m-%d %H:%M"):
    outages = case.tables["outages"]
    times = (
        outages[name].dt.tz_convert("America/Los_Angeles").dt.strftime(shown) for name in ("start", "end")
    )
    return list(zip(*times, outages["curtailment_mw"], strict=True))


def test_repeated_empty_and_overlapping_rows_become_periods(tmp_path):
    source = report(
        tmp_path,
        *[row("2024-06-01 08:00", "2024-06-01 23:59")] * 2,
        row("2024-06-01 23:59", "2024-06-02 12:00"),
        row("2024-06-02 06:00", "2024-06-02 07:00", 80),
        row("2024-06-02 09:00", "2024-06-02 09:00", 99),
        row("2024-06-03 00:00", "2024-06-03 23:59", 10),
    )
    case = imported(source)
    assert case.trade_date == date(2024, 6, 3)
    assert periods(case) == [
        ("06-01 08:00", "06-02 06:00", 60),
        ("06-02 06:00", "06-02 07:00", 80),
        ("06-02 07:00", "06-02 12:00", 60),
        ("06-03 00:00", "06-04 00:00", 10),
    ]


def test_the_hour_that_happens_twice_is_its_first_unless_a_row_would_run_backward(tmp_path):
    source = report(
        tmp_path,
        row("2024-11-03 01:00", "2024-11-03 01:50"),
        row("2024-11-03 01:50", "2024-11-03 01:20", 10),
        row("2024-11-03 22:00", "", 5),
    )
    assert periods(imported(source), "%H:%M %Z") == [
        ("01:00 PDT", "01:50 PDT", 60),
        ("01:50 PDT", "01:20 PST", 10),
        ("22:00 PST", "00:00 PST", 5),
    ]


def test_a_later_daily_report_replaces_an_earlier_one(tmp_path):
    report(
        tmp_path, row("2024-06-01 08:00", "2024-06-09 00:00"), row("2024-06-01 09:00", "", 7, 2), name="b.csv"
    )
    report(
        tmp_path,
        row("2024-06-02 00:00", "2024-06-02 10:00", 30),
        row("2024-06-02 05:00", "", 9, 3),
        name="a.csv",
    )
    (tmp_path / "README.txt").write_text("Downloads")
    assert periods(imported(tmp_path, date="2024-06-04")) == [
        ("06-01 08:00", "06-02 00:00", 60),
        ("06-02 00:00", "06-02 10:00", 30),
        ("06-01 09:00", "06-02 00:00", 7),
        ("06-02 05:00", "06-05 00:00", 9),
    ]


def test_a_workbook_has_its_header_below_a_title(tmp_path):
    cells = [7, "A", "FORCED", "Plant Trouble", datetime(2024, 11, 3, 1), None, 60, 100, None]
    table = pd.DataFrame([cells], columns=HEADER.split(","))
    table.insert(2, "", None)
    with pd.ExcelWriter(tmp_path / "report.xlsx", engine="xlsxwriter") as book:
        table.to_excel(book, startrow=9, startcol=1, index=False)
        book.sheets["Sheet1"].write(6, 1, "Prior Trade Date Report")
    case = imported(tmp_path)
    assert periods(case) == [("11-03 01:00", "11-04 00:00", 60)]
    assert case.tables["outages"].loc[0, ["outage", "nature_of_work"]].tolist() == ["7", "PLANT_TROUBLE"]
    assert case.tables["ra_plans"]["mw"].tolist() == [0]
    assert any("No NQC" in note for note in case.notes)


def test_ra_is_each_months_nqc_within_its_pmax(tmp_path):
    source = report(
        tmp_path,
        row("2024-05-30 00:00", "2024-05-31 23:59", nqc=40),
        row("2024-05-31 23:59", "2024-07-02 00:00", nqc=120, pmax=110, nature="NEW_KIND"),
    )
    case = imported(source)
    plans = case.tables["ra_plans"]
    assert plans["ra_month"].dt.month.tolist() == [5, 6, 7]
    assert plans[["mw", "pmax_mw"]].to_numpy().tolist() == [[40, 100], [110, 110], [110, 110]]
    assert set(case.tables["outages"]["nature_of_work"]) == {"OTHER"}
    assert all(
        words in " ".join(case.notes) for words in ("NEW_KIND", "is the NQC", "order of their numbers")
    )


def test_the_users_showings_and_times_replace_the_assumptions(tmp_path):
    day = ("2024-06-01 08:00", "2024-06-01 12:00")
    source = report(tmp_path, row(*day, 60, 9), row(*day, 15, 10))
    (tmp_path / "ra.csv").write_text("resource,ra_month,mw\nA,2024-06-01,50")
    (tmp_path / "times.csv").write_text("outage,submitted\n9,2024-05-02 09:00\n10,2024-05-01 09:00")
    options = ["--ra-plans", tmp_path / "ra.csv", "--submissions", tmp_path / "times.csv"]
    command = ["import", "caiso-outages", source, "--out", tmp_path / "case", *options]
    assert CliRunner().invoke(app, list(map(str, command))).exit_code == 0
    owed = gridlex.run(tmp_path / "case", through="bids")["outage_obligations"]
    # Outage 10 leaves 85 MW, and outage 9 then leaves 25 of the 50.
    assert dict(zip(owed["outage"], owed["value"], strict=True)) == {"10": 0, "9": 25}


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([], "report.csv: the report has no outages"),
        (
            [row("2024-06-02 08:00", "2024-06-01 08:00")],
            "row 2, CURTAILMENT END DATE TIME: it is before the start",
        ),
        ([row("2024-06-01 08:00", "", -5)], "row 2, CURTAILMENT MW: it must be a number from zero up"),
        ([row("2024-06-01 08:00", "", "6O")], 'row 2, CURTAILMENT MW: "6O" is not a number'),
        ([row("2024-03-10 02:30", "")], "does not exist in Pacific time"),
        ([row("2024-06-01 08:00", "2024-06-01 08:00")], "nothing to import"),
    ],
)
def test_a_bad_report_is_refused_with_its_place(tmp_path, rows, message):
    with pytest.raises(InputError, match=message):
        imported(report(tmp_path, *rows))


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("A,2024-06-15,5", "row 2, ra_month: write a month"),
        ("A,2024-06-01,5\nA,2024-06-01,6", "row 3.*Keep one"),
    ],
)
def test_bad_showings_are_refused(tmp_path, lines, message):
    (tmp_path / "ra.csv").write_text(f"resource,ra_month,mw\n{lines}")
    with pytest.raises(InputError, match=message):
        imported(report(tmp_path, row("2024-06-01 08:00", "")), ra_plans=tmp_path / "ra.csv")


def test_an_empty_folder_or_a_missing_column_is_named(tmp_path):
    with pytest.raises(InputError, match="the folder has no xlsx or CSV file"):
        imported(tmp_path)
    (tmp_path / "report.csv").write_text(
        f"{HEADER.rpartition(',')[0]}\n{row('2024-06-01', '').rpartition(',')[0]}"
    )
    with pytest.raises(InputError, match='"NET QUALIFYING CAPACITY MW" is missing'):
        imported(tmp_path)


def brute_force(path):
    """Obligations from the file's text alone, by handing out each hundredth of a MW from the top down."""

    def instant(text):
        time = datetime.fromisoformat(text)
        return time + timedelta(minutes=1) if (time.hour, time.minute) == (23, 59) else time

    curtailed, stated, owes = defaultdict(dict), defaultdict(dict), set()
    with path.open(encoding="utf-8") as file:
        for cells in csv.DictReader(file):
            resource, outage = cells["RESOURCE ID"], int(cells["OUTAGE MRID"])
            start, end = (instant(cells[f"CURTAILMENT {side} DATE TIME"]) for side in ("START", "END"))
            mw, pmax, nqc = (round(float(cell) * 100) for cell in list(cells.values())[-3:])
            last = (end - timedelta(seconds=1)).date()
            months = stated[resource]
            months[last.replace(day=1)] = max(months.get(last.replace(day=1), ()), (end, nqc, pmax))
            if cells["OUTAGE TYPE"] == "PLANNED" and cells["NATURE OF WORK"] != "TRANSMISSION_INDUCED":
                owes.add(outage)
            for n in range((last - start.date()).days + 1 if start < end else 0):
                day = curtailed[resource, start.date() + timedelta(n)]
                day[outage] = max(day.get(outage, 0), mw)
    owed = {}
    for (resource, day), outages in curtailed.items():
        _, nqc, pmax = stated[resource][
            min(month for month in stated[resource] if month >= day.replace(day=1))
        ]
        free = range(pmax, 0, -1)
        for outage, mw in sorted(outages.items()):
            taken, free = free[:mw], free[mw:]
            within_ra = len(taken) - bisect_left(taken, -nqc, key=neg)
            if within_ra and outage in owes:
                owed[str(outage), day] = within_ra / 100
    return owed


@pytest.mark.parametrize(("name", "count"), [("planned_outages_2024", 3135), ("all_outages_2024-11-03", 362)])
def test_real_obligations_equal_a_brute_force_calculation(shared_data, name, count):
    source = shared_data / f"caiso/outages/{name}.csv"
    case = imported(source)
    assert case.tables["outages"]["outage"].nunique() == count
    table = gridlex.run(case, through="bids")["outage_obligations"].query("value > 1e-6")
    found = dict(zip(zip(table["outage"], table["day"].dt.date, strict=True), table["value"], strict=True))
    expected = brute_force(source)
    assert expected
    assert found == pytest.approx(expected, abs=1e-6)


def test_the_real_layout_is_read(shared_data):
    case = imported(shared_data / "caiso/outages/prior_trade_date_report_20261028_excerpt.csv")
    assert (case.trade_date, case.tables["outages"]["outage"].nunique()) == (date(2026, 10, 28), 13)


def test_a_bad_cell_does_not_hide_the_other_faults_of_a_report(tmp_path):
    path = report(tmp_path, row("soon", "2026-06-02"), row("2026-06-02", "2026-06-01", mw=-1))
    with pytest.raises(InputError) as caught:
        gridlex.import_case("caiso-outages", path)
    assert [line.split(": ")[1] for line in str(caught.value).splitlines()] == [
        '"soon" is not a date and time.',
        "it is before the start.",
        "it must be a number from zero up.",
    ]
