"""No command writes over a folder that is not its own, or loses anything to Ctrl-C or a full disk."""

import re
import resource
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
import typer

import gridlex
import toy
from gridlex.cli import app
from gridlex.interrupts import deferring_interrupts

SAMPLE = Path(__file__).parents[1] / "compatibility" / "samples" / "0.1.0" / "run"
COMMANDS = {
    "backtest": ["case", "--from", "2026-06-01", "--to", "2026-06-01"],
    "compare": [SAMPLE, SAMPLE],
    "demo": [],
    "import": ["matpower", "two.m"],
    "mutate": [],
    "reports": [SAMPLE],
    "run": ["case"],
    "statement": [SAMPLE],
    "sweep": ["case", "--workers", 0],
    "trace": [],
}


@pytest.fixture(autouse=True)
def toy_market(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(gridlex, "example_case", toy.case, raising=False)
    monkeypatch.setattr(gridlex, "import_case", lambda *given: toy.case(), raising=False)
    toy.case().write("case")
    with toy.rulebook():
        yield


def contents():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


@contextmanager
def room_for(size):
    """As on a full disk, a write fails part of the way through a file."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_every_command_that_has_out_is_tried_here():
    commands = typer.main.get_command(app).commands
    assert {name for name, each in commands.items() if any("--out" in p.opts for p in each.params)} == {
        *COMMANDS
    }


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("out", ["notes", "folders", "edited", "another kind"])
def test_out_leaves_a_folder_that_is_not_the_commands_own(command, out):
    toy.overlay(Path("notes"), {"index.html": "mine"})
    Path("folders/june").mkdir(parents=True)
    toy.case().write("edited")
    Path("edited/bids.csv").write_text("mine")
    toy.overlay(Path("another kind"), {".gridlex": '{".gridlex": "thing of a later release"}'})
    before = contents()
    done = toy.command(command, *COMMANDS[command], "--out", out)
    assert done.status == 2
    assert done.text.splitlines()[-1].startswith((f"{out} is left as it is", f"{out}: this is a folder"))
    assert contents() == before


@pytest.mark.parametrize(
    ("words", "out"),
    [(["run", "case"], "run"), (["reports", SAMPLE], "reports"), (["statement", SAMPLE], "statement")],
)
def test_a_full_disk_leaves_the_earlier_output_whole(words, out):
    assert toy.command(*words, "--out", out).status == 0
    before = contents()
    with room_for(50):
        done = toy.command(*words, "--out", out)
    assert done.status == 2
    assert re.match(rf"{out}(/\S+)? could not be written: ", done.text.splitlines()[-1])
    assert contents() == before


@pytest.mark.parametrize("out", ["mine.xlsx", "mine.csv", "mine.parquet", "case/bids.csv"])
def test_a_statement_never_replaces_a_file(out):
    Path(out).write_text("mine")
    done = toy.command("statement", SAMPLE, "--out", out)
    assert (done.status, Path(out).read_text()) == (2, "mine")
    assert done.text.startswith(f"{out} is left as it is")


def test_a_full_disk_leaves_the_event_log_whole():
    rest = ["request_rest", "resource=SMALL", "days=1", "--rules", SAMPLE / "rulebook" / "1"]
    assert toy.command("events", "submit", "case", *rest, "--at", "2026-06-01").status == 0
    with room_for(50):
        done = toy.command("events", "submit", "case", *rest, "--at", "2026-06-02")
    assert (done.status, done.text.partition(":")[0]) == (2, "events.sqlite cannot be used")
    assert len(gridlex.read_case("case", rules=rest[-1]).events) == 1


def test_any_other_fault_of_the_system_is_one_line(monkeypatch):
    monkeypatch.setattr("gridlex.rulebook.layers.read_files", lambda *_: Path("gone").read_text())
    assert toy.command("check") == toy.Finished(2, "gone: No such file or directory.\n")


CTRL_C = """
import signal, sys
from gridlex.__main__ import main

step, name = sys.argv.pop(1), sys.argv.pop(1)

def press(event, arguments):
    if event == step and str(arguments[0]).endswith(name):
        signal.raise_signal(signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(press)
main()
"""


@pytest.mark.parametrize(
    "moment", [("import", "typer"), ("import", "numpy"), ("os.rename", "new")], ids=["start", "load", "write"]
)
def test_ctrl_c_ends_a_command_quietly_and_changes_nothing(moment):
    gridlex.list_reports(SAMPLE, out="reports", format="parquet")
    before, words = contents(), ["reports", SAMPLE, "--out", "reports"]
    done = subprocess.run([sys.executable, "-c", CTRL_C, *moment, *words], capture_output=True, check=False)
    assert (done.returncode, done.stderr.strip()) == (130, b"")
    assert contents() == before


def test_ctrl_c_waits_until_workers_have_started():
    steps, handler = [], signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), deferring_interrupts():
            signal.raise_signal(signal.SIGINT)
            steps.append("started")
    finally:
        signal.signal(signal.SIGINT, handler)
    assert steps == ["started"]
