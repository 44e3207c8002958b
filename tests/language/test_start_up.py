"""What keeps loading and checking quick, without timing it."""

import subprocess
import sys

import pytest

import toy
from benchmarks import bid_checks
from gridlex.language.soundness import checked_program
from gridlex.rulebook.layers import read_layer
from gridlex.rulebook.loading import load_rulebook


@pytest.mark.parametrize(
    ("imports", "absent"),
    [
        ("gridlex.cli", {"pandas", "numpy"}),
        ("gridlex.api.evidence, gridlex.trace.suite", {"scipy", "highspy", "pyscipopt"}),
        ("gridlex.api.results, gridlex.api.cases", {"scipy", "highspy", "pyscipopt"}),
        (
            "gridlex.api.markets, gridlex.trace.suite",
            {"pytest", "scipy.optimize", "xlsxwriter", "plotly", "fastapi"},
        ),
    ],
)
def test_a_command_does_not_import_what_it_may_not_need(imports, absent):
    code = f"import sys, {imports}; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert absent & set(loaded.split()) == set()


def test_an_overlay_is_read_by_name_without_hidden_files_or_linked_folders(tmp_path):
    names = ["b.yaml", "a/z.YML", "a-b/c.feature", ".git/d.yaml", "a/.e.yaml", "notes.txt"]
    toy.overlay(tmp_path, dict.fromkeys(names, "# A file."))
    (tmp_path / "a" / "again").symlink_to(tmp_path)
    assert list(read_layer(tmp_path, "own").files) == ["a/z.YML", "a-b/c.feature", "b.yaml"]


def test_the_checks_of_energy_bids_find_what_their_twin_in_pandas_finds():
    program, files = checked_program(load_rulebook()), bid_checks.bid_files(5000, 0.05)
    own = bid_checks.check_with_gridlex(program, files.sheets(program)[0])
    bid_checks.expect_same(own, bid_checks.check_with_pandas(bid_checks.read_with_pandas(files)))
    assert own[1]["rule"].nunique() == 5
