"""What the commands share: their defaults, and how they print a table."""

import sys

import pandas as pd

from gridlex.cli import options, screen
from gridlex.optimize.solving import Options


def test_the_commands_solve_as_the_api_does():
    assert Options(options.SOLVER, options.GAP, options.TIME_LIMIT) == Options()


def test_a_tables_text_cannot_drive_the_terminal(capsys, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    screen.table(pd.DataFrame({"resource": ["A\x1b[2JB"]}))
    assert "A\N{REPLACEMENT CHARACTER}[2JB" in capsys.readouterr().out
