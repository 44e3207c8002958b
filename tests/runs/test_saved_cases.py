"""A case, its events and its overlays as people save them: the same result, or every cause at once."""

import re

import pandas as pd
import pytest

import gridlex
import help_desk
import toy
from gridlex import InputError, RuleError
from gridlex.cases import CaseFiles
from gridlex.language.soundness import checked_program
from gridlex.rulebook.layers import read_layer
from gridlex.runs import events
from gridlex.runs.run import open_workspace
from gridlex.tables.writing import write_table
from gridlex.trace.gherkin_text import parse_gherkin
from tiny_rulebooks import FLEET, FLEET_TABLES, THREE_HOURS, by_key, case_files, fleet, rulebook

SHIFTS = """
- dimension: day
  type: date
- table: shifts
  keys: [unit, day]
  columns:
    share: {says: How much of it is worked., maximum: 1}
- parameter: cap
  value: 5
"""
PROGRAM = checked_program(rulebook(FLEET, SHIFTS))
SAVINGS = [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]


def opened(header=THREE_HOURS, **tables):
    workspace = open_workspace(case_files(FLEET_TABLES | tables, header), PROGRAM, {})
    workspace.inputs.check()
    return workspace


def faults(header=THREE_HOURS, **tables):
    with pytest.raises(InputError) as caught:
        opened(header, **tables)
    return str(caught.value).splitlines()


def offers(hours):
    return "unit,hour,mw,price\n" + "\n".join(f"{unit},{hour},1,1" for unit in "AB" for hour in hours)


def whole_day(day):
    return f"format: 1\ntrade_date: {day}\n"


@pytest.mark.parametrize("name", ["OFFERS.CSV", "Offers .tsv", "offers.csv.txt"])
@pytest.mark.parametrize(("encoding", "ending"), SAVINGS)
def test_a_table_from_a_spreadsheet_gives_the_clean_values(tmp_path, name, encoding, ending):
    case_files({table: text for table, text in FLEET_TABLES.items() if table != "offers"}).copy_to(tmp_path)
    text = "Offres d'été\n\nUnit;;Hour;MW;Price \na;;HE02;1.234,5;(12)\n;;;;\nB ;;3;97,5%;$7\n"
    (tmp_path / name).write_bytes(text.replace("\n", ending).encode(encoding))
    table = open_workspace(CaseFiles.read(tmp_path), PROGRAM, {}).table("offers")
    assert table.to_numpy().tolist() == [["A", 2, 1234.5, -12], ["B", 3, 0.975, 7]]


def test_a_name_matches_loosely_only_where_one_member_is_like_it():
    units = FLEET_TABLES["units"] + "\nBig_One,N1,,1,GAS,\nab,n1,,1,gas,\nAB,n1,,1,gas,"
    workspace = opened(units=units, derates="unit,lost\nbig one,1\nab,2\nAB,3")
    assert by_key(workspace.table("derates")) == {"Big_One": 1, "ab": 2, "AB": 3}
    assert '"Ab" is not in units.csv' in faults(units=units, derates="unit,lost\nAb,1")[0]


def test_bad_cells_repeated_keys_and_dangling_names_of_all_tables_come_together():
    assert faults(
        offers="unit,hour,mw,price\nA,1,5O,1\nA,1,1,1\nZ,2,1,\nB,,1,1\nB,x,1,1\nB,y,1,1\nB,1",
        shifts="unit,day,share\nA,2026-06-01,2",
        derates="",
    ) == [
        'offers.csv, row 2, mw: "5O" is not a number.',
        "offers.csv, row 3: unit=A, hour=1 is already in row 2.",
        "offers.csv, row 4, price: a value is required.",
        'offers.csv, row 4, unit: "Z" is not in units.csv.',
        "offers.csv, row 5, hour: the cell is blank.",
        'offers.csv, row 6, hour: "x" is not a number.',
        'offers.csv, row 7, hour: "y" is not a number.',
        "offers.csv, row 8: the row has 2 cells, but the header has 4.",
        "derates.csv: the file is empty.",
        "shifts.csv, row 2, share: 2 is above the maximum of 1.",
    ]


