"""The OASIS importer, on small reports written here and on real downloads."""

import io
import random
import zipfile
from datetime import date

import pandas as pd
import pytest
from typer.testing import CliRunner

import gridlex
from gridlex import InputError
from gridlex.cli.markets import commands
from gridlex.tables import limits

DAY = "2024-06-01"
MIDNIGHT = pd.Timestamp("2024-06-01T07:00Z")
LOAD = "INTERVALSTARTTIME_GMT,MARKET_RUN_ID,TAC_AREA_NAME,XML_DATA_ITEM,MW,EXECUTION_TYPE,GROUP\n"
RENEWABLE = "INTERVALSTARTTIME_GMT,TRADING_HUB,RENEWABLE_TYPE,XML_DATA_ITEM,MW,MARKET_RUN_ID,GROUP\n"
PRICE = "INTERVALSTARTTIME_GMT,NODE,MARKET_RUN_ID,XML_DATA_ITEM,MW,GROUP\n"
ITEMS = {"DAM": "DA", "RTPD": "15MIN", "RTD": "5MIN", "ACTUAL": "ACT"}


def gmt(hour):
    return f"{MIDNIGHT + pd.Timedelta(hours=hour):%Y-%m-%dT%H:%M:%S}-00:00"


def load(hour, mw, run="DAM", area="CA ISO-TAC"):
    market = "RTM" if run in ("RTPD", "RTD") else run
    return f"{gmt(hour)},{market},{area},SYS_FCST_{ITEMS.get(run, run)}_MW,{mw},{run},1\n"


def renewable(hour, hub, mw, kind="Solar"):
    return f"{gmt(hour)},{hub},{kind},RENEW_FCST_DA_MW,{mw},DAM,1\n"


def price(hour, value, item="LMP_PRC", run="DAM"):
    return f"{gmt(hour)},HUB,{run},{item},{value},1\n"


def envelope(body):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<OASISReport xmlns="urn:oasis">\n'
        f"<MessagePayload><RTO>{body}</RTO></MessagePayload></OASISReport>"
    )


def xml(report, *rows, market="DAM"):
    header = f"<REPORT_HEADER><REPORT>{report}</REPORT><MKT_TYPE>{market}</MKT_TYPE></REPORT_HEADER>"
    cells = ("".join(f"<{name}>{cell}</{name}>" for name, cell in row.items()) for row in rows)
    data = "".join(f"\n<REPORT_DATA>{each}</REPORT_DATA>" for each in cells)
    return envelope(f"<REPORT_ITEM>{header}{data}</REPORT_ITEM>")


def datum(item, value, **cells):
    return {"DATA_ITEM": item, "INTERVAL_START_GMT": gmt(0), "VALUE": value, **cells}


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return buffer.getvalue()


def rows(case):
    """Each forecast, with its start in hours from the sample day's midnight."""
    table = case.tables["forecasts"]
    hours = (table["interval_start"] - MIDNIGHT) / pd.Timedelta(hours=1)
    return list(zip(table["baa"], table["market"], table["kind"], hours, table["mw"], strict=True))


def noted(case, text):
    return any(text in note for note in case.notes)


@pytest.fixture
def imported(tmp_path_factory):
    def run(files, date=DAY):
        folder = tmp_path_factory.mktemp("oasis")
        for name, content in (files if isinstance(files, dict) else {"a.csv": files}).items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return gridlex.import_case("oasis", folder, date=date)

    return run


def test_ciso_is_renamed_its_sub_areas_are_dropped_and_it_alone_is_in_edam(imported):
    case = imported(LOAD + load(0, 900) + load(0, 400, area="PGE-TAC") + load(0, 70, area="PGE"))
    assert rows(case) == [("CISO", "DAM", "demand", 0, 900), ("PGE", "DAM", "demand", 0, 70)]
    assert case.tables["baas"].to_numpy().tolist() == [["CISO", True], ["PGE", False]]
    assert noted(case, "left out: PGE-TAC.")


def test_real_time_load_is_split_by_execution_type(imported):
    case = imported(LOAD + load(0, 15, "RTPD") + load(0, 5, "RTD") + load(0, 60, "ACTUAL"))
    assert {row[1]: row[4] for row in rows(case)} == {"RTPD": 15, "RTD": 5, "ACTUAL": 60}


