"""Checks, from a case's tables alone, that one real-time interval follows from the one before."""

import numpy as np
import pandas as pd

TOLERANCE = 1e-4
FIVE = pd.Timedelta(minutes=5)
ZONE = "America/Los_Angeles"


def steps(run, market, minutes):
    """Each binding schedule of a market, with what RTD had dispatched in the five minutes before it."""
    binding = run["rt_schedules"].query("binding")
    before = binding.query("rt_market == 'RTD'").assign(
        interval_start=lambda rows: rows["interval_start"] + FIVE
    )
    own = binding[binding["rt_market"] == market].assign(minutes=minutes)
    return own.merge(before, on=["resource", "interval_start"], suffixes=("", "_before"))


def ramp_excess(case, moves):
    """The moves of running resources, each with the MW by which it exceeds the fastest registered rate."""
    units = case.tables["resources"].set_index("resource")
    up = units["ramp_rate"].astype(float).fillna(np.inf)
    down = units.get("ramp_down_rate", up).astype(float).fillna(up)
    if "ramp_segments" in case.tables:
        by_band = case.tables["ramp_segments"].groupby("resource")["rate"].max()
        up, down = by_band.combine_first(up), by_band.combine_first(down)
    # A start, a stop and a change of configuration each jump to a new minimum.
    steady = moves["configuration"].fillna("") == moves["configuration_before"].fillna("")
    moves = moves[moves["online"] & moves["online_before"] & steady]
    rise = moves["mw"] - moves["mw_before"]
    rate = moves["resource"].map(up).where(rise > 0, moves["resource"].map(down))
    return moves.assign(excess=rise.abs() - rate * moves["minutes"])


def unreported(run, moves):
    """The moves beyond a ramp rate, less those of which the run's findings say that the ramp gave way."""
    relaxed = run["findings"].query("outcome == 'relaxed' and rule.str.contains('ramp')")
    told = {", ".join(keys.split(", ")[:3]) for keys in relaxed["keys"]}
    over = moves[moves["excess"] > TOLERANCE]
    labels = [
        f"rt_market={row.rt_market}, interval_start={row.interval_start.tz_convert(ZONE):%Y-%m-%d %H:%M%z}, "
        f"resource={row.resource}"
        for row in over.itertuples()
    ]
    return over.loc[[label not in told for label in labels], ["resource", "interval_start", "excess"]]


def charge_errors(case, moves):
    """For each move of a store, how far its state of charge is from what its MW make of the one before."""
    efficiency = case.tables["storage_limits"].set_index("resource")["efficiency"]
    stores = moves[moves["resource"].isin(efficiency.index)]
    gained = -stores["mw"].where(stores["mw"] > 0, stores["mw"] * stores["resource"].map(efficiency))
    expected = stores["state_of_charge_before"] + gained * stores["minutes"] / 60
    return (stores["state_of_charge"] - expected).abs()


def assert_continuous(case, run, hours):
    stores = len(case.tables["storage_limits"])
    for market, minutes in (("RTD", 5), ("RTPD", 15)):
        moves = steps(run, market, minutes)
        assert moves["interval_start"].nunique() == hours * 60 // minutes - 1
        ramps = ramp_excess(case, moves)
        assert unreported(run, ramps).empty, unreported(run, ramps)
        assert (ramps["excess"] > TOLERANCE).mean() < 0.001
        errors = charge_errors(case, moves)
        assert len(errors) == stores * moves["interval_start"].nunique() > 0
        assert errors.max(skipna=False) < TOLERANCE
