"""The summary that ends a run."""

from pathlib import Path

import pytest

import toy
from gridlex.cli import summary
from gridlex.cli.screen import cited


@pytest.mark.usefixtures("toy_rulebook")
def test_a_piped_summary_fits_100_columns_and_puts_the_network_first(tmp_path: Path) -> None:
    long_name = "at_most_five_" + "very_" * 8 + "cheap_mw"
    rule = f"""
        - constraint: {long_name}
          says: S
          for_each: [resource, hour]
          where: resource == "SMALL"
          holds: output <= 5
          shadow_price: own_price
    """
    toy.case().write(tmp_path / "case")
    own = toy.overlay(tmp_path / "own", {"own.yaml": rule})
    text = toy.command("run", tmp_path / "case", "--rules", own, "--out", tmp_path / "run").text
    table = text[text.index("Binding constraints") : text.index("Wrote the run")]
    assert max(map(len, table.splitlines())) <= 100
    assert table.index("line_flow") < table.index("at_most_five")


@pytest.mark.usefixtures("toy_rulebook")
def test_a_long_list_of_figures_keeps_the_largest(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(summary, "FIGURES", 1)
    toy.case().write(tmp_path / "case")
    text = toy.command("run", tmp_path / "case", "--out", tmp_path / "run").text
    # The two nodes' prices are 20 and 50.
    _, dearest, rest = text[text.index("Prices\n") :].splitlines()[:3]
    assert dearest.split()[-1] == "50"
    assert rest.strip() == "and 1 smaller, in the table prices"


@pytest.mark.parametrize(
    ("ids", "shown"),
    [("A-B-1, A-B-2, C-3, C-4", "A-B-1, 2, C-3, 4"), ("practice", ""), ("proposal", "proposal")],
)
def test_a_list_of_ids_says_each_prefix_once(ids: str, shown: str) -> None:
    assert cited(ids) == shown
