"""A stage that solves its model many times, each run starting from what the last left."""

import time

import highspy
import pytest

import gridlex
import toy
from gridlex.cli import screen
from gridlex.errors import InputError, RuleError
from gridlex.language.soundness import checked_program
from gridlex.optimize.solving import Options
from gridlex.pages.cards import card
from gridlex.runs import rolling
from tiny_rolling import CAPPED, CLOCKS, COMMITTED, RULES, STAGE, TABLES, TWO_HOURS, by_clock, demands, rolled
from tiny_rulebooks import case_files, rulebook, spelt_out


def slow(run):
    return by_clock(run["dispatches"], "mw", unit="SLOW")


def prices(run):
    return list(by_clock(run["prices"], "paid").values())


def test_each_run_starts_from_where_the_last_left_off():
    run = rolled()
    assert slow(run) == dict(zip(CLOCKS, (60, 70, 80, 90), strict=True))
    assert run["dispatches"]["is_binding"].all()
    stage = run.summary["stages"]["rolling"]
    assert (stage["runs"], stage["failed_runs"]) == (4, 0)


def test_an_interval_has_the_rows_of_its_trade_hour():
    assert prices(rolled()) == [50, 50, 60, 60]


def test_a_run_looks_ahead():
    # SLOW must be able to fall to the 55 MW that is foreseen for 01:00, so it stops at 65 before it.
    run = rolled(demands=demands(advisory=(100, 100, 55, 100)))
    assert list(slow(run).values()) == [60, 65, 75, 85]


def test_rows_that_the_case_gives_stand_for_earlier_runs():
    run = rolled(hours="2", dispatches="unit,start,mw,is_binding\nSLOW,2026-06-01 00:30,20,yes")
    assert slow(run) == {"00:30": 20, "01:00": 30, "01:30": 40}


@pytest.mark.parametrize("hours", ["1", "1-1", 1, (1, 1), " 1 - 1 "])
def test_hours_limit_the_runs_and_leave_the_last_advice(hours):
    run = rolled(hours=hours)
    assert by_clock(run["dispatches"], "is_binding", unit="SLOW") == {
        "00:00": True,
        "00:30": True,
        "01:00": False,
    }
    assert run.summary["set"] == {"first_hour": 1, "last_hour": 1}


def test_the_last_hour_may_lie_beyond_a_short_day():
    assert len(rolled(hours="1-24")["runs"]) == 4


@pytest.mark.parametrize(
    ("hours", "problem"),
    [
        ("evening", "not an hour or a range of hours, such as 18 or 17-18"),
        ("1-", "not an hour"),
        ("", "not an hour"),
        (1.5, "not an hour"),
        ("2-1", "the first hour comes after the last"),
        ("0-1", "the case has hours 1 to 2"),
        ("3", "the case has hours 1 to 2"),
        ("1-26", "the case has hours 1 to 2"),
    ],
)
def test_faulty_hours_are_refused(hours, problem):
    with pytest.raises(InputError, match=problem):
        rolled(hours=hours)


def test_hours_need_a_stage_that_takes_them_and_no_rival():
    with pytest.raises(InputError, match="Leave out either that or --set last_hour"):
        rolled(hours="1", parameters={"last_hour": 2})
    with pytest.raises(InputError, match="no stage of this rulebook can be limited"):
        rolled(STAGE.replace("    hours: [first_hour, last_hour]\n", ""), hours="1")


def test_a_failed_run_leaves_the_last_advice_standing():
    run = rolled(demands=demands(binding=(100, 999, 100, 100)))
    assert list(slow(run).values()) == [60, 70, 80, 90]
    assert list(by_clock(run["dispatches"], "is_binding", unit="SLOW").values()) == [True, False, True, True]
    [finding] = run["findings"].to_dict("records")
    assert (finding["outcome"], finding["keys"]) == ("warning", "start=2026-06-01 00:30-0700")
    assert "failed, so what earlier runs advised stands. market has no solution" in finding["message"]
    assert "balance" in finding["message"]
    stage = run.summary["stages"]["rolling"]
    assert (stage["runs"], stage["failed_runs"]) == (4, 1)


def test_a_failed_run_without_advice_leaves_a_gap_and_says_so():
    run = rolled(demands=demands(binding=(999, 100, 100, 100)))
    assert slow(run) == {"00:30": 60, "01:00": 70, "01:30": 80}
    assert "no earlier run had advised on its first interval" in run["findings"]["message"].item()