def test_outlooks_stand_in_only_after_the_last_dam_forecast(imported):
    dam = load(0, 1) + load(2, 1)
    two_day = "".join(load(hour, 2, "2DA") for hour in range(4))
    seven_day = "".join(load(hour, 7, "7DA") for hour in range(5))
    case = imported(LOAD + seven_day + two_day + dam)
    # Hour 1 is a gap in the history, and stays one.
    assert [(row[1], *row[3:]) for row in rows(case)] == [
        ("DAM", 0, 1),
        ("DAM", 2, 1),
        ("DAM", 3, 2),
        ("DAM", 4, 7),
    ]
    assert noted(case, f"2DA demand forecast stands in for DAM on {DAY}")


def test_hubs_are_summed_and_an_interval_that_lacks_one_is_left_out(imported):
    night = renewable(0, "NP15", -0.1) + renewable(0, "SP15", -0.2) + renewable(0, "PACE", 3)
    case = imported(RENEWABLE + night + renewable(1, "NP15", 50))
    assert rows(case) == [("CISO", "DAM", "solar", 0, -0.3), ("PACE", "DAM", "solar", 0, 3)]
    assert noted(case, "lack a hub are left out: CISO DAM solar at 2024-06-01 08:00 GMT.")
    assert noted(case, "solar has nothing from ZP26")


@pytest.mark.parametrize(("kind", "expected"), [("Wind", {0: 10, 25: 11}), ("Solar", {25: 11})])
def test_only_zp26_wind_may_begin_on_a_later_day(imported, kind, expected):
    north = "".join(renewable(hour, "NP15", 10, kind) for hour in (0, 24, 25, 48))
    case = imported(RENEWABLE + north + renewable(25, "ZP26", 1, kind))
    assert {row[3]: row[4] for row in rows(case)} == expected


def test_price_components_become_columns(imported):
    parts = {"LMP_PRC": 30, "LMP_ENE_PRC": 33, "LMP_CONG_PRC": -5, "LMP_LOSS_PRC": 1.5, "LMP_GHG_PRC": 0.5}
    text = "".join(price(0, value, item) for item, value in parts.items())
    case = imported(PRICE + text + price(0, 9, run="RUC"))
    key = {"pricing_node": "HUB", "market": "DAM", "interval_start": MIDNIGHT}
    assert case.tables["published_prices"].to_dict("records") == [
        key | {"lmp": 30, "energy": 33, "congestion": -5, "loss": 1.5, "ghg": 0.5}
    ]
    assert noted(case, "RUC prices are left out")


def test_xml_of_each_report_is_read_whatever_the_file_is_called(imported):
    area = {"RESOURCE_NAME": "CA ISO-TAC"}
    demand = datum("SYS_FCST_15MIN_MW", 15, **area), datum("SYS_FCST_5MIN_MW", 5, **area)
    wind = [
        datum("RENEW_FCST_HASP_MW", 4, TRADING_HUB=hub, RENEWABLE_TYPE="Wind") for hub in ("NP15", "SP15")
    ]
    case = imported(
        {
            "a.csv": xml("SLD_FCST", *demand, market="RTM"),
            "b": zipped({"c": xml("SLD_REN_FCST", *wind, market="HASP")}),
            "d.xml": xml("PRC_LMP", datum("LMP_PRC", 30, RESOURCE_NAME="HUB")).encode("utf-16"),
        }
    )
    assert {row[1:3]: row[4] for row in rows(case)} == {
        ("HASP", "wind"): 8,
        ("RTD", "demand"): 5,
        ("RTPD", "demand"): 15,
    }
    assert case.tables["published_prices"]["lmp"].tolist() == [30]


def test_of_differing_rows_the_later_download_is_used(imported):
    case = imported(
        {
            "a_20240603_09_00_00_v1.zip": zipped({"a.csv": LOAD + load(0, 2)}),
            "b_20240602_23_00_00_v1.csv": LOAD + load(0, 3) + load(1, 3),
            "c.csv": LOAD + load(0, 4) + load(1, 3),
        }
    )
    assert [row[4] for row in rows(case)] == [2, 3]
    assert noted(case, "the latest is used: CISO DAM demand at 2024-06-01 07:00 GMT.")


