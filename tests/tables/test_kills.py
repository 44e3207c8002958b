"""A writer that is killed at any step leaves a whole folder, and what else it leaves is cleared later."""

import signal
import subprocess
import sys

import pytest

import gridlex
import toy
from gridlex.tables.folders import restore, whole_folder, write_file
from tiny_market import RULES, UNITS
from tiny_rulebooks import by_key, case_files, rulebook, run

WRITER = """
import os, signal, sys
from pathlib import Path
from gridlex.tables.folders import whole_folder

target, kind, step, count = Path(sys.argv[1]), sys.argv[2], sys.argv[3], [int(sys.argv[4])]

def die_before(event, _):
    count[0] -= event == step
    if not count[0]:
        count[0] -= 1
        os.kill(os.getpid(), signal.SIGKILL)

sys.addaudithook(die_before)
with whole_folder(target, kind) as draft:
    for name in "abc":
        (draft / name).write_text("new")
"""


def kill(target, kind, step, count):
    ended = subprocess.run([sys.executable, "-c", WRITER, target, kind, step, str(count)], check=False)
    assert ended.returncode == -signal.SIGKILL


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def write(target, text):
    with whole_folder(target, "notes") as draft:
        for name in "abc":
            (draft / name).write_text(text)


@pytest.mark.parametrize(
    ("step", "count", "left"),
    [("os.rename", 1, "old"), ("os.rename", 2, "old"), ("shutil.rmtree", 1, "new"), ("os.remove", 3, "new")],
    ids=["before the renames", "between them", "after them", "while clearing"],
)
def test_a_kill_leaves_the_old_folder_or_the_new_one(tmp_path, step, count, left):
    write(out := tmp_path / "out", "old")
    kill(out, "notes", step, count)
    restore(out)
    assert [(out / name).read_text() for name in "abc"] == [left] * 3
    write_file(tmp_path / "other.txt", b"")
    assert names(tmp_path) == ["other.txt", "out"]


def test_a_replaced_folder_does_not_come_back_once_its_successor_is_deleted(tmp_path):
    write(out := tmp_path / "out", "old")
    kill(out, "notes", "shutil.rmtree", 1)
    out.rename(tmp_path / "moved")
    restore(out)
    assert names(tmp_path) == ["moved"]


def test_a_folder_that_cannot_go_back_is_kept_until_it_can(tmp_path):
    write(out := tmp_path / "out", "old")
    kill(out, "notes", "os.rename", 2)
    toy.overlay(out, {"mine.txt": "mine"})
    write(tmp_path / "other", "new")
    assert names(out) == ["mine.txt"]
    out.rename(tmp_path / "mine")
    restore(out)
    assert (out / "a").read_text() == "old"


def test_a_run_that_was_moved_aside_is_back_for_whoever_asks_next(tmp_path):
    run(rulebook(RULES), case_files(UNITS)).write(out := tmp_path / "run")
    kill(out, "run", "os.rename", 2)
    assert not out.exists()
    assert by_key(gridlex.read_run(out)["output"]) == {"CHEAP": 80, "DEAR": 20}
    kill(out, "run", "os.rename", 2)
    assert toy.command("show", out, "demand").text == "value\n100\n"


def test_the_draft_of_a_writer_who_is_still_at_work_is_left_alone(tmp_path):
    with whole_folder(tmp_path / "slow", "notes") as draft:
        (draft / "a").write_text("slow")
        write(tmp_path / "in this process", "new")
        subprocess.run([sys.executable, "-c", WRITER, tmp_path / "in another", "notes", "", "1"], check=True)
    assert (tmp_path / "slow" / "a").read_text() == "slow"
