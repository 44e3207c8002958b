"""What all the tests share: the public data sets, and the mark for long solves."""

import gc
import os
from pathlib import Path

import pytest


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "slow: solves a full-size market, or several")
    # As the command line does, since a planned rulebook is a great many objects to walk through.
    gc.set_threshold(100_000)
    # Tests make rulebooks by the thousand. Those of the cache give it a folder of their own.
    os.environ["GRIDLEX_CACHE"] = "off"


@pytest.fixture(scope="session")
def shared_data() -> Path:
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the public data sets are not in ../shared/data")
    return folder