def test_undecided_and_blank_values_are_left_out(imported):
    case = imported({"a.csv": LOAD + load(0, 1) + load(1, 5) + load(2, ""), "b.csv": LOAD + load(0, 2)})
    assert rows(case) == [("CISO", "DAM", "demand", 1, 5)]
    assert noted(case, "both are left out: CISO DAM demand at 2024-06-01 07:00 GMT.")
    assert noted(case, "Blank values are left out: CISO DAM demand at 2024-06-01 09:00 GMT.")


def test_the_trade_date_is_the_last_whole_day_of_real_dam_forecasts_or_else_prices(imported):
    # Two days and 23 hours of DAM, then outlooks to the end of the fourth day.
    demand = LOAD + "".join(load(hour, 1, "DAM" if hour < 71 else "2DA") for hour in range(96))
    prices = PRICE + "".join(price(hour, 1) for hour in range(120))
    assert imported({"a.csv": demand, "b.csv": prices}, date=None).trade_date == date(2024, 6, 2)
    assert imported(prices, date=None).trade_date == date(2024, 6, 5)
    assert noted(imported(demand, date="2024-06-03"), "no whole day of DAM forecasts for 2024-06-03")
    with pytest.raises(InputError, match="Give the trade date with --date"):
        imported(LOAD + load(0, 1), date=None)


