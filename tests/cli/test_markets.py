"""`gridlex run`, `show` and `check`, as a user meets them."""

import csv
import json
import subprocess
import sys
from pathlib import Path

import pytest

from gridlex.cli import main
from tiny_market import TABLES, write_case, write_overlay

RUN = "run case --out run --through ifm"


@pytest.fixture
def gridlex(tmp_path, monkeypatch, capsys):
    """Runs a command beside the tiny case, and gives its exit status, output and errors."""
    monkeypatch.chdir(tmp_path)
    write_case(Path("case"))

    def command(line):
        monkeypatch.setattr(sys, "argv", ["gridlex", *line.split()])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capsys.readouterr()

    return command


def column(gridlex, table, name):
    return [row[name] for row in csv.DictReader(gridlex(f"show run {table}")[1].splitlines())]


def summary():
    return json.loads(Path("run/summary.json").read_text())


def test_a_run_shows_its_progress_and_then_a_summary(gridlex):
    status, output, errors = gridlex(RUN)
    assert status == 0
    assert "ifm: building the model" in errors
    assert "cost $5,200.00" in output
    assert "50.00 to 50.00" in output


def test_show_lists_the_tables_and_pipes_one_as_csv(gridlex):
    gridlex(RUN)
    assert "\nifm_prices,2," in gridlex("show run")[1]
    assert column(gridlex, "ifm_prices", "lmp") == ["50", "50"]
    assert column(gridlex, "energy_bid_cap", "value") == ["1000"]
    assert gridlex("show case energy_bids") == (0, TABLES["energy_bids"] + "\n", "")
    assert gridlex("show run ifm_price") == (
        2,
        "",
        'The run has no table "ifm_price". Did you mean "ifm_prices"?\n',
    )


@pytest.mark.parametrize("change", ["--rules mine", "--set energy_bid_cap=40"])
def test_a_lower_cap_rejects_the_dear_bid(gridlex, change):
    write_overlay(Path("mine"), "- parameter: energy_bid_cap\n  value: 40")
    assert "2 rejected" in gridlex(f"{RUN} {change}")[1]
    assert column(gridlex, "clean_energy_bids", "resource") == ["CHEAP", "CHEAP"]
    assert (summary()["overlays"], summary()["set"]) in [(["mine"], {}), ([], {"energy_bid_cap": "40"})]


def limit(holds):
    rule = "- constraint: my_limit\n  says: A limit.\n  for_each: [resource, hour]\n"
    write_overlay(Path("mine"), f'{rule}  where: resource == "CHEAP"\n  holds: {holds}\n')


def test_a_constraint_in_an_overlay_changes_the_cost(gridlex):
    limit("energy <= 60")
    gridlex(f"{RUN} --rules mine")
    assert summary()["stages"]["ifm"]["objective"] == 2 * (60 * 20 + 40 * 50)


def test_an_infeasible_case_exits_with_1_and_names_the_rule(gridlex):
    limit("energy >= 90")
    status, _, errors = gridlex(f"{RUN} --rules mine")
    assert (status, Path("run").exists()) == (1, False)
    assert "my_limit (proposal), mine/rules.yaml:1\n    at resource=CHEAP, hour=1" in errors


@pytest.mark.parametrize("command", [RUN, "check"])
def test_a_bad_rule_exits_with_2_and_one_message(gridlex, command):
    limit("enegry <= 60")
    message = 'mine/rules.yaml:5: unknown name "enegry". Did you mean "energy"?\n'
    assert gridlex(f"{command} --rules mine") == (2, "", message)


def test_a_skipped_stage_says_why(gridlex):
    for table in ("energy_bids", "self_schedules"):
        Path(f"case/{table}.csv").unlink()
    status, output, _ = gridlex(RUN)
    assert (status, summary()["stages"]["ifm"]["status"]) == (0, "skipped")
    assert "skipped: the case has no energy_bids" in output


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("run nowhere --out run", "nowhere is not a folder."),
        ("run case --out case", "case is left as it is"),
        ("run case --out run --rules nowhere", "nowhere is not a folder."),
        ("run case --out run --set energy_bid_cap", "is not in the form --set NAME=VALUE"),
        ("run case --out run --through imf", 'There is no stage "imf".'),
        ("run case --out run --solver cplex", 'There is no solver "cplex".'),
        ("run case --out run --gap 5", "The gap is a fraction"),
        ("run case --out run --time-limit 0", "must be a positive number"),
        ("run case", "Missing option '--out'"),
        ("show .", "has no case.yaml"),
        ("show case node", 'case has no table "node". Did you mean "nodes"?'),
    ],
)
def test_bad_usage_exits_with_2_and_writes_nothing(gridlex, line, message):
    status, output, errors = gridlex(line)
    assert (status, output, [path.name for path in Path().iterdir()]) == (2, "", ["case"])
    assert message in errors


def test_a_bad_table_ends_the_process_with_its_row_and_no_traceback(tmp_path):
    write_case(tmp_path / "case", energy_bids=TABLES["energy_bids"].replace("50", "5O"))
    ended = subprocess.run(
        [sys.executable, "-m", "gridlex", *RUN.split()], cwd=tmp_path, capture_output=True, text=True
    )
    assert (ended.returncode, ended.stderr) == (2, 'energy_bids.csv, row 3, price: "5O" is not a number.\n')
    assert not (tmp_path / "run").exists()
