"""The built wheel carries everything that the commands need."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[2]


def python(*arguments, **options):
    ended = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, **options)
    assert ended.returncode == 0, ended.stdout + ended.stderr
    return ended.stdout


@pytest.mark.slow
def test_an_installed_wheel_checks_its_rules_and_starts_an_overlay_from_another_folder(tmp_path):
    site = tmp_path / "site"
    python("-m", "build", "--outdir", tmp_path, CHECKOUT)
    python("-m", "pip", "install", "--no-deps", "--target", site, *tmp_path.glob("*.whl"))
    assert {path.name for path in site.iterdir() if path.suffix != ".dist-info"} == {"bin", "gridlex"}

    installed = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    root = python(
        "-c", "from gridlex.rulebook.layers import builtin_root; print(builtin_root())", **installed
    )
    assert Path(root.strip()).is_relative_to(site.resolve())
    python(site / "bin" / "gridlex", "init", "mine", **installed)
    assert "have no fault" in python(site / "bin" / "gridlex", "check", "--rules", "mine", **installed)
