"""The log on disk: what it accepts, and what it survives."""

import os
import signal
import sqlite3
import subprocess
import sys
from collections import Counter
from contextlib import closing
from pathlib import Path

import pytest

from gridlex.cases import CaseFiles
from gridlex.errors import InputError
from gridlex.tables.event_log import LOG
from help_desk import case, state, submit

OPEN = "08:00 open_job desk=A job=1 due=12:00"
# It writes enough for SQLite to spill pages into the file, and then stops short of the commit.
DOOMED = """
import sys, time
from pathlib import Path
import help_desk
from gridlex.tables import event_log

folder, add = Path(sys.argv[1]), event_log._add
for job in sys.argv[2:]:
    assert help_desk.submit(folder, f"08:00 open_job desk=A job={job} due=12:00") == ["accepted"]

def stalled(log, entries):
    log.execute("PRAGMA cache_size = 1")
    add(log, entries)
    print("writing", flush=True)
    time.sleep(120)

event_log._add = stalled
help_desk.submit(folder, *(f"09:00 advance id={n:0500}" for n in range(400)))
"""
RIVAL = """
import sys
from pathlib import Path
import help_desk

help_desk.program()
print("ready", flush=True)
sys.stdin.readline()
for n in range(8):
    for job in (f"{sys.argv[2]}{n}", f"both{n}"):
        desk = "B" if job.startswith("both") else "A"
        print(desk, *help_desk.submit(Path(sys.argv[1]), f"08:00 open_job desk={desk} job={job} due=12:00"))
"""


def started(script, *arguments):
    paths = [str(Path(__file__).parents[1]), *filter(None, [os.environ.get("PYTHONPATH")])]
    return subprocess.Popen(
        [sys.executable, "-c", script, *map(str, arguments)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
    )


def execute(folder, *statements):
    with closing(sqlite3.connect(folder / LOG, isolation_level=None)) as log:
        for statement in statements:
            log.execute(statement)


@pytest.mark.parametrize("acknowledged", [[], ["1", "2"]])
def test_a_kill_in_the_middle_of_a_write_loses_no_acknowledged_event(tmp_path, acknowledged):
    with started(DOOMED, case(tmp_path), *acknowledged) as writer:
        said = writer.stdout.readline()
        writer.send_signal(signal.SIGKILL)
    assert (said, writer.returncode) == ("writing\n", -signal.SIGKILL)
    assert (tmp_path / LOG).stat().st_size > 100_000, "the unfinished write has reached the file"
    assert [each.fields["job"] for each in CaseFiles.read(tmp_path).events] == acknowledged
    assert submit(tmp_path, "08:30 open_job desk=B job=3 due=12:00") == ["accepted"]
    assert list(state(tmp_path, "jobs")["job"]) == [*acknowledged, "3"]


def test_two_writers_at_once_each_judge_on_what_the_other_wrote(tmp_path):
    case(tmp_path, "desk,room\nA,11\nB,99")
    with started(RIVAL, tmp_path, "x") as first, started(RIVAL, tmp_path, "y") as second:
        assert [each.stdout.readline() for each in (first, second)] == ["ready\n"] * 2
        for each in (first, second):
            print(file=each.stdin, flush=True)
        said = (first.stdout.read() + second.stdout.read()).splitlines()
    # A has room for 11 of their 16 jobs. Both send B the same 8.
    assert Counter(said) == {"A accepted": 11, "A refused": 5, "B accepted": 8, "B repeated": 8}
    assert len(state(tmp_path, "log")) == len(state(tmp_path, "jobs")) == 19


def test_a_repeated_event_counts_once(tmp_path):
    resize, advance = "09:00 resize_job desk=A job=1 size=3", "09:00 advance"
    assert submit(case(tmp_path), OPEN, resize, resize, advance, advance) == [
        *("accepted", "accepted", "repeated", "accepted", "repeated")
    ]
    assert submit(tmp_path, OPEN, resize.replace("=3", "=3.0")) == ["repeated", "repeated"]
    assert state(tmp_path, "jobs")[["size", "former"]].to_numpy().tolist() == [[3, 1]]


def test_an_id_names_one_event_whenever_it_is_sent(tmp_path):
    submit(case(tmp_path), f"{OPEN} id=k")
    later = OPEN.replace("08:00", "09:00")
    assert submit(tmp_path, f"{later} id=k", "09:00 close_job desk=A job=1 id=k") == ["repeated", "refused"]


def test_a_copy_of_a_refused_event_is_judged_afresh(tmp_path):
    close = "08:00 close_job desk=A job=1"
    outcomes = submit(case(tmp_path), close, close, OPEN, close, close)
    assert outcomes == ["refused", "refused", "accepted", "accepted", "repeated"]


def test_the_clock_never_goes_back_and_a_refused_event_does_not_move_it(tmp_path):
    assert submit(case(tmp_path), OPEN, "11:00 close_job desk=A job=2") == ["accepted", "refused"]
    assert submit(tmp_path, "07:00 advance", "09:00 advance") == ["refused", "accepted"]


def test_a_first_submission_that_fails_leaves_no_log(tmp_path):
    assert submit(case(tmp_path), "08:00 close_job desk=A job=1") == ["refused"]
    with pytest.raises(InputError, match='events, row 2, desk: "Z" is not in desks'):
        submit(tmp_path, OPEN, OPEN.replace("=A", "=Z"))
    assert sorted(each.name for each in tmp_path.iterdir()) == ["case.yaml", "desks.csv"]


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE events SET event = 'advance'",
        "DELETE FROM events",
        "REPLACE INTO events SELECT number, 'other', at, 'advance', '{}' FROM events",
        "REPLACE INTO events SELECT 2, id, at, 'advance', '{}' FROM events",
    ],
)
def test_the_log_refuses_updates_and_deletes(tmp_path, statement):
    submit(case(tmp_path), OPEN)
    with pytest.raises(sqlite3.IntegrityError, match="append only"):
        execute(tmp_path, statement)


