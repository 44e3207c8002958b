"""Every report against every role, on a whole day. Whose a row is comes from the case, not the rules."""

import io

import pandas as pd
import pytest

import gridlex
from gridlex.reports.viewers import private_keys
from gridlex.rulebook.loading import load_rulebook
from gridlex.rulebook.publishing import Report
from gridlex.rulebook.rules import Dimension
from portals import Portal

REPORTS = {rule.name: rule for rule in load_rulebook().of_kind(Report)}
PARTY_ROLES = ("scheduling_coordinator", "baa_entity", "load_serving_entity", "transmission_owner")
SHOWINGS = [("HARBOR_CC", "SEAWALL"), ("HARBOR_CC", "GOLDLEAF"), ("BASIN_PEAKER", "GOLDLEAF")]
"""The example's own."""
PTOS = ["NORTHGRID", "SOUTHGRID"]
OF_A_WHOLE_BAA = ("resource_balances", "baa_balances", "day_ahead_rse_details")
"""These go to the scheduling coordinator of the BAA's own entity."""
EMPTY = ("binding_minimum_state_of_charge", "mitigated_capacity_bids")
"""They need a shortage or market power that this day lacks. Their scenarios check their audiences."""
EVENING = pd.date_range("2026-07-15 18:00", periods=12, freq="5min", tz="America/Los_Angeles")


def busy_day():
    """The example, with something for every kind of party."""
    case = gridlex.example_case()
    path, hydro = (
        case.tables["transfer_paths"]["path"][0],
        case.tables["resources"].query("sc == 'FJORDPWR'")["resource"].iloc[0],
    )
    tables = {
        "ra_plans": [{"resource": "HARBOR_CC", "ra_month": "2026-08-01", "mw": 600}],
        "transfer_locks": [{"path": path, "interval_start": EVENING[3], "mw": 0}],
        "load_conformance": [
            {"horizon": "RTD", "baa": baa, "interval_start": EVENING[-1], "mw": 9000}
            for baa in ("FJORD", "MESA")
        ],
        "balancing_capacity": [{"baa": "FJORD", "direction": "up", "mw": 20, "price": 900}],
        "resource_balancing_capacity": [{"resource": hydro, "direction": "up", "mw": 20}],
        "transmission_owners": [{"pto": pto, "trr": 1e8} for pto in PTOS],
        "baa_revenue": [{"baa": baa, "requirement": 1e6, "gross_load": 1e7} for baa in ("FJORD", "MESA")],
    }
    case.tables |= {name: pd.DataFrame(rows) for name, rows in tables.items()}
    year = {
        "from_day": "2026-01-01",
        "component_1": 1e6,
        "component_2": 0,
        "component_3": 0,
        "true_up": 0,
        "total": 1e6,
    }
    outage, days = (
        {"resource": "HARBOR_CC", "outage": "O1"},
        {"first_day": "2026-08-20", "last_day": "2026-08-20"},
    )
    events = [
        *({"at": "2025-10-01", "event": "attest", "pto": pto, "gross_load": 1e7, **year} for pto in PTOS),
        *(
            {"at": "2026-05-01", "event": event, "resource": resource, "lse": lse, "flag": "opt_in"}
            for resource, lse in SHOWINGS
            for event in ("lse_elects", "resource_elects")
        ),
        {
            "at": "2026-07-10",
            "event": "submit_outage",
            **outage,
            "start_time": "2026-08-20 08:00",
            "end_time": "2026-08-20 16:00",
            "curtailment_mw": 100,
        },
        {
            "at": "2026-07-10",
            "event": "enter_substitute",
            **outage,
            "substitution": "S1",
            "substitute": "BAY_PEAKER",
            **days,
            "mw": 50,
        },
        {"at": "2026-07-14", "event": "advance"},
    ]
    return case, events


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    folder, (case, events) = tmp_path_factory.mktemp("market"), busy_day()
    case.write(folder / "case")
    said = gridlex.submit_events(folder / "case", events)
    assert set(said["outcome"]) == {"accepted"}, said["message"].tolist()
    gridlex.run(folder / "case", out=folder / "run", gap=0.05, parameters={"report_format": "parquet"})
    return Market(Portal(folder / "home", folder / "run"), case)


