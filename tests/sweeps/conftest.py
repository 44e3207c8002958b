"""The toy market in a scratch folder, with two overlays."""

import pytest

import toy

FEE = """
- derive: awards
  for_each: offers
  columns:
    mw: output
    amount: -0.9 * output * lmp
    sc: {value: sc, optional: true}
"""


@pytest.fixture
def desk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    toy.case().write("case")
    toy.overlay(tmp_path / "fee", {"fee.yaml": FEE})
    toy.overlay(tmp_path / "half", {"half.yaml": "- {parameter: usable_share, value: 0.5}"})
    with toy.rulebook():
        yield tmp_path