DAMAGE = {
    "in format 2, .* Upgrade Gridlex": lambda at: execute(at, "PRAGMA user_version = 2"),
    "not a Gridlex event log": lambda at: execute(at, "PRAGMA application_id = 0"),
    "damaged .file is not a database.. Restore": lambda at: (at / LOG).write_text("at,event\n" * 99),
    "damaged .*malformed.. Restore": lambda at: os.truncate(at / LOG, 5000),
    "row 1: the event is gone": lambda at: execute(
        at, "DROP TRIGGER no_delete", "DELETE FROM events WHERE number = 1"
    ),
    "row 3: the event is damaged": lambda at: execute(
        at, "INSERT INTO events VALUES (3, 'x', 'soon', 'advance', '{}')"
    ),
}


@pytest.mark.parametrize("message", DAMAGE)
def test_a_log_that_cannot_be_used_says_why_and_is_left_alone(tmp_path, message):
    submit(case(tmp_path), OPEN, "09:00 advance")
    DAMAGE[message](tmp_path)
    before = (tmp_path / LOG).read_bytes()
    for use in (lambda: state(tmp_path, "jobs"), lambda: submit(tmp_path, "10:00 advance")):
        with pytest.raises(InputError, match=f"^events.sqlite.*{message}"):
            use()
    assert (tmp_path / LOG).read_bytes() == before


def test_a_read_only_log_can_be_shown_but_not_added_to(tmp_path, monkeypatch):
    submit(case(tmp_path), OPEN)
    # File permissions do not bind the administrator, so the connection itself is made read-only.
    connect = sqlite3.connect
    monkeypatch.setattr(
        sqlite3,
        "connect",
        lambda path, **options: connect(
            f"{path.as_uri()}?mode=ro" if isinstance(path, Path) else path, uri=True, **options
        ),
    )
    assert list(state(tmp_path, "jobs")["state"]) == ["open"]
    with pytest.raises(InputError, match="you may write to it and to the case's folder"):
        submit(tmp_path, "09:00 advance")
