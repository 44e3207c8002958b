"""A price is right if it predicts what one more MW is worth, with commitments held as they are.

Free resources, the probes, are made to supply set amounts of everything. A quote is a published price, with
the MW by which the probes move to supply one more MW of that thing in that place.
"""

from collections import Counter
from functools import cache
from itertools import product
from pathlib import Path
from random import Random
from typing import NamedTuple

import pandas as pd
import pytest

import gridlex
from markets.arithmetic import Inputs
from random_markets import LOOSE_GAP, PRODUCTS, RELIABILITY, SERVICES, Market, cost_of

PROBES = Path(__file__).with_name("probes")
TOLERANCE = 1e-4
COLUMNS = {"energy": "lmp", "IRU": "irump", "IRD": "irdmp", "RCU": "rcump", "RCD": "rcdmp"}
PLACES = ("node", "aggregate", "resource", "import", "export")
PROBED = [Market(seed, nodes=3, baas=baas, hours=3, units=2) for seed, baas in [(2, 1), (5, 2), (11, 2)]]


class Quote(NamedTuple):
    place: str
    commodity: str
    hour: int
    price: float
    moves: dict


def stage_of(commodity):
    return "ruc" if commodity in RELIABILITY else "ifm"


@pytest.mark.slow
@pytest.mark.parametrize(("place", "commodity"), [*product(PLACES, COLUMNS), *product(["node"], SERVICES)])
def test_a_price_lies_between_the_worth_of_one_mw_more_and_one_mw_less(place, commodity):
    def oddness(pair):
        """The price furthest from the nodes' mean has the most congestion to get wrong."""
        market, quote = pair
        at_nodes = [each.price for each in quotes(market) if each[:3] == ("node", commodity, quote.hour)]
        return round(abs(quote.price - sum(at_nodes) / len(at_nodes)), 2), quote.price

    found = [(market, each) for market in PROBED for each in quotes(market) if each[:2] == (place, commodity)]
    market, quote = max(found, key=oddness)
    least, most = worth(market, stage_of(commodity), [(quote, 1)])
    assert least - TOLERANCE <= quote.price <= most + TOLERANCE


@pytest.mark.parametrize("stage", ["ifm", "ruc"])
@pytest.mark.parametrize("market", PROBED, ids=lambda market: str(market.seed))
def test_all_prices_together_predict_the_worth_of_a_small_change_everywhere(market, stage):
    random = Random(market.seed)
    amounts = [
        (each, random.uniform(-0.002, 0.002)) for each in quotes(market) if stage_of(each.commodity) == stage
    ]
    least, most = worth(market, stage, amounts)
    assert least - 1e-6 <= sum(quote.price * mw for quote, mw in amounts) <= most + 1e-6


@pytest.mark.parametrize("stage", ["ifm", "ruc"])
def test_every_kind_of_limit_has_a_price_in_the_probed_markets(stage):
    binding = pd.concat([probed(market)["binding_constraints"] for market in PROBED]).query("stage == @stage")
    flows = pd.concat([probed(market)[f"{stage}_flows"] for market in PROBED]).query(
        "abs(shadow_price) > 0.01"
    )
    assert {"gas_burn", "energy_and_capacity_within_tie_limit"} <= set(binding["rule"])
    assert binding["rule"].str.endswith("transfer_within_limit").any()
    assert "CORRIDOR" in set(flows["branch"])
    assert "SCHEME" in set(flows["contingency"])
    assert stage == "ruc" or set(flows["scenario"]) == {"base", "IRU", "IRD"}


def worth(market, stage, amounts):
    """What it saves to supply these MW more, and what it costs to supply as much less."""
    more = Counter()
    for quote, mw in amounts:
        more.update({(probe, quote.commodity, quote.hour): mw * move for probe, move in quote.moves.items()})
    less = {key: -mw for key, mw in more.items()}
    return saving(market, stage, more), -saving(market, stage, less)


