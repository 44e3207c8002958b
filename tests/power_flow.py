"""A DC power flow by bus angles, which checks a run without the engine's network code or rules.

It reads only the case's tables and the run's requirements, allocation factors, schedules, awards, zone
surplus and RUC shortfall. It needs a connected, lossless network with no zero reactance, and studies every
rated branch in every scenario, whatever has been switched off. RUC's schedules are the scenario "RUC".
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.sparse.csgraph import connected_components

from gridlex import Case, Run

KEYS = ["scenario", "hour", "branch", "contingency"]
TOLERANCE_MW = 1e-3
DEPLOYMENTS = {"IRU": ("up", 1), "IRD": ("down", -1)}


def unreported_overloads(case: Case, run: Run, deployment_factor: float = 1) -> pd.DataFrame:
    """The flows that pass their limit by more than the run says it relaxed that limit."""
    flows = branch_flows(case, run, deployment_factor)
    over = flows[flows["flow"].abs() > flows["limit"] + TOLERANCE_MW]
    if over.empty:
        return over
    over = over.merge(published_flows(run)[[*KEYS, "relaxed"]], how="left", on=KEYS)
    return over[over["flow"].abs() > over["limit"] + over["relaxed"].abs().fillna(0) + TOLERANCE_MW]


def published_flows(run: Run) -> pd.DataFrame:
    of_ruc = [run["ruc_flows"].assign(scenario="RUC")] if "ruc_flows" in run.tables else []
    return pd.concat([run["ifm_flows"], *of_ruc], ignore_index=True)


def branch_flows(case: Case, run: Run, deployment_factor: float = 1) -> pd.DataFrame:
    """The flow and limit of every branch, by scenario, hour and contingency ("base" for none)."""
    injections = nodal_injections(case, run, deployment_factor)
    # Where a balance was relaxed, the load makes up the difference.
    load = _nodes(case)["load"]
    injections -= np.outer(load / load.sum(), injections.sum())
    found = []
    for contingency, branches in _networks(case):
        flows = _solve(branches, injections, case.parameters.get("base_mva", 100))
        if flows is not None:
            rating = branches["normal_rating" if contingency == "base" else "emergency_rating"]
            rows = flows.melt(value_name="flow", ignore_index=False)
            found.append(rows.join(rating.rename("limit")).reset_index().assign(contingency=contingency))
    return pd.concat(found, ignore_index=True)[[*KEYS, "flow", "limit"]]


def nodal_injections(case: Case, run: Run, deployment_factor: float = 1) -> pd.DataFrame:
    """MW into the network, with a row for each node and a column for each scenario and hour."""
    resources, location = _resources(case), _locations(case)
    base = _scheduled(case, run["ifm_schedules"])
    scenarios = {"base": base}
    if len(run["ir_requirement"]):
        awards = run["ifm_awards"]
        for product, (direction, sign) in DEPLOYMENTS.items():
            held = _grid(
                awards[awards["product"] == product], "resource", "mw", resources.index, base.columns
            )
            moved = location @ held - _uncertainty(case, run, direction, base.columns)
            scenarios[product] = base + sign * deployment_factor * moved
    if "ruc_schedules" in run.tables:
        scenarios["RUC"] = _scheduled(case, run["ruc_schedules"]) - _forecast_load(case, run, base.columns)
    return pd.concat(scenarios, axis=1, names=["scenario", "hour"])


def _scheduled(case: Case, schedules: pd.DataFrame) -> pd.DataFrame:
    mw = schedules.pivot(index="resource", columns="hour", values="mw").astype(float)
    takes = _resources(case)["resource_type"].str.contains("load|export|virtual_demand")
    return _locations(case)[mw.index] @ mw.mul(np.where(takes[mw.index], -1, 1), axis=0)


def _forecast_load(case: Case, run: Run, hours: pd.Index) -> pd.DataFrame:
    """Each node's part of its BAA's demand forecast, less what RUC says that it could not meet."""
    nodes, forecasts = _nodes(case), case.tables["forecasts"].query("market == 'DAM' and kind == 'demand'")
    since = forecasts["interval_start"] - pd.Timestamp(case.trade_date, tz="America/Los_Angeles")
    baas = pd.Index(nodes["baa"])
    forecast = _grid(forecasts.assign(hour=since // pd.Timedelta(hours=1) + 1), "baa", "mw", baas, hours)
    missed = _grid(run["ruc_balance"].eval("mw = shortfall - oversupply"), "baa", "mw", baas, hours)
    return (forecast - missed).set_axis(nodes.index).mul(nodes["load_share"], axis=0)


def _uncertainty(case: Case, run: Run, direction: str, hours: pd.Index) -> pd.DataFrame:
    """The requirement that appears at each node, less its part of what its zone went without."""
    nodes = _nodes(case)
    baas = pd.Index(nodes["baa"].unique())
    needs = run["ir_requirement"]
    required = _grid(needs[needs["direction"] == direction], "baa", "value", baas, hours)
    weights = {kind: _ver_weights(case, run, kind, direction, hours) for kind in ("solar", "wind")}
    by_vers = weights["solar"] + weights["wind"]
    by_demand = (1 - by_vers.groupby(nodes["baa"]).transform("sum")).mul(nodes["load_share"], axis=0)
    nodal = (by_vers + by_demand) * required.loc[nodes["baa"]].to_numpy()

    zones = run["ifm_zone_prices"]
    surplus = _grid(zones[zones["direction"] == direction], "zone", "surplus", pd.Index(nodes["zone"]), hours)
    within_zone = (nodal / nodal.groupby(nodes["zone"]).transform("sum")).fillna(0)
    return nodal - within_zone * surplus.to_numpy()


def _ver_weights(case: Case, run: Run, kind: str, direction: str, hours: pd.Index) -> pd.DataFrame:
    """The share of its BAA's requirement that each node bears for its solar or its wind."""
    nodes, resources = _nodes(case), _resources(case)
    if "ver_forecasts" not in case.tables:
        return pd.DataFrame(0.0, nodes.index, hours)
    forecasts = _grid(case.tables["ver_forecasts"], "resource", "mw", resources.index, hours).clip(lower=0)
    nodal = _locations(case) @ forecasts.mul((resources["resource_type"] == kind).astype(float), axis=0)
    factors = run["ir_factor"]
    factors = factors[(factors["kind"] == kind) & (factors["direction"] == direction)]
    share = (nodal / nodal.groupby(nodes["baa"]).transform("sum")).fillna(0)
    return share * _grid(factors, "baa", "value", pd.Index(nodes["baa"]), hours).to_numpy()


