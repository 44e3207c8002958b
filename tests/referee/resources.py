"""A case's resources with their Master File data, and how fast each can move."""

from dataclasses import dataclass
from math import inf

from gridlex import Case

from .tables import Row, grouped, keyed, rows

UNITS = {"generator", "rmr", "pumped_storage"}
VERS = {"solar", "wind"}
STORAGE = {"ngr", "storage", "hybrid"}
IMPORTS = {"dynamic_import", "import_15min", "import_hourly"}
EXPORTS = {"export_15min", "export_hourly"}
PARTICIPATING_LOADS = {"participating_load_15min", "participating_load_hourly"}
DEMAND_RESPONSE = {"pdr_5min", "pdr_15min", "pdr_60min", "rdrr"}
VIRTUALS = {"virtual_supply", "virtual_demand"}
BUYERS = EXPORTS | PARTICIPATING_LOADS | {"load", "virtual_demand"}
TYPES = UNITS | VERS | STORAGE | IMPORTS | DEMAND_RESPONSE | VIRTUALS | BUYERS

DEFAULTS = {
    "resource_type": "generator",
    "pmin": 0.0,
    "ramp_rate": inf,
    "start_up_minutes": inf,
    "min_up_hours": 0.0,
    "min_down_hours": 0.0,
    "minimum_load_cost": 0.0,
    "initial_hours": inf,
    "must_run": False,
    "registered": True,
    "regulation_energy_management": False,
    "mitigation_exempt": False,
    "ruc_flag": True,
    "rse_eligible": True,
    **dict.fromkeys(["node", "baa", "sc", "tie", "mss", "portfolio", "initially_online", "initial_mw"]),
    **dict.fromkeys(["ramp_down_rate", "start_up_limit", "shut_down_limit"]),
}


@dataclass(frozen=True)
class Resource:
    """The columns of the table `resources`, with the rows of other tables that belong to one resource."""

    name: str
    type: str
    node: str | None
    baa: str
    sc: str
    portfolio: str
    tie: str | None
    mss: str | None
    pmin: float
    pmax: float
    ramp_rate: float
    ramp_down_rate: float
    start_up_minutes: float
    start_up_limit: float | None
    shut_down_limit: float | None
    min_up_hours: float
    min_down_hours: float
    minimum_load_cost: float
    must_run: bool
    initially_online: bool
    initial_hours: float
    initial_mw: float | None
    registered: bool
    regulation_energy_management: bool
    mitigation_exempt: bool
    ruc_flag: bool
    rse_eligible: bool
    bands: tuple[tuple[float, float], ...]
    """The top of each range of output, and the MW a minute within it."""
    start_costs: tuple[tuple[float, float], ...]
    """The hours offline from which each cost applies, and the cost."""
    configurations: tuple[Row, ...]
    transitions: dict[tuple[str, str], float]
    storage: Row | None
    pump: Row | None
    most_starts: float
    most_hours: float

    @property
    def sign(self) -> int:
        """What one of its MW adds to the grid."""
        return -1 if self.type in BUYERS else 1

    def reach(self, start: float, minutes: float, way: int) -> float:
        """The MW by which it can raise (way 1) or lower (way -1) its own MW from `start` in that time."""
        if minutes <= 0:
            return 0.0
        if not self.bands:
            return minutes * (self.ramp_rate if way > 0 else self.ramp_down_rate)
        at = start
        for low, high, rate in self.ranges()[::way]:
            room = high - at if way > 0 else at - low
            if room > 0:
                step = min(room, minutes * rate)
                at, minutes = at + way * step, minutes - step / rate
        return abs(at - start)

    def ranges(self) -> list[tuple[float, float, float]]:
        """Each band's bottom, top and rate. The outer bands have no end."""
        edges = [-inf, *(top for top, _ in self.bands[:-1]), inf]
        return [(edges[i], edges[i + 1], rate) for i, (_, rate) in enumerate(self.bands)]

    def start_cost(self, hours_offline: float) -> float:
        costs = [cost for i, (since, cost) in enumerate(self.start_costs) if i == 0 or since <= hours_offline]
        return costs[-1] if costs else 0.0


def read_resources(case: Case) -> dict[str, Resource]:
    baas = keyed(rows(case, "nodes"), "node", "baa")
    bands = grouped(sorted(rows(case, "ramp_segments"), key=lambda row: row.segment), "resource")
    tiers = sorted(rows(case, "start_up_costs", hours_offline=0.0), key=lambda row: row.tier)
    starts = grouped(tiers, "resource")
    stages = grouped(_configurations(case), "resource")
    moves = grouped(rows(case, "transitions", cost=0.0), "resource")
    storage = keyed(
        rows(case, "storage_limits", min_charge=0.0, final_charge=0.0, efficiency=1.0), "resource"
    )
    pumps = keyed(rows(case, "pumps", pump_efficiency=1.0), "resource")
    uses = keyed(rows(case, "use_limits", most_starts=inf, most_hours=inf), "resource")
    found = {}
    for row in rows(case, "resources", **DEFAULTS):
        name = row.resource
        columns = {key: getattr(row, key) for key in DEFAULTS if key != "resource_type"} | {
            "baa": row.baa or baas[row.node],
            "sc": row.sc or name,
            "portfolio": row.portfolio or row.sc or name,
            "ramp_down_rate": row.ramp_rate if row.ramp_down_rate is None else row.ramp_down_rate,
            "initially_online": row.must_run if row.initially_online is None else row.initially_online,
        }
        found[name] = Resource(
            name=name,
            type=row.resource_type,
            pmax=row.pmax,
            **columns,
            bands=tuple((band.to_mw, band.rate) for band in bands.get(name, [])),
            start_costs=tuple((tier.hours_offline, tier.cost) for tier in starts.get(name, [])),
            configurations=tuple(_completed(stage, row) for stage in stages.get(name, [])),
            transitions=keyed(moves.get(name, []), "from_configuration configuration", "cost"),
            storage=storage.get(name),
            pump=pumps.get(name),
            most_starts=uses[name].most_starts if name in uses else inf,
            most_hours=uses[name].most_hours if name in uses else inf,
        )
    return found


def _configurations(case: Case) -> list[Row]:
    blank = dict.fromkeys(["startable", "stoppable", "hours_so_far"])
    zero = dict.fromkeys(["added_cost", "least_hours_in", "least_hours_out"], 0.0)
    return rows(case, "configurations", initial=False, **blank, **zero)


def _completed(stage: Row, resource: Row) -> Row:
    lowest = stage.lower == resource.pmin
    so_far = resource.initial_hours if stage.initial else inf
    blanks = {"startable": lowest, "stoppable": lowest, "hours_so_far": so_far}
    return Row(**{key: blanks.get(key) if value is None else value for key, value in vars(stage).items()})
