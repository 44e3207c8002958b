"""A summer day of RTS-GMLC through every real-time run."""

import pytest

import gridlex
from continuity import assert_continuous

pytestmark = pytest.mark.slow


def test_the_day_is_continuous_in_ramp_and_charge(shared_data):
    case = gridlex.import_case("rts-gmlc", shared_data / "rts-gmlc", date="2020-07-15")
    run = gridlex.run(case, through="real_time", gap=0.005)
    stage = run.summary["stages"]["real_time"]
    assert (stage["runs"], stage["failed_runs"]) == (24 * (1 + 4 + 12), 0)
    assert_continuous(case, run, hours=24)