def _networks(case: Case) -> Iterator[tuple[str, pd.DataFrame]]:
    branches = _filled(
        case.tables["branches"], tap=1.0, phase_shift=0.0, normal_rating=np.inf, in_service=True
    ).set_index("branch")
    branches = _filled(branches, emergency_rating=branches["normal_rating"])
    branches = branches[branches["in_service"].astype(bool)]
    yield "base", branches
    if "contingency_branches" in case.tables:
        for contingency, lost in case.tables["contingency_branches"].groupby("contingency"):
            yield str(contingency), branches.drop(lost["branch"], errors="ignore")


def _solve(branches: pd.DataFrame, injections: pd.DataFrame, base_mva: float) -> pd.DataFrame | None:
    """None if the network is in pieces."""
    incidence = np.zeros((len(branches), len(injections)))
    for end, sign in (("from_node", 1), ("to_node", -1)):
        incidence[np.arange(len(branches)), injections.index.get_indexer(branches[end])] += sign
    if connected_components(abs(incidence.T @ incidence), directed=False)[0] > 1:
        return None
    susceptance = (base_mva / (branches["reactance"] * branches["tap"])).to_numpy(float)[:, None]
    shift = np.radians(branches["phase_shift"].to_numpy(float))[:, None]
    admittance = incidence.T @ (susceptance * incidence)
    driving = injections.to_numpy() + incidence.T @ (susceptance * shift)
    angles = np.zeros_like(driving)
    angles[1:] = np.linalg.solve(admittance[1:, 1:], driving[1:])
    return pd.DataFrame(susceptance * (incidence @ angles - shift), branches.index, injections.columns)


def _nodes(case: Case) -> pd.DataFrame:
    nodes = _filled(case.tables["nodes"], typical_load=0.0, energized=True, zone="").set_index("node")
    load = nodes["typical_load"].astype(float).where(nodes["energized"].astype(bool), 0)
    return nodes.assign(load=load, load_share=(load / load.groupby(nodes["baa"]).transform("sum")).fillna(0))


def _resources(case: Case) -> pd.DataFrame:
    return _filled(case.tables["resources"], resource_type="generator", node="").set_index("resource")


def _locations(case: Case) -> pd.DataFrame:
    """By node and resource, the share of the resource that is there."""
    nodes = _nodes(case)
    shares = {
        name: nodes.index == each["node"]
        if each["node"]
        else nodes["load_share"] * (nodes["baa"] == each["baa"])
        for name, each in _resources(case).iterrows()
    }
    return pd.DataFrame(shares, nodes.index).astype(float)


def _grid(table: pd.DataFrame, key: str, value: str, rows: pd.Index, hours: pd.Index) -> pd.DataFrame:
    """A table's values by key and hour, with zero where it has none."""
    if "hour" not in table:
        table = table.merge(pd.DataFrame({"hour": hours}), how="cross")
    wide = table.pivot(index=key, columns="hour", values=value)
    return wide.reindex(index=rows, columns=hours).astype(float).fillna(0)


def _filled(table: pd.DataFrame, **defaults: object) -> pd.DataFrame:
    return table.assign(
        **{
            name: table[name].where(table[name].notna(), default) if name in table else default
            for name, default in defaults.items()
        }
    )