def test_tables_whose_cells_are_all_good_are_reported_together_too():
    assert faults(derates="unit,lost\nZ,1", offers="unit,hour,mw,price\nA,1,1,1\nA,,1,1\nB,,1,1") == [
        "offers.csv, row 3, hour: the cell is blank.",
        "offers.csv, row 4, hour: the cell is blank.",
        'derates.csv, row 2, unit: "Z" is not in units.csv.',
    ]


def test_a_row_that_cannot_be_read_is_not_blamed_on_those_that_name_it():
    assert faults(nodes="node,area\nn1,N,1\nn2,N\ns1,S") == [
        "nodes.csv, row 2: the row has 3 cells, but the header has 2. Put quotation marks around a value "
        'that holds ",".'
    ]


@pytest.mark.parametrize(
    ("header", "hours", "cause"),
    [
        (
            THREE_HOURS,
            range(1, 25),
            'hour 24, but the case has 3 hours. Remove the extra hours, or change "h',
        ),
        (whole_day("2026-03-08"), range(1, 25), "hour 24, but the case has 23 hours. The clocks change on"),
        (whole_day("2026-06-01"), range(1, 26), "hour 25, but the case has 24 hours. There is no clock"),
        (whole_day("2026-06-01"), range(24), "there is no hour 0. Hours are hours ending"),
    ],
)
def test_a_wrong_number_of_hours_is_one_fault(header, hours, cause):
    [message] = faults(header, offers=offers(hours))
    assert cause in message


@pytest.mark.parametrize(("last", "warned"), [(12, False), (24, True), (25, False)])
def test_an_ordinary_day_of_rows_on_the_long_day_earns_a_warning(last, warned):
    findings = opened(whole_day("2026-11-01"), offers=offers(range(1, last + 1))).findings
    warning = "offers.csv has 24 hours, but 2026-11-01 has 25. Nothing in it applies after hour 24."
    assert [each.message for each in findings] == [warning] * warned


def test_a_wholly_blank_hour_column_stands_for_every_hour():
    assert fleet(offers="unit,hour,mw,price\nA,,1,1").table("offers")["hour"].tolist() == [1, 2, 3]


@pytest.mark.parametrize(
    ("days", "read"),
    [
        (["6/1/2026"], ["06-01"]),
        (["1/6/26", "6/1/26"], ["01-06", "06-01"]),
        (["1/6/2026", "1/13/2026"], ["01-06", "01-13"]),
    ],
)
def test_dates_with_slashes_have_the_month_first(days, read):
    shifts = "unit,day,share\n" + "\n".join(f"A,{day},1" for day in days)
    assert opened(shifts=shifts).table("shifts")["day"].dt.strftime("%m-%d").tolist() == read


def test_a_date_that_is_the_trade_date_only_with_the_day_first_is_in_doubt():
    [message] = faults(shifts="unit,day,share\nA,01/06/2026,1")
    assert '"01/06/2026" could have the month or the day first' in message


def test_so_is_such_a_date_typed_as_text_in_a_workbook(tmp_path):
    case_files(FLEET_TABLES).copy_to(tmp_path)
    write_table(pd.DataFrame({"unit": ["A"], "day": ["01/06/2026"], "share": [1]}), tmp_path / "shifts.xlsx")
    with pytest.raises(InputError, match="could have the month or the day first"):
        CaseFiles.read(tmp_path).sheets(PROGRAM)


@pytest.mark.parametrize(
    "header",
    [
        "format: 1\ntrade_date: soon\nhours: 0\nnotes:",
        "format: 1\ntrade_date: 2026-06-01\nparameters:\n  cpa: 1\n  cap: x",
    ],
)
def test_both_faults_of_a_header_are_reported(header):
    first, second = faults(header)
    assert first.split(": ")[0] < second.split(": ")[0]
    assert second.startswith("case.yaml:")


