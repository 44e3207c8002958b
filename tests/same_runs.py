"""What it means for a run to be as good as a fresh one."""

import pandas as pd

from gridlex.runs.run import solution_of

OWN = ("seconds", "solver_seconds", "reused")


def reused(run):
    return [name for name, stage in run.summary["stages"].items() if stage.get("reused")]


def source(run):
    return lambda stage, wanted: solution_of(run, stage, wanted)


def assert_same(run, fresh):
    def stages(each):
        found = each.summary["stages"].items()
        return {name: {field: stage[field] for field in stage if field not in OWN} for name, stage in found}

    assert (stages(run), list(run.tables)) == (stages(fresh), list(fresh.tables))
    for name, table in fresh.tables.items():
        if not table.equals(run[name]):
            pd.testing.assert_frame_equal(run[name], table, check_exact=True, obj=name)