@cache
def quotes(market):
    run, inputs = probed(market), Inputs(market.case())
    found = [
        Quote("node", row.product, row.hour, row.price, {f"PROBE_{row.node}": 1})
        for row in run["ifm_as_prices"].itertuples()
    ]
    hub = {f"PROBE_{row.node}": row.weight for row in inputs.rows("aggregates")}
    spreads = {"HUB": {probe: weight / sum(hub.values()) for probe, weight in hub.items()}}
    spreads |= {row.baa: {f"PROBE_{row.baa}": 1} for row in inputs.rows("baas")}
    for commodity, column in COLUMNS.items():
        stage = stage_of(commodity)
        for row in run[f"{stage}_prices"].to_dict("records"):
            found.append(Quote("node", commodity, row["hour"], row[column], {f"PROBE_{row['node']}": 1}))
        for row in run[f"{stage}_aggregate_prices"].to_dict("records"):
            found.append(Quote("aggregate", commodity, row["hour"], row[column], spreads[row["aggregate"]]))
        for row in run[f"{stage}_tie_prices"].to_dict("records"):
            way = row["bid_direction"]
            found.append(Quote(way, commodity, row["hour"], row[column], {f"PROBE_{way.upper()}": 1}))
    energy = run["ifm_schedules"].assign(product="energy").rename(columns={"lmp": "price"})
    for row in pd.concat([energy, run["ifm_awards"], run["ruc_awards"]]).itertuples():
        if row.resource.startswith("PROBE_"):
            place = "resource" if row.resource == "PROBE_GAS" else "any resource"
            found.append(Quote(place, row.product, row.hour, row.price, {row.resource: 1}))
    return found


@cache
def probed(market):
    return run_probes(with_probes(market, {}), "ruc")


def saving(market, stage, changes):
    """How far a stage's cost falls when the probes supply these MW more, with the same commitments."""
    before, case = probed(market), with_probes(market, changes)
    schedules = before[f"{stage}_schedules"].query("resource_type == 'generator'")
    case.tables[f"kept_{stage}_commitments"] = schedules[["resource", "hour"]].assign(
        was_on=schedules["online"].astype(int)
    )
    if stage == "ifm":
        charging = before["is_charging"].round()
        case.tables["kept_charging"] = charging.set_axis(["resource", "hour", "was_charging"], axis=1)
    return cost_of(before, stage) - cost_of(run_probes(case, stage), stage)


def run_probes(case, stage):
    return gridlex.run(case, through=stage, rules=PROBES, gap=LOOSE_GAP)


def with_probes(market, changes):
    """Each probe has some energy and 1 MW of each capacity, so that it can also supply 1 MW less."""
    case = market.case()
    probes, hours = _probes(Inputs(case)), range(1, market.hours + 1)
    energy, awards = [], []
    for probe, hour in product(probes, hours):
        name, is_export = probe["resource"], probe["resource"] == "PROBE_EXPORT"
        more = changes.get((name, "energy", hour), 0)
        mw = (1 if probe["pmin"] else 4) + (-more if is_export else more)
        energy.append({"resource": name, "hour": hour, "mw": mw})
        at_a_node = name.removeprefix("PROBE_") in set(case.tables["nodes"]["node"])
        for each in (*(PRODUCTS if at_a_node else ("IRU", "IRD")), *RELIABILITY):
            mw = 1 + changes.get((name, each, hour), 0)
            awards.append({"resource": name, "product": each, "hour": hour, "mw": mw})
    energy, awards = pd.DataFrame(energy), pd.DataFrame(awards)
    for name, rows in {
        "resources": pd.DataFrame(probes).assign(pmax=20),
        "energy_bids": energy.drop(columns="mw").assign(segment=1, to_mw=20, price=0),
        "capacity_bids": awards.assign(mw=5, price=0),
        "gas_burn_rates": pd.DataFrame([{"gas_nomogram": "PIPE", "resource": "PROBE_GAS", "burn_rate": 6}]),
    }.items():
        case.tables[name] = pd.concat([case.tables[name], rows], ignore_index=True)
    case.tables |= {"probe_energy": energy, "probe_awards": awards}
    return case


def _probes(inputs):
    """One at each node, one spread over each BAA, one on the gas supply, and one each way on the tie."""
    anywhere = {"resource_type": "hybrid", "pmin": -20}
    on_tie = {"node": inputs.resources["IMPORT"].node, "tie": "TIE", "pmin": 0}
    return [
        *({"resource": f"PROBE_{node}", "node": node} | anywhere for node in inputs.nodes),
        *({"resource": f"PROBE_{row.baa}", "baa": row.baa} | anywhere for row in inputs.rows("baas")),
        {"resource": "PROBE_GAS", "node": inputs.resources["GAS"].node} | anywhere,
        {"resource": "PROBE_IMPORT", "resource_type": "import_15min"} | on_tie,
        {"resource": "PROBE_EXPORT", "resource_type": "export_15min"} | on_tie,
    ]