def test_a_day_of_failed_runs_still_ends_and_can_be_read_back(tmp_path):
    rolled(demands=demands(binding=(999,) * 4)).write(tmp_path / "run")
    run = gridlex.read_run(tmp_path / "run")
    assert (len(run["dispatches"]), len(run["findings"]), run["total"]["value"].item()) == (0, 4, 0)


def test_a_run_at_its_time_limit_keeps_its_best_answer_and_is_named():
    run = rolled(COMMITTED, options=Options(gap=0, time_limit=1e-9))
    assert run.summary["stages"]["rolling"]["failed_runs"] == 0
    assert run["findings"]["message"][0].startswith(
        "In the run with start=2026-06-01 00:00-0700: The search stopped"
    )


def test_a_run_that_finds_nothing_in_time_falls_back(monkeypatch):
    monkeypatch.setattr("gridlex.optimize.diving.LATE_STEPS", 0)
    # At 00:00 both units are flat out in both intervals, so the relaxation is whole. At 00:30 it is not.
    units = "unit,pmax,ramp,initial\nSLOW,60,100,50\nFAST,40,100,0"
    run = rolled(
        COMMITTED,
        hours="1",
        options=Options(gap=0, time_limit=1e-9),
        units=units,
        demands=demands(binding=(100, 90, 100, 100)),
    )
    assert slow(run) == {"00:00": 60, "00:30": 60}
    assert "advised stands. market found no solution in 1e-09 s" in run["findings"]["message"].item()


def test_missing_data_stops_the_day_and_names_the_run():
    with pytest.raises(
        InputError, match=r"In the run with start=2026-06-01 01:00-0700: .* balance needs demands"
    ):
        rolled(demands=demands().rpartition("\n")[0])


def test_what_gives_way_is_reported_once_by_the_run_that_binds_it():
    soft = """
    - constraint: fast_is_spared
      topic: market
      for_each: hour
      holds: at(output, unit="FAST") <= 25
      penalty: 1
    """
    assert list(rolled(soft)["findings"]["message"]) == [
        "fast_is_spared gives way by 15 MW at start=2026-06-01 00:00-0700.",
        "fast_is_spared gives way by 5 MW at start=2026-06-01 00:30-0700.",
    ]


def test_a_run_is_solved_again_only_if_that_changes_its_data(monkeypatch):
    solved, clear = [], rolling.clear
    monkeypatch.setattr(rolling, "clear", lambda *given: solved.append(given) or clear(*given))
    assert prices(rolled(CAPPED)) == [50, 50, 55, 55]
    # Only the first run sees nothing of hour 2.
    assert len(solved) == 1 + 2 + 2 + 2


def test_a_second_pass_works_out_anew_what_reads_the_change_even_if_it_is_not_hourly():
    rules = """
    - parameter: markup
      unit: $/MW
      value: 0
    - derive: doubled_markup
      value: 2 * markup
    - derive: later_markup
      value: at(price, hour=1) / 10
    - derive: bid
      for_each: [unit, hour]
      value: offers[offer] + doubled_markup
    """
    again = STAGE.replace("    hours:", "    again_with: {markup: later_markup}\n    hours:")
    assert prices(rolled(rules, again)) == [60, 60, 72, 72]


def test_a_derive_with_substitutes_keeps_them_within_a_run():
    rules = """
    - parameter: scale
      value: 1
    - parameter: twice
      value: 2
    - derive: scaled
      for_each: [unit, hour]
      value: scale * offers[offer]
    - derive: bid
      with: {scale: twice}
      for_each: [unit, hour]
      value: scaled
    """
    assert prices(rolled(rules)) == [100, 100, 120, 120]


def test_a_published_value_belongs_to_the_whole_day():
    rules = """
    - derive: dearest
      for_each: unit
      value: max(offers[offer], over=hour)
    - derive: bid
      for_each: [unit, hour]
      value: dearest
    """
    assert prices(rolled(rules)) == [50, 60, 60, 60]
    assert prices(rolled(rules, STAGE.replace("[runs,", "[dearest, runs,"))) == [60, 60, 60, 60]


def test_only_time_inside_a_solver_counts_as_the_solvers(monkeypatch):
    now, solve, clear = [0.0], highspy.Highs.run, rolling.clear

    def taking(seconds, action):
        return lambda *given: now.__setitem__(0, now[0] + seconds) or action(*given)

    monkeypatch.setattr(time, "perf_counter", lambda: now[0])
    monkeypatch.setattr(highspy.Highs, "run", taking(1, solve))
    monkeypatch.setattr(rolling, "clear", taking(10, clear))
    stage = rolled().summary["stages"]["rolling"]
    assert (stage["solver_seconds"], stage["seconds"]) == (4, 44)