def test_shuffling_splitting_zipping_repeating_or_resaving_changes_nothing(imported):
    chance = random.Random(4)
    hubs = ("NP15", "SP15", "ZP26")
    lines = [renewable(hour, hub, round(chance.uniform(-5, 5000), 5)) for hour in range(30) for hub in hubs]
    lines = [*lines[:-1], renewable(27, "NP15", 1)]
    whole = RENEWABLE + "".join(lines)
    plain = imported(whole, date=None)
    assert len(rows(plain)) == 28
    chance.shuffle(lines)
    first, second = RENEWABLE + "".join(lines[:60]), RENEWABLE + "".join(lines[40:])
    pd.read_csv(io.StringIO(whole)).to_excel(workbook := io.BytesIO(), index=False, engine="xlsxwriter")
    for files in (
        {"a.csv": RENEWABLE + "".join(lines)},
        {"a.csv": first, "below/b.csv": second},
        {"a.zip": zipped({"a.csv": second, "b.zip": zipped({"b.csv": first}), "__MACOSX/._a.csv": "\0"})},
        {"a.csv": whole, "b.csv": whole, "c.zip": zipped({"c.csv": first})},
        {"a.csv": whole.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-8-sig")},
        {"a.xlsx": workbook.getvalue()},
    ):
        case = imported(files, date=None)
        assert (rows(case), case.notes, case.trade_date) == (rows(plain), plain.notes, date(2024, 6, 1))


def test_other_files_in_a_folder_are_passed_over(imported):
    case = imported(
        {"a.csv": LOAD + load(0, 1), "README.md": "Downloads for June.", "chart.png": b"\x89\0\1"}
    )
    assert noted(case, "are not read: README.md; chart.png.")


GOOD = LOAD + load(0, 1) + load(1, 2)
GOOD_XML = xml("PRC_LMP", datum("LMP_PRC", 30, RESOURCE_NAME="HUB"))
ERROR = envelope("<ERROR><ERR_CODE>1004</ERR_CODE><ERR_DESC>Too many days</ERR_DESC></ERROR>")
FAULTS = [
    (zipped({"reply.xml": ERROR}), 'reply.xml: OASIS sent error 1004 in place of a report: "Too many days"'),
    (GOOD_XML.replace("\n", '\n<!DOCTYPE a [<!ENTITY b "30">]>', 1), "the XML has a DOCTYPE"),
    (GOOD_XML.replace(">30<", ">&b;<"), "line 4: the XML is not valid (undefined entity)"),
    ("<!DOCTYPE html><html>Busy</html>", "this is a web page"),
    ("<notes/>", "this XML is not from OASIS"),
    (xml("PRC_AS"), 'this is the report "PRC_AS"'),
    (envelope(""), "holds no report"),
    (
        "INTERVALSTARTTIME_GMT,XML_DATA_ITEM,MW\nx,RU_CLR_PRC,1\n",
        'another OASIS report, with the item "RU_CLR_PRC"',
    ),
    (PRICE + price(0, 1, run="RTM"), "another OASIS report, of RTM prices"),
    ("name,age\nx,1\n", "this is not an OASIS report"),
    ("", "the file is empty"),
    (LOAD, "the report has no rows"),
    (zipped({}), "the zip has no files"),
    (GOOD.replace(",MW,", ",POWER,"), 'the required column "MW" is missing'),
    (GOOD.replace("TAC_AREA_NAME", "AREA"), 'the required column "TAC_AREA_NAME" is missing'),
    (GOOD + load(2, 1, area="**PACE**"), 'row 4, TAC_AREA_NAME: "**PACE**" is not the code of an area'),
    (GOOD + load(2, "5O"), 'row 4, MW: "5O" is not a number'),
    (GOOD + load(2, "inf"), "row 4, MW: "),
    (GOOD_XML.replace(">30<", ">3O<"), 'row 4, VALUE: "3O" is not a number'),
    (GOOD.replace("-00:00", ""), 'row 2, INTERVALSTARTTIME_GMT: "2024-06-01T07:00:00" is not a time with'),
    (GOOD.replace("06-01", "06-31"), "row 2, INTERVALSTARTTIME_GMT: "),
    (GOOD.replace("2024", "9024"), "is outside the years"),
    (GOOD + load(2.25, 1), "is not the start of an interval"),
    (GOOD + load(0, 1, "RTD").replace("RTD", ""), 'row 4, EXECUTION_TYPE: "" is not RTPD or RTD'),
    (RENEWABLE + renewable(0, "NP15", 1, "Tidal"), "row 2, RENEWABLE_TYPE: "),
    (GOOD[:-7], "cut short"),
    (GOOD_XML[:-30], "cut short"),
    (zipped({"a.csv": GOOD})[:-30], "cut short"),
    (zipped({"a.csv": GOOD}, zipfile.ZIP_BZIP2), "a method other than deflate"),
    (zipped({"a": zipped({"b": zipped({"c": zipped({"d": GOOD})})})}), "nested more than 3 deep"),
]


@pytest.mark.parametrize(("content", "message"), FAULTS, ids=[message for _, message in FAULTS])
def test_a_bad_download_is_named_with_its_fault(imported, content, message):
    with pytest.raises(InputError) as raised:
        imported({"good.csv": GOOD, "bad.csv": content})
    assert "bad.csv" in str(raised.value)
    assert message in str(raised.value)


def test_zips_within_a_zip_share_one_size_limit(imported, monkeypatch):
    monkeypatch.setattr(limits, "MAX_WORKBOOK_BYTES", limits.MEGABYTE)
    inner = zipped({"a.csv": GOOD + "\n" * 600_000})
    assert len(rows(imported({"a.zip": inner}))) == 2
    with pytest.raises(InputError, match="unzips to more than 1 MB"):
        imported({"a.zip": zipped({"a.zip": inner, "b.zip": inner})})


def test_sources_without_usable_rows_are_refused(imported):
    with pytest.raises(InputError, match="the folder has no files"):
        imported({})
    with pytest.raises(InputError, match="no file here is an OASIS report"):
        imported({"README.md": "June"})
    with pytest.raises(InputError, match=r"nothing to import.*SCE-TAC"):
        imported(LOAD + load(0, 1, area="SCE-TAC"))
    with pytest.raises(InputError, match="Give at least one source"):
        gridlex.import_case("oasis", [])


@pytest.fixture
def oasis(shared_data):
    return shared_data / "caiso" / "oasis"


def by_start(table, column):
    return dict(zip(table["interval_start"], table[column], strict=True))


def real(path):
    table = pd.read_csv(path)
    return table.assign(interval_start=pd.to_datetime(table["INTERVALSTARTTIME_GMT"]))


@pytest.mark.parametrize(("name", "hours"), [("dst23h_20230312", 23), ("dst25h_20231105", 25)])
def test_a_real_daylight_saving_day_survives_the_command_and_reading_back(oasis, tmp_path, name, hours):
    sources = map(str, oasis.glob(f"{name}*"))
    result = CliRunner().invoke(commands, ["import", "oasis", *sources, "--out", str(tmp_path / "case")])
    assert result.exit_code == 0
    case = gridlex.read_case(tmp_path / "case")
    assert case.trade_date == date.fromisoformat(name[-8:])
    ciso = case.tables["forecasts"].query("baa == 'CISO'")
    assert ciso.groupby(["market", "kind"]).size().tolist() == [hours] * 5
    demand = real(oasis / f"{name}_SLD_FCST_DAM.csv").query("TAC_AREA_NAME == 'CA ISO-TAC'")
    assert by_start(ciso.query("kind == 'demand'"), "mw") == by_start(demand, "MW")
    solar = real(oasis / f"{name}_SLD_REN_FCST_ACTUAL.csv").query("RENEWABLE_TYPE == 'Solar'")
    expected = solar.groupby("interval_start")["MW"].sum().to_dict()
    assert by_start(ciso.query("kind == 'solar' and market == 'ACTUAL'"), "mw") == pytest.approx(expected)
    assert min(expected.values()) < 0


def test_real_renewables_are_the_sums_of_their_three_hubs(oasis):
    (path,) = oasis.glob("2024*SLD_REN_FCST*.zip")
    groups = real(path).groupby(["MARKET_RUN_ID", "RENEWABLE_TYPE", "interval_start"])["MW"]
    case = gridlex.import_case("oasis", path)
    assert case.tables["forecasts"]["mw"].tolist() == pytest.approx(groups.sum()[groups.size() == 3].tolist())
    assert (groups.size() < 3).sum() == 1
    assert case.trade_date == date(2024, 4, 8)


def test_real_load_has_every_market_and_the_next_day_from_2da(oasis):
    (path,) = oasis.glob("2025*SLD_FCST*.csv")
    source = real(path).query("TAC_AREA_NAME == 'CA ISO-TAC'")
    case = gridlex.import_case("oasis", path)
    ciso = case.tables["forecasts"].query("baa == 'CISO'")
    for market, wanted in (
        ("DAM", "EXECUTION_TYPE == 'DAM' or (EXECUTION_TYPE == '2DA' and OPR_DT == '2025-01-28')"),
        ("RTPD", "EXECUTION_TYPE == 'RTPD'"),
        ("RTD", "EXECUTION_TYPE == 'RTD'"),
    ):
        assert by_start(ciso[ciso["market"] == market], "mw") == by_start(source.query(wanted), "MW") != {}
    assert case.trade_date == date(2025, 1, 27)
    assert noted(case, "also in BANC or WALC: BANCMID, ")


def test_real_prices_add_up_in_csv_and_xml(oasis):
    case = gridlex.import_case("oasis", list(oasis.glob("*PRC_LMP*")))
    prices = case.tables["published_prices"]
    parts = prices[["energy", "congestion", "loss", "ghg"]].sum(axis=1)
    assert prices["lmp"].tolist() == pytest.approx(parts.tolist(), abs=1e-4)
    assert prices.groupby("pricing_node").size().tolist() == [29 * 24, 25, 25, 25]
    source = real(oasis / "dst25h_20191103_PRC_LMP_DAM.csv").query(
        "LMP_TYPE == 'MCL' and NODE == 'NP15SLAK_5_N001'"
    )
    assert by_start(prices.query("pricing_node == 'NP15SLAK_5_N001'"), "loss") == by_start(source, "MW")
    assert case.trade_date == date(2021, 9, 29)


def test_the_no_data_reply_gives_its_code_and_text(oasis):
    with pytest.raises(InputError, match=r'no_data\.xml: OASIS sent error 1000 .*"No data returned for the'):
        gridlex.import_case("oasis", oasis / "oasis_error_1000_no_data.xml")


def test_the_faults_of_a_download_come_together(tmp_path):
    (tmp_path / "load.csv").write_text(LOAD + load(0, "5O") + load(1, "inf") + load(2.5, 1))
    with pytest.raises(InputError) as caught:
        gridlex.import_case("oasis", tmp_path / "load.csv")
    assert [line.split(", ")[1] for line in str(caught.value).splitlines()] == ["row 2", "row 3", "row 4"]
