"""A run folder is whole or absent, loses nobody's work, and reopens as it was."""

import json
import re
import shutil
from datetime import date
from pathlib import Path

import pandas as pd
import pytest

from gridlex import Case, InputError, read_run
from tiny_market import RULES, UNITS
from tiny_rulebooks import by_key, case_files, rulebook, run


@pytest.fixture(scope="module")
def result():
    return run(rulebook(RULES, overlays=["- parameter: demand\n  value: 110"]), case_files(UNITS))


@pytest.fixture
def folder(result, tmp_path):
    result.write(tmp_path / "run")
    return tmp_path / "run"


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def edit_summary(folder, **changes):
    path = folder / "summary.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | changes))


def test_the_summary_holds_the_format_the_hashes_and_each_stage(folder):
    summary = json.loads((folder / "summary.json").read_text(), parse_constant=pytest.fail)
    assert (summary["format"], summary["overlays"]) == (2, ["overlay0"])
    assert all(re.fullmatch("[0-9a-f]{64}", summary["hashes"][name]) for name in ("case", "rulebook"))
    assert {
        name: (stage["status"], stage["seconds"] >= 0, stage["objective"], stage["bound"])
        for name, stage in summary["stages"].items()
    } == {"clearing": ("done", True, 3100, pytest.approx(3100)), "billing": ("done", True, None, None)}


def test_a_stored_run_reopens_with_equal_values_wherever_it_is_moved(result, folder):
    stored = read_run(folder.rename(folder.with_name("moved")))
    assert (stored.summary, set(stored.tables)) == (result.summary, set(result.tables))
    for name in [*result.tables, "output", "online", "operating_range", "price", "fuel", "units", "pmax"]:
        pd.testing.assert_frame_equal(stored[name], result[name])
    assert by_key(stored["demand"]) == 110


def test_a_stored_run_can_be_written_again(folder, tmp_path):
    read_run(folder).write(tmp_path / "copy")
    assert by_key(read_run(tmp_path / "copy")["output"]) == {"CHEAP": 80, "DEAR": 30}


@pytest.mark.parametrize("earlier_run", [False, True])
@pytest.mark.parametrize(
    ("fault", "raised"),
    [(OSError(28, "No space left"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
@pytest.mark.parametrize("step", ["write_text", "replace"])
def test_a_failed_or_interrupted_write_changes_nothing(
    result, tmp_path, monkeypatch, step, fault, raised, earlier_run
):
    if earlier_run:
        result.write(tmp_path / "run")
    before, real = contents(tmp_path), getattr(Path, step)

    def failing(path, *arguments, **options):
        if path.name == "summary.json" or path.name == "new":
            raise fault
        return real(path, *arguments, **options)

    monkeypatch.setattr(Path, step, failing)
    with pytest.raises(raised):
        result.write(tmp_path / "run")
    assert contents(tmp_path) == before


def test_a_run_replaces_an_untouched_run(folder):
    (folder / ".DS_Store").write_text("left by a file browser")
    run(rulebook(RULES), case_files(UNITS)).write(folder)
    assert by_key(read_run(folder)["output"])["DEAR"] == 20
    assert list(folder.parent.iterdir()) == [folder]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda run: (run / "notes.txt").write_text("mine"), "notes.txt in it was not written by Gridlex"),
        (lambda run: (run / "inputs/units.csv").write_text("mine"), "inputs/units.csv in it has been edited"),
        (lambda run: (run / "link").symlink_to(run / "inputs"), "link in it was not written by Gridlex"),
        (lambda run: (run / ".gridlex").unlink(), "was not written by Gridlex"),
        (lambda run: (run / ".gridlex").write_text("7"), "was not written by Gridlex"),
    ],
)
def test_a_folder_with_anyone_elses_work_is_left_as_it_is(result, folder, change, reason):
    change(folder)
    before = contents(folder)
    with pytest.raises(InputError, match=reason):
        result.write(folder)
    assert contents(folder) == before


def test_a_run_and_a_case_do_not_replace_each_other(result, folder, tmp_path):
    (case := Case(date(2026, 6, 1))).write(tmp_path / "case")
    with pytest.raises(InputError, match="because it is a case"):
        result.write(tmp_path / "case")
    with pytest.raises(InputError, match="because it is a run"):
        case.write(folder)


@pytest.mark.parametrize(
    ("target", "reason"),
    [
        (".", "holds the current folder"),
        ("..", "holds the current folder"),
        ("file", "file is a file"),
        ("file/run", "file is a file"),
        ("x" * 300, "cannot be written"),
    ],
    ids=["here", "above", "a file", "under a file", "too long"],
)
def test_a_place_that_cannot_hold_a_run_is_refused(result, tmp_path, monkeypatch, target, reason):
    monkeypatch.chdir(tmp_path)
    Path("file").write_text("mine")
    with pytest.raises(InputError, match=reason):
        result.write(target)


@pytest.mark.parametrize(
    ("damage", "reason"),
    [
        (
            lambda run: edit_summary(run, format=3, stages=[]),
            "is in format 3, and this Gridlex reads up to 2",
        ),
        (lambda run: edit_summary(run, stages=[]), "summary.json is damaged"),
        (lambda run: (run / "summary.json").write_text("{"), "summary.json is damaged"),
        (lambda run: (run / "summary.json").unlink(), "so it is not a run"),
        (lambda run: (run / "solution/clearing/output.parquet").write_text("x"), "output.parquet is damaged"),
        (lambda run: shutil.rmtree(run / "rulebook"), "its copy of the rulebook is gone"),
        (lambda run: (run / "inputs/units.csv").write_text("unit,pmax,offer\n"), "has changed since the run"),
    ],
)
def test_a_newer_or_damaged_run_is_refused(folder, damage, reason):
    damage(folder)
    with pytest.raises(InputError, match=reason):
        read_run(folder)["output"]