def test_the_runs_are_counted():
    heard = []
    rolled(count=lambda *told: heard.append(told))
    assert heard == [("rolling", done, 4) for done in range(5)]


@pytest.fixture
def command(tmp_path):
    toy.overlay(tmp_path / "book", {"rules/all.yaml": spelt_out(RULES + STAGE)})
    case_files(TABLES | {"demands": demands(binding=(100, 999, 100, 100))}, TWO_HOURS).copy_to(
        tmp_path / "case"
    )
    with toy.rulebook(tmp_path / "book"):
        yield lambda name, *words: toy.command("run", tmp_path / "case", "--out", tmp_path / name, *words)


def test_a_log_has_no_line_for_each_run_and_the_summary_counts_them(command):
    done = command("run")
    assert done.status == 0
    told = [line.partition("rolling: ")[2] for line in done.text.splitlines() if " s  rolling: " in line]
    assert told == ["checking", "rolling through 4 runs", "publishing"]
    assert "4 runs, 1 failed, " in done.text
    assert "% of the time in the solver" in done.text


def test_a_terminal_has_a_bar(command, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(screen.Console, "is_terminal", True)
    text = command("run", "--hours", "2").text
    assert all(f"{done} of 2 runs" in text for done in range(3))
    assert "━" in text


def test_a_comparison_shows_other_hours_and_other_rolls():
    compared = gridlex.compare(rolled(), rolled(CAPPED, hours="1"))
    changes = {(name, field): after for _, name, field, _, after in compared.changes.to_numpy()}
    assert changes["last_hour", "value"] == "1"
    assert changes["rolling", "rolls again_with bid"] == "capped_bid"
    assert compared.notes == ["The rolling stage solved 4 of 4 runs before, and 2 of 2 after."]


def test_the_card_of_a_stage_shows_how_it_rolls():
    program = checked_program(rulebook(RULES, STAGE, overlays=[CAPPED]))
    assert card(program, program.book.rules["rolling"]).lines[-5:] == [
        ("rolls through", "runs, each in its turn as this_run"),
        ("fills", "dispatches from run_dispatches"),
        ("", "prices from run_prices"),
        ("again with", "capped_bid in place of bid"),
        ("hours", "first_hour to last_hour"),
    ]


@pytest.mark.parametrize(
    ("sound", "faulty", "problem"),
    [
        ("through: runs", "through: run", 'unknown name "run". Did you mean "runs"'),
        (
            "through: runs",
            "through: run_prices",
            "needs one key that is a time, and minutes, intervals and rank",
        ),
        ("current: this_run", "current: run_prices", 'runs lacks the column "paid" of run_prices'),
        ("current: this_run", "current: runs", "runs cannot also be the current run"),
        ("    current: this_run\n", "", "current"),
        (
            "prices: run_prices",
            "prices: run_dispatches",
            "run_dispatches must be indexed like prices: by start",
        ),
        ("prices: run_prices", "prices: this_run", 'this_run lacks the column "paid" of prices'),
        ("prices: run_prices", "bid: bid", "runs can only fill a table"),
        ("prices: run_prices", "offers: offers", "by time and not by hour"),
        ("    hours:", "    again_with: {bid: opening}\n    hours:", "opening must be indexed like bid"),
        ("    hours:", "    again_with: {output: output}\n    hours:", "output is decided by the model"),
        ("[first_hour,", "[frist_hour,", 'there is no parameter "frist_hour". Did you mean "first_hour"'),
        ("[first_hour,", "[half_hour,", "half_hour must be a single whole number"),
        ("  solves: market\n", "", "only a stage that solves a model"),
    ],
)
def test_a_faulty_rolls_entry_says_where_and_what(sound, faulty, problem):
    with pytest.raises(RuleError, match=rf"^overlay0/o\.yaml:\d+: .*({problem})"):
        rolled(STAGE.replace(sound, faulty))


def test_a_run_cannot_read_what_is_published_from_the_filled_tables():
    rules = "- derive: bid\n  for_each: [unit, hour]\n  value: offers[offer] if total >= 0 else 0"
    with pytest.raises(
        RuleError, match="runs read total, which is worked out once for the day, but it builds on"
    ):
        rolled(rules, STAGE.replace("[runs,", "[total, runs,"))


@pytest.mark.parametrize("intervals", ["0", "1.5", "unlimited"])
def test_a_run_needs_a_whole_number_of_intervals(intervals):
    runs = RULES[RULES.index("- derive: runs") : RULES.index("- derive: this_run")]
    with pytest.raises(RuleError, match=r"00:00-0700 has .* intervals of 30 minutes"):
        rolled(runs.replace("intervals: 2", f"intervals: {intervals}"))
