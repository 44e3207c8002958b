"""A two-node market with its own rulebook, small enough to check in the head, and ways to drive it."""

import io
import sys
import textwrap
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pandas as pd
import pytest

import gridlex
from gridlex import cli
from gridlex.rulebook import layers

ROOT = Path(__file__).with_name("toy_market")
HOSTILE = '=cmd|<img src=x onerror="window.broken=1"> %{x} [red]&amp;</script>'
"""Text that a spreadsheet, a browser, Plotly or a terminal library would each like to act on."""


@dataclass(frozen=True)
class Finished:
    status: int
    text: str


@contextmanager
def rulebook(root: Path = ROOT) -> Iterator[None]:
    """Stands the toy in for the built-in rulebook."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(layers, "builtin_root", lambda: root)
        yield


def command(*words: object) -> Finished:
    """Runs the command line in this process."""
    printed = io.StringIO()
    with pytest.MonkeyPatch.context() as patch, redirect_stdout(printed), redirect_stderr(printed):
        patch.setattr(sys, "argv", ["gridlex", *map(str, words)])
        with pytest.raises(SystemExit) as stopped:
            cli.main()
    return Finished(int(stopped.value.code or 0), printed.getvalue())


def overlay(folder: Path, files: Mapping[str, str]) -> Path:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def case(cheap_seller: str = "NORTH") -> gridlex.Case:
    """One hour. The line carries 60 MW of CHEAP at 20, SMALL sells 10 at 10, and PEAKER the last 30 at 50.

    GREEDY's bid is rejected, and one is inserted for it. SMALL's is cut from 30 MW.
    """
    tables = {
        "baas": {"baa": ["A"]},
        "nodes": {"node": ["HILL", "CITY"], "baa": "A", "load": [0, 100]},
        "branches": {"branch": ["LINE"], "from_node": "HILL", "to_node": "CITY", "rating": 60},
        "resources": {
            "resource": ["CHEAP", "SMALL", "PEAKER", "GREEDY"],
            "node": ["HILL", "CITY", "CITY", "CITY"],
            "sc": [cheap_seller, "SOUTH", "SOUTH", None],
            "pmax": [100, 10, 100, None],
            "must_offer": [False, False, False, True],
        },
        "bids": {
            "resource": ["CHEAP", "SMALL", "PEAKER", "GREEDY"],
            "hour": 1,
            "mw": [100, 30, 80, 40],
            "price": [20, 10, 50, 900],
        },
    }
    return gridlex.Case(
        date(2026, 6, 1), {name: pd.DataFrame(each) for name, each in tables.items()}, hours=1
    )


def hostile_overlay(folder: Path) -> Path:
    """A requirement, a reading, a rule and a failing scenario with HOSTILE in every field of free text."""
    fields = ("title", "statement", "section", "area", "limits", "tariff")
    spec = ", ".join(f"{name}: '{HOSTILE}'" for name in fields)
    return overlay(
        folder,
        {
            "specs/own.yaml": f"""
                - {{document: OWN, title: '{HOSTILE}', version: '{HOSTILE}'}}
                - {{id: OWN-1, systems: ['{HOSTILE}'], {spec}}}
                - {{ids: [OWN-1], question: '{HOSTILE}', reading: '{HOSTILE}'}}
            """,
            "rules/own.yaml": f"""
                - {{parameter: motto, implements: [OWN-1], says: '{HOSTILE}', value: '{HOSTILE}'}}
                - derive: is_tag
                  implements: [OWN-1]
                  says: '{HOSTILE}'
                  value: motto == "<img src=x onerror='window.broken=1'>"
            """,
            "features/own.feature": f"""
                Feature: Own
                  @OWN-1
                  Scenario: {HOSTILE}
                    Then motto is <b>other</b>
            """,
        },
    )