class Market:
    def __init__(self, portal, case):
        resources, nodes = (
            case.tables["resources"].set_index("resource"),
            case.tables["nodes"].astype({"node": str}),
        )
        self.baa_of_node = dict(zip(nodes["node"], nodes["baa"], strict=True))
        self.sc_of = resources["sc"].to_dict()
        self.baa_of = {
            name: row["baa"]
            if pd.notna(row.get("baa"))
            else self.baa_of_node[str(row["node"]).removesuffix(".0")]
            for name, row in resources.iterrows()
        }
        baas = case.tables["baas"]
        self.entity_of = dict(
            zip(baas["baa"], baas.get("entity_sc", baas["baa"]).fillna(baas["baa"]), strict=True)
        )
        self.parties = {
            "scheduling_coordinator": sorted({*self.sc_of.values(), *self.entity_of.values()}),
            "baa_entity": list(self.entity_of),
            "load_serving_entity": sorted({lse for _, lse in SHOWINGS}),
            "transmission_owner": PTOS,
        }
        viewers = [(role, party) for role, parties in self.parties.items() for party in (*parties, "NOBODY")]
        self.clients = {each: portal.client(*each) for each in (*viewers, ("ferc", ""), ("iso_operator", ""))}
        self.clients["public", ""] = portal.client()

    def rows(self, name, role, party=""):
        """None if it is refused."""
        answer = self.clients[role, party].get(f"/api/reports/{name}?format=parquet")
        assert answer.status_code in (200, 401, 403), answer.text
        return pd.read_parquet(io.BytesIO(answer.content)) if answer.status_code == 200 else None

    def concerns(self, name, role, row):
        """The parties of a role whose business a row is."""
        resource = row.get("resource")
        if role == "transmission_owner":
            return {row.get("pto"), row.get("party")}
        if role == "load_serving_entity":
            named = {row.get("lse"), row.get("party")} - {None}
            return named or {lse for shown, lse in SHOWINGS if shown == resource}
        if role == "baa_entity":
            ends = [self.baa_of_node.get(row.get(end)) for end in ("from_node", "to_node")]
            # A lock is shown to the BAAs at its ends and to their neighbours, which here is all three.
            locked = self.entity_of if name == "etsr_locks" else ()
            return {self.baa_of[resource]} if resource in self.baa_of else {row.get("baa"), *ends, *locked}
        if name in OF_A_WHOLE_BAA or name.startswith("transfer_resource_"):
            return {self.entity_of[row["baa"]]}
        return {
            row.get("party")
            or row.get("sc")
            or (row["lse"] if name.startswith("lse_") else self.sc_of[resource])
        }


def test_nobody_sees_another_partys_row(market):
    """One test, so that the day is cleared once however the tests are shared among processes."""
    names = {*market.sc_of, *market.sc_of.values()} - set(market.entity_of)
    never_shown = []
    for name, rule in REPORTS.items():
        whole = market.rows(name, "iso_operator")
        is_public, shown = "public" in rule.audience, 0
        for role, party in market.clients:
            # Where a role's parties all get the same answer, one of them stands for the others.
            if rule.audience.get(role, ("all",)) == ("all",) and party not in ("", "NOBODY"):
                continue
            rows, where = market.rows(name, role, party), f"{name} for {role} {party}"
            assert (rows is not None) == (is_public or role in (*rule.audience, "iso_operator")), where
            if rows is None or role in ("iso_operator", "ferc"):
                continue
            if is_public or rule.audience[role] == ("all",):
                assert len(rows) == (0 if rule.delay else len(whole)), where
                assert not whole.select_dtypes("str").isin(names).any(axis=None), where
                continue
            shown += len(rows)
            for row in rows.select_dtypes("str").drop_duplicates().to_dict("records"):
                assert party in market.concerns(name, role, row), f"{where}: {row}"
        is_private = any(rule.audience.get(role, ("all",)) != ("all",) for role in PARTY_ROLES)
        never_shown += [name] if is_private and not shown else []
    assert sorted(never_shown) == sorted(EMPTY)
    explanations_keep_to_their_reader(market)


def explanations_keep_to_their_reader(market):
    def words(step):
        yield from (step["name"], *step["keys"].values(), *step["notes"])
        yield from (word for child in step["children"] for word in words(child))

    party = market.sc_of["HARBOR_CC"]
    others = [resource for resource, sc in market.sc_of.items() if sc != party]
    asked = {
        "party_totals/amount": {"key.party": party},
        "day_ahead_energy_schedules/mw": {"key.resource": "HARBOR_CC", "key.hour": 21},
        "day_ahead_lmps/MW": {"key.node": "4", "key.hour": 21, "key.lmp_type": "LMP"},
    }
    for cell, keys in asked.items():
        own, whole = (
            " ".join(
                words(
                    market.clients[viewer]
                    .get(f"/api/explanations/{cell}", params=keys | {"depth": 10})
                    .json()
                )
            )
            for viewer in (("scheduling_coordinator", party), ("iso_operator", ""))
        )
        assert [name for name in others if name in own] == []
        assert len(own) < len(whole)


def test_a_private_dimension_is_private_under_its_other_names():
    book = load_rulebook()
    aliases = {each.name: "" for each in book.of_kind(Dimension) if private_keys(book, {each.same_as: ""})}
    assert "substitute" in aliases
    assert private_keys(book, aliases) == list(aliases)


@pytest.fixture(scope="module")
def uncleared():
    return gridlex.run(gridlex.example_case(), parameters={"clear_markets": False})


@pytest.mark.parametrize("column", ["RESOURCEBID_SEQ", "SCHEDULINGCOORDINATOR_SEQ"])
def test_no_number_links_one_anonymised_report_to_another(uncleared, column):
    energy, capacity = (set(uncleared[f"public_{each}_bids"][column]) for each in ("energy", "capacity"))
    assert min(len(energy), len(capacity)) > 1
    assert energy.isdisjoint(capacity)


def test_a_skipped_market_publishes_nothing(uncleared):
    published = set(gridlex.list_reports(uncleared).query("rows > 0")["report"])
    assert "public_energy_bids" in published
    assert published.isdisjoint(
        ["day_ahead_lmps", "minimum_charge_for_approval", "bid_range_capacity_results"]
    )