def submitted(folder, text):
    (folder / "events.csv").write_text(text, encoding="utf-16")
    return events.submit(help_desk.case(folder / "case"), help_desk.program(), folder / "events.csv")


def test_an_event_file_is_read_like_a_table(tmp_path):
    submitted(tmp_path, "Log\nAt\tEvent\tDesk\tJob\tDue\n6/1/2026 8:00 AM\tOpen-Job\ta\t007\t46175\n")
    [entry] = CaseFiles.read(tmp_path / "case").events
    # Excel's day 46175 is 2 June 2026, which begins at 07:00 UTC.
    assert (entry.at.isoformat(), entry.event) == ("2026-06-01T15:00:00+00:00", "open_job")
    assert entry.fields == {"desk": "A", "job": "007", "due": "2026-06-02T07:00:00+00:00"}


def test_all_faults_of_an_event_file_come_together(tmp_path):
    rows = ["close_job,A,1,big", "close_jib,A,1,", "resize_job,A,1,", "close_job,A,1,2", "close_job,Z,1,"]
    with pytest.raises(InputError) as caught:
        submitted(tmp_path, "at,event,desk,job,size\n" + "\n".join(f"2026-06-01,{row}" for row in rows))
    assert str(caught.value).splitlines() == [
        'events.csv, row 2, size: "big" is not a number.',
        'events.csv, row 3: there is no event "close_jib". Did you mean "close_job"?',
        'events.csv, row 4: resize_job needs "size".',
        'events.csv, row 5: close_job takes no "size". Its fields are desk, job.',
        'events.csv, row 6, desk: "Z" is not in desks.csv.',
    ]


@pytest.mark.parametrize(("encoding", "ending"), SAVINGS)
def test_the_header_and_rule_and_feature_files_survive_any_saving(tmp_path, encoding, ending):
    files = {"a.yaml": "- stage: été\n", "A.FEATURE": "Feature: Été\n  Scenario: One\n"}
    for name, text in files.items():
        (tmp_path / name).write_bytes(text.replace("\n", ending).encode(encoding))
    layer = read_layer(tmp_path, "")
    assert layer.files == files
    assert parse_gherkin(layer.files["A.FEATURE"], "").children[0].name == "Été"
    header = CaseFiles(
        {"case.yaml": f"{THREE_HOURS}notes: Été\n".replace("\n", ending).encode(encoding)}
    ).header
    assert (header.hours, header.notes) == (3, ("Été",))


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("b.yaml", "\n", "is empty"),
        ("b.feature", "", "is empty"),
        ("b.yaml.txt", "- stage: b", "Take .txt off"),
    ],
)
def test_an_overlay_file_that_would_do_nothing_is_refused(tmp_path, name, text, cause):
    (tmp_path / "a.yaml").write_text("# Set aside for now.")
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        read_layer(tmp_path, "")


def test_every_malformed_entry_of_a_rule_file_is_reported():
    with pytest.raises(RuleError) as caught:
        rulebook("- parameter: a\n  valeu: 1\n  minimum: low\n- tabel: b\n")
    assert re.findall(r"(?m)^rules/0.yaml:(\d+)", str(caught.value)) == ["4", "5", "6"]


def test_an_empty_case_says_what_it_lacks_and_clears_with_the_rows_of_its_guide(tmp_path):
    case = tmp_path / "case"
    assert toy.command("init", "--case", case).status == 0
    untouched = gridlex.run(case, through="ifm")
    assert untouched.summary["stages"]["bids"]["reason"] == "the case has no resources"
    assert untouched["findings"]["message"][0].startswith("No table of the case has a row")
    guide = (case / "README.md").read_text(encoding="utf-8")
    assert "| `pmax` | number | MW | required |" in guide
    for block in guide.split("```\n")[1].split("\n\n"):
        name, text = block.split("\n", 1)
        assert text.startswith((case / name).read_text())
        (case / name).write_text(text)
    assert set(gridlex.run(case, through="ifm")["ifm_prices"]["lmp"]) == {50}
    assert "is not empty" in toy.command("init", "--case", case).text
